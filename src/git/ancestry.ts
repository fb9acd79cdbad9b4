import type { ObjectId } from "../model/ids.ts";

export interface Node {
  id: ObjectId;
  parents: readonly Node[];
  /** Its own, and greater than that of every parent. */
  position: number;
  /** It is the floor, or descends from it. */
  isOnFloor: boolean;
  /** Some of its history is missing. */
  isCut: boolean;
}

/** Git merges several merge bases in an order of its own, and past this many we do not try every order. */
const MOST_BASES = 4;

const [ONE, OTHER, STALE] = [1, 2, 4];

/** The nodes and all their ancestors, but for those in `known`. */
export function ancestorsOf(nodes: readonly Node[], known: ReadonlySet<Node> = new Set()): Set<Node> {
  const found = new Set(nodes.filter((node) => !known.has(node)));
  for (const { parents } of found) for (const parent of parents) if (!known.has(parent)) found.add(parent);
  return found;
}

/** The best common ancestors of two sides, as far as the graph shows. */
export function mergeBasesOf(one: readonly Node[], other: Node): Node[] {
  const top = Math.max(other.position, ...one.map(({ position }) => position));
  const marks = new Uint8Array(top + 1);
  const marked = new Array<Node | undefined>(top + 1);
  let live = 0;
  const mark = (node: Node, flags: number): void => {
    const old = marks[node.position] ?? 0;
    live += Number(!((old | flags) & STALE)) - Number(old !== 0 && !(old & STALE));
    marks[node.position] = old | flags;
    marked[node.position] = node;
  };
  for (const node of one) mark(node, ONE);
  mark(other, OTHER);

  // From the top down, a commit has all its marks by the time it is looked at.
  const bases: Node[] = [];
  for (let position = top; live > 0; position--) {
    const [node, flags = 0] = [marked[position], marks[position]];
    if (!node) continue;
    if (!(flags & STALE)) live--;
    if (flags === (ONE | OTHER)) bases.push(node);
    for (const parent of node.parents) mark(parent, flags === (ONE | OTHER) ? flags | STALE : flags);
  }
  return bases;
}

/**
 * The merge bases, if they are sure to be the true ones, along with all that git would need to merge several into
 * one. What is missing lies under the floor. So when both sides stand on the floor, it is common to them, and the floor
 * beats it.
 */
export function provenMergeBases(one: readonly Node[], other: Node): Node[] | undefined {
  const isWhole = !other.isCut && !one.some((node) => node.isCut);
  if (!isWhole && !(other.isOnFloor && one.some((node) => node.isOnFloor))) return undefined;
  const bases = mergeBasesOf(one, other);
  if (isWhole || bases.length < 2) return bases;
  if (bases.length > MOST_BASES) return undefined;
  const subsets = Array.from({ length: 2 ** bases.length - 1 }, (_, n) =>
    bases.filter((_, bit) => ((n + 1) >> bit) & 1),
  );
  const isProven = subsets.every((merged) =>
    bases.every((next) => merged.includes(next) || provenMergeBases(merged, next)),
  );
  return isProven ? bases : undefined;
}
