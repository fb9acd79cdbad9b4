import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { stringify } from "yaml";
import { classifyRefusal, refusedWorkflow } from "../../src/git/refusal.ts";
import { type Finding, notTestable, observed, type Point } from "../points.ts";
import { ifAvailable, type Scratch } from "../scratch.ts";
import { eventually, openPull, type Trial, Untestable } from "../trial.ts";
import { rising } from "./requirements.ts";
import { saying } from "./rules.ts";

const KNOWN_FILE = ".github/workflows/known.yml";
const TIMEOUT = "Unable to determine if workflow can be created or updated";
const ANY_TIMEOUT = /\[remote rejected\].*timed? ?out/i;

interface Run {
  id: number;
  status: string | null;
  conclusion: string | null;
}

/** Its job runs for a push to live/runner, and is skipped for any other. */
function workflowFile(id: string, pull: number): string {
  const job = {
    if: "github.ref == 'refs/heads/live/runner'",
    "runs-on": "ubuntu-latest",
    "timeout-minutes": 10,
    // A skipped job that entered the group would cancel the running one, which can be seen.
    concurrency: { group: `metabranch-live-${id}`, "cancel-in-progress": true },
    steps: [
      {
        env: { TOKEN: `\${{ github.token }}`, PULL: String(pull), NEW_LABEL: `live-${id}` },
        run: readFileSync(new URL("job.sh", import.meta.url), "utf8"),
      },
    ],
  };
  const permissions = { checks: "write", contents: "write", "pull-requests": "write" };
  return stringify(
    { name: "metabranch live", on: "push", permissions, jobs: { "metabranch-live": job } },
    { lineWidth: 0 },
  );
}

async function runFor({ api, where }: Scratch, sha: string): Promise<Run | undefined> {
  const [run] = (await api.actions.listWorkflowRunsForRepo({ ...where, head_sha: sha })).data.workflow_runs;
  return run && { id: Number(run.id), status: run.status, conclusion: run.conclusion };
}

function ended(scratch: Scratch, sha: string, seconds: number): Promise<Run | undefined> {
  return eventually(seconds, async () => {
    const run = await runFor(scratch, sha);
    return run?.status === "completed" ? run : undefined;
  });
}

/** Starts the job, and returns its commit and that of its report. */
async function startJob(scratch: Scratch): Promise<{ runner: string; report: string }> {
  const { git, start, settings } = scratch;
  // First, so that no job is started which the token could not watch.
  await runFor(scratch, start);
  const id = randomUUID().slice(0, 8);
  const idle = { "runs-on": "ubuntu-latest", steps: [{ run: `echo ${id}` }] };
  const known = stringify({ on: "workflow_dispatch", jobs: { "metabranch-known": idle } });
  const { isAccepted, words } = git.tryPush({ "live/known": git.commit(start, { [KNOWN_FILE]: known }) });
  if (!isAccepted) throw new Untestable(`It takes a job, and the token may not push a workflow: ${words}`);

  const { number } = await openPull(scratch, "live/label", { "label.txt": "label\n" });
  const runner = git.commit(start, { ".github/workflows/live.yml": workflowFile(id, number) });
  git.push({ "live/runner": runner });
  await eventually(settings.patience, async () => git.fetch("live/report") ?? (await ended(scratch, runner, 0)));
  const report = git.fetch("live/report");
  if (report) return { runner, report };
  const run = await runFor(scratch, runner);
  const state = run
    ? `Its run is ${run.conclusion ?? run.status}; see its log.`
    : "No run began. Are Actions switched on?";
  throw new Untestable(`The job has not reported. ${state}`);
}

