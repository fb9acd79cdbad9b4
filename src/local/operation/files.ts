import { lstatSync, type Stats } from "node:fs";
import { Failure } from "../../failure.ts";
import { SUBMODULE_MODE } from "../../git/objects.ts";
import { type Git, withoutNoise } from "../../git/process.ts";
import { changesBetweenTrees, entriesAt } from "../../git/tree.ts";
import { type GitPath, type ObjectId, objectId, pathFromBytes, readable } from "../../model/ids.ts";
import type { Workspace } from "../workspace.ts";
import { asFields, onDisk, onPaths, unmergedIn } from "./conflicts.ts";
import { type Position, withSpareIndex } from "./position.ts";

// Moving the work tree from one tree to another. Nothing here forces git, so a file that it does not expect stops it.

type Files = Pick<Position, "index" | "files" | "intended">;

const PATHS_PER_COMMAND = 100;

/** The files as they are, whatever state HEAD and the index are in: the tracked ones, and any at a path of `trees`. */
export function filesNow(workspace: Workspace, trees: readonly ObjectId[] = []): Promise<ObjectId> {
  return withSpareIndex(workspace, async (git) => {
    await git.run(["add", "--update"]);
    // A sparse checkout has a conflicted file even outside its cone, where `add` passes over it.
    const outside = (await unmergedIn(git)).map(({ path }) => path);
    await onPaths(git, ["add", "--update", "--sparse"], outside);
    const tracked = objectId(await git.text(["write-tree"]));
    const others: GitPath[] = [];
    for (const tree of new Set(trees)) others.push(...(await addedPaths(workspace, tracked, tree)));
    const there = others.filter((path) => statsOf(workspace, path)?.isDirectory() === false);
    if (there.length === 0) return tracked;
    await git.run(["update-index", "--add", "--replace", "-z", "--stdin"], { input: asFields(there) });
    return objectId(await git.text(["write-tree"]));
  });
}

/** Refuses, with nothing changed, if the files cannot go from one tree to the other. */
export function requireRoom(workspace: Workspace, from: ObjectId, to: ObjectId): Promise<void> {
  return withSpareIndex(workspace, async (git) => {
    if (from === to) return;
    await takeAsIndex(git, from);
    const { status, stderr } = await git.run(["read-tree", "-n", "-m", "-u", from, to], { allow: "any" });
    const inTheWay = status === 0 ? await ignoredAt(workspace, git, await addedPaths(workspace, from, to)) : [];
    if (status === 0 && inTheWay.length === 0) return;
    throw new Failure(
      "refused",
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

function statsOf({ root }: Workspace, path: GitPath): Stats | undefined {
  try {
    return lstatSync(onDisk(root, path));
  } catch {
    return undefined;
  }
}

/** Git overwrites an ignored file without a word, also one that is in the place of a folder, or in a folder. */
async function ignoredAt(workspace: Workspace, git: Git, paths: readonly GitPath[]): Promise<string[]> {
  const folders = new Set(paths.flatMap(foldersOf));
  const taken = [
    ...paths.filter((path) => statsOf(workspace, path)),
    ...[...folders].filter((folder) => statsOf(workspace, folder)?.isDirectory() === false),
  ].map((path) => `:(literal)${readable(path)}`);
  const found: string[] = [];
  for (let start = 0; start < taken.length; start += PATHS_PER_COMMAND)
    found.push(
      ...(await git.fields(["ls-files", "--others", "-z", "--", ...taken.slice(start, start + PATHS_PER_COMMAND)])),
    );
  return found.map(readable);
}

export function foldersOf(path: GitPath): GitPath[] {
  return [...path.matchAll(/\//g)].map(({ index }) => pathFromBytes(path.slice(0, index)));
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
  const [staged, there] = [
    await entriesAt(repository.objects, index, intended),
    await entriesAt(repository.objects, files, intended),
  ];
  const paths = intended.filter((path) => there.get(path) && !staged.get(path));
  await onPaths(git, ["add", "--intent-to-add", "--force"], paths);
}

/** Also clears conflicts from the index. An entry that stays the same keeps its flags, such as assume-unchanged. */
export async function takeAsIndex(git: Git, tree: ObjectId): Promise<void> {
  await git.run(["read-tree", "--reset", "--no-recurse-submodules", tree]);
  await git.run(["update-index", "-q", "--refresh"], { allow: [1] });
}

/** Checks out the submodules that differ between two trees. Returns git's complaint, if it has one. */
export async function followSubmodules(
  { git, repository }: Workspace,
  from: ObjectId,
  to: ObjectId,
): Promise<string | undefined> {
  const moved =
    from === to
      ? []
      : (await changesBetweenTrees(repository, from, to)).filter(({ after }) => after?.mode === SUBMODULE_MODE);
  if (moved.length === 0) return undefined;
  const args = ["submodule", "update", "--recursive", "--checkout", "--", ...moved.map(({ path }) => readable(path))];
  const { status, stderr } = await git.run(args, { allow: "any" });
  return status === 0 ? undefined : withoutNoise(stderr);
}
