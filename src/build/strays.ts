import { type Commit, subjectOf } from "../git/commit.ts";
import { isAncestor, listCommits, mergeBases, patchId } from "../git/history.ts";
import type { ObjectId } from "../git/ids.ts";
import type { Merger } from "../git/merge.ts";
import { type CommitPair, changesOf } from "../git/tree.ts";
import type { Build } from "./build.ts";
import { strayTrailer, writeBuildCommit } from "./commits.ts";
import type { Stray } from "./handwork.ts";
import { type ConflictList, listConflicts } from "./outcome.ts";
import type { Plan } from "./plan.ts";
import { amendmentOf, expectReplay, type Patch, patchOf, replay } from "./replay.ts";

export interface Carried {
  /** The build with the strays on top. Not to be published when one is `blocked`. */
  tip: ObjectId;
  /** Those that still add something, the blocked one and any after it included. */
  strays: Stray[];
  /** Those whose change has reached the base or a member, or was reverted. */
  settled: Stray[];
  blocked?: { sha: ObjectId; conflicts: ConflictList };
}

const MOST_COMMITS_SEARCHED = 2000;

/** Re-applies strays on top of a build. */
export async function carryStrays(
  merger: Merger,
  plan: Plan,
  { tip: build, steps }: Build,
  all: readonly Stray[],
): Promise<Carried> {
  const { objects } = merger.repository;
  await expectReplay(merger, await objects.commitsOf(all.map(({ sha }) => sha)), build);
  const pending = await withoutReverted(merger, all);
  const strays: Stray[] = [];
  const result = (tip: ObjectId, blocked?: Carried["blocked"]): Carried => ({
    tip,
    strays,
    settled: all.filter((stray) => !strays.includes(stray)),
    blocked,
  });

  let tip = build;
  for (let stray = pending.shift(); stray; stray = pending.shift()) {
    const commit = await objects.commit(stray.sha);
    const patch = await patchOfStray(merger, stray, build);
    const replayed = await replay(merger, patch, await merger.treeOf(tip));
    if (replayed.kind === "redundant") {
      // It may undo part of a member that is out just now, and is needed again when that returns.
      const mayReturn = patch.from !== patch.to && steps.some(({ outcome }) => outcome.state === "conflict");
      if (mayReturn && (await countArrived(merger, build, [stray])) === 0) strays.push(stray);
      continue;
    }
    // A merge that has the build as its second parent would take the members off the first-parent line.
    const unmoved = stray.mainline === tip && stray.mainlineNumber === 1 && stray.kind !== "amendment";
    // Later changes to the same lines can hide that the stray's own change has arrived.
    const arrived = unmoved
      ? 0
      : await countArrived(merger, build, [stray, ...(replayed.kind === "conflict" ? pending : [])]);
    if (arrived > 0) pending.splice(0, arrived - 1);
    else if (replayed.kind === "conflict") {
      strays.push(stray, ...pending);
      return result(tip, { sha: stray.sha, conflicts: listConflicts(replayed.conflicts) });
    } else {
      strays.push(stray);
      // A stray that already sits on this very tip stays as it is, so nothing has to be force-pushed.
      tip = unmoved ? stray.sha : await copy(merger, plan, { stray, commit, tree: replayed.tree, onto: tip });
    }
  }
  return result(tip);
}

async function patchOfStray(merger: Merger, stray: Stray, build: ObjectId): Promise<Patch> {
  const commit = await merger.repository.objects.commit(stray.sha);
  const [side, ...more] = sidesOf(stray, commit);
  if (stray.kind === "amendment") return amendmentOf(merger, commit);
  const shared = side && more.length === 0 ? await mergeBases(merger.repository, side, build) : [];
  if (side && shared.includes(side)) return amendmentOf(merger, commit);
  const whole = await patchOf(merger, commit, stray.mainline);
  // A branch that is newer than the build brings commits of the base along. Carried, they would undo later ones.
  const [fork] = shared;
  if (!fork || !stray.mainline || (await isAncestor(merger.repository, fork, stray.mainline))) return whole;
  await merger.repository.expectTreesOf([fork]);
  const caughtUp = await merger.merge({ ours: stray.mainline, theirs: fork });
  return caughtUp?.unmerged.length === 0 ? { from: caughtUp.tree, to: whole.to } : whole;
}

function sidesOf(stray: Stray, commit: Commit): ObjectId[] {
  return stray.kind === "merge" ? commit.parents.filter((parent) => parent !== stray.mainline) : [];
}

function copy(
  merger: Merger,
  plan: Plan,
  { stray, commit, tree, onto }: { stray: Stray; commit: Commit; tree: ObjectId; onto: ObjectId },
): Promise<ObjectId> {
  return writeBuildCommit(merger.repository.objects, plan, {
    tree,
    parents: [onto, ...sidesOf(stray, commit)],
    author: commit.author,
    subject: subjectOf(commit) || "Carry a stray",
    body: `Pushed straight onto ${plan.name}, and carried over from there.`,
    trailers: [strayTrailer(stray.sha)],
  });
}

/** `git revert` is the plain way to drop a stray: the two cancel, even when neither would apply any more. */
async function withoutReverted(merger: Merger, strays: readonly Stray[]): Promise<Stray[]> {
  const { repository } = merger;
  const kept: Stray[] = [];
  for (const stray of strays) {
    const { message } = await repository.objects.commit(stray.sha);
    const isRevert = stray.mainline !== undefined && /^Revert |^This reverts commit /m.test(message);
    const undone = isRevert && stray.mainline ? await patchId(repository, stray.sha, stray.mainline) : "";
    let target = -1;
    for (const [index, { mainline, sha }] of undone === "" ? [] : kept.entries()) {
      if (mainline && (await patchId(repository, mainline, sha)) === undone) target = index;
    }
    if (target < 0) kept.push(stray);
    else kept.splice(target, 1);
  }
  return kept;
}

/** How many of the first strays, taken together, some commit of the build has brought in since. */
async function countArrived(merger: Merger, build: ObjectId, strays: readonly Stray[]): Promise<number> {
  const { repository } = merger;
  const [first] = strays;
  if (!first?.mainline || first.kind === "amendment") return 0;
  const range = { tips: [build], not: [first.sha], limit: MOST_COMMITS_SEARCHED };
  const since = (await listCommits(repository, range)).filter((commit) => commit.parents.length === 1);
  await repository.expectTreesOf(since.flatMap(({ id, parents }) => [id, ...parents]));
  const pairs = since.map(({ id, parents }): CommitPair => [parents[0] ?? id, id]);
  const touched = (await changesOf(repository, pairs)).map((changes) => new Set(changes.map(({ path }) => path)));

  const from = await merger.treeOf(first.mainline);
  let to = from;
  for (const [index, stray] of strays.entries()) {
    const added = await replay(merger, await patchOfStray(merger, stray, build), to);
    if (added.kind === "conflict") break;
    if (added.kind === "applied") to = added.tree;
    const [changes = []] = await changesOf(repository, [[first.mainline, await merger.synthetic(to, [])]]);
    for (const [position, commit] of since.entries()) {
      if (changes.length === 0 || !changes.every(({ path }) => touched[position]?.has(path))) continue;
      if ((await replay(merger, { from, to }, commit.tree)).kind !== "redundant") continue;
      // A commit that merely rewrote a file which already had the change, or never needed it, did not bring it.
      const before = await merger.treeOf(commit.parents[0] ?? commit.id);
      if ((await replay(merger, { from, to }, before)).kind !== "redundant") return index + 1;
    }
  }
  return 0;
}
