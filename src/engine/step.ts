import * as z from "zod";
import { present } from "../failure.ts";
import { unlessRejected } from "../git/process.ts";
import { type ObjectId, objectIdSchema, readable } from "../model/ids.ts";
import { Blame, type Case, type Verdict } from "./blame.ts";
import { memberMessage, writeBuildCommit } from "./commits.ts";
import { applyFixup, type PlannedFixup } from "./fixups.ts";
import type { Merged } from "./merging.ts";
import {
  answerUseSchema,
  leftBehindSchema,
  listConflicts,
  type Outcome,
  type OutcomeOf,
  outcomeSchema,
} from "./outcome.ts";
import type { Member } from "./plan.ts";
import type { Settled } from "./settle.ts";
import { Workbench } from "./workbench.ts";

export const stepSchema = z.object({
  /** A digest of everything that the step depended on, but for the remembered answers. */
  inputs: z.string(),
  /** A digest of those, if the merge had a conflict and so asked for them. */
  answers: z.string().optional(),
  /** A digest of what the blame for its conflict depended on. That outlasts most changes to `inputs`. */
  grounds: z.string().optional(),
  key: z.string(),
  outcome: outcomeSchema,
  /** The member's commit that was merged, if any. */
  merged: objectIdSchema.optional(),
  leftBehind: z.array(leftBehindSchema).optional(),
  /** The answers that its last good commit needed. Those for its present commit are in the outcome. */
  fallbackAnswers: z.array(answerUseSchema).optional(),
  /** The fix-ups that went in with it. One whose change was there already has `changed` off. */
  fixups: z.array(z.object({ id: z.string(), changed: z.boolean() })).optional(),
  /** The tips before and after the step. */
  onto: objectIdSchema,
  tip: objectIdSchema,
});
export type Step = z.infer<typeof stepSchema>;
export type StepResult = Pick<Step, "outcome" | "merged" | "leftBehind" | "fallbackAnswers" | "fixups" | "tip">;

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
  onConflict?: (onto: ObjectId, member: Member, settled: Settled) => Promise<ObjectId | "stop">;
  /** Writes a merge commit of another kind than ours, or leaves it to us. */
  writeMerge?: (member: Member, tree: ObjectId, parents: ObjectId[]) => Promise<ObjectId | undefined>;
  /** Merge as plain git does, even work that has landed by squash or rebase. */
  mergesLanded?: boolean;
}

/** Merges one member onto a tip. */
export class Stepper {
  private readonly bench: Workbench;
  private readonly unblamed = new Map<OutcomeOf<"conflict">, Case>();

  private readonly hooks: StepHooks;

  constructor(bench: Workbench, hooks: StepHooks) {
    this.bench = bench;
    this.hooks = hooks;
  }

  /** A conflict's outcome names the other side only after `assignBlame`. */
  async step(request: StepRequest): Promise<StepResult | "stop"> {
    const { onto, member, earlier } = request;
    const settled = await this.bench.merge(onto, member, earlier);
    const forbidden = await this.forbiddenChange(request, settled);
    if (forbidden)
      return { outcome: { state: "excluded", reason: "fork-changes-github", detail: forbidden }, tip: onto };
    if (settled.open.length === 0) {
      if (!this.hooks.mergesLanded && (await this.addsNothingToBase(onto, member, settled)))
        return { outcome: { state: "landed", reason: "changes-in-base" }, tip: onto };
      return { outcome: outcomeOf(settled), ...(await this.commit(request, settled)) };
    }
    const tree = await this.hooks.onConflict?.(onto, member, settled);
    if (tree === "stop") return "stop";
    if (tree) return { outcome: outcomeOf(settled), ...(await this.commit(request, { ...settled, tree })) };
    const outdated = settled.outdated(member.branch, new Set(earlier.map(({ branch }) => branch)));
    const conflicts = listConflicts(settled.open);
    const outcome: Outcome = { state: "conflict", reason: "conflicts-with-several", rivals: [], conflicts, outdated };
    const clashes = settled.open.map(({ name, related, kind, text }) => ({
      name,
      related,
      kind,
      text: text !== undefined,
    }));
    this.unblamed.set(outcome, { member, conflicts: clashes, earlier });
    if (!member.fallback) return { outcome, tip: onto };
    const lastGood = { ...member, sha: member.fallback };
    const instead = await this.bench.merge(onto, lastGood, earlier);
    const fits = instead.open.length === 0 && !(await this.forbiddenChange(request, instead));
    if (!fits) return { outcome, tip: onto };
    const fallbackAnswers = instead.answers.length > 0 ? instead.answers : undefined;
    return { outcome, fallbackAnswers, ...(await this.commit({ ...request, member: lastGood }, instead)) };
  }

