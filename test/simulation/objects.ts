import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { deflateSync, inflateSync } from "node:zlib";
import type { Repository } from "../github/repository.ts";

export interface Commit {
  tree: string;
  parents: string[];
  /** `Name <email> seconds zone`, like `committer`. */
  author: string;
  committer: string;
  message: string;
}

/** Text by path; null deletes the file. */
export type Edits = Record<string, string | null>;

/**
 * The served repository's objects, read and written in this process, because starting git is most of what a sequence
 * costs. The simulated project has no folders, so a tree is a list of plain files.
 */
export class Objects {
  readonly #bodies = new Map<string, Buffer>();
  readonly #ancestors = new Map<string, ReadonlySet<string>>();

  constructor(private readonly repository: Repository) {}

  commit(id: string): Commit {
    const text = this.#read("commit", id).toString();
    const end = text.indexOf("\n\n");
    const headers = text.slice(0, end).split("\n");
    const all = (name: string): string[] =>
      headers.flatMap((line) => (line.startsWith(`${name} `) ? line.slice(name.length + 1) : []));
    const one = (name: string): string => all(name)[0] ?? "";
    const message = text.slice(end + 2).trimEnd();
    return { tree: one("tree"), parents: all("parent"), author: one("author"), committer: one("committer"), message };
  }

  treeOf(commit: string): string {
    return this.commit(commit).tree;
  }

  /** Blob ids by path. */
  files(tree: string): Map<string, string> {
    const body = this.#read("tree", tree);
    const files = new Map<string, string>();
    for (let at = 0; at < body.length; ) {
      const end = body.indexOf(0, at);
      files.set(body.toString("utf8", body.indexOf(" ", at) + 1, end), body.toString("hex", end + 1, end + 21));
      at = end + 21;
    }
    return files;
  }

  blob(id: string): string {
    return this.#read("blob", id).toString();
  }

  text(tree: string, path: string): string {
    const id = this.files(tree).get(path);
    assert(id, `There is no ${path} in ${tree}.`);
    return this.blob(id);
  }

  /** The commit and all below it, parents first. */
  ancestors(id: string): ReadonlySet<string> {
    const known =
      this.#ancestors.get(id) ?? new Set([...this.commit(id).parents.flatMap((it) => [...this.ancestors(it)]), id]);
    this.#ancestors.set(id, known);
    return known;
  }

  contains(tip: string, commit: string): boolean {
    return this.ancestors(tip).has(commit);
  }

  /** The commits that `tip` has and none of `others`, parents first. */
  since(tip: string, ...others: string[]): string[] {
    return [...this.ancestors(tip)].filter((commit) => !others.some((other) => this.contains(other, commit)));
  }

  /** Those that are no ancestor of another. */
  newest(commits: readonly string[]): string[] {
    return commits.filter((commit) => !commits.some((other) => other !== commit && this.contains(other, commit)));
  }

  /** Oldest first. */
  firstParents(tip: string): string[] {
    const [parent] = this.commit(tip).parents;
    return parent ? [...this.firstParents(parent), tip] : [tip];
  }

  edit(tree: string, edits: Edits): string {
    const files = this.files(tree);
    for (const [path, text] of Object.entries(edits)) {
      if (text === null) files.delete(path);
      else files.set(path, this.#write("blob", Buffer.from(text)));
    }
    const entries = [...files].sort(([a], [b]) => (a < b ? -1 : 1));
    const parts = entries.flatMap(([path, id]) => [Buffer.from(`100644 ${path}\0`), Buffer.from(id, "hex")]);
    return this.#write("tree", Buffer.concat(parts));
  }

  writeCommit({ tree, parents, author, committer, message }: Commit): string {
    const headers = [`tree ${tree}`, ...parents.map((id) => `parent ${id}`), `author ${author}`];
    return this.#write("commit", Buffer.from(`${headers.join("\n")}\ncommitter ${committer}\n\n${message}\n`));
  }

  #looseFile(id: string): string {
    return join(this.repository.path, "objects", id.slice(0, 2), id.slice(2));
  }

  #read(type: string, id: string): Buffer {
    let body = this.#bodies.get(id);
    if (!body && existsSync(this.#looseFile(id))) {
      const whole = inflateSync(readFileSync(this.#looseFile(id)));
      body = whole.subarray(whole.indexOf(0) + 1);
    }
    body ??= execFileSync("git", ["cat-file", type, id], { cwd: this.repository.path, env: this.repository.env });
    this.#bodies.set(id, body);
    return body;
  }

  #write(type: string, body: Buffer): string {
    const whole = Buffer.concat([Buffer.from(`${type} ${body.length}\0`), body]);
    const id = createHash("sha1").update(whole).digest("hex");
    const file = this.#looseFile(id);
    if (!existsSync(file)) {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, deflateSync(whole));
    }
    this.#bodies.set(id, body);
    return id;
  }
}
