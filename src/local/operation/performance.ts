import { Failure, present, refused } from "../../failure.ts";
import { writeSetting } from "../../git/clone/config.ts";
import { forgetGitsMerge } from "../../git/clone/conflicts.ts";
import { followSubmodules, moveFiles, requireRoom } from "../../git/clone/files.ts";
import { isClean, type Position } from "../../git/clone/position.ts";
import { runHook } from "../../git/clone/programs.ts";
import { branchOfRef, moveRefs, pointHead } from "../../git/clone/refs.ts";
import { takeAsIndex } from "../../git/clone/staging.ts";
import { dropStashes, stash, stashEntry, storeStashes } from "../../git/clone/stash.ts";
import type { Workspace } from "../../git/clone/workspace.ts";
import { subjectOf } from "../../git/commit.ts";
import type { Patch } from "../../git/merge.ts";
import { type ObjectId, readable } from "../../model/ids.ts";
import { takingIn } from "../reading/past.ts";
import { refreshStore } from "../resolutions/stores.ts";
import { fixupNotes } from "../wording.ts";
import { openPaths } from "./conflicts.ts";
import { type Change, type Handed, type Journal, type Operation, writeJournal } from "./journal.ts";
import { auditMoves, requireMovable } from "./moves.ts";
import { editsBetween } from "./own-work.ts";
import { learnResolution, type StopResult, takeResolution } from "./resolving.ts";
import { rollBack } from "./rollback.ts";
import { Runner, type StepBuild, type Stop } from "./runner.ts";
import { pickOf, type Script } from "./script.ts";
import { filesAt, handedOver, showConflict } from "./stopping.ts";
import { carried, carriedIndex, withOwnWork } from "./uncommitted.ts";

export type Performed = { script: Script; notes: string[]; warnings: string[] } & (
  | { kind: "done"; change: Change; builds: StepBuild[]; labels: Operation["progress"]["labels"] }
  | { kind: "stopped"; at: Handed; open: string[] }
);

/** One stretch of an operation, up to its next stop or its end. */
export class Performance {
  private readonly notes: string[] = [];
  private readonly warnings: string[] = [];
  /** Git's merge stays in place until the files move, so that a refusal leaves the stop as it was. */
  private isAtStop = false;
  /** Where HEAD and the files are just now. */
  private here: Position;

  constructor(
    private readonly workspace: Workspace,
    private readonly journal: Journal,
    private readonly operation: Operation,
  ) {
    this.here = operation.before;
  }

  /** For an operation that was killed on the way to a stop or to its end, and goes that way again from the start. */
  async startAgain(): Promise<Performed> {
    const { workspace, journal, operation } = this;
    if (operation.own?.length) {
      operation.stashes = await this.setAside();
      await writeJournal(workspace, { ...journal, operation });
      await storeStashes(workspace, operation.stashes);
    }
    this.warnings.push(...(await rollBack(workspace, operation, [])));
    operation.ending = undefined;
    return this.advance();
  }

  /** Takes in what the user has made of a stop. The journal has it from the next stop or the end on. */
  async take(stop: Handed, { resolution, committed, isSkip, own, learned, head, files }: StopResult): Promise<void> {
    const { workspace, operation } = this;
    const { script, progress } = operation;
    // Without a resolution, the conflict is shown again.
    if (resolution) progress.answers[stop.key] = resolution;
    if (stop.kind === "pick" && resolution === (await workspace.treeOf(stop.onto)))
      this.warnings.push(`Your resolution keeps nothing of "${stop.what}".`);
    const step = script.steps[progress.next];
    if (step?.kind === "pick" && committed && subjectOf(committed) !== subjectOf(step))
      progress.messages = { ...progress.messages, [step.label]: committed.message };
    this.notes.push(...fixupNotes(learned));
    if (resolution && !isSkip) await this.noteStagedEdits(stop, resolution);

    const top = script.refs.findLast(({ ref, to }) => to !== undefined && ref.startsWith("refs/heads/"));
    for (const work of own) {
      const commit = work.commit && (await workspace.objects.commit(work.commit));
      const pick = commit &&
        top?.to !== undefined && { ...(await pickOf(workspace.objects, commit)), parents: [top.to] };
      operation.own = [...(operation.own ?? []), pick ? work : { from: work.from, to: work.to }];
      if (!pick || !top) continue;
      script.steps.push(pick);
      top.to = pick.label;
      this.notes.push(`"${subjectOf(pick)}" is no part of the resolution, and goes on top of ${branchOfRef(top.ref)}.`);
    }
    this.here = { commit: head, index: files, files };
    this.isAtStop = true;
  }

