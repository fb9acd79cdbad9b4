import { type Merger, mergeTexts, textsOf } from "../../src/git/merge.ts";
import { isFile } from "../../src/git/objects.ts";
import type { Repository } from "../../src/git/repository.ts";
import { diffLines, editTree, entriesAt } from "../../src/git/tree.ts";
import { type GitPath, type ObjectId, readable } from "../../src/model/ids.ts";
import { AUTOMATIC_RULES, type AutomaticRule, DEFAULT_RULES } from "../../src/model/recipe.ts";
import type { TreeEntry } from "../../src/model/tree.ts";
import type { Conflict } from "../../src/resolutions/conflict.ts";
import { type ResolvedMerge, resolveWith } from "../../src/resolutions/resolvers.ts";
import type { RealMerge } from "./merges.ts";

export const DEFAULT = "the default three";
export const ALL = "all five";
export const UNION = "git merge-file --union";

const SETTINGS: readonly (readonly [string, readonly AutomaticRule[]])[] = [
  ...AUTOMATIC_RULES.map((rule) => [rule, [rule]] as const),
  [DEFAULT, DEFAULT_RULES],
  [ALL, AUTOMATIC_RULES],
];

export const METHODS: readonly string[] = [...SETTINGS.map(([name]) => name), UNION];

/** A conflicted file that came out otherwise than the person had it. */
export interface Unequal {
  path: string;
  rules: string[];
  result: TreeEntry | undefined;
  wanted: TreeEntry | undefined;
}

/** For each method that resolves every file of the merge, those that are unequal. */
export type Replay = Map<string, Unequal[]>;

export async function replay(merger: Merger, real: RealMerge): Promise<Replay> {
  const { repository } = merger;
  const merge = await merger.merge(real);
  if (!merge) throw new Error("Its parents share no history.");
  const resolve = (autoResolve: readonly AutomaticRule[]): Promise<ResolvedMerge> =>
    resolveWith(merger, { autoResolve }, "member")(merge);
  const all = await resolve(AUTOMATIC_RULES);
  const paths = all.conflicts.map(({ name }) => name);
  const wanted = await entriesAt(repository.objects, await merger.treeOf(real.id), paths);
  const results: Replay = new Map();
  // What all the rules leave open, fewer do too. And a rule that was not used makes no difference.
  for (const [name, rules] of all.open.length === 0 ? SETTINGS : []) {
    const isSame = all.uses.every((use) => "rule" in use && rules.includes(use.rule));
    const resolved = isSame ? all : await resolve(rules);
    if (resolved.open.length === 0) results.set(name, await unequalIn(repository, resolved, wanted));
  }
  const tree = await unionOf(repository, merge.tree, all.conflicts);
  if (tree) results.set(UNION, await unequalIn(repository, { tree, uses: [] }, wanted));
  return results;
}

async function unionOf(repository: Repository, tree: ObjectId, conflicts: Conflict[]): Promise<ObjectId | undefined> {
  if (!conflicts.every(({ kind }) => kind === "content" || kind === "add/add")) return undefined;
  const edits = new Map<GitPath, TreeEntry>();
  for (const { path, ancestor, ours, theirs } of conflicts) {
    if (!isFile(ours) || !isFile(theirs)) return undefined;
    const text = await mergeTexts(repository, await textsOf(repository, { ancestor, ours, theirs }), "union");
    if (!text) return undefined;
    edits.set(path, { mode: ours.mode, id: await repository.objects.writeBlob(text) });
  }
  return editTree(repository.objects, tree, edits);
}

async function unequalIn(
  { objects }: Repository,
  { tree, uses }: Pick<ResolvedMerge, "tree" | "uses">,
  persons: ReadonlyMap<GitPath, TreeEntry | undefined>,
): Promise<Unequal[]> {
  const linesOf = async (entry: TreeEntry | undefined): Promise<string | undefined> => {
    if (!isFile(entry)) return undefined;
    const text = (await objects.blob(entry.id)).toString("latin1").replace(/[ \t\r]/g, "");
    return text.split("\n").filter(Boolean).sort().join("\n");
  };
  const unequal: Unequal[] = [];
  for (const [name, result] of await entriesAt(objects, tree, persons.keys())) {
    const [path, wanted] = [readable(name), persons.get(name)];
    if (result?.id === wanted?.id || (await linesOf(result)) === (await linesOf(wanted))) continue;
    const rules = uses.flatMap((use) => ("rule" in use && use.path === path ? use.rule : []));
    unequal.push({ path, rules, result, wanted });
  }
  return unequal;
}

const MOST_LINES = 60;

/** The diff that leads from our result to the person's. */
export async function describe(repository: Repository, { path, rules, result, wanted }: Unequal): Promise<string> {
  const lines = result && wanted ? await diffLines(repository, result.id, wanted.id, "blobs") : ["Only one has it."];
  const more = lines.length > MOST_LINES ? [`(${lines.length - MOST_LINES} more lines)`] : [];
  return [`${path} (${rules.join(", ")})`, ...lines.slice(0, MOST_LINES), ...more].join("\n");
}
