import { expect, test } from "vitest";
import { mergeData } from "../../../src/resolutions/automatic/data/merge.ts";

/**
 * One text holds every version. `«a¦o¦t¦r»` is `a` in the ancestor, `o` in ours, `t` in theirs and `r` in the result.
 * For a conflict there is no fourth part.
 */
export type Case = readonly [name: string, path: string, versions: string];

function version(versions: string, index: number): string {
  return versions.replace(/«([^»]*)»/g, (_, parts: string) => parts.split("¦")[index] ?? "");
}

function fileOf(path: string, versions: string, ours: number, theirs: number): Parameters<typeof mergeData>[0] {
  const ancestor = version(versions, 0) || undefined;
  return { path, ancestor, ours: version(versions, ours), theirs: version(versions, theirs) };
}

const characters = (text: string | undefined): string => [...(text ?? "").replace(/\s/g, "")].sort().join("");

export function resolves(cases: readonly Case[]): void {
  test.each(cases)("resolves %s", (_name, path, versions) => {
    expect(mergeData(fileOf(path, versions, 1, 2))).toBe(version(versions, 3));
    expect(characters(mergeData(fileOf(path, versions, 2, 1)))).toBe(characters(version(versions, 3)));
  });
}

export function refuses(cases: readonly Case[]): void {
  test.each(cases)("refuses %s", (_name, path, versions) => {
    const file = fileOf(path, versions, 1, 2);
    expect(mergeData(file)).toBeUndefined();
    expect(mergeData(fileOf(path, versions, 2, 1))).toBeUndefined();
    // A slip in the table would be refused too, so each side has to merge with a change that is harmless.
    for (const side of [file.ours, file.theirs])
      expect(mergeData({ path, ancestor: side, ours: `\uFEFF${side}`, theirs: `${side}\n` })).toBe(`\uFEFF${side}\n`);
  });
}
