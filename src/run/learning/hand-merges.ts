import { handMergesAmong, isHandMerge } from "../../engine/hand-merges.ts";
import { isAncestor, listCommits } from "../../git/history.ts";
import type { Repository } from "../../git/repository.ts";
import type { ObjectId } from "../../model/ids.ts";
import type { Stray } from "../../model/stray.ts";
import type { HandMerge } from "../../resolutions/learning.ts";

/** A hand-made branch may go back years, and its old conflicts are of no use now. */
const MOST_ADOPTED_COMMITS = 500;

export async function mergesOf(repository: Repository, tip: ObjectId, base: ObjectId): Promise<HandMerge[]> {
  const range = { tips: [tip], not: [base], firstParent: true, limit: MOST_ADOPTED_COMMITS };
  return handMergesAmong((await listCommits(repository, range)).reverse());
}

/** Nothing is learned from a merge of one build with another. One of the base counts: its conflicts are some member's. */
export async function handMergesIn(repository: Repository, strays: readonly Stray[]): Promise<HandMerge[]> {
  const handMerges: HandMerge[] = [];
  for (const { sha, isPull, mainline } of strays) {
    const commit = await repository.objects.commit(sha);
    if (!isPull && mainline && isHandMerge(commit)) handMerges.push({ commit, mainline });
  }
  return handMerges;
}

/** On a throw-away branch, plain commits after a merge finish its resolution. */
export function withFollowUps(handMerges: readonly HandMerge[], strays: readonly Stray[]): HandMerge[] {
  const plain = strays.filter(
    ({ sha, kind }) => kind === "commit" && !handMerges.some(({ commit }) => commit.id === sha),
  );
  const lastAfter = (id: ObjectId): ObjectId => {
    const next = plain.find(({ mainline }) => mainline === id);
    return next ? lastAfter(next.sha) : id;
  };
  return handMerges.map((handMerge) => ({ ...handMerge, finishedIn: lastAfter(handMerge.commit.id) }));
}

export async function isOfMember(
  repository: Repository,
  { commit, mainline }: HandMerge,
  members: readonly ObjectId[],
  formerly: readonly ObjectId[],
): Promise<boolean> {
  const side = commit.parents.find((parent) => parent !== mainline);
  if (!side || [...members, ...formerly].includes(side)) return true;
  for (const member of members) {
    // A member that was started on this very merge contains it, and is no sign that it was a member's.
    if ((await isAncestor(repository, side, member)) && !(await isAncestor(repository, commit.id, member))) return true;
  }
  return false;
}
