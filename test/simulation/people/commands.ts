import type { IssueComment } from "../../github/model.ts";
import type { PullRequest } from "../../world/pull-request.ts";
import { type Change, isFork, type Metabranch, type Team } from "../team.ts";
import { disturb } from "./choosing.ts";

// What people ask of the bot.

const FLOOD_SIZE = 30;

export function command(team: Team, pull: PullRequest, words: string, login = "author"): string {
  const comment = pull.say(`/metabranch ${words}`, login);
  // A flood may use up what is spent on people without write access.
  if (login === "author" || !team.wasFlooded) team.lately.commands.push(comment);
  return `${login} comments "/metabranch ${words}" on #${pull.number}`;
}

export const addOrRemove: Change = (team, { name, label, seenBelow }) => {
  const { touched, wishes } = team.lately;
  const pull = disturb(team, (open) => !touched.has(open) || wishes.has(open));
  if (!pull) return undefined;
  const wanted = !pull.data.labels.includes(label);
  if (!wishes.has(pull)) wishes.set(pull, { label, wanted });
  seenBelow.delete(pull);
  return command(team, pull, `${wanted ? "add" : "remove"} ${name}`);
};

export const approve: Change = (team) => {
  const pull = team.random.pick(team.openPulls().filter((it) => isFork(it) && team.story(it).approved !== it.sha));
  if (!pull) return undefined;
  team.story(pull).approved = pull.sha;
  team.lately.touched.add(pull);
  team.lately.reliedOn.add(pull);
  return command(team, pull, `approve ${pull.sha}`);
};

export const freeze: Change = (team, metabranch) => {
  const pull = team.random.pick(team.pulls);
  if (!pull || metabranch.isFrozen || metabranch.isBare || !team.world.tip(metabranch.name)) return undefined;
  metabranch.isFrozen = true;
  return command(team, pull, `freeze ${metabranch.name}`);
};

export const thaw: Change = (team, metabranch) => {
  const pull = team.random.pick(team.pulls);
  if (!pull || !metabranch.isFrozen) return undefined;
  metabranch.isFrozen = false;
  return command(team, pull, `thaw ${metabranch.name}`);
};

/** Commands that must leave every branch as it would be without them. */
export const harmlessCommand: Change = (team, { name }) => {
  const pull = team.random.pick(team.pulls);
  const [words, login] = team.random.weighted([
    [2, [`rebuild ${name}`, "author"]],
    [1, ["status", "visitor"]],
    [1, [`freeze ${name}`, "visitor"]],
    [1, [`approve ${pull?.sha}`, "visitor"]],
  ] as const);
  return pull && command(team, pull, words, login);
};

export function postFlood(team: Team, { name }: Metabranch): IssueComment[] {
  const { random, lately } = team;
  team.wasFlooded = true;
  lately.commands.splice(0, Infinity, ...lately.commands.filter(({ user }) => user.login === "author"));
  return Array.from({ length: FLOOD_SIZE }).flatMap(() => {
    const words = random.pick(["status", "help", `freeze ${name}`, `remove ${name}`, "nonsense"]);
    return random.pick(team.pulls)?.say(`/metabranch ${words}`, "stranger") ?? [];
  });
}

/** A writer's command comes after the flood, and must not drown in it. */
export const flood: Change = (team, metabranch) => {
  const pull = team.random.pick(team.pulls);
  if (!pull || team.wasFlooded) return undefined;
  const { length } = postFlood(team, metabranch);
  return `a stranger posts ${length} commands; ${command(team, pull, `rebuild ${metabranch.name}`)}`;
};
