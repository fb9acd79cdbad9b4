import { AS_MERGED } from "../../git/clone/conflicts.ts";
import { currentRef, objectOf } from "../../git/clone/refs.ts";
import { everUnmergedPaths, stagedTree, unmergedPaths, untrack, withSpareIndex } from "../../git/clone/staging.ts";
import type { Workspace } from "../../git/clone/workspace.ts";
import type { Commit } from "../../git/commit.ts";
import { isAncestor, listCommits } from "../../git/history.ts";
import type { Patch } from "../../git/merge.ts";
import { SUBMODULE_MODE, sameEntry } from "../../git/objects.ts";
import { changesBetweenTrees, changesOfCommit, editTree, entriesAt, withPathsOf } from "../../git/tree.ts";
import type { GitPath, ObjectId } from "../../model/ids.ts";
import type { Handed } from "./journal.ts";

// At a stop, people resolve a conflict and do other things too. Those stay theirs, whether they go on or give up.

/** A stop, as the user has left it. */
export interface Scene {
  head: Commit;
  /** What they have committed there, oldest first. */
  commits: Commit[];
  shown: NonNullable<Handed["shown"]>;
  /** They have taken git's merge back, as with `git merge --abort`. */
  isAbandoned: boolean;
}

/** `undefined` when HEAD is somewhere else. `files` are the files as they are now. */
export async function sceneAt(workspace: Workspace, stop: Handed, files: ObjectId): Promise<Scene | undefined> {
  const { repository, git } = workspace;
  const [id, branch] = [await workspace.commitOf("HEAD"), await currentRef(git)];
  if (!id || branch || !(stop.kind === "pause" || (await isAncestor(repository, stop.onto, id)))) return undefined;
  const commits = (await listCommits(repository, { tips: [id], not: [stop.onto], firstParent: true })).reverse();
  const head = await repository.objects.commit(id);
  if (stop.kind === "pause") return { head, commits, shown: { files: head.tree, conflicts: [] }, isAbandoned: false };
  const isConcluded = stop.kind !== "merge" || commits.some(({ parents }) => parents.length > 1);
  const isAbandoned = !isConcluded && !(await workspace.commitOf("MERGE_HEAD"));
  return { head, commits, shown: stop.shown ?? (await shownByGit(workspace, stop, files)), isAbandoned };
}

/** A stop of the first release has no note of what was shown. Without git's own notes, every edit is the resolution. */
async function shownByGit(workspace: Workspace, stop: Handed, files: ObjectId): Promise<Scene["shown"]> {
  const { git, repository } = workspace;
  const merged = await objectOf(git, AS_MERGED);
  if (merged) return { files: merged, conflicts: await everUnmergedPaths(git) };
  const tree = await workspace.treeOf(stop.onto);
  return { files: tree, conflicts: (await changesBetweenTrees(repository, tree, files)).map(({ path }) => path) };
}

/**
 * The edits that lead from a tree to the files, if there are any. A file that is as one of the trees `known` has it
 * was not edited, and neither was a submodule, whose checkout lags behind a merge.
 */
export async function editsBetween(
  { repository, objects }: Workspace,
  { from, to }: Patch,
  { known = [], except = [] }: { known?: readonly ObjectId[]; except?: readonly GitPath[] } = {},
): Promise<Patch | undefined> {
  let edits = (await changesBetweenTrees(repository, from, to)).filter(
    ({ path, before, after }) => !except.includes(path) && (after ?? before)?.mode !== SUBMODULE_MODE,
  );
  for (const tree of new Set(known)) {
    const paths = edits.map(({ path }) => path);
    const entries = await entriesAt(objects, tree, paths);
    edits = edits.filter(({ path, after }) => !sameEntry(entries.get(path), after));
  }
  if (edits.length === 0) return undefined;
  return { from, to: await editTree(objects, from, new Map(edits.map(({ path, after }) => [path, after]))) };
}

/** All that was changed at a stop, committed or not, but for the attempt at its conflicts. */
export async function editsBesideResolution(
  workspace: Workspace,
  stop: Handed,
  { shown, commits, isAbandoned }: Scene,
  to: ObjectId,
): Promise<Patch | undefined> {
  if (stop.kind === "pause") return editsBetween(workspace, { from: shown.files, to });
  const tree = await workspace.treeOf(stop.onto);
  if (isAbandoned) return editsBetween(workspace, { from: tree, to }, { known: [shown.files] });
  // Once the attempt is committed, what follows in the same files is no longer a part of it.
  for (const commit of commits) {
    const changes = await changesOfCommit(workspace.repository, commit.id);
    if (commit.parents.length === 1 && !changes.some(({ path }) => shown.conflicts.includes(path))) continue;
    const from = await withPathsOf(workspace.objects, shown.files, commit.tree, shown.conflicts);
    return editsBetween(workspace, { from, to }, { known: [tree] });
  }
  return editsBetween(workspace, { from: shown.files, to }, { known: [tree], except: shown.conflicts });
}

/** What was staged at a stop beside the conflicts, and has been edited again since, so that only the index has it. */
export function stagedOnly(
  workspace: Workspace,
  stop: Handed,
  { shown, head }: Scene,
  files: ObjectId,
): Promise<Patch | undefined> {
  return withSpareIndex(workspace, async (git) => {
    const unmerged = await unmergedPaths(git);
    await untrack(git, unmerged);
    const [to, tree] = [await stagedTree(git), await workspace.treeOf(stop.onto)];
    const except = [...shown.conflicts, ...unmerged];
    return editsBetween(workspace, { from: shown.files, to }, { known: [files, tree, head.tree], except });
  });
}
