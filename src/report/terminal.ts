import picocolors from "picocolors";
import { shortId } from "../model/ids.ts";
import type { Problem } from "../model/problem.ts";
import type { MetabranchReport, RunReport } from "../model/report.ts";
import type { MemberStatus, Status } from "../model/status.ts";
import { departuresOf } from "./departures.ts";
import { printable, shorten } from "./markdown.ts";
import { describeFixup } from "./resolved.ts";
import { describeNewer } from "./unmet.ts";
import { explain, inPlainText, type Mood, moodOf, stateOf, stateOfStray, tally, UNVERIFIED } from "./wording.ts";

export type Colours = ReturnType<typeof picocolors.createColors>;

export const colours: (enabled: boolean) => Colours = picocolors.createColors;

const MARKS: Record<Mood, [mark: string, colour: "green" | "yellow" | "red" | "dim"]> = {
  good: ["✓", "green"],
  waiting: ["…", "yellow"],
  bad: ["✗", "red"],
  done: ["·", "dim"],
  out: ["-", "yellow"],
};

/** A run as lines for a terminal or a log. Every line that holds someone's text starts with text of our own. */
export function terminalReport(report: RunReport, paint: Colours): string[] {
  return report.metabranches.flatMap((metabranch) => [
    headline(metabranch, report.dryRun, paint),
    ...remarks(metabranch.status).map((text) => `  ${text}`),
    ...memberLines(metabranch.status, paint),
    ...metabranch.status.strays.map(
      (stray) =>
        `  ${paint.yellow("!")} stray ${shortId(stray.sha)} ${stateOfStray(stray)}: ${printable(`${stray.subject} (${stray.author})`)}`,
    ),
  ]);
}

function headline({ outcome, sha, status }: MetabranchReport, dryRun: boolean, paint: Colours): string {
  const verb = dryRun && ["created", "updated", "deleted"].includes(outcome) ? `would be ${outcome}` : outcome;
  const where = sha && status.base ? ` at ${shortId(sha)}: ${tally(status)} on ${printable(status.base.ref)}` : "";
  return `${paint.bold(printable(status.name))} ${verb}${where}`;
}

function remarks({ preview, verified }: Status): string[] {
  return [
    ...(preview ? [`Preview: ${preview.url ?? preview.state}`] : []),
    ...(verified && verified !== "passed" ? [UNVERIFIED[verified]] : []),
  ];
}

export function memberTitle({ pr, branch }: MemberStatus): string {
  return printable([pr === undefined ? undefined : `#${pr}`, branch].filter(Boolean).join(" "));
}

function memberLines(status: Status, paint: Colours): string[] {
  const width = Math.min(48, Math.max(0, ...status.members.map((member) => memberTitle(member).length)));
  return status.members.flatMap((member) => {
    const [mark, colour] = MARKS[moodOf(status, member)];
    const state = paint[colour](`${mark} ${stateOf(status, member).padEnd(8)}`);
    const commit = paint.dim(shortId(member.sha ?? "").padEnd(7));
    return [
      `  ${state}  ${commit}  ${memberTitle(member).padEnd(width)}  ${explain(status, member, inPlainText)}`.trimEnd(),
      ...[describeNewer(member, inPlainText) ?? []].flat().map((text) => `    + ${text}`),
      ...departuresOf(status, member, inPlainText).map(({ text }) => `    + ${text}`),
      ...status.fixups
        .filter(({ members }) => members[0] === member.key)
        .map((fixup) => `    + ${describeFixup(status, member, fixup, inPlainText)}`),
    ];
  });
}

/** What failed and what to do, with git's own line breaks kept. */
export function problemText({ message, advice }: Pick<Problem, "message" | "advice">): string {
  // An annotation holds 4,096 characters, and the advice is the part that must not be cut off.
  return `${shorten(message, 3400)}\n${shorten(advice, 600)}`.split("\n").map(printable).join("\n");
}
