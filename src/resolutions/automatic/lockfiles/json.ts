import { AUTOMATIC_LIMITS } from "../file.ts";
import { doubt } from "./format.ts";
import { mergeMaps, pick } from "./three-way.ts";

export type JsonObject = Readonly<Record<string, unknown>>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function objectOf(value: unknown): JsonObject {
  return isObject(value) ? value : {};
}

export function textOf(value: unknown): string {
  return typeof value === "string" ? value : "";
}

export function listOf(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : [];
}

/** A map, in which `__proto__` and `constructor` are keys like any other. */
export function fieldsOf(value: unknown): Map<string, unknown> {
  return new Map(Object.entries(objectOf(value)));
}

export function textsOf(value: unknown): Map<string, string> {
  return new Map(Object.entries(objectOf(value)).map(([key, text]) => [key, textOf(text)]));
}

export function parseObject(text: string | undefined): JsonObject {
  let value: unknown;
  try {
    value = JSON.parse(text ?? "");
  } catch {
    doubt("It is no longer valid JSON.");
  }
  checkDepth(value);
  return isObject(value) ? value : doubt("It is no longer a JSON object.");
}

function checkDepth(value: unknown, depth = 0): void {
  if (typeof value !== "object" || value === null) return;
  if (depth > AUTOMATIC_LIMITS.depth) doubt("It is nested too deeply.");
  for (const child of Object.values(value)) checkDepth(child, depth + 1);
}

/** What `JSON.stringify` needs to give a text back. */
export interface JsonLayout {
  indent: string;
  end: string;
}

export function layoutOf(text: string): JsonLayout {
  return { indent: /^\{\n([ \t]+)/.exec(text)?.[1] ?? "", end: text.endsWith("\n") ? "\n" : "" };
}

export function mergeLayouts(ancestor: JsonLayout | undefined, ours: JsonLayout, theirs: JsonLayout): JsonLayout {
  return pick(ancestor, ours, theirs, undefined, JSON.stringify) ?? ours;
}

export function stringify(value: JsonObject, { indent, end }: JsonLayout): string {
  return JSON.stringify(value, undefined, indent) + end;
}

/** Merges objects by key. `settle` is asked about a key with two values. */
export function mergeObjects(
  ancestor: unknown,
  ours: unknown,
  theirs: unknown,
  settle: (ancestor: unknown, ours: unknown, theirs: unknown, key: string) => unknown = (_a, _o, _t, key) =>
    doubt(`${key} has two values.`),
): JsonObject {
  const merged = mergeMaps(fieldsOf(ancestor), fieldsOf(ours), fieldsOf(theirs), (was, mine, other, key) => {
    const deeper = (): unknown =>
      isObject(mine) && isObject(other) ? mergeObjects(was, mine, other, settle) : settle(was, mine, other, key);
    return pick(was, mine, other, deeper, JSON.stringify);
  });
  return Object.fromEntries(merged);
}

export function without(object: JsonObject, ...keys: readonly string[]): JsonObject {
  return Object.fromEntries(Object.entries(object).filter(([key]) => !keys.includes(key)));
}
