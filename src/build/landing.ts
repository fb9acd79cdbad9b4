import { type Commit, subjectOf } from "../git/commit.ts";
import { commonAncestor, listCommits } from "../git/history.ts";
import type { GitPath, ObjectId } from "../git/ids.ts";
import type { Merger } from "../git/merge.ts";
import { sameEntry } from "../git/objects.ts";
import type { Repository } from "../git/repository.ts";
import { blobsOf, type Change } from "../git/tree.ts";
import type { Survey } from "./survey.ts";

// A squash or a rebase leaves no ancestry behind, and the base may have changed the same lines since. What stays true
// is that at some commit of the base, merging the member changed nothing. Paths, blob ids and messages suggest such
// commits cheaply; a real merge decides.

const MOST_BASE_COMMITS = 2000;
/** Work cannot land before it is written, but clocks err: the newest commits are searched whatever their dates. */
const ALWAYS_SEARCHED = 50;
const CLOCK_ERROR_SECONDS = 24 * 3600;
const MOST_TRIALS_PER_COMMIT = 16;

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
  const commits = await listCommits(repository, {
    tips: [survey.base],
    not,
    firstParent: true,
    limit: MOST_BASE_COMMITS,
  });
  const last = commits.findLastIndex((commit) => commit.committer.time >= written - CLOCK_ERROR_SECONDS);
  return commits.slice(0, Math.max(last + 1, ALWAYS_SEARCHED)).reverse();
}

interface Suspect {
  /** A commit of the member, standing for all the member's work up to it. */
  work: ObjectId;
  at: Commit;
  paths: readonly Change[];
}

/**
 * For each head, the newest of its commits whose work is in the base, if any. A head that a pull request
 * still proposes, after the base took that work back out, has not landed: merging it would bring the work again.
 */
export async function findLanded(
  merger: Merger,
  survey: Survey,
  {
    heads,
    proposed,
    window,
  }: { heads: readonly ObjectId[]; proposed: ReadonlySet<ObjectId>; window: readonly Commit[] },
): Promise<Map<ObjectId, ObjectId>> {
  const landed = new Map<ObjectId, ObjectId>();
  if (window.length === 0) return landed;
  const own = new Set(
    heads.flatMap((head) => survey.reach(head).inside).filter((commit) => commit.parents.length === 1),
  );
  const changes = await survey.changesOfCommits([...own, ...window]);
  const base = new BaseChanges(window, changes);
  const suspects = new Map(heads.map((head) => [head, suspectsOf(head, survey, changes, base)]));

  const blobs = [...suspects.values()]
    .flat()
    .flatMap(({ at, paths }) => [
      ...paths.flatMap(({ before, after }) => [before, after]),
      ...base.versionsAround(at, paths),
    ]);
  await merger.repository.expect(blobsOf(blobs));
  for (const [head, list] of suspects) {
    for (const { work, at, paths } of list.toReversed()) {
      if (!(await gives(merger, at.id, work, at.tree)) && !(await gives(merger, at.parents[0], work, at.tree)))
        continue;
      if (!(proposed.has(head) && (await wasTakenBack(merger, survey, work, paths)))) landed.set(head, work);
      break;
    }
  }
  return landed;
}

async function wasTakenBack(
  merger: Merger,
  survey: Survey,
  work: ObjectId,
  paths: readonly Change[],
): Promise<boolean> {
  const merge = await merger.merge({ ours: survey.base, theirs: work });
  if (!merge || merge.unmerged.length > 0) return false;
  const [brought = []] = await survey.compare([[survey.base, await merger.synthetic(merge.tree, [])]]);
  return brought.length >= paths.length;
}

async function gives(merger: Merger, ours: ObjectId | undefined, theirs: ObjectId, tree: ObjectId): Promise<boolean> {
  const merge = ours && (await merger.merge({ ours, theirs }));
  return merge?.tree === tree && merge.unmerged.length === 0;
}

