import type { Commit } from "../../git/commit.ts";
import { type Merger, mergeTexts, textsOf } from "../../git/merge.ts";
import type { Unmerged } from "../../git/merge-tree.ts";
import { isFile, sameEntry } from "../../git/objects.ts";
import type { Repository } from "../../git/repository.ts";
import { changedLines, entriesAt } from "../../git/tree.ts";
import type { GitPath, ObjectId } from "../../model/ids.ts";
import type { Change, TreeEntry } from "../../model/tree.ts";
import { readText } from "../../resolutions/conflict.ts";
import type { Survey } from "../survey.ts";
import { growthOf, hasWords, placesOfWork } from "./places.ts";
import type { Clues } from "./promotion.ts";
import { saysItReverts, undoes } from "./undoing.ts";

// Work has been taken back when merging it again would bring some of it anew. Once the base has gone on to change the
// same place, that merge merely conflicts, as it does for work that was improved. Only the commits in between tell the
// two apart, so the question is put to each of them, newest first.

/** Past this many changes to the place we are in doubt, and git's own merge stands. */
const MOST_COMMITS = 50;

interface Landed {
  work: ObjectId;
  /** The commit of the base that brought it. */
  at: Commit;
  /** When `work` is a whole build, the paths of the member in question. */
  only?: ReadonlySet<GitPath> | undefined;
}

/** Whether the base has since undone any part of the work, or had by its commit `until`. */
export async function wasTakenBack(
  merger: Merger,
  clues: Clues,
  landed: Landed,
  until: ObjectId = clues.survey.base,
): Promise<boolean> {
  const { survey, base } = clues;
  const now = await mergeAgain(merger, survey, until, landed);
  if (typeof now === "string") return now === "taken back";
  const since = base.touching(now.overlaid, base.after([landed.at.id]));
  const between = since.filter(({ id }) => base.after([id]) <= base.after([until]));
  for (const [index, commit] of between.toReversed().entries()) {
    if (index > MOST_COMMITS) return true;
    const then = index === 0 ? now : await mergeAgain(merger, survey, commit.id, landed);
    if (typeof then === "string") return then === "taken back";
    if (saysItReverts(commit, landed.at)) return true;
    if (await undoesSome(merger.repository, clues, commit, { work: landed.work, conflicts: then.conflicts }))
      return true;
  }
  return false;
}

async function undoesSome(
  repository: Repository,
  { survey, changes }: Clues,
  commit: Commit,
  { work, conflicts }: { work: ObjectId; conflicts: readonly Unmerged[] },
): Promise<boolean> {
  const changesTo = (path: GitPath, { id }: Commit): Change[] =>
    changes.get(id)?.filter((it) => it.path === path) ?? [];
  for (const { path, ancestor, theirs } of conflicts) {
    const [change] = changesTo(path, commit);
    const steps = survey.reach(work).inside.flatMap((own) => changesTo(path, own));
    const ofFile = { whole: { before: ancestor, after: theirs }, steps: steps.slice(-MOST_COMMITS) };
    if (change && (await undoes(repository, change, ofFile))) return true;
  }
  return false;
}

/** `overlaid` are the paths where the commit has something else in the work's place. */
async function mergeAgain(
  merger: Merger,
  survey: Survey,
  commit: ObjectId,
  { work, at, only }: Landed,
): Promise<"taken back" | "there" | { overlaid: GitPath[]; conflicts: Unmerged[] }> {
  const { repository } = merger;
  const merge = await merger.merge({ ours: commit, theirs: work });
  if (!merge) return "taken back";
  const isOwn = (path: GitPath): boolean => only?.has(path) ?? true;
  const conflicts = merge.unmerged.filter(({ path, related }) => [path, ...related].some(isOwn));
  const overlaid = conflicts.flatMap(({ path, related }) => [path, ...related]);
  const [brought = []] = await survey.compare([[commit, await merger.synthetic(merge.tree, [])]]);
  if (brought.some(({ path }) => isOwn(path) && !overlaid.includes(path))) return "taken back";

  const asLanded = await entriesAt(repository.objects, at.tree, overlaid);
  for (const conflict of conflicts)
    if (await isPartlyUndone(repository, conflict, asLanded.get(conflict.path))) return "taken back";
  return conflicts.length === 0 ? "there" : { overlaid, conflicts };
}

async function isPartlyUndone(
  repository: Repository,
  { ancestor, ours, theirs }: Unmerged,
  asLanded: TreeEntry | undefined,
): Promise<boolean> {
  if (sameEntry(ours, asLanded)) return false;
  if (!theirs) return ours !== undefined && asLanded === undefined;
  if (!isFile(ancestor) || !isFile(ours) || !isFile(theirs)) return false;
  const { objects } = repository;
  const texts = await textsOf(repository, { ancestor, ours, theirs });
  const besideConflicts = await mergeTexts(repository, texts, "ours");
  if (!besideConflicts) return false;
  if (!besideConflicts.equals(texts.ours)) return true;

  // Within a conflict git tells nothing apart, as when one commit has undone a line and changed the next.
  const linesOf = async ({ id }: TreeEntry): Promise<string[]> => (await readText(objects, id)).split("\n");
  const [before, work, lines] = [await linesOf(ancestor), await linesOf(theirs), await linesOf(ours)];
  const then = new Set([...work, ...(isFile(asLanded) ? await linesOf(asLanded) : [])]);
  const sinceFork = await changedLines(repository, ancestor.id, ours.id);
  const ofWork = await changedLines(repository, ancestor.id, theirs.id);
  const places = placesOfWork(ofWork, sinceFork);
  const [now, there] = [new Set(lines), new Set(places.flatMap(({ from, to }) => lines.slice(from, to)))];
  if (before.some((line) => hasWords(line) && !then.has(line) && there.has(line))) return true;
  return ofWork.some(({ from, to, replacement }) => {
    const growth = growthOf(sinceFork.filter((other) => other.from <= from && from <= other.to));
    const inserted = from === to ? work.slice(replacement.from, replacement.to) : [];
    return growth <= 0 && inserted.some((line) => hasWords(line) && !now.has(line));
  });
}
