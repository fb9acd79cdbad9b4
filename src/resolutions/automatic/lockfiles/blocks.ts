import { AUTOMATIC_LIMITS } from "../file.ts";
import { doubt } from "./format.ts";
import { mergeMaps, pick } from "./three-way.ts";

// pnpm and Yarn write a small part of YAML: a key on each line, and what belongs to it indented below. Cutting that by
// indentation keeps each entry's text, and takes a small share of the time and memory of a YAML parser on 4 MiB.

/** Each key with its text: its own line and those below it, without a line end after the last. */
export type Blocks = ReadonlyMap<string, string>;

const KEY = /^ *('(?:[^'\n]|'')*'|"[^"\\\n]*"|[^\s'"?#[{&*!|>%-][^\n]*?):(?= |\n|$)/;

export function blocksOf(text: string): Map<string, string> {
  const blocks = new Map<string, string>();
  let [start, depth] = [-1, -1];
  const close = (end: number): void => {
    const block = text.slice(start, end).trimEnd();
    const key = unquoted(KEY.exec(block)?.[1] ?? doubt("It has a line that its package manager does not write."));
    if (blocks.has(key)) doubt(`It has ${key} twice.`);
    blocks.set(key, block);
  };
  for (let at = 0; at < text.length; at = text.indexOf("\n", at) + 1 || text.length) {
    let indent = 0;
    while (text[at + indent] === " ") indent++;
    if ((text[at + indent] ?? "\n") === "\n" || (start >= 0 && indent > depth)) continue;
    if (indent < depth || indent > AUTOMATIC_LIMITS.depth) doubt("It has a line that is indented wrongly.");
    if (start >= 0) close(at);
    [start, depth] = [at, indent];
  }
  if (start >= 0) close(text.length);
  return blocks;
}

export function headOf(block: string): string {
  return block.slice(0, (block.indexOf("\n") + 1 || block.length + 1) - 1);
}

export function bodyOf(block: string | undefined): string {
  return block?.slice(headOf(block).length + 1) ?? "";
}

export function childrenOf(block: string | undefined): Map<string, string> {
  return blocksOf(bodyOf(block));
}

/** What stands after the key. */
export function scalarOf(block: string | undefined): string {
  return unquoted(block?.slice(KEY.exec(block)?.[0].length).trim() ?? "");
}

export function scalarsOf(block: string | undefined): Map<string, string> {
  const scalars = childrenOf(block);
  for (const [key, child] of scalars) scalars.set(key, scalarOf(child));
  return scalars;
}

export function unquoted(text: string): string {
  if (text.startsWith("'")) return text.slice(1, -1).replaceAll("''", "'");
  return text.startsWith('"') ? text.slice(1, -1) : text;
}

/** The keys under `peerDependenciesMeta` or the like that have `optional: true`. */
export function optionalIn(meta: string | undefined): Set<string> {
  return new Set([...childrenOf(meta)].filter(([, block]) => /\boptional: true/.test(block)).map(([name]) => name));
}

/** Merges one block by the keys in it. A key with two values is a doubt. */
export function mergeBlock(
  ancestor: string | undefined,
  ours: string | undefined,
  theirs: string | undefined,
): string | undefined {
  return pick(ancestor, ours, theirs, () => {
    const head = headOf(ours ?? theirs ?? "");
    if (![ours, theirs].every((block) => block === undefined || headOf(block).endsWith(":")))
      doubt(`${head.trim()} has another value on the other side.`);
    const children = mergeMaps(childrenOf(ancestor), childrenOf(ours), childrenOf(theirs), mergeBlock);
    return children.size > 0 ? [head, ...children.values()].join("\n") : undefined;
  });
}
