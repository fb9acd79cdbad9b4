import { expect, test } from "vitest";
import { formatOf } from "../../../src/resolutions/automatic/data/formats.ts";
import { isSoundData, mergeData } from "../../../src/resolutions/automatic/data/merge.ts";
import { AUTOMATIC_LIMITS } from "../../../src/resolutions/automatic/file.ts";

test.each([
  ["a/b.JSON", "json"],
  ["site.webmanifest", "json"],
  ["tsconfig.build.json", "jsonc"],
  [".babelrc", "jsonc"],
  ["config.yml.example", "yaml"],
  ["Pipfile", "toml"],
  ["a/go.mod", "go.mod"],
  ["cargo.mod", undefined],
  ["a.json5", undefined],
  ["a.ipynb", undefined],
])("the format of %s is %s", (path, format) => expect(formatOf(path)).toBe(format));

test.each([
  ["a.json", '\uFEFF{"a": 1}', true],
  ["a.json", '{"a": 1 "b": 2}', false],
  ["a.json", '{"a": 1, "\\u0061": 2}', false],
  ["a.json", '{"a": 1,}', false],
  ["a.json", '{"a": 1, /* lenient */}', true],
  ["tsconfig.json", '{"a": 1,}', true],
  ["a.json", "{} {}", false],
  ["a.yml", "a: 1\n---\na: 2\n", true],
  ["a.yml", "# nothing\n", true],
  ["a.yml", "a: &x 1\nb: &x 2\n", true],
  ["a.yml", "a:\n  b: 1\n  b: 2\n", false],
  ["a.yml", "a: 1\n b: 2\n", false],
  ["a.yml", "a: *x\n", false],
  ["a.toml", "[a]\n[a]\n", false],
  ["a.toml", "[a.b]\n[a]\nc = 1\n", true],
  ["go.mod", "require (\n\ta v1\n", false],
  ["go.mod", "require a v1\nrequire (\n\ta v2\n)\n", false],
  ["go.mod", "<<<<<<< ours\n", false],
])("%s with %j is sound: %s", (path, text, isSound) => expect(isSoundData(path, text)).toBe(isSound));

/** Each side adds a key beside a value. */
function mergeBeside(path: string, value: string): string | undefined {
  const file = (key: string): string =>
    path.endsWith("toml") ? `a = ${value}\n${key && `${key} = 1\n`}` : `{"a": ${value}${key && `, "${key}": 1`}}`;
  return mergeData({ path, ancestor: file(""), ours: file("b"), theirs: file("c") });
}

test.each(["a.json", "a.yml", "a.toml"])("%s is refused when it is nested too deeply", (path) => {
  const nested = (depth: number): string => "[".repeat(depth) + "]".repeat(depth);
  expect(mergeBeside(path, nested(AUTOMATIC_LIMITS.depth - 2))).toBeDefined();
  expect(mergeBeside(path, nested(AUTOMATIC_LIMITS.depth + 2))).toBeUndefined();
  expect(mergeBeside(path, nested(20_000))).toBeUndefined();
});

test("a file over the size limit is refused", () => {
  expect(mergeBeside("a.json", `"${"x".repeat(AUTOMATIC_LIMITS.bytes - 100)}"`)).toBeDefined();
  expect(mergeBeside("a.json", `"${"é".repeat(AUTOMATIC_LIMITS.bytes / 2)}"`)).toBeUndefined();
});

test("a small file with too many values is refused", () => {
  const list = (length: number): string => JSON.stringify(Array.from({ length }, () => 0));
  expect(mergeBeside("a.json", list(AUTOMATIC_LIMITS.values - 10))).toBeDefined();
  expect(mergeBeside("a.json", list(AUTOMATIC_LIMITS.values))).toBeUndefined();
});

test("a side that has a key twice is refused", () => {
  expect(mergeBeside("a.json", '{"x": 1, "x": 2}')).toBeUndefined();
});

test("aliases are not expanded", () => {
  const levels = Array.from({ length: 60 }, (_, at) => `k${at + 1}: &k${at + 1} [*k${at}, *k${at}, *k${at}]\n`);
  const ancestor = `k0: &k0 x\n${levels.join("")}`;
  const merged = mergeData({ path: "a.yml", ancestor, ours: `${ancestor}y: 1\n`, theirs: `${ancestor}z: *k60\n` });
  expect(merged).toBe(`${ancestor}y: 1\nz: *k60\n`);
});
