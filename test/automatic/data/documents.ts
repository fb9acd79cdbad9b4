import fc from "fast-check";
import { parse as parseJson } from "jsonc-parser";
import { getStaticTOMLValue, parseTOML } from "toml-eslint-parser";
import { parse as parseYaml } from "yaml";

// Random documents of two levels, their edits, and a writer and an independent reader for each format.

export interface Setting {
  key: string;
  value: number | number[];
  above: string | undefined;
  beside: string | undefined;
}

export type Document = Record<"first" | "second", Setting[]>;

export interface Edit {
  section: keyof Document;
  setting: Setting;
  /** A key that is there is otherwise replaced, and one that is not is inserted. */
  removes: boolean;
  at: number;
}

const KEYS = [..."abcdefghijkl"];
const comment = fc.option(fc.nat(99_999), { nil: undefined, freq: 2 });

function settings(author: string, keys: readonly string[]): fc.Arbitrary<Setting> {
  return fc
    .tuple(fc.constantFrom(...keys), fc.nat(99), fc.boolean(), comment, comment)
    .map(([key, n, isList, a, b]) => {
      // No two keys have one value, which would pass for a rename or for a number that is taken twice.
      const value = n * 100 + KEYS.indexOf(key);
      const note = (id: number | undefined): string | undefined => (id === undefined ? id : `${author}, ${key} ${id}`);
      return { key, value: isList ? [value, 1] : value, above: note(a), beside: note(b) };
    });
}

const section = (name: string): fc.Arbitrary<Setting[]> =>
  fc.uniqueArray(settings(name, KEYS), { selector: ({ key }) => key, maxLength: 6 });
export const documents: fc.Arbitrary<Document> = fc.record({ first: section("first"), second: section("second") });

export function edits(author: string, keys: readonly string[] = KEYS): fc.Arbitrary<Edit[]> {
  const name = fc.constantFrom("first" as const, "second" as const);
  const edit = fc.record({ section: name, setting: settings(author, keys), removes: fc.boolean(), at: fc.nat(6) });
  return fc.array(edit, { minLength: 1, maxLength: 5 });
}

export function edited(document: Document, changes: readonly Edit[]): Document {
  return changes.reduce((result, { section, setting, removes, at }) => {
    const index = result[section].findIndex(({ key }) => key === setting.key);
    const list =
      index < 0
        ? result[section].toSpliced(at, 0, setting)
        : result[section].toSpliced(index, 1, ...(removes ? [] : [setting]));
    return { first: result.first, second: result.second, [section]: list };
  }, document);
}

export interface Style {
  indent: string;
  lineEnd: string;
  ending: string;
  mark: string;
  trailingComma: boolean;
}

export const styles: fc.Arbitrary<Style> = fc.record({
  indent: fc.constantFrom(" ", "  ", "    "),
  lineEnd: fc.constantFrom("\n", "\r\n"),
  ending: fc.constantFrom("", "\n"),
  mark: fc.constantFrom("", "\uFEFF"),
  trailingComma: fc.boolean(),
});

export interface Format {
  path: string;
  /** `version` goes into a key that no edit touches. */
  write(document: Document, style: Style, version?: number): string;
  read(text: string): unknown;
}

function format(
  path: string,
  sign: string,
  line: (setting: Setting, hasComma: boolean) => string,
  frame: (first: string, second: string, version: number) => string,
  read: (text: string) => unknown,
): Format {
  return {
    path,
    read: (text) => read(text.replace(/^\uFEFF/, "")),
    write(document, { indent, lineEnd, ending, mark, trailingComma }, version = 1) {
      const body = (list: Setting[]): string =>
        // YAML has no way to write an empty block.
        [{ key: "z", value: 99, above: undefined, beside: undefined }, ...list]
          .map((setting, at) => {
            const above = setting.above ? `\n${indent}${sign} ${setting.above}` : "";
            const beside = setting.beside ? ` ${sign} ${setting.beside}` : "";
            return `${above}\n${indent}${line(setting, trailingComma || at < list.length)}${beside}`;
          })
          .join("");
      return (mark + frame(body(document.first), body(document.second), version) + ending).replaceAll("\n", lineEnd);
    },
  };
}

export const FORMATS: Format[] = [
  format(
    "a.jsonc",
    "//",
    ({ key, value }, hasComma) => `"${key}": ${JSON.stringify(value)}${hasComma ? "," : ""}`,
    (first, second, version) => `{"version": ${version}.10,\n"first": {${first}\n},\n"second": {${second}\n}}`,
    (text) => parseJson(text, [], { allowTrailingComma: true }),
  ),
  format(
    "a.yaml",
    "#",
    ({ key, value }) => `${key}: ${JSON.stringify(value)}`,
    (first, second, version) => `version: ${version}.10\nfirst:${first}\n\nsecond: &second${second}`,
    (text) => parseYaml(text, { logLevel: "error" }),
  ),
  format(
    "a.toml",
    "#",
    ({ key, value }) => `${key} = ${JSON.stringify(value)}`,
    (first, second, version) => `version = ${version}.10\n[first]${first}\n\n[second]${second}`,
    (text) => getStaticTOMLValue(parseTOML(text)),
  ),
  format(
    "go.mod",
    "//",
    ({ key, value }) => `${key} v${[value].flat().join(".")}`,
    (first, second, version) =>
      `go ${version}.10\nrequire (${first}\n)\n\ngodebug (${second.replaceAll(" v", "=v")}\n)`,
    (text) => text.split("godebug").map((part) => part.match(/\b[a-z][ =]v[\d.]+/g)?.sort()),
  ),
];
