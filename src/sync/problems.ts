import type { Fault, Problem } from "../model/problem.ts";
import { describeFault } from "../recipe/recipe.ts";
import type { SyncOptions } from "./options.ts";
import { RECORD_VERSION } from "./record.ts";
import { needsGitHub, type Task } from "./task.ts";

export const READ_ONLY: Problem = {
  reason: "read-only",
  message: "This run's token is read-only, so nothing was pushed or posted.",
  advice:
    "That is normal for a pull request from a fork, and the next run that can write catches up. Otherwise, give the workflow `contents: write`.",
};

export const UNJUDGED: Problem = {
  reason: "unjudged",
  message: "The verdict is for other commits than those that would be published, so the branch was left as it is.",
  advice: "The next run verifies them.",
};

export function outrunProblem(name: string): Problem {
  return { reason: "outrun", message: `Others kept pushing to "${name}".`, advice: "The next run catches up." };
}

export function releasedProblem(name: string): Problem {
  const message = `"${name}" is no longer defined, so its branch was left as it is.`;
  return { reason: "released", message, advice: "Delete the branch when nobody needs it." };
}

export function faultProblem(faults: readonly Fault[]): Problem {
  const shown = faults.slice(0, 20);
  const earlier = shown.slice(0, -1).map((fault) => `${describeFault(fault)} ${fault.fix}\n`);
  const last = shown.at(-1);
  return {
    reason: "bad-recipe",
    message: earlier.join("") + (last ? describeFault(last) : ""),
    advice: last?.fix ?? "",
  };
}

/** Why this run must not touch a metabranch at all, if it must not. */
export function obstacleTo(task: Task, options: SyncOptions): Problem | undefined {
  const { name } = task.recipe;
  if (task.stored?.state === "newer") {
    const message = `The record of "${name}" comes from a newer release: it is in version ${task.stored.version}, and this one reads version ${RECORD_VERSION}.`;
    return { reason: "newer-record", message, advice: "Upgrade metabranch. Nothing was changed." };
  }
  if (task.snapshot.live.storedOrders?.state === "newer") {
    return {
      reason: "newer-record",
      message: "The approvals and freezes come from a newer release.",
      advice: "Upgrade metabranch. Nothing was changed.",
    };
  }
  if (options.keepsVerified && !options.dryRun && !options.verify && task.record?.verification) {
    return {
      reason: "unverified",
      message: `Builds of "${name}" are verified before they are published.`,
      advice: "Add --verify <command>, or --no-verify to publish without.",
    };
  }
  if (options.dryRun || !needsGitHub(task, options)) return undefined;
  return {
    reason: "needs-github",
    message: `"${name}" takes members from pull requests, which cannot be read here, so a push could drop some.`,
    advice:
      "Use a remote on GitHub, and set GITHUB_TOKEN or run `gh auth login`. For listed branches only, set `label: []`.",
  };
}
