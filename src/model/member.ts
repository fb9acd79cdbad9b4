import * as z from "zod";
import { objectIdSchema } from "./ids.ts";

/** Who a member is. A pull request that could not be looked up has no `branch`, and a plain branch has no `pr`. */
export interface MemberId {
  /** Names it from run to run: `branch:<name>` when listed as a branch, else `pull:<number>`. */
  key: string;
  branch?: string | undefined;
  pr?: number | undefined;
}

/** A member as it is known outside any one metabranch, as in a fix-up, with the commit at which it was seen. */
export const memberHeadSchema = z.object({
  branch: z.string(),
  pr: z.number().optional(),
  sha: objectIdSchema.optional(),
});

export type MemberHead = z.infer<typeof memberHeadSchema>;

export function branchKey(branch: string): string {
  return `branch:${branch}`;
}

export function pullKey(number: number): string {
  return `pull:${number}`;
}

export function pullOfKey(key: string): number | undefined {
  return key.startsWith("pull:") ? Number(key.slice("pull:".length)) : undefined;
}

export function isPull({ key }: Pick<MemberId, "key">): boolean {
  return pullOfKey(key) !== undefined;
}

/** A pull request is known by its number, since branch names are reused. A name serves only where one has no number. */
export function isSameMember(a: Omit<MemberId, "key">, b: Omit<MemberId, "key">): boolean {
  return a.pr !== undefined && b.pr !== undefined ? a.pr === b.pr : a.branch === b.branch;
}

/** `#12`, or the branch where there is no pull request. */
export function memberName(member: MemberId): string {
  return member.pr === undefined ? (member.branch ?? member.key) : `#${member.pr}`;
}

export const MOST_MEMBERS = 1000;
