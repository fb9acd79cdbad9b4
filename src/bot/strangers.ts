import type { Receipt } from "../github/reactions.ts";
import type { Answered } from "../state/orders.ts";
import type { Snapshot } from "../state/snapshot/snapshot.ts";
import type { Access } from "./access.ts";
import type { Bot, CommandResponse } from "./command.ts";
import { isAnswered, type Pending } from "./inbox.ts";
import { giveReceipt, hasOurReceipt, reply } from "./receipts.ts";
import { respondTo } from "./responding.ts";
import { COMMANDS } from "./verbs.ts";

// Anyone can comment, and what is written to them comes out of the same hourly budget as the reports.

const MOST_REPLIES = 10;
const MOST_REFUSALS_TO_ONE = 2;
const MOST_RECEIPTS = 5;

/**
 * Replies to the first few commands of people without write access. Returns what is to be noted, in one push: those
 * that were passed over too, but not one whose reply met an outage.
 */
export async function answerStrangers(
  bot: Bot,
  snapshot: Snapshot,
  access: Access,
  all: readonly Pending[],
): Promise<Answered[]> {
  const open = all
    .filter((pending) => !isAnswered(snapshot.orders, pending))
    .sort((a, b) => a.comment.id - b.comment.id);
  if (open.length === 0 || !(await bot.server.acceptsChanges())) return [];

  const chosen = worthAReply(open);
  const answers = open.filter((pending) => !chosen.includes(pending)).map((pending) => noteOf(pending, "confused"));
  let receipts = 0;
  for (const pending of chosen) {
    const told = await bot.outbox.send("commands", () => tell(bot, snapshot, access, pending));
    if (told === "failed") break;
    const isNews = told !== "earlier" && told !== "hopeless";
    answers.push(noteOf(pending, isNews ? told : "confused"));
    // The reply is all that a stranger's command does, so its receipt need not wait for a push.
    if (isNews && receipts++ < MOST_RECEIPTS) await giveReceipt(bot, pending.comment.id, told);
  }
  return answers;
}

async function tell(
  bot: Bot,
  snapshot: Snapshot,
  access: Access,
  pending: Pending,
): Promise<Receipt | "earlier" | "failed"> {
  const { comment, command } = pending;
  if (await hasOurReceipt(bot, snapshot, comment)) return "earlier";
  const answer: CommandResponse =
    "mistake" in command || isOpenToAll(pending)
      ? await respondTo(bot, snapshot, pending)
      : { refusal: access.refusal(comment.author, command.verb) };
  if (!(await reply(bot, comment, answer.refusal ?? answer.reply ?? ""))) return "failed";
  return answer.refusal === undefined ? "rocket" : "confused";
}

function worthAReply(all: readonly Pending[]): Pending[] {
  const chosen: Pending[] = [];
  for (const pending of all) {
    const { author, number } = pending.comment;
    const refused = chosen.filter(
      (other) => !isOpenToAll(other) && other.comment.author === author && other.comment.number === number,
    );
    if (isOpenToAll(pending) || refused.length < MOST_REFUSALS_TO_ONE) chosen.push(pending);
  }
  return chosen.slice(0, MOST_REPLIES);
}

function isOpenToAll({ command }: Pending): boolean {
  return "verb" in command && COMMANDS[command.verb].isOpenToAll === true;
}

function noteOf({ comment }: Pending, receipt: Receipt): Answered {
  return { comment: comment.id, at: comment.createdAt, receipt, isFinal: true };
}
