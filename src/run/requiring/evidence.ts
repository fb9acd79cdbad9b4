import { mapConcurrently } from "../../concurrency.ts";
import { type Api, ApiFailure, hasProblem } from "../../github/api.ts";
import { canWrite } from "../../github/people.ts";
import type { Pull } from "../../github/pulls.ts";
import { type Review, standingReviews } from "../../github/reviews.ts";
import { NO_EVIDENCE, type Requirement, type Unmet } from "../../model/requirements.ts";
import { memberForPull } from "../../model/status.ts";
import { webLink } from "../../recipe/preview.ts";
import { coveredRecords, type Snapshot, snapshotOf } from "../../state/snapshot/snapshot.ts";
import type { RunContext } from "../options.ts";
import { membersOf, type PinnedRecipe, pinNamed } from "../planning/pinning.ts";
import { commitsToRead, readChecks } from "./checking.ts";
import { lookOverReviews } from "./looking-over.ts";

// Checks cost two requests a commit, and reviews one a pull request, of the thousand that a token has in an hour. So what
// a record has as green or approved is asked for again only when something hints that it may have changed.

/** Reads what one metabranch's requirements need, and gives the snapshot with it. */
export async function withEvidence(context: RunContext, seen: Snapshot, name: string): Promise<Snapshot> {
  const { api } = context.server;
  const definition = seen.definitions.get(name);
  if (!api || definition?.kind !== "recipe" || !definition.recipe.require?.length) return seen;
  // Reviews come first, since the checks of a member that is not approved do not matter.
  const pinned = pinnedIn(context, seen, name, "approved");
  const doubtful = pinned ? await withoutStillApproved(context, api, pinned, pullsToRead(context, pinned)) : [];
  return withChecks(context, api, await withReviewsOf(context, api, seen, doubtful), name);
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

/** Reads the reviews of each member that is not approved, or has changed since it was. */
export function withReviews(context: RunContext, api: Api, snapshot: Snapshot, name: string): Promise<Snapshot> {
  const pinned = pinnedIn(context, snapshot, name, "approved");
  return withReviewsOf(context, api, snapshot, pinned ? pullsToRead(context, pinned) : []);
}

function pullsToRead(context: RunContext, pinned: PinnedRecipe): Pull[] {
  const { pulls, evidence } = pinned.snapshot;
  return membersOf(pinned).flatMap(({ pr, outcome, admission }): Pull[] => {
    const pull = pr === undefined ? undefined : pulls?.get(pr);
    if (pull?.state !== "open" || evidence?.reviews.has(pull.number)) return [];
    const isKnown = standingApproval(context, pinned, pull) === pull.updatedAt;
    const isAsked = admission !== undefined || outcome?.reason === "not-green" || outcome?.reason === "not-approved";
    return isAsked && !isKnown ? [pull] : [];
  });
}

/** Any comment dates a pull request anew. A run with nothing to do notes no date, so each would read its reviews again. */
async function withoutStillApproved(
  context: RunContext,
  api: Api,
  pinned: PinnedRecipe,
  wanted: readonly Pull[],
): Promise<Pull[]> {
  const { snapshot, recipe } = pinned;
  const now = wanted
    .filter((pull) => standingApproval(context, pinned, pull) !== undefined)
    .map(({ number }) => number);
  const later = coveredRecords(snapshot)
    .filter(({ name }) => name !== recipe.name)
    .flatMap(({ members }) => members)
    .flatMap(({ pr, admission: { approvedAt } = {} }) => {
      const pull = pr === undefined ? undefined : snapshot.pulls?.get(pr);
      return pull && approvedAt !== undefined && approvedAt !== pull.updatedAt ? pull.number : [];
    });
  const seen = await lookOverReviews(context, api, { now, later });
  return wanted.filter(({ number }) => !now.includes(number) || whyNotApproved(seen.get(number) ?? []));
}

async function withReviewsOf(
  context: RunContext,
  api: Api,
  snapshot: Snapshot,
  wanted: readonly Pull[],
): Promise<Snapshot> {
  if (wanted.length === 0) return snapshot;
  const evidence = snapshot.evidence ?? NO_EVIDENCE;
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

/** The date that the record has for its approval, unless a rebuild or the event asks for a new reading. */
function standingApproval({ options }: RunContext, pinned: PinnedRecipe, { number }: Pull): number | undefined {
  if (pinned.isForced || options.hint?.pr === number) return undefined;
  return memberForPull(pinned.record, number)?.admission?.approvedAt;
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
