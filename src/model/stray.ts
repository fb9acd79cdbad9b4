import * as z from "zod";
import { objectIdSchema } from "./ids.ts";

export const straySchema = z.object({
  sha: objectIdSchema,
  /**
   * `merge` brings in a branch that is no member. `amendment` is a merge that brings in nothing new, of which only
   * what its author changed by hand is carried.
   */
  kind: z.enum(["commit", "merge", "amendment"]),
  /** The parent that was the metabranch. */
  mainline: objectIdSchema.optional(),
  mainlineNumber: z.number(),
  author: z.string(),
  subject: z.string(),
  /** Both its parents are the metabranch, as after `git pull` in a stale clone. The second is the newer. */
  isPull: z.boolean().optional(),
  /** The keys of the members whose work it changes, and of those among them that it is waiting for. */
  touches: z.array(z.string()).optional(),
  waitsFor: z.array(z.string()).optional(),
  /** While it waits: the members that are in, and have lines at a place that it changes. */
  meets: z.array(z.string()).optional(),
  /** The files in which it applies only with a remembered resolution. */
  resolved: z.array(z.string()).optional(),
  /** It was made on this member's branch, and came here with a hand merge without having been pushed there. */
  madeOn: z.string().optional(),
  /** For a merge: the key of the member that it merges, while that member is excluded. */
  ofExcluded: z.string().optional(),
  /** For a merge: the branch was seen to have what was merged, and had this pull request then. */
  pushed: z.object({ pr: z.number().optional() }).optional(),
});

export type Stray = z.infer<typeof straySchema>;

/** What has become of a commit that a person pushed, and that is not carried. */
export const accountSchema = straySchema.pick({ sha: true, kind: true, mainline: true }).extend({
  why: z.enum([
    /** Its change is there, in `commit` if that is known. */
    "in-base",
    "in-member",
    /** `member` has been rewritten since, so what it has now stands for this commit and all below it. */
    "rewritten",
    /** The build has the same tree with it and without. */
    "redundant",
    /** It gave the store a resolution, or it merged a member and there was nothing to learn. */
    "learned",
    "member-merge",
    "conflict-markers",
    "dropped",
    /** By `commit`, and the other way round. */
    "reverted",
    "reverts",
    /** A force-push took it off the branch, and put `commit` in its place if that is set. */
    "replaced",
    /** It was not written on this branch: it came from an earlier build, or from another metabranch's. */
    "copy",
    "other-build",
  ]),
  commit: objectIdSchema.optional(),
  /** A member's key. */
  member: z.string().optional(),
  /** It holds no work, or another comment speaks for it. */
  isQuiet: z.boolean().optional(),
});
export type Account = z.infer<typeof accountSchema>;
export type Fate = Omit<Account, keyof Stray>;

export function accountFor({ sha, kind, mainline }: Pick<Stray, "sha" | "kind" | "mainline">, fate: Fate): Account {
  return { sha, kind, mainline, ...fate };
}
