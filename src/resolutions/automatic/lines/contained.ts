import { type Edit, isAddition, isWhole, type Versions } from "./edits.ts";
import { sharedWords } from "./likeness.ts";
import { isFilled, type Line, textOf } from "./line.ts";

/** Of two edits to the same lines, the one that does all that the other does, and then something next to it. */
export function containingEdit(versions: Versions, a: Edit, b: Edit): Edit | undefined {
  // Edits that differ only in blank lines contain each other. Their text decides, so that the sides can be swapped.
  const [first, second] = textOf(a.lines) < textOf(b.lines) ? [a, b] : [b, a];
  if (contains(versions, first, second)) return first;
  return contains(versions, second, first) ? second : undefined;
}

function contains({ syntax, ancestor }: Versions, outer: Edit, inner: Edit): boolean {
  if (inner.from < outer.from || inner.to > outer.to) return false;
  const old = ancestor.slice(inner.from, inner.to).filter(isFilled);
  const part = inner.lines.filter(isFilled);
  const all = outer.lines.filter(isFilled);
  const [opening] = part;
  if (!opening) return all.length === 0 && old.length > 0;
  if (isAddition(inner) && !(isAddition(outer) && isWhole(syntax, part))) return false;
  /** The rest must not be a version of a line that the inner edit has done away with. */
  const isNew = (rest: readonly Line[]): boolean =>
    rest.length === 0 || (part.length >= old.length && sharedWords(old, rest) <= sharedWords(old, part));
  const text = textOf(part);
  if (inner.from === outer.from && textOf(all.slice(0, part.length)) === text) return isNew(all.slice(part.length));
  const rest = all.slice(0, -part.length);
  if (inner.to !== outer.to || textOf(all.slice(-part.length)) !== text) return false;
  // The same lines at the end of another block are not the same addition.
  return isNew(rest) && rest.every((line) => syntax.level(line) >= syntax.level(opening));
}
