import { mergerFor } from "../../engine/merger.ts";
import { replay } from "../../engine/replay.ts";
import type { Position } from "../../git/clone/position.ts";
import { stash } from "../../git/clone/stash.ts";
import type { Workspace } from "../../git/clone/workspace.ts";
import type { Patch } from "../../git/merge.ts";
import { changesBetweenTrees, editTree, entriesAt, withPathsOf } from "../../git/tree.ts";
import type { ObjectId } from "../../model/ids.ts";
import { fileNames } from "../wording.ts";

/** Uncommitted changes on top of another tree, or `undefined` if they conflict. `commit` gives the attributes. */
export async function carried(
  workspace: Workspace,
  commit: ObjectId,
  patch: Patch,
  onto: ObjectId,
): Promise<ObjectId | undefined> {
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
  const whole = await carried(workspace, commit, patch, onto);
  if (whole) return whole;
  const staged = await changesBetweenTrees(workspace.repository, patch.from, patch.to);
  const paths = staged.map(({ path }) => path);
  const now = await entriesAt(workspace.objects, onto, paths);
  const untouched = staged.filter(({ path, before }) => now.get(path)?.id === before?.id);
  return editTree(workspace.objects, onto, new Map(untouched.map(({ path, after }) => [path, after])));
}

/** A position with the user's work from stops as uncommitted changes. Each file that does not fit goes to the stash. */
export async function withOwnWork(
  workspace: Workspace,
  position: Position,
  own: readonly Patch[],
  title: string,
  warnings: string[],
): Promise<Position> {
  if (own.length === 0) return position;
  const merger = mergerFor(workspace.repository, position.commit);
  const unfit: Patch[] = [];
  let { files } = position;
  for (const { from, to } of own) {
    let replayed = await replay(merger, { from, to }, files);
    if (replayed.kind === "conflict") {
      const paths = replayed.conflicts.flatMap(({ name, related }) => [name, ...related]);
      const rest = await withPathsOf(workspace.objects, to, from, paths);
      replayed = await replay(merger, { from, to: rest }, files);
      unfit.push({ from: replayed.kind === "conflict" ? from : rest, to });
    }
    if (replayed.kind === "applied") files = replayed.tree;
  }
  const kept = await fileNames(workspace, [{ from: position.files, to: files }]);
  if (kept !== "") warnings.push(`Your edits to ${kept} were no part of the resolution, and are kept, uncommitted.`);
  for (const { from, to } of unfit) await stash(workspace, { from, to }, `edits that did not fit after ${title}`);
  if (unfit.length > 0)
    warnings.push(
      `Your edits to ${await fileNames(workspace, unfit)} do not fit here, and are in the stash. \`git stash pop\` brings them back, once other edits to the same files are committed.`,
    );
  return { ...position, files };
}
