import { type Commit, subjectOf } from "../git/commit.ts";
import { listCommits } from "../git/history.ts";
import type { Repository } from "../git/repository.ts";
import type { ObjectId } from "../model/ids.ts";
import { pullOfKey } from "../model/member.ts";
import type { Member } from "../model/plan.ts";
import type { Conflict } from "../resolutions/conflict.ts";
import {
  type HandMerge,
  type KnownHeads,
  type Learned,
  learnFrom,
  type MergedBranch,
  namedPartners,
} from "../resolutions/learning.ts";
import { Blame } from "./blame.ts";
import { builtFor, sealedStep } from "./commits.ts";
import { MemberMerger } from "./member-merger.ts";

export function isHandMerge(commit: Commit): boolean {
  const { length } = commit.parents;
  return builtFor(commit) === undefined && (length === 2 || (length === 1 && namedPartners(commit).length > 0));
}

/**
 * Learns from hand merges in order. Those that lie on one first-parent line share their preparation. `bases` are where
 * the integration branch's own history ends.
 */
export async function learnFromHandMerges(
  repository: Repository,
  handMerges: readonly HandMerge[],
  { bases, known }: { bases: readonly ObjectId[]; known: KnownHeads },
): Promise<Learned[]> {
  const learned = new Map<HandMerge, Learned>();
  for (const last of handMerges.toReversed()) {
    if (learned.has(last)) continue;
    const below = await lineUpTo(repository, last.mainline, bases);
    const base = below[0] ? (below[0].parents[0] ?? below[0].id) : last.mainline;
    const line = [...below.map((commit) => ({ commit, mainline: commit.parents[0] })), last];
    const merges = line.flatMap(({ commit, mainline }) => branchMergedBy(commit, mainline, known) ?? []);
    await repository.expectTreesOf([base, ...line.flatMap(({ commit }) => [commit.id, ...commit.parents])]);
    const scope = { base, members: merges.map(asMember) };
    const members = await MemberMerger.prepare(repository, scope, { tip: last.commit.id });
    const blame = new Blame(members);
    const position = new Map(line.map(({ commit }, index) => [commit.id, index]));
    for (const handMerge of handMerges) {
      const at = position.get(handMerge.commit.id);
      if (at === undefined || learned.has(handMerge) || line[at]?.mainline !== handMerge.mainline) continue;
      const own = merges.find(({ tip }) => tip === handMerge.commit.id);
      const earlier = merges.filter(
        ({ tip, member }) => (position.get(tip) ?? at) < at && members.isMergeable(member.sha),
      );
      const rivalsIn = async (conflicts: readonly Conflict[]): Promise<MergedBranch[]> => {
        if (!own || !members.isMergeable(own.member.sha)) return [];
        const { rivals } = await blame.of(asMember(own), conflicts, earlier.map(asMember));
        return earlier.filter(({ tip }) => rivals.includes(tip));
      };
      learned.set(handMerge, await learnFrom(members.merger, handMerge, { own, earlier, known, rivalsIn }));
    }
  }
  return handMerges.flatMap((handMerge) => learned.get(handMerge) ?? []);
}

/** Oldest first. Under `history: append` the first parents lead to past builds, whose members are not there any more. */
async function lineUpTo(repository: Repository, tip: ObjectId, bases: readonly ObjectId[]): Promise<Commit[]> {
  const line = (await listCommits(repository, { tips: [tip], not: bases, firstParent: true })).reverse();
  const start = line.findLastIndex((commit) => sealedStep(commit)?.kind === "append");
  const build = line[start]?.parents[1];
  return build ? [...(await lineUpTo(repository, build, bases)), ...line.slice(start)] : line;
}

/** A branch may have been merged several times, so each merge is a member of its own. */
function asMember({ member: { branch, sha }, tip }: MergedBranch): Member {
  return { key: tip, branch, sha };
}

function branchMergedBy(commit: Commit, mainline: ObjectId | undefined, known: KnownHeads): MergedBranch | undefined {
  const sha = commit.parents.find((parent) => parent !== mainline);
  if (!mainline || !sha || commit.parents.length !== 2) return undefined;
  const step = sealedStep(commit);
  if (step && step.kind !== "member") return undefined;
  const written = step?.branch ?? mergedBranch(commit);
  const number = step && pullOfKey(step.key);
  const candidates = known.filter(({ pr }) => number === undefined || pr === number);
  // A fork's branch may have any name, so only its commit or its number tells that it was meant.
  const match =
    candidates.find((head) => head.sha === sha && head.branch === written) ??
    candidates.find((head) => head.sha === sha) ??
    candidates.find(({ branch, isFork }) => !isFork && (branch === written || written?.endsWith(`/${branch}`)));
  const member = { branch: match?.branch ?? written ?? sha, pr: number ?? match?.pr, sha };
  return { member, onto: mainline, tip: commit.id };
}

/** The branch that a merge's subject names, as git or GitHub word it. */
export function mergedBranch(commit: Commit): string | undefined {
  const [, local, remote, pulled] =
    /^Merge (?:(?:branch|tag) '(.+?)'(?= |$)|remote(?:-tracking)? branch '(?:refs\/remotes\/)?[^/]+\/(.+?)'(?= |$)|pull request #\d+ from [^/\s]+\/(\S+))/.exec(
      subjectOf(commit),
    ) ?? [];
  return local ?? remote ?? pulled;
}

/** Those of the commits that can be learned from, each with its first parent as the integration branch. */
export function handMergesAmong(commits: readonly Commit[]): HandMerge[] {
  return commits.flatMap((commit) =>
    isHandMerge(commit) && commit.parents[0] ? [{ commit, mainline: commit.parents[0] }] : [],
  );
}
