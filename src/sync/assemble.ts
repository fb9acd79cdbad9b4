import { both } from "../concurrency.ts";
import { buildPlan } from "../engine/build.ts";
import { writeBuildCommit } from "../engine/commits.ts";
import type { Planned } from "../engine/planning/planner.ts";
import type { Carried } from "../engine/strays/carry.ts";
import { Failure, present } from "../failure.ts";
import { findHorizon, type Horizon } from "../git/horizon.ts";
import type { Repository } from "../git/repository.ts";
import type { Build } from "../model/build.ts";
import type { ObjectId } from "../model/ids.ts";
import type { Outcome } from "../model/outcome.ts";
import type { Plan } from "../model/plan.ts";
import type { Problem } from "../model/problem.ts";
import type { MemberStatus, Status } from "../model/status.ts";
import { withAlong } from "./along.ts";
import type { Connection } from "./connection.ts";
import { fixupStatuses } from "./fixups.ts";
import { latelyLanded, withDates } from "./history.ts";
import { holdOf } from "./holds.ts";
import { isHandMade, type Ownership, ownershipOf, ownersOf } from "./ownership.ts";
import { membersBelow, planFor } from "./planning.ts";
import { withStrays } from "./strays.ts";
import type { Task } from "./task.ts";
import { calledBy } from "./task.ts";

/** A finished build, and what publishing it would mean. Nothing has been written to the remote. */
export interface Assembly extends Pick<Status, "members" | "onBranch" | "fixups" | "landed"> {
  task: Task;
  plan: Plan;
  horizon: Horizon | undefined;
  build: Build;
  ownership: Ownership;
  carried: Carried;
  /** The key of the member that each stray seems to belong to, or null. */
  owners: ReadonlyMap<ObjectId, string | null>;
  /** Set when the branch must be left as it is. */
  hold: Problem | undefined;
  /** Where the branch should be; `undefined` when it should not exist. */
  tip: ObjectId | undefined;
  /** The present tip, when a person made it. */
  keep: ObjectId | undefined;
  /** The commit on which to resolve conflicts, when the branch's tip will not do. */
  toResolveOn: ObjectId | undefined;
}

/** `leftOut` gives the outcomes, by key, of members that an earlier try showed cannot be published. */
export async function assemble(
  connection: Connection,
  task: Task,
  leftOut: ReadonlyMap<string, Outcome>,
  earlier?: Build,
): Promise<Assembly> {
  const { recipe, record } = task;
  const repository = await connection.deep();
  const ownership = await ownershipOf(repository, task);
  const planned = await planFor(connection, task, ownership.onBranch, leftOut);
  const { members: called, plan } = planned;
  const building = buildOf(connection, task, planned, earlier ?? (task.isForced ? undefined : record?.build));
  const [build, horizon] = await both(building, nextHorizon(connection, repository, task));
  const now = connection.api?.now() ?? Date.now();
  const statuses = statusesOf(called, build, task);
  const { onBranch } = statuses;
  const members = await withDates(
    repository.objects,
    task,
    await withAlong(repository, plan.base, statuses, task.snapshot.pulls),
    now,
  );

  const carried = await withStrays(connection, { task, ownership, plan, build, members, onBranch });
  const isDeserted =
    recipe.source.kind === "label" && members.length === 0 && carried.strays.length === 0 && !task.frozenBy;
  const hold = isDeserted ? undefined : holdOf({ task, ownership, members, carried });
  const isForeign = ownership.kind === "foreign";
  const assembly: Assembly = {
    task,
    plan,
    horizon,
    build,
    ownership,
    members,
    onBranch,
    fixups: fixupStatuses(plan.fixups, build),
    landed: latelyLanded(task, members, now),
    carried,
    owners: await ownersOf(repository, task, ownership, carried.strays),
    hold: undefined,
    tip: isForeign ? task.tip : isDeserted ? undefined : await tipFor(repository, task, ownership, plan, carried.tip),
    keep: !isForeign && (await isHandMade(repository, task, ownership)) ? task.tip : undefined,
    toResolveOn: recipe.history === "append" && needsTeaching(members) ? build.tip : undefined,
  };
  return hold ? held(assembly, hold) : assembly;
}

