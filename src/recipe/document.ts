import { CST, type Document, isMap, isNode, isScalar, isSeq, Lexer, LineCounter, parseDocument, visit } from "yaml";
import type { Fault } from "./recipe.ts";
import { LIMITS } from "./schema.ts";
import { decodeText } from "./text.ts";

export type KeyPath = readonly PropertyKey[];

/** A YAML file as plain data in which every scalar is the text that was typed, and empty values are left out. */
export interface YamlFile {
  data: unknown;
  /** `file:line` of a key, or of the nearest thing around it. */
  where(path: KeyPath): string;
}

export function tooLarge(path: string): Fault {
  return {
    where: `${path}:1`,
    problem: `The file is larger than ${LIMITS.fileBytes / 1024} KiB.`,
    fix: "Use globs or labels instead of long lists.",
  };
}

export function readYaml(bytes: Uint8Array, path: string): YamlFile | Fault[] {
  if (bytes.length > LIMITS.fileBytes) return [tooLarge(path)];
  const text = decodeText(bytes, path);
  if (typeof text !== "string") return [text];
  const atOffset = (offset: number): string => `${path}:${text.slice(0, offset).split("\n").length}`;
  const early = lexicalFault(text);
  if (early) return [{ ...early, where: atOffset(early.offset) }];

  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, merge: true, prettyErrors: false, logLevel: "error" });
  const [error] = document.errors;
  if (error) {
    const problem = error.code === "MULTIPLE_DOCS" ? "A second document starts here" : error.message;
    const fix =
      SYNTAX_FIXES[error.code] ?? "Check the indentation, and put quotes around a value with `:`, `#` or `*`.";
    return [{ where: atOffset(error.pos[0]), problem: `This is not valid YAML: ${problem}.`, fix }];
  }
  const faults = keepAsTyped(document, text).map((fault) => ({ ...fault, where: atOffset(fault.offset) }));
  if (faults.length > 0) return faults;
  try {
    const data: unknown = document.toJS({ maxAliasCount: LIMITS.aliases });
    return {
      data: withoutEmptyValues(data, 0),
      where: (keys) => `${path}:${lineCounter.linePos(offsetOf(document, keys)).line || 1}`,
    };
  } catch (cause) {
    const problem = `The aliases cannot be expanded: ${cause instanceof Error ? cause.message : cause}.`;
    const fix = `Put quotes around a glob that starts with *. An anchor may be used ${LIMITS.aliases} times, and not inside itself.`;
    return [{ where: atOffset(Math.max(text.search(/(?<=[\s[,])\*/), 0)), problem, fix }];
  }
}

const SYNTAX_FIXES: Partial<Record<string, string>> = {
  TAB_AS_INDENT: "Indent with spaces.",
  DUPLICATE_KEY: "Keep one of the two.",
  MULTIPLE_DOCS: "Remove the `---` and merge the two parts.",
};

interface OffsetFault extends Omit<Fault, "where"> {
  offset: number;
}

/** What must be refused before parsing: nesting that would exhaust the stack, and spaces that are not spaces. */
function lexicalFault(text: string): OffsetFault | undefined {
  const odd = text.search(/^ *(- +)?[\u00a0\u2000-\u200b\u3000]|^ *([\w./-]+:|-)[\u00a0\u2000-\u200b\u3000]/m);
  if (odd >= 0) {
    return { offset: odd, problem: "This line has a non-breaking or other special space.", fix: "Retype its spaces." };
  }
  const fence = text.search(/^```/m);
  if (fence >= 0) return { offset: fence, problem: "This line is a Markdown code fence, not YAML.", fix: "Remove it." };
  let offset = 0;
  let brackets = 0;
  let onThisLine = 0;
  for (const token of new Lexer().lex(text)) {
    const type = CST.tokenType(token);
    if (type === "flow-map-start" || type === "flow-seq-start") brackets++;
    else if (type === "flow-map-end" || type === "flow-seq-end") brackets--;
    else if (type === "seq-item-ind" || type === "explicit-key-ind") onThisLine++;
    else if (type === "newline") onThisLine = 0;
    if (brackets + onThisLine > LIMITS.nesting) {
      return { offset, problem: `This is nested more than ${LIMITS.nesting} deep.`, fix: "No setting needs that." };
    }
    if (type !== "doc-mode" && type !== "scalar" && type !== "flow-error-end") offset += token.length;
  }
  return undefined;
}

function keepAsTyped(document: Document, text: string): OffsetFault[] {
  const faults: OffsetFault[] = [];
  visit(document, {
    Scalar(role, node) {
      const [start = 0, end = 0] = node.range ?? [];
      const swallowed = node.source === "" && node.value === null && /^ *(#\S+)/.exec(text.slice(end, end + 300));
      if (swallowed && !node.type?.startsWith("QUOTE") && /^#\d+\b/.test(swallowed[1] ?? "")) {
        const problem = `YAML reads ${swallowed[1]} as a comment, so this value is empty.`;
        faults.push({ offset: start, problem, fix: `Write "${swallowed[1]}" in quotes.` });
      } else if (/^[“‘„].*[”’“]$/.test(node.source ?? "") && node.type === "PLAIN") {
        const problem = `${node.source} has typographic quotes, which YAML takes as part of the value.`;
        faults.push({ offset: start, problem, fix: 'Use straight quotes (").' });
      }
      const isEmpty = node.value === null && role !== "key";
      if (!isEmpty && typeof node.value !== "string" && typeof node.value !== "symbol") node.value = node.source;
    },
  });
  return faults;
}

/** `key:` with nothing after it means the default. A metabranch's own name is the one key that stands alone. */
function withoutEmptyValues(value: unknown, depth: number): unknown {
  if (depth > LIMITS.nesting) throw new Error(`they nest more than ${LIMITS.nesting} deep`);
  if (Array.isArray(value)) return value.map((item) => withoutEmptyValues(item, depth + 1));
  if (value === null || typeof value !== "object") return value;
  const entries = Object.entries(value).filter(([, item]) => item !== null || depth === 1);
  return Object.fromEntries(entries.map(([key, item]) => [key, withoutEmptyValues(item, depth + 1)]));
}

function offsetOf(document: Document, keys: KeyPath): number {
  let node: unknown = document.contents;
  let offset = 0;
  for (const key of keys) {
    const pair = isMap(node) ? node.items.find((item) => isScalar(item.key) && item.key.value === key) : undefined;
    const marker: unknown = isSeq(node) ? node.items[Number(key)] : pair?.key;
    if (!isNode(marker)) break;
    offset = marker.range?.[0] ?? offset;
    node = pair ? pair.value : marker;
  }
  return offset;
}
