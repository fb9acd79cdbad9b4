import { isLesson, learnLessons } from "../engine/hand-merges.ts";
import { findStrays } from "../engine/strays/finding.ts";
import { isAncestor, listCommits } from "../git/history.ts";
import type { RefUpdate } from "../git/remote.ts";
import type { Repository } from "../git/repository.ts";
import type { ObjectId } from "../model/ids.ts";
import type { Store } from "../model/resolution.ts";
import type { Stray } from "../model/stray.ts";
import { TEACHING_PREFIX } from "../recipe/refs.ts";
import type { KnownHeads, Lesson, Taught } from "../resolutions/learning.ts";
import { withTaught } from "../resolutions/store.ts";
import type { Connection } from "./connection.ts";
import { madeOnBranch, ownershipOf } from "./ownership.ts";
import { branchRef } from "./reading/live.ts";
import type { Snapshot } from "./reading/snapshot.ts";
import { keptRef } from "./record.ts";
import { calledBy, type Task } from "./task.ts";
import { unusedCommits } from "./unused-commits.ts";
import { movedTips, removalOf, staleWebBranches, WEB_PREFIX, webPairs } from "./web-branches.ts";

/** A hand-made branch may go back years, and its old conflicts are of no use now. */
const MOST_ADOPTED_COMMITS = 500;

/** What people have taught since the last run. */
export interface Harvest {
  store: Store;
  /** These keep the teaching branches' commits, and remove the branches. */
  keeps: RefUpdate[];
  removals: RefUpdate[];
  /** Merges that still have conflict markers, whose authors are to be told. */
  refused: Extract<Taught, { state: "refused" }>[];
  /** Of each teaching branch that has commits which teach nothing and are on no other branch: the newest, and its ref. */
  unused: { commit: ObjectId; count: number; ref: string }[];
}

/** Learns from the teaching branches, and from hand merges on those metabranches that someone has pushed to. */
export async function harvest(connection: Connection, snapshot: Snapshot, tasks: readonly Task[]): Promise<Harvest> {
  const { live } = snapshot;
  const result: Harvest = { store: live.store, keeps: [], removals: staleWebBranches(live), refused: [], unused: [] };
  const teaching = live.branchNames().flatMap((name) => {
    const tip = name.startsWith(TEACHING_PREFIX) && !name.startsWith(WEB_PREFIX) ? live.branch(name) : undefined;
    // One that is kept already was learned, but a rule forbids deleting it.
    return tip && !live.refs.ids.has(keptRef(TEACHING_PREFIX, tip)) ? [{ name, tip }] : [];
  });
  const moved = tasks.filter(
    ({ tip, record, recipe }) => tip && (tip !== record?.seen || (recipe.adopt && !record?.published)),
  );
  const edited = webPairs(live).filter((pair) =>
    movedTips(pair).some((tip) => !live.refs.ids.has(keptRef(TEACHING_PREFIX, tip))),
  );
  if (teaching.length + moved.length + edited.length === 0) return result;

  const repository = await connection.deep();
  const defaultTip = live.branch(live.refs.defaultBranch);
  const bases = [...new Set([...tasks.map(({ base }) => base.sha), ...(defaultTip ? [defaultTip] : [])])];
  const membersOf = (task: Task): ObjectId[] =>
    calledBy(task).flatMap(({ sha, outcome }) => (sha && !outcome ? [sha] : []));
  const ours = teaching.length > 0 ? live.records().filter(({ published }) => published) : [];
  const ourTips = ours.flatMap(({ name }) => live.branch(name) ?? []);
  const wanted = [
    ...bases,
    ...ourTips,
    ...teaching.map(({ tip }) => tip),
    ...edited.flatMap(movedTips),
    ...moved.flatMap((task) => [...(task.tip ? [task.tip] : []), ...membersOf(task)]),
  ];
  connection.options.progress.step("Looking for resolutions to learn");
  const unavailable = new Set(await connection.remote.fetchCommits(repository, wanted));
  const known = knownPartners(snapshot, tasks);

  const learn = async (
    lessons: Lesson[],
    roomBases: ObjectId[],
    isAbsorbed: (lesson: Lesson) => Promise<boolean>,
    isCarried = true,
  ): Promise<Taught[]> => {
    const seen = new Set(result.store.lessons.map(({ commit }) => commit));
    const fresh = lessons.filter(({ commit, finishedIn }) => !seen.has(finishedIn ?? commit.id));
    const all = await learnLessons(repository, fresh, { bases: roomBases, known });
    for (const taught of all) {
      const commit = taught.lesson.finishedIn ?? taught.lesson.commit.id;
      const state = taught.state === "refused" ? "refused" : (await isAbsorbed(taught.lesson)) ? "absorbed" : "seen";
      // The merge of a branch that is no member stays on as a stray, which carries the rest of its change itself.
      const resolutions =
        taught.state === "refused"
          ? []
          : taught.resolutions.filter(({ kind }) => state === "absorbed" || !isCarried || kind !== "fixup");
      result.store = withTaught(result.store, { resolutions, lessons: [{ commit, state }] });
    }
    return all;
  };
  const tell = (all: readonly Taught[]): unknown =>
    result.refused.push(...all.filter((taught) => taught.state === "refused"));

  const keep = (tip: ObjectId): void => {
    const ref = keptRef(TEACHING_PREFIX, tip);
    if (!live.refs.ids.has(ref) && !result.keeps.some((update) => update.ref === ref))
      result.keeps.push({ ref, from: undefined, to: tip });
  };

  for (const task of moved) {
    const { tip, base, recipe, record } = task;
    if (!tip || unavailable.has(tip)) continue;
    const { kind } = await ownershipOf(repository, task);
    if (kind === "adopted") await learn(await mergesOf(repository, tip, base.sha), [base.sha], async () => true);
    if (kind !== "ours") continue;
    const members = membersOf(task).filter((sha) => !unavailable.has(sha));
    const formerly = (record?.members ?? []).flatMap(({ key, sha }) =>
      sha && calledBy(task).some((member) => member.key === key && !member.outcome) ? [sha] : [],
    );
    const { strays: handwork } = await findStrays(repository, {
      name: recipe.name,
      tip,
      bases: [base.sha],
      madeHere: madeOnBranch(task),
    });
    // Every member has some of the base, so a merge of that is nobody's, and stays on as a stray.
    const ofBase = new Set(handwork.flatMap(({ sha, kind }) => (kind === "amendment" ? [sha] : [])));
    const isAbsorbed = async (lesson: Lesson): Promise<boolean> =>
      !ofBase.has(lesson.commit.id) && isOfMember(repository, lesson, members, formerly);
    tell(await learn(await lessonsIn(repository, handwork), [base.sha], isAbsorbed));
  }
  // A teaching branch starts from a metabranch. What was pushed onto that is strays, and no part of the lesson.
  const below = [
    ...ourTips,
    ...ours.flatMap(({ tips, strays, settled }) => [...tips, ...settled, ...strays.map(({ sha }) => sha)]),
  ];
  const published = await repository.has(below);
  for (const { name, tip } of teaching.filter(({ tip }) => !unavailable.has(tip))) {
    const { strays: handwork } = await findStrays(repository, { name: undefined, tip, bases, published });
    const lessons = withFollowUps(await lessonsIn(repository, handwork), handwork);
    const [newest, ...more] = await unusedCommits(connection, snapshot, {
      tip,
      lessons,
      known,
      not: [...bases, ...published],
    });
    // The same merge may yet be pushed onto the metabranch, where those commits have to be carried.
    tell(await learn(lessons, bases, async () => newest === undefined, false));
    if (newest) result.unused.push({ commit: newest, count: more.length + 1, ref: keptRef(TEACHING_PREFIX, tip) });
    keep(tip);
    result.removals.push({ ref: branchRef(name), from: tip, to: undefined });
  }
  for (const pair of edited) {
    const tips = movedTips(pair).filter((tip) => !unavailable.has(tip));
    // The editor merges the build into the member's copy, so the build is the second parent.
    const lessons = (await listCommits(repository, { tips, not: bases })).flatMap((commit) => {
      const [member, build] = commit.parents;
      return build?.startsWith(pair.began.build) && member?.startsWith(pair.began.member)
        ? [{ commit, mainline: build }]
        : [];
    });
    tell(await learn(lessons, bases, async () => true));
    tips.forEach(keep);
    result.removals.push(...removalOf(pair));
  }
  return result;
}

