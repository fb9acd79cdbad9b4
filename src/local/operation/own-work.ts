import type { Patch } from "../../engine/replay.ts";
import type { Commit } from "../../git/commit.ts";
import { isAncestor, listCommits } from "../../git/history.ts";
import { SUBMODULE_MODE, sameEntry } from "../../git/objects.ts";
import { changesBetween, changesBetweenTrees, editTree, entriesAt } from "../../git/tree.ts";
import { type GitPath, isObjectId, type ObjectId, objectId, pathFromBytes, readable } from "../../model/ids.ts";
import { series } from "../../report/markdown.ts";
import type { Workspace } from "../workspace.ts";
import { asFields, unmergedIn } from "./conflicts.ts";
import type { Handed } from "./journal.ts";
import { withSpareIndex } from "./position.ts";

// At a stop, people answer a conflict and do other things too. Those stay theirs, whether they go on or give up.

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
  const { repository } = workspace;
  const [id, branch] = await Promise.all([workspace.commitOf("HEAD"), workspace.currentRef()]);
  if (!id || branch || !(stop.kind === "pause" || (await isAncestor(repository, stop.onto, id)))) return undefined;
  const commits = (await listCommits(repository, { tips: [id], not: [stop.onto], firstParent: true })).reverse();
  const head = await repository.objects.commit(id);
  if (stop.kind === "pause") return { head, commits, shown: { files: head.tree, conflicts: [] }, isAbandoned: false };
  const isAbandoned =
    stop.kind === "merge" &&
    !commits.some(({ parents }) => parents.length > 1) &&
    !(await workspace.commitOf("MERGE_HEAD"));
  return { head, commits, shown: stop.shown ?? (await shownByGit(workspace, stop, files)), isAbandoned };
}

/** A stop of the first release has no note of what was shown. Without git's own notes, every edit is the answer. */
async function shownByGit(workspace: Workspace, stop: Handed, files: ObjectId): Promise<Scene["shown"]> {
  const { git, repository } = workspace;
  const merged = await git.text(["rev-parse", "--quiet", "--verify", "AUTO_MERGE"], { allow: [1] });
  const entries = await git.fields(["ls-files", "--unmerged", "--resolve-undo", "-z"]);
  const conflicts = [...new Set(entries.map((entry) => pathFromBytes(entry.slice(entry.indexOf("\t") + 1))))];
  if (isObjectId(merged)) return { files: merged, conflicts };
  const { tree } = await repository.objects.commit(stop.onto);
  return { files: tree, conflicts: (await changesBetweenTrees(repository, tree, files)).map(({ path }) => path) };
}

/**
 * The edits that lead from a tree to the files, if there are any. A file that is as one of the trees `known` has it
 * was not edited, and neither was a submodule, whose checkout lags behind a merge.
 */
export async function editsBetween(
  { repository }: Workspace,
  { from, to }: Patch,
  { known = [], except = [] }: { known?: readonly ObjectId[]; except?: readonly GitPath[] } = {},
): Promise<Patch | undefined> {
  const { objects } = repository;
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
export async function editsBesideAnswer(
  workspace: Workspace,
  stop: Handed,
  { shown, commits, isAbandoned }: Scene,
  to: ObjectId,
): Promise<Patch | undefined> {
  if (stop.kind === "pause") return editsBetween(workspace, { from: shown.files, to });
  const { tree } = await workspace.repository.objects.commit(stop.onto);
  if (isAbandoned) return editsBetween(workspace, { from: tree, to }, { known: [shown.files] });
  const { repository } = workspace;
  // Once the attempt is committed, what follows in the same files is no longer a part of it.
  for (const commit of commits) {
    const changes = await changesBetween(repository, commit.parents[0] ?? commit.id, commit.id);
    if (commit.parents.length === 1 && !changes.some(({ path }) => shown.conflicts.includes(path))) continue;
    const from = await editTree(
      repository.objects,
      shown.files,
      await entriesAt(repository.objects, commit.tree, shown.conflicts),
    );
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
    const unmerged = (await unmergedIn(git)).map(({ path }) => path);
    await git.run(["update-index", "--force-remove", "-z", "--stdin"], { input: asFields(unmerged) });
    const [to, { tree }] = [
      objectId(await git.text(["write-tree"])),
      await workspace.repository.objects.commit(stop.onto),
    ];
    const except = [...shown.conflicts, ...unmerged];
    return editsBetween(workspace, { from: shown.files, to }, { known: [files, tree, head.tree], except });
  });
}

/** The files that some changes touch, for a message. */
export async function namesIn({ repository }: Workspace, patches: readonly Patch[]): Promise<string> {
  const paths = new Set<string>();
  for (const { from, to } of patches)
    for (const { path } of await changesBetweenTrees(repository, from, to)) paths.add(readable(path));
  return series([...paths], 5);
}
