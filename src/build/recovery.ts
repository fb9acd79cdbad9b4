import { CommitGraph, listCommits } from "../git/history.ts";
import type { ObjectId } from "../git/ids.ts";
import type { Repository } from "../git/repository.ts";
import { builtFor, readBuildStep } from "./commits.ts";
import { type Stray, strayOf } from "./handwork.ts";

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
    // A copy serves as well as the original, and a stray that never had to be copied has no trailer.
    else if (step?.kind !== "description")
      recovered.strays.push(strayOf(commit, commit.parents.length > 1 ? "merge" : "commit"));
  }
  return recovered;
}
