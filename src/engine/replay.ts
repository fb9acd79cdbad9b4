import type { Commit } from "../git/commit.ts";
import type { Merger, Patch } from "../git/merge.ts";
import { blobsOf, changesBetween, entriesAt } from "../git/tree.ts";
import type { ObjectId } from "../model/ids.ts";
import { type Conflict, conflictsOf } from "../resolutions/conflict.ts";
import { learnResolutions } from "../resolutions/from-merge.ts";
import type { Resolve } from "../resolutions/resolvers.ts";

export type Replayed =
  /** `resolved` are the files in which it applies only with a resolution. */
  | { kind: "applied"; tree: ObjectId; resolved?: string[] }
  /** The tree already has the change. */
  | { kind: "redundant" }
  | { kind: "conflict"; conflicts: Conflict[] };

/** What a commit changed, seen from one of its parents. */
export async function patchOf(merger: Merger, commit: Commit, parent = commit.parents[0]): Promise<Patch> {
  const { repository } = merger;
  await repository.expectTreesOf(parent ? [parent, commit.id] : [commit.id]);
  return {
    from: parent ? await merger.treeOf(parent) : await repository.objects.writeTree(new Map()),
    to: commit.tree,
  };
}

/** Applies a change to another tree. Everything that moves work from one place to another goes through here. */
export async function replay(merger: Merger, patch: Patch, onto: ObjectId, resolve?: Resolve): Promise<Replayed> {
  if (patch.from === patch.to) return { kind: "redundant" };
  if (patch.from === onto) return { kind: "applied", tree: patch.to };
  const merge = await merger.apply(patch, onto);
  if (merge.unmerged.length === 0)
    return merge.tree === onto ? { kind: "redundant" } : { kind: "applied", tree: merge.tree };
  if (!resolve) return { kind: "conflict", conflicts: await conflictsOf(merger.repository.objects, merge) };
  const { tree, conflicts, open, uses } = await resolve(merge);
  return open.length > 0
    ? { kind: "conflict", conflicts }
    : { kind: "applied", tree, resolved: [...new Set(uses.map(({ path }) => path))] };
}

/** Gets, in one request, the blobs for replaying these commits onto `tip`. */
export async function expectReplay(merger: Merger, commits: readonly Commit[], tip: ObjectId): Promise<void> {
  const { repository } = merger;
  await repository.expectTreesOf([tip, ...commits.flatMap(({ id, parents }) => [id, ...parents])]);
  const changes = [];
  for (const { id, parents } of commits) changes.push(...(await changesBetween(repository, parents[0] ?? id, id)));
  const paths = changes.map(({ path }) => path);
  const current = await entriesAt(repository.objects, await merger.treeOf(tip), paths);
  const contested = changes.filter(({ path, before }) => current.get(path)?.id !== before?.id);
  await repository.expect(blobsOf(contested.flatMap(({ path, before, after }) => [before, after, current.get(path)])));
}

/** What the author of a merge changed beyond resolving its conflicts. */
export async function amendmentOf(merger: Merger, commit: Commit): Promise<Patch> {
  const { objects } = merger.repository;
  const [ours, theirs] = commit.parents;
  await merger.repository.expectTreesOf([commit.id, ...commit.parents]);
  const merge = ours && theirs && (await merger.merge({ ours, theirs }));
  if (!merge) return patchOf(merger, commit);
  const about = { members: [], provenance: { by: commit.author.name, taughtAt: 0, usedAt: 0 } };
  const conflicts = await conflictsOf(objects, merge);
  const { bareTree } = await learnResolutions(merger, { tree: merge.tree, conflicts }, commit.tree, about);
  return { from: bareTree, to: commit.tree };
}
