import { ENGINE_VERSION } from "../../engine/build.ts";
import { digest } from "../../model/ids.ts";
import type { RecipeMember } from "../../model/plan.ts";
import { contentOf } from "../../resolutions/store.ts";
import { isAlongOutdated } from "../building/along.ts";
import type { PinnedRecipe } from "./pinning.ts";

const ASKED = [
  "key",
  "branch",
  "pr",
  "sha",
  "at",
  "note",
  "options",
  "fixup",
  "stack",
  "isOpen",
  "unapproved",
  "unpushed",
] as const;

/** A digest of what is asked for. The order of labelled members is left out: it follows from the last build. */
export function inputsOf(pinned: PinnedRecipe): string {
  const { recipe, base, membership, committer, snapshot } = pinned;
  const member = (named: RecipeMember): unknown[] => [
    ...ASKED.map((field) => named[field]),
    named.parents?.flatMap(({ pr, head, isMerged }) => (isMerged ? [] : [[pr, head]])) ?? [],
    // Whether a pin is found is learned later, and follows from the rest.
    named.outcome?.reason === "pin-not-found" ? undefined : named.outcome,
  ];
  const members = [membership.listed.map(member), membership.labelled.map(member)];
  return digest([
    ENGINE_VERSION,
    { ...recipe, where: undefined },
    base.ref,
    base.sha,
    base.trunk,
    members,
    committer,
    contentOf(snapshot.store.resolutions),
    [pinned.frozenBy, pinned.rebuildAsked, pinned.verifiedBy, snapshot.orders.droppedStrays],
  ]);
}

/** Whether the record already says what this recipe would come to. */
export function isIdle(pinned: PinnedRecipe): boolean {
  const { record } = pinned;
  // These can change with no sign in the repository: a new token, a server that has caught up.
  const worthAnotherTry = record?.members.some(({ outcome }) =>
    ["workflow-file", "push-refused", "merge-error", "fork-not-verified", "commit-unavailable"].includes(
      outcome.reason,
    ),
  );
  return (
    record?.status === "active" &&
    record.inputs === inputsOf(pinned) &&
    record.seen === pinned.tip &&
    !worthAnotherTry &&
    (record.hold !== undefined || !isAlongOutdated(record, pinned.snapshot.pulls)) &&
    record.hold?.reason !== "unjudged"
  );
}

export function isSameRequest(a: PinnedRecipe, b: PinnedRecipe): boolean {
  return inputsOf(a) === inputsOf(b) && a.tip === b.tip && a.stored?.id === b.stored?.id;
}
