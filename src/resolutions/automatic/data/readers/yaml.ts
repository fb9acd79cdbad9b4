import { Composer, CST, Lexer, Parser } from "yaml";
import type { Reading } from "../tree.ts";
import { fingerprint, scalarText, spelledValue, stringValue, valueIn } from "../value.ts";
import { COMMENT, type Item, listItem, type Placed, type Range, refuseDepth, Source } from "./source.ts";

/** Plain scalars that some version of YAML does not read as strings, so that quotes change their meaning. */
const NOT_A_STRING = /^(?:[-+.]?\d[\w:.+-]*|[-+]?\.(?:inf|nan)|~|null|true|false|yes|no|on|off|y|n)$/i;
const COMMENT_LINE = new RegExp(`\\s*\\n( *)${COMMENT}+`, "y");

/** Aliases are never expanded: each is a scalar, and has only to find its anchor. */
export function readYaml(text: string): Reading {
  const { tokens, comments } = parse(text);
  const reader = new YamlReader(new Source(text, comments));
  const documents = tokens.filter((token) => token.type === "document");
  const items = documents.map((document, index) => reader.document(document, index === 0));
  const file = reader.source.collection({ kind: "list", range: [0, text.length], items });
  return { root: file.node, comments: reader.source.comments, fragile: reader.redefinesAnchor };
}

function parse(text: string): { tokens: CST.Token[]; comments: Range[] } {
  const parser = new Parser();
  const tokens: CST.Token[] = [];
  const comments: Range[] = [];
  let previous = "";
  for (const lexeme of new Lexer().lex(text)) {
    if (previous !== CST.SCALAR && lexeme.startsWith("#"))
      comments.push([parser.offset, parser.offset + lexeme.trimEnd().length]);
    tokens.push(...parser.next(lexeme));
    // The stack also holds the document and the scalar in hand.
    refuseDepth(parser.stack.length - 2);
    previous = lexeme;
  }
  for (const token of parser.end()) tokens.push(token);
  // The composer's search for repeated keys takes quadratic time, and `valueIn` finds them anyway.
  for (const { errors } of new Composer({ uniqueKeys: false, schema: "failsafe" }).compose(tokens, true))
    if (errors[0]) throw errors[0];
  return { tokens, comments };
}

const isProperty = ({ type }: CST.Token): boolean => type === "anchor" || type === "tag";
const endOf = ({ offset, source }: { offset: number; source: string }): number => offset + source.length;

class YamlReader {
  readonly source: Source;
  /** Then an alias means whichever definition is nearest above it, and a merge could put another there. */
  redefinesAnchor = false;
  private anchors = new Set<string>();

  constructor(source: Source) {
    this.source = source;
  }

  document({ start, value, offset }: CST.Document, isFirst: boolean): Item {
    this.anchors = new Set();
    const marker = start.find(({ type }) => type === "doc-start");
    if (!marker) return listItem(this.node(value, start, isFirst ? 0 : offset, -1));
    return { path: [], start: marker.offset, value: this.node(value, start, endOf(marker), -1) };
  }

  /** The node's text begins at `start`, right after its colon or dash. `outer` is the indentation of that. */
  private node(token: CST.Token | null | undefined, before: CST.SourceToken[], start: number, outer: number): Placed {
    const properties = before.filter(isProperty);
    for (const { type, source } of properties) {
      if (type !== "anchor") continue;
      this.redefinesAnchor ||= this.anchors.has(source.slice(1));
      this.anchors.add(source.slice(1));
    }
    const lastProperty = properties.at(-1);
    const inner = lastProperty ? endOf(lastProperty) : start;
    const placed = CST.isCollection(token)
      ? this.collection(token, start, inner, outer)
      : this.scalar(token, start, inner);
    const isWhole =
      placed.node.kind === "scalar" ? properties.length > 0 : properties.some(({ type }) => type === "tag");
    if (!isWhole) return placed;
    // A tag gives a collection a meaning that we do not know, as in `!If [a, b, c]`.
    const spelling = [...properties.map(({ source }) => source), fingerprint(valueIn(placed.node))].join(" ");
    return this.source.scalar([start, placed.end], spelledValue(spelling));
  }

