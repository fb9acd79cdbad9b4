import type { Outcome } from "../build/outcome.ts";
import { asFailure } from "../failure.ts";
import type { ObjectId } from "../git/ids.ts";
import type { Refusal } from "../git/refusal.ts";
import type { RefUpdate } from "../git/remote.ts";
import { describeFault, type Fault, type Recipe } from "../recipe/recipe.ts";
import { emptyStanding, type MetabranchReport, type Problem, type RunOutcome } from "../report/standing.ts";
import { type Assembly, assemble } from "./assemble.ts";
import type { Connection } from "./connection.ts";
import { gather } from "./gather.ts";
import { outcomeOfHold } from "./holds.ts";
import { branchRef } from "./live.ts";
import { keptRef, type MetabranchRecord, RECORD_VERSION, recordRef, writeRecord } from "./record.ts";
import { isSameResult, recordOf, releasedRecord } from "./recording.ts";
import { refusalProblem, workflowCulprit } from "./refusals.ts";
import { readSnapshot, type Snapshot } from "./snapshot.ts";
import { isIdle, isSameTask, needsGitHub, type Task, taskFor } from "./task.ts";

const MOST_TRIES = 6;
/** From this try on, a build goes out although its inputs have moved again. Its lease still keeps it from undoing a newer one. */
const INSISTING_TRY = 4;

type Try = MetabranchReport | "again" | "gone";

/** Brings metabranches in line with a snapshot, which it keeps current as it goes. */
export class Reconciler {
  snapshot: Snapshot;
  /** The token turned out unable to push. */
  readOnly = false;
  private readonly connection: Connection;

  constructor(connection: Connection, snapshot: Snapshot) {
    this.connection = connection;
    this.snapshot = snapshot;
  }

  /** `undefined` when the metabranch ceased to exist while the run went on. */
  async reconcile(name: string): Promise<MetabranchReport | undefined> {
    try {
      for (let attempt = 1; attempt <= MOST_TRIES; attempt++) {
        const result = await this.attempt(name, attempt);
        if (result !== "again") return result === "gone" ? undefined : result;
      }
      // Each of those pushes starts a run of its own, so this is no failure.
      const advice = "The next run catches up.";
      return this.asItIs(name, "unchanged", { reason: "outrun", message: `Others kept pushing to "${name}".`, advice });
    } catch (error) {
      const { kind, message, advice } = asFailure(error);
      return this.asItIs(name, "failed", { reason: kind === "usage" ? "bad-recipe" : kind, message, advice });
    }
  }

  private async attempt(name: string, attempt: number): Promise<Try> {
    const { options } = this.connection;
    const entry = this.snapshot.catalogue.entry(name);
    if (!entry) return "gone";
    if (entry.kind === "faulty") return this.asItIs(name, "failed", faultProblem(entry.faults));
    if (entry.kind === "removed") return this.release(entry.record);
    const task = taskFor(entry.recipe, this.snapshot, options);
    if ("problem" in task) return this.asItIs(name, "failed", faultProblem([task]));
    const obstacle = this.obstacle(task);
    if (obstacle) return this.asItIs(name, "failed", obstacle);
    if (task.record && isIdle(task)) return reportOf(task.record, task.tip, task.tip);
    return this.rebuild(task, attempt);
  }

  private obstacle(task: Task): Problem | undefined {
    const { options } = this.connection;
    const { name } = task.recipe;
    if (task.stored?.state === "newer") {
      const message = `The record of "${name}" comes from a newer release: it is in version ${task.stored.version}, and this one reads version ${RECORD_VERSION}.`;
      return { reason: "newer-record", message, advice: "Upgrade metabranch. Nothing was changed." };
    }
    if (options.dryRun || !needsGitHub(task, options)) return undefined;
    return {
      reason: "needs-github",
      message: `"${name}" takes members from pull requests, which cannot be read here, so a push could drop some.`,
      advice:
        "Use a remote on GitHub, and set GITHUB_TOKEN or run `gh auth login`. For listed branches only, set `label: []`.",
    };
  }

  private async rebuild(asked: Task, attempt: number): Promise<Try> {
    const { connection } = this;
    const task = await gather(connection, asked);
    const leftOut = new Map<string, Outcome>();
    for (let assembly = await assemble(connection, task, leftOut); ; ) {
      const record = recordOf(assembly);
      const report = reportOf(record, task.tip, assembly.tip);
      if (task.record && isSameResult(task.record, record)) return reportOf(task.record, task.tip, task.tip);
      if (this.writes() && attempt < INSISTING_TRY && leftOut.size === 0 && !(await this.stillHolds(asked)))
        return "again";
      const refusal = await this.publish(record, this.branchUpdates(assembly), task);
      if (refusal === undefined) return report;
      if (refusal === "raced") return "again";

      const repository = await connection.deep();
      const path = refusal.kind === "workflow-file" ? refusal.path : undefined;
      const culprit = path && (await workflowCulprit(repository, task.base.sha, assembly.build, path));
      if (!culprit) {
        // The base may have changed a workflow since it was read.
        if (path && attempt < INSISTING_TRY && !(await this.stillHolds(asked))) return "again";
        return this.refused(record, assembly, refusal);
      }
      leftOut.set(culprit, { state: "excluded", reason: "workflow-file", detail: path });
      assembly = await assemble(connection, task, leftOut, assembly.build);
    }
  }

