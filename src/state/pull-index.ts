import * as z from "zod";
import type { Pull } from "../github/pulls.ts";
import { objectIdSchema, pathFromText } from "../model/ids.ts";
import { parseVersioned } from "./versioned.ts";

// GitHub cannot filter pull requests by label, so 3,000 open ones cost 30 requests of the 1,000 an hour. Such a
// repository keeps its last whole list in a ref, and asks only for what has changed since.

export const INDEX_REF = "refs/metabranch/pulls";
export const INDEX_FILE = pathFromText("pulls.json");

/** Up to this many, the whole list is read every time. */
export const MOST_WITHOUT_INDEX = 300;
/** Renaming or deleting a label changes pull requests without dating them, so the list is read whole this often. */
export const INDEX_LIFETIME_MS = 3600 * 1000;

const pullSchema: z.ZodType<Pull> = z.object({
  number: z.number(),
  state: z.enum(["open", "closed", "merged"]),
  title: z.string(),
  labels: z.array(z.string()),
  branch: z.string(),
  sha: objectIdSchema,
  base: z.string(),
  baseSha: objectIdSchema.optional(),
  isFork: z.boolean(),
  isDraft: z.boolean().optional(),
  author: z.string().optional(),
  updatedAt: z.number(),
});

const indexSchema = z.object({ version: z.literal(1), readAt: z.number(), open: z.array(pullSchema).readonly() });
export type PullIndex = z.infer<typeof indexSchema>;

/** It is only a cache, so one that cannot be read is as good as none. */
export function parseIndex(content: Buffer | undefined): PullIndex | undefined {
  const parsed = parseVersioned(content, 1, indexSchema);
  return parsed.state === "sound" ? parsed.value : undefined;
}
