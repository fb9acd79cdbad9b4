import { type IssueComment, recentComments } from "../../github/comments.ts";
import { StickyComments } from "../../github/sticky.ts";
import { formatRecord, type MetabranchRecord } from "../../state/record.ts";
import { coveredRecords, type Snapshot } from "../../state/snapshot/snapshot.ts";
import { staleWebBranches } from "../../state/web-branches.ts";
import { learn } from "../learning/learn.ts";
import type { RunContext } from "../options.ts";
import type { Updated } from "../reports.ts";
import { labelConflicts } from "./conflict-labels.ts";
import { Dashboard } from "./dashboard.ts";
import { amendRecords, type Note, noteDashboard } from "./notes.ts";
import { updatePreviews } from "./previews.ts";
import { type CommentContext, PullComments, type Unrecorded } from "./pull-comments.ts";
import { tellStrayAuthors } from "./stray-comments.ts";
import { dispatchChange, setStatuses } from "./workflows-and-statuses.ts";

const MOST_ROUNDS = 4;

/** What the run knew when it began. */
export interface Outset {
  snapshot: Snapshot;
  /** The latest comments, if they were read. They serve only while nothing has been pushed since. */
  comments: readonly IssueComment[] | undefined;
}

/**
 * Tells everyone what the records say, then notes in the records what was told. Only what has been pushed is in a
 * record, so nothing else is ever reported as done.
 */
export async function notify(context: RunContext, updated: Updated, outset: Outset): Promise<Snapshot> {
  const { server, outbox, options } = context;
  const { api } = server;
  let { snapshot } = updated;
  if (!server.writes) return snapshot;
  // Learning removes the web editor's branches of a conflict that this run has seen the last of.
  if (staleWebBranches(snapshot).length > 0) snapshot = await learn(context, snapshot);
  const { pulls, covers } = snapshot;
  if (!snapshot.config.dashboard && coveredRecords(snapshot).length === 0 && unrecordedIn(updated).length === 0)
    return snapshot;
  const comments = snapshot === outset.snapshot ? outset.comments : undefined;
  try {
    snapshot = await updatePreviews(context, snapshot);
    if (!api || !pulls) return snapshot;
    const posting = { api, outbox, pulls, covers, sticky: new StickyComments(api), progress: options.progress };
    return await postAndNote(context, posting, { ...updated, snapshot }, { ...outset, comments });
  } catch (error) {
    outbox.warnOf(error);
    return snapshot;
  }
}

async function postAndNote(
  run: RunContext,
  context: CommentContext,
  updated: Updated,
  outset: Outset,
): Promise<Snapshot> {
  const { server } = run;
  let { snapshot } = updated;
  const notes = new Map<string, Note[]>();
  const note = (name: string, more: readonly Note[]): unknown => notes.set(name, [...(notes.get(name) ?? []), ...more]);

  for (const record of coveredRecords(snapshot)) {
    // A change that another run published while this one went on is that run's to dispatch.
    const wasOwed = outset.snapshot.record(record.name)?.dispatchDue?.tip === record.dispatchDue?.tip;
    // Where no note can be pushed, every run would start the same deployment again.
    if (server.denial) continue;
    if (wasOwed || updated.published.includes(record.name)) note(record.name, await dispatchChange(context, record));
  }

  const comments = new PullComments(context, unrecordedIn(updated));
  // Without a record, our own comments are the only sign of who was told what, so all of them are read.
  const afterLoss = coveredRecords(snapshot).some(
    ({ name }) => outset.snapshot.branch(name) && !outset.snapshot.record(name),
  );
  const recent =
    (!afterLoss && outset.comments) ||
    (await context.outbox.send("recent comments", () => recentComments(context.api, afterLoss ? 0 : undefined)));
  if (typeof recent === "object") {
    if (afterLoss) await comments.learnLogin(recent);
    await comments.observe(recent, snapshot);
  }

  // Another run may publish at any time. Reading the records before and after writing means that whoever writes a
  // comment last has seen the last record.
  const dashboard = new Dashboard(context);
  if (comments.due(snapshot).length > 0) snapshot = await server.readRefs(snapshot);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const due = comments.due(snapshot);
    if (due.length > 0) context.progress.step("Updating comments");
    await comments.write(due, snapshot);
    if (!(await dashboard.update(snapshot)) && due.length === 0) break;
    snapshot = await server.readRefs(snapshot);
  }

  for (const record of coveredRecords(snapshot))
    note(record.name, [...(await tellStrayAuthors(context, record)), ...(await setStatuses(context, record))]);
  const withoutOldMarks = await labelConflicts(context, snapshot);
  const logins = context.api.logins.toStore();
  const amended = await amendRecords(run, snapshot, (record) => {
    const noted = (notes.get(record.name) ?? []).reduce(
      (sofar, add) => add(sofar),
      comments.noted(withoutOldMarks(record)),
    );
    return withLogins(record, noted, logins);
  });
  return noteDashboard(run, amended, dashboard.number);
}

/** Logins only go along with other news, so that learning one never makes an idle run push. */
function withLogins(old: MetabranchRecord, noted: MetabranchRecord, logins: string[] | undefined): MetabranchRecord {
  const isKnown = (logins ?? []).every((login) => old.logins?.includes(login));
  return isKnown || formatRecord(noted) === formatRecord(old) ? noted : { ...noted, logins };
}

/** A refusal that the record could not take is told all the same, for as long as no other run writes that record. */
function unrecordedIn({ reports, snapshot }: Updated): Unrecorded[] {
  return reports.flatMap(({ status, isUnrecorded }) =>
    isUnrecorded ? [{ status, instead: snapshot.storedFor(status.name)?.id }] : [],
  );
}
