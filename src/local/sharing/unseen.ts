import type { Workspace } from "../../git/clone/workspace.ts";
import type { Commit } from "../../git/commit.ts";
import { isAncestor, listCommits } from "../../git/history.ts";
import { isPull } from "../../model/member.ts";
import { hasLanded } from "../reading/landed.ts";
import { membersOf } from "../reading/members.ts";
import { type LocalMetabranch, mergedCommitOf } from "../reading/metabranch.ts";
import { changesOf } from "../reading/versions.ts";
import { type Sides, versionsOf } from "./published.ts";

// What the remote's metabranch has that mine lacks, and that nobody here has chosen to leave out.
// A push is refused over it, and a pull brings it.

/** The first member of which the remote's build has such commits. */
export async function unseenOfMembers(
  workspace: Workspace,
  sides: Sides,
  theirs: LocalMetabranch,
): Promise<{ branch: string; commits: Commit[] } | undefined> {
  const { repository } = workspace;
  const { mine, seen, bases } = sides;
  const [staying, all] = [await membersOf(workspace, mine), await membersOf(workspace, theirs)];
  for (const { key, branch, sha } of theirs.built) {
    if (sha === mergedCommitOf(mine, key)) continue;
    const lacking = await listCommits(repository, { tips: [sha], not: [mine.tip, ...bases] });
    const member = staying.find((other) => other.key === key);
    if (lacking.length === 0 || member?.listed.at !== undefined) continue;
    let commits: Commit[];
    if (member?.isWritable) {
      const versions = await versionsOf(workspace, sides, member);
      commits = versions.wantedBeyond(sha, versions.heads.built).filter(({ id }) => lacking.some((it) => it.id === id));
    } else if (member) {
      // One that is only ever read has them for as long as its own head does.
      commits = member.sha && (await isAncestor(repository, sha, member.sha)) ? lacking : [];
    } else {
      // The user has removed it. Only what they have never seen, and no branch has, stands in the way.
      const { local, tracking } = all.find((other) => other.key === key) ?? {};
      const holders = [local, tracking?.sha, seen?.tip, mine.tip].filter((id) => id !== undefined);
      commits = isPull({ key }) ? [] : await listCommits(repository, { tips: [sha], not: [...holders, ...bases] });
    }
    if (commits.length > 0 && !(member && (await hasLanded(workspace, mine.name, { ...member, sha }, mine.baseCommit))))
      return { branch, commits };
  }
  return undefined;
}

/** The loose commits of the two sides, told apart by their changes, since every rebuild gives them new ids. */
export interface LooseCommits {
  /** Theirs, which I have never had. */
  unseen: Commit[];
  /** Theirs, but for those that I have since sent home or dropped. */
  kept: Commit[];
  /** Mine, which they have never had. */
  unsent: Commit[];
  /** Mine, which they have since sent home or dropped. */
  withdrawn: Commit[];
}

export async function compareLoose(workspace: Workspace, { mine, theirs, seen }: Sides): Promise<LooseCommits> {
  const [here, there, were] = [mine.loose, theirs?.loose ?? [], seen?.loose ?? []];
  const changes = await changesOf(workspace, [...here, ...there, ...were]);
  const isIn = (commit: Commit, list: readonly Commit[]): boolean =>
    list.some(({ id }) => (changes.get(id) ?? id) === (changes.get(commit.id) ?? commit.id));
  return {
    unseen: there.filter((commit) => !isIn(commit, here) && !isIn(commit, were)),
    kept: there.filter((commit) => isIn(commit, here) || !isIn(commit, were)),
    unsent: here.filter((commit) => !isIn(commit, there) && !isIn(commit, were)),
    withdrawn: here.filter((commit) => !isIn(commit, there) && isIn(commit, were)),
  };
}
