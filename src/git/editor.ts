import type { Git } from "./process.ts";

/**
 * Opens a file in the user's editor, and tells whether it ended well. An alias has git start the editor through its own
 * shell, at the top of the work tree. `git config --edit` would too, but it hides that the editor failed.
 */
export async function openEditor(git: Git, file: string): Promise<boolean> {
  const editor = await git.text(["var", "GIT_EDITOR"]);
  const withAlias = git.with({ config: [["alias.metabranch-editor", `!${editor}`]] });
  return (await withAlias.interact(["metabranch-editor", file])) === 0;
}
