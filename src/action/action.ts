import { error, setSecret } from "@actions/core";
import { asFailure } from "../failure.ts";
import { basicCredential } from "../git/remote.ts";
import { NO_TOKEN } from "../report/problems.ts";
import { problemText } from "../report/terminal.ts";
import { hasFailedFor, type Trigger } from "../run/concern.ts";
import type { RunResult } from "../run/result.ts";
import { run } from "../run/run.ts";
import { verdictOf } from "../run/verifying/by-verdict.ts";
import { packVerdict } from "../verify/packed-verdict.ts";
import { readHint, readLabelling, readTrigger } from "./event.ts";
import { readInputs, readSigner, readToken, readVerify } from "./inputs.ts";
import { annotate, log, logOutput, setOutputs, writeSummary } from "./outputs.ts";
import { readRunner, readWorkflow, repositoryUrl } from "./runner.ts";

const NOTHING_DONE: RunResult = { dryRun: false, metabranches: [], problems: [], warnings: [], titles: new Map() };

async function runFromInputs(): Promise<{ report: RunResult; webUrl: string; trigger: Trigger }> {
  try {
    const workflow = await readWorkflow();
    const [webUrl, trigger] = [repositoryUrl(workflow), readTrigger(workflow)];
    const token = readToken(trigger);
    if (token === undefined) {
      const verify = readVerify();
      // The job that follows would take no verdict at all for a crash.
      const verdict = verify && packVerdict(verdictOf(verify, [])).text;
      return { report: { ...NOTHING_DONE, verdict, skipped: NO_TOKEN }, webUrl, trigger };
    }
    setSecret(token);
    setSecret(basicCredential(token));
    const report = await run({
      ...readInputs(),
      ...(await readRunner(workflow, token)),
      signer: await readSigner(),
      whenReadOnly: trigger.isUnprivileged ? "carry-on" : "fail",
      progress: { step: log, detail: (): void => undefined, output: logOutput },
      hint: readHint(workflow.payload),
      commands: { labelling: readLabelling(workflow.payload) },
    });
    return { report, webUrl, trigger };
  } catch (cause) {
    const { kind, message, advice } = asFailure(cause);
    const report = { ...NOTHING_DONE, problems: [{ reason: kind, message, advice }] };
    return { report, webUrl: "", trigger: { isForAll: true, isUnprivileged: false } };
  }
}

/** The whole Action. It reads the runner's variables when it is called, and returns the exit status. */
export async function runAction(): Promise<number> {
  const { report, webUrl, trigger } = await runFromInputs();
  annotate(report, trigger);
  try {
    setOutputs(report);
    writeSummary(report, { webUrl });
  } catch (cause) {
    // The runner's files are on the same disk as ours, which may be full. Later steps must not run without the outputs.
    error(problemText(asFailure(cause)));
    return 1;
  }
  return hasFailedFor(report, trigger) ? 1 : 0;
}
