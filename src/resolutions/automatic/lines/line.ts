export type Side = "ours" | "theirs";

export const SIDES: readonly Side[] = ["ours", "theirs"];

export type LineRule = "additions" | "adjacent";

/** A line is known by its identity: one that a side has kept is the ancestor's own object. */
export interface Line {
  /** With its line end. */
  readonly text: string;
}

export function linesOf(text: string): Line[] {
  return text === "" ? [] : text.split(/(?<=\n)/).map((line) => ({ text: line }));
}

export function textOf(lines: readonly Line[]): string {
  return lines.map(({ text }) => text).join("");
}

export function isFilled({ text }: Line): boolean {
  return /\S/.test(text);
}

export function wordsOf(lines: readonly Line[]): Set<string> {
  return new Set(textOf(lines).match(/@?[\p{L}_][\p{L}\p{N}_]*/gu));
}

/** Why a file stays a conflict. */
export type Doubt =
  | "same lines"
  | "too large"
  | "alike"
  | "order"
  | "brackets"
  | "nesting"
  | "separator"
  | "rewritten"
  | "reworked"
  | "old pattern"
  | "left behind"
  | "declared twice"
  | "removed word"
  | "line ends"
  | "no ancestor"
  | "manifest"
  | "rule not listed";
