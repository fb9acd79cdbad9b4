import { idsIn } from "../../git/clone/logs.ts";
import { listCommits } from "../../git/history.ts";
import { type ObjectId, readable, shortId } from "../../model/ids.ts";
import { series } from "../../report/markdown.ts";
import { fixupsIn } from "../../resolutions/store.ts";
import type { LocalMember } from "../reading/members.ts";
import { mergedCommitOf } from "../reading/metabranch.ts";
import { Versions } from "../reading/versions.ts";
import { wholeStore } from "../resolutions/stores.ts";
import { commitNames } from "../wording.ts";
import type { Draft, DraftMember } from "./draft.ts";

/** Says what leaves the build with members that are removed, and is on none of their branches. */
export async function warnOfLeaving(draft: Draft, before: readonly DraftMember[]): Promise<void> {
  const { workspace, metabranch } = draft;
  const leaving = before.filter(({ key }) => !draft.members.some((member) => member.key === key));
  // Where the branch has been rewritten since the build, the old commits are meant to go.
  for (const member of leaving)
    await warnOfBranchless(draft, member, member.sha ?? mergedCommitOf(metabranch, member.key));
  for (const { id, partners, changes } of fixupsIn(await wholeStore(workspace))) {
    const isFor = (members: readonly DraftMember[]): boolean[] =>
      partners.map(({ branch }) => members.some((member) => member.branch === branch));
    const paths = changes.map(({ path }) => readable(path));
    if (!isFor(before).includes(false) && isFor(leaving).includes(true))
      draft.notes.push(`The fix-up ${id} of ${series(paths, 5)} leaves too, and is remembered.`);
  }
}

/** Names the commits up to `tip` that neither of a former member's branches has. */
export async function warnOfBranchless(draft: Draft, member: LocalMember, tip: ObjectId | undefined): Promise<void> {
  const { branch, local, tracking, isWritable } = member;
  if (!tip || !isWritable) return;
  const not = [draft.baseCommit, local, tracking?.sha].filter((id) => id !== undefined);
  const commits = await listCommits(draft.workspace.repository, { tips: [tip], not });
  if (commits.length > 0)
    draft.warnings.push(
      `${branch} is no longer a member, and no branch here has its ${commitNames(commits.reverse())}. \`git branch <name> ${shortId(tip)}\` keeps that work.`,
    );
}

/** Names what the build has of a member from the remote, and the rebuild leaves out because the local branch went another way. */
export async function warnOfDiverged(draft: Draft): Promise<void> {
  const { workspace, metabranch } = draft;
  const diverged = draft.members.filter(({ hasDiverged, took }) => hasDiverged && !took);
  if (diverged.length === 0) return;
  const shared = [...(await workspace.refs(`refs/remotes/${metabranch.remote}/`)).values()];
  for (const { key, branch, local, tracking } of diverged) {
    const built = mergedCommitOf(metabranch, key);
    if (!built || !local) continue;
    const versions = await Versions.of(workspace, { branch, local, tracking, built }, [metabranch.baseCommit]);
    const unshared = await idsIn(workspace, { tips: [built], not: [local, ...shared] });
    const commits = versions.wantedBeyond(built, local).filter(({ id }) => !unshared.has(id));
    if (commits.length > 0)
      draft.warnings.push(
        `${draft.name} no longer has ${commitNames(commits)}, which your ${branch} lacks. \`metabranch pull -r\` combines the two.`,
      );
  }
}
