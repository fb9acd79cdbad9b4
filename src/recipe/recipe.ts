import type { Favour } from "../git/merge.ts";
import type { ObjectId } from "../model/ids.ts";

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

export type Listed = MergeSettings &
  ({ kind: "branch"; name: string } | { kind: "glob"; pattern: string } | { kind: "pull"; number: number });

export type StandingAnswers = readonly (readonly [pattern: string, answer: Favour])[];

/** Where a recipe comes from: a file, a bare label, inputs or arguments, or the branch's own file. */
export type Source = { kind: "file"; path: string } | { kind: "label" } | { kind: "given" } | { kind: "self" };

export interface Recipe {
  name: string;
  source: Source;
  /** The default branch when left out. */
  base: string | undefined;
  listed: readonly Listed[];
  labels: readonly string[];
  onConflict: "skip" | "previous" | "fail";
  paths: StandingAnswers;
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

/** Something wrong with a definition, in words for the person who wrote it. */
export interface Fault {
  /** `file:line`, when it comes from a file. */
  where: string | undefined;
  problem: string;
  fix: string;
}

/** A metabranch that is defined, but cannot be built as it stands. */
export interface FaultyRecipe {
  name: string;
  labels: readonly string[];
  faults: Fault[];
}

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
export function parseMember(text: string): Listed {
  const number = /^#([1-9]\d{0,8})$/.exec(text)?.[1];
  return number === undefined ? branchOrGlob(text) : { kind: "pull", number: Number(number) };
}

export function branchOrGlob(text: string): Listed {
  const name = text.replace(/^refs\/heads\//, "");
  return /[*?[]/.test(name) ? { kind: "glob", pattern: name } : { kind: "branch", name };
}

export function describeFault({ where, problem }: Fault): string {
  return where === undefined ? problem : `${where}: ${problem}`;
}
