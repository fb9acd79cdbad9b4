import type { BadRecipe, Recipe } from "../model/recipe.ts";

/** The branch that a base names, if it does not insist on a tag. */
export function baseBranch(recipe: Pick<Recipe, "base">): string | undefined {
  return recipe.base?.replace(/^refs\/heads\//, "");
}

/** Puts each recipe after the metabranches that it is built on or lists, and sets aside those in a cycle. */
export function inBuildOrder(all: readonly Recipe[]): { recipes: Recipe[]; bad: BadRecipe[] } {
  const byName = new Map(all.map((recipe) => [recipe.name, recipe]));
  const done = new Set<Recipe>();
  const cycles = new Map<Recipe, Recipe[]>();

  const visit = (recipe: Recipe, trail: Recipe[]): void => {
    if (done.has(recipe)) return;
    if (trail.includes(recipe)) {
      const cycle = trail.slice(trail.indexOf(recipe));
      for (const [index, link] of cycle.entries())
        cycles.set(link, [...cycle.slice(index), ...cycle.slice(0, index + 1)]);
      return;
    }
    const listed = recipe.listed.flatMap((entry) =>
      entry.kind === "branch" && entry.name !== recipe.name ? [entry.name] : [],
    );
    for (const name of [baseBranch(recipe), ...listed]) {
      const needed = name === undefined ? undefined : byName.get(name);
      if (needed) visit(needed, [...trail, recipe]);
    }
    done.add(recipe);
  };
  for (const recipe of all) visit(recipe, []);

  const bad = [...cycles].map(([{ name, labels, where }, cycle]): BadRecipe => {
    const problem = `"${name}" is built from itself, in the cycle ${cycle.map((link) => link.name).join(" → ")}.`;
    const fix = "Give one of them a base that is not in the cycle.";
    return { name, labels, problems: [{ where: where?.base, problem, fix }] };
  });
  return { recipes: [...done].filter((recipe) => !cycles.has(recipe)), bad };
}
