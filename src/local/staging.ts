import { lstatSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { Failure } from "../failure.ts";
import { changesBetweenTrees } from "../git/tree.ts";
import { type GitPath, type ObjectId, pathFromText, readable } from "../model/ids.ts";
import { DESCRIPTION_PATH } from "../recipe/description.ts";
import type { Draft } from "./draft.ts";
import { asFields, onDisk } from "./operation/conflicts.ts";
import { foldersOf, moveFiles } from "./operation/files.ts";
import { type Position, readPosition } from "./operation/position.ts";
import type { Workspace } from "./workspace.ts";

/** What goes into a commit. */
export interface Selection {
  paths: readonly GitPath[];
  /** As the flags of `git commit`. */
  all?: boolean | undefined;
  include?: boolean | undefined;
  patch?: boolean | undefined;
  dryRun?: boolean | undefined;
}

/** Runs `git commit`. Returns whether it succeeded. Where no commit was made, the index is as it was. */
export async function gitCommit(
  { workspace, metabranch }: Draft,
  before: Position,
  { paths, all, include, patch, dryRun }: Selection,
  options: readonly string[],
): Promise<boolean> {
  const { git, repository } = workspace;
  if (!patch) await stage(workspace, paths);
  if (all) await git.run(["add", "--update"]);
  const staged = await readPosition(workspace);
  const restore = (): Promise<void> => moveFiles(workspace, staged, { ...before, files: staged.files });
  const { tree } = await repository.objects.commit(before.commit);
  const changed = (await changesBetweenTrees(repository, tree, staged.index)).map(({ path }) => path);
  if (metabranch.kind === "described" && changed.includes(pathFromText(DESCRIPTION_PATH))) {
    await restore();
    throw new Failure(
      "refused",
      `On this branch ${DESCRIPTION_PATH} belongs to metabranch, and must reach no member.`,
      `Run \`git restore --staged --worktree ${DESCRIPTION_PATH}\`, and use \`metabranch add\` or \`remove\`.`,
    );
  }
  // As with git, naming files leaves whatever else is staged for a later commit.
  const named = new Set(paths);
  const only = changed.filter((path) => named.has(path));
  const isPartial = paths.length > 0 && !all && !include && only.length < changed.length;
  const selection = patch
    ? ["--patch", "--", ...paths.map((path) => `:(literal)${readable(path)}`)]
    : isPartial
      ? await onlyThese(workspace, only)
      : [];
  const manner = dryRun ? "--dry-run" : "--quiet";
  const isDone = (await git.interact(["commit", manner, ...options, ...selection])) === 0;
  if (!isDone || dryRun) await restore();
  return isDone;
}

async function onlyThese({ repository }: Workspace, paths: readonly GitPath[]): Promise<string[]> {
  const list = join(await repository.scratch("commit"), "paths");
  await writeFile(list, paths.map((path) => `:(literal)${path}\0`).join(""), "latin1");
  return ["--only", `--pathspec-from-file=${list}`, "--pathspec-file-nul"];
}

/** The tracked files with these among them, whether they are tracked or not. The index stays as it is. */
export async function filesWith(workspace: Workspace, before: Position, paths: readonly GitPath[]): Promise<ObjectId> {
  await stage(workspace, paths);
  const staged = await readPosition(workspace);
  await moveFiles(workspace, staged, { ...before, files: staged.files });
  return staged.files;
}

/** A deletion that is staged already is no longer a path that `git add` knows. */
async function stage({ git, root }: Workspace, paths: readonly GitPath[]): Promise<void> {
  if (paths.length === 0) return;
  // Git refuses the path of a file that has become a folder. Adding what is in the folder replaces it.
  const folders = new Set(paths.flatMap(foldersOf));
  const isReplaced = (path: GitPath): boolean =>
    folders.has(path) && lstatSync(onDisk(root, path), { throwIfNoEntry: false })?.isDirectory() === true;
  await git.run(["update-index", "--add", "--remove", "--replace", "-z", "--stdin"], {
    input: asFields(paths.filter((path) => !isReplaced(path))),
  });
}
