import { asFailure } from "../failure.ts";
import { recentComments } from "../github/comments.ts";
import { type CommentContext, PullComments } from "./comments.ts";
import type { Connection } from "./connection.ts";
import { amendRecords, readAgain } from "./notes.ts";
import type { Post } from "./record.ts";
import type { Snapshot } from "./snapshot.ts";
import { StickyComments } from "./sticky.ts";
import { tellStrayAuthors, withStrayNotes } from "./stray-comments.ts";

const MOST_ROUNDS = 4;

/**
 * Tells everyone what the records say, then notes in the records what was told. Only what has been pushed is in a
 * record, so nothing else is ever reported.
 */
export async function announce(
  connection: Connection,
  snapshot: Snapshot,
  { afterLoss }: { afterLoss: boolean },
): Promise<void> {
  const { api, outbox } = connection;
  const { pulls, catalogue } = snapshot;
  const covers = (name: string): boolean => catalogue.covers(name);
  if (!api || !pulls || !snapshot.live.records().some(({ name }) => covers(name))) return;
  try {
    await tellAndNote(connection, snapshot, { api, outbox, pulls, covers, sticky: new StickyComments(api) }, afterLoss);
  } catch (error) {
    const { message, advice } = asFailure(error);
    outbox.warn({ reason: "not-posted", message, advice });
  }
}

async function tellAndNote(
  connection: Connection,
  snapshot: Snapshot,
  context: CommentContext,
  afterLoss: boolean,
): Promise<void> {
  const { progress } = connection.options;
  let { live } = snapshot;
  const comments = new PullComments(context);
  // Without a record, our own comments are the only sign of who was told what, so all of them are read.
  const recent = await context.outbox.send("recent comments", () =>
    recentComments(context.api, afterLoss ? 0 : undefined),
  );
  if (Array.isArray(recent)) await comments.observe(recent, live);

  // Another run may publish at any time. Reading the records before and after writing means that whoever writes a
  // comment last has seen the last record.
  if (comments.due(live).length > 0) live = await readAgain(connection, live);
  for (let round = 0; round < MOST_ROUNDS && comments.due(live).length > 0; round++) {
    progress.step("Updating comments");
    await comments.write(comments.due(live), live, (pr) => progress.detail(`#${pr}`));
    live = await readAgain(connection, live);
  }

  const strayNotes = new Map<string, Map<string, Post | undefined>>();
  for (const record of live.records()) {
    if (context.covers(record.name)) strayNotes.set(record.name, await tellStrayAuthors(context, record));
  }
  await amendRecords(connection, live, (record) => withStrayNotes(comments.noted(record), strayNotes.get(record.name)));
}
