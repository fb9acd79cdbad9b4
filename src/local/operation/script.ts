import * as z from "zod";
import type { Commit } from "../../git/commit.ts";
import type { ObjectStore } from "../../git/objects.ts";
import { gitPathSchema, type ObjectId, objectId, objectIdSchema } from "../../model/ids.ts";
import { AUTOMATIC_RULES } from "../../model/recipe.ts";

// Every command that changes a clone first writes down all that it will do, as a script. One runner carries scripts
// out, so stopping, resuming, aborting and undoing work alike for all of them. A stopped script is stored, so this
// is a released format.

/** A commit id, or the label of an earlier step. A step that rewrites a commit has that commit's id for a label. */
const place = z.string();

const signatureSchema = z.object({ name: z.string(), email: z.string(), time: z.number(), zone: z.string() });
const patchSchema = z.object({ from: objectIdSchema, to: objectIdSchema });
const entrySchema = z.object({ mode: z.string(), id: objectIdSchema });

/** Makes a commit of the user's by replaying changes onto its first parent. */
const pickSchema = z.object({
  kind: z.literal("pick"),
  label: z.string(),
  parents: z.array(place),
  patches: z.array(patchSchema),
  message: z.string(),
  author: signatureSchema,
  /** By default the user, now. */
  committer: signatureSchema.optional(),
  /** The commit that this one stands for. It is kept as it is where nothing about it changes. */
  original: objectIdSchema.optional(),
  /** By default, a commit that changes nothing is left out. */
  keepsEmpty: z.boolean().optional(),
  /** Folds the changes into the first parent, which keeps its message and parents. */
  amends: z.boolean().optional(),
  /** A change that conflicts is passed over, instead of stopping for the user. */
  isOptional: z.boolean().optional(),
  /** Instead of patches: whatever it takes to come to this tree, but for these paths. */
  reaches: z.object({ tree: objectIdSchema, except: z.array(gitPathSchema) }).optional(),
});

/** Merges members, through the engine. */
const mergeSchema = z.object({
  kind: z.literal("merge"),
  label: z.string(),
  name: z.string(),
  onto: place,
  members: z.array(
    z.object({
      key: z.string(),
      branch: z.string(),
      commit: place,
      note: z.string().optional(),
      options: z.array(z.string()).readonly().optional(),
      /** With this, the merge is the user's own commit with exactly this message, and no part of a metabranch. */
      message: z.string().optional(),
    }),
  ),
  paths: z.array(z.tuple([z.string(), z.enum(["ours", "theirs", "union"])]).readonly()).readonly(),
  autoResolve: z.array(z.enum(AUTOMATIC_RULES)).readonly().optional(),
  /** Fix-ups from refs, each for the member with that key. Remembered ones are looked up when the step runs. */
  fixups: z.array(
    z.object({
      id: z.string(),
      key: z.string(),
      changes: z.array(
        z.object({ path: gitPathSchema, before: entrySchema.optional(), after: entrySchema.optional() }),
      ),
    }),
  ),
  /** The blob of the metabranch's own file, to commit on top. */
  description: objectIdSchema.optional(),
});

/** Stops with a commit checked out. The label then stands for wherever the user leaves HEAD. */
const pauseSchema = z.object({ kind: z.literal("pause"), label: z.string(), at: place, message: z.string() });

export const scriptSchema = z.object({
  /** For the reflog and for people: `rebase`, `add search`. */
  title: z.string(),
  steps: z.array(z.discriminatedUnion("kind", [pickSchema, mergeSchema, pauseSchema])),
  /** Moved together at the end, each only if it is still at `from`. */
  refs: z.array(
    z.object({
      ref: z.string(),
      from: objectIdSchema.optional(),
      to: place.optional(),
      /** Other versions of the branch, whose work the move takes in without passing through them. */
      took: z.array(objectIdSchema).optional(),
    }),
  ),
  /** The branch to end on, as a ref. By default, HEAD stays where it was. */
  head: z.string().optional(),
  /** The tree that the uncommitted changes are to be measured against, when the script takes some in or gives some back. */
  baseline: objectIdSchema.optional(),
  /** The tree that the merges must come to, when the script only moves changes about. It resolves their conflicts. */
  expected: objectIdSchema.optional(),
  /** Git settings to set at the end, such as a new branch's upstream. */
  settings: z.array(z.tuple([z.string(), z.string()])).optional(),
  /** Go on by itself when the user's own `git rerere` resolves all of a conflict. */
  trustsRerere: z.boolean().optional(),
  /** Where to look for shared resolutions before stopping at a conflict. */
  remote: z.string().optional(),
  /** For the audit: the metabranch's ref, its loose commits, and every commit that is left out on purpose. */
  account: z.object({ ref: z.string(), loose: z.array(objectIdSchema), leftOut: z.array(objectIdSchema) }).optional(),
  /** To tell the user at the end. */
  notes: z.array(z.string()).optional(),
  warnings: z.array(z.string()).optional(),
});

/** How far a script has got. */
export const progressSchema = z.object({
  /** The index of the step to run. */
  next: z.number(),
  labels: z.record(z.string(), objectIdSchema),
  /** The trees that the user gave for conflicts, by the `key` of the stop. */
  answers: z.record(z.string(), objectIdSchema),
  /** The messages with which the user committed such trees, by the label of the step. */
  messages: z.record(z.string(), z.string()).optional(),
});

export type ScriptProgress = z.infer<typeof progressSchema>;
export type Script = z.infer<typeof scriptSchema>;
export type ScriptStep = Script["steps"][number];
export type PickStep = z.infer<typeof pickSchema>;
export type MergeStep = z.infer<typeof mergeSchema>;

export function noProgress(): ScriptProgress {
  return { next: 0, labels: {}, answers: {} };
}

const EXACTLY = "exactly ";

/** The place of this very commit, even if a step rewrites it. */
export function exactly(commit: ObjectId): string {
  return EXACTLY + commit;
}

export function commitOfPlace(place: string): ObjectId {
  return objectId(place.replace(EXACTLY, ""));
}

/** The step that makes a commit again as it is. Change its fields to make it differently. */
export async function pickOf(objects: ObjectStore, commit: Commit, label: string = commit.id): Promise<PickStep> {
  const [parent] = commit.parents;
  const from: ObjectId = parent ? (await objects.commit(parent)).tree : await objects.writeTree(new Map());
  const { id: original, message, author, tree, parents } = commit;
  const keepsEmpty = from === tree || parents.length > 1;
  const patches = [{ from, to: tree }];
  return { kind: "pick", label, parents: [...parents], patches, message, author, original, keepsEmpty };
}

/** The steps, each on top of the one before it, and the first on `start`. A merge keeps its other parents. */
export function inLine(start: string, steps: readonly PickStep[]): PickStep[] {
  return steps.map((step, at) => ({ ...step, parents: [steps[at - 1]?.label ?? start, ...step.parents.slice(1)] }));
}
