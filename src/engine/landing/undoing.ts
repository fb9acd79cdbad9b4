import { type Commit, subjectOf } from "../../git/commit.ts";
import { isFile } from "../../git/objects.ts";
import type { Repository } from "../../git/repository.ts";
import { blobsOf, changedLines, type LineRange } from "../../git/tree.ts";
import type { Change } from "../../model/tree.ts";
import { readText } from "../../resolutions/conflict.ts";

// A line that the base has reformatted, or added to, never returns to what it was, so no merge shows that a revert has
// taken the work out of it. The reverting commit shows it: word for word, it makes the work's edit backwards.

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

/** Whether a change to a file makes one of the work's edits backwards. */
export async function undoes(repository: Repository, change: Change, { whole, steps }: FileWork): Promise<boolean> {
  await repository.expect(blobsOf([change, whole, ...steps].flatMap(({ before, after }) => [before, after])));
  const edits = await editsOf(repository, whole);
  const kept = new Set(edits.flatMap(({ added }) => added));
  for (const step of steps) {
    // What a later commit of the work took out again is no part of it.
    const lasts = ({ added }: Edit): boolean => added.length > 0 && added.every((word) => kept.has(word));
    edits.push(...(await editsOf(repository, step)).filter(lasts));
  }
  const backwards = new Set(edits.map(({ removed, added }) => JSON.stringify([added, removed])));
  return (await editsOf(repository, change)).some(({ removed, added }) =>
    backwards.has(JSON.stringify([removed, added])),
  );
}

async function editsOf(repository: Repository, { before, after }: FileWork["whole"]): Promise<Edit[]> {
  if (!isFile(before) || !isFile(after)) return [];
  const hunks = await changedLines(repository, before.id, after.id);
  const { objects } = repository;
  const [older, newer] = [
    (await readText(objects, before.id)).split("\n"),
    (await readText(objects, after.id)).split("\n"),
  ];
  const textOf = (lines: string[], { from, to }: LineRange): string => lines.slice(from, to).join("\n");
  return hunks.flatMap((hunk) => {
    const [was, is] = [textOf(older, hunk), textOf(newer, hunk.replacement)];
    // Formatters change quotes and commas, so signs count only where no word differs.
    return editBetween(was, is, /[\w\x80-\xff]+/g) ?? editBetween(was, is, /\S/g) ?? [];
  });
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
