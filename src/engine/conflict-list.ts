import { mergeTexts, textsOf } from "../git/merge.ts";
import { isFile } from "../git/objects.ts";
import type { Repository } from "../git/repository.ts";
import { readable } from "../model/ids.ts";
import type { ConflictedFile, ConflictList } from "../model/outcome.ts";
import type { Conflict } from "../resolutions/conflict.ts";
import { linesOf } from "../resolutions/markers.ts";

/** A conflict can span thousands of files; the record, the outputs and a comment cannot. */
const KEPT = { files: 100, filesWithHunks: 5, hunks: 3, lines: 12, columns: 160 };

export function listConflicts(conflicts: readonly Conflict[]): ConflictList {
  const unique = [...new Map(conflicts.map((conflict) => [conflict.name, conflict])).values()];
  const shown = new Set(unique.filter((conflict) => conflict.text).slice(0, KEPT.filesWithHunks));
  const files = unique.slice(0, KEPT.files).map((conflict): ConflictedFile => {
    const hunks = conflict.text?.hunks ?? [];
    return {
      path: readable(conflict.name),
      kind: conflict.kind,
      hunks: hunks
        .slice(0, shown.has(conflict) ? KEPT.hunks : 0)
        .map(({ ours, theirs }) => ({ ours: excerpt(ours), theirs: excerpt(theirs) })),
      hunkCount: hunks.length,
      problem: conflict.problem?.slice(0, 500).toWellFormed(),
      ...(conflict.kind === "modify/delete" ? { goneFrom: conflict.ours ? "theirs" : "ours" } : {}),
    };
  });
  return { files, count: unique.length };
}

/** The list, with those files marked that conflict only because one side has changed their line ends. */
export async function withLineEnds(repository: Repository, conflicts: readonly Conflict[]): Promise<ConflictList> {
  const list = listConflicts(conflicts);
  const hasCarriageReturn = ({ text }: Conflict): boolean =>
    text?.hunks.some(({ ours, theirs }) => `${ours}${theirs}`.includes("\r\n")) === true;
  const marked = new Set<string>();
  for (const { name, ancestor, ours, theirs } of conflicts.slice(0, KEPT.files).filter(hasCarriageReturn)) {
    if (!ours || !theirs) continue;
    const texts = await textsOf(repository, { ancestor: isFile(ancestor) ? ancestor : undefined, ours, theirs });
    const alike = (side: keyof typeof texts): Buffer =>
      Buffer.from(texts[side].toString("latin1").replaceAll("\r\n", "\n"), "latin1");
    if (await mergeTexts(repository, { ancestor: alike("ancestor"), ours: alike("ours"), theirs: alike("theirs") }))
      marked.add(readable(name));
  }
  return { ...list, files: list.files.map((file) => (marked.has(file.path) ? { ...file, isLineEnds: true } : file)) };
}

function excerpt(side: string): string {
  const lines = linesOf(side);
  const shown = lines.slice(0, KEPT.lines).map((line) => {
    const characters = [...readable(line.slice(0, KEPT.columns * 5)).replace(/\r?\n$/, "")];
    return `${characters.slice(0, KEPT.columns).join("")}${characters.length > KEPT.columns ? "…" : ""}\n`;
  });
  return shown.join("") + (lines.length > KEPT.lines ? `… ${lines.length - KEPT.lines} more\n` : "");
}
