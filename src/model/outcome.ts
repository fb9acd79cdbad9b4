import * as z from "zod";
import { objectIdSchema } from "./ids.ts";
import { AUTOMATIC_RULES } from "./recipe.ts";
import { type Unmet, unmetSchema } from "./requirements.ts";

// Outcomes are stored in the record, so they are schemas first and types second. The names of stored fields are
// released, and cannot follow our words: `answers` are resolutions, and `standing` is a rule under `paths`.

export const CONFLICT_KINDS = [
  "content",
  "add/add",
  "modify/delete",
  "rename",
  "binary",
  "mode",
  "submodule",
  "file/directory",
  /** Git merges it without a conflict, and the result would not install. */
  "lockfile",
] as const;

export type ConflictKind = (typeof CONFLICT_KINDS)[number];

const excerptSchema = z.object({ ours: z.string(), theirs: z.string() });

const conflictedFileSchema = z.object({
  path: z.string(),
  kind: z.enum(CONFLICT_KINDS),
  /** The start of the first few hunks; `hunkCount` counts them all. */
  hunks: z.array(excerptSchema),
  hunkCount: z.number(),
  /** The side on which the file no longer exists, if only one. */
  goneFrom: z.enum(["ours", "theirs"]).optional(),
  /** It would merge if both sides had the same line ends. */
  isLineEnds: z.boolean().optional(),
  /** What is wrong with a `lockfile`. */
  problem: z.string().optional(),
});

export const conflictListSchema = z.object({ files: z.array(conflictedFileSchema), count: z.number() });

const rememberedUseSchema = z.object({ path: z.string(), id: z.string(), by: z.string() });
export const resolutionUseSchema = z.union([
  rememberedUseSchema,
  z.object({ path: z.string(), standing: z.enum(["ours", "theirs", "union"]) }),
  z.object({ path: z.string(), rule: z.enum(AUTOMATIC_RULES) }),
]);

/** What rules that the recipe does not list would make of a member's conflicts. */
const suggestionSchema = z.object({
  /** A digest of `files`, which is all that people are shown. */
  id: z.string(),
  /** `diff` leads from the other side's lines to the result. A file that only moves has none. */
  files: z.array(z.object({ path: z.string(), rules: z.array(z.enum(AUTOMATIC_RULES)), diff: z.string() })),
  /** What it takes to make the same merge again. */
  merge: z.object({
    ours: objectIdSchema,
    theirs: objectIdSchema,
    alsoShared: z.array(objectIdSchema),
    options: z.array(z.string()).readonly(),
  }),
});
export type Suggestion = z.infer<typeof suggestionSchema>;

/** Commits of a member that were taken as merged already, although git's own merge would have brought them. */
export const leftBehindSchema = z.object({
  reason: z.enum(["parent-rewritten", "parent-merged", "landed"]),
  /** The newest of them, and how many there are. */
  commit: objectIdSchema,
  count: z.number(),
  /** The pull request that they came from. */
  pr: z.number().optional(),
  /** What stands in their place: that pull request's head, an earlier build that had them, or they themselves. */
  successor: objectIdSchema,
  /** The commit of the base that has the successor's work, unless the build has the successor itself. */
  landedAt: objectIdSchema.optional(),
});

export const outcomeSchema = z.discriminatedUnion("state", [
  z.object({ state: z.literal("included"), reason: z.enum(["merged", "in-base"]) }),
  z.object({
    state: z.literal("resolved"),
    reason: z.enum(["standing-answer", "remembered", "automatic"]),
    answers: z.array(resolutionUseSchema),
  }),
  z.object({
    state: z.literal("conflict"),
    reason: z.enum(["conflicts-with-base", "conflicts-with-members", "conflicts-with-several"]),
    conflicts: conflictListSchema,
    /** The keys of the members on the other side. */
    rivals: z.array(z.string()),
    /** Resolutions that were learned for these members and files, and no longer fit. */
    outdated: z.array(rememberedUseSchema),
    suggestion: suggestionSchema.optional(),
    /** Files in which git has a conflict too, that is resolved. */
    alsoStopsAt: z.array(z.string()).optional(),
  }),
  z.object({
    state: z.literal("broken"),
    reason: z.enum(["fails-alone", "fails-together"]),
    rivals: z.array(z.string()).max(10),
    log: z.string().max(4000),
    /** What failed is its last good commit, since the newest has a conflict, with these members if with any. */
    fallback: z.object({ sha: objectIdSchema, conflictsWith: z.array(z.string()).max(10) }).optional(),
  }),
  z.object({
    state: z.literal("landed"),
    reason: z.enum(["merged-into-base", "changes-in-base"]),
    /** It came with the squash of a whole build, which may have resolved some of it away. */
    withBuild: z.boolean().optional(),
  }),
  z.object({
    state: z.literal("missing"),
    reason: z.enum(["no-such-branch", "no-such-pull-request", "closed", "pin-not-found", "commit-unavailable"]),
  }),
  z.object({
    state: z.literal("excluded"),
    reason: z.enum([
      "fork",
      "fork-not-approved",
      "fork-changes-github",
      "fork-not-verified",
      "other-base",
      "is-metabranch",
      "contains-build",
      "workflow-file",
      "unrelated-history",
      "needs-github",
      "cannot-check-out",
      "merge-error",
      "push-refused",
      "audit",
      "not-ready",
      "not-green",
      "not-approved",
    ]),
    unmet: unmetSchema.optional(),
    /** What the reason is about: the other base, a path, the metabranch that it has merged, or an error's words. */
    detail: z.string().optional(),
    /** For `workflow-file`: GitHub did not refuse the file, but never finished checking it. */
    timedOut: z.boolean().optional(),
    /** For `contains-build`, the commits that are the member's own, oldest first. */
    own: z.array(objectIdSchema).optional(),
  }),
]);

export type Outcome = z.infer<typeof outcomeSchema>;
export type OutcomeOf<State extends Outcome["state"]> = Extract<Outcome, { state: State }>;
export type ConflictList = z.infer<typeof conflictListSchema>;
export type ConflictedFile = z.infer<typeof conflictedFileSchema>;
export type RememberedUse = z.infer<typeof rememberedUseSchema>;
export type LeftBehind = z.infer<typeof leftBehindSchema>;
export type ResolutionUse = z.infer<typeof resolutionUseSchema>;

export function isIn(outcome: Outcome): boolean {
  return outcome.state === "included" || outcome.state === "resolved";
}

/** Leaves a member out for an error of its own. The words are kept in the record, and a server's can run to pages. */
export function excludedFor(
  reason: "cannot-check-out" | "merge-error" | "push-refused" | "audit",
  words: string,
): Outcome {
  return { state: "excluded", reason, detail: words.slice(0, 1000).toWellFormed() };
}

/** The keys of the members that this one cannot be in with. */
export function rivalKeys(outcome: Outcome): string[] {
  return outcome.state === "conflict" || outcome.state === "broken" ? outcome.rivals : [];
}

/** A member to leave out, and why. */
export interface Culprit {
  key: string;
  outcome: Outcome;
}

/** It is left out until it meets a requirement, which is nobody's fault. */
export function unmetOf(outcome: Outcome | undefined): Unmet | undefined {
  return outcome?.state === "excluded" ? outcome.unmet : undefined;
}

/** Whether a rule under `paths` has taken one side's file, and so dropped what the other side did to it. */
export function dropsASide(use: ResolutionUse): boolean {
  return "standing" in use && use.standing !== "union";
}
