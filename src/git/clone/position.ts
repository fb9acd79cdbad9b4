import * as z from "zod";
import { refused } from "../../failure.ts";
import { gitPathSchema, type ObjectId, objectIdSchema } from "../../model/ids.ts";
import { currentRef } from "./refs.ts";
import { localChanges, stagedTree, stageTracked, tryStagedTree, withSpareIndex } from "./staging.ts";
import type { Workspace } from "./workspace.ts";

/** HEAD, the index and the tracked files, exactly. */
export const positionSchema = z.object({
  /** The branch's ref, unless HEAD is detached. */
  branch: z.string().optional(),
  commit: objectIdSchema,
  index: objectIdSchema,
  files: objectIdSchema,
  /** The paths that `git add -N` has noted. */
  intended: z.array(gitPathSchema).optional(),
});
export type Position = z.infer<typeof positionSchema>;

/** `tracked` is a tree whose files count, instead of those in the index. */
export async function readPosition(workspace: Workspace, tracked?: ObjectId): Promise<Position> {
  const [branch, commit] = await Promise.all([currentRef(workspace.git), workspace.commitOf("HEAD")]);
  if (!commit) throw refused("This branch has no commits yet.", "Commit something first.");
  const changes = await localChanges(workspace.git, "tracked");
  const differs = (side: 0 | 1): boolean => changes.some(({ status }) => status[side] !== " ");
  return withSpareIndex(workspace, async (git) => {
    const index = differs(0) ? await tryStagedTree(git) : await workspace.treeOf(commit);
    if (!index)
      throw refused("The index has unresolved conflicts.", "Resolve them, or undo them with `git reset --merge`.");
    if (!differs(1) && !tracked) return { branch, commit, index, files: index };
    if (tracked) await git.run(["read-tree", "--reset", tracked]);
    await stageTracked(git);
    const added = changes.filter(({ status }) => status === " A").map(({ path }) => path);
    return { branch, commit, index, files: await stagedTree(git), intended: added.length > 0 ? added : undefined };
  });
}

export async function isClean(workspace: Workspace, { commit, index, files }: Position): Promise<boolean> {
  return index === files && files === (await workspace.treeOf(commit));
}
