import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  collationOf,
  interleave,
  isSorted
} from "./chunk-engine.10.js";
import {
  allOf,
  mapVersions,
  prevailing
} from "./chunk-engine.11.js";

// src/resolutions/automatic/data/value.ts
var stringValue = (content) => `"${content}`;
var spelledValue = (spelling) => `=${spelling}`;
var BLANK = spelledValue("");
function scalarText(value) {
  return typeof value === "string" ? value.slice(1) : void 0;
}
function field(value, key) {
  return value instanceof Map ? value.get(key) : void 0;
}
function valueIn(node) {
  if (node.kind === "scalar") return node.value;
  if (node.kind === "list") return node.entries.map((entry) => valueIn(entry.node));
  const map = /* @__PURE__ */ new Map();
  for (const entry of node.entries) put(map, entry.path, valueIn(entry.node), entry.section === true);
  return map;
}
function put(map, [key = "", ...rest], value, adds) {
  const present = map.get(key);
  if (rest.length > 0) {
    const inner = (Array.isArray(present) ? present.at(-1) : present) ?? /* @__PURE__ */ new Map();
    if (!(inner instanceof Map)) throw new SyntaxError("A key is there twice.");
    if (present === void 0) map.set(key, inner);
    put(inner, rest, value, adds);
  } else if (present === void 0) map.set(key, value);
  else if (adds && present instanceof Map && value instanceof Map)
    for (const [innerKey, inner] of value) put(present, [innerKey], inner, true);
  else if (adds && Array.isArray(present) && Array.isArray(value)) for (const item of value) present.push(item);
  else throw new SyntaxError("A key is there twice.");
}
var prints = /* @__PURE__ */ new WeakMap();
function fingerprint(value) {
  if (value === void 0) return "";
  if (typeof value === "string") return JSON.stringify(value);
  let print = prints.get(value);
  if (print === void 0) {
    print = Array.isArray(value) ? `[${value.map(fingerprint).join()}]` : `{${[...value.keys()].sort().map((key) => `${JSON.stringify(key)}:${fingerprint(value.get(key))}`).join()}}`;
    prints.set(value, print);
  }
  return print;
}

