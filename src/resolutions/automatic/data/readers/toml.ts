import { type AST, parseTOML } from "toml-eslint-parser";
import type { Reading } from "../tree.ts";
import { spelledValue, stringValue } from "../value.ts";
import { COMMENT, type Item, listItem, type Placed, refuseDepth, Source } from "./source.ts";

/** Comments that touch a table's last line, and not what follows, are about that table. */
const CLOSING_COMMENTS = new RegExp(`(?:\\r?\\n[ \\t]*${COMMENT}+)+(?=\\r?\\n[ \\t]*(?:\\r?\\n|$)|$)`, "y");
const HEADER_END = /[ \t]*\]\]?/y;

/** Tables are entries of the file, as they are written. Only an array's tables hold the ones that follow them. */
export function readToml(text: string): Reading {
  const program = parseTOML(text, { tomlVersion: "1.1" });
  const source = new Source(
    text,
    program.comments.map(({ range }) => range),
  );
  const { body } = program.body[0];
  const tables = body.filter((node) => node.type === "TOMLTable");
  let next = 0;

  const place = (node: AST.TOMLContentNode, depth: number): Placed => {
    refuseDepth(depth);
    if (node.type === "TOMLInlineTable") return source.bracketed("map", node.range, pairs(node.body, depth));
    if (node.type === "TOMLArray") {
      const items = node.elements.map((element) => listItem(place(element, depth + 1)));
      return source.bracketed("list", node.range, items);
    }
    const value = node.kind === "string" ? stringValue(node.value) : spelledValue(text.slice(...node.range));
    return source.scalar(node.range, value);
  };

  const pairs = (nodes: readonly AST.TOMLKeyValue[], depth: number): Item[] =>
    nodes.map(({ key, value, range }) => ({
      path: pathOf(key),
      start: range[0],
      value: place(value, depth + key.keys.length),
    }));

  /** Takes the next table, and for one of an array the tables within it. */
  const takeTable = (table: AST.TOMLTable): Placed => {
    next++;
    refuseDepth(table.key.keys.length);
    const own = pairs(table.body, table.key.keys.length);
    const items = table.kind === "array" ? own.concat(takeSections(pathOf(table.key))) : own;
    const header = source.skip(HEADER_END, table.key.range[1]);
    const end = source.skip(CLOSING_COMMENTS, source.skipRestOfLine(items.at(-1)?.value.end ?? header));
    return source.collection({ kind: "map", range: [table.range[0], end], inside: [header, end], items });
  };

  const takeArray = (path: readonly string[], start: number): Placed => {
    const items: Item[] = [];
    for (let table = tables[next]; table && depthBelow(path, table) === 0; table = tables[next])
      items.push(listItem(takeTable(table)));
    return source.collection({ kind: "list", range: [start, items.at(-1)?.value.end ?? start], items });
  };

  const takeSections = (parent: readonly string[]): Item[] => {
    const items: Item[] = [];
    for (let table = tables[next]; table && depthBelow(parent, table) > 0; table = tables[next]) {
      const [path, start] = [pathOf(table.key), table.range[0]];
      const value = table.kind === "array" ? takeArray(path, start) : takeTable(table);
      items.push({ path: path.slice(parent.length), start, value, section: true, last: true });
    }
    return items;
  };

  const plain = body.filter((node) => node.type === "TOMLKeyValue");
  const items = pairs(plain, 0).concat(takeSections([]));
  const content = source.collection({ kind: "map", range: [0, text.length], items });
  const file = source.collection({ kind: "list", range: [0, text.length], items: [listItem(content)] });
  return { root: file.node, comments: source.comments };
}

function pathOf(key: AST.TOMLKey): string[] {
  return key.keys.map((part) => (part.type === "TOMLBare" ? part.name : part.value));
}

/** Negative for a table that is not under the path. */
function depthBelow(path: readonly string[], table: AST.TOMLTable): number {
  const own = pathOf(table.key);
  return path.every((key, index) => key === own[index]) ? own.length - path.length : -1;
}
