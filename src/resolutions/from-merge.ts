import type { Merger } from "../git/merge.ts";
import { isFile, type ObjectStore, TREE_MODE } from "../git/objects.ts";
import { editTree, entriesAt } from "../git/tree.ts";
import { digest, type GitPath, type ObjectId } from "../model/ids.ts";
import type { Answer, Provenance, TextAnswer } from "../model/resolution.ts";
import type { TreeEntry } from "../model/tree.ts";
import { align } from "./alignment.ts";
import type { Conflict } from "./conflict.ts";
import { readText, writeText } from "./conflict.ts";
import type { MarkedText } from "./markers.ts";
import { conflictIdOf, hunkKey, markAlone, preimageOf } from "./rerere.ts";
import { named } from "./store.ts";

/** Names a conflict that has no hunks by its exact sides, in either order. */
export function exactKey({ name, path, ancestor, ours, theirs, related, occupant, markedSides }: Conflict): string {
  const side = (entry: TreeEntry | undefined): string => {
    const marked = entry && markedSides.get(entry.id);
    return entry ? `${entry.mode} ${marked ? preimageOf(marked) : entry.id}` : "";
  };
  const others = [...new Set(related)].filter((other) => other !== name && !other.startsWith(`${name}~`)).sort();
  return digest([name, side(ancestor), [side(ours), side(theirs)].sort(), others, path === name ? "" : side(occupant)]);
}

interface Learned {
  answer: Answer;
  /** What the path holds with this answer alone. Whatever else the person changed there belongs to the fix-up. */
  bare: TreeEntry | undefined;
}

interface About {
  members: string[];
  provenance: Provenance;
}

/** Makes answers of what a person left at each conflicted path. `answered` is the merge with those and no other edit. */
export async function learnAnswers(
  merger: Merger,
  merge: { tree: ObjectId; conflicts: readonly Conflict[] },
  resolvedTree: ObjectId,
  about: About,
): Promise<{ answers: Answer[]; answered: ObjectId }> {
  const { objects } = merger.repository;
  const resolved = await entriesAt(
    objects,
    resolvedTree,
    merge.conflicts.map(({ name }) => name),
  );
  const answers: Answer[] = [];
  const edits = new Map<GitPath, TreeEntry | undefined>(merge.conflicts.map(({ path }) => [path, undefined]));
  for (const conflict of merge.conflicts) {
    const { answer, bare } = await learnAnswer(merger, conflict, resolved.get(conflict.name), about);
    answers.push(answer);
    edits.set(conflict.name, bare);
  }
  return { answers, answered: await editTree(objects, merge.tree, edits) };
}

async function learnAnswer(
  merger: Merger,
  conflict: Conflict,
  resolved: TreeEntry | undefined,
  about: About,
): Promise<Learned> {
  const { objects } = merger.repository;
  const { name: path, text, ancestor, ours, theirs } = conflict;
  const { members, provenance } = about;
  if (!text || !ours || !theirs || !isFile(resolved)) {
    const isFolder = resolved?.mode === TREE_MODE;
    const keepsFolder = isFolder && conflict.occupant?.mode === TREE_MODE;
    const result = keepsFolder ? ("as-merged" as const) : resolved && !isFolder ? resolved : ("absent" as const);
    const answer = { ...named({ kind: "exact" as const, path, key: exactKey(conflict), result }, provenance), members };
    return { answer, bare: keepsFolder ? conflict.occupant : isFolder ? undefined : resolved };
  }

  const sides = { ancestor: isFile(ancestor) ? ancestor.id : undefined, ours: ours.id, theirs: theirs.id };
  const swapped = await markAlone(merger, path, { ...sides, ours: theirs.id, theirs: ours.id });
  const resolvedText = await readText(objects, resolved.id);
  const alignment = await align(merger.repository, text, resolvedText);
  const forms = [await formOf(objects, text, resolved.id, alignment !== undefined)];
  if (swapped && preimageOf(swapped) !== preimageOf(text)) {
    // Its hunks serve only if they leave the same rest for the fix-up.
    const agrees =
      alignment !== undefined && (await align(merger.repository, swapped, resolvedText))?.bare === alignment.bare;
    forms.push(await formOf(objects, swapped, resolved.id, agrees));
  }
  const mode = ours.mode === theirs.mode ? undefined : resolved.mode;
  const answer = {
    ...named({ kind: "text" as const, path, forms, postimage: resolved.id, mode }, provenance),
    sides,
    members,
  };
  return {
    answer,
    bare: { mode: mode ?? ours.mode, id: alignment ? await writeText(objects, alignment.bare) : resolved.id },
  };
}

/** Without `byHunk`, the answer serves only for the whole of this conflict. */
export async function formOf(
  objects: ObjectStore,
  text: MarkedText,
  postimage: ObjectId,
  byHunk: boolean,
): Promise<TextAnswer["forms"][number]> {
  return {
    conflictId: conflictIdOf(text, postimage),
    preimage: await writeText(objects, preimageOf(text)),
    hunks: byHunk ? text.hunks.map(hunkKey) : [],
  };
}
