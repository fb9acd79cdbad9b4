import type { GitPath, ObjectId } from "./ids.ts";

export interface TreeEntry {
  /** Six octal digits. */
  mode: string;
  id: ObjectId;
}

/** One path's difference between two commits. A rename is a deletion and an addition. */
export interface Change {
  path: GitPath;
  before?: TreeEntry | undefined;
  after?: TreeEntry | undefined;
}
