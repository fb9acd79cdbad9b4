import type { RecipeProblem } from "../model/problem.ts";
import { didYouMean } from "./patterns.ts";
import { mergeOption } from "./schema.ts";
import { decodeText } from "./text.ts";

// The instruction sheet of git-reintegrate: instructions in column zero, each with its indented text below it.

export type Instruction = { message: string } & (
  | { kind: "base" | "fixup"; revision: string }
  | { kind: "merge"; revision: string; options: readonly string[] }
  | { kind: "commit" | "pause" }
  /** A line that starts with a dot. */
  | { kind: "ignored"; text: string }
);

/** `where` is `file:line`. */
export type Located<Item> = Item & { where: string };

/** With any problem, the instructions are not the whole sheet and must not run. */
export interface Sheet {
  instructions: Located<Instruction>[];
  problems: RecipeProblem[];
}

type UnplacedProblem = Omit<RecipeProblem, "where">;

const COMMANDS = ["base", "merge", "fixup", "commit", "pause"];

/** These change what `git merge` prints or asks, or say what a sheet's merge does anyway. */
const HARMLESS_OPTION =
  /^(-[nqv]|--(no-)?(ff|stat|summary|progress|rerere-autoupdate)|--no-(edit|log|squash|verify)|--(commit|quiet|verbose)|(-s ?|--strategy[= ])(ort|recursive))$/;

export function parseSheet(bytes: Uint8Array, path: string): Sheet {
  const text = decodeText(bytes, path);
  if (typeof text !== "string") return { instructions: [], problems: [text] };
  const sheet: Sheet = { instructions: [], problems: [] };
  const blocks: { where: string; head: string; body: string[] }[] = [];
  for (const [index, line] of text.split("\n").entries()) {
    const where = `${path}:${index + 1}`;
    if (line.startsWith("#")) continue;
    if (/^\S/.test(line)) blocks.push({ where, head: line, body: [] });
    else if (blocks.length > 0) blocks.at(-1)?.body.push(line.trimEnd());
    else if (line.trim() !== "" && sheet.problems.length === 0) {
      const fix = "Start each instruction in the first column.";
      sheet.problems.push({ where, problem: "This indented text has no instruction above it.", fix });
    }
  }
  for (const { where, head, body } of blocks) {
    const read = readInstruction(head, unindented(body));
    if ("problem" in read) sheet.problems.push({ ...read, where });
    else if (read.kind === "base" && sheet.instructions.some(({ kind }) => kind !== "ignored")) {
      const fix = "Keep one `base`, at the top.";
      sheet.problems.push({ where, problem: "This `base` would discard everything above it.", fix });
    } else sheet.instructions.push({ ...read, where });
  }
  return sheet;
}

function unindented(lines: readonly string[]): string {
  const indent = lines.reduce((least, line) => (line === "" ? least : Math.min(least, line.search(/\S/))), Infinity);
  const kept = lines.slice(Math.max(0, lines.findIndex(Boolean)));
  return kept
    .map((line) => line.slice(indent))
    .join("\n")
    .trimEnd();
}

function readInstruction(head: string, message: string): Instruction | UnplacedProblem {
  const [kind = "", ...words] = head.trimEnd().split(/\s+/);
  if (kind === ".") return { kind: "ignored", text: words.join(" "), message };
  if (kind === "pause" || (kind === "commit" && message !== "")) return { kind, message };
  if (kind === "commit") return { problem: "`commit` has no message.", fix: "Write it indented, on the lines below." };
  if (kind !== "base" && kind !== "merge" && kind !== "fixup") {
    const fix = kind.startsWith(".")
      ? "To set a line aside, put a space after the dot."
      : `${didYouMean(kind, COMMANDS)}Use ${COMMANDS.join(", ")} or a dot, and indent a message.`;
    return { problem: `"${kind}" is not an instruction.`, fix };
  }
  const comment = words.findIndex((word) => word.startsWith("#"));
  const [revision, ...rest] = comment < 0 ? words : words.slice(0, comment);
  if (revision === undefined || revision.startsWith("-"))
    return { problem: `\`${kind}\` names no branch or commit.`, fix: `Put the name right after \`${kind}\`.` };
  if (kind === "merge") {
    const options = readMergeOptions(rest);
    return Array.isArray(options) ? { kind, revision, options, message } : options;
  }
  if (rest.length === 0) return { kind, revision, message };
  return { problem: `\`${kind}\` takes one name, and "${rest.join(" ")}" follows it.`, fix: "Remove that." };
}

/** Reads words meant for `git merge`. A sheet may come from anyone, so they pass the same list as the file's. */
export function readMergeOptions(words: readonly string[]): string[] | UnplacedProblem {
  const options: string[] = [];
  for (const option of words.join(" ").match(/(?:-[Xs]|--strategy(?:-option)?) \S+|\S+/g) ?? []) {
    if (HARMLESS_OPTION.test(option)) continue;
    const { data, error } = mergeOption.safeParse(option);
    if (data === undefined) {
      const fix = option.startsWith("-") ? "Remove it." : "Give each branch a line of its own.";
      return { problem: `"${option}" ${error?.issues[0]?.message}.`, fix };
    }
    options.push(data);
  }
  return options;
}

export function formatSheet(instructions: readonly Instruction[]): string {
  const blocks = instructions.map((instruction) => {
    const body = instruction.message.split("\n").map((line) => `  ${line}`.trimEnd());
    return instruction.message === "" ? [headOf(instruction)] : [headOf(instruction), "", ...body, ""];
  });
  return `${blocks.flat().join("\n").trimEnd()}\n`;
}

export function headOf(instruction: Instruction): string {
  if (instruction.kind === "ignored") return `. ${instruction.text}`.trimEnd();
  const options = instruction.kind === "merge" ? instruction.options : [];
  return [instruction.kind, ...("revision" in instruction ? [instruction.revision] : []), ...options].join(" ");
}

/** Tells a sheet from a topic list, whose lines start with a branch's name. */
export function looksLikeSheet(bytes: Uint8Array): boolean {
  const text = decodeText(bytes, "");
  return typeof text === "string" && /^[^\S\n]*(base|merge|fixup)[^\S\n]+(?!\d\d-\d\d)[^#\s]/im.test(text);
}
