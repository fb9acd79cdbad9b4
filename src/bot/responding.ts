import { addLabel, type Pull, removeLabel } from "../github/pulls.ts";
import { type Snapshot, withPull } from "../state/snapshot/snapshot.ts";
import type { Bot, CommandResponse } from "./command.ts";
import type { Pending } from "./inbox.ts";
import { didNotWork, isPassing, withSecondTry } from "./trouble.ts";
import { COMMANDS, usageOf, VERBS } from "./verbs.ts";

const USAGES = VERBS.map((verb) => ({ usage: usageOf(verb), does: COMMANDS[verb].does }));

/** Runs a command that its author may give. It throws only for an outage. */
export async function respondTo(bot: Bot, snapshot: Snapshot, { comment, command }: Pending): Promise<CommandResponse> {
  if ("mistake" in command) return { refusal: command.mistake };
  const asked = { snapshot, by: comment.author, comment: comment.id, argument: command.argument, usages: USAGES };
  try {
    return await withSecondTry(async () => {
      const pull = await bot.server.findPull(snapshot, comment.number);
      if (!pull) return { refusal: "Commands work on pull requests only." };
      const response = await COMMANDS[command.verb].respond({ ...asked, pull }, bot);
      const { labels } = response;
      return labels ? { ...response, snapshot: await relabel(bot, snapshot, pull, labels) } : response;
    });
  } catch (error) {
    if (isPassing(error)) throw error;
    return didNotWork(bot.outbox, error);
  }
}

async function relabel(
  { server, api }: Bot,
  snapshot: Snapshot,
  pull: Pull,
  labels: readonly string[],
): Promise<Snapshot> {
  if (server.writes) {
    for (const label of labels) if (!pull.labels.includes(label)) await addLabel(api, pull.number, label);
    for (const label of pull.labels) if (!labels.includes(label)) await removeLabel(api, pull.number, label);
  }
  return withPull(snapshot, { ...pull, labels: [...labels] });
}
