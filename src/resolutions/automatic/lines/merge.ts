import type { Repository } from "../../../git/repository.ts";
import { changedLines } from "../../../git/tree.ts";
import { isManifest } from "../data/packages.ts";
import { type ContestedFile, mergedMark, withoutMark } from "../file.ts";
import { changedOrOurs, mapVersions } from "../versions.ts";
import { type Combined, combine } from "./combine.ts";
import type { Doubt, LineRule } from "./line.ts";

/** The file with every hunk resolved by one of `allowed` and the rules that it took, or what stood in the way. */
export async function mergeLines(
  repository: Repository,
  file: ContestedFile,
  allowed: readonly LineRule[],
): Promise<Combined | Doubt> {
  const { path, ancestor, ours, theirs } = file;
  // Two files that happen to have one name are not two additions to one file.
  if (ancestor === undefined) return "no ancestor";
  if (ours === ancestor || theirs === ancestor) return { text: ours === ancestor ? theirs : ours, rules: [] };
  // Lines do not show that two sections name one package. Only `data` can tell.
  if (isManifest(path)) return "manifest";
  const [lineEnd = "\n", another] = new Set([ancestor, ours, theirs].flatMap((text) => /\r?\n/.exec(text)?.[0] ?? []));
  if (another) return "line ends";

  // The mark and a missing last line end belong to the file. Left on a line, they would make an addition an edit.
  const isOpen = (text: string): boolean => withoutMark(text) !== "" && !text.endsWith("\n");
  const plain = (text: string): string => withoutMark(text) + (isOpen(text) ? lineEnd : "");
  const texts = { ancestor: plain(ancestor), ours: plain(ours), theirs: plain(theirs) };
  const before = await repository.objects.writeBlob(texts.ancestor);
  const diffs = {
    ours: await changedLines(repository, before, await repository.objects.writeBlob(texts.ours)),
    theirs: await changedLines(repository, before, await repository.objects.writeBlob(texts.theirs)),
  };
  const merged = combine({ path, ...texts, diffs }, allowed);
  if (typeof merged === "string") return merged;
  const text = changedOrOurs(mapVersions(file, isOpen)) ? merged.text.replace(/\r?\n$/, "") : merged.text;
  return { text: mergedMark(file) + text, rules: merged.rules };
}
