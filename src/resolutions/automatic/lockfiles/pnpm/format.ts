import { childrenOf, headOf, scalarsOf } from "../blocks.ts";
import { doubt, type Format, type Mending } from "../format.ts";
import { addTo, byText, isPresent, sortedByKey } from "../three-way.ts";
import { compareVersions } from "../versions.ts";
import { draftPnpmLock } from "./draft.ts";
import { flagsByKey, pnpmFlaws } from "./flaws.ts";
import { idOf, isLink, versionOf } from "./keys.ts";
import {
  type Dependencies,
  type Dependency,
  type Importer,
  type PnpmLock,
  parsePnpmLock,
  snapshotText,
  writePnpmLock,
} from "./lock.ts";
import { PeerWalk } from "./peers.ts";
import { catalogOf, isWanted, overridesIn, type PnpmProject, pnpmProject, wantedBy } from "./project.ts";

/** They shape every entry, so one side's entries do not hold under the other's. */
const SHAPING = ["settings", "packageExtensionsChecksum", "pnpmfileChecksum", "ignoredOptionalDependencies"];

export const pnpm: Format<PnpmLock, PnpmProject> = {
  parse: parsePnpmLock,
  write: writePnpmLock,
  project: pnpmProject,
  flaws: pnpmFlaws,
  draft: draftPnpmLock,

  mend(draft, mending) {
    const sides = mending.sides.map(({ lock }) => lock);
    for (const key of SHAPING)
      if (new Set(sides.map(({ header }) => header.get(key))).size > 1) doubt(`The sides differ in ${key}.`);
    const walk = new PeerWalk(draft, sides);
    const importers = new Map<string, Importer>();
    let ofRoot: Parameters<PeerWalk["follow"]>[2] = () => undefined;
    for (const [path, { importer, homes }] of fittedImporters(draft, mending)) {
      // Workspaces take the peers that they lack from the root.
      const [dependencies, scope] = walk.follow(importer.dependencies, homes, ofRoot);
      if (path === ".") ofRoot = scope;
      importers.set(path, { ...importer, dependencies });
    }
    const instances = walk.instances();
    const flags = flagsByKey({ format: draft.format, importers }, (key) => instances.get(key)?.dependencies);
    const [snapshots, packages] = [new Map<string, string>(), new Map<string, string>()];
    for (const [key, { model, dependencies }] of instances) {
      const wanted = flags.get(key);
      if (wanted === undefined) continue;
      snapshots.set(key, snapshotText(draft.format, model, key, dependencies, wanted));
      const published = [draft, ...sides].map((lock) => lock.packages.get(idOf(key))).find(isPresent);
      if (published) packages.set(idOf(key), published);
    }
    const header = new Map(draft.header);
    const catalogs = catalogsText(importers, sides, mending.project);
    if (catalogs) header.set("catalogs", catalogs);
    else header.delete("catalogs");
    return { ...draft, header, importers, packages, snapshots };
  },
};

/** Each importer with what its manifest asks for, the root first. `homes` are the lists that those entries come from. */
function fittedImporters(
  draft: PnpmLock,
  { project, sides }: Mending<PnpmLock, PnpmProject>,
): [string, { importer: Importer; homes: Dependencies[] }][] {
  const overrides = overridesIn(draft);
  const offers = new Map<string, { dependency: Dependency; home: Dependencies }[]>();
  for (const { lock } of sides)
    for (const { dependencies: home } of lock.importers.values())
      for (const [name, dependency] of home) if (!isLink(dependency.key)) addTo(offers, name, { dependency, home });
  const highestFirst = (a: Dependency, b: Dependency): number =>
    compareVersions(versionOf(b.key), versionOf(a.key)) || byText(a.key, b.key);
  for (const list of offers.values()) list.sort((a, b) => highestFirst(a.dependency, b.dependency)).splice(64);

  return sortedByKey(draft.importers, (a, b) => Number(b === ".") - Number(a === ".") || byText(a, b)).map(
    ([path, importer]) => {
      const homes = sides.map(({ lock }) => lock.importers.get(path)?.dependencies).filter(isPresent);
      const manifest = project.manifests.get(path);
      if (!manifest) return [path, { importer, homes }];
      const own = [...homes];
      const dependencies = new Map<string, Dependency>();
      for (const [name, want] of wantedBy(manifest, draft)) {
        const fits = (dependency: Dependency): boolean =>
          isWanted(name, dependency, want, project, overrides.get(name)) !== false;
        const drafted = importer.dependencies.get(name);
        const listed = own
          .map((home) => home.get(name))
          .filter(isPresent)
          .sort(highestFirst);
        // One side may have raised the version within its range, and the other the range.
        const isRange =
          compareVersions(versionOf(drafted?.key ?? ""), "0.0.0") !== undefined && /^[\^~>\d]/.test(want.specifier);
        const restated =
          drafted && isRange && !overrides.has(name) && /^[\^~>\d]/.test(drafted.specifier ?? "")
            ? { ...drafted, ...want }
            : drafted;
        let chosen = [restated, ...listed].filter(isPresent).find(fits);
        if (!chosen) {
          // The workspace has moved, or takes its range from a catalog that the other side has raised.
          const offer = offers.get(name)?.find(({ dependency }) => fits(dependency));
          if (offer && !homes.includes(offer.home)) homes.push(offer.home);
          chosen = offer?.dependency;
        }
        if (chosen) dependencies.set(name, { ...chosen, section: want.section });
      }
      return [path, { importer: { ...importer, dependencies }, homes }];
    },
  );
}

/** The lockfile notes the catalogs' entries that are in use. */
function catalogsText(
  importers: PnpmLock["importers"],
  sides: readonly PnpmLock[],
  project: PnpmProject,
): string | undefined {
  const noted = sides.map(
    ({ header }) =>
      new Map(
        [...childrenOf(header.get("catalogs"))].map(([name, block]) => [
          name,
          { head: headOf(block), entries: childrenOf(block) },
        ]),
      ),
  );
  const used = new Map<string, { head: string; entries: Map<string, string> }>();
  for (const { dependencies } of importers.values()) {
    for (const [name, { key, specifier }] of dependencies) {
      const catalog = catalogOf(specifier);
      if (catalog === undefined) continue;
      for (const { head, entries } of noted.map((it) => it.get(catalog)).filter(isPresent)) {
        const [entry, fields] = [entries.get(name), scalarsOf(entries.get(name))];
        if (
          !entry ||
          fields.get("specifier") !== project.catalogs.get(catalog)?.get(name) ||
          fields.get("version") !== versionOf(key)
        )
          continue;
        used.set(catalog, { head, entries: (used.get(catalog)?.entries ?? new Map()).set(name, entry) });
      }
    }
  }
  const lines = sortedByKey(used).flatMap(([, { head, entries }]) => [
    head,
    ...sortedByKey(entries).map(([, text]) => text),
  ]);
  return lines.length > 0 ? ["catalogs:", ...lines].join("\n") : undefined;
}
