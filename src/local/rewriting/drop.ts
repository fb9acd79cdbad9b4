import { Failure } from "../../failure.ts";
import type { Workspace } from "../../git/clone/workspace.ts";
import type { ObjectId } from "../../model/ids.ts";
import type { Draft, DraftMember } from "../draft/draft.ts";
import { requireOwnList } from "../draft/naming.ts";
import { scriptOf } from "../draft/scripting.ts";
import { perform } from "../operation/operation.ts";
import type { Performed } from "../operation/performance.ts";
import { openHistory, takeCommit } from "./editing.ts";

export async function drop(workspace: Workspace, typed: string): Promise<Performed> {
  const { draft, ids, position } = await openHistory(workspace);
  const target = await ids.find(typed);
  if (target.kind === "commit") dropCommit(draft, target.commit);
  else if (target.kind === "member") {
    requireOwnList(draft);
    dropMember(draft, target.member);
  } else
    throw new Failure(
      "usage",
      `${typed} is not a commit or a member.`,
      "To discard a file's changes, use `git restore`.",
    );
  return perform(workspace, await scriptOf(draft, `drop ${typed}`), position);
}

/** A member that loses its only commit goes with it. */
function dropCommit(draft: Draft, commit: ObjectId): void {
  const owners = draft.members.filter(
    (member) =>
      draft
        .ownHistory(member)
        .map(({ label }) => label)
        .join() === commit,
  );
  const [owner] = owners;
  if (
    owner?.local &&
    owner.isWritable &&
    owners.length === 1 &&
    owner.listed.kind === "branch" &&
    draft.metabranch.kind === "described"
  )
    dropMember(draft, owner);
  else takeCommit(draft, commit);
}

/** Deletes a member's branch, and its commits from those stacked on it. Commits that any other member has too stay. */
function dropMember(draft: Draft, member: DraftMember): void {
  if (member.listed.kind === "glob" && member.tracking)
    throw new Failure(
      "refused",
      `${member.branch} is on the remote, and a member through a glob.`,
      "Remove the glob instead.",
    );
  const shared = new Set(
    draft.members
      .filter((other) => other !== member && !draft.below(other).includes(member))
      .flatMap((other) => draft.history(other)),
  );
  for (const step of draft.history(member)) if (!shared.has(step)) draft.take(step.label);
  if (member.listed.kind !== "glob") draft.listed = draft.listed.filter((entry) => entry !== member.listed);
  draft.members = draft.members.filter((other) => other !== member);
  if (member.local && member.isWritable) draft.refs.push({ ref: `refs/heads/${member.branch}`, from: member.local });
}
