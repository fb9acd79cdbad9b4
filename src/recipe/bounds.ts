import { CST, type Document, isAlias, isCollection, isNode, isPair, isScalar, Lexer, type Node } from "yaml";
import type { RecipeProblem } from "../model/problem.ts";
import { LIMITS } from "./schema.ts";

// A small file can still exhaust the stack, the memory or the clock. These checks take time in step with its size.

export interface ProblemAtOffset extends Omit<RecipeProblem, "where"> {
  offset: number;
}

const TOO_MANY = {
  problem: `The file has more than ${LIMITS.values.toLocaleString("en-US")} keys and values, counting what aliases repeat.`,
  fix: "Use globs or labels instead of long lists.",
};
const TOO_DEEP = { problem: `This is nested more than ${LIMITS.nesting} deep.`, fix: "No setting needs that." };
/** A value with its dash, colon, comma and brackets. */
const TOKENS_PER_VALUE = 3;

/** The lexer also gives marks of its own, which are not in the text. */
export function takesRoom(token: string): boolean {
  return token !== CST.DOCUMENT && token !== CST.SCALAR && token !== CST.FLOW_END;
}

/** What must be refused before parsing. */
export function excessInText(text: string): ProblemAtOffset | undefined {
  let [offset, tokens, brackets, onThisLine] = [0, 0, 0, 0];
  for (const token of new Lexer().lex(text)) {
    if (!takesRoom(token)) continue;
    const type = CST.tokenType(token);
    if (type === "flow-map-start" || type === "flow-seq-start") brackets++;
    else if (type === "flow-map-end" || type === "flow-seq-end") brackets = Math.max(brackets - 1, 0);
    else if (type === "seq-item-ind" || type === "explicit-key-ind") onThisLine++;
    else if (type === "map-value-ind" && brackets === 0) onThisLine++;
    else if (type === "newline") onThisLine = 0;
    if (brackets + onThisLine > LIMITS.nesting) return { offset, ...TOO_DEEP };
    if (type !== "space" && type !== "newline" && type !== "comment") tokens++;
    if (tokens > TOKENS_PER_VALUE * LIMITS.values) return { offset, ...TOO_MANY };
    offset += token.length;
  }
  return undefined;
}

interface Extent {
  values: number;
  depth: number;
}

/** What must be refused before aliases are expanded. The parser's own limit lets aliases of empty lists through. */
export function excessInDocument(document: Document): ProblemAtOffset | undefined {
  /** Without an extent while the anchored value is still being read. */
  const anchors = new Map<string, Extent | undefined>();
  let [values, aliases] = [0, 0];
  let found: ProblemAtOffset | undefined;

  const refuse = (node: Node, words: Omit<ProblemAtOffset, "offset">): void => {
    found ??= { offset: node.range?.[0] ?? 0, ...words };
  };
  /** Returns how deep the value goes. */
  const measure = (node: unknown, level: number): number => {
    if (isPair(node)) return Math.max(measure(node.key, level), measure(node.value, level));
    if (found || !isNode(node)) return 0;
    const before = values;
    let depth = 0;
    if (node.anchor) anchors.set(node.anchor, undefined);
    if (isAlias(node)) {
      const extent = anchors.get(node.source);
      if (!extent) refuse(node, unknownAlias(node.source, anchors.has(node.source)));
      if (++aliases > LIMITS.aliases)
        refuse(node, { problem: `There are more than ${LIMITS.aliases} aliases.`, fix: "Write some of them out." });
      values += extent?.values ?? 0;
      depth = extent?.depth ?? 0;
    } else if (isScalar(node)) {
      const { length } = node.source ?? "";
      if (length > LIMITS.characters)
        refuse(node, { problem: `This is longer than ${LIMITS.characters} characters.`, fix: "Shorten it." });
      // A long text that aliases repeat is as much work as many short ones.
      values += 1 + Math.floor(length / 100);
    } else if (isCollection(node)) {
      values++;
      if (level < LIMITS.nesting) for (const item of node.items) depth = Math.max(depth, measure(item, level + 1));
      depth++;
    }
    if (level + depth > LIMITS.nesting) refuse(node, TOO_DEEP);
    if (values > LIMITS.values) refuse(node, TOO_MANY);
    if (node.anchor) anchors.set(node.anchor, { values: values - before, depth });
    return depth;
  };
  measure(document.contents, 0);
  return found;
}

function unknownAlias(name: string, isInsideItself: boolean): Omit<ProblemAtOffset, "offset"> {
  return isInsideItself
    ? { problem: `The alias *${name} is inside its own anchor.`, fix: "Move it out." }
    : {
        problem: `YAML reads *${name.slice(0, 100)} as an alias, and there is no such anchor above it.`,
        fix: "Put quotes around a glob that starts with *.",
      };
}
