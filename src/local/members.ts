import { branchKey, pullKey } from "../build/plan.ts";
import { Failure } from "../failure.ts";
import { findInHistory, isAncestor } from "../git/history.ts";
import { isBranchName, type ObjectId } from "../git/ids.ts";
import { nameOfListed } from "../recipe/description.ts";
import { didYouMean, globMatcher } from "../recipe/patterns.ts";
import { type Listed, parseMember } from "../recipe/recipe.ts";
import { type LocalMetabranch, readMetabranch } from "./metabranch.ts";
import type { Workspace } from "./workspace.ts";

export const PULL_REFS = "refs/metabranch/pull/";

/** A member as this clone has it. */
export interface LocalMember {
  key: string;
  /** What to call it: its branch, or `#12`. */
  branch: string;
  listed: Listed;
  /** `undefined` when it is nowhere to be found. */
  sha: ObjectId | undefined;
  /** Where the local branch and the remote's are, if there are such. */
  local: ObjectId | undefined;
  tracking: { ref: string; sha: ObjectId } | undefined;
  /** Commits can go to it. A branch that only the remote has becomes a local one then. */
  isWritable: boolean;
}

export function branchRefs(workspace: Workspace): Promise<Map<string, ObjectId>> {
  return workspace.refs("refs/heads/", "refs/remotes/", PULL_REFS);
}

type Context = Pick<LocalMetabranch, "name" | "base" | "listed" | "built" | "remote" | "kind">;

export async function membersOf(workspace: Workspace, metabranch: Context): Promise<LocalMember[]> {
  const refs = await branchRefs(workspace);
  const { name, base, built, remote, kind } = metabranch;
  const members = new Map<string, LocalMember>();
  const ofBranch = (listed: Listed, key: string, branch: string): LocalMember => {
    const ref = `refs/remotes/${listed.remote ?? remote}/${branch}`;
    const [local, tracked] = [listed.remote ? undefined : refs.get(`refs/heads/${branch}`), refs.get(ref)];
    return {
      key,
      branch,
      listed,
      sha: local ?? tracked,
      local,
      tracking: tracked && { ref, sha: tracked },
      isWritable: !listed.remote,
    };
  };
  for (const listed of metabranch.listed) {
    let found: LocalMember[];
    if (listed.kind === "branch") found = [ofBranch(listed, branchKey(listed.name), listed.name)];
    else if (listed.kind === "glob") {
      const names = [...refs.keys()].flatMap((ref) =>
        [`refs/heads/`, `refs/remotes/${remote}/`].flatMap((prefix) =>
          ref.startsWith(prefix) ? [ref.slice(prefix.length)] : [],
        ),
      );
      found = [];
      for (const branch of [...new Set(names)].sort().filter(globMatcher(listed.pattern))) {
        const member = ofBranch(listed, branchKey(branch), branch);
        if (
          ![name, base, "HEAD"].includes(branch) &&
          member.sha &&
          !(await readMetabranch(workspace, branch, member.sha))
        )
          found.push(member);
      }
    } else {
      const key = pullKey(listed.number);
      const merged = built.find((member) => member.key === key);
      const asBranch = merged && merged.branch !== base ? ofBranch(listed, key, merged.branch) : undefined;
      // A fork's branch may share its name with one of ours, so the name counts only if that branch has the commit.
      const isOurs = merged && asBranch?.tracking && (await isRelated(workspace, merged.sha, asBranch));
      const sha = refs.get(PULL_REFS + listed.number) ?? merged?.sha;
      const branch = kind === "managed" && merged ? merged.branch : nameOfListed(listed);
      found = [
        isOurs ? asBranch : { key, branch, listed, sha, local: undefined, tracking: undefined, isWritable: false },
      ];
    }
    for (const member of found)
      if (!members.has(member.key)) members.set(member.key, await pinned(workspace, member, metabranch));
  }
  return [...members.values()];
}

async function isRelated(
  { repository }: Workspace,
  merged: ObjectId,
  { local, tracking }: LocalMember,
): Promise<boolean> {
  for (const tip of [tracking?.sha, local]) if (tip && (await isAncestor(repository, merged, tip))) return true;
  return false;
}

