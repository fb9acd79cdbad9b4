import type { IssueComment } from "../github/comments.ts";
import type { Connection } from "../sync/connection.ts";
import type { Publisher } from "../sync/publisher.ts";
import type { Attendant } from "../sync/sync.ts";
import { recallLogins } from "../sync/telling/sticky.ts";
import { Access } from "./access.ts";
import { approvalByLabel, type Labelling } from "./approval.ts";
import { type Inbox, isAnswered, type Pending, readInbox, withAnswers, withBookmark } from "./inbox.ts";
import { Noting } from "./noting.ts";
import { giveReceipt } from "./receipts.ts";
import type { BotRun } from "./request.ts";
import { answerStrangers } from "./strangers.ts";
import { answerWriters } from "./writers.ts";

/** What is left for after the builds. */
interface Rest {
  run: BotRun;
  inbox: Inbox;
  access: Access;
  strangers: readonly Pending[];
}

/**
 * Carries out comment commands: first the writers', one by one, and last all the strangers' at once. A dry run applies
 * the writers' to its snapshot alone, to build what the real run will.
 */
export class Bot implements Attendant {
  private readonly labelling: Labelling | undefined;
  private rest: Rest | undefined;

  constructor(labelling: Labelling | undefined) {
    this.labelling = labelling;
  }

  async beforeBuilds(connection: Connection, publisher: Publisher): Promise<readonly IssueComment[] | undefined> {
    const { api, outbox } = connection;
    if (!api || publisher.snapshot.live.storedOrders?.state === "newer") return undefined;
    const run = { connection, api, publisher, noting: new Noting(connection, publisher) };
    const { labelling } = this;
    if (labelling)
      await outbox.send("approvals", () => run.noting.amend(() => approvalByLabel(api, publisher.snapshot, labelling)));

    const inbox = await outbox.send("recent comments", () => readInbox(api, publisher.snapshot.live.orders));
    if (typeof inbox === "string") return undefined;
    // The snapshot is older than these comments, and a command may speak of what happened in between.
    if (publisher.writes() && inbox.pending.some((item) => !isAnswered(publisher.snapshot.live.orders, item)))
      await publisher.refresh();
    recallLogins(api, publisher.snapshot.live, inbox.comments);

    const access = new Access(run);
    const { writers, strangers } = await access.sort(inbox.pending.filter(({ waitsForBuilds }) => !waitsForBuilds));
    this.rest = { run, inbox, access, strangers };
    await answerWriters(run, writers);
    return inbox.comments;
  }

  async afterBuilds(): Promise<void> {
    if (!this.rest) return;
    const { run, inbox, access } = this.rest;
    const { connection, api, publisher, noting } = run;
    const { writers, strangers } = await access.sort(inbox.pending.filter(({ waitsForBuilds }) => waitsForBuilds));
    await answerWriters(run, writers);

    const { answers, receipts } = await answerStrangers(run, access, [...this.rest.strangers, ...strangers]);
    const isNoted = await connection.outbox.send("commands", () =>
      noting.amend(() => {
        const { orders } = publisher.snapshot.live;
        const noted = withBookmark(withAnswers(orders, answers, api.now()), inbox);
        return noted === orders ? undefined : noted;
      }),
    );
    for (const { comment, receipt } of isNoted === true ? receipts : []) await giveReceipt(run, comment, receipt);
  }
}