function suspectsOf(
  head: ObjectId,
  survey: Survey,
  changes: ReadonlyMap<ObjectId, Change[]>,
  base: BaseChanges,
): Suspect[] {
  const { inside, boundary } = survey.reach(head);
  const mainline = new Set(survey.graph.firstParents(head));
  const start = base.after(boundary);
  const touched = new Map<GitPath, Change>();
  const suspects: Suspect[] = [];
  for (const commit of inside) {
    const own = commit.parents.length === 1 ? (changes.get(commit.id) ?? []) : [];
    for (const change of own)
      touched.set(change.path, { ...(touched.get(change.path) ?? change), after: change.after });
    if (!mainline.has(commit)) continue;
    const paths = [...touched.values()].filter(({ before, after }) => !sameEntry(before, after));
    if (paths.length === 0) continue;
    const likely = new Set([...base.bringing(paths, touched, start), ...base.quoting(commit, start)]);
    suspects.push(...[...likely].slice(0, MOST_TRIALS_PER_COMMIT).map((at) => ({ work: commit.id, at, paths })));
  }
  return suspects;
}

/** The window, indexed by path and by the subjects that its messages quote. */
class BaseChanges {
  private readonly window: readonly Commit[];
  private readonly changes: ReadonlyMap<ObjectId, Change[]>;
  private readonly positions: Map<ObjectId, number>;
  private readonly byPath = new Map<GitPath, { position: number; change: Change }[]>();
  private readonly bySubject = new Map<string, number[]>();

  constructor(window: readonly Commit[], changes: ReadonlyMap<ObjectId, Change[]>) {
    this.window = window;
    this.changes = changes;
    this.positions = new Map(window.map((commit, position) => [commit.id, position]));
    for (const [position, commit] of window.entries()) {
      for (const change of changes.get(commit.id) ?? []) append(this.byPath, change.path, { position, change });
      const quoted = [subjectOf(commit), ...(commit.message.match(/(?<=^\* ).+/gm) ?? [])];
      for (const line of quoted) append(this.bySubject, line.replace(/ \(#\d+\)$/, ""), position);
    }
  }

  /** The first position that none of these commits has reached. */
  after(commits: readonly ObjectId[]): number {
    return Math.max(-1, ...commits.map((id) => this.positions.get(id) ?? -1)) + 1;
  }

  /** Commits after which the paths are just as the member has them, or that end a run touching only its paths. */
  bringing(paths: readonly Change[], touched: ReadonlyMap<GitPath, Change>, start: number): Commit[] {
    const histories = paths.map(({ path }) =>
      (this.byPath.get(path) ?? []).filter(({ position }) => position >= start),
    );
    if (histories.some((history) => history.length === 0)) return [];
    const positions = [...new Set(histories.flat().map(({ position }) => position))].sort((a, b) => a - b);
    const exact = positions.filter((position) =>
      paths.every(({ after }, index) => {
        const latest = histories[index]?.findLast((entry) => entry.position <= position);
        return latest !== undefined && sameEntry(latest.change.after, after);
      }),
    );
    const runs = positions.filter((position) => {
      const wanted = new Set(paths.map(({ path }) => path));
      for (let at = position; at >= start && wanted.size > 0; at--) {
        const changed = this.commitsAt([at]).flatMap(({ id }) => this.changes.get(id) ?? []);
        if (changed.some(({ path }) => !touched.has(path))) break;
        for (const { path } of changed) wanted.delete(path);
      }
      return wanted.size === 0;
    });
    // Work that landed in a busy file is most often either its first change since the fork, or a recent one.
    const half = MOST_TRIALS_PER_COMMIT / 2 - 2;
    return this.commitsAt([...exact.slice(0, 1), ...runs.slice(0, half), ...runs.slice(-half)]);
  }

  /** Commits whose message names this one, as GitHub's squashes and rebases do. They survive a rename in the base. */
  quoting(commit: Commit, start: number): Commit[] {
    return this.commitsAt(
      (this.bySubject.get(subjectOf(commit)) ?? []).filter((position) => position >= start).slice(0, 3),
    );
  }

  versionsAround(commit: Commit, paths: readonly Change[]): Change["after"][] {
    const position = this.positions.get(commit.id) ?? 0;
    return paths.flatMap(({ path }) => {
      const change = this.byPath.get(path)?.findLast((entry) => entry.position <= position)?.change;
      return [change?.before, change?.after];
    });
  }

  private commitsAt(positions: readonly number[]): Commit[] {
    return positions.flatMap((position) => this.window[position] ?? []);
  }
}

function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
