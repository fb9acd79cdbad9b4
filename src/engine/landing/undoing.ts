import { type Commit, subjectOf } from "../../git/commit.ts";
import { isFile } from "../../git/objects.ts";
import type { Repository } from "../../git/repository.ts";
import { blobsOf, changedLines, type LineRange, touch } from "../../git/tree.ts";
import type { Change } from "../../model/tree.ts";
import { readText } from "../../resolutions/conflict.ts";
import { hasWords, placesOfWork } from "./places.ts";

// A line that the base has reformatted, or added to, never returns to what it was, so no merge shows that a revert has
// taken the work out of it. The reverting commit shows it: word for word, it makes the work's edit backwards.

/** A version number is one word. */
const WORD = /[\w\x80-\xff]+(?:\.\d+)*/g;

interface Hunk {
  range: LineRange;
  was: string[];
  is: string[];
}

/** The words that one hunk takes out and puts in, sorted. Those that it only moves are in neither. */
interface Edit {
  removed: string[];
  added: string[];
}

/** What some work did to one file: in all, and commit by commit. */
export interface FileWork {
  whole: Pick<Change, "before" | "after">;
  steps: readonly Change[];
}

/** Whether a commit says that it reverts another, in the words of git or GitHub. */
export function saysItReverts(commit: Commit, other: Commit): boolean {
  const title = subjectOf(other).replace(/ \(#\d+\)$/, "");
  return commit.message.includes(`reverts commit ${other.id}`) || subjectOf(commit).startsWith(`Revert "${title}"`);
}

/** Whether a change to a file, at the work's place, makes one of its edits backwards or just deletes a line of it. */
export async function undoes(repository: Repository, change: Change, { whole, steps }: FileWork): Promise<boolean> {
  if (!isFile(whole.before) || !isFile(whole.after) || !isFile(change.before) || !isFile(change.after)) return false;
  await repository.expect(blobsOf([change, whole, ...steps].flatMap(({ before, after }) => [before, after])));
  const ofWork = await hunksOf(repository, whole);
  const drift = await changedLines(repository, whole.before.id, change.before.id);
  const places = placesOfWork(
    ofWork.map(({ range }) => range),
    drift,
  );
  const all = await hunksOf(repository, change);
  const there = all.filter(({ range }) => places.some((place) => touch(place, range)));

  const newLines = (hunks: Hunk[]): Set<string> => new Set(hunks.flatMap(({ is }) => is.map((line) => line.trim())));
  const [written, moved] = [newLines(ofWork), newLines(all)];
  const isLost = (line: string): boolean => hasWords(line) && written.has(line) && !moved.has(line);
  if (there.some(({ was, is }) => is.length === 0 && was.some((line) => isLost(line.trim())))) return true;

  const edits = ofWork.flatMap(editsOf);
  const kept = new Set(edits.flatMap(({ added }) => added));
  // What a later commit of the work took out again is no part of it.
  const lasts = ({ added }: Edit): boolean => added.length > 0 && added.every((word) => kept.has(word));
  for (const step of steps) edits.push(...(await hunksOf(repository, step)).flatMap(editsOf).filter(lasts));
  const backwards = new Set(edits.map(({ removed, added }) => JSON.stringify([added, removed])));
  return there.flatMap(editsOf).some(({ removed, added }) => backwards.has(JSON.stringify([removed, added])));
}

async function hunksOf(repository: Repository, { before, after }: FileWork["whole"]): Promise<Hunk[]> {
  if (!isFile(before) || !isFile(after)) return [];
  const ranges = await changedLines(repository, before.id, after.id);
  const older = (await readText(repository.objects, before.id)).split("\n");
  const newer = (await readText(repository.objects, after.id)).split("\n");
  return ranges.map(({ replacement, ...range }) => ({
    range,
    was: older.slice(range.from, range.to),
    is: newer.slice(replacement.from, replacement.to),
  }));
}

/** That of the whole hunk, and of each line where they pair up: a revert may have another edit right beside it. */
function editsOf({ was, is }: Hunk): Edit[] {
  const pairs = was.length === is.length ? was.map((line, index) => [line, is[index]]) : [];
  // Formatters change quotes and commas, so signs count only where no word differs.
  return [[was.join("\n"), is.join("\n")], ...pairs].flatMap(
    ([older = "", newer = ""]) => editBetween(older, newer, WORD) ?? editBetween(older, newer, /\S/g) ?? [],
  );
}

function editBetween(was: string, is: string, word: RegExp): Edit | undefined {
  const balance = new Map<string, number>();
  for (const found of was.match(word) ?? []) balance.set(found, (balance.get(found) ?? 0) - 1);
  for (const found of is.match(word) ?? []) balance.set(found, (balance.get(found) ?? 0) + 1);
  const having = (sign: number): string[] =>
    [...balance].flatMap(([found, count]) => (Math.sign(count) === sign ? found : [])).sort();
  const edit = { removed: having(-1), added: having(1) };
  return edit.removed.length + edit.added.length > 0 ? edit : undefined;
}
