import { type Api, hasProblem } from "../../github/api.ts";
import { checksOf, withWorkflows } from "../../github/checks.ts";
import type { Check } from "../../model/requirements.ts";
import { ambiguousJob } from "../../report/problems.ts";
import { coveredRecords } from "../../state/snapshot/snapshot.ts";
import type { RunContext } from "../options.ts";
import { membersOf, type PinnedRecipe } from "../planning/pinning.ts";
import { commitToCheck } from "./admitting.ts";
import { mayBeOurs, mayBeRed, othersChecks, repeatedJobs } from "./green.ts";
import { lookOverChecks } from "./looking-over.ts";

/**
 * The commits whose checks this run has to read: those that wait, and those that were green and may be so no longer.
 * The event of a failed re-run is often dropped from the queue, so one request looks over all that are in.
 */
export async function commitsToRead(context: RunContext, api: Api, pinned: PinnedRecipe): Promise<string[]> {
  const { hint, ownJob } = context.options;
  const { recipe, record, snapshot, isForced } = pinned;
  const members = membersOf(pinned);
  const waiting = members
    .filter(({ outcome, admission }) => outcome?.reason === "not-green" || admission?.newer)
    .map(commitToCheck);
  const admitted = members.filter(({ admission }) => admission);
  const kept = recipe.onConflict === "previous" ? (record?.onBranch ?? []) : [];
  // A pinned member's checks go by the pin as it is written. Any other's commit is what is merged, even behind a newer one.
  const inside = [
    ...admitted.flatMap(({ at, sha }) => (sha ? { name: at ?? sha, sha } : [])),
    ...kept
      .filter(({ key, sha }) => admitted.some((member) => member.key === key && member.sha !== sha))
      .map(({ sha }) => ({ name: sha, sha })),
  ].filter(({ name }) => !waiting.includes(name) && !snapshot.evidence?.checks.has(name));

  const isAsked = (sha: string): boolean => isForced || sha === hint?.sha;
  const rollups = await lookOverChecks(context, api, {
    now: inside.flatMap(({ sha }) => (isAsked(sha) ? [] : sha)),
    later: coveredRecords(snapshot)
      .filter(({ name }) => name !== recipe.name)
      .flatMap((other) => other.members)
      .flatMap(({ sha, admission }) => (sha && admission?.greenFor !== undefined ? sha : [])),
  });
  // Where there is no rollup, one commit is read in its place: the one whose checks are likeliest to be still coming.
  const latest = record?.members
    .filter(({ admission }) => admission)
    .sort((a, b) => (b.movedAt ?? 0) - (a.movedAt ?? 0))[0];
  const isInDoubt = (sha: string): boolean => {
    const rollup = rollups.get(sha);
    if (!rollup) return sha === latest?.sha;
    return rollup.mayHideFailure || mayBeRed(othersChecks(rollup.checks, ownJob), recipe.checks);
  };
  const doubtful = inside.filter(({ sha }) => isAsked(sha) || isInDoubt(sha)).map(({ name }) => name);
  return [...new Set([...waiting, ...doubtful])].filter((commit) => !snapshot.evidence?.checks.has(commit));
}

/** A commit's checks, without our own. */
export async function readChecks(
  { options: { ownJob }, outbox }: RunContext,
  api: Api,
  commit: string,
): Promise<Check[]> {
  const all = await checksOf(api, commit);
  if (ownJob && all.some((check) => mayBeOurs(check, ownJob))) outbox.warn(ambiguousJob(ownJob.name));
  const checks = othersChecks(all, ownJob);
  const repeated = repeatedJobs(checks);
  const sha = repeated[0]?.commit;
  try {
    return sha ? await withWorkflows(api, sha, checks) : checks;
  } catch (error) {
    if (!hasProblem(error, "forbidden")) throw error;
    if (repeated.some(({ state }) => state === "failed")) {
      const message = `${error.message} So a job that has failed still counts, although one of its name has run since.`;
      outbox.warn({ reason: "not-read", message, advice: error.advice });
    }
    return checks;
  }
}
