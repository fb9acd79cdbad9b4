import type { LineRange } from "../../../git/tree.ts";
import { isFilled, type Line, type Side, textOf } from "./line.ts";
import type { Syntax } from "./syntax.ts";

/** What stands in place of some lines of the ancestor. */
export interface Replacement extends LineRange {
  lines: Line[];
}

export interface Edit extends Replacement {
  side: Side;
  /** Where else it could be said to be: next to lines like its own, an addition or removal has no one place. */
  reach: LineRange;
}

/** Edits with no line between them that is surely untouched. They are in the order of the file. */
export interface Hunk extends LineRange {
  edits: Edit[];
}

/** The file as the rules see it. */
export interface Versions extends Record<"ancestor" | Side, Line[]> {
  syntax: Syntax;
}

export type Diff = readonly (LineRange & { replacement: LineRange })[];

const FURTHEST_SLIDE = 12;

export function isAddition({ from, to }: LineRange): boolean {
  return from === to;
}

/** One side's edits. Where git has a choice of places for one, it gets a place at which it is whole. */
export function editsOf(syntax: Syntax, ancestor: readonly Line[], side: Side, lines: Line[], diff: Diff): Edit[] {
  const edits: Edit[] = [];
  for (const [index, { from, to, replacement }] of diff.entries()) {
    const found = { from, to, lines: lines.slice(replacement.from, replacement.to) };
    const room = { from: edits.at(-1)?.to ?? 0, to: diff[index + 1]?.from ?? ancestor.length };
    const places = [found, ...slides(ancestor, found, room, -1), ...slides(ancestor, found, room, 1)];
    const content = (place: Replacement): Line[] =>
      isAddition(place) ? place.lines : ancestor.slice(place.from, place.to);
    const place = (places.length > 1 && places.find((each) => isWhole(syntax, content(each)))) || found;
    const reach = { from: Math.min(...places.map(({ from }) => from)), to: Math.max(...places.map(({ to }) => to)) };
    edits.push({ ...place, lines: place.lines.map(({ text }) => ({ text })), side, reach });
  }
  return edits;
}

function slides(ancestor: readonly Line[], edit: Replacement, room: LineRange, step: 1 | -1): Replacement[] {
  const places: Replacement[] = [];
  if (!isAddition(edit) && edit.lines.length > 0) return places;
  let { from, to, lines } = edit;
  while (places.length < FURTHEST_SLIDE && from + step >= room.from && to + step <= room.to) {
    const passed = ancestor[step > 0 ? to : from - 1];
    const end = step > 0 ? (lines[0] ?? ancestor[from]) : (lines.at(-1) ?? ancestor[to - 1]);
    if (!passed || passed.text !== end?.text) break;
    if (lines.length > 0) lines = step > 0 ? [...lines.slice(1), end] : [end, ...lines.slice(0, -1)];
    from += step;
    to += step;
    places.push({ from, to, lines });
  }
  return places;
}

/** Whether the lines are complete statements, entries or blocks, which need nothing before or after them. */
export function isWhole(syntax: Syntax, lines: readonly Line[]): boolean {
  const filled = lines.filter(isFilled);
  const [first, last] = [filled[0], filled.at(-1)];
  if (!first || !last) return true;
  const isInComment = syntax.isComment(first) && syntax.trimmed(first).startsWith("*");
  if (isInComment || syntax.continues(first) || syntax.leadsOn(last)) return false;
  const level = syntax.level(first);
  return filled.every((line) => syntax.level(line) >= level) && syntax.unmatched(filled) === "";
}

export function hunksOf(edits: readonly Edit[]): Hunk[] {
  const hunks: Hunk[] = [];
  for (const edit of edits.toSorted((a, b) => a.reach.from - b.reach.from)) {
    const last = hunks.at(-1);
    if (last && edit.reach.from <= last.to) {
      last.edits.push(edit);
      last.to = Math.max(last.to, edit.reach.to);
    } else hunks.push({ ...edit.reach, edits: [edit] });
  }
  for (const hunk of hunks) hunk.edits.sort((a, b) => a.from - b.from || a.to - b.to);
  return hunks;
}

/** A range of the ancestor after replacements, which are in order and do not overlap. */
export function applied(ancestor: readonly Line[], range: LineRange, replacements: readonly Replacement[]): Line[] {
  const parts: Line[][] = [];
  let done = range.from;
  for (const { from, to, lines } of replacements) {
    parts.push(ancestor.slice(done, from), lines);
    done = to;
  }
  return [...parts, ancestor.slice(done, range.to)].flat();
}

export function sideOf(ancestor: readonly Line[], hunk: Hunk, side: Side): Line[] {
  return applied(
    ancestor,
    hunk,
    hunk.edits.filter((edit) => edit.side === side),
  );
}

/** Whether both sides have changed the hunk, and in different ways. */
export function isContested(ancestor: readonly Line[], hunk: Hunk): boolean {
  if (new Set(hunk.edits.map(({ side }) => side)).size < 2) return false;
  return textOf(sideOf(ancestor, hunk, "ours")) !== textOf(sideOf(ancestor, hunk, "theirs"));
}
