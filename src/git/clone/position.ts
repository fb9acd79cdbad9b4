import * as z from "zod";
import { refused } from "../../failure.ts";
import { gitPathSchema, type ObjectId, objectIdSchema, pathFromBytes } from "../../model/ids.ts";
import { currentRef } from "./refs.ts";
import { stagedTree, stageTracked, tryStagedTree, withSpareIndex } from "./staging.ts";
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
  return withSpareIndex(workspace, async (git) => {
    const index = await tryStagedTree(git);
    if (!index)
      throw refused("The index has unresolved conflicts.", "Resolve them, or undo them with `git reset --merge`.");
    // Pairs of a letter and a path.
    const edits = await workspace.git.fields(["diff-files", "--name-status", "--ignore-submodules=dirty", "-z"]);
    if (edits.length === 0 && !tracked) return { branch, commit, index, files: index };
    if (tracked) await git.run(["read-tree", "--reset", tracked]);
    await stageTracked(git);
    const files = await stagedTree(git);
    const added = edits.filter((_, at) => at % 2 === 1 && edits[at - 1] === "A");
    return { branch, commit, index, files, intended: added.length > 0 ? added.map(pathFromBytes) : undefined };
  });
}

export async function isClean({ repository }: Workspace, { commit, index, files }: Position): Promise<boolean> {
  const { tree } = await repository.objects.commit(commit);
  return index === tree && files === tree;
}
