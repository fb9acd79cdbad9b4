import type { Commit } from "../../git/commit.ts";
import type { ObjectId } from "../../git/ids.ts";
import type { Merger } from "../../git/merge.ts";

/** Whether merging `work` into a commit of the base changes nothing, or merging it into the parent gives that commit. */
export async function isSquashOf(merger: Merger, at: Commit, work: ObjectId): Promise<boolean> {
  for (const ours of [at.id, ...at.parents.slice(0, 1)]) {
    const merge = await merger.merge({ ours, theirs: work });
    if (merge?.tree === at.tree && merge.unmerged.length === 0) return true;
  }
  return false;
}
