import { mergerFor } from "../../engine/merger.ts";
import { lineOrigins } from "../../engine/owner.ts";
import { type Patch, replay } from "../../engine/replay.ts";
import { Failure, present } from "../../failure.ts";
import { subjectOf } from "../../git/commit.ts";
import { isAncestor } from "../../git/history.ts";
import { isFile } from "../../git/objects.ts";
import { changedLines, changesBetweenTrees, editTree, entriesAt } from "../../git/tree.ts";
import { type GitPath, type ObjectId, pathFromText, readable, shortId } from "../../model/ids.ts";
import type { TreeEntry } from "../../model/tree.ts";
import { DESCRIPTION_PATH } from "../../recipe/description.ts";
import { readText, writeText } from "../../resolutions/conflict.ts";
import { linesOf } from "../../resolutions/markers.ts";
import type { Draft, DraftMember } from "../draft/draft.ts";
import { filesOf } from "../metabranches/status.ts";
import type { PickStep } from "../operation/script.ts";

// Edits of a metabranch's history. Each changes a draft. One that returns a tree takes uncommitted changes in or
// gives some back, and that tree is what HEAD comes to.

function editable(draft: Draft, commit: ObjectId): PickStep {
  const step = draft.edit(commit);
  if (step.parents.length > 1)
    throw new Failure(
      "refused",
      `${shortId(commit)} is a merge, whose changes are not its own to move.`,
      "Name one of the commits around it.",
    );
  return step;
}

/** A change can come to nothing in its new place, and only the metabranch's tree shows that and keeps it. */
export async function requireBuilt({ workspace, metabranch }: Draft, commit: ObjectId): Promise<void> {
  if (await isAncestor(workspace.repository, commit, metabranch.tip)) return;
  throw new Failure(
    "refused",
    `${shortId(commit)} is not in ${metabranch.name} yet.`,
    "Run `metabranch rebase` first.",
  );
}

/** Each after those that it builds on. */
export function oldestFirst(draft: Draft): string[] {
  const seen = new Set<string>();
  return [...draft.members.flatMap((member) => draft.history(member, seen)), ...draft.loose].map(({ label }) => label);
}

export async function headTree({ workspace, metabranch }: Draft): Promise<ObjectId> {
  return (await workspace.repository.objects.commit(metabranch.tip)).tree;
}

/** Adds the uncommitted state of some files, as `files` has it, to a commit. */
export async function amend(
  draft: Draft,
  commit: ObjectId,
  files: ObjectId,
  paths: readonly GitPath[],
): Promise<ObjectId> {
  const { objects } = draft.workspace.repository;
  const from = await headTree(draft);
  const patch = await draft.withoutDescription({
    from,
    to: await editTree(objects, from, await entriesAt(objects, files, paths)),
  });
  if (patch.to === from)
    throw new Failure(
      "refused",
      "Those files have no changes that a commit can take.",
      "`metabranch status` lists the changed files.",
    );
  editable(draft, commit).patches.push(patch);
  return patch.to;
}

/** Folds a commit's changes into another, which keeps its message. */
export async function squash(draft: Draft, source: ObjectId, target: ObjectId): Promise<void> {
  if (await isAncestor(draft.workspace.repository, source, target)) {
    throw new Failure(
      "usage",
      `${shortId(source)} is not newer than ${shortId(target)}.`,
      "Name the newer commit first, and the one to fold it into last.",
    );
  }
  editable(draft, source);
  const { patches } = draft.take(source);
  editable(draft, target).patches.push(...patches);
}

export function moveToMember(draft: Draft, commit: ObjectId, member: DraftMember): void {
  editable(draft, commit);
  const step = draft.take(commit);
  draft.append(member, step);
}

/** Takes one file's change out of a commit. A commit that is left with nothing goes. */
export async function takeFile(draft: Draft, commit: ObjectId, index: number): Promise<Patch> {
  const { objects } = draft.workspace.repository;
  const files = await filesOf(draft, commit);
  const change = files[index];
  if (!change)
    throw new Failure(
      "usage",
      `${shortId(commit)} has no file ${index}.`,
      "`metabranch status -f` numbers them, from 0.",
    );
  const step = editable(draft, commit);
  const [own, ...more] = step.patches;
  const { from, to } = present(own, "the commit's own change");
  const without = await editTree(objects, to, new Map([[change.path, change.before]]));
  step.patches = [{ from, to: without }, ...more];
  return { from: without, to };
}

