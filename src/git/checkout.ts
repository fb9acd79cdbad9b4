import { rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { type ObjectId, objectId } from "../model/ids.ts";
import { GitRejection } from "./process.ts";
import type { Repository } from "./repository.ts";

/**
 * Lends a fresh checkout of a commit, as a repository of its own with no remote, hook or credential. A tree may hold
 * what no folder can, such as too long a name; `refused` then has git's words.
 */
export async function withCheckout<T>(
  repository: Repository,
  commit: ObjectId,
  work: (folder: string) => Promise<T>,
): Promise<T | { refused: string }> {
  await repository.expectTreesOf([commit]);
  const listing = await repository.git.lines(["ls-tree", "-r", "--format=%(objecttype) %(objectname)", commit]);
  await repository.expect(listing.filter((line) => line.startsWith("blob ")).map((line) => objectId(line.slice(5))));
  const folder = await repository.scratch("checkout");
  try {
    const git = repository.offline.with({ cwd: folder, env: { GIT_DIR: undefined, GIT_OBJECT_DIRECTORY: undefined } });
    await git.run(["init", "--quiet", "--template=", `--object-format=${commit.length === 64 ? "sha256" : "sha1"}`]);
    await writeFile(join(folder, ".git", "objects", "info", "alternates"), `${repository.objectFolder}\n`);
    // Like the checkout of a workflow, it has one commit: the trees of the others are not here.
    await writeFile(join(folder, ".git", "shallow"), `${commit}\n`);
    try {
      await git.run(["checkout", "--quiet", "--detach", commit]);
    } catch (error) {
      if (error instanceof GitRejection) return { refused: error.message };
      throw error;
    }
    return await work(folder);
  } finally {
    // Members' code may leave behind what cannot be removed, and that must not stop the others.
    await rm(folder, { recursive: true, force: true, maxRetries: 3 }).catch(() => undefined);
  }
}
