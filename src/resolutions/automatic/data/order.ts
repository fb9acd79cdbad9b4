import { allOf, mapVersions, prevailing, type Versions } from "../versions.ts";
import { collationOf, interleave } from "./sorting.ts";

type Keys = readonly string[];

/** Begins the key of a comment that stands alone. A file with such a key of its own fails the check of the result. */
export const HEADING = "\uE001";

const isHeading = (key: string): boolean => key.startsWith(HEADING);
const spell = (keys: Keys): string => JSON.stringify(keys);

/** The other keys, by the anchor that they follow. Those before the first anchor are under `undefined`. */
export function runsAfter(keys: Keys, anchors: ReadonlySet<string>): Map<string | undefined, string[]> {
  let run: string[] = [];
  const runs = new Map<string | undefined, string[]>([[undefined, run]]);
  for (const key of keys) {
    if (anchors.has(key)) {
      run = [];
      runs.set(key, run);
    } else run.push(key);
  }
  return runs;
}

export function sharedBy(lists: readonly Keys[]): Set<string> {
  const sets = lists.map((keys) => new Set(keys));
  return new Set(lists[0]?.filter((key) => sets.every((set) => set.has(key))));
}

/** The order of the side that has changed it, unless each has in its own way. */
export function prevailingOrder(versions: Versions<Keys>): Keys | undefined {
  const side = prevailing(mapVersions(versions, spell));
  return side && versions[side];
}

/** Where order may be meaning: between two keys that stay, only one side may add or remove. */
export function mergeFixedOrder(versions: Versions<Keys>): Keys | undefined {
  const whole = prevailingOrder(versions);
  if (whole || !versions.ancestor) return whole;
  const anchors = sharedBy(allOf(versions));
  const orders = allOf(versions).map((keys) => spell(keys.filter((key) => anchors.has(key))));
  if (new Set(orders).size > 1) return undefined;

  const runs = mapVersions(versions, (keys) => runsAfter(keys, anchors));
  const merged: Keys[] = [];
  for (const anchor of runs.ours.keys()) {
    const run = prevailingOrder(mapVersions(runs, (each) => each.get(anchor) ?? []));
    if (!run) return undefined;
    merged.push(anchor === undefined ? run : [anchor, ...run]);
  }
  const keys = merged.flat();
  // A key that one side has moved and the other removed would be back, and one that each has added would be there twice.
  const kept = survivors(versions);
  return keys.length === kept.size && keys.every((key) => kept.has(key)) ? keys : undefined;
}

/** The keys that no side has removed. */
export function survivors({ ancestor, ours, theirs }: Versions<Keys>): Set<string> {
  const [old, shared] = [new Set(ancestor), sharedBy([ours, theirs])];
  return new Set([...ours, ...theirs].filter((key) => shared.has(key) || !old.has(key)));
}

/**
 * Where order means nothing: each new key follows the one that it follows on its side. In a map ours go first, as in a
 * merge by hand. A list's order is part of its value, so there the result must not depend on which side is ours.
 */
export function mergeFreeOrder(versions: Versions<Keys>, kind: "map" | "list"): Keys | undefined {
  const kept = survivors(versions);
  const everywhere = sharedBy(allOf(versions));
  const oldOrder = mapVersions(versions, (keys) => spell(keys.filter((key) => everywhere.has(key))));
  const leader = versions.ancestor ? prevailing(oldOrder) : "ours";
  if (!leader) return undefined;

  const sides = mapVersions(versions, (keys) => keys.filter((key) => kept.has(key)));
  const isTie = !versions.ancestor || oldOrder.ours === oldOrder.theirs;
  const oursLeads = isTie ? kind === "map" || spell(sides.ours) < spell(sides.theirs) : leader === "ours";
  const [first, second] = oursLeads ? [sides.ours, sides.theirs] : [sides.theirs, sides.ours];

  const anchors = sharedBy([first, second]);
  const collation = collationOf([first, second].flatMap(underHeadings));
  const sortedBy = isTie || first.some(isHeading) ? undefined : collationOf([first]);
  if (sortedBy) {
    // One side has sorted the keys, so those that the other follows are no guide.
    const added = second.filter((key) => !anchors.has(key)).sort((a, b) => (sortedBy(a) < sortedBy(b) ? -1 : 1));
    return interleave(first, added, sortedBy);
  }
  const secondRuns = runsAfter(second, anchors);
  return [...runsAfter(first, anchors)].flatMap(([anchor, run]) => {
    const other = secondRuns.get(anchor) ?? [];
    const both = collation ? interleave(run, other, collation) : [...run, ...other];
    return anchor === undefined ? both : [anchor, ...both];
  });
}

/** The keys under each heading are sorted among themselves. */
function underHeadings(keys: Keys): Keys[] {
  return [...runsAfter(keys, new Set(keys.filter(isHeading))).values()];
}
