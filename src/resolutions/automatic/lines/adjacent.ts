import type { Replacement, Versions } from "./edits.ts";
import { buriesImport } from "./import-order.ts";
import { areAlike, sharedWords } from "./likeness.ts";
import { type Doubt, isFilled, type Line, textOf, wordsOf } from "./line.ts";
import type { Syntax } from "./syntax.ts";

/** The most lines that an edit may take out. A side that rewrites more has probably changed what its neighbour means. */
const LARGEST_EDIT = 5;

/** An edit without its blank lines. */
interface Change {
  old: Line[];
  now: Line[];
}

/** What speaks against making two edits, by different sides, of which `first` comes right before `second`. */
export function doubtAboutNeighbours(versions: Versions, first: Replacement, second: Replacement): Doubt | undefined {
  const { syntax, ancestor } = versions;
  const changeOf = ({ from, to, lines }: Replacement): Change => ({
    old: ancestor.slice(from, to).filter(isFilled),
    now: lines.filter(isFilled),
  });
  const [a, b] = [changeOf(first), changeOf(second)];
  if ([a, b].some(({ old, now }) => old.length + now.length === 0)) return undefined;
  // Where each side takes out one of two equal lines, one is meant to stay.
  if (areAlike(a.now, b.now) || (a.old.length > 0 && textOf(a.old) === textOf(b.old))) return "alike";
  return doubtAbout(syntax, a, b) ?? doubtAbout(syntax, b, a) ?? (isSoundSeam(syntax, a, b) ? undefined : "order");
}

function doubtAbout(syntax: Syntax, { old, now }: Change, neighbour: Change): Doubt | undefined {
  if (old.length > LARGEST_EDIT) return "too large";
  if (syntax.unmatched(old) !== syntax.unmatched(now)) return "brackets";
  if (old.length > 0 && now.length > 0 && sharedWords(old, now) < 0.5) return "rewritten";
  if (syntax.isProse) return undefined;
  const [kept, had, has] = [wordsOf(now), wordsOf(neighbour.old), wordsOf(neighbour.now)];
  // The word may live on elsewhere in the file, as a variable of another function does.
  const isRevived = [...wordsOf(old)].some((word) => !kept.has(word) && has.has(word) && !had.has(word));
  if (isRevived) return "removed word";
  // An addition that is modelled on a line probably needs the edit that this line has had.
  if (now.length > 0 && neighbour.old.length === 0 && sharedWords(old, neighbour.now) >= 0.5) return "old pattern";
  // What is added to code that has been moved or taken out probably belongs with that code.
  return now.length === 0 && neighbour.old.length === 0 && !old.every((line) => syntax.isComment(line))
    ? "left behind"
    : undefined;
}

/** Whether the lines that meet still have the neighbour that they were written for. */
function isSoundSeam(syntax: Syntax, first: Change, second: Change): boolean {
  const [last, wasLast] = [first.now.at(-1), first.old.at(-1)];
  const [next, wasNext] = [second.now[0], second.old[0]];
  if (buriesImport(syntax, first.now, second.now) && !buriesImport(syntax, first.old, second.now)) return false;
  if (last && syntax.leadsOn(last) && !(wasLast && syntax.leadsOn(wasLast)) && !(next && wasNext)) return false;
  if (next && syntax.continues(next) && !(wasNext && syntax.continues(wasNext)) && !(last && wasLast)) return false;
  return !next || !syntax.leaves(first.now, syntax.level(next)) || syntax.leaves(first.old, syntax.level(next));
}
