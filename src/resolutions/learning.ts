import { type Commit, nowInSeconds, trailers } from "../git/commit.ts";
import { type Merger, mergeTexts } from "../git/merge.ts";
import { isFile, type ObjectStore } from "../git/objects.ts";
import type { Repository } from "../git/repository.ts";
import { blobsOf, changesBetween, entriesAt } from "../git/tree.ts";
import { type GitPath, type ObjectId, readable } from "../model/ids.ts";
import { isSameMember, type MemberHead } from "../model/member.ts";
import type { Provenance, Resolution } from "../model/resolution.ts";
import type { Change, TreeEntry } from "../model/tree.ts";
import { isLockfile } from "./automatic/lockfiles/formats.ts";
import { type Conflict, conflictsOf, readText } from "./conflict.ts";
import { learnResolutions } from "./from-merge.ts";
import { addsMarkers } from "./markers.ts";
import { named } from "./store.ts";

/** Names the members that a fix-up is for, as branches or `#12`, instead of leaving it to be worked out. */
export const PARTNERS_TRAILER = "Metabranch-Fixup";

/** A commit to learn from: a merge, or a plain commit with the partners trailer. */
export interface HandMerge {
  commit: Commit;
  /** The parent that was the integration branch. */
  mainline: ObjectId;
  /** A later commit that holds the finished resolution, if the merge was followed up. */
  finishedIn?: ObjectId | undefined;
}

export type Learned =
  | { state: "learned"; handMerge: HandMerge; resolutions: Resolution[] }
  /** It still has conflict markers in `paths`. */
  | { state: "refused"; handMerge: HandMerge; paths: string[] };

export function namedPartners(commit: Commit): string[] {
  return trailers(commit, PARTNERS_TRAILER).flatMap((value) => value.split(/[\s,]+/).filter((name) => name !== ""));
}

