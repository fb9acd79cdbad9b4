import { authorship } from "../../engine/commits.ts";
import { mergedBranch } from "../../engine/hand-merges.ts";
import { readPastBuilds } from "../../engine/recovery.ts";
import type { Carried } from "../../engine/strays/carry.ts";
import { copiesAmong } from "../../engine/strays/copies.ts";
import { findStrays, type Inspection } from "../../engine/strays/finding.ts";
import { type Candidate, memberMergeOf } from "../../engine/strays/member-merge.ts";
import { isAncestor } from "../../git/history.ts";
import type { Repository } from "../../git/repository.ts";
import type { ObjectId } from "../../model/ids.ts";
import type { Store } from "../../model/resolution.ts";
import type { MemberStatus } from "../../model/status.ts";
import { type Account, accountFor, type Fate, type Stray } from "../../model/stray.ts";
import { isFinding, isRefusal } from "../../model/verdict.ts";
import { madeOnBranch, type Ownership } from "../planning/ownership.ts";
import type { PinnedRecipe } from "../planning/pinning.ts";
import type { MergedMembers } from "./built.ts";

/** The strays that the record knows: those last published, and those found while the branch was on hold. */
export function knownStrays({ record }: PinnedRecipe, { published, isReplaced }: Ownership): Stray[] {
  // Of too many, the record has only one, and the branch has them all.
  const noted = isReplaced || record?.hold?.reason === "too-many-strays" ? [] : (record?.strays ?? []);
  const bySha = new Map<ObjectId, Stray>();
  for (const stray of [...(published?.strays ?? []), ...noted]) if (!bySha.has(stray.sha)) bySha.set(stray.sha, stray);
  return [...bySha.values()];
}

/** The hand merges that the store has absorbed or refused. */
export function spentHandMerges({ lessons }: Store): ObjectId[] {
  return lessons.flatMap(({ commit, state }) => (state === "seen" ? [] : [commit]));
}

/** Whether the build has had a say on its commits. Otherwise a hand merge of it is like that of any other branch. */
function isTried({ outcome }: MemberStatus): boolean {
  const isOwnTrouble = isFinding(outcome) || isRefusal(outcome) || outcome.reason === "merge-error";
  return isOwnTrouble || !(outcome.state === "excluded" || outcome.state === "missing");
}

/** Sorts what people have pushed into strays to carry, oldest first, and commits that need no carrying. */
export class StraySearch {
  private readonly strays: Stray[] = [];
  private readonly accounts: Account[] = [];

  constructor(
    private readonly repository: Repository,
    private readonly merged: MergedMembers,
  ) {}

  async all(): Promise<Pick<Carried, "strays" | "accounts">> {
    const { repository, strays, accounts } = this;
    const { pinned, ownership } = this.merged;
    const { tip, record } = pinned;
    const { published } = ownership;
    if (!published || ownership.kind !== "ours") return { strays, accounts };
    const known = await this.withCopiesForGone(knownStrays(pinned, ownership), published.build);
    const fresh = tip && tip !== published.tip ? await this.newStrays(tip, known, published.tip) : [];

    const freshCommits = await repository.objects.commitsOf(fresh.map(({ sha }) => sha));
    const rewrites = new Map(freshCommits.map((commit) => [authorship(commit), commit.id]));
    const stuck = new Set(record?.strays.filter(({ state }) => state !== "carried").map(({ sha }) => sha));
    for (const stray of known) {
      const commit = rewrites.get(authorship(await repository.objects.commit(stray.sha)));
      // A force-push drops a stray only if it amends that stray, or if that stray is holding the branch up.
      const wasOn = published.strays.includes(stray) ? published.tip : stray.sha;
      if ((commit || stuck.has(stray.sha)) && !(tip && (await isAncestor(repository, wasOn, tip))))
        this.account(stray, { why: "replaced", commit });
      else await this.take(stray, undefined);
    }
    const pushed = [...known, ...fresh];
    for (const stray of ownership.isReplaced ? (record?.strays ?? []) : []) {
      const remade = pushed.find(({ author, subject }) => author === stray.author && subject === stray.subject);
      if (!pushed.some(({ sha }) => sha === stray.sha)) this.account(stray, { why: "replaced", commit: remade?.sha });
    }
    for (const stray of fresh) await this.take(stray, await this.inspection(published.tip));
    return { strays, accounts };
  }

