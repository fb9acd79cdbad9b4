import type { ReadFile } from "../file.ts";

/** Thrown wherever a lockfile or a manifest leaves the answer open. The file then stays as git left it. */
export class Doubt extends Error {}

export function doubt(reason: string): never {
  throw new Doubt(reason);
}

/** One tree, seen from the lockfile's folder, which is `""`. */
export interface Folder {
  read: ReadFile;
  foldersIn(path: string): Promise<string[]>;
}

/** Something that is wrong with a lockfile, or that cannot be shown to be right. */
export interface Flaw {
  /** The same on a side that has the same flaw. */
  key: string;
  /** A sentence for people. Only a flaw that is certain to keep the lockfile from installing as it stands has one. */
  failure?: string | undefined;
  /** The key of a flaw which, on a side, shows that the project installs in spite of such failures. */
  excuse?: string;
}

export function failure(sentence: string): Flaw {
  return { key: sentence, failure: sentence };
}

export function misgiving(...facts: (string | undefined)[]): Flaw {
  return { key: facts.join("\0") };
}

export interface Side<Lock, Project> {
  lock: Lock;
  project: Project;
}

export interface Mending<Lock, Project> {
  /** The merged manifests. */
  project: Project;
  sides: readonly [Side<Lock, Project>, Side<Lock, Project>];
  /** Whether a side has this flaw already. Its package manager wrote it so, which is better evidence than ours. */
  isInherited(flaw: Flaw): boolean;
}

/** A package manager's lockfile. `Project` is what its manifests say. Texts have `\n` for line ends, and no byte-order mark. */
export interface Format<Lock, Project> {
  parse(text: string): Lock;
  write(lock: Lock): string;
  project(folder: Folder, locks: readonly Lock[]): Promise<Project>;
  flaws(lock: Lock, project: Project): Flaw[];
  /** Merges by key. The draft may lack entries, and have some that nothing needs. */
  draft(ancestor: Lock | undefined, ours: Lock, theirs: Lock): Lock;
  /** Makes a draft, or git's merge, fit the manifests, with no other entries than those of the sides. */
  mend(draft: Lock, mending: Mending<Lock, Project>): Lock;
}