// src/resolutions/automatic/data/lists.ts
function inside({ file, keys }, path) {
  return { file, keys: keys ? [...keys, ...path.length > 0 ? path : ["[]"]] : [] };
}
var byFields = (...keys) => (item) => {
  const parts = keys.map((key) => scalarText(field(item, key)));
  return parts[0] === void 0 ? void 0 : parts.join(" ").trim();
};
var byPrefix = (pattern) => (item) => pattern.exec(scalarText(item) ?? "")?.[1] ?? recordName(item);
var NAMING_FIELDS = [
  byFields("pk", "model"),
  byFields("id"),
  byFields("name", "in"),
  ...["key", "slug", "login", "repo", "job_name", "alert"].map((key) => byFields(key))
];
function recordName(item) {
  if (!(item instanceof Map)) return void 0;
  for (const nameOf of NAMING_FIELDS) {
    const name = nameOf(item);
    if (name !== void 0) return name;
  }
  return scalarText(item.get("uses"))?.split("@")[0];
}
function pythonName(requirement) {
  return /^\s*(\w[\w.-]*)/.exec(requirement)?.[1]?.toLowerCase().replace(/[._-]+/g, "-");
}
var byRequirement = (item) => pythonName(scalarText(item) ?? "");
var byVariable = byPrefix(/^([^=]+)/);
function resourceName(document) {
  const [kind, name] = [byFields("kind")(document), byFields("name", "namespace")(field(document, "metadata") ?? "")];
  return kind && name && `${kind} ${name}`;
}
var YAML = /\.ya?ml/;
var WORKFLOW = /(^|\/)\.(github|gitea|forgejo)\/workflows\//;
var FREE_LISTS = [
  [/(^|\/)package\.json$/, /^(files|os|cpu|activationEvents|workspaces(\/packages)?)$|(^|\/)\w+Dependencies$/],
  [/(^|\/)(pnpm-workspace\.yaml|lerna\.json)$/, /^(packages|\w+Dependencies|minimumReleaseAgeExclude)$/],
  [/(^|\/)[jt]sconfig[^/]*\.json$/, /^(include|compilerOptions\/(lib|types))$/],
  [/(^|\/)[jt]sconfig[^/]*\.json$/, /^references$/, byFields("path")],
  [/(^|\/)turbo\.jsonc?$/, /(^|\/)(dependsOn|inputs|outputs|env|\w+Env|globalDependencies)$/],
  [/(^|\/)(extensions|\.?devcontainer)\.json$/, /(^|\/)(recommendations|extensions|forwardPorts)$/],
  [/(^|\/)Cargo\.toml$/, /^features\/[^/]+$|(^|[/-])features$|^workspace\/(default-)?members$|^package\/include$/],
  [/(^|\/)Cargo\.toml$/, /^(bin|example|test|bench)$/],
  [
    /(^|\/)pyproject\.toml$/,
    /^build-system\/requires$|(^|[/-])dependencies$|(^dependency-groups|\/(optional|dev)-dependencies)\/[^/]+$/,
    byRequirement
  ],
  [/(^|\/)pyproject\.toml$/, /\/(classifiers|dynamic|members|extras(\/[^/]+)?)$/],
  [/(^|\/)(pyproject|\.?ruff)\.toml$/, /(^|\/)((extend-)?(select|ignore|exclude)|per-file-ignores\/.+)$/],
  [/(^|\/)environment[^/]*\.ya?ml$/, /^dependencies(\/\[\]\/pip)?$/, byPrefix(/^(?:[\w-]+::)?(\w[\w.-]*)/)],
  [/(^|\/)Chart\.yaml$/, /^dependencies$/],
  [/(^|\/)pubspec\.yaml$/, /^flutter\/assets$/],
  [/(^|\/)\.pre-commit-config\.yaml$/, /\/additional_dependencies$/],
  [/(^|\/)\.golangci\.\w+$/, /^linters\/(enable|disable)$/],
  [/(^|\/)dependabot\.ya?ml$/, /^updates$/, byFields("package-ecosystem", "directory", "target-branch")],
  [/(^|\/)dependabot\.ya?ml$/, /\/(ignore|allow)$/, byFields("dependency-name")],
  [WORKFLOW, /^on(\/\w+\/(types|(branches|tags|paths)(-ignore)?))?$|^jobs\/[^/]+\/needs$/],
  [WORKFLOW, /^jobs\/[^/]+\/strategy\/matrix\/(?!include$)[^/]+$/],
  [/(^|\/)\.gitlab-ci\.yml$/, /^[^/]+\/needs$/],
  [YAML, /^services\/[^/]+\/(environment|labels|build\/args|extra_hosts)$/, byVariable],
  [YAML, /^services\/[^/]+\/(depends_on|networks|expose|profiles|secrets|cap_add|cap_drop)$/],
  // In Compose a host's port can be bound once, and a container's path mounted once.
  [
    YAML,
    /^services\/[^/]+\/ports$/,
    (item) => byFields("published")(item) ?? /(\d+):[^:]+$/.exec(shortText(item))?.[1]
  ],
  [YAML, /^services\/[^/]+\/volumes$/, (item) => byFields("target")(item) ?? /:(\/[^:]*)/.exec(shortText(item))?.[1]],
  [YAML, /(ontainers\/\[\]\/(env|ports)|(^|\/)spec\/(volumes|imagePullSecrets))$/],
  [YAML, /ontainers\/\[\]\/volumeMounts$/, byFields("mountPath")],
  [/(^|\/)vercel\.json$/, /^crons$/, byFields("path")],
  [/openapi|swagger/i, /^tags$|^paths\/.*\/parameters$/],
  [/(^|\/)(package\.json|composer\.json|pyproject\.toml|Chart\.yaml)$/, /(^|\/)(authors|contributors|maintainers)$/],
  [/(^|\/)kustomization\.ya?ml$/, /^resources$/],
  [/(^|\/)\.all-contributorsrc$/, /^contributors(\/\[\]\/contributions)?$/]
];
function shortText(item) {
  return scalarText(item)?.slice(0, 500) ?? "";
}
var SET_KEYS = /^(keywords|tags|labels|categories|topics|required|enum|authors|contributors|maintainers|reviewers|assignees|(host_)?permissions|scopes|(cspell\.)?(ignore)?words|excludes?|ignore[sd]?|ignore[-_]?(patterns|paths|files)|(allow|deny|block)[-_]?list)$/i;
var COMMAND_KEYS = /(^|[-_.])(args|argv|arguments|cmd|command|entrypoint|\w*flags|addopts)$|[a-z](Args|Command)$/;
var ORDERED_KEYS = /step|stage|script|command|run|middleware|plugin|preset|extends|rule|route|order|path|migrat|pipe/i;
var PLAINLY_SORTED = 5;
function ruleFor({ file, keys }, versions) {
  const lists = allOf(versions);
  const items = lists.flat();
  if (!keys) {
    if (lists.every((documents) => documents.length <= 1)) return { order: "fixed", nameOf: () => "the document" };
    return { order: items.every(resourceName) ? "free" : "fixed", nameOf: resourceName };
  }
  const [key, trail] = [keys.at(-1) ?? "", keys.map((part) => part.slice(0, 200)).join("/")];
  const known = FREE_LISTS.find(([files, trails]) => files.test(file) && trails.test(trail));
  const nameOf = known?.[2] ?? recordName;
  const areWords = items.every((item) => typeof item === "string");
  if (!known && areWords && COMMAND_KEYS.test(key.slice(-40))) return { order: "whole", nameOf };
  if (items.some(dependsOnOrder)) return { order: "fixed", nameOf };
  const isSet = areWords && (SET_KEYS.test(key) || !ORDERED_KEYS.test(key) && isPlainlySorted(versions));
  return { order: known || isSet ? "free" : "fixed", nameOf };
}
function dependsOnOrder(item) {
  return scalarText(item)?.startsWith("!") === true || scalarText(field(item, "value"))?.includes("$(") === true;
}
function isPlainlySorted(versions) {
  const lists = allOf(versions).map((list) => list.map((item) => scalarText(item) ?? ""));
  const areNames = lists.every((list) => list.every((word) => /^[^-]/.test(word) && !/^\d|\d$|\d\d/.test(word)));
  return (versions.ancestor?.length ?? 0) >= PLAINLY_SORTED && areNames && isSorted(lists);
}
function isOrderedMap({ file, keys = [] }, names) {
  if (keys.at(-1) === "moduleNameMapper") return true;
  if (/(^|\/)dependabot\.ya?ml$/.test(file)) return keys.at(-1) === "groups";
  if (!/(^|\/)package\.json$/.test(file)) return false;
  const areConditions = (keys[0] === "exports" || keys[0] === "imports") && names.some((name) => !/^[.#]/.test(name));
  return areConditions || keys[0] === "typesVersions";
}

// src/resolutions/automatic/data/order.ts
var HEADING = "\uE001";
var isHeading = (key) => key.startsWith(HEADING);
var spell = (keys) => JSON.stringify(keys);
function runsAfter(keys, anchors) {
  let run = [];
  const runs = /* @__PURE__ */ new Map([[void 0, run]]);
  for (const key of keys) {
    if (anchors.has(key)) {
      run = [];
      runs.set(key, run);
    } else run.push(key);
  }
  return runs;
}
function sharedBy(lists) {
  const sets = lists.map((keys) => new Set(keys));
  return new Set(lists[0]?.filter((key) => sets.every((set) => set.has(key))));
}
function prevailingOrder(versions) {
  const side = prevailing(mapVersions(versions, spell));
  return side && versions[side];
}
function mergeFixedOrder(versions) {
  const whole = prevailingOrder(versions);
  if (whole || !versions.ancestor) return whole;
  const anchors = sharedBy(allOf(versions));
  const orders = allOf(versions).map((keys2) => spell(keys2.filter((key) => anchors.has(key))));
  if (new Set(orders).size > 1) return void 0;
  const runs = mapVersions(versions, (keys2) => runsAfter(keys2, anchors));
  const merged = [];
  for (const anchor of runs.ours.keys()) {
    const run = prevailingOrder(mapVersions(runs, (each) => each.get(anchor) ?? []));
    if (!run) return void 0;
    merged.push(anchor === void 0 ? run : [anchor, ...run]);
  }
  const keys = merged.flat();
  const kept = survivors(versions);
  return keys.length === kept.size && keys.every((key) => kept.has(key)) ? keys : void 0;
}
function survivors({ ancestor, ours, theirs }) {
  const [old, shared] = [new Set(ancestor), sharedBy([ours, theirs])];
  return new Set([...ours, ...theirs].filter((key) => shared.has(key) || !old.has(key)));
}
function mergeFreeOrder(versions, kind) {
  const kept = survivors(versions);
  const everywhere = sharedBy(allOf(versions));
  const oldOrder = mapVersions(versions, (keys) => spell(keys.filter((key) => everywhere.has(key))));
  const leader = versions.ancestor ? prevailing(oldOrder) : "ours";
  if (!leader) return void 0;
  const sides = mapVersions(versions, (keys) => keys.filter((key) => kept.has(key)));
  const isTie = !versions.ancestor || oldOrder.ours === oldOrder.theirs;
  const oursLeads = isTie ? kind === "map" || spell(sides.ours) < spell(sides.theirs) : leader === "ours";
  const [first, second] = oursLeads ? [sides.ours, sides.theirs] : [sides.theirs, sides.ours];
  const anchors = sharedBy([first, second]);
  const collation = collationOf([first, second].flatMap(underHeadings));
  const sortedBy = isTie || first.some(isHeading) ? void 0 : collationOf([first]);
  if (sortedBy) {
    const added = second.filter((key) => !anchors.has(key)).sort((a, b) => sortedBy(a) < sortedBy(b) ? -1 : 1);
    return interleave(first, added, sortedBy);
  }
  const secondRuns = runsAfter(second, anchors);
  return [...runsAfter(first, anchors)].flatMap(([anchor, run]) => {
    const other = secondRuns.get(anchor) ?? [];
    const both = collation ? interleave(run, other, collation) : [...run, ...other];
    return anchor === void 0 ? both : [anchor, ...both];
  });
}
function underHeadings(keys) {
  return [...runsAfter(keys, new Set(keys.filter(isHeading))).values()];
}

// src/resolutions/automatic/data/matching.ts
var LONGEST_COMPARED_RUN = 20;
function matchItems(versions, place) {
  const rule = ruleFor(place, versions);
  if (rule.order === "whole") return void 0;
  const groups = mapVersions(versions, (list) => groupBy(list, rule.nameOf));
  const ambiguous = repeatedIn(groups);
  for (const name of ambiguous)
    if (!prevailing(mapVersions(groups, (each) => fingerprint(each.get(name))))) return void 0;
  const nameOf = (item) => {
    const name = rule.nameOf(item);
    return name === void 0 || ambiguous.has(name) ? void 0 : stringValue(name);
  };
  const keyOf = (item) => nameOf(item) ?? (typeof item === "string" ? item : fingerprint(item));
  const twins = mapVersions(versions, (list) => groupBy(list, keyOf));
  for (const key of repeatedIn(twins))
    if (new Set(allOf(twins).map((each) => each.get(key)?.length)).size > 1) return void 0;
  const keysOf = (list) => numbered(list.map(keyOf));
  const isNamed = (item) => nameOf(item) !== void 0;
  const keys = mapVersions(versions, keysOf);
  if (rule.order === "fixed" && versions.ancestor && keys.ancestor) {
    const nameless = (list, own) => ({
      keys: own,
      maps: new Map(list.flatMap((item, at) => item instanceof Map && !isNamed(item) ? [[own[at] ?? "", item]] : []))
    });
    const old = nameless(versions.ancestor, keys.ancestor);
    for (const side of ["ours", "theirs"])
      keys[side] = withFormerKeys(nameless(versions[side], keys[side]), old, place.keys === void 0);
  }
  return { order: rule.order, keys, keysOf, isNamed };
}
function numbered(keys) {
  const counts = /* @__PURE__ */ new Map();
  return keys.map((key) => {
    const count = counts.get(key) ?? 0;
    counts.set(key, count + 1);
    return count === 0 ? key : `${key}\0\0${count}`;
  });
}
function groupBy(items, nameOf) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items) {
    const name = nameOf(item);
    if (name === void 0) continue;
    const group = groups.get(name) ?? [];
    group.push(item);
    groups.set(name, group);
  }
  return groups;
}
function repeatedIn(groups) {
  return new Set(allOf(groups).flatMap((each) => [...each].flatMap(([name, { length }]) => length > 1 ? name : [])));
}
function withFormerKeys(side, old, areDocuments) {
  const anchors = sharedBy([side.keys, old.keys]);
  const oldRuns = runsAfter(old.keys, anchors);
  const former = /* @__PURE__ */ new Map();
  for (const [anchor, run] of runsAfter(side.keys, anchors)) {
    const oldRun = oldRuns.get(anchor) ?? [];
    if (Math.max(run.length, oldRun.length) > LONGEST_COMPARED_RUN) continue;
    const describe = (keys, { maps }) => keys.filter((key) => maps.has(key)).map((key) => ({ key, facts: new Set(factsOf(maps.get(key), areDocuments)) }));
    const edited = describe(run, side);
    const pairs = describe(oldRun, old).flatMap(
      (before) => edited.map((after) => ({
        before,
        after,
        kept: [...before.facts].filter((fact) => after.facts.has(fact)).length
      }))
    );
    for (const pair of pairs) {
      const { before, after, kept } = pair;
      const isAlike = areDocuments ? kept * 2 >= before.facts.size : kept * 2 > before.facts.size;
      if (!isAlike) continue;
      const hasRival = pairs.some(
        (other) => other !== pair && (other.before === before || other.after === after) && other.kept >= kept
      );
      if (!hasRival) former.set(after.key, before.key);
    }
  }
  return side.keys.map((key) => former.get(key) ?? key);
}
function factsOf(value, withKeys, key = "") {
  if (Array.isArray(value)) return value.flatMap((item) => factsOf(item, withKeys, key));
  if (!(value instanceof Map)) return [`${key}\0${value}`];
  return [...value].flatMap(([name, inner]) => [
    ...withKeys ? [name] : [],
    ...factsOf(inner, withKeys, name.slice(0, 100))
  ]);
}

