import { allOf, mapVersions, prevailing, type Versions } from "../versions.ts";
import { inside, type Place } from "./lists.ts";
import { factsOf, type Matching, matchItems } from "./matching.ts";
import { mergeFixedOrder, survivors } from "./order.ts";
import { BLANK, fingerprint, scalarText, type Value } from "./value.ts";

type Entries = ReadonlyMap<string, Value>;

/** Pairs of keys of which a map may have only one. */
const ALTERNATIVES = [
  ["branches", "branches-ignore"],
  ["tags", "tags-ignore"],
  ["paths", "paths-ignore"],
  ["run", "uses"],
  ["value", "valueFrom"],
] as const;

/** So many values may be the boilerplate of any two files of a kind. */
const SHARED_BY_CHANCE = 5;

/** Whether a value is the three-way merge of others. It knows nothing of their text, and so checks the splicing. */
export function isMergeOf(result: Value | undefined, versions: Versions<Value | undefined>, place: Place): boolean {
  const { ours, theirs } = versions;
  const prints = { ancestor: fingerprint(versions.ancestor), ours: fingerprint(ours), theirs: fingerprint(theirs) };
  const side = prevailing(prints);
  if (side) return fingerprint(result) === prints[side];

  const ancestor = versions.ancestor === BLANK ? undefined : versions.ancestor;
  if (result instanceof Map && ours instanceof Map && theirs instanceof Map) {
    if (ancestor !== undefined && !(ancestor instanceof Map)) return false;
    if (!ancestor && areCopies(ours, theirs)) return false;
    const maps = { ancestor, ours, theirs };
    return !keysClash(maps) && hasMergedEntries(result, maps, (key) => inside(place, [key]));
  }
  if (!Array.isArray(result) || !Array.isArray(ours) || !Array.isArray(theirs)) return false;
  return (ancestor === undefined || Array.isArray(ancestor)) && isMergedList(result, { ancestor, ours, theirs }, place);
}

/**
 * Two maps that are mostly the same were not written apart. They have an ancestor that we cannot see, as after a squash
 * or a rename, so a key that only one has may be one that the other has removed.
 */
function areCopies(ours: Value, theirs: Value): boolean {
  const [first, second] = [new Set(factsOf(ours, false)), new Set(factsOf(theirs, false))];
  const shared = [...first].filter((fact) => second.has(fact)).length;
  return shared > SHARED_BY_CHANCE && shared * 2 > Math.min(first.size, second.size);
}

function hasMergedEntries(result: Entries, versions: Versions<Entries>, placeOf: (key: string) => Place): boolean {
  const keys = new Set([result, ...allOf(versions)].flatMap((entries) => [...entries.keys()]));
  return [...keys].every((key) =>
    isMergeOf(
      result.get(key),
      mapVersions(versions, (entries) => entries.get(key)),
      placeOf(key),
    ),
  );
}

function isMergedList(result: Value[], lists: Versions<Value[]>, place: Place): boolean {
  const matching = matchItems(lists, place);
  if (!matching) return false;
  const keys = matching.order === "free" ? matching.keysOf(result) : mergeFixedOrder(matching.keys);
  if (keys?.length !== result.length || keys.length !== survivors(matching.keys).size) return false;
  const entries = (names: readonly string[] | undefined, items: Value[] = []): Entries =>
    new Map(items.map((item, index) => [names?.[index] ?? "", item]));
  const versions = {
    ancestor: entries(matching.keys.ancestor, lists.ancestor),
    ours: entries(matching.keys.ours, lists.ours),
    theirs: entries(matching.keys.theirs, lists.theirs),
  };
  return !itemsClash(versions, matching) && hasMergedEntries(entries(keys, result), versions, () => inside(place, []));
}

/** What each side alone has added, and what both have removed. */
function changesIn({
  ancestor = new Map(),
  ours,
  theirs,
}: Versions<Entries>): Record<"ours" | "theirs" | "gone", Entries> {
  const only = (own: Entries, ...others: Entries[]): Entries =>
    new Map([...own].filter(([key]) => !others.some((other) => other.has(key))));
  return {
    ours: only(ours, ancestor, theirs),
    theirs: only(theirs, ancestor, ours),
    gone: only(ancestor, ours, theirs),
  };
}

function overlap(first: Entries, second: Entries, traitOf: (value: Value) => string | undefined): boolean {
  const traits = new Set([...first.values()].map(traitOf));
  traits.delete(undefined);
  return [...second.values()].some((value) => traits.has(traitOf(value)));
}

/** Changes to different keys that are nevertheless two answers to one question. */
function keysClash(maps: Versions<Entries>): boolean {
  const { ours, theirs, gone } = changesIn(maps);
  // One side has renamed a key, and the other has removed it or given it another name.
  if (overlap(gone, ours, fingerprint) || overlap(gone, theirs, fingerprint)) return true;
  if (ALTERNATIVES.some(([a, b]) => (ours.has(a) && theirs.has(b)) || (ours.has(b) && theirs.has(a)))) return true;
  // Each has taken the next free number, as in a table of codes or ports.
  const isNumbering = (entries: Entries): boolean =>
    new Set([...entries.values()].filter((value) => /^\d+$/.test(scalarText(value) ?? ""))).size === entries.size;
  return (maps.ancestor?.size ?? 0) > 2 && allOf(maps).every(isNumbering) && overlap(ours, theirs, scalarText);
}

function itemsClash(lists: Versions<Entries>, { order, isNamed }: Matching): boolean {
  const { ours, theirs, gone } = changesIn(lists);
  const hasNameless = (entries: Entries): boolean => [...entries.values()].some((item) => !isNamed(item));
  // Changing an item without a name looks like removing it and adding another.
  if (order === "free" && hasNameless(gone) && (hasNameless(ours) || hasNameless(theirs))) return true;
  if (order === "free" && gone.size > 0 && ours.size > 0 && theirs.size > 0) return true;
  return overlap(ours, theirs, (item) => (isNamed(item) ? undefined : subjectOf(item)));
}

/** `react` of `react@18`, `redis` of `redis:7`, `PORT` of `PORT=80`. */
function subjectOf(item: Value): string | undefined {
  const text = scalarText(item);
  const end = text?.slice(1).search(/[=<>~@]|!=|:v?\d/) ?? -1;
  return (end < 0 ? text : text?.slice(0, end + 1))?.trim();
}
