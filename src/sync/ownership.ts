import { builtFor } from "../build/commits.ts";
import { findHandwork, type Stray } from "../build/handwork.ts";
import { pullOfKey } from "../build/plan.ts";
import { recoverBuild } from "../build/recovery.ts";
import { isAncestor } from "../git/history.ts";
import type { ObjectId } from "../git/ids.ts";
import type { Repository } from "../git/repository.ts";
import type { Standing } from "../report/standing.ts";
import type { MetabranchRecord } from "./record.ts";
import type { Task } from "./task.ts";

/** Whose the branch is, and what we last put on it. */
export interface Ownership {
  /** `foreign`: made by hand, and not ours to move. `adopted`: made by hand, and handed over. */
  kind: "ours" | "adopted" | "foreign";
  published: MetabranchRecord["published"];
  onBranch: Standing["onBranch"];
}

export async function ownershipOf(repository: Repository, { recipe, base, tip, record }: Task): Promise<Ownership> {
  if (record?.published) return { kind: "ours", published: record.published, onBranch: record.onBranch };
  const recovered = tip && (await recoverBuild(repository, { name: recipe.name, tip, base: base.sha }));
  if (recovered) {
    const onBranch = recovered.members.map(({ key, sha }) => ({ key, sha, pr: pullOfKey(key) }));
    return { kind: "ours", published: recovered, onBranch };
  }
  const kind = tip === undefined || tip === base.sha ? "ours" : recipe.adopt ? "adopted" : "foreign";
  return { kind, published: undefined, onBranch: [] };
}

/** Whether the branch is at a commit that only a person's push keeps reachable. */
export async function isHandMade(
  repository: Repository,
  { tip, base, recipe }: Task,
  { published }: Ownership,
): Promise<boolean> {
  if (tip === undefined || tip === base.sha) return false;
  return tip !== published?.tip && builtFor(await repository.objects.commit(tip)) !== recipe.name;
}

/** The strays that were carried so far, then the new ones. `members` are the commits that were tried in this build. */
export async function straysOf(
  repository: Repository,
  task: Task,
  ownership: Ownership,
  members: readonly ObjectId[],
): Promise<Stray[]> {
  const { recipe, base, tip, record } = task;
  const { published } = ownership;
  if (!published || ownership.kind !== "ours") return [];
  // While a stray holds the branch up, resetting or deleting the branch is a way of dropping it.
  const stuck = new Set(record?.strays.filter(({ state }) => state !== "carried").map(({ sha }) => sha));
  const wasReset = stuck.size > 0 && !(tip && (await isAncestor(repository, published.tip, tip)));
  const gone = new Set(await repository.lacks(published.strays.map(({ sha }) => sha)));
  const carried = published.strays.filter(({ sha }) => !gone.has(sha) && !(wasReset && stuck.has(sha)));
  if (tip === undefined || tip === published.tip) return carried;

  const stillMembers = new Set([...task.membership.listed, ...task.membership.labelled].map(({ key }) => key));
  const earlier = (record?.members ?? []).flatMap(({ key, sha, outcome }) =>
    sha && stillMembers.has(key) && outcome.state !== "excluded" ? [sha] : [],
  );
  const absent = new Set(await repository.lacks([...earlier, ...(record?.tips ?? [])]));
  const fresh = await findHandwork(repository, {
    name: recipe.name,
    tip,
    base: base.sha,
    members: [...members, ...earlier].filter((id) => !absent.has(id)),
    published: (record?.tips ?? []).filter((id) => !absent.has(id)),
    known: new Set([...published.strays.map(({ sha }) => sha), ...(record?.settled ?? [])]),
  });
  return [...carried, ...fresh];
}
