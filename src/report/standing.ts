import * as z from "zod";
import {
  answerUseSchema,
  conflictListSchema,
  isIn,
  leftBehindSchema,
  outcomeSchema,
  rivalKeys,
} from "../engine/outcome.ts";
import { pullOfKey } from "../engine/plan.ts";
import { shareSchema } from "../engine/stacks.ts";
import { straySchema } from "../engine/strays/handwork.ts";
import { type ObjectId, objectIdSchema } from "../model/ids.ts";

const memberStandingSchema = z.object({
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
});

const commitOfMemberSchema = z.object({
  key: z.string(),
  branch: z.string().optional(),
  sha: objectIdSchema,
  pr: z.number().optional(),
});

/** A member on the branch, with the ways in which its merge departs from git's. Fix-ups and answers have their own place. */
const mergedMemberSchema = commitOfMemberSchema.extend({
  options: z.array(z.string()).readonly().optional(),
  leftBehind: z.array(leftBehindSchema).optional(),
  /** Only for a last good commit. */
  answers: z.array(answerUseSchema).optional(),
});

const fixupStandingSchema = z.object({
  id: z.string(),
  /** Where it was found, unless it is a remembered one. */
  ref: z.string().optional(),
  by: z.string(),
  state: z.enum(["applied", "dropped", "missing"]),
  paths: z.array(z.string()),
  /** The keys of its partners. */
  members: z.array(z.string()),
});

/** A build goes out although it fails when no member is to blame. */
export const VERIFICATION_RESULTS = ["passed", "base-fails", "strays-fail"] as const;

const previewSchema = z.object({
  from: z.enum(["template", "deployment", "input"]),
  state: z.enum(["ready", "pending", "failed"]),
  url: z.string().optional(),
});

const problemSchema = z.object({ reason: z.string(), message: z.string(), advice: z.string() });

/** Where a metabranch and its members stand. Every report is made from this, and the record stores it. */
export const standingSchema = z.object({
  name: z.string(),
  base: z.object({ ref: z.string(), sha: objectIdSchema }).optional(),
  /** The branch that members are to be merged into: the base, or the one at the bottom of it. */
  trunk: z.string().optional(),
  history: z.enum(["rebuild", "append"]),
  /** In the order in which they were tried. */
  members: z.array(memberStandingSchema),
  /** The members' commits that the branch holds, in order. It lags behind `members` while there is a `hold`. */
  onBranch: z.array(mergedMemberSchema),
  /** For a metabranch that is built on others: the base at the bottom, and those of their members that are rivals here. */
  floor: z.string().optional(),
  below: z.array(commitOfMemberSchema),
  /** The ref on which to resolve conflicts, when the branch's tip will not do. */
  resolveOn: z.string().optional(),
  fixups: z.array(fixupStandingSchema),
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

export type Standing = z.infer<typeof standingSchema>;
export type MemberStanding = z.infer<typeof memberStandingSchema>;
export type StrayStanding = Standing["strays"][number];
export type FixupStanding = z.infer<typeof fixupStandingSchema>;
export type MemberName = Pick<MemberStanding, "pr" | "branch" | "key">;
export type MergedMember = z.infer<typeof mergedMemberSchema>;
export type Preview = z.infer<typeof previewSchema>;
export type Former = Standing["former"][number];
export type Problem = z.infer<typeof problemSchema>;

export type RunOutcome = "created" | "updated" | "unchanged" | "deleted" | "held" | "failed";

/** What one run did about one metabranch. */
export interface MetabranchReport {
  outcome: RunOutcome;
  /** Where the branch is after the run; in a dry run, where it would be. */
  sha: ObjectId | undefined;
  standing: Standing;
}

export interface RunReport {
  dryRun: boolean;
  metabranches: MetabranchReport[];
  /** What failed apart from any one metabranch, such as a file that cannot be read. */
  problems: Problem[];
  /** What went wrong without failing the run, such as a comment that could not be written. */
  warnings: Problem[];
  /** Pull requests' titles, by number. They are shown, and never stored. */
  titles: ReadonlyMap<number, string>;
}

export function emptyStanding(name: string): Standing {
  return {
    name,
    history: "rebuild",
    members: [],
    onBranch: [],
    below: [],
    fixups: [],
    landed: [],
    former: [],
    strays: [],
  };
}

export function mergeOnBranch({ onBranch }: Pick<Standing, "onBranch">, member: MemberName): MergedMember | undefined {
  return onBranch.find(({ key }) => key === member.key);
}

export function commitOnBranch(standing: Pick<Standing, "onBranch">, member: MemberName): ObjectId | undefined {
  return mergeOnBranch(standing, member)?.sha;
}

/** It merges, but the branch was left as it is and does not have this commit. */
export function isWaiting(standing: Standing, member: MemberStanding): boolean {
  return isIn(member.outcome) && commitOnBranch(standing, member) !== member.sha;
}

/** `#12`, or the branch where there is no pull request. */
export function memberName(member: MemberName): string {
  return member.pr === undefined ? (member.branch ?? member.key) : `#${member.pr}`;
}

/** The member with this key, or as much as the key says of one that has left. */
export function memberWithKey({ members }: Standing, key: string): MemberName {
  return (
    members.find((member) => member.key === key) ?? { key, pr: pullOfKey(key), branch: key.slice(key.indexOf(":") + 1) }
  );
}

export function rivalsOf(standing: Standing, member: MemberStanding): MemberName[] {
  const keys = rivalKeys(member.outcome);
  const everyone = [...standing.members, ...standing.below];
  return keys.flatMap((key) => everyone.find((other) => other.key === key) ?? []).sort(byNumberThenName);
}

function byNumberThenName(a: MemberName, b: MemberName): number {
  return (a.pr ?? 0) - (b.pr ?? 0) || (a.key < b.key ? -1 : 1);
}

export function hasFailed(report: RunReport): boolean {
  return (
    report.problems.length > 0 || report.metabranches.some(({ outcome }) => outcome === "held" || outcome === "failed")
  );
}

export function isChange(outcome: RunOutcome): boolean {
  return outcome === "created" || outcome === "updated" || outcome === "deleted";
}
