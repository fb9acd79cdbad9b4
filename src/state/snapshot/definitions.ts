import type { RecipeProblem } from "../../model/problem.ts";
import type { BadRecipe, Given, Recipe } from "../../model/recipe.ts";
import { CONFIG_PATHS } from "../../recipe/config.ts";
import { bareLabelRecipes } from "../../recipe/labels.ts";
import { baseBranch } from "../../recipe/order.ts";
import { plainRecipe } from "../../recipe/recipe.ts";
import type { MetabranchRecord } from "../record.ts";
import { type Contents, recordsIn, type Selection } from "./contents.ts";
import type { Pulls } from "./pulls.ts";

export type Definition =
  | { kind: "recipe"; name: string; recipe: Recipe }
  | { kind: "bad"; name: string; problems: RecipeProblem[] }
  /** It has a record, but the file no longer has it. */
  | { kind: "removed"; name: string; record: MetabranchRecord };

/** From the file, from branches that describe themselves, from bare labels and from the caller. */
export function definitionsIn(contents: Contents): Map<string, Definition> {
  const { config, pulls, selection } = contents;
  // While the file cannot be read, nobody knows which of the others it overrules.
  const isUsable = config.problems.length === 0;
  const inFile = [...config.recipes, ...config.bad];
  const described = [...contents.described.values()]
    .filter((recipe) => recipe !== undefined)
    .filter(({ name }) => !inFile.some((entry) => entry.name === name));
  const defined = [...inFile, ...(isUsable ? described : [])];
  const recipes = [
    ...(isUsable && pulls ? labelRecipes(contents, pulls, defined) : []),
    ...defined,
    ...(selection.given ? [givenRecipe(selection.given, defined)] : []),
  ];
  const definitions = new Map(recipes.map((recipe) => [recipe.name, definitionOf(recipe, contents)]));
  for (const record of isUsable ? recordsIn(contents) : []) {
    if (!definitions.has(record.name) && record.status === "active" && isFromThisFile(record, selection))
      definitions.set(record.name, { kind: "removed", name: record.name, record });
  }
  return definitions;
}

function definitionOf(recipe: Recipe | BadRecipe, contents: Contents): Definition {
  const { name } = recipe;
  const problems = "problems" in recipe ? recipe.problems : unfitTarget(recipe, contents);
  return "problems" in recipe || problems.length > 0
    ? { kind: "bad", name, problems }
    : { kind: "recipe", name, recipe };
}

function unfitTarget(recipe: Recipe, { config: { recipes }, refs }: Contents): RecipeProblem[] {
  const { name, source, where } = recipe;
  const isBase =
    name === baseBranch(recipe) ||
    (source.kind !== "file" &&
      recipes.some((other) => baseBranch(other) === name) &&
      !recipes.some((other) => other.name === name));
  const what = name === refs.defaultBranch ? "the default branch" : isBase ? "a base" : undefined;
  const fix = "Give the metabranch a name of its own, such as `staging`.";
  return what ? [{ where: where?.entry, problem: `"${name}" is ${what}, which is never overwritten.`, fix }] : [];
}

/** Another workflow may keep other metabranches, from another file or from inputs. */
function isFromThisFile({ source }: MetabranchRecord, { configPath }: Selection): boolean {
  const paths: readonly string[] = configPath === undefined ? CONFIG_PATHS : [configPath];
  return source.kind === "self" || (source.kind === "file" && paths.includes(source.path));
}

function givenRecipe(given: Given, defined: readonly (Recipe | BadRecipe)[]): Recipe | BadRecipe {
  const entry = defined.find(({ name }) => name === given.name) ?? plainRecipe(given.name, { kind: "given" });
  if ("problems" in entry) return entry;
  const { base = entry.base, labels = entry.labels, listed = entry.listed } = given;
  return {
    ...entry,
    source: { kind: "given" },
    where: undefined,
    base,
    labels,
    listed,
    except: given.listed ? given.except : entry.except,
  };
}

/** Those that labels call for, and those that labels once made, which have no members now. */
function labelRecipes(contents: Contents, pulls: Pulls, defined: readonly (Recipe | BadRecipe)[]): Recipe[] {
  const records = recordsIn(contents).filter(({ status }) => status === "active");
  // A workflow that defines `qa` through inputs has claimed `metabranch:qa`, as an entry of the file would.
  const elsewhere = records.flatMap(({ name, source, label }) =>
    source.kind === "given" && label ? [{ name, labels: [label] }] : [],
  );
  const called = bareLabelRecipes(
    pulls.open.flatMap((pull) => pull.labels),
    [...defined, ...elsewhere],
  );
  const past = [...records.flatMap(({ name, source }) => (source.kind === "label" ? [name] : [])), ...contents.orphans];
  const deserted = past.filter((name) => ![...called, ...defined].some((recipe) => recipe.name === name));
  return [...called, ...deserted.map((name): Recipe => ({ ...plainRecipe(name, { kind: "label" }), labels: [] }))];
}
