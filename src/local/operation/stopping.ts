import { type Incoming, relabelMarkers, startMerge } from "../../git/clone/conflicts.ts";
import { filesNow } from "../../git/clone/files.ts";
import { unmergedPaths } from "../../git/clone/staging.ts";
import type { Workspace } from "../../git/clone/workspace.ts";
import { changesBetweenTrees, editTree } from "../../git/tree.ts";
import { type ObjectId, shortId } from "../../model/ids.ts";
import { applyResolutions } from "./conflicts.ts";
import type { Handed } from "./journal.ts";
import type { Stop } from "./runner.ts";

export function handedOver(stop: Stop): Handed {
  const { kind, key, onto, what } = stop;
  const lesson = stop.kind === "merge" ? { base: stop.base, sha: stop.member.sha, known: stop.known } : undefined;
  return { kind, key, onto, what, lesson, theirs: stop.kind === "pick" ? stop.patch.to : undefined, isShown: false };
}

/** A tree with every file that showing the stop may write. */
export async function filesAt(workspace: Workspace, stop: Stop): Promise<ObjectId> {
  if (stop.kind === "merge") return stop.merge.tree;
  const tree = await workspace.treeOf(stop.onto);
  if (stop.kind === "pause") return tree;
  const changes = await changesBetweenTrees(workspace.repository, stop.patch.from, stop.patch.to);
  const written = changes.filter(({ after }) => after);
  return editTree(workspace.objects, tree, new Map(written.map(({ path, after }) => [path, after])));
}

interface Shown {
  shown: Handed["shown"];
  /** Git, with the user's drivers and submodules, found no conflict. */
  isResolved: boolean;
}

/**
 * Has git itself redo the conflict on the checked-out `onto`, so that the index, the markers, `git status` and
 * mergetools are as with any merge.
 */
export async function showConflict(workspace: Workspace, stop: Stop, trustsRerere: boolean): Promise<Shown> {
  if (stop.kind === "pause") return { shown: undefined, isResolved: false };
  const { git, objects } = workspace;
  let incoming: Incoming;
  let side: { id: ObjectId; label: string };
  if (stop.kind === "merge") {
    const { branch, sha, options = [] } = stop.member;
    // By name where the name is that commit, since git also names a file that it moves aside after it.
    const name = !branch.startsWith("-") && (await workspace.commitOf(branch)) === sha ? branch : sha;
    side = { id: sha, label: branch };
    incoming = { merge: name, options };
  } else {
    const { author, message } = stop.step;
    const commit = (tree: ObjectId, parents: ObjectId[]): Promise<ObjectId> =>
      objects.writeCommit({ tree, parents, author, committer: author, message });
    const id = await commit(stop.patch.to, [await commit(stop.patch.from, [])]);
    side = { id, label: shortId(stop.step.original ?? id) };
    incoming = { pick: id };
  }
  const isClean = await startMerge(git, incoming, {
    rerere: trustsRerere ? "stages" : "leaves",
    advice: "Put that right and run `metabranch resume`, or run `metabranch abort`.",
  });
  const wasLeftByRerere = (await unmergedPaths(git)).length === 0;
  if (stop.kind === "merge") await applyResolutions(git, objects, stop.merge);
  const conflicts = await unmergedPaths(git);
  await relabelMarkers(git, conflicts, side.id, side.label);
  const isResolved = wasLeftByRerere && conflicts.length === 0 && (isClean || trustsRerere);
  return { shown: { files: await filesNow(workspace), conflicts }, isResolved };
}
