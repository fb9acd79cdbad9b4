import { allOf, changedOrOurs, mapVersions, prevailing, type Versions } from "../versions.ts";
import { Layout } from "./layout.ts";
import { inside, isOrderedMap, type Place } from "./lists.ts";
import { matchItems, numbered } from "./matching.ts";
import { mergeFixedOrder, mergeFreeOrder, prevailingOrder } from "./order.ts";
import { FOOT, type Piece, piecesOf, wordsOf } from "./pieces.ts";
import { isIndirect } from "./readers/go-mod.ts";
import type { Collection, Entry, Node } from "./tree.ts";
import { BLANK, fingerprint, valueIn } from "./value.ts";

/** The merged text of a node, made only of its versions' own text. `undefined` at a conflict. */
export function splice(nodes: Versions<Node>, place: Place): string | undefined {
  const side = prevailing(mapVersions(nodes, ({ text }) => text));
  if (side) return nodes[side].text;
  const { ancestor, ours, theirs } = nodes;
  if (ours.kind === "scalar" || theirs.kind === "scalar") {
    // Other quotes around the same string give way to a new value.
    const byValue = prevailing(mapVersions(nodes, (node) => (node.kind === "scalar" ? node.value : node)));
    return byValue && nodes[byValue].text;
  }
  if (ours.kind !== theirs.kind || ours.commas !== theirs.commas) return undefined;
  if (ancestor?.kind === ours.kind) return spliceCollections({ ancestor, ours, theirs }, place);
  const wasBlank = ancestor === undefined || (ancestor.kind === "scalar" && ancestor.value === BLANK);
  return wasBlank ? spliceCollections({ ancestor: undefined, ours, theirs }, place) : undefined;
}

function spliceCollections(nodes: Versions<Collection>, place: Place): string | undefined {
  const keyed = keyEntries(nodes, place);
  const pieces = keyed && piecesOf(keyed.versions);
  const order = pieces && keyed.mergeOrder(mapVersions(pieces, (list) => list.slice(0, -1).map(({ key }) => key)));
  const [open, close] = (["open", "close"] as const).map((part) => mergeText(mapVersions(nodes, (node) => node[part])));
  if (!pieces || !order || open === undefined || close === undefined) return undefined;

  const byKey = mapVersions(pieces, (list) => new Map(list.map((piece) => [piece.key, piece])));
  for (const [key, old] of byKey.ancestor ?? []) {
    const [ours, theirs] = [byKey.ours.get(key), byKey.theirs.get(key)];
    const remaining = ours && theirs ? undefined : (ours ?? theirs);
    if (remaining && !isUntouched(old, remaining)) return undefined;
  }

  const layout = new Layout(nodes, pieces);
  const merged = tablesLast([...order, FOOT].flatMap((key) => byKey.ours.get(key) ?? byKey.theirs.get(key) ?? []));
  const lastEntry = merged.findLast(({ entry }) => entry);
  let text = open;
  for (const [index, piece] of merged.entries()) {
    const comma = nodes.ours.commas && (piece !== lastEntry || layout.trailingComma) ? "," : "";
    const [ours, theirs] = [byKey.ours.get(piece.key), byKey.theirs.get(piece.key)];
    const body =
      ours && theirs
        ? splicePiece({ ancestor: byKey.ancestor?.get(piece.key), ours, theirs }, comma, place)
        : layout.shift(textOf(piece, comma), ours ? "ours" : "theirs");
    if (body === undefined) return undefined;
    text += layout.gap(merged[index - 1], piece) + body;
  }
  return text + close;
}

interface Keyed {
  versions: Versions<{ node: Collection; keys: string[] }>;
  mergeOrder(keys: Versions<readonly string[]>): readonly string[] | undefined;
}

function keyEntries(nodes: Versions<Collection>, place: Place): Keyed | undefined {
  if (nodes.ours.kind === "map") {
    const keyOf = ({ path, variant }: Entry): string => [...path, ...(variant ? [variant] : [])].join("\0");
    const versions = mapVersions(nodes, (node) => ({ node, keys: numbered(node.entries.map(keyOf)) }));
    const isOrdered = isOrderedMap(place, [...versions.ours.keys, ...versions.theirs.keys]);
    return { versions, mergeOrder: isOrdered ? mergeFixedOrder : (keys) => mergeFreeOrder(keys, "map") };
  }
  const items = mapVersions(nodes, ({ entries }) => entries.map(({ node }) => valueIn(node)));
  const matching = matchItems(items, place);
  if (!matching) return undefined;
  const { keys, order } = matching;
  const versions = {
    ancestor: nodes.ancestor && keys.ancestor && { node: nodes.ancestor, keys: keys.ancestor },
    ours: { node: nodes.ours, keys: keys.ours },
    theirs: { node: nodes.theirs, keys: keys.theirs },
  };
  if (order === "free") return { versions, mergeOrder: (each) => mergeFreeOrder(each, "list") };
  // A list on one line may well be one value, such as a colour or a range.
  const isOneLine = allOf(nodes).some(({ indent }) => indent === undefined);
  return { versions, mergeOrder: isOneLine ? prevailingOrder : mergeFixedOrder };
}

/** A heading goes with the table that it is above. */
function tablesLast(pieces: readonly Piece[]): Piece[] {
  const lastPlain = pieces.findLastIndex(({ entry }) => entry && !entry.last);
  const isLate = (piece: Piece, index: number): boolean => index > lastPlain || piece.entry?.last === true;
  return [...pieces.filter((piece, index) => !isLate(piece, index)), ...pieces.filter(isLate)];
}

function splicePiece(pieces: Versions<Piece>, comma: string, place: Place): string | undefined {
  const above = mergeText(mapVersions(pieces, (piece) => piece.above));
  const [ancestor, ours, theirs] = [pieces.ancestor?.entry, pieces.ours.entry, pieces.theirs.entry];
  if (!ours || !theirs) return above;
  // To Go this comment is data, on which two sides that add a module must agree.
  if (!ancestor && isIndirect(ours.tail) !== isIndirect(theirs.tail)) return undefined;
  const entries = { ancestor, ours, theirs };
  const part = (name: "head" | "beforeComma" | "tail"): string | undefined =>
    mergeText(mapVersions(entries, (entry) => entry[name]));
  const nodes = mapVersions(entries, ({ node }) => node);
  const parts = [
    above,
    part("head"),
    splice(nodes, inside(place, ours.path)),
    part("beforeComma"),
    comma,
    part("tail"),
  ];
  return parts.includes(undefined) ? undefined : parts.join("");
}

/** For keys, brackets and comments. A change of white space alone gives way to any other. */
function mergeText(texts: Versions<string>): string | undefined {
  const words = mapVersions({ ...texts, ancestor: texts.ancestor ?? "" }, wordsOf);
  if (words.ours === words.theirs) return changedOrOurs(texts);
  const side = prevailing(words);
  return side && texts[side];
}

function textOf({ above, entry }: Piece, comma: string): string {
  return entry ? above + entry.head + entry.node.text + entry.beforeComma + comma + entry.tail : above;
}

/** Whether a side has changed nothing but the white space and quotes of a piece, so that the other may remove it. */
function isUntouched(old: Piece, piece: Piece): boolean {
  const [before, after] = [textOf(old, ""), textOf(piece, "")];
  if (before === after) return true;
  const meaning = ({ entry }: Piece): string => fingerprint(entry && valueIn(entry.node));
  return before.replace(/[\s'"]/g, "") === after.replace(/[\s'"]/g, "") && meaning(old) === meaning(piece);
}
