import * as z from "zod";
import { type Commit, subjectOf } from "../git/commit.ts";
import { CommitGraph, listCommits, patchId } from "../git/history.ts";
import { type ObjectId, objectIdSchema } from "../git/ids.ts";
import type { Repository } from "../git/repository.ts";
import { builtFor } from "./commits.ts";

export const straySchema = z.object({
  sha: objectIdSchema,
  /**
   * `merge` brings in a branch that is no member. `amendment` is a merge that brings in nothing new, of which only
   * what its author changed by hand is carried.
   */
  kind: z.enum(["commit", "merge", "amendment"]),
  /** The parent that was the metabranch. */
  mainline: objectIdSchema.optional(),
  author: z.string(),
  subject: z.string(),
});
export type Stray = z.infer<typeof straySchema>;

export interface Inspection {
  name: string;
  /** Where the branch is now. */
  tip: ObjectId;
  base: ObjectId;
  /** Commits of the members, as they are and as they last were. */
  members: readonly ObjectId[];
  /** Tips that we published. Whatever they contain has been dealt with. */
  published: readonly ObjectId[];
  /** Strays that were dealt with before. */
  known: ReadonlySet<ObjectId>;
}

export function strayOf(commit: Commit, kind: Stray["kind"], mainline = commit.parents[0]): Stray {
  return { sha: commit.id, kind, mainline, author: commit.author.name, subject: subjectOf(commit).slice(0, 200) };
}

/** What people have pushed onto the branch since we last dealt with it, oldest first. */
export async function findHandwork(repository: Repository, inspection: Inspection): Promise<Stray[]> {
  const { name, tip, base, members, published, known } = inspection;
  const aboveBase = await listCommits(repository, { tips: [tip], not: [base] });
  const builds = aboveBase.filter((commit) => builtFor(commit) !== undefined);
  const ownBuilds = builds.filter((commit) => builtFor(commit) === name).map(({ id }) => id);
  const dealtWith = [...published, ...ownBuilds];
  const graph = new CommitGraph(await listCommits(repository, { tips: [tip], not: [base, ...members, ...dealtWith] }));

  // The branch's own line of history: our builds, and whatever was made on top of one.
  const lineage = new Set(ownBuilds);
  for (const commit of new CommitGraph(aboveBase).reach(tip).inside) {
    if (commit.parents.some((parent) => lineage.has(parent))) lineage.add(commit.id);
  }
  const mainlinesOf = ({ parents }: Commit): ObjectId[] => {
    const own = parents.filter((parent) => lineage.has(parent));
    return own.length > 0 ? own : parents.slice(0, 1);
  };

  const strays: Stray[] = [];
  for (const commit of graph.reach(tip, mainlinesOf).inside) {
    if (known.has(commit.id) || builtFor(commit) !== undefined) continue;
    const mainlines = mainlinesOf(commit);
    const sides = commit.parents.filter((parent) => !mainlines.includes(parent));
    const foreign = await listCommits(repository, { tips: sides, not: [base, ...members], limit: 1 });
    const kind =
      commit.parents.length < 2 ? "commit" : foreign.length > 0 || commit.parents.length > 2 ? "merge" : "amendment";
    strays.push(strayOf(commit, kind, mainlines[0]));
  }
  return withoutCopies(repository, strays, { tips: [...dealtWith, ...members], not: [base] });
}

/** `git pull --rebase` in a stale clone copies the commits of past members onto the branch, under new ids. */
async function withoutCopies(
  repository: Repository,
  strays: readonly Stray[],
  originals: { tips: ObjectId[]; not: ObjectId[] },
): Promise<Stray[]> {
  if (strays.length === 0) return [];
  const signature = (commit: Commit): string => `${commit.author.email} ${commit.author.time} ${subjectOf(commit)}`;
  const change = (commit: Commit): Promise<string> => patchId(repository, commit.parents[0] ?? commit.id, commit.id);
  const earlier = (await listCommits(repository, originals)).filter((commit) => commit.parents.length === 1);
  const kept: Stray[] = [];
  for (const stray of strays) {
    const commit = await repository.objects.commit(stray.sha);
    let isCopy = false;
    for (const original of earlier.filter((candidate) => signature(candidate) === signature(commit))) {
      isCopy ||= stray.kind === "commit" && (await change(original)) === (await change(commit));
    }
    if (!isCopy) kept.push(stray);
  }
  return kept;
}
