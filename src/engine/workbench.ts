import { Merger } from "../git/merge.ts";
import type { Repository } from "../git/repository.ts";
import type { ObjectId } from "../model/ids.ts";
import { findLandings, landingWindow } from "./landing/landing.ts";
import { type Merged, mergeMember } from "./merging.ts";
import { commitsOfMember, commitsOfPlan, type Member, type Plan, proposedIn } from "./plan.ts";
import { type Screening, screenByAncestry, screenByContent, unlandedBuilds } from "./screening.ts";
import { Settler } from "./settle.ts";
import { Survey } from "./survey.ts";

const mergers = new WeakMap<Repository, Map<ObjectId, Merger>>();

/** A merger that honours the attributes of `base`. */
export function mergerFor(repository: Repository, base: ObjectId): Merger {
  // Finding the attributes means listing every file, so metabranches on one base share the result.
  const byBase = mergers.get(repository) ?? new Map<ObjectId, Merger>();
  const merger = byBase.get(base) ?? new Merger(repository, base);
  mergers.set(repository, byBase.set(base, merger));
  return merger;
}

/** Everything that merging a plan's members needs. It is set up only once a merge cannot be reused. */
export class Workbench {
  readonly plan: Plan;
  readonly merger: Merger;
  readonly survey: Survey;
  readonly settler: Settler;
  readonly screenings: ReadonlyMap<ObjectId, Screening>;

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
    const merger = mergerFor(repository, plan.base);
    await indexing;
    const search = { heads: unscreened, proposed: proposedIn(plan), window, pastBuilds: plan.pastBuilds ?? [] };
    const landings = await findLandings(merger, survey, search);
    for (const head of unscreened) screenings.set(head, screenByContent(head, landings.get(head)));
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

  /** Merges a member's commit onto a tip that holds `earlier`, and answers what conflicts can be answered. */
  merge(
    onto: ObjectId,
    member: Pick<Member, "sha" | "options" | "inherited">,
    earlier: readonly Member[] = [],
  ): Promise<Merged> {
    return mergeMember(this, { onto, member, earlier });
  }
}
