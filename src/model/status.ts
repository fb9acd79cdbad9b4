import * as z from "zod";
import { type ObjectId, objectIdSchema } from "./ids.ts";
import { type MemberId, pullOfKey } from "./member.ts";
import {
  conflictListSchema,
  isIn,
  leftBehindSchema,
  outcomeSchema,
  resolutionUseSchema,
  rivalKeys,
} from "./outcome.ts";
import { problemSchema } from "./problem.ts";
import type { Source } from "./recipe.ts";
import { admissionSchema, REQUIREMENTS } from "./requirements.ts";
import { shareSchema } from "./stack.ts";
import { straySchema } from "./stray.ts";

const memberStatusSchema = z.object({
  key: z.string(),
  /** Unknown for a `pr:` entry that could not be looked up. */
  branch: z.string().optional(),
  pr: z.number().optional(),
  /** The commit that was called in. */
  sha: objectIdSchema.optional(),
  outcome: outcomeSchema,
  isPinned: z.boolean().optional(),
  /** Its commit came with a push of the metabranch, and stands in while its own branch is still at `over`. */
  unpushed: z.object({ over: objectIdSchema.optional() }).optional(),
  isFork: z.boolean().optional(),
  /** A fork's head, when it is newer than the approved commit. */
  unapproved: objectIdSchema.optional(),
  admission: admissionSchema.optional(),
  /** When it last dropped out through no act of its author's, at which commit, and the comment that it had then. */
  dropped: z.object({ at: z.number(), sha: objectIdSchema, comment: z.number() }).optional(),
  /** When it joined and when it last moved, in milliseconds since the epoch. */
  joinedAt: z.number().optional(),
  movedAt: z.number().optional(),
  /** The pull request that it is stacked on, and once that is merged, its last commit. */
  stack: z.object({ pr: z.number(), merged: objectIdSchema.optional() }).optional(),
  /** What it has from each pull request below it. */
  shares: z.array(shareSchema).optional(),
  /** The first digits of the commits below its own that it has brought. */
  commits: z.array(z.string()).optional(),
  /** The open pull requests that are not in the build themselves, and whose work comes with it. */
  along: z.array(z.number()).optional(),
  /** `/metabranch update` would end its conflict with the branch that it targets. */
  canUpdate: z.boolean().optional(),
});

const commitOfMemberSchema = z.object({
  key: z.string(),
  branch: z.string().optional(),
  sha: objectIdSchema,
  pr: z.number().optional(),
});

/** A member on the branch, with the ways in which its merge departs from git's. Fix-ups and resolutions have their own place. */
const mergedMemberSchema = commitOfMemberSchema.extend({
  options: z.array(z.string()).readonly().optional(),
  leftBehind: z.array(leftBehindSchema).optional(),
  /** Only for a last good commit. */
  answers: z.array(resolutionUseSchema).optional(),
});

const fixupStatusSchema = z.object({
  id: z.string(),
  /** Where it was found, unless it is a remembered one. */
  ref: z.string().optional(),
  by: z.string(),
  state: z.enum(["applied", "dropped", "missing"]),
  paths: z.array(z.string()),
  /** The keys of its partners. */
  members: z.array(z.string()),
  /** Its one partner that has not landed, and whether `/metabranch update` would put the fix-up on that one's branch. */
  lastPartner: z.object({ key: z.string(), canUpdate: z.boolean() }).optional(),
});

/** A build goes out although it fails when no member is to blame. */
export const VERIFICATION_RESULTS = ["passed", "base-fails", "strays-fail"] as const;

const previewSchema = z.object({
  from: z.enum(["template", "deployment", "input"]),
  state: z.enum(["ready", "pending", "failed"]),
  url: z.string().optional(),
});

