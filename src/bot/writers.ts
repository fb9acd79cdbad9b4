import type { Refusal } from "../git/refusal.ts";
import type { Receipt } from "../github/reactions.ts";
import { refusalFailure } from "../report/problems.ts";
import type { RemoteChange } from "../state/change.ts";
import type { Snapshot } from "../state/snapshot/snapshot.ts";
import { type Decision, type Transacted, transact } from "../state/transact.ts";
import type { Bot, CommandResponse } from "./command.ts";
import { answerTo, isAnswered, type Pending, withAnswers } from "./inbox.ts";
import { requireNoted, withOrders } from "./noting.ts";
import { giveReceipt, hasOurReceipt, reply } from "./receipts.ts";
import { respondTo } from "./responding.ts";
import { didNotWork, isPassing, Outrun } from "./trouble.ts";

/** What the author gets to see once the note has been pushed. */
interface Afterwards {
  receipt: Receipt;
  reply?: string | undefined;
}

type Answering = Decision<Snapshot, RemoteChange, Afterwards>;

type Answer = Pick<Transacted<Snapshot, Afterwards>, "snapshot" | "value">;

/** In order, and no further than the first that has to wait: `freeze` and then `thaw` must not swap. */
export async function answerWriters(bot: Bot, seen: Snapshot, all: readonly Pending[]): Promise<Snapshot> {
  let snapshot = seen;
  for (const pending of all) {
    const earlier = answerTo(snapshot.orders, pending);
    if (earlier && pending.comment.hasReactions) continue;
    const done: Answer | "failed" | "hopeless" = earlier
      ? { snapshot, value: { receipt: earlier.receipt } }
      : await bot.outbox.send("commands", () => answer(bot, snapshot, pending));
    if (done === "failed") break;
    if (done !== "hopeless") snapshot = done.snapshot;
    if (bot.server.denial) break;
    if (done === "hopeless" || !done.value) continue;
    if (done.value.reply) await reply(bot, pending.comment, done.value.reply);
    await giveReceipt(bot, pending.comment.id, done.value.receipt);
  }
  return snapshot;
}

async function answer(bot: Bot, seen: Snapshot, pending: Pending): Promise<Answer> {
  const { server, outbox } = bot;
  // A run that cannot note a command must not begin on it, or every such run would carry it out again.
  if ((await hasOurReceipt(bot, seen, pending.comment)) || !(await server.acceptsChanges())) return { snapshot: seen };
  const done = await transact(server, seen, async (snapshot): Promise<Answering> => {
    if (isAnswered(snapshot.orders, pending)) return {};
    const response = await respondTo(bot, snapshot, pending);
    const decision = await replyAndNote(bot, response.snapshot ?? snapshot, pending, response);
    if (!decision.change?.updates && !decision.change?.store) return decision;
    // The note then goes out alone, so that the commands behind this one get their turn.
    const ifFailed = (error: unknown): Promise<Answering> => {
      if (isPassing(error)) throw error;
      return replyAndNote(bot, snapshot, pending, didNotWork(outbox, error));
    };
    const ifRefused = (refusal: Refusal): Answering | Promise<Answering> =>
      server.denial ? {} : ifFailed(refusalFailure("this command's change", refusal));
    return { ...decision, ifRefused, ifFailed };
  });
  if (done.kind === "outrun") throw new Outrun("Other runs kept answering commands.");
  requireNoted(bot, done);
  return done;
}

/** Posts the reply, and gives the command's change together with the note that it was answered. */
async function replyAndNote(
  bot: Bot,
  snapshot: Snapshot,
  pending: Pending,
  response: CommandResponse,
): Promise<Answering> {
  const { comment, waitsForBuilds } = pending;
  // Responding may have read the repository again, and found another run's answer.
  if (isAnswered(snapshot.orders, pending)) return { snapshot };
  const text = response.refusal ?? (response.isReplyAfterPush ? undefined : response.reply);
  const isTold = text === undefined || (await reply(bot, comment, text));
  // For these the reply is the point. The others cannot wait for it, since their order matters.
  if (!isTold && waitsForBuilds) return { snapshot };
  const receipt = response.refusal === undefined ? "rocket" : "confused";
  const note = { comment: comment.id, at: comment.createdAt, receipt } as const;
  const value = { receipt, reply: response.isReplyAfterPush ? response.reply : undefined } as const;
  const orders = withAnswers(response.change?.orders ?? snapshot.orders, [note], bot.api.now());
  return { snapshot, change: withOrders(bot, orders, response.change), value };
}
