import { type Flaw, failure, misgiving } from "../format.ts";
import { fieldsOf, isObject, type JsonObject, listOf, objectOf, textOf, textsOf } from "../json.ts";
import { addTo } from "../three-way.ts";
import { satisfies } from "../versions.ts";
import { type Entry, isInstalled, linkTarget, locate, type NpmLock, nameAt, parentOf } from "./lock.ts";

export interface Edge {
  name: string;
  range: string;
  isDev: boolean;
  isOptional: boolean;
  isPeer: boolean;
}

interface Override {
  /** The range that replaces the dependent's own. */
  range: string;
  /** What it is limited to, such as `a@1 > b`. Empty if it holds everywhere. */
  condition: string;
}

export interface NpmProject {
  manifests: ReadonlyMap<string, JsonObject>;
  workspaces: ReadonlySet<string>;
  overrides: ReadonlyMap<string, Override[]>;
}

export type Tree = Pick<NpmLock, "version" | "entries">;

/** In rising precedence. */
export const SECTIONS = ["peerDependencies", "dependencies", "optionalDependencies", "devDependencies"] as const;

export function overridesOf(manifest: JsonObject): Map<string, Override[]> {
  const own = new Map(SECTIONS.flatMap((section) => [...textsOf(manifest[section])]));
  const overrides = new Map<string, Override[]>();
  const collect = (rules: unknown, within: string): void => {
    for (const [key, rule] of fieldsOf(rules)) {
      const name = key.replace(/(?<=.)@.*/s, "");
      const written = textOf(isObject(rule) ? rule["."] : rule);
      const range = written.startsWith("$") ? (own.get(written.slice(1)) ?? written) : written;
      if (key !== "." && range)
        addTo(overrides, name, { range, condition: within || key !== name ? within + key : "" });
      collect(rule, `${within}${key.slice(0, 256)} > `);
    }
  };
  collect(manifest.overrides, "");
  return overrides;
}

/** What the package at a location needs. For the project and its workspaces, the manifest says that. */
export function edgesAt({ version, entries }: Tree, { manifests }: NpmProject, location: string): Edge[] {
  const data = manifests.get(location) ?? entries.get(location)?.data ?? {};
  const edges = new Map<string, Edge>();
  const optionalPeers = fieldsOf(data.peerDependenciesMeta);
  for (const section of version === 1 && location !== "" ? ["requires"] : SECTIONS) {
    const [isDev, isPeer] = [section === "devDependencies", section === "peerDependencies"];
    if ((isDev && isInstalled(location)) || (isPeer && version === 1) || !data[section]) continue;
    for (const [name, range] of textsOf(data[section])) {
      const isOptional = isPeer
        ? objectOf(optionalPeers.get(name)).optional === true
        : section === "optionalDependencies";
      edges.set(name, { name, range, isDev, isOptional, isPeer });
    }
  }
  return [...edges.values()];
}

/** A package shares its peer with whatever depends on it, so the peer must not be nested inside it. */
export function targetOf({ entries }: Tree, location: string, { name, isPeer }: Edge): string | undefined {
  return locate(entries, isPeer && isInstalled(location) ? parentOf(location) : location, name);
}

/** The real name and the version, behind a link or an alias. */
export function identityOf(
  { entries }: Tree,
  name: string,
  entry: Entry | undefined,
): { name: string; version: string } {
  const target = linkTarget(entry);
  const data = (target === undefined ? entry : entries.get(target))?.data;
  const alias = aliasOf(textOf(data?.version));
  return { name: alias?.name ?? (textOf(data?.name) || name), version: alias?.range ?? textOf(data?.version) };
}

function aliasOf(range: string): { name: string; range: string } | undefined {
  const match = range.startsWith("npm:") ? /^npm:(@?[^@]+)@?(.*)$/s.exec(range) : undefined;
  return match ? { name: match[1] ?? "", range: match[2] ?? "" } : undefined;
}

/** What is wrong if the package at `location` gets `target` for this edge. */
export function flawOf(
  tree: Tree,
  project: NpmProject,
  location: string,
  edge: Edge,
  target: Entry | undefined,
): Flaw | undefined {
  const { data = {} } = tree.entries.get(location) ?? {};
  const who = isInstalled(location)
    ? `${nameAt(location)} ${textOf(data.version)}`
    : `${location}/package.json`.replace(/^\//, "");
  const needs = `${who} needs ${edge.name} ${edge.range}`;
  const isBundled = (): boolean =>
    Boolean(data.inBundle || data.bundled) ||
    (isInstalled(location) && listOf(data.bundleDependencies).includes(edge.name));
  // npm does not follow the dependencies of a folder that is linked and is no workspace.
  const isLenient = (): boolean =>
    isBundled() || !(location === "" || isInstalled(location) || project.workspaces.has(location));
  if (!target) {
    if (edge.isPeer && edge.isOptional) return undefined;
    if (edge.isPeer)
      return { ...failure(`${needs} as a peer, which has no entry.`), key: `peer\0${who}\0${edge.name}` };
    return edge.isOptional || isLenient() ? misgiving(needs) : failure(`${needs}, which has no entry.`);
  }
  const found = identityOf(tree, edge.name, target);
  const fits = (range: string): boolean | undefined => {
    const alias = aliasOf(range);
    return alias ? alias.name === found.name && satisfies(found.version, alias.range) : satisfies(found.version, range);
  };
  const overrides = project.overrides.get(edge.name) ?? [];
  const general = overrides.find(({ condition }) => !condition);
  const verdicts = [general?.range ?? edge.range, ...overrides.slice(0, 64).map(({ range }) => range)].map(fits);
  if (verdicts.every((verdict) => verdict)) return undefined;
  if (!verdicts.every((verdict) => verdict === false) || isLenient()) {
    const source = textOf(target.data.resolved);
    return misgiving(
      edge.name,
      edge.range,
      overrides.length > 0 ? who : "",
      found.version,
      source,
      JSON.stringify(overrides.slice(0, 64)),
    );
  }
  const wanted = general ? `${who} needs ${edge.name} ${general.range} by an override` : needs;
  if (!edge.isPeer) return failure(`${wanted}, but gets ${found.version}.`);
  return { ...failure(`${wanted} as a peer, but gets ${found.version}.`), key: `peer\0${who}\0${edge.name}` };
}
