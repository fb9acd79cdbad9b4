import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Failure, present } from "../failure.ts";
import { type GitPath, type ObjectId, objectId, pathFromBytes } from "../model/ids.ts";
import type { TreeEntry } from "../model/tree.ts";
import type { BatchCommand, Batches } from "./batch.ts";
import { type Commit, type CommitContent, formatCommit, parseCommit } from "./commit.ts";
import type { Git } from "./process.ts";
import { type Signer, signed } from "./signing.ts";

export const FILE_MODE = "100644";
export const TREE_MODE = "040000";
export const SUBMODULE_MODE = "160000";

export const NOBODY = { name: "metabranch", email: "metabranch@invalid", zone: "+0000" };

export function isFile(entry: TreeEntry | undefined): entry is TreeEntry {
  return entry?.mode.startsWith("100") === true;
}

export function sameEntry(a: TreeEntry | undefined, b: TreeEntry | undefined): boolean {
  return a?.id === b?.id && a?.mode === b?.mode;
}

/** Reads and writes single objects. */
export class ObjectStore {
  private readonly reader: BatchCommand;
  private readonly commits = new Map<ObjectId, Commit>();
  private roots: ReadonlySet<ObjectId> = new Set();

  /** `folder` is scratch space for handing content to git. */
  constructor(
    private readonly git: Git,
    private readonly batches: Batches,
    private readonly folder: string,
    readonly signer?: Signer,
  ) {
    this.reader = { git, args: ["cat-file", "--batch-command"] };
  }

  async commit(id: ObjectId): Promise<Commit> {
    return this.commits.get(id) ?? present((await this.commitsOf([id]))[0], id);
  }

  async commitsOf(ids: readonly ObjectId[]): Promise<Commit[]> {
    const unread = ids.filter((id) => !this.commits.has(id));
    await this.readAll(unread, "commit", (id, raw) =>
      this.commits.set(id, { ...parseCommit(id, raw), ...(this.roots.has(id) && { parents: [] }) }),
    );
    return ids.map((id) => present(this.commits.get(id), id));
  }

  blob(id: ObjectId): Promise<Buffer> {
    return this.read(id, "blob");
  }

  size(id: ObjectId): Promise<number> {
    return this.batches.ask(this.reader, async (send, reply) => {
      send(`info ${id}\n`);
      const [, , size] = (await reply.line()).split(" ");
      if (size === undefined) throw unreadable(id, "object");
      return Number(size);
    });
  }

  /** The commit that an id, an abbreviation or a tag object leads to. */
  peel(hex: string): Promise<ObjectId | undefined> {
    return this.batches.ask(this.reader, async (send, reply) => {
      send(`info ${hex}^{commit}\n`);
      const [id, type] = (await reply.line()).split(" ");
      return type === "commit" ? objectId(id) : undefined;
    });
  }

  async tree(id: ObjectId): Promise<Map<GitPath, TreeEntry>> {
    const raw = await this.read(id, "tree");
    const entries = new Map<GitPath, TreeEntry>();
    for (let at = 0; at < raw.length; ) {
      const space = raw.indexOf(" ", at);
      const nul = raw.indexOf(0, space);
      const end = nul + 1 + id.length / 2;
      entries.set(pathFromBytes(raw.toString("latin1", space + 1, nul)), {
        mode: raw.toString("latin1", at, space).padStart(6, "0"),
        id: objectId(raw.toString("hex", nul + 1, end)),
      });
      at = end;
    }
    return entries;
  }

  writeBlob(content: string | Buffer): Promise<ObjectId> {
    return this.write("blob", content);
  }

  /** One that is `private` is never published, and so is not worth signing. */
  async writeCommit(content: CommitContent, use?: "private"): Promise<ObjectId> {
    const text = formatCommit(content);
    const raw = Buffer.from(this.signer && !use ? signed(text, this.signer, content.tree.length === 64) : text);
    const id = await this.write("commit", raw);
    this.commits.set(id, parseCommit(id, raw));
    return id;
  }

  /** A commit that exists only to be merged or compared, and is never published. */
  async writeSynthetic(tree: ObjectId, parents: readonly ObjectId[]): Promise<ObjectId> {
    // Git's search for merge bases walks by date, and is quickest when no child is older than its parent.
    const times = (await this.commitsOf(parents)).map((parent) => parent.committer.time);
    const signature = { ...NOBODY, time: Math.max(1, ...times) };
    return this.writeCommit(
      { tree, parents, author: signature, committer: signature, message: "Synthetic" },
      "private",
    );
  }

  /** Not `git mktree`, which in a partial clone would fetch every blob that the tree names. */
  writeTree(entries: ReadonlyMap<GitPath, TreeEntry>): Promise<ObjectId> {
    const sortKey = ([name, { mode }]: [GitPath, TreeEntry]): string => (mode === TREE_MODE ? `${name}/` : name);
    const sorted = [...entries].sort((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1));
    const raw = sorted.flatMap(([name, { mode, id }]) => [
      Buffer.from(`${mode.replace(/^0/, "")} ${name}\0`, "latin1"),
      Buffer.from(id, "hex"),
    ]);
    return this.write("tree", Buffer.concat(raw));
  }

  /** Forgets what was read, because the history now ends at other commits. */
  async reset(roots: ReadonlySet<ObjectId>): Promise<void> {
    await this.batches.close();
    this.commits.clear();
    this.roots = roots;
  }

  private async read(id: ObjectId, type: string): Promise<Buffer> {
    return present((await this.readAll([id], type, (_, content) => content))[0], id);
  }

  private async readAll<T>(ids: ObjectId[], type: string, use: (id: ObjectId, content: Buffer) => T): Promise<T[]> {
    if (ids.length === 0) return [];
    return this.batches.ask(this.reader, async (send, reply) => {
      send(ids.map((id) => `contents ${id}\n`).join(""));
      const read: T[] = [];
      let unread: ObjectId | undefined;
      // Every answer is taken even after a bad one, or the next request would get this one's leftovers.
      for (const id of ids) {
        const [, found, size] = (await reply.line()).split(" ");
        const content = size === undefined ? undefined : await reply.bytes(Number(size) + 1);
        if (content && found === type) read.push(use(id, content.subarray(0, -1)));
        else unread = id;
      }
      if (unread) throw unreadable(unread, type);
      return read;
    });
  }

  private write(type: string, content: string | Buffer): Promise<ObjectId> {
    const file = join(this.folder, `new-${type}`);
    const args = ["hash-object", "-w", "-t", type, "--no-filters", "--stdin-paths"];
    return this.batches.ask({ git: this.git, args }, async (send, reply) => {
      // Overwriting the file would make ext4 write it to the disk, which takes several times as long.
      rmSync(file, { force: true });
      writeFileSync(file, content);
      send(`${file}\n`);
      return objectId(await reply.line());
    });
  }
}

/** Something is not in the repository. In a shallow clone, that is the likely reason. */
export class MissingHistory extends Failure {}

export function unreadable(id: string, type: string): Failure {
  return new MissingHistory("unavailable", `The ${type} ${id} could not be had from the repository.`, "Run again.");
}
