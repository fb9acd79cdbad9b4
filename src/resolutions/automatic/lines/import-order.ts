import { importsIn, LONGEST } from "./import-syntax.ts";
import { isFilled, type Line } from "./line.ts";
import type { Syntax } from "./syntax.ts";

/** Whether some lines have imports, and whether they have other code. An import inside one of their blocks is such code. */
function contentOf(syntax: Syntax, lines: readonly Line[]): { imports: boolean; statements: boolean } {
  const [first] = lines.filter(isFilled);
  const imported = new Set(
    importsIn(syntax.path, lines)
      .map(({ from, to }) => lines.slice(from, to))
      .filter(([line]) => line && first && syntax.level(line) <= syntax.level(first))
      .flat(),
  );
  return {
    imports: imported.size > 0,
    statements: lines.some((line) => !imported.has(line) && syntax.code(line) !== ""),
  };
}

/** Whether this order would put an import of `second` below a statement of `first`. */
export function buriesImport(syntax: Syntax, first: readonly Line[], second: readonly Line[]): boolean {
  return contentOf(syntax, second).imports && contentOf(syntax, first).statements;
}

/** Whether there are imports above a place. Where there are none, a statement may be a directive that has to come first. */
export function isBelowImports(syntax: Syntax, lines: readonly Line[], place: number): boolean {
  return importsIn(syntax.path, lines.slice(Math.max(0, place - LONGEST.lines), place)).length > 0;
}
