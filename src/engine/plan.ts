import type { Identity } from "../git/commit.ts";
import type { ObjectId } from "../model/ids.ts";
import type { StandingAnswers } from "../recipe/recipe.ts";
import type { Answer } from "../resolutions/store.ts";
import type { PlannedFixup } from "./fixups.ts";

/** Commits that a stacked member has from a pull request below it, which has since been merged or rewritten. */
export interface Inherited {
  reason: "parent-merged" | "parent-rewritten";
  pr: number;
  /** The newest of them. */
  commit: ObjectId;
  /** That pull request's head. It takes their place, so they are left behind only where the build has it. */
  successor: ObjectId;
  /** Another member has them as its own. */
  isProposedAgain?: boolean | undefined;
}

/** A member, pinned to a commit. */
export interface Member {
  /** Names it from run to run: `branch:<name>` when listed as a branch, else `pull:<number>`. */
  key: string;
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
  /** When the base is a metabranch, what that is made of. It serves for blame alone. */
  below?: { base: ObjectId; members: readonly Member[] } | undefined;
  /** The tip of the branch that work lands in, when that is not the base. A build that it contains has landed. */
  trunk?: ObjectId | undefined;
  members: readonly Member[];
  /** Builds that were published earlier. Members land all at once when one of those is squashed into the base. */
  pastBuilds?: readonly ObjectId[] | undefined;
  paths: StandingAnswers;
  committer: Identity;
  /** The blob of a self-described metabranch's own file. */
  description?: ObjectId | undefined;
  answers: readonly Answer[];
  fixups: readonly PlannedFixup[];
}

export function branchKey(branch: string): string {
  return `branch:${branch}`;
}

export function pullKey(number: number): string {
  return `pull:${number}`;
}

export function pullOfKey(key: string): number | undefined {
  return key.startsWith("pull:") ? Number(key.slice("pull:".length)) : undefined;
}

export function isPull({ key }: Pick<Member, "key">): boolean {
  return pullOfKey(key) !== undefined;
}

export function commitsOfMember({ sha, fallback }: Member): ObjectId[] {
  return fallback ? [sha, fallback] : [sha];
}

/** The members' commits, and those of partners and stack parents that may have landed. */
export function commitsOfPlan({ members, fixups }: Plan): ObjectId[] {
  const partners = fixups.flatMap((fixup) => fixup.partners.flatMap(({ sha }) => sha ?? []));
  const parents = members.flatMap(({ inherited = [] }) => inherited.map(({ successor }) => successor));
  return [...new Set([...members.flatMap(commitsOfMember), ...partners, ...parents])];
}

/** The commits that an open pull request asks to have merged. Work that the base has taken back is new again there. */
export function proposedIn({ members }: Plan): Set<ObjectId> {
  return new Set(
    members.flatMap((member) => [
      ...((member.isOpen ?? isPull(member)) ? commitsOfMember(member) : []),
      ...(member.inherited ?? []).flatMap(({ successor, isProposedAgain }) => (isProposedAgain ? [successor] : [])),
    ]),
  );
}
