/** A text file that both sides have changed. Texts are decoded UTF-8, with any byte-order mark and line ends as they were. */
export interface ContestedFile {
  /** From the repository's root. */
  path: string;
  /** `undefined` where both sides have added the file. */
  ancestor: string | undefined;
  ours: string;
  theirs: string;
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
