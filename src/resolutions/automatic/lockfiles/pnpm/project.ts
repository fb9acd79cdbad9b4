import { parse } from "yaml";
import { scalarsOf } from "../blocks.ts";
import { doubt, type Folder } from "../format.ts";
import { fieldsOf, type JsonObject, objectOf, textOf, textsOf } from "../json.ts";
import { addTo } from "../three-way.ts";
import { satisfies } from "../versions.ts";
import { folderPath, manifestsIn } from "../workspaces.ts";
import { nameOf, versionOf } from "./keys.ts";
import type { Dependency, PnpmLock } from "./lock.ts";

export interface PnpmProject {
  /** By the importer's key, which is `.` for the project itself. */
  manifests: ReadonlyMap<string, JsonObject>;
  catalogs: ReadonlyMap<string, ReadonlyMap<string, string>>;
  /** As the manifests have them. The lockfile repeats them, and a frozen install compares the two. */
  overrides: ReadonlyMap<string, string>;
}

export async function pnpmProject(folder: Folder, locks: readonly PnpmLock[]): Promise<PnpmProject> {
  const found = await manifestsIn(
    folder,
    locks.flatMap(({ importers }) => [...importers.keys()].map((path) => folderPath(path))),
  );
  const workspace = settingsIn((await folder.read("pnpm-workspace.yaml")) ?? "");
  const catalogs = new Map([...fieldsOf(workspace.catalogs)].map(([name, ranges]) => [name, textsOf(ranges)]));
  if (workspace.catalog) catalogs.set("default", textsOf(workspace.catalog));
  const root = found.get("") ?? {};
  return {
    manifests: new Map([...found].map(([path, manifest]) => [path || ".", manifest])),
    catalogs,
    overrides: new Map(
      [root.resolutions, objectOf(root.pnpm).overrides, workspace.overrides].flatMap((it) => [...textsOf(it)]),
    ),
  };
}

function settingsIn(text: string): JsonObject {
  try {
    // The check for keys that occur twice takes quadratic time.
    return objectOf(parse(text, { schema: "failsafe", logLevel: "error", uniqueKeys: false }));
  } catch {
    doubt("pnpm-workspace.yaml cannot be read.");
  }
}

export type Wanted = Required<Omit<Dependency, "key">>;

/** What pnpm lists for an importer with this manifest. */
export function wantedBy(manifest: JsonObject, { header }: PnpmLock): Map<string, Wanted> {
  const installsPeers = /autoInstallPeers: true/.test(header.get("settings") ?? "");
  const wanted = new Map<string, Wanted>();
  if (installsPeers)
    for (const [name, specifier] of textsOf(manifest.peerDependencies))
      wanted.set(name, { section: "dependencies", specifier });
  for (const section of ["devDependencies", "dependencies", "optionalDependencies"] as const)
    for (const [name, specifier] of textsOf(manifest[section])) wanted.set(name, { section, specifier });
  return wanted;
}

export function catalogOf(specifier: string | undefined): string | undefined {
  return specifier?.startsWith("catalog:") ? specifier.slice("catalog:".length).trim() || "default" : undefined;
}

export interface Override {
  /** As written: `a@1>b@<2`. */
  selector: string;
  parent: string | undefined;
  /** The versions that it replaces. Empty for all. */
  limit: string;
  range: string;
}

/** By the name of the package that they replace. */
export function overridesIn({ header }: PnpmLock): Map<string, Override[]> {
  const overrides = new Map<string, Override[]>();
  for (const [selector, range] of scalarsOf(header.get("overrides"))) {
    const [first = "", second] = selector.split(/(?<=[^ |@])>/);
    const target = second ?? first;
    addTo(overrides, nameOf(target), { selector, parent: second && nameOf(first), limit: versionOf(target), range });
    if ((overrides.get(nameOf(target))?.length ?? 0) > 64) doubt("It has too many overrides.");
  }
  return overrides;
}

/** Whether an importer's entry is what the manifest asks for. `undefined` where only pnpm could tell. */
export function isWanted(
  name: string,
  listed: Dependency,
  { specifier }: Wanted,
  { catalogs }: PnpmProject,
  overrides: readonly Override[] = [],
): boolean | undefined {
  const general = overrides.find(({ parent, limit }) => !parent && !limit);
  if (listed.specifier !== (general?.range ?? specifier))
    return overrides.some(({ range }) => range === listed.specifier || /^(\$|link:|file:|catalog:)/.test(range))
      ? undefined
      : false;
  const catalog = catalogOf(listed.specifier);
  const range = catalog === undefined ? listed.specifier : catalogs.get(catalog)?.get(name);
  return range === undefined ? undefined : satisfies(versionOf(listed.key), textOf(range)) !== false;
}
