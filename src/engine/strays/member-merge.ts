import { type Commit, subjectOf } from "../../git/commit.ts";
import { listCommits } from "../../git/history.ts";
import type { Repository } from "../../git/repository.ts";
import type { GitPath, ObjectId } from "../../model/ids.ts";
import type { Stray } from "../../model/stray.ts";
import { authorship } from "../commits.ts";
import { mergedBranch } from "../hand-merges.ts";
import { Survey } from "../survey.ts";

// A hand merge may bring commits of a member's branch that the member does not have. Either the branch has been
// rewritten since, and they are obsolete, or they were never pushed there, and this merge is all that holds them.

export interface Candidate {
  key: string;
  branch: string;
  sha: ObjectId;
  pr: number | undefined;
  isFork: boolean;
}

export interface MemberMerge {
  member: Candidate;
  side: ObjectId;
  isRewritten: boolean;
}

/** The member whose branch a stray has merged, if any. */
export async function memberMergeOf(
  repository: Repository,
  stray: Stray,
  { base, members }: { base: ObjectId; members: readonly Candidate[] },
): Promise<MemberMerge | undefined> {
  const commit = await repository.objects.commit(stray.sha);
  const side = commit.parents.find((parent) => parent !== stray.mainline);
  if (stray.kind !== "merge" || !side || commit.parents.length !== 2) return undefined;
  const name = mergedBranch(commit);
  const survey = await Survey.of(repository, base, [side, ...members.map(({ sha }) => sha)]);
  const history = (head: ObjectId): Commit[] => survey.reach(head).inside;
  const merged = new Set(history(side));
  const sharing = (member: Candidate): number => history(member.sha).filter((own) => merged.has(own)).length;
  const merges = stray.pushed?.pr;
  const isNamed = ({ branch, isFork, pr }: Candidate): boolean =>
    !isFork && (merges === undefined ? branch === name : merges === pr);
  const mayBe = ({ branch }: Candidate): boolean => (name === undefined ? merges === undefined : name === branch);
  const member =
    members.find(isNamed) ??
    members.filter((other) => sharing(other) > 0 && mayBe(other)).sort((a, b) => sharing(b) - sharing(a))[0];
  if (!member) return undefined;

  const own = history(member.sha);
  const lacking = await listCommits(repository, { tips: [side], not: [base, ...members.map(({ sha }) => sha)] });
  const rewrites = new Map(
    own.filter((other) => !merged.has(other)).map((other) => [authorship(other), other.committer.time]),
  );
  const hasRewrite = (other: Commit): boolean => (rewrites.get(authorship(other)) ?? -1) >= other.committer.time;
  if (lacking.every(hasRewrite)) return { member, side, isRewritten: true };

  // A branch that is merely behind has not been rewritten, whatever the message says.
  const wasPushed =
    isNamed(member) && (stray.pushed !== undefined || isOfRemoteBranch(commit)) && sharing(member) < own.length;
  // Without a pull request to go by, the name may have been taken up for other work.
  const pathsOf = async (head: ObjectId): Promise<GitPath[]> =>
    (await survey.changesOfHead(head)).map(({ path }) => path);
  const isSameWork = async (): Promise<boolean> => {
    const paths = new Set(await pathsOf(member.sha));
    if (merges !== undefined || sharing(member) > 0) return true;
    return (await pathsOf(side)).some((path) => paths.has(path));
  };
  return { member, side, isRewritten: wasPushed && (await isSameWork()) };
}

/** Git's words for a merge of what the server had, rather than of a local branch. */
function isOfRemoteBranch(commit: Commit): boolean {
  return /^Merge (remote-tracking branch '(refs\/remotes\/)?origin\/|pull request #)/.test(subjectOf(commit));
}
