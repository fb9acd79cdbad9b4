import type { ObjectId } from "../git/ids.ts";
import { baseBranch } from "../recipe/order.ts";
import { didYouMean } from "../recipe/patterns.ts";
import type { Fault, Recipe } from "../recipe/recipe.ts";
import type { MetabranchRecord } from "./record.ts";
import type { Snapshot } from "./snapshot.ts";

export interface Base {
  ref: string;
  sha: ObjectId;
  /** The branch that members' pull requests target. */
  trunk: string;
  /** Set when the base is another metabranch. */
  parent: MetabranchRecord | undefined;
}

export function resolveBase(recipe: Recipe, snapshot: Snapshot): Base | Fault {
  const { live, catalogue } = snapshot;
  const { defaultBranch, ids } = live.refs;
  const fault = (problem: string, fix: string): Fault => ({ where: recipe.where?.base, problem, fix });
  const ref = baseBranch(recipe) ?? defaultBranch;
  if (ref === undefined) return fault("The repository has no default branch.", "Push one, or name a base.");

  const branch = live.branch(ref);
  const entry = catalogue.entry(ref);
  if (entry && entry.kind !== "removed" && ref !== defaultBranch) {
    const below =
      entry.kind === "recipe" && !isBuiltOn(entry.recipe, recipe, snapshot)
        ? resolveBase(entry.recipe, snapshot)
        : undefined;
    if (!branch || !below || "problem" in below) {
      return fault(`The base "${ref}" is a metabranch that has not been built.`, `See to "${ref}" first.`);
    }
    const parent = live.record(ref);
    // The fresh build, since under `history: append` the tip has past members as ancestors and they would seem landed.
    return { ref, sha: parent?.published?.build ?? branch, trunk: below.trunk, parent };
  }
  if (branch) return { ref, sha: branch, trunk: ref, parent: undefined };
  const tag = ids.get(`refs/tags/${ref.replace(/^refs\/tags\//, "")}`);
  if (tag) return { ref, sha: tag, trunk: defaultBranch ?? ref, parent: undefined };

  const suggestion = didYouMean(
    ref,
    [...ids.keys()].flatMap((known) => /^refs\/(?:heads|tags)\/(.*)/.exec(known)?.[1] ?? []),
  );
  return fault(
    `The base "${ref}" is not a branch, a tag or a metabranch.`,
    `${suggestion}Correct it, or push it first.`,
  );
}

/** The file's own cycles are faults already, but a base given by the caller can close another. */
function isBuiltOn(recipe: Recipe, other: Recipe, { catalogue }: Snapshot): boolean {
  const seen = new Set<string>();
  for (let link: Recipe | undefined = recipe; link && !seen.has(link.name); ) {
    seen.add(link.name);
    const entry = catalogue.entry(baseBranch(link));
    link = entry?.kind === "recipe" ? entry.recipe : undefined;
  }
  return seen.has(other.name);
}
