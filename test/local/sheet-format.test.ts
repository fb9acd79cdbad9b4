import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseConfig } from "../../src/recipe/config.ts";
import { type Entry, formatEntry, withEntry } from "../../src/recipe/entry.ts";
import { formatSheet, type Instruction, looksLikeSheet, parseSheet } from "../../src/recipe/sheet.ts";
import { parseTopicList } from "../../src/recipe/topic-list.ts";

const read = (text: string | Buffer) => parseSheet(Buffer.from(text), "sheet");

const revision = fc.constantFrom("topic", "ab/topic~2", "v1.0^0", "merge", "naïve", "fix#12", "refs/merge-fix/x");
const textLine = fc.oneof(
  fc.constantFrom("merge other", "# heading", ". dot", "", "  deeper", "pause", "\u00a0pasted", "“quoted”", "```"),
  fc.string({ unit: "grapheme", maxLength: 12 }).map((text) => text.replace(/[\ufffd\0\r\n]/g, "").trimEnd()),
);
const message = fc.array(textLine, { maxLength: 4 }).map((lines) => lines.join("\n").trim());
const options = fc.subarray(["-Xours", "-Xpatience", "-Xfind-renames=40%"]);
const instruction: fc.Arbitrary<Instruction> = fc.oneof(
  fc.record({ kind: fc.constant("merge" as const), revision, options, message }),
  fc.record({ kind: fc.constant("fixup" as const), revision, message }),
  fc.record({ kind: fc.constant("commit" as const), message: message.filter((text) => text !== "") }),
  fc.record({ kind: fc.constant("pause" as const), message }),
  fc.record({ kind: fc.constant("ignored" as const), text: fc.constantFrom("", "merge x -s evil"), message }),
);
const sheets = fc
  .tuple(revision, fc.array(instruction, { maxLength: 6 }))
  .map(([base, rest]): Instruction[] => [{ kind: "base", revision: base, message: "" }, ...rest]);

