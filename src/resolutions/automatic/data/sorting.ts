/** Gives the text by which a key sorts. */
export type Collation = (key: string) => string;

/** Punctuation as npm sorts it, before digits and letters. `localeCompare` itself may differ between machines. */
export const PUNCTUATION = " _-,;:!?.'\"()[]{}@*/\\&#%`^+<=>|~$";

const COLLATIONS: readonly Collation[] = [
  (key) => key,
  (key) => key.toLowerCase(),
  (key) => key.toLowerCase().replace(/[ -/:-@[-`{-~]/g, (mark) => String.fromCharCode(PUNCTUATION.indexOf(mark) + 1)),
  (key) => key.replace(/\d+/g, (digits) => digits.padStart(12, "0")),
];

/** A map that people keep sorted by hand has a few keys out of place. */
const TOLERATED_DISORDER = 0.15;

function descents(lists: readonly (readonly string[])[], collation: Collation): number {
  return lists.flatMap((list) => list.map(collation).filter((key, index, keys) => key < (keys[index - 1] ?? "")))
    .length;
}

export function isSorted(lists: readonly (readonly string[])[]): boolean {
  return COLLATIONS.some((collation) => descents(lists, collation) === 0);
}

/** The order that the lists are kept in, if they are. */
export function collationOf(lists: readonly (readonly string[])[]): Collation | undefined {
  const counts = COLLATIONS.map((collation) => descents(lists, collation));
  const fewest = Math.min(...counts);
  return fewest <= lists.flat().length * TOLERATED_DISORDER ? COLLATIONS[counts.indexOf(fewest)] : undefined;
}

/** Sorts two runs into each other, and keeps the order of each. */
export function interleave(first: readonly string[], second: readonly string[], collation: Collation): string[] {
  // Keys that differ only in case must come out the same whichever run has them.
  const ranks = (run: readonly string[]): string[] => run.map((key) => `${collation(key)}\0${key}`);
  const [firstRanks, secondRanks] = [ranks(first), ranks(second)];
  let [i, j] = [0, 0];
  return Array.from({ length: first.length + second.length }, () => {
    const [a, b] = [firstRanks[i], secondRanks[j]];
    return (b === undefined || (a !== undefined && a < b) ? first[i++] : second[j++]) ?? "";
  });
}
