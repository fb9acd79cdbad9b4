import { type Node as JsonNode, type ParseError, parseTree, visit } from "jsonc-parser";
import type { Reading } from "../tree.ts";
import { spelledValue, stringValue } from "../value.ts";
import { type Item, listItem, type Placed, type Range, refuseDepth, Source } from "./source.ts";

/** Takes comments and trailing commas too. Throws on anything else that is not JSON. */
export function readJson(text: string): Reading {
  const source = new Source(text, commentsIn(text));
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true });
  if (!tree || errors.length > 0) throw new SyntaxError("The file is not JSON.");

  const place = (node: JsonNode): Placed => {
    const range: Range = [node.offset, node.offset + node.length];
    const children = node.children ?? [];
    if (node.type === "array") return source.bracketed("list", range, children.map(place).map(listItem));
    if (node.type === "object") return source.bracketed("map", range, children.flatMap(property));
    return source.scalar(range, node.type === "string" ? stringValue(node.value) : spelledValue(text.slice(...range)));
  };
  const property = ({ offset, children: [key, value] = [] }: JsonNode): Item[] =>
    key && value ? [{ path: [key.value], start: offset, value: place(value) }] : [];

  const file = source.collection({ kind: "list", range: [0, text.length], items: [listItem(place(tree))] });
  return { root: file.node, comments: source.comments };
}

/** This pass also refuses deep nesting, before a tree is built. */
function commentsIn(text: string): Range[] {
  const comments: Range[] = [];
  let depth = 0;
  const enter = (): void => refuseDepth(++depth);
  const leave = (): void => void depth--;
  visit(text, {
    onComment: (offset, length) => void comments.push([offset, offset + length]),
    onObjectBegin: enter,
    onArrayBegin: enter,
    onObjectEnd: leave,
    onArrayEnd: leave,
  });
  return comments;
}
