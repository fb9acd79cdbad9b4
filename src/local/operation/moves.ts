import { existsSync, readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { Failure } from "../../failure.ts";
import { usersGit, withoutLocation } from "../../git/clone.ts";
import type { Git } from "../../git/process.ts";
import type { RefUpdate } from "../../git/remote.ts";
import type { ObjectId } from "../../model/ids.ts";
import type { Workspace } from "../workspace.ts";
import type { Position } from "./position.ts";

export function branchOfRef(ref: string): string {
  return ref.replace(/^refs\/heads\//, "");
}

/** The branches that other work trees have checked out, with their folders. */
export async function checkedOutElsewhere({ git, root }: Workspace): Promise<Map<string, string>> {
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
  const there = usersGit(folder, withoutLocation(git.context.env));
  const gitDir = await there.text(["rev-parse", "--absolute-git-dir"], { allow: "any" });
  const file = ["rebase-merge", "rebase-apply"].map((state) => join(gitDir, state, "head-name")).find(existsSync);
  return file && readFileSync(file, "utf8").trim();
}

/** Refuses to move a ref that someone else has moved, or a branch from under another work tree. */
export async function requireMovable(
  workspace: Workspace,
  moves: readonly { ref: string; from?: ObjectId | undefined }[],
  head: string | undefined,
): Promise<void> {
  const refs = moves.map(({ ref }) => ref);
  const [now, elsewhere] = await Promise.all([workspace.refs(...refs, "refs/none"), checkedOutElsewhere(workspace)]);
  const taken = [...refs, ...(head ? [head] : [])].find((ref) => elsewhere.has(ref));
  if (taken) {
    throw new Failure(
      "refused",
      `${branchOfRef(taken)} is checked out in ${elsewhere.get(taken)}, and is not moved behind its back.`,
      "Switch to another branch there, and try again.",
    );
  }
  await requireFreeNames(
    workspace,
    moves.flatMap(({ ref, from }) => (from || now.has(ref) ? [] : [ref])),
  );
  const moved = moves.find(({ ref, from }) => now.get(ref) !== from);
  if (moved)
    throw new Failure(
      "refused",
      `${branchOfRef(moved.ref)} has moved in the meantime, and its new state would be lost.`,
      "Nothing was moved. If an operation is stopped, run `metabranch abort` and start it again.",
    );
}

/** Git cannot have both `a` and `a/b`, and would say so only after the files have moved. */
export async function requireFreeNames(workspace: Workspace, fresh: readonly string[]): Promise<void> {
  if (fresh.length === 0) return;
  const all = [...(await workspace.refs("refs/heads/")).keys(), ...fresh];
  for (const ref of fresh) {
    const other = all.find((name) => name.startsWith(`${ref}/`) || ref.startsWith(`${name}/`));
    if (other)
      throw new Failure(
        "refused",
        `Git cannot have a branch ${branchOfRef(ref)} beside ${branchOfRef(other)}.`,
        "Choose another name.",
      );
  }
}

/** All or none. */
export async function moveRefs({ git }: Workspace, moves: readonly Partial<RefUpdate>[], title: string): Promise<void> {
  if (moves.length === 0) return;
  const commands = moves.map(({ ref, from, to }) =>
    !to ? `delete ${ref}\0${from ?? ""}\0` : from ? `update ${ref}\0${to}\0${from}\0` : `create ${ref}\0${to}\0`,
  );
  await git.run(["update-ref", "-m", `metabranch ${title}`, "--stdin", "-z"], { input: commands.join("") });
}

/** A switch `from` another branch is logged in git's own words, which `git switch -` reads. */
export async function pointHead(
  { git }: Workspace,
  { branch, commit }: Pick<Position, "branch" | "commit">,
  title: string,
  from?: string,
): Promise<void> {
  const moving = from && branch && `checkout: moving from ${branchOfRef(from)} to ${branchOfRef(branch)}`;
  const reason = ["-m", moving || `metabranch ${title}`];
  await git.run(
    branch ? ["symbolic-ref", ...reason, "HEAD", branch] : ["update-ref", ...reason, "--no-deref", "HEAD", commit],
  );
}
