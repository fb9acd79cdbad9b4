import { doubt } from "./format.ts";

type Maybe<Value> = Value | undefined;

/** Settles two different changes, of which one may be a removal. */
export type Settle<Value> = (ancestor: Maybe<Value>, ours: Maybe<Value>, theirs: Maybe<Value>) => Maybe<Value>;

function refuse(): never {
  doubt("The sides have changed one thing in two ways.");
}

/** The value of the side that changed it. */
export function pick<Value>(
  ancestor: Maybe<Value>,
  ours: Maybe<Value>,
  theirs: Maybe<Value>,
  settle: Settle<Value> = refuse,
  identity: (value: Value) => unknown = (value) => value,
): Maybe<Value> {
  const [was, mine, other] = [ancestor, ours, theirs].map((value) => (value === undefined ? value : identity(value)));
  if (mine === other || other === was) return ours;
  return mine === was ? theirs : settle(ancestor, ours, theirs);
}

/** For entries: one that a side has changed outlives its removal by the other, until it turns out that nothing needs it. */
export function orSurvivor<Value>(
  settle: (ancestor: Maybe<Value>, ours: Value, theirs: Value) => Maybe<Value>,
): Settle<Value> {
  return (ancestor, ours, theirs) =>
    ours === undefined || theirs === undefined ? (ours ?? theirs) : settle(ancestor, ours, theirs);
}

/** A key that only their side has comes after the key that it follows there. */
export function mergeMaps<Value>(
  ancestor: Maybe<ReadonlyMap<string, Value>>,
  ours: ReadonlyMap<string, Value>,
  theirs: ReadonlyMap<string, Value>,
  merge: (ancestor: Maybe<Value>, ours: Maybe<Value>, theirs: Maybe<Value>, key: string) => Maybe<Value>,
): Map<string, Value> {
  const following = new Map<Maybe<string>, string[]>();
  let last: Maybe<string>;
  for (const key of theirs.keys()) {
    if (ours.has(key)) last = key;
    else addTo(following, last, key);
  }
  const merged = new Map<string, Value>();
  const add = (key: string): void => {
    const value = merge(ancestor?.get(key), ours.get(key), theirs.get(key), key);
    if (value !== undefined) merged.set(key, value);
  };
  following.get(undefined)?.forEach(add);
  for (const key of ours.keys()) {
    add(key);
    following.get(key)?.forEach(add);
  }
  return merged;
}

/** What no side has removed, in the order of `mergeMaps`. */
export function mergeSets(
  ancestor: Maybe<Iterable<string>>,
  ours: Iterable<string>,
  theirs: Iterable<string>,
): Set<string> {
  const asMap = (items: Iterable<string> = []): Map<string, true> => new Map([...items].map((item) => [item, true]));
  return new Set(mergeMaps(asMap(ancestor), asMap(ours), asMap(theirs), (a, o, t) => pick(a, o, t)).keys());
}

export function addTo<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

/** By UTF-16 code units, which no locale affects. */
export function byText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

export function sortedByKey<Value>(map: Iterable<[string, Value]>, compare = byText): [string, Value][] {
  return [...map].sort(([a], [b]) => compare(a, b));
}

export function isPresent<Value>(value: Maybe<Value>): value is Value {
  return value !== undefined;
}
