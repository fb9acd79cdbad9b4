import type { Merge, Merger } from "../git/merge.ts";
import { editTree } from "../git/tree.ts";
import type { ObjectId } from "../model/ids.ts";
import type { RememberedUse, ResolutionUse } from "../model/outcome.ts";
import type { Plan } from "../model/plan.ts";
import { isLockfile } from "./automatic/lockfiles/formats.ts";
import { automaticResolver } from "./automatic/resolver.ts";
import { type Conflict, conflictsOf } from "./conflict.ts";
import { pathRuleResolver } from "./path-rules.ts";
import { RememberedResolver } from "./remembered.ts";
import type { Occasion, PartlyResolved, Resolved, Resolver, Scene } from "./resolver.ts";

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
function resolversOf(merger: Merger, { paths = [], remembered = [], autoResolve = [] }: Partial<Plan>): Resolver[] {
  const { repository } = merger;
  return [
    pathRuleResolver(repository, paths),
    new RememberedResolver(merger, remembered),
    automaticResolver(repository, autoResolve),
  ];
}

export function resolveWith(merger: Merger, plan: Partial<Plan>, occasion: Occasion): Resolve {
  const { objects } = merger.repository;
  const resolvers = resolversOf(merger, plan).filter(({ serves }) => serves.includes(occasion));
  return async (merge) => {
    const conflicts = await conflictsOf(objects, merge);
    const resolved: Resolved[] = [];
    const open: (PartlyResolved & { conflict: Conflict })[] = [];
    const tree = async (): Promise<ObjectId> => {
      const edits = new Map(resolved.flatMap((result) => result.edits));
      return edits.size === 0 ? merge.tree : editTree(objects, merge.tree, edits);
    };
    for (const conflict of conflicts.toSorted((a, b) => Number(isLockfile(a.name)) - Number(isLockfile(b.name)))) {
      const result = await firstToResolve(resolvers, conflict, { sides: merge.sides, tree, partly: undefined });
      if ("edits" in result) resolved.push(result);
      else open.push({ ...result, conflict });
    }
    open.sort((a, b) => conflicts.indexOf(a.conflict) - conflicts.indexOf(b.conflict));
    return {
      tree: await tree(),
      conflicts,
      open: open.map(({ conflict, rest }) => ({ ...conflict, text: rest })),
      uses: resolved.flatMap(({ uses }) => uses),
      outdated: (member, present) => open.flatMap((result) => result.outdated?.(member, present) ?? []),
    };
  };
}

async function firstToResolve(
  resolvers: readonly Resolver[],
  conflict: Conflict,
  scene: Scene,
): Promise<Resolved | PartlyResolved> {
  let partly: PartlyResolved | undefined;
  for (const resolver of resolvers) {
    const result = await resolver.resolve(conflict, { ...scene, partly });
    if (result && "edits" in result) return result;
    partly ??= result;
  }
  return partly ?? { rest: conflict.text };
}
