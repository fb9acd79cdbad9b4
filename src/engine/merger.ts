import { Merger } from "../git/merge.ts";
import type { Repository } from "../git/repository.ts";
import type { ObjectId } from "../model/ids.ts";

const mergers = new WeakMap<Repository, Map<ObjectId, Merger>>();

/** A merger that honours the attributes of `base`. */
export function mergerFor(repository: Repository, base: ObjectId): Merger {
  // Finding the attributes means listing every file, so metabranches on one base share the result.
  const byBase = mergers.get(repository) ?? new Map<ObjectId, Merger>();
  const merger = byBase.get(base) ?? new Merger(repository, base);
  mergers.set(repository, byBase.set(base, merger));
  return merger;
}
