import { type Commit, subjectOf, trailers } from "../git/commit.ts";
import { listCommits } from "../git/history.ts";
import { type Merger, mergeTexts } from "../git/merge.ts";
import { isFile, type TreeEntry } from "../git/objects.ts";
import type { Repository } from "../git/repository.ts";
import { BOT, nowInSeconds } from "../git/state.ts";
import { blobsOf, type Change, changesBetween, entriesAt } from "../git/tree.ts";
import { type GitPath, type ObjectId, readable } from "../model/ids.ts";
import { learnAnswers, readText } from "../resolutions/answers.ts";
import { type Conflict, conflictsOf } from "../resolutions/conflict.ts";
import { addsMarkers } from "../resolutions/markers.ts";
import { isSamePartner, named, type Partner, type Provenance, type Resolution } from "../resolutions/store.ts";
import { Blame } from "./blame.ts";
import { builtFor, readBuildStep } from "./commits.ts";
import { type Member, pullOfKey } from "./plan.ts";
import { Workbench } from "./workbench.ts";

/** Names the members that a fix-up is for, as branches or `#12`, instead of leaving it to be worked out. */
export const PARTNERS_TRAILER = "Metabranch-Fixup";

/** A commit to learn from: a merge, or a plain commit with the partners trailer. */
export interface Lesson {
  commit: Commit;
  /** The parent that was the integration branch. */
  mainline: ObjectId;
  /** A later commit that holds the finished resolution, if the merge was followed up. */
  finishedIn?: ObjectId | undefined;
}

export type Taught =
  | { state: "learned"; lesson: Lesson; resolutions: Resolution[] }
  /** It still has conflict markers in `paths`. */
  | { state: "refused"; lesson: Lesson; paths: string[] };

export interface Classroom {
  repository: Repository;
  /** Where the integration branch's own history ends. */
  bases: readonly ObjectId[];
  /** The branches and pull requests that the merged commits may be. */
  known: readonly (Partner & { isFork?: boolean | undefined })[];
}

export function namedPartners(commit: Commit): string[] {
  return trailers(commit, PARTNERS_TRAILER).flatMap((value) => value.split(/[\s,]+/).filter((name) => name !== ""));
}

