import assert from "node:assert/strict";
import type { ObjectStore } from "../github/objects.ts";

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

/** The served repository's history, as the simulation asks about it. Its project has only plain files. */
export class Objects {
  readonly #commits = new Map<string, Buffer>();
  readonly #files = new Map<string, [string, string][]>();
  readonly #ancestors = new Map<string, ReadonlySet<string>>();

  constructor(private readonly store: ObjectStore) {}

  commit(id: string): Commit {
    const body = this.#commits.get(id) ?? this.store.read("commit", id);
    this.#commits.set(id, body);
    const text = body.toString();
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
    const files =
      this.#files.get(tree) ?? [...this.store.files(tree)].map(([path, { id }]): [string, string] => [path, id]);
    this.#files.set(tree, files);
    return new Map(files);
  }

  blob(id: string): string {
    return this.store.read("blob", id).toString();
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
    const entry = (text: string) => ({ mode: "100644", id: this.store.write("blob", Buffer.from(text)) });
    return this.store.edit(
      tree,
      Object.entries(edits).map(([path, text]) => [path, text === null ? undefined : entry(text)]),
    );
  }

  writeCommit({ tree, parents, author, committer, message }: Commit): string {
    const headers = [`tree ${tree}`, ...parents.map((id) => `parent ${id}`), `author ${author}`];
    return this.store.write("commit", Buffer.from(`${headers.join("\n")}\ncommitter ${committer}\n\n${message}\n`));
  }
}
