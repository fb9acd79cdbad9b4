import { listRefs } from "../../git/clone/refs.ts";
import type { Workspace } from "../../git/clone/workspace.ts";
import { findInHistory, isAncestor } from "../../git/history.ts";
import type { ObjectId } from "../../model/ids.ts";
import { branchKey, type MemberId, pullKey } from "../../model/member.ts";
import type { MemberEntry } from "../../model/recipe.ts";
import { nameOfEntry } from "../../recipe/description.ts";
import { globMatcher } from "../../recipe/patterns.ts";
import { type LocalMetabranch, mergedCommitOf, readMetabranch } from "./metabranch.ts";
import { wasOn } from "./past.ts";
import { type Heads, Versions } from "./versions.ts";

/** Where the heads of pull requests are fetched to. */
export const PULL_REFS = "refs/metabranch/pull/";

/** A member as this clone has it. */
export interface LocalMember extends MemberId, Pick<Heads, "local" | "tracking"> {
  /** What to call it: its branch, or `#12`. */
  branch: string;
  listed: MemberEntry;
  /** `undefined` when it is nowhere to be found. */
  sha: ObjectId | undefined;
  /** Commits can go to it. A branch that only the remote has becomes a local one then. */
  isWritable: boolean;
  /** The local branch stands for it, although the build has commits of it that this lacks. */
  hasDiverged?: boolean;
}

type Context = Pick<LocalMetabranch, "name" | "base" | "baseCommit" | "listed" | "built" | "remote" | "kind">;

/** Whether its history is the user's to rewrite. */
export function isOwn({ local, isWritable }: LocalMember): boolean {
  return local !== undefined && isWritable;
}

export async function membersOf(workspace: Workspace, metabranch: Context): Promise<LocalMember[]> {
  const members = new Map<string, LocalMember>();
  for (const listed of metabranch.listed) {
    for (const member of await lookUp(workspace, listed, metabranch))
      if (!members.has(member.key)) members.set(member.key, await withCommit(workspace, member, metabranch));
  }
  return [...members.values()];
}

async function lookUp(workspace: Workspace, listed: MemberEntry, metabranch: Context): Promise<LocalMember[]> {
  const { refs } = await listRefs(workspace.git);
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
    const names = ["refs/heads/", `refs/remotes/${remote}/`].flatMap((folder) =>
      [...refs.keys()].flatMap((ref) => (ref.startsWith(folder) ? ref.slice(folder.length) : [])),
    );
    for (const branch of [...new Set(names)].sort().filter(globMatcher(listed.pattern))) {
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
  for (const tip of namesake?.tracking ? [namesake.tracking.sha, namesake.local] : [])
    if (merged && namesake && tip && (await isAncestor(workspace.repository, merged.sha, tip))) return [namesake];
  const sha = refs.get(PULL_REFS + listed.number) ?? merged?.sha;
  const branch = kind === "managed" && merged ? merged.branch : nameOfEntry(listed);
  return [{ key, branch, listed, sha, local: undefined, tracking: undefined, isWritable: false }];
}

/** Decides which commit stands for a member: its pin, or what the build has where this clone knows no better. */
async function withCommit(workspace: Workspace, member: LocalMember, metabranch: Context): Promise<LocalMember> {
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
  if (local) {
    const isCatchingUp = isBehind && !(await wasOn(workspace, branch, local, merged));
    return isCatchingUp ? { ...member, sha: merged } : { ...member, hasDiverged: true };
  }
  if (!tracking || !(isBehind || (member.isWritable && !isManaged)))
    return isBehind && isManaged ? { ...member, sha: merged } : member;
  const versions = await Versions.of(workspace, { branch, local, tracking, built: merged }, [metabranch.baseCommit]);
  return versions.wantedBeyond(merged, sha).length > 0 ? { ...member, sha: merged } : member;
}
