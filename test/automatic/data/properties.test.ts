import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { mergeData } from "../../../src/resolutions/automatic/data/merge.ts";
import { type Document, documents, edited, edits, FORMATS, type Setting, type Style, styles } from "./documents.ts";

const RUNS = { numRuns: 100 };

/** The merge of the values, or `undefined` where a key has two. */
function mergedValues(ancestor: Document, ours: Document, theirs: Document): Document | undefined {
  const merged: Document = { first: [], second: [] };
  for (const section of ["first", "second"] as const)
    for (const key of new Set([...ours[section], ...theirs[section]].map((setting) => setting.key))) {
      const [old, our, their] = [ancestor, ours, theirs].map((each) => each[section].find((one) => one.key === key));
      const same = (a?: Setting, b?: Setting): boolean => JSON.stringify(a?.value) === JSON.stringify(b?.value);
      if (!same(old, our) && !same(old, their) && !same(our, their)) return undefined;
      const setting = same(old, our) ? their : our;
      if (setting) merged[section].push(setting);
    }
  return merged;
}

const linesOf = (text: string | undefined): string[] | undefined =>
  text
    ?.split(/\r?\n/)
    .map((line) => line.replace(/,( \/\/|$)/, "$1"))
    .sort();

describe.each(FORMATS)("$path", ({ path, write, read }) => {
  const merge = (style: Style, ancestor: Document, ours: Document, theirs: Document): string | undefined =>
    mergeData({ path, ancestor: write(ancestor, style), ours: write(ours, style), theirs: write(theirs, style) });

  test("a side that changed nothing, or one other key, gives the other back byte for byte", () => {
    fc.assert(
      fc.property(documents, edits("theirs"), styles, styles, (document, changes, style, newStyle) => {
        const [ancestor, changed] = [write(document, style), edited(document, changes)];
        const theirs = write(changed, newStyle);
        expect(mergeData({ path, ancestor, ours: ancestor, theirs })).toBe(theirs);
        expect(mergeData({ path, ancestor, ours: theirs, theirs: ancestor })).toBe(theirs);
        expect(mergeData({ path, ancestor, ours: write(document, style, 2), theirs })).toBe(
          write(changed, newStyle, 2),
        );
      }),
      RUNS,
    );
  });

  test("edits of different keys merge, with every line and comment of both", () => {
    // Were a key removed and added again it would move, and two moves may conflict.
    const once = (author: string, keys: string): ReturnType<typeof edits> =>
      edits(author, [...keys]).map((list) => [...new Map(list.map((edit) => [edit.setting.key, edit])).values()]);
    fc.assert(
      fc.property(documents, once("ours", "acegik"), once("theirs", "bdfhjl"), styles, (old, ours, theirs, style) => {
        const merged = merge(style, old, edited(old, ours), edited(old, theirs));
        expect(linesOf(merged)).toEqual(linesOf(write(edited(old, [...ours, ...theirs]), style)));
      }),
      RUNS,
    );
  });

  test("any edits give the merge of the values or a conflict, whichever side is ours", () => {
    let resolved = 0;
    fc.assert(
      fc.property(documents, edits("ours"), edits("theirs"), styles, (old, ourEdits, theirEdits, style) => {
        const [ours, theirs] = [edited(old, ourEdits), edited(old, theirEdits)];
        const [merged, swapped] = [merge(style, old, ours, theirs), merge(style, old, theirs, ours)];
        expect(swapped && read(swapped)).toEqual(merged && read(merged));
        if (merged === undefined) return;
        resolved++;
        const expected = mergedValues(old, ours, theirs);
        expect(read(merged)).toEqual(expected && read(write(expected, style)));
      }),
      RUNS,
    );
    expect(resolved).toBeGreaterThan(RUNS.numRuns / 4);
  });

  test("a damaged side is refused, or merges to what can be read", () => {
    const damage = fc.string({ unit: fc.constantFrom(..."{}[]()\"',:=#/*&!|\n \0"), maxLength: 3 });
    fc.assert(
      fc.property(documents, styles, fc.nat(), fc.nat(4), damage, (document, style, offset, length, text) => {
        const ancestor = write(document, style);
        const at = offset % ancestor.length;
        const theirs = ancestor.slice(0, at) + text + ancestor.slice(at + length);
        const merged = mergeData({ path, ancestor, ours: write(document, style, 2), theirs });
        if (merged !== undefined) expect(() => read(merged)).not.toThrow();
      }),
      RUNS,
    );
  });
});
