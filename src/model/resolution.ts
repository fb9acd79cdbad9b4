import * as z from "zod";
import { gitPathSchema, objectIdSchema } from "./ids.ts";
import { memberHeadSchema } from "./member.ts";

export const STORE_VERSION = 1;

const entrySchema = z.object({ mode: z.string().regex(/^\d{6}$/), id: objectIdSchema });

const provenance = {
  id: z.string(),
  /** The name of whoever resolved it, and the commit that it was learned from. */
  by: z.string(),
  commit: objectIdSchema.optional(),
  /** Seconds since the epoch. */
  taughtAt: z.number(),
  usedAt: z.number(),
};

const textResolutionSchema = z.object({
  kind: z.literal("text"),
  ...provenance,
  /** One from `rr-cache` has no path, sides or members. */
  path: gitPathSchema.optional(),
  sides: z.object({ ancestor: objectIdSchema.optional(), ours: objectIdSchema, theirs: objectIdSchema }).optional(),
  members: z.array(z.string()),
  /** The conflict as git marks it, and a second time if swapping the sides cuts it differently. */
  forms: z.array(z.object({ conflictId: z.string(), preimage: objectIdSchema, hunks: z.array(z.string()) })),
  postimage: objectIdSchema,
  /** Set where the two sides disagreed on the mode. */
  mode: z.string().optional(),
});

const exactResolutionSchema = z.object({
  kind: z.literal("exact"),
  ...provenance,
  path: gitPathSchema,
  members: z.array(z.string()),
  key: z.string(),
  /** `as-merged` keeps what git left, which is a folder. */
  result: z.union([entrySchema, z.enum(["absent", "as-merged"])]),
});

const fixupSchema = z.object({
  kind: z.literal("fixup"),
  ...provenance,
  partners: z.array(memberHeadSchema),
  changes: z.array(z.object({ path: gitPathSchema, before: entrySchema.optional(), after: entrySchema.optional() })),
  /** The resolutions that were learned from the same merge. Absent for a fix-up that was a commit of its own. */
  taughtWith: z.array(z.string()).optional(),
});

export const storeSchema = z.object({
  version: z.literal(STORE_VERSION),
  /** Oldest first. */
  resolutions: z.array(z.discriminatedUnion("kind", [textResolutionSchema, exactResolutionSchema, fixupSchema])),
  /**
   * The commits that have been looked at, so that none is learned twice. `absorbed` ones live on in the store alone;
   * `refused` ones have conflict markers.
   */
  lessons: z.array(z.object({ commit: objectIdSchema, state: z.enum(["absorbed", "seen", "refused"]) })),
});

export type Store = z.infer<typeof storeSchema>;
export type Resolution = Store["resolutions"][number];
export type TextResolution = z.infer<typeof textResolutionSchema>;
export type RememberedResolution = TextResolution | z.infer<typeof exactResolutionSchema>;
export type Fixup = z.infer<typeof fixupSchema>;
export type Provenance = Pick<Resolution, "by" | "commit" | "taughtAt" | "usedAt">;

export const EMPTY_STORE: Store = { version: STORE_VERSION, resolutions: [], lessons: [] };
