import { error, setSecret } from "@actions/core";
import { asFailure } from "../failure.ts";
import { basicCredential } from "../git/remote.ts";
import { hasFailed } from "../model/report.ts";
import { problemText } from "../report/terminal.ts";
import type { RunResult } from "../run/result.ts";
import { run } from "../run/run.ts";
import { readLabelling } from "./event.ts";
import { readInputs, readToken } from "./inputs.ts";
import { annotate, log, logOutput, setOutputs, writeSummary } from "./outputs.ts";
import { readRunner, readWorkflow, repositoryUrl } from "./runner.ts";

async function runFromInputs(): Promise<{ report: RunResult; webUrl: string }> {
  try {
    const token = readToken();
    setSecret(token);
    setSecret(basicCredential(token));
    const progress = { step: log, detail: (): void => undefined, output: logOutput };
    const inputs = readInputs();
    const workflow = await readWorkflow();
    const report = await run({
      ...inputs,
      ...(await readRunner(workflow, token)),
      whenReadOnly: "carry-on",
      progress,
      commands: { labelling: readLabelling(workflow.payload) },
    });
    return { report, webUrl: repositoryUrl(workflow) };
  } catch (cause) {
    const { kind, message, advice } = asFailure(cause);
    const problems = [{ reason: kind, message, advice }];
    return { report: { dryRun: false, metabranches: [], problems, warnings: [], titles: new Map() }, webUrl: "" };
  }
}

/** The whole Action. It reads the runner's variables when it is called, and returns the exit status. */
export async function runAction(): Promise<number> {
  const { report, webUrl } = await runFromInputs();
  annotate(report);
  try {
    setOutputs(report);
    writeSummary(report, { webUrl });
  } catch (cause) {
    // The runner's files are on the same disk as ours, which may be full. Later steps must not run without the outputs.
    error(problemText(asFailure(cause)));
    return 1;
  }
  return hasFailed(report) ? 1 : 0;
}
