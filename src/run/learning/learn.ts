import { Failure, refused } from "../../failure.ts";
import { nowInSeconds } from "../../git/commit.ts";
import type { RemoteRefs } from "../../git/listing.ts";
import type { Refusal } from "../../git/refusal.ts";
import { commitThread } from "../../github/comments.ts";
import type { Outbox } from "../../github/outbox.ts";
import { StickyComments } from "../../github/sticky.ts";
import { resolutionsUsedBy } from "../../model/build.ts";
import { type ObjectId, shortId } from "../../model/ids.ts";
import { STORE_VERSION } from "../../model/resolution.ts";
import { RESOLVE_PREFIX } from "../../recipe/refs.ts";
import {
  markersLeftComment,
  NOT_LEARNED_MARKER,
  refusedResolutionComment,
  unusedCommitComment,
} from "../../report/how-to-resolve.ts";
import { series } from "../../report/markdown.ts";
import { refusalProblem } from "../../report/problems.ts";
import { DAMAGED_STORE } from "../../report/resolutions.ts";
import { pruned } from "../../resolutions/store.ts";
import type { RemoteChange } from "../../state/change.ts";
import type { Snapshot } from "../../state/snapshot/snapshot.ts";
import { type Decision, transact } from "../../state/transact.ts";
import { UPGRADE } from "../../state/versioned.ts";
import type { RunContext } from "../options.ts";
import type { LearnedFromPushes } from "./learner.ts";
import { learnFromPushes } from "./sources.ts";

/** Refs that have been learned from. Every metabranch of a run asks, and the same refs hold nothing new. */
const learnedFrom = new WeakSet<RemoteRefs>();

/** Brings the shared store up to date before anything is built from it: learns from hand merges, prunes what is unused. */
export async function learn(context: RunContext, seen: Snapshot): Promise<Snapshot> {
  const { server } = context;
  if (server.isReadOnly || context.unlearned || learnedFrom.has(seen.refs)) return seen;
  let pushed: ObjectId[] = [];
  const done = await transact(server, seen, async (snapshot): Promise<Decision<Snapshot, RemoteChange, Refusal>> => {
    requireReadableStore(context.outbox, snapshot);
    const found = await learnFromPushes(context, snapshot);
    const { keeps, removals } = found;
    pushed = keeps.flatMap(({ to }) => to ?? []);
    const inUse = new Set(snapshot.records().flatMap(({ build }) => resolutionsUsedBy(build)));
    const store = pruned(found.store, inUse, nowInSeconds());
    const isNews = store !== snapshot.store || keeps.length > 0;
    // Before the push, after which nothing would remind a later run.
    if (isNews) await tellAuthors(context, found);
    const change = isNews ? { step: "Sharing resolutions", store, updates: keeps } : undefined;
    if (removals.length === 0) return { change };
    // A rule may forbid deleting branches, which is no reason to stop.
    return {
      change: { step: "Removing throw-away branches", ...change, updates: [...keeps, ...removals] },
      ifRefused: (refusal) => ({ change, value: refusal }),
    };
  });
  if (done.value && !server.denial)
    context.outbox.warn(refusalProblem(`the deletion of branches under ${RESOLVE_PREFIX}`, done.value));
  if (done.kind === "refused" && !server.isReadOnly) {
    context.unlearned = refusalProblem("the resolutions", done.refusal);
    for (const sha of pushed) await commentOn(context, sha, refusedResolutionComment(context.unlearned));
  }
  if (done.kind === "outrun") throw new Failure("unavailable", "Others kept changing the resolutions.", "Run again.");
  learnedFrom.add(done.snapshot.refs);
  return done.snapshot;
}

function requireReadableStore(outbox: Outbox, { storedResolutions: stored }: Snapshot): void {
  if (stored?.state === "newer") {
    const message = `The resolutions come from a newer release: they are in version ${stored.version}, and this one reads version ${STORE_VERSION}.`;
    throw refused(message, UPGRADE);
  }
  if (stored?.state === "damaged") outbox.warn(DAMAGED_STORE);
}

async function commentOn({ server, outbox }: RunContext, sha: ObjectId, body: string): Promise<void> {
  const { api } = server;
  if (!api || !server.writes) return;
  const wanted = { marker: NOT_LEARNED_MARKER, body, id: undefined, mayCreate: true };
  await outbox.send("commit comments", () => new StickyComments(api).putAlone(commitThread(api, sha), wanted));
}

/** Tells people of what they pushed in vain. */
async function tellAuthors(context: RunContext, { refused, unused }: LearnedFromPushes): Promise<void> {
  const { outbox } = context;
  for (const { commit, count, ref } of unused) {
    outbox.warn({
      reason: "not-learned",
      message: `${shortId(commit)} came with a branch under ${RESOLVE_PREFIX}, but resolves nothing and is on no member's branch.`,
      advice: `It is kept as ${ref}. Push it to a pull request.`,
    });
    await commentOn(context, commit, unusedCommitComment(count, ref));
  }
  for (const { handMerge, paths } of refused) {
    const sha = handMerge.finishedIn ?? handMerge.commit.id;
    outbox.warn({
      reason: "conflict-markers",
      message: `The merge ${shortId(sha)} still has conflict markers in ${series(paths, 3)}, so nothing was learned from it.`,
      advice: "It is kept under refs/metabranch/kept/. Finish the resolution and push it again.",
    });
    await commentOn(context, sha, markersLeftComment(sha, paths));
  }
}
