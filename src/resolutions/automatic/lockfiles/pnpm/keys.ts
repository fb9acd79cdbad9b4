import { AUTOMATIC_LIMITS } from "../../file.ts";
import { doubt } from "../format.ts";

// pnpm has an entry for each set of peers that a package gets: `b@2.0.0(a@1.0.0(react@18.2.0))(react@18.2.0)`.
// Version 6 puts a slash before such a key, which we leave out, and does not nest the peers of peers.

/** YAML needs another syntax for a key of more than 1,024 characters. */
const LONGEST_KEY = 1020;

/** The package without its peers, but with its patch. */
export function baseOf(key: string): string {
  const at = key.indexOf("(");
  if (at < 0) return key;
  return key.slice(0, key.startsWith("(patch_hash=", at) ? key.indexOf(")", at) + 1 || key.length : at);
}

/** The package as it was published. */
export function idOf(key: string): string {
  const at = key.indexOf("(");
  return at < 0 ? key : key.slice(0, at);
}

export function nameOf(key: string): string {
  const at = key.indexOf("@", 1);
  return at < 0 ? key : key.slice(0, at);
}

export function versionOf(key: string): string {
  return idOf(key).slice(nameOf(key).length + 1);
}

export function peersIn(key: string): string[] {
  const peers: string[] = [];
  let [depth, start] = [0, 0];
  for (let at = baseOf(key).length; at < key.length; at++) {
    if (key[at] === "(" && depth++ === 0) start = at + 1;
    if (key[at] === ")" && --depth === 0) peers.push(key.slice(start, at));
    if (depth > AUTOMATIC_LIMITS.depth) doubt("Its peers are nested too deeply.");
  }
  return peers;
}

export function withPeers(key: string, peers: readonly string[]): string {
  const changed = baseOf(key) + peers.map((peer) => `(${peer})`).join("");
  return changed.length > LONGEST_KEY && changed !== key ? doubt(`The peers of ${nameOf(key)} are too many.`) : changed;
}

export function isLink(key: string): boolean {
  return key.startsWith("link:");
}

/** The key of the entry that a dependency's `version` stands for. */
export function keyOf(format: 6 | 9, name: string, reference: string): string {
  if (isLink(reference)) return reference;
  const id = idOf(reference);
  if (format === 6) return /^file:|\//.test(id) ? reference.replace(/^\//, "") : `${name}@${reference}`;
  return /^[^:]*@/.test(id) ? reference : `${name}@${reference}`;
}

export function referenceTo(format: 6 | 9, name: string, key: string): string {
  return key.startsWith(`${name}@`) ? key.slice(name.length + 1) : writtenKey(format, key);
}

export function writtenKey(format: 6 | 9, key: string): string {
  return format === 6 && /^(@[^/]+\/)?[^/@:]+@\d/.test(key) ? `/${key}` : key;
}
