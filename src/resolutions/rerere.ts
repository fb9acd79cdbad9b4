import { createHash } from "node:crypto";
import { CONFLICT_STYLES, type ConflictStyle, type Merger } from "../git/merge.ts";
import { FILE_MODE } from "../git/objects.ts";
import { editTree } from "../git/tree.ts";
import { digest, type GitPath, type ObjectId } from "../model/ids.ts";
import { conflictsOf } from "./conflict.ts";
import { fillHunks, type Hunk, type MarkedText } from "./markers.ts";

// Text conflicts are named and written down exactly as `git rerere` does it, so that resolutions pass both ways.

/** In byte order, so that it does not matter which side was merged into which. */
function sortedSides({ ours, theirs }: Hunk): [string, string] {
  return ours <= theirs ? [ours, theirs] : [theirs, ours];
}

/** Rerere hashes with the repository's own function, which the length of any object id shows. */
export function conflictIdOf(text: MarkedText, anyObject: ObjectId): string {
  const hash = createHash(anyObject.length === 64 ? "sha256" : "sha1");
  for (const side of text.hunks.flatMap(sortedSides)) hash.update(`${side}\0`, "latin1");
  return hash.digest("hex");
}

export function preimageOf(text: MarkedText): string {
  const marker = (character: string): string => `${character.repeat(text.markerSize)}\n`;
  return fillHunks(text, (hunk) => marker("<") + sortedSides(hunk).join(marker("=")) + marker(">"));
}

export function hunkKey(hunk: Hunk): string {
  return digest(sortedSides(hunk)).slice(0, 16);
}

export interface Sides {
  ancestor?: ObjectId | undefined;
  ours: ObjectId;
  theirs: ObjectId;
}

/** One conflict as each `merge.conflictStyle` marks it. The styles cut hunks differently, which changes the id. */
export async function inEveryStyle(merger: Merger, path: GitPath, sides: Sides): Promise<MarkedText[]> {
  const texts: MarkedText[] = [];
  for (const style of CONFLICT_STYLES) {
    const text = await markAlone(merger, path, sides, style);
    if (text) texts.push(text);
  }
  return texts;
}

/** Merges one file by itself. `git merge-file` would cut the hunks differently from a real merge. */
export async function markAlone(
  merger: Merger,
  path: GitPath,
  sides: Sides,
  style?: ConflictStyle,
): Promise<MarkedText | undefined> {
  const { objects } = merger.repository;
  const alone = (id: ObjectId | undefined): Promise<ObjectId> =>
    editTree(objects, undefined, new Map([[path, id && { mode: FILE_MODE, id }]]));
  const patch = { from: await alone(sides.ancestor), to: await alone(sides.theirs) };
  const merge = await merger.apply(patch, await alone(sides.ours), style);
  return (await conflictsOf(objects, merge))[0]?.text;
}
