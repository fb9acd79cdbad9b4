import { mergerFor } from "../../engine/merger.ts";
import { replay } from "../../engine/replay.ts";
import { misuse, present, refused } from "../../failure.ts";
import { filesWith } from "../../git/clone/files.ts";
import { isAncestor } from "../../git/history.ts";
import type { Patch } from "../../git/merge.ts";
import { changesOfCommit, editTree, withPathsOf } from "../../git/tree.ts";
import { type GitPath, type ObjectId, shortId } from "../../model/ids.ts";
import type { Draft } from "../draft/draft.ts";
import type { Target } from "../draft/short-ids.ts";
import type { Performed } from "../operation/performance.ts";
import type { User } from "../user.ts";
import { conserve, editable, openHistory, requireBuilt, takeCommit } from "./editing.ts";

/** Moves the changes of all that is typed into the last of it. */
export async function fold(user: User, typed: readonly string[]): Promise<Performed> {
  const { draft, ids, position } = await openHistory(user);
  const named: Target[] = [];
  for (const argument of typed) named.push(await ids.find(argument));
  const [sources, target] = [named.slice(0, -1), named.at(-1)];
  const unfit = misuse(
    `There is no way to fold ${typed.slice(0, -1).join(", ") || "nothing"} into ${typed.at(-1)}.`,
    "`metabranch fold --help` lists the forms.",
  );
  if (!target || sources.length === 0) throw unfit;
  if (sources.every(({ kind }) => kind === "file" || kind === "work-tree") && target.kind === "commit") {
    const paths = await ids.paths(typed.slice(0, -1));
    const files = await filesWith(user.workspace, paths);
    return conserve(draft, "fold", { ...position, files }, await amend(draft, target.commit, files, paths));
  }
  const given = [];
  for (const source of inHistoryOrder(draft, sources)) {
    if ("commit" in source) await requireBuilt(draft, source.commit);
    if (source.kind === "commit" && target.kind === "commit") await squash(draft, source.commit, target.commit);
    else if (source.kind === "commit" && target.kind === "member")
      draft.append(target.member, takeCommit(draft, source.commit));
    else if (source.kind === "commit" && target.kind === "work-tree")
      given.push(...takeCommit(draft, source.commit).patches);
    else if (source.kind === "commit-file" && target.kind === "work-tree")
      given.push(await takeFile(draft, source.commit, source.index));
    else if (source.kind === "commit-file" && target.kind === "commit") {
      await moveFile(draft, source.commit, await takeFile(draft, source.commit, source.index), target.commit);
    } else throw unfit;
  }
  return conserve(draft, "fold", position, given.length > 0 ? await without(draft, given) : undefined);
}

/** Once each and oldest first, however they were typed. A whole commit covers its files. */
function inHistoryOrder(draft: Draft, sources: readonly Target[]): Target[] {
  const order = [...draft.allHistory(), ...draft.loose].map(({ label }) => label);
  const whole = sources.flatMap((source) => (source.kind === "commit" ? [source.commit] : []));
  const place = (source: Target): number => ("commit" in source ? order.indexOf(source.commit) : -1);
  return [...new Map(sources.map((source) => [JSON.stringify(source), source])).values()]
    .filter((source) => source.kind !== "commit-file" || !whole.includes(source.commit))
    .sort((a, b) => place(a) - place(b));
}

/** Adds the uncommitted state of some files, as `files` has it, to a commit. Returns HEAD's tree with them. */
async function amend(draft: Draft, commit: ObjectId, files: ObjectId, paths: readonly GitPath[]): Promise<ObjectId> {
  const from = await draft.headTree();
  const patch = await draft.withoutDescription({
    from,
    to: await withPathsOf(draft.workspace.objects, from, files, paths),
  });
  if (patch.to === from)
    throw refused(
      "Those files have no changes that a commit can take.",
      "`metabranch status` lists the changed files.",
    );
  editable(draft, commit).patches.push(patch);
  return patch.to;
}

/** Folds a commit's changes into another, which keeps its message. */
async function squash(draft: Draft, source: ObjectId, target: ObjectId): Promise<void> {
  if (await isAncestor(draft.workspace.repository, source, target))
    throw misuse(
      `${shortId(source)} is not newer than ${shortId(target)}.`,
      "Name the newer commit first, and the one to fold it into last.",
    );
  const { patches } = takeCommit(draft, source);
  editable(draft, target).patches.push(...patches);
}

/** Takes one file's change out of a commit. A commit that is left with nothing goes. */
async function takeFile(draft: Draft, commit: ObjectId, index: number): Promise<Patch> {
  const change = (await changesOfCommit(draft.workspace.repository, commit))[index];
  if (!change) throw misuse(`${shortId(commit)} has no file ${index}.`, "`metabranch status -f` numbers them, from 0.");
  const step = editable(draft, commit);
  const [own, ...more] = step.patches;
  const { from, to } = present(own, "the commit's own change");
  const without = await editTree(draft.workspace.objects, to, new Map([[change.path, change.before]]));
  step.patches = [{ from, to: without }, ...more];
  return { from: without, to };
}

async function moveFile(draft: Draft, source: ObjectId, patch: Patch, target: ObjectId): Promise<void> {
  if (source === target) throw misuse("The file is in that commit already.", "Name another commit.");
  const { patches } = editable(draft, target);
  const own = await draft.workspace.treeOf(target);
  // The target's own change may build on it.
  const isOlder = await isAncestor(draft.workspace.repository, source, target);
  const ownPlace = patches.findIndex(({ to }) => to === own);
  patches.splice(isOlder ? Math.max(ownPlace, 0) : patches.length, 0, patch);
}

/** HEAD's tree without changes that are to become uncommitted. */
async function without(draft: Draft, patches: readonly Patch[]): Promise<ObjectId> {
  const merger = mergerFor(draft.workspace.repository, draft.baseCommit);
  let tree = await draft.headTree();
  for (const { from, to } of patches.toReversed()) {
    const undone = await replay(merger, { from: to, to: from }, tree);
    // Redundant means that the work tree does not have the change, so taking it from its commit would lose it.
    if (undone.kind !== "applied" && from !== to)
      throw refused(
        "Later commits build on that change, or the build does not have it yet.",
        "Take those out first, or run `metabranch rebase`.",
      );
    if (undone.kind === "applied") tree = undone.tree;
  }
  return tree;
}
