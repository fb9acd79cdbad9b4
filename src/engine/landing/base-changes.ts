import { type Commit, subjectOf } from "../../git/commit.ts";
import { sameEntry } from "../../git/objects.ts";
import type { GitPath, ObjectId } from "../../model/ids.ts";
import type { Change } from "../../model/tree.ts";

export const MOST_TRIALS_PER_COMMIT = 16;

/** The stretch of the base in which work may have landed, indexed by path and by the subjects that its messages quote. */
export class BaseChanges {
  private readonly positions: Map<ObjectId, number>;
  private readonly byPath = new Map<GitPath, { position: number; change: Change }[]>();
  private readonly bySubject = new Map<string, number[]>();

  constructor(
    private readonly window: readonly Commit[],
    private readonly changes: ReadonlyMap<ObjectId, Change[]>,
  ) {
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
    const positions = this.bySubject.get(subjectOf(commit)) ?? [];
    return this.commitsAt(positions.filter((position) => position >= start).slice(0, 3));
  }

  /** Commits from `start` on that change any of the paths, oldest first. */
  touching(paths: Iterable<GitPath>, start: number): Commit[] {
    const positions = [...paths].flatMap((path) => this.byPath.get(path) ?? []).map(({ position }) => position);
    return this.commitsAt([...new Set(positions)].filter((position) => position >= start).sort((a, b) => a - b));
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
