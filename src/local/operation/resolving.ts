import { mergerFor } from "../../engine/merger.ts";
import { patchOf } from "../../engine/replay.ts";
import { refused } from "../../failure.ts";
import { recordInRerere } from "../../git/clone/conflicts.ts";
import { filesNow } from "../../git/clone/files.ts";
import {
  stagedTree,
  stageTracked,
  tryStagedTree,
  unmergedPaths,
  unstagedPaths,
  withSpareIndex,
} from "../../git/clone/staging.ts";
import type { Workspace } from "../../git/clone/workspace.ts";
import type { Commit } from "../../git/commit.ts";
import { isFile } from "../../git/objects.ts";
import { changesBetweenTrees, changesOfCommit, entriesAt, withPathsOf } from "../../git/tree.ts";
import { type GitPath, type ObjectId, readable } from "../../model/ids.ts";
import type { Resolution } from "../../model/resolution.ts";
import { conflictsOf, readText } from "../../resolutions/conflict.ts";
import { learnResolutions } from "../../resolutions/from-merge.ts";
import { addsMarkers } from "../../resolutions/markers.ts";
import { learnUncommitted } from "../resolutions/learning.ts";
import { stageResolved } from "./conflicts.ts";
import type { Handed, OwnWork } from "./journal.ts";
import { editsBesideResolution, editsBetween, type Scene, sceneAt } from "./own-work.ts";

// Reads what the user has made of a stop. The index and the files stay as they are, so it can be read again.

export type Open = { open: string[] };

export interface StopResult {
  /** A tree, or after a pause a commit. There is none when git's merge was abandoned. */
  resolution: ObjectId | undefined;
  /** The commit that holds that tree, if they made one. */
  committed?: Commit | undefined;
  isSkip?: boolean;
  own: OwnWork[];
  learned: Resolution[];
  /** Where HEAD and the files are. */
  head: ObjectId;
  files: ObjectId;
}

/** With `skips`, the commit that was being applied is left out, whatever has been done about its conflicts. */
export async function takeResolution(workspace: Workspace, stop: Handed, skips = false): Promise<StopResult | Open> {
  const files = await filesNow(workspace);
  const scene = await sceneAt(workspace, stop, files);
  if (!scene)
    throw refused(
      "HEAD is no longer where the operation stopped.",
      `Go back with \`git switch --detach ${stop.onto}\` and redo the step, or run \`metabranch abort\`.`,
    );
  const here = { head: scene.head.id, files };
  if (skips) {
    if (stop.kind !== "pick")
      throw refused(
        "Only a commit that is being applied can be skipped.",
        "Run `metabranch resume` or `metabranch abort`. To build without a member, remove it.",
      );
    const edits = await editsBesideResolution(workspace, stop, scene, files);
    return {
      ...here,
      resolution: await workspace.treeOf(stop.onto),
      isSkip: true,
      own: edits ? [edits] : [],
      learned: [],
    };
  }
  if (stop.kind === "pause") {
    const { id, tree } = scene.head;
    if ((await tryStagedTree(workspace.git)) === tree && !(await editsBetween(workspace, { from: tree, to: files })))
      return { ...here, resolution: id, own: [], learned: [] };
    const advice = "Commit them, perhaps with `git commit --amend`, then run `metabranch resume`.";
    throw refused("There are uncommitted changes.", advice);
  }
  const given = await givenResolution(workspace, stop, scene);
  if ("open" in given) return given;

  const { resolution, committed, others, top } = given;
  const open = resolution && !stop.lesson ? await markedIn(workspace, stop, resolution, "surely") : [];
  const learned = resolution ? await learnResolution(workspace, stop, resolution) : [];
  if (open.length > 0) return { open: open.map(readable) };
  if ("open" in learned) return learned;
  await recordInRerere(workspace.git);

  const merger = mergerFor(workspace.repository, stop.onto);
  const own: OwnWork[] = [];
  for (const commit of others) own.push({ ...(await patchOf(merger, commit)), commit: commit.id });
  const known = resolution ? [] : [scene.shown.files];
  const edits = await editsBetween(workspace, { from: top, to: files }, { known });
  return { ...here, resolution, committed, own: edits ? [...own, edits] : own, learned };
}

interface Given extends Pick<StopResult, "resolution" | "committed"> {
  /** The commits that are no part of the resolution. */
  others: Commit[];
  /** The resolution with those. Whatever the files have beyond this is an uncommitted edit. */
  top: ObjectId;
}

