import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { systemCode } from "../../failure.ts";
import { parseUnmerged, type Unmerged } from "../../git/merge.ts";
import { isFile, type ObjectStore } from "../../git/objects.ts";
import type { Git } from "../../git/process.ts";
import { entriesAt } from "../../git/tree.ts";
import { type GitPath, isObjectId, type ObjectId, pathFromText, readable } from "../../model/ids.ts";
import { readText } from "../../resolutions/conflict.ts";
import { addsMarkers } from "../../resolutions/markers.ts";
import type { ResolvedMerge } from "../../resolutions/resolvers.ts";

// Conflicts in a real index and work tree. `git` runs at the top of that work tree.

export async function unmergedIn(git: Git): Promise<Unmerged[]> {
  return parseUnmerged(await git.fields(["ls-files", "--unmerged", "-z"]));
}

/** Runs a command on exactly these paths, whatever bytes they are made of. */
export async function onPaths(git: Git, args: readonly string[], paths: readonly GitPath[]): Promise<void> {
  if (paths.length === 0) return;
  await git
    .with({ env: { GIT_LITERAL_PATHSPECS: "1" } })
    .run([...args, "--pathspec-from-file=-", "--pathspec-file-nul"], { input: asFields(paths) });
}

export function asFields(paths: readonly GitPath[]): Buffer {
  return Buffer.from(paths.map((path) => `${path}\0`).join(""), "latin1");
}

export function onDisk(root: string, path: GitPath): Buffer {
  return Buffer.concat([Buffer.from(join(root, "/")), Buffer.from(path, "latin1")]);
}

/** Git labels a side's markers with what it was given to merge. For a commit that no branch names, that is its id. */
export async function relabelMarkers(git: Git, paths: readonly GitPath[], id: ObjectId, label: string): Promise<void> {
  const name = pathFromText(label);
  for (const path of paths) {
    const content = await readIfThere(git.context.cwd, path);
    const relabelled = content?.replace(/^(>{3,} )([0-9a-f]{4,64})\b/gm, (line, marker: string, hex: string) =>
      id.startsWith(hex) ? marker + name : line,
    );
    if (relabelled !== undefined && relabelled !== content)
      await writeFile(onDisk(git.context.cwd, path), relabelled, "latin1");
  }
}

/** Resolves those conflicts that the engine had answers for, so that only the new ones are left to the user. */
export async function applySettled(git: Git, objects: ObjectStore, settled: ResolvedMerge): Promise<void> {
  const answered = new Set(settled.uses.map(({ path }) => path));
  const paths = (await unmergedIn(git)).map(({ path }) => path).filter((path) => answered.has(readable(path)));
  const entries = await entriesAt(objects, settled.tree, paths);
  await onPaths(
    git,
    ["checkout", "--quiet", "--ignore-skip-worktree-bits", settled.tree],
    paths.filter((path) => entries.get(path)),
  );
  await onPaths(
    git,
    ["rm", "--quiet", "--force", "--sparse"],
    paths.filter((path) => !entries.get(path)),
  );
}

/**
 * The unmerged files into which git wrote markers. Where it cannot merge line by line, because of the content or an
 * attribute, it leaves our side as it is.
 */
export async function markedIn(git: Git, objects: ObjectStore): Promise<Unmerged[]> {
  const files = (await unmergedIn(git)).filter(
    ({ ours, theirs }) => isFile(ours) && isFile(theirs) && ours.id !== theirs.id,
  );
  const merged = await git.text(["rev-parse", "--quiet", "--verify", "AUTO_MERGE"], { allow: [1] });
  if (!isObjectId(merged)) return [];
  const left = await entriesAt(
    objects,
    merged,
    files.map(({ path }) => path),
  );
  return files.filter(({ path, ours, theirs }) => ![ours?.id, theirs?.id].includes(left.get(path)?.id));
}

/**
 * Stages the conflicted text files from which the user has removed the markers. Any other conflict has no markers to
 * go by, and needs `git add` or `git rm`. Returns the paths that are still unmerged.
 */
export async function stageResolved(git: Git, objects: ObjectStore): Promise<string[]> {
  const done: GitPath[] = [];
  for (const { path, ours, theirs } of await markedIn(git, objects)) {
    const sides = await Promise.all([ours, theirs].filter(isFile).map(({ id }) => readText(objects, id)));
    const content = await readIfThere(git.context.cwd, path);
    if (content !== undefined && !addsMarkers(content, sides, 7)) done.push(path);
  }
  await onPaths(git, ["add", "--sparse"], done);
  return (await unmergedIn(git)).map(({ path }) => readable(path));
}

async function readIfThere(root: string, path: GitPath): Promise<string | undefined> {
  try {
    return await readFile(onDisk(root, path), "latin1");
  } catch (error) {
    if (["ENOENT", "EISDIR", "ENOTDIR", "ELOOP"].includes(systemCode(error) ?? "")) return undefined;
    throw error;
  }
}
