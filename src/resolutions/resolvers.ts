import type { Merge, Merger } from "../git/merge.ts";
import { editTree } from "../git/tree.ts";
import type { ObjectId } from "../model/ids.ts";
import type { RememberedUse, ResolutionUse } from "../model/outcome.ts";
import type { Plan } from "../model/plan.ts";
import { type Conflict, conflictsOf } from "./conflict.ts";
import { pathRuleResolver } from "./path-rules.ts";
import { RememberedResolver } from "./remembered.ts";
import type { Occasion, PartlyResolved, Resolved, Resolver } from "./resolver.ts";

/** A merge after every resolver has had its turn. */
export interface ResolvedMerge {
  /** Fit to publish only when nothing is `open`. */
  tree: ObjectId;
  /** Every conflict that git had, resolved or not. */
  conflicts: Conflict[];
  open: Conflict[];
  uses: ResolutionUse[];
  /** The remembered resolutions that once served the open conflicts of `member` with those `present`. */
  outdated(member: string, present: ReadonlySet<string>): RememberedUse[];
}

export type Resolve = (merge: Merge) => Promise<ResolvedMerge>;

/** In order: the first to resolve a conflict wins. */
function resolversOf(merger: Merger, { paths = [], remembered = [] }: Partial<Plan>): Resolver[] {
  return [pathRuleResolver(merger.repository, paths), new RememberedResolver(merger, remembered)];
}

export function resolveWith(merger: Merger, plan: Partial<Plan>, occasion: Occasion): Resolve {
  const { objects } = merger.repository;
  const resolvers = resolversOf(merger, plan).filter(({ serves }) => serves.includes(occasion));
  return async (merge) => {
    const conflicts = await conflictsOf(objects, merge);
    const resolved: Resolved[] = [];
    const open: (PartlyResolved & { conflict: Conflict })[] = [];
    for (const conflict of conflicts) {
      const result = await firstToResolve(resolvers, conflict);
      if ("edits" in result) resolved.push(result);
      else open.push({ ...result, conflict });
    }
    const edits = new Map(resolved.flatMap((result) => result.edits));
    return {
      tree: edits.size === 0 ? merge.tree : await editTree(objects, merge.tree, edits),
      conflicts,
      open: open.map(({ conflict, rest }) => ({ ...conflict, text: rest })),
      uses: resolved.flatMap(({ uses }) => uses),
      outdated: (member, present) => open.flatMap((result) => result.outdated?.(member, present) ?? []),
    };
  };
}

async function firstToResolve(resolvers: readonly Resolver[], conflict: Conflict): Promise<Resolved | PartlyResolved> {
  let partly: PartlyResolved | undefined;
  for (const resolver of resolvers) {
    const result = await resolver.resolve(conflict);
    if (result && "edits" in result) return result;
    partly ??= result;
  }
  return partly ?? { rest: conflict.text };
}
