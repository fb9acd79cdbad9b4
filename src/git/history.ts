import { type ObjectId, objectId } from "../model/ids.ts";
import type { Commit } from "./commit.ts";
import { asLines } from "./process.ts";
import type { Repository } from "./repository.ts";

export interface Range {
  tips: readonly ObjectId[];
  not?: readonly ObjectId[];
  firstParent?: boolean;
  /** Keep only this many of the newest. */
  limit?: number;
}

/** A range as `rev-list --stdin` reads it. */
export function rangeInput({ tips, not = [] }: Range): string {
  return asLines([...tips, ...not.map((id) => `^${id}`)]);
}

/** The commits of a range, newest first. */
export async function listCommits(repository: Repository, range: Range): Promise<Commit[]> {
  if (range.tips.length === 0) return [];
  const options = [
    ...(range.firstParent ? ["--first-parent"] : []),
    ...(range.limit === undefined ? [] : [`--max-count=${range.limit}`]),
  ];
  const ids = await repository.git.lines(["rev-list", ...options, "--stdin"], { input: rangeInput(range) });
  return repository.objects.commitsOf(ids.map(objectId));
}

/** The same commits in no order, which spares asking git where the history is in memory already. */
export async function graphOf(repository: Repository, range: Pick<Range, "tips" | "not">): Promise<CommitGraph> {
  const ids = await repository.cut?.between(range.tips, range.not ?? []);
  return new CommitGraph(await (ids ? repository.objects.commitsOf(ids) : listCommits(repository, range)));
}

export async function isAncestor(repository: Repository, ancestor: ObjectId, descendant: ObjectId): Promise<boolean> {
  if (ancestor === descendant) return true;
  const { status } = await repository.git.run(["merge-base", "--is-ancestor", ancestor, descendant], { allow: [1] });
  return status === 0;
}

/** The commit in the history of `head` that an abbreviated id names. */
export async function findInHistory(
  repository: Repository,
  hex: string,
  head: ObjectId,
): Promise<ObjectId | undefined> {
  if (head.startsWith(hex)) return head;
  // Offline, or git would ask the server for any full id that it lacks.
  for (const candidate of await repository.offline.lines(["rev-parse", `--disambiguate=${hex}`])) {
    const commit = await repository.objects.peel(candidate);
    if (commit?.startsWith(hex) && (await isAncestor(repository, commit, head))) return commit;
  }
  if (!repository.cut) return undefined;
  await repository.uncut();
  return findInHistory(repository, hex, head);
}

export async function mergeBases(repository: Repository, a: ObjectId, b: ObjectId): Promise<ObjectId[]> {
  return (await repository.git.lines(["merge-base", "--all", a, b], { allow: [1] })).map(objectId);
}

/** Those of the commits that none of the others descends from. */
export async function newestOf(repository: Repository, commits: readonly ObjectId[]): Promise<readonly ObjectId[]> {
  if (commits.length < 2) return commits;
  return (await repository.git.lines(["merge-base", "--independent", ...commits])).map(objectId);
}

/** How many commits `tip` has that `other` lacks. */
export async function countAhead(repository: Repository, tip: ObjectId, other: ObjectId): Promise<number> {
  return tip === other ? 0 : Number(await repository.git.text(["rev-list", "--count", tip, `^${other}`, "--"]));
}

/** A commit that all of them descend from, if there is one. */
export async function commonAncestor(
  repository: Repository,
  commits: readonly ObjectId[],
): Promise<ObjectId | undefined> {
  // A few hundred at a time, since Windows limits the length of a command.
  const [some, rest] = [commits.slice(0, 300), commits.slice(300)];
  const [one, other, third] = some;
  if (!one || !other) return one;
  // Of several merge bases, git names the newest.
  const bases = third ? [] : await repository.objects.commitsOf((await repository.cut?.mergeBases(one, other)) ?? []);
  const [newest, next] = bases.sort((a, b) => b.committer.time - a.committer.time);
  if (newest && newest.committer.time !== next?.committer.time) return newest.id;
  const found = await repository.git.text(["merge-base", "--octopus", ...some], { allow: [1] });
  return found === "" ? undefined : commonAncestor(repository, [objectId(found), ...rest]);
}

/** Names the change of each commit, whatever the line numbers. A merge and an empty commit have none. */
export async function patchIds(repository: Repository, commits: readonly ObjectId[]): Promise<Map<ObjectId, string>> {
  if (commits.length === 0) return new Map();
  const parents = (await repository.objects.commitsOf(commits)).flatMap((commit) => commit.parents);
  await repository.expectTreesOf([...commits, ...parents]);
  const args = ["diff-tree", "--stdin", "-p", "-U0", "--no-renames", "--full-index"];
  const { stdout } = await repository.git.run(args, { input: asLines(commits) });
  const lines = await repository.git.lines(["patch-id", "--verbatim"], { input: stdout });
  return new Map(lines.map((line) => line.split(" ")).map(([patch = "", commit]) => [objectId(commit), patch]));
}

export interface Reach {
  /** Oldest first, so that the list up to a first-parent ancestor is exactly that commit's own history. */
  inside: Commit[];
  /** The commits outside the graph from which those start. */
  boundary: ObjectId[];
}

/** A set of commits in memory, for questions that would otherwise cost a git process per member. */
export class CommitGraph {
  readonly commits: ReadonlyMap<ObjectId, Commit>;

  constructor(commits: readonly Commit[]) {
    this.commits = new Map(commits.map((commit) => [commit.id, commit]));
  }

  /** What `tip` reaches, along the parents that `follow` picks. */
  reach(tip: ObjectId, follow: (commit: Commit) => readonly ObjectId[] = (commit) => commit.parents): Reach {
    const reach: Reach = { inside: [], boundary: [] };
    const seen = new Set<ObjectId>();
    const stack: (ObjectId | Commit)[] = [tip];
    for (let item = stack.pop(); item !== undefined; item = stack.pop()) {
      if (typeof item !== "string") reach.inside.push(item);
      else if (!seen.has(item)) {
        seen.add(item);
        const commit = this.commits.get(item);
        if (commit) stack.push(commit, ...follow(commit).toReversed());
        else reach.boundary.push(item);
      }
    }
    return reach;
  }

  firstParents(tip: ObjectId): Commit[] {
    return this.reach(tip, (commit) => commit.parents.slice(0, 1)).inside;
  }
}
