import type { Api } from "../../github/api.ts";
import { type IssueComment, pullThread, recentComments } from "../../github/comments.ts";
import type { Outbox } from "../../github/outbox.ts";
import { tokenUser } from "../../github/people.ts";
import { findPull, type Pull } from "../../github/pulls.ts";
import type { StickyComments } from "../../github/sticky.ts";
import type { ObjectId } from "../../model/ids.ts";
import type { Progress } from "../../model/report.ts";
import { emptyStatus, type Status } from "../../model/status.ts";
import { dropoutNotice, pullComment, readStamps, type Stamp, stampKey, stampOf } from "../../report/comment.ts";
import { MARKER, paragraphs } from "../../report/markdown.ts";
import { recallLogins } from "../../state/logins.ts";
import type { MetabranchRecord } from "../../state/record.ts";
import type { Pulls } from "../../state/snapshot/pulls.ts";
import type { Snapshot } from "../../state/snapshot/snapshot.ts";
import { pullsOf } from "../publishing/recording.ts";

/** What we know that a pull request's comment says, from having seen or written it in this run. */
interface Known {
  id: number | undefined;
  stamps: ReadonlyMap<string, Stamp>;
  hasDuplicates?: boolean;
  /** Written by this run, which then answers for every section of it. */
  written?: boolean;
}

/** A status that only this run knows, and the commit of the record that it could not replace. */
export interface Unrecorded {
  status: Status;
  instead: ObjectId | undefined;
}

export interface CommentContext {
  api: Api;
  outbox: Outbox;
  sticky: StickyComments;
  pulls: Pulls;
  progress: Progress;
  /** Whether this run answers for a metabranch. */
  covers: (name: string) => boolean;
}

/** A racing run's twin of a comment is made at about the same time as ours. */
const RACE_WINDOW_MS = 10 * 60_000;
/** A conversation may be locked. */
const MOST_THREADS_TRIED = 3;
const INTRODUCTION = `${MARKER}\nmetabranch is looking for its earlier comments, and removes this one at once.`;

/** The pull requests' comments. Each is rendered from all the records, so jobs for different metabranches agree. */
export class PullComments {
  private readonly known = new Map<number, Known>();
  private readonly failed = new Set<number>();

  constructor(
    private readonly context: CommentContext,
    private readonly unrecorded: readonly Unrecorded[] = [],
  ) {}

  /**
   * With the record, an App may have lost its login, and with that its comments. They must be found even where only a
   * farewell is due. So if an unknown bot has written what could be ours, a comment is made to see whose it is.
   */
  async learnLogin(comments: readonly IssueComment[]): Promise<void> {
    const { api, outbox, sticky } = this.context;
    const doubtful = comments.filter(
      (comment) => sticky.mayBeOurs(comment, MARKER) && readStamps(comment.body).size > 0,
    );
    for (const number of [...new Set(doubtful.map((comment) => comment.number))].slice(0, MOST_THREADS_TRIED)) {
      if (api.logins.current !== undefined) return;
      await outbox.send("comments", async () => {
        const thread = pullThread(api, number);
        if ((await tokenUser(api)) === undefined) await thread.remove((await thread.create(INTRODUCTION)).id);
      });
    }
  }

  /** Learns what recently written comments say. It shows up whatever a run that raced or was killed left behind. */
  async observe(comments: readonly IssueComment[], snapshot: Snapshot): Promise<void> {
    recallLogins(this.context.api, snapshot, comments);
    const byPull = new Map<number, IssueComment[]>();
    for (const comment of comments) byPull.set(comment.number, [...(byPull.get(comment.number) ?? []), comment]);
    for (const [pr, all] of byPull) {
      const noted = this.known.get(pr)?.id ?? notedId(snapshot, pr);
      const ours = await this.context.sticky.ours(all, MARKER, noted);
      const [oldest] = ours;
      if (!oldest) continue;
      const ids = new Set([...ours.map(({ id }) => id), noted ?? oldest.id]);
      const written = this.known.get(pr)?.written;
      this.known.set(pr, { id: oldest.id, stamps: readStamps(oldest.body), hasDuplicates: ids.size > 1, written });
    }
  }

