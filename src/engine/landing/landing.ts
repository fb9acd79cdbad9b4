import type { Commit } from "../../git/commit.ts";
import { commonAncestor, listCommits } from "../../git/history.ts";
import type { Merger } from "../../git/merge.ts";
import { sameEntry } from "../../git/objects.ts";
import { unlessRejected } from "../../git/process.ts";
import type { Repository } from "../../git/repository.ts";
import { blobsOf } from "../../git/tree.ts";
import type { Landing } from "../../model/build.ts";
import type { GitPath, ObjectId } from "../../model/ids.ts";
import type { Change } from "../../model/tree.ts";
import type { Survey } from "../survey.ts";
import { BaseChanges, MOST_TRIALS_PER_COMMIT } from "./base-changes.ts";
import { type Clues, findPromotions, type Promotion } from "./promotion.ts";
import { addsCleanly, hasWork, isSquashOf } from "./proof.ts";
import { wasTakenBack } from "./taken-back.ts";

// A squash or a rebase leaves no ancestry behind, and the base may have changed the same lines since. What stays true
// is that at some commit of the base, merging the member changed nothing. Paths, blob ids and messages suggest such
// commits cheaply; a real merge decides.

const MOST_BASE_COMMITS = 2000;
/** Work cannot land before it is written, but clocks err: the newest commits are searched whatever their dates. */
const ALWAYS_SEARCHED = 50;
const CLOCK_ERROR_SECONDS = 24 * 3600;
/** Of one branch. Looking into a merge costs a search for merge bases, and a squash follows one of the latest. */
const MOST_MERGES = 3;

/** The stretch of the base's first-parent history in which any of the heads could have landed, oldest first. */
export async function landingWindow(
  repository: Repository,
  survey: Survey,
  heads: readonly ObjectId[],
): Promise<Commit[]> {
  const forks = (await Promise.all(heads.map((head) => survey.forkOf(head)))).filter((fork) => fork !== undefined);
  const [oldest] = forks.sort((a, b) => a.committer.time - b.committer.time);
  if (!oldest || forks.every((fork) => fork.id === survey.base)) return [];
  const written = heads
    .flatMap((head) => survey.reach(head).inside)
    .reduce((first, commit) => Math.min(first, commit.author.time), Number.POSITIVE_INFINITY);
  // Dates cannot tell which of several forks of the same second is the oldest.
  const tied = new Set(forks.filter((fork) => fork.committer.time === oldest.committer.time).map(({ id }) => id));
  const not = [await commonAncestor(repository, [...tied])].filter((id) => id !== undefined);
  const range = { tips: [survey.base], not, firstParent: true, limit: MOST_BASE_COMMITS };
  const commits = await listCommits(repository, range);
  const last = commits.findLastIndex((commit) => commit.committer.time >= written - CLOCK_ERROR_SECONDS);
  return commits.slice(0, Math.max(last + 1, ALWAYS_SEARCHED)).reverse();
}

interface Suspect {
  /** A commit of the member, standing for all the member's work up to it. */
  work: ObjectId;
  at: Commit;
  paths: readonly Change[];
  /** These two are set when `at` is known to be the squash of a build. */
  build?: ObjectId;
  builtOn?: ObjectId;
}

interface Search {
  heads: readonly ObjectId[];
  proposed: ReadonlySet<ObjectId>;
  window: readonly Commit[];
  pastBuilds: readonly ObjectId[];
}

/**
 * For each head, the newest of its commits whose work reached the base and was not taken back. A head that nobody
 * proposes any more has landed even if it was: merging it would undo the base's decision.
 */
export async function findLandings(
  merger: Merger,
  survey: Survey,
  { heads, proposed, window, pastBuilds }: Search,
): Promise<Map<ObjectId, Landing>> {
  const landings = new Map<ObjectId, Landing>();
  if (window.length === 0) return landings;
  const inside = heads.flatMap((head) => survey.reach(head).inside);
  const own = new Set(inside.filter((commit) => commit.parents.length === 1));
  const changes = await survey.changesOfCommits([...own, ...window]);
  const base = new BaseChanges(window, changes);
  const clues = { survey, base, changes, window, pastBuilds };
  const promotions = await findPromotions(merger, clues);
  // A branch may begin with a merge of two lines of the base. That is no work, so the base's having both proves nothing.
  const hasOwnWork = ({ id }: Commit): boolean => survey.reach(id).inside.some((commit) => own.has(commit));
  const merges = heads.flatMap((head) =>
    survey.graph
      .firstParents(head)
      .filter((commit) => !own.has(commit) && hasOwnWork(commit))
      .slice(-MOST_MERGES),
  );
  const atMerges = await survey.changesOfHeads(merges.map(({ id }) => id));
  const suspects = new Map(heads.map((head) => [head, suspectsOf(head, { ...clues, atMerges, promotions })]));

  const blobs = [...suspects.values()]
    .flat()
    .flatMap(({ at, paths }) => [
      ...paths.flatMap(({ before, after }) => [before, after]),
      ...base.versionsAround(at, paths),
    ]);
  await merger.repository.expect(blobsOf(blobs));
  const landingOf = async (head: ObjectId, list: readonly Suspect[]): Promise<Landing | undefined> => {
    for (const suspect of list.toReversed()) {
      const { work, at, build } = suspect;
      if (!(build || (await hasWork(merger, at, work))) || (await followsSquash(merger, suspect, list))) continue;
      if (build && (await wasLeftBehind(merger, base, suspect, list))) continue;
      // A hotfix that went along with the build may have taken a part of it out.
      if (build && proposed.has(work) && (await addsCleanly(merger, survey.base, work))) continue;
      const isDone = work === head && !proposed.has(head);
      if (isDone || (await isStillThere(merger, clues, suspect, list))) return { work, at: at.id, build };
    }
    return undefined;
  };
  for (const [head, list] of suspects) {
    const landing = await unlessRejected(landingOf(head, list));
    if (landing) landings.set(head, landing);
  }
  return landings;
}

