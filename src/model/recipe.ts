import type { ObjectId } from "./ids.ts";
import type { RecipeProblem } from "./problem.ts";
import type { Requirement } from "./requirements.ts";

/** How one member is to be merged. */
export interface MergeSettings {
  /** A commit id, perhaps abbreviated, to merge instead of the head. */
  at?: string | undefined;
  note?: string | undefined;
  options?: readonly string[] | undefined;
  /** A ref or a commit whose change goes in with the member. */
  fixup?: string | undefined;
  /** In a clone, take the branch from this remote although there is a local one. */
  remote?: string | undefined;
}

export type MemberEntry = MergeSettings &
  ({ kind: "branch"; name: string } | { kind: "glob"; pattern: string } | { kind: "pull"; number: number });

export type PathRules = readonly (readonly [pattern: string, side: Favour])[];

/** Where a recipe comes from: a file, a bare label, inputs or arguments, or the branch's own file. */
export type Source = { kind: "file"; path: string } | { kind: "label" } | { kind: "given" } | { kind: "self" };

export interface Recipe {
  name: string;
  source: Source;
  /** The default branch when left out. */
  base: string | undefined;
  listed: readonly MemberEntry[];
  /** Patterns for branches that no glob under `listed` is to match. */
  except?: readonly string[] | undefined;
  labels: readonly string[];
  require?: readonly Requirement[] | undefined;
  /** The checks that `green` is about. All, when left out. */
  checks?: readonly string[] | undefined;
  conflictLabel?: string | undefined;
  onConflict: "skip" | "previous" | "fail";
  paths: PathRules;
  /** `DEFAULT_RULES` when left out. */
  autoResolve?: readonly AutomaticRule[] | undefined;
  history: "rebuild" | "append";
  strays: "carry" | "hold";
  adopt: boolean;
  forks: "deny" | "approved";
  /** A link template, or `deployment`. */
  preview?: string | undefined;
  /** A workflow's file name. */
  dispatch?: string | undefined;
  status: boolean;
  /** The blob of a self-described metabranch's own file. */
  description?: ObjectId | undefined;
  /** `file:line` of the entry and of its base, for errors that show only against the repository. */
  where?: { entry: string; base: string };
}

/** A metabranch that is defined, but cannot be built as it stands. */
export interface BadRecipe {
  name: string;
  labels: readonly string[];
  problems: RecipeProblem[];
}

export type Favour = "ours" | "theirs" | "union";

/** One metabranch, defined by the caller. What is left out comes from the file's entry of that name, if any. */
export interface Given {
  name: string;
  base?: string | undefined;
  labels?: readonly string[] | undefined;
  listed?: readonly MemberEntry[] | undefined;
  except?: readonly string[] | undefined;
}

export const AUTOMATIC_RULES = ["data", "lockfiles", "folders", "additions", "adjacent"] as const;
export type AutomaticRule = (typeof AUTOMATIC_RULES)[number];

/** The others are right less often, and are only suggested unless a recipe lists them. */
export const DEFAULT_RULES: readonly AutomaticRule[] = ["data", "lockfiles", "folders"];
