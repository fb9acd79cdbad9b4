import { AUTOMATIC_LIMITS } from "../../file.ts";
import type { Collection, Entry, Lead, Naming, Node } from "../tree.ts";

export type Range = readonly [start: number, end: number];

export interface Placed {
  node: Node;
  start: number;
  end: number;
}

export interface Item extends Naming {
  /** Where its key or dash begins. */
  start: number;
  value: Placed;
}

export interface Outline {
  kind: Collection["kind"];
  range: Range;
  /** Between the brackets, or after the header. By default all of `range`. */
  inside?: Range;
  items: readonly Item[];
  commas?: boolean;
  /** For when no entry is seen to begin a line. */
  indent?: string;
}

/** Stands for each character of a comment in `Source.masked`. */
export const COMMENT = "\uE000";

const REST_OF_LINE = new RegExp(`[ \\t${COMMENT}]*(?=\\r?\\n|$)`, "y");
/** A file's first comment, where a blank line sets it off, is not about the first key. */
const FILE_HEADER = new RegExp(`(?:${COMMENT}+[ \\t]*\\r?\\n)+(?:[ \\t]*\\r?\\n)+`, "y");

export function refuseDepth(depth: number): void {
  if (depth > AUTOMATIC_LIMITS.depth) throw new RangeError("The file is nested too deeply.");
}

/** Cuts a text into a tree, given where a parser has found its comments, keys and values. */
export class Source {
  readonly text: string;
  readonly comments: string[];
  /** The text with its comments blotted out, so that a comma or line end inside one is not taken for syntax. */
  readonly masked: string;

  constructor(text: string, comments: readonly Range[]) {
    this.text = text;
    this.comments = comments.map(([start, end]) => text.slice(start, end));
    let [masked, done] = ["", 0];
    for (const [start, end] of comments) {
      masked += text.slice(done, start) + COMMENT.repeat(end - start);
      done = end;
    }
    this.masked = masked + text.slice(done);
  }

  /** The end of what a sticky pattern matches at an offset of the masked text, or else that offset. */
  skip(pattern: RegExp, offset: number): number {
    pattern.lastIndex = offset;
    return pattern.test(this.masked) ? pattern.lastIndex : offset;
  }

  /** The end of the line, if only a comment is left on it. */
  skipRestOfLine(offset: number): number {
    return this.skip(REST_OF_LINE, offset);
  }

  scalar([start, end]: Range, value: string): Placed {
    return { start, end, node: { kind: "scalar", text: this.text.slice(start, end), value } };
  }

  collection({ kind, range, inside = range, items, commas = false, indent }: Outline): Placed {
    const { text, masked } = this;
    const [start, end] = range;
    const restOfLine = (offset: number): number => Math.min(this.skipRestOfLine(offset), inside[1]);
    let done = inside[0] === 0 ? Math.min(this.skip(FILE_HEADER, 0), items[0]?.start ?? 0) : restOfLine(inside[0]);
    const open = text.slice(start, done);
    let trailingComma = false;
    let seenIndent: string | undefined;

    const entries = items.map(({ start: from, value, path, section, variant, last }, index): Entry => {
      const before = text.slice(done, from);
      if (before.includes("\n")) seenIndent ??= /^[ \t]*/.exec(before.slice(before.lastIndexOf("\n") + 1))?.[0];
      const next = items[index + 1]?.start ?? inside[1];
      const comma = commas ? masked.slice(value.end, next).indexOf(",") : -1;
      trailingComma = comma >= 0;
      const afterComma = value.end + comma + 1;
      done = Math.min(restOfLine(afterComma), next);
      const { gap, above } = leadIn(before);
      // Built with spreads, an entry takes several times the memory.
      return {
        path,
        section,
        variant,
        last,
        gap,
        above,
        head: text.slice(from, value.start),
        node: value.node,
        beforeComma: text.slice(value.end, value.end + Math.max(comma, 0)),
        tail: text.slice(afterComma, done),
      };
    });
    const node: Collection = {
      kind,
      text: text.slice(start, end),
      commas,
      indent: seenIndent ?? indent ?? (commas ? undefined : ""),
      open,
      entries,
      trailingComma,
      foot: leadIn(text.slice(done, inside[1])),
      close: text.slice(inside[1], end),
    };
    return { start, end, node };
  }

  /** A collection between brackets, whose entries are parted by commas. */
  bracketed(kind: Collection["kind"], range: Range, items: readonly Item[], bracket: number = range[0]): Placed {
    return this.collection({ kind, range, inside: [bracket + 1, range[1] - 1], items, commas: true });
  }
}

export function listItem(value: Placed): Item {
  return { path: [], start: value.start, value };
}

function leadIn(text: string): Lead {
  const above = text.trimStart();
  return { gap: text.slice(0, text.length - above.length), above };
}
