import { usersGit } from "../git/clone/location.ts";
import type { RememberingGit } from "../git/clone/remembering.ts";
import { Workspace } from "../git/clone/workspace.ts";
import { Editor } from "../local/editor.ts";
import type { Performed } from "../local/operation/performance.ts";
import type { User } from "../local/user.ts";
import { printable } from "../report/markdown.ts";
import { resolutionLine } from "../report/resolutions.ts";
import { showPerformed } from "./performed.ts";
import { type ExitStatus, exiting, paintFor, print, remark, showProblem, withProgress } from "./terminal.ts";

/** The user's git in the current folder. It must not wait for a password that nobody can type. */
export function gitHere(): RememberingGit {
  return usersGit(process.cwd(), process.stdin.isTTY ? process.env : { ...process.env, GIT_TERMINAL_PROMPT: "0" });
}

/** The action of a command that runs in the user's clone. It gets the command's arguments, then its options. */
export function inClone<Args extends unknown[]>(
  run: (user: User, ...args: Args) => Promise<Performed | ExitStatus | undefined>,
): (...args: Args) => Promise<void> {
  return exiting(async (...args) => {
    const result = await Workspace.use(gitHere(), (workspace) => run(userAt(workspace), ...args));
    return typeof result === "object" ? showPerformed(result) : result;
  });
}

function userAt(workspace: Workspace): User {
  const isAtTerminal = process.stdin.isTTY === true;
  // An editor is opened in a terminal, or where `GIT_EDITOR` asks for one by name, as a script's would.
  const mayEditFiles = (isAtTerminal && process.stdout.isTTY) || Boolean(process.env.GIT_EDITOR);
  return {
    workspace,
    editor: mayEditFiles || process.env.GIT_SEQUENCE_EDITOR ? new Editor(workspace) : undefined,
    mayEditFiles,
    isAtTerminal,
    say: (line) => print(printable(line)),
    output: (content) => process.stdout.write(content),
    remark: (line) => remark(printable(line)),
    showProblem,
    show: showPerformed,
    showResolutions: (entries) => print(...entries.map((entry) => resolutionLine(entry, paintFor(process.stdout)))),
    withProgress,
  };
}
