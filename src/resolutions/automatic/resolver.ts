import type { Repository } from "../../git/repository.ts";
import { readable } from "../../model/ids.ts";
import type { AutomaticRule } from "../../model/recipe.ts";
import type { Conflict } from "../conflict.ts";
import { fillHunks, type Hunk } from "../markers.ts";
import type { PartlyResolved, Resolved, Resolver, Scene } from "../resolver.ts";
import { isDataFile } from "./data/formats.ts";
import type { ContestedFile } from "./file.ts";
import { isLockfile } from "./lockfiles/formats.ts";
import { decoded, surroundingsOf, textOf } from "./reading.ts";

// The parsers are imported where they are needed, so that a run with no conflict never loads them.

interface Merged {
  text: string;
  rules: readonly AutomaticRule[];
}

/** Applies the rules of `auto-resolve`. A stray or a fix-up is one person's own change, and is never guessed at. */
export function automaticResolver(repository: Repository, rules: readonly AutomaticRule[]): Resolver {
  return {
    serves: ["member"],
    async resolve(conflict: Conflict, scene: Scene): Promise<Resolved | undefined> {
      const { asMerged } = conflict;
      const path = readable(conflict.name);
      if (rules.length === 0 || !asMerged) return undefined;
      if (isInMovedFolder(conflict))
        return rules.includes("folders") ? { edits: [], uses: [{ path, rule: "folders" }] } : undefined;

      // A lockfile is sound only as a whole, so some of its hunks as a person once had them are of no use.
      const partly = isLockfile(path) ? undefined : scene.partly;
      const file = await contestedFile(repository, conflict, partly);
      const merged = file && (await mergeFile(repository, file, rules, scene));
      if (!merged) return undefined;
      return {
        edits: [[conflict.path, { mode: asMerged.mode, id: await repository.objects.writeBlob(merged.text) }]],
        uses: [...(partly?.used ?? []), ...merged.rules.map((rule) => ({ path, rule }))],
      };
    },
  };
}

/** Git has put the file into the folder's new place already, and asks only whether that is right. */
function isInMovedFolder({ causes, path, name, text }: Conflict): boolean {
  return path === name && !text && causes.length > 0 && causes.every((cause) => cause === "directory rename suggested");
}

/** `undefined` unless the conflict is about the text alone. */
async function contestedFile(
  repository: Repository,
  { name, kind, text, ancestor, ours, theirs }: Conflict,
  partly: PartlyResolved | undefined,
): Promise<ContestedFile | undefined> {
  const modesAgree = ancestor !== undefined || ours?.mode === theirs?.mode;
  if ((kind !== "content" && kind !== "add/add") || !text || !modesAgree) return undefined;
  const path = readable(name);
  const [before, mine, other] = await Promise.all(
    [ancestor, ours, theirs].map((side) => textOf(repository, path, side)),
  );
  if (mine === undefined || other === undefined || (ancestor && before === undefined)) return undefined;
  const { rest, used = [] } = partly ?? {};
  if (!rest || used.length === 0) return { path, ancestor: before, ours: mine, theirs: other };

  // Where a person has resolved some hunks, both sides are taken to have their lines, so no rule can overrule them.
  const side = (which: keyof Hunk): string | undefined =>
    decoded(
      Buffer.from(
        fillHunks(rest, (hunk) => hunk[which]),
        "latin1",
      ),
    );
  const [oursNow, theirsNow] = [side("ours"), side("theirs")];
  return oursNow === undefined || theirsNow === undefined
    ? undefined
    : { path, ancestor: before, ours: oursNow, theirs: theirsNow };
}

async function mergeFile(
  repository: Repository,
  file: ContestedFile,
  rules: readonly AutomaticRule[],
  scene: Scene,
): Promise<Merged | undefined> {
  if (isLockfile(file.path)) {
    if (!rules.includes("lockfiles")) return undefined;
    const { mergeLockfile } = await import("./lockfiles/merge.ts");
    const text = await mergeLockfile(file, surroundingsOf(repository, await scene.tree(), scene.sides));
    return text === undefined ? undefined : { text, rules: ["lockfiles"] };
  }
  const byKey = rules.includes("data") && isDataFile(file.path);
  const text = byKey ? (await import("./data/merge.ts")).mergeData(file) : undefined;
  if (text !== undefined) return { text, rules: ["data"] };

  const lineRules = rules.filter((rule) => rule === "additions" || rule === "adjacent");
  if (lineRules.length === 0) return undefined;
  const merged = await (await import("./lines/merge.ts")).mergeLines(repository, file, lineRules);
  return typeof merged === "string" || (await breaksData(file.path, merged.text, [file.ours, file.theirs]))
    ? undefined
    : merged;
}

/** Whether a merge by lines has made data that no longer parses. A template that never did parse cannot be judged. */
export async function breaksData(path: string, merged: string, sides: readonly string[]): Promise<boolean> {
  if (!isDataFile(path)) return false;
  const { isSoundData } = await import("./data/merge.ts");
  return !isSoundData(path, merged) && sides.some((side) => isSoundData(path, side));
}
