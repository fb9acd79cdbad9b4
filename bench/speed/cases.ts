import type { Shape } from "./generator.ts";

export interface Case extends Shape {
  /** `runs`: the five runs beside the baseline. */
  measures: "runs" | "api-budget" | "warm-clone" | "local";
  /** How many of the bystanders have an open pull request. */
  otherPulls: number;
  metabranches: number;
  partialClone: boolean;
}

const standard: Case = {
  measures: "runs",
  files: 2000,
  commits: 2000,
  members: 50,
  bystanders: 0,
  contended: false,
  otherPulls: 0,
  metabranches: 1,
  partialClone: true,
};

/** Each differs from `standard` in one respect, so that a difference in the figures has one cause. */
export const SCALE_CASES: Record<string, Case> = {
  "members-50": standard,
  "members-500": { ...standard, members: 500 },
  "files-10000": { ...standard, files: 10_000 },
  "files-100000": { ...standard, files: 100_000 },
  "pulls-3000": { ...standard, bystanders: 2950, otherPulls: 2950 },
  "branches-10000": { ...standard, bystanders: 9950 },
  "metabranches-20": { ...standard, metabranches: 20 },
  "conflicts-50": { ...standard, contended: true },
  "conflicts-200": { ...standard, contended: true, members: 200 },
  "no-partial-clone": { ...standard, partialClone: false },
  "api-budget": { ...standard, measures: "api-budget" },
};

export const CASES: Record<string, Case> = {
  standard,
  tiny: { ...standard, files: 20, commits: 5, members: 6 },
  "warm-clone": { ...standard, measures: "warm-clone" },
  local: { ...standard, measures: "local", members: 5 },
  ...SCALE_CASES,
};
