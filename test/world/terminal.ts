import type { Token } from "../github/accounts.ts";
import type { Environment } from "./environment.ts";
import { assertNoSecrets, type Running, whenFinished } from "./process.ts";
import { Run } from "./result.ts";
import type { World } from "./world.ts";

export interface CliOptions {
  /** Default: an empty folder. */
  cwd?: string;
  /** Given as GITHUB_TOKEN. Without one, only git itself has credentials. */
  token?: Token;
  env?: Environment;
  input?: string;
}

/** Starts the command line on a developer's machine, without a terminal. */
export function runCli(world: World, args: readonly string[], options: CliOptions): Running<Run> {
  const { github } = world;
  const first = github.requests.length;
  const running = world.processes.startProgram("cli", args, {
    cwd: options.cwd ?? world.folder("empty"),
    input: options.input,
    env: {
      ...world.developerEnvironment(),
      ...(options.token && { GITHUB_TOKEN: options.token.secret }),
      ...options.env,
    },
  });
  return whenFinished(running, (finished) => {
    assertNoSecrets(finished.log, github.accounts.secrets());
    const json = args.includes("--json") ? finished.stdout : undefined;
    return new Run(finished, github.requests.slice(first), json);
  });
}
