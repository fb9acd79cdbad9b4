import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import type { Environment } from "../git/process.ts";
import type { TreeVerdict } from "../model/verdict.ts";

export interface VerifyCommand {
  command: string;
  timeoutMs: number;
}

const LOG = { characters: 3000, lines: 40 };

/** The runner's own variables carry tokens, or name files through which a step can steer the next ones. */
const WITHHELD =
  /^(INPUT_|ACTIONS_|GIT_|GITHUB_(TOKEN|OUTPUT|ENV|PATH|STATE|STEP_SUMMARY)$|GH_(ENTERPRISE_)?TOKEN$|GITHUB_ENTERPRISE_TOKEN$)/i;

/**
 * The command gets a process group of its own, which Ctrl-C and a cancelled job do not reach. So a watcher in that
 * group waits on a pipe from us, and ends the group when we are gone.
 */
const WATCHED = `( (trap '' HUP INT TERM; read -r _ <&3; kill -KILL 0) >/dev/null 2>&1 & ); exec "$@" 3<&-`;

/** Runs the user's command on members' code. `secrets` are kept out of its environment and its log. */
export function runCommand(
  { command, timeoutMs }: VerifyCommand,
  cwd: string,
  outer: Environment,
  secrets: readonly string[],
): Promise<TreeVerdict> {
  const isSafe = ([name, value = ""]: [string, string | undefined]): boolean =>
    !WITHHELD.test(name) && !secrets.some((secret) => value.includes(secret));
  const env = Object.fromEntries(Object.entries(outer).filter(isSafe));
  // As a workflow's `run` step: bash where there is one, stopping at the first failing line.
  const hasBash = (outer.PATH ?? "").split(delimiter).some((folder) => existsSync(join(folder, "bash")));
  const isWindows = delimiter === ";";
  const options = { cwd, env, detached: !isWindows, windowsHide: true };
  const child = isWindows
    ? // cmd.exe would run the first line alone, and pass a build that the others fail.
      spawn(command.trim().replace(/\s*\n\s*/g, " && "), { ...options, shell: true })
    : spawn("sh", ["-c", WATCHED, "sh", hasBash ? "bash" : "sh", "-e", "-c", command], {
        ...options,
        stdio: ["pipe", "pipe", "pipe", "pipe"],
      });
  child.stdin.end();

  return new Promise((resolve, reject) => {
    let output = "";
    let timedOut = false;
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding("utf8").on("data", (text: string) => {
        output = (output + text).slice(-4 * LOG.characters);
      });
    }
    // The whole process group, so that a server which the tests started does not outlive them.
    const stop = (): void => {
      const killer = isWindows
        ? ["taskkill", "/T", "/F", "/PID", `${child.pid}`]
        : ["sh", "-c", `kill -KILL -${child.pid}`];
      spawn(killer[0] ?? "", killer.slice(1), { stdio: "ignore" }).on("error", () => child.kill("SIGKILL"));
    };
    const timer = setTimeout(() => {
      timedOut = true;
      stop();
    }, timeoutMs);
    child.on("error", (error) => {
      clearTimeout(timer);
      reject(error);
    });
    child.on("exit", () => {
      clearTimeout(timer);
      stop();
      // Something that left the group may hold the pipes open for ever.
      setTimeout(() => child.stdio.map((stream) => stream?.destroy()), 1000).unref();
    });
    child.on("close", (status) => {
      if (status === 0 && !timedOut) return resolve({ passed: true });
      const ending = timedOut
        ? `Stopped at the time limit of ${timeoutMs / 1000} s.`
        : `Exit status ${status ?? "unknown"}.`;
      const clean = secrets.reduce(
        (text, secret) => text.replaceAll(secret, "***"),
        stripVTControlCharacters(output).replaceAll(cwd, "."),
      );
      const tail = clean
        .trimEnd()
        .split(/\r*\n|\r/)
        .slice(-LOG.lines)
        .join("\n")
        .slice(-LOG.characters);
      resolve({ passed: false, log: `${tail.toWellFormed()}\n${ending}`.trimStart() });
    });
  });
}
