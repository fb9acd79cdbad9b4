import { Failure } from "../failure.ts";
import { nowInSeconds } from "../git/commit.ts";
import { commitThread } from "../github/comments.ts";
import { resolutionsUsedBy } from "../model/build.ts";
import { type ObjectId, shortId } from "../model/ids.ts";
import { STORE_VERSION, type Store } from "../model/resolution.ts";
import { series } from "../report/markdown.ts";
import { DAMAGED_STORE } from "../report/resolutions.ts";
import { LESSON_MARKER, refusedLessonComment, unusedCommitComment } from "../report/teaching.ts";
import { pruned, withUse } from "../resolutions/store.ts";
import type { Connection } from "./connection.ts";
import { type Harvest, harvest } from "./lessons.ts";
import type { Publisher } from "./publisher.ts";
import type { Live } from "./reading/live.ts";
import type { MetabranchRecord } from "./record.ts";
import { refusalProblem } from "./refusals.ts";
import { tasksOf } from "./task.ts";
import { StickyComments } from "./telling/sticky.ts";

const MOST_TRIES = 6;

/** Brings the shared store up to date before anything is built from it: learns what was taught, prunes what is unused. */
export async function updateMemory(connection: Connection, publisher: Publisher): Promise<void> {
  for (let tries = 0; tries < MOST_TRIES && !publisher.readOnly; tries++) {
    const { snapshot } = publisher;
    const { live } = snapshot;
    requireReadableStore(connection, live);
    const found = await harvest(connection, snapshot, tasksOf(snapshot, connection.options));
    const store = pruned(found.store, usedBy(live.records()), nowInSeconds());
    if (store === live.store && found.keeps.length === 0) {
      // Branches that nobody used. A rule may forbid deleting them, which is no reason to stop.
      if (found.removals.length > 0)
        await publisher.publish({ updates: found.removals }, "Removing throw-away branches");
      return;
    }

    // Before the push, after which nothing would remind a later run.
    await tellTeachers(connection, publisher, found);
    const step = "Sharing resolutions";
    let refusal = await publisher.publish({ store, updates: [...found.keeps, ...found.removals] }, step);
    if (typeof refusal === "object" && found.removals.length > 0)
      refusal = await publisher.publish({ store, updates: found.keeps }, step);
    if (refusal === undefined || publisher.readOnly) return;
    if (refusal !== "raced") {
      const { message, advice } = refusalProblem("the resolutions", refusal);
      throw new Failure("refused", message, advice);
    }
  }
  if (!publisher.readOnly) throw new Failure("unavailable", "Others kept changing the resolutions.", "Run again.");
}

/** The store with this build's uses noted, when that is due. */
export function storeAfterUse(live: Live, record: MetabranchRecord): Store | undefined {
  // What the last build used counts too: it was in use until now.
  const store = withUse(live.store, usedBy([record, live.record(record.name)]), nowInSeconds());
  return store === live.store ? undefined : store;
}

function usedBy(records: readonly (MetabranchRecord | undefined)[]): Set<string> {
  return new Set(records.flatMap((record) => resolutionsUsedBy(record?.build)));
}

function requireReadableStore({ outbox }: Connection, { storedResolutions: stored }: Live): void {
  if (stored?.state === "newer") {
    const message = `The resolutions come from a newer release: they are in version ${stored.version}, and this one reads version ${STORE_VERSION}.`;
    throw new Failure("refused", message, "Upgrade metabranch. Nothing was changed.");
  }
  if (stored?.state === "damaged") outbox.warn(DAMAGED_STORE);
}

/** Tells people of what they pushed in vain. */
async function tellTeachers(
  { api, outbox }: Connection,
  publisher: Publisher,
  { refused, unused }: Harvest,
): Promise<void> {
  const comment = async (sha: ObjectId, body: string): Promise<void> => {
    if (!api || !publisher.writes()) return;
    const wanted = { marker: LESSON_MARKER, body, id: undefined, mayCreate: true };
    await outbox.send("commit comments", () => new StickyComments(api).putAlone(commitThread(api, sha), wanted));
  };
  for (const { commit, count, ref } of unused) {
    outbox.warn({
      reason: "not-learned",
      message: `${shortId(commit)} came with a branch for teaching, but resolves nothing and is on no member's branch.`,
      advice: `It is kept as ${ref}. Push it to a pull request.`,
    });
    await comment(commit, unusedCommitComment(count, ref));
  }
  for (const { lesson, paths } of refused) {
    const sha = lesson.finishedIn ?? lesson.commit.id;
    outbox.warn({
      reason: "conflict-markers",
      message: `The merge ${shortId(sha)} still has conflict markers in ${series(paths, 3)}, so nothing was learned from it.`,
      advice: "It is kept under refs/metabranch/kept/. Finish the resolution and push it again.",
    });
    await comment(sha, refusedLessonComment(sha, paths));
  }
}
