import { type LineChange, type LineRange, touch } from "../../git/tree.ts";

/**
 * Where a later version of a file has the places that some work changed, each with all that has changed at its edges.
 * The same words elsewhere in the file say nothing of the work.
 * `work` and `drift` are the changes to the work and to that version, both from the same ancestor.
 */
export function placesOfWork(work: readonly LineRange[], drift: readonly LineChange[]): LineRange[] {
  return work.map((hunk) => {
    const shift = growthOf(drift.filter(({ to }) => to < hunk.from));
    const near = drift.filter((other) => touch(other, hunk));
    return {
      from: Math.min(hunk.from, ...near.map(({ from }) => from)) + shift,
      to: Math.max(hunk.to, ...near.map(({ to }) => to)) + shift + growthOf(near),
    };
  });
}

export function growthOf(hunks: readonly LineChange[]): number {
  return hunks.reduce((sum, { from, to, replacement }) => sum + replacement.to - replacement.from - (to - from), 0);
}

/** A blank line or a lone bracket turns up anywhere by chance. */
export function hasWords(line: string): boolean {
  return /[\w\x80-\xff]/.test(line);
}
