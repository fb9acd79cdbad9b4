import * as z from "zod";
import { objectIdSchema } from "../../model/ids.ts";
import { type Stray, straySchema } from "./handwork.ts";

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
    /** It gave the store a resolution, or it merged a member and had nothing to teach. */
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
