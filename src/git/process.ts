import { type ChildProcess, type StdioOptions, spawn } from "node:child_process";
import { Failure, systemCode } from "../failure.ts";

export type Environment = Readonly<Record<string, string | undefined>>;
export type ConfigEntry = readonly [key: string, value: string];

export interface GitContext {
  cwd: string;
  env: Environment;
  /** Passed through the environment, so that a credential reaches neither argv nor the disk. */
  config: readonly ConfigEntry[];
}

export interface GitOptions {
  input?: string | Buffer;
  /** Exit statuses that are answers rather than failures, or `"any"`. */
  allow?: readonly number[] | "any";
  /** Takes the output as it comes, instead of keeping it. */
  onStdout?: (chunk: Buffer) => void;
}

export interface GitResult {
  status: number;
  stdout: Buffer;
  stderr: string;
}

/** Any command can fetch a missing object by itself, so none may wait for ever. */
export const LONGEST_SILENCE_MS = 15 * 60_000;
export const STOPPED = -1;

/** Git on this machine; `transfer` is for remotes. It decides on exit statuses and never starts a shell. */
export class Git {
  constructor(readonly context: GitContext) {}

  with(more: Partial<GitContext>): Git {
    return new Git({
      cwd: more.cwd ?? this.context.cwd,
      env: { ...this.context.env, ...more.env },
      config: [...this.context.config, ...(more.config ?? [])],
    });
  }

  /** `stderr` is an open file, instead of a pipe. */
  start(args: readonly string[], stderr?: number): ChildProcess {
    const stdio: StdioOptions | undefined = stderr === undefined ? undefined : ["pipe", "pipe", stderr];
    const child = spawn("git", args, { cwd: this.context.cwd, env: this.environment(), stdio, windowsHide: true });
    // A command that exits before it has read its input closes the pipe; its status tells the story.
    child.stdin?.on("error", () => undefined);
    return child;
  }

  /** Runs a command that talks to the user, on their terminal and for as long as they like. Returns its status. */
  interact(args: readonly string[]): Promise<number> {
    return new Promise((resolve, reject) => {
      spawn("git", args, { cwd: this.context.cwd, env: this.environment(), stdio: "inherit" })
        .on("error", (error) => reject(startFailure(error)))
        .on("close", (status) => resolve(status ?? STOPPED));
    });
  }

  async run(args: readonly string[], options: GitOptions = {}): Promise<GitResult> {
    const result = await collect(this.start(args), options);
    const { allow = [] } = options;
    if (result.status === 0 || allow === "any" || allow.includes(result.status)) return result;
    throw gitFailure(args, result.stderr);
  }

  async text(args: readonly string[], options?: GitOptions): Promise<string> {
    return (await this.run(args, options)).stdout.toString().replace(/\r?\n$/, "");
  }

  /** For a question that git may have no answer to, whatever the reason. */
  async tryText(args: readonly string[]): Promise<string | undefined> {
    const { status, stdout } = await this.run(args, { allow: "any" });
    return status === 0 ? stdout.toString().replace(/\r?\n$/, "") : undefined;
  }

  async lines(args: readonly string[], options?: GitOptions): Promise<string[]> {
    const text = await this.text(args, options);
    return text === "" ? [] : text.split("\n");
  }

  /** For ASCII output that may be too long to keep. */
  async eachLine(args: readonly string[], use: (line: string) => unknown, input?: string): Promise<void> {
    let rest = "";
    const onStdout = (chunk: Buffer): void => {
      const lines = (rest + chunk.toString("latin1")).split("\n");
      rest = lines.pop() ?? "";
      lines.forEach((line) => void use(line));
    };
    await this.run(args, { input, onStdout });
  }

  /** The NUL-separated fields of the output, one character per byte. */
  async fields(args: readonly string[], options?: GitOptions): Promise<string[]> {
    return splitFields((await this.run(args, options)).stdout);
  }

  environment(): Environment {
    const { env, config } = this.context;
    const first = Number(env.GIT_CONFIG_COUNT ?? 0);
    const numbered = config.flatMap(([key, value], index) => [
      [`GIT_CONFIG_KEY_${first + index}`, key],
      [`GIT_CONFIG_VALUE_${first + index}`, value],
    ]);
    return { ...env, ...Object.fromEntries(numbered), GIT_CONFIG_COUNT: String(first + config.length) };
  }
}

