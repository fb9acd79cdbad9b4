import type { Commit } from "../../git/commit.ts";
import { isAncestor, mergeBases } from "../../git/history.ts";
import type { ObjectId } from "../../git/ids.ts";
import type { Merger } from "../../git/merge.ts";
import { amendmentOf, type Patch, patchOf } from "../replay.ts";
import type { Stray } from "./handwork.ts";

/** What a stray adds to `build`. */
export async function patchOfStray(merger: Merger, stray: Stray, build: ObjectId): Promise<Patch> {
  const commit = await merger.repository.objects.commit(stray.sha);
  const [side, ...more] = sidesOf(stray, commit);
  if (stray.kind === "amendment") return amendmentOf(merger, commit);
  const shared = side && more.length === 0 ? await mergeBases(merger.repository, side, build) : [];
  if (side && shared.includes(side)) return amendmentOf(merger, commit);
  const whole = await patchOf(merger, commit, stray.mainline);
  // A branch that is newer than the build brings commits of the base along. Carried, they would undo later ones.
  const [fork] = shared;
  if (!fork || !stray.mainline || (await isAncestor(merger.repository, fork, stray.mainline))) return whole;
  await merger.repository.expectTreesOf([fork]);
  const caughtUp = await merger.merge({ ours: stray.mainline, theirs: fork });
  return caughtUp?.unmerged.length === 0 ? { from: caughtUp.tree, to: whole.to } : whole;
}

export function sidesOf(stray: Stray, commit: Commit): ObjectId[] {
  return stray.kind === "merge" ? commit.parents.filter((parent) => parent !== stray.mainline) : [];
}
