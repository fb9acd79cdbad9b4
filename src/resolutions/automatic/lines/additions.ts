import type { LineRange } from "../../../git/tree.ts";
import type { Versions } from "./edits.ts";
import { buriesImport, isBelowImports } from "./import-order.ts";
import { areAlike } from "./likeness.ts";
import { type Doubt, isFilled, type Line, textOf } from "./line.ts";
import { newerSchemaVersion } from "./schema-version.ts";
import type { Syntax } from "./syntax.ts";

/** What stands in `range` when each side has added something there. */
export function mergeAdditions(versions: Versions, range: LineRange, ours: Line[], theirs: Line[]): Line[] | Doubt {
  const { syntax, ancestor } = versions;
  const old = ancestor.slice(range.from, range.to);
  if (old.some(isFilled)) return newerSchemaVersion(old, ours, theirs) ?? extendedList(syntax, old, ours, theirs);
  const heading = sharedHeading(syntax, ours, theirs);
  const [mine, other] = [ours.slice(heading.length), theirs.slice(heading.length)];
  if (heading.length > 0) return underOneHeading(syntax, heading, mine, other);
  const isMixed = buriesImport(syntax, mine, other) || buriesImport(syntax, other, mine);
  if (isMixed && !isBelowImports(syntax, ancestor, range.from)) return "order";
  const asSorted = [ancestor[range.from - 1], ...other, ...mine, ancestor[range.to]];
  return isSortedList(syntax, asSorted) ? joined(syntax, other, mine) : joined(syntax, mine, other);
}

/** Both additions, in this order unless only the other is sound. */
function joined(syntax: Syntax, first: Line[], second: Line[]): Line[] | Doubt {
  const [filled, another] = [first, second].filter((lines) => lines.some(isFilled));
  if (!another) return filled ?? (textOf(first) < textOf(second) ? first : second);
  if (areAlike(first, second)) return "alike";
  // Two comments at one place describe the same code.
  if ([...first, ...second].filter(isFilled).every((line) => syntax.isComment(line))) return "alike";
  if (syntax.unmatched(first) !== "" || syntax.unmatched(second) !== "") return "brackets";
  if (takeOneNumber(syntax, first, second)) return "declared twice";
  if (canFollow(syntax, first, second)) return [...first, ...second];
  return canFollow(syntax, second, first) ? [...second, ...first] : "order";
}

/** Whether neither addition comes between the other and the lines that it belongs to. */
function canFollow(syntax: Syntax, first: readonly Line[], second: readonly Line[]): boolean {
  const before = first.filter(isFilled);
  const after = second.filter(isFilled);
  const [opening, last, next] = [before[0], before.at(-1), after[0]];
  if (!opening || !last || !next) return true;
  const level = syntax.level(next);
  if (before.some((line) => syntax.level(line) < level)) return false;
  if (buriesImport(syntax, first, second)) return false;
  if (syntax.hasUnderline(before) && !syntax.hasUnderline(after.slice(0, 2))) return false;
  if (syntax.leadsOn(last) && !after.every((line) => syntax.leadsOn(line))) return false;
  if (syntax.continues(next) && !syntax.continues(opening)) return false;
  return !syntax.leaves(before, level);
}

/** Each side has taken the next free number, as for an enum or a field of a protocol. 0 and 1 are ordinary values. */
function takeOneNumber(syntax: Syntax, first: readonly Line[], second: readonly Line[]): boolean {
  const numbers = (lines: readonly Line[]): string[] =>
    lines.flatMap((line) => /^[\w.<>, ]+ = ([2-9]|\d\d+)[,;]?$/.exec(syntax.code(line))?.[1] ?? []);
  const taken = new Set(numbers(first));
  return numbers(second).some((number) => taken.has(number));
}

/** Whether two single lines and their neighbours would be in alphabetical order. */
function isSortedList(syntax: Syntax, lines: readonly (Line | undefined)[]): boolean {
  if (lines.length !== 4) return false;
  const entries = lines.flatMap((line) =>
    line && isFilled(line) && !syntax.closes(line) && !syntax.leadsOn(line) ? line.text.toLowerCase() : [],
  );
  return entries.length > 2 && entries.every((text, index) => (entries[index - 1] ?? "") < text);
}

/** The headings with which both sides begin, such as a changelog's `### Fixed`. */
function sharedHeading(syntax: Syntax, ours: readonly Line[], theirs: readonly Line[]): Line[] {
  const end = ours.findIndex(
    (line, at) => line.text !== theirs[at]?.text || (isFilled(line) && syntax.level(line) >= 0),
  );
  const shared = ours.slice(0, Math.max(end, 0));
  return syntax.isProse && shared.some(isFilled) ? shared : [];
}

function underOneHeading(syntax: Syntax, heading: Line[], ours: Line[], theirs: Line[]): Line[] | Doubt {
  const isList = [ours, theirs].every((lines) => /^[-*+] /.test(lines[0]?.text ?? ""));
  // Two texts under one title are more likely two versions of one section.
  if (!isList) return "alike";
  const isOneList = [...ours, ...theirs].every((line) => syntax.level(line) >= 0);
  const isSpacedAlike = ours.at(-1)?.text === theirs.at(-1)?.text && !ours.slice(-1).some(isFilled);
  const lines = joined(syntax, isOneList && isSpacedAlike ? ours.slice(0, -1) : ours, theirs);
  return typeof lines === "string" ? lines : [...heading, ...lines];
}

const ENDING = /([,;]| \\)?\r?\n$/;

/** To add to a list whose last entry has no comma, or ends in a semicolon, both sides had to change that entry. */
function extendedList(syntax: Syntax, [old, ...more]: Line[], ours: Line[], theirs: Line[]): Line[] | Doubt {
  const stem = (line: Line): string => line.text.replace(ENDING, "");
  const [head] = ours;
  if (!old || more.length > 0 || !head || head.text !== theirs[0]?.text || stem(head) !== stem(old))
    return "same lines";
  // By their text, so that swapping the sides changes no line.
  const [first = [], second = []] = [ours.slice(1), theirs.slice(1)].sort((a, b) => (textOf(a) < textOf(b) ? -1 : 1));
  const last = first.at(-1);
  if (!last) return "same lines";
  // A comma after a comment would be part of it.
  if (syntax.code(last) === "" || /(^|[^:])\/\/|\s(#|--)|\*\//.test(last.text)) return "separator";
  const separated = [...first.slice(0, -1), { text: stem(last) + head.text.slice(stem(head).length) }];
  const lines = joined(syntax, separated, second);
  if (typeof lines === "string") return lines;
  return lines[0] === separated[0] ? [head, ...lines] : "order";
}
