import { isLasting, unlessRejected } from "../git/process.ts";
import type { Repository } from "../git/repository.ts";
import type { Build, Screening, Step } from "../model/build.ts";
import { digest, isObjectId, type ObjectId } from "../model/ids.ts";
import { isPull } from "../model/member.ts";
import { excludedFor } from "../model/outcome.ts";
import {
  commitsOfMember,
  commitsOfPlan,
  type Member,
  type Plan,
  type PlannedFixup,
  proposedIn,
} from "../model/plan.ts";
import { contentOf } from "../resolutions/store.ts";
import type { Cause } from "./blame.ts";
import { writeDescription } from "./commits.ts";
import { KeptConflicts } from "./kept-conflicts.ts";
import { MemberMerger } from "./member-merger.ts";
import { type StepHooks, StepMaker, type StepRequest, type StepResult } from "./step.ts";

/** Raise this when the same plan would build differently, so that no earlier result is reused. */
export const ENGINE_VERSION = 4;

export interface BuildOptions extends StepHooks {
  /** Steps of this build with the same inputs are taken as they are. Their ids would come out the same. */
  earlier?: Build | undefined;
  onMerge?: (member: Member, position: number) => void;
}

/** Merges a plan's members one by one, leaving out each that does not fit. */
export async function buildPlan(repository: Repository, plan: Plan, options: BuildOptions = {}): Promise<Build> {
  const builder = new Builder(repository, plan, options);
  await builder.start();
  for (const member of plan.members) if ((await builder.add(member)) === "stop") return builder.finish();
  // A resolution is learned against a whole build. Where three members meet in one place, the conflict that it fits may
  // only arise once the others are in.
  for (let progressed = plan.remembered.length > 0; progressed; ) {
    progressed = false;
    for (const member of plan.members) progressed = (await builder.retry(member)) || progressed;
  }
  return builder.finish();
}

/** A build under way. It reuses what it can, and prepares for real merging only when it must. */
class Builder {
  private readonly setting: string;
  private readonly remembered: string;
  private readonly ofPulls: ReadonlySet<ObjectId>;
  private readonly proposed: ReadonlySet<ObjectId>;
  private readonly reusable = new Map<string, Step>();
  private readonly causes = new Map<string, Cause>();
  private readonly screenings = new Map<ObjectId, Screening>();
  private readonly steps = new Map<string, Step>();
  private readonly tries: Step[] = [];
  private readonly merged = new Map<string, Member>();
  private readonly fitted = new Map<string, boolean>();
  private readonly kept: KeptConflicts;
  private tip: ObjectId;
  private retriesExpected: Promise<void> | undefined;
  private maker: StepMaker | undefined;

  constructor(
    private readonly repository: Repository,
    private readonly plan: Plan,
    private readonly options: BuildOptions,
  ) {
    const committer = { ...plan.committer, key: repository.objects.signer?.id };
    const rules = [plan.paths, plan.autoResolve, plan.makesOffers];
    this.setting = digest([ENGINE_VERSION, plan.name, plan.base, ...rules, committer]);
    this.remembered = contentOf(plan.remembered);
    const merging = digest([ENGINE_VERSION, ...rules, this.remembered]);
    // A person at a terminal is to be shown each conflict.
    this.kept = new KeptConflicts(merging, options.onConflict ? undefined : options.earlier);
    this.ofPulls = new Set(plan.members.filter(isPull).flatMap(commitsOfMember));
    this.proposed = proposedIn(plan);
    this.tip = plan.base;
  }

  async start(): Promise<void> {
    const earlier = this.options.earlier?.setting === this.setting ? this.options.earlier : undefined;
    const steps = [...(earlier?.steps ?? []), ...(earlier?.tries ?? [])];
    // The commits of a build that was never published are gone.
    const gone = new Set(await this.repository.lacks(steps.map((step) => step.tip)));
    for (const step of steps) {
      const { grounds, outcome, answers = this.remembered } = step;
      if (answers !== this.remembered || outcome.reason === "merge-error") continue;
      if (!gone.has(step.tip)) this.reusable.set(step.inputs, step);
      if (grounds && outcome.state === "conflict")
        this.causes.set(grounds, { reason: outcome.reason, rivals: outcome.rivals });
    }
    const heads = new Set(commitsOfPlan(this.plan));
    for (const [head, screening] of Object.entries(earlier?.screenings ?? {})) {
      if (isObjectId(head) && heads.has(head) && screening.role === this.roleOf(head))
        this.screenings.set(head, screening);
    }
    // Which fix-ups are due depends on which partners have landed.
    const partners = this.plan.fixups.flatMap((fixup) => fixup.partners);
    if (partners.some(({ sha }) => sha && !this.screenings.has(sha))) await this.prepared();
  }

  async add(member: Member): Promise<"stop" | undefined> {
    const { request, inputs } = this.requestFor(member, "first");
    const screened = (): StepResult | undefined => {
      const outcome = this.screenings.get(member.sha)?.outcome;
      // The base may have all that it comes to, but its parent has just brought back what it had taken out of that.
      const isNeeded = outcome?.reason === "changes-in-base" && this.merged.has(member.stackedOn ?? "");
      return outcome && !isNeeded ? { outcome, tip: this.tip } : undefined;
    };
    let result: StepResult | "stop" | undefined = screened() ?? this.reusable.get(inputs);
    if (!result) {
      const maker = await this.prepared();
      this.options.onMerge?.(member, this.steps.size);
      const fallback = member.fallback && !this.screenings.get(member.fallback)?.outcome ? member.fallback : undefined;
      const asked = { ...request, member: { ...member, fallback } };
      result = screened() ?? (await this.kept.step(maker, asked).catch(this.ownError));
    }
    if (result === "stop") return result;
    this.take(member, this.stepOf(member, inputs, result));
    return undefined;
  }