export async function moveFile(draft: Draft, source: ObjectId, patch: Patch, target: ObjectId): Promise<void> {
  if (source === target) throw new Failure("usage", "The file is in that commit already.", "Name another commit.");
  const { patches } = editable(draft, target);
  const own = (await draft.workspace.repository.objects.commit(target)).tree;
  // The target's own change may build on it.
  const isOlder = await isAncestor(draft.workspace.repository, source, target);
  patches.splice(
    isOlder
      ? Math.max(
          patches.findIndex(({ to }) => to === own),
          0,
        )
      : patches.length,
    0,
    patch,
  );
}

export function takeCommit(draft: Draft, commit: ObjectId): Patch[] {
  editable(draft, commit);
  return draft.take(commit).patches;
}

/** HEAD's tree without changes that are to become uncommitted. */
export async function without(draft: Draft, patches: readonly Patch[]): Promise<ObjectId> {
  const merger = mergerFor(draft.workspace.repository, draft.baseCommit);
  let tree = await headTree(draft);
  for (const { from, to } of patches.toReversed()) {
    const undone = await replay(merger, { from: to, to: from }, tree);
    // Redundant means that the work tree does not have the change, so taking it from its commit would lose it.
    if (undone.kind !== "applied" && from !== to) {
      throw new Failure(
        "refused",
        "Later commits build on that change, or the build does not have it yet.",
        "Take those out first, or run `metabranch rebase`.",
      );
    }
    if (undone.kind === "applied") tree = undone.tree;
  }
  return tree;
}

/** A member that loses its only commit goes with it. */
export function dropCommit(draft: Draft, commit: ObjectId): void {
  const owners = draft.members.filter(
    (member) =>
      draft
        .ownHistory(member)
        .map(({ label }) => label)
        .join() === commit,
  );
  const [owner] = owners;
  if (
    owner?.local &&
    owner.isWritable &&
    owners.length === 1 &&
    owner.listed.kind === "branch" &&
    draft.metabranch.kind === "described"
  )
    dropMember(draft, owner);
  else takeCommit(draft, commit);
}

/** Deletes a member's branch, and its commits from those stacked on it. Commits that any other member has too stay. */
export function dropMember(draft: Draft, member: DraftMember): void {
  if (member.listed.kind === "glob" && member.tracking)
    throw new Failure(
      "refused",
      `${member.branch} is on the remote, and a member through a glob.`,
      "Remove the glob instead.",
    );
  const shared = new Set(
    draft.members
      .filter((other) => other !== member && !draft.below(other).includes(member))
      .flatMap((other) => draft.history(other)),
  );
  for (const step of draft.history(member)) if (!shared.has(step)) draft.take(step.label);
  if (member.listed.kind !== "glob") draft.listed = draft.listed.filter((entry) => entry !== member.listed);
  draft.members = draft.members.filter((other) => other !== member);
  if (member.local && member.isWritable) draft.refs.push({ ref: `refs/heads/${member.branch}`, from: member.local });
}

export async function renameMember(draft: Draft, member: DraftMember, name: string): Promise<void> {
  const { branch, local, listed } = member;
  if (!local || listed.kind !== "branch")
    throw new Failure(
      "refused",
      `${branch} is not a local branch that is listed by name.`,
      listed.kind === "branch" && member.isWritable && member.tracking
        ? `Make it one first, with \`git branch ${branch} ${member.tracking.ref}\`.`
        : "Only those can be renamed here.",
    );
  draft.refs.push({ ref: `refs/heads/${branch}`, from: local }, { ref: `refs/heads/${name}`, to: local });
  for (const key of ["remote", "merge", "description"]) {
    const value = await draft.workspace.setting(`branch.${branch}.${key}`);
    if (value !== undefined) draft.settings.push([`branch.${name}.${key}`, value]);
  }
  const [mergeFix, fixup] = [`refs/merge-fix/${branch}`, await draft.workspace.commitOf(`refs/merge-fix/${branch}`)];
  if (fixup && !listed.fixup) {
    draft.refs.push({ ref: mergeFix, from: fixup }, { ref: `refs/merge-fix/${name}`, to: fixup });
    // The merges are made before any ref moves.
    member.listed = { ...listed, fixup: mergeFix };
  }
  draft.listed = draft.listed.map((entry) => (entry === listed ? { ...listed, name } : entry));
  Object.assign(member, { key: `branch:${name}`, branch: name });
}

