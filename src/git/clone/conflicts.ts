import { readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { refused, systemCode } from "../../failure.ts";
import { type GitPath, type ObjectId, pathFromText } from "../../model/ids.ts";
import type { TreeEntry } from "../../model/tree.ts";
import type { Unmerged } from "../merge-tree.ts";
import { isFile, type ObjectStore } from "../objects.ts";
import { type ConfigEntry, type Git, withoutNoise } from "../process.ts";
import { entriesAt, type TreeEdits } from "../tree.ts";
import { objectOf } from "./refs.ts";
import { onDisk, onPaths, unmergedIn } from "./staging.ts";
import type { Workspace } from "./workspace.ts";

// Conflicts in a real index and work tree. `git` runs at the top of that work tree.

/** What git is to merge into HEAD, or the commit whose change it is to apply. */
export type Incoming = { merge: string; options: readonly string[] } | { pick: ObjectId };

/**
 * Has git merge or pick, and stop short of the commit. Returns whether it met no conflict. The user's rerere is off,
 * or on as they have it, and then stages what it resolves or leaves that to them.
 */
export async function startMerge(
  git: Git,
  incoming: Incoming,
  { rerere, advice }: { rerere: "off" | "stages" | "leaves"; advice: string },
): Promise<boolean> {
  const config: ConfigEntry[] = [
    rerere === "off" ? ["rerere.enabled", "false"] : ["rerere.autoUpdate", String(rerere === "stages")],
    ["commit.gpgSign", "false"],
  ];
  const merging = ["merge", "--no-commit", "--no-ff", "--no-verify-signatures", "--no-autostash"];
  const args =
    "pick" in incoming
      ? ["cherry-pick", "--no-commit", incoming.pick]
      : [...merging, ...incoming.options, incoming.merge];
  const { status, stderr } = await git.with({ config }).run(args, { allow: "any" });
  if (status === 0 || status === 1) return status === 0;
  throw refused(`Git could not bring the conflict into the work tree:\n${withoutNoise(stderr)}`, advice);
}

/** The files as git left them at the conflict, with its markers. */
export const AS_MERGED = "AUTO_MERGE";

export async function forgetGitsMerge({ git, gitDir }: Workspace): Promise<void> {
  const files = ["MERGE_HEAD", "MERGE_MODE", "MERGE_MSG", "MERGE_RR", "CHERRY_PICK_HEAD", AS_MERGED];
  await Promise.all(files.map((file) => rm(join(gitDir, file), { force: true }))).finally(git.forget);
}

/** Lets the user's own rerere record what is resolved, as a commit would have. */
export async function recordInRerere(git: Git): Promise<void> {
  await git.run(["rerere"], { allow: "any" });
}

/** Resolves the conflicts at some paths as a tree has them. `entries` is what it has there. */
export async function resolveAs(git: Git, tree: ObjectId, entries: TreeEdits): Promise<void> {
  const paths = [...entries.keys()];
  const [kept, gone] = [paths.filter((path) => entries.get(path)), paths.filter((path) => !entries.get(path))];
  await onPaths(git, ["checkout", "--quiet", "--ignore-skip-worktree-bits", tree], kept);
  await onPaths(git, ["rm", "--quiet", "--force", "--sparse"], gone);
}

/** Git labels a side's markers with what it was given to merge. For a commit that no branch names, that is its id. */
export async function relabelMarkers(git: Git, paths: readonly GitPath[], id: ObjectId, label: string): Promise<void> {
  const name = pathFromText(label);
  for (const path of paths) {
    const content = await readIfThere(git, path);
    const relabelled = content?.replace(/^(>{3,} )([0-9a-f]{4,64})\b/gm, (line, marker: string, hex: string) =>
      id.startsWith(hex) ? marker + name : line,
    );
    if (relabelled !== undefined && relabelled !== content) await writeFile(onDisk(git, path), relabelled, "latin1");
  }
}

/**
 * The unmerged files into which git wrote markers. Where it cannot merge line by line, because of the content or an
 * attribute, it leaves our side as it is.
 */
export async function markedFiles(
  git: Git,
  objects: ObjectStore,
): Promise<(Unmerged & { asMerged: TreeEntry | undefined })[]> {
  const files = (await unmergedIn(git)).filter(
    ({ ours, theirs }) => isFile(ours) && isFile(theirs) && ours.id !== theirs.id,
  );
  const merged = await objectOf(git, AS_MERGED);
  if (!merged) return [];
  const paths = files.map(({ path }) => path);
  const left = await entriesAt(objects, merged, paths);
  return files
    .map((file) => ({ ...file, asMerged: left.get(file.path) }))
    .filter(({ asMerged, ours, theirs }) => ![ours?.id, theirs?.id].includes(asMerged?.id));
}

export async function readIfThere(git: Git, path: GitPath): Promise<string | undefined> {
  try {
    return await readFile(onDisk(git, path), "latin1");
  } catch (error) {
    if (["ENOENT", "EISDIR", "ENOTDIR", "ELOOP"].includes(systemCode(error) ?? "")) return undefined;
    throw error;
  }
}

/** Makes a conflict of files that git has merged. They stay as they are in the work tree. */
export async function markUnmerged(git: Git, files: readonly Unmerged[]): Promise<void> {
  const entries = files.flatMap(({ path, ours, theirs }) =>
    ours && theirs
      ? [`0 ${"0".repeat(ours.id.length)}`, `${ours.mode} ${ours.id} 2`, `${theirs.mode} ${theirs.id} 3`].map(
          (entry) => `${entry}\t${path}\0`,
        )
      : [],
  );
  if (entries.length > 0)
    await git.run(["update-index", "-z", "--index-info"], { input: Buffer.from(entries.join(""), "latin1") });
}