async function pinned({ repository }: Workspace, member: LocalMember, { kind, built }: Context): Promise<LocalMember> {
  const { at } = member.listed;
  const merged = built.find(({ key }) => key === member.key)?.sha;
  if (at !== undefined) {
    const sha = merged?.startsWith(at) ? merged : member.sha && (await findInHistory(repository, at, member.sha));
    return { ...member, sha, isWritable: false };
  }
  // The Action builds from the remote, so a local branch that was left behind long ago must not undo its work.
  const isBehind = kind === "managed" && merged && member.sha && (await isAncestor(repository, member.sha, merged));
  // A member that someone else merged in, and that this clone has no branch for, stays as it is.
  return isBehind || (!member.sha && merged && kind === "managed") ? { ...member, sha: merged } : member;
}

/** Reads a member as it is typed: a local branch, a remote one, `origin/name`, `#12` or a glob. Fetches a pull request. */
export async function memberFromArgument(
  workspace: Workspace,
  typed: string,
  { name, remote }: Pick<Context, "name" | "remote">,
): Promise<Listed> {
  const refs = await branchRefs(workspace);
  const listed = parseMember(/^\d+$/.test(typed) && !refs.has(`refs/heads/${typed}`) ? `#${typed}` : typed);
  if (listed.kind === "pull") await fetchPulls(workspace, remote, [listed]);
  if (listed.kind !== "branch") return listed;

  const onRemote = (await workspace.git.lines(["remote"])).find(
    (known) => listed.name.startsWith(`${known}/`) && refs.has(`refs/remotes/${listed.name}`),
  );
  const isLocal = refs.has(`refs/heads/${listed.name}`);
  const member: Listed =
    onRemote && !isLocal ? { kind: "branch", name: listed.name.slice(onRemote.length + 1), remote: onRemote } : listed;
  const sha =
    refs.get(`refs/heads/${listed.name}`) ??
    refs.get(`refs/remotes/${listed.name}`) ??
    refs.get(`refs/remotes/${remote}/${listed.name}`);
  if (!sha || !isBranchName(member.name)) {
    const known = [...refs.keys()].flatMap((ref) => /^refs\/(?:heads|remotes\/[^/]+)\/(.*)/.exec(ref)?.[1] ?? []);
    throw new Failure(
      "usage",
      `There is no branch "${typed}" here or on ${remote}.`,
      `${didYouMean(typed, known)}Create it with \`git branch\`, or run \`git fetch\`.`,
    );
  }
  if (member.name === name || (await readMetabranch(workspace, member.name, sha))) {
    throw new Failure("refused", `${typed} is a metabranch, and owns no work.`, "Add its members instead.");
  }
  return member;
}

export async function fetchPulls(workspace: Workspace, remote: string, listed: readonly Listed[]): Promise<void> {
  const numbers = listed.flatMap((entry) => (entry.kind === "pull" ? [entry.number] : []));
  await workspace.fetch(
    remote,
    numbers.map((number) => `+refs/pull/${number}/head:${PULL_REFS}${number}`),
  );
}

/** The base's newest known commit: the local branch's, or the remote's where that is further on. */
export async function latestOfBase(
  workspace: Workspace,
  { base, remote }: Pick<Context, "base" | "remote">,
): Promise<{ name: string; sha: ObjectId } | undefined> {
  const [local, tracked] = await Promise.all([
    workspace.commitOf(base),
    workspace.commitOf(`refs/remotes/${remote}/${base}`),
  ]);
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
  if (!sha)
    throw new Failure("usage", `"${typed}" is not a branch, a tag or a commit.`, "Check the name, or run `git fetch`.");
  const full = await workspace.git.text(
    ["rev-parse", "--symbolic-full-name", "--verify", "--quiet", "--end-of-options", typed],
    { allow: "any" },
  );
  return { sha, name: /^refs\/(?:heads|tags|remotes\/[^/]+)\/(.+)/.exec(full)?.[1] };
}
