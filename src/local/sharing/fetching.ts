import { Failure } from "../../failure.ts";
import { fetchFollowed } from "../../git/clone-remote.ts";
import { globMatcher } from "../../recipe/patterns.ts";
import { fetchPulls } from "../members.ts";
import { Memory } from "../memory.ts";
import { type LocalMetabranch, readMetabranch } from "../metabranch.ts";
import type { Workspace } from "../workspace.ts";

type Wanted = Pick<LocalMetabranch, "name" | "remote" | "listed"> & Partial<Pick<LocalMetabranch, "base" | "built">>;

/** Fetches the remote's branches and the shared resolutions. Returns whether there is such a remote. */
export async function fetchAll(workspace: Workspace, metabranch: Wanted): Promise<boolean> {
  const { name, remote, listed } = metabranch;
  if ((await workspace.setting(`remote.${remote}.url`)) === undefined) return false;
  for (const other of new Set([remote, ...listed.flatMap((entry) => entry.remote ?? [])]))
    await fetchFollowed(workspace.git, other);
  if (!(await workspace.followsAllBranches(remote))) {
    await workspace.fetchBranches(remote, branchMatcher(metabranch));
    const tip = await workspace.commitOf(`refs/remotes/${remote}/${name}`);
    const theirs = tip && (await readMetabranch(workspace, name, tip));
    if (theirs) await workspace.fetchBranches(remote, branchMatcher(theirs));
  }
  await new Memory(workspace).fetch(remote);
  await fetchPulls(workspace, remote, listed);
  return true;
}

function branchMatcher({ name, base, listed, built = [] }: Wanted): (branch: string) => boolean {
  const names = [name, base, ...built.map(({ branch }) => branch)];
  return (branch) =>
    names.includes(branch) ||
    listed.some((entry) =>
      entry.kind === "glob" ? globMatcher(entry.pattern)(branch) : entry.kind === "branch" && entry.name === branch,
    );
}

export async function requireRemote(workspace: Workspace, metabranch: Wanted): Promise<void> {
  if (!(await fetchAll(workspace, metabranch)))
    throw new Failure("usage", `There is no remote called ${metabranch.remote}.`, "Add one with `git remote add`.");
}
