import { randomUUID } from "node:crypto";
import * as z from "zod";
import { nowInSeconds } from "../git/commit.ts";
import { FILE_MODE, type ObjectStore } from "../git/objects.ts";
import { BOT } from "../model/identity.ts";
import type { GitPath, ObjectId } from "../model/ids.ts";

// Our own state is versioned JSON, in commits under `refs/metabranch/`.

export type Versioned<Value> =
  { state: "sound"; value: Value } | { state: "damaged" } | { state: "newer"; version: number };

/** The advice for state that is `newer`. */
export const UPGRADE = "Upgrade metabranch. Nothing was changed.";

export function parseJson(content: Buffer | string | undefined): unknown {
  try {
    return JSON.parse(content?.toString() ?? "");
  } catch {
    return undefined;
  }
}

export function parseVersioned<Value>(
  content: Buffer | undefined,
  supported: number,
  schema: z.ZodType<Value>,
): Versioned<Value> {
  const data = parseJson(content);
  const version = z.object({ version: z.number() }).safeParse(data).data?.version ?? 0;
  if (version > supported) return { state: "newer", version };
  const parsed = schema.safeParse(data);
  return parsed.success ? { state: "sound", value: parsed.data } : { state: "damaged" };
}

/** Names the blobs that a reader will want next, so that it can ask for them before it has seen the tree. */
export const PREFETCH_TRAILER = "Prefetch";

interface StateCommit {
  parents: readonly ObjectId[];
  subject: string;
  prefetch?: readonly ObjectId[];
}

/** Each such commit has an id of its own, so of two like pushes exactly one wins the lease. */
export function writeStateCommit(
  objects: ObjectStore,
  { tree, parents, subject, prefetch = [] }: StateCommit & { tree: ObjectId },
): Promise<ObjectId> {
  const signature = { ...BOT, time: nowInSeconds(), zone: "+0000" };
  const message = [subject, "", `Write: ${randomUUID()}`, ...prefetch.map((id) => `${PREFETCH_TRAILER}: ${id}`)].join(
    "\n",
  );
  return objects.writeCommit({ tree, parents, author: signature, committer: signature, message });
}

/** A state commit whose tree is one file. */
export async function writeStateFile(
  objects: ObjectStore,
  path: GitPath,
  content: string,
  commit: StateCommit,
): Promise<ObjectId> {
  const blob = await objects.writeBlob(content);
  const tree = await objects.writeTree(new Map([[path, { mode: FILE_MODE, id: blob }]]));
  return writeStateCommit(objects, { ...commit, tree, prefetch: [blob, ...(commit.prefetch ?? [])] });
}
