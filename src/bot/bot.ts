import type { IssueComment } from "../github/comments.ts";
import { recallLogins } from "../state/logins.ts";
import type { Snapshot } from "../state/snapshot/snapshot.ts";
import { Access } from "./access.ts";
import { approvalByLabel } from "./approvals.ts";
import type { Bot } from "./command.ts";
import { type Inbox, isAnswered, type Pending, readInbox, withAnswers, withBookmark } from "./inbox.ts";
import { amendOrders } from "./noting.ts";
import { answerStrangers } from "./strangers.ts";
import { answerWriters } from "./writers.ts";

/** The commands of a run, of which those that change what is built have been carried out. */
export interface Commands {
  snapshot: Snapshot;
  /** The latest comments, if they were read. */
  comments?: readonly IssueComment[];
  /** What is left for after the builds. */
  rest?: { bot: Bot; inbox: Inbox; access: Access; strangers: readonly Pending[] };
}

/**
 * Carries out the writers' commands, one by one. A dry run applies them to its snapshot alone, to build what the real
 * run will. What goes wrong here is a warning, and stops no build.
 */
export async function carryOutCommands(bot: Bot | undefined, seen: Snapshot): Promise<Commands> {
  if (!bot || seen.storedOrders?.state === "newer") return { snapshot: seen };
  const { server, api, outbox } = bot;
  let snapshot = await approveByLabel(bot, seen);
  try {
    const inbox = await outbox.send("recent comments", () => readInbox(api, snapshot.orders));
    if (typeof inbox === "string") return { snapshot };
    // The snapshot is older than these comments, and a command may speak of what happened in between.
    if (server.writes && inbox.pending.some((item) => !isAnswered(snapshot.orders, item)))
      snapshot = await server.read(snapshot);
    recallLogins(api, snapshot, inbox.comments);

    const access = new Access(bot);
    const early = inbox.pending.filter(({ waitsForBuilds }) => !waitsForBuilds);
    const { writers, strangers } = await access.sort(snapshot.orders, early);
    snapshot = await answerWriters(bot, snapshot, writers);
    return { snapshot, comments: inbox.comments, rest: { bot, inbox, access, strangers } };
  } catch (error) {
    outbox.warnOf(error);
    return { snapshot };
  }
}

/** Answers the writers' commands that speak of the build, and last all the strangers' at once. */
export async function finishCommands({ rest }: Commands, seen: Snapshot): Promise<Snapshot> {
  if (!rest?.bot.server.writes) return seen;
  const { bot, inbox, access } = rest;
  const { api, outbox } = bot;
  try {
    const late = inbox.pending.filter(({ waitsForBuilds }) => waitsForBuilds);
    const { writers, strangers } = await access.sort(seen.orders, late);
    const snapshot = await answerWriters(bot, seen, writers);
    const answers = await answerStrangers(bot, snapshot, access, [...rest.strangers, ...strangers]);
    const done = await outbox.send("commands", () =>
      amendOrders(bot, snapshot, ({ orders }) => {
        const noted = withBookmark(withAnswers(orders, answers, api.now()), inbox);
        return noted === orders ? undefined : noted;
      }),
    );
    return typeof done === "string" ? snapshot : done.snapshot;
  } catch (error) {
    outbox.warnOf(error);
    return seen;
  }
}

async function approveByLabel(bot: Bot, seen: Snapshot): Promise<Snapshot> {
  const { api, outbox, labelling } = bot;
  if (!labelling) return seen;
  const done = await outbox.send("approvals", () =>
    amendOrders(bot, seen, (snapshot) => approvalByLabel(api, snapshot, labelling)),
  );
  return typeof done === "string" ? seen : done.snapshot;
}
