import childProcess, { type SpawnOptions } from "node:child_process";
import { syncBuiltinESMExports } from "node:module";
import { Readable, Writable } from "node:stream";
import type { Bridge } from "../github/bridge.ts";
import type { Finished, ProcessOptions, Program } from "./process.ts";

let isBusy = false;
let starts = 0;

/**
 * Runs a program from src/ in this process, which spares it Node's start and keeps its code compiled. Gives `undefined`
 * for a run that needs a process of its own: one that overlaps another, reads input, or configures Node itself.
 */
export function runInProcess(
  program: Program,
  args: readonly string[],
  options: ProcessOptions,
  bridge: Bridge | undefined,
): Promise<Finished> | undefined {
  const configuresNode = Object.keys(options.env).some((name) => name.startsWith("NODE_"));
  if (isBusy || configuresNode || options.input !== undefined) return undefined;
  isBusy = true;
  return run(program, args, options, bridge).finally(() => {
    isBusy = false;
  });
}

async function run(
  program: Program,
  args: readonly string[],
  { cwd, env }: ProcessOptions,
  bridge: Bridge | undefined,
): Promise<Finished> {
  // Loaded first, so that no module is initialised with one run's variables.
  await (program === "action" ? import("../../src/action/action.ts") : import("../../src/cli/program.ts"));
  const output = { stdout: "", stderr: "", log: "" };
  const capture = (stream: "stdout" | "stderr") =>
    new Writable({
      write(chunk: Buffer, _encoding, done) {
        output[stream] += chunk;
        output.log += chunk;
        done();
      },
    });
  const undo = [
    enter(cwd),
    replaceEnvironment(env),
    replace("argv", [process.execPath, `${program}.js`, ...args]),
    replace("stdin", Readable.from([])),
    replace("stdout", capture("stdout")),
    replace("stderr", capture("stderr")),
    adaptChildren(bridge),
  ];
  try {
    // Under a new address the entry point is evaluated again, and what it imports is not.
    const entry = `../../src/${program}/main.ts?start=${++starts}`;
    await import(entry);
    return { status: Number(process.exitCode ?? 0), ...output };
  } finally {
    process.exitCode = undefined;
    for (const step of undo) step();
  }
}

function enter(folder: string): () => void {
  const before = process.cwd();
  process.chdir(folder);
  return () => process.chdir(before);
}

/** In place, since `os.tmpdir()` reads the real variables and would not see another object. */
function replaceEnvironment(env: NodeJS.ProcessEnv): () => void {
  const before = { ...process.env };
  const set = (variables: NodeJS.ProcessEnv) => {
    for (const name of Object.keys(process.env)) if (!(name in variables)) delete process.env[name];
    Object.assign(process.env, variables);
  };
  set(env);
  return () => set(before);
}

function replace(name: "argv" | "stdin" | "stdout" | "stderr", value: unknown): () => void {
  const before = Object.getOwnPropertyDescriptor(process, name) ?? {};
  Object.defineProperty(process, name, { value, configurable: true });
  return () => Object.defineProperty(process, name, before);
}

/** Sends git to the bridge, and keeps a child that is given the terminal from writing past the replaced streams. */
function adaptChildren(bridge: Bridge | undefined): () => void {
  const { spawn } = childProcess;
  const install = (start: unknown) => {
    Object.assign(childProcess, { spawn: start });
    syncBuiltinESMExports();
  };
  install((command: string, args: readonly string[], given: SpawnOptions = {}) => {
    const options = command === "git" && given.env && bridge ? { ...given, env: bridge.divert(given.env) } : given;
    if (options.stdio !== "inherit") return spawn(command, args, options);
    const child = spawn(command, args, { ...options, stdio: undefined });
    child.stdin.on("error", () => {}).end();
    child.stdout.pipe(process.stdout, { end: false });
    child.stderr.pipe(process.stderr, { end: false });
    return child;
  });
  return () => install(spawn);
}