export function partnerNamed(name: string): Partner {
  return { branch: name, pr: /^#\d+$/.test(name) ? Number(name.slice(1)) : undefined };
}

export function isLesson(commit: Commit): boolean {
  return (
    builtFor(commit) === undefined &&
    (commit.parents.length === 2 || (commit.parents.length === 1 && namedPartners(commit).length > 0))
  );
}

/** One merge of an integration branch. */
interface Link extends Member {
  partner: Partner;
  onto: ObjectId;
  tip: ObjectId;
}

/** Learns from commits in order. Those that lie on one first-parent line share their preparation. */
export async function learnLessons(room: Classroom, lessons: readonly Lesson[]): Promise<Taught[]> {
  const taught = new Map<Lesson, Taught>();
  for (const last of lessons.toReversed()) {
    if (taught.has(last)) continue;
    const below = (
      await listCommits(room.repository, { tips: [last.mainline], not: room.bases, firstParent: true })
    ).reverse();
    const base = below[0] ? (below[0].parents[0] ?? below[0].id) : last.mainline;
    const line = [...below.map((commit) => ({ commit, mainline: commit.parents[0] })), last];
    const links = line.flatMap(({ commit, mainline }) => linkOf(room, commit, mainline) ?? []);
    await room.repository.expectTreesOf([base, ...line.flatMap(({ commit }) => [commit.id, ...commit.parents])]);
    const plan = { name: "", base, members: links, paths: [], committer: BOT, answers: [], fixups: [] };
    const bench = await Workbench.prepare(room.repository, { plan, pending: links, tip: last.commit.id }, new Map());
    const pupil = new Pupil(room, bench);
    const position = new Map(line.map(({ commit }, index) => [commit.id, index]));
    for (const lesson of lessons) {
      const at = position.get(lesson.commit.id);
      if (at === undefined || taught.has(lesson) || line[at]?.mainline !== lesson.mainline) continue;
      const earlier = links.filter((link) => (position.get(link.tip) ?? at) < at && bench.isMergeable(link.sha));
      taught.set(lesson, await pupil.learn(lesson, earlier));
    }
  }
  return lessons.flatMap((lesson) => taught.get(lesson) ?? []);
}

function linkOf({ known }: Classroom, commit: Commit, mainline: ObjectId | undefined): Link | undefined {
  const sha = commit.parents.find((parent) => parent !== mainline);
  if (!mainline || !sha || commit.parents.length !== 2) return undefined;
  const step = builtFor(commit) === undefined ? undefined : readBuildStep(commit);
  if (step && step.kind !== "member") return undefined;
  const written = step?.branch ?? mergedBranch(commit);
  const number = step && pullOfKey(step.key);
  const candidates = known.filter(({ pr }) => number === undefined || pr === number);
  // A fork's branch may have any name, so only its commit or its number tells that it was meant.
  const match =
    candidates.find((partner) => partner.sha === sha && partner.branch === written) ??
    candidates.find((partner) => partner.sha === sha) ??
    candidates.find(({ branch, isFork }) => !isFork && (branch === written || written?.endsWith(`/${branch}`)));
  const partner = { branch: match?.branch ?? written ?? sha, pr: number ?? match?.pr, sha };
  return { key: commit.id, branch: partner.branch, sha, partner, onto: mainline, tip: commit.id };
}

/** The branch that a merge's subject names, as git or GitHub word it. */
export function mergedBranch(commit: Commit): string | undefined {
  const [, local, remote, pulled] =
    /^Merge (?:(?:branch|tag) '(.+?)'(?= |$)|remote(?:-tracking)? branch '(?:refs\/remotes\/)?[^/]+\/(.+?)'(?= |$)|pull request #\d+ from [^/\s]+\/(\S+))/.exec(
      subjectOf(commit),
    ) ?? [];
  return local ?? remote ?? pulled;
}

class Pupil {
  private readonly room: Classroom;
  private readonly bench: Workbench;
  private readonly merger: Merger;
  private readonly blame: Blame;

  constructor(room: Classroom, bench: Workbench) {
    this.room = room;
    this.bench = bench;
    this.merger = bench.merger;
    this.blame = new Blame(bench);
  }

  async learn(lesson: Lesson, earlier: readonly Link[]): Promise<Taught> {
    const { merger } = this;
    const { repository } = merger;
    const { commit, mainline, finishedIn = commit.id } = lesson;
    const link = linkOf(this.room, commit, mainline);
    const merge = link && (await merger.merge({ ours: mainline, theirs: link.sha }));
    if (link && !merge) return { state: "learned", lesson, resolutions: [] };
    const conflicts = merge ? await conflictsOf(repository.objects, merge) : [];
    const automatic = merge?.tree ?? (await merger.treeOf(mainline));
    const resolvedTree = await merger.treeOf(finishedIn);
    if (conflicts.length === 0 && automatic === resolvedTree) return { state: "learned", lesson, resolutions: [] };

    const edited = await changesBetween(repository, await merger.synthetic(automatic, []), finishedIn);
    const resolved = await entriesAt(
      repository.objects,
      resolvedTree,
      conflicts.flatMap(({ name }) => name),
    );
    const sides = conflicts.flatMap(({ ancestor, ours, theirs }) => [ancestor, ours, theirs]);
    await repository.expect(
      blobsOf([...resolved.values(), ...sides, ...edited.flatMap(({ before, after }) => [before, after])]),
    );
    const paths = await this.markedPaths(conflicts, resolved, edited);
    if (paths.length > 0) return { state: "refused", lesson, paths };

    const provenance: Provenance = {
      // Whoever amends one of our merges leaves us as its author.
      by: (trailers(commit, "Metabranch").length > 0 ? commit.committer : commit.author).name,
      commit: commit.id,
      taughtAt: nowInSeconds(),
      usedAt: nowInSeconds(),
    };
    const mayBlame = link && conflicts.length > 0 && this.bench.isMergeable(link.sha);
    const { rivals = [] } = mayBlame ? await this.blame.of(link, conflicts, earlier) : {};
    const involved = [...(link ? [link] : []), ...earlier.filter(({ key }) => rivals.includes(key))];
    const members = involved.map(({ branch }) => branch);
    const { answers, answered } = await learnAnswers(merger, { tree: automatic, conflicts }, resolvedTree, {
      members,
      provenance,
    });
    const resolutions: Resolution[] = [...answers];
    const changes = await changesBetween(repository, await merger.synthetic(answered, []), finishedIn);
    if (changes.length > 0) {
      const partners = await this.partnersOf(commit, changes, involved, earlier);
      const taughtWith = link && resolutions.map(({ id }) => id);
      const fixup = named(
        { kind: "fixup" as const, changes, partners: partners.map(({ branch }) => branch) },
        provenance,
      );
      resolutions.push({ ...fixup, partners, taughtWith });
    }
    return { state: "learned", lesson, resolutions };
  }

  private async markedPaths(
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
    const read = (entry: TreeEntry): Promise<string> => readText(this.merger.repository.objects, entry.id);
    const marked = new Set<string>();
    for (const { path, result, sources, size } of files) {
      if (isFile(result) && addsMarkers(await read(result), await Promise.all(sources.filter(isFile).map(read)), size))
        marked.add(readable(path));
    }
    return [...marked];
  }

  /** The member, those it conflicted with, and those whose lines the fix-up changes; or those that a trailer names. */
  private async partnersOf(
    commit: Commit,
    changes: readonly Change[],
    involved: readonly Link[],
    earlier: readonly Link[],
  ): Promise<Partner[]> {
    const known = this.room.known.toSorted((a, b) => Number(a.isFork === true) - Number(b.isFork === true));
    const candidates = [...[...involved, ...earlier].map(({ partner }) => partner), ...known];
    const byName = (name: string): Partner => {
      const { branch, pr, sha } =
        candidates.find((it) => it.branch === name || `#${it.pr}` === name) ?? partnerNamed(name);
      return { branch, pr, sha };
    };
    const names = namedPartners(commit);
    const links = names.length > 0 ? involved.slice(0, 1) : [...involved];
    for (const link of names.length > 0 ? [] : earlier) if (await this.dependsOn(changes, link)) links.push(link);
    const partners = [...links.map(({ partner }) => partner), ...names.map(byName)];
    return partners.filter((partner, index) => partners.findIndex((other) => isSamePartner(other, partner)) === index);
  }

  /** Whether the changes would stop fitting if this merge were taken back. */
  private async dependsOn(changes: readonly Change[], link: Link): Promise<boolean> {
    const { repository } = this.merger;
    const { objects } = repository;
    const [own = []] = await this.bench.survey.compare([[link.onto, link.tip]]);
    for (const { path, before, after } of changes) {
      const theirs = own.find((change) => change.path === path);
      if (!theirs) continue;
      if (!isFile(theirs.before) || !isFile(theirs.after) || !isFile(before) || !isFile(after)) return true;
      await repository.expect([theirs.before.id, theirs.after.id]);
      const ancestor = await objects.blob(before.id);
      const takenBack = {
        ancestor: await objects.blob(theirs.after.id),
        ours: ancestor,
        theirs: await objects.blob(theirs.before.id),
      };
      const without = await mergeTexts(repository, takenBack, "theirs");
      if (
        !without ||
        !(await mergeTexts(repository, { ancestor, ours: without, theirs: await objects.blob(after.id) }))
      )
        return true;
    }
    return false;
  }
}
