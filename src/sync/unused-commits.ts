import { builtFor } from "../engine/commits.ts";
import { mergedBranch } from "../engine/hand-merges.ts";
import { CommitGraph, listCommits } from "../git/history.ts";
import type { ObjectId } from "../model/ids.ts";
import { TEACHING_PREFIX } from "../recipe/refs.ts";
import type { KnownHeads, Lesson } from "../resolutions/learning.ts";
import type { Connection } from "./connection.ts";
import type { Snapshot } from "./reading/snapshot.ts";

/** The plain commits of a teaching branch that are no part of a lesson, a build or any branch that it has merged. */
export async function unusedCommits(
  connection: Connection,
  { live }: Snapshot,
  {
    tip,
    lessons,
    known,
    not,
  }: { tip: ObjectId; lessons: readonly Lesson[]; known: KnownHeads; not: readonly ObjectId[] },
): Promise<ObjectId[]> {
  const repository = await connection.deep();
  const commits = await listCommits(repository, { tips: [tip], not });
  const graph = new CommitGraph(commits);
  const heads = [
    ...known.flatMap(({ sha }) => sha ?? []),
    ...live.branchNames().flatMap((name) => (name.startsWith(TEACHING_PREFIX) ? [] : (live.branch(name) ?? []))),
  ];
  const used = [...commits.filter(builtFor).map(({ id }) => id), ...heads.filter((id) => graph.commits.has(id))];
  const taught = new Set(
    lessons.flatMap(
      ({ commit, finishedIn = commit.id }) =>
        graph.reach(finishedIn, (later) => (later.id === commit.id ? [] : later.parents)).inside,
    ),
  );
  const rest = async (also: readonly ObjectId[]): Promise<ObjectId[]> =>
    (await listCommits(repository, { tips: [tip], not: [...not, ...used, ...also] }))
      .filter((commit) => commit.parents.length === 1 && !taught.has(commit))
      .map(({ id }) => id);
  if ((await rest([])).length === 0) return [];
  // A branch may have moved on since it was merged here.
  const members = live.records().flatMap((record) => record.members.flatMap(({ sha }) => sha ?? []));
  const later = [...members, ...commits.flatMap((commit) => live.branch(mergedBranch(commit)) ?? [])];
  const gone = await connection.remote.fetchCommits(repository, later, "no-wait");
  return rest(later.filter((id) => !gone.includes(id)));
}
