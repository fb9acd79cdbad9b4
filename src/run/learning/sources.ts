import { findStrays } from "../../engine/strays/finding.ts";
import { listCommits } from "../../git/history.ts";
import type { ObjectId } from "../../model/ids.ts";
import { branchRef, RESOLVE_PREFIX } from "../../recipe/refs.ts";
import type { HandMerge, KnownHeads } from "../../resolutions/learning.ts";
import { keptRef } from "../../state/record.ts";
import type { Snapshot } from "../../state/snapshot/snapshot.ts";
import { movedTips, removalOf, WEB_PREFIX, type WebPair, webPairs } from "../../state/web-branches.ts";
import type { RunContext } from "../options.ts";
import { madeOnBranch, ownershipOf } from "../planning/ownership.ts";
import { membersOf, type PinnedRecipe, pinAll } from "../planning/pinning.ts";
import { handMergesIn, isOfMember, mergesOf, withFollowUps } from "./hand-merges.ts";
import { isKept, type LearnedFromPushes, Learner, nothingLearned } from "./learner.ts";
import { unusedCommits } from "./unused-commits.ts";

/** Learns from hand merges: on metabranches that someone has pushed to, on throw-away branches, and from the web editor. */
export async function learnFromPushes({ server, options }: RunContext, snapshot: Snapshot): Promise<LearnedFromPushes> {
  const all = pinAll(snapshot, options);
  const moved = all.filter(
    ({ tip, record, recipe }) => tip && (tip !== record?.seen || (recipe.adopt && !record?.published)),
  );
  const throwAway = snapshot.branchNames().flatMap((name) => {
    const tip = name.startsWith(RESOLVE_PREFIX) && !name.startsWith(WEB_PREFIX) ? snapshot.branch(name) : undefined;
    return tip && !isKept(snapshot, tip) ? [{ name, tip }] : [];
  });
  const edited = webPairs(snapshot).filter((pair) => movedTips(pair).some((tip) => !isKept(snapshot, tip)));
  if (moved.length + throwAway.length + edited.length === 0) return nothingLearned(snapshot);

  const repository = await server.deep();
  const defaultTip = snapshot.branch(snapshot.refs.defaultBranch);
  const bases = [...new Set([...all.map(({ base }) => base.sha), ...(defaultTip ? [defaultTip] : [])])];
  const ours = throwAway.length > 0 ? snapshot.records().filter(({ published }) => published) : [];
  const ourTips = ours.flatMap(({ name }) => snapshot.branch(name) ?? []);
  options.progress.step("Looking for resolutions to learn");
  const unavailable = await repository.fetchCommits([
    ...bases,
    ...ourTips,
    ...throwAway.map(({ tip }) => tip),
    ...edited.flatMap(movedTips),
    ...moved.flatMap((pinned) => [...(pinned.tip ? [pinned.tip] : []), ...headsOf(pinned), ...headsOfLeavers(pinned)]),
  ]);
  const isHere = (id: ObjectId): boolean => !unavailable.includes(id);

  const learner = new Learner(repository, snapshot, knownHeads(snapshot, all));
  for (const pinned of moved) await fromMetabranch(learner, pinned, isHere);
  // A throw-away branch starts from a metabranch. What was pushed onto that is strays, and no part of the hand merge.
  const published = await repository.has([
    ...ourTips,
    ...ours.flatMap(({ tips, strays, settled }) => [...tips, ...settled, ...strays.map(({ sha }) => sha)]),
  ]);
  for (const branch of throwAway) if (isHere(branch.tip)) await fromThrowAway(learner, { ...branch, bases, published });
  for (const pair of edited) await fromWebEditor(learner, pair, { tips: movedTips(pair).filter(isHere), bases });
  return learner.found;
}

