import { misuse, refused } from "../../failure.ts";
import { branchKey } from "../../model/member.ts";
import type { Draft, DraftMember } from "../draft/draft.ts";
import { newBranchName } from "../draft/naming.ts";
import { checkedMessage, type Editor } from "../editor.ts";
import type { Performed } from "../operation/performance.ts";
import type { User } from "../user.ts";
import { conserve, openHistory } from "./editing.ts";

/** Gives a commit a new message, or a member a new name. Without a `message`, the user is asked for it. */
export async function reword(user: User, typed: string, { message: text }: { message?: string }): Promise<Performed> {
  const { draft, ids, position } = await openHistory(user);
  const target = await ids.find(typed);
  const ask = (): Editor => {
    if (user.editor) return user.editor;
    throw misuse("There is no new text, and no terminal to ask in.", "Pass it with -m.");
  };
  if (target.kind === "member") {
    const lines = [target.member.branch, "", "# The branch's new name."];
    const name = text ?? (await ask().edit("BRANCH_NAME", lines))[0] ?? "";
    await renameMember(draft, target.member, await newBranchName(draft, name.trim()));
  } else if (target.kind === "commit") {
    const step = draft.edit(target.commit);
    step.message = text === undefined ? await ask().message(step.message) : await checkedMessage(user.workspace, text);
  } else throw misuse(`${typed} is not a commit or a member.`, "`metabranch status` shows them.");
  return conserve(draft, "reword", position);
}

async function renameMember(draft: Draft, member: DraftMember, name: string): Promise<void> {
  const { branch, local, listed } = member;
  if (!local || listed.kind !== "branch")
    throw refused(
      `${branch} is not a local branch that is listed by name.`,
      listed.kind === "branch" && member.isWritable && member.tracking
        ? `Make it one first, with \`git branch ${branch} ${member.tracking.ref}\`.`
        : "Only those can be renamed here.",
    );
  draft.refs.push({ ref: `refs/heads/${branch}`, from: local }, { ref: `refs/heads/${name}`, to: local });
  for (const key of ["remote", "merge", "description"]) {
    const value = await draft.workspace.setting(`branch.${branch}.${key}`);
    if (value !== undefined) draft.settings.push([`branch.${name}.${key}`, value]);
  }
  const [mergeFix, fixup] = [`refs/merge-fix/${branch}`, await draft.workspace.commitOf(`refs/merge-fix/${branch}`)];
  if (fixup && !listed.fixup) {
    draft.refs.push({ ref: mergeFix, from: fixup }, { ref: `refs/merge-fix/${name}`, to: fixup });
    // The merges are made before any ref moves.
    member.listed = { ...listed, fixup: mergeFix };
  }
  draft.listed = draft.listed.map((entry) => (entry === listed ? { ...listed, name } : entry));
  Object.assign(member, { key: branchKey(name), branch: name });
}
