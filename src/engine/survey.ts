import { mapConcurrently } from "../concurrency.ts";
import type { Commit } from "../git/commit.ts";
import { type CommitGraph, commonAncestor, graphOf, mergeBases, type Reach } from "../git/history.ts";
import type { Repository } from "../git/repository.ts";
import { blobsOf, type CommitPair, changesOf, entriesAt } from "../git/tree.ts";
import type { GitPath, ObjectId } from "../model/ids.ts";
import type { Change, TreeEntry } from "../model/tree.ts";

/** What a head with several merge bases changes in a merge of those. */
interface CrissCross {
  /** To files that all the bases changed, and to files in which the head differs from them all. */
  common: Change[];
  /** To files in which the head agrees only with bases that left them alone: it has undone another's change. */
  undone: Change[];
}

/** The merge bases of a head that has several, and the commit at which they parted. */
interface Parting {
  bases: readonly ObjectId[];
  root: ObjectId;
}

export function commitsOfParting(parting: Parting | undefined): ObjectId[] {
  return parting ? [parting.root, ...parting.bases] : [];
}

/** What the members add to the base, learned for all of them at once and without reading a blob. */
export class Survey {
  private readonly reaches = new Map<ObjectId, Reach>();
  private readonly changes = new Map<string, Change[]>();
  private readonly partings = new Map<ObjectId, Promise<Parting | undefined>>();
  /** `undefined` for a head that turned out to have one merge base. */
  private readonly crissCrosses = new Map<ObjectId, CrissCross | undefined>();

  private constructor(
    private readonly repository: Repository,
    readonly base: ObjectId,
    readonly graph: CommitGraph,
  ) {}

  static async of(repository: Repository, base: ObjectId, heads: readonly ObjectId[]): Promise<Survey> {
    const survey = new Survey(repository, base, await graphOf(repository, { tips: heads, not: [base] }));
    await repository.objects.commitsOf([...new Set(heads.flatMap((head) => survey.reach(head).boundary))]);
    return survey;
  }

  reach(head: ObjectId): Reach {
    const reach = this.reaches.get(head) ?? this.graph.reach(head);
    this.reaches.set(head, reach);
    return reach;
  }

  /** Whether `commit` is among those that `head` adds to the base. */
  contains(head: ObjectId, commit: ObjectId): boolean {
    return this.reach(head).inside.some(({ id }) => id === commit);
  }

  /** The newest commit of the base that `head` contains. It guides what to look at; git finds the true merge base. */
  async forkOf(head: ObjectId): Promise<Commit | undefined> {
    const boundary = await this.repository.objects.commitsOf(this.reach(head).boundary);
    return boundary.reduce<Commit | undefined>((a, b) => (a && a.committer.time > b.committer.time ? a : b), undefined);
  }

  /** The commits whose trees merging these heads will read. */
  commitsBehind(heads: readonly ObjectId[]): ObjectId[] {
    const reaches = heads.map((head) => this.reach(head));
    return reaches.flatMap(({ inside, boundary }) => [...inside.map(({ id }) => id), ...boundary]);
  }

  /** Compares the pairs that have not been compared yet, in one git process. */
  async compare(pairs: readonly CommitPair[]): Promise<Change[][]> {
    const isFresh = (pair: CommitPair): boolean => !this.changes.has(pair.join());
    const fresh = [...new Map(pairs.map((pair) => [pair.join(), pair])).values()].filter(isFresh);
    await this.repository.expectTreesOf(fresh.flat());
    const compared = await changesOf(this.repository, fresh);
    for (const [index, pair] of fresh.entries()) this.changes.set(pair.join(), compared[index] ?? []);
    return pairs.map((pair) => this.changes.get(pair.join()) ?? []);
  }

  /** Each commit's changes against its first parent. */
  async changesOfCommits(commits: readonly Commit[]): Promise<Map<ObjectId, Change[]>> {
    const changes = await this.compare(commits.map(({ id, parents }) => [parents[0] ?? id, id]));
    return new Map(commits.map(({ id }, index) => [id, changes[index] ?? []]));
  }

  /** Each head's changes since its fork, without those that it merely took from another line of the base. */
  async changesOfHeads(heads: readonly ObjectId[]): Promise<Map<ObjectId, Change[]>> {
    const forks = await Promise.all(heads.map((head) => this.forkOf(head)));
    const pairs = heads.map((head, index): CommitPair => [forks[index]?.id ?? head, head]);
    const partings = await mapConcurrently(heads, (head) => this.partingOf(head));
    await this.repository.expectTreesOf([...pairs.flat(), ...partings.flatMap(commitsOfParting)]);
    const changes = await this.compare(pairs);
    await this.findCrissCrosses(heads);
    const own = (head: ObjectId, all: Change[] = []): Change[] => {
      const crossed = this.crissCrosses.get(head);
      if (!crossed) return all;
      const paths = new Set(crossed.common.map(({ path }) => path));
      return [...all.filter(({ path }) => paths.has(path)), ...crossed.undone];
    };
    return new Map(heads.map((head, index) => [head, own(head, changes[index])]));
  }

  async changesOfHead(head: ObjectId): Promise<Change[]> {
    return (await this.changesOfHeads([head])).get(head) ?? [];
  }

