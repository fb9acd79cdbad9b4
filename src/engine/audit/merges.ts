import type { Commit } from "../../git/commit.ts";
import { isAncestor } from "../../git/history.ts";
import type { Merger } from "../../git/merge.ts";
import { changesBetweenTrees } from "../../git/tree.ts";
import type { Build } from "../../model/build.ts";
import { type ObjectId, readable, shortId } from "../../model/ids.ts";
import type { LeftBehind } from "../../model/outcome.ts";
import type { Plan } from "../../model/plan.ts";
import { DESCRIPTION_PATH } from "../../recipe/description.ts";
import { isLockfile } from "../../resolutions/automatic/lockfiles/formats.ts";
import { sealedStep } from "../commits.ts";

// "A tick is true." This holds the commits that are about to be published against what people are about to be told of
// them. It asks git, and never the code that made the build.

/** Something that is not as people would be told. With a `key`, leaving that member out mends it. */
export interface Finding {
  key?: string | undefined;
  what: string;
}

/** What is said of a member that is in. */
export interface Claim {
  key: string;
  sha: ObjectId;
  options: readonly string[];
  leftBehind: readonly LeftBehind[];
  /** The files whose conflicts were resolved, or `"by-hand"` where the user has just made the merge. */
  resolved: readonly string[] | "by-hand";
  /** The merge that an earlier audit has passed under this very claim. */
  passed?: ObjectId | undefined;
}

export interface Claims {
  base: ObjectId;
  tip: ObjectId;
  /** In order. */
  members: readonly Claim[];
  fixups: readonly { members: readonly string[]; paths: readonly string[] }[];
  /** Open pull requests that are said to have all their changes in the base. */
  landed: readonly { key: string; sha: ObjectId }[];
}

export async function auditMerges(merger: Merger, claims: Claims): Promise<Finding[]> {
  const { base, members, fixups, landed } = claims;
  const line = await lineOf(merger, claims);
  if (!line) return [{ what: `the build does not stand on ${shortId(base)}` }];
  const findings: Finding[] = [];
  const present = new Set<string>();
  for (const [index, claim] of members.entries()) {
    const [commit, { key }] = [line[index], claim];
    if (commit?.parents.length !== 2 || commit.parents[1] !== claim.sha)
      return [{ what: `the build does not merge ${shortId(claim.sha)} where it is said to` }];
    present.add(key);
    const due = fixups.filter((fixup) => fixup.members.every((member) => present.has(member)));
    if (claim.passed === commit.id) continue;
    const what = await findingInMerge(merger, { base, commit, claim, fixed: due.flatMap(({ paths }) => paths) });
    if (what) findings.push({ key, what });
  }
  for (const commit of line.slice(members.length)) {
    const kind = sealedStep(commit)?.kind;
    if (kind === "member")
      findings.push({ what: `the build has a member that nobody is told of, in ${shortId(commit.id)}` });
    if (kind !== "description") continue;
    const changed = await pathsBetween(merger, await merger.treeOf(commit.parents[0] ?? base), commit.tree);
    if (changed.some((path) => path !== DESCRIPTION_PATH))
      findings.push({ what: "the description's commit changes other files" });
  }
  for (const { key, sha } of landed) {
    const merge = await merger.merge({ ours: base, theirs: sha });
    if (merge?.unmerged.length === 0 && merge.tree !== (await merger.treeOf(base)))
      findings.push({ key, what: "it is said to have landed, but merging it changes the base" });
  }
  return findings;
}

/** The first-parent line from the base to the tip, oldest first. `undefined` when it does not lead to the base. */
export async function lineOf(
  { repository }: Merger,
  { base, tip }: Pick<Claims, "base" | "tip">,
): Promise<Commit[] | undefined> {
  const line: Commit[] = [];
  for (let id: ObjectId | undefined = tip; id !== base; id = line.at(-1)?.parents[0]) {
    if (id === undefined) return undefined;
    line.push(await repository.objects.commit(id));
  }
  return line.reverse();
}

