import { allOf, mapVersions, prevailing, type Versions } from "../versions.ts";
import { type ListRule, type Place, ruleFor } from "./lists.ts";
import { runsAfter, sharedBy } from "./order.ts";
import { fingerprint, stringValue, type Value } from "./value.ts";

type List = readonly Value[];

/** Gives the items of a list's versions keys, so that it can be merged as a map is. */
export interface Matching {
  order: "free" | "fixed";
  keys: Versions<string[]>;
  /** For another version of a list whose order is free. */
  keysOf(list: List): string[];
  isNamed(item: Value): boolean;
}

/** Every changed item of a run is compared with every other. */
const LONGEST_COMPARED_RUN = 20;

/** `undefined` where it cannot be told which item is which. */
export function matchItems(versions: Versions<List>, place: Place): Matching | undefined {
  const rule = ruleFor(place, versions);
  if (rule.order === "whole") return undefined;

  // A name that several items have tells nothing apart, so only one side may change those.
  const groups = mapVersions(versions, (list) => groupBy(list, rule.nameOf));
  const ambiguous = repeatedIn(groups);
  for (const name of ambiguous)
    if (!prevailing(mapVersions(groups, (each) => fingerprint(each.get(name))))) return undefined;
  const nameOf: ListRule["nameOf"] = (item) => {
    const name = rule.nameOf(item);
    return name === undefined || ambiguous.has(name) ? undefined : stringValue(name);
  };
  const keyOf = (item: Value): string => nameOf(item) ?? (typeof item === "string" ? item : fingerprint(item));

  // Of two equal items, nothing says which one a side has removed.
  const twins = mapVersions(versions, (list) => groupBy(list, keyOf));
  for (const key of repeatedIn(twins))
    if (new Set(allOf(twins).map((each) => each.get(key)?.length)).size > 1) return undefined;

  const keysOf = (list: List): string[] => numbered(list.map(keyOf));
  const isNamed = (item: Value): boolean => nameOf(item) !== undefined;
  const keys = mapVersions(versions, keysOf);
  if (rule.order === "fixed" && versions.ancestor && keys.ancestor) {
    const nameless = (list: List, own: string[]): Keyed => ({
      keys: own,
      maps: new Map(list.flatMap((item, at) => (item instanceof Map && !isNamed(item) ? [[own[at] ?? "", item]] : []))),
    });
    const old = nameless(versions.ancestor, keys.ancestor);
    for (const side of ["ours", "theirs"] as const)
      keys[side] = withFormerKeys(nameless(versions[side], keys[side]), old, place.keys === undefined);
  }
  return { order: rule.order, keys, keysOf, isNamed };
}

/** Makes repeated keys distinct. */
export function numbered(keys: readonly string[]): string[] {
  const counts = new Map<string, number>();
  return keys.map((key) => {
    const count = counts.get(key) ?? 0;
    counts.set(key, count + 1);
    return count === 0 ? key : `${key}\0\0${count}`;
  });
}

export function groupBy<T>(items: readonly T[], nameOf: (item: T) => string | undefined): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const name = nameOf(item);
    if (name === undefined) continue;
    const group = groups.get(name) ?? [];
    group.push(item);
    groups.set(name, group);
  }
  return groups;
}

function repeatedIn(groups: Versions<Map<string, Value[]>>): Set<string> {
  return new Set(allOf(groups).flatMap((each) => [...each].flatMap(([name, { length }]) => (length > 1 ? name : []))));
}

interface Keyed {
  keys: string[];
  /** The items that are maps without a name. */
  maps: Map<string, Value>;
}

/** An edited map without a name takes the key of the one that stood in its place, if that is mostly the same. */
function withFormerKeys(side: Keyed, old: Keyed, areDocuments: boolean): string[] {
  const anchors = sharedBy([side.keys, old.keys]);
  const oldRuns = runsAfter(old.keys, anchors);
  const former = new Map<string, string>();
  for (const [anchor, run] of runsAfter(side.keys, anchors)) {
    const oldRun = oldRuns.get(anchor) ?? [];
    if (Math.max(run.length, oldRun.length) > LONGEST_COMPARED_RUN) continue;
    const describe = (keys: string[], { maps }: Keyed): { key: string; facts: Set<string> }[] =>
      keys.filter((key) => maps.has(key)).map((key) => ({ key, facts: new Set(factsOf(maps.get(key), areDocuments)) }));
    const edited = describe(run, side);
    const pairs = describe(oldRun, old).flatMap((before) =>
      edited.map((after) => ({
        before,
        after,
        kept: [...before.facts].filter((fact) => after.facts.has(fact)).length,
      })),
    );
    for (const pair of pairs) {
      const { before, after, kept } = pair;
      const isAlike = areDocuments ? kept * 2 >= before.facts.size : kept * 2 > before.facts.size;
      if (!isAlike) continue;
      const hasRival = pairs.some(
        (other) => other !== pair && (other.before === before || other.after === after) && other.kept >= kept,
      );
      if (!hasRival) former.set(after.key, before.key);
    }
  }
  return side.keys.map((key) => former.get(key) ?? key);
}

/** Each scalar with its key. Items of one list all have the same keys, but documents can be told by theirs. */
export function factsOf(value: Value | undefined, withKeys: boolean, key = ""): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => factsOf(item, withKeys, key));
  if (!(value instanceof Map)) return [`${key}\0${value}`];
  return [...value].flatMap(([name, inner]) => [
    ...(withKeys ? [name] : []),
    ...factsOf(inner, withKeys, name.slice(0, 100)),
  ]);
}
