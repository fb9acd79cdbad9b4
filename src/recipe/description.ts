import { stringify } from "yaml";
import * as z from "zod";
import type { RecipeProblem } from "../model/problem.ts";
import type { MemberEntry, Recipe } from "../model/recipe.ts";
import { toEntry } from "./config.ts";
import { readYaml, type YamlFile } from "./document.ts";
import { plainRecipe } from "./recipe.ts";
import { descriptionSchema } from "./schema.ts";
import { problemsOf } from "./schema-problems.ts";

export const DESCRIPTION_PATH = ".metabranch.yaml";

/** What a self-described metabranch says of itself, in its own `.metabranch.yaml`. */
export interface Description {
  name: string;
  base: string;
  listed: readonly MemberEntry[];
}

export function describedName(file: YamlFile): string | undefined {
  return z.object({ name: z.string() }).safeParse(file.data).data?.name;
}

/** `undefined` when the file is not a description of this branch: a branch made from a metabranch has its file too. */
export function parseDescription(bytes: Uint8Array, branch: string): Description | RecipeProblem[] | undefined {
  const file = readYaml(bytes, `${branch}:${DESCRIPTION_PATH}`);
  if (Array.isArray(file)) return file;
  if (describedName(file) !== branch) return undefined;
  const parsed = descriptionSchema.safeParse(file.data, { reportInput: true });
  if (!parsed.success) return problemsOf(parsed.error.issues, file, [], Object.keys(descriptionSchema.shape));
  const { name, base, branches = [] } = parsed.data;
  return { name, base, listed: branches.map(toEntry) };
}

export function formatDescription({ name, base, listed }: Description): string {
  const heading =
    "# Written by metabranch, for this branch alone. Change it with `metabranch add` and `metabranch remove`.\n";
  return heading + stringify({ version: 1, name, base, branches: listed.map(entryOf) });
}

/** A member as a file lists it, in the shortest form that says it all. */
export function entryOf(member: MemberEntry): string | Record<string, unknown> {
  const { remote, at, note, options, fixup } = member;
  const settings = Object.entries({ remote, at, note, options, fixup }).filter(([, value]) => value !== undefined);
  if (member.kind === "pull") return { pr: member.number, ...Object.fromEntries(settings) };
  const branch = nameOfEntry(member);
  return settings.length === 0 && !/^[#!]/.test(branch) ? branch : { branch, ...Object.fromEntries(settings) };
}

export function nameOfEntry(member: MemberEntry): string {
  return member.kind === "pull" ? `#${member.number}` : member.kind === "glob" ? member.pattern : member.name;
}

/** It takes no labels: only the default branch's file may give a label a meaning. */
export function recipeOfDescription({ name, base, listed }: Description, blob: Recipe["description"]): Recipe {
  return { ...plainRecipe(name, { kind: "self" }), base, listed, labels: [], description: blob };
}
