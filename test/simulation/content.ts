import { lines } from "../world/commits.ts";
import type { Edits, Objects } from "./objects.ts";

// The simulated project's files. Lines are only ever replaced, so a line's number names it in every commit.

/** The file in which pull requests and the base meet, and the only one whose conflicts people resolve. */
export const SHARED_FILE = "app.txt";
/** A piece of work may take a line of its own here. Others change it, or the next, only on purpose. */
export const NOTES_FILE = "notes.txt";
/** Only strays and the base change this file, so whether such a stray applies does not depend on the members. */
export const HOTFIX_FILE = "hotfix.txt";
/** Far enough apart that a change to one's next line does not touch the following one. */
export const NOTE_LINES = Array.from({ length: 40 }, (_, index) => 4 * index + 2);

export const FIRST_FILES = {
  [SHARED_FILE]: lines(),
  [NOTES_FILE]: Array.from({ length: 4 * NOTE_LINES.length }, (_, index) => `note ${index + 1}\n`).join(""),
  [HOTFIX_FILE]: "none\n",
};

export const VERIFY_COMMAND = "! ls ./*.bug";

export function failsVerify(path: string): boolean {
  return path.endsWith(".bug");
}

export function cannotBeCheckedOut(path: string): boolean {
  return path.length > 255;
}

export function hasFile(objects: Objects, tree: string, fits: (path: string) => boolean): boolean {
  return [...objects.files(tree).keys()].some(fits);
}

export function isUnfit(path: string): boolean {
  return failsVerify(path) || cannotBeCheckedOut(path);
}

/** A line of one of the two long files, as `notes.txt:6`, or the whole of any other file. */
export type Place = string;

export interface Difference {
  place: Place;
  /** Undefined where there is no such file. */
  before: string | undefined;
  after: string | undefined;
}

export function textAt(objects: Objects, tree: string, place: Place): string | undefined {
  const [path = "", line] = place.split(":");
  const blob = objects.files(tree).get(path);
  return blob && objects.blob(blob).split("\n")[Number(line ?? 1) - 1];
}

export function differences(objects: Objects, from: string, to: string): Difference[] {
  const [before, after] = [objects.files(from), objects.files(to)];
  const paths = [...new Set([...before.keys(), ...after.keys()])].filter((it) => before.get(it) !== after.get(it));
  return paths.flatMap((path) => {
    const [old, now] = [before.get(path), after.get(path)].map((blob) => (blob ? objects.blob(blob).split("\n") : []));
    if (path !== SHARED_FILE && path !== NOTES_FILE) return { place: path, before: old?.[0], after: now?.[0] };
    return (now ?? []).flatMap((text, index) =>
      text === old?.[index] ? [] : { place: `${path}:${index + 1}`, before: old?.[index], after: text },
    );
  });
}

/** The tree with these texts in these places. No text removes a file. */
export function withTexts(objects: Objects, tree: string, texts: Record<Place, string | undefined>): string {
  const edits: Edits = {};
  for (const [place, text] of Object.entries(texts)) {
    const [path = "", line] = place.split(":");
    if (line === undefined) edits[path] = text === undefined ? null : `${text}\n`;
    else {
      const all = (edits[path] ?? objects.text(tree, path)).split("\n");
      edits[path] = all.with(Number(line) - 1, text ?? "").join("\n");
    }
  }
  return objects.edit(tree, edits);
}

const HUNK = /^<{7} .*\n([\s\S]*?)^={7}\n([\s\S]*?)^>{7} .*\n/gm;

/**
 * Resolves the shared file as everyone here does, by putting both sides on one line in alphabetical order.
 * `answers` are those lines, each of which names its conflict.
 */
export function resolveText(marked: string): { text: string; answers: string[] } {
  const answers: string[] = [];
  const text = marked.replace(HUNK, (_hunk, ours: string, theirs: string) => {
    const answer = `(${[ours.trim(), theirs.trim()].sort().join(" + ")})`;
    answers.push(answer);
    return `${answer}\n`;
  });
  return { text, answers };
}
