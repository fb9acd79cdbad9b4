import { writeFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { type GitPath, type ObjectId, readable } from "../../model/ids.ts";
import type { Signature } from "../commit.ts";
import type { Git } from "../process.ts";
import type { Workspace } from "./workspace.ts";

/** Named as the options of `git commit` are. */
export interface CommitOptions {
  message?: readonly string[] | undefined;
  trailer?: readonly string[] | undefined;
  /** As typed, in the folder where that was. */
  file?: string | undefined;
  template?: string | undefined;
  /** A commit, perhaps after `amend:` or `reword:`. */
  fixup?: string | undefined;
  squash?: ObjectId | undefined;
  reuseMessage?: ObjectId | undefined;
  reeditMessage?: ObjectId | undefined;
  author?: Signature | undefined;
  resetAuthor?: boolean | undefined;
  allowEmpty?: boolean | undefined;
  dryRun?: boolean | undefined;
  /** More options, as the user typed them. They come last, and win. */
  asTyped: readonly string[];
}

/** What goes into a commit, if not all that is staged: only these paths, or the hunks of them that the user picks. */
export type Selection = { only: readonly GitPath[] } | { hunksOf: readonly GitPath[] };

/** Runs `git commit` on the user's terminal, with their hooks and editor. Returns whether it succeeded. */
export async function runCommit(workspace: Workspace, options: CommitOptions, selection?: Selection): Promise<boolean> {
  const { file, template, author } = options;
  const values = {
    message: options.message,
    trailer: options.trailer,
    file: file === undefined || file === "-" ? file : resolve(workspace.cwd, file),
    template: template === undefined ? undefined : resolve(workspace.cwd, template),
    fixup: options.fixup,
    squash: options.squash,
    "reuse-message": options.reuseMessage,
    "reedit-message": options.reeditMessage,
    author: author && `${author.name} <${author.email}>`,
    date: author && `@${author.time} ${author.zone}`,
  };
  const args = [
    ...["commit", options.dryRun ? "--dry-run" : "--quiet"],
    ...Object.entries(values).flatMap(([name, given = []]) => [given].flat().map((value) => `--${name}=${value}`)),
    ...(options.resetAuthor ? ["--reset-author"] : []),
    ...(options.allowEmpty ? ["--allow-empty"] : []),
    ...options.asTyped,
    ...(selection ? await selecting(workspace, selection) : []),
  ];
  return (await workspace.git.interact(args)) === 0;
}

async function selecting({ repository }: Workspace, selection: Selection): Promise<string[]> {
  if ("hunksOf" in selection)
    return ["--patch", "--", ...selection.hunksOf.map((path) => `:(literal)${readable(path)}`)];
  const list = join(await repository.scratch("commit"), "paths");
  await writeFile(list, selection.only.map((path) => `:(literal)${path}\0`).join(""), "latin1");
  return ["--only", `--pathspec-from-file=${list}`, "--pathspec-file-nul"];
}

/** A text without the blank lines and trailing spaces that git takes out of a message. */
export function tidied(git: Git, text: string): Promise<string> {
  return git.text(["stripspace"], { input: text });
}
