import type { Merger } from "../git/merge.ts";
import { sameEntry } from "../git/objects.ts";
import { blobsOf, editTree, entriesAt, withPathsOf } from "../git/tree.ts";
import type { ObjectId } from "../model/ids.ts";
import type { PlannedFixup } from "../model/plan.ts";
import type { Resolve } from "../resolutions/resolvers.ts";
import { type Replayed, replay } from "./replay.ts";

/**
 * Replays a fix-up on a tree. It is stored as its files alone, so it is replayed on those files alone; against the
 * whole tree, git would read every file in search of a rename.
 */
export async function applyFixup(
  merger: Merger,
  { changes }: Pick<PlannedFixup, "changes">,
  tree: ObjectId,
  resolve: Resolve,
): Promise<Replayed> {
  const { objects } = merger.repository;
  const paths = changes.map(({ path }) => path);
  const current = await entriesAt(objects, tree, paths);
  const contested = changes.filter(
    ({ path, before, after }) => ![before, after].some((side) => sameEntry(side, current.get(path))),
  );
  const versions = contested.flatMap(({ path, before, after }) => [before, after, current.get(path)]);
  await merger.repository.expect(blobsOf(versions));
  const side = (which: "before" | "after"): Promise<ObjectId> =>
    editTree(objects, undefined, new Map(changes.map((change) => [change.path, change[which]])));
  const patch = { from: await side("before"), to: await side("after") };
  const replayed = await replay(merger, patch, await editTree(objects, undefined, current), resolve);
  if (replayed.kind !== "applied") return replayed;
  return { kind: "applied", tree: await withPathsOf(objects, tree, replayed.tree, paths) };
}
