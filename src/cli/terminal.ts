import type { Remark } from "../local/user.ts";
import type { Progress } from "../model/report.ts";
import { printable } from "../report/markdown.ts";
import { type Colours, colours, problemText } from "../report/terminal.ts";

export const EXIT = { done: 0, stopped: 1, usage: 2 } as const;
export type ExitStatus = (typeof EXIT)[keyof typeof EXIT];

export function paintFor(stream: NodeJS.WriteStream): Colours {
  const { NO_COLOR, TERM } = process.env;
  return colours(stream.isTTY === true && !NO_COLOR && TERM !== "dumb" && !process.argv.includes("--no-color"));
}

/** Results go to standard output, and everything else to standard error. */
export function print(...lines: readonly string[]): undefined {
  process.stdout.write(lines.map((line) => `${line}\n`).join(""));
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value, undefined, 2));
}

export function remark(text: string): void {
  process.stderr.write(`${text}\n`);
}

export function showProblem(level: "error" | "warning" | "note", problem: Remark): void {
  const paint = paintFor(process.stderr);
  const colour = { error: paint.red, warning: paint.yellow, note: paint.cyan }[level];
  remark(`${colour(`${level}:`)} ${problemText(problem).trimEnd().replaceAll("\n", "\n  ")}`);
}

export function warn(message: string): void {
  showProblem("warning", { message, advice: "" });
}

/** Without a terminal, a step is worth a line only once it has taken this long. */
const LONG_STEP_MS = 1000;

/** Shows progress while `work` runs: one line that rewrites itself in a terminal, a line per long step elsewhere. */
export async function withProgress<T>(work: (progress: Progress) => Promise<T>): Promise<T> {
  const { stderr } = process;
  const isLive = stderr.isTTY && process.env.TERM !== "dumb";
  let step = "";
  let timer: NodeJS.Timeout | undefined;
  const show = (text: string): void => {
    // The cursor goes back to the start, so that a prompt from git or ssh overwrites the line.
    if (isLive) stderr.write(`\x1b[K${paintFor(stderr).dim(printable(text).slice(0, (stderr.columns || 80) - 1))}\r`);
  };
  try {
    return await work({
      step(text) {
        step = text;
        show(`${step}…`);
        clearTimeout(timer);
        if (!isLive) timer = setTimeout(() => remark(`${printable(text)}…`), LONG_STEP_MS);
      },
      output(text) {
        show("");
        const quoted = text.split("\n").map((line) => `  | ${printable(line)}`);
        if (quoted.length > 1) remark(quoted.join("\n"));
      },
      detail: (text) => show(`${step}: ${text}`),
    });
  } finally {
    clearTimeout(timer);
    show("");
  }
}

/** Makes a command's result the exit status. One that returns none is done. */
export function exiting<Args extends unknown[]>(
  run: (...args: Args) => Promise<ExitStatus | undefined>,
): (...args: Args) => Promise<void> {
  return async (...args) => {
    process.exitCode = (await run(...args)) ?? EXIT.done;
  };
}
