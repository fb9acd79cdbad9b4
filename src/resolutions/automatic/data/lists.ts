import { allOf, type Versions } from "../versions.ts";
import { isSorted } from "./sorting.ts";
import { field, scalarText, type Value } from "./value.ts";

/** Where a value is. */
export interface Place {
  /** From the repository's root. */
  file: string;
  /** The keys that lead to it, with `[]` for an item of a list. `undefined` for the file, as a list of its documents. */
  keys: readonly string[] | undefined;
}

export function inside({ file, keys }: Place, path: readonly string[]): Place {
  return { file, keys: keys ? [...keys, ...(path.length > 0 ? path : ["[]"])] : [] };
}

type Namer = (item: Value) => string | undefined;

export interface ListRule {
  /**
   * - `free`: order means nothing, so both sides may add at one place.
   * - `fixed`: order may be meaning, so their edits must lie apart.
   * - `whole`: the items make one value, as the words of a command do.
   */
  order: "free" | "fixed" | "whole";
  /** What an item is still known by when it has changed. */
  nameOf: Namer;
}

const byFields =
  (...keys: string[]): Namer =>
  (item) => {
    const parts = keys.map((key) => scalarText(field(item, key)));
    return parts[0] === undefined ? undefined : parts.join(" ").trim();
  };

/** Scalars by the first group of the pattern, and maps as anywhere else. */
const byPrefix =
  (pattern: RegExp): Namer =>
  (item) =>
    pattern.exec(scalarText(item) ?? "")?.[1] ?? recordName(item);

const NAMING_FIELDS = [
  byFields("pk", "model"),
  byFields("id"),
  byFields("name", "in"),
  ...["key", "slug", "login", "repo", "job_name", "alert"].map((key) => byFields(key)),
];

function recordName(item: Value): string | undefined {
  if (!(item instanceof Map)) return undefined;
  for (const nameOf of NAMING_FIELDS) {
    const name = nameOf(item);
    if (name !== undefined) return name;
  }
  return scalarText(item.get("uses"))?.split("@")[0];
}

/** Python takes `Foo_bar` and `foo-bar` for one package. */
export function pythonName(requirement: string): string | undefined {
  return /^\s*(\w[\w.-]*)/
    .exec(requirement)?.[1]
    ?.toLowerCase()
    .replace(/[._-]+/g, "-");
}

const byRequirement: Namer = (item) => pythonName(scalarText(item) ?? "");
const byVariable = byPrefix(/^([^=]+)/);

function resourceName(document: Value): string | undefined {
  const [kind, name] = [byFields("kind")(document), byFields("name", "namespace")(field(document, "metadata") ?? "")];
  return kind && name && `${kind} ${name}`;
}

const YAML = /\.ya?ml/;
const WORKFLOW = /(^|\/)\.(github|gitea|forgejo)\/workflows\//;

/** Lists whose readers are known to ignore their order: the file, the keys joined by slashes, and what names an item. */
const FREE_LISTS: readonly (readonly [file: RegExp, keys: RegExp, nameOf?: Namer])[] = [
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
    byRequirement,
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
    (item) => byFields("published")(item) ?? /(\d+):[^:]+$/.exec(shortText(item))?.[1],
  ],
  [YAML, /^services\/[^/]+\/volumes$/, (item) => byFields("target")(item) ?? /:(\/[^:]*)/.exec(shortText(item))?.[1]],
  [YAML, /(ontainers\/\[\]\/(env|ports)|(^|\/)spec\/(volumes|imagePullSecrets))$/],
  [YAML, /ontainers\/\[\]\/volumeMounts$/, byFields("mountPath")],
  [/(^|\/)vercel\.json$/, /^crons$/, byFields("path")],
  [/openapi|swagger/i, /^tags$|^paths\/.*\/parameters$/],
  [/(^|\/)(package\.json|composer\.json|pyproject\.toml|Chart\.yaml)$/, /(^|\/)(authors|contributors|maintainers)$/],
  [/(^|\/)kustomization\.ya?ml$/, /^resources$/],
  [/(^|\/)\.all-contributorsrc$/, /^contributors(\/\[\]\/contributions)?$/],
];

function shortText(item: Value): string {
  return scalarText(item)?.slice(0, 500) ?? "";
}

/** Keys that hold a set of words in whatever file they are. */
const SET_KEYS =
  /^(keywords|tags|labels|categories|topics|required|enum|authors|contributors|maintainers|reviewers|assignees|(host_)?permissions|scopes|(cspell\.)?(ignore)?words|excludes?|ignore[sd]?|ignore[-_]?(patterns|paths|files)|(allow|deny|block)[-_]?list)$/i;
const COMMAND_KEYS = /(^|[-_.])(args|argv|arguments|cmd|command|entrypoint|\w*flags|addopts)$|[a-z](Args|Command)$/;
/** These may be in alphabetical order by chance. */
const ORDERED_KEYS =
  /step|stage|script|command|run|middleware|plugin|preset|extends|rule|route|order|path|migrat|pipe/i;
/** Fewer items than this are too often sorted by chance. */
const PLAINLY_SORTED = 5;

export function ruleFor({ file, keys }: Place, versions: Versions<readonly Value[]>): ListRule {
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
  const isSet = areWords && (SET_KEYS.test(key) || (!ORDERED_KEYS.test(key) && isPlainlySorted(versions)));
  return { order: known || isSet ? "free" : "fixed", nameOf };
}

/** A glob with `!` takes back the ones before it, and Kubernetes fills `$(NAME)` from the variables before it. */
function dependsOnOrder(item: Value): boolean {
  return scalarText(item)?.startsWith("!") === true || scalarText(field(item, "value"))?.includes("$(") === true;
}

/** Numbers rise because their order is meant, so a list that has any is not taken for a set. */
function isPlainlySorted(versions: Versions<readonly Value[]>): boolean {
  const lists = allOf(versions).map((list) => list.map((item) => scalarText(item) ?? ""));
  const areNames = lists.every((list) => list.every((word) => /^[^-]/.test(word) && !/^\d|\d$|\d\d/.test(word)));
  return (versions.ancestor?.length ?? 0) >= PLAINLY_SORTED && areNames && isSorted(lists);
}

/** Maps whose readers take the first key that matches. */
export function isOrderedMap({ file, keys = [] }: Place, names: readonly string[]): boolean {
  if (keys.at(-1) === "moduleNameMapper") return true;
  if (/(^|\/)dependabot\.ya?ml$/.test(file)) return keys.at(-1) === "groups";
  if (!/(^|\/)package\.json$/.test(file)) return false;
  const areConditions = (keys[0] === "exports" || keys[0] === "imports") && names.some((name) => !/^[.#]/.test(name));
  return areConditions || keys[0] === "typesVersions";
}
