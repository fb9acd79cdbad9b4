import { createHash } from "node:crypto";
import { doubt, type Flaw, type Format, failure, misgiving } from "./format.ts";
import { reach } from "./graph.ts";
import {
  isObject,
  type JsonLayout,
  type JsonObject,
  layoutOf,
  listOf,
  mergeLayouts,
  mergeObjects,
  objectOf,
  parseObject,
  stringify,
  textOf,
  textsOf,
} from "./json.ts";
import { addTo, isPresent, mergeMaps, orSurvivor, pick, sortedByKey } from "./three-way.ts";
import { compareVersions, higher, satisfies } from "./versions.ts";

interface ComposerLock {
  /** The file, with `null` in place of the packages. */
  top: JsonObject;
  layout: JsonLayout;
  packages: ReadonlyMap<string, JsonObject>;
  /** Those that stand under `packages-dev`. */
  development: ReadonlySet<string>;
}

export const composer: Format<ComposerLock, JsonObject> = {
  parse(text) {
    const top = parseObject(text);
    if (!Array.isArray(top.packages)) doubt("It has no packages.");
    const packages = new Map<string, JsonObject>();
    for (const entry of [...top.packages, ...listOf(top["packages-dev"])].map(objectOf)) {
      if (packages.has(nameOf(entry))) doubt(`It has ${nameOf(entry)} twice.`);
      packages.set(nameOf(entry), entry);
    }
    const development = new Set(listOf(top["packages-dev"]).map((entry) => nameOf(objectOf(entry))));
    return { top: { ...top, packages: null, "packages-dev": null }, layout: layoutOf(text), packages, development };
  },

  write({ top, layout, packages, development }) {
    const list = (isDev: boolean): JsonObject[] =>
      sortedByKey(packages)
        .filter(([name]) => development.has(name) === isDev)
        .map(([, entry]) => entry);
    return stringify({ ...top, packages: list(false), "packages-dev": list(true) }, layout);
  },

  project: async (folder) => parseObject(await folder.read("composer.json")),

  flaws({ top, packages, development }, manifest) {
    const flaws: Flaw[] = [];
    if (top["content-hash"] !== contentHash(manifest))
      flaws.push(misgiving("hash", textOf(top["content-hash"]), contentHash(manifest)));
    const offers = offersOf([manifest, ...packages.values()]);
    const php = textOf(objectOf(objectOf(manifest.config).platform).php);
    for (const entry of [manifest, ...packages.values()]) {
      const who = entry === manifest ? "composer.json" : `${nameOf(entry)} ${textOf(entry.version)}`;
      for (const [name, constraint] of [
        ...linksOf(entry.require),
        ...(entry === manifest ? linksOf(entry["require-dev"]) : []),
      ]) {
        const [needs, found] = [`${who} needs ${name} ${constraint}`, packages.get(name)];
        if (name === "php" && php && allows(constraint, php) === false) flaws.push(misgiving(needs, php));
        if (!name.includes("/")) continue;
        const verdict = found && allows(constraint, textOf(found.version));
        const others = (offers.get(name) ?? []).filter((other) => other !== found);
        // A package names the versions that it stands in for: `1.0|2.0`, or its own.
        const standsIn = (other: JsonObject): boolean =>
          textOf(objectOf(other.replace)[name] ?? objectOf(other.provide)[name])
            .replace("self.version", () => textOf(other.version))
            .split(/\|\|?/, 16)
            .some((version) => allows(constraint, version.trim()));
        if (verdict || others.some(standsIn)) continue;
        if (others.length > 0 || (found && verdict === undefined))
          flaws.push(misgiving(name, constraint, ...[found, ...others].map((it) => textOf(it?.version))));
        else
          flaws.push(failure(found ? `${needs}, but gets ${textOf(found.version)}.` : `${needs}, which has no entry.`));
      }
      for (const [name, constraint] of [
        ...linksOf(entry.conflict),
        ...linksOf(entry.replace).map(([it]) => [it, "*"] as const),
      ]) {
        const version = textOf(packages.get(name)?.version);
        const verdict = version !== "" && allows(constraint, version);
        if (verdict !== false)
          flaws.push(verdict ? failure(`${who} conflicts with ${name} ${version}.`) : misgiving(who, name, version));
      }
    }
    const production = neededBy(packages, manifest, ["require"]);
    for (const name of development) if (production.has(name)) flaws.push(misgiving("development", name));
    return flaws;
  },

  draft(ancestor, ours, theirs) {
    const top = mergeObjects(ancestor?.top, ours.top, theirs.top, (_, mine, other, key) => {
      if (key === "content-hash") return mine;
      if (key === "plugin-api-version") return higher(undefined, textOf(mine), textOf(other), String);
      return doubt(`${key} has two values.`);
    });
    const raised = orSurvivor<JsonObject>((a, o, t) =>
      o.version === t.version
        ? mergeObjects(a?.version === o.version ? a : undefined, o, t)
        : higher(a, o, t, ({ version }) => textOf(version)),
    );
    const packages = mergeMaps(ancestor?.packages, ours.packages, theirs.packages, (a, o, t) =>
      pick(a, o, t, raised, JSON.stringify),
    );
    return {
      top,
      layout: mergeLayouts(ancestor?.layout, ours.layout, theirs.layout),
      packages,
      development: new Set(),
    };
  },

  mend(draft, { project, sides }) {
    // A new hash would vouch for a side that is out of date, or would be made in another way than Composer's.
    if (sides.some((side) => side.lock.top["content-hash"] !== contentHash(side.project)))
      doubt("A side's content-hash is stale.");
    const pool = new Map([...sides.flatMap(({ lock }) => [...lock.packages]), ...draft.packages]);
    // A package that the draft lacks is brought back only where nothing in the draft stands in for it.
    const needed = neededBy(pool, project, ["require", "require-dev"], (offers, wanted) => {
      const drafted = offers.filter((name) => draft.packages.has(name));
      // An extension, such as ext-iconv, is the platform's to give, and brings back no polyfill.
      return drafted.length > 0 || !wanted.includes("/") ? drafted : offers;
    });
    const packages = new Map([...pool].filter(([name]) => needed.has(name)));
    const production = neededBy(packages, project, ["require"]);
    // Of several packages that provide one thing, Composer may count some as for development only.
    const reached = sides.map((side) => neededBy(side.lock.packages, side.project, ["require"]));
    const isDev = (name: string): boolean =>
      !production.has(name) ||
      sides.every(({ lock }, index) => lock.development.has(name) && reached[index]?.has(name));
    return {
      ...draft,
      top: { ...draft.top, "content-hash": contentHash(project) },
      packages,
      development: new Set([...packages.keys()].filter(isDev)),
    };
  },
};

