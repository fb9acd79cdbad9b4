// Tests what is assumed of GitHub, in a scratch repository on a server of your choice. docs/github.md explains it.
// Usage: METABRANCH_LIVE_TOKEN=… npm run live -- --server <address> --repository <owner/name>
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Finding, notTestable, POINTS } from "./points.ts";
import { claim, isUnavailable, type Scratch, tidy } from "./scratch.ts";
import { readSettings } from "./settings.ts";
import { type Trial, Untestable } from "./trial.ts";
import { TRIALS } from "./trials/all.ts";
import { LABEL } from "./trials/day.ts";
import { PLAIN_LABEL } from "./trials/pulls.ts";

const settings = readSettings();
const findings: Finding[] = [];
let hasBroken = false;

/** The server's words are shown on one line, without control characters or the token. */
function plain(said: unknown): string {
  return String(said instanceof Error ? said.message : said)
    .replaceAll(settings.token, "***")
    .replaceAll(btoa(`x-access-token:${settings.token}`), "***")
    .replace(/^remote:/gm, "")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim();
}

function report(finding: Finding): void {
  const { point, result, evidence } = finding;
  findings.push(finding);
  console.log(`${result.padEnd(14)}${point}: ${POINTS[point]}\n${" ".repeat(14)}${plain(evidence)}`);
}

async function play(trial: Trial, scratch: Scratch): Promise<void> {
  try {
    for await (const finding of trial.run(scratch)) report(finding);
  } catch (error) {
    const isExpected = error instanceof Untestable || (isUnavailable(error) && !/rate limit/i.test(error.message));
    hasBroken ||= !isExpected;
    const cause =
      error instanceof Untestable ? "" : isExpected ? "The server does not allow it:" : "The trial broke off:";
    const open = trial.points.filter((point) => !findings.some((finding) => finding.point === point));
    for (const point of open) report(notTestable(point, `${cause} ${plain(error)}`));
  }
}

async function main(folder: string): Promise<number> {
  let scratch: Scratch;
  try {
    scratch = await claim(settings, folder);
    await tidy(scratch);
  } catch (error) {
    console.error(`Cannot use ${settings.repository} on ${settings.server}: ${plain(error)}`);
    return 2;
  }
  for (const trial of TRIALS.filter(
    ({ points }) => !settings.only || points.some((it) => settings.only?.includes(it)),
  )) {
    await play(trial, scratch);
  }

  const count = (wanted: Finding["result"]): number => findings.filter(({ result }) => result === wanted).length;
  console.log(`\n${count("confirmed")} confirmed, ${count("refuted")} refuted, ${count("not testable")} not testable.`);
  await tidy(scratch).catch((error: unknown) => {
    hasBroken = true;
    console.error(`Branches under live/, their rules and pull requests remain until the next run: ${plain(error)}`);
  });
  console.log(
    `Left in ${settings.repository}: the mark on ${scratch.defaultBranch}, closed pull requests with their comments, ` +
      `workflow runs, and the labels ${LABEL}, ${PLAIN_LABEL} and live-*. Delete the repository to be rid of them.`,
  );
  return count("refuted") > 0 ? 1 : hasBroken ? 2 : 0;
}

const folder = mkdtempSync(join(tmpdir(), "metabranch-live-"));
try {
  process.exitCode = await main(folder);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
