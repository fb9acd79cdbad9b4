import type { Git } from "./process.ts";

/**
 * Opens a file in the user's editor, and tells whether it ended well. `git config --edit` is the one way to have git
 * itself choose the editor and start it, through its own shell, on a file of our choosing. It does not read the file.
 */
export async function openEditor(git: Git, file: string): Promise<boolean> {
  return (await git.interact(["config", "--edit", "--file", file])) === 0;
}
