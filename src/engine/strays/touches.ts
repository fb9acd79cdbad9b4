import { CommitGraph, listCommits } from "../../git/history.ts";
import { mergeTexts, textsOf } from "../../git/merge.ts";
import { isFile } from "../../git/objects.ts";
import type { Repository } from "../../git/repository.ts";
import { type CommitPair, changedLines, changesOf } from "../../git/tree.ts";
import type { ObjectId } from "../../model/ids.ts";
import type { Member } from "../../model/plan.ts";
import type { Stray } from "../../model/stray.ts";
import type { Change } from "../../model/tree.ts";
import { sealedStep } from "../commits.ts";

interface Surroundings {
  base: ObjectId;
  /** Members by which to recognise what was merged by hand. */
  known: readonly Pick<Member, "key" | "sha">[];
}

/** The keys of the members whose lines a stray changes, or lines next to them, on the branch as its author had it. */
export async function membersTouched(
  repository: Repository,
  stray: Stray,
  changes: readonly Change[],
  surroundings: Surroundings,
): Promise<string[]> {
  const works = await worksBelow(repository, stray, surroundings);
  const pairs = works.map(({ pair }) => pair);
  await repository.expectTreesOf(pairs.flat());
  const changesOfWorks = await changesOf(repository, pairs);
  const byPath = new Map(changes.map((change) => [change.path, change]));
  const keys = new Set<string>();
  for (const [index, { key }] of works.entries()) {
    for (const work of changesOfWorks[index] ?? []) {
      const change = byPath.get(work.path);
      if (change && !keys.has(key) && (await meet(repository, work, change))) keys.add(key);
    }
  }
  return [...keys];
}

/** Each member's work under the stray, as a pair of commits without it and with it. */
async function worksBelow(
  repository: Repository,
  { sha, kind, mainline }: Stray,
  { base, known }: Surroundings,
): Promise<{ key: string; pair: CommitPair }[]> {
  // What is changed by hand in a merge lies on top of both its sides.
  const tip = kind === "amendment" ? sha : mainline;
  if (!tip) return [];
  const tips = [tip, ...known.map((member) => member.sha)];
  const graph = new CommitGraph(await listCommits(repository, { tips, not: [base] }));
  const { inside } = graph.reach(tip, (commit) => {
    const step = sealedStep(commit);
    if (step?.kind === "append") return [step.build];
    return step?.kind === "member" ? commit.parents.slice(0, 1) : commit.parents;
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
  return ofMember.some((a) => ofStray.some((b) => a.from <= b.to && b.from <= a.to));
}
