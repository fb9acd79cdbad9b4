import { allOf, mapVersions, type Versions } from "../versions.ts";
import { groupBy } from "./matching.ts";
import { HEADING } from "./order.ts";
import type { Collection, Entry, Lead } from "./tree.ts";

/** What a collection's text is put together from: an entry, a heading, or the foot. */
export interface Piece extends Lead {
  key: string;
  entry?: Entry;
}

/** The key of what lies below the last entry. */
export const FOOT = HEADING;

/** A paragraph of comments ends at a blank line, or at the entry. */
function paragraphsOf(above: string): string[] {
  return above.split(/(?=\S)(?<=\n[ \t]*\r?\n[ \t]*)/).filter((paragraph) => paragraph !== "");
}

/** Comments without their layout. */
export function wordsOf(text: string): string {
  return text.trim().replace(/\s+/g, " ");
}

/**
 * A comment goes with the entry below it. But where a side has put another entry under it, it is a heading, which
 * stays in its place as a piece of its own. `undefined` where both sides may have rewritten one heading.
 */
export function piecesOf(collections: Versions<{ node: Collection; keys: string[] }>): Versions<Piece[]> | undefined {
  const pieces = mapVersions(collections, ({ node, keys }): Piece[] => [
    ...node.entries.map((entry, index) => ({ key: keys[index] ?? "", gap: entry.gap, above: entry.above, entry })),
    { key: FOOT, ...node.foot },
  ]);
  const owners = mapVersions(pieces, (list) =>
    groupBy(
      list.flatMap(({ key, above }) => paragraphsOf(above).map((text) => ({ key, words: wordsOf(text) }))),
      ({ words }) => words,
    ),
  );
  if (hidesRewrite(owners, new Set(collections.ancestor?.keys))) return undefined;

  const isHeading = (words: string): boolean => {
    const { ancestor, ours, theirs } = mapVersions(owners, (each) => each.get(words) ?? []);
    // Both sides may have added the heading, each above its own entry.
    const found = ancestor?.length ? [ancestor, ours, theirs] : [ours, theirs];
    return found.every(({ length }) => length === 1) && new Set(found.map(([owner]) => owner?.key)).size > 1;
  };
  return mapVersions(pieces, (list) => list.flatMap((piece) => splitHeadings(piece, isHeading)));
}

function splitHeadings(piece: Piece, isHeading: (words: string) => boolean): Piece[] {
  const headings: Piece[] = [];
  let [gap, above] = [piece.gap, ""];
  for (const paragraph of paragraphsOf(piece.above)) {
    const words = wordsOf(paragraph);
    if (isHeading(words)) {
      const text = paragraph.trimEnd();
      headings.push({ key: HEADING + words, gap, above: above + text });
      [gap, above] = [paragraph.slice(text.length), ""];
    } else above += paragraph;
  }
  return [...headings, { ...piece, gap, above }];
}

/** A comment is gone from both sides, and a new one above a new entry may be what one of them made of it. */
function hidesRewrite(owners: Versions<Map<string, { key: string }[]>>, oldKeys: ReadonlySet<string>): boolean {
  const { ancestor, ours, theirs } = owners;
  if (![...(ancestor?.keys() ?? [])].some((words) => !ours.has(words) && !theirs.has(words))) return false;
  return [...ours, ...theirs].some(
    ([words, found]) =>
      allOf(owners).filter((each) => each.has(words)).length === 1 && found.some(({ key }) => !oldKeys.has(key)),
  );
}

/** Whether each comment is in the result as often as the sides' additions and removals make it. */
export function keepsComments(result: readonly string[], versions: Versions<readonly string[]>): boolean {
  const [merged, sides] = [groupBy(result, wordsOf), mapVersions(versions, (comments) => groupBy(comments, wordsOf))];
  return [merged, ...allOf(sides)].every((groups) =>
    [...groups.keys()].every((words) => {
      const before = sides.ancestor?.get(words)?.length ?? 0;
      const [ours = 0, theirs = 0, change = 0] = [sides.ours, sides.theirs, merged].map(
        (each) => (each.get(words)?.length ?? 0) - before,
      );
      if (ours * theirs <= 0) return change === ours + theirs;
      // What both sides did may be one change or two.
      const size = change * Math.sign(ours);
      return size >= Math.max(Math.abs(ours), Math.abs(theirs)) && size <= Math.abs(ours + theirs);
    }),
  );
}
