import type { ObjectId } from "../../model/ids.ts";
import type { Fault } from "../../model/problem.ts";
import type { Recipe } from "../../model/recipe.ts";
import { baseBranch } from "../../recipe/order.ts";
import { didYouMean } from "../../recipe/patterns.ts";
import type { MetabranchRecord } from "../record.ts";
import type { Live } from "./live.ts";
import type { Snapshot } from "./snapshot.ts";

export interface Base {
  ref: string;
  sha: ObjectId;
  /** The branch that members' pull requests target. */
  trunk: string;
  /** The metabranches that it is built on, the lowest first. */
  below: MetabranchRecord[];
}

export function resolveBase(recipe: Recipe, { live, catalogue }: Snapshot): Base | Fault {
  const { defaultBranch, ids } = live.refs;
  const fault = (problem: string, fix: string): Fault => ({ where: recipe.where?.base, problem, fix });
  const ref = baseBranch(recipe) ?? defaultBranch;
  if (ref === undefined) return fault("The repository has no default branch.", "Push one, or name a base.");

  const sha = commitToMerge(live, ref);
  const below = metabranchesBelow(live, ref);
  if (below.some(({ name }) => name === recipe.name)) {
    return fault(`The base "${ref}" is itself built on "${recipe.name}", which makes a cycle.`, "Choose another base.");
  }
  if (ref !== defaultBranch && catalogue.isMetabranch(ref) && !(sha && live.record(ref))) {
    return fault(`The base "${ref}" is a metabranch that has not been built.`, `See to "${ref}" first.`);
  }
  if (sha) return { ref, sha, trunk: below[0]?.trunk ?? ref, below };
  const tag = ids.get(`refs/tags/${ref.replace(/^refs\/tags\//, "")}`);
  if (tag) return { ref, sha: tag, trunk: defaultBranch ?? ref, below: [] };

  const names = [...ids.keys()].flatMap((known) => /^refs\/(?:heads|tags)\/(.*)/.exec(known)?.[1] ?? []);
  return fault(
    `The base "${ref}" is not a branch, a tag or a metabranch.`,
    `${didYouMean(ref, names)}Correct it, or push it first.`,
  );
}

/**
 * A branch's tip; for a metabranch, its fresh build. Under `history: append` the tip has past members as ancestors,
 * and they would seem to be merged already.
 */
export function commitToMerge(live: Live, branch: string): ObjectId | undefined {
  const tip = live.branch(branch);
  return tip && (asMetabranch(live, branch)?.published?.build ?? tip);
}

/** One whose entry was removed counts for as long as nobody has pushed to it. */
function asMetabranch(live: Live, name: string | undefined): MetabranchRecord | undefined {
  const record = name === undefined ? undefined : live.record(name);
  const tip = live.branch(name);
  return tip && (record?.status === "active" || record?.published?.tip === tip) ? record : undefined;
}

function metabranchesBelow(live: Live, ref: string): MetabranchRecord[] {
  const below: MetabranchRecord[] = [];
  for (
    let record = asMetabranch(live, ref);
    record && !below.includes(record);
    record = asMetabranch(live, record.base?.ref)
  ) {
    below.unshift(record);
  }
  return below;
}
