import { authorship } from "../../engine/commits.ts";
import { idsIn } from "../../git/clone/logs.ts";
import type { Workspace } from "../../git/clone/workspace.ts";
import type { Commit } from "../../git/commit.ts";
import { CommitGraph, listCommits, patchIds } from "../../git/history.ts";
import type { ObjectId } from "../../model/ids.ts";
import { neverOn, pastOfRemote } from "./past.ts";

// A member can stand at four commits at once: on its local branch, on the remote's, in my build and in the remote's.
// A commit that one of these has and another lacks is wanted, unless there is evidence that someone took it out.

export interface Heads {
  branch: string;
  /** Where the local branch and the remote's are, if there are such. */
  local: ObjectId | undefined;
  tracking: { ref: string; sha: ObjectId } | undefined;
  /** What my build has merged. */
  built: ObjectId | undefined;
  /** What the remote's build has merged. */
  published?: ObjectId | undefined;
}

/** What is known of the remote's metabranch. */
export interface Publication {
  tip: ObjectId;
  /** Every tip of it that this clone has seen. */
  past: readonly ObjectId[];
  /** Those from the user's own last push on. What left it before that is no news from anyone else. */
  sinceOwnPush: readonly ObjectId[];
  /** The build that a person pushed last, unless the Action has made them all. */
  pushed: ObjectId | undefined;
  /** Whether it is only ever built from the remote's branches. */
  isManaged: boolean;
}

interface Evidence {
  /** The local branch has had these. */
  had: ReadonlySet<ObjectId>;
  /** The remote's branch had these, and someone else has taken them off it. */
  takenOffBranch: ReadonlySet<ObjectId>;
  /** A build on the remote has had these. */
  published: ReadonlySet<ObjectId>;
  /** A person has since pushed a build without these. */
  takenOffBuild: ReadonlySet<ObjectId>;
  /** The user's email address. */
  me: string | undefined;
}

const NONE: ReadonlySet<ObjectId> = new Set();

/** The versions of one member, and what has become of each of their commits. */
export class Versions {
  private readonly owned = new Map<ObjectId | undefined, Set<Commit>>([[undefined, new Set()]]);

  private constructor(
    readonly heads: Heads,
    readonly graph: CommitGraph,
    private readonly evidence: Evidence,
    private readonly changes: ReadonlyMap<ObjectId, string>,
  ) {}

  /** Commits of the `bases` are nobody's own, and are not looked at. */
  static async of(
    workspace: Workspace,
    heads: Heads,
    bases: readonly ObjectId[],
    publication?: Publication,
  ): Promise<Versions> {
    const { branch, local, tracking, built, published } = heads;
    const tips = [...new Set([local, tracking?.sha, built, published])].filter((id) => id !== undefined);
    const graph = new CommitGraph(await listCommits(workspace.repository, { tips, not: bases }));
    const evidence: Evidence = { had: NONE, takenOffBranch: NONE, published: NONE, takenOffBuild: NONE, me: undefined };
    if (tips.length < 2) return new Versions(heads, graph, evidence, new Map());

    const allBut = (others: ReadonlySet<ObjectId>): Set<ObjectId> =>
      new Set([...graph.commits.keys()].filter((id) => !others.has(id)));
    const within = async (these: readonly ObjectId[], not: readonly ObjectId[] = []): Promise<Set<ObjectId>> => {
      const inside = allBut(await idsIn(workspace, { tips, not: [...bases, ...these] }));
      const outside = not.length > 0 ? await idsIn(workspace, { tips, not: [...bases, ...not] }) : inside;
      return new Set([...inside].filter((id) => outside.has(id)));
    };
    if (local) evidence.had = allBut(await neverOn(workspace, `refs/heads/${branch}`, { tips, not: bases }));
    if (tracking) {
      const past = await pastOfRemote(workspace, tracking.ref, "own push");
      const merged = publication?.isManaged && published ? [published] : [];
      evidence.takenOffBranch = await within([...past, ...merged], [tracking.sha]);
    }
    if (publication) evidence.published = await within(publication.past);
    // The Action drops unpushed commits from its build when their branch moves. That is nobody's decision.
    if (publication?.pushed && published) {
      evidence.takenOffBuild = await within(publication.sinceOwnPush, [publication.tip, publication.pushed]);
      evidence.me = (await workspace.signature("COMMITTER")).email;
    }
    return new Versions(heads, graph, evidence, await changesOf(workspace, [...graph.commits.values()]));
  }

