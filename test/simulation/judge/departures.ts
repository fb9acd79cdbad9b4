import type { PullRequest } from "../../world/pull-request.ts";
import { below, everBelow, isMergedIntoMain, outdated, sharedWith } from "../stacks.ts";
import type { Metabranch, Team } from "../team.ts";
import type { MemberClaims } from "./claims.ts";
import { hasSurelyLanded, mayHaveLanded } from "./landed.ts";

// Which of a member's commits may be left behind, and which must be.

export interface Inheritance {
  parent: PullRequest;
  commits: string[];
  /** Otherwise git's plain merge is right too. */
  mustGo: boolean;
}

/** What a member has from pull requests below it that were merged, or that were rewritten and are in the build. */
export function inheritances(
  team: Team,
  metabranch: Metabranch,
  pull: PullRequest,
  inside: readonly PullRequest[],
): Inheritance[] {
  return everBelow(team, pull).flatMap((parent) => {
    const isMerged = isMergedIntoMain(parent);
    // One whose new head has landed is in through the base.
    const isThere = (): boolean => inside.includes(parent) || mayHaveLanded(team, parent.sha);
    if (!isMerged && !(below(team, pull).includes(parent) && isThere())) return [];
    const commits = (isMerged ? sharedWith : outdated)(team, pull, parent);
    if (commits.length === 0) return [];
    const ownsSome = (other: PullRequest): boolean =>
      other !== pull &&
      !below(team, other).includes(isMerged ? pull : parent) &&
      commits.some((commit) => team.objects.contains(team.commitOf(other), commit));
    // Proposed anew after a revert, the parent's work is neither in main nor sure to be in the build.
    const isOutAgain = (other: PullRequest): boolean => isMerged && other.sha === parent.sha && !inside.includes(other);
    const mustGo =
      (isMerged || inside.includes(parent)) &&
      canBeKnown(team, metabranch, pull, parent, commits) &&
      !team.calledInto(metabranch).some((other) => ownsSome(other) || isOutAgain(other));
    return [{ parent, commits, mustGo }];
  });
}

/** Whether anything on GitHub, or anything that a run saw, shows that these commits were the parent's. */
export function canBeKnown(
  team: Team,
  { seenBelow }: Metabranch,
  pull: PullRequest,
  parent: PullRequest,
  commits: readonly string[],
): boolean {
  const { objects } = team;
  if (commits.every((commit) => seenBelow.get(pull)?.has(`#${parent.number} ${commit}`))) return true;
  if (isMergedIntoMain(parent)) return false;
  if (team.story(pull).on === parent && commits.every((it) => objects.contains(pull.data.baseSha, it))) return true;
  const mark = (commit: string): string => `${objects.commit(commit).author} ${objects.commit(commit).message}`;
  const twins = new Set(objects.since(parent.sha, team.main).map(mark));
  return commits.every((commit) => twins.has(mark(commit)));
}

export function noteStacksAsSeen(team: Team, metabranch: Metabranch): void {
  for (const pull of team.calledInto(metabranch)) {
    const seen = metabranch.seenBelow.get(pull) ?? new Set();
    for (const parent of below(team, pull))
      for (const commit of sharedWith(team, pull, parent))
        if (team.objects.contains(parent.sha, commit)) seen.add(`#${parent.number} ${commit}`);
    metabranch.seenBelow.set(pull, seen);
  }
}

/** Why a member may not leave these commits behind, if it may not. `conflicts` is about its merge without that. */
export function objectionTo(
  team: Team,
  pull: PullRequest,
  { commit, reason }: MemberClaims["leftBehind"][number],
  { inherited, conflicts }: { inherited: readonly Inheritance[]; conflicts: () => boolean },
): string | undefined {
  const { objects } = team;
  if (!objects.contains(team.commitOf(pull), commit)) return "it does not have that commit";
  if (reason === "landed") {
    if (!mayHaveLanded(team, commit)) return "that work has not landed, or was taken back";
    return conflicts() ? undefined : "git's plain merge is clean";
  }
  const parents = inherited.filter(({ commits }) => commits.includes(commit)).map(({ parent }) => parent);
  if (parents.length === 0) return "no parent that was merged, or that was rewritten and is in, had that commit";
  const isTrue =
    reason === "parent-merged"
      ? everBelow(team, pull).some((it) => it.data.merged && sharedWith(team, pull, it).includes(commit))
      : reason === "parent-rewritten" && parents.some(({ sha }) => !objects.contains(sha, commit));
  return isTrue ? undefined : "that is not the reason";
}

/**
 * For a branch that goes on after its squash, the commit that was squashed, or a later one that was picked to main. What
 * lies below it must not cause a conflict.
 */
export function squashedPart(team: Team, pull: PullRequest): string[] {
  const commits = team.objects.since(team.commitOf(pull), team.main);
  const squashed = commits.filter((commit) => hasSurelyLanded(team, commit, ["squash", "rebase"]));
  const picked = team.landings.flatMap(({ how, heads }) => (how === "cherry-pick" ? [...heads.values()] : []));
  const follows = (commit: string): boolean => squashed.includes(team.objects.commit(commit).parents[0] ?? "");
  const later = commits.filter((commit) => picked.includes(commit) && follows(commit) && mayHaveLanded(team, commit));
  return team.objects.newest([...squashed, ...later]);
}
