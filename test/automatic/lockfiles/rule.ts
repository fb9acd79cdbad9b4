import {
  checkLockfile,
  type LockfileCheck,
  mergeLockfile,
} from "../../../src/resolutions/automatic/lockfiles/merge.ts";
import { type Files, surroundings } from "./trees.ts";

/** Each with its manifests and its lockfile. */
export type Trees = Record<"ancestor" | "ours" | "theirs" | "merged", Files>;

export function merge(path: string, trees: Trees): Promise<string | undefined> {
  const file = { path, ancestor: trees.ancestor[path], ours: trees.ours[path] ?? "", theirs: trees.theirs[path] ?? "" };
  return mergeLockfile(file, surroundings(trees));
}

export function check(path: string, trees: Trees, merged = trees.merged[path] ?? ""): Promise<LockfileCheck> {
  return checkLockfile(
    { path, ours: trees.ours[path] ?? "", theirs: trees.theirs[path] ?? "", merged },
    surroundings(trees),
  );
}

export function eachTree(trees: Trees, change: (files: Files, side: keyof Trees) => Files): Trees {
  return {
    ancestor: change(trees.ancestor, "ancestor"),
    ours: change(trees.ours, "ours"),
    theirs: change(trees.theirs, "theirs"),
    merged: change(trees.merged, "merged"),
  };
}
