import { Document, isMap, isNode, isScalar, parseDocument, visit, YAMLSeq } from "yaml";
import type { RecipeProblem } from "../model/problem.ts";
import type { MemberEntry } from "../model/recipe.ts";
import { parseConfig } from "./config.ts";
import { entryOf } from "./description.ts";
import { decodeText } from "./text.ts";

/** A new entry for `.metabranch.yaml`. */
export interface Entry {
  name: string;
  base: string;
  adopt: boolean;
  /** The members, and the comments between them. */
  lines: readonly (MemberEntry | string)[];
}

const EMPTY_FILE = "version: 1\nmetabranches:\n";

/** A whole file with only this entry. */
export function formatEntry(entry: Entry): string {
  return EMPTY_FILE + indented(entry, 2);
}

function indented({ name, base, adopt, lines }: Entry, indent: number): string {
  const document = new Document();
  const branches = new YAMLSeq();
  let comments: string[] = [];
  for (const line of lines) {
    if (typeof line === "string") {
      comments.push(...line.split("\n").map((text) => ` ${text.replace(/[\p{Cc}\u2028\u2029]/gu, " ").trimEnd()}`));
    } else {
      branches.add(Object.assign(document.createNode(entryOf(line)), { commentBefore: comments.join("\n") }));
      comments = [];
    }
  }
  branches.comment = comments.join("\n");
  document.contents = document.createNode(new Map([[name, { base, ...(adopt && { adopt }), branches }]]));
  visit(document, {
    Scalar(_, node) {
      // Outside quotes, our reader takes special spaces and typographic quotes for slips of the keyboard.
      if (/[\u00a0\u2000-\u200b\u3000“‘„]/.test(String(node.value))) node.type = "QUOTE_DOUBLE";
    },
  });
  const margin = " ".repeat(indent);
  return document
    .toString({ lineWidth: 0, doubleQuotedAsJSON: true })
    .split("\n")
    .map((line) => (line === "" ? line : margin + line))
    .join("\n");
}

/**
 * The file's text with the entry after its others. It is spliced in, since printing the document anew would respell
 * what the user wrote, such as a pin that looks like a number.
 */
export function withEntry(bytes: Uint8Array, path: string, entry: Entry): string | RecipeProblem[] {
  const before = parseConfig(bytes, path);
  if (before.problems.length > 0) return before.problems;
  const decoded = decodeText(bytes, path);
  if (typeof decoded !== "string") return [decoded];
  const spliced = splice(decoded.trim() === "" ? EMPTY_FILE : decoded.replace(/(?<!\n)$/, "\n"), entry);

  const after = parseConfig(Buffer.from(spliced), path);
  const problems = after.bad.find(({ name }) => name === entry.name)?.problems;
  if (problems) return problems.map((found) => ({ ...found, where: undefined }));
  if (after.recipes.some(({ name }) => name === entry.name))
    return Buffer.from(bytes).includes("\r\n") ? spliced.replaceAll("\n", "\r\n") : spliced;
  const problem = "The entry cannot be added to the file as it is laid out, or would make it too large.";
  return [{ where: path, problem, fix: "Use --print, and add it by hand." }];
}

function splice(text: string, entry: Entry): string {
  const { contents } = parseDocument(text);
  const pairs = isMap(contents) ? contents.items : [];
  const index = pairs.findIndex(({ key }) => isScalar(key) && key.value === "metabranches");
  if (index < 0) return `${text}metabranches:\n${indented(entry, 2)}`;
  const startOf = (node: unknown): number | undefined => (isNode(node) ? node.range?.[0] : undefined);
  const { value } = pairs[index] ?? {};
  const first = isMap(value) ? startOf(value.items[0]?.key) : undefined;
  const lines = text.slice(0, startOf(pairs[index + 1]?.key)).split("\n");
  // A comment in the first column is about what follows it.
  const kept = lines.slice(0, lines.findLastIndex((line) => !/^(#|\s*$)/.test(line)) + 1);
  const head = `${kept.join("\n")}\n`;
  const tail = text.slice(head.length);
  if (first !== undefined) return head + indented(entry, first - text.lastIndexOf("\n", first) - 1) + tail;
  return head.replace(/^(metabranches:) +(\{ *\}|null|~)/m, "$1") + indented(entry, 2) + tail;
}
