import { rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { type GitPath, isObjectId, type ObjectId, objectId, pathFromBytes } from "../model/ids.ts";
import type { Favour } from "../model/recipe.ts";
import type { TreeEntry } from "../model/tree.ts";
import { type AttributesFile, attributesFiles, attributesWorkTree } from "./attributes.ts";
import { mergeBases } from "./history.ts";
import { type Git, type GitResult, gitFailure, splitFields } from "./process.ts";
import type { Repository } from "./repository.ts";

/** A path that git could not merge, with its three sides. */
export interface Unmerged {
  path: GitPath;
  ancestor?: TreeEntry;
  ours?: TreeEntry;
  theirs?: TreeEntry;
  /** Git's stable names for what went wrong, such as `rename/delete`. */
  causes: string[];
  /** Other paths of the same conflict, such as the old name of a renamed file. */
  related: GitPath[];
}

export interface Merge {
  /** Holds conflict markers where `unmerged` says so. */
  tree: ObjectId;
  unmerged: Unmerged[];
  /** What git calls each side, in markers and in the names of files that it moved aside. */
  labels: { ours: string; theirs: string };
  /** Commits with the two trees that were merged. */
  sides: { ours: ObjectId; theirs: ObjectId };
}

export interface MergeRequest {
  ours: ObjectId;
  theirs: ObjectId;
  /** Commits of `theirs` to take as merged already, as after `git merge -s ours`. */
  alsoShared?: readonly ObjectId[];
  /** Options for git's merge strategy, as `-X…`. */
  options?: readonly string[];
  style?: ConflictStyle;
}

/** A change as the trees before and after it. */
export interface Patch {
  from: ObjectId;
  to: ObjectId;
}

export const CONFLICT_STYLES = ["merge", "diff3", "zdiff3"] as const;
export type ConflictStyle = (typeof CONFLICT_STYLES)[number];

const NOBODY = { name: "metabranch", email: "metabranch@invalid", zone: "+0000" };

/** Git's real merge, with no checkout, under one set of attributes. */
export class Merger {
  private attributes: Promise<AttributesFile[]> | undefined;
  private readonly merges = new Map<string, Merge | undefined>();
  private inWorkTree: Promise<Git> | undefined;

  /** `attributesOf` is the commit whose `.gitattributes` apply. They are read when the first merge needs them. */
  constructor(
    readonly repository: Repository,
    private readonly attributesOf?: ObjectId,
  ) {}

  /** `undefined` when the two sides share no history. */
  async merge(request: MergeRequest): Promise<Merge | undefined> {
    const merge = await this.askGit(request);
    this.merges.set(keyOf(request), merge);
    return merge;
  }

  /** What git has made of this very merge, so that checking a build costs no second one. Git is asked if it never was. */
  async recall(request: MergeRequest): Promise<Merge | undefined> {
    return this.merges.get(keyOf(request)) ?? this.merge(request);
  }

  private async askGit(request: MergeRequest): Promise<Merge | undefined> {
    const { ours, theirs, alsoShared = [], options = [], style = "merge" } = request;
    const side = alsoShared.length > 0 ? await this.synthetic(await this.treeOf(ours), [ours, ...alsoShared]) : ours;
    const { cut } = this.repository;
    const bases = await cut?.mergeBases(side, theirs);
    if (cut && !bases) await this.repository.uncut();
    if (options.length > 0) return this.repository.exclusively(() => this.mergeWithOptions(side, theirs, options));
    const [base, another] = bases ?? [];
    if (!base || another) return this.mergeTree(side, theirs, style);
    // Having had to find the one merge base, we spare git the search, which has no commit-graph to go by here.
    const change = { from: await this.treeOf(base), to: await this.treeOf(theirs) };
    return this.apply(change, await this.treeOf(ours), style);
  }

  private async mergeTree(ours: ObjectId, theirs: ObjectId, style: ConflictStyle): Promise<Merge | undefined> {
    this.inWorkTree ??= this.newWorkTree();
    const args = ["merge-tree", "--write-tree", "-z", ours, theirs];
    const git = (await this.inWorkTree).with({ config: [["merge.conflictStyle", style]] });
    const { status, stdout, stderr } = await runFetching(git, args);
    const [tree, ...rest] = splitFields(stdout);
    // Status 1 is a conflict only if a tree comes with it.
    if (!isObjectId(tree) || (status !== 0 && status !== 1)) return this.unrelatedOrFail(ours, theirs, args, stderr);
    return { tree, unmerged: parseUnmerged(rest), labels: { ours, theirs }, sides: { ours, theirs } };
  }

  /** Applies the change between two trees to a third, as a cherry-pick does. */
  async apply(change: Patch, onto: ObjectId, style: ConflictStyle = "merge"): Promise<Merge> {
    // Git 2.39 has no --merge-base, so the three trees get a history of their own.
    const ancestor = await this.synthetic(change.from, []);
    const ours = await this.synthetic(onto, [ancestor]);
    const merge = await this.mergeTree(ours, await this.synthetic(change.to, [ancestor]), style);
    if (!merge) throw new Error("two children of one commit are unrelated");
    return merge;
  }

  /** A commit that exists only to be merged or compared, and is never published. */
  async synthetic(tree: ObjectId, parents: readonly ObjectId[]): Promise<ObjectId> {
    // Git's search for merge bases walks by date, and is quickest when no child is older than its parent.
    const times = (await this.repository.objects.commitsOf(parents)).map((parent) => parent.committer.time);
    const signature = { ...NOBODY, time: Math.max(1, ...times) };
    const content = { tree, parents, author: signature, committer: signature, message: "Synthetic" };
    return this.repository.objects.writeCommit(content, "private");
  }

  async treeOf(commit: ObjectId): Promise<ObjectId> {
    return (await this.repository.objects.commit(commit)).tree;
  }

  /**
   * `merge-tree -X` needs git 2.43. Every version takes this route instead, so that all give the same ids:
   * `git merge` in a sparse work tree that selects no file, and so needs no blob but those it merges.
   */
  private async mergeWithOptions(
    ours: ObjectId,
    theirs: ObjectId,
    options: readonly string[],
  ): Promise<Merge | undefined> {
    const { folder } = this.repository;
    const git = (await this.newWorkTree()).with({
      config: [
        ["core.sparseCheckout", "true"],
        ["core.sparseCheckoutCone", "false"],
        ["sparse.expectFilesOutsideOfPatterns", "true"],
        ["user.name", NOBODY.name],
        ["user.email", NOBODY.email],
      ],
    });
    await writeFile(join(folder, "info", "sparse-checkout"), "!*\n");
    await git.run(["update-ref", "--no-deref", "HEAD", ours]);
    await git.run(["read-tree", "--reset", "-u", ours]);
    try {
      const args = ["merge", "--quiet", "--no-commit", "--no-ff", "--no-stat", ...options, theirs];
      const { status, stderr } = await runFetching(git, args);
      const both = { labels: { ours: "HEAD", theirs }, sides: { ours, theirs } };
      if (status === 0)
        return { tree: objectId(await git.text(["write-tree", "--missing-ok"])), unmerged: [], ...both };
      const unmerged = parseUnmerged(await git.fields(["ls-files", "--unmerged", "-z"]));
      if (status !== 1) return await this.unrelatedOrFail(ours, theirs, args, stderr);
      // A split directory rename has no unmerged path, and only merge-tree names it in a form meant for programs.
      if (unmerged.length === 0) return await this.mergeTree(ours, theirs, "merge");
      return { tree: objectId(await git.text(["rev-parse", "AUTO_MERGE"])), unmerged, ...both };
    } finally {
      await git.run(["merge", "--quit"]);
      await rm(join(folder, "index"), { force: true });
    }
  }

  private async unrelatedOrFail(a: ObjectId, b: ObjectId, args: string[], stderr: string): Promise<undefined> {
    if ((await mergeBases(this.repository, a, b)).length > 0) throw gitFailure(args, stderr);
    return undefined;
  }

  private async newWorkTree(): Promise<Git> {
    this.attributes ??= this.attributesOf ? attributesFiles(this.repository, this.attributesOf) : Promise.resolve([]);
    const cwd = await attributesWorkTree(this.repository, await this.attributes);
    return this.repository.git.with({ cwd, env: { GIT_WORK_TREE: cwd } });
  }
}

function keyOf({ ours, theirs, alsoShared = [], options = [], style = "merge" }: MergeRequest): string {
  return JSON.stringify([ours, theirs, alsoShared, options, style]);
}

const MOST_FETCH_FAILURES = 5;

/**
 * Runs a merge again when a fetch that git made by itself has failed. Having merged several merge bases into one, git
 * asks the server for the blobs that it has just written, and is refused; the next time it finds them on disk.
 */
async function runFetching(git: Git, args: readonly string[]): Promise<GitResult> {
  for (let failures = 0; ; failures++) {
    const result = await git.run(args, { allow: "any" });
    const isDone = result.status === 0 || result.status === 1;
    const isFetchFailure = /not our ref|promisor|unable to (access|read)|RPC failed/.test(result.stderr);
    if (isDone || failures === MOST_FETCH_FAILURES || !isFetchFailure) return result;
  }
}

/** Reads index stages, then after an empty field git's messages: a count, that many paths, a type and a text. */
export function parseUnmerged(fields: readonly string[]): Unmerged[] {
  const byPath = new Map<GitPath, Unmerged>();
  const at = (path: GitPath): Unmerged => {
    const entry = byPath.get(path) ?? { path, causes: [], related: [] };
    byPath.set(path, entry);
    return entry;
  };
  const end = fields.includes("") ? fields.indexOf("") : fields.length;
  for (const field of fields.slice(0, end)) {
    const [, mode = "", id, stage, path = ""] = /^(\d+) (\w+) (\d)\t(.*)$/s.exec(field) ?? [];
    const side = stage === "1" ? "ancestor" : stage === "2" ? "ours" : "theirs";
    at(pathFromBytes(path))[side] = { mode, id: objectId(id) };
  }
  for (let index = end + 1; /^\d+$/.test(fields[index] ?? ""); index += Number(fields[index]) + 3) {
    const paths = fields.slice(index + 1, index + 1 + Number(fields[index])).map(pathFromBytes);
    const cause = /^CONFLICT ?\((.*)\)/.exec(fields[index + 1 + paths.length] ?? "")?.[1];
    if (cause === undefined) continue;
    const staged = paths.filter((path) => byPath.has(path));
    // These make the merge fail without leaving a stage. Others without one, git has settled after all.
    const stageless = /directory rename|dir rename/.test(cause) ? paths.slice(0, 1) : [];
    for (const path of staged.length > 0 ? staged : stageless) {
      at(path).causes.push(cause);
      at(path).related.push(...paths.filter((other) => other !== path));
    }
  }
  return [...byPath.values()];
}

type Texts = Record<"ancestor" | "ours" | "theirs", Buffer>;

/** The three sides of a file. One that both sides have added has an empty ancestor. */
export async function textsOf(
  { objects }: Repository,
  { ancestor, ours, theirs }: { ancestor: TreeEntry | undefined; ours: TreeEntry; theirs: TreeEntry },
): Promise<Texts> {
  const before = ancestor ? await objects.blob(ancestor.id) : Buffer.alloc(0);
  return { ancestor: before, ours: await objects.blob(ours.id), theirs: await objects.blob(theirs.id) };
}

/** A three-way merge of texts. `undefined` when they conflict and no side is favoured, or are binary. */
export async function mergeTexts(repository: Repository, texts: Texts, favour?: Favour): Promise<Buffer | undefined> {
  const cwd = await repository.scratch("texts");
  const sides = ["ours", "ancestor", "theirs"] as const;
  await Promise.all(sides.map((side) => writeFile(join(cwd, side), texts[side])));
  const args = ["merge-file", "--stdout", "--quiet", ...(favour ? [`--${favour}`] : []), ...sides];
  const { status, stdout } = await repository.offline.with({ cwd }).run(args, { allow: "any" });
  await rm(cwd, { recursive: true });
  return status === 0 ? stdout : undefined;
}