function nameOf(entry: JsonObject): string {
  return textOf(entry.name).toLowerCase();
}

function linksOf(links: unknown): (readonly [name: string, constraint: string])[] {
  return [...textsOf(links)].map(([name, constraint]) => [name.toLowerCase(), constraint]);
}

/** By name, the packages that have it, provide it or replace it. */
function offersOf(packages: Iterable<JsonObject>): Map<string, JsonObject[]> {
  const offers = new Map<string, JsonObject[]>();
  for (const entry of packages)
    for (const name of [nameOf(entry), ...[...linksOf(entry.provide), ...linksOf(entry.replace)].map(([it]) => it)])
      if ((offers.get(name)?.length ?? 0) < 64) addTo(offers, name, entry);
  return offers;
}

function neededBy(
  packages: ComposerLock["packages"],
  manifest: JsonObject,
  sections: readonly string[],
  choose: (offers: string[], wanted: string) => string[] = (offers) => offers,
): Set<string> {
  const offers = offersOf(packages.values());
  const replaced = new Set(linksOf(manifest.replace).map(([name]) => name));
  const targets = (links: unknown): string[] =>
    linksOf(links).flatMap(([name]) => (replaced.has(name) ? [] : choose((offers.get(name) ?? []).map(nameOf), name)));
  return reach(
    sections.flatMap((section) => targets(manifest[section])),
    (name) => targets(packages.get(name)?.require),
  );
}

const HASHED = [
  "name",
  "version",
  "require",
  "require-dev",
  "conflict",
  "replace",
  "provide",
  "minimum-stability",
  "prefer-stable",
  "repositories",
  "extra",
];

/** The MD5 of these keys as PHP encodes them: with slashes and all but ASCII escaped, and `[]` for an empty object. */
function contentHash(manifest: JsonObject): string {
  const { platform } = objectOf(manifest.config);
  const relevant = Object.entries(manifest).filter(([key]) => HASHED.includes(key));
  if (isPresent(platform)) relevant.push(["config", { platform }]);
  const json = JSON.stringify(Object.fromEntries(sortedByKey(relevant)), (_, value: unknown) =>
    isObject(value) && Object.keys(value).length === 0 ? [] : value,
  );
  const escaped = json
    .replaceAll("/", "\\/")
    .replace(/[\u0080-\uffff]/g, (it) => `\\u${it.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return createHash("md5").update(escaped).digest("hex");
}

/** `undefined` for a branch, a pre-release, or a version of four parts. */
function allows(constraint: string, written: string): boolean | undefined {
  if (constraint === "*" || constraint === written) return true;
  const version = /^v?\d+\.\d+$/.test(written) ? `${written}.0` : written;
  if (!/^v?\d+\.\d+\.\d+$/.test(version) || constraint.length > 512) return undefined;
  const holds = (term: string): boolean | undefined => {
    const [, operator = "", numbers = ""] =
      /^(\^|~|[<>!=]?=?)v?(\d+(?:\.\d+){0,2}(?:\.[*x])?)(?:@\w+)?$/.exec(term) ?? [];
    const parts = numbers.split(".");
    const full = [...parts, "0", "0"].slice(0, 3).join(".");
    if (!numbers) return undefined;
    if (/[*x]/.test(numbers)) return operator ? undefined : satisfies(version, numbers);
    if (operator === "^") return satisfies(version, `^${numbers}`);
    // To Composer `~1.2` is any 1.x from 1.2, and `>1.2` is more than 1.2.0.
    if (operator === "~")
      return satisfies(version, parts.length === 3 ? `~${full}` : `>=${full} <${Number(parts[0]) + 1}.0.0`);
    if (operator.startsWith("!")) return compareVersions(version, full) !== 0;
    return satisfies(version, operator.replace("==", "=") + full);
  };
  const verdicts = constraint.split(/\|\|?/).map((alternative) => {
    if (/ - | as /.test(alternative)) return undefined;
    const terms = alternative
      .trim()
      .replace(/(?<=[<>=]) +/g, "")
      .split(/[ ,]+/)
      .map(holds);
    return terms.includes(false) ? false : terms.every(Boolean) || undefined;
  });
  return verdicts.includes(true) || (verdicts.includes(undefined) ? undefined : false);
}
