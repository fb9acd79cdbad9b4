import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { check, eachTree, merge, type Trees } from "./rule.ts";
import { type Universe, WRITERS, type Writer } from "./writers.ts";

const NAMES = ["bb", "cc", "dd", "ee", "ff", "gg", "hh", "ii"];
const some = fc.subarray(NAMES, { maxLength: 3 });

/** Packages may need each other in circles. Each side adds or removes a few of the project's own. */
const histories = fc.record({
  needs: fc.array(some, { minLength: 8, maxLength: 8 }),
  before: fc.subarray(NAMES),
  ours: some,
  theirs: some,
});

function treesOf(
  { files }: Writer,
  history: { needs: string[][]; before: string[]; ours: string[]; theirs: string[] },
): Trees {
  const universe: Universe = new Map(
    NAMES.map((name, index) => [
      name,
      { version: "1.0.0", needs: history.needs[index]?.filter((it) => it !== name) ?? [] },
    ]),
  );
  const after = (changed: string[]) =>
    files(
      universe,
      NAMES.filter((name) => history.before.includes(name) !== changed.includes(name)),
    );
  return {
    ancestor: after([]),
    ours: after(history.ours),
    theirs: after(history.theirs),
    merged: after([...history.ours, ...history.theirs]),
  };
}

describe.each(Object.entries(WRITERS))("%s", (name, writer) => {
  const { path } = writer;
  const always = (holds: (trees: Trees) => Promise<void>) =>
    fc.assert(
      fc.asyncProperty(histories, (history) => holds(treesOf(writer, history))),
      { numRuns: 60 },
    );

  it("gives one side back byte for byte when the other has changed nothing", () =>
    always(async ({ ancestor, ours }) => {
      expect(await merge(path, { ancestor, ours, theirs: ancestor, merged: ours })).toBe(ours[path]);
      expect(await merge(path, { ancestor, ours: ancestor, theirs: ours, merged: ours })).toBe(ours[path]);
    }));

  it("has every entry that is needed, whichever side is ours", () =>
    always(async (trees) => {
      const [text, expected = ""] = [await merge(path, trees), trees.merged[path]];
      expect(await merge(path, { ...trees, ours: trees.theirs, theirs: trees.ours })).toBe(text);
      // Go may keep spare lines, and Cargo refuses where features leave a doubt.
      // Yarn 1 accepts orphans, so a side's file that needs no merging keeps them.
      const isOneSide =
        name === "yarn 1" && new Set([trees.ancestor, trees.ours, trees.theirs].map((it) => it[path])).size < 3;
      if (name === "go" || isOneSide) expect(text?.split("\n")).toEqual(expect.arrayContaining(expected.split("\n")));
      else if (name !== "cargo" || text !== undefined) expect(text).toBe(expected);
    }));

  it("raises no alarm over a lockfile that is right", () =>
    always(async (trees) => {
      expect(await check(path, trees)).toEqual({ state: "sound" });
    }));

  it("keeps a byte-order mark and CRLF", () =>
    always(async (trees) => {
      const dressed = (text: string | undefined) => text && `\uFEFF${text.replaceAll("\n", "\r\n")}`;
      if (Object.values(trees).some((files) => !files[path])) return;
      const text = await merge(
        path,
        eachTree(trees, (files) => ({ ...files, [path]: dressed(files[path]) ?? "" })),
      );
      expect(text).toBe(dressed(await merge(path, trees)));
    }));

  it("answers, and never throws, whatever is cut from or put into any file", () =>
    fc.assert(
      fc.asyncProperty(
        histories,
        fc.array(
          fc.tuple(
            fc.nat(7),
            fc.nat(999),
            fc.nat(40),
            fc.constantFrom("", "\n", "(", '"', "__proto__", "@", "%", " ", "[", "null"),
          ),
          { maxLength: 3 },
        ),
        async (history, cuts) => {
          let index = 0;
          const damaged = (text: string, file: number) =>
            cuts.reduce(
              (it, [which, at, length, put]) =>
                which === file
                  ? it.slice(0, at % (it.length + 1)) + put + it.slice((at % (it.length + 1)) + length)
                  : it,
              text,
            );
          const trees = eachTree(treesOf(writer, history), (files) =>
            Object.fromEntries(Object.entries(files).map(([file, text]) => [file, damaged(text, index++)])),
          );
          expect(["string", "undefined"]).toContain(typeof (await merge(path, trees)));
          expect(["sound", "mended", "unsound"]).toContain((await check(path, trees)).state);
        },
      ),
      { numRuns: 150 },
    ));
});
