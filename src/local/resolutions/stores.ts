import { Failure, refused } from "../../failure.ts";
import { commitOf, moveRefs } from "../../git/clone/refs.ts";
import { fetchRefs, pushLeased } from "../../git/clone/remote.ts";
import type { Workspace } from "../../git/clone/workspace.ts";
import { isFile } from "../../git/objects.ts";
import type { Git } from "../../git/process.ts";
import type { ObjectId } from "../../model/ids.ts";
import { EMPTY_STORE, type Resolution, type Store } from "../../model/resolution.ts";
import { DESCRIBED } from "../../recipe/refs.ts";
import { withLearned } from "../../resolutions/store.ts";
import { parseStore, STORE_FILE, STORE_REF, writeStore } from "../../state/resolutions.ts";
import { type Transactable, transact } from "../../state/transact.ts";

/** What was learned in this clone, and has not been pushed yet. */
export const UNSHARED_REF = "refs/metabranch/unshared";

/** Needs no work tree, and is false outside a clone. */
export async function hasUnshared(git: Git): Promise<boolean> {
  return (await commitOf(git, UNSHARED_REF)) !== undefined;
}

const PATIENCE_MS = 15_000;

interface Stored {
  id: ObjectId | undefined;
  store: Store;
  isDamaged: boolean;
}

/** A clone's resolutions: its copy of the shared store, and on top of that what it has not shared. */
export class CloneStores {
  constructor(private readonly workspace: Workspace) {}

  /** Brings the copy of the shared store up to date. */
  async fetch(remote: string, patienceMs?: number): Promise<void> {
    this.workspace.asked.add(remote);
    // Patterns, because naming a ref that the remote does not have yet would be an error. The marks of what people
    // have pushed come along to save a connection.
    const refspecs = [STORE_REF, DESCRIBED].map((prefix) => `+${prefix}*:${prefix}*`);
    await fetchRefs(this.workspace.git, remote, refspecs, { prune: true, patienceMs });
  }

  /** The same, once in a command, for work that can do without. */
  async refresh(remote: string): Promise<"changed" | "unchanged" | "unreachable"> {
    const { workspace } = this;
    if (workspace.asked.has(remote) || (await workspace.urlOf(remote)) === undefined) return "unchanged";
    const before = await workspace.commitOf(STORE_REF);
    try {
      await this.fetch(remote, PATIENCE_MS);
    } catch (error) {
      if (error instanceof Failure) return "unreachable";
      throw error;
    }
    return (await workspace.commitOf(STORE_REF)) === before ? "unchanged" : "changed";
  }

  async unshared(): Promise<Store> {
    return (await this.read(UNSHARED_REF)).store;
  }

  /** A damaged store reads as an empty one. */
  async isSharedDamaged(): Promise<boolean> {
    return (await this.read(STORE_REF)).isDamaged;
  }

  async all(): Promise<Store> {
    return withLearned((await this.read(STORE_REF)).store, await this.unshared());
  }

  /** A later batch replaces what an earlier one has for the same conflicts. */
  async add(batches: readonly Resolution[][]): Promise<void> {
    await this.amendUnshared((old) =>
      batches.reduce((store, resolutions) => withLearned(store, { resolutions, lessons: [] }), old),
    );
  }

  async amendUnshared(amend: (store: Store) => Store): Promise<void> {
    const { id, store } = await this.read(UNSHARED_REF);
    const amended = amend(store);
    if (amended.resolutions.length > 0)
      await this.move(UNSHARED_REF, id, await writeStore(this.workspace.repository.objects, amended, undefined));
    else if (id) await this.move(UNSHARED_REF, id, undefined);
  }

  /** Pushes what is unshared. Returns how many resolutions that was. */
  async share(remote: string): Promise<number> {
    const { id, store: unshared } = await this.read(UNSHARED_REF);
    if (!id) return 0;
    await this.amendShared(remote, (store) => withLearned(store, unshared));
    await this.move(UNSHARED_REF, id, undefined);
    return unshared.resolutions.length;
  }

  /** Changes the remote's store. When someone else gets there first, the change is made again on top of theirs. */
  async amendShared(remote: string, amend: (store: Store) => Store): Promise<void> {
    let words = "";
    const server: Transactable<Stored, Store> = {
      read: () => this.read(STORE_REF),
      write: async ({ id }, store) => {
        const next = await writeStore(this.workspace.repository.objects, store, id);
        const updates = [{ ref: STORE_REF, from: id, to: next }];
        const pushed = await pushLeased(this.workspace.git, remote, { updates });
        if (pushed.isPushed) {
          await this.move(STORE_REF, id, next);
          return { kind: "pushed", snapshot: { id: next, store, isDamaged: false } };
        }
        words = pushed.words;
        // Only the ref tells a lost race from a refusal. This fetch also serves the next reading.
        await this.fetch(remote);
        return (await this.workspace.commitOf(STORE_REF)) === id
          ? { kind: "declined", text: words }
          : { kind: "raced" };
      },
    };
    await this.fetch(remote);
    const { kind } = await transact(server, await this.read(STORE_REF), ({ store }) => {
      const amended = amend(store);
      return { change: JSON.stringify(amended) === JSON.stringify(store) ? undefined : amended };
    });
    if (kind === "pushed" || kind === "unchanged") return;
    const advice = "Nothing is lost. Check that you can push there, then run `metabranch resolutions push`.";
    throw refused(`Could not push the resolutions: ${words}`, advice);
  }

  private async read(ref: string): Promise<Stored> {
    const { objects } = this.workspace.repository;
    const id = await this.workspace.commitOf(ref);
    if (!id) return { id, store: EMPTY_STORE, isDamaged: false };
    const entry = (await objects.tree((await objects.commit(id)).tree)).get(STORE_FILE);
    const parsed = parseStore(isFile(entry) ? await objects.blob(entry.id) : undefined);
    if (parsed.state === "newer") throw refused(`${ref} comes from a newer release.`, "Upgrade metabranch.");
    return { id, store: parsed.state === "sound" ? parsed.value : EMPTY_STORE, isDamaged: parsed.state === "damaged" };
  }

  private async move(ref: string, from: ObjectId | undefined, to: ObjectId | undefined): Promise<void> {
    await moveRefs(this.workspace.git, [{ ref, from, to }], "resolutions");
  }
}
