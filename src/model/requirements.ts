import * as z from "zod";
import { objectIdSchema } from "./ids.ts";

export const REQUIREMENTS = ["ready", "green", "approved"] as const;
export type Requirement = (typeof REQUIREMENTS)[number];

/** Why a member does not meet a requirement. `unread`: GitHub did not say, so nothing is known. */
export const unmetSchema = z.object({
  why: z.enum(["no-pull", "draft", "pending", "red", "no-approval", "changes-requested", "unread"]),
  /** The check that has failed or has not begun, or the person who asks for changes. */
  name: z.string().optional(),
  link: z.string().optional(),
  /** The earlier commit that stood in for this one, and the check that then failed on it. */
  lastGreen: z.object({ sha: objectIdSchema, name: z.string().optional(), link: z.string().optional() }).optional(),
});
export type Unmet = z.infer<typeof unmetSchema>;

/** What is kept of a member that has met its requirements. It spares a run with nothing to do the asking again. */
export const admissionSchema = z.object({
  /** A digest of the names under `checks`, for which its commit was seen to be green. */
  greenFor: z.string().optional(),
  /** When its pull request had last changed, at the time that it was seen to be approved. */
  approvedAt: z.number().optional(),
  /** Its head, while that is not green and it stays at the last commit that was. */
  newer: unmetSchema.extend({ sha: objectIdSchema }).optional(),
});
export type Admission = z.infer<typeof admissionSchema>;

/** One attempt of a check run, or a commit status. */
export interface Check {
  name: string;
  /** The App that runs it, or `status`. */
  source: string;
  /** Higher for a later attempt from the same source. */
  id: number;
  state: "passed" | "skipped" | "pending" | "cancelled" | "failed";
  link: string | undefined;
  /** The workflow run that it is a job of. */
  run: number | undefined;
  /** The full id of the commit that a check run is on. */
  commit?: string | undefined;
  /** The file of that workflow, and the event that started the run. Looked up only where two runs have a job of one name. */
  workflow?: { path: string; event: string } | undefined;
}

/** What a run has read of checks and reviews. It reads only what a requirement asks for and no record knows. */
export interface Evidence {
  /** By commit, as a recipe or a branch names it. */
  checks: ReadonlyMap<string, readonly Check[] | "unread">;
  /** By pull request. `at` is when that had last changed. */
  reviews: ReadonlyMap<number, { at: number; unmet: Unmet | undefined }>;
}

export const NO_EVIDENCE: Evidence = { checks: new Map(), reviews: new Map() };
