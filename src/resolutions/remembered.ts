import { type Merger, mergeTexts } from "../git/merge.ts";
import { isFile } from "../git/objects.ts";
import { type ObjectId, readable } from "../model/ids.ts";
import type { RememberedUse } from "../model/outcome.ts";
import type { RememberedResolution, TextResolution } from "../model/resolution.ts";
import type { TreeEntry } from "../model/tree.ts";
import { align, applyToHunks, type HunkResolution } from "./alignment.ts";
import { type Conflict, readText, writeText } from "./conflict.ts";
import { exactKey } from "./from-merge.ts";
import { addsMarkers, linesOf, type MarkedText, parseBare } from "./markers.ts";
import { conflictIdOf, hunkKey, inEveryStyle, preimageOf } from "./rerere.ts";
import type { PartlyResolved, Resolved, Resolver } from "./resolver.ts";

const CONTEXT_LINES = 3;

/** The resolutions that served a conflicted text, and the text with the hunks that are still open. */
interface Applied {
  used: TextResolution[];
  rest: MarkedText;
}

/** Applies what was learned from hand merges. */
export class RememberedResolver implements Resolver {
  /** Nobody can merge a fix-up by hand, so nothing that is remembered was meant for its conflicts. */
  readonly serves = ["member", "stray"] as const;
  /** Newest first, since resolving again overrules. */
  private readonly resolutions: readonly RememberedResolution[];
  private fetched: Promise<void> | undefined;

  constructor(
    private readonly merger: Merger,
    resolutions: readonly RememberedResolution[],
  ) {
    this.resolutions = resolutions.toReversed();
  }

  async resolve(conflict: Conflict): Promise<Resolved | PartlyResolved> {
    const useOf = ({ id, by }: RememberedResolution): RememberedUse => ({ path: readable(conflict.name), id, by });
    const resolved = (used: readonly RememberedResolution[], entry: TreeEntry | undefined): Resolved => ({
      edits: [
        [conflict.path, undefined],
        [conflict.name, entry],
      ],
      uses: used.map(useOf),
    });
    const partly = (used: readonly RememberedResolution[], rest: MarkedText | undefined): PartlyResolved => ({
      rest,
      used: used.map(useOf),
      outdated: (member, present) => {
        const old = this.outdated(conflict, used, member, present);
        return old && useOf(old);
      },
    });

    const key = exactKey(conflict);
    const exact = this.resolutions.find((resolution) => resolution.kind === "exact" && resolution.key === key);
    if (exact?.kind === "exact") {
      const { result } = exact;
      return resolved([exact], result === "absent" ? undefined : result === "as-merged" ? conflict.occupant : result);
    }
    const { text, asMerged } = conflict;
    if (!text || !asMerged) return partly([], text);
    const { used, rest } = await this.resolveText(conflict, text, asMerged.id);
    if (rest.hunks.length > 0) return partly(used, rest);
    const mode =
      (conflict.ours?.mode !== conflict.theirs?.mode && used.find((resolution) => resolution.mode)?.mode) ||
      asMerged.mode;
    return resolved(used, { mode, id: await writeText(this.merger.repository.objects, rest.merged.join("")) });
  }

  /** A resolution that was learned for these members in this file, and that the conflict has moved away from. */
  private outdated(
    conflict: Conflict,
    used: readonly RememberedResolution[],
    member: string,
    present: ReadonlySet<string>,
  ): RememberedResolution | undefined {
    const isTheirs = ({ path, members }: RememberedResolution): boolean =>
      path === conflict.name &&
      members.includes(member) &&
      members.every((other) => other === member || present.has(other));
    const keys = new Set(conflict.text?.hunks.map(hunkKey));
    const servedWhole = (resolution: RememberedResolution): boolean =>
      resolution.kind === "text" &&
      used.includes(resolution) &&
      resolution.forms.some(({ hunks }) => hunks.every((key) => keys.has(key)));
    const newest = this.resolutions.find(isTheirs);
    return newest && !servedWhole(newest) ? newest : undefined;
  }

  private async resolveText(conflict: Conflict, text: MarkedText, anyObject: ObjectId): Promise<Applied> {
    const keys = new Set(text.hunks.map(hunkKey));
    const id = conflictIdOf(text, anyObject);
    const all = this.resolutions.filter((resolution) => resolution.kind === "text");
    const candidates = all
      .filter(({ forms }) => forms.some((form) => form.conflictId === id || form.hunks.some((key) => keys.has(key))))
      .sort((a, b) => Number(b.path === conflict.name) - Number(a.path === conflict.name));

    const used: TextResolution[] = [];
    const resolutions: (HunkResolution | undefined)[] = text.hunks.map(() => undefined);
    for (const resolution of candidates) {
      const whole = used.length === 0 ? await this.replay(resolution, text) : undefined;
      if (whole) return { used: [resolution], rest: whole };
      const found = await this.resolutionsOfHunks(resolution, text, resolution.path === conflict.name);
      if (found.some((hunk, index) => hunk && !resolutions[index])) used.push(resolution);
      for (const [index, hunk] of found.entries()) resolutions[index] ??= hunk;
    }
    const rest = applyToHunks(text, resolutions);
    const imported = all.filter((resolution) => resolution.sides === undefined);
    return (rest.hunks.length > 0 && (await this.inOtherStyles(conflict, imported))) || { used, rest };
  }