/** Makes a member of the loose commits up to `last`, or of a member's commits up to it. */
export function weave(draft: Draft, name: string, last: ObjectId | undefined): void {
  const member = draft.newMember(name);
  if (last && draft.picks.has(last)) member.tip = last;
  const count = last === undefined ? draft.loose.length : draft.loose.findIndex(({ label }) => label === last) + 1;
  const steps = draft.loose.slice(0, count).map(({ label }) => draft.take(label));
  for (const step of steps) draft.append(member, step);
}

export interface Absorbed {
  /** One for each hunk. It has no commit where it stays uncommitted. */
  hunks: { path: string; line: number; commit?: { id: ObjectId; subject: string } }[];
  tree: ObjectId;
}

/** Amends each uncommitted hunk into the one commit that wrote the lines it changes. Added lines have no such commit. */
export async function absorb(draft: Draft, files: ObjectId, only: readonly GitPath[] | undefined): Promise<Absorbed> {
  const { repository } = draft.workspace;
  const { objects } = repository;
  const { tip, baseCommit, kind } = draft.metabranch;
  const head = await headTree(draft);
  const merger = mergerFor(repository, baseCommit);
  const writable = new Set(
    [...draft.members.filter(({ isWritable }) => isWritable).flatMap((member) => draft.history(member)), ...draft.loose]
      .filter(({ parents }) => parents.length === 1)
      .map(({ label }) => label),
  );
  const hunks: Absorbed["hunks"] = [];
  const absorbed = new Map<GitPath, TreeEntry>();

  for (const { path, before, after } of await changesBetweenTrees(repository, head, files)) {
    if ((only && !only.includes(path)) || (kind === "described" && path === pathFromText(DESCRIPTION_PATH))) continue;
    const [old, edited] =
      isFile(before) && isFile(after) ? [await readText(objects, before.id), await readText(objects, after.id)] : [];
    if (!before || !after || old === undefined || edited === undefined || (old + edited).includes("\0")) {
      hunks.push({ path: readable(path), line: 1 });
      continue;
    }
    const ranges = await changedLines(repository, before.id, after.id);
    const [oldLines, newLines] = [linesOf(old), linesOf(edited)];
    const entryWith = async (chosen: typeof ranges): Promise<TreeEntry> => {
      let lines = oldLines;
      for (const { from, to, replacement } of chosen.toReversed())
        lines = [...lines.slice(0, from), ...newLines.slice(replacement.from, replacement.to), ...lines.slice(to)];
      return { mode: before.mode, id: await writeText(objects, lines.join("")) };
    };
    const taken: typeof ranges = [];
    for (const range of ranges) {
      const [id, another] = new Set(await lineOrigins(repository, { base: baseCommit, at: tip, path }, [range]));
      const commit = id && !another && writable.has(id) ? await objects.commit(id) : undefined;
      const patch = commit && {
        from: head,
        to: await editTree(objects, head, new Map([[path, await entryWith([range])]])),
      };
      const fits = commit && patch && (await replay(merger, patch, commit.tree)).kind === "applied";
      if (fits) draft.edit(commit.id).patches.push(patch);
      if (fits) taken.push(range);
      hunks.push({
        path: readable(path),
        line: range.replacement.from + 1,
        ...(fits && { commit: { id: commit.id, subject: subjectOf(commit) } }),
      });
    }
    if (taken.length > 0) absorbed.set(path, await entryWith(taken));
  }
  return { hunks, tree: await editTree(objects, head, absorbed) };
}
