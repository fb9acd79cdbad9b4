/** The two sides of one conflict, with their line endings. Like all text here, one character per byte. */
export interface Hunk {
  ours: string;
  theirs: string;
}

/** A conflicted file: merged text and hunks, in order. */
export type MarkedText = readonly (string | Hunk)[];

export function hunksOf(text: MarkedText): Hunk[] {
  return text.filter((part) => typeof part !== "string");
}

export function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/**
 * Reads what git's merge wrote. Going by the labels tells its markers from lines that merely look like them, and
 * finds the size that the `conflict-marker-size` attribute asked for. `undefined` when there is no hunk, or when a
 * side holds a line that could be the separator.
 */
export function parseMarked(content: string, labels: { ours: string; theirs: string }): MarkedText | undefined {
  const parts: (string | Hunk)[] = [];
  const opening = new RegExp(`(?<=^|\\n)(<+) ${labels.ours}(?::[^\\n]*)?\\r?\\n`, "g");
  let done = 0;
  for (let open = opening.exec(content); open; open = opening.exec(content)) {
    const size = open[1]?.length;
    const closing = new RegExp(`(?<=\\n)>{${size}} ${labels.theirs}(?::[^\\n]*)?\\r?\\n`, "g");
    closing.lastIndex = opening.lastIndex;
    const close = closing.exec(content);
    if (!close) return undefined;
    const sides = content.slice(opening.lastIndex, close.index).split(new RegExp(`(?<=^|\\n)={${size}}\\r?\\n`));
    const [ours, theirs] = sides;
    if (ours === undefined || theirs === undefined || sides.length > 2) return undefined;
    parts.push(content.slice(done, open.index), { ours, theirs });
    done = opening.lastIndex = closing.lastIndex;
  }
  return parts.length === 0 ? undefined : [...parts, content.slice(done)];
}
