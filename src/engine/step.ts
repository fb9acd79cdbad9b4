import { present } from "../failure.ts";
import { unlessRejected } from "../git/process.ts";
import type { Step } from "../model/build.ts";
import { type ObjectId, readable } from "../model/ids.ts";
import type { Outcome, OutcomeOf } from "../model/outcome.ts";
import type { Member, Plan, PlannedFixup } from "../model/plan.ts";
import { isLockfile } from "../resolutions/automatic/lockfiles/formats.ts";
import { type ResolvedMerge, resolveWith } from "../resolutions/resolvers.ts";
import { Blame, type Case, type Cause } from "./blame.ts";
import { memberMessage, writeBuildCommit } from "./commits.ts";
import { withLineEnds } from "./conflict-list.ts";
import { applyFixup } from "./fixups.ts";
import { MemberMerger } from "./member-merger.ts";
import { type Merged, mergeMember } from "./merging.ts";
import { canUpdate, suggestionFor } from "./offers.ts";

export type StepResult = Pick<
  Step,
  "outcome" | "merged" | "leftBehind" | "fallbackAnswers" | "fixups" | "canUpdate" | "grounds" | "footing" | "tip"
>;

export interface StepRequest {
  onto: ObjectId;
  member: Member;
  /** The members that are in so far, at the commits that were merged. */
  earlier: readonly Member[];
  /** The fix-ups whose partners are all there once this member is. */
  fixups: readonly PlannedFixup[];
}

/** How a person at a terminal takes part in a build. */
export interface StepHooks {
  /** Gives the tree for a merge that has open conflicts, or ends the build there. */
  onConflict?: (onto: ObjectId, member: Member, merge: ResolvedMerge) => Promise<ObjectId | "stop">;
  /** Writes a merge commit of another kind than ours, or leaves it to us. */
  writeMerge?: (member: Member, tree: ObjectId, parents: ObjectId[]) => Promise<ObjectId | undefined>;
  /** Merge as plain git does, even work that has landed by squash or rebase. */
  mergesLanded?: boolean;
}

/** A merge, and the fix-ups that must not go in with it. */
type Fitted = Merged & { unfit?: readonly PlannedFixup[] };

/** Merges one member onto a tip. */
export class StepMaker {
  private readonly unblamed = new Map<OutcomeOf<"conflict">, Case>();

  constructor(
    private readonly plan: Plan,
    readonly members: MemberMerger,
    private readonly hooks: StepHooks,
  ) {}

  /** A conflict's outcome names the other side only after `assignBlame`. */
  async step(request: StepRequest): Promise<StepResult | "stop"> {
    const merge = await this.merge(request);
    const result = await this.resultOf(request, merge);
    if (result === "stop" || result.outcome.state === "landed") return result;
    return { ...result, canUpdate: await unlessRejected(canUpdate(this.members, this.plan, request.member, merge)) };
  }

  /** Lockfiles are judged with the fix-ups that change them. Where that does not install, those fix-ups no longer fit. */
  private async merge(request: StepRequest): Promise<Fitted> {
    const { onto, member, earlier, fixups } = request;
    const { members, plan } = this;
    const ofLockfiles = fixups.filter(({ changes }) => changes.some(({ path }) => isLockfile(path)));
    if (ofLockfiles.length === 0) return members.merge(onto, member, earlier);
    const merge = await mergeMember(members, request);
    if (merge.open.length > 0) return merge;
    let { tree } = merge;
    for (const fixup of ofLockfiles) {
      const replayed = await applyFixup(members.merger, fixup, tree, resolveWith(members.merger, plan, "fixup"));
      if (replayed.kind === "applied") tree = replayed.tree;
    }
    const changes = ofLockfiles.flatMap((fixup) => fixup.changes);
    const fixed = await members.checked(
      { ...merge, tree, uses: tree === merge.tree ? merge.uses : [] },
      onto,
      member,
      changes,
    );
    if (fixed.open.length === 0 && fixed.tree === tree) return merge;
    return { ...(await members.checked(merge, onto, member)), unfit: ofLockfiles };
  }

  private async resultOf(request: StepRequest, merge: Merged): Promise<StepResult | "stop"> {
    const { onto, member, earlier } = request;
    const forbidden = await this.forbiddenChange(request, merge);
    if (forbidden)
      return { outcome: { state: "excluded", reason: "fork-changes-github", detail: forbidden }, tip: onto };
    if (merge.open.length === 0) {
      if (!this.hooks.mergesLanded && (await this.addsNothingToBase(onto, member, merge)))
        return { outcome: { state: "landed", reason: "changes-in-base" }, tip: onto };
      return { outcome: outcomeOf(merge), ...(await this.commit(request, merge)) };
    }
    const tree = await this.hooks.onConflict?.(onto, member, merge);
    if (tree === "stop") return "stop";
    if (tree) return { outcome: outcomeOf(merge), ...(await this.commit(request, { ...merge, tree })) };
    const outdated = merge.outdated(member.branch, new Set(earlier.map(({ branch }) => branch)));
    const conflicts = await withLineEnds(this.members.merger.repository, merge.open);
    const suggestion = await unlessRejected(suggestionFor(this.members, this.plan, { onto, member, merge }));
    const others = merge.conflicts
      .filter(({ name }) => !merge.open.some((open) => open.name === name))
      .map(({ name }) => readable(name));
    const outcome: Outcome = {
      state: "conflict",
      reason: "conflicts-with-several",
      rivals: [],
      conflicts,
      outdated,
      suggestion,
      alsoStopsAt: others.length > 0 ? others.slice(0, 10) : undefined,
    };
    const clashes = merge.open.map(({ name, related, kind, text }) => ({ name, related, kind, text: Boolean(text) }));
    this.unblamed.set(outcome, { member, conflicts: clashes, earlier });
    if (!member.fallback) return { outcome, tip: onto };
    const lastGood = { ...member, sha: member.fallback };
    const instead = await this.merge({ ...request, member: lastGood });
    const fits = instead.open.length === 0 && !(await this.forbiddenChange(request, instead));
    if (!fits) return { outcome, tip: onto };
    const fallbackAnswers = instead.uses.length > 0 ? instead.uses : undefined;
    return { outcome, fallbackAnswers, ...(await this.commit({ ...request, member: lastGood }, instead)) };
  }

