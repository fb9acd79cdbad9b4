import { ENGINE_VERSION } from "../engine/build.ts";
import type { Identity } from "../model/identity.ts";
import { BOT } from "../model/identity.ts";
import { digest, type ObjectId } from "../model/ids.ts";
import type { RecipeMember } from "../model/plan.ts";
import type { Fault } from "../model/problem.ts";
import type { Recipe } from "../model/recipe.ts";
import { defaultLabel } from "../recipe/recipe.ts";
import { LIMITS } from "../recipe/schema.ts";
import { contentOf } from "../resolutions/store.ts";
import { isAlongOutdated } from "./along.ts";
import type { SyncOptions } from "./options.ts";
import { type Base, resolveBase } from "./reading/base.ts";
import { withKnownUnpushed } from "./reading/described.ts";
import { type Membership, membershipOf } from "./reading/membership.ts";
import type { Snapshot } from "./reading/snapshot.ts";
import type { MetabranchRecord, StoredRecord } from "./record.ts";

/** What one metabranch should be, and what it is, according to one snapshot. */
export interface Task {
  recipe: Recipe;
  base: Base;
  membership: Membership;
  committer: Identity;
  /** Where the branch is. */
  tip: ObjectId | undefined;
  stored: StoredRecord | undefined;
  record: MetabranchRecord | undefined;
  snapshot: Snapshot;
  frozenBy: string | undefined;
  /** The comment that last asked for a build from nothing, and whether that is still to be done. */
  rebuildAsked: number | undefined;
  isForced: boolean;
  /** A digest of the verify command. */
  verifiedBy: string | undefined;
}

export function taskFor(recipe: Recipe, snapshot: Snapshot, options: SyncOptions): Task | Fault {
  const { live } = snapshot;
  const base = resolveBase(recipe, snapshot);
  if ("problem" in base) return base;
  const record = live.record(recipe.name);
  const { listed, labelled } = membershipOf(recipe, base, snapshot);
  if (listed.length + labelled.length > LIMITS.members) {
    const problem = `"${recipe.name}" has ${listed.length + labelled.length} members, and the limit is ${LIMITS.members}.`;
    return { where: recipe.where?.entry, problem, fix: "Narrow its globs and labels, or split it in two." };
  }
  const rebuildAsked = live.orders.rebuilds.find(({ name }) => name === recipe.name)?.comment;
  // A pin that was found once holds, wherever its branch goes.
  const withKnownPin = (member: RecipeMember): RecipeMember => {
    if (member.at === undefined || member.outcome) return member;
    const known = record?.members.find(({ key, outcome }) => key === member.key && outcome.state !== "missing")?.sha;
    return known?.startsWith(member.at) ? { ...member, sha: known } : member;
  };
  return {
    recipe,
    base,
    membership: { listed: listed.map((member) => withKnownUnpushed(withKnownPin(member), record)), labelled },
    committer: options.committer ?? BOT,
    tip: live.branch(recipe.name),
    stored: live.storedFor(recipe.name),
    record,
    snapshot,
    frozenBy: live.orders.freezes.find(({ name }) => name === recipe.name)?.by,
    rebuildAsked,
    isForced: rebuildAsked !== undefined && rebuildAsked !== record?.rebuiltFor,
    verifiedBy: options.verdict?.command ?? (options.verify && digest(options.verify.command)),
  };
}

/** The tasks of this run that can be built at all. */
export function tasksOf(snapshot: Snapshot, options: SyncOptions): Task[] {
  const tasks = snapshot.catalogue.selected.flatMap((entry) =>
    entry.kind === "recipe" ? [taskFor(entry.recipe, snapshot, options)] : [],
  );
  return tasks.filter((task): task is Task => !("problem" in task) && task.stored?.state !== "newer");
}

export function calledBy({ membership }: Task): RecipeMember[] {
  return [...membership.listed, ...membership.labelled];
}

/** The records of the other metabranches that have had one of its members. That member lands when one of them does. */
export function kindredRecords(task: Task): MetabranchRecord[] {
  const keys = new Set(calledBy(task).map(({ key }) => key));
  return task.snapshot.live
    .records()
    .filter(({ name, members }) => name !== task.recipe.name && members.some(({ key }) => keys.has(key)));
}

const ASKED = [
  "key",
  "branch",
  "pr",
  "sha",
  "at",
  "note",
  "options",
  "fixup",
  "stack",
  "isOpen",
  "unapproved",
  "unpushed",
] as const;

/** A digest of what is asked for. The order of labelled members is left out: it follows from the last build. */
export function inputsOf(task: Task): string {
  const { recipe, base, membership, committer, snapshot } = task;
  const member = (called: RecipeMember): unknown[] => [
    ...ASKED.map((field) => called[field]),
    called.parents?.flatMap(({ pr, head, isMerged }) => (isMerged ? [] : [[pr, head]])) ?? [],
    // Whether a pin is found is learned later, and follows from the rest.
    called.outcome?.reason === "pin-not-found" ? undefined : called.outcome,
  ];
  const members = [membership.listed.map(member), membership.labelled.map(member)];
  return digest([
    ENGINE_VERSION,
    { ...recipe, where: undefined },
    base.ref,
    base.sha,
    base.trunk,
    members,
    committer,
    contentOf(snapshot.live.store.resolutions),
    [task.frozenBy, task.rebuildAsked, task.verifiedBy, snapshot.live.orders.droppedStrays],
  ]);
}

/** Whether the record already says what this task would come to. */
export function isIdle(task: Task): boolean {
  const { record } = task;
  // These can change with no sign in the repository: a new token, a server that has caught up.
  const worthAnotherTry = record?.members.some(({ outcome }) =>
    ["workflow-file", "push-refused", "merge-error", "fork-not-verified", "commit-unavailable"].includes(
      outcome.reason,
    ),
  );
  return (
    record?.status === "active" &&
    record.inputs === inputsOf(task) &&
    record.seen === task.tip &&
    !worthAnotherTry &&
    (record.hold !== undefined || !isAlongOutdated(record, task.snapshot.pulls)) &&
    record.hold?.reason !== "unjudged"
  );
}

export function isSameTask(a: Task, b: Task): boolean {
  return inputsOf(a) === inputsOf(b) && a.tip === b.tip && a.stored?.id === b.stored?.id;
}

/** Whether a build without the API could drop members that only the API knows of. */
export function needsGitHub({ recipe, record, snapshot }: Task, options: SyncOptions): boolean {
  if (snapshot.pulls) return false;
  const hasOwnLabel = recipe.labels.some((label) => label !== defaultLabel(recipe.name));
  const hadPulls = recipe.labels.length > 0 && record?.members.some(({ key }) => key.startsWith("pull:")) === true;
  const mayBeLabelled = recipe.labels.length > 0 && options.github === "no-token";
  return hasOwnLabel || hadPulls || mayBeLabelled || recipe.listed.some(({ kind }) => kind === "pull");
}
