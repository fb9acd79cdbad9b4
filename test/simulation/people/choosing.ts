import type { PullRequest } from "../../world/pull-request.ts";
import { above } from "../stacks.ts";
import type { Team } from "../team.ts";

// Which pull request a change is made to. People avoid what would leave two outcomes right.

/** Mostly one that is being worked on, since races are between changes to the same thing. */
export function pickBusy({ random, lately }: Team, pulls: readonly PullRequest[]): PullRequest | undefined {
  const busy = pulls.filter((pull) => lately.touched.has(pull));
  return random.pick(busy.length > 0 && random.chance(0.7) ? busy : pulls);
}

/** Picks an open pull request for a change that may take it, or its commits, out of a metabranch. */
export function disturb(team: Team, fits: (pull: PullRequest) => boolean = () => true): PullRequest | undefined {
  const { reliedOn, touched, wishes } = team.lately;
  const isFree = (pull: PullRequest): boolean => ![pull, ...above(team, pull)].some((it) => reliedOn.has(it));
  const pull = pickBusy(
    team,
    team.openPulls().filter((open) => isFree(open) && fits(open)),
  );
  if (pull) touched.add(pull);
  if (pull && wishes.has(pull)) wishes.set(pull, "contested");
  return pull;
}

/**
 * A stray changes its work, or has been copied to it. Were that work rewritten or reverted for a moment, the stray
 * would end or not depending on which runs got through.
 */
export function isTiedToStray(team: Team, pull: PullRequest): boolean {
  return team.metabranches.some(({ strays }) => strays.some(({ mends, copiedTo }) => [mends, copiedTo].includes(pull)));
}

/** Nothing has to be remembered of a pull request that stops being a member, or of those stacked on it. */
export function forgetStack(team: Team, pull: PullRequest): void {
  for (const { seenBelow } of team.metabranches) for (const it of [pull, ...above(team, pull)]) seenBelow.delete(it);
}
