import Range from "semver/classes/range.js";
import parse from "semver/functions/parse.js";
import { doubt } from "./format.ts";

const LONGEST_RANGE = 512;
const MOST_ANSWERS = 50_000;

/** A lockfile asks the same few thousand questions many times over, and so does each side. */
const answers = new Map<string, boolean | undefined>();

/** `undefined` where the range is a tag, a URL or the like, or the version is none. */
export function satisfies(version: string, range: string, includePrerelease = false): boolean | undefined {
  if (range === version || range === "*" || range === "") return true;
  const question = `${version}\0${range}\0${includePrerelease}`;
  if (!answers.has(question)) {
    if (answers.size > MOST_ANSWERS) answers.clear();
    const parsed = parse(version, { loose: true });
    answers.set(question, parsed ? rangeOf(range, includePrerelease)?.test(parsed) : undefined);
  }
  return answers.get(question);
}

function rangeOf(range: string, includePrerelease: boolean): Range | undefined {
  // Loose parsing skips the words that it does not know, and would take `file:a 1` for a range.
  if (range.length > LONGEST_RANGE || /[:/#]/.test(range)) return undefined;
  try {
    return new Range(range, { loose: true, includePrerelease });
  } catch {
    return undefined;
  }
}

export type Compare = (a: string, b: string) => number | undefined;

export const compareVersions: Compare = (a, b) => {
  const [first, second] = [parse(a, { loose: true }), parse(b, { loose: true })];
  return first && second ? first.compare(second) : undefined;
};

/** The higher of two versions. A side that went down had a reason, which the other side's raise must not undo. */
export function higher<Value>(
  ancestor: Value | undefined,
  ours: Value,
  theirs: Value,
  versionOf: (value: Value) => string,
  compare = compareVersions,
): Value {
  const order = compare(versionOf(ours), versionOf(theirs)) || doubt("Neither version is the higher one.");
  const [low, high] = order < 0 ? [ours, theirs] : [theirs, ours];
  const step = (value: Value): number =>
    ancestor === undefined ? 0 : (compare(versionOf(value), versionOf(ancestor)) ?? 0);
  return step(low) < 0 && step(high) >= 0 ? doubt("One side has lowered a version, and the other has not.") : high;
}
