import { type Commit, subjectOf } from "../../git/commit.ts";
import { CommitGraph, listCommits } from "../../git/history.ts";
import type { Repository } from "../../git/repository.ts";
import type { ObjectId } from "../../model/ids.ts";
import type { Stray } from "../../model/stray.ts";
import { builtFor } from "../commits.ts";

export interface Inspection {
  /** The metabranch whose builds count as the branch's own, or `undefined` for any. */
  name: string | undefined;
  /** Where the branch is now. */
  tip: ObjectId;
  bases: readonly ObjectId[];
  /** Commits of the members, as they are and as they last were. */
  members?: readonly ObjectId[];
  /** Tips that we published. Whatever they contain has been dealt with. */
  published?: readonly ObjectId[];
  /** Commits that people made on the branch. One made while it had no members has no build below it to show that. */
  madeHere?: readonly ObjectId[];
}

export function strayOf(commit: Commit, kind: Stray["kind"], mainline = commit.parents[0]): Stray {
  const mainlineNumber = mainline ? commit.parents.indexOf(mainline) + 1 : 1;
  const subject = subjectOf(commit).slice(0, 200);
  return { sha: commit.id, kind, mainline, mainlineNumber, author: commit.author.name, subject };
}

/**
 * What people have pushed onto the branch since we last dealt with it, oldest first. `otherBuilds` are commits of other
 * metabranches that were pushed here as they are.
 */
export async function findStrays(
  repository: Repository,
  inspection: Inspection,
): Promise<{ strays: Stray[]; otherBuilds: Stray[] }> {
  const { name, tip, bases, members = [], published = [], madeHere = [] } = inspection;
  const aboveBase = await listCommits(repository, { tips: [tip], not: bases });
  const ownBuilds = aboveBase
    .filter((commit) => builtFor(commit) !== undefined && builtFor(commit) === (name ?? builtFor(commit)))
    .map(({ id }) => id);
  const not = [...bases, ...members, ...published, ...ownBuilds];
  const graph = new CommitGraph(await listCommits(repository, { tips: [tip], not }));

  // The branch's own line of history: our builds, and whatever was made on top of one.
  const lineage = new Set([...ownBuilds, ...aboveBase.map(({ id }) => id).filter((id) => madeHere.includes(id))]);
  for (const commit of new CommitGraph(aboveBase).reach(tip).inside) {
    if (commit.parents.some((parent) => lineage.has(parent))) lineage.add(commit.id);
  }
  const mainlinesOf = (commit: Commit): readonly ObjectId[] => {
    const { parents } = commit;
    if (isPullOf(name, commit)) return parents;
    const own = parents.filter((parent) => lineage.has(parent));
    return own.length > 0 ? own : parents.slice(0, 1);
  };

  const { inside } = graph.reach(tip, mainlinesOf);
  const otherBuilds = inside.filter(builtFor).map((commit) => strayOf(commit, "merge"));
  const strays: Stray[] = [];
  for (const commit of inside) {
    if (builtFor(commit) !== undefined) continue;
    const mainlines = mainlinesOf(commit);
    const sides = commit.parents.filter((parent) => !mainlines.includes(parent));
    const foreign = await listCommits(repository, { tips: sides, not: [...bases, ...members], limit: 1 });
    const kind =
      commit.parents.length < 2 ? "commit" : foreign.length > 0 || commit.parents.length > 2 ? "merge" : "amendment";
    strays.push({ ...strayOf(commit, kind, mainlines[0]), isPull: mainlines.length > 1 || undefined });
  }
  return { strays, otherBuilds };
}

/** Both sides of a `git pull` are the branch. While it has no members, only git's message shows that. */
function isPullOf(name: string | undefined, commit: Commit): boolean {
  const [, from, into = from] = /^Merge branch '(.+)' of \S+(?: into (\S+))?$/.exec(subjectOf(commit)) ?? [];
  return name !== undefined && from === name && into === name;
}
