import type * as z from "zod";
import type { RecipeProblem } from "../model/problem.ts";
import type { KeyPath, YamlFile } from "./document.ts";
import { didYouMean } from "./patterns.ts";
import { entrySchema, fileSchema, LIMITS, memberSchema } from "./schema.ts";

type Issue = z.core.$ZodIssue;

const KINDS: Partial<Record<string, string>> = {
  string: "text",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
  array: "a list",
  object: "keys with values",
  record: "keys with values",
};

/** They sound like settings of a metabranch, but which job may run the members' code is the workflow's to say. */
const VERIFY_INPUTS = ["verify", "verify-timeout"];

/** Turns the schema's issues into problems with a line and a fix. `at` is where the checked value is in the file. */
export function problemsOf(
  issues: readonly Issue[],
  file: YamlFile,
  at: KeyPath,
  topKeys = Object.keys(fileSchema.shape),
): RecipeProblem[] {
  const problems = issues.slice(0, LIMITS.problems).flatMap((issue): RecipeProblem[] => {
    const path = [...at, ...issue.path];
    const name = path.findLast((part) => typeof part === "string");
    const key = name === undefined ? "The file" : `\`${name.slice(0, 100)}\``;
    const value = typeof issue.input === "string" ? `"${issue.input.slice(0, 100)}"` : "This entry";
    const found = (problem: string, fix: string): RecipeProblem[] => [{ where: file.where(path), problem, fix }];
    switch (issue.code) {
      case "invalid_union":
        return problemsOf(closestForm(issue.errors), file, path, topKeys);
      case "invalid_key":
        return problemsOf(issue.issues, file, path.slice(0, -1), topKeys).map((found) => ({
          ...found,
          where: file.where(path),
        }));
      case "unrecognized_keys":
        return issue.keys.slice(0, LIMITS.problems).map((unknown) => unknownKey(unknown, file, path, topKeys));
      case "invalid_value": {
        const allowed = issue.values.map(String);
        const typed = typeof issue.input === "object" ? "" : String(issue.input).slice(0, 100);
        const fix = `${typeof issue.input === "string" ? didYouMean(typed, allowed) : ""}Use ${allowed.join(", ")}.`;
        return found(`${key} cannot be ${typeof issue.input === "object" ? "a list or map" : `"${typed}"`}.`, fix);
      }
      case "invalid_type":
        if (issue.input === null) return found(`${key} has an empty entry.`, "Fill it in or remove it.");
        return found(`${key} has the wrong kind of value.`, `Give it ${KINDS[issue.expected] ?? issue.expected}.`);
      default:
        return found(
          `${value} in ${key} ${/^[A-Z]/.test(issue.message) ? "is out of range" : issue.message}.`,
          "Correct it.",
        );
    }
  });
  return problems.slice(0, LIMITS.problems);
}

/** Of the forms that a value may take, the one it was evidently meant to have. */
function closestForm(forms: readonly (readonly Issue[])[]): readonly Issue[] {
  const isOtherForm = (issue: Issue): boolean =>
    issue.path.length === 0 &&
    (issue.code === "invalid_type" ||
      (issue.code === "invalid_union" && issue.errors.every((form) => form.some(isOtherForm))));
  return forms.find((form) => !form.some(isOtherForm)) ?? forms.at(-1) ?? [];
}

function unknownKey(key: string, file: YamlFile, path: KeyPath, top: string[]): RecipeProblem {
  const [entry, member] = [entrySchema, memberSchema].map((schema) => Object.keys(schema.shape));
  const known =
    (path.length === 0 ? top : path.includes("branches", 2) || path[0] === "branches" ? member : entry) ?? [];
  const misplaced = known !== entry && entry?.includes(key) ? "It belongs under a metabranch's name. " : "";
  const input = VERIFY_INPUTS.includes(key)
    ? "It is an input of the Action, and goes under `with` in the workflow. "
    : "";
  return {
    where: file.where([...path, key]),
    problem: `"${key.slice(0, 100)}" is not a known key.`,
    fix: `${misplaced || input || didYouMean(key, known)}The keys here are ${known.join(", ")}.`,
  };
}
