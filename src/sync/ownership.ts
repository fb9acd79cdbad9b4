import { builtFor } from "../build/commits.ts";
import { authorship, copiesAmong, findHandwork, type Stray } from "../build/handwork.ts";
import { mergedBranch } from "../build/lessons.ts";
import { isIn } from "../build/outcome.ts";
import { Owners } from "../build/owner.ts";
import { pullOfKey } from "../build/plan.ts";
import { recoverBuild } from "../build/recovery.ts";
import { present } from "../failure.ts";
import { isAncestor } from "../git/history.ts";
import type { ObjectId } from "../git/ids.ts";
import type { Repository } from "../git/repository.ts";
import type { MemberStanding, Standing } from "../report/standing.ts";
import type { MetabranchRecord } from "./record.ts";
import { calledBy, type Task } from "./task.ts";

/** Whose the branch is, and what we last put on it. */
export interface Ownership {
  /** `foreign`: made by hand, and not ours to move. `adopted`: made by hand, and handed over. */
  kind: "ours" | "adopted" | "foreign";
  published: MetabranchRecord["published"];
  onBranch: Standing["onBranch"];
}

export async function ownershipOf(repository: Repository, { recipe, base, tip, record }: Task): Promise<Ownership> {
  // `metabranch push` replaces the branch with a build of its own, whose author has seen what was there.
  const isReplaced =
    recipe.source.kind === "self" &&
    tip &&
    record?.published &&
    !(await isAncestor(repository, record.published.tip, tip));
  if (record?.published && !isReplaced) return { kind: "ours", published: record.published, onBranch: record.onBranch };
  const recovered = tip && (await recoverBuild(repository, { name: recipe.name, tip, base: base.sha }));
  if (recovered) {
    const onBranch = recovered.members.map(({ key, branch, sha }) => ({ key, branch, sha, pr: pullOfKey(key) }));
    return { kind: "ours", published: recovered, onBranch };
  }
  const kind = tip === undefined || tip === base.sha ? "ours" : recipe.adopt ? "adopted" : "foreign";
  return { kind, published: undefined, onBranch: [] };
}

/** Whether the branch is at a commit that only a person's push keeps reachable. */
export async function isHandMade(repository: Repository, task: Task, { published }: Ownership): Promise<boolean> {
  const { tip, base, recipe, record } = task;
  if (tip === undefined || tip === base.sha) return false;
  if (tip !== record?.seen && calledBy(task).some(({ unpushed }) => unpushed)) return true;
  return tip !== published?.tip && builtFor(await repository.objects.commit(tip)) !== recipe.name;
}

/** The strays that were carried so far and then the new ones, and the new commits that are mere copies. */
export async function straysOf(
  repository: Repository,
  task: Task,
  ownership: Ownership,
  members: readonly MemberStanding[],
): Promise<{ strays: Stray[]; copies: Stray[]; dropped: Stray[] }> {
  const { tip, record } = task;
  const { published } = ownership;
  if (!published || ownership.kind !== "ours") return { strays: [], copies: [], dropped: [] };
  const wasRewritten = tip !== published.tip && !(tip && (await isAncestor(repository, published.tip, tip)));
  const { fresh, copies } =
    tip && tip !== published.tip ? await newHandwork(repository, task, published, members) : { fresh: [], copies: [] };

  const gone = new Set(await repository.lacks(published.strays.map(({ sha }) => sha)));
  const amended = new Set((await repository.objects.commitsOf(fresh.map(({ sha }) => sha))).map(authorship));
  const stuck = new Set(record?.strays.filter(({ state }) => state !== "carried").map(({ sha }) => sha));
  const strays: Stray[] = [];
  for (const stray of [...published.strays.filter(({ sha }) => !gone.has(sha)), ...fresh]) {
    const commit = await repository.objects.commit(stray.sha);
    // A force-push drops a stray only if it amends that stray, or if that stray is holding the branch up.
    if (wasRewritten && !fresh.includes(stray) && (stuck.has(stray.sha) || amended.has(authorship(commit)))) continue;
    // Once its branch is a member, perhaps rebased since, only what was changed by hand is left to carry.
    const hasJoined =
      stray.kind === "merge" && members.some((member) => member.branch === mergedBranch(commit) && isTried(member));
    strays.push(hasJoined ? { ...stray, kind: "amendment" } : stray);
  }
  const dropped = strays.filter(({ sha }) => task.snapshot.live.orders.droppedStrays.includes(sha));
  return { strays: strays.filter((stray) => !dropped.includes(stray)), copies, dropped };
}

/** The strays that the record knows, carried or not, and the merges that were learned from. */
export function madeOnBranch({ record, snapshot }: Task): ObjectId[] {
  return [
    ...(record?.strays.map(({ sha }) => sha) ?? []),
    ...(record?.settled ?? []),
    ...snapshot.live.store.lessons.map(({ commit }) => commit),
  ];
}

function isTried({ outcome }: MemberStanding): boolean {
  return isIn(outcome) || outcome.state === "conflict" || outcome.state === "broken";
}

async function newHandwork(
  repository: Repository,
  task: Task,
  published: NonNullable<Ownership["published"]>,
  members: readonly MemberStanding[],
): Promise<{ fresh: Stray[]; copies: Stray[] }> {
  const { recipe, base, tip, record, snapshot } = task;
  const current = new Set(members.map(({ key }) => key));
  const tried = [...members, ...(record?.members ?? [])].filter((member) => current.has(member.key) && isTried(member));
  const here = async (ids: ObjectId[]): Promise<ObjectId[]> => {
    const absent = new Set(await repository.lacks(ids));
    return ids.filter((id) => !absent.has(id));
  };
  const tips = await here([published.tip, ...(record?.tips ?? [])]);
  const handwork = await findHandwork(repository, {
    name: recipe.name,
    tip: present(tip, "the tip"),
    bases: [base.sha],
    members: await here(tried.flatMap(({ sha }) => sha ?? [])),
    published: tips,
    madeHere: madeOnBranch(task),
  });
  const lessons = snapshot.live.store.lessons.filter(({ state }) => state !== "seen").map(({ commit }) => commit);
  const known = new Set([...published.strays.map(({ sha }) => sha), ...(record?.settled ?? []), ...lessons]);
  const unknown = handwork.filter(({ sha }) => !known.has(sha));
  const copies = await copiesAmong(repository, unknown, { tips, not: [base.sha] });
  return { fresh: unknown.filter((stray) => !copies.includes(stray)), copies };
}

const MOST_SUGGESTIONS = 10;

/** Worked out once for each stray, against the build that it was pushed onto. */
export async function ownersOf(
  repository: Repository,
  { record, base }: Task,
  { onBranch }: Ownership,
  strays: readonly Stray[],
): Promise<Map<ObjectId, string | null>> {
  const owners = new Map(
    (record?.strays ?? []).flatMap(({ sha, owner }) => (owner === undefined ? [] : [[sha, owner] as const])),
  );
  const fresh = strays.filter(({ sha, kind }) => kind === "commit" && !owners.has(sha)).slice(0, MOST_SUGGESTIONS);
  if (fresh.length === 0) return owners;
  const search = await Owners.of(
    repository,
    base.sha,
    onBranch.map(({ key, branch = key, sha }) => ({ branch, sha })),
  );
  for (const { sha } of fresh) {
    const owner = await search.ownerOf(await repository.objects.commit(sha));
    owners.set(sha, onBranch.find(({ branch }) => owner && branch === owner.branch)?.key ?? null);
  }
  return owners;
}
