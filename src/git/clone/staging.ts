import { existsSync, lstatSync, type Stats } from "node:fs";
import { cp } from "node:fs/promises";
import { join } from "node:path";
import { type GitPath, isObjectId, type ObjectId, objectId, pathFromBytes } from "../../model/ids.ts";
import { parseUnmerged, type Unmerged } from "../merge-tree.ts";
import type { Git } from "../process.ts";
import type { Workspace } from "./workspace.ts";

// Reading and changing an index. `git` runs at the top of its work tree.

/** Runs git on a copy of the index. */
export async function withSpareIndex<T>(workspace: Workspace, work: (git: Git) => Promise<T>): Promise<T> {
  const [index, spare] = [join(workspace.gitDir, "index"), join(await workspace.repository.scratch("index"), "index")];
  // With its time, by which git tells whether a file may have changed in the same instant.
  if (existsSync(index)) await cp(index, spare, { preserveTimestamps: true });
  const config = ["core.splitIndex", "core.safecrlf"].map((key) => [key, "false"] as const);
  return work(workspace.git.with({ env: { GIT_INDEX_FILE: spare }, config }));
}

export async function stagedTree(git: Git): Promise<ObjectId> {
  return objectId(await git.text(["write-tree"]));
}

/** `undefined` while the index has conflicts. */
export async function tryStagedTree(git: Git): Promise<ObjectId | undefined> {
  const tree = await git.tryText(["write-tree"]);
  return isObjectId(tree) ? tree : undefined;
}

export async function unmergedIn(git: Git): Promise<Unmerged[]> {
  return parseUnmerged(await git.fields(["ls-files", "--unmerged", "-z"]));
}

export async function unmergedPaths(git: Git): Promise<GitPath[]> {
  return (await unmergedIn(git)).map(({ path }) => path);
}

/** The paths that have had a conflict in this merge, whether it is resolved or not. */
export async function everUnmergedPaths(git: Git): Promise<GitPath[]> {
  const entries = await git.fields(["ls-files", "--unmerged", "--resolve-undo", "-z"]);
  return [...new Set(entries.map((entry) => pathFromBytes(entry.slice(entry.indexOf("\t") + 1))))];
}

/** The files that differ from what is staged. */
export async function unstagedPaths(git: Git): Promise<GitPath[]> {
  return (await git.fields(["diff-files", "--name-only", "-z", "--ignore-submodules"])).map(pathFromBytes);
}

export interface LocalChange {
  path: GitPath;
  /** The two letters of `git status --short`. */
  status: string;
}

/** `tracked` leaves out what no commit of this repository could hold as it is: new files, and edits inside submodules. */
export async function localChanges(git: Git, only?: "tracked"): Promise<LocalChange[]> {
  const scope = only ? ["--untracked-files=no", "--ignore-submodules=dirty"] : ["--untracked-files=all"];
  const args = ["status", "--porcelain", "-z", "--no-renames", ...scope];
  const fields = await git.with({ env: { GIT_OPTIONAL_LOCKS: "0" } }).fields(args);
  return fields.map((field) => ({ status: field.slice(0, 2), path: pathFromBytes(field.slice(3)) }));
}

/** Stages every tracked file, or just these, which may then lie outside a sparse checkout. */
export async function stageTracked(git: Git, only?: readonly GitPath[]): Promise<void> {
  await (only ? onPaths(git, ["add", "--update", "--sparse"], only) : git.run(["add", "--update"]));
}

/** Stages these paths as they are, tracked or not. `git add` would not know a deletion that is staged already. */
export async function stageFiles(git: Git, paths: readonly GitPath[]): Promise<void> {
  if (paths.length === 0) return;
  // Git refuses the path of a file that has become a folder. Adding what is in the folder replaces it.
  const folders = new Set(paths.flatMap(foldersOf));
  const files = paths.filter((path) => !(folders.has(path) && statsOf(git, path)?.isDirectory()));
  await git.run(["update-index", "--add", "--remove", "--replace", "-z", "--stdin"], { input: asFields(files) });
}

/** Takes paths out of the index, and leaves the files. */
export async function untrack(git: Git, paths: readonly GitPath[]): Promise<void> {
  await git.run(["update-index", "--force-remove", "-z", "--stdin"], { input: asFields(paths) });
}

/** Also clears conflicts from the index. An entry that stays the same keeps its flags, such as assume-unchanged. */
export async function takeAsIndex(git: Git, tree: ObjectId): Promise<void> {
  await git.run(["read-tree", "--reset", "--no-recurse-submodules", tree]);
  await git.run(["update-index", "-q", "--refresh"], { allow: [1] });
}

/** Runs a command on exactly these paths, whatever bytes they are made of. */
export async function onPaths(git: Git, args: readonly string[], paths: readonly GitPath[]): Promise<void> {
  if (paths.length === 0) return;
  await git
    .with({ env: { GIT_LITERAL_PATHSPECS: "1" } })
    .run([...args, "--pathspec-from-file=-", "--pathspec-file-nul"], { input: asFields(paths) });
}

function asFields(paths: readonly GitPath[]): Buffer {
  return Buffer.from(paths.map((path) => `${path}\0`).join(""), "latin1");
}

export function onDisk({ context }: Git, path: GitPath): Buffer {
  return Buffer.concat([Buffer.from(join(context.cwd, "/")), Buffer.from(path, "latin1")]);
}

export function statsOf(git: Git, path: GitPath): Stats | undefined {
  try {
    return lstatSync(onDisk(git, path));
  } catch {
    return undefined;
  }
}

export function foldersOf(path: GitPath): GitPath[] {
  return [...path.matchAll(/\//g)].map(({ index }) => pathFromBytes(path.slice(0, index)));
}
