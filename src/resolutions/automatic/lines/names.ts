import { hasOutdatedCall } from "./calls.ts";
import { namesDeclaredBy } from "./declarations.ts";
import type { Versions } from "./edits.ts";
import { importsIn } from "./import-syntax.ts";
import { type Doubt, type Line, SIDES, wordsOf } from "./line.ts";
import type { Syntax } from "./syntax.ts";

/** What speaks against the names in a merged file, wherever in it they are. */
export function doubtAboutNames(versions: Versions, merged: readonly Line[]): Doubt | undefined {
  if (declaresTwice(versions, merged)) return "declared twice";
  if (versions.syntax.isProse) return undefined;
  if (bringsBack(versions, merged) || lacksImport(versions, merged)) return "removed word";
  return hasOutdatedCall(versions, merged) ? "old pattern" : undefined;
}

/** Whether one side's new lines use a name that the other no longer imports, though it has that word somewhere. */
function lacksImport({ syntax, ancestor, ...sides }: Versions, merged: readonly Line[]): boolean {
  const importedBy = (lines: readonly Line[]): Set<string> =>
    new Set(importsIn(syntax.path, lines).flatMap(({ binds }) => binds));
  const imported = importedBy(merged);
  const [old, stays] = [new Set(ancestor), new Set(merged)];
  return SIDES.some((side) => {
    const lost = [...importedBy(sides[side])].filter((name) => !imported.has(name));
    const used = wordsOf(sides[side].filter((line) => stays.has(line) && !old.has(line) && !syntax.isComment(line)));
    return lost.some((name) => used.has(name));
  });
}

/** A word that one side has taken out of the whole file was renamed or removed, so the other's use of it is broken. */
function bringsBack(versions: Versions, merged: readonly Line[]): boolean {
  const { syntax } = versions;
  const words = (lines: readonly Line[]): Set<string> => wordsOf(lines.filter((line) => !syntax.isComment(line)));
  const [old, now] = [words(versions.ancestor), words(merged)];
  return SIDES.some((side) => {
    const kept = words(versions[side]);
    return [...old].some((word) => !kept.has(word) && now.has(word));
  });
}

/** Whether a block declares a name more often than either side has it there. */
function declaresTwice({ syntax, ours, theirs }: Versions, merged: readonly Line[]): boolean {
  const sides = [ours, theirs].map((lines) => declarations(syntax, lines));
  const has = sides.map((blocks) => new Set([...blocks.values()].flatMap((names) => [...names.values()].flat())));
  for (const [block, names] of declarations(syntax, merged)) {
    for (const [name, lines] of names) {
      if (lines.length < 2 || sides.some((blocks) => (blocks.get(block)?.get(name)?.length ?? 0) >= lines.length))
        continue;
      if (!has.some((side) => lines.every((line) => side.has(line)))) return true;
    }
  }
  return false;
}

type Declarations = Map<Line | undefined, Map<string, Line[]>>;

/** The lines that declare each name, by the line that opens their block. */
function declarations(syntax: Syntax, lines: readonly Line[]): Declarations {
  const parents = syntax.parents(lines);
  const openers = new Set(parents.values());
  const imported = new Map<Line | undefined, string[]>();
  for (const { binds, from, to } of importsIn(syntax.path, lines)) {
    for (let at = from; at < to; at++) imported.set(lines[at], at === from ? binds : []);
  }
  const blocks: Declarations = new Map();
  for (const [line, parent] of parents) {
    const names = blocks.get(parent) ?? new Map<string, Line[]>();
    blocks.set(parent, names);
    for (const name of imported.get(line) ?? namesDeclaredBy(syntax, line, openers.has(line))) {
      if (!names.get(name)?.push(line)) names.set(name, [line]);
    }
  }
  return blocks;
}
