import childProcess, { type ChildProcessWithoutNullStreams, execFileSync, type SpawnOptions } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { closeSync, constants, existsSync, mkdtempSync, openSync, rmSync } from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { Socket } from "node:net";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

const { spawn } = childProcess;
const { PATH } = process.env;
const TEMPORARY = tmpdir();
const PIPES = ["in", "out", "err"];
const idle: Launcher[] = [];

/**
 * On Linux, Node starts a process by forking itself, which costs more than most git commands do. From now on `spawn`
 * leaves git and sh to small shells that stay around. Whatever a shell could not start alike still goes to Node.
 */
export function launchFromShells(): void {
  if (process.platform !== "linux" || childProcess.spawn !== spawn) return;
  const launch = (command: string, args: readonly string[], options: SpawnOptions = {}) => {
    const cwd = resolve(String(options.cwd ?? "."));
    const variables = Object.entries(options.env ?? process.env).filter(([, value]) => value !== undefined);
    const words = [command, ...args].map(quoted);
    const settings = variables.map(([name, value = ""]) => `${name}=${quoted(value)}`);
    const line = [...settings, ...words].join(" ");
    const isPlain =
      ["git", "sh"].includes(command) &&
      !(options.stdio || options.shell || options.signal || options.timeout) &&
      variables.every(([name]) => /^[a-z_]\w*$/i.test(name)) &&
      // What cannot be started at all must fail with Node's own error.
      (options.env ?? process.env).PATH === PATH &&
      line.length < 100_000 &&
      !line.includes("\0") &&
      existsSync(cwd);
    if (!isPlain) return spawn(command, args, options);
    return new Launched(idle.pop() ?? new Launcher(), `cd -P ${quoted(cwd)} && ${line}`);
  };
  Object.assign(childProcess, { spawn: launch });
  syncBuiltinESMExports();
}

/** A shell's commands count towards our processor time only once we have waited for the shell. */
export async function retireShells(): Promise<void> {
  await Promise.all(
    idle.splice(0).map(({ shell }) => {
      shell.ref();
      shell.stdin.end();
      return once(shell, "exit");
    }),
  );
}

function quoted(word: string): string {
  return `'${word.replaceAll("'", "'\\''")}'`;
}

/** A shell that runs one command at a time on three named pipes. It leads a process group, which a kill ends whole. */
class Launcher {
  readonly folder = mkdtempSync(join(TEMPORARY, "metabranch-launcher-"));
  readonly shell: ChildProcessWithoutNullStreams;
  current: Launched | undefined;

  constructor() {
    execFileSync("mkfifo", PIPES, { cwd: this.folder, env: { PATH } });
    this.shell = spawn("/bin/sh", [], { env: {}, detached: true });
    this.shell.stdin.on("error", () => {}).write(`trap "/bin/rm -rf ${quoted(this.folder)}" EXIT\n`);
    this.shell.stdout.on("data", (chunk: Buffer) => {
      for (const word of chunk.toString().trim().split("\n")) {
        if (word === "started") this.current?.started();
        else this.current?.exited(Number(word), null);
      }
    });
    this.shell.on("exit", (status, signal) => {
      if (idle.includes(this)) idle.splice(idle.indexOf(this), 1);
      this.current?.exited(status, signal);
      rmSync(this.folder, { recursive: true, force: true });
    });
    // The pipes of a running command are what keeps Node alive.
    this.shell.unref();
    for (const stream of this.shell.stdio) if (stream instanceof Socket) stream.unref();
  }
}

/** As much of a `ChildProcess` as its users need. */
class Launched extends EventEmitter {
  readonly stdin: Socket;
  readonly stdout: Socket;
  readonly stderr: Socket;
  readonly pid: number | undefined;
  exitCode: number | null = null;
  signalCode: NodeJS.Signals | null = null;
  /** Opening a named pipe waits for its other end, so both ends are held open until the shell has its own. */
  readonly #held: number[];
  /** The exit, and the ends of both outputs. */
  #awaited = 3;
  #wasKilled = false;

  constructor(
    private readonly launcher: Launcher,
    line: string,
  ) {
    super();
    const { O_RDONLY, O_WRONLY, O_RDWR, O_NONBLOCK } = constants;
    const path = (name: string) => join(launcher.folder, name);
    const open = (name: string, mode: number) =>
      new Socket({
        fd: openSync(path(name), mode | O_NONBLOCK),
        readable: mode === O_RDONLY,
        writable: mode === O_WRONLY,
      });
    this.#held = PIPES.map((name) => openSync(path(name), O_RDWR));
    this.stdin = open("in", O_WRONLY);
    this.stdout = open("out", O_RDONLY).on("close", () => this.#countDown());
    this.stderr = open("err", O_RDONLY).on("close", () => this.#countDown());
    this.pid = launcher.shell.pid;
    launcher.current = this;
    const [input, output, errors] = PIPES.map((name) => quoted(path(name)));
    launcher.shell.ref();
    launcher.shell.stdin.write(`{ echo started >&3; ${line} 3>&-; } 3>&1 <${input} >${output} 2>${errors}; echo $?\n`);
  }

  kill(signal: NodeJS.Signals = "SIGTERM"): boolean {
    if (this.launcher.current !== this || this.pid === undefined) return false;
    this.#wasKilled = true;
    return process.kill(-this.pid, signal);
  }

  started(): void {
    for (const descriptor of this.#held.splice(0)) closeSync(descriptor);
  }

  exited(status: number | null, signal: NodeJS.Signals | null): void {
    this.started();
    this.launcher.current = undefined;
    this.launcher.shell.unref();
    this.exitCode = status;
    this.signalCode = signal;
    this.stdin.destroy();
    this.emit("exit", status, signal);
    // As Node does, so that an output which nobody reads comes to its end.
    for (const stream of [this.stdout, this.stderr]) stream.resume();
    this.#countDown();
  }

  #countDown(): void {
    if (--this.#awaited > 0) return;
    const { shell } = this.launcher;
    // Without the end of its errors, a child of the command may still be writing to the pipes.
    if (this.stderr.readableEnded && !this.#wasKilled && shell.signalCode === null) idle.push(this.launcher);
    else shell.stdin.end();
    this.emit("close", this.exitCode, this.signalCode);
  }
}
