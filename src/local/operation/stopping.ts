import { Failure } from "../../failure.ts";
import { isAncestor } from "../../git/history.ts";
import { type ObjectId, objectId, pathFromBytes, readable } from "../../git/ids.ts";
import { isFile } from "../../git/objects.ts";
import { withoutNoise } from "../../git/process.ts";
import { changesBetweenTrees, entriesAt } from "../../git/tree.ts";
import { readText } from "../../resolutions/answers.ts";
import { addsMarkers } from "../../resolutions/markers.ts";
import { learnInto } from "../learning.ts";
import type { Workspace } from "../workspace.ts";
import { applySettled, onPaths, stageResolved, unmergedIn } from "./conflicts.ts";
import type { Operation } from "./journal.ts";
import { forgetGitsMerge } from "./position.ts";
import type { Stop } from "./runner.ts";

type Handed = NonNullable<Operation["stop"]>;

export function handedOver(stop: Stop): Handed {
  const { kind, key, onto, what } = stop;
  const lesson = stop.kind === "merge" ? { base: stop.base, sha: stop.member.sha, known: stop.known } : undefined;
  return { kind, key, onto, what, lesson, theirs: stop.kind === "pick" ? stop.patch.to : undefined, isShown: false };
}

/**
 * Has git itself redo the conflict on the checked-out `onto`, so that the index, the markers, `git status` and
 * mergetools are as with any merge. Returns whether git, with the user's drivers and submodules, found no conflict.
 */
export async function showConflict(workspace: Workspace, stop: Stop, trustsRerere: boolean): Promise<boolean> {
  if (stop.kind === "pause") return false;
  const { objects } = workspace.repository;
  const git = workspace.git.with({
    config: [
      ["rerere.autoUpdate", String(trustsRerere)],
      ["commit.gpgSign", "false"],
    ],
  });
  let args: string[];
  if (stop.kind === "merge") {
    const { branch, sha, options = [] } = stop.member;
    // By name where the name is that commit, since git labels the markers with what it is given.
    const side = !branch.startsWith("-") && (await workspace.commitOf(branch)) === sha ? branch : sha;
    args = ["merge", "--no-commit", "--no-ff", "--no-verify-signatures", "--no-autostash", ...options, side];
  } else {
    const { author, message } = stop.step;
    const commit = (tree: ObjectId, parents: ObjectId[]): Promise<ObjectId> =>
      objects.writeCommit({ tree, parents, author, committer: author, message });
    args = ["cherry-pick", "--no-commit", await commit(stop.patch.to, [await commit(stop.patch.from, [])])];
  }
  const { status, stderr } = await git.run(args, { allow: "any" });
  if (status !== 0 && status !== 1) {
    throw new Failure(
      "refused",
      `Git could not bring the conflict into the work tree:\n${withoutNoise(stderr)}`,
      "Put that right and run `metabranch resume`, or run `metabranch abort`.",
    );
  }
  const wasLeftByRerere = (await unmergedIn(git)).length === 0;
  if (stop.kind === "merge") await applySettled(git, objects, stop.settled);
  return wasLeftByRerere && (status === 0 || trustsRerere);
}

export async function openPaths(workspace: Workspace): Promise<string[]> {
  return (await unmergedIn(workspace.git)).map(({ path }) => readable(path));
}

/** The user's answer to a stop: a tree, or after a pause a commit. Otherwise the paths that are still open. */
export async function takeAnswer(workspace: Workspace, stop: Handed): Promise<ObjectId | string[]> {
  const { git, repository } = workspace;
  const head = await workspace.commitOf("HEAD");
  const isInPlace =
    head &&
    (await workspace.currentRef()) === undefined &&
    (stop.kind === "pause" || (await isAncestor(repository, stop.onto, head)));
  if (!head || !isInPlace) {
    throw new Failure(
      "refused",
      "HEAD is no longer where the operation stopped.",
      `Go back with \`git switch --detach ${stop.onto}\` and redo the step, or run \`metabranch abort\`.`,
    );
  }
  const open = await stageResolved(git, repository.objects);
  if (open.length > 0) return open;
  // Not submodules: git has put the merged commit into the index, and has left their own checkouts as they were.
  const edited = await git.fields(["diff", "--name-only", "-z", "--ignore-submodules=all"]);
  if (stop.kind === "pause") {
    const isStaged = objectId(await git.text(["write-tree"])) !== (await repository.objects.commit(head)).tree;
    if (edited.length === 0 && !isStaged) return head;
    throw new Failure(
      "refused",
      "There are uncommitted changes.",
      "Commit them, perhaps with `git commit --amend`, then run `metabranch resume`.",
    );
  }
  await onPaths(git, ["add", "--update"], edited.map(pathFromBytes));
  const tree = objectId(await git.text(["write-tree"]));
  if (stop.lesson && head === stop.onto && !(await workspace.commitOf("MERGE_HEAD"))) return [];
  const marked = stop.lesson ? await learnAnswer(workspace, stop, tree) : await withMarkers(workspace, stop, tree);
  if (marked.length > 0) return marked;
  // Lets the user's own rerere record it, as a commit would have.
  await git.run(["rerere"], { allow: "any" });
  await forgetGitsMerge(workspace);
  return tree;
}

/** Remembers how a merge was resolved. Returns the paths that still have markers, and then learns nothing. */
export async function learnAnswer(
  workspace: Workspace,
  { lesson, onto, what }: Handed,
  tree: ObjectId,
): Promise<string[]> {
  if (!lesson) return [];
  const { objects } = workspace.repository;
  const author = await workspace.signature("AUTHOR");
  const merge = { tree, parents: [onto, lesson.sha], author, committer: author, message: `Merge branch '${what}'` };
  const commit = await objects.commit(await objects.writeCommit(merge));
  const [taught] = await learnInto(workspace, [{ commit, mainline: onto }], {
    bases: [lesson.base],
    known: lesson.known,
  });
  return taught?.state === "refused" ? taught.paths : [];
}

/** The files that were staged with their markers still in them, as `git add --all` does. */
async function withMarkers({ repository }: Workspace, { onto, theirs }: Handed, tree: ObjectId): Promise<string[]> {
  const { objects } = repository;
  const marked: string[] = [];
  for (const { path, before, after } of await changesBetweenTrees(
    repository,
    (await objects.commit(onto)).tree,
    tree,
  )) {
    const other = theirs && (await entriesAt(objects, theirs, [path])).get(path);
    // A file that came by a rename has no side under this name to compare with.
    if (!isFile(after) || !isFile(before) || !isFile(other)) continue;
    const sides = [await readText(objects, before.id), await readText(objects, other.id)];
    if (addsMarkers(await readText(objects, after.id), sides)) marked.push(readable(path));
  }
  return marked;
}
