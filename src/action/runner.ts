import { tmpdir } from "node:os";
import { Failure } from "../failure.ts";
import { transportConfig } from "../git/clone/config.ts";
import { usersGit } from "../git/clone/location.ts";
import { isObjectId } from "../model/ids.ts";
import type { Job, SyncOptions } from "../sync/options.ts";
import { proxySettings } from "../sync/settings.ts";

function variable(name: string): string {
  const value = process.env[name];
  if (value) return value;
  throw new Failure(
    "usage",
    `${name} is not set, so this is not a workflow run.`,
    "Outside GitHub Actions, use `metabranch build`.",
  );
}

export function repositoryUrl(): string {
  return `${variable("GITHUB_SERVER_URL").replace(/\/+$/, "")}/${variable("GITHUB_REPOSITORY")}`;
}

/** `undefined` for a workflow that an organisation keeps in another repository. */
function readJob(): Job | undefined {
  const { GITHUB_JOB: id, GITHUB_WORKFLOW_REF: ref = "", GITHUB_WORKFLOW_SHA: commit } = process.env;
  const [, repository, path] = /^(.+?)\/(\.github\/workflows\/.+?\.ya?ml)@/.exec(ref) ?? [];
  return id && path && isObjectId(commit) && repository === variable("GITHUB_REPOSITORY")
    ? { id, path, commit }
    : undefined;
}

/** Where the repository is and how to reach it, from the runner's variables. */
export async function readRunner(
  token: string,
): Promise<Pick<SyncOptions, "remote" | "github" | "job" | "env" | "tempFolder" | "borrow">> {
  const [owner = "", repo = ""] = variable("GITHUB_REPOSITORY").split("/");
  const tempFolder = process.env.RUNNER_TEMP || tmpdir();
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith("INPUT_"));
  const env = { ...Object.fromEntries(inherited), GIT_TERMINAL_PROMPT: "0" };
  // A self-hosted runner may need its own proxy and certificate settings. A credential left there must not stand in
  // for the token, as git lets it when it is set for a longer address than ours.
  const config = (await transportConfig(usersGit(tempFolder, env))).filter(
    ([key, value]) => !(key.endsWith(".extraheader") && /^authorization:/i.test(value)),
  );
  return {
    remote: { url: `${repositoryUrl()}.git`, token, config },
    github: {
      serverUrl: variable("GITHUB_SERVER_URL"),
      apiUrl: variable("GITHUB_API_URL"),
      owner,
      repo,
      token,
      proxy: proxySettings(env),
    },
    job: readJob(),
    env,
    tempFolder,
    borrow: [],
  };
}
