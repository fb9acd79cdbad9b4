import { existsSync } from "node:fs";
import { mkdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import { dirname, join, relative } from "node:path";
import * as z from "zod";
import { refused } from "../../failure.ts";
import { positionSchema } from "../../git/clone/position.ts";
import { setRef } from "../../git/clone/refs.ts";
import type { Workspace } from "../../git/clone/workspace.ts";
import { FILE_MODE, TREE_MODE } from "../../git/objects.ts";
import { digest, type GitPath, gitPathSchema, objectIdSchema, pathFromText } from "../../model/ids.ts";
import { memberHeadSchema } from "../../model/member.ts";
import type { TreeEntry } from "../../model/tree.ts";
import { parseVersioned, writeStateCommit } from "../../state/versioned.ts";
import { progressSchema, scriptSchema } from "./script.ts";

const UNDO_DEPTH = 20;

const moveSchema = z.object({ ref: z.string(), from: objectIdSchema.optional(), to: objectIdSchema.optional() });

/** A finished operation, as `undo` needs it. */
const changeSchema = z.object({
  title: z.string(),
  moves: z.array(moveSchema),
  before: positionSchema,
  after: positionSchema,
});

const ownWorkSchema = z.object({
  from: objectIdSchema,
  to: objectIdSchema,
  /** Set when the change was committed. The script has a step for it then. */
  commit: objectIdSchema.optional(),
  /** It was staged together with a resolution, so it is in the result unless that is given up. */
  isInAnswer: z.boolean().optional(),
});

const operationSchema = z.object({
  script: scriptSchema,
  /** Where `abort` goes back to. */
  before: positionSchema,
  /** Where `undo` goes back to, when the command did something before its script began. */
  undoTo: positionSchema.optional(),
  progress: progressSchema,
  /** What the user has been handed. For a merge, enough to learn from their resolution. */
  stop: z
    .object({
      kind: z.enum(["pick", "merge", "pause"]),
      key: z.string(),
      onto: objectIdSchema,
      what: z.string(),
      lesson: z.object({ base: objectIdSchema, sha: objectIdSchema, known: z.array(memberHeadSchema) }).optional(),
      /** For a pick, the tree that its change leads to. Markers that this has are not the conflict's. */
      theirs: objectIdSchema.optional(),
      /** Off until the conflict is really in the work tree. */
      isShown: z.boolean(),
      /** The files as they were handed over, and the paths that had conflicts. What differs elsewhere is the user's. */
      shown: z.object({ files: objectIdSchema, conflicts: z.array(gitPathSchema) }).optional(),
    })
    .optional(),
  /** What the user did at earlier stops besides resolving them, oldest first. */
  own: z.array(ownWorkSchema).optional(),
  /** The entries of `git stash` that show the uncommitted changes and `own` while they are out of the work tree. */
  stashes: z.array(objectIdSchema).optional(),
  /** How the unshared resolutions have grown by the user's own, for `abort` to take back. */
  taught: moveSchema.optional(),
  /** The tree that the files were last being moved to. */
  halfway: objectIdSchema.optional(),
  /** Set from just before the refs move. */
  ending: changeSchema.extend({ isUndo: z.boolean().optional() }).optional(),
});

const journalSchema = z.object({
  version: z.literal(1),
  operation: operationSchema.optional(),
  finished: z.array(changeSchema),
});

export type Operation = z.infer<typeof operationSchema>;
export type OwnWork = z.infer<typeof ownWorkSchema>;
export type Handed = NonNullable<Operation["stop"]>;
export type Change = z.infer<typeof changeSchema>;
export type Journal = z.infer<typeof journalSchema>;

export function journalFile({ gitDir }: Workspace): string {
  return join(gitDir, "metabranch", "journal.json");
}

/** A work tree's operation under way, and its last finished ones. */
export async function readJournal(workspace: Workspace): Promise<Journal> {
  const file = journalFile(workspace);
  if (!existsSync(file)) return { version: 1, finished: [] };
  const parsed = parseVersioned(await readFile(file), 1, journalSchema);
  if (parsed.state === "sound") return parsed.value;
  if (parsed.state === "newer") throw refused(`${file} comes from a newer release.`, "Upgrade metabranch.");
  throw refused(`${file} is damaged.`, "Delete it. Every branch's earlier states are in `git reflog`.");
}

/** In one step, so that a kill leaves the old journal or the new. */
export async function writeJournal(workspace: Workspace, journal: Journal): Promise<void> {
  const file = journalFile(workspace);
  const text = JSON.stringify({ ...journal, finished: journal.finished.slice(-UNDO_DEPTH) });
  await mkdir(dirname(file), { recursive: true });
  if (journal.operation) await keepReachable(workspace, text);
  await writeFile(`${file}.new`, text, { flush: true });
  await rename(`${file}.new`, file);
}

/** Uncommitted changes and unfinished commits are on no branch, and `git gc` would take them. */
async function keepReachable(workspace: Workspace, journal: string): Promise<void> {
  const { repository, objects } = workspace;
  const found = await repository.typesOf([...new Set(journal.match(/(?<=")[0-9a-f]{40,64}(?=")/g))]);
  const entries = new Map<GitPath, TreeEntry>();
  const parents = [];
  for (const { id, type } of found) {
    if (type === "commit") parents.push(id);
    else if (type === "tree" || type === "blob")
      entries.set(pathFromText(id), { mode: type === "tree" ? TREE_MODE : FILE_MODE, id });
  }
  const tree = await objects.writeTree(entries);
  const holder = await writeStateCommit(objects, { tree, parents, subject: "Keep what undo needs" });
  const ref = `refs/metabranch/journals/${digest(relative(workspace.commonDir, workspace.gitDir)).slice(0, 8)}`;
  await setRef(workspace.git, ref, holder);
}

/** Two commands at once in one work tree would overwrite each other's journal. */
export async function withLock<T>(workspace: Workspace, work: (journal: Journal) => Promise<T>): Promise<T> {
  const file = `${journalFile(workspace)}.lock`;
  await mkdir(dirname(file), { recursive: true });
  const holder = existsSync(file) ? Number(await readFile(file, "utf8")) : undefined;
  if (holder && isRunning(holder))
    throw refused(
      `Another metabranch command (process ${holder}) is at work here.`,
      `Wait for it. If there is none, delete ${file}.`,
    );
  if (holder !== undefined) await rm(file, { force: true });
  await writeFile(file, String(process.pid), { flag: "wx" });
  try {
    return await work(await readJournal(workspace));
  } finally {
    await rm(file, { force: true });
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}
