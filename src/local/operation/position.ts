import { existsSync } from "node:fs";
import { cp, rm } from "node:fs/promises";
import { join } from "node:path";
import * as z from "zod";
import { Failure } from "../../failure.ts";
import type { Git } from "../../git/process.ts";
import { gitPathSchema, type ObjectId, objectId, objectIdSchema, pathFromBytes } from "../../model/ids.ts";
import type { Workspace } from "../workspace.ts";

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

const GITS_OWN: Record<string, string> = {
  MERGE_HEAD: "merge",
  CHERRY_PICK_HEAD: "cherry-pick",
  REVERT_HEAD: "revert",
  "rebase-merge": "rebase",
  "rebase-apply": "rebase",
};

/** What git itself is in the middle of, if anything. */
export function gitsOwnOperation({ gitDir }: Workspace): string | undefined {
  return Object.entries(GITS_OWN).find(([file]) => existsSync(join(gitDir, file)))?.[1];
}

/** `tracked` is a tree whose files count, instead of those in the index. */
export async function readPosition(workspace: Workspace, tracked?: ObjectId): Promise<Position> {
  const [branch, commit] = await Promise.all([workspace.currentRef(), workspace.commitOf("HEAD")]);
  if (!commit) throw new Failure("refused", "This branch has no commits yet.", "Commit something first.");
  return withSpareIndex(workspace, async (git) => {
    const written = await git.run(["write-tree"], { allow: "any" });
    if (written.status !== 0)
      throw new Failure(
        "refused",
        "The index has unresolved conflicts.",
        "Resolve them, or undo them with `git reset --merge`.",
      );
    if (tracked) await git.run(["read-tree", "--reset", tracked]);
    await git.run(["add", "--update"]);
    const [index, files] = [objectId(written.stdout.toString().trim()), objectId(await git.text(["write-tree"]))];
    const added =
      index === files ? [] : await workspace.git.fields(["diff-files", "--name-only", "--diff-filter=A", "-z"]);
    return { branch, commit, index, files, intended: added.length > 0 ? added.map(pathFromBytes) : undefined };
  });
}

export async function isClean({ repository }: Workspace, { commit, index, files }: Position): Promise<boolean> {
  const { tree } = await repository.objects.commit(commit);
  return index === tree && files === tree;
}

/** Runs git on a copy of the index. */
export async function withSpareIndex<T>(workspace: Workspace, work: (git: Git) => Promise<T>): Promise<T> {
  const [index, spare] = [join(workspace.gitDir, "index"), join(await workspace.repository.scratch("index"), "index")];
  // With its time, by which git tells whether a file may have changed in the same instant.
  if (existsSync(index)) await cp(index, spare, { preserveTimestamps: true });
  return work(
    workspace.git.with({
      env: { GIT_INDEX_FILE: spare },
      config: [
        ["core.splitIndex", "false"],
        ["core.safecrlf", "false"],
      ],
    }),
  );
}

export async function forgetGitsMerge({ gitDir }: Pick<Workspace, "gitDir">): Promise<void> {
  const files = ["MERGE_HEAD", "MERGE_MODE", "MERGE_MSG", "MERGE_RR", "CHERRY_PICK_HEAD", "AUTO_MERGE"];
  await Promise.all(files.map((file) => rm(join(gitDir, file), { force: true })));
}
