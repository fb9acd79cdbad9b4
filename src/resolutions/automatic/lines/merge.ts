import type { Repository } from "../../../git/repository.ts";
import { changedLines } from "../../../git/tree.ts";
import { isManifest } from "../data/packages.ts";
import type { ContestedFile } from "../file.ts";
import { type Combined, combine } from "./combine.ts";
import type { Doubt, LineRule } from "./line.ts";

export type { LineRule };

const BYTE_ORDER_MARK = "\uFEFF";

/** The file with every hunk resolved by one of `allowed`, and the rules that it took. */
export async function mergeLines(
  repository: Repository,
  file: ContestedFile,
  allowed: readonly LineRule[],
): Promise<Combined | undefined> {
  const merged = await mergeOrDoubt(repository, file, allowed);
  return typeof merged === "string" ? undefined : merged;
}

/** The same, but it says what stood in the way. */
export async function mergeOrDoubt(
  repository: Repository,
  { path, ancestor, ours, theirs }: ContestedFile,
  allowed: readonly LineRule[],
): Promise<Combined | Doubt> {
  // Two files that happen to have one name are not two additions to one file.
  if (ancestor === undefined) return "no ancestor";
  if (ours === ancestor || theirs === ancestor) return { text: ours === ancestor ? theirs : ours, rules: [] };
  // Lines do not show that two sections name one package. Only `data` can tell.
  if (isManifest(path)) return "manifest";
  const [lineEnd = "\n", another] = new Set([ancestor, ours, theirs].flatMap((text) => /\r?\n/.exec(text)?.[0] ?? []));
  if (another) return "line ends";

  // The mark and a missing last line end belong to the file. Left on a line, they would make an addition an edit.
  const isMarked = (text: string): boolean => text.startsWith(BYTE_ORDER_MARK);
  const isOpen = (text: string): boolean => text !== "" && text !== BYTE_ORDER_MARK && !text.endsWith("\n");
  const plain = (text: string): string => text.slice(Number(isMarked(text))) + (isOpen(text) ? lineEnd : "");
  const wanted = (has: (text: string) => boolean): boolean => (has(ours) === has(ancestor) ? has(theirs) : has(ours));

  const texts = { ancestor: plain(ancestor), ours: plain(ours), theirs: plain(theirs) };
  const before = await repository.objects.writeBlob(texts.ancestor);
  const diffs = {
    ours: await changedLines(repository, before, await repository.objects.writeBlob(texts.ours)),
    theirs: await changedLines(repository, before, await repository.objects.writeBlob(texts.theirs)),
  };
  const merged = combine({ path, ...texts, diffs }, allowed);
  if (typeof merged === "string") return merged;
  const text = wanted(isOpen) ? merged.text.replace(/\r?\n$/, "") : merged.text;
  return { text: (wanted(isMarked) ? BYTE_ORDER_MARK : "") + text, rules: merged.rules };
}
