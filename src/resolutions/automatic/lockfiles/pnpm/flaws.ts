import { childrenOf, scalarsOf } from "../blocks.ts";
import { type Flaw, failure, misgiving } from "../format.ts";
import { doubledPeers, reach } from "../graph.ts";
import { satisfies } from "../versions.ts";
import { folderPath } from "../workspaces.ts";
import { baseOf, idOf, isLink, nameOf, versionOf } from "./keys.ts";
import { type Dependencies, type PnpmLock, type Published, publishedOf, type Section, snapshotOf } from "./lock.ts";
import { catalogOf, isWanted, overridesIn, type PnpmProject, wantedBy } from "./project.ts";

/** Every key that is needed, with the flags that follow from the ways to it. */
export function flagsByKey(
  { format, importers }: Pick<PnpmLock, "format" | "importers">,
  dependenciesOf: (key: string) => Dependencies | undefined,
): Map<string, string> {
  const avoiding = (isAvoided: (section: Section, isDirect: boolean) => boolean): Set<string> => {
    const keys = (dependencies: Dependencies | undefined, isDirect: boolean): string[] =>
      [...(dependencies?.values() ?? [])]
        .filter((it) => !isLink(it.key) && !isAvoided(it.section, isDirect))
        .map((it) => it.key);
    const roots = [...importers.values()].flatMap(({ dependencies }) => keys(dependencies, true));
    return reach(roots, (key) => keys(dependenciesOf(key), false));
  };
  const required = avoiding((section) => section === "optionalDependencies");
  const production = format === 6 ? avoiding((section) => section === "devDependencies") : undefined;
  const development =
    format === 6 ? avoiding((section, isDirect) => isDirect && section !== "devDependencies") : undefined;
  const flagsOf = (key: string): string[] => [
    ...(production?.has(key) === development?.has(key) ? [] : [`dev: ${development?.has(key)}`]),
    ...(required.has(key) ? [] : ["optional: true"]),
  ];
  return new Map([...avoiding(() => false)].map((key) => [key, flagsOf(key).join("\n")]));
}

export function pnpmFlaws(lock: PnpmLock, project: PnpmProject): Flaw[] {
  const snapshots = new Map([...lock.snapshots].map(([key, text]) => [key, snapshotOf(lock.format, text)]));
  const needed = flagsByKey(lock, (key) => snapshots.get(key)?.dependencies);
  const published = new Map<string, Published>();
  for (const key of needed.keys()) {
    const found = snapshots.has(key) && publishedOf(lock, key);
    if (found) published.set(key, found);
  }
  const flaws = importerFlaws(lock, project);
  const overrides = overridesIn(lock);
  const patches = childrenOf(lock.header.get("patchedDependencies"));
  const shared = new Set<string>();

  const checkDependencies = (who: string, dependencies: Dependencies, own: Published | undefined): void => {
    for (const [name, { key }] of dependencies) {
      if (isLink(key)) continue;
      const target = published.get(key);
      if (!target) flaws.push(failure(`${who} needs ${key}, which has no entry.`));
      for (const { selector, parent, limit, range } of own && target ? (overrides.get(name) ?? []) : []) {
        const applies = (!parent || parent === own?.name) && satisfies(versionOf(key), limit) !== false;
        if (applies && !own?.peers.has(name) && !satisfies(versionOf(key), range))
          flaws.push(misgiving(selector, range, idOf(key)));
      }
      for (const peer of target?.peers.keys() ?? []) {
        const [given, got] = [dependencies.get(peer)?.key, snapshots.get(key)?.dependencies.get(peer)?.key];
        if (given && got && given !== got && !isLink(given))
          flaws.push(misgiving("another peer", nameOf(key), peer, String(baseOf(given) === baseOf(got))));
      }
    }
  };
  for (const [path, { dependencies }] of lock.importers) checkDependencies(manifestOf(path), dependencies, undefined);
  for (const [key, own] of published) {
    const { dependencies, flags } = snapshots.get(key) ?? snapshotOf(lock.format, "");
    checkDependencies(idOf(key), dependencies, own);
    if (flags !== needed.get(key)) flaws.push(misgiving("flags", idOf(key), flags, needed.get(key)));
    const patch = patches.get(idOf(key)) ?? patches.get(own.name);
    const hash = /\(patch_hash=(\w+)\)/.exec(baseOf(key))?.[1];
    if (hash ? !patch?.includes(hash) : patch) flaws.push(misgiving("patch", baseOf(key), patch));
    for (const [name, range] of own.peers) {
      const [got, isRequired] = [dependencies.get(name)?.key, !own.optionalPeers.has(name)];
      if (isRequired) shared.add(name);
      const version = got && published.get(got)?.version;
      if (got ? version && satisfies(version, range, true) === false : isRequired)
        flaws.push(misgiving("peer", idOf(key), name));
    }
  }
  return [...flaws, ...doubledPeers(published.values(), shared)];
}

