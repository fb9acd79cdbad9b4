import type { MemberStatus } from "../../model/status.ts";
import { refusalProblem } from "../../report/problems.ts";
import { withLoginsOf } from "../../state/logins.ts";
import { formatRecord, type MetabranchRecord } from "../../state/record.ts";
import type { Snapshot } from "../../state/snapshot/snapshot.ts";
import { type Transacted, transact } from "../../state/transact.ts";
import type { RunContext } from "../options.ts";
import { withoutEvidence, withReviews } from "../requiring/evidence.ts";

/** What to note in a record once something has been sent. */
export type Note = (record: MetabranchRecord) => MetabranchRecord;

/** Amends records in one small push. What cannot be noted is sent again by a later run. */
export async function amendRecords(context: RunContext, seen: Snapshot, note: Note): Promise<Snapshot> {
  const done = await transact(context.server, seen, (snapshot) => {
    const amended = snapshot.records().flatMap((old) => {
      const record = note(old);
      return record === old || formatRecord(record) === formatRecord(old) ? [] : [record];
    });
    return { change: amended.length > 0 ? { amended } : undefined };
  });
  return afterNote(context, "the note of what was posted and started", done);
}

export async function noteDashboard(
  context: RunContext,
  seen: Snapshot,
  dashboard: number | undefined,
): Promise<Snapshot> {
  const { server } = context;
  const done = await transact(server, seen, ({ orders }) => ({
    change:
      dashboard === undefined || dashboard === orders.dashboard
        ? undefined
        : { step: "Noting the dashboard", orders: withLoginsOf(server.api, { ...orders, dashboard }) },
  }));
  return afterNote(context, "the note of the dashboard's number", done);
}

/** Stores the list of pull requests that the run began with, where that spares later runs many requests. */
export async function notePulls(context: RunContext, first: Snapshot, seen: Snapshot): Promise<Snapshot> {
  const { server, outbox } = context;
  const index = server.writes ? first.pulls?.toIndex() : undefined;
  if (!index) return seen;
  // A run that has got there first has stored as good a list.
  const done = await outbox.send("index", () =>
    transact(server, seen, (_, attempt) => ({
      change: attempt === 1 ? { step: "Noting the open pull requests", index } : undefined,
    })),
  );
  return typeof done === "string" ? seen : afterNote(context, "the list of open pull requests", done);
}

/** A note that is refused fails nothing, but every run then repeats what it was to spare. */
function afterNote({ server, outbox }: RunContext, what: string, done: Transacted<Snapshot, never>): Snapshot {
  if (done.kind === "refused" && !server.denial) outbox.warn(refusalProblem(what, done.refusal));
  return done.snapshot;
}

/** Our own comments and labels date a pull request anew, and every later run would read its reviews again for that. */
export async function noteApprovals(
  context: RunContext,
  seen: Snapshot,
  published: readonly string[],
): Promise<Snapshot> {
  const { server, outbox } = context;
  const { api } = server;
  const names = published.filter((name) => seen.record(name)?.members.some(({ admission }) => admission?.approvedAt));
  if (!api || !server.writes || names.length === 0) return seen;
  try {
    let snapshot = withoutEvidence(await server.read(seen));
    for (const name of names) snapshot = await withReviews(context, api, snapshot, name);
    const withNewDate = (member: MemberStatus): MemberStatus => {
      const read = member.pr === undefined ? undefined : snapshot.evidence?.reviews.get(member.pr);
      return read && !read.unmet && member.admission?.approvedAt
        ? { ...member, admission: { ...member.admission, approvedAt: read.at } }
        : member;
    };
    return await amendRecords(context, snapshot, (record) => ({ ...record, members: record.members.map(withNewDate) }));
  } catch (error) {
    outbox.warnOf(error);
    return seen;
  }
}
