import { misuse } from "../../failure.ts";
import { followsAllBranches } from "../../git/clone/config.ts";
import { setRef } from "../../git/clone/refs.ts";
import { fetchFollowed, fetchRefs, listRemoteBranches } from "../../git/clone/remote.ts";
import type { Workspace } from "../../git/clone/workspace.ts";
import type { MemberEntry } from "../../model/recipe.ts";
import { globMatcher } from "../../recipe/patterns.ts";
import { PULL_REFS } from "../reading/members.ts";
import { type LocalMetabranch, readMetabranch } from "../reading/metabranch.ts";
import { fetchStore } from "../resolutions/stores.ts";

type Wanted = Pick<LocalMetabranch, "name" | "remote" | "listed"> & Partial<Pick<LocalMetabranch, "base" | "built">>;

/** Fetches the remote's branches and the shared resolutions. A remote that is only `hoped` for need not exist. */
export async function fetchAll(workspace: Workspace, metabranch: Wanted, need?: "hoped"): Promise<void> {
  const { name, remote, listed } = metabranch;
  if ((await workspace.urlOf(remote)) === undefined) {
    if (need === "hoped") return;
    throw misuse(`There is no remote called ${remote}.`, "Add one with `git remote add`.");
  }
  for (const other of new Set([remote, ...listed.flatMap((entry) => entry.remote ?? [])]))
    await fetchFollowed(workspace.git, other);
  if (!(await followsAllBranches(workspace.git, remote))) {
    await fetchBranches(workspace, remote, branchMatcher(metabranch));
    const tip = await workspace.commitOf(`refs/remotes/${remote}/${name}`);
    const theirs = tip && (await readMetabranch(workspace, name, tip));
    if (theirs) await fetchBranches(workspace, remote, branchMatcher(theirs));
  }
  await fetchStore(workspace, remote);
  await fetchPulls(workspace, remote, listed);
}

function branchMatcher({ name, base, listed, built = [] }: Wanted): (branch: string) => boolean {
  const names = [name, base, ...built.map(({ branch }) => branch)];
  return (branch) =>
    names.includes(branch) ||
    listed.some((entry) =>
      entry.kind === "glob" ? globMatcher(entry.pattern)(branch) : entry.kind === "branch" && entry.name === branch,
    );
}

export async function fetchPulls(workspace: Workspace, remote: string, listed: readonly MemberEntry[]): Promise<void> {
  const numbers = listed.flatMap((entry) => (entry.kind === "pull" ? [entry.number] : []));
  const refspecs = numbers.map((number) => `+refs/pull/${number}/head:${PULL_REFS}${number}`);
  await fetchRefs(workspace.git, remote, refspecs);
}

/** Brings the tracking refs of some branches up to date, whichever the clone follows by itself. */
export async function fetchBranches(
  workspace: Workspace,
  remote: string,
  isWanted: (branch: string) => boolean,
): Promise<void> {
  const { git } = workspace;
  const tracking = `refs/remotes/${remote}/`;
  const there = (await listRemoteBranches(git, remote)).filter(isWanted);
  const refspecs = there.map((branch) => `+refs/heads/${branch}:${tracking}${branch}`);
  await fetchRefs(git, remote, refspecs);
  for (const ref of (await workspace.refs(tracking)).keys()) {
    const branch = ref.slice(tracking.length);
    if (branch !== "HEAD" && isWanted(branch) && !there.includes(branch)) await setRef(git, ref, undefined);
  }
}
