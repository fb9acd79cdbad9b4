import { randomUUID } from "node:crypto";
import * as z from "zod";
import { buildSchema } from "../build/build.ts";
import { straySchema } from "../build/handwork.ts";
import { DEFAULT_COMMITTER } from "../build/plan.ts";
import { digest, type ObjectId, objectIdSchema, pathFromText } from "../git/ids.ts";
import { FILE_MODE, type ObjectStore } from "../git/objects.ts";
import { standingSchema } from "../report/standing.ts";

export const RECORD_VERSION = 1;
export const RECORD_FILE = pathFromText("record.json");
export const RECORDS = "refs/metabranch/records/";
export const TIPS_KEPT = 20;

/** A comment of ours. Without `digest`, what it says is not known to be current. */
const postSchema = z.object({ id: z.number().optional(), digest: z.string().optional() });
export type Post = z.infer<typeof postSchema>;

const recordSchema = standingSchema.extend({
  version: z.literal(RECORD_VERSION),
  source: z.union([
    z.object({ kind: z.literal("file"), path: z.string() }),
    z.object({ kind: z.enum(["label", "given"]) }),
  ]),
  /** `released`: its entry was removed, and the branch left as it is. */
  status: z.enum(["active", "deleted", "released"]),
  /** The label to point the author of a stray to. */
  label: z.string().optional(),
  /** A digest of what the last run was asked for. While it and `seen` still hold, there is nothing to do. */
  inputs: z.string().optional(),
  /** Where the last run left the branch. */
  seen: objectIdSchema.optional(),
  /** What we last published: the branch's tip, and the fresh build, which differs under `history: append`. */
  published: z.object({ tip: objectIdSchema, build: objectIdSchema, strays: z.array(straySchema) }).optional(),
  /** The latest published tips, newest first. The record's commit keeps them reachable. */
  tips: z.array(objectIdSchema),
  /** Strays that are carried no more, so that a stale clone cannot bring them back. */
  settled: z.array(objectIdSchema),
  /** For reuse only, so one that this release cannot read is as good as none. */
  build: buildSchema.optional().catch(undefined),
  /** By pull request number. */
  posts: z.record(z.string(), postSchema),
  /** By the stray's commit. */
  strayPosts: z.record(z.string(), postSchema),
});

export type MetabranchRecord = z.infer<typeof recordSchema>;

export type StoredRecord = { id: ObjectId } & (
  | { state: "sound"; record: MetabranchRecord }
  | { state: "damaged" }
  | { state: "newer"; version: number }
);

/** Flat, because refs `a` and `a/b` cannot both exist, and a record outlives its branch. */
function refComponent(name: string): string {
  const encoded = name.replaceAll("%", "%25").replaceAll("/", "%2F");
  // Servers keep a ref in a file, whose name has at most 255 bytes.
  return Buffer.byteLength(encoded) <= 200 ? encoded : `%%${digest(name)}`;
}

export function recordRef(name: string): string {
  return RECORDS + refComponent(name);
}

/** Where a tip that a person made is kept for good, before the branch is moved away from it. */
export function keptRef(name: string, tip: ObjectId): string {
  return `refs/metabranch/kept/${refComponent(name)}/${tip}`;
}

export function parseRecord(ref: string, id: ObjectId, content: Buffer | undefined): StoredRecord {
  const data = parseJson(content);
  const version = z.object({ version: z.number() }).safeParse(data).data?.version ?? 0;
  if (version > RECORD_VERSION) return { id, state: "newer", version };
  const record = recordSchema.safeParse(data).data;
  return record && recordRef(record.name) === ref ? { id, state: "sound", record } : { id, state: "damaged" };
}

export function parseJson(content: Buffer | undefined): unknown {
  try {
    return JSON.parse(content?.toString() ?? "");
  } catch {
    return undefined;
  }
}

/** In the schema's order of keys, so that equal records are equal text. */
export function formatRecord(record: MetabranchRecord): string {
  return `${JSON.stringify(recordSchema.parse(record))}\n`;
}

export async function writeRecord(
  objects: ObjectStore,
  record: MetabranchRecord,
  parents: readonly ObjectId[],
): Promise<ObjectId> {
  const blob = await objects.writeBlob(formatRecord(record));
  const tree = await objects.writeTree(new Map([[RECORD_FILE, { mode: FILE_MODE, id: blob }]]));
  return writeStateCommit(objects, { tree, parents, subject: "Record a metabranch" });
}

/** A commit for a ref under `refs/metabranch/`. Each has its own id, so of two like pushes exactly one wins the lease. */
export function writeStateCommit(
  objects: ObjectStore,
  { tree, parents, subject }: { tree: ObjectId; parents: readonly ObjectId[]; subject: string },
): Promise<ObjectId> {
  const signature = { ...DEFAULT_COMMITTER, time: Math.floor(Date.now() / 1000), zone: "+0000" };
  const message = `${subject}\n\nWrite: ${randomUUID()}`;
  return objects.writeCommit({ tree, parents, author: signature, committer: signature, message });
}
