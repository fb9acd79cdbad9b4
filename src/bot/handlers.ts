import { findPull } from "../github/pulls.ts";
import { helpReply, statusReply } from "../report/replies.ts";
import { approve } from "./approval.ts";
import { COMMANDS, usageOf, VERBS, type Verb } from "./command.ts";
import type { Pending } from "./inbox.ts";
import { add, remove } from "./labelling.ts";
import { land, resolve } from "./offshoots.ts";
import type { Answer, BotRun, Handler } from "./request.ts";
import { route } from "./route.ts";
import { drop, forget, freeze, rebuild, thaw } from "./steering.ts";
import { didNotWork, isPassing, withSecondTry } from "./trouble.ts";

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

/** Runs a command that its author may give. It throws only for an outage. */
export async function decide(run: BotRun, { comment, command }: Pending): Promise<Answer> {
  if ("mistake" in command) return { refusal: command.mistake };
  const { connection, api, publisher } = run;
  const asked = { by: comment.author, comment: comment.id, argument: command.argument };
  try {
    return await withSecondTry(async () => {
      const { snapshot } = publisher;
      const pull = snapshot.pulls?.get(comment.number) ?? (await findPull(api, comment.number));
      if (!pull) return { refusal: "Commands work on pull requests only." };
      return HANDLERS[command.verb]({ connection, api, publisher, snapshot, pull, ...asked });
    });
  } catch (error) {
    if (isPassing(error)) throw error;
    return didNotWork(connection.outbox, error);
  }
}
