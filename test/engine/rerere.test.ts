import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { present } from "../../src/failure.ts";
import { CONFLICT_STYLES, Merger } from "../../src/git/merge.ts";
import { objectId } from "../../src/model/ids.ts";
import { conflictsOf } from "../../src/resolutions/conflict.ts";
import { parseBare, parseMarked } from "../../src/resolutions/markers.ts";
import { conflictIdOf, preimageOf } from "../../src/resolutions/rerere.ts";
import { Engine } from "./engine.ts";

const SHA1 = objectId("0".repeat(40));
const marked = (text: string) => present(parseMarked(text, { ours: "ours", theirs: "theirs" }), "a conflict");

test.each([
  ["as merged", "<<<<<<< ours\nB\n=======\nC\n>>>>>>> theirs\n"],
  ["swapped", "<<<<<<< ours\nC\n=======\nB\n>>>>>>> theirs\n"],
  ["with the ancestor", "<<<<<<< ours\nB\n||||||| base\nA\n=======\nC\n>>>>>>> theirs\n"],
])("rerere's test vector, %s", (_how, text) => {
  expect(conflictIdOf(marked(text), SHA1)).toBe("b5af61297bb440010b5deb18d272d0976716bc1f");
  expect(preimageOf(marked(`top\n${text}`))).toBe("top\n<<<<<<<\nB\n=======\nC\n>>>>>>>\n");
});

test("rerere's test vector for a nested conflict, which counts as part of its side", () => {
  const hunks = [{ ours: "1\n", theirs: "<<<<<<<\n2\n=======\n3\n>>>>>>>\n" }];

  expect(conflictIdOf({ merged: ["", ""], hunks, markerSize: 7 }, SHA1)).toBe(
    "19807c4edbd36d0a514cbb9bc672ba05ff35e7bf",
  );
});

test("a SHA-256 repository gets SHA-256 ids, and unbalanced markers get none", () => {
  const text = marked("<<<<<<< ours\nB\n=======\nC\n>>>>>>> theirs\n");

  expect(conflictIdOf(text, objectId("0".repeat(64)))).toHaveLength(64);
  expect(parseBare("<<<<<<<\nB\n=======\nC\n")).toBeUndefined();
});

const line = fc.constantFrom("a", "b", "c", "d", "", "}", "caf\xe9", "\xff", "======", "<<<<<<<x", "========");
const replacement = fc.option(fc.array(line, { maxLength: 3 }), { freq: 2 });

/** A file's three versions. Each row is a line of the ancestor, and what either side may put in its place. */
const versions = fc
  .record({
    rows: fc.array(fc.tuple(replacement, replacement, fc.nat(5)), { minLength: 1, maxLength: 6 }),
    ending: fc.constantFrom("\n", "\r\n"),
    isEnded: fc.boolean(),
  })
  .map(({ rows, ending, isEnded }) =>
    [undefined, 0 as const, 1 as const].map((side) => {
      const all = rows.flatMap((row, index) => [
        ...Array.from({ length: row[2] }, (_, kept) => `kept ${index} ${kept}`),
        ...((side === undefined ? null : row[side]) ?? [`line ${index}`]),
      ]);
      return Buffer.from(all.join(ending) + (isEnded ? ending : ""), "latin1");
    }),
  );

test.each(CONFLICT_STYLES)(
  "any conflict gets the id and the preimage that git rerere gives it, under %s",
  async (style) => {
    const engine = await Engine.start();
    const { world, repository } = engine;
    const clone = await world.clone();
    let compared = 0;

    // Many files to a merge, because starting git is what costs time.
    const property = fc.asyncProperty(
      fc.array(versions, { minLength: 30, maxLength: 60, size: "max" }),
      async (files) => {
        const version = (index: number) =>
          Object.fromEntries(files.map((file, name) => [`f${name}`, file[index] ?? ""]));
        const from = world.commit("base", version(0), { from: "main" });
        const [ours, theirs] = [world.commit("a", version(1), { from }), world.commit("b", version(2), { from })];
        await clone.shell(`git fetch --quiet && git checkout --quiet --force ${ours} && rm -rf .git/rr-cache && : >.git/MERGE_RR
      git -c rerere.enabled=true -c merge.conflictStyle=${style} merge ${theirs}`);
        const recorded = [...clone.read(".git/MERGE_RR").matchAll(/(\w+)(\.\d+)?\t(\w+)\0/g)].map(
          ([, id, variant = "", path]) => [
            path,
            [id, readFileSync(join(clone.path, `.git/rr-cache/${id}/preimage${variant}`), "latin1")],
          ],
        );

        const merge = await new Merger(repository).merge({ ours: objectId(ours), theirs: objectId(theirs), style });
        const conflicts = await conflictsOf(repository.objects, present(merge, "the merge"));
        const computed = conflicts.map(({ path, text }) => [
          path,
          text && [conflictIdOf(text, SHA1), preimageOf(text)],
        ]);
        expect(Object.fromEntries(computed)).toEqual(Object.fromEntries(recorded));
        compared += recorded.length;
      },
    );
    await fc.assert(property, { numRuns: 4, seed: CONFLICT_STYLES.indexOf(style), endOnFailure: true });
    expect(compared).toBeGreaterThan(20);
  },
);