async function isStillThere(merger: Merger, clues: Clues, suspect: Suspect, all: readonly Suspect[]): Promise<boolean> {
  const { work, at, paths, build } = suspect;
  if (!(await wasTakenBack(merger, clues, { work, at }))) return true;
  // Where a build has changed the work, the work never was in the base as it is, and the build stands in for it.
  if (!build || (await hasWork(merger, at, work)) || (await lostWorkBelow(merger, clues, suspect, all))) return false;
  return !(await wasTakenBack(merger, clues, { work: build, at, only: new Set(paths.map(({ path }) => path)) }));
}

/** A build stands in only for what it brought, and not for earlier commits that it found in the base. */
async function lostWorkBelow(
  merger: Merger,
  clues: Clues,
  { work, builtOn }: Suspect,
  all: readonly Suspect[],
): Promise<boolean> {
  const { survey, base } = clues;
  const end = base.after(builtOn ? [builtOn] : []);
  const before = all.filter((other) => base.after([other.at.id]) <= end && survey.contains(work, other.work));
  for (const other of before.toReversed()) {
    if (other.build || !(await hasWork(merger, other.at, other.work))) continue;
    return (await wasTakenBack(merger, clues, other)) && !(await wasTakenBack(merger, clues, other, builtOn));
  }
  return false;
}

/** A commit that takes back a part of a squashed branch leaves nothing that the squash lacks, and yet is new work. */
async function followsSquash(merger: Merger, suspect: Suspect, all: readonly Suspect[]): Promise<boolean> {
  const { work, at } = suspect;
  const earlier = all.slice(0, all.indexOf(suspect)).filter((other) => other.at === at && other.work !== work);
  if (earlier.length === 0 || (await isSquashOf(merger, at, work))) return false;
  for (const other of earlier) if (await isSquashOf(merger, at, other.work)) return true;
  return false;
}

/** A build leaves behind what had landed before. Its squash then says nothing of that work, which may be gone since. */
async function wasLeftBehind(
  merger: Merger,
  base: BaseChanges,
  { work, at, paths }: Suspect,
  all: readonly Suspect[],
): Promise<boolean> {
  if (paths.every(({ path }) => base.touching([path], 0).includes(at))) return false;
  const isEarlier = (other: Suspect): boolean => base.after([other.at.id]) < base.after([at.id]);
  for (const other of all)
    if (other.work === work && !other.build && isEarlier(other) && (await hasWork(merger, other.at, work))) return true;
  return false;
}

interface Leads extends Clues {
  /** A branch's whole change at each of its latest merges. */
  atMerges: ReadonlyMap<ObjectId, Change[]>;
  promotions: ReadonlyMap<ObjectId, Promotion>;
}

function suspectsOf(head: ObjectId, { survey, changes, atMerges, base, promotions }: Leads): Suspect[] {
  const { inside, boundary } = survey.reach(head);
  const mainline = new Set(survey.graph.firstParents(head));
  const start = base.after(boundary);
  const touched = new Map<GitPath, Change>();
  // What was changed by hand in a merge is in no plain commit, and shows only in the branch's change as a whole.
  let whole: Map<GitPath, Change> | undefined;
  const suspects: Suspect[] = [];
  // A branch that goes on after a squash and is squashed again brings only the later files then.
  const sinceSuspect = new Set<GitPath>();
  for (const commit of inside) {
    const own = commit.parents.length === 1 ? (changes.get(commit.id) ?? []) : [];
    const paths = afterAlso(touched, own);
    for (const { path } of suspects.length > 0 ? own : []) sinceSuspect.add(path);
    if (!mainline.has(commit)) continue;

    const later = paths.filter(({ path }) => sinceSuspect.has(path));
    const again = later.length > 0 && later.length < paths.length ? base.bringing(later, touched, start) : [];
    const likely = paths.length > 0 ? [...base.bringing(paths, touched, start), ...base.quoting(commit, start)] : [];
    const found = [...new Set([...likely, ...again])].map((at): Suspect => ({ work: commit.id, at, paths }));
    if (atMerges.has(commit.id)) whole = new Map();
    const all = whole ? afterAlso(whole, atMerges.get(commit.id) ?? own) : [];
    for (const at of new Set(whole && all.length > 0 ? base.bringing(all, whole, start) : []))
      if (!found.some((other) => other.at === at)) found.push({ work: commit.id, at, paths: all });

    if (found.length > 0) sinceSuspect.clear();
    suspects.push(...found.slice(0, MOST_TRIALS_PER_COMMIT));
    const promotion = paths.length > 0 && promotions.get(commit.id);
    if (promotion) suspects.push({ work: commit.id, paths, ...promotion });
  }
  return suspects;
}

/** Adds later changes to a sum of changes, and gives those of the sum that do not cancel out. */
function afterAlso(sum: Map<GitPath, Change>, later: readonly Change[]): Change[] {
  for (const change of later) sum.set(change.path, { ...(sum.get(change.path) ?? change), after: change.after });
  return [...sum.values()].filter(({ before, after }) => !sameEntry(before, after));
}