async function fromMetabranch(
  learner: Learner,
  pinned: PinnedRecipe,
  isHere: (id: ObjectId) => boolean,
): Promise<void> {
  const { repository } = learner;
  const { tip, base, recipe, record } = pinned;
  if (!tip || !isHere(tip)) return;
  const bases = [base.sha];
  const { kind } = await ownershipOf(repository, pinned);
  if (kind === "adopted")
    await learner.learn(await mergesOf(repository, tip, base.sha), { bases, isAbsorbed: () => true, isQuiet: true });
  if (kind !== "ours") return;
  const members = [...headsOf(pinned), ...headsOfLeavers(pinned)].filter(isHere);
  const formerly = (record?.members ?? []).flatMap(({ key, sha }) =>
    sha && membersOf(pinned).some((member) => member.key === key && !member.outcome) ? [sha] : [],
  );
  const { strays } = await findStrays(repository, { name: recipe.name, tip, bases, madeHere: madeOnBranch(pinned) });
  // Every member has some of the base, so a merge of that is nobody's, and stays on as a stray.
  const ofBase = new Set(strays.flatMap(({ sha, kind }) => (kind === "amendment" ? [sha] : [])));
  const isAbsorbed = async (handMerge: HandMerge): Promise<boolean> =>
    !ofBase.has(handMerge.commit.id) && isOfMember(repository, handMerge, members, formerly);
  await learner.learn(await handMergesIn(repository, strays), { bases, isAbsorbed });
}

async function fromThrowAway(
  learner: Learner,
  { name, tip, bases, published }: { name: string; tip: ObjectId; bases: ObjectId[]; published: ObjectId[] },
): Promise<void> {
  const { repository, found } = learner;
  const { strays } = await findStrays(repository, { name: undefined, tip, bases, published });
  const handMerges = withFollowUps(await handMergesIn(repository, strays), strays);
  const [newest, ...more] = await unusedCommits(learner, { tip, not: [...bases, ...published] }, handMerges);
  // The same merge may yet be pushed onto the metabranch, where those commits have to be carried.
  await learner.learn(handMerges, { bases, isAbsorbed: () => newest === undefined, isCarried: false });
  if (newest) found.unused.push({ commit: newest, count: more.length + 1, ref: keptRef(RESOLVE_PREFIX, tip) });
  learner.keep(tip);
  found.removals.push({ ref: branchRef(name), from: tip, to: undefined });
}

async function fromWebEditor(
  learner: Learner,
  pair: WebPair,
  { tips, bases }: { tips: ObjectId[]; bases: ObjectId[] },
): Promise<void> {
  // The editor merges the build into the member's copy, so the build is the second parent.
  const handMerges = (await listCommits(learner.repository, { tips, not: bases })).flatMap((commit) => {
    const [member, build] = commit.parents;
    return build?.startsWith(pair.began.build) && member?.startsWith(pair.began.member)
      ? [{ commit, mainline: build }]
      : [];
  });
  await learner.learn(handMerges, { bases, isAbsorbed: () => true });
  for (const tip of tips) learner.keep(tip);
  learner.found.removals.push(...removalOf(pair));
}

function headsOf(pinned: PinnedRecipe): ObjectId[] {
  return membersOf(pinned).flatMap(({ sha, outcome }) => (sha && !outcome ? [sha] : []));
}

/** Carried as a stray, the merge of one that was in and has just left would keep its new commits without its old. */
function headsOfLeavers(pinned: PinnedRecipe): ObjectId[] {
  const { record, snapshot } = pinned;
  return (record?.onBranch ?? [])
    .filter(({ key }) => !membersOf(pinned).some((member) => member.key === key))
    .flatMap(({ pr, branch }) => (pr === undefined ? snapshot.branch(branch) : snapshot.pulls?.get(pr)?.sha) ?? []);
}

/** Members first, so that of two branches at one commit the member is the one meant. */
function knownHeads(snapshot: Snapshot, all: readonly PinnedRecipe[]): KnownHeads {
  const { pulls } = snapshot;
  const members = [...all.flatMap(membersOf), ...snapshot.records().flatMap((record) => record.members)];
  const others = (pulls?.open ?? [])
    .filter(({ isFork }) => !isFork)
    .map(({ branch, number, sha }) => ({ branch, pr: number, sha }));
  return [...members, ...others].flatMap(({ branch, pr, sha }) => {
    const isFork = pr !== undefined && pulls?.get(pr)?.isFork;
    return branch === undefined ? [] : [{ branch, pr, sha, isFork }];
  });
}
