import type { Api } from "../github/api.ts";
import { type IssueComment, recentComments } from "../github/comments.ts";
import type { Answered, Orders } from "../state/orders.ts";
import { type ParsedCommand, parseCommand } from "./parsing.ts";
import { COMMANDS } from "./verbs.ts";

/** A command that no run has seen for this long is more likely to surprise than to help. */
const EXPIRY_MS = 24 * 3600 * 1000;
/** A comment can show up a little after the time that it carries. */
const OVERLAP_MS = 5 * 60_000;
const PAGE = 100;

export interface Pending {
  comment: IssueComment;
  command: ParsedCommand | { mistake: string };
  waitsForBuilds: boolean;
}

export interface Inbox {
  readAt: number;
  comments: readonly IssueComment[];
  /** The commands among them, answered or not, oldest first. */
  pending: readonly Pending[];
}

/** Commands are read from the repository's latest comments rather than from the event, because GitHub drops queued runs. */
export async function readInbox(api: Api, orders: Orders): Promise<Inbox> {
  const readAt = api.now();
  const since = Math.max(orders.readUpTo, readAt - EXPIRY_MS);
  const comments = await recentComments(api, since);
  const pending = comments
    .toSorted((a, b) => a.id - b.id)
    .flatMap((comment): Pending[] => {
      const isOriginal = comment.onPull && !comment.byBot && comment.updatedAt === comment.createdAt;
      const command = isOriginal && comment.createdAt >= since ? parseCommand(comment.body) : undefined;
      if (!command) return [];
      const waitsForBuilds = "mistake" in command || COMMANDS[command.verb].waitsForBuilds === true;
      return [{ comment, command, waitsForBuilds }];
    });
  return { readAt, comments, pending };
}

export function answerTo({ answered }: Orders, { comment }: Pending): Answered | undefined {
  return answered.find((answer) => answer.comment === comment.id);
}

export function isAnswered(orders: Orders, pending: Pending): boolean {
  return answerTo(orders, pending) !== undefined;
}

/** The same orders when they have all these answers already. */
export function withAnswers(orders: Orders, answers: readonly Answered[], now: number): Orders {
  const known = new Set(orders.answered.map(({ comment }) => comment));
  const fresh = answers.filter(({ comment }) => !known.has(comment));
  if (fresh.length === 0) return orders;
  return { ...orders, answered: [...orders.answered.filter(({ at }) => at > now - 2 * EXPIRY_MS), ...fresh] };
}

/** Only a busy repository needs the bookmark moved. A quiet one gets the same orders, so its idle runs write nothing. */
export function withBookmark(orders: Orders, { readAt, comments, pending }: Inbox): Orders {
  if (comments.length <= PAGE) return orders;
  const open = pending.filter((item) => !isAnswered(orders, item));
  const readUpTo = Math.min(readAt - OVERLAP_MS, ...open.map(({ comment }) => comment.createdAt));
  const isWorthIt = comments.filter(({ updatedAt }) => updatedAt >= readUpTo).length < PAGE;
  return isWorthIt && readUpTo > orders.readUpTo ? { ...orders, readUpTo } : orders;
}
