import { refused } from "../../failure.ts";
import type { Position } from "../../git/clone/position.ts";
import { isAncestor } from "../../git/history.ts";
import { type ObjectId, shortId } from "../../model/ids.ts";
import { absorbHandMerges } from "../committing/routing.ts";
import { type Draft, openDraft } from "../draft/draft.ts";
import { rebuild } from "../draft/scripting.ts";
import { type ShortIds, shortIdsOf } from "../draft/short-ids.ts";
import type { Performed } from "../operation/performance.ts";
import type { PickStep } from "../operation/script.ts";
import type { User } from "../user.ts";

// What the commands that edit the members' history have in common.

/** They keep uncommitted changes, so they do not ask for a clean tree. */
export async function openHistory({ workspace }: User): Promise<{ draft: Draft; ids: ShortIds; position: Position }> {
  const { draft, position } = await openDraft(workspace, "any");
  await absorbHandMerges(draft);
  return { draft, position, ids: await shortIdsOf(draft) };
}

/** For an edit that only moves changes about. `baseline` is HEAD's tree afterwards, if that is not its tree now. */
export async function conserve(
  draft: Draft,
  title: string,
  position: Position,
  baseline?: ObjectId,
): Promise<Performed> {
  return rebuild(draft, title, position, { expected: baseline ?? (await draft.headTree()), baseline });
}

export function editable(draft: Draft, commit: ObjectId): PickStep {
  const step = draft.edit(commit);
  if (step.parents.length > 1)
    throw refused(
      `${shortId(commit)} is a merge, whose changes are not its own to move.`,
      "Name one of the commits around it.",
    );
  return step;
}

/** A change can come to nothing in its new place, and only the metabranch's tree shows that and keeps it. */
export async function requireBuilt({ workspace, metabranch }: Draft, commit: ObjectId): Promise<void> {
  if (await isAncestor(workspace.repository, commit, metabranch.tip)) return;
  throw refused(`${shortId(commit)} is not in ${metabranch.name} yet.`, "Run `metabranch rebase` first.");
}

export function takeCommit(draft: Draft, commit: ObjectId): PickStep {
  editable(draft, commit);
  return draft.take(commit);
}
