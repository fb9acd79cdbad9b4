import { idsIn, isByPush, readReflog, type Stretch } from "../../git/clone/logs.ts";
import type { Workspace } from "../../git/clone/workspace.ts";
import { isObjectId, type ObjectId } from "../../model/ids.ts";
import type { Script } from "../operation/script.ts";

// Commits alone cannot tell work that the user has left behind from work that they have never had. A ref's log can.

const MOST_ENTRIES = 200;

export interface Past {
  commit: ObjectId;
  reason: string;
  /** Other versions of the branch that this move took in, without passing through them. */
  took: ObjectId[];
  /** `undo` or `abort` has taken it back. */
  isUndone: boolean;
}

/** The end of a log message, which `pastOf` reads back. One message serves all the refs that move together. */
export function takingIn(moves: Script["refs"]): string {
  const words = moves.flatMap(({ ref, took = [] }) => took.map((id) => `${ref}:${id}`));
  return words.length > 0 ? ` (taking in ${words.join(" ")})` : "";
}

/** Where a ref has been, newest first. A pull that was taken back does not count: its commits were never taken in. */
export async function pastOf({ git }: Workspace, ref: string): Promise<Past[]> {
  const past: Past[] = [];
  const takenBack: string[] = [];
  for (const { commit, reason: message } of await readReflog(git, ref, MOST_ENTRIES)) {
    const [, reason = "", words = ""] = /^(.*?)(?: \(taking in (.*)\))?$/s.exec(message) ?? [];
    const isUndone = reason === takenBack.at(-1);
    if (isUndone) takenBack.pop();
    else if (/^metabranch (undo|abort) /.test(reason)) takenBack.push(reason.replace(/ \w+/, ""));
    const took = words.split(" ").flatMap((word) => (word.startsWith(`${ref}:`) ? word.slice(ref.length + 1) : []));
    if (!(isUndone && isByPull(reason))) past.push({ commit, reason, took: took.filter(isObjectId), isUndone });
  }
  return past;
}

export function isByPull(reason: string): boolean {
  return reason.startsWith("metabranch pull");
}

/** What a remote's branch has been, as far as this clone saw. Since the user's own push, that is what others made of it. */
export async function pastOfRemote(workspace: Workspace, ref: string, since?: "own push"): Promise<ObjectId[]> {
  const past = await pastOf(workspace, ref);
  const pushed = since ? past.findIndex(isByPush) : -1;
  if (pushed >= 0) return past.slice(0, pushed + 1).map(({ commit }) => commit);
  // A clone starts its tracking refs without a log, so their first value is only what the oldest entry moved from.
  const first = await workspace.commitOf(past.length > 0 ? `${ref}@{${past.length}}` : ref);
  return [...past.map(({ commit }) => commit), ...(first ? [first] : [])];
}

/**
 * Those commits of a stretch that a local branch has never had. Leaving any other behind was the user's own doing.
 * What a pull has taken off the branch was someone else's doing, so the log counts only from the last one on.
 */
export async function neverOn(workspace: Workspace, ref: string, { tips, not }: Stretch): Promise<Set<ObjectId>> {
  const all = await pastOf(workspace, ref);
  const past = all.slice(0, all.findIndex(({ reason }) => isByPull(reason)) + 1 || undefined);
  const [undone, lasting] = [past.filter(({ isUndone }) => isUndone), past.filter(({ isUndone }) => !isUndone)];
  const had = [...not, ...lasting.flatMap(({ commit, took }) => [commit, ...took])];
  const never = await idsIn(workspace, { tips, not: had });
  // What an undone command made is the user's own. What it took in from others has gone back with it.
  const made = { tips: undone.map(({ commit }) => commit), not: [...had, ...undone.flatMap(({ took }) => took)] };
  if (never.size > 0) for (const id of await idsIn(workspace, made)) never.delete(id);
  return never;
}

/** Whether a local branch, now at `tip`, has had a commit and all below it. */
export async function wasOn(workspace: Workspace, branch: string, tip: ObjectId, commit: ObjectId): Promise<boolean> {
  return (await neverOn(workspace, `refs/heads/${branch}`, { tips: [commit], not: [tip] })).size === 0;
}
