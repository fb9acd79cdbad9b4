import { builtFor } from "../../engine/commits.ts";
import { mergedBranch } from "../../engine/hand-merges.ts";
import { CommitGraph, listCommits } from "../../git/history.ts";
import type { ObjectId } from "../../model/ids.ts";
import { RESOLVE_PREFIX } from "../../recipe/refs.ts";
import type { HandMerge } from "../../resolutions/learning.ts";
import type { Learner } from "./learner.ts";

/** The plain commits of a throw-away branch that are no part of a hand merge, a build or any branch that it has merged. */
export async function unusedCommits(
  { repository, snapshot, known }: Learner,
  { tip, not }: { tip: ObjectId; not: readonly ObjectId[] },
  handMerges: readonly HandMerge[],
): Promise<ObjectId[]> {
  const commits = await listCommits(repository, { tips: [tip], not });
  const graph = new CommitGraph(commits);
  const heads = [
    ...known.flatMap(({ sha }) => sha ?? []),
    ...snapshot.branchNames().flatMap((name) => (name.startsWith(RESOLVE_PREFIX) ? [] : (snapshot.branch(name) ?? []))),
  ];
  const used = [...commits.filter(builtFor).map(({ id }) => id), ...heads.filter((id) => graph.commits.has(id))];
  const learned = new Set(
    handMerges.flatMap(
      ({ commit, finishedIn = commit.id }) =>
        graph.reach(finishedIn, (later) => (later.id === commit.id ? [] : later.parents)).inside,
    ),
  );
  const rest = async (also: readonly ObjectId[]): Promise<ObjectId[]> =>
    (await listCommits(repository, { tips: [tip], not: [...not, ...used, ...also] }))
      .filter((commit) => commit.parents.length === 1 && !learned.has(commit))
      .map(({ id }) => id);
  if ((await rest([])).length === 0) return [];
  // A branch may have moved on since it was merged here.
  const members = snapshot.records().flatMap((record) => record.members.flatMap(({ sha }) => sha ?? []));
  const later = [...members, ...commits.flatMap((commit) => snapshot.branch(mergedBranch(commit)) ?? [])];
  const gone = await repository.fetchCommits(later, "no-wait");
  return rest(later.filter((id) => !gone.includes(id)));
}
