import { BOT, type Identity } from "../../model/identity.ts";
import { digest, type ObjectId } from "../../model/ids.ts";
import type { RecipeMember } from "../../model/plan.ts";
import type { RecipeProblem } from "../../model/problem.ts";
import type { Recipe } from "../../model/recipe.ts";
import type { Status } from "../../model/status.ts";
import { LIMITS } from "../../recipe/schema.ts";
import type { MetabranchRecord, StoredRecord } from "../../state/record.ts";
import { type Snapshot, selectedIn } from "../../state/snapshot/snapshot.ts";
import type { RunOptions } from "../options.ts";
import { withRequirements } from "../requiring/admitting.ts";
import { type Base, resolveBase } from "./base.ts";
import { type Membership, membershipOf } from "./membership.ts";

/** A recipe with its names pinned to commits by one snapshot, and what the branch is in that snapshot. */
export interface PinnedRecipe {
  recipe: Recipe;
  base: Base;
  membership: Membership;
  committer: Identity;
  /** Where the branch is. */
  tip: ObjectId | undefined;
  stored: StoredRecord | undefined;
  record: MetabranchRecord | undefined;
  snapshot: Snapshot;
  frozenBy: string | undefined;
  /** The comment that last asked for a build from nothing, and whether that is still to be done. */
  rebuildAsked: number | undefined;
  isForced: boolean;
  /** A digest of the verify command. */
  verifiedBy: string | undefined;
  /** The fingerprint of the signing key. */
  signedBy: string | undefined;
}

type Pinning = Pick<RunOptions, "committer" | "verify" | "verdict" | "signer">;

function pin(recipe: Recipe, snapshot: Snapshot, options: Pinning): PinnedRecipe | RecipeProblem {
  const base = resolveBase(recipe, snapshot);
  if ("problem" in base) return base;
  const record = snapshot.record(recipe.name);
  const { listed, labelled } = membershipOf(recipe, base, snapshot);
  if (listed.length + labelled.length > LIMITS.members) {
    const problem = `"${recipe.name}" has ${listed.length + labelled.length} members, and the limit is ${LIMITS.members}.`;
    return { where: recipe.where?.entry, problem, fix: "Narrow its globs and labels, or split it in two." };
  }
  const rebuildAsked = snapshot.orders.rebuilds.find(({ name }) => name === recipe.name)?.comment;
  // A pin that was found once holds, wherever its branch goes.
  const withKnownPin = (member: RecipeMember): RecipeMember => {
    if (member.at === undefined || member.outcome) return member;
    const known = record?.members.find(({ key, outcome }) => key === member.key && outcome.state !== "missing")?.sha;
    return known?.startsWith(member.at) ? { ...member, sha: known } : member;
  };
  return {
    recipe,
    base,
    membership: {
      listed: listed.map((member) =>
        withRequirements(withKnownUnpushed(withKnownPin(member), record), recipe, snapshot),
      ),
      labelled: labelled.map((member) => withRequirements(member, recipe, snapshot)),
    },
    committer: options.committer ?? BOT,
    tip: snapshot.branch(recipe.name),
    stored: snapshot.storedFor(recipe.name),
    record,
    snapshot,
    frozenBy: snapshot.orders.freezes.find(({ name }) => name === recipe.name)?.by,
    rebuildAsked,
    isForced: rebuildAsked !== undefined && rebuildAsked !== record?.rebuiltFor,
    signedBy: options.signer?.id,
    verifiedBy: options.verdict?.command ?? (options.verify && digest(options.verify.command)),
  };
}

/** `undefined` when nothing defines the name. */
export function pinNamed(
  snapshot: Snapshot,
  name: string,
  options: Pinning,
): PinnedRecipe | RecipeProblem[] | undefined {
  const definition = snapshot.definitions.get(name);
  if (definition?.kind !== "recipe") return definition?.kind === "bad" ? definition.problems : undefined;
  const pinned = pin(definition.recipe, snapshot, options);
  return "problem" in pinned ? [pinned] : pinned;
}

/** Those of this run that can be built at all. */
export function pinAll(snapshot: Snapshot, options: Pinning): PinnedRecipe[] {
  return selectedIn(snapshot).flatMap(({ name }) => {
    const pinned = pinNamed(snapshot, name, options);
    return pinned && !Array.isArray(pinned) && pinned.stored?.state !== "newer" ? [pinned] : [];
  });
}

export function membersOf({ membership }: PinnedRecipe): RecipeMember[] {
  return [...membership.listed, ...membership.labelled];
}

/** The records of the other metabranches that have had one of its members. That member lands when one of them does. */
export function kindredRecords(pinned: PinnedRecipe): MetabranchRecord[] {
  const keys = new Set(membersOf(pinned).map(({ key }) => key));
  return pinned.snapshot
    .records()
    .filter(({ name, members }) => name !== pinned.recipe.name && members.some(({ key }) => keys.has(key)));
}

/** The members of the metabranches that this one is built on. */
export function membersBelow({ base }: PinnedRecipe): Status["onBranch"] {
  return [...new Map(base.below.flatMap(({ onBranch }) => onBranch).map((member) => [member.key, member])).values()];
}

/** A commit that was pushed only as part of the metabranch stays in, until its own branch moves. */
function withKnownUnpushed(member: RecipeMember, record: MetabranchRecord | undefined): RecipeMember {
  const { sha, unpushed } = record?.members.find(({ key }) => key === member.key) ?? {};
  const canStandIn = !member.outcome || member.outcome.reason === "no-such-branch";
  return unpushed && canStandIn && unpushed.over === member.sha
    ? { ...member, sha, unpushed, outcome: undefined }
    : member;
}
