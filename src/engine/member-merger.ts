import { both } from "../concurrency.ts";
import type { Merger } from "../git/merge.ts";
import type { Repository } from "../git/repository.ts";
import { blobsOf } from "../git/tree.ts";
import type { Screening } from "../model/build.ts";
import type { ObjectId } from "../model/ids.ts";
import { commitsOfMember, commitsOfPlan, type Member, proposedIn, type Scope } from "../model/plan.ts";
import type { Change } from "../model/tree.ts";
import { withSoundLockfiles } from "../resolutions/automatic/clean-lockfiles.ts";
import { isLockfile } from "../resolutions/automatic/lockfiles/formats.ts";
import { type Resolve, resolveWith } from "../resolutions/resolvers.ts";
import { findLandings, landingWindow } from "./landing/landing.ts";
import { mergerFor } from "./merger.ts";
import { type Mergeable, type Merged, mergeMember } from "./merging.ts";
import { screenByAncestry, screenByContent, unlandedBuilds } from "./screening.ts";
import { commitsOfParting, Survey } from "./survey.ts";

interface Preparation {
  /** The members that are about to be merged, and onto what. By default all, onto the base. */
  pending?: readonly Member[];
  tip?: ObjectId;
  /** What is known already. It gains the screenings that it lacks. */
  screenings?: Map<ObjectId, Screening>;
  mergesLanded?: boolean | undefined;
  /** Those of them whose blobs the caller will see to, if it does merge them. */
  putOff?: readonly Member[];
}

/** Merges members onto a base. Preparing one fetches and screens, so it is put off until a merge cannot be reused. */
export class MemberMerger {
  readonly resolve: Resolve;

  private constructor(
    readonly scope: Scope,
    readonly merger: Merger,
    readonly survey: Survey,
    readonly screenings: ReadonlyMap<ObjectId, Screening>,
  ) {
    this.resolve = resolveWith(merger, scope, "member");
  }

  static async prepare(repository: Repository, scope: Scope, preparation: Preparation = {}): Promise<MemberMerger> {
    const { pending = scope.members, tip = scope.base, screenings = new Map<ObjectId, Screening>() } = preparation;
    const indexing = repository.indexHistory();
    const everyone = commitsOfPlan(scope);
    const survey = await Survey.of(repository, scope.base, everyone);
    const builds = await unlandedBuilds(repository, survey, scope.trunk);
    const members = new Map(scope.members.map((member) => [member.sha, member]));
    for (const head of everyone) {
      const outcome = screenByAncestry(survey, builds, scope.name, head, members.get(head));
      if (outcome) screenings.set(head, { outcome });
    }
    const unscreened = everyone.filter((head) => !screenings.has(head));
    const window = preparation.mergesLanded ? [] : await landingWindow(repository, survey, unscreened);
    const prepared = new MemberMerger(scope, mergerFor(repository, scope.base), survey, screenings);
    const heads = [...unscreened, ...prepared.mergeable(pending.flatMap(commitsOfMember))];
    // A whole history is slow to search until it is indexed. What takes no search is fetched meanwhile.
    const isQuick = (head: ObjectId): boolean => repository.cut !== undefined || !survey.mayCross(head);
    const partings = await Promise.all(heads.filter(isQuick).map((head) => survey.partingOf(head)));
    // One request for every tree, since each request would send the folders they have in common again.
    await repository.expectTreesOf([
      scope.base,
      tip,
      ...survey.commitsBehind(heads),
      ...partings.flatMap(commitsOfParting),
      ...window.flatMap((commit) => [commit.id, ...commit.parents.slice(0, 1)]),
    ]);
    const merging = pending.filter((member) => !preparation.putOff?.includes(member));
    const quick = merging.filter((member) => commitsOfMember(member).every(isQuick));
    await both(
      prepared.expect(quick, tip),
      indexing.then(() => prepared.expect(quick.length < merging.length ? merging : [], tip)),
    );

    const search = { heads: unscreened, proposed: proposedIn(scope), window, pastBuilds: scope.pastBuilds ?? [] };
    const landings = await findLandings(prepared.merger, survey, search);
    for (const head of unscreened) screenings.set(head, screenByContent(head, landings.get(head)));
    return prepared;
  }

  /** Gets, in one request, what merging these members onto `tip` will read. */
  async expect(members: readonly Member[], tip: ObjectId): Promise<void> {
    const { survey, merger, scope } = this;
    const heads = this.mergeable(members.flatMap(commitsOfMember));
    if (heads.length === 0) return;
    const contested = survey.contestedBlobs(heads, this.mergeable(commitsOfPlan(scope)), tip);
    const [blobs, attributes] = await both(contested, merger.attributesFiles());
    await merger.repository.expect([...blobs, ...attributes.map(({ id }) => id)]);
  }

  private mergeable(commits: readonly ObjectId[]): ObjectId[] {
    return commits.filter((commit) => this.isMergeable(commit));
  }

  isMergeable(commit: ObjectId): boolean {
    return this.screenings.get(commit)?.outcome === undefined;
  }

  /** Merges a member's commit onto a tip that holds `earlier`, and resolves what conflicts can be resolved. */
  async merge(onto: ObjectId, member: Mergeable, earlier: readonly Member[] = []): Promise<Merged> {
    return this.checked(await mergeMember(this, { onto, member, earlier }), onto, member);
  }

  /** The merge with its lockfiles mended, or in conflict, where they would not install. `also` are changes besides the member's. */
  async checked(merged: Merged, onto: ObjectId, member: Mergeable, also: readonly Change[] = []): Promise<Merged> {
    const { autoResolve = [], remembered = [], fixups = [] } = this.scope;
    const takesSides = member.options?.some((option) => option === "-Xours" || option === "-Xtheirs");
    if (!autoResolve.includes("lockfiles") || takesSides) return merged;
    const changes = [...(await this.survey.changesOfHead(member.sha)), ...also];
    const paths = [...new Set(changes.map(({ path }) => path).filter(isLockfile))];
    if (paths.length === 0) return merged;
    const byHand = [
      ...remembered.flatMap((one) =>
        one.kind === "text" ? one.postimage : typeof one.result === "string" ? [] : one.result.id,
      ),
      ...blobsOf(fixups.flatMap(({ changes }) => changes.map(({ after }) => after))),
    ];
    return withSoundLockfiles(this.merger.repository, merged, {
      paths,
      sides: { ours: onto, theirs: member.sha },
      byHand,
    });
  }
}
