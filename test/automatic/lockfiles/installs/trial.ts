import { spawnSync } from "node:child_process";
import { expect } from "vitest";
import { checkLockfile, mergeLockfile } from "../../../../src/resolutions/automatic/lockfiles/merge.ts";
import type { Trees } from "../rule.ts";
import type { Sandbox } from "../sandbox.ts";
import { type Files, surroundings } from "../trees.ts";

/** A real package manager. */
export interface Manager {
  lockfile: string;
  /** The lockfile that it writes for these files, starting from the one among them. */
  lock(files: Files): Promise<string>;
  /** A frozen install. Gives what went wrong, or nothing. */
  install(files: Files): Promise<string | undefined>;
}

export interface Trial {
  sides: Record<"ancestor" | "ours" | "theirs", string>;
  /** Git's merge, with our side of any conflict. */
  byGit: string;
  isClean: boolean;
  /** What the rule makes of the file as a conflict. It has passed a frozen install. */
  merged: string | undefined;
  /** What the check says of a clean merge. What it calls sound or has mended has passed a frozen install. */
  checked: Awaited<ReturnType<typeof checkLockfile>> | undefined;
  /** What a frozen install of this lockfile says, with the merged manifests. */
  install(text: string): Promise<string | undefined>;
}

const ancestors = new WeakMap<Manager, Map<string, string>>();

/** Lets the manager lock each side, merges both ways round, and has the manager judge every result. */
export async function trial(
  sandbox: Sandbox,
  manager: Manager,
  trees: Trees,
  lockSide: (side: "ours" | "theirs", files: Files) => Promise<string> = (_, files) => manager.lock(files),
): Promise<Trial> {
  const path = manager.lockfile;
  const known = ancestors.get(manager) ?? new Map<string, string>();
  const ancestor = known.get(JSON.stringify(trees.ancestor)) ?? (await manager.lock(trees.ancestor));
  ancestors.set(manager, known.set(JSON.stringify(trees.ancestor), ancestor));
  const ours = await lockSide("ours", { ...trees.ours, [path]: ancestor });
  const theirs = await lockSide("theirs", { ...trees.theirs, [path]: ancestor });
  const sides = { ancestor, ours, theirs };

  const cwd = sandbox.project(sides);
  const git = (...flags: string[]) =>
    spawnSync("git", ["merge-file", "-p", ...flags, "ours", "ancestor", "theirs"], { cwd, encoding: "utf8" });
  const [byGit, isClean] = [git("--ours").stdout, git().status === 0];
  const around = surroundings({ merged: trees.merged, ours: trees.ours, theirs: trees.theirs });
  const merged = await mergeLockfile({ path, ...sides }, around);
  const swapped = surroundings({ merged: trees.merged, ours: trees.theirs, theirs: trees.ours });
  expect(await mergeLockfile({ path, ancestor, ours: theirs, theirs: ours }, swapped)).toBe(merged);
  const checked = isClean ? await checkLockfile({ path, ours, theirs, merged: byGit }, around) : undefined;

  const install = (text: string) => manager.install({ ...trees.merged, [path]: text });
  const passed = [
    merged,
    checked?.state === "mended" ? checked.text : undefined,
    checked?.state === "sound" ? byGit : undefined,
  ];
  for (const text of new Set(passed)) if (text !== undefined) expect(await install(text), text).toBeUndefined();
  if (checked?.state === "unsound") expect(await install(byGit), "a false alarm").toBeDefined();
  return { sides, byGit, isClean, merged, checked, install };
}
