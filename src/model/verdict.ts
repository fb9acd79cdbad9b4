import * as z from "zod";
import { objectIdSchema } from "./ids.ts";
import { MOST_MEMBERS } from "./member.ts";
import { type Outcome, outcomeSchema } from "./outcome.ts";
import { VERIFICATION_RESULTS } from "./status.ts";

export const VERDICTS_KEPT = 100;

const membersSchema = z.array(z.object({ key: z.string(), sha: objectIdSchema })).max(MOST_MEMBERS);

/** Members' code ran in the job that wrote this, so it can say no more of a member than that it stays out. */
const leftOutSchema = z.array(
  z.object({ key: z.string(), sha: objectIdSchema, outcome: outcomeSchema.refine(isForVerdict) }),
);

/** What the verify command made of one tree. */
const treeVerdictSchema = z.object({
  passed: z.boolean(),
  /** The end of a failed command's output. */
  log: z.string().max(4000).optional(),
  /** The tree could not be checked out, so the command never ran. */
  isUnfit: z.boolean().optional(),
});
export type TreeVerdict = z.infer<typeof treeVerdictSchema>;

/** What is known about a metabranch under one verify command. */
export const verificationSchema = z.object({
  /** A digest of the command. */
  command: z.string().max(64),
  /** Absent when the build was not judged. */
  result: z.enum(VERIFICATION_RESULTS).optional(),
  /** The tree that `result` is about. */
  tree: objectIdSchema.optional(),
  /** Trees that have been judged, oldest first, so that none is run again. */
  judged: z.array(z.object({ tree: objectIdSchema, ...treeVerdictSchema.shape })).max(VERDICTS_KEPT),
  /** From a job that cannot push: for each member that the server last refused, the build that has it again. */
  retries: z
    .array(
      z.object({
        key: z.string(),
        result: z.enum(VERIFICATION_RESULTS),
        tree: objectIdSchema,
        members: membersSchema,
        leftOut: leftOutSchema,
      }),
    )
    .optional(),
});
export type Verification = z.infer<typeof verificationSchema>;

/** The reasons for leaving a member out that the job which publishes cannot find by itself. */
export function isForVerdict(outcome: Outcome): boolean {
  return isFinding(outcome) || isRefusal(outcome) || outcome.reason === "fork-not-verified";
}

/** Verifying has found this. */
export function isFinding({ state, reason }: Outcome): boolean {
  return state === "broken" || reason === "cannot-check-out";
}

/** Only a push can find this, or find that it is over. */
export function isRefusal({ reason }: Outcome): boolean {
  return reason === "workflow-file" || reason === "push-refused";
}

export const verdictSchema = z.object({
  version: z.literal(1),
  command: verificationSchema.shape.command,
  metabranches: z.array(
    verificationSchema.omit({ command: true }).extend({
      name: z.string(),
      base: objectIdSchema,
      /** The last `/metabranch rebuild` that it takes into account. */
      rebuiltFor: z.number().optional(),
      members: membersSchema,
      leftOut: leftOutSchema,
    }),
  ),
});

/** What a read-only job that ran `verify` hands to the job that publishes. */
export type Verdict = z.infer<typeof verdictSchema>;
