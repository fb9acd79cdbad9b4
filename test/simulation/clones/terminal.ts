import childProcess from "node:child_process";
import { syncBuiltinESMExports } from "node:module";
import { CommanderError } from "commander";
import { createProgram } from "../../../src/cli/program.ts";
import { asFailure } from "../../../src/failure.ts";
import type { Environment } from "../../world/environment.ts";

export interface Ended {
  /** Null when it was killed. */
  status: number | null;
  log: string;
}

/** The git commands that change a clone or the remote. A kill is only of interest between two of them. */
const WRITES =
  /^(read-tree -m -u|read-tree --reset|update-ref|symbolic-ref -m|merge |cherry-pick|stash|push|commit |config -- )/;

/**
 * Runs the command line in this process, which halves the cost of a sequence. With `killAt` it dies just before that
 * write, counted from 1: from then on it can start no git, and without git it changes nothing.
 */
export async function typeCommand(cwd: string, env: Environment, args: string[], killAt = Infinity): Promise<Ended> {
  const { spawn } = childProcess;
  const saved = { cwd: process.cwd(), env: process.env, out: process.stdout.write, err: process.stderr.write };
  let log = "";
  let writes = 0;
  const note = (text: string | Uint8Array): boolean => {
    log += text;
    return true;
  };
  const start = (command: string, words: string[], options: childProcess.SpawnOptions): childProcess.ChildProcess => {
    if (!options.env?.GIT_INDEX_FILE && WRITES.test(words.join(" "))) writes++;
    if (writes >= killAt) throw new Error("killed");
    if (options.stdio !== "inherit") return spawn(command, words, options);
    const child = spawn(command, words, { ...options, stdio: ["ignore", "pipe", "pipe"] });
    for (const stream of [child.stdout, child.stderr]) stream.on("data", note);
    return child;
  };
  Object.assign(childProcess, { spawn: start });
  syncBuiltinESMExports();
  process.chdir(cwd);
  process.env = env;
  process.stdout.write = note;
  process.stderr.write = note;
  try {
    await createProgram().parseAsync(args, { from: "user" });
    return { status: writes >= killAt ? null : Number(process.exitCode ?? 0), log };
  } catch (error) {
    if (writes >= killAt) return { status: null, log };
    if (error instanceof CommanderError) return { status: 2, log };
    const { kind, message, advice } = asFailure(error);
    return { status: kind === "usage" ? 2 : 1, log: `${log}error: ${message}\n${advice}\n` };
  } finally {
    Object.assign(childProcess, { spawn });
    syncBuiltinESMExports();
    process.chdir(saved.cwd);
    Object.assign(process, { env: saved.env, exitCode: undefined });
    process.stdout.write = saved.out;
    process.stderr.write = saved.err;
  }
}