function* fromReport({ git }: Scratch, report: string): Iterable<Finding> {
  const outcome = (point: Point): { isDone: boolean; words: string } => {
    const [status, ...lines] = (git.read(report, point) ?? "").split("\n");
    return {
      isDone: status === "0",
      words: lines.filter((line) => !/^(To |error: failed to push)/.test(line)).join("\n"),
    };
  };
  const [own, known, fresh, label] = [
    outcome("own-refs"),
    outcome("workflow-known"),
    outcome("workflow-new"),
    outcome("new-label"),
  ];
  const pushed = (point: Point, { isDone, words }: typeof own, holds: boolean): Finding => {
    const isAnswer = isDone || (/\[remote rejected\]|error: 403/.test(words) && !ANY_TIMEOUT.test(words));
    return isAnswer ? observed(point, holds, words) : notTestable(point, `The push came to no decision: ${words}`);
  };
  const refusal = classifyRefusal(fresh.words, true);
  yield pushed("own-refs", own, own.isDone);
  yield pushed("workflow-known", known, known.isDone);
  yield pushed("workflow-new", fresh, refusal?.kind === "workflow-file" && refusedWorkflow(refusal) === KNOWN_FILE);
  const timedOut = [known, fresh].find(({ words }) => ANY_TIMEOUT.test(words));
  yield timedOut
    ? saying("workflow-timeout", timedOut.words, TIMEOUT)
    : notTestable("workflow-timeout", "The check did not time out, and nothing can make it.");
  yield label.isDone
    ? saying("new-label", label.words, "403 You do not have permission to create labels")
    : notTestable("new-label", `The job's request failed: ${label.words}`);
  const checks = outcome("check-order").words.trim();
  yield /^\d+\n\d+$/.test(checks)
    ? rising("check-order", checks.split("\n").map(BigInt))
    : notTestable("check-order", `The job could not create two check runs: ${checks}`);
}

async function bill({ api, where }: Scratch, worked: Run, skipped: Run): Promise<Finding> {
  const billed = async ({ id }: Run): Promise<number> => {
    const usage = await ifAvailable(api.actions.getWorkflowRunUsage({ ...where, run_id: id }));
    return Object.values(usage?.data.billable ?? {}).reduce((sum, { total_ms }) => sum + total_ms, 0);
  };
  const [forWork, forSkip] = [await billed(worked), await billed(skipped)];
  return forWork + forSkip > 0
    ? observed("skipped-bill", forSkip === 0, `${forSkip} ms for it, and ${forWork} ms for the job that ran`)
    : notTestable(
        "skipped-bill",
        "The server reports no billed time even for the job that ran. See the account's bill.",
      );
}

export const workflow: Trial = {
  points: [
    "own-refs",
    "own-refs-quiet",
    "workflow-new",
    "workflow-known",
    "workflow-timeout",
    "new-label",
    "check-order",
    "skipped-group",
    "skipped-check",
    "skipped-bill",
  ],
  async *run(scratch) {
    const { api, git, where, settings } = scratch;
    const { runner, report } = await startJob(scratch);
    yield* fromReport(scratch, report);

    const bystander = git.commit(runner);
    git.push({ "live/bystander": bystander });
    const skipped = await ended(scratch, bystander, settings.patience);
    if (!skipped) throw new Untestable("The run whose job is skipped has not ended.");
    const { jobs } = (await api.actions.listJobsForWorkflowRun({ ...where, run_id: skipped.id })).data;
    const conclusions = [skipped, ...jobs].map(({ conclusion }) => String(conclusion));
    const isHarmless = conclusions.every((it) => ["skipped", "success", "neutral"].includes(it));
    yield observed("skipped-check", isHarmless, `its run and its job ended as ${conclusions.join(" and ")}`);

    const early = await ended(scratch, runner, settings.settle);
    git.push({ "live/report": "" });
    const worked = early ?? (await ended(scratch, runner, settings.patience));
    if (worked?.conclusion === "cancelled")
      yield observed("skipped-group", false, "it cancelled the group's running job");
    else if (early || !worked)
      yield notTestable("skipped-group", "The other job of the group did not end when told to.");
    else yield observed("skipped-group", true, "the group's running job went on, despite `cancel-in-progress`");

    // By now a later push has had its run, so this one would have too.
    const quiet = git.refs().get("refs/metabranch/live-workflow");
    const started = quiet && (await runFor(scratch, quiet));
    yield quiet
      ? observed(
          "own-refs-quiet",
          !started,
          `${started ? "a" : "no"} run began for a commit with an \`on: push\` workflow`,
        )
      : notTestable("own-refs-quiet", "The job could not push a commit with a workflow there.");

    if (!worked) throw new Untestable("The job has not ended.");
    yield await bill(scratch, worked, skipped);
  },
};
