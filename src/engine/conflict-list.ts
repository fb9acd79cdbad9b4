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
      ...(conflict.kind === "modify/delete" ? { goneFrom: conflict.ours ? "theirs" : "ours" } : {}),
    };
  });
  return { files, count: unique.length };
}

function excerpt(side: string): string {
  const lines = linesOf(side);
  const shown = lines.slice(0, KEPT.lines).map((line) => {
    const characters = [...readable(line.slice(0, KEPT.columns * 5)).replace(/\r?\n$/, "")];
    return `${characters.slice(0, KEPT.columns).join("")}${characters.length > KEPT.columns ? "…" : ""}\n`;
  });
  return shown.join("") + (lines.length > KEPT.lines ? `… ${lines.length - KEPT.lines} more\n` : "");
}
