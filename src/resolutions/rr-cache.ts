import { existsSync } from "node:fs";
import { appendFile, mkdir, readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Merger } from "../git/merge.ts";
import type { Repository } from "../git/repository.ts";
import { digest, isObjectId } from "../model/ids.ts";
import type { Provenance, TextResolution } from "../model/resolution.ts";
import { align } from "./alignment.ts";
import { readText, writeText } from "./conflict.ts";
import { formOf } from "./from-merge.ts";
import { addsMarkers, parseBare } from "./markers.ts";
import { conflictIdOf, inEveryStyle, preimageOf } from "./rerere.ts";
import { named } from "./store.ts";

// Git keeps `<id>/preimage` and `<id>/postimage`, and further variants of one id as `preimage.1` and so on.

interface Variant {
  suffix: string;
  preimage: string;
  postimage: string | undefined;
}

async function variantsIn(folder: string): Promise<Variant[]> {
  const names = existsSync(folder) ? await readdir(folder) : [];
  const variants: Variant[] = [];
  for (const suffix of names.flatMap((name) => /^preimage(|\.\d+)$/.exec(name)?.[1] ?? []).sort()) {
    const read = (image: string): Promise<string> => readFile(join(folder, image + suffix), "latin1");
    const preimage = await read("preimage");
    const postimage = names.includes(`postimage${suffix}`) ? await read("postimage") : undefined;
    variants.push({ suffix, preimage, postimage });
  }
  return variants;
}

/** Lists what was exported, to tell it from what the user resolved. Git passes over a name that is no id. */
const EXPORTS = "metabranch-exports";

async function exportTest(cache: string): Promise<(variant: Omit<Variant, "suffix">) => boolean> {
  const file = join(cache, EXPORTS);
  const digests = new Set(existsSync(file) ? (await readFile(file, "utf8")).split("\n") : []);
  return ({ preimage, postimage }) => digests.has(digest([preimage, postimage]));
}

/** Every conflict in the cache that the user has resolved. An export may have been replaced or forgotten since. */
export async function importResolutions(
  repository: Repository,
  cache: string,
  provenance: Provenance,
): Promise<TextResolution[]> {
  const { objects } = repository;
  const resolutions: TextResolution[] = [];
  const isExport = await exportTest(cache);
  for (const conflictId of (existsSync(cache) ? await readdir(cache) : []).filter(isObjectId).sort()) {
    for (const { preimage, postimage: resolved } of await variantsIn(join(cache, conflictId))) {
      if (resolved === undefined || isExport({ preimage, postimage: resolved })) continue;
      const text = parseBare(preimage);
      if (addsMarkers(resolved, text ? [...text.merged, ...text.hunks.flatMap(Object.values)] : [])) continue;
      const postimage = await writeText(objects, resolved);
      // Nobody knows whom an edit beyond the hunks was for, so such a resolution serves only whole.
      const byHunk = text !== undefined && (await align(repository, text, resolved))?.bare === resolved;
      const hunks = text ? (await formOf(objects, text, postimage, byHunk)).hunks : [];
      const forms = [{ conflictId, preimage: await writeText(objects, preimage), hunks }];
      resolutions.push({ ...named({ kind: "text" as const, forms, postimage }, provenance), members: [] });
    }
  }
  return resolutions;
}

/** Writes resolutions under their ids in every conflict style. Returns how many the cache lacked, in whole or in part. */
export async function exportResolutions(
  merger: Merger,
  cache: string,
  resolutions: readonly TextResolution[],
): Promise<number> {
  const isExport = await exportTest(cache);
  const taken = new Set<string>();
  let written = 0;
  // Git takes the first variant that fits, so the newest goes first.
  for (const resolution of resolutions.toReversed()) {
    const postimage = await readText(merger.repository.objects, resolution.postimage);
    let wrote = false;
    for (const [preimage, conflictId] of await preimagesOf(merger, resolution)) {
      if (!isObjectId(conflictId) || taken.has(digest(preimage))) continue;
      taken.add(digest(preimage));
      const folder = join(cache, conflictId);
      const variants = await variantsIn(folder);
      const same = variants.find((variant) => variant.preimage === preimage);
      // What the user resolved for themselves stays theirs.
      if (same?.postimage !== undefined && (same.postimage === postimage || !isExport(same))) continue;
      const free = ["", ...variants.map((_, index) => `.${index + 1}`)].find(
        (suffix) => !variants.some((variant) => variant.suffix === suffix),
      );
      const suffix = same?.suffix ?? free;
      await mkdir(folder, { recursive: true });
      await appendFile(join(cache, EXPORTS), `${digest([preimage, postimage])}\n`);
      await writeFile(join(folder, `preimage${suffix}`), preimage, "latin1");
      await writeFile(join(folder, `postimage${suffix}`), postimage, "latin1");
      wrote = true;
    }
    if (wrote) written++;
  }
  return written;
}

/** The conflict in every style and both orders, each with its id. */
async function preimagesOf(merger: Merger, resolution: TextResolution): Promise<Map<string, string>> {
  const { objects } = merger.repository;
  const { path, sides } = resolution;
  const images = new Map<string, string>();
  for (const form of resolution.forms) images.set(await readText(objects, form.preimage), form.conflictId);
  const markerSize = parseBare([...images.keys()][0] ?? "")?.markerSize ?? 7;
  if (!path || !sides) return images;
  for (const order of [sides, { ...sides, ours: sides.theirs, theirs: sides.ours }])
    for (const text of await inEveryStyle(merger, path, order))
      images.set(preimageOf({ ...text, markerSize }), conflictIdOf(text, resolution.postimage));
  return images;
}
