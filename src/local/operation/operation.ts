import { Failure, present } from "../../failure.ts";
import { type ObjectId, shortId } from "../../git/ids.ts";
import { UNSHARED_REF } from "../memory.ts";
import type { Workspace } from "../workspace.ts";
import { type Change, type Journal, type Operation, readJournal, withLock, writeJournal } from "./journal.ts";
import { branchOfRef, moveRefs, pointHead, requireMovable } from "./moves.ts";
import {
  followSubmodules,
  gitsOwnOperation,
  isClean,
  moveFiles,
  type Position,
  readPosition,
  requireRoom,
} from "./position.ts";
import { rollBack } from "./rollback.ts";
import { Runner, type Stop } from "./runner.ts";
import type { Script } from "./script.ts";
import { handedOver, learnAnswer, openPaths, showConflict, takeAnswer } from "./stopping.ts";
import { carried, carriedIndex, stash } from "./uncommitted.ts";

export type Performed =
  | {
      kind: "done";
      script: Script;
      change: Change;
      builds: Runner["builds"];
      labels: Operation["progress"]["labels"];
      warnings: string[];
    }
  | { kind: "stopped"; script: Script; at: NonNullable<Operation["stop"]>; open: string[] };

/** Refuses while anything is half done here, and on demand when there are uncommitted changes. */
export async function requireReady(workspace: Workspace, tree: "clean" | "any"): Promise<Position> {
  const { operation } = await readJournal(workspace);
  if (operation) {
    throw new Failure(
      "refused",
      `\`metabranch ${operation.script.title}\` has not finished.`,
      "Run `metabranch resume` to go on, or `metabranch abort` to take it back.",
    );
  }
  const own = gitsOwnOperation(workspace);
  if (own) throw new Failure("refused", `A git ${own} is in progress.`, `Finish it, or run \`git ${own} --abort\`.`);
  const position = await readPosition(workspace);
  if (tree === "any" || (await isClean(workspace, position))) return position;
  throw new Failure("refused", "There are uncommitted changes.", "Commit or stash them first.");
}

/** Carries a script out from `before`. It ends with everything moved, or stops with nothing moved but the work tree. */
export function perform(workspace: Workspace, script: Script, before: Position, undoTo?: Position): Promise<Performed> {
  return withLock(workspace, async () => {
    const operation: Operation = { script, before, undoTo, progress: { next: 0, labels: {}, answers: {} } };
    await requireMovable(
      workspace,
      script.refs.filter(({ from, to }) => from !== to || script.steps.some(({ label }) => label === to)),
      script.head,
    );
    return new Performance(workspace, await readJournal(workspace), operation, before).advance();
  });
}

export function resume(workspace: Workspace): Promise<Performed> {
  return withLock(workspace, async () => {
    const journal = await readJournal(workspace);
    const operation = unfinished(journal);
    const { stop, script, progress, ending } = operation;
    if (ending?.isUndo)
      throw new Failure(
        "refused",
        "`metabranch undo` was interrupted.",
        "Run `metabranch abort`, then `metabranch undo` again.",
      );
    if (!stop?.isShown) {
      // It was killed on the way to a stop or to its end, and goes that way again from the start.
      const warnings = await rollBack(workspace, operation);
      const again = { ...operation, ending: undefined };
      return new Performance(workspace, journal, again, operation.before, warnings).advance();
    }
    const from = operation.taught ? operation.taught.from : await workspace.commitOf(UNSHARED_REF);
    const answer = await takeAnswer(workspace, stop);
    if (Array.isArray(answer) && answer.length > 0) return { kind: "stopped", script, at: stop, open: answer };
    // With no answer and nothing open, the user has abandoned git's merge, and it is shown again.
    if (!Array.isArray(answer)) progress.answers[stop.key] = answer;
    operation.taught = { ref: UNSHARED_REF, from, to: await workspace.commitOf(UNSHARED_REF) };
    await writeJournal(workspace, journal);
    const isSkipped = stop.kind === "pick" && answer === (await workspace.repository.objects.commit(stop.onto)).tree;
    const warnings = isSkipped ? [`Your resolution keeps nothing of "${stop.what}".`] : [];
    return new Performance(workspace, journal, operation, await readStopped(workspace), warnings).advance();
  });
}

