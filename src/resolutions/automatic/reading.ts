import { isUtf8 } from "node:buffer";
import type { Merge } from "../../git/merge.ts";
import { isFile, TREE_MODE } from "../../git/objects.ts";
import type { Repository } from "../../git/repository.ts";
import { entriesAt } from "../../git/tree.ts";
import { type ObjectId, pathFromText, readable } from "../../model/ids.ts";
import type { TreeEntry } from "../../model/tree.ts";
import { AUTOMATIC_LIMITS, type ReadFile, type Surroundings } from "./file.ts";
import { isLockfile } from "./lockfiles/formats.ts";

/** A file as text. `undefined` for anything that is not UTF-8 text within the limit, which no rule may touch. */
export async function textOf(
  repository: Repository,
  path: string,
  entry: TreeEntry | undefined,
): Promise<string | undefined> {
  if (!isFile(entry)) return undefined;
  await repository.expect([entry.id]);
  const limit = isLockfile(path) ? AUTOMATIC_LIMITS.lockfileBytes : AUTOMATIC_LIMITS.bytes;
  if ((await repository.objects.size(entry.id)) > limit) return undefined;
  return decoded(await repository.objects.blob(entry.id));
}

export function decoded(bytes: Buffer): string | undefined {
  return isUtf8(bytes) && !bytes.includes(0) ? bytes.toString() : undefined;
}

export function surroundingsOf(repository: Repository, merged: ObjectId, sides: Merge["sides"]): Surroundings {
  const { objects } = repository;
  const treeOf = async (commit: ObjectId): Promise<ObjectId> => (await objects.commit(commit)).tree;
  const entryAt = async (tree: ObjectId, path: string): Promise<TreeEntry | undefined> =>
    path === ""
      ? { mode: TREE_MODE, id: tree }
      : [...(await entriesAt(objects, tree, [pathFromText(path)])).values()][0];
  const readerOf =
    (tree: () => Promise<ObjectId>): ReadFile =>
    async (path) =>
      textOf(repository, path, await entryAt(await tree(), path));
  const foldersIn = async (path: string): Promise<string[]> => {
    const names = new Set<string>();
    for (const tree of [merged, await treeOf(sides.ours), await treeOf(sides.theirs)]) {
      const folder = await entryAt(tree, path);
      if (folder?.mode !== TREE_MODE) continue;
      for (const [name, { mode }] of await objects.tree(folder.id)) if (mode === TREE_MODE) names.add(readable(name));
    }
    return [...names];
  };
  return {
    merged: readerOf(async () => merged),
    ours: readerOf(() => treeOf(sides.ours)),
    theirs: readerOf(() => treeOf(sides.theirs)),
    foldersIn,
  };
}
