import type { Commit } from "../../git/commit.ts";
import { CommitGraph, isAncestor, listCommits } from "../../git/history.ts";
import type { Merger } from "../../git/merge.ts";
import { type ObjectId, shortId } from "../../model/ids.ts";
import type { Account, Stray } from "../../model/stray.ts";
import { builtFor, sealedStep } from "../commits.ts";
import { type Finding, lineOf } from "./merges.ts";

// "Nothing is lost." This lists every commit that replacing a tip would take off the branch, by ancestry alone, and
// looks for each one's account.

export interface Replacement {
  name: string;
  base: ObjectId;
  /** The tip that is being replaced, and the build that replaces it, with its strays. */
  before: ObjectId | undefined;
  after: ObjectId;
  /** How many commits of the build's line are its members' merges. */
  merges: number;
  /** Commits that live on elsewhere, with all below them: the members' heads, and what was dealt with earlier. */
  safe: readonly ObjectId[];
  /** The strays so far. One that waits is not on the branch. */
  earlier: readonly ObjectId[];
  strays: readonly Stray[];
  accounts: readonly Account[];
  /** Commits that someone asked to have dropped. */
  dropped: readonly ObjectId[];
  /** Commits that the store has a resolution from. */
  learned: readonly ObjectId[];
  /** Merges that the store has taken in whole, as a member's, or turned down. */
  handMerges: readonly ObjectId[];
}

/** The trees that a stray can have met: that of the members' last merge, and those after it. */
type Trees = readonly ObjectId[];

export async function auditCommits(merger: Merger, replacement: Replacement): Promise<Finding[]> {
  const { earlier, strays, accounts } = replacement;
  const findings: Finding[] = [];
  const named = new Set([...strays, ...accounts].map(({ sha }) => sha));
  const [lost] = [...earlier, ...(await pushedCommits(merger, replacement))].filter((id) => !named.has(id));
  if (lost) findings.push({ what: `${shortId(lost)} would leave the branch, and nobody would be told` });

  const line = (await lineOf(merger, { base: replacement.base, tip: replacement.after })) ?? [];
  const trees = [await merger.treeOf(replacement.base), ...line.map(({ tree }) => tree)].slice(replacement.merges);
  const onTop = new Map<ObjectId, Commit>();
  for (const commit of line.slice(replacement.merges)) {
    const step = sealedStep(commit);
    // Without a record, the copies that the branch has are taken for the strays themselves.
    const id = step?.kind === "stray" && !named.has(commit.id) ? step.stray : commit.id;
    if (step?.kind !== "description") onTop.set(id, commit);
  }
  for (const id of onTop.keys()) {
    if (!strays.some(({ sha }) => sha === id))
      findings.push({ what: `the build has ${shortId(id)}, and nobody is told` });
  }
  for (const stray of strays.filter(({ waitsFor }) => !waitsFor)) {
    if (!(await isCarried(merger, stray, onTop.get(stray.sha), trees)))
      findings.push({ what: `${shortId(stray.sha)} is said to be carried, and the build lacks its change` });
  }
  for (const account of accounts) {
    if (!(await isTrue(merger, account, replacement, trees)))
      findings.push({ what: `${shortId(account.sha)} is said to be ${account.why}, and is not` });
  }
  return findings;
}

/** What people have put on the branch, through any parent, but for what came with a commit that answers for it. */
async function pushedCommits({ repository }: Merger, replacement: Replacement): Promise<ObjectId[]> {
  const { name, base, before, after, safe, strays, accounts, handMerges } = replacement;
  if (!before || before === after) return [];
  const commits = await listCommits(repository, { tips: [before], not: [base, ...safe] });
  const graph = new CommitGraph(commits);
  const below = (tips: readonly ObjectId[]): Commit[] => tips.flatMap((tip) => graph.reach(tip).inside);
  const covered = new Set<Commit>();
  for (const commit of commits)
    if (builtFor(commit) === name && !covered.has(commit)) for (const own of below([commit.id])) covered.add(own);
  for (const entry of [...strays, ...accounts]) {
    // Of an amendment only the edits by hand are kept, so its other side needs an account of its own.
    if (entry.kind !== "merge" && !handMerges.includes(entry.sha)) continue;
    const mainline = new Set(below(entry.mainline ? [entry.mainline] : []));
    for (const commit of below([entry.sha])) if (!mainline.has(commit)) covered.add(commit);
  }
  return commits.filter((commit) => !covered.has(commit)).map(({ id }) => id);
}

async function isCarried(merger: Merger, stray: Stray, copy: Commit | undefined, trees: Trees): Promise<boolean> {
  // One with no commit of its own repeats an earlier stray.
  if (!copy) return isInOneOf(merger, stray, trees);
  const [onto] = copy.parents;
  if (copy.id === stray.sha || stray.kind !== "commit" || !onto) return true;
  const picked = await pick(merger, await merger.repository.objects.commit(stray.sha), await merger.treeOf(onto));
  return picked === copy.tree || (picked === undefined && stray.resolved !== undefined);
}

/** Whether one of the trees has a commit's change already. A merge has no one change that git could name. */
async function isInOneOf(merger: Merger, { sha, kind }: Stray | Account, trees: Trees): Promise<boolean> {
  if (kind !== "commit") return true;
  const commit = await merger.repository.objects.commit(sha);
  for (const tree of trees) if ((await pick(merger, commit, tree)) === tree) return true;
  return false;
}

/** The tree that `git cherry-pick` gives, or `undefined` at a conflict. */
async function pick(merger: Merger, { parents, tree }: Commit, onto: ObjectId): Promise<ObjectId | undefined> {
  const [parent] = parents;
  const from = parent ? await merger.treeOf(parent) : await merger.repository.objects.writeTree(new Map());
  const merge = await merger.apply({ from, to: tree }, onto);
  return merge.unmerged.length === 0 ? merge.tree : undefined;
}

async function isTrue(merger: Merger, account: Account, replacement: Replacement, trees: Trees): Promise<boolean> {
  const { base, after, dropped, learned, handMerges } = replacement;
  const { repository } = merger;
  const { sha, why, commit } = account;
  switch (why) {
    case "in-base":
    case "in-member":
      return commit !== undefined && isAncestor(repository, commit, why === "in-base" ? base : after);
    case "dropped":
      return dropped.includes(sha);
    case "learned":
      return learned.includes(sha);
    case "member-merge":
    case "conflict-markers":
      return handMerges.includes(sha);
    case "redundant":
      return isInOneOf(merger, account, trees);
    default:
      return true;
  }
}