  private scalar(token: CST.Token | null | undefined, start: number, inner: number): Placed {
    if (token?.type === "alias") {
      if (!this.anchors.has(token.source.slice(1))) throw new SyntaxError("An alias has no anchor.");
      return this.source.scalar([start, endOf(token)], spelledValue(token.source));
    }
    if (!CST.isScalar(token) || (token.type === "scalar" && token.source === ""))
      return this.source.scalar([start, inner], spelledValue(""));
    const { value } = CST.resolveAsScalar(token);
    if (token.type !== "block-scalar") {
      const isString = token.type !== "scalar" || !NOT_A_STRING.test(value);
      return this.source.scalar([start, endOf(token)], isString ? stringValue(value) : spelledValue(value));
    }
    const header = token.props.reduce((length, part) => length + ("source" in part ? part.source.length : 0), 0);
    const written = this.source.text.slice(token.offset, token.offset + header + token.source.length);
    // After `|+` the blank lines at the end are part of the value.
    const content = /^[|>]\d?\+/.test(written) ? written.replace(/\r?\n$/, "") : written.trimEnd();
    const end = this.source.skipRestOfLine(token.offset + content.length);
    return this.source.scalar([start, end], stringValue(value));
  }

  private collection(
    token: CST.BlockMap | CST.BlockSequence | CST.FlowCollection,
    start: number,
    inner: number,
    outer: number,
  ): Placed {
    if (token.type === "flow-collection") return this.flow(token, start);
    const kind = token.type === "block-map" ? "map" : "list";
    const items = token.items.flatMap(
      (item) => (kind === "map" ? this.pair(item, token.indent) : this.dashed(item, token.indent)) ?? [],
    );
    let end = this.source.skipRestOfLine(items.at(-1)?.value.end ?? inner);
    // Comments that are indented under a key belong to its value, and not to the next key.
    while (outer >= 0) {
      COMMENT_LINE.lastIndex = end;
      const indent = COMMENT_LINE.exec(this.source.masked)?.[1]?.length ?? -1;
      if (indent <= outer || indent < token.indent) break;
      end = COMMENT_LINE.lastIndex;
    }
    const indent = " ".repeat(token.indent);
    return this.source.collection({ kind, range: [start, end], inside: [inner, end], items, indent });
  }

  private flow(token: CST.FlowCollection, start: number): Placed {
    const range: Range = [start, (token.end[0]?.offset ?? token.offset) + 1];
    const kind = token.start.source === "{" ? "map" : "list";
    let isOdd = false;
    const items = token.items.flatMap((item): Item[] => {
      const isPair = item.sep?.some(({ type }) => type === "map-value-ind") === true;
      const lone = item.value ?? item.key;
      const first = item.start.find(isProperty) ?? lone;
      if (!isPair && !first) return [];
      isOdd ||= isPair !== (kind === "map");
      if (!isPair && first) return [listItem(this.node(lone, item.start, first.offset, -1))];
      const pair = this.pair(item, -1);
      return pair ? [pair] : [];
    });
    // Such as `{{ name }}`, which is more likely a template's than a map.
    if (isOdd) return this.source.scalar(range, spelledValue(this.source.text.slice(token.offset, range[1])));
    return this.source.bracketed(kind, range, items, token.offset);
  }

  private dashed({ start, value }: CST.CollectionItem, indent: number): Item | undefined {
    const dash = start.find(({ type }) => type === "seq-item-ind");
    return dash && { path: [], start: dash.offset, value: this.node(value, start, endOf(dash), indent) };
  }

  private pair({ start, key, sep = [], value }: CST.CollectionItem, indent: number): Item | undefined {
    const colon = sep.find(({ type }) => type === "map-value-ind");
    const first = start.find((token) => isProperty(token) || token.type === "explicit-key-ind") ?? key ?? colon;
    if (!first) return undefined;
    const name = this.node(key, start, first.offset, -1);
    const keyValue = valueIn(name.node);
    return {
      path: [scalarText(keyValue) ?? fingerprint(keyValue)],
      start: first.offset,
      value: this.node(value, sep, colon ? endOf(colon) : name.end, indent),
    };
  }
}
