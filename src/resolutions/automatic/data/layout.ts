import { changedOrOurs, mapVersions, prevailing, type Versions } from "../versions.ts";
import { FOOT, type Piece } from "./pieces.ts";
import type { Collection } from "./tree.ts";

interface Neighbours {
  before: Piece | undefined;
  piece: Piece;
  after: Piece | undefined;
}

interface Version {
  node: Collection;
  byKey: Map<string, Neighbours>;
  first: Piece | undefined;
}

type Side = "ours" | "theirs";

/** Chooses the white space of a merged collection from that of its versions. */
export class Layout {
  readonly trailingComma: boolean;
  private readonly versions: Versions<Version>;
  /** The side whose indentation the result has. */
  private readonly host: Version;

  constructor(nodes: Versions<Collection>, pieces: Versions<Piece[]>) {
    const version = (node: Collection, list: Piece[]): Version => ({
      node,
      first: list[0],
      byKey: new Map(list.map((piece, at) => [piece.key, { before: list[at - 1], piece, after: list[at + 1] }])),
    });
    this.versions = {
      ancestor: nodes.ancestor && pieces.ancestor && version(nodes.ancestor, pieces.ancestor),
      ours: version(nodes.ours, pieces.ours),
      theirs: version(nodes.theirs, pieces.theirs),
    };
    const choose = <T>(aspect: (node: Collection) => T): Side => {
      // An empty collection shows no layout.
      if (nodes.ours.entries.length === 0) return "theirs";
      if (nodes.theirs.entries.length === 0) return "ours";
      return prevailing(mapVersions(nodes, aspect)) ?? "ours";
    };
    this.host = this.versions[choose(({ indent }) => indent ?? false)];
    this.trailingComma = nodes[choose(({ trailingComma }) => trailingComma)].trailingComma;
  }

  /** Moves a side's lines to the result's indentation. */
  shift(text: string, side: Side): string {
    return this.shifted(text, this.versions[side]);
  }

  /** The white space between two pieces of the result. */
  gap(before: Piece | undefined, piece: Piece): string {
    const { ancestor, ours, theirs } = this.versions;
    const role = (other: Piece | undefined): string => (other?.entry ? "entry" : other ? other.key : "start");
    const isLike = ({ node }: Version): boolean =>
      (node.indent === undefined) === (this.host.node.indent === undefined);
    const sides = (this.host === ours ? [ours, theirs] : [theirs, ours]).filter(isLike);

    const gapBefore = (version: Version | undefined): string | undefined => {
      const found = version?.byKey.get(piece.key);
      if (!version || !found || !isLike(version) || role(found.before) !== role(before)) return undefined;
      return this.shifted(found.piece.gap, version);
    };
    const gapAfter = (version: Version): string | undefined => {
      const next = before ? version.byKey.get(before.key)?.after : version.first;
      return next && (next.key === FOOT) === (piece.key === FOOT) ? this.shifted(next.gap, version) : undefined;
    };

    const [old, our, their] = [ancestor, ours, theirs].map(gapBefore);
    if (old !== undefined && our !== undefined && their !== undefined)
      return changedOrOurs({ ancestor: old, ours: our, theirs: their });
    const asWritten = sides.find(
      (side) => side.byKey.has(piece.key) && side.byKey.get(piece.key)?.before?.key === before?.key,
    );
    const [own, following] = [our ?? their, sides.map(gapAfter).find((gap) => gap !== undefined)];
    if (asWritten) return gapBefore(asWritten) ?? piece.gap;
    if (own === undefined || following === undefined) return own ?? following ?? this.usualGap(piece);
    // Where both sides have added below one blank line, it is needed once.
    return piece.above === "" && !piece.entry?.section && following.length < own.length ? following : own;
  }

  private usualGap(piece: Piece): string {
    const { indent, entries, commas } = this.host.node;
    if (piece.key === FOOT) return commas && indent === undefined ? "" : piece.gap;
    return entries[1]?.gap ?? (indent === undefined ? " " : `\n${indent}`);
  }

  private shifted(text: string, { node }: Version): string {
    const [from, to] = [node.indent, this.host.node.indent];
    if (from === undefined || to === undefined || from === to) return text;
    const lines = text.split("\n");
    const isBlank = (line: string, at: number): boolean => at < lines.length - 1 && line.trim() === "";
    return lines
      .map((line, at) => (at > 0 && line.startsWith(from) && !isBlank(line, at) ? to + line.slice(from.length) : line))
      .join("\n");
  }
}
