import { nowInSeconds } from "../../git/commit.ts";
import type { Refusal } from "../../git/refusal.ts";
import type { RefUpdate } from "../../git/remote.ts";
import { resolutionsUsedBy } from "../../model/build.ts";
import type { Problem } from "../../model/problem.ts";
import type { MetabranchReport, RunOutcome } from "../../model/report.ts";
import type { Store } from "../../model/resolution.ts";
import { branchRef, describedRef } from "../../recipe/refs.ts";
import { READ_ONLY, refusedBuildProblem, releasedProblem, type Suspects } from "../../report/problems.ts";
import { withUse } from "../../resolutions/store.ts";
import type { RemoteChange } from "../../state/change.ts";
import { buildRef, keptRef, type MetabranchRecord } from "../../state/record.ts";
import type { Server } from "../../state/server.ts";
import type { Snapshot } from "../../state/snapshot/snapshot.ts";
import type { Decision } from "../../state/transact.ts";
import type { Audited } from "../auditing.ts";
import { type Built, held } from "../building/built.ts";
import type { RunContext, RunOptions } from "../options.ts";
import { isSameRequest } from "../planning/inputs.ts";
import { type PinnedRecipe, pinNamed } from "../planning/pinning.ts";
import { reportAsItIs, reportOf } from "../reports.ts";
import { type Round, roundWithout } from "../round.ts";
import { isSameResult, recordOf, releasedRecord } from "./recording.ts";
import { refusalCulprit, workflowStray } from "./refusals.ts";

export type Publication = Decision<Snapshot, RemoteChange, MetabranchReport>;

/** The branch and its record, for one atomic push. `again` begins another round when a member's refusal calls for it. */
export async function publish(
  context: RunContext,
  { built, record }: Audited,
  round: Round,
  again: (round: Round) => Promise<Publication>,
): Promise<Publication> {
  const { server, options } = context;
  const { pinned, tip } = built;
  // What was pushed onto the branch may be a resolution that could not be stored. A record would mark it as dealt with.
  if (context.unlearned && pinned.tip && pinned.tip !== pinned.record?.seen) {
    const status = recordOf(held(built, context.unlearned));
    return { snapshot: round.snapshot, value: { outcome: "failed", sha: pinned.tip, status, isUnrecorded: true } };
  }
  if (pinned.record && tip === pinned.tip && isSameResult(pinned.record, record))
    return { snapshot: round.snapshot, value: reportOf(pinned.record, tip, tip) };

  // Building takes time, and a build of inputs that have moved meanwhile would only redeploy the branch in vain.
  const snapshot =
    server.writes && round.mayYield && !round.refused ? await server.read(round.snapshot) : round.snapshot;
  if (snapshot !== round.snapshot && !stillAsks(snapshot, round.asked, options)) return { snapshot, isOutdated: true };

  const ifRefused = async (refusal: Refusal): Promise<Publication> => {
    const refused = round.refused ?? built;
    const culprit = await refusalCulprit(await server.deep(), pinned.base.sha, built.build, refusal);
    if (culprit) return again(roundWithout({ ...round, snapshot, refused }, culprit, built));

    // The base may have changed a workflow since it was read.
    const now = refusal.kind === "workflow-file" && round.mayYield ? await server.read(snapshot) : snapshot;
    if (now !== snapshot && !stillAsks(now, round.asked, options)) return { snapshot: now, isOutdated: true };
    // Leaving members out did not help, so they were not the cause.
    return holdRefused(context, now, refused, refusal);
  };
  const change = {
    step: `${record.name}: pushing`,
    record,
    updates: branchUpdates(snapshot, built),
    store: storeAfterUse(snapshot, record),
  };
  return { snapshot, change, value: reportOf(record, pinned.tip, tip), ifRefused };
}

/** Leaves the branch as it is, and puts the refusal in the record, from which the members are told of it. */
async function holdRefused(
  { server, options }: RunContext,
  snapshot: Snapshot,
  built: Built,
  refusal: Refusal,
): Promise<Publication> {
  const { recipe, committer } = built.pinned;
  const stray = refusal.kind.startsWith("workflow")
    ? await workflowStray(await server.deep(), built.carried.strays)
    : undefined;
  const [outcome, hold] = refusedAs(server, recipe.name, refusal, { signsAs: options.signer && committer, stray });
  // The server would refuse the build under any other ref as well.
  const stopped = { ...held(built, hold), toResolveOn: snapshot.refs.ids.get(buildRef(recipe.name)) };
  const [old, record] = [built.pinned.record, recordOf(stopped)];
  const value = { outcome, sha: stopped.tip, status: record, isOldNews: old?.hold?.reason === hold.reason };
  if (server.isReadOnly || (old && isSameResult(old, record))) return { snapshot, value };
  const change = { record, updates: branchUpdates(snapshot, stopped) };
  return { snapshot, change, value, ifRefused: () => ({ value: { ...value, isUnrecorded: true } }) };
}

/** Lets go of a metabranch whose entry was removed. Its branch stays. */
export async function release(server: Server, snapshot: Snapshot, old: MetabranchRecord): Promise<Publication> {
  const { name } = old;
  const [record, stored] = [releasedRecord(old), snapshot.storedFor(name)];
  const marker = snapshot.refs.ids.get(describedRef(name));
  const updates = marker ? [{ ref: describedRef(name), from: marker, to: undefined }] : [];
  if (stored) await server.remote.fetchHistory(await server.deep(), [stored.id]);
  return {
    snapshot,
    change: { step: `${name}: releasing`, record, updates },
    value: { outcome: "unchanged", sha: snapshot.branch(name), status: { ...record, hold: releasedProblem(name) } },
    ifRefused: (refusal) => ({ value: reportAsItIs(snapshot, name, ...refusedAs(server, name, refusal)) }),
  };
}

function stillAsks(snapshot: Snapshot, asked: PinnedRecipe, options: RunOptions): boolean {
  const now = pinNamed(snapshot, asked.recipe.name, options);
  return now !== undefined && !Array.isArray(now) && isSameRequest(asked, now);
}

function branchUpdates({ refs: { ids } }: Snapshot, { pinned, tip, keep, toResolveOn }: Built): RefUpdate[] {
  const { name } = pinned.recipe;
  return [
    { ref: branchRef(name), from: pinned.tip, to: tip },
    { ref: buildRef(name), from: ids.get(buildRef(name)), to: toResolveOn },
    ...(keep && !ids.has(keptRef(name, keep)) ? [{ ref: keptRef(name, keep), from: undefined, to: keep }] : []),
  ].filter(({ from, to }) => from ?? to);
}

/** The store with this build's uses noted, when that is due. */
function storeAfterUse(snapshot: Snapshot, record: MetabranchRecord): Store | undefined {
  // What the last build used counts too: it was in use until now.
  const used = [record, snapshot.record(record.name)].flatMap((each) => resolutionsUsedBy(each?.build));
  const store = withUse(snapshot.store, new Set(used), nowInSeconds());
  return store === snapshot.store ? undefined : store;
}

function refusedAs(server: Server, name: string, refusal: Refusal, suspects?: Suspects): [RunOutcome, Problem] {
  return server.isReadOnly ? ["unchanged", READ_ONLY] : ["failed", refusedBuildProblem(name, refusal, suspects)];
}