/** Puts every ref, the index and the files back as they were before the command. Returns its title. */
export function abort(workspace: Workspace, warn?: (message: string) => void): Promise<string> {
  return withLock(workspace, async () => {
    const journal = await readJournal(workspace);
    const operation = unfinished(journal);
    const { taught, script } = operation;
    for (const warning of await rollBack(workspace, operation)) warn?.(warning);
    // A wrong answer is a common reason to abort, and must not come back from memory on the next try.
    if (taught && taught.from !== taught.to && (await workspace.commitOf(taught.ref)) === taught.to)
      await moveRefs(workspace, [{ ref: taught.ref, from: taught.to, to: taught.from }], `abort ${script.title}`);
    await writeJournal(workspace, { ...journal, operation: undefined });
    return script.title;
  });
}

/** Takes back the last finished operation, keeping what has been edited since. Returns its title. */
export async function undo(workspace: Workspace): Promise<string> {
  await requireReady(workspace, "any");
  return withLock(workspace, async () => {
    const journal = await readJournal(workspace);
    const last = journal.finished.at(-1);
    if (!last)
      throw new Failure(
        "refused",
        "There is nothing to undo.",
        "Only operations made in this work tree can be undone.",
      );
    const here = await readPosition(workspace, last.after.files);
    const moves = last.moves.map(({ ref, from, to }) => ({ ref, from: to, to: from }));
    const isOnItsBranch = here.branch === last.after.branch;
    const isWhereItEnded = isOnItsBranch && here.commit === last.after.commit;
    const needsTheFiles = last.before.files !== last.after.files || moves.some(({ ref }) => ref === here.branch);
    if (!isWhereItEnded && needsTheFiles) {
      const advice = isOnItsBranch
        ? `Undoing it would lose what came after. \`git reset ${shortId(last.after.commit)}\` takes that back first, and keeps the files.`
        : `Switch back to ${branchOfRef(last.after.branch ?? last.after.commit)} first.`;
      throw new Failure("refused", `HEAD has moved since \`metabranch ${last.title}\`.`, advice);
    }
    await requireMovable(workspace, moves, isOnItsBranch ? last.before.branch : undefined);
    const carry = (side: "files" | "index"): Promise<ObjectId | undefined> =>
      carried(workspace, here.commit, { from: last.after[side], to: here[side] }, last.before[side]);
    const files = isWhereItEnded ? await carry("files") : here.files;
    if (!files) throw new Failure("refused", "Your uncommitted changes conflict with undoing it.", "Stash them first.");
    const after = isWhereItEnded ? { ...last.before, files, index: (await carry("index")) ?? last.before.index } : here;
    const script: Script = { title: "undo", steps: [], refs: [] };
    const operation: Operation = { script, before: here, progress: { next: 0, labels: {}, answers: {} } };
    await new Performance(workspace, journal, operation, here).land(
      { title: `undo ${last.title}`, moves, before: here, after, isUndo: true },
      journal.finished.slice(0, -1),
    );
    return last.title;
  });
}

function unfinished({ operation }: Journal): Operation {
  if (operation) return operation;
  throw new Failure(
    "refused",
    "No metabranch operation is in progress.",
    "To take back a finished one, run `metabranch undo`.",
  );
}

/** After a stop the index is the truth: a submodule's checkout may lag behind it. */
async function readStopped(workspace: Workspace): Promise<Position> {
  const position = await readPosition(workspace);
  return { ...position, files: position.index };
}

/** The command's own first move, such as the commit that it then routed, is undone with the rest. */
function since(start: Position | undefined, change: Change): Change {
  if (!start?.branch) return change;
  const ref = start.branch;
  const to = change.moves.find((move) => move.ref === ref)?.to ?? change.before.commit;
  const others = change.moves.filter((move) => move.ref !== ref);
  return { ...change, before: start, moves: [...others, { ref, from: start.commit, to }] };
}

/** One stretch of an operation, up to its next stop or its end. */
class Performance {
  private readonly workspace: Workspace;
  private readonly journal: Journal;
  private readonly operation: Operation;
  private readonly warnings: string[];
  /** Where HEAD and the files are just now. */
  private here: Position;

  constructor(workspace: Workspace, journal: Journal, operation: Operation, here: Position, warnings: string[] = []) {
    this.warnings = warnings;
    this.workspace = workspace;
    this.journal = journal;
    this.operation = operation;
    this.here = here;
  }