const SAVED_AS: ((text: string) => Buffer)[] = [
  (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  (text) => Buffer.from(`\ufeff${text}`),
  (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"),
  (text) => Buffer.from(text.replaceAll("\n", " \t\n")),
  (text) => Buffer.from(text.trimEnd()),
];

describe("a sheet", () => {
  test("reads back as it was written", () => {
    fc.assert(
      fc.property(sheets, (instructions) => {
        expect(read(formatSheet(instructions))).toMatchObject({ instructions, problems: [] });
      }),
    );
  });

  test("reads the same however an editor saved it", () => {
    fc.assert(
      fc.property(sheets.map(formatSheet), fc.constantFrom(...SAVED_AS), (text, save) => {
        expect(read(save(text))).toEqual(read(text));
        expect(looksLikeSheet(save(text))).toBe(true);
      }),
    );
  });

  test("names a bad line, and only that, wherever it stands", () => {
    const bad = [
      "marge x",
      ".topic",
      "merge",
      "merge a b",
      "merge a -s ours",
      "merge --all",
      "fixup a b",
      "commit",
      "base x",
    ];
    fc.assert(
      fc.property(sheets, sheets, fc.constantFrom(...bad), (above, below, line) => {
        const top = formatSheet(above);
        const { problems } = read(`${top}${line}\n${formatSheet(below.slice(1))}`);
        expect(problems.map(({ where }) => where)).toEqual([`sheet:${top.split("\n").length}`]);
      }),
    );
  });

  test("lets through no option outside the allow-list, and no name that git would take for one", () => {
    const word = fc.constantFrom(
      "-X",
      "-s",
      "ours",
      "--strategy",
      "ort",
      "evil",
      "--no-ff",
      "-S",
      "#",
      "-Xsubtree",
      "x",
    );
    fc.assert(
      fc.property(fc.array(word, { maxLength: 5 }), (words) => {
        const { instructions, problems } = read(`merge ${words.join(" ")}`);
        expect(instructions.length + problems.length).toBe(1);
        expect(formatSheet(instructions)).toMatch(/^(merge [a-z]+( -Xours)*)?\n$/);
      }),
      { numRuns: 300 },
    );
  });

  test("takes comments, harmless options and a blank message", () => {
    const text =
      "# Ours\nbase main # for now\nmerge a --no-ff -s recursive -X theirs # why\n   \n#\nmerge b\n one\n two\n";
    expect(read(text)).toEqual({
      instructions: [
        { where: "sheet:2", kind: "base", revision: "main", message: "" },
        { where: "sheet:3", kind: "merge", revision: "a", options: ["-Xtheirs"], message: "" },
        { where: "sheet:6", kind: "merge", revision: "b", options: [], message: "one\ntwo" },
      ],
      problems: [],
    });
    expect(read("\n  merge a\n").problems).toMatchObject([{ where: "sheet:2" }]);
    expect(read(Buffer.from("base main\nmerge caf\xe9\n", "latin1")).problems).toMatchObject([{ where: "sheet:2" }]);
  });
});

describe("a topic list", () => {
  const list = "ab/one\n# aside\n### match next\n\nab/two~1 03-14\nmerge # a branch\n1234abc pick Tidy\n";

  test("reads the same bare, in a redo script, and however it was saved", () => {
    const script = `#!/bin/sh\n# jch..seen\ncase "$1" in\nesac\nMeta/Reintegrate "$@" <<\\EOF\n${list}EOF\nexit\n`;
    for (const bytes of SAVED_AS.flatMap((save) => [save(list), save(script)])) {
      expect(looksLikeSheet(bytes)).toBe(false);
      expect(parseTopicList(bytes, "list")).toMatchObject({
        problems: [],
        lines: [
          { kind: "topic", revision: "ab/one" },
          { kind: "marker", text: "match next" },
          { kind: "topic", revision: "ab/two~1", remark: "03-14" },
          { kind: "topic", revision: "merge", remark: "a branch" },
          { kind: "pick", text: "1234abc pick Tidy" },
        ],
      });
    }
    expect(parseTopicList(Buffer.from(script), "list").range).toEqual({ base: "jch", name: "seen" });
  });

  test("names each line that is no topic", () => {
    const { problems } = parseTopicList(Buffer.from("a\nb c\n--all\n"), "list");
    expect(problems.map(({ where }) => where)).toEqual(["list:2", "list:3"]);
  });
});

describe("a new entry", () => {
  const entry: Entry = {
    name: "pu",
    base: "1.10",
    adopt: true,
    lines: ["first", { kind: "branch", name: "null" }, "last"],
  };

  test.each([
    ["", "version: 1\nmetabranches:\n  pu:\n"],
    ["# Only a comment", "# Only a comment\nmetabranches:\n  pu:\n"],
    ["metabranches: {} # none yet\n", "metabranches: # none yet\n  pu:\n"],
    ["metabranches:\r\n  qa:\r\n    # base: x\r\n", "    # base: x\r\n  pu:\r\n"],
    [
      "metabranches:\n    qa: {branches: [{branch: a, at: 0123456}]}\n\n# Why\ndashboard: yes\n",
      "0123456}]}\n    pu:\n",
    ],
  ])("goes into %j", (old, seam) => {
    const text = String(withEntry(Buffer.from(old), "file", entry));
    expect(text).toContain(seam);
    expect(text).toMatch(/# first\s+- "null"\s+# last/);
    expect(text.endsWith("\n\n# Why\ndashboard: yes\n")).toBe(old.includes("Why"));
    const { recipes } = parseConfig(Buffer.from(text), "file");
    expect(recipes.at(-1)).toMatchObject({ name: "pu", base: "1.10", adopt: true, listed: [{ name: "null" }] });
  });

  test("is not forced into a file that it would break", () => {
    for (const old of ["metabranches: {qa: {}}\n", "metabranches: [\n"])
      expect(withEntry(Buffer.from(old), "file", entry)).toMatchObject([{ where: expect.stringMatching(/^file/) }]);
  });

  test("keeps any note as a note, and any comment as a comment", () => {
    fc.assert(
      fc.property(message, message, (note, comment) => {
        const member = { kind: "branch", name: "a", ...(note !== "" && { note }) } as const;
        const text = formatEntry({ ...entry, lines: [comment, member, comment] });
        expect(parseConfig(Buffer.from(text), "file").recipes).toMatchObject([{ listed: [member] }]);
      }),
    );
  });
});
