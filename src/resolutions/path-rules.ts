import { mergeTexts, textsOf } from "../git/merge.ts";
import type { Repository } from "../git/repository.ts";
import { readable } from "../model/ids.ts";
import type { Favour, PathRules } from "../model/recipe.ts";
import type { TreeEntry } from "../model/tree.ts";
import { pathRuleFinder } from "../recipe/patterns.ts";
import { breaksData } from "./automatic/resolver.ts";
import type { Conflict } from "./conflict.ts";
import type { Resolved, Resolver } from "./resolver.ts";

/** Takes the side that a rule under `paths` names. The rules speak of members, so they serve nothing else. */
export function pathRuleResolver(repository: Repository, rules: PathRules): Resolver {
  const sideFor = pathRuleFinder(rules);
  return {
    serves: ["member"],
    async resolve(conflict: Conflict): Promise<Resolved | undefined> {
      const path = readable(conflict.name);
      const side = sideFor(path);
      const taken = side && (await take(repository, conflict, side));
      return side && taken && { edits: [[conflict.path, taken.entry]], uses: [{ path, standing: side }] };
    },
  };
}

/** In text only the clashing lines are decided, so the rest of both sides' work stays. */
async function take(
  repository: Repository,
  conflict: Conflict,
  side: Favour,
): Promise<{ entry: TreeEntry | undefined } | undefined> {
  const { kind, asMerged, ancestor, ours, theirs } = conflict;
  // These span several paths, and one side's version of a single path does not resolve them.
  if (kind === "rename" || kind === "file/directory" || !asMerged) return undefined;
  if (!ours || !theirs || (kind !== "content" && kind !== "add/add")) {
    const spansPaths = conflict.related.length > 0 && kind === "mode";
    return side === "union" || spansPaths ? undefined : { entry: conflict[side] };
  }
  const texts = await textsOf(repository, { ancestor, ours, theirs });
  const merged = await mergeTexts(repository, texts, side);
  const sides = [texts.ours, texts.theirs].map(String);
  if (merged && side === "union" && (await breaksData(readable(conflict.name), String(merged), sides)))
    return undefined;
  return merged && { entry: { mode: asMerged.mode, id: await repository.objects.writeBlob(merged) } };
}
