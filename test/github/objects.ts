import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { deflateSync, inflateSync } from "node:zlib";
import type { Repository } from "./repository.ts";

export interface Entry {
  mode: string;
  id: string;
}

/** Entries by name, one character per byte, so that they sort as git sorts them. */
type Tree = Map<string, Entry>;

const FOLDER = "40000";

/** The served repository's objects, read and written without git, since starting it is most of what a test costs. */
export class ObjectStore {
  readonly #commits = new Set<string>();

  constructor(private readonly repository: Repository) {}

  /** As `git cat-file <type> <id>`, which is asked for whatever is packed, borrowed or of another type. */
  read(type: "commit" | "tree" | "blob", id: string): Buffer {
    return this.#loose(type, id) ?? this.repository.gitBytes(["cat-file", type, id]);
  }

  isLoose(id: string): boolean {
    return /^[0-9a-f]{40}$/.test(id) && existsSync(this.#file(id));
  }

  isLooseCommit(id: string): boolean {
    if (!this.#commits.has(id) && this.#loose("commit", id)) this.#commits.add(id);
    return this.#commits.has(id);
  }

  #loose(type: string, id: string): Buffer | undefined {
    if (!this.isLoose(id)) return undefined;
    const whole = inflateSync(readFileSync(this.#file(id)));
    return whole.toString("latin1", 0, type.length) === type ? whole.subarray(whole.indexOf(0) + 1) : undefined;
  }

  write(type: "commit" | "tree" | "blob", body: Buffer): string {
    const whole = Buffer.concat([Buffer.from(`${type} ${body.length}\0`), body]);
    const id = createHash("sha1").update(whole).digest("hex");
    if (!existsSync(this.#file(id))) {
      mkdirSync(dirname(this.#file(id)), { recursive: true });
      writeFileSync(this.#file(id), deflateSync(whole));
    }
    return id;
  }

  treeOf(commit: string): string {
    return this.read("commit", commit).toString("latin1", "tree ".length, "tree ".length + 40);
  }

  /** Everything but folders, by path, in git's order. */
  files(tree: string): Map<string, Entry> {
    return new Map(
      [...this.#entries(tree)].flatMap(([bytes, entry]): [string, Entry][] => {
        const name = Buffer.from(bytes, "latin1").toString();
        if (entry.mode !== FOLDER) return [[name, entry]];
        return [...this.files(entry.id)].map(([path, file]) => [`${name}/${path}`, file]);
      }),
    );
  }

  /** Puts an entry at each path, in place of whatever is in the way. `undefined` deletes. */
  edit(tree: string | undefined, changes: readonly (readonly [path: string, Entry | undefined])[]): string {
    const entries = this.#entries(tree);
    for (const [path, entry] of changes) this.#put(entries, Buffer.from(path).toString("latin1").split("/"), entry);
    return this.#writeTree(entries);
  }

  #put(tree: Tree, [name = "", ...below]: readonly string[], entry: Entry | undefined): void {
    if (below.length === 0) {
      if (entry) tree.set(name, entry);
      else tree.delete(name);
      return;
    }
    const present = tree.get(name);
    if (!entry && present?.mode !== FOLDER) return;
    const folder = this.#entries(present?.mode === FOLDER ? present.id : undefined);
    this.#put(folder, below, entry);
    this.#put(tree, [name], folder.size > 0 ? { mode: FOLDER, id: this.#writeTree(folder) } : undefined);
  }

  #entries(tree: string | undefined): Tree {
    const body = tree ? this.read("tree", tree) : Buffer.alloc(0);
    const entries: Tree = new Map();
    for (let at = 0; at < body.length; ) {
      const [space, end] = [body.indexOf(" ", at), body.indexOf(0, at)];
      const entry = { mode: body.toString("latin1", at, space), id: body.toString("hex", end + 1, end + 21) };
      entries.set(body.toString("latin1", space + 1, end), entry);
      at = end + 21;
    }
    return entries;
  }

  #writeTree(tree: Tree): string {
    const key = ([name, { mode }]: [string, Entry]) => (mode === FOLDER ? `${name}/` : name);
    const parts = [...tree]
      .sort((a, b) => (key(a) < key(b) ? -1 : 1))
      .flatMap(([name, { mode, id }]) => [Buffer.from(`${mode} ${name}\0`, "latin1"), Buffer.from(id, "hex")]);
    return this.write("tree", Buffer.concat(parts));
  }

  #file(id: string): string {
    return join(this.repository.path, "objects", id.slice(0, 2), id.slice(2));
  }
}
