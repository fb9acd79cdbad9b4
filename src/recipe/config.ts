import type * as z from "zod";
import { isBranchName } from "../model/ids.ts";
import type { RecipeProblem } from "../model/problem.ts";
import { AUTOMATIC_RULES, type BadRecipe, type MemberEntry, type Recipe } from "../model/recipe.ts";
import { REQUIREMENTS } from "../model/requirements.ts";
import { readYaml, type YamlFile } from "./document.ts";
import { labelKey } from "./labels.ts";
import { inBuildOrder } from "./order.ts";
import { branchOrGlob, defaultLabel, LABEL_PREFIX, parseMember, plainRecipe } from "./recipe.ts";
import { entrySchema, fileSchema, LIMITS, type memberSchema } from "./schema.ts";
import { problemsOf } from "./schema-problems.ts";

export const CONFIG_PATHS = [".metabranch.yaml", ".metabranch.yml"] as const;

export interface Config {
  /** Each after those it is built from. */
  recipes: Recipe[];
  bad: BadRecipe[];
  /** Problems of the file as a whole. With any, nothing in it can be relied on and both lists are empty. */
  problems: RecipeProblem[];
  dashboard?: boolean | undefined;
  /** What is valid, and probably not what was meant. */
  warnings?: RecipeProblem[];
}

export function unusable(problems: RecipeProblem[]): Config {
  return { recipes: [], bad: [], problems };
}

export function parseConfig(bytes: Uint8Array, path: string): Config {
  const file = readYaml(bytes, path);
  if (Array.isArray(file)) return unusable(file);
  const data = file.data ?? {};
  const early = wrongKindOfFile(data, file);
  if (early) return unusable([early]);
  const top = fileSchema.safeParse(data, { reportInput: true });
  if (!top.success) return unusable(problemsOf(top.error.issues, file, []));

  const { metabranches = {} } = top.data;
  const where = file.where(["metabranches"]);
  if (!isKeyed(metabranches)) {
    const fix = "Write each name as a key with its settings indented below it, such as `staging:`.";
    return unusable([{ where, problem: "`metabranches` is not a map of names.", fix }]);
  }
  const entries = Object.entries(metabranches);
  if (entries.length > LIMITS.metabranches) {
    const problem = `There are more than ${LIMITS.metabranches} metabranches.`;
    return unusable([{ where, problem, fix: "Split them over several files and workflows." }]);
  }
  const calling = new Set(entries.flatMap(([, entry]) => labelsWritten(entry)).map(labelKey));
  const read = entries.map(([name, entry]) => readEntry(name, entry ?? {}, { file, path, calling }));
  const ordered = inBuildOrder(read.filter((entry) => "source" in entry));
  return {
    ...ordered,
    bad: [...read.filter((entry) => "problems" in entry), ...ordered.bad],
    problems: [],
    dashboard: top.data.dashboard,
    warnings: [
      ...entries.flatMap(([name]) => emptyLabel(name, file)),
      ...ordered.recipes.flatMap((recipe) => idleExceptions(recipe, file)),
    ],
  };
}