async function buildOf(
  connection: Connection,
  { recipe, record }: Task,
  { plan, inGivenOrder }: Planned,
  earlier: Build | undefined,
): Promise<Build> {
  const repository = await connection.deep();
  const { progress } = connection.options;
  progress.step(`${recipe.name}: merging`);
  const build = await buildPlan(repository, plan, {
    earlier,
    onMerge: (member, position) => progress.detail(`${position + 1}/${plan.members.length} ${member.branch}`),
  });
  const errors = build.steps.flatMap(({ outcome }) => (outcome.reason === "merge-error" ? [outcome.detail] : []));
  // What strikes everyone is nobody's own, and must not empty the branch.
  if (errors.length > 1 && !build.steps.some(({ merged }) => merged))
    throw new Failure(
      "unavailable",
      `No member could be merged: ${errors[0]}`,
      "Run again. If it lasts, please report it.",
    );

  // Where putting a rewritten parent first changes nothing but ids, a branch that is right already stays as it is.
  const [last] =
    inGivenOrder && record?.build && record.build.tip !== build.tip ? await repository.has([record.build.tip]) : [];
  const treeOf = async (commit: ObjectId): Promise<ObjectId> => (await repository.objects.commit(commit)).tree;
  if (!inGivenOrder || !last || (await treeOf(last)) !== (await treeOf(build.tip))) return build;
  const other = await buildPlan(repository, { ...plan, members: inGivenOrder }, { earlier });
  const countIn = ({ steps }: Build): number => steps.filter(({ merged }) => merged).length;
  return other.tip === last && countIn(other) >= countIn(build) ? other : build;
}

async function nextHorizon(
  { options }: Connection,
  repository: Repository,
  { record, base }: Task,
): Promise<Horizon | undefined> {
  const { floor, roots, newest } = repository.cut?.horizon ?? {};
  const current = floor && roots && newest !== undefined ? { floor, roots, newest } : undefined;
  // It can rise only a little while the base stands still.
  if (options.dryRun || (current && record?.base?.sha === base.sha)) return current;
  await repository.indexHistory();
  return findHorizon(repository, [...repository.heads], current);
}

/** The same assembly, with the branch left as it is. */
export function held(assembly: Assembly, hold: Problem): Assembly {
  return {
    ...assembly,
    hold,
    tip: assembly.task.tip,
    toResolveOn: needsTeaching(assembly.members) ? assembly.build.tip : undefined,
  };
}

function needsTeaching(members: readonly MemberStatus[]): boolean {
  return members.some(({ outcome }) => outcome.state === "conflict" || outcome.reason === "fails-together");
}

function statusesOf(called: Planned["members"], build: Build, task: Task): Pick<Assembly, "members" | "onBranch"> {
  const steps = new Map(build.steps.map((step) => [step.key, step]));
  const byKey = new Map(called.map((member) => [member.key, member]));
  const inBase = new Set(membersBelow(task).map(({ sha }) => sha));
  const strays = new Set([...(task.record?.strays.map(({ sha }) => sha) ?? []), ...(task.record?.settled ?? [])]);
  // A member that got in only on a second try takes its place in the order from there.
  const merged = build.steps.map(({ key }) => present(byKey.get(key), key));
  const ordered = called.map((member) => (steps.has(member.key) ? present(merged.shift(), member.key) : member));

  const members: MemberStatus[] = [];
  const onBranch: Status["onBranch"] = [];
  for (const {
    key,
    branch,
    pr,
    sha,
    at,
    options,
    stack,
    shares,
    isFork,
    unapproved,
    unpushed,
    outcome: decided,
  } of ordered) {
    const step = steps.get(key);
    let outcome = present(decided ?? step?.outcome, key);
    if (outcome.state === "landed" && sha && inBase.has(sha)) outcome = { state: "included", reason: "in-base" };
    if (outcome.state === "excluded" && outcome.own)
      outcome = { ...outcome, own: outcome.own.filter((id) => !strays.has(id)) };
    members.push({
      key,
      branch,
      pr,
      sha,
      outcome,
      stack,
      // What is known of a member's stack must outlast a time in which it is not looked at.
      shares: calledBy(task).find((member) => member.key === key)?.outcome
        ? task.record?.members.find((member) => member.key === key)?.shares
        : shares,
      isFork,
      unapproved,
      unpushed,
      isPinned: at === undefined ? undefined : true,
    });
    const held = outcome.reason === "in-base" ? sha : step?.merged;
    const departures = step?.merged && {
      options: options?.length ? options : undefined,
      leftBehind: step.leftBehind,
      answers: step.fallbackAnswers,
    };
    if (held) onBranch.push({ key, branch, sha: held, pr, ...departures });
  }
  return { members, onBranch };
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
