import { rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { type ObjectId, objectId } from "../model/ids.ts";
import type { Favour } from "../model/recipe.ts";
import type { TreeEntry } from "../model/tree.ts";
import { type AttributesFile, attributesFiles, attributesWorkTree } from "./attributes.ts";
import { mergeBases } from "./history.ts";
import { type MergedTree, MergeTree, parseUnmerged, runFetching } from "./merge-tree.ts";
import { NOBODY } from "./objects.ts";
import { gitFailure } from "./process.ts";
import type { Repository } from "./repository.ts";

export interface Merge extends MergedTree {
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

/** Git's real merge, with no checkout, under one set of attributes. */
export class Merger {
  private attributes: Promise<AttributesFile[]> | undefined;
  private readonly merges = new Map<string, Merge | undefined>();
  private readonly byStyle = new Map<ConflictStyle, Promise<MergeTree>>();

  /** `attributesOf` is the commit whose `.gitattributes` apply. They are read when the first merge needs them. */
  constructor(
    readonly repository: Repository,
    private readonly attributesOf?: ObjectId,
  ) {}

  /**
   * `undefined` when the two sides share no history. Git is asked once for each merge, so checking a build costs no
   * second one.
   */
  async merge(request: MergeRequest): Promise<Merge | undefined> {
    const key = keyOf(request);
    if (!this.merges.has(key)) this.merges.set(key, await this.askGit(request));
    return this.merges.get(key);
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
    const mergeTree =
      this.byStyle.get(style) ??
      this.newWorkTree().then((folder) => new MergeTree(this.repository, folder, [["merge.conflictStyle", style]]));
    this.byStyle.set(style, mergeTree);
    const merged = await (await mergeTree).merge(ours, theirs);
    if ("stderr" in merged) return this.unrelatedOrFail(ours, theirs, ["merge-tree"], merged.stderr);
    return { ...merged, labels: { ours, theirs }, sides: { ours, theirs } };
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
  synthetic(tree: ObjectId, parents: readonly ObjectId[]): Promise<ObjectId> {
    return this.repository.objects.writeSynthetic(tree, parents);
  }

  attributesFiles(): Promise<AttributesFile[]> {
    this.attributes ??= this.attributesOf ? attributesFiles(this.repository, this.attributesOf) : Promise.resolve([]);
    return this.attributes;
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
    const cwd = await this.newWorkTree();
    const git = this.repository.git.with({
      cwd,
      env: { GIT_WORK_TREE: cwd },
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

  private async newWorkTree(): Promise<string> {
    return attributesWorkTree(this.repository, await this.attributesFiles());
  }
}

function keyOf({ ours, theirs, alsoShared = [], options = [], style = "merge" }: MergeRequest): string {
  return JSON.stringify([ours, theirs, alsoShared, options, style]);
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
