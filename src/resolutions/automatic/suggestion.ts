import { present } from "../../failure.ts";
import type { Merger } from "../../git/merge.ts";
import { sameEntry } from "../../git/objects.ts";
import { diffLines, entriesAt } from "../../git/tree.ts";
import { digest, type ObjectId, readable } from "../../model/ids.ts";
import type { Suggestion } from "../../model/outcome.ts";
import type { Plan } from "../../model/plan.ts";
import { AUTOMATIC_RULES, type AutomaticRule } from "../../model/recipe.ts";
import type { RememberedResolution } from "../../model/resolution.ts";
import { type Conflict, writeText } from "../conflict.ts";
import { type About, exactKey, learnResolutions } from "../from-merge.ts";
import { fillHunks } from "../markers.ts";
import { resolveWith } from "../resolvers.ts";
import { named } from "../store.ts";

/** A suggestion is offered only where a comment can show all of it. */
const MOST = { characters: 8000, files: 15 };

export interface Suggested {
  suggestion: Suggestion;
  /** The merge with the suggestion taken, and the conflicts that only it resolves. */
  tree: ObjectId;
  conflicts: Conflict[];
}

/** What all the rules together make of a merge that the plan's own leave open, if they resolve all of it. */
export async function suggest(
  merger: Merger,
  plan: Pick<Plan, "paths" | "remembered" | "autoResolve">,
  request: Suggestion["merge"],
): Promise<Suggested | undefined> {
  const merge = plan.autoResolve.length < AUTOMATIC_RULES.length ? await merger.merge(request) : undefined;
  const resolved = merge && (await resolveWith(merger, { ...plan, autoResolve: AUTOMATIC_RULES }, "member")(merge));
  if (!resolved || resolved.open.length > 0) return undefined;

  const rulesFor = ({ name }: Conflict): AutomaticRule[] =>
    resolved.uses.flatMap((use) => ("rule" in use && use.path === readable(name) ? [use.rule] : []));
  const conflicts = resolved.conflicts.filter((conflict) =>
    rulesFor(conflict).some((rule) => !plan.autoResolve.includes(rule)),
  );
  if (conflicts.length === 0 || conflicts.length > MOST.files) return undefined;
  const files: Suggestion["files"] = [];
  for (const conflict of conflicts)
    files.push({
      path: readable(conflict.name),
      rules: rulesFor(conflict),
      diff: await diffOf(merger, conflict, resolved.tree),
    });
  if (files.reduce((size, { diff }) => size + diff.length, 0) > MOST.characters) return undefined;
  return { suggestion: { id: digest(files).slice(0, 12), files, merge: request }, tree: resolved.tree, conflicts };
}

/** Without line numbers, so that it stays the same while other members come and go elsewhere in the file. */
async function diffOf({ repository }: Merger, { name, text }: Conflict, tree: ObjectId): Promise<string> {
  const result = (await entriesAt(repository.objects, tree, [name])).get(name);
  if (!text || !result) return "";
  const otherSide = await writeText(
    repository.objects,
    fillHunks(text, ({ ours }) => ours),
  );
  const lines = await diffLines(repository, otherSide, result.id, "blobs");
  return lines
    .map((line) => (line.startsWith("@@") ? "…" : line.replace(/\r$/, "")))
    .slice(1)
    .join("\n");
}

/** The suggestion as resolutions to remember. Each gives exactly the suggested file again. */
export async function resolutionsOf(
  merger: Merger,
  { tree, conflicts }: Suggested,
  about: About,
): Promise<RememberedResolution[]> {
  const { objects } = merger.repository;
  const { resolutions, bareTree } = await learnResolutions(merger, { tree, conflicts }, tree, about);
  const names = conflicts.map(({ name }) => name);
  const [wanted, bare] = [await entriesAt(objects, tree, names), await entriesAt(objects, bareTree, names)];
  return conflicts.map((conflict, index) => {
    const result = wanted.get(conflict.name);
    if (!result || sameEntry(result, bare.get(conflict.name))) return present(resolutions[index], conflict.name);
    // It has changed lines beyond the hunks, which a resolution by hunks would leave out.
    const content = { kind: "exact" as const, path: conflict.name, key: exactKey(conflict), result };
    return { ...named(content, about.provenance), members: about.members };
  });
}
