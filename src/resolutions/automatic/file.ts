import { changedOrOurs, mapVersions, type Versions } from "./versions.ts";

/** A text file that both sides have changed. Texts are decoded UTF-8, with any byte-order mark and line ends as they were. */
export interface ContestedFile extends Versions<string> {
  /** From the repository's root. */
  path: string;
}

export function withoutMark(text: string): string {
  return text.replace(/^\uFEFF/, "");
}

/** The text's byte-order mark, or nothing. */
export function markOf(text: string): string {
  return text.slice(0, text.length - withoutMark(text).length);
}

/** A side may have added the mark or taken it away. */
export function mergedMark(file: ContestedFile): string {
  return changedOrOurs(mapVersions(file, markOf));
}

/** Reads another file of one tree. `undefined` when there is no such text file, or it is over the limit. */
export type ReadFile = (path: string) => Promise<string | undefined>;

/** The files around a lockfile, such as its manifests: in the merge with all else resolved, and on each side. */
export type Surroundings = Record<"merged" | "ours" | "theirs", ReadFile> & {
  /** The names of the folders in a folder, in any of the three trees. Without it, workspaces such as `apps/*` cannot be found. */
  foldersIn?: (path: string) => Promise<string[]>;
};

/** Beyond these a file stays a plain conflict. A member must not be able to exhaust the runner. */
export const AUTOMATIC_LIMITS = { bytes: 1024 * 1024, lockfileBytes: 4 * 1024 * 1024, values: 50_000, depth: 64 };
