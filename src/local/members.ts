import { Failure } from "../failure.ts";
import { fetchRefs } from "../git/clone-remote.ts";
import { findInHistory, isAncestor } from "../git/history.ts";
import { isBranchName, type ObjectId } from "../model/ids.ts";
import { branchKey, pullKey } from "../model/member.ts";
import type { Listed } from "../model/recipe.ts";
import { nameOfListed } from "../recipe/description.ts";
import { didYouMean, globMatcher } from "../recipe/patterns.ts";
import { parseMember } from "../recipe/recipe.ts";
import { type LocalMetabranch, mergedCommitOf, readMetabranch } from "./metabranch.ts";
import { wasOn } from "./reflog.ts";
import { Versions } from "./versions.ts";
import type { Workspace } from "./workspace.ts";

const PULL_REFS = "refs/metabranch/pull/";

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

function branchRefs(workspace: Workspace): Promise<Map<string, ObjectId>> {
  return workspace.refs("refs/heads/", "refs/remotes/", PULL_REFS);
}

type Context = Pick<LocalMetabranch, "name" | "base" | "baseCommit" | "listed" | "built" | "remote" | "kind">;

type Refs = ReadonlyMap<string, ObjectId>;

/** Whether its history is the user's to rewrite. */
export function isOwn({ local, isWritable }: LocalMember): boolean {
  return local !== undefined && isWritable;
}

export async function membersOf(workspace: Workspace, metabranch: Context): Promise<LocalMember[]> {
  const refs = await branchRefs(workspace);
  const members = new Map<string, LocalMember>();
  for (const listed of metabranch.listed) {
    for (const member of await lookUp(workspace, refs, listed, metabranch))
      if (!members.has(member.key)) members.set(member.key, await settled(workspace, member, metabranch));
  }
  return [...members.values()];
}

async function lookUp(workspace: Workspace, refs: Refs, listed: Listed, metabranch: Context): Promise<LocalMember[]> {
  const { name, base, built, remote, kind } = metabranch;
  const asBranch = (branch: string, key = branchKey(branch)): LocalMember => {
    const ref = `refs/remotes/${listed.remote ?? remote}/${branch}`;
    const [local, tracked] = [listed.remote ? undefined : refs.get(`refs/heads/${branch}`), refs.get(ref)];
    const tracking = tracked && { ref, sha: tracked };
    return { key, branch, listed, sha: local ?? tracked, local, tracking, isWritable: !listed.remote };
  };
  if (listed.kind === "branch") return [asBranch(listed.name)];
  if (listed.kind === "glob") {
    const found: LocalMember[] = [];
    for (const branch of branchNames(refs, remote).filter(globMatcher(listed.pattern))) {
      const member = asBranch(branch);
      if ([name, base, "HEAD"].includes(branch) || !member.sha) continue;
      if (!(await readMetabranch(workspace, branch, member.sha))) found.push(member);
    }
    return found;
  }
  const key = pullKey(listed.number);
  const merged = built.find((member) => member.key === key);
  const namesake = merged && merged.branch !== base ? asBranch(merged.branch, key) : undefined;
  // A fork's branch may share its name with one of ours, so the name counts only if that branch has the commit.
  if (merged && namesake?.tracking && (await isRelated(workspace, merged.sha, namesake))) return [namesake];
  const sha = refs.get(PULL_REFS + listed.number) ?? merged?.sha;
  const branch = kind === "managed" && merged ? merged.branch : nameOfListed(listed);
  return [{ key, branch, listed, sha, local: undefined, tracking: undefined, isWritable: false }];
}

function branchNames(refs: Refs, remote: string): string[] {
  const under = (prefix: string): string[] =>
    [...refs.keys()].filter((ref) => ref.startsWith(prefix)).map((ref) => ref.slice(prefix.length));
  return [...new Set([...under("refs/heads/"), ...under(`refs/remotes/${remote}/`)])].sort();
}

async function isRelated(
  { repository }: Workspace,
  merged: ObjectId,
  { local, tracking }: LocalMember,
): Promise<boolean> {
  for (const tip of [tracking?.sha, local]) if (tip && (await isAncestor(repository, merged, tip))) return true;
  return false;
}