  private async noteStagedEdits({ shown, onto }: Handed, resolution: ObjectId): Promise<void> {
    const { workspace, operation } = this;
    const edits =
      shown && (await editsBetween(workspace, { from: shown.files, to: resolution }, { except: shown.conflicts }));
    if (!edits) return;
    operation.own = [...(operation.own ?? []), { ...edits, isInAnswer: true }];
    // A command that only moves changes about ends by restoring the tree that it began with. That must not undo these.
    for (const step of operation.script.steps) {
      const reaches = step.kind === "pick" ? step.reaches : undefined;
      if (reaches) reaches.tree = (await carried(workspace, onto, edits, reaches.tree)) ?? reaches.tree;
    }
  }

  async advance(): Promise<Performed> {
    const { workspace, operation, notes, warnings } = this;
    const { script, progress } = operation;
    const runner = new Runner(workspace, script, progress);
    for (let stop = await runner.run(); stop; stop = await runner.run()) {
      // A colleague may have resolved the conflict already.
      const remote = stop.kind === "merge" && !this.isAtStop ? script.remote : undefined;
      if (remote !== undefined && (await refreshStore(workspace, remote)) === "changed") continue;
      const { at, isResolved } = await this.stopAt(stop);
      const given = isResolved ? await takeResolution(workspace, at) : undefined;
      if (given && "resolution" in given) {
        await this.take(at, given);
        continue;
      }
      for (const { name, problem } of stop.kind === "merge" ? stop.merge.open : [])
        if (problem) notes.push(`Git merges ${readable(name)}, but the result would not install: ${problem}`);
      // At every stop, since the command that set them aside may have been killed before it could say so.
      if (operation.stashes?.length)
        notes.push("Your other changes wait in the stash, and come back by themselves at the end or on abort.");
      return { kind: "stopped", script, at, open: await openPaths(workspace.git), notes, warnings };
    }
    // A script of the first release could name a ref twice, and its last word counts.
    const moves = [...new Map(script.refs.map((move) => [move.ref, move])).values()]
      .map(({ ref, from, to }) => ({ ref, from, to: to === undefined ? undefined : runner.commitAt(to) }))
      .filter(({ from, to }) => from !== to);
    // Another program may have moved a ref while the script ran.
    workspace.git.forget();
    await auditMoves(workspace, script, moves);
    const change = { title: script.title, moves, before: operation.before, after: await this.destination(moves) };
    const undoable = await this.undoable(change);
    const isIdle = undoable.moves.length === 0 && change.after.branch === change.before.branch;
    await this.land(change, isIdle ? this.journal.finished : [...this.journal.finished, undoable]);
    for (const { stop, tree } of runner.foreseen) await learnResolution(workspace, handedOver(stop), tree);
    return {
      kind: "done",
      script,
      change,
      builds: runner.builds,
      labels: progress.labels,
      notes: [...notes, ...(script.notes ?? [])],
      warnings: [...(script.warnings ?? []), ...warnings],
    };
  }

  /** Moves the files, then all the refs in one transaction. The journal is written first, so that `abort` can follow. */
  async land(ending: NonNullable<Operation["ending"]>, finished: Change[]): Promise<void> {
    const { workspace, journal, operation, here } = this;
    const { before, after, moves, title } = ending;
    await requireMovable(workspace, moves, after.branch);
    await requireRoom(workspace, here.files, after.files);
    const landing = { ...operation, stop: undefined, halfway: after.files, ending };
    await writeJournal(workspace, { ...journal, operation: landing });
    await this.moveTo(after);
    await moveRefs(workspace.git, moves, title + takingIn(operation.script.refs)).catch((error: unknown) => {
      const advice = "No branch has moved. Put that right and run `metabranch resume`, or run `metabranch abort`.";
      throw error instanceof Failure ? new Failure(error.kind, error.message, advice, { cause: error }) : error;
    });
    if (here.branch !== after.branch || (!after.branch && here.commit !== after.commit))
      await pointHead(workspace.git, after, title, here.branch);
    for (const setting of operation.script.settings ?? []) await writeSetting(workspace.git, setting);
    await writeJournal(workspace, { version: 1, finished });
    await dropStashes(workspace, operation.stashes);
    // After a stop, the submodules may be at any of the commits on the way.
    for (const from of new Set([operation.before.files, here.files, operation.halfway ?? here.files]))
      this.warnings.push(...(await followSubmodules(workspace, { from, to: after.files })));
    if (before.branch !== after.branch)
      await runHook(workspace.git, "post-checkout", [before.commit, after.commit, "1"]);
  }

