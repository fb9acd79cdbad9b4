import type { MemberId } from "../model/member.ts";
import type { Problem } from "../model/problem.ts";
import type { MetabranchReport, RunReport } from "../model/report.ts";
import { RESOLVE_PREFIX } from "../recipe/refs.ts";

// A run's check appears on the commit that started it. Red belongs only where someone can act on it.

/** What started a workflow run. */
export interface Trigger {
  /** The schedule, or a person who asked for a run. */
  isForAll: boolean;
  /** The branch that was pushed, and whether it is the one with the file. */
  branch?: string | undefined;
  isDefaultBranch?: boolean | undefined;
  pr?: number | undefined;
  /** A fork or Dependabot started it, and GitHub gives such a run no secrets and no token that can write. */
  isUnprivileged: boolean;
}

/** Whether a metabranch's trouble fails this run. Where it does not, it is a warning. */
export function failsRun({ outcome, status, isOldNews }: MetabranchReport, trigger: Trigger): boolean {
  if (outcome !== "held" && outcome !== "failed") return false;
  const { name, base, members, onBranch, hold } = status;
  const { branch, pr } = trigger;
  // A missing permission is the workflow's fault, in whichever run it shows.
  if (trigger.isForAll || branch === name || hold?.reason === "push-denied") return true;
  if (outcome === "held") return false;
  if (hold?.reason === "bad-recipe") return trigger.isDefaultBranch === true;

  const isOwn = (member: MemberId & { isFork?: boolean | undefined }): boolean =>
    pr === undefined ? branch !== undefined && member.branch === branch && !member.isFork : member.pr === pr;
  const own = members.filter(isOwn);
  if (hold?.reason === "member-conflict") return own.some((member) => member.outcome.state === "conflict");
  // A refusal or an outage fails the runs whose change it has kept off the branch. With no build, that may be any.
  return base === undefined || own.length > 0 || onBranch.some(isOwn) || (branch === base.ref && !isOldNews);
}

/** The same for what has gone wrong apart from any one metabranch. */
export function problemFailsRun({ reason }: Problem, { isForAll, branch, isDefaultBranch }: Trigger): boolean {
  if (isForAll || reason === "push-denied") return true;
  if (reason === "bad-recipe") return isDefaultBranch === true;
  // The only other refusal that belongs to no metabranch is that of the resolutions.
  return !reason.startsWith("push-") || branch?.startsWith(RESOLVE_PREFIX) === true;
}

export function hasFailedFor({ problems, metabranches }: RunReport, trigger: Trigger): boolean {
  return (
    problems.some((problem) => problemFailsRun(problem, trigger)) || metabranches.some((it) => failsRun(it, trigger))
  );
}