export function partnerNamed(name: string): MemberHead {
  return { branch: name, pr: /^#\d+$/.test(name) ? Number(name.slice(1)) : undefined };
}

/** One merge of an integration branch: `member` was merged into `onto`, which gave `tip`. */
export interface MergedBranch {
  member: MemberHead & { sha: ObjectId };
  onto: ObjectId;
  tip: ObjectId;
}

/** The branches and pull requests that a merged commit may be. */
export type KnownHeads = readonly (MemberHead & { isFork?: boolean | undefined })[];

/** Where a hand merge stands on its integration branch. */
export interface Surroundings {
  /** `undefined` for a plain commit. */
  own: MergedBranch | undefined;
  earlier: readonly MergedBranch[];
  known: KnownHeads;
  /** Those of `earlier` that are on the other side of these conflicts. */
  rivalsIn(conflicts: readonly Conflict[]): Promise<MergedBranch[]>;
}

/** Takes a resolution from each conflict of a hand merge, and a fix-up from whatever else its author changed. */
export async function learnFrom(merger: Merger, handMerge: HandMerge, surroundings: Surroundings): Promise<Learned> {
  const { repository } = merger;
  const { commit, mainline, finishedIn = commit.id } = handMerge;
  const { own } = surroundings;
  const merge = own && (await merger.merge({ ours: mainline, theirs: own.member.sha }));
  if (own && !merge) return { state: "learned", handMerge, resolutions: [] };
  const conflicts = merge ? await conflictsOf(repository.objects, merge) : [];
  const automatic = merge?.tree ?? (await merger.treeOf(mainline));
  const resolvedTree = await merger.treeOf(finishedIn);
  if (conflicts.length === 0 && automatic === resolvedTree) return { state: "learned", handMerge, resolutions: [] };

  const edited = await changesBetween(repository, await merger.synthetic(automatic, []), finishedIn);
  const names = conflicts.map(({ name }) => name);
  const resolved = await entriesAt(repository.objects, resolvedTree, names);
  const sides = conflicts.flatMap(({ ancestor, ours, theirs }) => [ancestor, ours, theirs]);
  await repository.expect(
    blobsOf([...resolved.values(), ...sides, ...edited.flatMap(({ before, after }) => [before, after])]),
  );
  const paths = await markedPaths(repository.objects, conflicts, resolved, edited);
  if (paths.length > 0) return { state: "refused", handMerge, paths };

  const provenance: Provenance = {
    // Whoever amends one of our merges leaves us as its author.
    by: (trailers(commit, "Metabranch").length > 0 ? commit.committer : commit.author).name,
    commit: commit.id,
    taughtAt: nowInSeconds(),
    usedAt: nowInSeconds(),
  };
  const involved = own ? [own, ...(conflicts.length > 0 ? await surroundings.rivalsIn(conflicts) : [])] : [];
  const about = { members: involved.map(({ member }) => member.branch), provenance };
  const ofConflicts = await learnResolutions(merger, { tree: automatic, conflicts }, resolvedTree, about);
  const resolutions: Resolution[] = [...ofConflicts.resolutions];
  const changes = await changesBetween(repository, await merger.synthetic(ofConflicts.bareTree, []), finishedIn);
  if (changes.length > 0) {
    const partners = await partnersOf(repository, { commit, changes, involved }, surroundings);
    const taughtWith = own && resolutions.map(({ id }) => id);
    const content = { kind: "fixup" as const, changes, partners: partners.map(({ branch }) => branch) };
    resolutions.push({ ...named(content, provenance), partners, taughtWith });
  }
  return { state: "learned", handMerge, resolutions };
}

async function markedPaths(
  objects: ObjectStore,
  conflicts: readonly Conflict[],
  resolved: ReadonlyMap<GitPath, TreeEntry | undefined>,
  edited: readonly Change[],
): Promise<string[]> {
  const conflicted = new Set(conflicts.flatMap(({ path, name }) => [path, name]));
  const files = [
    ...conflicts.map(({ name, ours, theirs, text, markedSides }) => ({
      path: name,
      result: resolved.get(name),
      sources: [ours, theirs].filter((side) => side && !markedSides.has(side.id)),
      size: text?.markerSize,
    })),
    ...edited
      .filter(({ path }) => !conflicted.has(path))
      .map(({ path, before, after }) => ({ path, result: after, sources: [before], size: undefined })),
  ];
  const read = (entry: TreeEntry): Promise<string> => readText(objects, entry.id);
  const marked = new Set<string>();
  for (const { path, result, sources, size } of files) {
    if (isFile(result) && addsMarkers(await read(result), await Promise.all(sources.filter(isFile).map(read)), size))
      marked.add(readable(path));
  }
  return [...marked];
}

/** The member, those it conflicted with, and those whose lines the fix-up changes; or those that a trailer names. */
async function partnersOf(
  repository: Repository,
  { commit, changes, involved }: { commit: Commit; changes: readonly Change[]; involved: readonly MergedBranch[] },
  { earlier, known }: Surroundings,
): Promise<MemberHead[]> {
  const forksLast = known.toSorted((a, b) => Number(a.isFork === true) - Number(b.isFork === true));
  const candidates = [...[...involved, ...earlier].map(({ member }) => member), ...forksLast];
  const byName = (name: string): MemberHead => {
    const { branch, pr, sha } =
      candidates.find((it) => it.branch === name || `#${it.pr}` === name) ?? partnerNamed(name);
    return { branch, pr, sha };
  };
  const names = namedPartners(commit);
  const merges = names.length > 0 ? involved.slice(0, 1) : [...involved];
  for (const merge of names.length > 0 ? [] : earlier)
    if (await dependsOn(repository, changes, merge)) merges.push(merge);
  const partners = [...merges.map(({ member }) => member), ...names.map(byName)];
  return partners.filter((partner, index) => partners.findIndex((other) => isSameMember(other, partner)) === index);
}

/** Whether the changes would stop fitting if this merge were taken back. */
async function dependsOn(repository: Repository, changes: readonly Change[], merge: MergedBranch): Promise<boolean> {
  const { objects } = repository;
  const own = await changesBetween(repository, merge.onto, merge.tip);
  for (const { path, before, after } of changes) {
    const theirs = own.find((change) => change.path === path);
    if (!theirs) continue;
    // What one entry of a lockfile needs of another does not show in their lines.
    if (isLockfile(path)) return true;
    if (!isFile(theirs.before) || !isFile(theirs.after) || !isFile(before) || !isFile(after)) return true;
    await repository.expect([theirs.before.id, theirs.after.id]);
    const ancestor = await objects.blob(before.id);
    const takenBack = {
      ancestor: await objects.blob(theirs.after.id),
      ours: ancestor,
      theirs: await objects.blob(theirs.before.id),
    };
    const without = await mergeTexts(repository, takenBack, "theirs");
    if (!without || !(await mergeTexts(repository, { ancestor, ours: without, theirs: await objects.blob(after.id) })))
      return true;
  }
  return false;
}