  /** The pull requests whose comment does not say what the records say. Those left out come first. */
  due(snapshot: Snapshot): number[] {
    const records = this.statusesIn(snapshot);
    const isDue = (record: Status, pr: number): boolean => {
      const known = this.known.get(pr);
      if (!this.context.covers(record.name) && !known?.written) return false;
      const wanted = stampOf(record, pr);
      if (!known) return wanted?.digest !== snapshot.record(record.name)?.posts[pr]?.digest;
      const said = known.stamps.get(stampKey(record.name));
      if (!wanted) return said !== undefined && !said.isFarewell;
      return known.hasDuplicates === true || wanted.digest !== said?.digest;
    };
    const due = records.flatMap((record) =>
      [...new Set([...pullsOf(record), ...this.known.keys()])].filter((pr) => isDue(record, pr)),
    );
    const members = records.flatMap((record) => record.members);
    const leftOut = new Set(members.filter(({ outcome }) => outcome.state === "conflict").map(({ pr }) => pr));
    return [...new Set(due)]
      .filter((pr) => !this.failed.has(pr))
      .sort((a, b) => Number(leftOut.has(b)) - Number(leftOut.has(a)));
  }

  async write(numbers: readonly number[], snapshot: Snapshot): Promise<void> {
    const { api, outbox, sticky, progress } = this.context;
    let firstCreated: number | undefined;
    for (const pr of numbers) {
      progress.detail(`#${pr}`);
      const known = this.known.get(pr);
      const statuses = this.statusesIn(snapshot).map((record) => withFarewell(record, pr, known));
      const { body, stamps } = pullComment(statuses, pr);
      const current = known?.id ?? notedId(snapshot, pr);
      const id = known?.hasDuplicates ? undefined : current;
      const put = await outbox.send("comments", async () => {
        const pull = [...stamps.values()].some(({ isFarewell }) => !isFarewell) ? await this.ifOpen(pr) : undefined;
        const [thread, wanted] = [pullThread(api, pr), { marker: MARKER, body, id, mayCreate: pull !== undefined }];
        const notice = pull && dropoutNotice(statuses, { pr, comment: current, author: pull.author });
        return notice && current !== undefined
          ? sticky.replace(thread, current, wanted, paragraphs(body, notice))
          : sticky.put(thread, wanted);
      });
      if (put === "failed") this.failed.add(pr);
      else this.known.set(pr, { id: put === "hopeless" ? id : put?.comment.id, stamps, written: true });
      if (typeof put === "object" && put.created) firstCreated ??= put.comment.createdAt;
    }
    const since = firstCreated && firstCreated - RACE_WINDOW_MS;
    const recent = since === undefined ? [] : await outbox.send("comments", () => recentComments(api, since));
    if (Array.isArray(recent)) await this.observe(recent, snapshot);
  }

  /** The record, with the comments that are known to be current noted in it. */
  noted(record: MetabranchRecord): MetabranchRecord {
    if (!this.context.covers(record.name)) return record;
    const posts = { ...record.posts };
    for (const pr of pullsOf(record)) {
      const known = this.known.get(pr);
      const digest = known?.stamps.get(stampKey(record.name))?.digest;
      if (known && !known.hasDuplicates && digest === stampOf(record, pr)?.digest) posts[pr] = { id: known.id, digest };
    }
    return { ...record, posts };
  }

  /** The records may be newer than this run's list, and name a member that was opened or reopened since. */
  private async ifOpen(pr: number): Promise<Pull | undefined> {
    const { api, pulls } = this.context;
    const pull = pulls.isOpen(pr) ? pulls.get(pr) : await findPull(api, pr);
    return pull?.state === "open" ? pull : undefined;
  }

  private statusesIn({ records, storedFor }: Snapshot): Status[] {
    const newer = this.unrecorded.filter(({ status, instead }) => storedFor(status.name)?.id === instead);
    const all = [...records(), ...newer.map(({ status }) => status)];
    return [...new Map(all.map((status) => [status.name, status])).values()];
  }
}

function notedId(snapshot: Snapshot, pr: number): number | undefined {
  const ids = snapshot.records().flatMap((record) => record.posts[pr]?.id ?? []);
  // Of two, the older has been deleted.
  return ids.length === 0 ? undefined : Math.max(...ids);
}

/** A comment can speak of a membership that the record does not know, if the record was lost. */
function withFarewell(record: Status, pr: number, known: Known | undefined): Status {
  const isForgotten = known?.stamps.get(stampKey(record.name))?.isFarewell === false && !pullsOf(record).includes(pr);
  return isForgotten ? { ...emptyStatus(record.name), former: [{ pr, why: "removed" }] } : record;
}