export function splitFields(output: Buffer): string[] {
  return output.toString("latin1").split("\0").slice(0, -1);
}

export function asLines(items: Iterable<string>): string {
  return [...items].map((item) => `${item}\n`).join("");
}

/** What is added to the words of a git that was stopped for its silence. */
export function noAnswer(silenceMs: number): string {
  return `\nno answer for ${silenceMs / 1000} seconds`;
}

export function isDiskFull(stderr: string): boolean {
  // For a ref or a configuration file, git does not pass the system's reason on.
  return /No space left on device|Dis[ck] quota exceeded|Out of diskspace|couldn't write '|failed to write new config/.test(
    stderr,
  );
}

/** Git has turned down what it was given, and would do so again. The network and the machine did their part. */
export class GitRejection extends Failure {}

/** Git has one exit status for every failure, so only its words tell an outage from what will fail again. */
export function isOutage(words: string): boolean {
  const outage =
    /unable to access|returned error: (5\d\d|408|429)|RPC failed|hung up unexpectedly|unexpected disconnect|early EOF|expected flush|bytes of (body|length header)|no answer for \d|Connection (reset|refused|timed out)|Internal Server Error|fatal error in commit_refs|\] \(fail(ure|ed)\)|cannot lock ref|unpacker error|Out of memory|Cannot allocate|Too many open/i;
  // The server hangs up over an object that it lacks too, but no later run would get that either.
  return isDiskFull(words) || (outage.test(words) && !/not our ref|unadvertised object/.test(words));
}

export function gitFailure(args: readonly string[], stderr: string): Failure {
  const advice = isDiskFull(stderr)
    ? "Free some disk space and run again."
    : "Run again; if it keeps failing, git's message above says what to mend.";
  // A git that was killed says nothing, and one whose own fetch has failed may not say why.
  const mayPass = isOutage(stderr) || stderr.trim() === "" || stderr.includes("promisor");
  const message = `git ${args[0]} failed: ${withoutNoise(stderr)}`;
  return new (mayPass ? Failure : GitRejection)("unavailable", message, advice);
}

/** For a trial that only looks for evidence. One member that git cannot cope with must not stop the others. */
export function unlessRejected<T>(trial: Promise<T>): Promise<T | undefined> {
  return trial.catch((error: unknown) => {
    if (error instanceof GitRejection) return undefined;
    throw error;
  });
}

/** Whether the same input would fail in the same way next time. Nobody is left out for an outage. */
export function isLasting(error: unknown): boolean {
  return error instanceof GitRejection || !(error instanceof Failure || systemCode(error) !== undefined);
}

export function startFailure(error: Error): Error {
  return systemCode(error) === "ENOENT"
    ? new Failure("unavailable", "git was not found on the PATH.", "Install git 2.39 or newer.", { cause: error })
    : error;
}

/** Git's message without progress meters, and without the password of a URL that holds one. */
export function withoutNoise(stderr: string): string {
  return stderr
    .split(/[\r\n]+/)
    .map((line) => line.trimEnd())
    .filter((line) => !/^(remote:)?$|^(remote: )?(\w+ (objects|deltas):|Total \d|Delta compression)/.test(line))
    .slice(-30)
    .join("\n")
    .replace(/(:\/\/)[^/\s]+@/g, "$1");
}

function collect(child: ChildProcess, options: GitOptions): Promise<GitResult> {
  return new Promise((resolve, reject) => {
    const stdout: Buffer[] = [];
    let stderr = "";
    const watchdog = setTimeout(() => {
      stderr += noAnswer(LONGEST_SILENCE_MS);
      child.kill();
      // A fetch that git started by itself can outlive it, and would hold the pipes open.
      child.stdout?.destroy();
      child.stderr?.destroy();
    }, LONGEST_SILENCE_MS);
    child.stdout?.on("data", (chunk: Buffer) => {
      watchdog.refresh();
      if (options.onStdout) options.onStdout(chunk);
      else stdout.push(chunk);
    });
    child.stderr?.setEncoding("utf8").on("data", (text: string) => {
      watchdog.refresh();
      stderr += text;
    });
    child.on("error", (error) => {
      clearTimeout(watchdog);
      reject(startFailure(error));
    });
    child.on("close", (status) => {
      clearTimeout(watchdog);
      resolve({ status: status ?? STOPPED, stdout: Buffer.concat(stdout), stderr });
    });
    child.stdin?.end(options.input);
  });
}
