import type { Planned } from "../engine/planning/planner.ts";
import { planOf } from "../engine/planning/planner.ts";
import { findPull } from "../github/pulls.ts";
import { promotedBuilds } from "../model/build.ts";
import type { Outcome } from "../model/outcome.ts";
import type { RecipeMember } from "../model/plan.ts";
import type { Status } from "../model/status.ts";
import type { Connection } from "./connection.ts";
import type { Membership } from "./reading/membership.ts";
import { kindredRecords, type Task } from "./task.ts";

/** `onBranch` is what the last build held. `leftOut` gives the outcomes of members that cannot be published. */
export async function planFor(
  connection: Connection,
  task: Task,
  onBranch: Status["onBranch"],
  leftOut: ReadonlyMap<string, Outcome>,
): Promise<Planned> {
  const { recipe, base, committer, record, snapshot, tip } = task;
  const { api } = connection;
  const floor = base.below[0]?.base;
  return planOf(await connection.deep(), {
    name: recipe.name,
    base: base.sha,
    below: floor && {
      base: floor.sha,
      members: membersBelow(task).map(({ key, branch = key, sha }) => ({ key, branch, sha })),
    },
    trunk: base.ref === base.trunk ? undefined : snapshot.live.branch(base.trunk),
    members: inMergeOrder(task.membership, onBranch, record?.members ?? []),
    leftOut,
    lastGood: new Map(recipe.onConflict === "previous" ? onBranch.map(({ key, sha }) => [key, sha]) : []),
    tip,
    pastBuilds: [...(record ? [record] : []), ...kindredRecords(task)].flatMap(({ tips, build }) => [
      ...promotedBuilds(build),
      ...tips,
    ]),
    paths: recipe.paths,
    committer,
    description: recipe.description,
    store: snapshot.live.store,
    findPull: async (number) => api && (snapshot.pulls?.get(number) ?? findPull(api, number)),
    findBranch: (name) => snapshot.live.branch(name),
  });
}

/** The members of the metabranches that this one is built on. */
export function membersBelow({ base }: Task): Status["onBranch"] {
  return [...new Map(base.below.flatMap(({ onBranch }) => onBranch).map((member) => [member.key, member])).values()];
}

/**
 * Listed members first. Then the labelled: those that are in and have not moved, those that are in and have moved,
 * and the rest. Whoever just pushed or joined takes the conflict, and the front of the last build can be reused.
 */
function inMergeOrder(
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
