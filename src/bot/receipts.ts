import { type IssueComment, pullThread } from "../github/comments.ts";
import { isBot } from "../github/logins.ts";
import { tokenUser } from "../github/people.ts";
import { type GivenReceipt, type Receipt, react, receiptsOn, unreact } from "../github/reactions.ts";
import { StickyComments } from "../github/sticky.ts";
import { paragraphs } from "../report/markdown.ts";
import { replyMarker } from "../report/replies.ts";
import type { Snapshot } from "../state/snapshot/snapshot.ts";
import type { Bot } from "./command.ts";
import { amendOrders } from "./noting.ts";
import { isPassing } from "./trouble.ts";

// What the author of a command gets to see: a reaction, and perhaps a reply.

/** Only once the command has had its effect: a receipt for a command that was then lost would be a lie. */
export async function giveReceipt(bot: Bot, comment: number, receipt: Receipt): Promise<void> {
  if (bot.server.writes) await bot.outbox.send("reactions", () => react(bot.api, comment, receipt));
}

/** `false` when a later run could do better. */
export async function reply({ server, api, outbox }: Bot, to: IssueComment, text: string): Promise<boolean> {
  if (!server.writes) return true;
  const marker = replyMarker(to.id);
  const wanted = { marker, body: paragraphs(marker, text), id: undefined, mayCreate: true };
  const sent = await outbox.send("replies", () => new StickyComments(api).putAlone(pullThread(api, to.number), wanted));
  return sent !== "failed" || outbox.isClosed("replies");
}

/** Our receipt shows that a command was answered, should the orders have been lost. It throws only for an outage. */
export async function hasOurReceipt(bot: Bot, snapshot: Snapshot, comment: IssueComment): Promise<boolean> {
  if (!comment.hasReactions) return false;
  const { api, server } = bot;
  try {
    const given = await receiptsOn(api, comment.id);
    if (given.some(({ by }) => api.logins.has(by))) return true;
    const user = given.length > 0 ? await tokenUser(api) : undefined;
    if (user !== undefined) return given.some(({ by }) => by === user);
    const doubtful = given.find(({ by }) => isBot(by));
    if (!doubtful || api.logins.toStore() !== undefined || !server.writes) return false;
    await learnLogin(bot, snapshot, comment.id, doubtful);
    return given.some(({ by }) => api.logins.has(by));
  } catch (error) {
    if (isPassing(error)) throw error;
    return false;
  }
}

/** With no login stored anywhere, the same reaction tells: GitHub names its author, and adds none if we gave it. */
async function learnLogin(bot: Bot, snapshot: Snapshot, comment: number, like: GivenReceipt): Promise<void> {
  const { api, outbox } = bot;
  const { id, isNew } = await react(api, comment, like.receipt);
  if (isNew) await outbox.send("reactions", () => unreact(api, comment, id));
  // It happens once in a repository's life, so the next write may as well lose its lease over this one and read again.
  else await amendOrders(bot, snapshot, ({ orders }) => orders);
}
