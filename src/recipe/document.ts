import { type Document, isMap, isNode, isScalar, isSeq, Lexer, LineCounter, parseDocument, visit } from "yaml";
import type { RecipeProblem } from "../model/problem.ts";
import { excessInDocument, excessInText, type ProblemAtOffset, takesRoom } from "./bounds.ts";
import { LIMITS } from "./schema.ts";
import { decodeText } from "./text.ts";

export type KeyPath = readonly PropertyKey[];

/** A YAML file as plain data in which every scalar is the text that was typed, and empty values are left out. */
export interface YamlFile {
  data: unknown;
  /** `file:line` of a key, or of the nearest thing around it. */
  where(path: KeyPath): string;
  /** Whether a key is written with nothing after it. */
  isEmpty(path: KeyPath): boolean;
}

export function tooLarge(path: string): RecipeProblem {
  return {
    where: `${path}:1`,
    problem: `The file is larger than ${LIMITS.fileBytes / 1024} KiB.`,
    fix: "Use globs or labels instead of long lists.",
  };
}

export function readYaml(bytes: Uint8Array, path: string): YamlFile | RecipeProblem[] {
  if (bytes.length > LIMITS.fileBytes) return [tooLarge(path)];
  const text = decodeText(bytes, path);
  if (typeof text !== "string") return [text];
  const placed = ({ offset, problem, fix }: ProblemAtOffset): RecipeProblem => ({
    where: `${path}:${text.slice(0, offset).split("\n").length}`,
    problem,
    fix,
  });
  const early = pastingProblem(text) ?? excessInText(text) ?? numberInBrackets(text);
  if (early) return [placed(early)];

  const lineCounter = new LineCounter();
  const document = parseDocument(text, {
    lineCounter,
    merge: true,
    prettyErrors: false,
    logLevel: "error",
    // The parser takes `1.1` and `1.10` for the same key, and compares every key with every other.
    uniqueKeys: false,
    resolveKnownTags: false,
  });
  const unreadable = syntaxProblem(document) ?? excessInDocument(document);
  const problems = unreadable ? [unreadable] : [...keepAsTyped(document, text), ...duplicateKeys(document)];
  if (problems.length > 0) return problems.slice(0, LIMITS.problems).map(placed);
  try {
    const written: unknown = document.toJS({ maxAliasCount: -1 });
    return {
      data: withoutEmptyValues(written, 0),
      isEmpty: (keys) => keys.reduce<unknown>((value, key) => Reflect.get(Object(value), key), written) === null,
      where: (keys) => `${path}:${lineCounter.linePos(offsetOf(document, keys)).line || 1}`,
    };
  } catch (cause) {
    const problem = `This is not valid YAML: ${cause instanceof Error ? cause.message : cause}.`;
    return [placed({ offset: Math.max(text.indexOf("<<"), 0), problem, fix: "Give `<<` the alias of a map." })];
  }
}

const SYNTAX_FIXES: Partial<Record<string, string>> = {
  TAB_AS_INDENT: "Indent with spaces.",
  MULTIPLE_DOCS: "Remove the `---` and merge the two parts.",
};

function syntaxProblem({ errors: [error] }: Document): ProblemAtOffset | undefined {
  if (!error) return undefined;
  const said = error.code === "MULTIPLE_DOCS" ? "A second document starts here" : error.message.slice(0, 200);
  return {
    offset: error.pos[0],
    problem: `This is not valid YAML: ${said}.`,
    fix: SYNTAX_FIXES[error.code] ?? "Check the indentation, and put quotes around a value with `:`, `#` or `*`.",
  };
}

/** In a list in brackets, `#12` comments out the rest of its line, which gives an error further down, or none. */
function numberInBrackets(text: string): ProblemAtOffset | undefined {
  let [offset, brackets] = [0, 0];
  for (const token of new Lexer().lex(text)) {
    if (token === "[" || token === "]") brackets += token === "[" ? 1 : -1;
    const number = brackets > 0 && /^#\d+(?= *([,\]]|$))/.exec(token)?.[0];
    if (number) return readAsComment(number, offset);
    if (takesRoom(token)) offset += token.length;
  }
  return undefined;
}

function readAsComment(number: string, offset: number): ProblemAtOffset {
  return { offset, problem: `YAML reads ${number} as a comment, not as a value.`, fix: `Write "${number}" in quotes.` };
}

/** What comes along when text is copied from a web page. */
function pastingProblem(text: string): ProblemAtOffset | undefined {
  const odd = text.search(/^ *(- +)?[\u00a0\u2000-\u200b\u3000]|^ *([\w./-]+:|-)[\u00a0\u2000-\u200b\u3000]/m);
  if (odd >= 0) {
    return { offset: odd, problem: "This line has a non-breaking or other special space.", fix: "Retype its spaces." };
  }
  const fence = text.search(/^```/m);
  if (fence < 0) return undefined;
  return { offset: fence, problem: "This line is a Markdown code fence, not YAML.", fix: "Remove it." };
}

function keepAsTyped(document: Document, text: string): ProblemAtOffset[] {
  const problems: ProblemAtOffset[] = [];
  visit(document, {
    Scalar(role, node) {
      const [start = 0, end = 0] = node.range ?? [];
      const swallowed = node.source === "" && node.value === null && /^ *(#\S+)/.exec(text.slice(end, end + 300));
      if (swallowed && !node.type?.startsWith("QUOTE") && /^#\d+\b/.test(swallowed[1] ?? "")) {
        problems.push(readAsComment(swallowed[1] ?? "", start));
      } else if (node.tag?.startsWith("!")) {
        const problem = `YAML reads ${node.tag.slice(0, 100)} as a tag, not as a value.`;
        const fix = "Put quotes around a pattern that starts with !.";
        problems.push({ offset: start, problem, fix });
      } else if (/^[“‘„].*[”’“]$/.test(node.source ?? "") && node.type === "PLAIN") {
        const problem = `${node.source?.slice(0, 100)} has typographic quotes, which YAML takes as part of the value.`;
        problems.push({ offset: start, problem, fix: 'Use straight quotes (").' });
      }
      const isEmpty = node.value === null && role !== "key";
      if (!isEmpty && typeof node.value !== "string" && typeof node.value !== "symbol") node.value = node.source;
    },
  });
  return problems;
}

function duplicateKeys(document: Document): ProblemAtOffset[] {
  const problems: ProblemAtOffset[] = [];
  visit(document, {
    Map(_, { items }) {
      const seen = new Set<unknown>();
      for (const key of items.map((item) => item.key).filter(isScalar)) {
        if (seen.has(key.value)) {
          const problem = `The key "${key.source?.slice(0, 100)}" is there twice.`;
          problems.push({ offset: key.range?.[0] ?? 0, problem, fix: "Keep one of the two." });
        }
        seen.add(key.value);
      }
    },
  });
  return problems;
}

/** `key:` with nothing after it means the default. A metabranch's own name is the one key that stands alone. */
function withoutEmptyValues(value: unknown, depth: number): unknown {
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
