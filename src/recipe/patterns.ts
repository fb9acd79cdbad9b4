import { closest, distance } from "fastest-levenshtein";
import picomatch from "picomatch";
import type { Favour, PathRules } from "../model/recipe.ts";

/** Only `*`, `**`, `?` and `[…]` are special: brackets of other kinds are ordinary in names. */
export function globMatcher(pattern: string): (name: string) => boolean {
  const literal = pattern.replace(/[(){}|+"$^]/g, "\\$&");
  const matches = picomatch(literal, {
    dot: true,
    nonegate: true,
    noextglob: true,
    posix: true,
    windows: false,
    // Its short cut for patterns without a slash escapes only the first of two like characters.
    fastpaths: false,
    // A path may hold a line break.
    flags: "s",
  });
  return (name) => name === pattern || matches(name);
}

/** As in `.gitattributes`: a pattern without a slash matches in any folder, and the last match wins. */
export function pathRuleFinder(pathRules: PathRules): (path: string) => Favour | undefined {
  const rules = pathRules.map(([pattern, side]) => {
    const anchored = pattern.replace(/\/$/, "").includes("/") ? pattern.replace(/^\.?\//, "") : `**/${pattern}`;
    return { matches: globMatcher(anchored.replace(/\/$/, "/**")), side };
  });
  return (path) => rules.findLast((rule) => rule.matches(path))?.side;
}

/** The name that was most likely meant, if any is near enough to be worth suggesting. */
export function nearest(typed: string, known: readonly string[]): string | undefined {
  const lower = typed.toLowerCase();
  // Two edits turn any name of two letters into any other, so something of both has to be left.
  const isNear = (name: string): boolean =>
    distance(lower, name) <= Math.min(Math.max(2, lower.length / 2), lower.length - 1, name.length - 1);
  const near = known.filter(isNear);
  return near.length === 0 ? undefined : closest(lower, near);
}

export function didYouMean(typed: string, known: readonly string[]): string {
  const suggestion = nearest(typed, known);
  return suggestion === undefined ? "" : `Did you mean "${suggestion}"? `;
}
