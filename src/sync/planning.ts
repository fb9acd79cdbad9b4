import { promotedBuilds } from "../engine/build.ts";
import type { Outcome } from "../engine/outcome.ts";
import { type Member, type Plan, pullKey } from "../engine/plan.ts";
import { readPastBuilds } from "../engine/recovery.ts";
import { type Inheritance, inheritanceOf, type Parent, type Share, withParentsFirst } from "../engine/stacks.ts";
import type { ObjectId } from "../model/ids.ts";
import type { Standing } from "../report/standing.ts";
import { answersIn } from "../resolutions/store.ts";
import type { Connection } from "./connection.ts";
import { fixupsFor, type TaskFixup } from "./fixups.ts";
import type { Called, Membership } from "./reading/membership.ts";
import { kindredRecords, type Task } from "./task.ts";

export interface Planned {
  /** Every member, in the order of merging. */
  called: (Called & { shares?: Share[] | undefined })[];
  plan: Plan;
  /** The plan's members before any was put behind its rewritten parent, if one was. */
  asCalled: Member[] | undefined;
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
  const pastBuilds = [...(record ? [record] : []), ...kindredRecords(task)].flatMap(({ tips, build }) => [
    ...promotedBuilds(build),
    ...tips,
  ]);
  const inOrder = inMergeOrder(task.membership, onBranch, record?.members ?? []);
  const inheritance = await inheritanceIn(connection, task, inOrder, [...pastBuilds, ...(task.tip ? [task.tip] : [])]);
  const called = inOrder.map((member) => ({
    ...member,
    outcome: member.outcome ?? leftOut.get(member.key),
    // What is known of a member's stack must outlast a time in which it is not looked at.
    shares: (member.outcome ? record?.members.find(({ key }) => key === member.key) : inheritance.get(member.key))
      ?.shares,
  }));
  const lastGood = new Map(recipe.onConflict === "previous" ? onBranch.map(({ key, sha }) => [key, sha]) : []);
  const members = called.flatMap(
    ({ key, branch = key, sha, note, options, outcome, stack, isFork, isOpen }): Member[] => {
      const fallback = lastGood.get(key) === sha ? undefined : lastGood.get(key);
      const stacking = {
        inherited: inheritance.get(key)?.inherited,
        stackedOn: stack && called.find(({ pr }) => pr === stack.pr)?.key,
      };
      return sha && !outcome ? [{ key, branch, sha, fallback, note, options, isFork, isOpen, ...stacking }] : [];
    },
  );
  const ordered = withParentsFirst(members);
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
    members: ordered,
    pastBuilds,
    paths: recipe.paths,
    committer,
    description: recipe.description,
    answers: answersIn(snapshot.live.store),
    fixups,
  };
  return {
    called,
    plan,
    fixups,
    asCalled: ordered.some((member, index) => member !== members[index]) ? members : undefined,
  };
}

/** What the stacked members have from their parents, going by every head that those are known to have had. */
async function inheritanceIn(
  connection: Connection,
  { base }: Task,
  called: readonly Called[],
  pastBuilds: readonly ObjectId[],
): Promise<Map<string, Inheritance>> {
  const members = called.flatMap(({ key, sha, outcome, parents = [] }) =>
    sha && !outcome ? [{ key, sha, parents }] : [],
  );
  const parents = members.flatMap((member) => member.parents);
  if (parents.length === 0) return new Map();
  const repository = await connection.deep();
  // A head that was pushed over may be gone from the server.
  await connection.remote.fetchCommits(
    repository,
    await repository.lacks(parents.flatMap(({ formerly }) => formerly)),
    "no-wait",
  );
  const here = new Set(await repository.has(parents.flatMap(({ head, formerly }) => [head, ...formerly])));
  const merged = (await readPastBuilds(repository, pastBuilds, base.sha)).flatMap((build) => build.members);
  const withKnownHeads = (parent: Parent): Parent => ({
    ...parent,
    formerly: [
      ...parent.formerly.filter((id) => here.has(id)),
      ...merged.filter(({ key }) => key === pullKey(parent.pr)).map(({ sha }) => sha),
    ],
  });
  return inheritanceOf(
    repository,
    base.sha,
    members.map((member) => ({
      ...member,
      parents: member.parents.filter(({ head }) => here.has(head)).map(withKnownHeads),
    })),
  );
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
