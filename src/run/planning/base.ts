import type { ObjectId } from "../../model/ids.ts";
import type { RecipeProblem } from "../../model/problem.ts";
import type { Recipe } from "../../model/recipe.ts";
import { baseBranch } from "../../recipe/order.ts";
import { didYouMean } from "../../recipe/patterns.ts";
import type { MetabranchRecord } from "../../state/record.ts";
import type { Snapshot } from "../../state/snapshot/snapshot.ts";

export interface Base {
  ref: string;
  sha: ObjectId;
  /** The branch that members' pull requests target. */
  trunk: string;
  /** The metabranches that it is built on, the lowest first. */
  below: MetabranchRecord[];
}

export function resolveBase(recipe: Recipe, snapshot: Snapshot): Base | RecipeProblem {
  const { defaultBranch, ids } = snapshot.refs;
  const unfit = (problem: string, fix: string): RecipeProblem => ({ where: recipe.where?.base, problem, fix });
  const ref = baseBranch(recipe) ?? defaultBranch;
  if (ref === undefined) return unfit("The repository has no default branch.", "Push one, or name a base.");

  const sha = commitToMerge(snapshot, ref);
  const below = metabranchesBelow(snapshot, ref);
  if (below.some(({ name }) => name === recipe.name)) {
    return unfit(`The base "${ref}" is itself built on "${recipe.name}", which makes a cycle.`, "Choose another base.");
  }
  if (ref !== defaultBranch && snapshot.isMetabranch(ref) && !(sha && snapshot.record(ref))) {
    return unfit(`The base "${ref}" is a metabranch that has not been built.`, `See to "${ref}" first.`);
  }
  if (sha) return { ref, sha, trunk: below[0]?.trunk ?? ref, below };
  const tag = ids.get(`refs/tags/${ref.replace(/^refs\/tags\//, "")}`);
  if (tag) return { ref, sha: tag, trunk: defaultBranch ?? ref, below: [] };

  const names = [...ids.keys()].flatMap((known) => /^refs\/(?:heads|tags)\/(.*)/.exec(known)?.[1] ?? []);
  return unfit(
    `The base "${ref}" is not a branch, a tag or a metabranch.`,
    `${didYouMean(ref, names)}Correct it, or push it first.`,
  );
}

/**
 * A branch's tip; for a metabranch, its fresh build. Under `history: append` the tip has past members as ancestors,
 * and they would seem to be merged already.
 */
export function commitToMerge(snapshot: Snapshot, branch: string): ObjectId | undefined {
  const tip = snapshot.branch(branch);
  return tip && (asMetabranch(snapshot, branch)?.published?.build ?? tip);
}

/** One whose entry was removed counts for as long as nobody has pushed to it. */
function asMetabranch(snapshot: Snapshot, name: string | undefined): MetabranchRecord | undefined {
  const record = name === undefined ? undefined : snapshot.record(name);
  const tip = snapshot.branch(name);
  return tip && (record?.status === "active" || record?.published?.tip === tip) ? record : undefined;
}

function metabranchesBelow(snapshot: Snapshot, ref: string): MetabranchRecord[] {
  const below: MetabranchRecord[] = [];
  let record = asMetabranch(snapshot, ref);
  while (record && !below.includes(record)) {
    below.unshift(record);
    record = asMetabranch(snapshot, record.base?.ref);
  }
  return below;
}
