import type { Merger } from "../git/merge.ts";
import { isFile, type ObjectStore, TREE_MODE } from "../git/objects.ts";
import { editTree, entriesAt } from "../git/tree.ts";
import { digest, type GitPath, type ObjectId } from "../model/ids.ts";
import type { Provenance, RememberedResolution, TextResolution } from "../model/resolution.ts";
import type { TreeEntry } from "../model/tree.ts";
import { align } from "./alignment.ts";
import { type Conflict, readText, writeText } from "./conflict.ts";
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

interface OfOnePath {
  resolution: RememberedResolution;
  /** What the path holds with this resolution alone. Whatever else the person changed there belongs to the fix-up. */
  bare: TreeEntry | undefined;
}

export interface About {
  members: string[];
  provenance: Provenance;
}

/** Makes resolutions of what a person left at each conflicted path. `bareTree` is the merge with those and no other edit. */
export async function learnResolutions(
  merger: Merger,
  merge: { tree: ObjectId; conflicts: readonly Conflict[] },
  resolvedTree: ObjectId,
  about: About,
): Promise<{ resolutions: RememberedResolution[]; bareTree: ObjectId }> {
  const { objects } = merger.repository;
  const names = merge.conflicts.map(({ name }) => name);
  const resolved = await entriesAt(objects, resolvedTree, names);
  const resolutions: RememberedResolution[] = [];
  const edits = new Map<GitPath, TreeEntry | undefined>(merge.conflicts.map(({ path }) => [path, undefined]));
  for (const conflict of merge.conflicts) {
    const { resolution, bare } = await learnResolution(merger, conflict, resolved.get(conflict.name), about);
    resolutions.push(resolution);
    edits.set(conflict.name, bare);
  }
  return { resolutions, bareTree: await editTree(objects, merge.tree, edits) };
}

async function learnResolution(
  merger: Merger,
  conflict: Conflict,
  resolved: TreeEntry | undefined,
  about: About,
): Promise<OfOnePath> {
  const { objects } = merger.repository;
  const { name: path, text, ancestor, ours, theirs } = conflict;
  const { members, provenance } = about;
  if (!text || !ours || !theirs || !isFile(resolved)) {
    const isFolder = resolved?.mode === TREE_MODE;
    const keepsFolder = isFolder && conflict.occupant?.mode === TREE_MODE;
    const result = keepsFolder ? ("as-merged" as const) : resolved && !isFolder ? resolved : ("absent" as const);
    const content = { kind: "exact" as const, path, key: exactKey(conflict), result };
    const resolution = { ...named(content, provenance), members };
    return { resolution, bare: keepsFolder ? conflict.occupant : isFolder ? undefined : resolved };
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
  const content = { kind: "text" as const, path, forms, postimage: resolved.id, mode };
  const resolution = { ...named(content, provenance), sides, members };
  const id = alignment ? await writeText(objects, alignment.bare) : resolved.id;
  return { resolution, bare: { mode: mode ?? ours.mode, id } };
}

/** Without `byHunk`, the resolution serves only for the whole of this conflict. */
export async function formOf(
  objects: ObjectStore,
  text: MarkedText,
  postimage: ObjectId,
  byHunk: boolean,
): Promise<TextResolution["forms"][number]> {
  return {
    conflictId: conflictIdOf(text, postimage),
    preimage: await writeText(objects, preimageOf(text)),
    hunks: byHunk ? text.hunks.map(hunkKey) : [],
  };
}
