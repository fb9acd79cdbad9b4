import { mapConcurrently } from "../../concurrency.ts";
import { type Api, ApiFailure, hasProblem } from "../../github/api.ts";
import { canWrite } from "../../github/people.ts";
import type { Pull } from "../../github/pulls.ts";
import { type Review, standingReviews } from "../../github/reviews.ts";
import { NO_EVIDENCE, type Requirement, type Unmet } from "../../model/requirements.ts";
import { memberForPull } from "../../model/status.ts";
import { webLink } from "../../recipe/preview.ts";
import { type Snapshot, snapshotOf } from "../../state/snapshot/snapshot.ts";
import type { RunContext } from "../options.ts";
import { membersOf, type PinnedRecipe, pinNamed } from "../planning/pinning.ts";
import { commitsToRead, readChecks } from "./checking.ts";

// Checks cost two requests a commit, and reviews one a pull request, of the thousand that a token has in an hour. So what
// a record has as green or approved is asked for again only when something hints that it may have changed.

/** Reads what one metabranch's requirements need, and gives the snapshot with it. */
export async function withEvidence(context: RunContext, seen: Snapshot, name: string): Promise<Snapshot> {
  const { api } = context.server;
  const definition = seen.definitions.get(name);
  if (!api || definition?.kind !== "recipe" || !definition.recipe.require?.length) return seen;
  // Reviews come first, since the checks of a member that is not approved do not matter.
  return withChecks(context, api, await withReviews(context, api, seen, name), name);
}

/** For when another run has got there first, and may have read later than we did. */
export function withoutEvidence(snapshot: Snapshot): Snapshot {
  return snapshot.evidence ? snapshotOf({ ...snapshot, evidence: undefined }) : snapshot;
}

function pinnedIn(
  context: RunContext,
  snapshot: Snapshot,
  name: string,
  requirement: Requirement,
): PinnedRecipe | undefined {
  const pinned = pinNamed(snapshot, name, context.options);
  return pinned && !Array.isArray(pinned) && pinned.recipe.require?.includes(requirement) ? pinned : undefined;
}

export async function withReviews(context: RunContext, api: Api, snapshot: Snapshot, name: string): Promise<Snapshot> {
  const pinned = pinnedIn(context, snapshot, name, "approved");
  if (!pinned) return snapshot;
  const evidence = snapshot.evidence ?? NO_EVIDENCE;
  const wanted = membersOf(pinned).flatMap(({ pr, outcome, admission }): Pull[] => {
    const pull = pr === undefined ? undefined : snapshot.pulls?.get(pr);
    if (pull?.state !== "open" || evidence.reviews.has(pull.number)) return [];
    const isKnown =
      approvedAtOf(pinned, pull.number) === pull.updatedAt && !pinned.isForced && context.options.hint?.pr !== pr;
    const isAsked = admission !== undefined || outcome?.reason === "not-green" || outcome?.reason === "not-approved";
    return isAsked && !isKnown ? [pull] : [];
  });
  const writers = new Map<string, Promise<boolean>>();
  const read = await readEach(context, wanted, async ({ number }) => {
    const reviews = await standingReviews(api, number);
    for (const { by } of reviews) if (!writers.has(by)) writers.set(by, canWrite(api, by));
    const mayWrite = await Promise.all(reviews.map(({ by }) => writers.get(by)));
    return whyNotApproved(reviews.filter((_, index) => mayWrite[index]));
  });
  const reviews = read.map(
    ([{ number, updatedAt }, unmet]) =>
      [number, { at: updatedAt, unmet: unmet === "unread" ? { why: unmet } : unmet }] as const,
  );
  return snapshotOf({ ...snapshot, evidence: { ...evidence, reviews: new Map([...evidence.reviews, ...reviews]) } });
}

function approvedAtOf({ record }: PinnedRecipe, pr: number): number | undefined {
  return memberForPull(record, pr)?.admission?.approvedAt;
}

function whyNotApproved(ofWriters: readonly Review[]): Unmet | undefined {
  const objection = ofWriters.find(({ isApproval }) => !isApproval);
  if (objection) return { why: "changes-requested", name: objection.by, link: webLink(objection.link) };
  return ofWriters.length > 0 ? undefined : { why: "no-approval" };
}

async function withChecks(context: RunContext, api: Api, snapshot: Snapshot, name: string): Promise<Snapshot> {
  const pinned = pinnedIn(context, snapshot, name, "green");
  if (!pinned) return snapshot;
  const evidence = snapshot.evidence ?? NO_EVIDENCE;
  const commits = await commitsToRead(context, api, pinned);
  const read = await readEach(context, commits, (commit) => readChecks(context, api, commit));
  return snapshotOf({ ...snapshot, evidence: { ...evidence, checks: new Map([...evidence.checks, ...read]) } });
}

/** A missing permission or an outage is met once, and warned of. What is left is not asked for. */
async function readEach<Key, Value>(
  { outbox }: RunContext,
  keys: readonly Key[],
  read: (key: Key) => Promise<Value>,
): Promise<(readonly [Key, Value | "unread"])[]> {
  let hasFailed = false;
  return mapConcurrently(keys, async (key): Promise<readonly [Key, Value | "unread"]> => {
    try {
      return [key, hasFailed ? "unread" : await read(key)];
    } catch (error) {
      if (!(error instanceof ApiFailure)) throw error;
      hasFailed ||= !hasProblem(error, "not-found", "invalid");
      outbox.warn({
        reason: "not-read",
        message: `${error.message} Nobody is let in or left out for that.`,
        advice: error.advice,
      });
      return [key, "unread"];
    }
  });
}
