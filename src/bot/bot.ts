import { asFailure, Failure } from "../failure.ts";
import type { Api } from "../github/api.ts";
import { type IssueComment, pullThread, recentComments } from "../github/comments.ts";
import { canWrite, tokenUser } from "../github/people.ts";
import { findPull } from "../github/pulls.ts";
import { type Receipt, react, receiptGivers } from "../github/reactions.ts";
import { fenced, paragraphs } from "../report/markdown.ts";
import { helpReply, replyMarker, statusReply } from "../report/replies.ts";
import type { Connection } from "../sync/connection.ts";
import type { Publisher } from "../sync/publisher.ts";
import type { Orders } from "../sync/reading/orders.ts";
import type { Attendant } from "../sync/sync.ts";
import { StickyComments } from "../sync/telling/sticky.ts";
import { approvalByLabel, approve, type Labelling } from "./approval.ts";
import { COMMANDS, type Command, parseCommand, usageOf, VERBS, type Verb } from "./command.ts";
import { add, remove } from "./labelling.ts";
import { land, resolve } from "./offshoots.ts";
import type { Answer, Handler } from "./request.ts";
import { route } from "./route.ts";
import { drop, forget, freeze, rebuild, thaw } from "./steering.ts";

const HANDLERS: Record<Verb, Handler> = {
  add,
  remove,
  rebuild,
  approve,
  resolve,
  forget,
  drop,
  route,
  freeze,
  thaw,
  land,
  status: ({ snapshot, pull }) => ({
    reply: statusReply(
      snapshot.live.records().filter(({ status }) => status === "active"),
      pull.number,
    ),
  }),
  help: () => ({ reply: helpReply(VERBS.map((verb) => ({ usage: usageOf(verb), does: COMMANDS[verb].does }))) }),
};

const OPEN_TO_ALL: readonly Verb[] = ["status", "help"];
/** These speak of the build, so they wait for it. The rest change what is built. */
const AFTER_BUILDS: readonly Verb[] = ["status", "help", "resolve", "land"];

/** A command that no run has seen for this long is more likely to surprise than to help. */
const EXPIRY_MS = 24 * 3600 * 1000;
/** A comment can show up a little after the time that it carries. */
const OVERLAP_MS = 5 * 60_000;
/** Anyone can comment, and replies come out of the same hourly budget as reports. */
const MOST_REPLIES_TO_OUTSIDERS = 10;
const MOST_TRIES = 5;
const PAGE = 100;

interface Pending {
  comment: IssueComment;
  command: Command | { mistake: string };
}

/**
 * Carries out comment commands. They are read from the repository's latest comments rather than from the event,
 * because GitHub drops queued runs. A dry run applies them to its snapshot alone, to build what the real run will.
 */
export class Bot implements Attendant {
  private readonly labelling: Labelling | undefined;
  private readonly access = new Map<string, boolean>();
  private later: Pending[] = [];
  private repliesToOutsiders = 0;
  private mayPush: boolean | undefined;

  constructor(labelling: Labelling | undefined) {
    this.labelling = labelling;
  }

  async beforeBuilds(connection: Connection, publisher: Publisher): Promise<readonly IssueComment[] | undefined> {
    const { api, outbox } = connection;
    if (!api || publisher.snapshot.live.storedOrders?.state === "newer") return undefined;
    const { labelling } = this;
    if (labelling)
      await outbox.send("approvals", () =>
        this.amend(publisher, () => approvalByLabel(api, publisher.snapshot, labelling)),
      );

    const readAt = api.now();
    const since = Math.max(publisher.snapshot.live.orders.readUpTo, readAt - EXPIRY_MS);
    const comments = await outbox.send("recent comments", () => recentComments(api, since));
    if (typeof comments === "string") return undefined;
    const pending = comments
      .toSorted((a, b) => a.id - b.id)
      .flatMap((comment): Pending[] => {
        const isOriginal = comment.onPull && !comment.byBot && comment.updatedAt === comment.createdAt;
        const command = isOriginal && comment.createdAt >= since ? parseCommand(comment.body) : undefined;
        return command ? [{ comment, command }] : [];
      });
    // The snapshot is older than these comments, and a command may speak of what happened in between.
    if (publisher.writes() && pending.some(({ comment }) => !isAnswered(publisher.snapshot.live.orders, comment.id)))
      await publisher.refresh();
    this.later = pending.filter(({ command }) => !("verb" in command) || AFTER_BUILDS.includes(command.verb));
    await this.answerAll(
      connection,
      api,
      publisher,
      pending.filter((item) => !this.later.includes(item)),
    );

    // Only a busy repository needs the bookmark moved, so a quiet one's idle runs write nothing.
    if (comments.length > PAGE && publisher.writes()) {
      const open = pending.filter(({ comment }) => !isAnswered(publisher.snapshot.live.orders, comment.id));
      const readUpTo = Math.min(readAt - OVERLAP_MS, ...open.map(({ comment }) => comment.createdAt));
      const isWorthIt = comments.filter(({ updatedAt }) => updatedAt >= readUpTo).length < PAGE;
      if (isWorthIt)
        await outbox.send("commands", () =>
          this.amend(publisher, async () => ({ ...publisher.snapshot.live.orders, readUpTo })),
        );
    }
    return comments;
  }

  async afterBuilds(connection: Connection, publisher: Publisher): Promise<void> {
    if (connection.api) await this.answerAll(connection, connection.api, publisher, this.later);
  }

