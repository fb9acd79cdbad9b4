import { isFilled, type Line } from "./line.ts";

/** A longer line of code is minified or generated. Reading no further keeps the patterns quick. */
const LONGEST_LINE = 1000;

const STRING_OR_COMMENT = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`[^`]*`|\/\*.*?\*\/|(?:^|\s)(?:\/\/|#\s|#$).*/g;
const COMMENT = /^(\/\/|\/\*|\*(\s|\/|$)|#(?![[\w])|<!--|\{\/\*|\{#|-- )/;

const PROSE = /\.(md|mdx|markdown|rst|adoc)$|(^|\/)(change(s|log)|news|history|authors|readme)(\.txt)?$/i;
const CLOSING = [
  /^([)\]}]|<\/|\/?>)/,
  /^(end|fi|done|esac|else|elif|elsif|except|finally|rescue|ensure)\b(?!\s*[=(,]|: \S)/,
  // In templates, and for the preprocessor.
  /^(@|\{%-? *|<% *|#)(end|els|elif)/,
];

/** What can be told of a line without knowing its language. */
export class Syntax {
  readonly isProse: boolean;
  private readonly hasSections: boolean;

  constructor(readonly path: string) {
    this.isProse = PROSE.test(path);
    this.hasSections = /\.(toml|ini|cfg|conf)$|(^|\/)\.(editorconfig|gitmodules)$/.test(path);
  }

  /** The line without indentation and comments, and with its strings emptied. */
  code(line: Line): string {
    if (this.isProse || this.isComment(line)) return "";
    return this.trimmed(line)
      .replace(STRING_OR_COMMENT, (found) => (/^["'`]/.test(found) ? '""' : ""))
      .trim();
  }

  trimmed({ text }: Line): string {
    return text.trim().slice(0, LONGEST_LINE);
  }

  isTooLong({ text }: Line): boolean {
    return !this.isProse && text.length > LONGEST_LINE;
  }

  /** Whether there is a heading of the kind that is underlined. */
  hasUnderline(lines: readonly Line[]): boolean {
    return this.isProse && lines.some((line) => /^[=~^-]{3,}$/.test(this.trimmed(line)));
  }

  isComment(line: Line): boolean {
    return !this.isProse && COMMENT.test(this.trimmed(line));
  }

  /** How deep a line is nested. A heading is above all indentation. */
  level({ text }: Line): number {
    const heading = this.isProse ? /^(#{1,6}) /.exec(text)?.[1] : undefined;
    if (heading) return heading.length - 7;
    if (this.hasSections && text.startsWith("[")) return -1;
    const indentation = /^[ \t]*/.exec(text)?.[0] ?? "";
    // The stars of a block comment stand one column further in than its start.
    const isStar = !this.isProse && /^ \*(\s|\/)/.test(text.slice(Math.max(0, indentation.length - 1)));
    return indentation.replaceAll("\t", "    ").length - Number(isStar);
  }

  /** Whether the line ends a block, or starts a further branch of it. */
  closes(line: Line): boolean {
    const code = this.code(line);
    return CLOSING.some((pattern) => pattern.test(code));
  }

  /** Whether a statement at this level would never be reached after these lines. */
  leaves(lines: readonly Line[], level: number): boolean {
    const last = lines.findLast((line) => this.level(line) <= level && !this.closes(line));
    if (!last || this.level(last) < level) return false;
    return /^(return|throw|raise|break|continue)\b(?!.* (if|unless) )(?!:)/.test(this.code(last));
  }

  /** Whether the line makes sense only after the one before it. */
  continues(line: Line): boolean {
    return this.closes(line) || /^(\??\.\w|->|&&|\|\|?|[?:+] |,)/.test(this.code(line));
  }

  /** Whether the line is about the one after it, as a comment or decorator is, or is not finished. */
  leadsOn(line: Line): boolean {
    if (this.isComment(line)) return true;
    const code = this.code(line);
    return /^(@[\w.]+(\(|$)|#\[|\[[A-Z]\w*(\(.*\))?\]$)/.test(code) || /([([{:=\\.]|&&|\|\||=>| [+|])$/.test(code);
  }

  /** The brackets that these lines close without opening them, and those that they leave open. */
  unmatched(lines: readonly Line[]): string {
    if (this.isProse) return "`".repeat(lines.filter((line) => this.trimmed(line).startsWith("```")).length % 2);
    const open: string[] = [];
    for (const line of lines) {
      for (const [bracket] of this.code(line).matchAll(/[()[\]{}]/g)) {
        if (/^(\(\)|\[\]|\{\})$/.test(`${open.at(-1)}${bracket}`)) open.pop();
        else open.push(bracket);
      }
    }
    return open.join("");
  }

  /** For each line that is not blank, the nearest above it that is less deep. */
  parents(lines: readonly Line[]): Map<Line, Line | undefined> {
    const parents = new Map<Line, Line | undefined>();
    const above: { line: Line; level: number }[] = [];
    for (const line of lines) {
      if (!isFilled(line)) continue;
      const level = this.level(line);
      while ((above.at(-1)?.level ?? -Infinity) >= level) above.pop();
      parents.set(line, above.at(-1)?.line);
      if (!this.isComment(line)) above.push({ line, level });
    }
    return parents;
  }
}