  private async release(old: MetabranchRecord): Promise<Try> {
    const { live } = this.snapshot;
    const [record, stored, tip] = [releasedRecord(old), live.storedFor(old.name), live.branch(old.name)];
    if (stored) await this.connection.remote.fetchCommits(await this.connection.deep(), [stored.id]);
    const refusal = await this.publish(record, [], { stored });
    if (refusal === "raced") return "again";
    if (refusal) return this.refused(old, undefined, refusal);
    const message = `"${old.name}" is no longer in the file, so its branch was left as it is.`;
    const hold = { reason: "released", message, advice: "Delete the branch when nobody needs it." };
    return { outcome: "unchanged", sha: tip, standing: { ...record, hold } };
  }

  private branchUpdates({ task, tip, keep }: Assembly): RefUpdate[] {
    const { name } = task.recipe;
    const isKept = (id: ObjectId): boolean => task.snapshot.live.refs.ids.has(keptRef(name, id));
    return [
      ...(tip || task.tip ? [{ ref: branchRef(name), from: task.tip, to: tip }] : []),
      ...(keep && !isKept(keep) ? [{ ref: keptRef(name, keep), from: undefined, to: keep }] : []),
    ];
  }

  /** Pushes a record together with other updates. A dry run does the same to the snapshot alone. */
  private async publish(
    record: MetabranchRecord,
    others: readonly RefUpdate[],
    { stored }: Pick<Task, "stored">,
  ): Promise<Refusal | "raced" | undefined> {
    const { connection } = this;
    const repository = await connection.deep();
    const absent = new Set(await repository.lacks(record.tips));
    const id = await writeRecord(
      repository.objects,
      record,
      record.tips.filter((tip) => !absent.has(tip)),
    );
    const updates = [...others, { ref: recordRef(record.name), from: stored?.id, to: id }];
    if (this.readOnly) return { kind: "denied", text: "" };
    if (this.writes()) {
      connection.options.progress.step(`${record.name}: pushing`);
      const outcome = await connection.remote.push(repository, updates);
      if (outcome.kind === "raced") this.snapshot = await readSnapshot(connection, this.snapshot);
      if (outcome.kind !== "pushed") return outcome.kind === "raced" ? "raced" : outcome;
    }
    this.snapshot = { ...this.snapshot, live: this.snapshot.live.after(updates, [record]) };
    return undefined;
  }

  private refused(record: MetabranchRecord, assembly: Assembly | undefined, refusal: Refusal): MetabranchReport {
    this.readOnly ||= refusal.kind === "denied" && this.connection.options.whenReadOnly === "carry-on";
    const standing = { ...record, onBranch: assembly?.ownership.onBranch ?? record.onBranch };
    const sha = this.snapshot.live.branch(record.name);
    if (this.readOnly) return { outcome: "unchanged", sha, standing: { ...standing, hold: READ_ONLY } };
    return { outcome: "failed", sha, standing: { ...standing, hold: refusalProblem(record.name, refusal) } };
  }

  private writes(): boolean {
    return !this.connection.options.dryRun && !this.readOnly;
  }

  /** Reads everything again, and tells whether the task is still the same. */
  private async stillHolds(task: Task): Promise<boolean> {
    this.snapshot = await readSnapshot(this.connection, this.snapshot);
    const entry = this.snapshot.catalogue.entry(task.recipe.name);
    const recipe: Recipe | undefined = entry?.kind === "recipe" ? entry.recipe : undefined;
    const now = recipe && taskFor(recipe, this.snapshot, this.connection.options);
    return now !== undefined && !("problem" in now) && isSameTask(task, now);
  }

  /** A report of the branch as the last run left it. */
  private asItIs(name: string, outcome: RunOutcome, hold: Problem): MetabranchReport {
    const { live } = this.snapshot;
    return { outcome, sha: live.branch(name), standing: { ...(live.record(name) ?? emptyStanding(name)), hold } };
  }
}

export const READ_ONLY: Problem = {
  reason: "read-only",
  message: "This run's token is read-only, so nothing was pushed or posted.",
  advice:
    "That is normal for a pull request from a fork, and the next run that can write catches up. Otherwise, give the workflow `contents: write`.",
};

function reportOf(
  record: MetabranchRecord,
  before: ObjectId | undefined,
  after: ObjectId | undefined,
): MetabranchReport {
  const change =
    before === after ? "unchanged" : before === undefined ? "created" : after === undefined ? "deleted" : "updated";
  return { outcome: record.hold ? outcomeOfHold(record.hold) : change, sha: after, standing: record };
}

export function faultProblem(faults: readonly Fault[]): Problem {
  const shown = faults.slice(0, 20);
  const earlier = shown.slice(0, -1).map((fault) => `${describeFault(fault)} ${fault.fix}\n`);
  const last = shown.at(-1);
  return {
    reason: "bad-recipe",
    message: earlier.join("") + (last ? describeFault(last) : ""),
    advice: last?.fix ?? "",
  };
}
