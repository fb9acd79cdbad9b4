import { doubt, type Folder } from "../format.ts";
import { doubledNames } from "../graph.ts";
import { type JsonObject, textsOf } from "../json.ts";
import { addTo, mergeMaps, orSurvivor, pick, sortedByKey } from "../three-way.ts";
import { compareVersions, higher, satisfies } from "../versions.ts";
import { manifestsIn, rootManifest, workspacesOf } from "../workspaces.ts";

// A descriptor is a name with a range, such as `react@^18.0.0`. Those that have the same package share an entry, and its
// first line. They are merged one by one, and that line is written anew.

export interface Entry {
  /** The same for the same package on each side. */
  id: string;
  version: string;
  /** The lines under the descriptors. */
  body: string;
}

export interface YarnLock {
  /** All that stands above the first entry. */
  header: string;
  entries: ReadonlyMap<string, Entry>;
}

export function nameOf(descriptor: string): string {
  return descriptor.slice(0, Math.max(descriptor.indexOf("@", 1), 0)) || descriptor;
}

export function rangeOf(descriptor: string): string {
  return descriptor.slice(nameOf(descriptor).length + 1);
}

/** Whether a version is in a range that may be written `npm:^1.0.0` or `npm:other@^1.0.0`. */
export function isInRange(version: string, range: string): boolean | undefined {
  return satisfies(version, range.replace(/^npm:(@?[^@]+@)?/, ""));
}

/** Each entry with its descriptors, both in order. */
export function grouped({ entries }: YarnLock): { descriptors: string[]; body: string }[] {
  const groups = new Map<Entry, string[]>();
  for (const [descriptor, entry] of sortedByKey(entries)) addTo(groups, entry, descriptor);
  return [...groups].map(([{ body }, descriptors]) => ({ descriptors, body }));
}

export function draftYarnLock(
  [ancestor, ours, theirs]: readonly [YarnLock | undefined, YarnLock, YarnLock],
  mergeBody: (ancestor: string | undefined, ours: string, theirs: string) => string | undefined,
): YarnLock {
  const byId = (lock: YarnLock | undefined): Map<string, Entry> =>
    new Map([...(lock?.entries.values() ?? [])].map((entry) => [entry.id, entry]));
  const packages = mergeMaps(byId(ancestor), byId(ours), byId(theirs), (a, o, t) =>
    o && t
      ? { ...o, body: pick(a?.body, o.body, t.body, () => mergeBody(a?.body, o.body, t.body)) ?? o.body }
      : (o ?? t),
  );
  const raised = orSurvivor<Entry>((a, o, t) => higher(a, o, t, ({ version }) => version));
  const entries = mergeMaps(ancestor?.entries, ours.entries, theirs.entries, (a, o, t) => {
    const chosen = pick(a, o, t, raised, ({ id }) => id);
    return chosen && packages.get(chosen.id);
  });
  return { header: pick(ancestor?.header, ours.header, theirs.header) ?? "", entries };
}

/** Every descriptor of the draft, and those of the sides that it lacks. One package has one entry. */
export function pooled(draft: YarnLock, sides: readonly YarnLock[]): Map<string, Entry> {
  const pool = new Map<string, Entry>();
  const byId = new Map<string, Entry>();
  for (const lock of [draft, ...sides]) {
    for (const [descriptor, entry] of lock.entries) {
      if (!byId.has(entry.id)) byId.set(entry.id, entry);
      const known = pool.get(descriptor);
      const isHigher =
        known && !draft.entries.has(descriptor) && (compareVersions(entry.version, known.version) ?? 0) > 0;
      if (!known || isHigher) pool.set(descriptor, byId.get(entry.id) ?? entry);
    }
  }
  return pool;
}

/**
 * Where each side has one version of a package that must be shared, and the merge would have two, moves every descriptor
 * to the higher one, if all allow it.
 */
export function unify(
  pool: Map<string, Entry>,
  needed: Iterable<string>,
  shared: ReadonlySet<string>,
  sides: readonly YarnLock[],
): void {
  const doubled = new Set(
    sides.flatMap(({ entries }) =>
      doubledNames([...entries].map(([key, { version }]) => ({ name: nameOf(key), version }))),
    ),
  );
  const byName = new Map<string, [string, Entry][]>();
  for (const descriptor of needed) {
    const [name, entry] = [nameOf(descriptor), pool.get(descriptor)];
    if (entry && shared.has(name) && !doubled.has(name)) addTo(byName, name, [descriptor, entry]);
  }
  for (const uses of byName.values()) {
    const highest = uses
      .map(([, entry]) => entry)
      .reduce((a, b) => ((compareVersions(a.version, b.version) ?? 0) < 0 ? b : a));
    const canMove = ([descriptor]: [string, Entry]): boolean =>
      !rangeOf(descriptor).includes("@") && isInRange(highest.version, rangeOf(descriptor)) === true;
    if (uses.every(canMove)) for (const [descriptor] of uses) pool.set(descriptor, highest);
  }
}

export interface Resolution {
  /** As written: `a/b`, `b@^1.0.0`. */
  pattern: string;
  /** The packages before the last, without `**`. */
  parents: string[];
  /** The range that it replaces. Empty for all. */
  limit: string;
  range: string;
}

export interface YarnProject {
  manifests: ReadonlyMap<string, JsonObject>;
  /** By the name of the package that they replace. */
  resolutions: ReadonlyMap<string, Resolution[]>;
}

export async function yarnProject(folder: Folder, folders?: readonly string[]): Promise<YarnProject> {
  const root = await rootManifest(folder);
  const resolutions = new Map<string, Resolution[]>();
  for (const [pattern, range] of textsOf(root.resolutions)) {
    const parts = pattern.match(/(@[^/]*\/)?[^/]+/g)?.filter((part) => part !== "**") ?? [];
    const last = parts.pop() ?? "";
    addTo(resolutions, nameOf(last), { pattern, parents: parts, limit: rangeOf(last), range });
    if ((resolutions.get(nameOf(last))?.length ?? 0) > 64) doubt("It has too many resolutions.");
  }
  return { manifests: await manifestsIn(folder, folders ?? (await workspacesOf(folder, root))), resolutions };
}

/** In rising precedence. */
export function rangesIn(manifest: JsonObject): [string, string][] {
  return ["dependencies", "devDependencies", "optionalDependencies"].flatMap((section) => [
    ...textsOf(manifest[section]),
  ]);
}
