import { graphOf } from "../../git/history.ts";
import type { Repository } from "../../git/repository.ts";
import type { Pull } from "../../github/pulls.ts";
import type { ObjectId } from "../../model/ids.ts";
import { type MemberStatus, mergeOnBranch } from "../../model/status.ts";
import type { Pulls } from "../../state/snapshot/pulls.ts";
import type { MemberStatuses } from "./statuses.ts";

// A member can bring the work of pull requests that nobody asked for. The record keeps what each member's commits
// are, so that a run can tell from the list of pull requests alone whether that has changed.

const MOST_COMMITS = 250;
const DIGITS = 10;

/** The members, with the commits that each has brought noted, and the pull requests that came with those. */
export async function withAlong(
  repository: Repository,
  base: ObjectId,
  built: MemberStatuses,
  pulls: Pulls | undefined,
): Promise<MemberStatus[]> {
  const { onBranch } = built;
  const tips = pulls ? onBranch.map(({ sha }) => sha) : [];
  const graph = await graphOf(repository, { tips, not: [base] });
  const members = built.members.map((member): MemberStatus => {
    const { sha, leftBehind = [] } = onBranch.find(({ key }) => key === member.key) ?? {};
    const absent = new Set(leftBehind.flatMap(({ commit }) => graph.reach(commit).inside));
    const below = sha ? graph.reach(sha).inside.filter((commit) => commit.id !== sha && !absent.has(commit)) : [];
    const commits = below.slice(-MOST_COMMITS).map(({ id }) => id.slice(0, DIGITS));
    return { ...member, commits: commits.length > 0 ? commits : undefined };
  });
  const along = alongWith({ members, onBranch }, pulls);
  return members.map((member, index) => ({ ...member, along: along[index] }));
}

/** Whether pull requests have been opened or closed that the members' comments ought to name. */
export function isAlongOutdated(status: MemberStatuses, pulls: Pulls | undefined): boolean {
  return (
    pulls !== undefined &&
    alongWith(status, pulls).some((numbers, index) => `${numbers}` !== `${status.members[index]?.along}`)
  );
}

/** For each member, the open pull requests whose work it has, and the build would not have otherwise. */
function alongWith(status: MemberStatuses, pulls: Pulls | undefined): (number[] | undefined)[] {
  const { members, onBranch } = status;
  const landed = new Set(members.flatMap(({ pr, outcome }) => (outcome.state === "landed" ? [pr] : [])));
  const merged = new Map(onBranch.map(({ pr, sha }) => [pr, sha]));
  const others = (pulls?.open ?? []).filter(({ number, sha }) => !landed.has(number) && merged.get(number) !== sha);
  const heads = new Set(others.map(({ sha }) => sha.slice(0, DIGITS)));
  return members.map((member) => {
    const { shares = [], commits = [], branch, isFork } = member;
    const merge = mergeOnBranch(status, member);
    const brought = commits.filter((id) => heads.has(id));
    // Of one that is in at an earlier commit, only having its head shows that more of it comes along.
    const shared = shares.filter(({ pr }) => !merged.has(pr) && !merge?.leftBehind?.some((entry) => entry.pr === pr));
    if (!merge || shared.length + brought.length === 0) return undefined;
    const isItself = (pull: Pull): boolean =>
      pull.number === member.pr || (pull.branch === branch && !pull.isFork && !isFork);
    const comesAlong = ({ sha, number }: Pull): boolean =>
      brought.includes(sha.slice(0, DIGITS)) || shared.some(({ pr }) => pr === number);
    const numbers = others.filter((pull) => !isItself(pull) && comesAlong(pull)).map(({ number }) => number);
    return numbers.length > 0 ? numbers : undefined;
  });
}