  private async moveTo(there: Position): Promise<void> {
    const { workspace, here } = this;
    if (this.isAtStop) {
      await takeAsIndex(workspace.git, here.files);
      await forgetGitsMerge(workspace);
      this.isAtStop = false;
    }
    await moveFiles(workspace, here, there);
  }

  private async stopAt(stop: Stop): Promise<{ at: Handed; isResolved: boolean }> {
    const { workspace, journal, operation, here } = this;
    const tree = await workspace.treeOf(stop.onto);
    const there = { commit: stop.onto, index: tree, files: tree };
    const halfway = await filesAt(workspace, stop);
    for (const target of new Set([tree, halfway])) await requireRoom(workspace, here.files, target);
    const at = handedOver(stop);
    const stashes = await this.setAside();
    await writeJournal(workspace, { ...journal, operation: Object.assign(operation, { stop: at, halfway, stashes }) });
    await storeStashes(workspace, stashes);
    await this.moveTo(there);
    await pointHead(workspace.git, there, operation.script.title);
    await followSubmodules(workspace, { from: here.files, to: tree });
    const { shown, isResolved } = await showConflict(workspace, stop, operation.script.trustsRerere === true);
    Object.assign(at, { isShown: true, shown });
    operation.halfway = undefined;
    await writeJournal(workspace, { ...journal, operation });
    return { at, isResolved };
  }

  /** The journal brings them back. The stash is so that they can be seen meanwhile, and found without us. */
  private async setAside(): Promise<ObjectId[]> {
    const { workspace } = this;
    const { before, script, own = [], stashes = [] } = this.operation;
    const all = [...((await isClean(workspace, before)) ? [] : [before]), ...own.map(({ from, to }) => ({ from, to }))];
    const entries = [...stashes];
    for (const changes of all.slice(stashes.length))
      entries.push(await stashEntry(workspace, changes, `set aside until ${script.title} ends`));
    return entries;
  }

  /** Where HEAD ends up, with the uncommitted changes on top. */
  private async destination(moves: Change["moves"]): Promise<Position> {
    const { workspace, operation } = this;
    const { script, before, progress, own = [] } = operation;
    const branch = script.head ?? before.branch;
    const commit = branch
      ? present(moves.find(({ ref }) => ref === branch)?.to ?? (await workspace.commitOf(branch)), branch)
      : before.commit;
    const [tree, old] = [await workspace.treeOf(commit), await workspace.treeOf(before.commit)];
    const files = await carried(workspace, commit, { from: script.baseline ?? old, to: before.files }, tree);
    if (!files && !operation.stop && Object.keys(progress.answers).length === 0)
      throw refused(
        "Your uncommitted changes conflict with the result.",
        "Commit or stash them first. Nothing was changed.",
      );
    if (!files) {
      // The user's resolutions are worth more than a refusal at this point.
      await stash(workspace, before, `uncommitted changes before ${script.title}`);
      this.warnings.push(
        "Your uncommitted changes conflict with the result, and are in the stash. `git stash pop` brings them back.",
      );
    }
    const index = files ? await carriedIndex(workspace, commit, { from: old, to: before.index }, tree) : tree;
    const position = { branch, commit, index, files: files ?? tree, intended: before.intended };
    const edits = own.filter(({ commit, isInAnswer }) => !commit && !isInAnswer);
    return withOwnWork(workspace, position, edits, script.title, this.warnings);
  }

  /** The change as `undo` is to see it. */
  private async undoable(change: Change): Promise<Change> {
    const { undoTo: start, own = [] } = this.operation;
    // The user's work at stops counts as edited afterwards, which `undo` keeps.
    let { files } = change.after;
    const onto = (patch: Patch, tree: ObjectId): Promise<ObjectId | undefined> =>
      carried(this.workspace, change.after.commit, patch, tree);
    for (const { from, to, isInAnswer } of own.toReversed()) {
      // A fix-up of a member's own lines means nothing without that member.
      if (isInAnswer && !(await onto({ from, to }, change.before.files))) continue;
      files = (await onto({ from: to, to: from }, files)) ?? files;
    }
    const after = { ...change.after, files };
    if (!start?.branch) return { ...change, after };
    // The command's own first move, such as the commit that it then routed, is undone with the rest.
    const ref = start.branch;
    const to = change.moves.find((move) => move.ref === ref)?.to ?? change.before.commit;
    const others = change.moves.filter((move) => move.ref !== ref);
    return { ...change, before: start, after, moves: [...others, { ref, from: start.commit, to }] };
  }
}
