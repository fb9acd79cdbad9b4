import type { LineRange } from "../../../git/tree.ts";
import { applied, type Diff, editsOf, type Hunk, hunksOf, isContested, sideOf, type Versions } from "./edits.ts";
import { type MergedHunk, mergeHunk } from "./hunks.ts";
import { importBlocks, mergeImports } from "./imports.ts";
import { type Doubt, type Line, type LineRule, linesOf, type Side, textOf } from "./line.ts";
import { doubtAboutNames } from "./names.ts";
import { isReworked } from "./rework.ts";
import { doubtAboutStructure } from "./structure.ts";
import { Syntax } from "./syntax.ts";

/** Three texts that end in a line end, and git's diff from the ancestor to each side. */
export interface Compared extends Record<"path" | "ancestor" | Side, string> {
  diffs: Record<Side, Diff>;
}

export interface Combined {
  text: string;
  rules: LineRule[];
}

/** The ancestor with the edits of both sides, or why that is not safe. */
export function combine(file: Compared, allowed: readonly LineRule[]): Combined | Doubt {
  const syntax = new Syntax(file.path);
  const ancestor = linesOf(file.ancestor);
  const whole = { from: 0, to: ancestor.length };
  const ours = editsOf(syntax, ancestor, "ours", linesOf(file.ours), file.diffs.ours);
  const theirs = editsOf(syntax, ancestor, "theirs", linesOf(file.theirs), file.diffs.theirs);
  const versions = { syntax, ancestor, ours: applied(ancestor, whole, ours), theirs: applied(ancestor, whole, theirs) };
  const edits = [...ours, ...theirs];
  const parts: MergedHunk[] = [];
  const placed: Line[][] = [];
  for (const { block, hunks } of byImportBlock(
    allowed.includes("additions") ? importBlocks(versions) : [],
    hunksOf(edits),
  )) {
    const isOpen = hunks.some((hunk) => isContested(ancestor, hunk));
    const imports = block && isOpen ? asImports(versions, block, hunks) : undefined;
    if (imports) parts.push(imports);
    for (const hunk of imports ? [] : hunks) {
      const part = isContested(ancestor, hunk) ? mergeHunk(versions, hunk) : uncontested(versions, hunk);
      if (typeof part === "string") return part;
      if (part.rules.length > 0) placed.push(ancestor.slice(Math.max(0, hunk.from - 1), hunk.from), part.lines);
      parts.push(part);
    }
  }
  const merged = applied(ancestor, whole, parts);
  const doubt =
    doubtAboutStructure(versions, merged, new Set(placed.flat()), edits) ?? doubtAboutNames(versions, merged);
  if (doubt) return doubt;
  if (isReworked(versions, edits)) return "reworked";
  const used = new Set(parts.flatMap(({ rules }) => rules));
  // Git saw a conflict where we see none, as when one side only supplied the last line end.
  const rules: LineRule[] = used.size > 0 ? [...used].sort() : ["adjacent"];
  return rules.every((rule) => allowed.includes(rule)) ? { text: textOf(merged), rules } : "rule not listed";
}

function uncontested({ ancestor }: Versions, hunk: Hunk): MergedHunk {
  return { from: hunk.from, to: hunk.to, lines: sideOf(ancestor, hunk, hunk.edits[0]?.side ?? "ours"), rules: [] };
}

function asImports(versions: Versions, block: LineRange, hunks: readonly Hunk[]): MergedHunk | undefined {
  const from = Math.min(block.from, hunks[0]?.from ?? Infinity);
  const to = Math.max(block.to, hunks.at(-1)?.to ?? 0);
  const lines = mergeImports(versions, { from, to, edits: hunks.flatMap(({ edits }) => edits) });
  return lines && { from, to, lines, rules: ["additions"] };
}

/** The hunks in order, with those that touch one block of imports together. */
function byImportBlock(blocks: readonly LineRange[], hunks: readonly Hunk[]): { block?: LineRange; hunks: Hunk[] }[] {
  const groups: { block?: LineRange; hunks: Hunk[] }[] = [];
  let next = 0;
  for (const hunk of hunks) {
    while ((blocks[next]?.to ?? Infinity) < hunk.from) next++;
    const block = blocks[next];
    const last = groups.at(-1);
    if (!block || hunk.to < block.from) groups.push({ hunks: [hunk] });
    else if (last?.block === block) last.hunks.push(hunk);
    // A block that a hunk of another has reached into cannot be merged on its own.
    else groups.push(block.from < (last?.hunks.at(-1)?.to ?? 0) ? { hunks: [hunk] } : { block, hunks: [hunk] });
  }
  return groups;
}
