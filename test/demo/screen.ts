import { stripVTControlCharacters } from "node:util";
import colors from "picocolors";

const WIDTH = Math.min(process.stdout.columns || 100, 100) - 4;

export function heading(text: string): void {
  console.log(`\n${colors.bold(colors.cyan(text))}\n`);
}

export function indented(text: string): void {
  console.log(`${text.replace(/^/gm, "  ")}\n`);
}

/** Shows a comment roughly as GitHub would, in a frame. */
export function comment(title: string, markdown: string): void {
  const body = renderMarkdown(markdown).map((line) => `${colors.dim("│")} ${line}`.trimEnd());
  indented([`${colors.dim("╭─")} ${colors.bold(title)}`, ...body, colors.dim("╰─")].join("\n"));
}

function renderMarkdown(markdown: string): string[] {
  const lines: string[] = [];
  let fence: string | undefined;
  for (const line of markdown.replace(/<!--.*?-->/gs, "").split("\n")) {
    const marks = /^\s*(`{3,})/.exec(line)?.[1];
    if (marks && (fence === undefined || marks.length >= fence.length)) {
      fence = fence === undefined ? marks : undefined;
    } else if (fence !== undefined) {
      lines.push(`    ${renderCode(line)}`);
    } else {
      const prose = renderProse(line);
      if (prose !== "" || lines.at(-1)) lines.push(...wrap(prose));
    }
  }
  return lines.at(-1) === "" ? lines.slice(0, -1) : lines;
}

function renderCode(line: string): string {
  if (/^([<=>|])\1{6}/.test(line)) return colors.dim(line);
  if (line.startsWith("+")) return colors.green(line);
  return line.startsWith("-") ? colors.red(line) : colors.yellow(line);
}

function renderProse(line: string): string {
  return line
    .replace(/^#+ (.*)/, (_all, text: string) => colors.bold(text))
    .replace(/\[([^\]]*)\]\([^)]*\)/g, "$1")
    .replace(/<(https?:[^>]*)>/g, (_all, url: string) => colors.underline(url))
    .replace(/<\/?(details|summary|sub|b|br)\b[^>]*>/g, "")
    .replace(/\*\*(.+?)\*\*/g, (_all, text: string) => colors.bold(text))
    .replace(/`(.+?)`|<code>(.+?)<\/code>/g, (_all, ticked?: string, tagged?: string) => colors.cyan(ticked ?? tagged))
    .replace(/\\([^\w\s])/g, "$1");
}

function wrap(text: string): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && stripVTControlCharacters(longer).length <= WIDTH) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}
