import { PUNCTUATION } from "../../data/sorting.ts";
import { AUTOMATIC_LIMITS } from "../../file.ts";
import { doubt } from "../format.ts";
import {
  fieldsOf,
  isObject,
  type JsonLayout,
  type JsonObject,
  layoutOf,
  objectOf,
  parseObject,
  stringify,
  textOf,
  without,
} from "../json.ts";
import { addTo, byText, sortedByKey } from "../three-way.ts";

export interface Entry {
  data: JsonObject;
  /** Version 2 repeats each entry for npm 6, in a tree under `dependencies`. This is that copy, without its children. */
  copy?: JsonObject | undefined;
}

export interface NpmLock {
  version: 1 | 2 | 3;
  /** The top of the file, with `null` in place of the entries. */
  top: JsonObject;
  layout: JsonLayout;
  /** By location, such as `node_modules/a/node_modules/b`. The project is `""`, and a workspace is its folder. */
  entries: ReadonlyMap<string, Entry>;
}

const MODULES = "node_modules/";

export function locationIn(parent: string, name: string): string {
  return parent === "" ? MODULES + name : `${parent}/${MODULES}${name}`;
}

export function checkLocation(location: string): void {
  if (location.length > 1024 || location.split("/").length > AUTOMATIC_LIMITS.depth) doubt("It is nested too deeply.");
}

export function isInstalled(location: string): boolean {
  return location.startsWith(MODULES) || location.includes(`/${MODULES}`);
}

export function nameAt(location: string): string {
  return isInstalled(location) ? location.slice(location.lastIndexOf(MODULES) + MODULES.length) : location;
}

/** The next place in which Node looks for a package. */
export function parentOf(location: string): string {
  return location.slice(
    0,
    Math.max(0, isInstalled(location) ? location.lastIndexOf(MODULES) - 1 : location.lastIndexOf("/")),
  );
}

export function locate(entries: ReadonlyMap<string, unknown>, from: string, name: string): string | undefined {
  for (let parent = from; ; parent = parentOf(parent)) {
    if (entries.has(locationIn(parent, name))) return locationIn(parent, name);
    if (parent === "") return undefined;
  }
}

export function linkTarget(entry: Entry | undefined): string | undefined {
  return entry?.data.link === true ? textOf(entry.data.resolved) : undefined;
}

export function childrenByParent(entries: ReadonlyMap<string, Entry>): Map<string, string[]> {
  const children = new Map<string, string[]>();
  for (const location of entries.keys()) if (isInstalled(location)) addTo(children, parentOf(location), location);
  return children;
}

export function parseNpmLock(text: string): NpmLock {
  const top = parseObject(text);
  const version = top.lockfileVersion;
  if (version !== 1 && version !== 2 && version !== 3) doubt("Its lockfileVersion is unknown.");
  const entries = new Map<string, Entry>(version === 1 ? [["", { data: {} }]] : []);
  for (const [location, data] of version === 1 ? [] : fieldsOf(top.packages))
    entries.set(location, { data: isObject(data) ? data : doubt("It has an odd entry.") });
  for (const location of entries.keys()) checkLocation(location);
  const readTree = (parent: string, tree: unknown): void => {
    for (const [name, node] of fieldsOf(tree)) {
      const [location, copy] = [locationIn(parent, name), without(objectOf(node), "dependencies")];
      checkLocation(location);
      const entry = entries.get(location);
      if (version === 1) entries.set(location, { data: copy });
      else if (entry) entry.copy = copy;
      readTree(linkTarget(entry) ?? location, objectOf(node).dependencies);
    }
  };
  if (version < 3) readTree("", top.dependencies);
  const emptied = { ...(version > 1 && { packages: null }), ...(version < 3 && { dependencies: null }) };
  return { version, top: { ...top, ...emptied }, layout: layoutOf(text), entries };
}

export function writeNpmLock({ version, top, layout, entries }: NpmLock): string {
  const sorted = new Map(sortedByKey(entries, byEnglish));
  const children = childrenByParent(sorted);
  const written = new Set<string>();
  const tree = (parent: string): JsonObject | undefined => {
    // Links can lead in a circle.
    if (written.has(parent)) return undefined;
    written.add(parent);
    const nodes = (children.get(parent) ?? []).flatMap((location) => {
      const entry = entries.get(location);
      const copy = version === 1 ? entry?.data : entry?.copy;
      return copy ? [[nameAt(location), { ...copy, dependencies: tree(linkTarget(entry) ?? location) }] as const] : [];
    });
    return nodes.length > 0 ? Object.fromEntries(nodes) : undefined;
  };
  const packages = version > 1 && { packages: Object.fromEntries([...sorted].map(([at, { data }]) => [at, data])) };
  return stringify({ ...top, ...packages, ...(version < 3 && { dependencies: tree("") }) }, layout);
}

const ENGLISH = `${PUNCTUATION}0123456789abcdefghijklmnopqrstuvwxyz`;
const RANKS = Array.from({ length: 128 }, (_, code) => ENGLISH.indexOf(String.fromCharCode(code).toLowerCase()));

/** npm sorts by the collation of English. This is that order for ASCII, whatever Node was built with. */
export function byEnglish(a: string, b: string): number {
  for (let at = 0; at < a.length && at < b.length; at++) {
    const [x, y] = [a.charCodeAt(at), b.charCodeAt(at)];
    const order = (RANKS[x] ?? x) - (RANKS[y] ?? y);
    if (order !== 0) return order;
  }
  return a.length - b.length || byText(b, a);
}

const FIRST_KEYS = ["name", "version", "resolved", "integrity", "requires", "dependencies"];

/** As npm writes an entry: objects last, a few keys first, and the others sorted. */
export function inNpmOrder(data: JsonObject): JsonObject {
  const rank = ([key, value]: [string, unknown]): number =>
    (isObject(value) ? 100 : 0) + (FIRST_KEYS.indexOf(key) + 1 || 99);
  return Object.fromEntries(Object.entries(data).sort((a, b) => rank(a) - rank(b) || byEnglish(a[0], b[0])));
}