/** The resolution is the commit that concluded the conflict, or else what is staged. */
async function givenResolution(workspace: Workspace, stop: Handed, scene: Scene): Promise<Given | Open> {
  const { commits, shown, head } = scene;
  if (scene.isAbandoned) return { resolution: undefined, others: commits, top: head.tree };
  const earlier: Commit[] = [];
  const theirPaths: GitPath[] = [];
  let committed: Commit | undefined;
  for (const [index, commit] of commits.entries()) {
    const paths = (await changesOfCommit(workspace.repository, commit.id)).map(({ path }) => path);
    const hasBegun = index > earlier.length;
    if (!hasBegun && commit.parents.length === 1 && !paths.some((path) => shown.conflicts.includes(path))) {
      earlier.push(commit);
      theirPaths.push(...paths);
    } else if ((await markedIn(workspace, stop, commit.tree, "perhaps", shown.conflicts)).length === 0) {
      committed = commit;
      break;
    }
  }
  const tree = committed?.tree ?? (await stagedResolution(workspace, stop, shown.conflicts));
  if (typeof tree !== "string") return tree;
  return {
    resolution: await withPathsOf(workspace.objects, tree, shown.files, theirPaths),
    committed,
    others: [...earlier, ...(committed ? commits.slice(commits.indexOf(committed) + 1) : [])],
    top: committed ? head.tree : tree,
  };
}

/** A conflicted file needs no `git add` once its markers are gone, even if it was staged with them. */
function stagedResolution(workspace: Workspace, stop: Handed, conflicts: readonly GitPath[]): Promise<ObjectId | Open> {
  return withSpareIndex(workspace, async (git) => {
    const unstaged = await unmergedPaths(git);
    const open = await stageResolved(git, workspace.objects);
    if (open.length > 0) return { open };
    const staged = await stagedTree(git);
    const marked = stop.shown ? await markedIn(workspace, stop, staged, "perhaps", conflicts) : [];
    const edited = stop.shown ? [] : await unstagedPaths(git);
    const again = [...marked, ...conflicts.filter((path) => edited.includes(path))];
    await stageTracked(git, again);
    const tree = again.length > 0 ? await stagedTree(git) : staged;
    return withinMarkers(workspace, stop, tree, [...unstaged, ...marked]);
  });
}

/** Of files that the user has not staged, only what stands in the place of the markers is for the merge. */
async function withinMarkers(
  { repository, objects }: Workspace,
  { lesson: merged, onto }: Handed,
  tree: ObjectId,
  unstaged: readonly GitPath[],
): Promise<ObjectId> {
  const merger = mergerFor(repository, merged?.base ?? onto);
  const merge = merged && unstaged.length > 0 ? await merger.merge({ ours: onto, theirs: merged.sha }) : undefined;
  if (!merge) return tree;
  const conflicts = (await conflictsOf(objects, merge)).filter(({ name, text }) => text && unstaged.includes(name));
  const about = { members: [], provenance: { by: "", taughtAt: 0, usedAt: 0 } };
  const { bareTree } = await learnResolutions(merger, { tree: merge.tree, conflicts }, tree, about);
  const paths = conflicts.map(({ name }) => name);
  return withPathsOf(objects, tree, bareTree, paths);
}

/** Remembers how a merge was resolved, unless it still has markers. */
export async function learnResolution(
  workspace: Workspace,
  { lesson: merged, onto, what }: Handed,
  tree: ObjectId,
): Promise<Resolution[] | Open> {
  if (!merged) return [];
  const merge = { tree, onto, theirs: merged.sha, message: `Merge branch '${what}'` };
  return learnUncommitted(workspace, merge, { bases: [merged.base], known: merged.known });
}

/**
 * The files of a tree that have markers which neither side has, as after `git add --all`. A file that came by a rename
 * has no side under this name to compare with, and counts only as "perhaps".
 */
async function markedIn(
  workspace: Workspace,
  { onto, theirs, lesson: merged }: Handed,
  tree: ObjectId,
  certainty: "surely" | "perhaps",
  only?: readonly GitPath[],
): Promise<GitPath[]> {
  const { repository, objects } = workspace;
  const other = merged ? await workspace.treeOf(merged.sha) : theirs;
  const marked: GitPath[] = [];
  for (const { path, before, after } of await changesBetweenTrees(repository, await workspace.treeOf(onto), tree)) {
    if (!isFile(after) || only?.includes(path) === false) continue;
    const sides = [before, other && (await entriesAt(objects, other, [path])).get(path)].filter(isFile);
    if (certainty === "surely" && sides.length < 2) continue;
    const texts = await Promise.all(sides.map(({ id }) => readText(objects, id)));
    if (addsMarkers(await readText(objects, after.id), texts)) marked.push(path);
  }
  return marked;
}
