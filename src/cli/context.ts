import type { Environment } from "../git/process.ts";
import { Workspace } from "../local/workspace.ts";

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
