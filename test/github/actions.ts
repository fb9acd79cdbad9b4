import { type ChildProcess, spawn } from "node:child_process";
import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import { data, Evaluator, Lexer, Parser } from "@actions/expressions";
import { parse } from "yaml";
import { z } from "zod";
import type { Token } from "./accounts.ts";
import type { WorkflowRun } from "./model.ts";
import type { Project } from "./project.ts";

const jobSchema = z.object({
  if: z.string().default("true"),
  concurrency: z.object({ group: z.string(), "cancel-in-progress": z.literal(true) }).optional(),
  steps: z.tuple([z.object({ run: z.string(), env: z.record(z.string(), z.string()).default({}) })]),
});
const workflowSchema = z.object({
  permissions: z.record(z.string(), z.enum(["read", "write"])),
  jobs: z.record(z.string(), jobSchema),
});

/**
 * As much of GitHub Actions as `npm run live` needs: a plain `on: push`, and jobs of one shell step, which really run.
 * Set `project.actions` to switch it on. The fields make it behave as we assume that GitHub does not.
 */
export class Actions {
  startsOnEveryPush = false;
  skippedJobsEnterGroups = false;
  skippedJobsAreBilled = false;
  skippedJobsEndAs: WorkflowRun["conclusion"] = "skipped";
  readonly #running = new Map<WorkflowRun, { group: string | undefined; shell: ChildProcess }>();

  constructor(private readonly project: Project) {}

  /** Starts the runs for the refs that have moved since `before`. */
  pushed(before: ReadonlyMap<string, string>, token: Token | undefined): void {
    const { objects } = this.project.repository;
    for (const [ref, sha] of this.project.repository.refs("refs/heads", "refs/metabranch")) {
      const isEvent = ref.startsWith("refs/heads/") && token?.kind !== "workflow";
      if (before.get(ref) === sha || !(isEvent || this.startsOnEveryPush)) continue;
      for (const [path, { id }] of objects.files(objects.treeOf(sha))) {
        const content = path.startsWith(".github/workflows/") && parse(objects.read("blob", id).toString());
        if (content.on !== "push") continue;
        const { permissions, jobs } = workflowSchema.parse(content);
        const own = this.project.accounts.issue("workflow", { grants: permissions });
        for (const [name, job] of Object.entries(jobs)) {
          const stamp = this.project.stamp(token?.user ?? own.user);
          this.#start({ ...stamp, path, ref, sha, job: name, conclusion: null, isBilled: true }, job, own);
        }
      }
    }
  }

  stop(): void {
    for (const run of this.#running.keys()) this.#cancel(run);
  }

  #start(run: WorkflowRun, job: z.infer<typeof jobSchema>, token: Token): void {
    const { repository, serverUrl, apiUrl, fullName, runs } = this.project;
    const github = { ref: run.ref, sha: run.sha, token: token.secret };
    const isSkipped = evaluate(job.if, github) !== "true";
    const group = job.concurrency?.group;
    runs.push(run);
    if (group && (!isSkipped || this.skippedJobsEnterGroups)) {
      for (const [other, running] of this.#running) if (running.group === group) this.#cancel(other);
    }
    if (isSkipped) {
      run.conclusion = this.skippedJobsEndAs;
      run.isBilled = this.skippedJobsAreBilled;
      return;
    }

    const [step] = job.steps;
    const filled = (text: string) => text.replace(/\$\{\{(.*?)\}\}/g, (_, source) => evaluate(source, github));
    const cwd = mkdtempSync(join(repository.path, "../job-"));
    const env = {
      ...repository.env,
      ...Object.fromEntries(Object.entries(step.env).map(([name, value]) => [name, filled(value)])),
      HOME: cwd,
      GITHUB_SERVER_URL: serverUrl,
      GITHUB_API_URL: apiUrl,
      GITHUB_REPOSITORY: fullName,
      GITHUB_SHA: run.sha,
    };
    const shell = spawn("bash", ["-e", "-c", filled(step.run)], { cwd, env, stdio: "ignore", detached: true });
    this.#running.set(run, { group, shell });
    shell.on("exit", (status) => {
      this.#running.delete(run);
      run.conclusion ??= status === 0 ? "success" : "failure";
    });
  }

  #cancel(run: WorkflowRun): void {
    const pid = this.#running.get(run)?.shell.pid;
    this.#running.delete(run);
    run.conclusion = "cancelled";
    if (pid) process.kill(-pid, "SIGKILL");
  }
}

function evaluate(source: string, github: object): string {
  const expression = new Parser(new Lexer(source).lex().tokens, ["github"], []).parse();
  return new Evaluator(expression, JSON.parse(JSON.stringify({ github }), data.reviver)).evaluate().coerceString();
}
