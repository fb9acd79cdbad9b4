import { mergerFor } from "../../engine/merger.ts";
import { replay } from "../../engine/replay.ts";
import { lineOrigins } from "../../git/blame.ts";
import { subjectOf } from "../../git/commit.ts";
import { isFile } from "../../git/objects.ts";
import { changedLines, changesBetweenTrees, editTree } from "../../git/tree.ts";
import { type GitPath, type ObjectId, pathFromText, readable, shortId } from "../../model/ids.ts";
import type { TreeEntry } from "../../model/tree.ts";
import { DESCRIPTION_PATH } from "../../recipe/description.ts";
import { readText, writeText } from "../../resolutions/conflict.ts";
import { linesOf } from "../../resolutions/markers.ts";
import type { Draft } from "../draft/draft.ts";
import type { Performed } from "../operation/performance.ts";
import type { User } from "../user.ts";
import { conserve, openHistory } from "./editing.ts";

/** There is no operation in a dry run, or when no hunk has a commit to go to. */
export async function absorb(user: User, files: string[], flags: { dryRun?: boolean }): Promise<Performed | undefined> {
  const { draft, ids, position } = await openHistory(user);
  const only = files.length > 0 ? await ids.paths(files) : undefined;
  const tree = await absorbHunks(draft, position.files, only, user);
  if (tree) return flags.dryRun ? undefined : conserve(draft, "absorb", position, tree);
  return user.say("No change belongs to exactly one commit.");
}

/** Amends each uncommitted hunk into the one commit that wrote the lines it changes. Added lines have no such commit. */
async function absorbHunks(
  draft: Draft,
  files: ObjectId,
  only: GitPath[] | undefined,
  { say }: User,
): Promise<ObjectId | undefined> {
  const { repository, objects } = draft.workspace;
  const { tip, baseCommit, kind } = draft.metabranch;
  const head = await draft.headTree();
  const merger = mergerFor(repository, baseCommit);
  const plain = draft.writableSteps().filter(({ parents }) => parents.length === 1);
  const writable = new Set(plain.map(({ label }) => label));
  const absorbed = new Map<GitPath, TreeEntry>();

  for (const { path, before, after } of await changesBetweenTrees(repository, head, files)) {
    if ((only && !only.includes(path)) || (kind === "described" && path === pathFromText(DESCRIPTION_PATH))) continue;
    const [old, edited] =
      isFile(before) && isFile(after) ? [await readText(objects, before.id), await readText(objects, after.id)] : [];
    if (!before || !after || old === undefined || edited === undefined || (old + edited).includes("\0")) {
      say(`${readable(path)}:1 stays uncommitted`);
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
      const fate = fits ? `→ ${shortId(commit.id)} ${subjectOf(commit)}` : "stays uncommitted";
      say(`${readable(path)}:${range.replacement.from + 1} ${fate}`);
    }
    if (taken.length > 0) absorbed.set(path, await entryWith(taken));
  }
  return absorbed.size > 0 ? editTree(objects, head, absorbed) : undefined;
}
