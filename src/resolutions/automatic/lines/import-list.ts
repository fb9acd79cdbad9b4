import type { NameList } from "./import-syntax.ts";

/** The names that both sides have kept or either has added, in the order that they have there. */
export function mergeNames(old: readonly string[], leader: readonly string[], follower: readonly string[]): string[] {
  const names = [...leader];
  for (const [index, name] of follower.entries()) {
    if (names.includes(name)) continue;
    const isLast = follower.slice(index).every((later) => !leader.includes(later));
    names.splice(isLast ? names.length : names.indexOf(follower[index - 1] ?? "") + 1, 0, name);
  }
  const rank = RANKS.find((each) => isSorted(leader, each) && isSorted(follower, each));
  if (rank) names.sort((a, b) => (rank(a) < rank(b) ? -1 : 1));
  return names.filter((name) => !old.includes(name) || (leader.includes(name) && follower.includes(name)));
}

type Rank = (name: string) => string;

/** 0 for `a_function`, 1 for `AType` and 2 for `A_CONSTANT`. */
const kindOf = (name: string): number => (/^[a-z]/.test(name) ? 0 : /[a-z]/.test(name) ? 1 : 2);

/** The ways in which formatters sort names: without regard to case, as rustfmt does, as isort does, and by bytes. */
const RANKS: readonly Rank[] = [
  (name) => name.replace(/^type /, "").toLowerCase(),
  (name) => (name === "self" ? "" : `${kindOf(name)}${name}`),
  (name) => `${2 - kindOf(name)}${name.toLowerCase()}`,
  (name) => (name === "self" ? "" : name),
];

function isSorted(names: readonly string[], rank: Rank): boolean {
  return names.every((name, index) => rank(names[index - 1] ?? name) <= rank(name));
}

/** A statement like `model`, with these names. `undefined` where it would be a guess where to break its lines. */
export function withNames(model: NameList, names: readonly string[]): string | undefined {
  const { before, text, after } = model;
  if (before.endsWith("::{")) return asRustfmtWould(model, names);
  const opening = /^\(?\s*/.exec(text)?.[0] ?? "";
  const last = model.names.at(-1) ?? "";
  const closing = text.slice(text.lastIndexOf(last) + last.length);
  const breaks = [...text.matchAll(/,(\s*)[^,)\s]/g)].map(([, space = ""]) => space.includes("\n"));
  const isColumn = opening.includes("\n") && breaks.every(Boolean);
  if (!isColumn && breaks.some(Boolean)) return undefined;
  return before + opening + names.join(`,${isColumn ? opening.replace("(", "") : " "}`) + closing + after;
}

const RUST_WIDTH = 100;

function asRustfmtWould({ before, after }: NameList, names: readonly string[]): string {
  const oneLine = before + names.join(", ") + after;
  const isNested = names.some((name) => name.includes("{"));
  if (oneLine.trimEnd().length < RUST_WIDTH && !isNested) return oneLine;
  const indentation = /^\s*/.exec(before)?.[0] ?? "";
  const lineEnd = after.endsWith("\r\n") ? "\r\n" : "\n";
  const rows: string[] = [];
  for (const name of names) {
    const longer = `${rows.at(-1)} ${name},`;
    if (rows.length > 0 && longer.length < RUST_WIDTH && !(isNested && longer.includes("::")))
      rows[rows.length - 1] = longer;
    else rows.push(`${indentation}    ${name},`);
  }
  return [before, ...rows, indentation + after].join(lineEnd);
}