/** Decides which commit stands for a member: its pin, or what the build has where this clone knows no better. */
async function settled(workspace: Workspace, member: LocalMember, metabranch: Context): Promise<LocalMember> {
  const { repository } = workspace;
  const { key, branch, listed, sha, local, tracking } = member;
  const merged = mergedCommitOf(metabranch, key);
  if (listed.at !== undefined) {
    const pin = merged?.startsWith(listed.at) ? merged : sha && (await findInHistory(repository, listed.at, sha));
    return { ...member, sha: pin, isWritable: false };
  }
  if (!merged || merged === sha) return member;
  const isManaged = metabranch.kind === "managed";
  if (!sha) return isManaged ? { ...member, sha: merged } : member;
  if (await isAncestor(repository, merged, sha)) return member;
  // A branch that has yet to catch up with the build must not undo others' work. One that was moved back means to.
  const isBehind = await isAncestor(repository, sha, merged);
  if (local) return isBehind && !(await wasOn(workspace, branch, local, merged)) ? { ...member, sha: merged } : member;
  if (!tracking || !(isBehind || (member.isWritable && !isManaged)))
    return isBehind && isManaged ? { ...member, sha: merged } : member;
  const versions = await Versions.of(workspace, { branch, local, tracking, built: merged }, [metabranch.baseCommit]);
  return versions.wantedBeyond(merged, sha).length > 0 ? { ...member, sha: merged } : member;
}

/** Reads a member as it is typed: a local branch, a remote one, `origin/name`, `#12` or a glob. Fetches what is not here. */
export async function memberFromArgument(
  workspace: Workspace,
  typed: string,
  { name, remote }: Pick<Context, "name" | "remote">,
): Promise<Listed> {
  let refs = await branchRefs(workspace);
  const listed = parseMember(/^\d+$/.test(typed) && !refs.has(`refs/heads/${typed}`) ? `#${typed}` : typed);
  if (listed.kind === "pull") await fetchPulls(workspace, remote, [listed]);
  if (listed.kind !== "branch") return listed;

  const remotes = await workspace.git.lines(["remote"]);
  const prefix = remotes.find((known) => listed.name.startsWith(`${known}/`));
  const places = ["refs/heads/", "refs/remotes/", `refs/remotes/${remote}/`];
  let outage = "";
  if (!places.some((place) => refs.has(place + listed.name)) && (prefix || remotes.includes(remote))) {
    const wanted = prefix ? listed.name.slice(prefix.length + 1) : listed.name;
    await workspace
      .fetchBranches(prefix ?? remote, (branch) => branch === wanted)
      .catch((error: unknown) => {
        if (!(error instanceof Failure)) throw error;
        outage = `, and ${prefix ?? remote} could not be asked. ${error.message}`;
      });
    refs = await branchRefs(workspace);
  }
  const onRemote = refs.has(`refs/remotes/${listed.name}`) ? prefix : undefined;
  const isLocal = refs.has(`refs/heads/${listed.name}`);
  const member: Listed =
    onRemote && !isLocal ? { kind: "branch", name: listed.name.slice(onRemote.length + 1), remote: onRemote } : listed;
  const [sha] = places.flatMap((place) => refs.get(place + listed.name) ?? []);
  if (!sha || !isBranchName(member.name)) {
    const known = [...refs.keys()].flatMap((ref) => /^refs\/(?:heads|remotes\/[^/]+)\/(.*)/.exec(ref)?.[1] ?? []);
    throw new Failure(
      "usage",
      `There is no branch "${typed}" here${outage || ` or on ${remote}.`}`,
      `${didYouMean(typed, known)}Create it with \`git branch ${typed} <base>\`.`,
    );
  }
  if (member.name === name || (await readMetabranch(workspace, member.name, sha))) {
    throw new Failure("refused", `${typed} is a metabranch, and owns no work.`, "Add its members instead.");
  }
  return member;
}

export async function fetchPulls(workspace: Workspace, remote: string, listed: readonly Listed[]): Promise<void> {
  const numbers = listed.flatMap((entry) => (entry.kind === "pull" ? [entry.number] : []));
  await fetchRefs(
    workspace.git,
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
