/** The two sides of one conflict, with their line endings. Like all text here, one character per byte. */
export interface Hunk {
  ours: string;
  theirs: string;
}

/** A conflicted file. There is one more stretch of merged text than there are hunks, and they alternate. */
export interface MarkedText {
  merged: readonly string[];
  hunks: readonly Hunk[];
  markerSize: number;
}

export function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** The file with something else in place of each hunk. */
export function fillHunks(text: MarkedText, fill: (hunk: Hunk, index: number) => string): string {
  return text.merged
    .map((stretch, index) => stretch + (text.hunks[index] ? fill(text.hunks[index], index) : ""))
    .join("");
}

/**
 * Reads what git's merge wrote. Going by the labels tells its markers from lines that merely look like them, and
 * finds the size that the `conflict-marker-size` attribute asked for. `undefined` when there is no hunk, or when a
 * side holds a line that could be the separator.
 */
export function parseMarked(content: string, labels: { ours: string; theirs: string }): MarkedText | undefined {
  const label = (name: string): string => ` ${name}(?::[^\\n]*)?\\r?\\n`;
  return parse(content, "<+", label(labels.ours), label(labels.theirs));
}

/** Reads a preimage, whose markers are bare. */
export function parseBare(content: string): MarkedText | undefined {
  return parse(content, "<{3,}", "\\n", "\\n");
}

function parse(content: string, opener: string, afterOpener: string, afterCloser: string): MarkedText | undefined {
  const merged: string[] = [];
  const hunks: Hunk[] = [];
  const opening = new RegExp(`(?<=^|\\n)(${opener})${afterOpener}`, "g");
  let markerSize = 0;
  let done = 0;
  for (let open = opening.exec(content); open; open = opening.exec(content)) {
    markerSize = open[1]?.length ?? 0;
    const closing = new RegExp(`(?<=\\n)>{${markerSize}}${afterCloser}`, "g");
    closing.lastIndex = opening.lastIndex;
    const close = closing.exec(content);
    if (!close) return undefined;
    const sides = content.slice(opening.lastIndex, close.index).split(new RegExp(`(?<=^|\\n)={${markerSize}}\\r?\\n`));
    const [first, theirs] = sides;
    if (first === undefined || theirs === undefined || sides.length > 2) return undefined;
    // The diff3 styles put the ancestor's lines after ours.
    const [ours = ""] = first.split(new RegExp(`(?<=^|\\n)\\|{${markerSize}} `));
    merged.push(content.slice(done, open.index));
    hunks.push({ ours, theirs });
    done = opening.lastIndex = closing.lastIndex;
  }
  return hunks.length === 0 ? undefined : { merged: [...merged, content.slice(done)], hunks, markerSize };
}

/**
 * Whether `text` has more marker lines than the files it was made from have between them. Some files hold such lines
 * for good: tests of merge tools, or a heading underlined with seven equals signs.
 */
export function addsMarkers(text: string, sources: readonly string[], markerSize?: number): boolean {
  const size = `{${Math.min(markerSize ?? 7, 7)},}`;
  // A lone separator counts only in a file that did conflict.
  const separator = markerSize === undefined ? [] : [`={${markerSize}}\\r?(?:\\n|$)`];
  return [`[<>|]${size}(?<=<<<|>>>|\\|\\|\\|)(?: |\\r?\\n|$)`, ...separator].some((pattern) => {
    const count = (content: string): number => content.match(new RegExp(`(?<=^|\\n)${pattern}`, "g"))?.length ?? 0;
    return count(text) > sources.reduce((sum, source) => sum + count(source), 0);
  });
}
