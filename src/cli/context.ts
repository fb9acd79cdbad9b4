import { Workspace } from "../git/clone/workspace.ts";
import type { Environment } from "../git/process.ts";
import type { ExitStatus } from "./terminal.ts";
import { exiting } from "./terminal.ts";

/** The environment for git, which must not wait for a password that nobody can type. */
export function gitEnvironment(): Environment {
  return process.stdin.isTTY ? process.env : { ...process.env, GIT_TERMINAL_PROMPT: "0" };
}

export function inWorkspace<T>(work: (workspace: Workspace) => Promise<T>): Promise<T> {
  return Workspace.use(process.cwd(), gitEnvironment(), work);
}

/** An editor is opened in a terminal, or where `GIT_EDITOR` asks for one by name, as a script's would. */
export function mayOpenEditor(): boolean {
  return (process.stdin.isTTY && process.stdout.isTTY) || Boolean(process.env.GIT_EDITOR);
}

/** The action of a command that runs in the user's clone. It gets the command's arguments, then its options. */
export function inClone<Args extends unknown[]>(
  run: (workspace: Workspace, ...args: Args) => Promise<ExitStatus>,
): (...args: Args) => Promise<void> {
  return exiting((...args) => inWorkspace((workspace) => run(workspace, ...args)));
}