  /** `git rerere` under a diff3 style names the same conflict differently. */
  private async inOtherStyles(conflict: Conflict, resolutions: TextResolution[]): Promise<Applied | undefined> {
    const { name, ancestor, ours, theirs } = conflict;
    if (resolutions.length === 0 || !ours || !theirs) return undefined;
    const sides = { ancestor: isFile(ancestor) ? ancestor.id : undefined, ours: ours.id, theirs: theirs.id };
    for (const text of await inEveryStyle(this.merger, name, sides)) {
      for (const resolution of resolutions) {
        const rest = await this.replay(resolution, text);
        if (rest) return { used: [resolution], rest };
      }
    }
    return undefined;
  }

  /** As rerere replays: the step from preimage to postimage, merged into the file as it is now. */
  private async replay(resolution: TextResolution, text: MarkedText): Promise<MarkedText | undefined> {
    const { repository } = this.merger;
    const id = conflictIdOf(text, resolution.postimage);
    for (const form of resolution.forms.filter(({ conflictId }) => conflictId === id)) {
      await this.fetchImages();
      const ancestor = await repository.objects.blob(form.preimage);
      const theirs = Buffer.from(await this.barePostimage(resolution), "latin1");
      const ours = Buffer.from(preimageOf(text), "latin1");
      const merged = (
        ours.equals(ancestor) ? theirs : await mergeTexts(repository, { ancestor, ours, theirs })
      )?.toString("latin1");
      const sources = [...text.merged, ...text.hunks.flatMap((hunk) => [hunk.ours, hunk.theirs])];
      if (merged !== undefined && !addsMarkers(merged, sources, text.markerSize))
        return { ...text, merged: [merged], hunks: [] };
    }
    return undefined;
  }

  /** Edits beyond the hunks are a fix-up, which comes and goes with its own partners and is reported as one. */
  private async barePostimage({ forms: [form], postimage }: TextResolution): Promise<string> {
    const { repository } = this.merger;
    const resolved = await readText(repository.objects, postimage);
    const old = form?.hunks.length ? parseBare(await readText(repository.objects, form.preimage)) : undefined;
    const isAsLearned = old !== undefined && old.hunks.map(hunkKey).join() === form?.hunks.join();
    return (isAsLearned ? await align(repository, old, resolved) : undefined)?.bare ?? resolved;
  }

  /** For each hunk of `text`, what the resolution made of the same two sides in the same surroundings. */
  private async resolutionsOfHunks(
    resolution: TextResolution,
    text: MarkedText,
    isSameFile: boolean,
  ): Promise<(HunkResolution | undefined)[]> {
    const { repository } = this.merger;
    const known: { key: string; context: string[][]; resolution: HunkResolution }[] = [];
    for (const form of resolution.forms.filter(({ hunks }) => hunks.length > 0)) {
      await this.fetchImages();
      const old = parseBare(await readText(repository.objects, form.preimage));
      const alignment = old && (await align(repository, old, await readText(repository.objects, resolution.postimage)));
      if (!old || !alignment || old.hunks.map(hunkKey).join() !== form.hunks.join()) continue;
      for (const [index, hunk] of alignment.resolutions.entries())
        known.push({ key: form.hunks[index] ?? "", context: contextOf(old, index), resolution: hunk });
    }
    return text.hunks.map((hunk, index) => {
      const context = contextOf(text, index);
      const scored = known
        .filter(({ key }) => key === hunkKey(hunk))
        .map((candidate) => ({ ...candidate, score: likeness(candidate.context, context) }))
        .filter(({ score }) => (isSameFile ? score >= 0.5 : score === 1))
        .sort((a, b) => b.score - a.score);
      const [best, second] = scored;
      // Two places that look alike and were resolved differently cannot be told apart.
      return second && second.score === best?.score && second.resolution.text !== best.resolution.text
        ? undefined
        : best?.resolution;
    });
  }

  /** All at once on first need, so that requests do not grow with the number of conflicts. */
  private fetchImages(): Promise<void> {
    const images = this.resolutions.flatMap((resolution) =>
      resolution.kind === "text" ? [resolution.postimage, ...resolution.forms.map((form) => form.preimage)] : [],
    );
    this.fetched ??= this.merger.repository.expect(images);
    return this.fetched;
  }
}

/** The nearest lines with something on them, before and after a hunk. */
function contextOf({ merged }: MarkedText, index: number): string[][] {
  const lines = (stretch = ""): string[] => linesOf(stretch).filter((line) => line.trim() !== "");
  return [lines(merged[index]).slice(-CONTEXT_LINES), lines(merged[index + 1]).slice(0, CONTEXT_LINES)];
}

/** The share of context lines that two places have in common. */
function likeness(a: readonly string[][], b: readonly string[][]): number {
  const shared = a.flatMap((lines, side) => lines.filter((line) => b[side]?.includes(line))).length;
  const all = Math.max(a.flat().length, b.flat().length);
  return all === 0 ? 1 : shared / all;
}
