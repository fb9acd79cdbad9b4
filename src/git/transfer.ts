import { Readable } from "node:stream";
import { finished } from "node:stream/promises";
import { inspect } from "node:util";
import type { SimpleGitProgressEvent } from "simple-git";
import { type Git, type GitResult, LONGEST_SILENCE_MS, noAnswer, STOPPED } from "./process.ts";

export interface TransferOptions {
  input?: string | undefined;
  /** Stop the command when it has printed nothing for this long. */
  silenceMs?: number | undefined;
  onProgress?: ((meter: string) => void) | undefined;
}

/** By the first word of git's own meter, which is all that simple-git passes on. */
const METERS: Readonly<Record<string, string>> = {
  "remote:": "Preparing objects",
  counting: "Counting objects",
  compressing: "Compressing objects",
  writing: "Writing objects",
  receiving: "Receiving objects",
  unpacking: "Unpacking objects",
  resolving: "Resolving deltas",
};

/**
 * Runs `ls-remote`, `fetch` or `push` through simple-git, and returns any exit status. simple-git waits 50 ms after a
 * command that has printed nothing, so leave out `--quiet`.
 */
export async function transfer(git: Git, args: readonly string[], options: TransferOptions = {}): Promise<GitResult> {
  const { input = "", silenceMs = LONGEST_SILENCE_MS, onProgress } = options;
  // Most commands in a clone reach no remote, and should not wait for this to load.
  const { simpleGit, GitPluginError } = await import("simple-git");
  const env = git.environment();
  const pipes: Readable[] = [];
  let ended = { status: STOPPED, stdOut: [] as Buffer[], stdErr: [] as Buffer[], isTimedOut: false };
  const progress = ({ stage, progress }: SimpleGitProgressEvent): void => {
    if (METERS[stage]) onProgress?.(`${METERS[stage]}: ${progress}%`);
  };
  await simpleGit({
    baseDir: git.context.cwd,
    // simple-git refuses ssh, credential and other settings unless it is told of them. All are the user's or ours.
    allowEnvironment: Object.keys(env),
    allowConfig: ["*"],
    // The first lets `git -c … metabranch` through. Without the second, the user's hooks could not abbreviate options.
    unsafe: { allowUnsafeConfigEnvCount: true, allowAbbreviatedOptions: true },
    timeout: { block: silenceMs },
    // Given this, simple-git would add `--progress` at the end, where it may be taken for a refspec.
    progress: args.includes("--progress") ? progress : undefined,
    // An empty string would leave the pipe open.
    input: () => Buffer.from(input),
    // This is the only place where simple-git gives the exit status.
    errors: (error, { exitCode, stdOut, stdErr }) => {
      const isTimedOut = error instanceof GitPluginError && error.plugin === "timeout";
      ended = { status: exitCode ?? STOPPED, stdOut, stdErr, isTimedOut };
      return undefined;
    },
  })
    // With `DEBUG` set, simple-git prints the environment, and the token is in there.
    .env({ ...env, [inspect.custom]: () => "(hidden)" })
    .outputHandler((_, ...streams) => pipes.push(...streams.filter((stream) => stream instanceof Readable)))
    .raw([...args]);
  const { status, stdOut, stdErr, isTimedOut } = ended;
  // simple-git returns soon after git's exit, which on a busy machine can be before all output has been read.
  if (status >= 0 && !isTimedOut && pipes[0]) await finished(pipes[0]);
  // A transport helper can outlive git and would hold the pipes open.
  for (const pipe of pipes) pipe.destroy();
  const stderr = `${Buffer.concat(stdErr)}${isTimedOut ? noAnswer(silenceMs) : ""}`;
  return { status, stdout: Buffer.concat(stdOut), stderr };
}
