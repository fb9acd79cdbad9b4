import { asFailure } from "../failure.ts";
import type { Refusal } from "../git/refusal.ts";
import type { RefUpdate } from "../git/remote.ts";
import type { Build } from "../model/build.ts";
import type { ObjectId } from "../model/ids.ts";
import { excludedFor, type Outcome } from "../model/outcome.ts";
import type { Problem } from "../model/problem.ts";
import type { MetabranchReport, RunOutcome } from "../model/report.ts";
import { emptyStatus } from "../model/status.ts";
import { describedRef } from "../recipe/refs.ts";
import { type Assembly, held } from "./assemble.ts";
import { audit, auditProblem } from "./auditing.ts";
import type { Connection } from "./connection.ts";
import { gather } from "./gather.ts";
import { outcomeOfHold } from "./holds.ts";
import { assembleJudged, type Judged } from "./judging.ts";
import { storeAfterUse, updateMemory } from "./memory.ts";
import { faultProblem, obstacleTo, outrunProblem, READ_ONLY, releasedProblem } from "./problems.ts";
import type { Publisher } from "./publisher.ts";
import { branchRef } from "./reading/live.ts";
import { buildRef, keptRef, type MetabranchRecord } from "./record.ts";
import { isSameResult, recordOf, releasedRecord } from "./recording.ts";
import { refusalCulprit, refusalProblem } from "./refusals.ts";
import { isIdle, isSameTask, type Task, taskFor } from "./task.ts";

const MOST_TRIES = 6;
/** From this try on, a build goes out although its inputs have moved again. Its lease still keeps it from undoing a newer one. */
const INSISTING_TRY = 4;

type Try = MetabranchReport | "again" | "gone";

/** Brings metabranches in line with the snapshot. */
export class Reconciler {
  private readonly connection: Connection;
  private readonly publisher: Publisher;
  /** The refs that the store has been updated from. */
  private taughtBy: unknown;

  constructor(connection: Connection, publisher: Publisher) {
    this.connection = connection;
    this.publisher = publisher;
  }

  /** `undefined` when the metabranch ceased to exist while the run went on. */
  async reconcile(name: string): Promise<MetabranchReport | undefined> {
    try {
      for (let attempt = 1; attempt <= MOST_TRIES; attempt++) {
        const result = await this.attempt(name, attempt);
        if (result !== "again") return result === "gone" ? undefined : result;
      }
      // Each of those pushes starts a run of its own, so this is no failure.
      return this.asItIs(name, "unchanged", outrunProblem(name));
    } catch (error) {
      const { kind, message, advice } = asFailure(error);
      return this.asItIs(name, "failed", { reason: kind === "usage" ? "bad-recipe" : kind, message, advice });
    }
  }

  private async attempt(name: string, attempt: number): Promise<Try> {
    const { connection, publisher } = this;
    if (this.taughtBy !== publisher.snapshot.live.refs) await updateMemory(connection, publisher);
    this.taughtBy = publisher.snapshot.live.refs;
    const entry = publisher.snapshot.catalogue.entry(name);
    if (!entry) return "gone";
    if (entry.kind === "faulty") return this.asItIs(name, "failed", faultProblem(entry.faults));
    if (entry.kind === "removed") return this.release(entry.record);
    const task = taskFor(entry.recipe, publisher.snapshot, connection.options);
    if ("problem" in task) return this.asItIs(name, "failed", faultProblem([task]));
    const obstacle = obstacleTo(task, connection.options);
    if (obstacle) return this.asItIs(name, "failed", obstacle);
    if (task.record && isIdle(task)) return reportOf(task.record, task.tip, task.tip);
    return this.rebuild(task, attempt < INSISTING_TRY);
  }

  private async rebuild(asked: Task, recheck: boolean): Promise<Try> {
    const { connection, publisher } = this;
    const task = await gather(connection, asked);
    const leftOut = new Map<string, Outcome>();
    let first: MetabranchRecord | undefined;
    for (let earlier: Build | undefined; ; ) {
      const { assembly, record } = await this.assembleAudited(task, leftOut, earlier);
      earlier = assembly.build;
      if (task.record && assembly.tip === task.tip && isSameResult(task.record, record))
        return reportOf(task.record, task.tip, task.tip);
      if (publisher.writes() && recheck && !first && !(await this.stillHolds(asked))) return "again";
      first ??= record;
      const publication = {
        record,
        updates: this.branchUpdates(assembly),
        store: storeAfterUse(publisher.snapshot.live, record),
      };
      const refusal = await publisher.publish(publication, `${record.name}: pushing`);
      if (refusal === undefined) return reportOf(record, task.tip, assembly.tip);
      if (refusal === "raced") return "again";

      const culprit = await refusalCulprit(await connection.deep(), task.base.sha, assembly.build, refusal);
      if (!culprit) {
        // The base may have changed a workflow since it was read.
        if (refusal.kind === "workflow-file" && recheck && !(await this.stillHolds(asked))) return "again";
        // Leaving members out did not help, so they were not the cause.
        return this.refused({ ...first, onBranch: assembly.ownership.onBranch }, refusal);
      }
      leftOut.set(culprit.key, culprit.outcome);
    }
  }

