import type { Versions } from "./edits.ts";
import type { Line } from "./line.ts";
import type { Syntax } from "./syntax.ts";

/**
 * Whether one side has changed the number of a function's arguments throughout the file, and the merge has a call with
 * the old number. The other side then wrote that call for the function as it was.
 */
export function hasOutdatedCall({ syntax, ancestor, ...sides }: Versions, merged: readonly Line[]): boolean {
  const [old, now] = [argumentCounts(syntax, ancestor), argumentCounts(syntax, merged)];
  const [ours, theirs] = [argumentCounts(syntax, sides.ours), argumentCounts(syntax, sides.theirs)];
  const outdates = (side: Counts, other: Counts): boolean =>
    [...old].some(([name, before]) => {
      const counts = [...(side.get(name) ?? [])];
      const stays = (count: number): boolean => [other, now].every((each) => each.get(name)?.has(count));
      const gone = [...before].filter((count) => !side.get(name)?.has(count));
      return counts.some((count) => !before.has(count)) && gone.some(stays);
    });
  return outdates(ours, theirs) || outdates(theirs, ours);
}

/** By name, the numbers of arguments with which a function is called or defined. */
type Counts = Map<string, Set<number>>;

/** A name with its parenthesis and what comes next, any other bracket, or a comma that is not the last in its list. */
const TOKEN = /\b(\w+)\((?=\s*(\S))|[()[\]{}]|,(?!\s*\))/g;

function argumentCounts(syntax: Syntax, lines: readonly Line[]): Counts {
  const counts: Counts = new Map();
  const open: { name: string | undefined; count: number }[] = [];
  const code = lines.map((line) => syntax.code(line)).join("\n");
  for (const [token, name, next] of code.matchAll(TOKEN)) {
    const inner = open.at(-1);
    if (/[([{]$/.test(token)) open.push({ name, count: next === ")" ? 0 : 1 });
    else if (token !== ",") {
      open.pop();
      if (inner?.name) counts.set(inner.name, (counts.get(inner.name) ?? new Set<number>()).add(inner.count));
    } else if (inner) inner.count++;
  }
  return counts;
}
