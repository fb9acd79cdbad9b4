import { Failure, refused } from "../../failure.ts";
import { moveRefs } from "../../git/clone/refs.ts";
import { fetchRefs, pushLeased } from "../../git/clone/remote.ts";
import type { Workspace } from "../../git/clone/workspace.ts";
import type { ObjectId } from "../../model/ids.ts";
import { EMPTY_STORE, type Resolution, type Store } from "../../model/resolution.ts";
import { DESCRIBED } from "../../recipe/refs.ts";
import { withLearned } from "../../resolutions/store.ts";
import { parseStore, STORE_FILE, STORE_REF, writeStore } from "../../state/resolutions.ts";
import { type Transactable, transact } from "../../state/transact.ts";

/** What was learned in this clone, and has not been pushed yet. */
export const UNSHARED_REF = "refs/metabranch/unshared";

const PATIENCE_MS = 15_000;

interface Stored {
  id: ObjectId | undefined;
  store: Store;
  isDamaged: boolean;
}

/** Brings the copy of the shared store up to date. */
export async function fetchStore(workspace: Workspace, remote: string, patienceMs?: number): Promise<void> {
  workspace.asked.add(remote);
  // Patterns, because naming a ref that the remote does not have yet would be an error. The marks of what people
  // have pushed come along to save a connection.
  const refspecs = [STORE_REF, DESCRIBED].map((prefix) => `+${prefix}*:${prefix}*`);
  await fetchRefs(workspace.git, remote, refspecs, { prune: true, patienceMs });
}

/** The same, once in a command, for work that can do without. */
export async function refreshStore(workspace: Workspace, remote: string): Promise<"changed" | "same" | "unreachable"> {
  if (workspace.asked.has(remote) || (await workspace.urlOf(remote)) === undefined) return "same";
  const before = await workspace.commitOf(STORE_REF);
  try {
    await fetchStore(workspace, remote, PATIENCE_MS);
  } catch (error) {
    if (error instanceof Failure) return "unreachable";
    throw error;
  }
  return (await workspace.commitOf(STORE_REF)) === before ? "same" : "changed";
}

export async function unsharedStore(workspace: Workspace): Promise<Store> {
  return (await readStored(workspace, UNSHARED_REF)).store;
}

/** A clone's resolutions: its copy of the shared store, and on top of that what it has not shared. */
export async function wholeStore(workspace: Workspace): Promise<Store> {
  return withLearned((await readStored(workspace, STORE_REF)).store, await unsharedStore(workspace));
}

/** A later batch replaces what an earlier one has for the same conflicts. */
export function addUnshared(workspace: Workspace, batches: readonly Resolution[][]): Promise<void> {
  const add = (store: Store, resolutions: Resolution[]): Store => withLearned(store, { resolutions, lessons: [] });
  return amendUnshared(workspace, (old) => batches.reduce(add, old));
}

export async function amendUnshared(workspace: Workspace, amend: (store: Store) => Store): Promise<void> {
  const { id: from, store } = await readStored(workspace, UNSHARED_REF);
  const amended = amend(store);
  const to = amended.resolutions.length > 0 ? await writeStore(workspace.objects, amended, undefined) : undefined;
  if (from || to) await moveRefs(workspace.git, [{ ref: UNSHARED_REF, from, to }], "resolutions");
}

/** Pushes what is unshared. Returns how many resolutions that was. */
export async function shareResolutions(workspace: Workspace, remote: string): Promise<number> {
  const { id, store: unshared } = await readStored(workspace, UNSHARED_REF);
  if (!id) return 0;
  await amendShared(workspace, remote, (store) => withLearned(store, unshared));
  await moveRefs(workspace.git, [{ ref: UNSHARED_REF, from: id }], "resolutions");
  return unshared.resolutions.length;
}

/** Changes the remote's store. When someone else gets there first, the change is made again on top of theirs. */
export async function amendShared(workspace: Workspace, remote: string, amend: (store: Store) => Store): Promise<void> {
  let words = "";
  const server: Transactable<Stored, Store> = {
    read: () => readStored(workspace, STORE_REF),
    write: async ({ id }, store) => {
      const next = await writeStore(workspace.objects, store, id);
      const updates = [{ ref: STORE_REF, from: id, to: next }];
      const pushed = await pushLeased(workspace.git, remote, { updates });
      if (pushed.isPushed) {
        await moveRefs(workspace.git, updates, "resolutions");
        return { kind: "pushed", snapshot: { id: next, store, isDamaged: false } };
      }
      words = pushed.words;
      // Only the ref tells a lost race from a refusal. This fetch also serves the next reading.
      await fetchStore(workspace, remote);
      return (await workspace.commitOf(STORE_REF)) === id ? { kind: "declined", text: words } : { kind: "raced" };
    },
  };
  await fetchStore(workspace, remote);
  const { kind } = await transact(server, await readStored(workspace, STORE_REF), ({ store }) => {
    const amended = amend(store);
    return { change: JSON.stringify(amended) === JSON.stringify(store) ? undefined : amended };
  });
  if (kind === "pushed" || kind === "unchanged") return;
  const advice = "Nothing is lost. Check that you can push there, then run `metabranch resolutions push`.";
  throw refused(`Could not push the resolutions: ${words}`, advice);
}

/** A damaged store reads as an empty one. */
export async function readStored(workspace: Workspace, ref: string): Promise<Stored> {
  const id = await workspace.commitOf(ref);
  if (!id) return { id, store: EMPTY_STORE, isDamaged: false };
  const parsed = parseStore(await workspace.fileIn(id, STORE_FILE));
  if (parsed.state === "newer") throw refused(`${ref} comes from a newer release.`, "Upgrade metabranch.");
  return { id, store: parsed.state === "sound" ? parsed.value : EMPTY_STORE, isDamaged: parsed.state === "damaged" };
}
