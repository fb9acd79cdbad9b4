import { error, setSecret } from "@actions/core";
import { Bot } from "../bot/bot.ts";
import { asFailure } from "../failure.ts";
import { basicCredential } from "../git/remote.ts";
import { hasFailed } from "../model/report.ts";
import { problemText } from "../report/terminal.ts";
import { type SyncReport, sync } from "../sync/sync.ts";
import { readLabelling } from "./event.ts";
import { readInputs, readToken } from "./inputs.ts";
import { annotate, log, logOutput, setOutputs, writeSummary } from "./outputs.ts";
import { readRunner, repositoryUrl } from "./runner.ts";

async function run(): Promise<SyncReport> {
  try {
    const token = readToken();
    setSecret(token);
    setSecret(basicCredential(token));
    const progress = { step: log, detail: (): void => undefined, output: logOutput };
    return await sync(
      { ...readInputs(), ...(await readRunner(token)), whenReadOnly: "carry-on", progress },
      new Bot(readLabelling()),
    );
  } catch (cause) {
    const { kind, message, advice } = asFailure(cause);
    return {
      dryRun: false,
      metabranches: [],
      problems: [{ reason: kind, message, advice }],
      warnings: [],
      titles: new Map(),
    };
  }
}

/** The whole Action. It reads the runner's variables when it is called, and returns the exit status. */
export async function runAction(): Promise<number> {
  const report = await run();
  annotate(report);
  try {
    setOutputs(report);
    writeSummary(report, { webUrl: report.metabranches.length > 0 ? repositoryUrl() : "" });
  } catch (cause) {
    // The runner's files are on the same disk as ours, which may be full. Later steps must not run without the outputs.
    error(problemText(asFailure(cause)));
    return 1;
  }
  return hasFailed(report) ? 1 : 0;
}
