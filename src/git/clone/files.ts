import { existsSync } from "node:fs";
import { join } from "node:path";
import { refused } from "../../failure.ts";
import { type GitPath, type ObjectId, readable } from "../../model/ids.ts";
import type { Patch } from "../merge.ts";
import { SUBMODULE_MODE } from "../objects.ts";
import { type Git, withoutNoise } from "../process.ts";
import { changesBetweenTrees, entriesAt } from "../tree.ts";
import type { Position } from "./position.ts";
import {
  foldersOf,
  onPaths,
  stagedTree,
  stageFiles,
  stageTracked,
  statsOf,
  takeAsIndex,
  unmergedPaths,
  withSpareIndex,
} from "./staging.ts";
import type { Workspace } from "./workspace.ts";

// Moving the work tree from one tree to another. Nothing here forces git, so a file that it does not expect stops it.

type Files = Pick<Position, "index" | "files" | "intended">;

const PATHS_PER_COMMAND = 100;

/** The files as they are, whatever state HEAD and the index are in: the tracked ones, and any at a path of `trees`. */
export function filesNow(workspace: Workspace, trees: readonly ObjectId[] = []): Promise<ObjectId> {
  return withSpareIndex(workspace, async (git) => {
    await stageTracked(git);
    // A sparse checkout has a conflicted file even outside its cone, where `add` passes over it.
    await stageTracked(git, await unmergedPaths(git));
    const tracked = await stagedTree(git);
    const others: GitPath[] = [];
    for (const tree of new Set(trees)) others.push(...(await addedPaths(workspace, tracked, tree)));
    const there = others.filter((path) => statsOf(git, path)?.isDirectory() === false);
    if (there.length === 0) return tracked;
    await stageFiles(git, there);
    return stagedTree(git);
  });
}

/** Refuses, with nothing changed, if the files cannot go from one tree to the other. */
export function requireRoom(workspace: Workspace, from: ObjectId, to: ObjectId): Promise<void> {
  return withSpareIndex(workspace, async (git) => {
    if (from === to) return;
    await takeAsIndex(git, from);
    const { status, stderr } = await git.run(["read-tree", "-n", "-m", "-u", from, to], { allow: "any" });
    const inTheWay = status === 0 ? await ignoredAt(git, await addedPaths(workspace, from, to)) : [];
    if (status === 0 && inTheWay.length === 0) return;
    throw refused(
      status === 0
        ? `Ignored files are in the way, and git has no copy of them:\n${inTheWay.slice(0, 20).join("\n")}`
        : `Files in the work tree are in the way:\n${withoutNoise(stderr)}`,
      stderr.includes("not uptodate")
        ? "If `git status` does not show the edit, the file is marked assume-unchanged or skip-worktree: take that off with `git update-index`. Commit or stash it, and try again. Nothing was changed."
        : "Move them away, and try again. Nothing was changed.",
    );
  });
}

async function addedPaths({ repository }: Workspace, from: ObjectId, to: ObjectId): Promise<GitPath[]> {
  const changes = from === to ? [] : await changesBetweenTrees(repository, from, to);
  return changes.filter(({ before, after }) => !before && after?.mode !== SUBMODULE_MODE).map(({ path }) => path);
}

/** Git overwrites an ignored file without a word, also one that is in the place of a folder, or in a folder. */
async function ignoredAt(git: Git, paths: readonly GitPath[]): Promise<string[]> {
  const folders = new Set(paths.flatMap(foldersOf));
  const taken = [
    ...paths.filter((path) => statsOf(git, path)),
    ...[...folders].filter((folder) => statsOf(git, folder)?.isDirectory() === false),
  ].map((path) => `:(literal)${readable(path)}`);
  const found: string[] = [];
  for (let start = 0; start < taken.length; start += PATHS_PER_COMMAND)
    found.push(
      ...(await git.fields(["ls-files", "--others", "-z", "--", ...taken.slice(start, start + PATHS_PER_COMMAND)])),
    );
  return found.map(readable);
}

/** Touches only the files that differ, so that build tools see no other change. */
export async function moveFiles(workspace: Workspace, from: Files, to: Files): Promise<void> {
  const { git } = workspace;
  if (from.files === to.files && from.index === to.index) return;
  if (from.files !== to.files) {
    await takeAsIndex(git, from.files);
    await git.run(["read-tree", "-m", "-u", "--no-recurse-submodules", from.files, to.files]);
  }
  if (from.files === to.files || to.index !== to.files) await takeAsIndex(git, to.index);
  await intendToAdd(workspace, to);
}

/** No tree can hold what `git add -N` has noted. */
async function intendToAdd({ git, repository }: Workspace, { index, files, intended = [] }: Files): Promise<void> {
  if (intended.length === 0) return;
  const staged = await entriesAt(repository.objects, index, intended);
  const there = await entriesAt(repository.objects, files, intended);
  const paths = intended.filter((path) => there.get(path) && !staged.get(path));
  await onPaths(git, ["add", "--intent-to-add", "--force"], paths);
}

/** Checks out the submodules that differ between two trees. Returns a warning if that fails. */
export async function followSubmodules({ git, repository }: Workspace, { from, to }: Patch): Promise<string[]> {
  const changes = from === to ? [] : await changesBetweenTrees(repository, from, to);
  const moved = changes.filter(({ after }) => after?.mode === SUBMODULE_MODE);
  if (moved.length === 0) return [];
  const args = ["submodule", "update", "--recursive", "--checkout", "--", ...moved.map(({ path }) => readable(path))];
  const { status, stderr } = await git.run(args, { allow: "any" });
  return status === 0 ? [] : [`A submodule could not be updated:\n${withoutNoise(stderr)}`];
}

/** Checks out every submodule, new ones too, on the user's terminal. Returns whether that worked. */
export async function updateSubmodules({ git, root }: Workspace): Promise<boolean> {
  if (!existsSync(join(root, ".gitmodules"))) return true;
  return (await git.interact(["submodule", "--quiet", "update", "--init", "--recursive"])) === 0;
}

/** The tracked files with these among them, whether they are tracked or not. The index stays as it is. */
export function filesWith(workspace: Workspace, paths: readonly GitPath[]): Promise<ObjectId> {
  return withSpareIndex(workspace, async (git) => {
    await stageFiles(git, paths);
    await stageTracked(git);
    return stagedTree(git);
  });
}
