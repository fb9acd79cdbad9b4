import type { Node } from "./tree.ts";

/**
 * What a file means. A scalar is `"` and a string's content, or `=` and the spelling of anything else, so 1.10 is not
 * 1.1 and no integer is rounded. Maps are `Map`s, to which `__proto__` is a key like any other.
 */
export type Value = string | Value[] | Map<string, Value>;

export const stringValue = (content: string): string => `"${content}`;
export const spelledValue = (spelling: string): string => `=${spelling}`;

/** A YAML key with nothing after it. */
export const BLANK = spelledValue("");

export function scalarText(value: Value | undefined): string | undefined {
  return typeof value === "string" ? value.slice(1) : undefined;
}

export function field(value: Value | undefined, key: string): Value | undefined {
  return value instanceof Map ? value.get(key) : undefined;
}

/** Throws where a key is there twice. */
export function valueIn(node: Node): Value {
  if (node.kind === "scalar") return node.value;
  if (node.kind === "list") return node.entries.map((entry) => valueIn(entry.node));
  const map = new Map<string, Value>();
  for (const entry of node.entries) put(map, entry.path, valueIn(entry.node), entry.section === true);
  return map;
}

function put(map: Map<string, Value>, [key = "", ...rest]: readonly string[], value: Value, adds: boolean): void {
  const present = map.get(key);
  if (rest.length > 0) {
    // In TOML, a path through an array of tables leads into the latest of them.
    const inner = (Array.isArray(present) ? present.at(-1) : present) ?? new Map<string, Value>();
    if (!(inner instanceof Map)) throw new SyntaxError("A key is there twice.");
    if (present === undefined) map.set(key, inner);
    put(inner, rest, value, adds);
  } else if (present === undefined) map.set(key, value);
  else if (adds && present instanceof Map && value instanceof Map)
    for (const [innerKey, inner] of value) put(present, [innerKey], inner, true);
  else if (adds && Array.isArray(present) && Array.isArray(value)) for (const item of value) present.push(item);
  else throw new SyntaxError("A key is there twice.");
}

const prints = new WeakMap<object, string>();

/** Equal for equal values, whatever the order of their keys. An absent value has one too. */
export function fingerprint(value: Value | undefined): string {
  if (value === undefined) return "";
  if (typeof value === "string") return JSON.stringify(value);
  let print = prints.get(value);
  if (print === undefined) {
    print = Array.isArray(value)
      ? `[${value.map(fingerprint).join()}]`
      : `{${[...value.keys()]
          .sort()
          .map((key) => `${JSON.stringify(key)}:${fingerprint(value.get(key))}`)
          .join()}}`;
    prints.set(value, print);
  }
  return print;
}
