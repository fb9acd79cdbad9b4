import { ENGINE_VERSION } from "../../engine/build.ts";
import { digest } from "../../model/ids.ts";
import type { RecipeMember } from "../../model/plan.ts";
import { isRefused } from "../../model/status.ts";
import { contentOf } from "../../resolutions/store.ts";
import { isAlongOutdated } from "../building/along.ts";
import { isSeenRed } from "../requiring/admitting.ts";
import type { PinnedRecipe } from "./pinning.ts";

/** These can change with no sign in the repository: a new token, a server that has caught up. */
const WORTH_ANOTHER_TRY = ["workflow-file", "push-refused", "merge-error", "fork-not-verified", "commit-unavailable"];

function askedOf(member: RecipeMember): unknown[] {
  const { key, branch, pr, sha, at, note, options, fixup, stack, isOpen, unapproved, unpushed } = member;
  const parents = member.parents?.flatMap(({ pr, head, isMerged }) => (isMerged ? [] : [[pr, head]])) ?? [];
  // Whether a pin is found is learned later, and follows from the rest.
  const outcome = member.outcome?.reason === "pin-not-found" ? undefined : member.outcome;
  return [
    key,
    branch,
    pr,
    sha,
    at,
    note,
    options,
    fixup,
    stack,
    isOpen,
    unapproved,
    unpushed,
    parents,
    outcome,
    member.admission?.newer,
  ];
}

/** A digest of what is asked for. The order of labelled members is left out: it follows from the last build. */
export function inputsOf(pinned: PinnedRecipe): string {
  const { recipe, base, membership, committer, snapshot } = pinned;
  const members = [membership.listed.map(askedOf), membership.labelled.map(askedOf)];
  return digest([
    ENGINE_VERSION,
    { ...recipe, where: undefined },
    base.ref,
    base.sha,
    base.trunk,
    members,
    { ...committer, key: pinned.signedBy },
    contentOf(snapshot.store.resolutions),
    [pinned.frozenBy, pinned.rebuildAsked, pinned.verifiedBy, snapshot.orders.droppedStrays],
  ]);
}

/** Whether the record already says what this recipe would come to. */
export function isIdle(pinned: PinnedRecipe): boolean {
  const { record } = pinned;
  return (
    record?.status === "active" &&
    record.inputs === inputsOf(pinned) &&
    record.seen === pinned.tip &&
    !record.members.some(({ outcome }) => WORTH_ANOTHER_TRY.includes(outcome.reason)) &&
    (record.hold !== undefined || !isAlongOutdated(record, pinned.snapshot.pulls)) &&
    // What `on-conflict: previous` keeps is no input, and can turn red.
    (record.hold !== undefined || !record.onBranch.some(({ sha }) => isSeenRed(sha, pinned))) &&
    record.hold?.reason !== "unjudged" &&
    !isRefused(record)
  );
}

export function isSameRequest(a: PinnedRecipe, b: PinnedRecipe): boolean {
  return inputsOf(a) === inputsOf(b) && a.tip === b.tip && a.stored?.id === b.stored?.id;
}
