import { randomUUID } from "node:crypto";
import type { Repository } from "../git/repository.ts";
import { changedLines } from "../git/tree.ts";
import type { ObjectId } from "../model/ids.ts";
import { writeText } from "./conflict.ts";
import { fillHunks, linesOf, type MarkedText } from "./markers.ts";

/** What became of one hunk. Where the lines next to it were edited along with it, it stands for those too. */
export interface HunkResolution {
  /** The merged text just before and just after the hunk that `text` also replaces. */
  lead: string;
  trail: string;
  text: string;
}

export interface Alignment {
  /** One for each hunk. */
  resolutions: HunkResolution[];
  /** The file with those resolutions and no other edit. */
  bare: string;
}

/**
 * Splits a resolved file into a resolution for each hunk, and the edits made elsewhere. Another order of members, or one
 * member fewer, brings the same hunks back in other company. `undefined` when two hunks were resolved as one.
 */
export async function align(
  repository: Repository,
  text: MarkedText,
  resolved: string,
): Promise<Alignment | undefined> {
  const resolutions = betweenStretches(text, resolved) ?? (await byDiff(repository, text, resolved));
  const bare = resolutions && applyToHunks(text, resolutions);
  return resolutions && bare?.hunks.length === 0 ? { resolutions, bare: bare.merged.join("") } : undefined;
}

/** The file with the given hunks resolved. A resolution whose `lead` or `trail` is not there is left out. */
export function applyToHunks(text: MarkedText, resolutions: readonly (HunkResolution | undefined)[]): MarkedText {
  const merged: string[] = [];
  const hunks = [];
  let done = "";
  let stretch = text.merged[0] ?? "";
  for (const [index, hunk] of text.hunks.entries()) {
    const resolution = resolutions[index];
    const next = text.merged[index + 1] ?? "";
    if (resolution && `\n${stretch}`.endsWith(`\n${resolution.lead}`) && next.startsWith(resolution.trail)) {
      done += stretch.slice(0, stretch.length - resolution.lead.length) + resolution.text;
      stretch = next.slice(resolution.trail.length);
    } else {
      merged.push(done + stretch);
      hunks.push(hunk);
      [done, stretch] = ["", next];
    }
  }
  return { merged: [...merged, done + stretch], hunks, markerSize: text.markerSize };
}

/** The usual case: all merged text is there untouched, in only one way, and the resolutions are what lies between. */
function betweenStretches({ merged }: MarkedText, resolved: string): HunkResolution[] | undefined {
  const [first = "", last = ""] = [merged[0], merged.at(-1)];
  const end = resolved.length - last.length;
  if (!resolved.startsWith(first) || !resolved.endsWith(last) || end < first.length) return undefined;
  let rest = resolved.slice(first.length, end);
  if (last !== "" && rest !== "" && !rest.endsWith("\n")) return undefined;
  const texts: string[] = [];
  for (const stretch of merged.slice(1, -1)) {
    const at = `\n${rest}`.indexOf(`\n${stretch}`);
    if (at < 0 || at !== `\n${rest}`.lastIndexOf(`\n${stretch}`)) return undefined;
    texts.push(rest.slice(0, at));
    rest = rest.slice(at + stretch.length);
  }
  return [...texts, rest].map((text) => ({ lead: "", trail: "", text }));
}

async function byDiff(
  repository: Repository,
  text: MarkedText,
  resolved: string,
): Promise<HunkResolution[] | undefined> {
  const placeholder = `${randomUUID()}\n`;
  const skeleton = fillHunks(text, () => placeholder);
  const write = (content: string): Promise<ObjectId> => writeText(repository.objects, content);
  const [before, after] = [linesOf(skeleton), linesOf(resolved)];
  const resolutions: HunkResolution[] = [];
  const edits = await changedLines(repository, await write(skeleton), await write(resolved));
  for (const { from, to, replacement } of edits) {
    const [lead, trail, ...more] = before.slice(from, to).join("").split(placeholder);
    if (more.length > 0) return undefined;
    if (lead !== undefined && trail !== undefined)
      resolutions.push({ lead, trail, text: after.slice(replacement.from, replacement.to).join("") });
  }
  return resolutions;
}
