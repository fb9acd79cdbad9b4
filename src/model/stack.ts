import * as z from "zod";
import { type ObjectId, objectIdSchema } from "./ids.ts";

/** A pull request below a member in its stack. */
export interface Parent {
  pr: number;
  head: ObjectId;
  isMerged: boolean;
  /** Commits that its branch is known to have had. A force-push leaves no other trace. */
  formerly: readonly ObjectId[];
}

/** The newest commit that a member has from a parent. */
export const shareSchema = z.object({
  pr: z.number(),
  commit: objectIdSchema,
  /** The parent is open, and no longer has that commit. */
  isStale: z.boolean().optional(),
  /** The parent's last head, once it is merged. */
  merged: objectIdSchema.optional(),
});

export type Share = z.infer<typeof shareSchema>;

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

export interface Stacking {
  /** The pull request that it is stacked on, and once that is merged, its last commit. */
  stack?: { pr: number; merged?: ObjectId | undefined } | undefined;
  /** The pull requests below it, nearest first, and then those that were and have been merged. */
  parents?: readonly Parent[] | undefined;
}
