import type { Edit, Versions } from "./edits.ts";
import { type Doubt, isFilled, type Line, SIDES } from "./line.ts";
import type { Syntax } from "./syntax.ts";

/** What speaks against the form of a merged file: each line that a rule has `placed` must stand as it did on its side. */
export function doubtAboutStructure(
  versions: Versions,
  merged: readonly Line[],
  placed: ReadonlySet<Line>,
  edits: readonly Edit[],
): Doubt | undefined {
  const { syntax, ancestor } = versions;
  const filled = merged.filter(isFilled);
  const parents = syntax.parents(filled);
  const places = new Map(ancestor.map((line, index) => [line, index]));
  const writers = new Map(edits.flatMap((edit) => edit.lines.map((line) => [line, edit] as const)));
  /** Whether `now` is the line `was`, or what an edit has made of it. */
  const standsFor = (now: Line | undefined, was: Line | undefined): boolean => {
    if (!now || !was) return now === was;
    const [edit, place] = [writers.get(now), places.get(was) ?? -1];
    return now.text === was.text || (edit !== undefined && edit.from <= place && place < edit.to);
  };
  const sides = SIDES.map((side) => {
    const lines = versions[side].filter(isFilled);
    const previous = new Map(lines.map((line, index) => [line, lines[index - 1]]));
    return { parents: syntax.parents(lines), previous };
  });
  const [openers, ...openersOnSides] = [parents, ...sides.map((side) => side.parents)].map(
    (each) => new Set(each.values()),
  );
  for (const [index, line] of filled.entries()) {
    // Each side has taken out a part of the body, and none is left. Python allows no empty block.
    if (!openers?.has(line) && openersOnSides.every((each) => each.has(line)) && !syntax.isProse) return "nesting";
    const before = filled[index - 1];
    if (!placed.has(line) && !(before && placed.has(before))) continue;
    const knowing = sides.filter((side) => side.parents.has(line));
    if (knowing.length === 0) continue;
    if (!knowing.some((side) => standsFor(parents.get(line), side.parents.get(line)))) return "nesting";
    if (!before || knowing.some((side) => side.previous.get(line) === before)) continue;
    for (const side of knowing) {
      const expected = side.previous.get(line);
      const doubt = expected && doubtAboutSeam(syntax, line, before, expected);
      if (doubt) return doubt;
    }
  }
  return undefined;
}

/** What speaks against `line` following `before`, when it was written to follow `expected`. */
function doubtAboutSeam(syntax: Syntax, line: Line, before: Line, expected: Line): Doubt | undefined {
  const depthBelow = (other: Line): number => syntax.level(line) - syntax.level(other);
  if (syntax.closes(line) || syntax.isComment(line) || syntax.isComment(before) || syntax.isProse) return undefined;
  const [was, now] = [syntax.code(expected), syntax.code(before)];
  if (depthBelow(before) > 0 && depthBelow(expected) <= 0 && !syntax.continues(line)) return "nesting";
  const needsComma =
    /[,([]$|([=(:,]|return|import|export) ?\{$|\benum .*\{$/.test(was) && !/^(export )?type /.test(was);
  if (needsComma && !/[,([{;]$/.test(now) && depthBelow(before) === 0) return "separator";
  return was.endsWith("\\") === now.endsWith("\\") ? undefined : "separator";
}
