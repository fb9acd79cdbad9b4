/** Starts every comment of ours. */
export const MARKER = "<!-- metabranch -->";

/** Control characters could move a terminal's cursor or start a new line, and these marks can reorder text. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, (c) => (/\s/.test(c) ? " " : "\ufffd"));
}

export function shorten(text: string, most: number): string {
  const characters = [...text.slice(0, 2 * most + 2)];
  return characters.length > most ? `${characters.slice(0, most - 1).join("")}…` : text;
}

function backticksBeyond(text: string, least: number): string {
  return "`".repeat((text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length + 1), least));
}

/**
 * GitHub's parser knows no code span of more than 80 backticks and no fence of more than 255, so a longer run in the
 * text could end ours. A word joiner breaks the run and does not show.
 */
function withShortRuns(text: string): string {
  return text.replace(/`{64}(?=`)/g, "$&\u2060");
}

/** Someone's text as inline code, where GitHub makes no link, mention or markup of it. */
export function code(text: string): string {
  const content = withShortRuns(printable(shorten(text, 300)));
  if (content.trim() === "") return "` `";
  const ticks = backticksBeyond(content, 1);
  const padding = /^[` ]|[` ]$/.test(content) ? " " : "";
  return `${ticks}${padding}${content}${padding}${ticks}`;
}

/** Someone's text as prose. GitHub finds mentions and links after unescaping, so those get a word joiner instead. */
export function prose(text: string): string {
  return printable(shorten(text, 300))
    .trim()
    .replace(/[@#:]|\bGH-|www(?=\.)/gi, "$&\u2060")
    .replace(/[!-/:-@[-`{-~]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function fenced(text: string, language = "text"): string {
  const lines = text.replace(/\n$/, "").split("\n");
  const content = withShortRuns(lines.map((line) => line.split("\t").map(printable).join("\t")).join("\n"));
  const fence = backticksBeyond(content, 3);
  return `${fence}${language}\n${content}\n${fence}`;
}

/** A list that is cut short after `most`. Rows are Markdown already. */
export function bullets(rows: readonly string[], most: number): string {
  const more = rows.length > most ? [`and ${rows.length - most} more`] : [];
  return [...rows.slice(0, most), ...more].map((row) => `- ${row}`).join("\n");
}

/** Cells are Markdown already. */
export function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  // A table is cut into cells before code spans are read, and a backslash before a pipe would undo its escape.
  const cell = (text: string): string => text.replace(/\\(?=\|)/g, "\\\u2060").replaceAll("|", "\\|");
  return [head, head.map(() => "---"), ...rows].map((row) => `| ${row.map(cell).join(" | ")} |`).join("\n");
}

/** `summary` is our own plain text. */
export function details(summary: string, body: string, open = false): string {
  return `<details${open ? " open" : ""}>\n<summary>${summary}</summary>\n\n${body}\n\n</details>`;
}

export function paragraphs(...parts: readonly (string | false | undefined)[]): string {
  return parts.filter((part) => part).join("\n\n");
}

/** As many whole blocks from the start as fit, since a cut inside a block of code would let its text out. */
export function firstFitting(blocks: readonly string[], room: number, size = (text: string) => text.length): string[] {
  let used = 0;
  return blocks.filter((block) => {
    used += size(block) + 2;
    return used <= room;
  });
}

/** "a, b and c", cut short after `most`. */
export function series(items: readonly string[], most = 8): string {
  const shown = items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}

export function counted(count: number, noun: string, plural = "s"): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : plural}`;
}

/** One word of a command to paste into a shell. */
export function shellWord(text: string): string {
  return /^[\w./][\w./:+=@-]*$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** The page on which GitHub offers to open a pull request. */
export function compareUrl(webUrl: string, base: string, head: string): string {
  const part = (branch: string): string =>
    encodeURIComponent(branch).replaceAll("(", "%28").replaceAll(")", "%29").replaceAll("%2F", "/");
  return `${webUrl}/compare/${part(base)}...${part(head)}?expand=1`;
}
