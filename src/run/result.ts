import type { Problem } from "../model/problem.ts";
import type { MetabranchReport, RunReport } from "../model/report.ts";
import { LABEL_BRANCH_PREFIX } from "../recipe/labels.ts";
import { didYouMean } from "../recipe/patterns.ts";
import { badRecipeProblem, refusalProblem, verdictTooLarge } from "../report/problems.ts";
import { coveredRecords, type Snapshot } from "../state/snapshot/snapshot.ts";
import { packVerdict } from "../verify/packed-verdict.ts";
import type { RunContext } from "./options.ts";
import { verdictOf } from "./verifying/by-verdict.ts";

export interface RunResult extends RunReport {
  /** From a run with a verify command. */
  verdict?: string | undefined;
}

export function resultOfRun(
  { options, outbox, server, unlearned }: RunContext,
  snapshot: Snapshot,
  reports: readonly MetabranchReport[],
): RunResult {
  // Notifying may have found a preview since the report was made.
  const withPreview = (report: MetabranchReport): MetabranchReport => {
    const record = snapshot.record(report.status.name);
    return record && record.seen === report.sha
      ? { ...report, status: { ...report.status, preview: record.preview } }
      : report;
  };
  // A command or a note may be all that has met the denial.
  const { denial, isReadOnly } = server;
  const refusal = denial && !isReadOnly ? refusalProblem("this run's changes", denial) : unlearned;
  const isUntold = refusal && !reports.some(({ status }) => status.hold?.reason === refusal.reason);
  const verdict = options.verify && packVerdict(verdictOf(options.verify, coveredRecords(snapshot)));
  if (verdict?.omitted.length) outbox.warn(verdictTooLarge(verdict.omitted));
  return {
    dryRun: options.dryRun,
    metabranches: reports.map(withPreview),
    problems: [...problemsOfSelection(snapshot), ...(isUntold ? [refusal] : [])],
    warnings: [...(snapshot.config.warnings ?? []).map((warning) => badRecipeProblem([warning])), ...outbox.warnings],
    titles: snapshot.pulls?.titles() ?? new Map(),
    verdict: verdict?.text,
  };
}

/** What is wrong with the file as a whole, if this run depends on it, or else with the names that were asked for. */
export function problemsOfSelection({ config, selection, definitions, storedFor }: Snapshot): Problem[] {
  if (config.problems.length > 0 && !selection.given) return [badRecipeProblem(config.problems)];
  const known = [...definitions.keys()];
  const listing =
    known.length > 0 ? `The metabranches are: ${known.join(", ")}.` : "The file is read from the default branch only.";
  // A name that was never a metabranch is a typo. One that a label made may simply be gone by now.
  return (selection.only ?? [])
    .filter((name) => !definitions.has(name) && !storedFor(name) && !name.startsWith(LABEL_BRANCH_PREFIX))
    .map((name) => ({
      reason: "bad-recipe",
      message: `There is no metabranch called "${name}".`,
      advice: didYouMean(name, known) + listing,
    }));
}
