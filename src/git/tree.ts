import { randomUUID } from "node:crypto";
import { type GitPath, type ObjectId, objectId, pathFromBytes } from "../model/ids.ts";
import type { Change, TreeEntry } from "../model/tree.ts";
import { FILE_MODE, type ObjectStore, SUBMODULE_MODE, TREE_MODE, unreadable } from "./objects.ts";
import { asLines, type Git } from "./process.ts";
import type { Repository } from "./repository.ts";

export type CommitPair = readonly [from: ObjectId, to: ObjectId];

/** The changes of each pair, without reading a blob. The trees should be here already. */
export async function changesOf(repository: Repository, pairs: readonly CommitPair[]): Promise<Change[][]> {
  const tree = async (commit: ObjectId): Promise<ObjectId> => (await repository.objects.commit(commit)).tree;
  // Trees, because git would take the second commit of a line for the first one's parent, for all later lines too.
  const lines = await Promise.all(pairs.map(async ([from, to]) => `${await tree(from)} ${await tree(to)}`));
  return compareTrees(repository, lines);
}

export async function changesBetweenTrees(repository: Repository, from: ObjectId, to: ObjectId): Promise<Change[]> {
  return (await compareTrees(repository, [`${from} ${to}`])).flat();
}

async function compareTrees(repository: Repository, lines: readonly string[]): Promise<Change[][]> {
  if (lines.length === 0) return [];
  const output = await diffTrees(repository, repository.git, ["-r", "-z", "--raw", "--ignore-submodules=none"], lines);
  const changes: Change[][] = [];
  const item = /[0-9a-f]+ [0-9a-f]+\n|:(\d+) (\d+) (\w+) (\w+) \w+\0([^\0]*)\0/gy;
  for (const [, oldMode, newMode, oldId, newId, path] of output.matchAll(item)) {
    if (path === undefined) changes.push([]);
    else changes.at(-1)?.push({ path: pathFromBytes(path), before: side(oldMode, oldId), after: side(newMode, newId) });
  }
  // Git passes over a pair that it cannot read, after which the rest would be taken for other pairs.
  if (changes.length < lines.length) throw unreadable(lines.find((line) => !output.includes(line)) ?? "", "tree");
  return changes;
}

/** Git repeats a line that names no object, which tells where an answer ends. No file's name or content can hold it. */
const END = `-${randomUUID()}\n`;

function diffTrees(repository: Repository, git: Git, options: string[], pairs: readonly string[]): Promise<string> {
  const args = ["diff-tree", "--stdin", "--no-renames", ...options];
  return repository.batches.ask({ git, args }, async (send, reply) => {
    send(asLines(pairs) + END);
    return (await reply.until(END)).toString("latin1");
  });
}

export async function changesBetween(repository: Repository, from: ObjectId, to: ObjectId): Promise<Change[]> {
  await repository.expectTreesOf([from, to]);
  return (await changesOf(repository, [[from, to]])).flat();
}

/** What a commit changes from its first parent. One without a parent counts as changing nothing. */
export async function changesOfCommit(repository: Repository, commit: ObjectId): Promise<Change[]> {
  return changesBetween(repository, (await repository.objects.commit(commit)).parents[0] ?? commit, commit);
}

function side(mode: string | undefined, id: string | undefined): TreeEntry | undefined {
  return mode === undefined || Number(mode) === 0 ? undefined : { mode, id: objectId(id) };
}

export function blobsOf(entries: Iterable<TreeEntry | undefined>): ObjectId[] {
  return [...entries].flatMap((entry) =>
    entry && entry.mode !== SUBMODULE_MODE && entry.mode !== TREE_MODE ? [entry.id] : [],
  );
}

/** What a tree has at each path, reading every folder once. */
export async function entriesAt(
  objects: ObjectStore,
  tree: ObjectId,
  paths: Iterable<GitPath>,
): Promise<Map<GitPath, TreeEntry | undefined>> {
  const folders = new Map([["", await objects.tree(tree)]]);
  const lookUp = async (path: string): Promise<TreeEntry | undefined> => {
    const slash = path.lastIndexOf("/");
    const folder = path.slice(0, Math.max(slash, 0));
    if (!folders.has(folder)) {
      const entry = await lookUp(folder);
      folders.set(folder, entry?.mode === TREE_MODE ? await objects.tree(entry.id) : new Map());
    }
    return folders.get(folder)?.get(pathFromBytes(path.slice(slash + 1)));
  };
  const entries = new Map<GitPath, TreeEntry | undefined>();
  for (const path of paths) entries.set(path, await lookUp(path));
  return entries;
}

