import * as z from "zod";
import { horizonSchema, type KnownHorizon } from "../git/horizon.ts";
import type { ObjectStore } from "../git/objects.ts";
import { buildSchema } from "../model/build.ts";
import { type ObjectId, objectIdSchema, pathFromText } from "../model/ids.ts";
import { statusSchema } from "../model/status.ts";
import { accountSchema, straySchema } from "../model/stray.ts";
import { verificationSchema } from "../model/verdict.ts";
import { refComponent } from "../recipe/refs.ts";
import { parseVersioned, type Versioned, writeStateFile } from "./versioned.ts";

export const RECORD_VERSION = 1;
export const RECORD_FILE = pathFromText("record.json");
export const RECORDS = "refs/metabranch/records/";
export const TIPS_KEPT = 20;

/** A comment of ours. Without `digest`, what it says is not known to be current. */
const postSchema = z.object({ id: z.number().optional(), digest: z.string().optional() });
export type Post = z.infer<typeof postSchema>;

const recordSchema = statusSchema.extend({
  version: z.literal(RECORD_VERSION),
  source: z.union([
    z.object({ kind: z.literal("file"), path: z.string() }),
    z.object({ kind: z.enum(["label", "given", "self"]) }),
  ]),
  /** `released`: its entry was removed, and the branch left as it is. */
  status: z.enum(["active", "deleted", "released"]),
  /** The label to point the author of a stray to. */
  label: z.string().optional(),
  /** A digest of what the last run was asked for. While it and `seen` still hold, there is nothing to do. */
  inputs: z.string().optional(),
  /** The comment that asked for the last build from nothing. */
  rebuiltFor: z.number().optional(),
  verification: verificationSchema.optional(),
  /** A workflow that is owed for a change, until it has been started. */
  dispatchDue: z.object({ workflow: z.string(), tip: objectIdSchema }).optional(),
  conflictLabel: z.string().optional(),
  /** The labels that are due for a conflict, and those that were, which are `isOff` once they have been taken off. */
  marks: z.array(z.object({ pr: z.number(), label: z.string(), isOff: z.boolean().optional() })).optional(),
  setsStatuses: z.boolean().optional(),
  statusPosts: z.array(z.object({ key: z.string(), sha: objectIdSchema, digest: z.string() })),
  /** What we last published: the branch's tip, and the fresh build, which differs under `history: append`. */
  published: z.object({ tip: objectIdSchema, build: objectIdSchema, strays: z.array(straySchema) }).optional(),
  /** The latest published tips, newest first. The record's commit keeps them reachable. */
  tips: z.array(objectIdSchema),
  /** Strays that are carried no more, so that a stale clone cannot bring them back. */
  settled: z.array(objectIdSchema),
  /** What has become of commits that are carried no more, until their authors have been told. */
  accounts: z.array(accountSchema).optional(),
  /** The same for a copy of a past member's commit, as earlier releases noted it. */
  droppedCopy: objectIdSchema.optional(),
  /** The published build is signed. */
  signed: z.boolean().optional(),
  /** The published build has passed the audit, which need not look at its merges again. */
  audited: z.boolean().optional(),
  /** Where the next run may cut the history. It holds for `base` and for the published tip. */
  horizon: horizonSchema.optional().catch(undefined),
  /** For reuse only, so one that this release cannot read is as good as none. */
  build: buildSchema.optional().catch(undefined),
  /** By pull request number. */
  posts: z.record(z.string(), postSchema),
  /** By the stray's commit. */
  strayPosts: z.record(z.string(), postSchema),
  /** The bots that have written for us. */
  logins: z.array(z.string()).optional(),
});

export type MetabranchRecord = z.infer<typeof recordSchema>;

export type StoredRecord = { id: ObjectId } & Versioned<MetabranchRecord>;

export function recordRef(name: string): string {
  return RECORDS + refComponent(name);
}

/** The fresh build, for resolving conflicts on, while the branch is held or only moves forward. */
export function buildRef(name: string): string {
  return `refs/metabranch/builds/${refComponent(name)}`;
}

/** Where a tip that a person made is kept for good, before the branch is moved away from it. */
export function keptRef(name: string, tip: ObjectId): string {
  return `refs/metabranch/kept/${refComponent(name)}/${tip}`;
}

export function parseRecord(ref: string, id: ObjectId, content: Buffer | undefined): StoredRecord {
  const parsed = parseVersioned(content, RECORD_VERSION, recordSchema);
  return parsed.state === "sound" && recordRef(parsed.value.name) !== ref
    ? { id, state: "damaged" }
    : { id, ...parsed };
}

/** In the schema's order of keys, so that equal records are equal text. */
export function formatRecord(record: MetabranchRecord): string {
  return `${JSON.stringify(recordSchema.parse(record))}\n`;
}

/** `configBlobs` are what the next run will most likely read along with it. */
export function writeRecord(
  objects: ObjectStore,
  record: MetabranchRecord,
  parents: readonly ObjectId[],
  configBlobs: readonly ObjectId[],
): Promise<ObjectId> {
  const commit = { parents, subject: "Record a metabranch", prefetch: configBlobs };
  return writeStateFile(objects, RECORD_FILE, formatRecord(record), commit);
}

/** The deepest horizon of these records, which is the likeliest to serve them all. */
export function deepestHorizon(records: readonly MetabranchRecord[]): KnownHorizon | undefined {
  const horizons = records.flatMap(({ horizon, base, published, status }) =>
    horizon && status === "active"
      ? [{ ...horizon, vouched: [base?.sha, published?.tip].filter((id) => id !== undefined) }]
      : [],
  );
  return horizons.sort((a, b) => a.newest - b.newest)[0];
}
