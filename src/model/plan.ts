import type { Identity } from "./identity.ts";
import type { ObjectId } from "./ids.ts";
import { isPull, type MemberId } from "./member.ts";
import type { Outcome } from "./outcome.ts";
import type { AutomaticRule, MergeSettings, PathRules } from "./recipe.ts";
import type { Admission } from "./requirements.ts";
import type { RememberedResolution } from "./resolution.ts";
import type { Inherited, Stacking } from "./stack.ts";
import type { Change } from "./tree.ts";

/** A member, pinned to a commit. */
export interface Member extends MemberId {
  branch: string;
  sha: ObjectId;
  /** What to merge instead when `sha` conflicts: its last good commit. */
  fallback?: ObjectId | undefined;
  inherited?: readonly Inherited[] | undefined;
  /** Whether it has an open pull request. Where nobody has looked, a pull request is taken to be open. */
  isOpen?: boolean | undefined;
  isFork?: boolean | undefined;
  /** The key of the member that it is stacked on. It serves for blame alone. */
  stackedOn?: string | undefined;
  note?: string | undefined;
  options?: readonly string[] | undefined;
}

/** A recipe with every name pinned to a commit. The build's ids depend on this and nothing else. */
export interface Plan {
  name: string;
  base: ObjectId;
  /** When the base is a metabranch, what that is made of. It serves to name members, and changes no merge. */
  below?: { base: ObjectId; members: readonly Member[] } | undefined;
  /** The tip of the branch that work lands in, when that is not the base. A build that it contains has landed. */
  trunk?: ObjectId | undefined;
  members: readonly Member[];
  /** Builds that were published earlier. Members land all at once when one of those is squashed into the base. */
  pastBuilds?: readonly ObjectId[] | undefined;
  paths: PathRules;
  autoResolve: readonly AutomaticRule[];
  /** Whether to work out what a comment can offer: a suggested resolution, or an update from the base. */
  makesOffers?: boolean | undefined;
  committer: Identity;
  /** The blob of a self-described metabranch's own file. */
  description?: ObjectId | undefined;
  remembered: readonly RememberedResolution[];
  fixups: readonly PlannedFixup[];
}

/** As much of a plan as it takes to merge members. Learning and blame merge them too, and build nothing. */
export type Scope = Pick<Plan, "base" | "members"> & Partial<Plan>;

export function commitsOfMember({ sha, fallback }: Member): ObjectId[] {
  return fallback ? [sha, fallback] : [sha];
}

/** The members' commits, and those of partners and stack parents that may have landed. */
export function commitsOfPlan({ members, fixups = [] }: Scope): ObjectId[] {
  const partners = fixups.flatMap((fixup) => fixup.partners.flatMap(({ sha }) => sha ?? []));
  const parents = members.flatMap(({ inherited = [] }) => inherited.map(({ successor }) => successor));
  return [...new Set([...members.flatMap(commitsOfMember), ...partners, ...parents])];
}

/** The commits that an open pull request asks to have merged. Work that the base has taken back is new again there. */
export function proposedIn({ members }: Scope): Set<ObjectId> {
  return new Set(
    members.flatMap((member) => [
      ...((member.isOpen ?? isPull(member)) ? commitsOfMember(member) : []),
      ...(member.inherited ?? []).flatMap(({ reason, successor, isProposedAgain }) =>
        // A rewritten parent is open, whether or not it is a member.
        isProposedAgain || reason === "parent-rewritten" ? [successor] : [],
      ),
    ]),
  );
}

/** A fix-up, with its partners looked up among a plan's members. */
export interface PlannedFixup {
  id: string;
  /** A partner is there when the member `key` has been merged, or when the commit `sha` has landed in the base. */
  partners: readonly { key: string | undefined; sha: ObjectId | undefined }[];
  changes: readonly Change[];
  /** Who made it, and where it was found unless it is a remembered one. */
  by?: string | undefined;
  ref?: string | undefined;
  /** The recipe names it, and there is no such commit. */
  isMissing?: boolean | undefined;
}

/** A member as a recipe names it, before planning. One that has an `outcome` already is not merged. */
export interface RecipeMember extends MemberId, Omit<MergeSettings, "fixup">, Stacking {
  /** Its head; for a pinned member, the pinned commit once that is known. */
  sha?: ObjectId | undefined;
  outcome?: Outcome | undefined;
  /** The ref that holds its fix-up. It has no `sha` if the recipe names one that does not exist. */
  fixup?: { ref: string; sha: ObjectId | undefined } | undefined;
  /** Whether it has an open pull request. */
  isOpen?: boolean | undefined;
  /** Its commit came with a push of the metabranch, and stands in while its own branch is still at `over`. */
  unpushed?: { over?: ObjectId | undefined } | undefined;
  isFork?: boolean | undefined;
  /** A fork's head, when it is newer than the approved commit. */
  unapproved?: ObjectId | undefined;
  /** Set once it has met the recipe's requirements. */
  admission?: Admission | undefined;
}