/** What to put at each path; `undefined` removes it. */
export type TreeEdits = ReadonlyMap<GitPath, TreeEntry | undefined>;

export async function editTree(objects: ObjectStore, tree: ObjectId | undefined, edits: TreeEdits): Promise<ObjectId> {
  return objects.writeTree(await editedEntries(objects, tree, edits));
}

/** A tree, but with these paths as `source` has them. */
export async function withPathsOf(
  objects: ObjectStore,
  tree: ObjectId,
  source: ObjectId,
  paths: Iterable<GitPath>,
): Promise<ObjectId> {
  return editTree(objects, tree, await entriesAt(objects, source, paths));
}

async function editedEntries(
  objects: ObjectStore,
  tree: ObjectId | undefined,
  edits: TreeEdits,
): Promise<Map<GitPath, TreeEntry>> {
  const entries = tree ? await objects.tree(tree) : new Map<GitPath, TreeEntry>();
  const nested = new Map<GitPath, Map<GitPath, TreeEntry | undefined>>();
  for (const [path, entry] of edits) {
    const slash = path.indexOf("/");
    if (slash >= 0) {
      const folder = pathFromBytes(path.slice(0, slash));
      nested.set(folder, (nested.get(folder) ?? new Map()).set(pathFromBytes(path.slice(slash + 1)), entry));
    } else if (entry) entries.set(path, entry);
    else entries.delete(path);
  }
  for (const [folder, inner] of nested) {
    const old = entries.get(folder);
    const oldTree = old?.mode === TREE_MODE ? old.id : undefined;
    const content = await editedEntries(objects, oldTree, inner);
    if (content.size > 0) entries.set(folder, { mode: TREE_MODE, id: await objects.writeTree(content) });
    else if (oldTree) entries.delete(folder);
  }
  return entries;
}

/** Lines `from` up to `to` of the older text, counted from 0. They are equal where lines were only inserted. */
export interface LineRange {
  from: number;
  to: number;
}

export interface LineChange extends LineRange {
  /** The lines of the newer text that stand there instead. */
  replacement: LineRange;
}

/** Whether two ranges overlap, or have no line between them. */
export function touch(a: LineRange, b: LineRange): boolean {
  return a.from <= b.to && b.from <= a.to;
}

/** Where `after` departs from `before`. */
export async function changedLines(repository: Repository, before: ObjectId, after: ObjectId): Promise<LineChange[]> {
  if (before === after) return [];
  await repository.expect([before, after]);
  const holding = (id: ObjectId): Promise<ObjectId> =>
    repository.objects.writeTree(new Map([[pathFromBytes("text"), { mode: FILE_MODE, id }]]));
  const pair = `${await holding(before)} ${await holding(after)}`;
  // Able to fetch, git would ask the server for any blob that was written after its start.
  const patch = await diffTrees(repository, repository.offline, ["-U0", "--histogram", "--text"], [pair]);
  const range = (start: string | undefined, length = "1"): LineRange => {
    const from = Number(length) === 0 ? Number(start) : Number(start) - 1;
    return { from, to: from + Number(length) };
  };
  const headers = patch.matchAll(/\n@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? /g);
  return [...headers].map((header) => ({ ...range(header[1], header[2]), replacement: range(header[3], header[4]) }));
}

/** The difference between two blobs or two trees, for people. Two blobs have no names to put above their hunks. */
export async function diffLines(
  repository: Repository,
  from: ObjectId,
  to: ObjectId,
  of: "blobs" | "trees",
): Promise<string[]> {
  const lines = await repository.git.lines(["diff", from, to, "--"]);
  const firstHunk = lines.findIndex((line) => line.startsWith("@@"));
  return of === "blobs" ? lines.slice(Math.max(firstHunk, 0)) : lines;
}
