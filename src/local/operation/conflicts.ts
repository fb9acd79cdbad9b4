import { markedFiles, markUnmerged, readIfThere, resolveAs } from "../../git/clone/conflicts.ts";
import { stageTracked, unmergedPaths } from "../../git/clone/staging.ts";
import { isFile, type ObjectStore } from "../../git/objects.ts";
import type { Git } from "../../git/process.ts";
import { entriesAt } from "../../git/tree.ts";
import { type GitPath, readable } from "../../model/ids.ts";
import { readText } from "../../resolutions/conflict.ts";
import { addsMarkers } from "../../resolutions/markers.ts";
import type { ResolvedMerge } from "../../resolutions/resolvers.ts";

/** Resolves those conflicts that the engine had resolutions for, so that only the new ones are left to the user. */
export async function applyResolutions(git: Git, objects: ObjectStore, merge: ResolvedMerge): Promise<void> {
  const resolved = new Set(merge.uses.map(({ path }) => path));
  const paths = (await unmergedPaths(git)).filter((path) => resolved.has(readable(path)));
  await resolveAs(git, merge.tree, await entriesAt(objects, merge.tree, paths));
  // Git sees no conflict in a lockfile that would not install, and the user has to.
  await markUnmerged(
    git,
    merge.open.filter(({ kind }) => kind === "lockfile"),
  );
}

/**
 * Stages the conflicted text files from which the user has removed the markers. Any other conflict has no markers to
 * go by, and needs `git add` or `git rm`. Returns the paths that are still unmerged.
 */
export async function stageResolved(git: Git, objects: ObjectStore): Promise<string[]> {
  const done: GitPath[] = [];
  for (const { path, ours, theirs, asMerged } of await markedFiles(git, objects)) {
    const sides = await Promise.all([ours, theirs].filter(isFile).map(({ id }) => readText(objects, id)));
    const content = await readIfThere(git, path);
    // A lockfile that would not install has no markers to begin with.
    const isUntouched = isFile(asMerged) && content === (await readText(objects, asMerged.id));
    if (content !== undefined && !isUntouched && !addsMarkers(content, sides, 7)) done.push(path);
  }
  await stageTracked(git, done);
  return openPaths(git);
}

export async function openPaths(git: Git): Promise<string[]> {
  return (await unmergedPaths(git)).map(readable);
}
