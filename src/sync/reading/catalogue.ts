import { Failure } from "../../failure.ts";
import type { Fault } from "../../model/problem.ts";
import type { FaultyRecipe, Recipe } from "../../model/recipe.ts";
import { CONFIG_PATHS } from "../../recipe/config.ts";
import { bareLabelRecipes, LABEL_BRANCH_PREFIX } from "../../recipe/labels.ts";
import { baseBranch } from "../../recipe/order.ts";
import { didYouMean } from "../../recipe/patterns.ts";
import { plainRecipe } from "../../recipe/recipe.ts";
import type { Given, SyncOptions } from "../options.ts";
import type { MetabranchRecord } from "../record.ts";
import type { Live } from "./live.ts";
import type { Pulls } from "./pulls.ts";

export type Entry =
  | { kind: "recipe"; name: string; recipe: Recipe }
  | { kind: "faulty"; name: string; faults: Fault[] }
  /** It has a record, but the file no longer has it. */
  | { kind: "removed"; name: string; record: MetabranchRecord };

/** Every metabranch that the repository has, and which of them this run is for. */
export class Catalogue {
  /** In build order. */
  readonly selected: readonly Entry[];
  /** Faults of the file as a whole, if this run depends on it. */
  readonly faults: readonly Fault[];
  private readonly entries: ReadonlyMap<string, Entry>;
  private readonly live: Live;
  private readonly options: SyncOptions;

  constructor(live: Live, pulls: Pulls | undefined, options: SyncOptions) {
    this.live = live;
    this.options = options;
    const { config } = live;
    const inFile = [...config.recipes, ...config.faulty];
    const described = [...live.described.values()]
      .filter((recipe) => recipe !== undefined)
      .filter(({ name }) => !inFile.some((entry) => entry.name === name));
    // While the file cannot be read, nobody knows which of these it overrules.
    const defined = [...inFile, ...(config.faults.length === 0 ? described : [])];
    const given = options.given && givenRecipe(options.given, defined);
    const usable = config.faults.length === 0;
    const recipes = [
      ...(usable && pulls ? labelRecipes(live, pulls, defined) : []),
      ...defined,
      ...(given ? [given] : []),
    ];
    const entries = new Map(recipes.map((recipe) => [recipe.name, this.entryOf(recipe)]));
    for (const record of usable ? live.records() : []) {
      if (!entries.has(record.name) && record.status === "active" && this.isFromThisFile(record)) {
        entries.set(record.name, { kind: "removed", name: record.name, record });
      }
    }
    this.entries = entries;
    this.faults = given ? [] : config.faults;
    this.selected = [...entries.values()].filter(({ name }) => this.covers(name));
  }

  /** Whether this run answers for the metabranch of that name, be it defined still or not. */
  covers(name: string): boolean {
    const { given, only } = this.options;
    return (given === undefined || given.name === name) && (only === undefined || only.includes(name));
  }

  names(): string[] {
    return [...this.entries.keys()];
  }

  entry(name: string | undefined): Entry | undefined {
    return name === undefined ? undefined : this.entries.get(name);
  }

  isMetabranch(name: string): boolean {
    return (this.entry(name)?.kind ?? "removed") !== "removed" || this.live.record(name)?.status === "active";
  }

  /** A name in `only` that was never a metabranch is a typo. One that a label made may simply be gone by now. */
  unknownNames(): Failure[] {
    const known = this.names();
    const isUnknown = (name: string): boolean =>
      !this.entries.has(name) && !this.live.storedFor(name) && !name.startsWith(LABEL_BRANCH_PREFIX);
    return (this.faults.length > 0 ? [] : (this.options.only ?? [])).filter(isUnknown).map((name) => {
      const listing =
        known.length > 0
          ? `The metabranches are: ${known.join(", ")}.`
          : "The file is read from the default branch only.";
      return new Failure("usage", `There is no metabranch called "${name}".`, didYouMean(name, known) + listing);
    });
  }

  private entryOf(recipe: Recipe | FaultyRecipe): Entry {
    const { name } = recipe;
    const faults = "faults" in recipe ? recipe.faults : this.unfitTarget(recipe);
    return "faults" in recipe || faults.length > 0
      ? { kind: "faulty", name, faults }
      : { kind: "recipe", name, recipe };
  }

  private unfitTarget(recipe: Recipe): Fault[] {
    const { name, source, where } = recipe;
    const { recipes } = this.live.config;
    const isBase =
      name === baseBranch(recipe) ||
      (source.kind !== "file" &&
        recipes.some((other) => baseBranch(other) === name) &&
        !recipes.some((other) => other.name === name));
    const what = name === this.live.refs.defaultBranch ? "the default branch" : isBase ? "a base" : undefined;
    const fix = "Give the metabranch a name of its own, such as `staging`.";
    return what ? [{ where: where?.entry, problem: `"${name}" is ${what}, which is never overwritten.`, fix }] : [];
  }

  /** Another workflow may keep other metabranches, from another file or from inputs. */
  private isFromThisFile({ source }: MetabranchRecord): boolean {
    const paths: readonly string[] = this.options.configPath === undefined ? CONFIG_PATHS : [this.options.configPath];
    return source.kind === "self" || (source.kind === "file" && paths.includes(source.path));
  }
}

function givenRecipe(given: Given, defined: readonly (Recipe | FaultyRecipe)[]): Recipe | FaultyRecipe {
  const entry = defined.find(({ name }) => name === given.name) ?? plainRecipe(given.name, { kind: "given" });
  if ("faults" in entry) return entry;
  const { base = entry.base, labels = entry.labels, listed = entry.listed } = given;
  return { ...entry, source: { kind: "given" }, where: undefined, base, labels, listed };
}

/** Those that labels call for, and those that labels once made, which have no members now. */
function labelRecipes(live: Live, pulls: Pulls, defined: readonly (Recipe | FaultyRecipe)[]): Recipe[] {
  const records = live.records().filter(({ status }) => status === "active");
  // A workflow that defines `qa` through inputs has claimed `metabranch:qa`, as an entry of the file would.
  const elsewhere = records.flatMap(({ name, source, label }) =>
    source.kind === "given" && label ? [{ name, labels: [label] }] : [],
  );
  const called = bareLabelRecipes(
    pulls.open.flatMap((pull) => pull.labels),
    [...defined, ...elsewhere],
  );
  const past = [...records.flatMap(({ name, source }) => (source.kind === "label" ? [name] : [])), ...live.orphans];
  const deserted = past.filter((name) => ![...called, ...defined].some((recipe) => recipe.name === name));
  return [...called, ...deserted.map((name): Recipe => ({ ...plainRecipe(name, { kind: "label" }), labels: [] }))];
}
