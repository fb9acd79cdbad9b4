import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import type { Repository } from "../github/repository.ts";
import type { Objects } from "./objects.ts";

export interface Merge {
  tree: string;
  /** The paths that git could not merge. */
  conflicts: string[];
}

/** Git's own merges, made by `git merge-tree`. Each is made once, since most outlast a sequence. */
export class Merges {
  readonly #made = new Map<string, Merge>();

  constructor(
    private readonly repository: Repository,
    private readonly objects: Objects,
  ) {}

  /** What `git merge -s ours` of each of `leftBehind`, and then `git merge theirs`, gives on `ours`. */
  merge(ours: string, theirs: string, leftBehind: readonly string[] = []): Merge {
    const { objects } = this;
    const fresh = [...new Set(leftBehind)].filter((commit) => !objects.contains(ours, commit)).sort();
    const onto = fresh.reduce((tip, commit) => this.scratch(objects.treeOf(ours), [tip, commit]), ours);
    if (objects.contains(onto, theirs)) return { tree: objects.treeOf(onto), conflicts: [] };
    if (objects.contains(theirs, onto)) return { tree: objects.treeOf(theirs), conflicts: [] };
    const merge = this.#made.get(onto + theirs) ?? this.#run(onto, theirs);
    this.#made.set(onto + theirs, merge);
    return merge;
  }

  /** Makes on the tree `onto` the change between two commits, as `git cherry-pick` and `git revert` do. */
  replay(from: string, to: string, onto: string): Merge {
    const { objects } = this;
    if (objects.treeOf(from) === onto) return { tree: objects.treeOf(to), conflicts: [] };
    return this.merge(this.scratch(onto, [from]), this.scratch(objects.treeOf(to), [from]));
  }

  pick(commit: string, onto: string): Merge {
    return this.replay(this.objects.commit(commit).parents[0] ?? commit, commit, onto);
  }

  /** A commit that is on no branch. It is dated as its newest parent, so the same one always has the same id. */
  scratch(tree: string, parents: string[]): string {
    const times = parents.map((parent) => Number(this.objects.commit(parent).committer.split(" ").at(-2)));
    const identity = `judge <judge@example.com> ${Math.max(...times)} +0000`;
    return this.objects.writeCommit({ tree, parents, author: identity, committer: identity, message: "Scratch" });
  }

  #run(ours: string, theirs: string): Merge {
    const { path: cwd, env } = this.repository;
    const args = ["merge-tree", "--write-tree", "--name-only", "--no-messages", ours, theirs];
    const { status, stdout, stderr } = spawnSync("git", args, { cwd, env, encoding: "utf8" });
    const [tree, ...conflicts] = stdout.trimEnd().split("\n");
    assert(tree && status === Math.min(conflicts.length, 1), `git ${args.join(" ")} failed:\n${stdout}${stderr}`);
    return { tree, conflicts };
  }
}
