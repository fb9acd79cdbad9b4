import { randomUUID } from "node:crypto";
import * as z from "zod";
import type { Identity } from "./commit.ts";
import type { ObjectId } from "./ids.ts";
import type { ObjectStore } from "./objects.ts";

// Our own state is versioned JSON, in commits under `refs/metabranch/`.

export type Versioned<Value> =
  { state: "sound"; value: Value } | { state: "damaged" } | { state: "newer"; version: number };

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

export const BOT: Identity = {
  name: "github-actions[bot]",
  email: "41898282+github-actions[bot]@users.noreply.github.com",
};

export function nowInSeconds(): number {
  return Math.floor(Date.now() / 1000);
}

/** Each such commit has an id of its own, so of two like pushes exactly one wins the lease. */
export function writeStateCommit(
  objects: ObjectStore,
  { tree, parents, subject }: { tree: ObjectId; parents: readonly ObjectId[]; subject: string },
): Promise<ObjectId> {
  const signature = { ...BOT, time: nowInSeconds(), zone: "+0000" };
  const message = `${subject}\n\nWrite: ${randomUUID()}`;
  return objects.writeCommit({ tree, parents, author: signature, committer: signature, message });
}
