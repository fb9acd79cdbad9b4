import type { LineRange } from "../../../git/tree.ts";
import { type Line, textOf } from "./line.ts";

/** One statement, such as `import { a, b } from "c";`. */
export interface Import extends LineRange {
  text: string;
  /** The statement without its list of names, and without what is only a matter of style. */
  key: string;
  list?: NameList | undefined;
  /** The names that the file can use because of it. */
  binds: string[];
}

/** A statement, cut into its list of names and what is around that. */
export interface NameList {
  before: string;
  text: string;
  names: string[];
  after: string;
}

interface Language {
  files: RegExp;
  start: RegExp;
  /** A whole statement. Its groups are what comes before the list of names, the list, and the rest. */
  listed?: RegExp;
  /** A whole statement without a list. Its group has what it binds. */
  plain: RegExp;
}

const LANGUAGES: readonly Language[] = [
  {
    files: /\.([cm]?[jt]sx?|vue|svelte|astro)$/,
    start: /^\s*import[ {"']|^const (\{|[\w$]+ = require\()/,
    listed:
      /^(\s*(?:import (?:type )?(?:[\w$]+, )?|const )\{)([\w$\s,:]*)(\} (?:from ["'][^"'\n]+["']|= require\(["'][^"'\n]+["']\));?\r?\n)$/,
    plain:
      /^\s*(?:import (?:(?:type )?(?:\* as )?([\w$]+) from )?["'][^"'\n]+["']|const ([\w$]+) = require\(["'][^"'\n]+["']\));?\r?\n$/,
  },
  {
    files: /\.pyi?$/,
    start: /^\s*(from|import) /,
    listed: /^(\s*from [\w.]+ import )(\([\w\s,]*\)|[\w ,]+)(\r?\n)$/,
    plain: /^\s*import (?:[\w.]+ as (\w+)|(\w+)|[\w.]+)\r?\n$/,
  },
  {
    files: /\.rs$/,
    start: /^\s*(pub(\(\w+\))? )?use /,
    listed: /^(\s*(?:pub(?:\(\w+\))? )?use [\w:]+\{)([\w\s,:{}*]*)(\};\r?\n)$/,
    plain: /^\s*(?:pub(?:\(\w+\))? )?use (?:[\w:]+ as |(?:\w+::)*)(?:(\w+)|\*);\r?\n$/,
  },
  {
    files: /\.php$/,
    start: /^use /,
    plain: /^use (?:function |const )?(?:[\w\\]+ as |\\?(?:\w+\\)*)(\w+);\r?\n$/,
  },
  {
    files: /\.(java|kts?|scala|groovy)$/,
    start: /^import /,
    plain: /^import (?:static )?(?:[\w.]+ as |(?:\w+\.)*)(?:(\w+)|\*);?\r?\n$/,
  },
];

/** Go names a package on a line of its own, inside `import (…)`. */
const GO_PACKAGE = /^\s+(?:([\w.]+) )?"(?:[^"\n]*?\/)??([^"/\n]+)(?:\/v\d+)?"\r?\n$/;

export const LONGEST = { lines: 150, characters: 4000 };

/** The import statements among these lines. One in a form that we do not know, or with a comment, is not among them. */
export function importsIn(path: string, lines: readonly Line[]): Import[] {
  if (path.endsWith(".go")) return goImports(lines);
  const language = LANGUAGES.find(({ files }) => files.test(path));
  const imports: Import[] = [];
  for (let from = 0; language && from < lines.length; from++) {
    const first = lines[from]?.text ?? "";
    if (!language.start.test(first)) continue;
    const to = endOf(lines, from);
    const text = textOf(lines.slice(from, to));
    const statement = text.length > LONGEST.characters ? undefined : parsed(language, text);
    if (statement) imports.push({ ...statement, from, to });
    from = to - 1;
  }
  return imports;
}

function endOf(lines: readonly Line[], from: number): number {
  let depth = 0;
  let to = from;
  do {
    for (const [bracket] of (lines[to++]?.text ?? "").matchAll(/[(){}]/g)) depth += "({".includes(bracket) ? 1 : -1;
  } while (depth > 0 && to < Math.min(lines.length, from + LONGEST.lines));
  return to;
}

function parsed({ listed, plain }: Language, text: string): Omit<Import, keyof LineRange> | undefined {
  const keyOf = (part: string): string => part.replace(/["';]/g, "").trimEnd();
  const [, before, list, after] = listed?.exec(text) ?? [];
  if (before === undefined || list === undefined || after === undefined) {
    const match = plain.exec(text);
    return match ? { text, key: keyOf(text), binds: match.slice(1).filter((name) => name && name !== "_") } : undefined;
  }
  const names = namesIn(list.replace(/[()]/g, ""));
  const binds = [/([\w$]+), \{$/.exec(before)?.[1] ?? "", ...names.flatMap((name) => name.split(/[,}]/))]
    .flatMap((name) => name.split(/[\s:{]/).at(-1) || [])
    .filter((name) => !/^(self|_|\*)$/.test(name));
  return { text, key: keyOf(before + after), list: { before, text: list, names, after }, binds };
}

/** Splits at the commas that are not inside Rust's nested braces. */
function namesIn(list: string): string[] {
  const names = [""];
  let depth = 0;
  for (const [part] of list.matchAll(/[,{}]|[^,{}]+/g)) {
    depth += Number(part === "{") - Number(part === "}");
    names.push(part === "," && depth === 0 ? "" : `${names.pop()}${part}`);
  }
  return names.map((name) => name.trim()).filter((name) => name !== "");
}

function goImports(lines: readonly Line[]): Import[] {
  let isInside = false;
  return lines.flatMap(({ text }, from) => {
    if (/^(import \(|\))/.test(text)) isInside = text.startsWith("import");
    const match = isInside && text.length <= LONGEST.characters ? GO_PACKAGE.exec(text) : null;
    const name = match?.[1] ?? match?.[2];
    return name ? { text, key: text.trim(), binds: /^[._]$/.test(name) ? [] : [name], from, to: from + 1 } : [];
  });
}
