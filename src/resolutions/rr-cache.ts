import { existsSync } from "node:fs";
import { mkdir, readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { isObjectId } from "../git/ids.ts";
import type { Merger } from "../git/merge.ts";
import type { Repository } from "../git/repository.ts";
import { align } from "./alignment.ts";
import { formOf, readText, writeText } from "./answers.ts";
import { addsMarkers, parseBare } from "./markers.ts";
import { conflictIdOf, inEveryStyle, preimageOf } from "./rerere.ts";
import { named, type Provenance, type TextAnswer } from "./store.ts";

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
    variants.push({
      suffix,
      preimage: await read("preimage"),
      postimage: names.includes(`postimage${suffix}`) ? await read("postimage") : undefined,
    });
  }
  return variants;
}

/** Every conflict in the cache that has been resolved. */
export async function importAnswers(
  repository: Repository,
  cache: string,
  provenance: Provenance,
): Promise<TextAnswer[]> {
  const { objects } = repository;
  const answers: TextAnswer[] = [];
  for (const conflictId of (existsSync(cache) ? await readdir(cache) : []).filter(isObjectId).sort()) {
    for (const { preimage, postimage: resolved } of await variantsIn(join(cache, conflictId))) {
      const text = parseBare(preimage);
      if (
        resolved === undefined ||
        addsMarkers(resolved, text ? [...text.merged, ...text.hunks.flatMap(Object.values)] : [])
      )
        continue;
      const postimage = await writeText(objects, resolved);
      // Nobody knows whom an edit beyond the hunks was for, so such an answer serves only whole.
      const byHunk = text !== undefined && (await align(repository, text, resolved))?.bare === resolved;
      const hunks = text ? (await formOf(objects, text, postimage, byHunk)).hunks : [];
      const forms = [{ conflictId, preimage: await writeText(objects, preimage), hunks }];
      answers.push({ ...named({ kind: "text" as const, forms, postimage }, provenance), members: [] });
    }
  }
  return answers;
}

/** Writes an answer under its id in every conflict style. Returns whether the cache lacked any of it. */
export async function exportAnswer(merger: Merger, cache: string, answer: TextAnswer): Promise<boolean> {
  const { objects } = merger.repository;
  const { path, sides } = answer;
  const postimage = await readText(objects, answer.postimage);
  const images = new Map<string, string>();
  for (const form of answer.forms) images.set(await readText(objects, form.preimage), form.conflictId);
  const markerSize = parseBare([...images.keys()][0] ?? "")?.markerSize ?? 7;
  for (const order of path && sides ? [sides, { ...sides, ours: sides.theirs, theirs: sides.ours }] : []) {
    for (const text of path ? await inEveryStyle(merger, path, order) : []) {
      images.set(preimageOf({ ...text, markerSize }), conflictIdOf(text, answer.postimage));
    }
  }

  let wrote = false;
  for (const [preimage, conflictId] of images) {
    if (!isObjectId(conflictId)) continue;
    const folder = join(cache, conflictId);
    const variants = await variantsIn(folder);
    const same = variants.find((variant) => variant.preimage === preimage);
    // What the user resolved for themselves stays theirs.
    if (same?.postimage !== undefined) continue;
    const free = ["", ...variants.map((_, index) => `.${index + 1}`)].find(
      (suffix) => !variants.some((variant) => variant.suffix === suffix),
    );
    const suffix = same?.suffix ?? free;
    await mkdir(folder, { recursive: true });
    await writeFile(join(folder, `preimage${suffix}`), preimage, "latin1");
    await writeFile(join(folder, `postimage${suffix}`), postimage, "latin1");
    wrote = true;
  }
  return wrote;
}
