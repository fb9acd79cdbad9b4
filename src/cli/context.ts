import { usersGit } from "../git/clone/location.ts";
import type { RememberingGit } from "../git/clone/remembering.ts";
import { Workspace } from "../git/clone/workspace.ts";
import { Editor } from "../local/editor.ts";
import type { Performed } from "../local/operation/performance.ts";
import type { User } from "../local/user.ts";
import { printable } from "../report/markdown.ts";
import { showPerformed } from "./performed.ts";
import { type ExitStatus, exiting, print, remark, showProblem } from "./terminal.ts";

/** The user's git in the current folder. It must not wait for a password that nobody can type. */
export function gitHere(): RememberingGit {
  return usersGit(process.cwd(), process.stdin.isTTY ? process.env : { ...process.env, GIT_TERMINAL_PROMPT: "0" });
}

export function inWorkspace<T>(work: (workspace: Workspace) => Promise<T>): Promise<T> {
  return Workspace.use(gitHere(), work);
}

/** The action of a command that runs in the user's clone. It gets the command's arguments, then its options. */
export function inClone<Args extends unknown[]>(
  run: (workspace: Workspace, ...args: Args) => Promise<ExitStatus | undefined>,
): (...args: Args) => Promise<void> {
  return exiting((...args) => inWorkspace((workspace) => run(workspace, ...args)));
}

/** The same, for a command whose result is an operation, if it finds anything to do. */
export function performing<Args extends unknown[]>(
  run: (workspace: Workspace, ...args: Args) => Promise<Performed | undefined>,
): (...args: Args) => Promise<void> {
  return inClone(async (workspace, ...args) => {
    const performed = await run(workspace, ...args);
    return performed && showPerformed(performed);
  });
}

export function userAt(workspace: Workspace): User {
  const isAtTerminal = process.stdin.isTTY === true;
  // An editor is opened in a terminal, or where `GIT_EDITOR` asks for one by name, as a script's would.
  const mayEditFiles = (isAtTerminal && process.stdout.isTTY) || Boolean(process.env.GIT_EDITOR);
  return {
    editor: mayEditFiles || process.env.GIT_SEQUENCE_EDITOR ? new Editor(workspace) : undefined,
    mayEditFiles,
    isAtTerminal,
    say: (line) => print(printable(line)),
    output: (content) => process.stdout.write(content),
    remark: (line) => remark(printable(line)),
    showProblem,
    show: showPerformed,
  };
}
