import * as z from "zod";
import { type ObjectId, objectIdSchema } from "./ids.ts";
import { leftBehindSchema, outcomeSchema, resolutionUseSchema } from "./outcome.ts";

/** The evidence that a member's work, up to the commit `work`, is in the base. */
export const landingSchema = z.object({
  work: objectIdSchema,
  /** The commit of the base that brought it. */
  at: objectIdSchema,
  /** The build that was squashed there, when the work came as part of one. */
  build: objectIdSchema.optional(),
});

export type Landing = z.infer<typeof landingSchema>;

/** What can be said of a member's commit from the base alone, wherever it comes in the order. */
export const screeningSchema = z.object({
  /** Set when there is nothing to merge, or it must not be merged. */
  outcome: outcomeSchema.optional(),
  landing: landingSchema.optional(),
  /** Set in a finished build: whether a pull request brought the commit, and an open one. Other rules apply to those. */
  role: z.string().optional(),
});

export type Screening = z.infer<typeof screeningSchema>;

export const stepSchema = z.object({
  /** A digest of everything that the step depended on, but for the remembered resolutions. */
  inputs: z.string(),
  /** A digest of those, if the merge had a conflict and so asked for them. */
  answers: z.string().optional(),
  /** A digest of what the blame for its conflict depended on. That outlasts most changes to `inputs`. */
  grounds: z.string().optional(),
  /** A digest of the few files that its conflict depended on. That outlasts a move of the base too. */
  footing: z.string().optional(),
  key: z.string(),
  outcome: outcomeSchema,
  /** The member's commit that was merged, if any. */
  merged: objectIdSchema.optional(),
  leftBehind: z.array(leftBehindSchema).optional(),
  /** The resolutions that its last good commit needed. Those for its present commit are in the outcome. */
  fallbackAnswers: z.array(resolutionUseSchema).optional(),
  /** The fix-ups that went in with it. One whose change was there already has `changed` off. */
  fixups: z.array(z.object({ id: z.string(), changed: z.boolean() })).optional(),
  /** Git cannot merge the base into it, and the known resolutions can. */
  canUpdate: z.boolean().optional(),
  /** The tips before and after the step. */
  onto: objectIdSchema,
  tip: objectIdSchema,
});

export type Step = z.infer<typeof stepSchema>;

export const buildSchema = z.object({
  /** A digest of what every step depended on alike. */
  setting: z.string(),
  tip: objectIdSchema,
  /** One for each member, in the order of merging. */
  steps: z.array(stepSchema),
  /** Tries that did not end up in `steps`, kept for reuse. */
  tries: z.array(stepSchema),
  /** The fix-ups whose partners are all there. `redundant` ones found their change made already. */
  fixups: z.array(z.object({ id: z.string(), state: z.enum(["applied", "redundant", "dropped"]) })),
  screenings: z.record(z.string(), screeningSchema),
});

export type Build = z.infer<typeof buildSchema>;

/** The resolutions that a build depends on. */
export function resolutionsUsedBy(build: Build | undefined): string[] {
  const uses = (build?.steps ?? []).flatMap(({ outcome }) => (outcome.state === "resolved" ? outcome.answers : []));
  return [
    ...uses.flatMap((use) => ("id" in use ? [use.id] : [])),
    ...(build?.fixups ?? []).flatMap(({ id, state }) => (state === "dropped" ? [] : [id])),
  ];
}

/** The earlier builds that were squashed into the base, and so are the evidence that some member has landed. */
export function promotedBuilds(build: Build | undefined): ObjectId[] {
  return [...new Set(Object.values(build?.screenings ?? {}).flatMap(({ landing }) => landing?.build ?? []))];
}