  /** Merges a member only if remembered answers get it in. */
  async stepByMemory(request: StepRequest): Promise<StepResult | undefined> {
    const settled = await this.bench.merge(request.onto, request.member, request.earlier);
    const outcome = outcomeOf(settled);
    if (await this.forbiddenChange(request, settled)) return undefined;
    return settled.open.length === 0 && outcome.reason === "remembered"
      ? { outcome, ...(await this.commit(request, settled)) }
      : undefined;
  }

  /**
   * No later step depends on blame, so it waits until all the conflicts are known and can be looked into together.
   * Returns the grounds of each verdict.
   */
  async assignBlame(known: ReadonlyMap<string, Verdict>): Promise<Map<Outcome, string>> {
    const assigned = new Map<Outcome, string>();
    if (this.unblamed.size === 0) return assigned;
    const { plan, merger } = this.bench;
    // On another metabranch, the other side is one of its members or its own base, never that metabranch as such.
    const { below } = plan;
    const whole = below && { ...plan, base: below.base, members: [...below.members, ...plan.members] };
    const bench = whole
      ? await Workbench.prepare(merger.repository, { plan: whole, pending: [], tip: plan.base }, new Map())
      : this.bench;
    const cases = [...this.unblamed.values()].map((found) => ({
      ...found,
      earlier: [...(below?.members ?? []).filter(({ key }) => key !== found.member.key), ...found.earlier],
    }));
    const judgements = (await unlessRejected(new Blame(bench).ofAll(cases, known))) ?? [];
    const outcomes = [...this.unblamed.keys()];
    for (const [index, { grounds, ...verdict }] of judgements.entries())
      assigned.set(Object.assign(present(outcomes[index], "the outcome of a case"), verdict), grounds);
    this.unblamed.clear();
    return assigned;
  }

  expect(members: readonly Member[], tip: ObjectId): Promise<void> {
    return this.bench.expect(members, tip);
  }

  /** Workflows on the branch run with secrets. The merge's result is what counts, however the fork's history got there. */
  private async forbiddenChange({ onto, member }: StepRequest, { tree, open }: Settled): Promise<string | undefined> {
    if (!member.isFork) return undefined;
    const [changes = []] = await this.bench.survey.compare([[onto, await this.bench.merger.synthetic(tree, [])]]);
    const path = [...changes, ...open]
      .map((change) => change.path)
      .find((changed) => /^\.github(\/|~|$)/i.test(changed));
    return path && readable(path);
  }

  /** Catches work that reached the base piecemeal, which the search for a landing commit cannot see. */
  private async addsNothingToBase(onto: ObjectId, member: Member, settled: Settled): Promise<boolean> {
    const { merger, plan, survey } = this.bench;
    if (settled.tree !== (await merger.treeOf(onto))) return false;
    if ((await survey.changesOfHeads([member.sha])).get(member.sha)?.length === 0) return false;
    const alone = await this.bench.merge(plan.base, { sha: member.sha });
    return alone.open.length + alone.answers.length === 0 && alone.tree === (await merger.treeOf(plan.base));
  }

  private async commit({ onto, member, fixups }: StepRequest, settled: Merged): Promise<Omit<StepResult, "outcome">> {
    const { merger, plan } = this.bench;
    const fitted: NonNullable<Step["fixups"]> = [];
    let { tree } = settled;
    for (const fixup of fixups) {
      const replayed = await applyFixup(merger, fixup, tree);
      if (replayed.kind === "applied") tree = replayed.tree;
      if (replayed.kind !== "conflict") fitted.push({ id: fixup.id, changed: replayed.kind === "applied" });
    }
    const commit = { tree, parents: [onto, member.sha], ...memberMessage(plan.name, member) };
    const tip =
      (await this.hooks.writeMerge?.(member, tree, commit.parents)) ??
      (await writeBuildCommit(merger.repository.objects, plan, commit));
    const leftBehind = settled.leftBehind.length > 0 ? settled.leftBehind : undefined;
    return { tip, merged: member.sha, leftBehind, fixups: fitted.length > 0 ? fitted : undefined };
  }
}

function outcomeOf({ answers }: Settled): Outcome {
  if (answers.length === 0) return { state: "included", reason: "merged" };
  return {
    state: "resolved",
    reason: answers.some((answer) => "id" in answer) ? "remembered" : "standing-answer",
    answers,
  };
}
