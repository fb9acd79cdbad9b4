import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Bridge } from "../github/bridge.ts";
import type { Environment } from "./environment.ts";

export interface Finished {
  /** Null when a signal ended the process. */
  status: number | null;
  stdout: string;
  stderr: string;
  /** Both streams, in the order in which they arrived. */
  log: string;
}

/** Await it for the outcome, or stop it and its children first. */
export type Running<T> = Promise<T> & { kill(signal?: NodeJS.Signals): void };

export interface ProcessOptions {
  cwd: string;
  env: Environment;
  input?: string;
}

export type Program = "action" | "cli";

/** Runs a program without a process of its own, or declines to. */
export type InProcess = (
  program: Program,
  args: readonly string[],
  options: ProcessOptions,
  bridge: Bridge | undefined,
) => Promise<Finished> | undefined;

export function projectFile(path: string): string {
  return fileURLToPath(new URL(`../../${path}`, import.meta.url));
}

/** Under vitest the bundle is built afresh. The benchmarks and the demo run the committed one. */
export const BUNDLE = process.env.METABRANCH_TEST_DIST || projectFile("dist");
const NODE = process.env.METABRANCH_TEST_NODE || process.execPath;

export function bundleCommand(program: Program): [node: string, script: string] {
  const script = join(BUNDLE, `${program}.js`);
  assert(existsSync(script), `${script} is missing. Run \`npm run bundle\`.`);
  return [NODE, script];
}

/** The processes of one world, so that none outlives it. */
export class Processes {
  readonly #running = new Set<Running<Finished>>();
  readonly #runningHere: Promise<Finished>[] = [];

  constructor(
    private readonly inProcess?: InProcess,
    readonly bridge?: Bridge,
  ) {}

  start(command: string, args: readonly string[], options: ProcessOptions): Running<Finished> {
    // A process group of its own lets a kill reach its git children too.
    const child = spawn(command, args, { cwd: options.cwd, env: options.env, detached: true });
    const output = { stdout: "", stderr: "", log: "" };
    for (const stream of ["stdout", "stderr"] as const) {
      child[stream].setEncoding("utf8").on("data", (text: string) => {
        output[stream] += text;
        output.log += text;
      });
    }
    // A process need not read its input.
    child.stdin.on("error", () => {}).end(options.input);

    const finished = new Promise<Finished>((resolve, reject) => {
      child.on("error", reject).on("close", (status) => {
        this.#running.delete(running);
        resolve({ status, ...output });
      });
    });
    const kill = (signal: NodeJS.Signals = "SIGKILL") => {
      const alive = child.exitCode === null && child.signalCode === null;
      if (child.pid && alive) process.kill(-child.pid, signal);
    };
    const running: Running<Finished> = Object.assign(finished, { kill });
    this.#running.add(running);
    return running;
  }

  startProgram(program: Program, args: readonly string[], options: ProcessOptions): Running<Finished> {
    const here = this.inProcess?.(program, args, options, this.bridge);
    if (here) {
      this.#runningHere.push(here);
      return Object.assign(here, { kill: () => assert.fail("Only a process can be killed. Call `throughBundle()`.") });
    }
    const [node, script] = bundleCommand(program);
    return this.start(node, [script, ...args], options);
  }

  /** A run in this process cannot be stopped, and must not reach into the next test. */
  async settled(): Promise<void> {
    await Promise.allSettled(this.#runningHere);
  }

  async stop(): Promise<void> {
    for (const running of this.#running) running.kill();
    await Promise.allSettled(this.#running);
    this.bridge?.stop();
  }
}

export function whenFinished<T>(running: Running<Finished>, read: (finished: Finished) => T): Running<T> {
  return Object.assign(running.then(read), { kill: running.kill });
}

/** Also looks for the form that git sends in its Authorization header. */
export function assertNoSecrets(text: string, secrets: readonly string[]): void {
  const forms = secrets.flatMap((secret) => [secret, btoa(`x-access-token:${secret}`)]);
  const leak = text.split("\n").find((line) => forms.some((form) => line.includes(form)));
  assert.equal(leak, undefined, `A token was printed: ${leak}`);
}