/** Members first, so that of two branches at one commit the member is the one meant. */
function knownPartners({ live, pulls }: Snapshot, tasks: readonly Task[]): KnownHeads {
  const members = [...tasks.flatMap(calledBy), ...live.records().flatMap((record) => record.members)];
  const others = (pulls?.open ?? [])
    .filter(({ isFork }) => !isFork)
    .map(({ branch, number, sha }) => ({ branch, pr: number, sha }));
  return [...members, ...others].flatMap(({ branch, pr, sha }) => {
    const isFork = pr !== undefined && pulls?.get(pr)?.isFork;
    return branch === undefined ? [] : [{ branch, pr, sha, isFork }];
  });
}

async function mergesOf(repository: Repository, tip: ObjectId, base: ObjectId): Promise<Lesson[]> {
  const commits = await listCommits(repository, {
    tips: [tip],
    not: [base],
    firstParent: true,
    limit: MOST_ADOPTED_COMMITS,
  });
  return commits
    .reverse()
    .flatMap((commit) => (isLesson(commit) && commit.parents[0] ? [{ commit, mainline: commit.parents[0] }] : []));
}

/** A merge of one build with another teaches nothing. One of the base does: its conflicts are some member's. */
async function lessonsIn(repository: Repository, handwork: readonly Stray[]): Promise<Lesson[]> {
  const lessons: Lesson[] = [];
  for (const { sha, isPull, mainline } of handwork) {
    const commit = await repository.objects.commit(sha);
    if (!isPull && mainline && isLesson(commit)) lessons.push({ commit, mainline });
  }
  return lessons;
}

/** On a teaching branch, plain commits after a merge finish its resolution. */
function withFollowUps(lessons: readonly Lesson[], handwork: readonly Stray[]): Lesson[] {
  const plain = handwork.filter(
    ({ sha, kind }) => kind === "commit" && !lessons.some(({ commit }) => commit.id === sha),
  );
  const lastAfter = (id: ObjectId): ObjectId => {
    const next = plain.find(({ mainline }) => mainline === id);
    return next ? lastAfter(next.sha) : id;
  };
  return lessons.map((lesson) => ({ ...lesson, finishedIn: lastAfter(lesson.commit.id) }));
}

async function isOfMember(
  repository: Repository,
  { commit, mainline }: Lesson,
  members: readonly ObjectId[],
  formerly: readonly ObjectId[],
): Promise<boolean> {
  const side = commit.parents.find((parent) => parent !== mainline);
  if (!side || [...members, ...formerly].includes(side)) return true;
  for (const member of members) {
    // A member that was started on this very merge contains it, and is no sign that it was a member's.
    if ((await isAncestor(repository, side, member)) && !(await isAncestor(repository, commit.id, member))) return true;
  }
  return false;
}
