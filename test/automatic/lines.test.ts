import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { Repository } from "../../src/git/repository.ts";
import type { LineRule } from "../../src/resolutions/automatic/lines/line.ts";
import { mergeLines } from "../../src/resolutions/automatic/lines/merge.ts";
import { ADDITIONS, ADJACENT, IMPORTS, versionsOf } from "./lines-cases.ts";
import { DOUBTS } from "./lines-doubts.ts";

const BOTH: LineRule[] = ["additions", "adjacent"];

let parent: string;
let repository: Repository;

beforeAll(async () => {
  parent = await mkdtemp(join(tmpdir(), "lines-"));
  repository = await Repository.create({ parent, env: { PATH: process.env.PATH }, objectFormat: "sha1" });
});

afterAll(async () => {
  await repository.close();
  await rm(parent, { recursive: true });
});

const merge = (path: string, ancestor: string | undefined, ours: string, theirs: string) =>
  mergeLines(repository, { path, ancestor, ours, theirs }, BOTH);

const sorted = (text: string) => text.split("\n").filter(Boolean).sort();

describe.each([
  ["additions", [...ADDITIONS, ...IMPORTS]],
  ["adjacent", ADJACENT],
] as const)("%s resolves", (rule, cases) => {
  test.each(cases)("%s", async (_, path, drawing) => {
    const { ancestor, ours, theirs, merged } = versionsOf(drawing);
    expect(await merge(path, ancestor, ours, theirs)).toEqual({ text: merged, rules: [rule] });
    const crlf = (text: string) => text.replaceAll("\n", "\r\n");
    const swapped = await mergeLines(
      repository,
      { path, ancestor: crlf(ancestor), ours: crlf(theirs), theirs: crlf(ours) },
      [rule],
    );
    expect(sorted(typeof swapped === "string" ? swapped : swapped.text)).toEqual(sorted(crlf(merged)));
  });
});

test.each(DOUBTS)("a conflict stays for %s: %s", async (doubt, _, path, drawing) => {
  const { ancestor, ours, theirs } = versionsOf(drawing);
  expect(await merge(path, ancestor, ours, theirs)).toBe(doubt);
  expect(await merge(path, ancestor, theirs, ours)).toBe(doubt);
});

test.each([
  ["no last line end", "a", "a\nb", "a\nc", "a\nb\nc"],
  ["a last line end from one side", "a", "a\nb\n", "a\nc", "a\nb\nc\n"],
  ["no last line end, with CRLF", "a", "a\r\nb", "a\r\nc", "a\r\nb\r\nc"],
  ["a byte-order mark", "\uFEFFz\n", "\uFEFFb\nz\n", "\uFEFFc\nz\n", "\uFEFFb\nc\nz\n"],
  ["an empty ancestor", "", "b\n", "c\n", "b\nc\n"],
])("additions to a file with %s", async (_, ancestor, ours, theirs, text) => {
  expect(await merge("list", ancestor, ours, theirs)).toEqual({ text, rules: ["additions"] });
});

test("files that both sides added, or whose line ends differ, stay conflicts", async () => {
  expect(await merge("list", undefined, "a\n", "b\n")).toBe("no ancestor");
  expect(await merge("list", "a\n", "a\r\n", "a\nb\n")).toBe("line ends");
});

test.each([
  ["each side has replaced five lines", "a.js", 5, 5, 0, "reworked"],
  ["one side has replaced only four", "a.js", 5, 4, 0, "merged"],
  ["both have replaced the same five", "a.js", 0, 0, 5, "merged"],
  ["it is prose", "a.md", 5, 5, 0, "merged"],
])("two additions to a file where %s", async (_, path, byUs, byThem, byBoth, expected) => {
  const block = (name: string, replaced: number) =>
    Array.from({ length: 7 }, (_, index) => `${name}${index}(${Number(index < replaced)});\n`).join("");
  const text = (a: number, b: number, c: number) => block("a", a) + block("b", b) + block("c", c);
  const [ours, theirs] = [`${text(byUs, 0, byBoth)}left();\n`, `${text(0, byThem, byBoth)}right();\n`];
  const result = await merge(path, text(0, 0, 0), ours, theirs);
  expect(typeof result === "string" ? result : "merged").toBe(expected);
});

test("a rule that is not listed is not used", async () => {
  const added = { path: "list", ancestor: "a\n", ours: "a\nb\n", theirs: "a\nc\n" };
  const edited = { path: "list", ancestor: "a 1\nb 1\n", ours: "a 2\nb 1\n", theirs: "a 1\nb 3\n" };
  expect(await mergeLines(repository, added, ["adjacent"])).toBe("rule not listed");
  expect(await mergeLines(repository, edited, ["additions"])).toBe("rule not listed");
  expect(await mergeLines(repository, edited, ["adjacent"])).toEqual({ text: "a 2\nb 3\n", rules: ["adjacent"] });
});

describe("for any edits", () => {
  const fate = fc.record({
    change: fc.constantFrom("keep", "keep", "keep", "keep", "edit", "remove"),
    adds: fc.constantFrom("", "", "", "call", "block"),
  });
  const fates = fc.array(fc.record({ ours: fate, theirs: fate }), { minLength: 1, maxLength: 5 });

  test("no new line is lost, no removed one returns, and swapping the sides gives the same lines", async () => {
    let resolved = 0;
    const property = fc.asyncProperty(fates, async (lines) => {
      const old = (index: number) => `step${index}(with${index}, 0);\n`;
      const textOf = (side: "ours" | "theirs") =>
        lines
          .flatMap(({ [side]: { change, adds } }, index) => [
            change === "remove" ? "" : old(index).replace(", 0", change === "edit" ? `, ${side}` : ", 0"),
            adds === "call" ? `${side}${index}();\n` : "",
            adds === "block" ? `if (${side}${index}) {\n  ${side}Inner${index}();\n}\n` : "",
          ])
          .join("");
      const [ancestor, ours, theirs] = [lines.map((_, index) => old(index)).join(""), textOf("ours"), textOf("theirs")];
      const [result, swapped] = [
        await merge("a.js", ancestor, ours, theirs),
        await merge("a.js", ancestor, theirs, ours),
      ];
      expect(typeof swapped).toBe(typeof result);
      if (typeof result === "string" || typeof swapped === "string") return;
      resolved++;
      const isOld = (line: string) => sorted(ancestor).includes(line);
      const kept = sorted(ours).filter((line) => isOld(line) && sorted(theirs).includes(line));
      const added = sorted(ours + theirs).filter((line) => !isOld(line));
      expect(sorted(result.text)).toEqual([...kept, ...added].sort());
      expect(sorted(swapped.text)).toEqual(sorted(result.text));
    });
    await fc.assert(property, { numRuns: 120 });
    expect(resolved).toBeGreaterThan(20);
  });

  const pieces = ["\n", "\n", "\r\n", "a", "b,", "{", "}", "  ", '"', "# ", "import { a } from 'b'\n", "\uFEFF", "é"];
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((parts) => parts.join(""));
  const path = fc.constantFrom("a.ts", "a.md", "a.py");

  test("a side that changed nothing gives the other back, and no text makes the rules throw", async () => {
    const property = fc.asyncProperty(path, text, text, text, async (name, ancestor, ours, theirs) => {
      expect(await merge(name, ancestor, ours, ancestor)).toMatchObject({ text: ours });
      expect(await merge(name, ancestor, ancestor, theirs)).toMatchObject({ text: theirs });
      await expect(merge(name, ancestor, ancestor + ours, ancestor + theirs)).resolves.toBeDefined();
    });
    await fc.assert(property, { numRuns: 80 });
  });
});
