import type { ContestedFile, Surroundings } from "../file.ts";

/** For a lockfile in which git has a conflict: one that installs with the merged manifests, or `undefined`. */
export async function mergeLockfile(_file: ContestedFile, _around: Surroundings): Promise<string | undefined> {
  return undefined;
}

/** `problem` is one plain sentence, which names the package. */
export type LockfileCheck =
  { state: "sound" } | { state: "mended"; text: string } | { state: "unsound"; problem: string };

/** For one that git has merged without a conflict. What was wrong on a side already, or cannot be judged, counts as sound. */
export async function checkLockfile(
  _file: Omit<ContestedFile, "ancestor"> & { merged: string },
  _around: Surroundings,
): Promise<LockfileCheck> {
  return { state: "sound" };
}
