import type { Commit } from "../git/commit.ts";
import { CommitGraph, listCommits } from "../git/history.ts";
import type { Repository } from "../git/repository.ts";
import type { ObjectId } from "../model/ids.ts";
import type { Stray } from "../model/stray.ts";
import { builtFor, readBuildStep, sealedStep } from "./commits.ts";
import { strayOf } from "./strays/finding.ts";

/** What a branch's own commits say of the last build. */
export interface Recovered {
  tip: ObjectId;
  /** Differs from `tip` under `history: append`. */
  build: ObjectId;
  members: { key: string; branch: string; sha: ObjectId }[];
  strays: Stray[];
}

/** Reads the newest build that `tip` contains and `base` does not. `undefined` when we built none of it. */
export async function recoverBuild(
  repository: Repository,
  { name, tip, base }: { name: string; tip: ObjectId; base: ObjectId },
): Promise<Recovered | undefined> {
  const commits = await listCommits(repository, { tips: [tip], not: [base] });
  const builds = commits.filter((commit) => builtFor(commit) === name);
  const parents = new Set(builds.flatMap((commit) => commit.parents));
  const tops = builds.filter((commit) => !parents.has(commit.id));
  // Builds are dated by their members, so dates cannot tell which is newer. A `git pull` has the server's as its last parent.
  const { inside } = new CommitGraph(commits).reach(tip, (commit) => (tops.includes(commit) ? [] : commit.parents));
  const newest = inside.findLast((commit) => tops.includes(commit));
  if (!newest) return undefined;

  const top = readBuildStep(newest);
  const build = top?.kind === "append" ? top.build : newest.id;
  const line = new CommitGraph(commits).firstParents(build);
  const start = line.findIndex((commit) => builtFor(commit) === name);
  const recovered: Recovered = { tip: newest.id, build, members: [], strays: [] };
  for (const commit of start < 0 ? [] : line.slice(start)) {
    const step = builtFor(commit) === name ? readBuildStep(commit) : undefined;
    if (step?.kind === "member") recovered.members.push(step);
    // A stray that never had to be copied has no trailer.
    else if (step?.kind !== "description")
      recovered.strays.push(strayOf(commit, commit.parents.length > 1 ? "merge" : "commit"));
  }
  return recovered;
}

/** People and their comments know a stray by the id that it was pushed with. Where that is gone, the copy serves. */
export async function withOriginals(repository: Repository, copies: readonly Stray[]): Promise<Stray[]> {
  const { objects } = repository;
  const commits = await objects.commitsOf(copies.map(({ sha }) => sha));
  const ids = commits.map(sealedStep).map((step) => (step?.kind === "stray" ? step.stray : undefined));
  const gone = await repository.fetchCommits(
    ids.flatMap((id) => id ?? []),
    "no-wait",
  );
  const strays: Stray[] = [];
  for (const [index, copy] of copies.entries()) {
    const [id, sides = []] = [ids[index], commits[index]?.parents.slice(1)];
    const original = id && !gone.includes(id) ? await objects.commit(id) : undefined;
    const [mainline, other] = original?.parents.filter((parent) => !sides.includes(parent)) ?? [];
    // The copy of an amendment does not show which of the merge's parents was the branch.
    strays.push(original && mainline && !other ? strayOf(original, copy.kind, mainline) : copy);
  }
  return strays;
}

export interface PastBuild {
  tip: Commit;
  base: ObjectId;
  members: Recovered["members"];
  /** The commits that carry its strays, by the ids that those were pushed with. */
  strays: ReadonlyMap<ObjectId, Commit>;
  /** How many commits its first-parent line has. */
  length: number;
}

/** Reads builds that were published once, leaving out those that are not here or that `base` contains. */
export async function readPastBuilds(
  repository: Repository,
  tips: readonly ObjectId[],
  base: ObjectId,
): Promise<PastBuild[]> {
  const builds = (await repository.objects.commitsOf(await repository.has(tips))).map((commit) => {
    const step = sealedStep(commit);
    return step?.kind === "append" ? step.build : commit.id;
  });
  const graph = new CommitGraph(await listCommits(repository, { tips: builds, not: [base], firstParent: true }));
  return [...new Set(builds)].flatMap((id) => {
    const line = graph.firstParents(id);
    const [tip, onto] = [line.at(-1), line[0]?.parents[0]];
    const members: Recovered["members"] = [];
    const strays = new Map<ObjectId, Commit>();
    for (const commit of line) {
      const step = sealedStep(commit);
      if (step?.kind === "member") members.push(step);
      else if (step?.kind !== "description") strays.set(step?.kind === "stray" ? step.stray : commit.id, commit);
    }
    return tip && onto ? [{ tip, base: onto, members, strays, length: line.length }] : [];
  });
}