  /** Merges a member only if remembered resolutions get it in. */
  async stepIfRemembered(request: StepRequest): Promise<StepResult | undefined> {
    const merge = await this.merge(request);
    const outcome = outcomeOf(merge);
    if (await this.forbiddenChange(request, merge)) return undefined;
    if (merge.open.length > 0 || outcome.reason !== "remembered") return undefined;
    const offer = await unlessRejected(canUpdate(this.members, this.plan, request.member, merge));
    return { outcome, canUpdate: offer, ...(await this.commit(request, merge)) };
  }

  /**
   * No later step depends on blame, so it waits until all the conflicts are known and can be looked into together.
   * Returns the grounds of each cause.
   */
  async assignBlame(known: ReadonlyMap<string, Cause>): Promise<Map<Outcome, string>> {
    const assigned = new Map<Outcome, string>();
    if (this.unblamed.size === 0) return assigned;
    const { plan } = this;
    // On another metabranch, the other side is one of its members or its own base, never that metabranch as such.
    const { below } = plan;
    const whole = below && { ...plan, base: below.base, members: [...below.members, ...plan.members] };
    const members = whole
      ? await MemberMerger.prepare(this.members.merger.repository, whole, { pending: [], tip: plan.base })
      : this.members;
    const cases = [...this.unblamed.values()].map((found) => ({
      ...found,
      earlier: [...(below?.members ?? []).filter(({ key }) => key !== found.member.key), ...found.earlier],
    }));
    const causes = (await unlessRejected(new Blame(members).ofAll(cases, known))) ?? [];
    const outcomes = [...this.unblamed.keys()];
    for (const [index, { grounds, ...cause }] of causes.entries())
      assigned.set(Object.assign(present(outcomes[index], "the outcome of a case"), cause), grounds);
    this.unblamed.clear();
    return assigned;
  }

  /** Workflows on the branch run with secrets. The merge's result is what counts, however the fork's history got there. */
  private async forbiddenChange(
    { onto, member }: StepRequest,
    { tree, open }: ResolvedMerge,
  ): Promise<string | undefined> {
    if (!member.isFork) return undefined;
    const [changes = []] = await this.members.survey.compare([[onto, await this.members.merger.synthetic(tree, [])]]);
    const change = [...changes, ...open].find(({ path }) => /^\.github(\/|~|$)/i.test(path));
    return change && readable(change.path);
  }

  /** Catches work that reached the base piecemeal, which the search for a landing commit cannot see. */
  private async addsNothingToBase(onto: ObjectId, member: Member, merge: ResolvedMerge): Promise<boolean> {
    const { merger, survey } = this.members;
    const { plan } = this;
    if (merge.tree !== (await merger.treeOf(onto))) return false;
    if ((await survey.changesOfHead(member.sha)).length === 0) return false;
    const alone = await this.members.merge(plan.base, { sha: member.sha });
    return alone.open.length + alone.uses.length === 0 && alone.tree === (await merger.treeOf(plan.base));
  }

  private async commit({ onto, member, fixups }: StepRequest, merge: Fitted): Promise<Omit<StepResult, "outcome">> {
    const { merger } = this.members;
    const { plan } = this;
    const fitted: NonNullable<Step["fixups"]> = [];
    const resolve = resolveWith(merger, plan, "fixup");
    let { tree } = merge;
    for (const fixup of fixups.filter((due) => !merge.unfit?.includes(due))) {
      const replayed = await applyFixup(merger, fixup, tree, resolve);
      if (replayed.kind === "applied") tree = replayed.tree;
      if (replayed.kind !== "conflict") fitted.push({ id: fixup.id, changed: replayed.kind === "applied" });
    }
    const commit = { tree, parents: [onto, member.sha], ...memberMessage(plan.name, member) };
    const tip =
      (await this.hooks.writeMerge?.(member, tree, commit.parents)) ??
      (await writeBuildCommit(merger.repository.objects, plan, commit));
    const leftBehind = merge.leftBehind.length > 0 ? merge.leftBehind : undefined;
    return { tip, merged: member.sha, leftBehind, fixups: fitted.length > 0 ? fitted : undefined };
  }
}

function outcomeOf({ uses }: ResolvedMerge): Outcome {
  if (uses.length === 0) return { state: "included", reason: "merged" };
  const isAutomatic = uses.some((use) => "rule" in use);
  const reason = uses.some((use) => "id" in use) ? "remembered" : isAutomatic ? "automatic" : "standing-answer";
  return { state: "resolved", reason, answers: uses };
}
