import type { Outcome } from "../build/outcome.ts";
import type { Member, Plan } from "../build/plan.ts";
import type { Standing } from "../report/standing.ts";
import { answersIn } from "../resolutions/store.ts";
import type { Connection } from "./connection.ts";
import { fixupsFor, type TaskFixup } from "./fixups.ts";
import type { Called, Membership } from "./reading/membership.ts";
import type { Task } from "./task.ts";

export interface Planned {
  /** Every member, in the order of merging. */
  called: Called[];
  plan: Plan;
  fixups: TaskFixup[];
}

/** `onBranch` is what the last build held. `leftOut` gives the outcomes of members that cannot be published. */
export async function planOf(
  connection: Connection,
  task: Task,
  onBranch: Standing["onBranch"],
  leftOut: ReadonlyMap<string, Outcome>,
): Promise<Planned> {
  const { recipe, base, committer, record, snapshot } = task;
  const called = inMergeOrder(task.membership, onBranch, record?.members ?? []).map((member) => ({
    ...member,
    outcome: member.outcome ?? leftOut.get(member.key),
  }));
  const lastGood = new Map(recipe.onConflict === "previous" ? onBranch.map(({ key, sha }) => [key, sha]) : []);
  const members = called.flatMap(({ key, branch = key, sha, note, options, outcome, stack, isFork }): Member[] => {
    const fallback = lastGood.get(key) === sha ? undefined : lastGood.get(key);
    const stacking = { mergedParent: stack?.merged, stackedOn: stack && called.find(({ pr }) => pr === stack.pr)?.key };
    return sha && !outcome ? [{ key, branch, sha, fallback, note, options, isFork, ...stacking }] : [];
  });
  const fixups = await fixupsFor(connection, task, called);
  const floor = base.below[0]?.base;
  const plan: Plan = {
    name: recipe.name,
    base: base.sha,
    below: floor && {
      base: floor.sha,
      members: membersBelow(task).map(({ key, branch = key, sha }) => ({ key, branch, sha })),
    },
    trunk: base.ref === base.trunk ? undefined : snapshot.live.branch(base.trunk),
    members,
    paths: recipe.paths,
    committer,
    description: recipe.description,
    answers: answersIn(snapshot.live.store),
    fixups,
  };
  return { called, plan, fixups };
}

/** The members of the metabranches that this one is built on. */
export function membersBelow({ base }: Task): Standing["onBranch"] {
  return [...new Map(base.below.flatMap(({ onBranch }) => onBranch).map((member) => [member.key, member])).values()];
}

/**
 * Listed members first. Then the labelled: those that are in and have not moved, those that are in and have moved,
 * and the rest. Whoever just pushed or joined takes the conflict, and the front of the last build can be reused.
 */
function inMergeOrder(
  { listed, labelled }: Membership,
  onBranch: Standing["onBranch"],
  lastTried: Standing["members"],
): Called[] {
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
