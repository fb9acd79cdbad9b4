import type { Commit } from "../../git/commit.ts";
import type { Merger } from "../../git/merge.ts";
import type { ObjectId } from "../../model/ids.ts";

/** Whether a commit of the base has the work: merging it changes nothing, or the commit is its squash. */
export async function hasWork(merger: Merger, at: Commit, work: ObjectId): Promise<boolean> {
  return (await gives(merger, at.id, work, at.tree)) || isSquashOf(merger, at, work);
}

/** Whether a commit of the base is the work and nothing else. */
export function isSquashOf(merger: Merger, at: Commit, work: ObjectId): Promise<boolean> {
  return gives(merger, at.parents[0], work, at.tree);
}

/** Whether git merges the work into the base without a conflict, and that changes it. */
export async function addsCleanly(merger: Merger, base: ObjectId, work: ObjectId): Promise<boolean> {
  const merge = await merger.merge({ ours: base, theirs: work });
  return merge?.unmerged.length === 0 && merge.tree !== (await merger.treeOf(base));
}

async function gives(merger: Merger, ours: ObjectId | undefined, theirs: ObjectId, tree: ObjectId): Promise<boolean> {
  const merge = ours && (await merger.merge({ ours, theirs }));
  return merge?.tree === tree && merge.unmerged.length === 0;
}
