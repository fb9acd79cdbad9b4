import { FILE_MODE, type ObjectStore, TREE_MODE } from "../git/objects.ts";
import { blobsOf } from "../git/tree.ts";
import { type ObjectId, pathFromText } from "../model/ids.ts";
import { type Resolution, STORE_VERSION, type Store, storeSchema } from "../model/resolution.ts";
import { parseVersioned, type Versioned, writeStateCommit } from "./versioned.ts";

export const STORE_REF = "refs/metabranch/resolutions";

export const STORE_FILE = pathFromText("resolutions.json");

export function parseStore(content: Buffer | undefined): Versioned<Store> {
  return parseVersioned(content, STORE_VERSION, storeSchema);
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

function blobsOfResolution(resolution: Resolution): ObjectId[] {
  switch (resolution.kind) {
    case "text": {
      const sides = Object.values(resolution.sides ?? {}).filter((id) => id !== undefined);
      return [...resolution.forms.map(({ preimage }) => preimage), resolution.postimage, ...sides];
    }
    case "exact":
      return typeof resolution.result === "string" ? [] : blobsOf([resolution.result]);
    case "fixup":
      return blobsOf(resolution.changes.flatMap(({ before, after }) => [before, after]));
  }
}

/** With the old store as parent, a forgotten resolution can be had again, and git knows which blobs the server has. */
export async function writeStore(objects: ObjectStore, store: Store, parent: ObjectId | undefined): Promise<ObjectId> {
  const tree = await writeStoreTree(objects, store);
  const prefetch = blobsOf([(await objects.tree(tree)).get(STORE_FILE)]);
  const parents = parent ? [parent] : [];
  return writeStateCommit(objects, { tree, parents, subject: "Update the resolutions", prefetch });
}
