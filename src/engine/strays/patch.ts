import type { Commit } from "../../git/commit.ts";
import { isAncestor, mergeBases } from "../../git/history.ts";
import { type Merger, mergeTexts, type Patch } from "../../git/merge.ts";
import { isFile } from "../../git/objects.ts";
import { editTree, entriesAt } from "../../git/tree.ts";
import type { GitPath, ObjectId } from "../../model/ids.ts";
import type { Stray } from "../../model/stray.ts";
import type { TreeEntry } from "../../model/tree.ts";
import { linesOf } from "../../resolutions/markers.ts";
import { amendmentOf, patchOf } from "../replay.ts";

/** What a stray adds to `build`. */
export async function patchOfStray(merger: Merger, stray: Stray, build: ObjectId): Promise<Patch> {
  const commit = await merger.repository.objects.commit(stray.sha);
  const [side, ...more] = sidesOf(stray, commit);
  if (stray.kind === "amendment") return stray.isPull ? amendmentOfPull(merger, commit) : amendmentOf(merger, commit);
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

/**
 * Nothing is learned from a conflict between two builds, and taking either side of it is no work. But where its author
 * wrote something new, that is a change to the newer build.
 */
async function amendmentOfPull(merger: Merger, commit: Commit): Promise<Patch> {
  const { repository } = merger;
  const { objects } = repository;
  const patch = await amendmentOf(merger, commit);
  const [older, newer] = commit.parents;
  const { unmerged = [] } = (older && newer && (await merger.merge({ ours: older, theirs: newer }))) ?? {};
  if (unmerged.length === 0) return patch;
  const paths = unmerged.map(({ path }) => path);
  const resolved = await entriesAt(objects, patch.from, paths);
  const read = async (entry: TreeEntry | undefined): Promise<Buffer> =>
    isFile(entry) ? objects.blob(entry.id) : Buffer.alloc(0);
  const edits = new Map<GitPath, TreeEntry | undefined>();
  for (const { path, ancestor, ours, theirs } of unmerged) {
    const texts = { ancestor: await read(ancestor), ours: await read(ours), theirs: await read(theirs) };
    const known = new Set([texts.ours, texts.theirs].flatMap((text) => linesOf(text.toString("latin1"))));
    if (linesOf((await read(resolved.get(path))).toString("latin1")).every((line) => known.has(line))) continue;
    const asNewer = isFile(ours) && isFile(theirs) && (await mergeTexts(repository, texts, "theirs"));
    edits.set(path, asNewer && theirs ? { mode: theirs.mode, id: await objects.writeBlob(asNewer) } : theirs);
  }
  return { from: await editTree(objects, patch.from, edits), to: patch.to };
}

export function sidesOf(stray: Stray, commit: Commit): ObjectId[] {
  return stray.kind === "merge" ? commit.parents.filter((parent) => parent !== stray.mainline) : [];
}
