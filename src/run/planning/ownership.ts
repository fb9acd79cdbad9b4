import { builtFor } from "../../engine/commits.ts";
import { Owners } from "../../engine/owner.ts";
import { recoverBuild, withOriginals } from "../../engine/recovery.ts";
import { isAncestor } from "../../git/history.ts";
import type { Repository } from "../../git/repository.ts";
import type { ObjectId } from "../../model/ids.ts";
import { pullOfKey } from "../../model/member.ts";
import type { Status } from "../../model/status.ts";
import type { Stray } from "../../model/stray.ts";
import type { MetabranchRecord } from "../../state/record.ts";
import { membersOf, type PinnedRecipe } from "./pinning.ts";

/** Whose the branch is, and what we last put on it. */
export interface Ownership {
  /** `foreign`: made by hand, and not ours to move. `adopted`: made by hand, and handed over. */
  kind: "ours" | "adopted" | "foreign";
  published: MetabranchRecord["published"];
  onBranch: Status["onBranch"];
  /** `metabranch push` has put a build of its own in the place of ours. */
  isReplaced?: boolean | undefined;
}

export async function ownershipOf(
  repository: Repository,
  { recipe, base, tip, record }: PinnedRecipe,
): Promise<Ownership> {
  // `metabranch push` replaces the branch with a build of its own, whose author has seen what was there.
  const isReplaced =
    recipe.source.kind === "self" &&
    tip !== undefined &&
    record?.published !== undefined &&
    !(await isAncestor(repository, record.published.tip, tip));
  if (record?.published && !isReplaced) return { kind: "ours", published: record.published, onBranch: record.onBranch };
  const recovered = tip && (await recoverBuild(repository, { name: recipe.name, tip, base: base.sha }));
  if (recovered) {
    const onBranch = recovered.members.map(({ key, branch, sha }) => ({ key, branch, sha, pr: pullOfKey(key) }));
    const strays = isReplaced ? recovered.strays : await withOriginals(repository, recovered.strays);
    return { kind: "ours", published: { ...recovered, strays }, onBranch, isReplaced };
  }
  const kind = tip === undefined || tip === base.sha ? "ours" : recipe.adopt ? "adopted" : "foreign";
  return { kind, published: undefined, onBranch: [] };
}

/** Whether the branch is at a commit that only a person's push keeps reachable. */
export async function isHandMade(
  repository: Repository,
  pinned: PinnedRecipe,
  { published }: Ownership,
): Promise<boolean> {
  const { tip, base, recipe, record } = pinned;
  if (tip === undefined || tip === base.sha) return false;
  if (tip !== record?.seen && membersOf(pinned).some(({ unpushed }) => unpushed)) return true;
  return tip !== published?.tip && builtFor(await repository.objects.commit(tip)) !== recipe.name;
}

/** The strays that the record knows, carried or not, and the merges that were learned from. */
export function madeOnBranch({ record, snapshot }: PinnedRecipe): ObjectId[] {
  return [
    // Below one that was made on a member lie that member's commits, and not the branch's.
    ...(record?.strays.flatMap(({ sha, madeOn }) => (madeOn ? [] : sha)) ?? []),
    ...(record?.settled ?? []),
    ...snapshot.store.lessons.map(({ commit }) => commit),
  ];
}

const MOST_SUGGESTIONS = 10;

/** Worked out once for each stray, against the build that it was pushed onto. */
export async function ownersOf(
  repository: Repository,
  { record, base }: PinnedRecipe,
  { onBranch }: Ownership,
  strays: readonly Stray[],
): Promise<Map<ObjectId, string | null>> {
  const owners = new Map(
    (record?.strays ?? []).flatMap(({ sha, owner }) => (owner === undefined ? [] : [[sha, owner] as const])),
  );
  for (const { sha, madeOn } of strays) if (madeOn !== undefined) owners.set(sha, madeOn);
  const fresh = strays.filter(({ sha, kind }) => kind === "commit" && !owners.has(sha)).slice(0, MOST_SUGGESTIONS);
  if (fresh.length === 0) return owners;
  // Two forks may have one name for their branches.
  const candidates = onBranch.map(({ key, branch = key, sha }) => ({
    key,
    branch: onBranch.some((other) => other.key !== key && other.branch === branch) ? key : branch,
    sha,
  }));
  const search = await Owners.of(repository, base.sha, candidates);
  for (const { sha } of fresh) {
    const owner = await search.ownerOf(await repository.objects.commit(sha));
    owners.set(sha, candidates.find(({ branch }) => owner && branch === owner.branch)?.key ?? null);
  }
  return owners;
}
