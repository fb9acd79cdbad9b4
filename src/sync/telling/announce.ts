import { type IssueComment, recentComments } from "../../github/comments.ts";
import type { Connection } from "../connection.ts";
import type { Publisher } from "../publisher.ts";
import type { Live } from "../reading/live.ts";
import { formatRecord, type MetabranchRecord } from "../record.ts";
import { type CommentContext, PullComments } from "./comments.ts";
import { Dashboard } from "./dashboard.ts";
import { amendRecords, readAgain } from "./notes.ts";
import { updatePreviews } from "./previews.ts";
import { dispatchChange, type Note, setStatuses } from "./signals.ts";
import { StickyComments } from "./sticky.ts";
import { tellStrayAuthors } from "./stray-comments.ts";

const MOST_ROUNDS = 4;

/** What the run knew when it began. */
export interface Outset {
  live: Live;
  /** The latest comments, if they were read and nothing has been pushed since. */
  comments: readonly IssueComment[] | undefined;
}

/**
 * Tells everyone what the records say, then notes in the records what was told. Only what has been pushed is in a
 * record, so nothing else is ever reported.
 */
export async function announce(connection: Connection, publisher: Publisher, outset: Outset): Promise<void> {
  const { api, outbox } = connection;
  const { pulls, catalogue, live } = publisher.snapshot;
  const covers = (name: string): boolean => catalogue.covers(name);
  if (!live.config.dashboard && !live.records().some(({ name }) => covers(name))) return;
  try {
    await updatePreviews(connection, publisher);
    if (api && pulls)
      await tellAndNote(connection, publisher, { api, outbox, pulls, covers, sticky: new StickyComments(api) }, outset);
  } catch (error) {
    outbox.warnOf(error);
  }
}

async function tellAndNote(
  connection: Connection,
  publisher: Publisher,
  context: CommentContext,
  outset: Outset,
): Promise<void> {
  const { progress } = connection.options;
  let { live } = publisher.snapshot;
  const covered = (): ReturnType<Live["records"]> => live.records().filter(({ name }) => context.covers(name));
  const notes = new Map<string, Note[]>();
  const note = (name: string, more: readonly Note[]): unknown => notes.set(name, [...(notes.get(name) ?? []), ...more]);

  for (const record of covered()) {
    // A change that another run published while this one went on is that run's to dispatch.
    const wasOwed = outset.live.record(record.name)?.dispatchDue?.tip === record.dispatchDue?.tip;
    if (wasOwed || publisher.published.has(record.name)) note(record.name, await dispatchChange(context, record));
  }

  const comments = new PullComments(context);
  // Without a record, our own comments are the only sign of who was told what, so all of them are read.
  const afterLoss = covered().some(({ name }) => outset.live.branch(name) && !outset.live.record(name));
  const recent =
    (!afterLoss && outset.comments) ||
    (await context.outbox.send("recent comments", () => recentComments(context.api, afterLoss ? 0 : undefined)));
  if (typeof recent === "object") {
    if (afterLoss) await comments.learnLogin(recent);
    await comments.observe(recent, live);
  }

  // Another run may publish at any time. Reading the records before and after writing means that whoever writes a
  // comment last has seen the last record.
  const dashboard = new Dashboard(context, context.api.webUrl);
  if (comments.due(live).length > 0) live = await readAgain(connection, live);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const due = comments.due(live);
    if (due.length > 0) progress.step("Updating comments");
    await comments.write(due, live, (pr) => progress.detail(`#${pr}`));
    if (!(await dashboard.update(live)) && due.length === 0) break;
    live = await readAgain(connection, live);
  }

  for (const record of covered())
    note(record.name, [...(await tellStrayAuthors(context, record)), ...(await setStatuses(context, record))]);
  const logins = context.api.logins.toStore();
  const amended = await amendRecords(connection, live, (record) => {
    const noted = (notes.get(record.name) ?? []).reduce((sofar, add) => add(sofar), comments.noted(record));
    return withLogins(record, noted, logins);
  });
  publisher.snapshot = { ...publisher.snapshot, live: amended ?? live };
  const { orders } = publisher.snapshot.live;
  if (dashboard.number !== undefined && dashboard.number !== orders.dashboard) {
    await publisher.publish(
      { orders: { ...orders, dashboard: dashboard.number, logins: logins ?? orders.logins } },
      "Noting the dashboard",
    );
  }
}

/** Logins only go along with other news, so that learning one never makes an idle run push. */
function withLogins(old: MetabranchRecord, noted: MetabranchRecord, logins: string[] | undefined): MetabranchRecord {
  const isKnown = (logins ?? []).every((login) => old.logins?.includes(login));
  return isKnown || formatRecord(noted) === formatRecord(old) ? noted : { ...noted, logins };
}
