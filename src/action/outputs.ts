import { appendFileSync } from "node:fs";
import { type AnnotationProperties, error, info, notice, setOutput, warning } from "@actions/core";
import { shortId } from "../model/ids.ts";
import { unmetOf } from "../model/outcome.ts";
import type { Problem } from "../model/problem.ts";
import { isChange, type RunReport } from "../model/report.ts";
import { printable } from "../report/markdown.ts";
import { describeFixup } from "../report/resolved.ts";
import { resultWithin } from "../report/result.ts";
import { jobSummary, type SummaryContext } from "../report/summary.ts";
import { colours, memberTitle, problemText, terminalReport } from "../report/terminal.ts";
import { explain, inPlainText, UNVERIFIED } from "../report/wording.ts";
import { failsRun, problemFailsRun, type Trigger } from "../run/concern.ts";
import type { RunResult } from "../run/result.ts";

/** A job's outputs may take 1 MB in all, counted in UTF-16. */
const RESULT_CHARACTERS = 480_000;

/** The runner reads `::` at the start of a line, and `##[` anywhere in it, as a command. */
export function log(line: string): void {
  info(
    printable(line)
      .replace(/^(\s*):(?=:)/, "$1:\u2060")
      .replaceAll("##[", "##\u2060["),
  );
}

export function logOutput(text: string): void {
  for (const line of text.split("\n")) log(`  | ${line}`);
}

export function setOutputs(report: RunResult): void {
  if (report.verdict) setOutput("verdict", report.verdict);
  const { metabranches } = report;
  setOutput("result", resultWithin(report, RESULT_CHARACTERS));
  const namesOf = (some: RunReport["metabranches"]): string[] => some.map(({ status }) => status.name);
  setOutput("names", namesOf(metabranches));
  setOutput("changed", namesOf(metabranches.filter(({ outcome }) => isChange(outcome))));
  const [only, second] = metabranches;
  if (only && !second) {
    setOutput("branch", only.status.name);
    setOutput("sha", only.sha ?? "");
  }
}

export function writeSummary(report: RunReport, context: SummaryContext): void {
  const file = process.env.GITHUB_STEP_SUMMARY;
  if (file) appendFileSync(file, jobSummary(report, context));
}

export function annotate(report: RunReport, trigger: Trigger): void {
  for (const line of terminalReport(report, colours(false))) log(line);
  for (const problem of report.problems)
    (problemFailsRun(problem, trigger) ? error : warning)(problemText(problem), placeOf(problem));
  const notices = new Set(report.skipped ? [problemText(report.skipped)] : []);
  for (const metabranch of report.metabranches) {
    const { outcome, status } = metabranch;
    const { hold, name } = status;
    if (hold && (outcome === "held" || outcome === "failed"))
      (failsRun(metabranch, trigger) ? error : warning)(problemText(hold), placeOf(hold));
    else if (hold) notices.add(problemText(hold));
    if (hold?.reason === "read-only") continue;
    const warn = (text: string): void => warning(`${printable(name)}: ${text}`);
    if (status.verified && status.verified !== "passed") warn(UNVERIFIED[status.verified]);
    for (const { sha } of status.strays.filter(({ waitsFor }) => waitsFor))
      warn(`${shortId(sha)} was pushed straight onto it, and stays off while a member that it changes is out`);
    for (const member of status.members) {
      const unapplied = status.fixups.filter(({ state, members }) => state !== "applied" && members[0] === member.key);
      for (const fixup of unapplied)
        warn(`${memberTitle(member)}: ${describeFixup(status, member, fixup, inPlainText)}`);
      if (["conflict", "broken", "missing", "excluded"].includes(member.outcome.state) && !unmetOf(member.outcome))
        warn(`${memberTitle(member)} ${explain(status, member, inPlainText)}`);
    }
  }
  for (const problem of report.warnings) warning(problemText(problem));
  for (const text of notices) notice(text);
}

/** A fault in the file starts with its place, and GitHub can show it there. */
function placeOf({ reason, message }: Problem): AnnotationProperties {
  const [, file, line] = (reason === "bad-recipe" && /^([^\n"]+?):(\d+): /.exec(message)) || [];
  return file ? { file, startLine: Number(line) } : {};
}