/** Where a metabranch and its members stand. Every report is made from this, and the record stores it. */
export const statusSchema = z.object({
  name: z.string(),
  base: z.object({ ref: z.string(), sha: objectIdSchema }).optional(),
  /** The branch that members are to be merged into: the base, or the one at the bottom of it. */
  trunk: z.string().optional(),
  history: z.enum(["rebuild", "append"]),
  /** What the recipe requires of a member, if anything. */
  require: z.array(z.enum(REQUIREMENTS)).readonly().optional(),
  /** In the order in which they were tried. */
  members: z.array(memberStatusSchema),
  /** The members' commits that the branch holds, in order. It lags behind `members` while there is a `hold`. */
  onBranch: z.array(mergedMemberSchema),
  /** For a metabranch that is built on others: the base at the bottom, and those of their members that are rivals here. */
  floor: z.string().optional(),
  below: z.array(commitOfMemberSchema),
  /** The ref on which to resolve conflicts, when the branch's tip will not do. */
  resolveOn: z.string().optional(),
  fixups: z.array(fixupStatusSchema),
  /** Pull requests that have been members. */
  former: z.array(
    z.object({
      pr: z.number(),
      why: z.enum(["removed", "closed", "merged", "released"]),
      branch: z.string().optional(),
      sha: objectIdSchema.optional(),
      /** Where it was merged, if that was not the branch that work lands in, and that branch's own pull request. */
      into: z.object({ branch: z.string(), pr: z.number().optional() }).optional(),
    }),
  ),
  strays: z.array(
    straySchema.extend({
      state: z.enum(["carried", "blocked", "held"]),
      conflicts: conflictListSchema.optional(),
      owner: z.string().nullable().optional(),
    }),
  ),
  /** Where the last run left the branch. */
  seen: objectIdSchema.optional(),
  preview: previewSchema.optional(),
  verified: z.enum(VERIFICATION_RESULTS).optional(),
  landed: z.array(commitOfMemberSchema.omit({ sha: true }).extend({ title: z.string().optional(), at: z.number() })),
  /** Why the branch was left as it is. */
  hold: problemSchema.optional(),
});

export type Status = z.infer<typeof statusSchema> & {
  /** Where the metabranch is defined. A record has it, so that advice can name the file to edit. */
  source?: Source | undefined;
};
export type MemberStatus = z.infer<typeof memberStatusSchema>;
export type StrayStatus = Status["strays"][number];
export type FixupStatus = z.infer<typeof fixupStatusSchema>;
export type MergedMember = z.infer<typeof mergedMemberSchema>;
export type Preview = z.infer<typeof previewSchema>;
export type Former = Status["former"][number];

export function emptyStatus(name: string): Status {
  const lists = { members: [], onBranch: [], below: [], fixups: [], landed: [], former: [], strays: [] };
  return { name, history: "rebuild", ...lists };
}

export function mergeOnBranch({ onBranch }: Pick<Status, "onBranch">, member: MemberId): MergedMember | undefined {
  return onBranch.find(({ key }) => key === member.key);
}

export function commitOnBranch(status: Pick<Status, "onBranch">, member: MemberId): ObjectId | undefined {
  return mergeOnBranch(status, member)?.sha;
}

/** What its author last pushed, which is newer than what is merged while it waits for its checks. */
export function headOf({ sha, admission }: MemberStatus): ObjectId | undefined {
  return admission?.newer?.sha ?? sha;
}

export function memberForPull(status: Status | undefined, number: number): MemberStatus | undefined {
  return status?.members.find(({ pr }) => pr === number);
}

/** It merges, but the branch was left as it is and does not have this commit. */
export function isWaiting(status: Status, member: MemberStatus): boolean {
  return isIn(member.outcome) && commitOnBranch(status, member) !== member.sha;
}

/** The member with this key, or as much as the key says of one that has left. */
export function memberWithKey({ members }: Status, key: string): MemberId {
  const present = members.find((member) => member.key === key);
  return present ?? { key, pr: pullOfKey(key), branch: key.slice(key.indexOf(":") + 1) };
}

export function rivalsOf(status: Status, member: MemberStatus): MemberId[] {
  const keys = rivalKeys(member.outcome);
  const everyone = [...status.members, ...status.below];
  return keys.flatMap((key) => everyone.find((other) => other.key === key) ?? []).sort(byNumberThenName);
}

export function byNumberThenName(a: MemberId, b: MemberId): number {
  return (a.pr ?? 0) - (b.pr ?? 0) || (a.key < b.key ? -1 : 1);
}

/** The server has turned the last build down. Nothing in the repository shows when that is over. */
export function isRefused({ hold }: Pick<Status, "hold">): boolean {
  return hold?.reason.startsWith("push-") === true;
}
