import { isBranchName } from "../model/ids.ts";
import type { Recipe } from "../model/recipe.ts";
import { LABEL_PREFIX, plainRecipe } from "./recipe.ts";

/** Every branch that a bare label makes is under this prefix, so a label can never aim a push at a real branch. */
export const LABEL_BRANCH_PREFIX = "metabranch/";

/** Labels match whatever their case and their kind of space, and with or without one after our prefix. */
export function labelKey(label: string): string {
  return asItLooks(label)
    .toLowerCase()
    .replace(/^metabranch:\s+/, LABEL_PREFIX);
}

/** Without what a copy from a web page brings along: no-break spaces, and characters of no width. */
export function asItLooks(label: string): string {
  return label
    .normalize()
    .replace(/[\u200b\u2060\ufeff]/g, "")
    .replace(/\p{Zs}/gu, " ")
    .trim();
}

/** The branch that a bare label makes. What git does not allow in a name becomes a dash. */
export function branchOfLabel(label: string): string | undefined {
  const key = labelKey(label);
  if (!key.startsWith(LABEL_PREFIX) || key === LABEL_PREFIX) return undefined;
  const typed = key.slice(LABEL_PREFIX.length);
  const name = isBranchName(LABEL_BRANCH_PREFIX + typed) ? typed : typed.replace(/[^\p{L}\p{N}\p{So}_]+/gu, "-");
  return LABEL_BRANCH_PREFIX + name;
}

/** The recipes that labels in use call for, beyond the metabranches that are defined otherwise. */
export function bareLabelRecipes(
  labelsInUse: Iterable<string>,
  defined: readonly Pick<Recipe, "name" | "labels">[],
): Recipe[] {
  const claimed = new Set(defined.flatMap((recipe) => recipe.labels.map(labelKey)));
  const labelsByBranch = new Map<string, string[]>();
  for (const label of [...new Set([...labelsInUse].map(labelKey))].sort()) {
    const name = claimed.has(label) ? undefined : branchOfLabel(label);
    if (name === undefined || defined.some((recipe) => recipe.name === name)) continue;
    labelsByBranch.set(name, [...(labelsByBranch.get(name) ?? []), label]);
  }
  return [...labelsByBranch].map(([name, labels]) => ({ ...plainRecipe(name, { kind: "label" }), labels }));
}
