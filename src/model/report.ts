import type { ObjectId } from "./ids.ts";
import type { Problem } from "./problem.ts";
import type { Status } from "./status.ts";

export type RunOutcome = "created" | "updated" | "unchanged" | "deleted" | "held" | "failed";

/** What one run did about one metabranch. */
export interface MetabranchReport {
  outcome: RunOutcome;
  /** Where the branch is after the run; in a dry run, where it would be. */
  sha: ObjectId | undefined;
  status: Status;
  /** The server has refused the record too, so only this run knows the status. */
  isUnrecorded?: boolean;
  /** An earlier run has met the same refusal. */
  isOldNews?: boolean;
}

export interface RunReport {
  dryRun: boolean;
  metabranches: MetabranchReport[];
  /** What failed apart from any one metabranch, such as a file that cannot be read. */
  problems: Problem[];
  /** What went wrong without failing the run, such as a comment that could not be written. */
  warnings: Problem[];
  /** Why the run did nothing at all, where that is no failure. */
  skipped?: Problem;
  /** Pull requests' titles, by number. They are shown, and never stored. */
  titles: ReadonlyMap<number, string>;
}

export function hasFailed(report: RunReport): boolean {
  return (
    report.problems.length > 0 || report.metabranches.some(({ outcome }) => outcome === "held" || outcome === "failed")
  );
}

export function isChange(outcome: RunOutcome): boolean {
  return outcome === "created" || outcome === "updated" || outcome === "deleted";
}

export interface Progress {
  /** A step begins. */
  step(text: string): void;
  /** How far the current step is. Fit for a line that is overwritten, not for a log. */
  detail(text: string): void;
  /** What the verify command printed. It is members' text. */
  output(text: string): void;
}
