import type { Commit } from "../../git/commit.ts";
import type { Repository } from "../../git/repository.ts";
import type { ObjectId } from "../../model/ids.ts";
import type { Member } from "../../model/plan.ts";
import type { Inherited, Parent, Share } from "../../model/stack.ts";
import { authorship } from "../commits.ts";
import { Survey } from "../survey.ts";

export interface Stacked extends Pick<Member, "key" | "sha"> {
  parents: readonly Parent[];
}

export interface Inheritance {
  shares: Share[];
  inherited: Inherited[];
}

/** What each member has from the pull requests below it, by its key. */
export async function inheritanceOf(
  repository: Repository,
  base: ObjectId,
  members: readonly Stacked[],
): Promise<Map<string, Inheritance>> {
  const ofParents = members.flatMap(({ parents }) => parents.flatMap(({ head, formerly }) => [head, ...formerly]));
  if (ofParents.length === 0) return new Map();
  const survey = await Survey.of(repository, base, [...new Set([...members.map(({ sha }) => sha), ...ofParents])]);
  const history = (head: ObjectId): Commit[] => survey.reach(head).inside;
  const found = members.map((member) => {
    const shares = member.parents.map((parent, index) => {
      const shared = sharedWith(parent, history(member.sha), history);
      const kept = new Set(parent.isMerged ? [] : history(parent.head));
      // A pull request with no commit of its own may well be what its parent was, moved to a new place.
      const above = [member.sha, ...member.parents.slice(0, index).map(({ head }) => head)];
      const isAllOfIt = !parent.isMerged && shared.some(({ id }) => above.includes(id));
      return { parent, shared, superseded: shared.filter((commit) => !kept.has(commit) && !isAllOfIt) };
    });
    return { member, shares, superseded: new Set(shares.flatMap(({ superseded }) => superseded)) };
  });
  // Commits that are left behind still become ancestors of the build, and git would then not bring them for anyone.
  const proposed = new Set(
    found.flatMap(({ member, superseded }) => history(member.sha).filter((commit) => !superseded.has(commit))),
  );

  const inheritances = new Map<string, Inheritance>();
  for (const { member, shares } of found.filter(({ shares }) => shares.length > 0)) {
    const inheritance: Inheritance = { shares: [], inherited: [] };
    for (const { parent, shared, superseded } of shares) {
      const { pr, head: successor, isMerged } = parent;
      const isProposedAgain = superseded.some((commit) => proposed.has(commit));
      for (const commit of newestOf(shared)) {
        const isSuperseded = superseded.includes(commit);
        const since = isMerged ? { merged: successor } : isSuperseded && { isStale: true };
        inheritance.shares.push({ pr, commit: commit.id, ...since });
        if (!isSuperseded || (!isMerged && isProposedAgain)) continue;
        const reason = isMerged ? "parent-merged" : "parent-rewritten";
        inheritance.inherited.push({ reason, pr, commit: commit.id, successor, isProposedAgain });
      }
    }
    inheritances.set(member.key, inheritance);
  }
  return inheritances;
}

/** Those of a member's commits that are the parent's, or were. */
function sharedWith(parent: Parent, own: readonly Commit[], history: (head: ObjectId) => Commit[]): Commit[] {
  const known = new Set([parent.head, ...parent.formerly].flatMap(history));
  const unshared = new Set(own.filter((commit) => !known.has(commit)).map(({ id }) => id));
  const mine = new Set(own);
  // A parent that is known to have only gained commits may have picked one of the member's, which is no rewrite.
  const hasGrown = history(parent.head).some(({ id }) => id !== parent.head && parent.formerly.includes(id));
  const rewrites = hasGrown ? [] : history(parent.head).filter((commit) => !mine.has(commit));
  const byAuthorship = new Map(rewrites.map((commit) => [authorship(commit), commit]));
  // Where nobody saw the old head, an amended or rebased commit still shows itself. Only from the bottom up, since a
  // commit is left behind with all that lie below it.
  for (const commit of own) {
    const isRewritten = (byAuthorship.get(authorship(commit))?.committer.time ?? -1) >= commit.committer.time;
    if (isRewritten && !commit.parents.some((id) => unshared.has(id))) unshared.delete(commit.id);
  }
  return own.filter(({ id }) => !unshared.has(id));
}

function newestOf(commits: readonly Commit[]): Commit[] {
  const below = new Set(commits.flatMap(({ parents }) => parents));
  return commits.filter(({ id }) => !below.has(id));
}

/** Puts each member that has old commits of a rewritten parent right after that parent, unless it comes later anyway. */
export function withParentsFirst(members: readonly Member[]): Member[] {
  const ordered: Member[] = [];
  const waiting: Member[] = [];
  const unplaced = new Set(members);
  const waits = (member: Member): boolean =>
    (member.inherited ?? []).some(
      ({ reason, successor }) => reason === "parent-rewritten" && [...unplaced].some(({ sha }) => sha === successor),
    );
  const takeReady = (): Member | undefined => {
    const index = waiting.findIndex((member) => !waits(member));
    return index < 0 ? undefined : waiting.splice(index, 1)[0];
  };
  for (const member of members) {
    waiting.push(member);
    for (let ready = takeReady(); ready; ready = takeReady()) {
      ordered.push(ready);
      unplaced.delete(ready);
    }
  }
  // Two pull requests can target each other.
  return [...ordered, ...waiting];
}