function isKeyed(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function wrongKindOfFile(data: unknown, file: YamlFile): RecipeProblem | undefined {
  if (!isKeyed(data)) return undefined;
  if (typeof data.version === "string" && Number(data.version) > 1) {
    const problem = `The file is in version ${data.version} of the format, and this release reads version 1.`;
    return { where: file.where(["version"]), problem, fix: "Upgrade metabranch." };
  }
  if (!("name" in data && ("base" in data || "branches" in data))) return undefined;
  return {
    where: file.where(["name"]),
    problem:
      "This file describes a single metabranch, and belongs on that branch alone. " +
      "It most likely got here when that metabranch was merged instead of its members.",
    fix: "Delete the file or restore its earlier version. To define metabranches here, put them under `metabranches:`.",
  };
}

/** What an entry is read against. */
interface Surroundings {
  file: YamlFile;
  path: string;
  /** The keys of the labels that call a pull request into any of the file's metabranches. */
  calling: ReadonlySet<string>;
}

function labelsWritten(data: unknown): string[] {
  return isKeyed(data) ? [data.label].flat().filter((label) => typeof label === "string") : [];
}

function readEntry(name: string, data: unknown, around: Surroundings): Recipe | BadRecipe {
  const { file, path } = around;
  const at = ["metabranches", name];
  const entry = entrySchema.safeParse(data, { reportInput: true });
  const problems = entry.success ? contradictions(name, entry.data, around) : problemsOf(entry.error.issues, file, at);
  if (!isBranchName(name) || name.startsWith("refs/")) {
    const problem = `"${name.slice(0, 100)}" cannot be a branch's name.`;
    problems.unshift({ where: file.where(at), problem, fix: "Rename it." });
  }
  if (!entry.success || problems.length > 0) {
    // Its labels stay claimed, or a typo would turn them into bare labels and build other branches.
    return { name, labels: [defaultLabel(name), ...labelsWritten(data)], problems };
  }
  const settings = entry.data;
  const defaults = plainRecipe(name, { kind: "file", path });
  return {
    ...defaults,
    base: settings.base,
    ...membersIn(settings.branches ?? []),
    require: settings.require && REQUIREMENTS.filter((requirement) => settings.require?.includes(requirement)),
    checks: settings.checks,
    conflictLabel: settings["conflict-label"],
    labels: settings.label ?? defaults.labels,
    onConflict: settings["on-conflict"] ?? defaults.onConflict,
    paths: Object.entries(settings.paths ?? {}),
    autoResolve: settings["auto-resolve"] && AUTOMATIC_RULES.filter((rule) => settings["auto-resolve"]?.includes(rule)),
    history: settings.history ?? defaults.history,
    strays: settings.strays ?? defaults.strays,
    adopt: settings.adopt ?? defaults.adopt,
    forks: settings.forks ?? defaults.forks,
    preview: settings.preview,
    dispatch: settings.dispatch,
    status: settings.status ?? defaults.status,
    where: { entry: file.where(at), base: file.where([...at, "base"]) },
  };
}

/** A name that starts with `!` is a pattern to leave out. A branch of such a name is listed as `branch: "!name"`. */
export function membersIn(written: readonly Parameters<typeof toEntry>[0][]): Pick<Recipe, "listed" | "except"> {
  const isExcept = (member: unknown): member is string => typeof member === "string" && /^!./.test(member);
  const except = written.filter(isExcept).map((pattern) => pattern.replace(/^!(refs\/heads\/)?/, ""));
  return {
    listed: written.filter((member) => !isExcept(member)).map(toEntry),
    except: except.length > 0 ? except : undefined,
  };
}

function contradictions(
  name: string,
  settings: z.infer<typeof entrySchema>,
  { file, calling }: Surroundings,
): RecipeProblem[] {
  const { require, checks, "conflict-label": mark } = settings;
  const at = (key: string): string => file.where(["metabranches", name, key]);
  const problems: RecipeProblem[] = [];
  if (checks && !require?.includes("green"))
    problems.push({
      where: at("checks"),
      problem: "`checks` has no effect without `green`.",
      fix: "Add `require: green`.",
    });
  if (checks?.length === 0)
    problems.push({
      where: at("checks"),
      problem: "`checks` names none.",
      fix: "Name some, or remove it to have all count.",
    });
  if (mark !== undefined && (labelKey(mark).startsWith(LABEL_PREFIX) || calling.has(labelKey(mark)))) {
    const problem = `"${mark}" makes a pull request a member, and so cannot mark a conflict.`;
    problems.push({ where: at("conflict-label"), problem, fix: "Choose another label, such as `needs-resolution`." });
  }
  return problems;
}

function emptyLabel(name: string, file: YamlFile): RecipeProblem[] {
  const path = ["metabranches", name, "label"];
  const problem = `\`label\` is empty, so it is "${defaultLabel(name)}".`;
  const fix = "Name a label, in quotes if it starts with #. For none, write `label: []`.";
  return file.isEmpty(path) ? [{ where: file.where(path), problem, fix }] : [];
}

/** An exception only narrows patterns, and its author may believe that it keeps a labelled or named member out. */
function idleExceptions({ name, listed, except = [] }: Recipe, file: YamlFile): RecipeProblem[] {
  const hasPattern = listed.some(({ kind }) => kind === "glob");
  return except
    .filter((pattern) => !hasPattern || /^#\d+$/.test(pattern))
    .slice(0, 1)
    .map((pattern) => ({
      where: file.where(["metabranches", name, "branches"]),
      problem: `"!${pattern}" leaves nothing out, since \`!\` only narrows a pattern of branches, such as \`bump/*\`.`,
      fix: "Name a branch that such a pattern matches. To take out any other member, remove its label or its line.",
    }));
}

export function toEntry(member: string | z.infer<typeof memberSchema>): MemberEntry {
  if (typeof member === "string") return parseMember(member);
  const { branch = "", pr, at, ...settings } = member;
  const target: MemberEntry = pr === undefined ? branchOrGlob(branch) : { kind: "pull", number: pr };
  return { ...target, ...settings, at: at?.toLowerCase() };
}
