import { isPull } from "../../model/member.ts";
import type { Problem } from "../../model/problem.ts";
import type { MetabranchReport } from "../../model/report.ts";
import { defaultLabel } from "../../recipe/recipe.ts";
import { badRecipeProblem, NO_SIGNING_KEY } from "../../report/problems.ts";
import { type MetabranchRecord, RECORD_VERSION } from "../../state/record.ts";
import type { Snapshot } from "../../state/snapshot/snapshot.ts";
import { UPGRADE } from "../../state/versioned.ts";
import type { RunOptions } from "../options.ts";
import { reportAsItIs, reportOf } from "../reports.ts";
import { isIdle } from "./inputs.ts";
import { type PinnedRecipe, pinNamed } from "./pinning.ts";

export type NextStep =
  /** Nothing is written. There is no `report` of a metabranch that has ceased to exist. */
  | { kind: "report"; report: MetabranchReport | undefined }
  /** Its entry was removed. */
  | { kind: "release"; record: MetabranchRecord }
  | { kind: "rebuild"; pinned: PinnedRecipe };

/** What a snapshot calls for, for one metabranch. */
export function nextStep(snapshot: Snapshot, name: string, options: RunOptions): NextStep {
  const failed = (problem: Problem): NextStep => ({
    kind: "report",
    report: reportAsItIs(snapshot, name, "failed", problem),
  });
  const definition = snapshot.definitions.get(name);
  if (definition?.kind === "removed") return { kind: "release", record: definition.record };
  const pinned = pinNamed(snapshot, name, options);
  if (!pinned) return { kind: "report", report: undefined };
  if (Array.isArray(pinned)) return failed(badRecipeProblem(pinned));
  const problem = problemWith(pinned, options);
  if (problem) return failed(problem);
  const { record, tip } = pinned;
  if (record?.signed && !options.signer && options.whenReadOnly === "carry-on" && !options.dryRun)
    return { kind: "report", report: reportAsItIs(snapshot, name, "unchanged", NO_SIGNING_KEY) };
  return record && isIdle(pinned)
    ? { kind: "report", report: reportOf(record, tip, tip) }
    : { kind: "rebuild", pinned };
}

/** Why this run must not touch a metabranch at all, if it must not. */
function problemWith(pinned: PinnedRecipe, options: RunOptions): Problem | undefined {
  const { name } = pinned.recipe;
  const newer = (message: string): Problem => ({ reason: "newer-record", message, advice: UPGRADE });
  if (pinned.stored?.state === "newer") {
    const versions = `it is in version ${pinned.stored.version}, and this one reads version ${RECORD_VERSION}`;
    return newer(`The record of "${name}" comes from a newer release: ${versions}.`);
  }
  if (pinned.snapshot.storedOrders?.state === "newer")
    return newer("The approvals and freezes come from a newer release.");
  if (options.keepsVerified && !options.dryRun && !options.verify && pinned.record?.verification) {
    return {
      reason: "unverified",
      message: `Builds of "${name}" are verified before they are published.`,
      advice: "Add --verify <command>, or --no-verify to publish without.",
    };
  }
  if (options.dryRun || !needsGitHub(pinned, options)) return undefined;
  return {
    reason: "needs-github",
    message: `"${name}" takes members from pull requests, which cannot be read here, so a push could drop some.`,
    advice:
      "Use a remote on GitHub, and set GITHUB_TOKEN or run `gh auth login`. For listed branches only, set `label: []`.",
  };
}

/** Whether a build without the API could drop members that only the API knows of. */
function needsGitHub({ recipe, record, snapshot }: PinnedRecipe, options: RunOptions): boolean {
  if (snapshot.pulls) return false;
  const hasOwnLabel = recipe.labels.some((label) => label !== defaultLabel(recipe.name));
  const hadPulls = recipe.labels.length > 0 && record?.members.some(isPull) === true;
  const mayBeLabelled = recipe.labels.length > 0 && options.github === "no-token";
  return (
    Boolean(recipe.require?.length) ||
    hasOwnLabel ||
    hadPulls ||
    mayBeLabelled ||
    recipe.listed.some(({ kind }) => kind === "pull")
  );
}