  private account(stray: Pick<Stray, "sha" | "kind" | "mainline">, fate: Fate): void {
    if (!this.accounts.some(({ sha }) => sha === stray.sha)) this.accounts.push(accountFor(stray, fate));
  }

  /** `inspection` is given for a commit that is seen for the first time. */
  private async take(found: Stray, inspection: Omit<Inspection, "tip"> | undefined): Promise<void> {
    const { pinned, members } = this.merged;
    const { store, orders } = pinned.snapshot;
    const learning = store.lessons.find(({ commit }) => commit === found.sha)?.state;
    if (this.strays.some(({ sha }) => sha === found.sha)) return;
    if (orders.droppedStrays.includes(found.sha)) return this.account(found, { why: "dropped" });
    if (learning === "absorbed" && inspection) {
      const hasResolution = store.resolutions.some(({ commit }) => commit === found.sha);
      return this.account(found, { why: hasResolution ? "learned" : "member-merge" });
    }

    let stray = inspection ? await this.withPushedNoted(found) : found;
    // A listed pull request that has been merged is never fetched.
    const here = await this.repository.has(members.flatMap(({ sha }) => sha ?? []));
    const candidates = members
      .filter((member) => isTried(member) && here.some((sha) => sha === member.sha))
      .flatMap(({ key, branch = key, sha, pr, isFork = false }): Candidate[] =>
        sha ? [{ key, branch, sha, pr, isFork }] : [],
      );
    const merge =
      stray.kind === "merge" &&
      (await memberMergeOf(this.repository, stray, { base: pinned.base.sha, members: candidates }));
    if (merge && (merge.isRewritten || inspection)) {
      // The member brings its own commits, so of the merge itself only what was changed by hand is left to carry.
      stray = { ...stray, kind: "amendment" };
      const member = merge.member.key;
      if (merge.isRewritten)
        this.account({ sha: merge.side, kind: "merge" }, { why: "rewritten", member, commit: stray.sha });
      else if (inspection) await this.takeUnpushed({ ...inspection, tip: merge.side }, member);
    }
    if (learning === "refused" && inspection) this.account(stray, { why: "conflict-markers", isQuiet: true });
    else this.strays.push({ ...stray, ofExcluded: await this.excludedMergedBy(stray) });
  }

  /** Such a merge is carried like that of any other branch, but its author needs no advice on making it a member. */
  private async excludedMergedBy(stray: Stray): Promise<string | undefined> {
    const excluded = this.merged.members.filter(({ outcome }) => outcome.state === "excluded");
    if (stray.kind !== "merge" || excluded.length === 0) return undefined;
    const commit = await this.repository.objects.commit(stray.sha);
    const sides = commit.parents.filter((parent) => parent !== stray.mainline);
    const name = mergedBranch(commit);
    const isMerged = ({ sha, branch, isFork }: MemberStatus): boolean =>
      sha === sides[0] || (name !== undefined && branch === name && !isFork);
    return sides.length === 1 ? excluded.find(isMerged)?.key : undefined;
  }

  private async takeUnpushed(inspection: Inspection, member: string): Promise<void> {
    const { strays, otherBuilds } = await findStrays(this.repository, inspection);
    for (const build of otherBuilds) this.account(build, { why: "other-build", isQuiet: true });
    const settled = this.merged.pinned.record?.settled ?? [];
    for (const stray of strays)
      if (!settled.includes(stray.sha)) await this.take({ ...stray, madeOn: member }, inspection);
  }

