import { existsSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import type { ObjectId } from "../../git/ids.ts";
import { changesBetweenTrees, editTree, entriesAt } from "../../git/tree.ts";
import type { Workspace } from "../workspace.ts";
import { journalFile, type Operation } from "./journal.ts";
import { moveRefs, pointHead } from "./moves.ts";
import { filesNow, followSubmodules, forceFiles, type Position } from "./position.ts";
import { carried, stash } from "./uncommitted.ts";

const LOCK_WAIT_MS = 1000;
const LOCK_AGE_MS = 60_000;

/** Puts the refs, HEAD, the index and the files back as they were before an operation. Returns warnings. */
export async function rollBack(workspace: Workspace, operation: Operation): Promise<string[]> {
  const { before, halfway, ending, script, stop } = operation;
  const title = `abort ${script.title}`;
  if (!stop?.isShown) await removeLocks(workspace, operation);
  const files = await filesNow(workspace);
  // Edits at a stop are the attempt at resolving it, which is what is being given up.
  const isAtStop = stop !== undefined && (await workspace.currentRef()) === undefined;
  const warnings = isAtStop ? [] : await stashLaterEdits(workspace, operation, files);

  const moves = ending?.moves ?? [];
  const now = await workspace.refs(...moves.map(({ ref }) => ref), "refs/none");
  const back = moves
    .filter(({ ref, to }) => now.get(ref) === to)
    .map(({ ref, from, to }) => ({ ref, from: to, to: from }));
  await moveRefs(workspace, back, title);
  const home = await followBranch(workspace, before, warnings);
  await forceFiles(workspace, home, halfway);
  await pointHead(workspace, home, title);
  const complaint = await followSubmodules(workspace, files, home.files);
  return complaint ? [...warnings, `A submodule could not be updated:\n${complaint}`] : warnings;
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
  const { repository } = workspace;
  const { objects } = repository;
  const { before, halfway, progress, script } = operation;
  const head = await objects.commit((await workspace.commitOf("HEAD")) ?? before.commit);
  let edits = (await changesBetweenTrees(repository, head.tree, files)).filter(({ after }) => after);
  for (const tree of [before.files, halfway ?? before.files, ...Object.values(progress.answers)]) {
    // The answer to a pause is a commit.
    const commit = await objects.peel(tree);
    const paths = edits.map(({ path }) => path);
    const known = await entriesAt(objects, commit ? (await objects.commit(commit)).tree : tree, paths);
    edits = edits.filter(({ path, after }) => known.get(path)?.id !== after?.id);
  }
  if (edits.length === 0) return [];
  const edited = await editTree(objects, head.tree, new Map(edits.map(({ path, after }) => [path, after])));
  await stash(workspace, { commit: head.id, index: head.tree, files: edited }, `edits after ${script.title} stopped`);
  return ["What you have edited since is in the stash. `git stash pop` brings it back."];
}

/** Where the user has committed to the branch meanwhile, those commits stay, and the files must match them. */
async function followBranch(workspace: Workspace, before: Position, warnings: string[]): Promise<Position> {
  const commit = before.branch && (await workspace.commitOf(before.branch));
  if (commit === before.commit) return before;
  if (!commit) return { ...before, branch: undefined };
  const { objects } = workspace.repository;
  const [{ tree }, { tree: from }] = [await objects.commit(commit), await objects.commit(before.commit)];
  const files = await carried(workspace, commit, { from, to: before.files }, tree);
  warnings.push("The branch has moved in the meantime, and stays where you put it.");
  if (!files) {
    await stash(workspace, before, "uncommitted changes");
    warnings.push("Your uncommitted changes are in the stash. `git stash pop` brings them back.");
  }
  return { branch: before.branch, commit, index: tree, files: files ?? tree };
}
