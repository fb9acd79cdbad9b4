import { CommitGraph, listCommits } from "../git/history.ts";
import type { ObjectId } from "../git/ids.ts";
import type { Repository } from "../git/repository.ts";
import { commitOnBranch, type MemberStanding, type Standing } from "../report/standing.ts";
import type { Pulls } from "./reading/pulls.ts";

// A member can bring the work of pull requests that nobody asked for. The record keeps what each member's commits
// are, so that a run can tell from the list of pull requests alone whether that has changed.

const MOST_COMMITS = 250;
const DIGITS = 10;

type Members = Pick<Standing, "members" | "onBranch">;

/** The members, with the commits that each has brought noted, and the pull requests that came with those. */
export async function withAlong(
  repository: Repository,
  base: ObjectId,
  built: Members,
  pulls: Pulls | undefined,
): Promise<MemberStanding[]> {
  const { onBranch } = built;
  const tips = pulls ? onBranch.map(({ sha }) => sha) : [];
  const graph = new CommitGraph(await listCommits(repository, { tips, not: [base] }));
  const members = built.members.map((member): MemberStanding => {
    const { sha, leftBehind = [] } = onBranch.find(({ key }) => key === member.key) ?? {};
    const absent = new Set(leftBehind.flatMap(({ commit }) => graph.reach(commit).inside));
    const below = sha ? graph.reach(sha).inside.filter((commit) => commit.id !== sha && !absent.has(commit)) : [];
    return {
      ...member,
      commits: below.length > 0 ? below.slice(-MOST_COMMITS).map(({ id }) => id.slice(0, DIGITS)) : undefined,
    };
  });
  const along = alongWith({ members, onBranch }, pulls);
  return members.map((member, index) => ({ ...member, along: along[index] }));
}

/** Whether pull requests have been opened or closed that the members' comments ought to name. */
export function isAlongOutdated(standing: Members, pulls: Pulls | undefined): boolean {
  return (
    pulls !== undefined &&
    alongWith(standing, pulls).some((numbers, index) => `${numbers}` !== `${standing.members[index]?.along}`)
  );
}

/** For each member, the open pull requests that are not in the build themselves, and whose work it has. */
function alongWith(standing: Members, pulls: Pulls | undefined): (number[] | undefined)[] {
  const { members } = standing;
  const there = new Set(
    members
      .filter((member) => commitOnBranch(standing, member) || member.outcome.state === "landed")
      .map(({ pr }) => pr),
  );
  const others = (pulls?.open ?? []).filter(({ number }) => !there.has(number));
  const heads = new Set(others.map(({ sha }) => sha.slice(0, DIGITS)));
  return members.map((member) => {
    const { shares = [], commits = [], branch, isFork } = member;
    const brought = commits.filter((id) => heads.has(id));
    const sha = commitOnBranch(standing, member);
    if (!sha || shares.length + brought.length === 0) return undefined;
    const numbers = others
      .filter(
        (pull) =>
          (pull.branch !== branch || pull.isFork || isFork) &&
          (brought.includes(pull.sha.slice(0, DIGITS)) || shares.some(({ pr }) => pr === pull.number)),
      )
      .map(({ number }) => number);
    return numbers.length > 0 ? numbers : undefined;
  });
}
