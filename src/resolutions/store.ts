import * as z from "zod";
import { FILE_MODE, type ObjectStore, TREE_MODE } from "../git/objects.ts";
import { parseVersioned, type Versioned } from "../git/state.ts";
import { blobsOf } from "../git/tree.ts";
import { digest, gitPathSchema, type ObjectId, objectIdSchema, pathFromText } from "../model/ids.ts";

export const STORE_REF = "refs/metabranch/resolutions";
export const STORE_FILE = pathFromText("resolutions.json");
export const STORE_VERSION = 1;

const DAY = 24 * 3600;
const UNUSED_DAYS = 90;
/** Uses are written down no more often than this, to spare a push of the store with every build. */
const USE_NOTED_DAYS = 7;
const LESSONS_KEPT = 1000;

const entrySchema = z.object({ mode: z.string().regex(/^\d{6}$/), id: objectIdSchema });

const taught = {
  id: z.string(),
  /** The name of whoever taught it, and the commit that it was learned from. */
  by: z.string(),
  commit: objectIdSchema.optional(),
  /** Seconds since the epoch. */
  taughtAt: z.number(),
  usedAt: z.number(),
};

const textAnswerSchema = z.object({
  kind: z.literal("text"),
  ...taught,
  /** An answer from `rr-cache` has no path, sides or members. */
  path: gitPathSchema.optional(),
  sides: z.object({ ancestor: objectIdSchema.optional(), ours: objectIdSchema, theirs: objectIdSchema }).optional(),
  members: z.array(z.string()),
  /** The conflict as git marks it, and a second time if swapping the sides cuts it differently. */
  forms: z.array(z.object({ conflictId: z.string(), preimage: objectIdSchema, hunks: z.array(z.string()) })),
  postimage: objectIdSchema,
  /** Set where the two sides disagreed on the mode. */
  mode: z.string().optional(),
});

const exactAnswerSchema = z.object({
  kind: z.literal("exact"),
  ...taught,
  path: gitPathSchema,
  members: z.array(z.string()),
  key: z.string(),
  /** `as-merged` keeps what git left, which is a folder. */
  result: z.union([entrySchema, z.enum(["absent", "as-merged"])]),
});

export const partnerSchema = z.object({
  branch: z.string(),
  pr: z.number().optional(),
  sha: objectIdSchema.optional(),
});

const fixupSchema = z.object({
  kind: z.literal("fixup"),
  ...taught,
  partners: z.array(partnerSchema),
  changes: z.array(z.object({ path: gitPathSchema, before: entrySchema.optional(), after: entrySchema.optional() })),
  /** The answers that were taught by the same merge. Absent for a fix-up that was a commit of its own. */
  taughtWith: z.array(z.string()).optional(),
});

const storeSchema = z.object({
  version: z.literal(STORE_VERSION),
  /** Oldest first. */
  resolutions: z.array(z.discriminatedUnion("kind", [textAnswerSchema, exactAnswerSchema, fixupSchema])),
  /**
   * The commits that have been looked at, so that none is learned twice. `absorbed` ones live on in the store alone;
   * `refused` ones have conflict markers.
   */
  lessons: z.array(z.object({ commit: objectIdSchema, state: z.enum(["absorbed", "seen", "refused"]) })),
});

export type Store = z.infer<typeof storeSchema>;
export type Resolution = Store["resolutions"][number];
export type TextAnswer = z.infer<typeof textAnswerSchema>;
export type ExactAnswer = z.infer<typeof exactAnswerSchema>;
export type Answer = TextAnswer | ExactAnswer;
export type Fixup = z.infer<typeof fixupSchema>;
export type Partner = z.infer<typeof partnerSchema>;
export type Provenance = Pick<Resolution, "by" | "commit" | "taughtAt" | "usedAt">;

export const EMPTY_STORE: Store = { version: STORE_VERSION, resolutions: [], lessons: [] };

export function parseStore(content: Buffer | undefined): Versioned<Store> {
  return parseVersioned(content, STORE_VERSION, storeSchema);
}

/** Names a resolution by what it does, whoever taught it and when. */
export function named<Content extends object>(
  content: Content,
  { by, commit, taughtAt, usedAt }: Provenance,
): Content & Provenance & { id: string } {
  return { ...content, by, commit, taughtAt, usedAt, id: digest(content).slice(0, 10) };
}

function blobsOfResolution(resolution: Resolution): ObjectId[] {
  switch (resolution.kind) {
    case "text": {
      const { forms, postimage, sides } = resolution;
      return [
        ...forms.map((form) => form.preimage),
        postimage,
        ...Object.values(sides ?? {}).filter((id) => id !== undefined),
      ];
    }
    case "exact":
      return typeof resolution.result === "string" ? [] : blobsOf([resolution.result]);
    case "fixup":
      return blobsOf(resolution.changes.flatMap(({ before, after }) => [before, after]));
  }
}

/** The store's tree: the index, and a folder that keeps every blob it names reachable. */
export async function writeStoreTree(objects: ObjectStore, store: Store): Promise<ObjectId> {
  const blobs = new Map(
    store.resolutions.flatMap(blobsOfResolution).map((id) => [pathFromText(id), { mode: FILE_MODE, id }]),
  );
  const entries = new Map([
    [STORE_FILE, { mode: FILE_MODE, id: await objects.writeBlob(`${JSON.stringify(store)}\n`) }],
  ]);
  if (blobs.size > 0) entries.set(pathFromText("blobs"), { mode: TREE_MODE, id: await objects.writeTree(blobs) });
  return objects.writeTree(entries);
}

