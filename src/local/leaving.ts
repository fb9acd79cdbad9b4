import { listCommits } from "../git/history.ts";
import { readable, shortId } from "../git/ids.ts";
import { series } from "../report/markdown.ts";
import { fixupsIn } from "../resolutions/store.ts";
import type { Draft, DraftMember } from "./draft.ts";
import { Memory } from "./memory.ts";
import { mergedCommitOf } from "./metabranch.ts";
import { namesOf } from "./sharing/catching-up.ts";

/** Says what leaves the build with members that are removed, and is on none of their branches. */
export async function warnOfLeaving(draft: Draft, before: readonly DraftMember[]): Promise<void> {
  const { workspace, metabranch } = draft;
  const leaving = before.filter(({ key }) => !draft.members.some((member) => member.key === key));
  for (const { key, branch, sha, local, tracking, isWritable } of leaving) {
    // Where the branch has been rewritten since the build, the old commits are meant to go.
    const tip = sha ?? mergedCommitOf(metabranch, key);
    const not = [metabranch.baseCommit, local, tracking?.sha].filter((id) => id !== undefined);
    const commits = tip && isWritable ? await listCommits(workspace.repository, { tips: [tip], not }) : [];
    if (tip && commits.length > 0)
      draft.warnings.push(
        `Only ${draft.name} had ${namesOf(commits.reverse())} of ${branch}. \`git branch <name> ${shortId(tip)}\` keeps that work.`,
      );
  }
  for (const { id, partners, changes } of fixupsIn(await new Memory(workspace).all())) {
    const isFor = (members: readonly DraftMember[]): boolean[] =>
      partners.map(({ branch }) => members.some((member) => member.branch === branch));
    const paths = changes.map(({ path }) => readable(path));
    if (!isFor(before).includes(false) && isFor(leaving).includes(true))
      draft.notes.push(`The fix-up ${id} of ${series(paths, 5)} leaves too, and is remembered.`);
  }
}
