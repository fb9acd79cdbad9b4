import { subjectOf } from "../../git/commit.ts";
import { patchId } from "../../git/history.ts";
import type { GitPath, ObjectId } from "../../git/ids.ts";
import type { Merger } from "../../git/merge.ts";
import { changesBetweenTrees } from "../../git/tree.ts";
import type { Build } from "../build.ts";
import { strayTrailer, writeBuildCommit } from "../commits.ts";
import { type ConflictList, listConflicts } from "../outcome.ts";
import type { Member, Plan } from "../plan.ts";
import { expectReplay, type Patch, type Replayed, replay } from "../replay.ts";
import { Settler } from "../settle.ts";
import { type Account, accountFor, type Fate } from "./account.ts";
import { Arrivals } from "./arrival.ts";
import type { Stray } from "./handwork.ts";
import { patchOfStray, sidesOf } from "./patch.ts";
import { membersTouched } from "./touches.ts";

export interface Carried {
  /** The build with the strays on top. Not to be published when one is `blocked`. */
  tip: ObjectId;
  /** Those that are on it or wait for a member, the blocked one and any after it included. */
  strays: Stray[];
  /** What has become of the others. */
  accounts: Account[];
  blocked?: { sha: ObjectId; conflicts: ConflictList };
}

export interface Members {
  /** Those that are called in, and those that were. */
  known: readonly Pick<Member, "key" | "sha">[];
  /** Whether a member is out of the build, for whatever reason, and could come back. */
  isAway(key: string): Promise<boolean>;
}

/** Re-applies strays on top of a build. */
export async function carryStrays(
  merger: Merger,
  plan: Plan,
  build: Build,
  all: readonly Stray[],
  members: Members,
): Promise<Carried> {
  const { repository } = merger;
  const { objects } = repository;
  await expectReplay(merger, await objects.commitsOf(all.map(({ sha }) => sha)), build.tip);
  const arrivals = new Arrivals(merger, plan, build);
  const fates = await reverts(merger, all);
  for (const [stray, fate] of await arrivals.ofVeryCommits(all.filter((other) => !fates.has(other))))
    fates.set(stray, fate);
  const pending = all.filter((stray) => !fates.has(stray));
  const strays: Stray[] = [];
  const result = (tip: ObjectId, blocked?: Carried["blocked"]): Carried => ({
    tip,
    strays,
    accounts: [...fates].map(([stray, fate]) => accountFor(stray, fate)),
    blocked,
  });
  /** The members for which a stray that changes each path is waiting. What was made on top of it waits with it. */
  const awaited = new Map<GitPath, string[]>();

  let tip = build.tip;
  for (let next = pending.shift(); next; next = pending.shift()) {
    const patch = await patchOfStray(merger, next, build.tip);
    if (patch.from === patch.to) {
      fates.set(next, { why: "redundant", isQuiet: next.kind === "amendment" });
      continue;
    }
    const changes = await changesBetweenTrees(repository, patch.from, patch.to);
    const touches =
      next.touches ?? (await membersTouched(repository, next, changes, { base: plan.base, known: members.known }));
    const stray: Stray = { ...next, touches, waitsFor: undefined };
    const replayed = await replayStray(merger, plan, { stray, patch, onto: tip });

    const away: string[] = [];
    for (const key of touches) if (await members.isAway(key)) away.push(key);
    const below = changes.flatMap(({ path }) => awaited.get(path) ?? []);
    // One that puts back what a waiting stray took out would apply, and bring a piece of the absent member in.
    const waits =
      replayed.kind === "applied" ? away.some((key) => below.includes(key)) : away.length + below.length > 0;
    if (waits) {
      const waitsFor = [...new Set([...away, ...below])];
      const promoted = await arrivals.ofPromotion(stray);
      if (promoted) fates.set(stray, promoted);
      else strays.push({ ...stray, waitsFor });
      for (const { path } of promoted ? [] : changes) awaited.set(path, waitsFor);
      continue;
    }

    // A merge that has the build as its second parent would take the members off the first-parent line.
    const unmoved = stray.mainline === tip && stray.mainlineNumber === 1 && stray.kind !== "amendment";
    // Later changes to the same lines can hide that the stray's own change has arrived.
    const arrived = unmoved
      ? undefined
      : await arrivals.ofChanges([stray, ...(replayed.kind === "conflict" ? pending : [])]);
    // But where it still applies, only the base has a say: a member may have made the change and taken it out again,
    // or bring back what the stray had removed.
    const touchesMerged = build.steps.some(({ key, merged }) => merged && touches.includes(key));
    if (arrived && (replayed.kind !== "applied" || (arrived.fate.why === "in-base" && !touchesMerged))) {
      for (const one of [stray, ...pending.splice(0, arrived.count - 1)]) fates.set(one, arrived.fate);
    } else if (replayed.kind === "redundant") {
      // Where it is only an earlier stray that makes it so, that one may yet be dropped.
      const isNeeded =
        tip !== build.tip && (await replay(merger, patch, await merger.treeOf(build.tip))).kind === "applied";
      if (isNeeded) strays.push(stray);
      else fates.set(stray, { why: "redundant" });
    } else if (replayed.kind === "conflict") {
      const fate = (await arrivals.ofRewrite(stray)) ?? (await arrivals.ofPromotion(stray));
      if (fate) fates.set(stray, fate);
      else {
        strays.push(stray, ...pending);
        return result(tip, { sha: stray.sha, conflicts: listConflicts(replayed.conflicts) });
      }
    } else {
      strays.push(stray);
      // A stray that already sits on this very tip stays as it is, so nothing has to be force-pushed.
      tip = unmoved ? stray.sha : await copy(merger, plan, { stray, tree: replayed.tree, onto: tip });
    }
  }
  return result(tip);
}

