import { type Build, buildPlan } from "../build/build.ts";
import { writeBuildCommit } from "../build/commits.ts";
import type { Stray } from "../build/handwork.ts";
import type { Outcome } from "../build/outcome.ts";
import type { Member, Plan } from "../build/plan.ts";
import { type Carried, carryStrays } from "../build/strays.ts";
import { mergerFor } from "../build/workbench.ts";
import { present } from "../failure.ts";
import type { ObjectId } from "../git/ids.ts";
import type { Repository } from "../git/repository.ts";
import type { MemberStanding, Problem, Standing } from "../report/standing.ts";
import type { Connection } from "./connection.ts";
import { holdOf, MOST_STRAYS } from "./holds.ts";
import { type Called, inMergeOrder } from "./membership.ts";
import { isHandMade, type Ownership, ownershipOf, straysOf } from "./ownership.ts";
import type { Task } from "./task.ts";

/** A finished build, and what publishing it would mean. Nothing has been written to the remote. */
export interface Assembly {
  task: Task;
  plan: Plan;
  build: Build;
  ownership: Ownership;
  members: MemberStanding[];
  /** What the branch would hold. */
  onBranch: Standing["onBranch"];
  carried: Carried;
  /** Set when the branch must be left as it is. */
  hold: Problem | undefined;
  /** Where the branch should be; `undefined` when it should not exist. */
  tip: ObjectId | undefined;
  /** The present tip, when a person made it. */
  keep: ObjectId | undefined;
}

/** `leftOut` gives the outcomes, by key, of members that an earlier try showed cannot be published. */
export async function assemble(
  connection: Connection,
  task: Task,
  leftOut: ReadonlyMap<string, Outcome>,
  earlier?: Build,
): Promise<Assembly> {
  const { recipe, base, committer, record } = task;
  const repository = await connection.deep();
  const ownership = await ownershipOf(repository, task);
  const called = inMergeOrder(task.membership, ownership.onBranch).map((member) => ({
    ...member,
    outcome: member.outcome ?? leftOut.get(member.key),
  }));
  const lastGood = new Map(
    recipe.onConflict === "previous" ? ownership.onBranch.map(({ key, sha }) => [key, sha]) : [],
  );
  const toMerge = called.flatMap(({ key, branch = key, sha, note, options, outcome }): Member[] => {
    const fallback = lastGood.get(key) === sha ? undefined : lastGood.get(key);
    return sha && !outcome ? [{ key, branch, sha, fallback, note, options }] : [];
  });
  const plan: Plan = { name: recipe.name, base: base.sha, members: toMerge, paths: recipe.paths, committer };

  const { progress } = connection.options;
  progress.step(`${recipe.name}: merging`);
  const build = await buildPlan(repository, plan, {
    earlier: earlier ?? record?.build,
    onMerge: (member, position) => progress.detail(`${position + 1}/${toMerge.length} ${member.branch}`),
  });
  const { members, onBranch } = standingsOf(called, build, task);

  const tried = members.flatMap(({ sha, outcome }) =>
    sha && ["included", "resolved", "conflict"].includes(outcome.state) ? [sha] : [],
  );
  const carried = await carry(repository, plan, build.tip, await straysOf(repository, task, ownership, tried));
  const isDeserted = recipe.source.kind === "label" && members.length === 0 && carried.strays.length === 0;
  const hold = isDeserted ? undefined : holdOf({ task, ownership, members, carried });
  const keep = ownership.kind !== "foreign" && (await isHandMade(repository, task, ownership)) ? task.tip : undefined;
  const leftAlone = hold !== undefined || ownership.kind === "foreign";
  const tip = leftAlone
    ? task.tip
    : isDeserted
      ? undefined
      : await tipFor(repository, task, ownership, plan, carried.tip);
  return { task, plan, build, ownership, members, onBranch, carried, hold, tip, keep };
}

function standingsOf(called: readonly Called[], build: Build, { base }: Task): Pick<Assembly, "members" | "onBranch"> {
  const steps = new Map(build.steps.map((step) => [step.key, step]));
  const inParent = new Set(base.parent?.onBranch.map(({ sha }) => sha));
  const members: MemberStanding[] = [];
  const onBranch: Standing["onBranch"] = [];
  for (const { key, branch, pr, sha, outcome: decided } of called) {
    const step = steps.get(key);
    const throughBase = step?.outcome.state === "landed" && sha !== undefined && inParent.has(sha);
    const outcome: Outcome = throughBase
      ? { state: "included", reason: "in-base" }
      : present(decided ?? step?.outcome, key);
    members.push({ key, branch, pr, sha, outcome });
    const held = throughBase ? sha : step?.merged;
    if (held) onBranch.push({ key, sha: held, pr });
  }
  return { members, onBranch };
}

async function carry(repository: Repository, plan: Plan, build: ObjectId, strays: Stray[]): Promise<Carried> {
  if (strays.length === 0 || strays.length > MOST_STRAYS) return { tip: build, strays, settled: [] };
  return carryStrays(await mergerFor(repository, plan.base), plan, build, strays);
}

async function tipFor(
  repository: Repository,
  { recipe, tip }: Task,
  { published }: Ownership,
  plan: Plan,
  build: ObjectId,
): Promise<ObjectId> {
  if (recipe.history === "rebuild" || tip === undefined || tip === build) return build;
  if (tip === published?.tip && build === published.build) return tip;
  const { tree } = await repository.objects.commit(build);
  return writeBuildCommit(repository.objects, plan, { tree, parents: [tip, build], subject: `Rebuild ${recipe.name}` });
}
