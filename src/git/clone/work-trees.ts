import { existsSync, readFileSync, realpathSync } from "node:fs";
import { rm } from "node:fs/promises";
import { join } from "node:path";
import { isObjectId, type ObjectId } from "../../model/ids.ts";
import type { Git } from "../process.ts";
import { gitIn } from "./location.ts";
import type { Workspace } from "./workspace.ts";

// The work trees of a clone, and what git is in the middle of in them.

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

/** The rebase that git is stopped in, if any. */
export function gitsRebase({ gitDir }: Workspace): { onto: ObjectId; branch: string | undefined } | undefined {
  const [onto, branch] = ["onto", "head-name"]
    .map((name) => join(gitDir, "rebase-merge", name))
    .map((file) => (existsSync(file) ? readFileSync(file, "utf8").trim() : undefined));
  return isObjectId(onto) ? { onto, branch } : undefined;
}

/** The branches that other work trees have checked out, with their folders. */
export async function checkedOutElsewhere({ git, root, commonDir }: Workspace): Promise<Map<string, string>> {
  if (!existsSync(join(commonDir, "worktrees"))) return new Map();
  const fields = (await git.text(["worktree", "list", "--porcelain", "-z"])).split("\0");
  const elsewhere = new Map<string, string>();
  let folder = "";
  for (const field of fields) {
    if (field.startsWith("worktree ")) folder = field.slice("worktree ".length);
    if (field.startsWith("branch ")) elsewhere.set(field.slice("branch ".length), folder);
    const rebasing = field === "detached" ? await beingRebased(git, folder) : undefined;
    if (rebasing) elsewhere.set(rebasing, folder);
  }
  return new Map([...elsewhere].filter(([, path]) => !existsSync(path) || realpathSync(path) !== realpathSync(root)));
}

/** A rebase detaches HEAD, but the branch is that work tree's all the same. */
async function beingRebased(git: Git, folder: string): Promise<string | undefined> {
  if (!existsSync(folder)) return undefined;
  const gitDir = await gitIn(git, folder).text(["rev-parse", "--absolute-git-dir"], { allow: "any" });
  const file = ["rebase-merge", "rebase-apply"].map((state) => join(gitDir, state, "head-name")).find(existsSync);
  return file && readFileSync(file, "utf8").trim();
}

export async function addWorkTree(git: Git, folder: string, commit: ObjectId): Promise<void> {
  await git.run(["worktree", "add", "--quiet", "--force", "--detach", folder, commit]);
}

/** Whatever state it is in, and also if git does not know it. */
export async function removeWorkTree(git: Git, folder: string): Promise<void> {
  await git.run(["worktree", "remove", "--force", "--force", folder], { allow: "any" });
  await rm(folder, { recursive: true, force: true });
}
