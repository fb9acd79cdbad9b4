import { refused } from "../../failure.ts";
import { isClean, type Position, readPosition } from "../../git/clone/position.ts";
import { branchOfRef, moveRefs } from "../../git/clone/refs.ts";
import { dropStashes } from "../../git/clone/stash.ts";
import { gitsOwnOperation } from "../../git/clone/work-trees.ts";
import type { Workspace } from "../../git/clone/workspace.ts";
import { type ObjectId, shortId } from "../../model/ids.ts";
import { UNSHARED_REF } from "../resolutions/stores.ts";
import { type Journal, type Operation, readJournal, withLock, writeJournal } from "./journal.ts";
import { requireMovable } from "./moves.ts";
import { Performance, type Performed } from "./performance.ts";
import { takeResolution } from "./resolving.ts";
import { rollBack } from "./rollback.ts";
import { noProgress, type Script } from "./script.ts";
import { carried } from "./uncommitted.ts";

/** Whether a command needs a work tree without uncommitted changes. Without a word on `autostash`, `rebase.autoStash` decides. */
export type TreeState = "clean" | "any" | { autostash?: boolean };

/** Refuses while anything is half done here, and on demand when there are uncommitted changes. */
export async function requireReady(workspace: Workspace, tree: TreeState): Promise<Position> {
  const { operation } = await readJournal(workspace);
  if (operation)
    throw refused(
      `\`metabranch ${operation.script.title}\` has not finished.`,
      "Run `metabranch resume` to go on, or `metabranch abort` to take it back.",
    );
  const own = gitsOwnOperation(workspace);
  if (own) throw refused(`A git ${own} is in progress.`, `Finish it, or run \`git ${own} --abort\`.`);
  const position = await readPosition(workspace);
  if (tree === "any" || (await isClean(workspace, position))) return position;
  if (tree !== "clean" && (tree.autostash ?? (await workspace.isOn("rebase.autoStash")))) return position;
  throw refused("There are uncommitted changes.", "Commit or stash them first.");
}

/** Carries a script out from `before`. It ends with everything moved, or stops with nothing moved but the work tree. */
export function perform(workspace: Workspace, script: Script, before: Position, undoTo?: Position): Promise<Performed> {
  return withLock(workspace, async (journal) => {
    const operation: Operation = { script, before, undoTo, progress: noProgress() };
    const moving = script.refs.filter(({ from, to }) => from !== to || script.steps.some(({ label }) => label === to));
    await requireMovable(workspace, moving, script.head);
    return new Performance(workspace, journal, operation).advance();
  });
}

export function resume(workspace: Workspace, skips = false): Promise<Performed> {
  return withLock(workspace, async (journal) => {
    const operation = unfinished(journal);
    const { stop, script, ending } = operation;
    if (ending?.isUndo)
      throw refused("`metabranch undo` was interrupted.", "Run `metabranch abort`, then `metabranch undo` again.");
    const performance = new Performance(workspace, journal, operation);
    if (!stop?.isShown) return performance.startAgain();
    const from = operation.taught ? operation.taught.from : await workspace.commitOf(UNSHARED_REF);
    const given = await takeResolution(workspace, stop, skips);
    if ("open" in given) return { kind: "stopped", script, at: stop, open: given.open, notes: [], warnings: [] };
    operation.taught = { ref: UNSHARED_REF, from, to: await workspace.commitOf(UNSHARED_REF) };
    await writeJournal(workspace, journal);
    await performance.take(stop, given);
    return performance.advance();
  });
}

/** Puts every ref, the index and the files back as they were before the command, and keeps what was edited since. */
export function abort(workspace: Workspace): Promise<{ title: string; warnings: string[] }> {
  return withLock(workspace, async (journal) => {
    const operation = unfinished(journal);
    const { taught, script, own = [], stashes } = operation;
    const warnings = await rollBack(workspace, operation, own);
    // A wrong resolution is a common reason to abort, and must not be remembered on the next try.
    if (taught && taught.from !== taught.to && (await workspace.commitOf(taught.ref)) === taught.to)
      await moveRefs(workspace.git, [{ ref: taught.ref, from: taught.to, to: taught.from }], `abort ${script.title}`);
    await writeJournal(workspace, { ...journal, operation: undefined });
    await dropStashes(workspace, stashes);
    return { title: script.title, warnings };
  });
}

/** Takes back the last finished operation, keeping what has been edited since. Returns its title. */
export async function undo(workspace: Workspace): Promise<string> {
  await requireReady(workspace, "any");
  return withLock(workspace, async (journal) => {
    // Another command may have ended since HEAD was read.
    workspace.git.forget();
    const last = journal.finished.at(-1);
    if (!last) throw refused("There is nothing to undo.", "Only operations made in this work tree can be undone.");
    const here = await readPosition(workspace, last.after.files);
    const moves = last.moves.map(({ ref, from, to }) => ({ ref, from: to, to: from }));
    const isOnItsBranch = here.branch === last.after.branch;
    const isWhereItEnded = isOnItsBranch && here.commit === last.after.commit;
    const needsTheFiles = last.before.files !== last.after.files || moves.some(({ ref }) => ref === here.branch);
    if (!isWhereItEnded && needsTheFiles) {
      const advice = isOnItsBranch
        ? `Undoing it would lose what came after. \`git reset ${shortId(last.after.commit)}\` takes that back first, and keeps the files.`
        : `Switch back to ${branchOfRef(last.after.branch ?? last.after.commit)} first.`;
      throw refused(`HEAD has moved since \`metabranch ${last.title}\`.`, advice);
    }
    await requireMovable(workspace, moves, isOnItsBranch ? last.before.branch : undefined);
    const carry = (side: "files" | "index"): Promise<ObjectId | undefined> =>
      carried(workspace, here.commit, { from: last.after[side], to: here[side] }, last.before[side]);
    const files = isWhereItEnded ? await carry("files") : here.files;
    const index = isWhereItEnded ? await carry("index") : here.index;
    // A staged version that the files do not have is nowhere else.
    if (!files || (!index && here.index !== here.files))
      throw refused("Your uncommitted changes conflict with undoing it.", "Stash them first.");
    const after = isWhereItEnded ? { ...last.before, files, index: index ?? last.before.index } : here;
    const operation = { script: { title: "undo", steps: [], refs: [] }, before: here, progress: noProgress() };
    const ending = { title: `undo ${last.title}`, moves, before: here, after, isUndo: true };
    await new Performance(workspace, journal, operation).land(ending, journal.finished.slice(0, -1));
    return last.title;
  });
}

function unfinished({ operation }: Journal): Operation {
  if (operation) return operation;
  throw refused("No metabranch operation is in progress.", "To take back a finished one, run `metabranch undo`.");
}