  async advance(): Promise<Performed> {
    const { workspace, operation } = this;
    const { script, progress } = operation;
    const runner = new Runner(workspace, script, progress);
    for (let stop = await runner.run(); stop; stop = await runner.run()) {
      const at = await this.stopAt(stop);
      const answer = at.isSettled ? await takeAnswer(workspace, at.stop) : [];
      if (Array.isArray(answer)) return { kind: "stopped", script, at: at.stop, open: await openPaths(workspace) };
      progress.answers[stop.key] = answer;
      this.here = await readStopped(workspace);
    }
    const moves = script.refs
      .map(({ ref, from, to }) => ({ ref, from, to: to === undefined ? undefined : runner.commitAt(to) }))
      .filter(({ from, to }) => from !== to);
    const change = { title: script.title, moves, before: operation.before, after: await this.destination(moves) };
    const undoable = since(operation.undoTo, change);
    const isIdle = undoable.moves.length === 0 && change.after.branch === change.before.branch;
    await this.land(change, isIdle ? this.journal.finished : [...this.journal.finished, undoable]);
    for (const { stop, tree } of runner.foreseen) await learnAnswer(workspace, handedOver(stop), tree);
    return { kind: "done", script, change, builds: runner.builds, labels: progress.labels, warnings: this.warnings };
  }

  /** Moves the files, then all the refs in one transaction. The journal is written first, so that `abort` can follow. */
  async land(ending: NonNullable<Operation["ending"]>, finished: Change[]): Promise<void> {
    const { workspace, journal, operation, here } = this;
    const { after, moves, title } = ending;
    await requireMovable(workspace, moves, after.branch);
    await requireRoom(workspace, here.files, after.files);
    await writeJournal(workspace, {
      ...journal,
      operation: { ...operation, stop: undefined, halfway: after.files, ending },
    });
    await moveFiles(workspace, here, after);
    await moveRefs(workspace, moves, title);
    if (here.branch !== after.branch || (!after.branch && here.commit !== after.commit))
      await pointHead(workspace, after, title, here.branch);
    for (const [key, value] of operation.script.settings ?? []) await workspace.git.run(["config", "--", key, value]);
    await writeJournal(workspace, { version: 1, finished });
    // After a stop, the submodules may be at any of the commits on the way.
    for (const from of new Set([operation.before.files, here.files, operation.halfway ?? here.files])) {
      const complaint = await followSubmodules(workspace, from, after.files);
      if (complaint) this.warnings.push(`A submodule could not be updated:\n${complaint}`);
    }
  }

  private async stopAt(stop: Stop): Promise<{ stop: NonNullable<Operation["stop"]>; isSettled: boolean }> {
    const { workspace, journal, operation, here } = this;
    const { tree } = await workspace.repository.objects.commit(stop.onto);
    const there = { commit: stop.onto, index: tree, files: tree };
    // Git's merge then writes the member's files too.
    const merged = stop.kind === "merge" ? stop.settled.tree : tree;
    for (const target of new Set([tree, merged])) await requireRoom(workspace, here.files, target);
    operation.stop = handedOver(stop);
    operation.halfway = merged;
    await writeJournal(workspace, { ...journal, operation });
    // Uncommitted changes are in the journal, and come back at the end.
    await moveFiles(workspace, here, there);
    await pointHead(workspace, there, operation.script.title);
    await followSubmodules(workspace, here.files, tree);
    const isSettled = await showConflict(workspace, stop, operation.script.trustsRerere === true);
    operation.stop.isShown = true;
    operation.halfway = undefined;
    await writeJournal(workspace, { ...journal, operation });
    return { stop: operation.stop, isSettled };
  }

  /** Where HEAD ends up, with the uncommitted changes on top. */
  private async destination(moves: Change["moves"]): Promise<Position> {
    const { workspace, operation } = this;
    const { script, before } = operation;
    const { objects } = workspace.repository;
    const branch = script.head ?? before.branch;
    const commit = branch
      ? present(moves.find(({ ref }) => ref === branch)?.to ?? (await workspace.commitOf(branch)), branch)
      : before.commit;
    const [{ tree }, { tree: old }] = [await objects.commit(commit), await objects.commit(before.commit)];
    const files = await carried(workspace, commit, { from: script.baseline ?? old, to: before.files }, tree);
    if (files)
      return {
        branch,
        commit,
        files,
        index: await carriedIndex(workspace, commit, { from: old, to: before.index }, tree),
      };
    if (!operation.stop)
      throw new Failure(
        "refused",
        "Your uncommitted changes conflict with the result.",
        "Commit or stash them first. Nothing was changed.",
      );

    // The user's resolutions are worth more than a refusal at this point.
    await stash(workspace, before, `uncommitted changes before ${script.title}`);
    this.warnings.push(
      "Your uncommitted changes conflict with the result, and are in the stash. `git stash pop` brings them back.",
    );
    return { branch, commit, files: tree, index: tree };
  }
}
