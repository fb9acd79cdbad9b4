import type { ContestedFile } from "../file.ts";

/** Adding a package, however large, or raising a few replaces fewer lines than this. */
const MOST_REPLACED = 100;

/**
 * Whether each side has had much of the lockfile resolved anew. A mix of the two may install, but it is a set of
 * versions that neither side has run with, and only the package manager can choose well.
 */
export function isRenewedTwice({ ancestor = "", ours, theirs }: ContestedFile): boolean {
  return [ours, theirs].every((side) => linesLost(ancestor, side) > MOST_REPLACED);
}

function linesLost(before: string, after: string): number {
  const left = new Map<string, number>();
  for (const line of after.split(/\r?\n/)) left.set(line, (left.get(line) ?? 0) + 1);
  return before.split(/\r?\n/).filter((line) => {
    const count = left.get(line) ?? 0;
    left.set(line, count - 1);
    return count <= 0;
  }).length;
}
