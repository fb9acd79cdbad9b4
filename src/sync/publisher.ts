import type { Refusal } from "../git/refusal.ts";
import type { RefUpdate } from "../git/remote.ts";
import { blobsOf } from "../git/tree.ts";
import type { Pull } from "../github/pulls.ts";
import { promotedBuilds } from "../model/build.ts";
import type { GitPath } from "../model/ids.ts";
import type { Store } from "../model/resolution.ts";
import { STORE_FILE, STORE_REF, writeStoreTree } from "../state/resolutions.ts";
import { writeStateCommit, writeStateFile } from "../state/versioned.ts";
import type { Connection } from "./connection.ts";
import { Catalogue } from "./reading/catalogue.ts";
import { ORDERS_FILE, ORDERS_REF, type Orders } from "./reading/orders.ts";
import { INDEX_FILE, INDEX_REF, type PullIndex } from "./reading/pull-index.ts";
import { readSnapshot, type Snapshot } from "./reading/snapshot.ts";
import { type MetabranchRecord, recordRef, writeRecord } from "./record.ts";

/** What goes out in one atomic push. Our own state is leased on what the snapshot read. */
export interface Publication {
  updates?: readonly RefUpdate[];
  record?: MetabranchRecord;
  store?: Store | undefined;
  orders?: Orders;
  index?: PullIndex;
}

/** Pushes, and keeps the run's snapshot in step with what it pushed. */
export class Publisher {
  snapshot: Snapshot;
  /** The token turned out unable to push. */
  readOnly = false;
  /** The metabranches whose record this run has written. */
  readonly published = new Set<string>();
  private readonly connection: Connection;

  constructor(connection: Connection, snapshot: Snapshot) {
    this.connection = connection;
    this.snapshot = snapshot;
  }

  writes(): boolean {
    return !this.connection.options.dryRun && !this.readOnly;
  }

  async refresh(): Promise<void> {
    this.snapshot = await readSnapshot(this.connection, this.snapshot);
  }

  /** Takes a change that we made to a pull request into the snapshot. */
  assume(pull: Pull): void {
    const { live } = this.snapshot;
    const pulls = this.snapshot.pulls?.with(pull);
    this.snapshot = { live, pulls, catalogue: new Catalogue(live, pulls, this.connection.options) };
  }

  /** A dry run does the same to the snapshot alone. After a lost race the snapshot is fresh. */
  async publish(publication: Publication, step: string): Promise<Refusal | "raced" | undefined> {
    const { connection } = this;
    const { record, store, orders, index } = publication;
    if (this.readOnly) return { kind: "denied", text: "" };
    const updates = [
      ...(publication.updates ?? []),
      ...(record ? [await this.recordUpdate(record)] : []),
      ...(store ? [await this.storeUpdate(store)] : []),
      ...(orders ? [await this.fileUpdate(ORDERS_REF, ORDERS_FILE, orders)] : []),
      ...(index ? [await this.fileUpdate(INDEX_REF, INDEX_FILE, index)] : []),
    ];
    if (this.writes()) {
      connection.options.progress.step(step);
      const outcome = await connection.remote.push(await connection.deep(), updates);
      this.readOnly = outcome.kind === "denied" && connection.options.whenReadOnly === "carry-on";
      if (outcome.kind === "raced") await this.refresh();
      if (outcome.kind !== "pushed") return outcome.kind === "raced" ? "raced" : outcome;
    }
    this.snapshot = {
      ...this.snapshot,
      live: this.snapshot.live.after(updates, record ? [record] : [], store, orders),
    };
    if (record) this.published.add(record.name);
    return undefined;
  }

  private async recordUpdate(record: MetabranchRecord): Promise<RefUpdate> {
    const repository = await this.connection.deep();
    // A stray that waits is on no branch, and a build that was squashed into the base is the evidence of that.
    const kept = [...record.tips, ...promotedBuilds(record.build), ...record.strays.map(({ sha }) => sha)];
    const tips = await repository.has([...new Set(kept)]);
    return {
      ref: recordRef(record.name),
      from: this.snapshot.live.storedFor(record.name)?.id,
      to: await writeRecord(repository.objects, record, tips, this.snapshot.live.configBlobs),
    };
  }

  private async fileUpdate(ref: string, path: GitPath, value: Orders | PullIndex): Promise<RefUpdate> {
    const { objects } = await this.connection.deep();
    const to = await writeStateFile(objects, path, `${JSON.stringify(value)}\n`, {
      parents: [],
      subject: `Update ${path}`,
    });
    return { ref, from: this.snapshot.live.refs.ids.get(ref), to };
  }

  private async storeUpdate(store: Store): Promise<RefUpdate> {
    const repository = await this.connection.deep();
    const from = this.snapshot.live.refs.ids.get(STORE_REF);
    if (from) await this.connection.remote.fetchHistory(repository, [from]);
    // With the old store as parent, a forgotten answer can be had again, and git knows which blobs the server has.
    const parent = from && (await repository.objects.peel(from));
    const parents = parent ? [parent] : [];
    await repository.expectTreesOf(parents);
    const tree = await writeStoreTree(repository.objects, store);
    const prefetch = blobsOf([(await repository.objects.tree(tree)).get(STORE_FILE)]);
    return {
      ref: STORE_REF,
      from,
      to: await writeStateCommit(repository.objects, { tree, parents, subject: "Update the resolutions", prefetch }),
    };
  }
}