  /**
   * The blobs that merging `heads` onto `tip` will read. Git needs a file's content only where ancestor and both sides
   * all differ, so a path with fewer than three versions anywhere needs none.
   */
  async contestedBlobs(heads: readonly ObjectId[], others: readonly ObjectId[], tip: ObjectId): Promise<ObjectId[]> {
    const { objects } = this.repository;
    await this.repository.expectTreesOf([tip, ...this.commitsBehind(heads)]);
    const byHead = await this.changesOfHeads(heads);
    const versions = new Map<GitPath, Map<string | undefined, TreeEntry | undefined>>(
      heads.flatMap((head) => byHead.get(head) ?? []).map(({ path }) => [path, new Map()]),
    );
    const note = (path: GitPath, entry: TreeEntry | undefined): unknown => versions.get(path)?.set(entry?.id, entry);
    const shared = await this.changesOfCommits(this.sharedCommits(heads, others));
    const crossed = heads.flatMap((head) => this.crissCrosses.get(head)?.common ?? []);
    for (const { path } of crossed) if (!versions.has(path)) versions.set(path, new Map());
    for (const { path, before, after } of [...byHead.values(), ...shared.values(), crossed].flat()) {
      note(path, before);
      note(path, after);
    }
    const inBase = await entriesAt(objects, (await objects.commit(this.base)).tree, versions.keys());
    const inTip = await entriesAt(objects, (await objects.commit(tip)).tree, versions.keys());
    for (const [path, entry] of [...inBase, ...inTip]) note(path, entry);
    const isContested = (path: GitPath): boolean => (versions.get(path)?.size ?? 0) >= 3;

    // To follow a rename, git compares the file that went with every file that the same side added.
    const renamedInBase: CommitPair[] = [];
    for (const head of heads) {
      const fork = await this.forkOf(head);
      const gone = byHead.get(head)?.some(({ path, before }) => before && !inBase.get(path));
      if (fork && gone) renamedInBase.push([fork.id, this.base]);
    }
    const renaming = [...byHead.values(), ...(await this.compare(renamedInBase))].filter((changes) =>
      changes.some(({ path, after }) => !after && isContested(path)),
    );
    return blobsOf([
      ...[...versions].flatMap(([path, entries]) => (isContested(path) ? [...entries.values()] : [])),
      ...renaming.flat().map(({ before, after }) => (before ? undefined : after)),
    ]);
  }

  /** Whether finding the head's merge bases takes a search of the history. */
  mayCross(head: ObjectId): boolean {
    return this.reach(head).boundary.length > 1;
  }

  async partingOf(head: ObjectId): Promise<Parting | undefined> {
    const { repository, base } = this;
    const find = async (): Promise<Parting | undefined> => {
      const bases = (await repository.cut?.mergeBases(base, head)) ?? (await mergeBases(repository, base, head));
      const root = bases.length > 1 ? await commonAncestor(repository, bases) : undefined;
      return root && { bases, root };
    };
    if (this.mayCross(head) && !this.partings.has(head)) this.partings.set(head, find());
    return this.partings.get(head);
  }

  /** A head with several merge bases is merged against a merge of those. Finds the changes that both merges read. */
  private async findCrissCrosses(heads: readonly ObjectId[]): Promise<void> {
    const candidates = heads.filter((head) => !this.crissCrosses.has(head) && this.mayCross(head));
    const found = await mapConcurrently(candidates, async (head) => {
      const { bases = [], root } = (await this.partingOf(head)) ?? {};
      const groups: CommitPair[][] = root ? [bases.map((id) => [root, id]), bases.map((id) => [id, head])] : [];
      return { head, groups };
    });
    await this.compare(found.flatMap(({ groups }) => groups.flat()));
    for (const { head, groups } of found) {
      const [toBases, toHead] = groups;
      const crossed = toBases && toHead && crissCrossOf(await this.compare(toBases), await this.compare(toHead));
      this.crissCrosses.set(head, crossed);
    }
  }

  /** The commits of `heads` that another head contains too, as in a stack. Any of them can be a merge base. */
  private sharedCommits(heads: readonly ObjectId[], others: readonly ObjectId[]): Commit[] {
    const seen = new Set<Commit>();
    const shared = new Set<Commit>();
    for (const commit of [...new Set([...heads, ...others])].flatMap((head) => this.reach(head).inside)) {
      (seen.has(commit) ? shared : seen).add(commit);
    }
    return [...new Set(heads.flatMap((head) => this.reach(head).inside))].filter((commit) => shared.has(commit));
  }
}

/** Both lists have an entry for each merge base: what it changed since the bases parted, and what the head did to it. */
function crissCrossOf(toBases: readonly Change[][], toHead: readonly Change[][]): CrissCross {
  const pathsOf = (changes: readonly Change[]): Set<GitPath> => new Set(changes.map(({ path }) => path));
  const [changed, differing] = [toBases.map(pathsOf), toHead.map(pathsOf)];
  const common = [
    ...toBases.flat().filter(({ path }) => changed.every((paths) => paths.has(path))),
    ...toHead.flat().filter(({ path }) => differing.every((paths) => paths.has(path))),
  ];
  const inCommon = pathsOf(common);
  const isUndone = (path: GitPath): boolean =>
    !inCommon.has(path) && changed.every((paths, base) => !paths.has(path) || differing[base]?.has(path));
  const undone = toHead.flatMap((changes, base) =>
    changes.filter(({ path }) => changed[base]?.has(path) && isUndone(path)),
  );
  return { common, undone: [...new Map(undone.map((change) => [change.path, change])).values()] };
}
