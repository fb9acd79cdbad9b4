import { digest, type GitPath, pathFromBytes } from "../git/ids.ts";
import type { Merge, Unmerged } from "../git/merge.ts";
import { isFile, type ObjectStore, SUBMODULE_MODE, type TreeEntry } from "../git/objects.ts";
import { entriesAt } from "../git/tree.ts";
import { type MarkedText, parseMarked } from "./markers.ts";

export const CONFLICT_KINDS = [
  "content",
  "add/add",
  "modify/delete",
  "rename",
  "binary",
  "mode",
  "submodule",
  "file/directory",
] as const;
export type ConflictKind = (typeof CONFLICT_KINDS)[number];

export interface Conflict extends Unmerged {
  /** The path as people know it. It differs from `path` where git moved a file aside to `name~side`. */
  name: GitPath;
  kind: ConflictKind;
  /** What the merge left at `path`. */
  left: TreeEntry | undefined;
  /** What it left at `name`: the same, or whatever pushed the file aside. */
  occupant: TreeEntry | undefined;
  /** Set when git marked the conflict in the file's text. */
  text: MarkedText | undefined;
}

/** A larger file is treated as a whole, like a binary one, to bound memory. */
const LARGEST_TEXT = 16 * 1024 * 1024;

export async function conflictsOf(objects: ObjectStore, merge: Merge): Promise<Conflict[]> {
  if (merge.unmerged.length === 0) return [];
  const movedAside = new RegExp(`~(${merge.labels.ours}|${merge.labels.theirs})(_\\d+)?$`);
  const nameOf = (path: GitPath): GitPath => pathFromBytes(path.replace(movedAside, ""));
  const entries = await entriesAt(
    objects,
    merge.tree,
    merge.unmerged.flatMap(({ path }) => [path, nameOf(path)]),
  );
  const conflicts: Conflict[] = [];
  for (const unmerged of merge.unmerged) {
    const left = entries.get(unmerged.path);
    const isText = isFile(unmerged.ours) && isFile(unmerged.theirs) && isFile(left);
    const small = isText && (await objects.size(left.id)) <= LARGEST_TEXT;
    const text = small ? parseMarked((await objects.blob(left.id)).toString("latin1"), merge.labels) : undefined;
    const name = nameOf(unmerged.path);
    conflicts.push({ ...unmerged, name, left, occupant: entries.get(name), text, kind: kindOf(unmerged, name, left) });
  }
  return conflicts;
}

function kindOf({ path, ancestor, ours, theirs, causes }: Unmerged, name: GitPath, left?: TreeEntry): ConflictKind {
  if (causes.includes("distinct modes")) return "mode";
  if (path !== name) return "file/directory";
  if ([ours, theirs].some((side) => side?.mode === SUBMODULE_MODE)) return "submodule";
  if (causes.some((cause) => cause.includes("rename"))) return "rename";
  if (!ours || !theirs) return ancestor && (ours || theirs) ? "modify/delete" : "rename";
  if (ours.id === theirs.id) return "mode";
  // Where git cannot merge the content, it leaves our side as it is.
  if (left?.id === ours.id) return "binary";
  return ancestor ? "content" : "add/add";
}

/** Tells one clash from another in the same file. */
export interface Place {
  name: GitPath;
  key: string;
}

export function placesOf({ name, text }: Conflict): Place[] {
  return (text?.hunks ?? [undefined]).map((hunk) => ({ name, key: digest([name, hunk]) }));
}
