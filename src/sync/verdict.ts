import * as z from "zod";
import { type Outcome, outcomeSchema } from "../engine/outcome.ts";
import { Failure } from "../failure.ts";
import { parseVersioned } from "../git/state.ts";
import { objectIdSchema } from "../model/ids.ts";
import { LIMITS } from "../recipe/schema.ts";
import { VERIFICATION_RESULTS } from "../report/standing.ts";

export const JUDGEMENTS_KEPT = 100;

const membersSchema = z.array(z.object({ key: z.string(), sha: objectIdSchema })).max(LIMITS.members);

/** Members' code ran in the job that wrote this, so it can say no more of a member than that it stays out. */
const leftOutSchema = z.array(
  z.object({ key: z.string(), sha: objectIdSchema, outcome: outcomeSchema.refine(isForVerdict) }),
);

/** What is known about a metabranch under one verify command. */
export const verificationSchema = z.object({
  /** A digest of the command. */
  command: z.string().max(64),
  /** Absent when the build was not judged. */
  result: z.enum(VERIFICATION_RESULTS).optional(),
  /** The tree that `result` is about. */
  tree: objectIdSchema.optional(),
  /** Trees that have been judged, oldest first, so that none is run again. */
  judged: z
    .array(
      z.object({
        tree: objectIdSchema,
        passed: z.boolean(),
        log: z.string().max(4000).optional(),
        isUnfit: z.boolean().optional(),
      }),
    )
    .max(JUDGEMENTS_KEPT),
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

const verdictSchema = z.object({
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

export function parseVerdict(text: string): Verdict {
  const parsed = parseVersioned(Buffer.from(text), 1, verdictSchema);
  if (parsed.state === "sound") return parsed.value;
  const problem =
    text === "" ? "is empty, so the job that verifies did not finish" : "is not a verdict that this release can read";
  throw new Failure(
    "refused",
    `The input \`verdict\` ${problem}. Nothing was published.`,
    "Pass the `verdict` output of a step with `verify`, from the same release.",
  );
}