  /** Leaves out each member that the audit objects to, and holds the branch for whatever else it finds. */
  private async assembleAudited(
    task: Task,
    refused: ReadonlyMap<string, Outcome>,
    earlier: Build | undefined,
  ): Promise<{ assembly: Judged; record: MetabranchRecord }> {
    const { connection } = this;
    const assembly = await assembleJudged(connection, task, refused, earlier);
    const record = recordOf(assembly);
    const findings = await audit(await connection.deep(), assembly, record);
    const [first] = findings;
    if (!first) return { assembly, record };
    if (first.key !== undefined && !refused.has(first.key))
      return this.assembleAudited(
        task,
        new Map([...refused, [first.key, excludedFor("audit", first.what)]]),
        assembly.build,
      );
    const stopped = { ...assembly, ...held(assembly, auditProblem(record.name, first)) };
    return { assembly: stopped, record: recordOf(stopped) };
  }

  private async release(old: MetabranchRecord): Promise<Try> {
    const { live } = this.publisher.snapshot;
    const [record, stored] = [releasedRecord(old), live.storedFor(old.name)];
    const marker = live.refs.ids.get(describedRef(old.name));
    const updates = marker ? [{ ref: describedRef(old.name), from: marker, to: undefined }] : [];
    if (stored) await this.connection.remote.fetchHistory(await this.connection.deep(), [stored.id]);
    const refusal = await this.publisher.publish({ record, updates }, `${old.name}: releasing`);
    if (refusal === "raced") return "again";
    return refusal ? this.refused(old, refusal) : this.asItIs(old.name, "unchanged", releasedProblem(old.name));
  }

  private branchUpdates({ task, tip, keep, toResolveOn }: Assembly): RefUpdate[] {
    const { name } = task.recipe;
    const { ids } = this.publisher.snapshot.live.refs;
    return [
      { ref: branchRef(name), from: task.tip, to: tip },
      { ref: buildRef(name), from: ids.get(buildRef(name)), to: toResolveOn },
      ...(keep && !ids.has(keptRef(name, keep)) ? [{ ref: keptRef(name, keep), from: undefined, to: keep }] : []),
    ].filter(({ from, to }) => from ?? to);
  }

  private refused(status: MetabranchRecord, refusal: Refusal): MetabranchReport {
    const { readOnly, snapshot } = this.publisher;
    const hold = readOnly ? READ_ONLY : refusalProblem(`"${status.name}"`, refusal);
    return {
      outcome: readOnly ? "unchanged" : "failed",
      sha: snapshot.live.branch(status.name),
      status: { ...status, hold },
    };
  }

  /** Reads everything again, and tells whether the task is still the same. */
  private async stillHolds(task: Task): Promise<boolean> {
    await this.publisher.refresh();
    const { snapshot } = this.publisher;
    const entry = snapshot.catalogue.entry(task.recipe.name);
    const now = entry?.kind === "recipe" ? taskFor(entry.recipe, snapshot, this.connection.options) : undefined;
    return now !== undefined && !("problem" in now) && isSameTask(task, now);
  }

  /** A report of the branch as the last run left it. */
  private asItIs(name: string, outcome: RunOutcome, hold: Problem): MetabranchReport {
    const { live } = this.publisher.snapshot;
    return { outcome, sha: live.branch(name), status: { ...(live.record(name) ?? emptyStatus(name)), hold } };
  }
}

export function reportOf(
  record: MetabranchRecord,
  before: ObjectId | undefined,
  after: ObjectId | undefined,
): MetabranchReport {
  const change =
    before === after ? "unchanged" : before === undefined ? "created" : after === undefined ? "deleted" : "updated";
  return { outcome: record.hold ? outcomeOfHold(record.hold) : change, sha: after, status: record };
}
