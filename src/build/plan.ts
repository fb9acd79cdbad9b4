import type { Identity } from "../git/commit.ts";
import type { ObjectId } from "../git/ids.ts";
import type { StandingAnswers } from "../recipe/recipe.ts";

/** A member, pinned to a commit. */
export interface Member {
  /** Names it from run to run: `branch:<name>` when listed as a branch, else `pull:<number>`. */
  key: string;
  branch: string;
  sha: ObjectId;
  /** What to merge instead when `sha` conflicts: its last good commit. */
  fallback?: ObjectId | undefined;
  note?: string | undefined;
  options?: readonly string[] | undefined;
}

/** A recipe with every name pinned to a commit. The build's ids depend on this and nothing else. */
export interface Plan {
  name: string;
  base: ObjectId;
  members: readonly Member[];
  paths: StandingAnswers;
  committer: Identity;
}

export const DEFAULT_COMMITTER: Identity = {
  name: "github-actions[bot]",
  email: "41898282+github-actions[bot]@users.noreply.github.com",
};

export function branchKey(branch: string): string {
  return `branch:${branch}`;
}

export function pullKey(number: number): string {
  return `pull:${number}`;
}

export function pullOfKey(key: string): number | undefined {
  return key.startsWith("pull:") ? Number(key.slice("pull:".length)) : undefined;
}

export function commitsOfMember({ sha, fallback }: Member): ObjectId[] {
  return fallback ? [sha, fallback] : [sha];
}
