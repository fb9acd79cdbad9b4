import { shortId } from "../model/ids.ts";
import type { Problem } from "../model/problem.ts";
import type { MetabranchReport, RunOutcome, RunReport } from "../model/report.ts";
import type { MemberStatus, Status } from "../model/status.ts";
import { departuresOf } from "./departures.ts";
import { mermaidGraph } from "./graph.ts";
import { code, counted, fenced, firstFitting, paragraphs, prose, shorten, table } from "./markdown.ts";
import { describeFixup, fixupsOf } from "./resolved.ts";
import { describeNewer } from "./unmet.ts";
import {
  explain,
  ICONS,
  inMarkdown,
  moodOf,
  previewLine,
  stateOf,
  stateOfStray,
  tally,
  UNVERIFIED,
} from "./wording.ts";

/** The runner drops a summary of more than 1 MiB whole. */
const SUMMARY_BYTES = 1_000_000;

const OUTCOME_ICONS: Record<RunOutcome, string> = {
  created: ICONS.good,
  updated: ICONS.good,
  unchanged: ICONS.good,
  deleted: "➖",
  held: ICONS.waiting,
  failed: ICONS.bad,
};

export interface SummaryContext {
  /** The repository's address on the web. */
  webUrl: string;
}

/** The job summary: each metabranch at a glance. */
export function jobSummary(report: RunReport, context: SummaryContext): string {
  const isFirst =
    !report.dryRun && report.metabranches.some(({ outcome, status }) => outcome === "created" && !status.preview);
  const blocks = (mostRows: number): string[] =>
    [
      report.dryRun && "> [!NOTE]\n> This was a dry run. Nothing was pushed or posted.",
      ...report.problems.map(problemBlock),
      ...report.metabranches.map((metabranch) => section(metabranch, report, context, mostRows)),
      report.skipped !== undefined && problemBlock(report.skipped),
      report.metabranches.length + report.problems.length === 0 &&
        !report.skipped &&
        "No metabranch to build. Give a pull request a label such as `metabranch:qa`, or add `.metabranch.yaml` to the default branch.",
      ...report.warnings.slice(0, 20).map(problemBlock),
      isFirst && FIRST_RUN_TIP,
    ].filter((block) => block !== false);
  for (const mostRows of [1000, 100, 10, 0]) {
    const summary = `${paragraphs(...blocks(mostRows))}\n`;
    if (Buffer.byteLength(summary) <= SUMMARY_BYTES) return summary;
  }
  const shown = firstFitting(blocks(0), SUMMARY_BYTES, (block) => Buffer.byteLength(block));
  return `${paragraphs(...shown, "The rest does not fit here; the log has it.")}\n`;
}

const FIRST_RUN_TIP =
  "> [!TIP]\n> A push made with the workflow's own token starts no other workflow. To test or deploy this branch, name a workflow under `dispatch:` in its entry in `.metabranch.yaml`.";

function problemBlock({ message, advice }: Problem): string {
  // A block of code does not wrap, and what to do would be out of sight.
  const lines = `${shorten(message, 2500)}\n${shorten(advice, 500)}`.split("\n");
  return fenced(lines.map((line) => line.replace(/(?=.{121})(.{1,120}) /gy, "$1\n")).join("\n"));
}

function section(
  { outcome, sha, status }: MetabranchReport,
  report: RunReport,
  { webUrl }: SummaryContext,
  mostRows: number,
): string {
  const commit = (id: string): string =>
    report.dryRun ? code(shortId(id)) : `[${code(shortId(id))}](${webUrl}/commit/${id})`;
  const row = (member: MemberStatus): string[] => [
    `${ICONS[moodOf(status, member)]}&nbsp;${stateOf(status, member)}`,
    member.pr === undefined
      ? ""
      : `[#${member.pr}](${webUrl}/pull/${member.pr}) ${prose(report.titles.get(member.pr) ?? "")}`,
    member.branch === undefined ? "" : code(member.branch),
    member.sha ? commit(member.sha) : "",
    [
      explain(status, member, inMarkdown),
      describeNewer(member, inMarkdown) ?? "",
      ...departuresOf(status, member, inMarkdown).map(({ text }) => text),
      ...fixupsOf(status, member).map((fixup) => describeFixup(status, member, fixup, inMarkdown)),
    ]
      .filter((part) => part !== "")
      .join("<br>"),
  ];
  const shown = attentionFirst(status).slice(0, mostRows);
  const hidden = status.members.length - shown.length;
  const strayRows = status.strays
    .slice(0, mostRows)
    .map((stray) => [stateOfStray(stray), commit(stray.sha), prose(stray.subject), prose(stray.author)]);
  return paragraphs(
    `## ${OUTCOME_ICONS[outcome]} ${code(status.name)} ${outcome}`,
    sha && status.base && `At ${commit(sha)}: ${tally(status)} on ${code(status.base.ref)}.`,
    previewLine(status),
    status.verified && status.verified !== "passed" && `> [!WARNING]\n> ${UNVERIFIED[status.verified]}`,
    status.hold && problemBlock(status.hold),
    shown.length > 0 && table(["State", "Pull request", "Branch", "Commit", "Why"], shown.map(row)),
    hidden > 0 && `And ${counted(hidden, "more member")}; the log has them all.`,
    strayRows.length > 0 && "Commits that were pushed straight onto the branch:",
    strayRows.length > 0 && table(["State", "Commit", "Subject", "Author"], strayRows),
    mostRows > 10 && status.members.length > 0 && mermaidGraph(status),
  );
}

function attentionFirst(status: Status): MemberStatus[] {
  const rank = (member: MemberStatus): number =>
    ["bad", "out", "waiting", "good", "done"].indexOf(moodOf(status, member));
  return status.members.toSorted((a, b) => rank(a) - rank(b));
}
