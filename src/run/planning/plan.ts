import { type Planned, planOf } from "../../engine/planning/planner.ts";
import { promotedBuilds } from "../../model/build.ts";
import type { Outcome } from "../../model/outcome.ts";
import type { RecipeMember } from "../../model/plan.ts";
import { DEFAULT_RULES } from "../../model/recipe.ts";
import type { Status } from "../../model/status.ts";
import type { RunContext } from "../options.ts";
import { isSeenRed, withUnreadKept } from "../requiring/admitting.ts";
import type { Membership } from "./membership.ts";
import { type Ownership, ownershipOf } from "./ownership.ts";
import { kindredRecords, membersBelow, type PinnedRecipe } from "./pinning.ts";

export interface PlannedBuild extends Planned {
  pinned: PinnedRecipe;
  ownership: Ownership;
}

/** By key, the outcomes of members that an earlier round showed cannot be published. */
export type LeftOut = ReadonlyMap<string, Outcome>;

export async function plan({ server }: RunContext, pinned: PinnedRecipe, leftOut: LeftOut): Promise<PlannedBuild> {
  const { recipe, base, committer, record, snapshot, tip } = pinned;
  const repository = await server.deep();
  const ownership = await ownershipOf(repository, pinned);
  const { onBranch } = ownership;
  const membership = record ? pinned.membership : keptBy(pinned.membership, onBranch);
  const lastGood = recipe.onConflict === "previous" ? onBranch.filter(({ sha }) => !isSeenRed(sha, pinned)) : [];
  const floor = base.below[0]?.base;
  const planned = await planOf(repository, {
    name: recipe.name,
    base: base.sha,
    below: floor && {
      base: floor.sha,
      members: membersBelow(pinned).map(({ key, branch = key, sha }) => ({ key, branch, sha })),
    },
    trunk: base.ref === base.trunk ? undefined : snapshot.branch(base.trunk),
    members: inMergeOrder(membership, onBranch, record?.members ?? []),
    leftOut,
    lastGood: new Map(lastGood.map(({ key, sha }) => [key, sha])),
    tip,
    pastBuilds: [...(record ? [record] : []), ...kindredRecords(pinned)].flatMap(({ tips, build }) => [
      ...promotedBuilds(build),
      ...tips,
    ]),
    paths: recipe.paths,
    autoResolve: recipe.autoResolve ?? DEFAULT_RULES,
    makesOffers: snapshot.pulls !== undefined,
    committer,
    description: recipe.description,
    store: snapshot.store,
    findPull: (number) => server.findPull(snapshot, number),
    findBranch: snapshot.branch,
  });
  return { ...planned, pinned, ownership };
}

function keptBy({ listed, labelled }: Membership, onBranch: Status["onBranch"]): Membership {
  const kept = (member: RecipeMember): RecipeMember => withUnreadKept(member, onBranch);
  return { listed: listed.map(kept), labelled: labelled.map(kept) };
}

/**
 * Listed members first. Then the labelled: those that are in and have not moved, those that are in and have moved,
 * and the rest. Whoever just pushed or joined takes the conflict, and the front of the last build can be reused.
 */
export function inMergeOrder(
  { listed, labelled }: Membership,
  onBranch: Status["onBranch"],
  lastTried: Status["members"],
): RecipeMember[] {
  const byKey = new Map(labelled.map((member) => [member.key, member]));
  const tried = new Map(lastTried.map(({ key, sha }) => [key, sha]));
  const wereIn = onBranch.flatMap(({ key, sha }) => {
    const member = byKey.get(key);
    byKey.delete(key);
    // One that is in at its last good commit, and has not pushed since, stands between the two groups.
    return member ? [{ member, rank: member.sha === sha ? 0 : member.sha === tried.get(key) ? 1 : 2 }] : [];
  });
  return [...listed, ...wereIn.sort((a, b) => a.rank - b.rank).map(({ member }) => member), ...byKey.values()];
}
