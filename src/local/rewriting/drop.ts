import { misuse, refused } from "../../failure.ts";
import type { ObjectId } from "../../model/ids.ts";
import type { Draft, DraftMember } from "../draft/draft.ts";
import { requireOwnList } from "../draft/naming.ts";
import { rebuild } from "../draft/scripting.ts";
import type { Performed } from "../operation/performance.ts";
import { isOwn } from "../reading/members.ts";
import type { User } from "../user.ts";
import { openHistory, takeCommit } from "./editing.ts";

export async function drop(user: User, typed: string): Promise<Performed> {
  const { draft, ids, position } = await openHistory(user);
  const target = await ids.find(typed);
  if (target.kind === "commit") dropCommit(draft, target.commit);
  else if (target.kind === "member") {
    requireOwnList(draft);
    dropMember(draft, target.member);
  } else throw misuse(`${typed} is not a commit or a member.`, "To discard a file's changes, use `git restore`.");
  return rebuild(draft, `drop ${typed}`, position);
}

/** A member that loses its only commit goes with it. */
function dropCommit(draft: Draft, commit: ObjectId): void {
  const labelsOf = (member: DraftMember): string[] => draft.ownHistory(member).map(({ label }) => label);
  const [owner, another] = draft.members.filter((member) => labelsOf(member).join() === commit);
  if (owner && !another && isOwn(owner) && owner.listed.kind === "branch" && draft.metabranch.kind === "described")
    dropMember(draft, owner);
  else takeCommit(draft, commit);
}

/** Deletes a member's branch, and its commits from those stacked on it. Commits that any other member has too stay. */
function dropMember(draft: Draft, member: DraftMember): void {
  if (member.listed.kind === "glob" && member.tracking)
    throw refused(`${member.branch} is on the remote, and a member through a glob.`, "Remove the glob instead.");
  const shared = new Set(
    draft.members
      .filter((other) => other !== member && !draft.below(other).includes(member))
      .flatMap((other) => draft.history(other)),
  );
  for (const step of draft.history(member)) if (!shared.has(step)) draft.take(step.label);
  if (member.listed.kind !== "glob") draft.listed = draft.listed.filter((entry) => entry !== member.listed);
  draft.members = draft.members.filter((other) => other !== member);
  if (isOwn(member)) draft.refs.push({ ref: `refs/heads/${member.branch}`, from: member.local });
}