  /** A version's commits, oldest first. */
  own(head: ObjectId | undefined): ReadonlySet<Commit> {
    const commits = this.owned.get(head) ?? new Set(head && this.graph.reach(head).inside);
    this.owned.set(head, commits);
    return commits;
  }

  beyond(head: ObjectId | undefined, other: ObjectId | undefined): Commit[] {
    return [...this.own(head)].filter((commit) => !this.own(other).has(commit));
  }

  /** What a version on the remote, or in a build, has that `other` should have too. */
  wantedBeyond(head: ObjectId | undefined, other: ObjectId | undefined): Commit[] {
    return this.beyond(head, other).filter((commit) => this.isWanted(commit) && !this.copyOf(commit, other, head));
  }

  isWanted(commit: Commit): boolean {
    return !this.isLeft(commit) && !this.isWithdrawn(commit) && !this.isStale(commit);
  }

  /** The user has dropped or rewritten it. */
  isLeft(commit: Commit): boolean {
    return this.evidence.had.has(commit.id) && !this.own(this.heads.local).has(commit);
  }

  /** Someone else has dropped or rewritten it. */
  isWithdrawn(commit: Commit): boolean {
    const { takenOffBranch, takenOffBuild, me } = this.evidence;
    if (takenOffBranch.has(commit.id)) return true;
    if (!takenOffBuild.has(commit.id)) return false;
    const { published, tracking } = this.heads;
    const twin = this.twinOf(commit, published);
    if (twin && this.isLeft(twin)) return false;
    const isRemade = twin !== undefined && twin.committer.time >= commit.committer.time;
    // Whoever pushed that build may never have had it. So it goes only where its maker still has it, and no branch does.
    return isRemade || (commit.committer.email !== me && !this.own(tracking?.sha).has(commit));
  }

  /** Only a build has it, and the remote's branch has moved on. */
  private isStale(commit: Commit): boolean {
    const { local, tracking, published } = this.heads;
    if (this.own(local).has(commit) || this.own(tracking?.sha).has(commit)) return false;
    if (published && this.evidence.published.has(commit.id) && !this.own(published).has(commit)) return true;
    // A clone that never saw it on the branch has only the dates to tell which of the two is the rewrite.
    const twin = this.twinOf(commit, tracking?.sha);
    return twin !== undefined && twin.committer.time > commit.committer.time && !this.evidence.had.has(twin.id);
  }

  /** The commit of `head` that is this one rebased, with the same change. `source` is the version that this one is in. */
  copyOf(commit: Commit, head: ObjectId | undefined, source: ObjectId | undefined): Commit | undefined {
    const change = this.changes.get(commit.id);
    return change === undefined
      ? undefined
      : this.beyond(head, source).find(({ id }) => this.changes.get(id) === change);
  }

  /** Names its change, where another commit may be a copy of it. */
  changeOf({ id }: Commit): string {
    return this.changes.get(id) ?? id;
  }

  private twinOf(commit: Commit, head: ObjectId | undefined): Commit | undefined {
    return [...this.own(head)].find((other) => other !== commit && authorship(other) === authorship(commit));
  }
}

/** Stays the same when a commit is rebased, amended or reworded. */
export function originOf({ author }: Commit): string {
  return `${author.email} ${author.time}`;
}

/** By commit, a name that its rebased copies share. Only commits that may have a copy among these are named. */
export async function changesOf({ repository }: Workspace, commits: readonly Commit[]): Promise<Map<ObjectId, string>> {
  const plain = [...new Map(commits.map((commit) => [commit.id, commit])).values()].filter(
    ({ parents }) => parents.length === 1,
  );
  const counts = new Map<string, number>();
  for (const commit of plain) counts.set(originOf(commit), (counts.get(originOf(commit)) ?? 0) + 1);
  const paired = plain.filter((commit) => counts.get(originOf(commit)) !== 1);
  const ids = paired.map(({ id }) => id);
  const patches = await patchIds(repository, ids);
  // An empty commit has nothing but its words.
  return new Map(
    paired.map((commit) => [commit.id, `${originOf(commit)} ${patches.get(commit.id) ?? commit.message}`]),
  );
}
