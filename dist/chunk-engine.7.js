import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);

// src/report/markdown.ts
var MARKER = "<!-- metabranch -->";
function printable(text) {
  return text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, (c) => /\s/.test(c) ? " " : "\uFFFD");
}
function shorten(text, most) {
  const characters = [...text.slice(0, 2 * most + 2)];
  return characters.length > most ? `${characters.slice(0, most - 1).join("")}\u2026` : text;
}
function backticksBeyond(text, least) {
  return "`".repeat((text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length + 1), least));
}
function withShortRuns(text) {
  return text.replace(/`{64}(?=`)/g, "$&\u2060");
}
function code(text) {
  const content = withShortRuns(printable(shorten(text, 300)));
  if (content.trim() === "") return "` `";
  const ticks = backticksBeyond(content, 1);
  const padding = /^[` ]|[` ]$/.test(content) ? " " : "";
  return `${ticks}${padding}${content}${padding}${ticks}`;
}
function prose(text) {
  return printable(shorten(text, 300)).trim().replace(/[@#:]|\bGH-|www(?=\.)/gi, "$&\u2060").replace(/[!-/:-@[-`{-~]/g, (character) => `&#${character.charCodeAt(0)};`);
}
function fenced(text, language = "text") {
  const lines = text.replace(/\n$/, "").split("\n");
  const content = withShortRuns(lines.map((line) => line.split("	").map(printable).join("	")).join("\n"));
  const fence = backticksBeyond(content, 3);
  return `${fence}${language}
${content}
${fence}`;
}
function bullets(rows, most) {
  const more = rows.length > most ? [`and ${rows.length - most} more`] : [];
  return [...rows.slice(0, most), ...more].map((row) => `- ${row}`).join("\n");
}
function table(head, rows) {
  const cell = (text) => text.replace(/\\(?=\|)/g, "\\\u2060").replaceAll("|", "\\|");
  return [head, head.map(() => "---"), ...rows].map((row) => `| ${row.map(cell).join(" | ")} |`).join("\n");
}
function details(summary, body, open = false) {
  return `<details${open ? " open" : ""}>
<summary>${summary}</summary>

${body}

</details>`;
}
function paragraphs(...parts) {
  return parts.filter((part) => part).join("\n\n");
}
function firstFitting(blocks, room, size = (text) => text.length) {
  let used = 0;
  return blocks.filter((block) => {
    used += size(block) + 2;
    return used <= room;
  });
}
function series(items, most = 8) {
  const shown = items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}
function counted(count, noun, plural = "s") {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : plural}`;
}
function shellWord(text) {
  return /^[\w./][\w./:+=@-]*$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
function compareUrl(webUrl, base, head) {
  const part = (branch) => encodeURIComponent(branch).replaceAll("(", "%28").replaceAll(")", "%29").replaceAll("%2F", "/");
  return `${webUrl}/compare/${part(base)}...${part(head)}?expand=1`;
}

export {
  MARKER,
  printable,
  shorten,
  code,
  prose,
  fenced,
  bullets,
  table,
  details,
  paragraphs,
  firstFitting,
  series,
  counted,
  shellWord,
  compareUrl
};
