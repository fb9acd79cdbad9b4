import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import type { Git } from "../process.ts";

// The user's editor, mergetool and hooks. They run on the terminal, and each function tells whether that ended well.

/**
 * An alias has git start the editor through its own shell, at the top of the work tree. `git config --edit` would too,
 * but it hides that the editor failed.
 */
export async function openEditor(git: Git, file: string, preferred?: string): Promise<boolean> {
  const chosen = preferred ? git.with({ env: { GIT_EDITOR: preferred } }) : git;
  const editor = await chosen.text(["var", "GIT_EDITOR"]);
  const withAlias = chosen.with({ config: [["alias.metabranch-editor", `!${editor}`]] });
  return (await withAlias.interact(["metabranch-editor", file])) === 0;
}

export async function runMergetool(git: Git, tool: string | undefined): Promise<boolean> {
  return (await git.interact(["mergetool", "--no-prompt", ...(tool === undefined ? [] : [`--tool=${tool}`])])) === 0;
}

export async function runHook(git: Git, name: string, args: readonly string[]): Promise<boolean> {
  return (await git.interact(["hook", "run", "--ignore-missing", name, "--", ...args])) === 0;
}

/** Empty if there is no such hook. */
export async function textOfHook(git: Git, name: string): Promise<string> {
  const hook = resolve(git.context.cwd, await git.text(["rev-parse", "--git-path", `hooks/${name}`]));
  return existsSync(hook) ? readFileSync(hook, "latin1") : "";
}
