import type { Plan } from "../model/plan.ts";
import { DEFAULT_RULES } from "../model/recipe.ts";
import { memberForPull } from "../model/status.ts";
import { LABEL_BRANCH_PREFIX } from "../recipe/labels.ts";
import { nearest } from "../recipe/patterns.ts";
import { code, series } from "../report/markdown.ts";
import type { Snapshot } from "../state/snapshot/snapshot.ts";
import type { CommandRequest } from "./command.ts";

/** The metabranches of this workflow's file and labels, and those that other workflows keep. */
export function metabranchNames(snapshot: Snapshot): string[] {
  const names = [...snapshot.definitions.keys(), ...snapshot.records().map(({ name }) => name)];
  return [...new Set(names)].filter((name) => snapshot.isMetabranch(name)).sort();
}

/** The metabranch that a command names, or else the only one of `candidates`. */
export function chooseName(
  { snapshot, argument }: CommandRequest,
  candidates = metabranchNames(snapshot),
): string | { refusal: string } {
  const names = metabranchNames(snapshot);
  const listing = names.length === 0 ? "There is none yet." : thereAre(names.map(code));
  if (argument === undefined)
    return candidates.length === 1 && candidates[0] ? candidates[0] : { refusal: `Name the metabranch. ${listing}` };
  const typed = argument.replace(/^metabranch:/i, "");
  const spellings = [typed, LABEL_BRANCH_PREFIX + typed].map((spelling) => spelling.toLowerCase());
  const name =
    names.find((known) => known === typed) ??
    spellings.flatMap((spelling) => names.filter((known) => known.toLowerCase() === spelling))[0];
  if (name !== undefined) return name;
  const meant = nearest(typed, names);
  const hint = meant ? `Did you mean ${code(meant)}?` : listing;
  return { refusal: `There is no metabranch called ${code(typed)}. ${hint}` };
}

export function thereAre(items: readonly string[]): string {
  return `There ${items.length === 1 ? "is" : "are"} ${series(items, 20)}.`;
}

/** The metabranches that a pull request is a member of. */
export function namesOfPull({ snapshot, pull }: CommandRequest): string[] {
  return snapshot.records().flatMap((record) => (memberForPull(record, pull.number) ? [record.name] : []));
}

export function labelsOf({ snapshot }: CommandRequest, name: string): readonly string[] {
  const entry = snapshot.definitions.get(name);
  const labels = entry?.kind === "recipe" ? entry.recipe.labels : [];
  const recorded = snapshot.record(name)?.label;
  return labels.length > 0 || recorded === undefined ? labels : [recorded];
}

/** How a metabranch resolves conflicts. One that another workflow defines is taken to have the defaults. */
export function mergingOf({ definitions }: Snapshot, name: string | undefined): Pick<Plan, "paths" | "autoResolve"> {
  const entry = name === undefined ? undefined : definitions.get(name);
  const { paths = [], autoResolve = DEFAULT_RULES } = entry?.kind === "recipe" ? entry.recipe : {};
  return { paths, autoResolve };
}
