import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { z } from "zod";
import type { Token } from "../github/accounts.ts";
import { repositoryPayload, userPayload } from "../github/payloads.ts";
import type { LoggedRequest } from "../github/traffic.ts";
import { type Environment, sealedEnvironment } from "./environment.ts";
import { assertNoSecrets, type Finished, projectFile, type Running, whenFinished } from "./process.ts";
import { Run } from "./result.ts";
import { parseCommands, parseOutputs, type WorkflowCommand } from "./workflow-commands.ts";
import type { World } from "./world.ts";

export interface ActionOptions {
  inputs?: Record<string, string | boolean>;
  /** Default: workflow_dispatch. */
  event?: string;
  /** Laid over `repository` and `sender`, which every payload has. */
  payload?: Record<string, unknown>;
  /** Default: the workflow's own, with `contents` and `pull-requests` writable, and `checks` and `statuses` readable. */
  token?: Token;
  env?: Environment;
}

export class ActionRun extends Run {
  readonly commands: WorkflowCommand[];
  /** The commands that GitHub shows on the run's page. */
  readonly annotations: WorkflowCommand[];

  constructor(
    finished: Finished,
    requests: readonly LoggedRequest[],
    readonly outputs: Record<string, string>,
    readonly summary: string,
  ) {
    const log = finished.log.replace(/^::add-mask::.*\n/gm, "");
    super({ ...finished, log }, requests, outputs.result);
    this.commands = parseCommands(finished.stdout).concat(parseCommands(finished.stderr));
    this.annotations = this.commands.filter(({ name }) => /^(error|warning|notice)$/.test(name));
  }

  /** The titles and messages of all annotations of one level, to search for a phrase. */
  annotated(level: "error" | "warning" | "notice"): string {
    return this.annotations
      .filter(({ name }) => name === level)
      .map(({ properties: { title }, message }) => (title ? `${title}: ${message}` : message))
      .join("\n");
  }
}

const manifestSchema = z.object({
  inputs: z.record(z.string(), z.object({ default: z.coerce.string().optional() })),
});

let manifest: z.infer<typeof manifestSchema> | undefined;

function inputVariables(given: ActionOptions["inputs"] = {}, token: Token): Environment {
  manifest ??= manifestSchema.parse(parse(readFileSync(projectFile("action.yml"), "utf8")));
  const { inputs } = manifest;
  for (const name of Object.keys(given)) assert(name in inputs, `action.yml has no input ${name}.`);
  return Object.fromEntries(
    Object.entries(inputs).map(([name, input]) => {
      const fallback = (input.default ?? "").replace(/\$\{\{\s*github\.token\s*\}\}/, token.secret);
      assert(!fallback.includes("${{"), `Cannot evaluate the default of ${name}.`);
      return [`INPUT_${name.toUpperCase()}`, String(given[name] ?? fallback)];
    }),
  );
}

/** Starts the Action as a fresh runner does, in an empty workspace. */
export function runAction(world: World, options: ActionOptions): Running<ActionRun> {
  const { github } = world;
  const { event = "workflow_dispatch", token = github.token("workflow") } = options;
  const runner = world.folder("runner");
  const file = (name: string, content = "") => {
    writeFileSync(join(runner, name), content);
    return join(runner, name);
  };
  const folder = (name: string) => {
    mkdirSync(join(runner, name));
    return join(runner, name);
  };

  const payload = {
    repository: repositoryPayload(github),
    sender: userPayload(github.accounts.user("maintainer")),
    ...options.payload,
  };
  const { ref, after, number } = options.payload ?? {};
  const defaultRef = event === "pull_request" ? `refs/pull/${number}/merge` : undefined;
  const eventRef =
    event === "push" && typeof ref === "string" ? ref : (defaultRef ?? `refs/heads/${github.defaultBranch}`);
  const env = {
    ...sealedEnvironment(folder("home")),
    ...inputVariables(options.inputs, token),
    CI: "true",
    GITHUB_ACTIONS: "true",
    GITHUB_ACTOR: payload.sender.login,
    GITHUB_API_URL: github.apiUrl,
    GITHUB_GRAPHQL_URL: `${github.serverUrl}/api/graphql`,
    GITHUB_SERVER_URL: github.serverUrl,
    GITHUB_REPOSITORY: github.fullName,
    GITHUB_REPOSITORY_ID: String(github.id),
    GITHUB_REPOSITORY_OWNER: github.owner,
    GITHUB_EVENT_NAME: event,
    GITHUB_EVENT_PATH: file("event.json", JSON.stringify(payload)),
    GITHUB_REF: eventRef,
    GITHUB_REF_NAME: eventRef.split("/").slice(2).join("/"),
    GITHUB_SHA: typeof after === "string" ? after : (world.tip(github.defaultBranch) ?? ""),
    GITHUB_WORKFLOW: "metabranch",
    GITHUB_JOB: "build",
    GITHUB_RUN_ID: String(github.requests.length + 1),
    GITHUB_RUN_NUMBER: "1",
    GITHUB_RUN_ATTEMPT: "1",
    GITHUB_WORKSPACE: folder("workspace"),
    GITHUB_OUTPUT: file("output"),
    GITHUB_STEP_SUMMARY: file("summary.md"),
    GITHUB_ENV: file("env"),
    GITHUB_STATE: file("state"),
    GITHUB_PATH: file("path"),
    RUNNER_OS: "Linux",
    RUNNER_TEMP: folder("temp"),
    ...options.env,
  };

  const first = github.requests.length;
  const running = world.processes.startProgram("action", [], { cwd: env.GITHUB_WORKSPACE, env });
  return whenFinished(running, (finished) => {
    const outputs = readFileSync(env.GITHUB_OUTPUT, "utf8");
    const run = new ActionRun(
      finished,
      // Leaves out what people and other runs did meanwhile.
      github.requests.slice(first).filter((request) => (request.token ?? token) === token),
      parseOutputs(outputs),
      readFileSync(env.GITHUB_STEP_SUMMARY, "utf8"),
    );
    assertNoSecrets([run.log, run.summary, outputs].join("\n"), github.accounts.secrets());
    return run;
  });
}
