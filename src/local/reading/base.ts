import { misuse } from "../../failure.ts";
import { plainNameOf } from "../../git/clone/refs.ts";
import type { Workspace } from "../../git/clone/workspace.ts";
import { isAncestor } from "../../git/history.ts";
import type { ObjectId } from "../../model/ids.ts";
import type { LocalMetabranch } from "./metabranch.ts";

/** The base's newest known commit: the local branch's, or the remote's where that is further on. */
export async function latestOfBase(
  workspace: Workspace,
  { base, remote }: Pick<LocalMetabranch, "base" | "remote">,
): Promise<{ name: string; sha: ObjectId } | undefined> {
  const local = await workspace.commitOf(base);
  const tracked = await workspace.commitOf(`refs/remotes/${remote}/${base}`);
  if (tracked && (!local || (await isAncestor(workspace.repository, local, tracked))))
    return { name: `${remote}/${base}`, sha: tracked };
  return local && { name: base, sha: local };
}

/** A new base as it is typed. `name` is what the remote would call it, if it is a branch or a tag. */
export async function baseFromArgument(
  workspace: Workspace,
  typed: string,
): Promise<{ name: string | undefined; sha: ObjectId }> {
  const sha = await workspace.commitOf(typed);
  if (!sha) throw misuse(`"${typed}" is not a branch, a tag or a commit.`, "Check the name, or run `git fetch`.");
  return { sha, name: await plainNameOf(workspace.git, typed) };
}