function manifestOf(path: string): string {
  return folderPath(path, "package.json");
}

function importerFlaws(lock: PnpmLock, project: PnpmProject): Flaw[] {
  const flaws: Flaw[] = [];
  const overrides = overridesIn(lock);
  const catalogs = new Map(
    [...childrenOf(lock.header.get("catalogs"))].map(([name, block]) => [name, childrenOf(block)]),
  );
  for (const [path, manifest] of project.manifests) {
    const importer = lock.importers.get(path);
    const wanted = wantedBy(manifest, lock);
    if (!importer) flaws.push(misgiving("no importer", path));
    for (const [name, want] of importer ? wanted : []) {
      const listed = importer?.dependencies.get(name);
      const needs = `${manifestOf(path)} needs ${name} ${want.specifier}`;
      const verdict = listed && isWanted(name, listed, want, project, overrides.get(name));
      if (!listed)
        flaws.push(
          overrides.has(name) || isLink(want.specifier) ? misgiving(needs) : failure(`${needs}, which has no entry.`),
        );
      else if (verdict === false)
        flaws.push(failure(`${needs}, but the entry is ${idOf(listed.key)}, for ${listed.specifier}.`));
      else if (!verdict || listed.section !== want.section)
        flaws.push(misgiving(needs, want.section, listed.section, listed.specifier));
      if (listed && isLink(listed.key)) {
        const linked = project.manifests.get(folderPath(path, listed.key.slice("link:".length)) || ".");
        const range = want.specifier.replace(/^workspace:[\^~]?$|^workspace:/, "");
        if (!linked || satisfies(String(linked.version), range) === false) flaws.push(misgiving(needs, listed.key));
      }
      const catalog = catalogOf(listed?.specifier);
      if (catalog === undefined) continue;
      const noted = scalarsOf(catalogs.get(catalog)?.get(name));
      if (
        noted.get("specifier") !== project.catalogs.get(catalog)?.get(name) ||
        noted.get("version") !== versionOf(listed?.key ?? "")
      )
        flaws.push(misgiving("catalog", catalog, name, path));
    }
    for (const name of importer?.dependencies.keys() ?? [])
      if (!wanted.has(name))
        flaws.push({
          ...failure(`${name} is listed for ${manifestOf(path)}, which does not ask for it.`),
          excuse: "hooks",
        });
  }
  const noted = scalarsOf(lock.header.get("overrides"));
  for (const selector of new Set([...noted.keys(), ...project.overrides.keys()]))
    if (noted.get(selector) !== project.overrides.get(selector))
      flaws.push(misgiving("override", selector, project.overrides.get(selector), noted.get(selector)));
  // A hook or an extension can add to a manifest what we do not see there.
  if (lock.header.has("pnpmfileChecksum") || lock.header.has("packageExtensionsChecksum")) flaws.push({ key: "hooks" });
  return flaws;
}
