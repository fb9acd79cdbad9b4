import { type Merger, mergeTexts, textsOf } from "../../src/git/merge.ts";
import { isFile } from "../../src/git/objects.ts";
import type { Repository } from "../../src/git/repository.ts";
import { diffLines, entriesAt } from "../../src/git/tree.ts";
import { type GitPath, readable } from "../../src/model/ids.ts";
import { AUTOMATIC_RULES, type AutomaticRule, DEFAULT_RULES } from "../../src/model/recipe.ts";
import type { TreeEntry } from "../../src/model/tree.ts";
import { isLockfile } from "../../src/resolutions/automatic/lockfiles/formats.ts";
import { type Conflict, conflictsOf } from "../../src/resolutions/conflict.ts";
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
  const conflicts = await conflictsOf(repository.objects, merge);
  const paths = conflicts.map(({ name }) => name);
  const wanted = await entriesAt(repository.objects, await merger.treeOf(real.id), paths);
  const results: Replay = new Map();
  const union = await unequalInUnion(repository, conflicts, wanted);
  if (union) results.set(UNION, union);

  const resolve = (autoResolve: readonly AutomaticRule[], unmerged = merge.unmerged): Promise<ResolvedMerge> =>
    resolveWith(merger, { autoResolve }, "member")({ ...merge, unmerged });
  // One open file settles it, and only a lockfile depends on the others. So a large merge is first tried file by file.
  for (const file of merge.unmerged.length > 2 ? merge.unmerged : []) {
    if (!isLockfile(file.path) && (await resolve(AUTOMATIC_RULES, [file])).open.length > 0) return results;
  }
  const all = await resolve(AUTOMATIC_RULES);
  for (const [name, rules] of all.open.length === 0 ? SETTINGS : []) {
    const isSame = all.uses.every((use) => "rule" in use && rules.includes(use.rule));
    // Only the rules for lines can stand in for another.
    if (!isSame && !rules.includes("additions") && !rules.includes("adjacent")) continue;
    const resolved = isSame ? all : await resolve(rules);
    if (resolved.open.length === 0) results.set(name, await unequalIn(repository, resolved, wanted));
  }
  return results;
}

type Entries = ReadonlyMap<GitPath, TreeEntry | undefined>;

/** Union resolves any conflict in text, so the first unequal file is all that there is to find out. */
async function unequalInUnion(
  repository: Repository,
  conflicts: Conflict[],
  persons: Entries,
): Promise<Unequal[] | undefined> {
  if (!conflicts.every(({ kind }) => kind === "content" || kind === "add/add")) return undefined;
  for (const { name, ancestor, ours, theirs } of conflicts) {
    if (!isFile(ours) || !isFile(theirs)) return undefined;
    const text = await mergeTexts(repository, await textsOf(repository, { ancestor, ours, theirs }), "union");
    if (!text) return undefined;
    const [result, wanted] = [{ mode: ours.mode, id: await repository.objects.writeBlob(text) }, persons.get(name)];
    if (!(await areEqual(repository, result, wanted))) return [{ path: readable(name), rules: [], result, wanted }];
  }
  return [];
}

/** Whether two files have the same lines, ignoring white space and order. */
async function areEqual({ objects }: Repository, a: TreeEntry | undefined, b: TreeEntry | undefined): Promise<boolean> {
  if (a?.id === b?.id || !isFile(a) || !isFile(b)) return a?.id === b?.id;
  const linesOf = async ({ id }: TreeEntry): Promise<string> => {
    const text = (await objects.blob(id)).toString("latin1").replace(/[ \t\r]/g, "");
    return text.split("\n").filter(Boolean).sort().join("\n");
  };
  return (await linesOf(a)) === (await linesOf(b));
}

async function unequalIn(repository: Repository, { tree, uses }: ResolvedMerge, persons: Entries): Promise<Unequal[]> {
  const unequal: Unequal[] = [];
  for (const [name, result] of await entriesAt(repository.objects, tree, persons.keys())) {
    const [path, wanted] = [readable(name), persons.get(name)];
    if (await areEqual(repository, result, wanted)) continue;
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
