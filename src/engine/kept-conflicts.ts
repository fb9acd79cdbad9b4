import { both } from "../concurrency.ts";
import { unlessRejected } from "../git/process.ts";
import type { Build, Step } from "../model/build.ts";
import type { Member } from "../model/plan.ts";
import { footingOf, standsOn } from "./footing.ts";
import type { MemberMerger } from "./member-merger.ts";
import type { StepMaker, StepRequest, StepResult } from "./step.ts";

// A member can stay out for weeks, while the tip below it changes with every run. Its conflict changes only with the
// files that it touches. So a step that ends in a conflict notes its footing, and stands for as long as that does.
// Nothing gets *into* a build this way: a file with the same three sides conflicts again, whatever else has happened.

/** The conflicts of an earlier build, for a build on any base. */
export class KeptConflicts {
  private readonly steps: readonly Step[];
  /** By key, the members whose blobs have not been fetched. */
  private readonly unfetched = new Map<string, Member>();

  /** `setting` stands for what every merge depends on alike, but for the base. */
  constructor(
    private readonly setting: string,
    private readonly earlier: Build | undefined,
  ) {
    this.steps = [...(earlier?.steps ?? []), ...(earlier?.tries ?? [])].filter((step) => step.footing && step.grounds);
  }

  /** Those of the members whose blobs can wait. `step` fetches them when they turn out to be needed. */
  putOff(pending: readonly Member[]): readonly Member[] {
    // When a member that was out is next, the tip is likely to stay for the others, and one request will do for all.
    const members = pending[0] && this.wasOut(pending[0]) ? pending : pending.filter((member) => this.mayKeep(member));
    for (const member of members) this.unfetched.set(member.key, member);
    return members;
  }

  /** The earlier result if it stands, and else the maker's. */
  async step(maker: StepMaker, request: StepRequest): Promise<StepResult | "stop"> {
    const { members } = maker;
    const kept = await this.find(members, request);
    if (!kept && this.unfetched.has(request.member.key)) await unlessRejected(this.fetchUnkept(members, request));
    this.unfetched.delete(request.member.key);
    if (kept) return kept;

    const result = await maker.step(request);
    if (result === "stop" || result.outcome.state !== "conflict") return result;
    const footing = await unlessRejected(footingOf(this.setting, members, request));
    return footing && standsOn(footing, result.outcome) ? { ...result, footing: footing.id } : result;
  }

  private wasOut({ key }: Member): boolean {
    return this.earlier?.steps.some((step) => step.key === key && step.outcome.state === "conflict") === true;
  }

  private mayKeep({ key, sha }: Member): boolean {
    return this.earlier?.screenings[sha] !== undefined && this.steps.some((step) => step.key === key);
  }

  /** The earlier result on the same footing, unless someone that it blames has gone. */
  private async find(members: MemberMerger, request: StepRequest): Promise<StepResult | undefined> {
    const { member, onto, earlier } = request;
    const now = this.mayKeep(member) ? await unlessRejected(footingOf(this.setting, members, request)) : undefined;
    const { outcome, canUpdate, grounds, footing } = this.steps.find((step) => step.footing === now?.id) ?? {};
    if (outcome?.state !== "conflict") return undefined;
    if (!outcome.rivals.every((rival) => earlier.some(({ key }) => key === rival))) return undefined;
    const { suggestion: old } = outcome;
    const suggestion = old && { ...old, merge: { ...old.merge, ours: onto } };
    return { outcome: { ...outcome, suggestion }, canUpdate, grounds, footing, tip: onto };
  }

  /** Gets, at once, what it takes to merge and blame all those whose conflicts do not stand on this tip. */
  private async fetchUnkept(members: MemberMerger, request: StepRequest): Promise<void> {
    const unkept: Member[] = [];
    for (const member of this.unfetched.values()) {
      const isNext = member.key === request.member.key;
      if (isNext || !(await this.find(members, { ...request, member, fixups: [] }))) unkept.push(member);
    }
    for (const { key } of unkept) this.unfetched.delete(key);
    const suspects = unkept.some((member) => this.wasOut(member)) ? request.earlier.map(({ sha }) => sha) : [];
    await both(members.expect(unkept, request.onto), members.survey.changesOfHeads(suspects));
  }
}
