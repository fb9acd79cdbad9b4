import type { PullRequest } from "../world/pull-request.ts";
import { isFork, isOpen, type Metabranch, type Team } from "./team.ts";

// How pull requests stand to one another, as the people who made them know it.

/** The open pull requests that it is stacked on, nearest first. */
export function below(team: Team, pull: PullRequest): PullRequest[] {
  const { on } = team.story(pull);
  return on && isOpen(on) ? [on, ...below(team, on)] : [];
}

export function above(team: Team, pull: PullRequest): PullRequest[] {
  return team.openPulls().filter((other) => below(team, other).includes(pull));
}

/** Also those that have since been merged or closed. */
export function everBelow(team: Team, pull: PullRequest): PullRequest[] {
  return [...new Set([...team.story(pull).wasOn].flatMap((parent) => [parent, ...everBelow(team, parent)]))];
}

export function leadsToMain(team: Team, pull: PullRequest): boolean {
  return (below(team, pull).at(-1) ?? pull).data.base === "main";
}

export function isMergedIntoMain({ data }: PullRequest): boolean {
  return data.merged !== null && data.base === "main";
}

/** The commits of `pull` that `other` has or once had, and main has not. */
export function sharedWith(team: Team, pull: PullRequest, other: PullRequest): string[] {
  const { objects } = team;
  const { heads } = team.story(other);
  const commits = objects.since(team.commitOf(pull), team.main);
  return commits.filter((commit) => heads.some((head) => objects.contains(head, commit)));
}

/** The commits of `pull` that a force-push has taken out of `parent`. */
export function outdated(team: Team, pull: PullRequest, parent: PullRequest): string[] {
  return sharedWith(team, pull, parent).filter((commit) => !team.objects.contains(parent.sha, commit));
}

/** Parents first. */
export function ownCommits(team: Team, pull: PullRequest): string[] {
  const inherited = everBelow(team, pull).flatMap((parent) => team.story(parent).heads);
  return team.objects.since(pull.sha, team.main, ...inherited);
}

/** It was never part of a stack, and shares no commit with another pull request. */
export function standsAlone(team: Team, pull: PullRequest): boolean {
  const isTied = (other: PullRequest): boolean =>
    team.story(other).wasOn.has(pull) || sharedWith(team, pull, other).length > 0;
  return team.story(pull).wasOn.size === 0 && !team.pulls.some((other) => other !== pull && isTied(other));
}

/** Why a labelled pull request may not even be tried, in the words of `result`. */
export function exclusionOf(team: Team, { takesForks }: Metabranch, pull: PullRequest): string | undefined {
  if (isFork(pull) && !takesForks) return "fork";
  if (isFork(pull) && !team.story(pull).approved) return "fork-not-approved";
  return leadsToMain(team, pull) ? undefined : "other-base";
}
