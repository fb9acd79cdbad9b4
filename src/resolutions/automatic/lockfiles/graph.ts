import { doubt, type Flaw, misgiving } from "./format.ts";

/** The roots, and all that `next` leads to from them. */
export function reach<Node>(roots: Iterable<Node>, next: (node: Node) => Iterable<Node | undefined>): Set<Node> {
  const reached = new Set(roots);
  for (const node of reached) for (const target of next(node)) if (target !== undefined) reached.add(target);
  return reached;
}

/** Peers are looked at once for each dependent, so a hostile number of them would take quadratic time. */
export function fewPeers<Peers extends ReadonlyMap<string, string>>(peers: Peers): Peers {
  return peers.size > 200 ? doubt("A package has too many peers.") : peers;
}

type Packages = Iterable<{ name: string; version: string }>;

/** The names that have more than one version. */
export function doubledNames(packages: Packages): string[] {
  const first = new Map<string, string>();
  const doubled = new Set<string>();
  for (const { name, version } of packages) {
    if ((first.get(name) ?? version) !== version) doubled.add(name);
    first.set(name, version);
  }
  return [...doubled];
}

/** Packages have a peer so that they share one copy of it. Two versions of such a package are the "two Reacts". */
export function doubledPeers(packages: Packages, peers: ReadonlySet<string>): Flaw[] {
  return doubledNames(packages).flatMap((name) => (peers.has(name) ? misgiving("two versions", name) : []));
}
