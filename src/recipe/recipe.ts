import type { RecipeProblem } from "../model/problem.ts";
import type { MemberEntry, Recipe, Source } from "../model/recipe.ts";

export const LABEL_PREFIX = "metabranch:";

export function defaultLabel(name: string): string {
  return `${LABEL_PREFIX}${name}`;
}

export function plainRecipe(name: string, source: Source): Recipe {
  return {
    name,
    source,
    base: undefined,
    listed: [],
    labels: [defaultLabel(name)],
    onConflict: "skip",
    paths: [],
    history: "rebuild",
    strays: "carry",
    adopt: false,
    forks: "deny",
    status: false,
  };
}

/** Reads a member as people write it: `#12`, a glob (git allows none of `*?[` in a name), or a branch. */
export function parseMember(text: string): MemberEntry {
  const number = /^#([1-9]\d{0,8})$/.exec(text)?.[1];
  return number === undefined ? branchOrGlob(text) : { kind: "pull", number: Number(number) };
}

export function branchOrGlob(text: string): MemberEntry {
  const name = text.replace(/^refs\/heads\//, "");
  return /[*?[]/.test(name) ? { kind: "glob", pattern: name } : { kind: "branch", name };
}

export function describeProblem({ where, problem }: RecipeProblem): string {
  return where === undefined ? problem : `${where}: ${problem}`;
}