  /** Once the merged branch is rewritten, nothing shows any more that it once had these commits. */
  private async withPushedNoted(stray: Stray): Promise<Stray> {
    const { repository } = this;
    const { snapshot } = this.merged.pinned;
    const { pulls } = snapshot;
    const commit = await repository.objects.commit(stray.sha);
    const side = commit.parents.find((parent) => parent !== stray.mainline);
    // A merge by id, or with a message of its author's, names no branch.
    const name = mergedBranch(commit) ?? pulls?.open.find(({ sha, isFork }) => sha === side && !isFork)?.branch;
    const head = stray.kind === "merge" ? snapshot.branch(name) : undefined;
    if (name === undefined || !side || !head) return stray;
    const isHere = (await repository.fetchCommits([head], "no-wait")).length === 0;
    return isHere && (await isAncestor(repository, side, head))
      ? { ...stray, pushed: { pr: pulls?.from(name)[0]?.number } }
      : stray;
  }

  private async newStrays(tip: ObjectId, known: readonly Stray[], published: ObjectId): Promise<Stray[]> {
    const { record, base, snapshot } = this.merged.pinned;
    const inspection = await this.inspection(published);
    const { strays, otherBuilds } = await findStrays(this.repository, { ...inspection, tip });
    const settled = this.merged.ownership.isReplaced ? [] : (record?.settled ?? []);
    const seen = new Set([...known.map(({ sha }) => sha), ...settled]);
    const learnedFrom = new Set(spentHandMerges(snapshot.store));
    const unknown = strays.filter(({ sha }) => !seen.has(sha));
    const unlearned = unknown.filter(({ sha }) => !learnedFrom.has(sha));
    const copies = await copiesAmong(this.repository, unlearned, { tips: inspection.published ?? [], not: [base.sha] });
    // They come by the dozen, and the newest stands for all.
    for (const copy of copies) this.account(copy, { why: "copy", isQuiet: copy !== copies.at(-1) });
    for (const build of otherBuilds) this.account(build, { why: "other-build", isQuiet: build !== otherBuilds.at(-1) });
    return unknown.filter((stray) => !copies.includes(stray));
  }

  private async inspection(published: ObjectId): Promise<Omit<Inspection, "tip">> {
    const { pinned, members, ownership } = this.merged;
    const { recipe, base, record } = pinned;
    // All that stands on a build from `metabranch push` is meant, although an earlier build had it or its like.
    const earlier = ownership.isReplaced ? [] : (record?.tips ?? []);
    const current = new Set(members.map(({ key }) => key));
    const tried = [...members, ...(record?.members ?? [])].filter(
      (member) => current.has(member.key) && isTried(member),
    );
    return {
      name: recipe.name,
      bases: [base.sha],
      members: await this.repository.has(tried.flatMap(({ sha }) => sha ?? [])),
      published: await this.repository.has([published, ...earlier]),
      madeHere: madeOnBranch(pinned),
    };
  }

  /** A server may have pruned a stray whose ref under `kept/` was deleted. Its copy on the branch serves as well. */
  private async withCopiesForGone(strays: readonly Stray[], build: ObjectId): Promise<Stray[]> {
    const gone = new Set(await this.repository.lacks(strays.map(({ sha }) => sha)));
    if (gone.size === 0) return [...strays];
    const [last] = await readPastBuilds(this.repository, [build], this.merged.pinned.base.sha);
    return strays.flatMap((stray) => {
      if (!gone.has(stray.sha)) return [stray];
      const copy = last?.strays.get(stray.sha);
      this.account(stray, { why: "replaced", commit: copy?.id, isQuiet: true });
      const kind = stray.kind === "merge" ? "merge" : "commit";
      return copy ? [{ ...stray, sha: copy.id, mainline: copy.parents[0], mainlineNumber: 1, kind }] : [];
    });
  }
}
