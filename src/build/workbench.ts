import { present } from "../failure.ts";
import { attributesFiles } from "../git/attributes.ts";
import type { ObjectId } from "../git/ids.ts";
import { Merger } from "../git/merge.ts";
import type { Repository } from "../git/repository.ts";
import { findLanded, landingWindow } from "./landing.ts";
import { commitsOfMember, commitsOfPlan, isPull, type Member, type Plan } from "./plan.ts";
import { type Screening, screenByAncestry, screenByContent, unlandedBuilds } from "./screening.ts";
import { type Settled, Settler } from "./settle.ts";
import { Survey } from "./survey.ts";

const lastMergers = new WeakMap<Repository, { base: ObjectId; merger: Merger }>();

/** A merger that honours the attributes of `base`. */
export async function mergerFor(repository: Repository, base: ObjectId): Promise<Merger> {
  // Finding the attributes means listing every file, so metabranches on one base share the result.
  const last = lastMergers.get(repository);
  const merger = last?.base === base ? last.merger : new Merger(repository, await attributesFiles(repository, base));
  lastMergers.set(repository, { base, merger });
  return merger;
}

/** Everything that merging a plan's members needs. It is set up only once a merge cannot be reused. */
export class Workbench {
  readonly plan: Plan;
  readonly merger: Merger;
  readonly survey: Survey;
  readonly settler: Settler;
  private readonly screenings: ReadonlyMap<ObjectId, Screening>;

  private constructor(plan: Plan, merger: Merger, survey: Survey, screenings: ReadonlyMap<ObjectId, Screening>) {
    this.plan = plan;
    this.merger = merger;
    this.survey = survey;
    this.screenings = screenings;
    this.settler = new Settler(merger, plan);
  }

  /** Prepares to merge `pending` onto `tip`, and adds to `screenings` those that it lacks. */
  static async prepare(
    repository: Repository,
    work: { plan: Plan; pending: readonly Member[]; tip: ObjectId; mergesLanded?: boolean | undefined },
    screenings: Map<ObjectId, Screening>,
  ): Promise<Workbench> {
    const { plan, pending, tip } = work;
    const indexing = repository.indexHistory();
    const everyone = commitsOfPlan(plan);
    const survey = await Survey.of(repository, plan.base, everyone);
    const builds = await unlandedBuilds(repository, survey, plan.trunk);
    const members = new Map(plan.members.map((member) => [member.sha, member]));
    for (const head of everyone) {
      const outcome = screenByAncestry(survey, builds, plan.name, head, members.get(head));
      if (outcome) screenings.set(head, { outcome });
    }
    const unscreened = everyone.filter((head) => !screenings.has(head));
    const window = work.mergesLanded ? [] : await landingWindow(repository, survey, unscreened);
    const isCandidate = (head: ObjectId): boolean => screenings.get(head)?.outcome === undefined;
    // One request for every tree, since each request would send the folders they have in common again.
    await repository.expectTreesOf([
      ...[
        plan.base,
        tip,
        ...survey.commitsBehind([...unscreened, ...pending.flatMap(commitsOfMember).filter(isCandidate)]),
      ],
      ...window.flatMap((commit) => [commit.id, ...commit.parents.slice(0, 1)]),
    ]);
    const merger = await mergerFor(repository, plan.base);
    await indexing;
    const proposed = new Set(plan.members.filter(isPull).map(({ sha }) => sha));
    const landed = await findLanded(merger, survey, { heads: unscreened, proposed, window });
    for (const head of unscreened) screenings.set(head, screenByContent(head, landed.get(head)));
    const bench = new Workbench(plan, merger, survey, screenings);
    await bench.expect(pending, tip);
    return bench;
  }

  /** Gets, at once, what merging these members onto `tip` will read. */
  expect(members: readonly Member[], tip: ObjectId): Promise<void> {
    const mergeable = (heads: ObjectId[]): ObjectId[] => heads.filter((head) => this.isMergeable(head));
    return this.survey.expectContestedBlobs(
      mergeable(members.flatMap(commitsOfMember)),
      mergeable(commitsOfPlan(this.plan)),
      tip,
    );
  }

  isMergeable(commit: ObjectId): boolean {
    return this.screenings.get(commit)?.outcome === undefined;
  }

  /** Merges a member's commit, and answers what conflicts can be answered. */
  async merge(onto: ObjectId, member: Pick<Member, "sha" | "options" | "mergedParent">): Promise<Settled> {
    const { sha, mergedParent } = member;
    const parentHasLanded = mergedParent && this.screenings.get(mergedParent)?.outcome?.reason === "changes-in-base";
    const alsoShared = this.screenings.get(sha)?.landed ?? (parentHasLanded ? mergedParent : undefined);
    const merge = await this.merger.merge({ ours: onto, theirs: member.sha, alsoShared, options: member.options });
    return this.settler.settle(present(merge, "the history shared with a screened member"));
  }
}
