import type { LineRange } from "../../../git/tree.ts";
import { type Hunk, sideOf, type Versions } from "./edits.ts";
import { mergeNames, withNames } from "./import-list.ts";
import { type Import, importsIn } from "./import-syntax.ts";
import { isFilled, type Line, linesOf } from "./line.ts";

/** The stretches of the ancestor that hold nothing but imports and the blank lines between them. */
export function importBlocks({ syntax, ancestor }: Versions): LineRange[] {
  const blocks: LineRange[] = [];
  for (const { from, to } of importsIn(syntax.path, ancestor)) {
    const last = blocks.at(-1);
    if (last && !ancestor.slice(last.to, from).some(isFilled)) last.to = to;
    else blocks.push({ from, to });
  }
  return blocks;
}

/** A statement, or else a blank line. */
type Item = Pick<Import, "text" | "list" | "binds"> & { key: string | undefined };

/** A hunk that is all imports in each version, merged by module and by name. */
export function mergeImports(versions: Versions, hunk: Hunk): Line[] | undefined {
  const { ancestor, syntax } = versions;
  const old = itemsOf(syntax.path, ancestor.slice(hunk.from, hunk.to));
  const ours = itemsOf(syntax.path, sideOf(ancestor, hunk, "ours"));
  const theirs = itemsOf(syntax.path, sideOf(ancestor, hunk, "theirs"));
  // An attribute is about the first statement, whichever that is.
  if (!old || !ours || !theirs || /^\s*#\[/.test(ancestor[hunk.from - 1]?.text ?? "")) return undefined;
  const all = [old, ours, theirs];
  if (new Set(all.flat().flatMap(({ key, text }) => (key ? /^\s*/.exec(text)?.[0] : []))).size > 1) return undefined;
  tellApart(all);
  // The side that has changed more gives the order. That way it does not matter which of them is ours.
  const [leader = [], follower = []] = [ours, theirs].sort(
    (a, b) => novelty(old, b) - novelty(old, a) || (textsOf(a) < textsOf(b) ? -1 : 1),
  );
  const merged = mergeItems(old, leader, follower);
  return merged && linesOf(textsOf(merged));
}

function itemsOf(path: string, lines: readonly Line[]): Item[] | undefined {
  const opening = path.endsWith(".go") ? linesOf("import (\n") : [];
  const starts = new Map(importsIn(path, [...opening, ...lines]).map((each) => [each.from - opening.length, each]));
  const items: Item[] = [];
  for (let at = 0; at < lines.length; ) {
    const statement = starts.get(at);
    const text = lines[at]?.text ?? "";
    if (!statement && isFilled({ text })) return undefined;
    items.push(statement ?? { text, key: undefined, binds: [] });
    at += statement ? statement.to - statement.from : 1;
  }
  return items;
}

/** Where a version imports from one module twice, those statements are taken as wholes. */
function tellApart(versions: readonly Item[][]): void {
  const twice = new Set<string | undefined>();
  for (const items of versions) {
    const seen = new Set<string>();
    for (const { key } of items) if (key) (seen.has(key) ? twice : seen).add(key);
  }
  for (const item of versions.flat()) if (twice.has(item.key)) item.key = item.text;
}

function textsOf(items: readonly Item[]): string {
  return items.map(({ text }) => text).join("");
}

/** How many items follow another one than they did. */
function novelty(old: readonly Item[], items: readonly Item[]): number {
  const pairs = (list: readonly Item[]): string[] => list.map(({ key }, index) => `${list[index - 1]?.key}\n${key}`);
  const known = new Set(pairs(old));
  return pairs(items).filter((pair) => !known.has(pair)).length;
}

function mergeItems(old: readonly Item[], leader: readonly Item[], follower: readonly Item[]): Item[] | undefined {
  const byKey = (items: readonly Item[]): Map<string, Item> =>
    new Map(items.flatMap((item) => (item.key ? [[item.key, item]] : [])));
  const [inOld, inLeader, inFollower] = [byKey(old), byKey(leader), byKey(follower)];
  const bound = [leader, follower].map((items) => new Set(items.flatMap(({ binds }) => binds)));
  const texts = new Map<string | undefined, string>();
  for (const key of new Set([...inOld.keys(), ...inLeader.keys(), ...inFollower.keys()])) {
    const [was, a, b] = [inOld.get(key), inLeader.get(key), inFollower.get(key)];
    // Each side may have put another module in its place, and with no names we cannot tell.
    if (was && !a && !b && was.binds.length === 0) return undefined;
    // A module that one side no longer takes its names from may be gone, so the other's new names cannot come from it.
    const isMoved = !(a && b) && was?.binds.some((name) => bound[a ? 1 : 0]?.has(name));
    if (isMoved && (a ?? b)?.binds.some((name) => !was?.binds.includes(name))) return undefined;
    const text = mergeStatement(was, a, b);
    if (text === undefined) return undefined;
    texts.set(key, text);
  }
  const merged = interleaved(leader, follower)
    .map((item) => ({ ...item, text: texts.get(item.key) ?? item.text }))
    .filter(({ text }) => text !== "");
  // A group that has become empty would leave two blank lines.
  const end = merged.findLastIndex(({ key }) => key);
  return merged.filter(({ key }, index) => key || index === 0 || index > end || merged[index - 1]?.key);
}

/** The leader's items. Each that only the follower has stays next to the statement that it has there, in its group. */
function interleaved(leader: readonly Item[], follower: readonly Item[]): Item[] {
  const places = new Map(leader.flatMap(({ key }, index) => (key ? [[key, index]] : [])));
  const before: Item[][] = [...leader.map(() => []), []];
  let behindLast = 0;
  let waiting: Item[] = [];
  const settle = (next: number | undefined): void => {
    const [first, last] = [waiting.findIndex(({ key }) => key), waiting.findLastIndex(({ key }) => key)];
    const joinsNext = next !== undefined && first > 0 && last === waiting.length - 1;
    for (const item of waiting.slice(joinsNext ? first : 0, last + 1))
      before[joinsNext ? next : behindLast]?.push(item);
    waiting = [];
  };
  for (const item of follower) {
    const place = item.key ? places.get(item.key) : undefined;
    if (place === undefined) waiting.push(item);
    else {
      settle(place);
      behindLast = place + 1;
    }
  }
  settle(undefined);
  return before.flatMap((items, index) => [...items, ...leader.slice(index, index + 1)]);
}

/** The statement's text, which is empty if it is no longer wanted. */
function mergeStatement(old: Item | undefined, a: Item | undefined, b: Item | undefined): string | undefined {
  if (a?.text === old?.text || a?.text === b?.text) return b?.text ?? "";
  if (b?.text === old?.text) return a?.text ?? "";
  const model = [a, b].find((item) => item?.text.trimEnd().includes("\n")) ?? a ?? b;
  if (!model?.list) return a && b ? a.text : "";
  const names = mergeNames(old?.list?.names ?? [], a?.list?.names ?? [], b?.list?.names ?? []);
  const hasDefault = model.list.before.endsWith(", {");
  // A default import is not in the list, so it could be neither kept nor dropped by name.
  if (hasDefault && (names.length === 0 || !a || !b)) return names.length === 0 && !(a && b) ? "" : undefined;
  if (names.length === 0) return "";
  return [a, b].find((item) => item?.list?.names.join() === names.join())?.text ?? withNames(model.list, names);
}
