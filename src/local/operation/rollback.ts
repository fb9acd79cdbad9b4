import { existsSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { forgetGitsMerge } from "../../git/clone/conflicts.ts";
import { filesNow, followSubmodules, moveFiles, requireRoom } from "../../git/clone/files.ts";
import type { Position } from "../../git/clone/position.ts";
import { moveRefs, pointHead } from "../../git/clone/refs.ts";
import { takeAsIndex } from "../../git/clone/staging.ts";
import { stash } from "../../git/clone/stash.ts";
import type { Workspace } from "../../git/clone/workspace.ts";
import type { Patch } from "../../git/merge.ts";
import { changesBetweenTrees } from "../../git/tree.ts";
import { type ObjectId, shortId } from "../../model/ids.ts";
import { fileNames } from "../wording.ts";
import { journalFile, type Operation, readJournal, writeJournal } from "./journal.ts";
import { editsBesideResolution, editsBetween, sceneAt, stagedOnly } from "./own-work.ts";
import { carried, withOwnWork } from "./uncommitted.ts";

const LOCK_WAIT_MS = 1000;
const LOCK_AGE_MS = 60_000;

/**
 * Puts the refs, HEAD, the index and the files back as they were before an operation. Returns warnings.
 * `own` is the user's work from earlier stops that is to come back into the files.
 */
export async function rollBack(workspace: Workspace, operation: Operation, own: readonly Patch[]): Promise<string[]> {
  const { before, halfway, ending, script, stop } = operation;
  const title = `abort ${script.title}`;
  if (!stop?.isShown) await removeLocks(workspace, operation);
  // Files that a killed run had written are not in the index yet, and the user may have made one where ours will go.
  const files = await filesNow(workspace, [before.files, ...(halfway ? [halfway] : []), ...own.map(({ to }) => to)]);
  const scene = stop?.isShown ? await sceneAt(workspace, stop, files) : undefined;
  const edits = stop && scene && (await editsBesideResolution(workspace, stop, scene, files));
  const warnings = scene ? [] : await stashLaterEdits(workspace, operation, files);
  const staged = stop && scene && (await stagedOnly(workspace, stop, scene, files));
  if (staged) {
    await stash(workspace, staged, `staged when ${script.title} stopped`);
    warnings.push(`What you had staged of ${await fileNames(workspace, [staged])} is in the stash.`);
  }
  if (stop?.kind === "pause" && scene && scene.head.id !== stop.onto)
    warnings.push(`What you committed at the stop is given up. It was ${shortId(scene.head.id)}.`);

  const moves = ending?.moves ?? [];
  const now = await workspace.refs(...moves.map(({ ref }) => ref));
  // An operation of the first release could name a ref twice.
  const moved = new Map(moves.filter(({ ref, to }) => now.get(ref) === to).map((move) => [move.ref, move]));
  const back = [...moved.values()].map(({ ref, from, to }) => ({ ref, from: to, to: from }));
  const start = moved.has(before.branch ?? "") ? before : await followBranch(workspace, before, warnings);
  const home = await withOwnWork(workspace, start, edits ? [...own, edits] : own, script.title, warnings);
  await requireRoom(workspace, files, home.files);
  // From here on the files are no longer as at the stop, and a kill must not have them read as edits to it.
  const left = { ...operation, stop: stop && { ...stop, isShown: false } };
  if (edits) left.own = [...(operation.own ?? []), edits];
  await writeJournal(workspace, { ...(await readJournal(workspace)), operation: left });
  await moveRefs(workspace.git, back, title);
  await takeAsIndex(workspace.git, files);
  await moveFiles(workspace, { index: files, files }, home);
  await forgetGitsMerge(workspace);
  await pointHead(workspace.git, home, title);
  return [...warnings, ...(await followSubmodules(workspace, { from: files, to: home.files }))];
}

/** A git that was killed leaves its locks behind. Ours were made just after the journal, and nobody lets go of them. */
async function removeLocks(workspace: Workspace, { ending }: Operation): Promise<void> {
  const { gitDir, commonDir } = workspace;
  const shared = ["packed-refs", ...(ending?.moves ?? []).map(({ ref }) => ref)];
  const written = statSync(journalFile(workspace)).mtimeMs;
  const isOurs = (lock: string): boolean => {
    const age = (statSync(lock, { throwIfNoEntry: false })?.mtimeMs ?? 0) - written;
    return age >= 0 && age < LOCK_AGE_MS;
  };
  const locks = [join(gitDir, "index"), join(gitDir, "HEAD"), ...shared.map((ref) => join(commonDir, ref))]
    .map((file) => `${file}.lock`)
    .filter((lock) => existsSync(lock));
  if (locks.length > 0) await setTimeout(LOCK_WAIT_MS);
  for (const lock of locks.filter(isOurs)) rmSync(lock, { force: true });
}

/** After a kill, or after leaving the stop for another branch, the user may have gone on working. */
async function stashLaterEdits(workspace: Workspace, operation: Operation, files: ObjectId): Promise<string[]> {
  const { repository, objects } = workspace;
  const { before, halfway, progress, script, stop, own = [] } = operation;
  const head = await objects.commit((await workspace.commitOf("HEAD")) ?? before.commit);
  const known = [before.files, halfway, stop?.shown?.files, ...own.map(({ to }) => to)].filter(
    (id) => id !== undefined,
  );
  // What the user made of a pause is a commit.
  for (const given of [...Object.values(progress.answers), ...(stop ? [stop.onto] : [])]) {
    const commit = await objects.peel(given);
    known.push(commit ? await workspace.treeOf(commit) : given);
  }
  // A file is missing for a moment while git replaces it.
  const missing = (await changesBetweenTrees(repository, head.tree, files)).filter(({ after }) => !after);
  const except = missing.map(({ path }) => path);
  const edits = await editsBetween(workspace, { from: head.tree, to: files }, { known, except });
  if (!edits) return [];
  await stash(workspace, { commit: head.id, index: head.tree, files: edits.to }, `edits after ${script.title} stopped`);
  return ["What you have edited since is in the stash. `git stash pop` brings it back."];
}

/** Where the user has committed to the branch meanwhile, those commits stay, and the files must match them. */
async function followBranch(workspace: Workspace, before: Position, warnings: string[]): Promise<Position> {
  const commit = before.branch && (await workspace.commitOf(before.branch));
  if (commit === before.commit) return before;
  if (!commit) return { ...before, branch: undefined };
  const [tree, from] = [await workspace.treeOf(commit), await workspace.treeOf(before.commit)];
  const files = await carried(workspace, commit, { from, to: before.files }, tree);
  warnings.push("The branch has moved in the meantime, and stays where you put it.");
  if (!files) {
    await stash(workspace, before, "uncommitted changes");
    warnings.push("Your uncommitted changes are in the stash. `git stash pop` brings them back.");
  }
  return { branch: before.branch, commit, index: tree, files: files ?? tree };
}