async function findingInMerge(
  merger: Merger,
  { base, commit, claim, fixed }: { base: ObjectId; commit: Commit; claim: Claim; fixed: readonly string[] },
): Promise<string | undefined> {
  const { sha: theirs, options, leftBehind, resolved } = claim;
  const [ours = base] = commit.parents;
  if (resolved === "by-hand") return undefined;
  for (const entry of leftBehind) {
    if (!(await isReplaced(merger, entry, { base, ours })))
      return `${shortId(entry.commit)} is left behind, and nothing stands in its place`;
  }
  const without = (entries: readonly LeftBehind[]): ReturnType<Merger["merge"]> =>
    merger.merge({ ours, theirs, options, alsoShared: entries.map((entry) => entry.commit) });
  const inherited = leftBehind.filter(({ reason }) => reason !== "landed");
  if (inherited.length < leftBehind.length && (await without(inherited))?.unmerged.length === 0)
    return "commits that have landed are left behind, although git merges them without a conflict";

  const merge = await without(leftBehind);
  if (!merge) return "it shares no history with the build";
  // Git moves a file that is in another's way to `name~side`.
  const isResolved = (path: string): boolean =>
    resolved.includes(path) || resolved.includes(path.replace(/~[^/~]*$/, ""));
  const conflicted = merge.unmerged.map(({ path }) => readable(path));
  const open = conflicted.find((path) => !isResolved(path));
  if (open !== undefined) return `git's merge conflicts in ${open}, and no resolution is named`;
  const isNamed = (path: string): boolean =>
    fixed.includes(path) ||
    (isLockfile(path) && resolved.includes(path)) ||
    (conflicted.length > 0 && (isResolved(path) || resolved.some((name) => path.startsWith(`${name}/`))));
  const departure = (await pathsBetween(merger, merge.tree, commit.tree)).find((path) => !isNamed(path));
  return departure && `${departure} is not as git merges it, and no reason is named`;
}

/** Whether the build has the successor itself, or the base has a commit that holds its work. */
async function isReplaced(
  merger: Merger,
  { successor, landedAt }: LeftBehind,
  { base, ours }: { base: ObjectId; ours: ObjectId },
): Promise<boolean> {
  const { repository } = merger;
  if (!landedAt) return isAncestor(repository, successor, ours);
  if (!(await isAncestor(repository, landedAt, base))) return false;
  const { id, tree, parents } = await repository.objects.commit(landedAt);
  for (const onto of [id, ...parents.slice(0, 1)]) {
    if ((await merger.merge({ ours: onto, theirs: successor }))?.tree === tree) return true;
  }
  return false;
}

async function pathsBetween({ repository }: Merger, from: ObjectId, to: ObjectId): Promise<string[]> {
  return from === to ? [] : (await changesBetweenTrees(repository, from, to)).map(({ path }) => readable(path));
}

/** What a build says of itself, for where no report is made of it. `byHand` are the members that the user merged. */
export function claimsOf(plan: Plan, build: Build, byHand: readonly string[]): Claims {
  const members = build.steps.flatMap(({ key, merged, outcome, leftBehind = [] }): Claim[] => {
    const { options = [] } = plan.members.find((member) => member.key === key) ?? {};
    const uses = outcome.state === "resolved" ? outcome.answers : [];
    const resolved = byHand.includes(key) ? "by-hand" : uses.map(({ path }) => path);
    return merged ? [{ key, sha: merged, options, leftBehind, resolved }] : [];
  });
  const fixups = plan.fixups
    .filter(({ id }) => build.fixups.some((fixup) => fixup.id === id && fixup.state === "applied"))
    .map(({ changes }) => ({ members: [], paths: changes.map(({ path }) => readable(path)) }));
  return { base: plan.base, tip: build.tip, members, fixups, landed: [] };
}
