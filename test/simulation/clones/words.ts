// Every change adds a word that no other has, to one line of a file. Nothing ever takes a word out of a line, so a
// word that is nowhere to be found has been lost.

export const WORD = "word[0-9]+";

export interface Word {
  text: string;
  /** Whose clone made it. */
  maker: string | undefined;
  /** Someone asked for it to go. */
  isDropped: boolean;
  /** Someone took it off a branch on purpose, so their push may take it off the remote's. */
  isMoved: boolean;
}

/** Far enough apart that changes to two of them merge. */
export const LINE_OF = { a: 0, b: 4, shared: 8 };

export const BLANK = Array.from({ length: 9 }, (_, line) => `line ${line}:\n`).join("");

export function wordsIn(text: string): string[] {
  return text.match(new RegExp(WORD, "g")) ?? [];
}

export function withWord(text: string, line: number, word: string): string {
  return text
    .split("\n")
    .map((old, index) => (index === line ? `${old} ${word}` : old))
    .join("\n");
}

/** A conflicted file with the words of both sides on each line. */
export function withBothSides(text: string): string {
  return BLANK.replace(/^line \d:/gm, (start) => {
    const lines = text.split("\n").filter((line) => line.startsWith(start));
    return [start, ...[...new Set(wordsIn(lines.join(" ")))].sort()].join(" ");
  });
}

/** The words by revision, from the output of `git grep -o`. */
export function wordsByRevision(output: string): Map<string, Set<string>> {
  const found = new Map<string, Set<string>>();
  for (const [, revision = "", word = ""] of output.matchAll(/^([^:\n]+):.*:(\w+)$/gm))
    found.set(revision, (found.get(revision) ?? new Set<string>()).add(word));
  return found;
}