/** A digest of all that a build can depend on. Dates of use are not part of it. */
export function contentOf(resolutions: readonly Resolution[]): string {
  return digest(resolutions.map(({ id, by }) => [id, by]));
}

/** A pull request is known by its number, since branch names are reused. A name serves only where one has no number. */
export function isSamePartner(a: Pick<Partner, "branch" | "pr">, b: Pick<Partner, "branch" | "pr">): boolean {
  return a.pr !== undefined && b.pr !== undefined ? a.pr === b.pr : a.branch === b.branch;
}

export function answersIn(store: Store): Answer[] {
  return store.resolutions.filter((resolution) => resolution.kind !== "fixup");
}

export function fixupsIn(store: Store): Fixup[] {
  return store.resolutions.filter((resolution) => resolution.kind === "fixup");
}

/** Adds what a lesson taught. It replaces what was taught for the same conflicts, and for the same files of a fix-up. */
export function withTaught(store: Store, taught: Pick<Store, "resolutions" | "lessons">): Store {
  const kept = store.resolutions
    .filter((old) => !taught.resolutions.some((fresh) => replaces(fresh, old)))
    .flatMap((old): Resolution[] => (old.kind === "fixup" ? remainderOf(old, taught.resolutions) : [old]));
  // Whoever merely repeats an answer on the way to another did not teach it.
  const added = taught.resolutions.map((fresh) => ({
    ...fresh,
    by: store.resolutions.find(({ id }) => id === fresh.id)?.by ?? fresh.by,
  }));
  const commits = new Set(taught.lessons.map(({ commit }) => commit));
  const lessons = [...store.lessons.filter(({ commit }) => !commits.has(commit)), ...taught.lessons];
  return { ...store, resolutions: [...kept, ...added], lessons: lessons.slice(-LESSONS_KEPT) };
}

function replaces(fresh: Resolution, old: Resolution): boolean {
  if (fresh.id === old.id) return true;
  if (fresh.kind === "exact" && old.kind === "exact") return fresh.key === old.key;
  if (fresh.kind !== "text" || old.kind !== "text") return false;
  // The same two sides in another file, or between other members elsewhere in this one, can call for another answer.
  if (fresh.path !== undefined && old.path !== undefined && fresh.path !== old.path) return false;
  const isSameMeeting = old.members.length > 0 && old.members.every((member) => fresh.members.includes(member));
  return fresh.forms.some((a) =>
    old.forms.some((b) => a.preimage === b.preimage || (isSameMeeting && a.conflictId === b.conflictId)),
  );
}

/** What is left of a merge's fix-up once the same members have been merged anew. Files that were not redone stay. */
function remainderOf(old: Fixup, taught: readonly Resolution[]): Fixup[] {
  const partners = membersOfResolution(old);
  const redone = taught.flatMap((fresh) => {
    const members = membersOfResolution(fresh);
    if (old.taughtWith === undefined || members.length === 0 || !members.every((member) => partners.includes(member)))
      return [];
    if (fresh.kind !== "fixup") return fresh.path ?? [];
    const isForSame = fresh.partners.every((partner) => old.partners.some((other) => isSamePartner(partner, other)));
    return fresh.taughtWith !== undefined && members.length === partners.length && isForSame
      ? fresh.changes.map(({ path }) => path)
      : [];
  });
  const changes = old.changes.filter(({ path }) => !redone.includes(path));
  if (changes.length === old.changes.length) return [old];
  return changes.length === 0 ? [] : [{ ...old, changes, id: named({ kind: old.kind, changes, partners }, old).id }];
}

/** A fix-up goes with the last of the answers that it was taught with: it was part of that way of resolving. */
export function withoutResolutions(store: Store, ids: readonly string[]): Store {
  const gone = new Set(ids);
  const isOrphan = (resolution: Resolution): boolean =>
    resolution.kind === "fixup" &&
    resolution.taughtWith?.[0] !== undefined &&
    resolution.taughtWith.every((id) => gone.has(id));
  return {
    ...store,
    resolutions: store.resolutions.filter((resolution) => !gone.has(resolution.id) && !isOrphan(resolution)),
  };
}

export function membersOfResolution(resolution: Resolution): string[] {
  return resolution.kind === "fixup" ? resolution.partners.map(({ branch }) => branch) : resolution.members;
}

/** Returns the same store when there is nothing to note. */
export function withUse(store: Store, used: ReadonlySet<string>, now: number): Store {
  const isDue = ({ id, usedAt }: Resolution): boolean => used.has(id) && now - usedAt > USE_NOTED_DAYS * DAY;
  if (!store.resolutions.some(isDue)) return store;
  return { ...store, resolutions: store.resolutions.map((old) => (used.has(old.id) ? { ...old, usedAt: now } : old)) };
}

/** Returns the same store when there is nothing to prune. `inUse` are part of some branch right now. */
export function pruned(store: Store, inUse: ReadonlySet<string>, now: number): Store {
  const resolutions = store.resolutions.filter(({ id, usedAt }) => inUse.has(id) || now - usedAt <= UNUSED_DAYS * DAY);
  return resolutions.length === store.resolutions.length ? store : { ...store, resolutions };
}