  /** Tries a conflicting member again on the present tip. Returns whether that got it in. */
  async retry(member: Member): Promise<boolean> {
    const first = this.steps.get(member.key);
    if (first?.outcome.state !== "conflict" || first.merged || first.onto === this.tip) return false;
    // A member that is stacked on it has brought its old commits in meanwhile, and they would stay.
    const isSuperseded = ({ inherited = [] }: Member): boolean =>
      inherited.some(({ successor }) => successor === member.sha);
    if ([...this.merged.values()].some(isSuperseded)) return false;
    const { request, inputs } = this.requestFor(member, "again");
    const result =
      this.reusable.get(inputs) ?? (await unlessRejected((await this.preparedForRetries()).stepIfRemembered(request)));
    // Only the fact of a failure is worth keeping, not its hunks a second time.
    const failure = {
      outcome: { ...first.outcome, conflicts: { files: [], count: 0 }, suggestion: undefined },
      tip: this.tip,
    };
    const step = this.stepOf(member, inputs, result ?? failure);
    if (!this.tries.some((earlier) => earlier.inputs === inputs)) this.tries.push(step.merged ? first : step);
    this.reusable.set(inputs, step);
    if (step.merged) this.take(member, step);
    return step.merged !== undefined;
  }

  async finish(): Promise<Build> {
    const grounds = await this.maker?.assignBlame(this.causes);
    for (const step of [...this.steps.values(), ...this.tries]) step.grounds ??= grounds?.get(step.outcome);
    const fixups = this.plan.fixups.flatMap(({ id, partners }): Build["fixups"] => {
      const changed = this.fitted.get(id);
      if (changed !== undefined) return [{ id, state: changed ? "applied" : "redundant" }];
      return this.areThere(partners) ? [{ id, state: "dropped" }] : [];
    });
    const { setting, tries, plan } = this;
    const tip = plan.description
      ? await writeDescription(this.repository.objects, plan, this.tip, plan.description)
      : this.tip;
    const screenings = Object.fromEntries(
      [...this.screenings].map(([head, screening]) => [head, { ...screening, role: this.roleOf(head) }]),
    );
    return { setting, tip, steps: [...this.steps.values()], tries, fixups, screenings };
  }

  /** An error in one member's merge is that member's trouble, unless it is an outage. */
  private readonly ownError = (error: unknown): StepResult => {
    if (!isLasting(error)) throw error;
    const words = error instanceof Error ? error.message : String(error);
    return { outcome: excludedFor("merge-error", words), tip: this.tip };
  };

  private roleOf(head: ObjectId): string {
    return `${this.ofPulls.has(head) ? "pull" : "branch"} ${this.proposed.has(head) ? "open" : "closed"}`;
  }

  private requestFor(member: Member, attempt: "first" | "again"): { request: StepRequest; inputs: string } {
    const fixups = this.plan.fixups.filter(
      ({ id, partners }) => !this.fitted.has(id) && this.areThere(partners, member.key),
    );
    const { key, branch, pr, sha, fallback, inherited, stackedOn, note, options, isFork } = member;
    const pinned = [key, branch, pr, sha, fallback, inherited, [isFork, this.roleOf(sha)], stackedOn, note, options];
    return {
      request: { onto: this.tip, member, earlier: [...this.merged.values()], fixups },
      inputs: digest([attempt, this.tip, ...pinned, fixups.map(({ id }) => id)]),
    };
  }

  /** When every partner has landed, the fix-up is the base's business. */
  private areThere(partners: PlannedFixup["partners"], joining?: string): boolean {
    const isMerged = (key: string | undefined): boolean =>
      key !== undefined && (key === joining || this.merged.has(key));
    const hasLanded = (sha: ObjectId | undefined): boolean =>
      sha !== undefined && this.screenings.get(sha)?.outcome?.state === "landed";
    return (
      partners.some(({ key }) => isMerged(key)) && partners.every(({ key, sha }) => isMerged(key) || hasLanded(sha))
    );
  }

  private stepOf({ key }: Member, inputs: string, result: StepResult): Step {
    const hadConflict = result.outcome.state === "conflict" || result.outcome.state === "resolved";
    return { ...result, inputs, answers: hadConflict ? this.remembered : undefined, key, onto: this.tip };
  }

  private take(member: Member, step: Step): void {
    this.steps.delete(member.key);
    this.steps.set(member.key, step);
    if (step.merged) this.merged.set(member.key, { ...member, sha: step.merged });
    for (const { id, changed } of step.fixups ?? []) this.fitted.set(id, changed);
    this.tip = step.tip;
  }

  /** A first try that was reused has fetched nothing. */
  private async preparedForRetries(): Promise<StepMaker> {
    const maker = await this.prepared();
    const conflicting = this.plan.members.filter(({ key }) => this.steps.get(key)?.outcome.state === "conflict");
    this.retriesExpected ??= maker.members.expect(conflicting, this.tip);
    await this.retriesExpected;
    return maker;
  }

  private async prepared(): Promise<StepMaker> {
    if (this.maker) return this.maker;
    const { plan, tip, screenings, kept, options } = this;
    const { mergesLanded } = options;
    const pending = plan.members.filter(({ key }) => !this.steps.has(key));
    const preparation = { pending, putOff: kept.putOff(pending), tip, screenings, mergesLanded };
    this.maker = new StepMaker(plan, await MemberMerger.prepare(this.repository, plan, preparation), options);
    return this.maker;
  }
}
