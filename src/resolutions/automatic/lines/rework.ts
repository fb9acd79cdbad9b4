import type { Edit, Versions } from "./edits.ts";
import { SIDES, textOf } from "./line.ts";

/** So many lines are a small edit, which says nothing about the rest of the file. */
const MOST_REPLACED = 4;

/**
 * Whether each side has replaced or removed more than a few lines of code. The new lines of each were then written for
 * code that the other has changed, which no single hunk shows. An edit that both have made does not count.
 */
export function isReworked({ syntax }: Versions, edits: readonly Edit[]): boolean {
  if (syntax.isProse) return false;
  const spell = ({ from, to, lines }: Edit): string => `${from} ${to} ${textOf(lines)}`;
  return SIDES.every((side) => {
    const others = new Set(edits.filter((edit) => edit.side !== side).map(spell));
    const own = edits.filter((edit) => edit.side === side && !others.has(spell(edit)));
    return own.reduce((sum, { from, to }) => sum + to - from, 0) > MOST_REPLACED;
  });
}
