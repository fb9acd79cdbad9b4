import { mkdir, readFile, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { misuse, refused } from "../failure.ts";
import { tidied } from "../git/clone/committing.ts";
import { openEditor, runHook } from "../git/clone/programs.ts";
import type { Workspace } from "../git/clone/workspace.ts";
import { decodeText } from "../recipe/text.ts";

/** `sequence` is a list in the form of git's rebase. `plan` is a list of our own. */
type Kind = "text" | "sequence" | "plan";

/** The user's editor. Commands get one only where it may be opened. */
export class Editor {
  constructor(private readonly workspace: Workspace) {}

  /** Returns the lines that are neither empty nor comments. */
  async edit(name: string, lines: readonly string[], kind: Kind = "text"): Promise<string[]> {
    return (await this.editText(name, `${lines.join("\n")}\n`, kind))
      .split("\n")
      .filter((line) => !/^\s*(#( |$)|$)/.test(line));
  }

  async editText(name: string, content: string, kind: Kind = "text"): Promise<string> {
    const { workspace } = this;
    const file = join(workspace.gitDir, "metabranch", name);
    await mkdir(dirname(file), { recursive: true });
    await writeFile(file, content);
    if (!(await openEditor(workspace.git, file, await this.programFor(kind))))
      throw refused("The editor ended with an error.", "Nothing was changed.");
    const text = decodeText(await readFile(file), file);
    if (typeof text === "string") return text;
    throw misuse(`${text.where}: ${text.problem}`, text.fix);
  }

  /** `sequence.editor` often names a program that reads only git's own list, so it gets no plan. */
  private async programFor(kind: Kind): Promise<string | undefined> {
    if (kind === "text") return undefined;
    const configured = kind === "sequence" ? await this.workspace.setting("sequence.editor") : undefined;
    return this.workspace.git.context.env.GIT_SEQUENCE_EDITOR || configured;
  }

  async message(old: string): Promise<string> {
    const help = '# Lines that start with "# " are left out. An empty message stops this.';
    const text = await this.editText("COMMIT_EDITMSG", `${old.trimEnd()}\n\n${help}\n`);
    return checkedMessage(this.workspace, text.replace(/^#( .*)?\n/gm, ""));
  }
}

/** A commit message, tidied as git does and passed through the user's commit-msg hook. */
export async function checkedMessage({ git, gitDir }: Workspace, text: string): Promise<string> {
  const file = join(gitDir, "COMMIT_EDITMSG");
  const tidy = await tidied(git, text);
  if (tidy === "") throw refused("The message is empty.", "Nothing was changed.");
  await writeFile(file, `${tidy}\n`);
  if (!(await runHook(git, "commit-msg", [file])))
    throw refused("The commit-msg hook refused the message.", "Nothing was changed.");
  return readFile(file, "utf8");
}
