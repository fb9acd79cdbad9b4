import type { Commit } from "../../git/commit.ts";
import { CommitGraph, isAncestor, listCommits, mergeBases } from "../../git/history.ts";
import type { Merger } from "../../git/merge.ts";
import { type CommitPair, changesOf } from "../../git/tree.ts";
import type { Build } from "../../model/build.ts";
import type { ObjectId } from "../../model/ids.ts";
import type { Plan } from "../../model/plan.ts";
import type { Fate, Stray } from "../../model/stray.ts";
import { authorship } from "../commits.ts";
import { type PastBuild, readPastBuilds } from "../recovery.ts";
import { replay } from "../replay.ts";
import { patchOfStray, sidesOf } from "./patch.ts";

const MOST_COMMITS_SEARCHED = 2000;

/** Finds where a stray's change has reached the base or a member. */
export class Arrivals {
  private aboveBase: CommitGraph | undefined;

  constructor(
    private readonly merger: Merger,
    private readonly plan: Plan,
    private readonly build: Build,
  ) {}

  /** Of the strays that the build has as they are, because somebody merged or pushed them elsewhere too. */
  async ofVeryCommits(strays: readonly Stray[]): Promise<Map<Stray, Fate>> {
    const range = { tips: strays.map(({ sha }) => sha), not: [this.build.tip] };
    const outside = new Set((await listCommits(this.merger.repository, range)).map(({ id }) => id));
    const fates = new Map<Stray, Fate>();
    for (const stray of strays) if (!outside.has(stray.sha)) fates.set(stray, await this.fateAt(stray.sha));
    return fates;
  }

  /** For a merge of a branch that the build has by now. */
  async ofMergedBranch(stray: Stray): Promise<Fate | undefined> {
    const { repository } = this.merger;
    const [side] = sidesOf(stray, await repository.objects.commit(stray.sha));
    return side && (await isAncestor(repository, side, this.build.tip)) ? this.fateAt(side) : undefined;
  }

  /** How many of the first strays, taken together, some commit of the build has brought in since. */
  async ofChanges(strays: readonly Stray[]): Promise<{ count: number; fate: Fate } | undefined> {
    const { merger } = this;
    const { repository } = merger;
    const [first] = strays;
    if (!first?.mainline || first.kind === "amendment") return undefined;
    const since = await this.since(first);
    await repository.expectTreesOf(since.flatMap(({ id, parents }) => [id, ...parents]));
    const pairs = since.map(({ id, parents }): CommitPair => [parents[0] ?? id, id]);
    const touched = (await changesOf(repository, pairs)).map((changes) => new Set(changes.map(({ path }) => path)));

    const from = await merger.treeOf(first.mainline);
    let to = from;
    for (const [index, stray] of strays.entries()) {
      const added = await replay(merger, await patchOfStray(merger, stray, this.build.tip), to);
      if (added.kind === "conflict") break;
      if (added.kind === "applied") to = added.tree;
      const [changes = []] = await changesOf(repository, [[first.mainline, await merger.synthetic(to, [])]]);
      for (const [position, commit] of since.entries()) {
        if (changes.length === 0 || !changes.every(({ path }) => touched[position]?.has(path))) continue;
        if ((await replay(merger, { from, to }, commit.tree)).kind !== "redundant") continue;
        // A commit that merely rewrote a file which already had the change, or never needed it, did not bring it.
        const before = await merger.treeOf(commit.parents[0] ?? commit.id);
        if ((await replay(merger, { from, to }, before)).kind !== "redundant")
          return { count: index + 1, fate: await this.fateAt(commit.id) };
      }
    }
    return undefined;
  }

  /** A later version of the same commit, as `git cherry-pick` and `git commit --amend` make one. */
  async ofRewrite(stray: Stray): Promise<Fate | undefined> {
    const commit = await this.merger.repository.objects.commit(stray.sha);
    const isRewrite = (other: Commit): boolean =>
      authorship(other) === authorship(commit) && other.committer.time >= commit.committer.time;
    const rewrite = stray.kind === "commit" ? (await this.since(stray)).find(isRewrite) : undefined;
    return rewrite && this.fateAt(rewrite.id);
  }

  /** A build that carried it was squashed into the base, with the members that it changes. */
  async ofPromotion(stray: Stray): Promise<Fate | undefined> {
    const { repository } = this.merger;
    const { base, pastBuilds = [] } = this.plan;
    const builds = (await readPastBuilds(repository, pastBuilds, base)).filter(({ strays }) => strays.has(stray.sha));
    const trees = new Set<ObjectId>();
    for (const build of builds) if (await this.canShowPromotion(build, stray)) trees.add(build.tip.tree);
    const later = { tips: [base], not: [stray.sha], firstParent: true, limit: MOST_COMMITS_SEARCHED };
    const squash = (await listCommits(repository, later)).findLast(({ tree }) => trees.has(tree));
    return squash && { why: "in-base", commit: squash.id };
  }

  /** Where strays undo all of a member's work, the base can come to the same tree with neither the member nor them. */
  private async canShowPromotion({ tip, base, members }: PastBuild, { touches = [] }: Stray): Promise<boolean> {
    const { merger } = this;
    if (tip.tree === (await merger.treeOf(base))) return false;
    for (const { sha } of members.filter(({ key }) => touches.includes(key))) {
      const [fork = base] = await mergeBases(merger.repository, sha, base);
      const undoing = { from: await merger.treeOf(sha), to: await merger.treeOf(fork) };
      if ((await replay(merger, undoing, tip.tree)).kind === "redundant") return false;
    }
    return true;
  }

  private async since({ sha }: Stray): Promise<Commit[]> {
    const range = { tips: [this.build.tip], not: [sha], limit: MOST_COMMITS_SEARCHED };
    return (await listCommits(this.merger.repository, range)).filter((commit) => commit.parents.length === 1);
  }

  private async fateAt(commit: ObjectId): Promise<Fate> {
    const range = { tips: [this.build.tip], not: [this.plan.base] };
    this.aboveBase ??= new CommitGraph(await listCommits(this.merger.repository, range));
    const graph = this.aboveBase;
    const step = this.build.steps.find(
      ({ merged }) => merged && graph.reach(merged).inside.some(({ id }) => id === commit),
    );
    return step ? { why: "in-member", member: step.key, commit } : { why: "in-base", commit };
  }
}
