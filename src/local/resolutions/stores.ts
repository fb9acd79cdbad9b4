import { Failure } from "../../failure.ts";
import { commitOf, moveRefs } from "../../git/clone/refs.ts";
import type { Workspace } from "../../git/clone/workspace.ts";
import { fetchRefs, pushLeased } from "../../git/clone-remote.ts";
import { isFile } from "../../git/objects.ts";
import type { Git } from "../../git/process.ts";
import type { ObjectId } from "../../model/ids.ts";
import { EMPTY_STORE, type Store } from "../../model/resolution.ts";
import { DESCRIBED } from "../../recipe/refs.ts";
import { withTaught } from "../../resolutions/store.ts";
import { parseStore, STORE_FILE, STORE_REF, writeStoreTree } from "../../state/resolutions.ts";
import { writeStateCommit } from "../../state/versioned.ts";

/** What was taught in this clone, and has not been pushed yet. */
export const UNSHARED_REF = "refs/metabranch/unshared";

/** Needs no work tree, and is false outside a clone. */
export async function hasUnshared(git: Git): Promise<boolean> {
  return (await commitOf(git, UNSHARED_REF)) !== undefined;
}

const MOST_TRIES = 6;
const PATIENCE_MS = 15_000;

/** A clone's resolutions: its copy of the shared store, and on top of that what it has not shared. */
export class Memory {
  private readonly workspace: Workspace;

  constructor(workspace: Workspace) {
    this.workspace = workspace;
  }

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
    return withTaught((await this.read(STORE_REF)).store, await this.unshared());
  }

  async teach(lessons: readonly Pick<Store, "resolutions" | "lessons">[]): Promise<void> {
    await this.amendUnshared((store) => lessons.reduce<Store>(withTaught, store));
  }

  async amendUnshared(amend: (store: Store) => Store): Promise<void> {
    const { id, store } = await this.read(UNSHARED_REF);
    const amended = amend(store);
    if (amended.resolutions.length > 0) await this.move(UNSHARED_REF, id, await this.write(amended, undefined));
    else if (id) await this.move(UNSHARED_REF, id, undefined);
  }

  /** Pushes what is unshared. Returns how many resolutions that was. */
  async share(remote: string): Promise<number> {
    const { id, store: unshared } = await this.read(UNSHARED_REF);
    if (!id) return 0;
    await this.amendShared(remote, (store) => withTaught(store, unshared));
    await this.move(UNSHARED_REF, id, undefined);
    return unshared.resolutions.length;
  }

  /** Changes the remote's store. When someone else gets there first, the change is made again on top of theirs. */
  async amendShared(remote: string, amend: (store: Store) => Store): Promise<void> {
    await this.fetch(remote);
    for (let tries = 1; ; tries++) {
      const { id, store } = await this.read(STORE_REF);
      const amended = amend(store);
      if (JSON.stringify(amended) === JSON.stringify(store)) return;
      const next = await this.write(amended, id);
      const updates = [{ ref: STORE_REF, from: id, to: next }];
      const { isPushed, words } = await pushLeased(this.workspace.git, remote, { updates });
      if (isPushed) return this.move(STORE_REF, id, next);
      await this.fetch(remote);
      if (tries === MOST_TRIES || (await this.read(STORE_REF)).id === id) {
        const advice = "Nothing is lost. Check that you can push there, then run `metabranch resolutions push`.";
        throw new Failure("refused", `Could not push the resolutions: ${words}`, advice);
      }
    }
  }

  private async read(ref: string): Promise<{ id: ObjectId | undefined; store: Store; isDamaged: boolean }> {
    const { objects } = this.workspace.repository;
    const id = await this.workspace.commitOf(ref);
    if (!id) return { id, store: EMPTY_STORE, isDamaged: false };
    const entry = (await objects.tree((await objects.commit(id)).tree)).get(STORE_FILE);
    const parsed = parseStore(isFile(entry) ? await objects.blob(entry.id) : undefined);
    if (parsed.state === "newer")
      throw new Failure("refused", `${ref} comes from a newer release.`, "Upgrade metabranch.");
    return { id, store: parsed.state === "sound" ? parsed.value : EMPTY_STORE, isDamaged: parsed.state === "damaged" };
  }

  private async write(store: Store, parent: ObjectId | undefined): Promise<ObjectId> {
    const { objects } = this.workspace.repository;
    const tree = await writeStoreTree(objects, store);
    return writeStateCommit(objects, { tree, parents: parent ? [parent] : [], subject: "Update the resolutions" });
  }

  private async move(ref: string, from: ObjectId | undefined, to: ObjectId | undefined): Promise<void> {
    await moveRefs(this.workspace.git, [{ ref, from, to }], "resolutions");
  }
}
