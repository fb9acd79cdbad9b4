import type { Merge } from "../git/merge.ts";
import type { Unmerged } from "../git/merge-tree.ts";
import { isFile, type ObjectStore, SUBMODULE_MODE } from "../git/objects.ts";
import { entriesAt } from "../git/tree.ts";
import { digest, type GitPath, type ObjectId, pathFromBytes } from "../model/ids.ts";
import type { ConflictKind } from "../model/outcome.ts";
import type { TreeEntry } from "../model/tree.ts";
import { type MarkedText, parseMarked } from "./markers.ts";

export interface Conflict extends Unmerged {
  /** The path as people know it. It differs from `path` where git moved a file aside to `name~side`. */
  name: GitPath;
  kind: ConflictKind;
  /** What the merge left at `path`. */
  asMerged: TreeEntry | undefined;
  /** What it left at `name`: the same, or whatever pushed the file aside. */
  occupant: TreeEntry | undefined;
  /** Set when git marked the conflict in the file's text. */
  text: MarkedText | undefined;
  /** Where renames clash, git merges the content first, so a side can have markers of its own, with our labels. */
  markedSides: ReadonlyMap<ObjectId, MarkedText>;
  /** For the kind `lockfile`, why it would not install. */
  problem?: string;
}

/** A larger file is treated as a whole, like a binary one, to bound memory. */
const LARGEST_TEXT = 16 * 1024 * 1024;

export async function conflictsOf(objects: ObjectStore, merge: Merge): Promise<Conflict[]> {
  if (merge.unmerged.length === 0) return [];
  const movedAside = new RegExp(`~(${merge.labels.ours}|${merge.labels.theirs})(_\\d+)?$`);
  const nameOf = (path: GitPath): GitPath => pathFromBytes(path.replace(movedAside, ""));
  const paths = merge.unmerged.flatMap(({ path }) => [path, nameOf(path)]);
  const entries = await entriesAt(objects, merge.tree, paths);
  const marked = async ({ id }: TreeEntry): Promise<MarkedText | undefined> =>
    (await objects.size(id)) <= LARGEST_TEXT ? parseMarked(await readText(objects, id), merge.labels) : undefined;
  const conflicts: Conflict[] = [];
  for (const unmerged of merge.unmerged) {
    const asMerged = entries.get(unmerged.path);
    const renamesClash = unmerged.causes.some((cause) => /rename\/rename|collision/.test(cause));
    const markedSides = new Map<ObjectId, MarkedText>();
    for (const side of renamesClash ? [unmerged.ours, unmerged.theirs].filter(isFile) : []) {
      const inner = await marked(side);
      if (inner) markedSides.set(side.id, inner);
    }
    const isText = isFile(unmerged.ours) && isFile(unmerged.theirs) && isFile(asMerged) && markedSides.size === 0;
    const text = isText ? await marked(asMerged) : undefined;
    const name = nameOf(unmerged.path);
    const kind = kindOf(unmerged, name, asMerged);
    conflicts.push({ ...unmerged, name, asMerged, occupant: entries.get(name), text, markedSides, kind });
  }
  return conflicts;
}

function kindOf({ path, ancestor, ours, theirs, causes }: Unmerged, name: GitPath, asMerged?: TreeEntry): ConflictKind {
  if (causes.includes("distinct modes")) return "mode";
  if (path !== name) return "file/directory";
  if ([ours, theirs].some((side) => side?.mode === SUBMODULE_MODE)) return "submodule";
  if (causes.some((cause) => cause.includes("rename"))) return "rename";
  if (!ours || !theirs) return ancestor && (ours || theirs) ? "modify/delete" : "rename";
  if (ours.id === theirs.id) return "mode";
  // Where git cannot merge the content, it leaves our side as it is.
  if (asMerged?.id === ours.id) return "binary";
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

export async function readText(objects: ObjectStore, id: ObjectId): Promise<string> {
  return (await objects.blob(id)).toString("latin1");
}

export function writeText(objects: ObjectStore, text: string): Promise<ObjectId> {
  return objects.writeBlob(Buffer.from(text, "latin1"));
}
