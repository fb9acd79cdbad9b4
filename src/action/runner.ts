import { tmpdir } from "node:os";
import type { context } from "@actions/github";
import { misuse } from "../failure.ts";
import { transportConfig } from "../git/clone/config.ts";
import { usersGit } from "../git/clone/location.ts";
import { proxiedFetch } from "../github/proxy.ts";
import { isObjectId } from "../model/ids.ts";
import type { Job, RunOptions } from "../run/options.ts";

/** What `@actions/github` knows of the workflow run. */
export type Workflow = typeof context;

export async function readWorkflow(): Promise<Workflow> {
  // Without these the package would assume github.com, and send the token there.
  const missing = ["GITHUB_REPOSITORY", "GITHUB_SERVER_URL", "GITHUB_API_URL"].find((name) => !process.env[name]);
  if (missing) {
    throw misuse(
      `${missing} is not set, so this is not a workflow run.`,
      "Outside GitHub Actions, use `metabranch build`.",
    );
  }
  // The package reads the event and the proxy settings as it loads, which can fail.
  const loaded = await import("@actions/github").catch((cause: Error) => {
    const advice = "Check that `https_proxy` and `http_proxy` name an http or https proxy.";
    throw misuse(`Could not read the runner's event and settings: ${cause.message}`, advice, { cause });
  });
  // Its own context is that of the first call in this process.
  return Reflect.construct(loaded.context.constructor, []);
}

export function repositoryUrl({ serverUrl, repo }: Workflow): string {
  return `${serverUrl.replace(/\/+$/, "")}/${repo.owner}/${repo.repo}`;
}

/** `undefined` for a workflow that an organisation keeps in another repository. */
function readJob({ job: id, repo }: Workflow): Job | undefined {
  const { GITHUB_WORKFLOW_REF: ref = "", GITHUB_WORKFLOW_SHA: commit } = process.env;
  const [, repository, path] = /^(.+?)\/(\.github\/workflows\/.+?\.ya?ml)@/.exec(ref) ?? [];
  return id && path && isObjectId(commit) && repository === `${repo.owner}/${repo.repo}`
    ? { id, path, commit }
    : undefined;
}

/** Where the repository is and how to reach it. */
export async function readRunner(
  workflow: Workflow,
  token: string,
): Promise<Pick<RunOptions, "remote" | "github" | "job" | "ownJob" | "env" | "tempFolder" | "borrow">> {
  const { serverUrl, apiUrl, repo } = workflow;
  const tempFolder = process.env.RUNNER_TEMP || tmpdir();
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith("INPUT_"));
  const env = { ...Object.fromEntries(inherited), GIT_TERMINAL_PROMPT: "0" };
  // A self-hosted runner may need its own proxy and certificate settings. A credential left there must not stand in
  // for the token, as git lets it when it is set for a longer address than ours.
  const config = (await transportConfig(usersGit(tempFolder, env))).filter(
    ([key, value]) => !(key.endsWith(".extraheader") && /^authorization:/i.test(value)),
  );
  return {
    remote: { url: `${repositoryUrl(workflow)}.git`, token, config },
    github: { serverUrl, apiUrl, ...repo, token, fetch: proxiedFetch(process.env) },
    job: readJob(workflow),
    ownJob: workflow.job ? { name: workflow.job, run: workflow.runId } : undefined,
    env,
    tempFolder,
    borrow: [],
  };
}