// src/resolutions/automatic/data/packages.ts
var MANIFESTS = [
  {
    file: /(^|\/)package\.json$/,
    sections: /^(dependencies|(dev|optional|peer)Dependencies|resolutions|(pnpm\/)?overrides)$/,
    exclusive: /^(dependencies|(dev|optional)Dependencies)$/
  },
  {
    file: /(^|\/)composer\.json$/,
    sections: /^require(-dev)?$/,
    exclusive: /^/,
    normalise: (name) => name.toLowerCase()
  },
  {
    file: /(^|\/)pubspec\.yaml$/,
    sections: /^((dev_)?dependencies|dependency_overrides)$/,
    exclusive: /dependencies$/
  },
  { file: /(^|\/)Pipfile$/, sections: /^(dev-)?packages$/, exclusive: /^/, normalise: pythonName },
  {
    file: /(^|\/)pyproject\.toml$/,
    sections: /^(?!.*optional-dependencies$).*[/-]dependencies$|(^dependency-groups|-dependencies)\/[^/]+$/,
    exclusive: /^(project|tool\/poetry)\/dependencies$|(^|\/)dev($|[/-])/,
    normalise: pythonName
  },
  {
    file: /(^|\/)Cargo\.toml$/,
    sections: /(^|[/-])dependencies$|^patch\/[^/]+$/,
    normalise: (name) => name.replaceAll("_", "-")
  },
  { file: /\.versions\.toml$/, sections: /^(libraries|plugins)$/ },
  { file: /(^|\/)go\.mod$/, sections: /^(require|replace|exclude)$/, normalise: (name) => name.split(" ")[0] }
];
function isManifest(path) {
  return MANIFESTS.some(({ file }) => file.test(path));
}
var SOURCE_KEYS = "version git branch tag rev ref path url registry source package workspace hosted sdk".split(" ");
var DEEPEST_SECTION = 5;
function packagesClash(path, documents) {
  const manifest = MANIFESTS.find(({ file }) => file.test(path));
  if (!manifest) return false;
  const packages = mapVersions(
    documents,
    (document) => groupBy(declaredIn(document, [], manifest), ({ name }) => name)
  );
  return [.../* @__PURE__ */ new Set([...packages.ours.keys(), ...packages.theirs.keys()])].some((name) => {
    const [ancestor = [], ours = [], theirs = []] = [packages.ancestor, packages.ours, packages.theirs].map(
      (each) => each?.get(name)
    );
    return disagree(ancestor, ours, theirs, manifest);
  });
}
function disagree(ancestor, ours, theirs, manifest) {
  const spell2 = ({ section, version }) => `${section}\0${version}`;
  if (prevailing(mapVersions({ ancestor, ours, theirs }, (each) => each.map(spell2).sort().join("\n")))) return false;
  const hasRemoved = (side) => {
    const sections = new Set(side.map(({ section }) => section));
    return ancestor.some(({ section }) => !sections.has(section));
  };
  const old = new Set(ancestor.map(spell2));
  const added = [...ours, ...theirs].filter((declaration) => !old.has(spell2(declaration)));
  const versions = new Set(added.map(({ version }) => version));
  const exclusive = new Set(added.map(({ section }) => section).filter((section) => manifest.exclusive?.test(section)));
  return hasRemoved(ours) || hasRemoved(theirs) || versions.size > 1 || exclusive.size > 1;
}
function repeatsPackage(path, result, sides) {
  const manifest = MANIFESTS.find(({ file }) => file.test(path));
  if (!manifest) return false;
  const [merged = /* @__PURE__ */ new Map(), ...before] = [result, ...sides].map(
    (document) => groupBy(declaredIn(document, [], manifest), ({ name, section }) => name && `${section}\0${name}`)
  );
  return [...merged].some(([key, { length }]) => before.every((side) => (side.get(key)?.length ?? 0) < length));
}
function declaredIn(value, keys, manifest) {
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
function versionOf(spec) {
  const table = spec instanceof Map ? spec : /* @__PURE__ */ new Map([["version", spec]]);
  return SOURCE_KEYS.map((key) => fingerprint(table.get(key))).join();
}

export {
  stringValue,
  spelledValue,
  BLANK,
  scalarText,
  valueIn,
  fingerprint,
  inside,
  isOrderedMap,
  HEADING,
  prevailingOrder,
  mergeFixedOrder,
  survivors,
  mergeFreeOrder,
  matchItems,
  numbered,
  groupBy,
  factsOf,
  isManifest,
  packagesClash,
  repeatsPackage
};
