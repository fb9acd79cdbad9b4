import { type Blocks, blocksOf, bodyOf, childrenOf, headOf, optionalIn, scalarOf, scalarsOf } from "../blocks.ts";
import { doubt } from "../format.ts";
import { fewPeers } from "../graph.ts";
import { sortedByKey } from "../three-way.ts";
import { idOf, keyOf, nameOf, referenceTo, versionOf, writtenKey } from "./keys.ts";

export const SECTIONS = ["dependencies", "optionalDependencies", "devDependencies"] as const;
export type Section = (typeof SECTIONS)[number];

export interface Dependency {
  section: Section;
  key: string;
  /** What the manifest asks for. Only an importer's dependencies have it. */
  specifier?: string;
}

export type Dependencies = ReadonlyMap<string, Dependency>;

/** The project or one of its workspaces. */
export interface Importer {
  dependencies: Dependencies;
  rest: Blocks;
}

export interface PnpmLock {
  format: 6 | 9;
  /** The settings above the importers. */
  header: Blocks;
  /** Version 6 has no `importers` for a project without workspaces, and puts its dependencies at the top. */
  isFlat: boolean;
  importers: ReadonlyMap<string, Importer>;
  /** What version 9 knows of a package whatever its peers. Version 6 has that in each snapshot. */
  packages: Blocks;
  snapshots: Blocks;
}

const IMPORTER_FIELDS = [...SECTIONS, "dependenciesMeta", "publishDirectory"];