  /** In order, and no further than the first that has to wait: `freeze` and then `thaw` must not swap. */
  private async answerAll(
    connection: Connection,
    api: Api,
    publisher: Publisher,
    all: readonly Pending[],
  ): Promise<void> {
    for (const pending of all) {
      const { id, hasReactions } = pending.comment;
      const earlier = publisher.snapshot.live.orders.answered.find(({ comment }) => comment === id);
      const receipt = earlier
        ? hasReactions
          ? undefined
          : earlier.receipt
        : await connection.outbox.send("commands", () => this.answer(connection, api, publisher, pending));
      if (receipt === "failed" || publisher.readOnly) return;
      // After the push: a receipt for a command that was then lost would be a lie.
      if (receipt && receipt !== "hopeless" && publisher.writes())
        await connection.outbox.send("reactions", () => react(api, id, receipt));
    }
  }

  private async answer(
    connection: Connection,
    api: Api,
    publisher: Publisher,
    pending: Pending,
  ): Promise<Receipt | undefined> {
    const { comment } = pending;
    // Our receipt shows that it was answered, should the orders have been lost.
    if (comment.hasReactions && (await this.hasOurReceipt(api, comment.id))) return undefined;
    if (publisher.writes()) {
      // A run that cannot note a command must not begin on it, or every such run would carry it out again.
      this.mayPush ??= await connection.remote.mayPush(await connection.shallow());
      publisher.readOnly = !this.mayPush;
    }
    if (publisher.readOnly) return undefined;
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      if (isAnswered(publisher.snapshot.live.orders, comment.id)) return undefined;
      const answer = await this.decide(connection, api, publisher, pending);
      // Deciding may have read the repository again, and found another run's answer.
      if (isAnswered(publisher.snapshot.live.orders, comment.id)) return undefined;
      const receipt = "refusal" in answer ? "confused" : "rocket";
      const { reply, ...change } = "refusal" in answer ? { reply: answer.refusal } : answer;
      const isTold = reply === undefined || !publisher.writes() || (await this.reply(connection, api, comment, reply));
      // For these the reply is the point. The others cannot wait for it, since their order matters.
      if (!isTold && this.later.includes(pending)) return undefined;
      const orders = ("orders" in change && change.orders) || publisher.snapshot.live.orders;
      const answered = [
        ...orders.answered.filter(({ at }) => at > api.now() - 2 * EXPIRY_MS),
        { comment: comment.id, at: comment.createdAt, receipt } as const,
      ];
      const refusal = await publisher.publish({ ...change, orders: { ...orders, answered } }, "Noting a command");
      if (refusal === undefined && "pushedTo" in change && change.pushedTo) publisher.assume(change.pushedTo);
      if (refusal !== "raced") return settled(refusal, publisher) ? receipt : undefined;
    }
    throw new Failure("unavailable", "Other runs kept answering commands.", "The next run goes on.");
  }

  /** `false` when a later run could do better. */
  private async reply({ outbox }: Connection, api: Api, to: IssueComment, text: string): Promise<boolean> {
    if (!(await this.isWriter(api, to.author)) && this.repliesToOutsiders++ >= MOST_REPLIES_TO_OUTSIDERS) return true;
    const marker = replyMarker(to.id);
    const wanted = { marker, body: paragraphs(marker, text), id: undefined, mayCreate: true };
    const thread = pullThread(api, to.number);
    return (await outbox.send("comments", () => new StickyComments(api).putAlone(thread, wanted))) !== "failed";
  }

  private async isWriter(api: Api, login: string): Promise<boolean> {
    const may = this.access.get(login) ?? (await canWrite(api, login));
    this.access.set(login, may);
    return may;
  }

  private async decide(
    connection: Connection,
    api: Api,
    publisher: Publisher,
    { comment, command }: Pending,
  ): Promise<Answer> {
    if ("mistake" in command) return { refusal: command.mistake };
    const by = comment.author;
    if (!OPEN_TO_ALL.includes(command.verb) && !(await this.isWriter(api, by)))
      return { refusal: `\`/metabranch ${command.verb}\` needs write access to this repository.` };
    const { snapshot } = publisher;
    const pull = snapshot.pulls?.get(comment.number) ?? (await findPull(api, comment.number));
    if (!pull) return { refusal: "Commands work on pull requests only." };
    try {
      return await HANDLERS[command.verb]({
        connection,
        api,
        publisher,
        snapshot,
        pull,
        by,
        comment: comment.id,
        argument: command.argument,
      });
    } catch (error) {
      const { kind, message, advice } = asFailure(error);
      // An outage passes, so the command is left to the next run.
      if (kind === "unavailable") throw error;
      return { refusal: paragraphs("That did not work:", fenced(`${message}\n${advice}`)) };
    }
  }

  private async hasOurReceipt(api: Api, comment: number): Promise<boolean> {
    const givers = await receiptGivers(api, comment);
    return (
      givers.some((login) => login.endsWith("[bot]")) ||
      (givers.length > 0 && givers.includes((await tokenUser(api)) ?? ""))
    );
  }

  private async amend(publisher: Publisher, amended: () => Promise<Orders | undefined>): Promise<void> {
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      const orders = await amended();
      const refusal = orders && (await publisher.publish({ orders }, "Noting an order"));
      if (refusal !== "raced") return void settled(refusal, publisher);
    }
  }
}

function isAnswered({ answered }: Orders, id: number): boolean {
  return answered.some(({ comment }) => comment === id);
}

/** Whether a push of the orders went through. A read-only token is no error. */
function settled(refusal: { text: string } | undefined, publisher: Publisher): boolean {
  if (!refusal || publisher.readOnly) return !refusal;
  throw new Failure("refused", `Could not note a command: ${refusal.text}`, "Let the token push to refs/metabranch/.");
}
