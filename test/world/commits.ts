import type { Entry, ObjectStore } from "../github/objects.ts";

/** A file's content; null deletes it. */
export type FileContent = string | Buffer | null | { executable: string } | { symlink: string } | { submodule: string };

export type Files = Record<string, FileContent>;

export interface NewCommit {
  parent: string | undefined;
  /** `Name <email> seconds zone`. */
  identity: string;
  message: string;
  files: Files;
}

export function writeCommit(objects: ObjectStore, { parent, identity, message, files }: NewCommit): string {
  const changes = Object.entries(files).map(([path, content]) => [path, entryOf(objects, content)] as const);
  const tree = objects.edit(parent && objects.treeOf(parent), changes);
  const headers = [`tree ${tree}`, ...(parent ? [`parent ${parent}`] : []), `author ${identity}`];
  return objects.write("commit", Buffer.from(`${headers.join("\n")}\ncommitter ${identity}\n\n${message}\n`));
}

function entryOf(objects: ObjectStore, content: FileContent): Entry | undefined {
  const blob = (mode: string, bytes: string | Buffer) => ({ mode, id: objects.write("blob", Buffer.from(bytes)) });
  if (content === null) return undefined;
  if (typeof content === "string" || Buffer.isBuffer(content)) return blob("100644", content);
  if ("executable" in content) return blob("100755", content.executable);
  if ("symlink" in content) return blob("120000", content.symlink);
  return { mode: "160000", id: content.submodule };
}

/** Twenty numbered lines with some replaced: edits two or more lines apart merge cleanly. */
export function lines(edits: Record<number, string> = {}): string {
  return Array.from({ length: 20 }, (_, i) => `${edits[i + 1] ?? `line ${i + 1}`}\n`).join("");
}