async function replayStray(
  merger: Merger,
  plan: Plan,
  { stray, patch, onto }: { stray: Stray; patch: Patch; onto: ObjectId },
): Promise<Replayed> {
  const tree = await merger.treeOf(onto);
  const replayed = await replay(merger, patch, tree);
  if (replayed.kind !== "conflict" || stray.madeOn === undefined) return replayed;
  // It was made without the other members. The hand merge that brought it has resolved where it meets them.
  const settled = await new Settler(merger, plan).settle(await merger.apply(patch, tree));
  return settled.open.length === 0 ? { kind: "applied", tree: settled.tree } : replayed;
}

async function copy(
  merger: Merger,
  plan: Plan,
  { stray, tree, onto }: { stray: Stray; tree: ObjectId; onto: ObjectId },
): Promise<ObjectId> {
  const { objects } = merger.repository;
  const commit = await objects.commit(stray.sha);
  return writeBuildCommit(objects, plan, {
    tree,
    parents: [onto, ...sidesOf(stray, commit)],
    author: commit.author,
    subject: subjectOf(commit) || "Carry a stray",
    body: `Pushed straight onto ${plan.name}, and carried over from there.`,
    trailers: [strayTrailer(stray.sha)],
  });
}

/** `git revert` is the plain way to drop a stray: the two cancel, even when neither would apply any more. */
async function reverts({ repository }: Merger, strays: readonly Stray[]): Promise<Map<Stray, Fate>> {
  const fates = new Map<Stray, Fate>();
  for (const [index, stray] of strays.entries()) {
    const { message } = await repository.objects.commit(stray.sha);
    const isRevert = /^Revert |^This reverts commit /m.test(message);
    const undone = isRevert && stray.mainline ? await patchId(repository, stray.sha, stray.mainline) : "";
    for (const earlier of undone === "" ? [] : strays.slice(0, index).reverse()) {
      if (
        fates.has(earlier) ||
        !earlier.mainline ||
        (await patchId(repository, earlier.mainline, earlier.sha)) !== undone
      )
        continue;
      fates.set(earlier, { why: "reverted", commit: stray.sha }).set(stray, { why: "reverts", commit: earlier.sha });
      break;
    }
  }
  return fates;
}
