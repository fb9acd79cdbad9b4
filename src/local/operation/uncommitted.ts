import { type Patch, replay } from "../../build/replay.ts";
import { mergerFor } from "../../build/workbench.ts";
import type { ObjectId } from "../../git/ids.ts";
import { changesBetweenTrees, editTree, entriesAt } from "../../git/tree.ts";
import type { Workspace } from "../workspace.ts";
import type { Position } from "./position.ts";

/** Uncommitted changes on top of another tree, or `undefined` if they conflict. `commit` gives the attributes. */
export async function carried(
  workspace: Workspace,
  commit: ObjectId,
  patch: Patch,
  onto: ObjectId,
): Promise<ObjectId | undefined> {
  if (patch.from === onto) return patch.to;
  if (patch.from === patch.to) return onto;
  const replayed = await replay(mergerFor(workspace.repository, commit), patch, onto);
  if (replayed.kind === "conflict") return undefined;
  return replayed.kind === "applied" ? replayed.tree : onto;
}

/** If what is staged conflicts with the new tree, the files that the operation left alone still stay staged. */
export async function carriedIndex(
  workspace: Workspace,
  commit: ObjectId,
  patch: Patch,
  onto: ObjectId,
): Promise<ObjectId> {
  const { repository } = workspace;
  const whole = await carried(workspace, commit, patch, onto);
  if (whole) return whole;
  const staged = await changesBetweenTrees(repository, patch.from, patch.to);
  const now = await entriesAt(
    repository.objects,
    onto,
    staged.map(({ path }) => path),
  );
  const untouched = staged.filter(({ path, before }) => now.get(path)?.id === before?.id);
  return editTree(repository.objects, onto, new Map(untouched.map(({ path, after }) => [path, after])));
}

/** Makes an entry in `git stash`, without touching the files. */
export async function stash(workspace: Workspace, { commit, index, files }: Position, what: string): Promise<void> {
  const author = await workspace.signature("COMMITTER");
  const message = `metabranch: ${what}`;
  const write = (tree: ObjectId, parents: ObjectId[]): Promise<ObjectId> =>
    workspace.repository.objects.writeCommit({ tree, parents, author, committer: author, message });
  const entry = await write(files, [commit, await write(index, [commit])]);
  await workspace.git.run(["stash", "store", "--message", message, entry]);
}
