import type { PullRequest } from "../../world/pull-request.ts";
import { differences, withTexts } from "../content.ts";
import { above, below, leadsToMain, ownCommits } from "../stacks.ts";
import { type Change, isFork, isOpen, short, type Team } from "../team.ts";
import { disturb, isTiedToStray } from "./choosing.ts";
import { hasRoom, propose } from "./pulls.ts";
import { commitWork, describeTexts, rebased, textFor } from "./work.ts";

// Stacks, and the rewriting that makes them hard.

const DEEPEST = 3;

export const stack: Change = (team) => {
  const fits = (pull: PullRequest): boolean =>
    !isFork(pull) && leadsToMain(team, pull) && below(team, pull).length + 1 < DEEPEST && !isTiedToStray(team, pull);
  const parent = team.random.pick(team.openPulls().filter(fits));
  if (!parent || !hasRoom(team)) return undefined;
  return propose(team, team.word("topic"), commitWork(team, parent.sha), parent);
};

/** Mostly one that others are stacked on. */
function pickToRewrite(team: Team): PullRequest | undefined {
  const mayBeAlone = team.random.chance(0.15);
  return disturb(team, (pull) => !isTiedToStray(team, pull) && (mayBeAlone || above(team, pull).length > 0));
}

/** The last commit loses a file, or one of its lines is changed. */
export const amend: Change = (team) => {
  const { objects, random } = team;
  const pull = pickToRewrite(team);
  if (!pull || !ownCommits(team, pull).includes(pull.sha)) return undefined;
  const { tree, parents, message, author } = objects.commit(pull.sha);
  const changed = differences(objects, objects.treeOf(parents[0] ?? pull.sha), tree).filter(({ after }) => after);
  const newFile = changed.length > 1 && random.chance(0.5) && changed.findLast(({ before }) => before === undefined);
  const { place } = newFile || (random.pick(changed) ?? {});
  if (!place) return undefined;
  const texts = { [place]: newFile ? undefined : textFor(team.word("amended"), place) };
  team.move(pull, team.commit(withTexts(objects, tree, texts), parents, message, author));
  return `amend #${pull.number} to ${short(pull.sha)} (${describeTexts(texts)})`;
};

function rebase(team: Team, pull: PullRequest | undefined): string | undefined {
  if (!pull) return undefined;
  const { on } = team.story(pull);
  const onto = on?.sha ?? team.main;
  const own = ownCommits(team, pull);
  if (team.objects.since(pull.sha, onto).length === own.length && team.objects.contains(pull.sha, onto))
    return undefined;
  const head = rebased(team, own, onto);
  if (head) team.move(pull, head);
  return head && `rebase #${pull.number} on ${on ? `#${on.number}` : "main"}, to ${short(head)}`;
}

export const rebaseParent: Change = (team) => rebase(team, pickToRewrite(team));

export const restack: Change = (team) =>
  rebase(
    team,
    disturb(team, (pull) => team.story(pull).wasOn.size > 0 && !isTiedToStray(team, pull)),
  );

/** As GitHub does when a pull request is merged and its branch deleted. */
export function retargetChildren(team: Team, merged: PullRequest): void {
  const { on } = team.story(merged);
  for (const child of team.openPulls().filter((pull) => team.story(pull).on === merged)) {
    child.retarget(merged.data.base);
    team.story(child).on = on;
    if (on) team.story(child).wasOn.add(on);
  }
}

export const mergeIntoParent: Change = (team) => {
  const pull = disturb(team, (it) => below(team, it).length > 0 && !isTiedToStray(team, it));
  const parent = pull && team.story(pull).on;
  if (!pull || !parent || !isOpen(parent) || team.lately.reliedOn.has(parent)) return undefined;
  const { tree, conflicts } = team.merges.merge(parent.sha, pull.sha);
  if (conflicts.length > 0) return undefined;
  const how = team.random.chance(0.6) ? "squash" : "merge";
  const parents = how === "merge" ? [parent.sha, pull.sha] : [parent.sha];
  team.story(parent).heads.push(...team.story(pull).heads);
  team.move(parent, team.commit(tree, parents, `${pull.data.title} (#${pull.number})`));
  team.world.github.markMerged(pull.data, parent.sha);
  retargetChildren(team, pull);
  return `${how} #${pull.number} into #${parent.number} as ${short(parent.sha)}`;
};
