import { mergeAdditions } from "./additions.ts";
import { doubtAboutNeighbours } from "./adjacent.ts";
import { containingEdit } from "./contained.ts";
import { applied, type Edit, type Hunk, isAddition, type Replacement, sideOf, type Versions } from "./edits.ts";
import { type Doubt, type Line, type LineRule, textOf } from "./line.ts";

export interface MergedHunk extends Replacement {
  rules: LineRule[];
}

/** A hunk that both sides have changed, with the edits of both. */
export function mergeHunk(versions: Versions, hunk: Hunk): MergedHunk | Doubt {
  const { ancestor, syntax } = versions;
  if (hunk.edits.some(({ lines }) => lines.some((line) => syntax.isTooLong(line)))) return "too large";
  const rules = new Set<LineRule>();
  const parts: Replacement[] = [];
  let before: readonly Edit[] = [];
  for (const clash of clashesOf(hunk.edits)) {
    const merged = mergeClash(versions, clash);
    if (typeof merged === "string") return merged;
    if (merged.rule) rules.add(merged.rule);
    for (const first of before) {
      for (const second of clash.edits.filter(({ side }) => side !== first.side)) {
        const doubt = doubtAboutNeighbours(versions, first, second);
        if (doubt) return doubt;
        rules.add(isAddition(first) && isAddition(second) ? "additions" : "adjacent");
      }
    }
    parts.push({ from: clash.from, to: clash.to, lines: merged.lines });
    before = clash.edits;
  }
  return { from: hunk.from, to: hunk.to, lines: applied(ancestor, hunk, parts), rules: [...rules] };
}

function mergeClash(versions: Versions, clash: Hunk): { lines: Line[]; rule?: LineRule } | Doubt {
  const [first, second, third] = clash.edits;
  if (!first || !second) return { lines: first?.lines ?? [] };
  const ours = sideOf(versions.ancestor, clash, "ours");
  const theirs = sideOf(versions.ancestor, clash, "theirs");
  if (third) return "same lines";
  if (textOf(ours) === textOf(theirs)) return { lines: ours };
  const lines = mergeAdditions(versions, clash, ours, theirs);
  if (typeof lines !== "string") return { lines, rule: "additions" };
  const larger = containingEdit(versions, first, second);
  return larger ? { lines: larger.lines, rule: isAddition(clash) ? "additions" : "adjacent" } : lines;
}

/** The edits in groups that change the same lines, or add at the same place. Most groups have one edit. */
function clashesOf(edits: readonly Edit[]): Hunk[] {
  const clashes: Hunk[] = [];
  for (const edit of edits) {
    const last = clashes.at(-1);
    if (last && (edit.from < last.to || (isAddition(last) && last.from === edit.to))) {
      last.edits.push(edit);
      last.to = Math.max(last.to, edit.to);
    } else clashes.push({ from: edit.from, to: edit.to, edits: [edit] });
  }
  return clashes;
}
