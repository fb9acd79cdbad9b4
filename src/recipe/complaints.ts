import type * as z from "zod";
import type { Fault } from "../model/problem.ts";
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

/** Turns the schema's issues into faults with a line and a fix. `at` is where the checked value is in the file. */
export function faultsOf(
  issues: readonly Issue[],
  file: YamlFile,
  at: KeyPath,
  topKeys = Object.keys(fileSchema.shape),
): Fault[] {
  const faults = issues.slice(0, LIMITS.faults).flatMap((issue): Fault[] => {
    const path = [...at, ...issue.path];
    const name = path.findLast((part) => typeof part === "string");
    const key = name === undefined ? "The file" : `\`${name.slice(0, 100)}\``;
    const value = typeof issue.input === "string" ? `"${issue.input.slice(0, 100)}"` : "This entry";
    const fault = (problem: string, fix: string): Fault[] => [{ where: file.where(path), problem, fix }];
    switch (issue.code) {
      case "invalid_union":
        return faultsOf(closestForm(issue.errors), file, path, topKeys);
      case "invalid_key":
        return faultsOf(issue.issues, file, path.slice(0, -1), topKeys).map((found) => ({
          ...found,
          where: file.where(path),
        }));
      case "unrecognized_keys":
        return issue.keys.slice(0, LIMITS.faults).map((unknown) => unknownKey(unknown, file, path, topKeys));
      case "invalid_value": {
        const allowed = issue.values.map(String);
        const typed = typeof issue.input === "object" ? "" : String(issue.input).slice(0, 100);
        const fix = `${typeof issue.input === "string" ? didYouMean(typed, allowed) : ""}Use ${allowed.join(", ")}.`;
        return fault(`${key} cannot be ${typeof issue.input === "object" ? "a list or map" : `"${typed}"`}.`, fix);
      }
      case "invalid_type":
        if (issue.input === null) return fault(`${key} has an empty entry.`, "Fill it in or remove it.");
        return fault(`${key} has the wrong kind of value.`, `Give it ${KINDS[issue.expected] ?? issue.expected}.`);
      default:
        return fault(
          `${value} in ${key} ${/^[A-Z]/.test(issue.message) ? "is out of range" : issue.message}.`,
          "Correct it.",
        );
    }
  });
  return faults.slice(0, LIMITS.faults);
}

/** Of the forms that a value may take, the one it was evidently meant to have. */
function closestForm(forms: readonly (readonly Issue[])[]): readonly Issue[] {
  const isOtherForm = (issue: Issue): boolean =>
    issue.path.length === 0 &&
    (issue.code === "invalid_type" ||
      (issue.code === "invalid_union" && issue.errors.every((form) => form.some(isOtherForm))));
  return forms.find((form) => !form.some(isOtherForm)) ?? forms.at(-1) ?? [];
}

function unknownKey(key: string, file: YamlFile, path: KeyPath, top: string[]): Fault {
  const [entry, member] = [entrySchema, memberSchema].map((schema) => Object.keys(schema.shape));
  const known =
    (path.length === 0 ? top : path.includes("branches", 2) || path[0] === "branches" ? member : entry) ?? [];
  const misplaced = known !== entry && entry?.includes(key) ? "It belongs under a metabranch's name. " : "";
  return {
    where: file.where([...path, key]),
    problem: `"${key.slice(0, 100)}" is not a known key.`,
    fix: `${misplaced || didYouMean(key, known)}The keys here are ${known.join(", ")}.`,
  };
}
