import type { ObjectId } from "../model/ids.ts";
import { dropsASide, type Suggestion } from "../model/outcome.ts";
import type { Member, Plan } from "../model/plan.ts";
import { suggest } from "../resolutions/automatic/suggestion.ts";
import type { MemberMerger } from "./member-merger.ts";
import type { Merged } from "./merging.ts";

// What a member's comment can offer to do. None of it changes the build.

/** What rules that the plan does not list would make of the open conflicts, if they would get the member in. */
export async function suggestionFor(
  members: MemberMerger,
  plan: Plan,
  { onto, member, merge }: { onto: ObjectId; member: Member; merge: Merged },
): Promise<Suggestion | undefined> {
  if (!plan.makesOffers || member.pr === undefined) return undefined;
  const { merger } = members;
  const alsoShared = merge.leftBehind.map(({ commit }) => commit);
  const found = await suggest(merger, plan, {
    ours: onto,
    theirs: member.sha,
    alsoShared,
    options: member.options ?? [],
  });
  const taken = found && (await members.checked({ ...merge, tree: found.tree, open: [] }, onto, member));
  return taken?.open.length === 0 ? found?.suggestion : undefined;
}

/** Whether git stops at a merge of the member and the base, and the known resolutions finish it. */
export async function canUpdate(
  members: MemberMerger,
  plan: Plan,
  member: Member,
  merge: Merged,
): Promise<true | undefined> {
  const mayConflict = merge.conflicts.length + merge.leftBehind.length > 0;
  if (!plan.makesOffers || !mayConflict || member.pr === undefined || member.isFork || plan.below) return undefined;
  if (members.survey.reach(member.sha).boundary.includes(plan.base)) return undefined;
  const plain = await members.merger.merge({ ours: plan.base, theirs: member.sha });
  if (!plain || plain.unmerged.length === 0) return undefined;
  const alone = await members.merge(plan.base, { sha: member.sha, inherited: member.inherited });
  return (alone.open.length === 0 && !alone.uses.some(dropsASide)) || undefined;
}
