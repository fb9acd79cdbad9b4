import type { Reading } from "../tree.ts";
import { stringValue } from "../value.ts";
import { type Item, listItem, type Range, Source } from "./source.ts";

interface Word {
  text: string;
  start: number;
  end: number;
}

const TOKEN = /\/\/[^\r\n]*|\n|"(?:[^"\\\n]|\\.)*"|`[^`\n]*`|=>|[()=]|(?:[^\s()="`/]|\/(?!\/))+|\S/y;
const SPACE = /[^\S\n]*/y;

/** For each directive, how many of its words are the key. The rest are the value. Negative if it is malformed. */
const KEY_LENGTHS = new Map<string, (words: readonly string[]) => number>([
  ["module", (words) => (words.length === 1 ? 0 : -1)],
  ["go", (words) => (words.length === 1 ? 0 : -1)],
  ["toolchain", (words) => (words.length === 1 ? 0 : -1)],
  ["require", (words) => (words.length === 2 ? 1 : -1)],
  ["exclude", (words) => (words.length === 2 ? 2 : -1)],
  ["replace", (words) => (words.at(-1) === "=>" ? -1 : words.indexOf("=>"))],
  ["godebug", (words) => words.indexOf("=")],
  ["retract", (words) => words.length],
  ["tool", (words) => (words.length === 1 ? 1 : -1)],
  ["ignore", (words) => (words.length === 1 ? 1 : -1)],
  ["use", (words) => (words.length === 1 ? 1 : -1)],
]);

/** Reads go.mod and go.work as a map of directives, each a map of modules, whichever blocks those are written in. */
export function readGoMod(text: string): Reading {
  const { lines, comments } = scan(text);
  const source = new Source(text, comments);

  const directive = (verb: string, words: readonly Word[], start: number, prefix: readonly string[]): Item => {
    const texts = words.map((word) => word.text.replace(/^["`](.*)["`]$/, "$1"));
    const keyLength = KEY_LENGTHS.get(verb)?.(texts) ?? -1;
    const end = words.at(-1)?.end;
    if (keyLength < 0 || end === undefined || texts.includes("(") || texts.includes(")"))
      throw new SyntaxError("A directive is malformed.");
    const value = source.scalar([words[keyLength]?.start ?? end, end], stringValue(texts.slice(keyLength).join(" ")));
    return { path: [...prefix, texts.slice(0, keyLength).join(" ")], start, value };
  };

  const items: Item[] = [];
  let block: { verb: Word; bracket: Word; items: Item[] } | undefined;
  const close = ({ verb, bracket, items: inner }: NonNullable<typeof block>, end: Word): void => {
    const value = source.collection({
      kind: "map",
      range: [bracket.start, end.end],
      inside: [bracket.end, end.start],
      items: inner,
    });
    // Go keeps indirect requirements in a block of their own, which stays the same block when another comes before it.
    const indirect = value.node.kind === "map" && value.node.entries.every(({ tail }) => isIndirect(tail));
    const variant = indirect && inner.length > 0 ? "indirect" : "";
    items.push({ path: [verb.text], start: verb.start, value, section: true, variant });
  };
  for (const [first, ...rest] of lines) {
    if (!first) continue;
    const [second, third] = rest;
    if (block && first.text === ")" && !second) {
      close(block, first);
      block = undefined;
    } else if (block) block.items.push(directive(block.verb.text, [first, ...rest], first.start, []));
    else if (second?.text === "(" && !third) block = { verb: first, bracket: second, items: [] };
    else if (second?.text === "(" && third?.text === ")" && rest.length === 2)
      close({ verb: first, bracket: second, items: [] }, third);
    else items.push(directive(first.text, rest, first.start, [first.text]));
  }
  if (block) throw new SyntaxError("A block is not closed.");

  const content = source.collection({ kind: "map", range: [0, text.length], items });
  const file = source.collection({ kind: "list", range: [0, text.length], items: [listItem(content)] });
  // The mark is on so many lines that counting it would show nothing.
  return { root: file.node, comments: source.comments.filter((comment) => !isIndirect(comment)) };
}

export function isIndirect(tail: string): boolean {
  return /^\s*\/\/\s*indirect\b/.test(tail);
}

function scan(text: string): { lines: Word[][]; comments: Range[] } {
  const lines: Word[][] = [[]];
  const comments: Range[] = [];
  for (let offset = 0; ; offset = TOKEN.lastIndex) {
    SPACE.lastIndex = offset;
    SPACE.test(text);
    const start = SPACE.lastIndex;
    TOKEN.lastIndex = start;
    const token = TOKEN.exec(text)?.[0];
    if (token === undefined) return { lines, comments };
    if (token === '"' || token === "`") throw new SyntaxError("A string is not closed.");
    if (token === "\n") lines.push([]);
    else if (token.startsWith("//")) comments.push([start, TOKEN.lastIndex]);
    else lines.at(-1)?.push({ text: token, start, end: TOKEN.lastIndex });
  }
}
