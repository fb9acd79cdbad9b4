/** A file's content; null deletes it. */
export type FileContent = string | Buffer | null | { executable: string } | { symlink: string } | { submodule: string };

export type Files = Record<string, FileContent>;

export interface NewCommit {
  ref: string;
  parent: string | undefined;
  /** `Name <email> seconds zone`. */
  identity: string;
  message: string;
  files: Files;
}

/** A stream for `git fast-import`, which makes a whole commit in one process and prints its id. */
export function importStream({ ref, parent, identity, message, files }: NewCommit): Buffer {
  return Buffer.concat([
    Buffer.from(`commit ${ref}\nmark :1\ncommitter ${identity}\n`),
    data(`${message}\n`),
    Buffer.from(parent ? `from ${parent}\n` : ""),
    ...Object.entries(files).map(([path, content]) => change(quote(path), content)),
    Buffer.from("\nget-mark :1\n"),
  ]);
}

function change(path: string, content: FileContent): Buffer {
  const inline = (mode: string, bytes: string | Buffer) =>
    Buffer.concat([Buffer.from(`M ${mode} inline ${path}\n`), data(bytes)]);
  if (content === null) return Buffer.from(`D ${path}\n`);
  if (typeof content === "string" || Buffer.isBuffer(content)) return inline("100644", content);
  if ("executable" in content) return inline("100755", content.executable);
  if ("symlink" in content) return inline("120000", content.symlink);
  return Buffer.from(`M 160000 ${content.submodule} ${path}\n`);
}

function data(content: string | Buffer): Buffer {
  const bytes = Buffer.from(content);
  return Buffer.concat([Buffer.from(`data ${bytes.length}\n`), bytes, Buffer.from("\n")]);
}

function quote(path: string): string {
  return `"${path.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;
}

/** Twenty numbered lines with some replaced: edits two or more lines apart merge cleanly. */
export function lines(edits: Record<number, string> = {}): string {
  return Array.from({ length: 20 }, (_, i) => `${edits[i + 1] ?? `line ${i + 1}`}\n`).join("");
}
