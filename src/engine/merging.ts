import { present } from "../failure.ts";
import type { Merger } from "../git/merge.ts";
import type { Screening } from "../model/build.ts";
import type { ObjectId } from "../model/ids.ts";
import type { LeftBehind } from "../model/outcome.ts";
import type { Member } from "../model/plan.ts";
import { placesOf } from "../resolutions/conflict.ts";
import type { Resolve, ResolvedMerge } from "../resolutions/resolvers.ts";
import type { Survey } from "./survey.ts";

// A member is merged as git merges it. This is the one place that leaves commits of it behind instead, and each time
// on evidence: its parent in a stack was rewritten or merged, or git conflicts with work that has landed already.

export interface Merged extends ResolvedMerge {
  leftBehind: LeftBehind[];
}

interface Tools {
  merger: Merger;
  resolve: Resolve;
  survey: Survey;
  screenings: ReadonlyMap<ObjectId, Screening>;
}

export type Mergeable = Pick<Member, "sha" | "options" | "inherited">;

interface Request {
  onto: ObjectId;
  member: Mergeable;
  /** The members that `onto` holds. */
  earlier: readonly Member[];
}

export async function mergeMember(tools: Tools, request: Request): Promise<Merged> {
  const { onto, member } = request;
  const without = async (leftBehind: LeftBehind[]): Promise<Merged> => {
    const alsoShared = leftBehind.map(({ commit }) => commit);
    const merge = await tools.merger.merge({ ours: onto, theirs: member.sha, alsoShared, options: member.options });
    return { ...(await tools.resolve(present(merge, "the history shared with a screened member"))), leftBehind };
  };

  // A rewritten parent's old commits are unwanted even where git has no quarrel with them.
  let inherited = supersededCommits(tools, request);
  let merged = await without(inherited.filter(({ reason }) => reason === "parent-rewritten"));
  // But a member that has merged the new head has reconciled the two itself.
  const isReconciled = ({ successor }: LeftBehind): boolean => tools.survey.contains(member.sha, successor);
  if (merged.conflicts.length > 0 && merged.leftBehind.some(isReconciled)) {
    inherited = inherited.filter((entry) => !isReconciled(entry));
    merged = await without(merged.leftBehind.filter((entry) => !isReconciled(entry)));
  }
  if (inherited.length > merged.leftBehind.length) {
    const other = await without(inherited);
    const differs = merged.open.length + other.open.length === 0 ? other.tree !== merged.tree : spares(other, merged);
    if (differs && !isWorse(other, merged)) merged = other;
  }

  const landing = tools.screenings.get(member.sha)?.landing;
  if (!landing || merged.conflicts.length === 0) return merged;
  const { work: commit, at: landedAt, build: successor = commit } = landing;
  const count = countCommits(tools.survey, commit);
  const other = await without([...merged.leftBehind, { reason: "landed", commit, count, successor, landedAt }]);
  return spares(other, merged) && !isWorse(other, merged) ? other : merged;
}

/** What the member has inherited from a parent whose place is filled, in the base or by an earlier member. */
function supersededCommits({ survey, screenings }: Tools, { member, earlier }: Request): LeftBehind[] {
  const { inherited = [] } = member;
  return inherited.flatMap(({ reason, pr, commit, successor }) => {
    const { outcome, landing } = screenings.get(successor) ?? {};
    const hasLanded = outcome?.state === "landed";
    const isThere = hasLanded || earlier.some(({ sha }) => sha === successor);
    // Its last good commit may be from before it had them.
    if (!isThere || !survey.contains(member.sha, commit)) return [];
    const lower = inherited.flatMap((other) =>
      other.commit !== commit && survey.contains(commit, other.commit) ? [other.commit] : [],
    );
    const count = countCommits(survey, commit, [...lower, ...(reason === "parent-rewritten" ? [successor] : [])]);
    const evidence =
      hasLanded && landing ? { successor: landing.build ?? successor, landedAt: landing.at } : { successor };
    return [{ reason, pr, commit, count, ...evidence }];
  });
}

function countCommits(survey: Survey, tip: ObjectId, not: readonly ObjectId[] = []): number {
  const others = new Set(not.flatMap((id) => survey.reach(id).inside));
  return survey.reach(tip).inside.filter((commit) => !others.has(commit)).length;
}

/** Whether `other` is without some conflict that `merged` has. */
function spares(other: Merged, merged: Merged): boolean {
  const remaining = new Set(other.conflicts.flatMap(placesOf).map(({ key }) => key));
  return merged.conflicts.flatMap(placesOf).some(({ key }) => !remaining.has(key));
}

/** People resolve the conflicts that git shows them, so there is no call for a merge of ours that stops elsewhere. */
function isWorse(other: Merged, merged: Merged): boolean {
  return other.open.some(({ name }) => !merged.open.some((conflict) => conflict.name === name));
}