export function parsePnpmLock(text: string): PnpmLock {
  const header = blocksOf(text);
  const format = Number(/^[69](?=\.\d$)/.exec(scalarOf(header.get("lockfileVersion")))?.[0]);
  if (format !== 6 && format !== 9) doubt("Its lockfileVersion is unknown.");
  const take = (key: string): Map<string, string> => {
    const children = childrenOf(header.get(key));
    header.delete(key);
    return children;
  };
  const isFlat = format === 6 && !header.has("importers");
  const importers = new Map(
    [...take("importers")].map(([path, block]) => [path, importerOf(format, childrenOf(block))]),
  );
  if (isFlat) {
    importers.set(".", importerOf(format, new Map([...header].filter(([key]) => IMPORTER_FIELDS.includes(key)))));
    for (const key of IMPORTER_FIELDS) header.delete(key);
  }
  const packages = take("packages");
  if (format === 9) return { format, header, isFlat, importers, packages, snapshots: take("snapshots") };
  const snapshots = new Map([...packages].map(([key, block]) => [key.replace(/^\//, ""), block]));
  return { format, header, isFlat, importers, packages: new Map(), snapshots };
}

function importerOf(format: 6 | 9, rest: Map<string, string>): Importer {
  const dependencies = new Map<string, Dependency>();
  for (const section of SECTIONS) {
    for (const [name, block] of childrenOf(rest.get(section))) {
      const fields = scalarsOf(block);
      dependencies.set(name, {
        section,
        key: keyOf(format, name, fields.get("version") ?? ""),
        specifier: fields.get("specifier") ?? "",
      });
    }
    rest.delete(section);
  }
  return { dependencies, rest };
}

export function writePnpmLock({ format, header, isFlat, importers, packages, snapshots }: PnpmLock): string {
  const section = (name: string, blocks: Iterable<[string, string]>): string[] => {
    const texts = sortedByKey(blocks).map(([, text]) => text);
    return texts.length > 0 ? [`${name}:`, ...texts] : [];
  };
  const fieldsOf = ({ dependencies, rest }: Importer, indent: string): string[] => [
    ...SECTIONS.flatMap((name) => sectionText(format, name, dependencies, indent) ?? []),
    ...rest.values(),
  ];
  const ofImporters = isFlat
    ? [...importers.values()].flatMap((importer) => fieldsOf(importer, ""))
    : section(
        "importers",
        [...importers].map(([path, importer]) => [path, entryText(path, fieldsOf(importer, "    "))]),
      );
  const ofPackages =
    format === 9
      ? [...section("packages", packages), ...section("snapshots", snapshots)]
      : section(
          "packages",
          [...snapshots].map(([key, text]) => [writtenKey(format, key), text]),
        );
  const [above, time] = [
    [...header].filter(([key]) => key !== "time").map(([, text]) => text),
    header.get("time") ?? [],
  ];
  return `${above.concat(ofImporters, ofPackages, time).join("\n\n")}\n`;
}

function entryText(key: string, fields: readonly string[]): string {
  return [`  ${quoted(key)}:${fields.length > 0 ? "" : " {}"}`, ...fields].join("\n");
}

function sectionText(format: 6 | 9, section: Section, dependencies: Dependencies, indent: string): string | undefined {
  const lines = sortedByKey(dependencies).flatMap(([name, { section: its, key, specifier }]) => {
    if (its !== section) return [];
    const [start, version] = [`${indent}  ${quoted(name)}:`, quoted(referenceTo(format, name, key))];
    if (specifier === undefined) return [`${start} ${version}`];
    return [start, `${indent}    specifier: ${quoted(specifier)}`, `${indent}    version: ${version}`];
  });
  return lines.length > 0 ? [`${indent}${section}:`, ...lines].join("\n") : undefined;
}

/** As pnpm's YAML writer quotes: what would read as a number, a keyword or syntax. */
function quoted(text: string): string {
  const isPlain =
    !/^$|^[-?:,[\]{}#&*!|=>'"%@`\s]|: | #|[:\s]$|^(\d+(\.\d*)?(e[-+]?\d+)?|true|false|null|~|y|n|yes|no|on|off)$/i.test(
      text,
    );
  return isPlain ? text : `'${text.replaceAll("'", "''")}'`;
}

export interface Snapshot {
  dependencies: Dependencies;
  /** `optional: true` and, in version 6, `dev: true` or `dev: false`. */
  flags: string;
  /** The peers of its dependencies that it leaves to whatever depends on it. */
  passedOn: string[];
}

export function snapshotOf(format: 6 | 9, text: string | undefined): Snapshot {
  const fields = childrenOf(text);
  const dependencies = new Map<string, Dependency>();
  for (const section of SECTIONS)
    for (const [name, reference] of scalarsOf(fields.get(section)))
      dependencies.set(name, { section, key: keyOf(format, name, reference) });
  const flags = ["dev", "optional"].flatMap((flag) => fields.get(flag)?.trim() ?? []).join("\n");
  return {
    dependencies,
    flags,
    passedOn: bodyOf(fields.get("transitivePeerDependencies")).match(/(?<=- '?)[^'\s]+/g) ?? [],
  };
}

/** The fields that follow those of the package itself, in pnpm's order. */
const LAST_FIELDS = [
  "dependencies",
  "optionalDependencies",
  "transitivePeerDependencies",
  "dev",
  "optional",
  "patched",
];

/** The text of `model`, under another key and with other dependencies and flags. */
export function snapshotText(
  format: 6 | 9,
  model: string,
  key: string,
  dependencies: Dependencies,
  flags: string,
): string {
  const fields = childrenOf(model);
  const last = LAST_FIELDS.flatMap((field) => {
    if (field === "dependencies" || field === "optionalDependencies")
      return sectionText(format, field, dependencies, "    ") ?? [];
    if (field !== "dev" && field !== "optional") return fields.get(field) ?? [];
    return flags.split("\n").flatMap((flag) => (flag.startsWith(field) ? `    ${flag}` : []));
  });
  const first = [...fields].filter(([field]) => !LAST_FIELDS.includes(field)).map(([, block]) => block);
  // Version 6 has keys with a slash before them that name no package of a registry.
  const slash = format === 6 && /^ *'?\//.test(headOf(model)) ? "/" : "";
  return entryText(slash + key, [...first, ...last]);
}

export interface Published {
  name: string;
  version: string;
  peers: ReadonlyMap<string, string>;
  optionalPeers: ReadonlySet<string>;
}

export function publishedOf({ format, packages, snapshots }: PnpmLock, key: string): Published | undefined {
  const text = format === 9 ? packages.get(idOf(key)) : snapshots.get(key);
  if (text === undefined) return undefined;
  const fields = /\n {4}(peerDependencies|version):/.test(text) ? childrenOf(text) : undefined;
  return {
    name: scalarOf(fields?.get("name")) || nameOf(key),
    version: scalarOf(fields?.get("version")) || versionOf(key),
    peers: fewPeers(scalarsOf(fields?.get("peerDependencies"))),
    optionalPeers: optionalIn(fields?.get("peerDependenciesMeta")),
  };
}
