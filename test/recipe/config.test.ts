import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { stringify } from "yaml";
import { isBranchName } from "../../src/model/ids.ts";
import { type Config, parseConfig } from "../../src/recipe/config.ts";
import { formatDescription, parseDescription } from "../../src/recipe/description.ts";
import { globMatcher } from "../../src/recipe/patterns.ts";
import { LIMITS } from "../../src/recipe/schema.ts";

const parse = (content: string | Buffer): Config => parseConfig(Buffer.from(content), "f.yaml");
const faultsIn = ({ problems, bad }: Config) => [...problems, ...bad.flatMap((recipe) => recipe.problems)];
const entry = (...keys: string[]): string => `metabranches:\n  staging:\n${keys.map((key) => `    ${key}\n`).join("")}`;
const repeat = (count: number, item: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => item(index)).join("");

const CLEAN = entry("label: [staging, Prüfung]", "branches:", "  - 1.10", "  - hotfix/*", "  - pr: 12", "adopt: true");
const utf16 = (text: string): Buffer => Buffer.from(text, "utf16le");

describe("a file as people save and type it", () => {
  test("is read as meant", () => {
    expect(parse(CLEAN).recipes).toMatchObject([
      {
        name: "staging",
        labels: ["staging", "Prüfung"],
        listed: [{ name: "1.10" }, { pattern: "hotfix/*" }, { number: 12 }],
        adopt: true,
      },
    ]);
  });

  test.each<[string, string | Buffer]>([
    ["a byte-order mark", `\ufeff${CLEAN}`],
    ["UTF-16", utf16(`\ufeff${CLEAN}`)],
    ["UTF-16 without a mark", utf16(CLEAN)],
    ["big-endian UTF-16", utf16(`\ufeff${CLEAN}`).swap16()],
    ["CRLF", CLEAN.replaceAll("\n", "\r\n")],
    ["CR", CLEAN.replaceAll("\n", "\r")],
    ["trailing spaces and no last newline", CLEAN.replaceAll("\n", "  \n").trimEnd()],
    ["a quoted #12", CLEAN.replace("pr: 12", '"#12"')],
    ["a quoted #12 under pr", CLEAN.replace("12", "'#12'")],
    ["Yes for true", CLEAN.replace("true", "Yes")],
    ["a key with no value", `${CLEAN}    base:\n`],
  ])("with %s gives the same result", (_form, content) => {
    expect(parse(content).recipes.map(({ where, ...recipe }) => recipe)).toEqual(
      parse(CLEAN).recipes.map(({ where, ...recipe }) => recipe),
    );
  });

  test.each(["", "\n", "# Nothing yet\n", "---\n", "metabranches:\n"])(
    "%j defines nothing, without a fault",
    (text) => {
      expect(parse(text)).toMatchObject({ recipes: [], bad: [], problems: [] });
    },
  );

  test("may have one string for a list, share settings, and name branches as numbers", () => {
    const text = "metabranches:\n  1.1: &shared\n    branches: 010\n  1.10:\n    <<: *shared\n    base: 1e3\n";
    expect(parse(text).recipes).toMatchObject([
      { name: "1.1", listed: [{ name: "010" }] },
      { name: "1.10", base: "1e3", listed: [{ name: "010" }] },
    ]);
  });

  test.each<[string | Buffer, number, RegExp]>([
    [entry("branches:", "  - #12"), 4, /#12 as a comment.*quotes/],
    [entry("branches:", "  - pr: #12"), 4, /#12 as a comment.*quotes/],
    [entry("branches: [a, #12]"), 3, /#12 as a comment.*quotes/],
    [entry("branches: [", "  a,", "  #12", "]"), 5, /#12 as a comment.*quotes/],
    [entry("branches:", "  - */fix"), 4, /alias.*quotes/],
    [entry("branches:", "  - !wip/x"), 4, /tag.*quotes/],
    [entry("label: “staging”"), 3, /typographic/],
    [entry("label:\u00a0staging"), 3, /non-breaking/],
    [entry("label: a", "label: b"), 4, /"label" is there twice/],
    ['metabranches:\n  1.10:\n  "1.10":\n', 3, /"1.10" is there twice/],
    ["metabranches:\n\tstaging:\n", 2, /spaces/],
    [Buffer.from(entry("label: Prüfung"), "latin1"), 3, /UTF-8/],
    [entry("adopt: {toString: x}"), 3, /true or false/],
  ])("%j gets its line and the cause", (content, line, words) => {
    const [fault] = faultsIn(parse(content));
    expect(`${fault?.problem} ${fault?.fix}`).toMatch(words);
    expect(fault?.where).toBe(`f.yaml:${line}`);
  });
});

describe("limits", () => {
  const members = (count: number): string => entry(`branches: [${repeat(count, (index) => `b${index},`)}]`);
  const metabranches = (count: number): string => `metabranches:\n${repeat(count, (index) => `  m${index}:\n`)}`;
  const aliases = (count: number): string => entry(`branches: [&a a, ${"*a ,".repeat(count - 1)}]`, "base: *a");

  test("a file at each of them is read", () => {
    for (const text of [members(LIMITS.members), metabranches(LIMITS.metabranches), aliases(LIMITS.aliases)])
      expect(faultsIn(parse(text))).toEqual([]);
  });

  test.each([
    ["size", "#".repeat(LIMITS.fileBytes + 1), /larger than 256 KiB/],
    ["members", members(LIMITS.members + 1), /more than 1000 entries/],
    ["metabranches", metabranches(LIMITS.metabranches + 1), /more than 200 metabranches/],
    ["aliases", aliases(LIMITS.aliases + 1), /more than 1000 aliases/],
    ["brackets", "[".repeat(100_000), /nested more than 16/],
    ["indentation", repeat(700, (index) => `${" ".repeat(index)}a:\n`), /nested more than 16/],
    ["keys on one line", "a: ".repeat(80_000), /nested more than 16/],
    ["keys", repeat(25_000, (index) => `k${index}: 1\n`), /20,000 keys and values/],
    ["one long value", entry(`base: "${"[".repeat(200_000)}"`), /longer than 4000/],
    ["an alias of itself", "a: &a {<<: *a}", /inside its own anchor/],
    ["wildcards in a glob", entry(`branches: "${"*?".repeat(7)}x"`), /more than 6 wildcards/],
    ["wildcards in a path", entry(`paths: {"${"*?".repeat(7)}x": ours}`), /in `paths` has more than 6 wildcards/],
  ])("%s past its limit is refused", (_what, text, words) => {
    expect(faultsIn(parse(text)).map(({ problem }) => problem)).toEqual([expect.stringMatching(words)]);
  });

  test("thousands of mistakes give a short list", () => {
    expect(faultsIn(parse(entry(...repeat(5000, (index) => `k${index}: 1\n`).split("\n"))))).toHaveLength(
      LIMITS.problems,
    );
  });
});

describe("for any input", () => {
  const pieces = [
    "1.10",
    "0x1f",
    "1e3",
    "true",
    "null",
    "no",
    "é",
    "😀",
    "__proto__",
    ..."ab/.-_#&!|>'\"%@`{}(),+=$;<",
  ];
  const name = fc
    .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 6 })
    .map((parts) => parts.join(""))
    .filter(isBranchName);

  test("a name that git allows comes back as written", () => {
    fc.assert(
      fc.property(name, name, name, (target, base, branch) => {
        // As a key, YAML reads `<<` as a merge.
        fc.pre(target !== base && target !== "<<");
        const file = new Map([["metabranches", new Map([[target, { base, label: branch, branches: [{ branch }] }]])]]);
        fc.pre([...branch].length <= 50);
        const listed = [{ kind: "branch", name: branch }] as const;
        expect(parse(stringify(file)).recipes).toMatchObject([{ name: target, base, labels: [branch], listed }]);
        const description = { name: target, base, listed };
        expect(parseDescription(Buffer.from(formatDescription(description)), target)).toMatchObject(description);
      }),
      { numRuns: 200 },
    );
  });

  test("a glob takes everything but its wildcards literally", () => {
    fc.assert(
      fc.property(name, name, (prefix, other) => {
        const matches = globMatcher(`${prefix}*`);
        expect(matches(`${prefix}x`)).toBe(true);
        if (!other.startsWith(prefix)) expect(matches(other)).toBe(false);
      }),
      { numRuns: 500 },
    );
  });

  test("a glob matches across a line break in a path, and a doubled $", () => {
    expect([globMatcher("**/*.txt")("a\nb/\nc.txt"), globMatcher("$$*")("$$x")]).toEqual([true, true]);
  });

  test("damage gives recipes or problems with a line and a fix, and never an exception", () => {
    const words = [
      "<<: ",
      "&a ",
      "*a",
      "!!binary ",
      "!!set ",
      "? ",
      ": ",
      "- ",
      "\n",
      "\n  ",
      "{toString: 1}",
      "---\n",
    ];
    const insertion = fc.oneof(
      fc.constantFrom(...words, ..."[]{}#\"'|>%\t\0"),
      fc.string({ unit: "binary", maxLength: 3 }),
    );
    const edits = fc.array(fc.tuple(fc.nat(CLEAN.length), fc.nat(12), insertion), { maxLength: 4 });
    fc.assert(
      fc.property(edits, (all) => {
        const text = all.reduce((old, [at, cut, more]) => old.slice(0, at) + more + old.slice(at + cut), CLEAN);
        const config = parse(text);
        for (const fault of faultsIn(config))
          expect(fault).toMatchObject({
            where: expect.stringMatching(/^f\.yaml:[1-9]/),
            fix: expect.stringMatching(/\w/),
          });
        expect(config.recipes.filter((recipe) => !isBranchName(recipe.name))).toEqual([]);
      }),
      { numRuns: 500 },
    );
  });
});
