import { posix } from "node:path";
import { CommitGraph, listCommits } from "../../git/history.ts";
import { type Merger, mergeTexts, textsOf } from "../../git/merge.ts";
import { isFile } from "../../git/objects.ts";
import type { Repository } from "../../git/repository.ts";
import { type CommitPair, changedLines, changesBetweenTrees, changesOf, entriesAt, touch } from "../../git/tree.ts";
import type { GitPath, ObjectId } from "../../model/ids.ts";
import type { Member, PlannedFixup } from "../../model/plan.ts";
import type { Stray } from "../../model/stray.ts";
import type { Change } from "../../model/tree.ts";
import { builtFor, sealedStep } from "../commits.ts";

export interface Surroundings {
  /** The base, or where that is a metabranch, the one at the bottom. */
  base: ObjectId;
  /** Members by which to recognise what was merged by hand. */
  known: readonly Pick<Member, "key" | "sha">[];
  fixups: readonly PlannedFixup[];
}

/** A member's work, as a pair of commits without it and with it. */
export interface Work {
  key: string;
  pair: CommitPair;
}

/** The keys of the members whose lines a stray changes, or lines next to them, on the branch as its author had it. */
export async function membersTouched(
  merger: Merger,
  tip: ObjectId | undefined,
  changes: readonly Change[],
  surroundings: Surroundings,
): Promise<string[]> {
  if (!tip) return [];
  const { repository } = merger;
  const works = await worksIn(repository, tip, surroundings);
  const pairs = works.map(({ pair }) => pair);
  await repository.expectTreesOf([tip, ...pairs.flat()]);
  const changesOfWorks = await changesOf(repository, pairs);
  const byPath = new Map(changes.map((change) => [change.path, change]));
  const isChanged = async (all: readonly Change[]): Promise<boolean> => {
    for (const work of all) {
      const change = byPath.get(work.path);
      if (change && (await meet(repository, work, change))) return true;
    }
    return false;
  };
  const keys = new Set<string>();
  for (const [index, { key, pair }] of works.entries()) {
    const own = changesOfWorks[index] ?? [];
    const isInItsFolder = changes.some(({ path, before }) => !before && movesFolderOf(path, own));
    if (isInItsFolder || (await isChanged([...own, ...(await afterRenames(merger, pair, own, tip))]))) keys.add(key);
  }
  // A fix-up lies in the merge of one partner, and leaves with any.
  for (const fixup of surroundings.fixups) {
    const partners = fixup.partners.flatMap(
      ({ key, sha }) => key ?? surroundings.known.find((member) => member.sha === sha)?.key ?? [],
    );
    if (partners.some((key) => keys.has(key)) && (await isChanged(fixup.changes)))
      for (const key of partners) keys.add(key);
  }
  return [...keys];
}

/** Whether the work has moved a file into the folder of `path`. Without that work, git would move `path` back. */
function movesFolderOf(path: GitPath, work: readonly Change[]): boolean {
  const gone = new Set(work.flatMap((change) => (change.after ? [] : posix.basename(change.path))));
  const folder = posix.dirname(path);
  const isMovedThere = (change: Change): boolean =>
    !change.before && posix.dirname(change.path) === folder && gone.has(posix.basename(change.path));
  return work.some(isMovedThere);
}

/** Where a later member has renamed a file of the work, only git's taking that work out again shows its new place. */
async function afterRenames(
  merger: Merger,
  [without, withIt]: CommitPair,
  own: readonly Change[],
  tip: ObjectId,
): Promise<Change[]> {
  const { repository } = merger;
  const tree = await merger.treeOf(tip);
  const paths = own.flatMap(({ path, after }) => (after ? [path] : []));
  if ([...(await entriesAt(repository.objects, tree, paths)).values()].every((entry) => entry)) return [];
  const undone = await merger.apply({ from: await merger.treeOf(withIt), to: await merger.treeOf(without) }, tree);
  return changesBetweenTrees(repository, undone.tree, tree);
}

/** What a stray was made on. What is changed by hand in a merge lies on top of both its sides. */
export function groundOf({ sha, kind, mainline }: Stray): ObjectId | undefined {
  return kind === "amendment" ? sha : mainline;
}

/** The work of each member that a commit has, those of the metabranches in it included. */
export async function worksIn(repository: Repository, tip: ObjectId, { base, known }: Surroundings): Promise<Work[]> {
  const tips = [tip, ...known.map((member) => member.sha)];
  const graph = new CommitGraph(await listCommits(repository, { tips, not: [base] }));
  const { inside } = graph.reach(tip, (commit) => {
    const step = sealedStep(commit);
    if (step?.kind === "append") return [step.build];
    const side = step?.kind === "member" && graph.commits.get(step.sha);
    return step?.kind === "member" && !(side && builtFor(side)) ? commit.parents.slice(0, 1) : commit.parents;
  });
  const merged = inside.flatMap((commit) => {
    const [step, onto] = [sealedStep(commit), commit.parents[0]];
    return step?.kind === "member" && onto ? [{ key: step.key, pair: [onto, commit.id] as const }] : [];
  });
  const below = new Set(inside);
  const byHand = known.flatMap(({ key, sha: head }) => {
    const newest = graph.reach(head).inside.findLast((commit) => below.has(commit));
    const fork = newest && graph.reach(newest.id).boundary.at(-1);
    return newest && fork ? [{ key, pair: [fork, newest.id] as const }] : [];
  });
  return [...merged, ...byHand];
}

/** Whether taking the member's work out of the file would disturb the place that the stray changes. */
async function meet(repository: Repository, work: Change, { before, after }: Change): Promise<boolean> {
  if (!isFile(work.before) || !isFile(work.after) || !isFile(before) || !isFile(after)) return true;
  if (before.mode !== after.mode && work.before.mode !== work.after.mode) return true;
  await repository.expect([work.before.id, work.after.id, before.id, after.id]);
  const texts = await textsOf(repository, { ancestor: work.after, ours: before, theirs: work.before });
  const without = await mergeTexts(repository, texts, "theirs");
  if (!without) return true;
  const ofMember = await changedLines(repository, before.id, await repository.objects.writeBlob(without));
  const ofStray = await changedLines(repository, before.id, after.id);
  return ofMember.some((a) => ofStray.some((b) => touch(a, b)));
}
