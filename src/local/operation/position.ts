import { existsSync } from "node:fs";
import { cp, rm } from "node:fs/promises";
import { join } from "node:path";
import * as z from "zod";
import { Failure } from "../../failure.ts";
import { type ObjectId, objectId, objectIdSchema, readable } from "../../git/ids.ts";
import { SUBMODULE_MODE } from "../../git/objects.ts";
import { type Git, withoutNoise } from "../../git/process.ts";
import { changesBetweenTrees } from "../../git/tree.ts";
import type { Workspace } from "../workspace.ts";

/** HEAD, the index and the tracked files, exactly. */
export const positionSchema = z.object({
  /** The branch's ref, unless HEAD is detached. */
  branch: z.string().optional(),
  commit: objectIdSchema,
  index: objectIdSchema,
  files: objectIdSchema,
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
    return {
      branch,
      commit,
      index: objectId(written.stdout.toString().trim()),
      files: objectId(await git.text(["write-tree"])),
    };
  });
}

/** The tracked files as they are, whatever state HEAD and the index are in. */
export function filesNow(workspace: Workspace): Promise<ObjectId> {
  return withSpareIndex(workspace, async (git) => {
    await git.run(["add", "--update"]);
    return objectId(await git.text(["write-tree"]));
  });
}

export async function isClean({ repository }: Workspace, { commit, index, files }: Position): Promise<boolean> {
  const { tree } = await repository.objects.commit(commit);
  return index === tree && files === tree;
}

async function withSpareIndex<T>(workspace: Workspace, work: (git: Git) => Promise<T>): Promise<T> {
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

/** Refuses, with nothing changed, if the files cannot go from one tree to the other. */
export function requireRoom(workspace: Workspace, from: ObjectId, to: ObjectId): Promise<void> {
  return withSpareIndex(workspace, async (git) => {
    if (from === to) return;
    await takeAsIndex(git, from);
    const { status, stderr } = await git.run(["read-tree", "-n", "-m", "-u", from, to], { allow: "any" });
    if (status !== 0)
      throw new Failure(
        "refused",
        `Files in the work tree are in the way:\n${withoutNoise(stderr)}`,
        "Move them away, and try again. Nothing was changed.",
      );
  });
}

/** Touches only the files that differ, so that build tools see no other change. */
export async function moveFiles(
  { git }: Workspace,
  from: Pick<Position, "index" | "files">,
  to: Pick<Position, "index" | "files">,
): Promise<void> {
  if (from.files !== to.files) {
    await takeAsIndex(git, from.files);
    await git.run(["read-tree", "-m", "-u", "--no-recurse-submodules", from.files, to.files]);
  }
  if (to.index !== (from.files === to.files ? from.index : to.files)) await takeAsIndex(git, to.index);
}

/** Puts the files and the index back whatever state they are in. `halfway` is a tree that a killed run was writing. */
export async function forceFiles(
  { git, gitDir }: Workspace,
  to: Pick<Position, "index" | "files">,
  halfway?: ObjectId,
): Promise<void> {
  const reset = ["read-tree", "--reset", "-u", "--no-recurse-submodules", to.files];
  await git.run(["update-index", "-q", "--unmerged", "--refresh"], { allow: [1] });
  await git.run(reset);
  // Files that it had written are not in the index yet, and would be left behind.
  if (halfway && halfway !== to.files) {
    await takeAsIndex(git, halfway);
    await git.run(reset);
  }
  if (to.index !== to.files) await takeAsIndex(git, to.index);
  await forgetGitsMerge({ gitDir });
}

export async function forgetGitsMerge({ gitDir }: Pick<Workspace, "gitDir">): Promise<void> {
  const files = ["MERGE_HEAD", "MERGE_MODE", "MERGE_MSG", "MERGE_RR", "CHERRY_PICK_HEAD", "AUTO_MERGE"];
  await Promise.all(files.map((file) => rm(join(gitDir, file), { force: true })));
}

async function takeAsIndex(git: Git, tree: ObjectId): Promise<void> {
  await git.run(["read-tree", "--reset", "--no-recurse-submodules", tree]);
  await git.run(["update-index", "-q", "--refresh"], { allow: [1] });
}

/** Checks out the submodules that differ between two trees. Returns git's complaint, if it has one. */
export async function followSubmodules(
  { git, repository }: Workspace,
  from: ObjectId,
  to: ObjectId,
): Promise<string | undefined> {
  const moved =
    from === to
      ? []
      : (await changesBetweenTrees(repository, from, to)).filter(({ after }) => after?.mode === SUBMODULE_MODE);
  if (moved.length === 0) return undefined;
  const args = ["submodule", "update", "--recursive", "--checkout", "--", ...moved.map(({ path }) => readable(path))];
  const { status, stderr } = await git.run(args, { allow: "any" });
  return status === 0 ? undefined : withoutNoise(stderr);
}
