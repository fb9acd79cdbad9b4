import type { Merger } from "../git/merge.ts";
import { sameEntry } from "../git/objects.ts";
import { blobsOf, type Change, editTree, entriesAt } from "../git/tree.ts";
import type { ObjectId } from "../model/ids.ts";
import { type Replayed, replay } from "./replay.ts";

/** A fix-up, with its partners looked up among a plan's members. */
export interface PlannedFixup {
  id: string;
  /** A partner is there when the member `key` has been merged, or when the commit `sha` has landed in the base. */
  partners: readonly { key: string | undefined; sha: ObjectId | undefined }[];
  changes: readonly Change[];
}

/**
 * Replays a fix-up on a tree. It is stored as its files alone, so it is replayed on those files alone; against the
 * whole tree, git would read every file in search of a rename.
 */
export async function applyFixup(
  merger: Merger,
  { changes }: Pick<PlannedFixup, "changes">,
  tree: ObjectId,
): Promise<Replayed> {
  const { objects } = merger.repository;
  const paths = changes.map(({ path }) => path);
  const current = await entriesAt(objects, tree, paths);
  const contested = changes.filter(
    ({ path, before, after }) => ![before, after].some((side) => sameEntry(side, current.get(path))),
  );
  await merger.repository.expect(
    blobsOf(contested.flatMap(({ path, before, after }) => [before, after, current.get(path)])),
  );
  const side = (which: "before" | "after"): Promise<ObjectId> =>
    editTree(objects, undefined, new Map(changes.map((change) => [change.path, change[which]])));
  const replayed = await replay(
    merger,
    { from: await side("before"), to: await side("after") },
    await editTree(objects, undefined, current),
  );
  if (replayed.kind !== "applied") return replayed;
  return { kind: "applied", tree: await editTree(objects, tree, await entriesAt(objects, replayed.tree, paths)) };
}
