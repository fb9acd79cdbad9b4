import type { Surroundings } from "../../../src/resolutions/automatic/file.ts";

/** Texts by path. */
export type Files = Record<string, string>;

export function surroundings(trees: Record<"merged" | "ours" | "theirs", Files>): Surroundings {
  const paths = [trees.merged, trees.ours, trees.theirs].flatMap(Object.keys);
  return {
    merged: async (path) => trees.merged[path],
    ours: async (path) => trees.ours[path],
    theirs: async (path) => trees.theirs[path],
    foldersIn: async (folder) => {
      const inside = paths.filter((path) => folder === "" || path.startsWith(`${folder}/`));
      const depth = folder === "" ? 0 : folder.split("/").length;
      return [...new Set(inside.flatMap((path) => path.split("/").slice(0, -1)[depth] ?? []))];
    },
  };
}

export function json(value: unknown, indent = 2): string {
  return `${JSON.stringify(value, undefined, indent)}\n`;
}
