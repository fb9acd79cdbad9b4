import { asFailure } from "../failure.ts";
import type { ObjectId } from "../model/ids.ts";
import type { Problem } from "../model/problem.ts";
import type { MetabranchReport, RunOutcome } from "../model/report.ts";
import { emptyStatus, isRefused } from "../model/status.ts";
import { outrunProblem } from "../report/problems.ts";
import type { MetabranchRecord } from "../state/record.ts";
import type { Snapshot } from "../state/snapshot/snapshot.ts";
import type { Transacted } from "../state/transact.ts";

export function reportOf(
  record: MetabranchRecord,
  before: ObjectId | undefined,
  after: ObjectId | undefined,
): MetabranchReport {
  const change =
    before === after ? "unchanged" : before === undefined ? "created" : after === undefined ? "deleted" : "updated";
  return { outcome: record.hold ? outcomeOfHold(record.hold) : change, sha: after, status: record };
}

function outcomeOfHold(hold: Problem): RunOutcome {
  // Nothing is wrong with these two, and nobody has to act on a red run.
  if (hold.reason === "frozen" || hold.reason === "unjudged") return "unchanged";
  return hold.reason === "member-conflict" || isRefused({ hold }) ? "failed" : "held";
}

/** A report of the branch as the last run left it. */
export function reportAsItIs(snapshot: Snapshot, name: string, outcome: RunOutcome, hold: Problem): MetabranchReport {
  return { outcome, sha: snapshot.branch(name), status: { ...(snapshot.record(name) ?? emptyStatus(name)), hold } };
}

/** What has become of one metabranch. It has no `report` if it ceased to exist while the run went on. */
export interface Update {
  snapshot: Snapshot;
  report: MetabranchReport | undefined;
  isPublished?: boolean;
}

/** The same of all. */
export interface Updated {
  snapshot: Snapshot;
  reports: MetabranchReport[];
  /** The metabranches whose record this run has written. */
  published: readonly string[];
}

/** An error fails this metabranch alone. */
export async function updateOf(
  seen: Snapshot,
  name: string,
  updating: Promise<Transacted<Snapshot, MetabranchReport>>,
): Promise<Update> {
  try {
    const { kind, snapshot, value } = await updating;
    // Each of those pushes starts a run of its own, so this is no failure.
    if (kind === "outrun") return { snapshot, report: reportAsItIs(snapshot, name, "unchanged", outrunProblem(name)) };
    return { snapshot, report: value, isPublished: kind === "pushed" };
  } catch (error) {
    const { kind, message, advice } = asFailure(error);
    const problem = { reason: kind === "usage" ? "bad-recipe" : kind, message, advice };
    return { snapshot: seen, report: reportAsItIs(seen, name, "failed", problem) };
  }
}
