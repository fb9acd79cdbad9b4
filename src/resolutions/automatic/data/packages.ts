import { mapVersions, prevailing, type Versions } from "../versions.ts";
import { pythonName } from "./lists.ts";
import { groupBy } from "./matching.ts";
import { fingerprint, scalarText, type Value } from "./value.ts";

interface Manifest {
  file: RegExp;
  /** Where packages are listed, as keys joined by slashes. */
  sections: RegExp;
  /** Those of the sections of which a package belongs in only one. */
  exclusive?: RegExp;
  normalise?: (name: string) => string | undefined;
}

const MANIFESTS: readonly Manifest[] = [
  {
    file: /(^|\/)package\.json$/,
    sections: /^(dependencies|(dev|optional|peer)Dependencies|resolutions|(pnpm\/)?overrides)$/,
    exclusive: /^(dependencies|(dev|optional)Dependencies)$/,
  },
  {
    file: /(^|\/)composer\.json$/,
    sections: /^require(-dev)?$/,
    exclusive: /^/,
    normalise: (name) => name.toLowerCase(),
  },
  {
    file: /(^|\/)pubspec\.yaml$/,
    sections: /^((dev_)?dependencies|dependency_overrides)$/,
    exclusive: /dependencies$/,
  },
  { file: /(^|\/)Pipfile$/, sections: /^(dev-)?packages$/, exclusive: /^/, normalise: pythonName },
  {
    file: /(^|\/)pyproject\.toml$/,
    sections: /^(?!.*optional-dependencies$).*[/-]dependencies$|(^dependency-groups|-dependencies)\/[^/]+$/,
    exclusive: /^(project|tool\/poetry)\/dependencies$|(^|\/)dev($|[/-])/,
    normalise: pythonName,
  },
  {
    file: /(^|\/)Cargo\.toml$/,
    sections: /(^|[/-])dependencies$|^patch\/[^/]+$/,
    normalise: (name) => name.replaceAll("_", "-"),
  },
  { file: /\.versions\.toml$/, sections: /^(libraries|plugins)$/ },
  { file: /(^|\/)go\.mod$/, sections: /^(require|replace|exclude)$/, normalise: (name) => name.split(" ")[0] },
];

export function isManifest(path: string): boolean {
  return MANIFESTS.some(({ file }) => file.test(path));
}

/** Together these say which code a dependency is. Its other keys, such as `features`, merge like any. */
const SOURCE_KEYS = "version git branch tag rev ref path url registry source package workspace hosted sdk".split(" ");
/** As deep as `tool.poetry.group.dev.dependencies`. */
const DEEPEST_SECTION = 5;

interface Declaration {
  name: string | undefined;
  section: string;
  version: string;
}

/**
 * Whether the sides of a manifest disagree about a package under different keys: two versions in two sections, two
 * sections that exclude each other, or a move against a removal.
 */
export function packagesClash(path: string, documents: Versions<Value | undefined>): boolean {
  const manifest = MANIFESTS.find(({ file }) => file.test(path));
  if (!manifest) return false;
  const packages = mapVersions(documents, (document) =>
    groupBy(declaredIn(document, [], manifest), ({ name }) => name),
  );
  return [...new Set([...packages.ours.keys(), ...packages.theirs.keys()])].some((name) => {
    const [ancestor = [], ours = [], theirs = []] = [packages.ancestor, packages.ours, packages.theirs].map((each) =>
      each?.get(name),
    );
    return disagree(ancestor, ours, theirs, manifest);
  });
}

function disagree(ancestor: Declaration[], ours: Declaration[], theirs: Declaration[], manifest: Manifest): boolean {
  const spell = ({ section, version }: Declaration): string => `${section}\0${version}`;
  if (prevailing(mapVersions({ ancestor, ours, theirs }, (each) => each.map(spell).sort().join("\n")))) return false;
  const hasRemoved = (side: Declaration[]): boolean => {
    const sections = new Set(side.map(({ section }) => section));
    return ancestor.some(({ section }) => !sections.has(section));
  };
  const old = new Set(ancestor.map(spell));
  const added = [...ours, ...theirs].filter((declaration) => !old.has(spell(declaration)));
  const versions = new Set(added.map(({ version }) => version));
  const exclusive = new Set(added.map(({ section }) => section).filter((section) => manifest.exclusive?.test(section)));
  return hasRemoved(ours) || hasRemoved(theirs) || versions.size > 1 || exclusive.size > 1;
}

/** Whether a merge has one package twice in a section, under two spellings of its name, and no side had. */
export function repeatsPackage(
  path: string,
  result: Value | undefined,
  sides: readonly (Value | undefined)[],
): boolean {
  const manifest = MANIFESTS.find(({ file }) => file.test(path));
  if (!manifest) return false;
  const [merged = new Map<string, Declaration[]>(), ...before] = [result, ...sides].map((document) =>
    groupBy(declaredIn(document, [], manifest), ({ name, section }) => name && `${section}\0${name}`),
  );
  return [...merged].some(([key, { length }]) => before.every((side) => (side.get(key)?.length ?? 0) < length));
}

function declaredIn(value: Value | undefined, keys: readonly string[], manifest: Manifest): Declaration[] {
  const section = keys.join("/");
  const { sections, normalise = (name) => name } = manifest;
  if (Array.isArray(value) && sections.test(section))
    return value.map((item) => {
      const requirement = scalarText(item) ?? "";
      return { name: normalise(requirement), section, version: requirement.replace(/^\s*[\w.-]+|\s/g, "") };
    });
  if (!(value instanceof Map)) return [];
  const holdsLists = [...value.values()].every(Array.isArray);
  if (sections.test(section) && !holdsLists)
    return [...value].map(([name, spec]) => ({ name: normalise(name), section, version: versionOf(spec) }));
  if (keys.length >= DEEPEST_SECTION) return [];
  return [...value].flatMap(([key, inner]) => declaredIn(inner, [...keys, key.slice(0, 200)], manifest));
}

function versionOf(spec: Value): string {
  const table = spec instanceof Map ? spec : new Map([["version", spec]]);
  return SOURCE_KEYS.map((key) => fingerprint(table.get(key))).join();
}
