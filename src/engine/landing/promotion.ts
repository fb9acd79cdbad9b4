import type { Commit } from "../../git/commit.ts";
import type { Merger } from "../../git/merge.ts";
import { sameEntry } from "../../git/objects.ts";
import { entriesAt } from "../../git/tree.ts";
import type { ObjectId } from "../../model/ids.ts";
import type { Change } from "../../model/tree.ts";
import { type PastBuild, readPastBuilds } from "../recovery.ts";
import type { Survey } from "../survey.ts";
import type { BaseChanges } from "./base-changes.ts";
import { hasWork, isSquashOf } from "./proof.ts";

// When a whole metabranch is squashed into the base, its resolutions, fix-ups and strays go along. No member by itself
// then matches what the base has, so it is the build that has to be recognised.

const MOST_TRIALS = 8;

/** A build, and the commit of the base that it became. */
export interface Promotion {
  at: Commit;
  build: ObjectId;
  /** The base as it was when the build was made. */
  builtOn: ObjectId;
}

export interface Clues {
  survey: Survey;
  base: BaseChanges;
  /** Of the members' commits and of the window's. */
  changes: ReadonlyMap<ObjectId, Change[]>;
  window: readonly Commit[];
  pastBuilds: readonly ObjectId[];
}

/** By each member's commit that was in such a build. */
export async function findPromotions(merger: Merger, clues: Clues): Promise<Map<ObjectId, Promotion>> {
  const { survey } = clues;
  const promotions = new Map<ObjectId, Promotion>();
  const byTree = new Map(clues.window.map((commit) => [commit.tree, commit]));
  const isSearched = (sha: ObjectId): boolean =>
    survey.graph.commits.has(sha) &&
    survey.reach(sha).inside.every(({ id, parents }) => parents.length !== 1 || clues.changes.has(id));
  const builds = (await readPastBuilds(merger.repository, clues.pastBuilds, survey.base))
    .filter(({ base }) => base !== survey.base)
    .map((build) => {
      const surveyed = build.members.map(({ sha }) => sha).filter(isSearched);
      return { build, surveyed, likely: touchingAll(surveyed, build, clues) };
    });
  const needTrees = builds.filter(({ build, likely }) => likely.length > 0 && !byTree.has(build.tip.tree));
  await survey.compare(needTrees.map(({ build }) => [build.base, build.tip.id]));

  let trials = 0;
  for (const { build, surveyed, likely } of builds) {
    if (surveyed.every((sha) => promotions.has(sha))) continue;
    let at = byTree.get(build.tip.tree);
    if (at && !(await hasWork(merger, at, build.tip.id))) at = undefined;
    for (const commit of at ? [] : likely) {
      if (trials >= MOST_TRIALS || !(await hasFilesOf(merger, commit, build, clues))) continue;
      trials++;
      if (await hasWork(merger, commit, build.tip.id)) at ??= commit;
    }
    // A build of one member is a plain squash of that member, unless it has a resolution or a fix-up.
    if (at && build.length === 1 && surveyed[0] && (await isSquashOf(merger, at, surveyed[0]))) continue;
    // A stacked member brings the commits below its own, which may be another member's head.
    const commits = at ? surveyed.flatMap((sha) => survey.reach(sha).inside) : [];
    for (const { id } of commits)
      if (at && !promotions.has(id)) promotions.set(id, { at, build: build.tip.id, builtOn: build.base });
  }
  return promotions;
}

/** The commits since the build's base that change a file of each of these members. It takes no tree of the build. */
function touchingAll(members: readonly ObjectId[], build: PastBuild, { survey, base, changes }: Clues): Commit[] {
  const start = base.after([build.base]);
  const [first = [], ...others] = members.map((sha) => {
    const paths = survey.reach(sha).inside.flatMap(({ id }) => changes.get(id) ?? []);
    return base.touching(new Set(paths.map(({ path }) => path)), start);
  });
  return first.filter((commit) => others.every((commits) => commits.includes(commit)));
}

/** Each file that the build changes is as the build has it, unless the base had changed it too. */
async function hasFilesOf(merger: Merger, commit: Commit, build: PastBuild, clues: Clues): Promise<boolean> {
  const [built = []] = await clues.survey.compare([[build.base, build.tip.id]]);
  const paths = built.map(({ path }) => path);
  const entries = await entriesAt(merger.repository.objects, commit.tree, paths);
  const squashed = new Map((clues.changes.get(commit.id) ?? []).map((change) => [change.path, change]));
  return built.every(
    ({ path, before, after }) =>
      sameEntry(entries.get(path), after) || (squashed.has(path) && !sameEntry(squashed.get(path)?.before, before)),
  );
}
