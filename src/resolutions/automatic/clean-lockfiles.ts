import type { Merge } from "../../git/merge.ts";
import type { Repository } from "../../git/repository.ts";
import { editTree, entriesAt } from "../../git/tree.ts";
import { type GitPath, type ObjectId, readable } from "../../model/ids.ts";
import { dropsASide } from "../../model/outcome.ts";
import type { Conflict } from "../conflict.ts";
import type { ResolvedMerge } from "../resolvers.ts";
import { isLockfile } from "./lockfiles/formats.ts";
import { surroundingsOf, textOf } from "./reading.ts";

// One side drops a package that it no longer needs, and the other adds one that needs it. Git merges those lines without
// a conflict, and the lockfile does not install.

/**
 * Checks those of `paths` that are lockfiles which were merged line by line, by git or by a remembered resolution, and
 * mends them or makes them conflicts. `byHand` are files that a person has made just so, which stand.
 */
export async function withSoundLockfiles<Result extends ResolvedMerge>(
  repository: Repository,
  merge: Result,
  { paths, sides, byHand }: { paths: readonly GitPath[]; sides: Merge["sides"]; byHand: readonly ObjectId[] },
): Promise<Result> {
  const { objects } = repository;
  // The rule has checked its own results, and `paths` has asked for one side whatever comes of it.
  const isSettled = (path: GitPath): boolean =>
    merge.uses.some((use) => use.path === readable(path) && ("rule" in use || dropsASide(use)));
  const clean = paths.filter((path) => isLockfile(path) && !isSettled(path));
  // A manifest with conflict markers says nothing, and the member stays out anyway.
  if (clean.length === 0 || merge.open.length > 0) return merge;
  const trees = (await objects.commitsOf([sides.ours, sides.theirs])).map(({ tree }) => tree);
  let result = merge;
  for (const path of clean) {
    const entries = await Promise.all(
      [merge.tree, ...trees].map(async (tree) => (await entriesAt(objects, tree, [path])).get(path)),
    );
    const [asMerged, ours, theirs] = entries;
    if (!asMerged || !ours || !theirs || [ours.id, theirs.id, ...byHand].includes(asMerged.id)) continue;
    const name = readable(path);
    const [merged, mine, other] = await Promise.all(entries.map((entry) => textOf(repository, name, entry)));
    if (merged === undefined || mine === undefined || other === undefined) continue;

    const { checkLockfile } = await import("./lockfiles/merge.ts");
    const file = { path: name, merged, ours: mine, theirs: other };
    const check = await checkLockfile(file, surroundingsOf(repository, merge.tree, sides));
    if (check.state === "mended") {
      const mended = { mode: asMerged.mode, id: await objects.writeBlob(check.text) };
      const tree = await editTree(objects, result.tree, new Map([[path, mended]]));
      result = { ...result, tree, uses: [...result.uses, { path: name, rule: "lockfiles" }] };
    } else if (check.state === "unsound") {
      const plain = { causes: [], related: [], text: undefined, markedSides: new Map(), occupant: asMerged };
      const conflict: Conflict = {
        ...plain,
        path,
        name: path,
        kind: "lockfile",
        ours,
        theirs,
        asMerged,
        problem: check.problem,
      };
      result = { ...result, conflicts: [...result.conflicts, conflict], open: [...result.open, conflict] };
    }
  }
  return result;
}
