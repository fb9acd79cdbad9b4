import * as z from "zod";
import { digest, isObjectId, type ObjectId, objectIdSchema } from "../git/ids.ts";
import type { Repository } from "../git/repository.ts";
import { Blame } from "./blame.ts";
import { memberMessage, writeBuildCommit } from "./commits.ts";
import { listConflicts, type Outcome, outcomeSchema } from "./outcome.ts";
import { commitsOfMember, type Member, type Plan } from "./plan.ts";
import { type Screening, screeningSchema } from "./screening.ts";
import type { Settled } from "./settle.ts";
import { Workbench } from "./workbench.ts";

/** Raise this when the same plan would build differently, so that no earlier result is reused. */
export const ENGINE_VERSION = 1;

const stepSchema = z.object({
  /** A digest of everything that the step depended on. */
  inputs: z.string(),
  key: z.string(),
  outcome: outcomeSchema,
  /** The member's commit that was merged, if any. */
  merged: objectIdSchema.optional(),
  /** The tip after the step. */
  tip: objectIdSchema,
});
export type Step = z.infer<typeof stepSchema>;

export const buildSchema = z.object({
  /** A digest of what every step depended on alike. */
  setting: z.string(),
  tip: objectIdSchema,
  /** One for each member, in order. */
  steps: z.array(stepSchema),
  screenings: z.record(z.string(), screeningSchema),
});
export type Build = z.infer<typeof buildSchema>;

export interface BuildOptions {
  /** Steps of this build with the same inputs are taken as they are. Their ids would come out the same. */
  earlier?: Build | undefined;
  onMerge?: (member: Member, position: number) => void;
}

/** Merges a plan's members one by one, leaving out each that does not fit. */
export async function buildPlan(repository: Repository, plan: Plan, options: BuildOptions = {}): Promise<Build> {
  const setting = digest([ENGINE_VERSION, plan.name, plan.base, plan.paths, plan.committer]);
  const earlier = options.earlier?.setting === setting ? options.earlier : undefined;
  // The commits of a build that was never published are gone.
  const gone = new Set(await repository.lacks(earlier?.steps.map((step) => step.tip) ?? []));
  const reusable = new Map(earlier?.steps.filter((step) => !gone.has(step.tip)).map((step) => [step.inputs, step]));
  const heads = new Set(plan.members.flatMap(commitsOfMember));
  const screenings = new Map<ObjectId, Screening>();
  for (const [head, screening] of Object.entries(earlier?.screenings ?? {})) {
    if (isObjectId(head) && heads.has(head)) screenings.set(head, screening);
  }

  const steps: Step[] = [];
  const merged: Member[] = [];
  let tip = plan.base;
  let merging: Merging | undefined;
  for (const [position, member] of plan.members.entries()) {
    const { key, branch, sha, fallback, note, options: mergeOptions } = member;
    const inputs = digest([tip, key, branch, sha, fallback, note, mergeOptions]);
    let step: Omit<Step, "inputs" | "key"> | undefined = reusable.get(inputs);
    if (!step && !screenings.get(sha)?.outcome) {
      const work = { plan, pending: plan.members.slice(position), tip };
      merging ??= new Merging(await Workbench.prepare(repository, work, screenings));
    }
    const screened = screenings.get(sha)?.outcome;
    if (screened) step = { outcome: screened, tip };
    if (!step && merging) {
      options.onMerge?.(member, position);
      const usable = fallback && !screenings.get(fallback)?.outcome ? fallback : undefined;
      step = await merging.step(tip, { ...member, fallback: usable }, merged);
    }
    if (!step) throw new Error(`${key} was neither reused nor merged`);
    steps.push({ ...step, inputs, key });
    if (step.merged) merged.push({ ...member, sha: step.merged });
    tip = step.tip;
  }
  return { setting, tip, steps, screenings: Object.fromEntries(screenings) };
}

class Merging {
  private readonly bench: Workbench;
  private readonly blame: Blame;

  constructor(bench: Workbench) {
    this.bench = bench;
    this.blame = new Blame(bench);
  }

  async step(tip: ObjectId, member: Member, earlier: readonly Member[]): Promise<Omit<Step, "inputs" | "key">> {
    const settled = await this.bench.merge(tip, member);
    if (settled.open.length === 0) {
      if (await this.addsNothingToBase(tip, member, settled)) {
        return { outcome: { state: "landed", reason: "changes-in-base" }, tip };
      }
      return { outcome: outcomeOf(settled), ...(await this.commit(tip, member, settled)) };
    }
    const verdict = await this.blame.of(member, settled.open, earlier);
    const outcome: Outcome = { state: "conflict", ...verdict, conflicts: listConflicts(settled.open) };
    if (!member.fallback) return { outcome, tip };
    const lastGood = { ...member, sha: member.fallback };
    const instead = await this.bench.merge(tip, lastGood);
    return { outcome, ...(instead.open.length === 0 ? await this.commit(tip, lastGood, instead) : { tip }) };
  }

  /** Catches work that reached the base piecemeal, which the search for a landing commit cannot see. */
  private async addsNothingToBase(tip: ObjectId, member: Member, settled: Settled): Promise<boolean> {
    const { merger, plan, survey } = this.bench;
    if (settled.tree !== (await merger.treeOf(tip))) return false;
    if ((await survey.changesOfHeads([member.sha])).get(member.sha)?.length === 0) return false;
    const alone = await this.bench.merge(plan.base, { sha: member.sha });
    return alone.open.length + alone.answers.length === 0 && alone.tree === (await merger.treeOf(plan.base));
  }

  private async commit(tip: ObjectId, member: Member, { tree }: Settled): Promise<Pick<Step, "tip" | "merged">> {
    const { merger, plan } = this.bench;
    const commit = { tree, parents: [tip, member.sha], ...memberMessage(plan.name, member) };
    return { tip: await writeBuildCommit(merger.repository.objects, plan, commit), merged: member.sha };
  }
}

function outcomeOf({ answers }: Settled): Outcome {
  return answers.length === 0
    ? { state: "included", reason: "merged" }
    : { state: "resolved", reason: "standing-answer", answers };
}
