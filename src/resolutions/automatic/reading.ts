import { isUtf8 } from "node:buffer";
import type { Merge } from "../../git/merge.ts";
import { isFile } from "../../git/objects.ts";
import type { Repository } from "../../git/repository.ts";
import { entriesAt } from "../../git/tree.ts";
import { type ObjectId, pathFromText } from "../../model/ids.ts";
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
  if ((await repository.objects.size(entry.id)) > limitFor(path)) return undefined;
  return decoded(await repository.objects.blob(entry.id));
}

export function limitFor(path: string): number {
  return isLockfile(path) ? AUTOMATIC_LIMITS.lockfileBytes : AUTOMATIC_LIMITS.bytes;
}

export function decoded(bytes: Buffer): string | undefined {
  return isUtf8(bytes) && !bytes.includes(0) ? bytes.toString() : undefined;
}

export function surroundingsOf(repository: Repository, merged: ObjectId, sides: Merge["sides"]): Surroundings {
  const { objects } = repository;
  const readerOf =
    (tree: () => Promise<ObjectId>): ReadFile =>
    async (path) => {
      const name = pathFromText(path);
      return textOf(repository, path, (await entriesAt(objects, await tree(), [name])).get(name));
    };
  const ofCommit = (commit: ObjectId): ReadFile => readerOf(async () => (await objects.commit(commit)).tree);
  return { merged: readerOf(async () => merged), ours: ofCommit(sides.ours), theirs: ofCommit(sides.theirs) };
}
