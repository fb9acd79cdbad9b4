// A file as nested pieces of its own text. Joined in the order of their fields, the pieces give that text back.

export type Node = Scalar | Collection;

/** Whatever is taken whole from one side. */
export interface Scalar {
  kind: "scalar";
  text: string;
  /** See `Value`. */
  value: string;
}

export interface Collection {
  kind: "map" | "list";
  text: string;
  /** Whether commas part the entries. Otherwise each has its own lines. */
  commas: boolean;
  /** What precedes an entry on its line. `undefined` where the entries share a line. */
  indent: string | undefined;
  /** The bracket or header, with any comment on its line. */
  open: string;
  entries: Entry[];
  trailingComma: boolean;
  /** What lies below the last entry. */
  foot: Lead;
  close: string;
}

export interface Lead {
  /** White space, from the end of what came before. */
  gap: string;
  /** Comments, with the white space that follows them. */
  above: string;
}

export interface Naming {
  /** Several keys for TOML's `a.b = 1`, and none in a list. */
  path: readonly string[];
  /** A TOML table or a block of go.mod. Other entries may add to the same key. */
  section?: boolean | undefined;
  /** Tells apart sections that have one path. */
  variant?: string | undefined;
  /** A TOML table would take in any plain key that came after it. */
  last?: boolean | undefined;
}

export interface Entry extends Lead, Naming {
  /** The key or dash, up to the value. */
  head: string;
  node: Node;
  beforeComma: string;
  /** The rest of the line, after any comma. */
  tail: string;
}

export interface Reading {
  root: Node;
  comments: string[];
  /** It is well formed, but moving its text about could change what it means unseen. */
  fragile?: boolean;
}
