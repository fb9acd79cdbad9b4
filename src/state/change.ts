import { present } from "../failure.ts";
import type { RefUpdate, Remote } from "../git/remote.ts";
import type { Repository } from "../git/repository.ts";
import type { Pull } from "../github/pulls.ts";
import { promotedBuilds } from "../model/build.ts";
import type { GitPath, ObjectId } from "../model/ids.ts";
import { type Evidence, NO_EVIDENCE } from "../model/requirements.ts";
import type { Store } from "../model/resolution.ts";
import { HEADS } from "../recipe/refs.ts";
import { ORDERS_FILE, ORDERS_REF, type Orders } from "./orders.ts";
import { INDEX_FILE, INDEX_REF, type PullIndex } from "./pull-index.ts";
import { type MetabranchRecord, RECORDS, recordRef, writeRecord } from "./record.ts";
import { STORE_REF, writeStore } from "./resolutions.ts";
import { type Snapshot, snapshotOf } from "./snapshot/snapshot.ts";
import { writeStateFile } from "./versioned.ts";

/** What goes out in one atomic push. Our own state is leased on what the snapshot has. */
export interface RemoteChange {
  /** For the log: `staging: pushing`. */
  step?: string;
  /** Branches and other refs, each with its own lease. */
  updates?: readonly RefUpdate[] | undefined;
  /** The record of a new build. */
  record?: MetabranchRecord;
  /** Records of builds that are published already, with more noted in them. Nothing else can go along with these. */
  amended?: readonly MetabranchRecord[];
  store?: Store | undefined;
  orders?: Orders | undefined;
  index?: PullIndex;
  /** A pull request as it is once `updates` have moved its branch. */
  pull?: Pull | undefined;
}

/** Writes the commits of a change, and gives the moves of all its refs. */
export async function updatesOf(
  remote: Remote,
  repository: Repository,
  snapshot: Snapshot,
  { updates = [], record, amended = [], store, orders, index }: RemoteChange,
): Promise<RefUpdate[]> {
  const { objects } = repository;
  const all = [...updates];
  const move = (ref: string, to: ObjectId): unknown => all.push({ ref, from: snapshot.refs.ids.get(ref), to });
  const file = (path: GitPath, value: Orders | PullIndex): Promise<ObjectId> =>
    writeStateFile(objects, path, `${JSON.stringify(value)}\n`, { parents: [], subject: `Update ${path}` });

  if (record) {
    // A stray that waits is on no branch, and a build that was squashed into the base is the evidence of that.
    const kept = [...record.tips, ...promotedBuilds(record.build), ...record.strays.map(({ sha }) => sha)];
    const tips = await repository.has([...new Set(kept)]);
    move(recordRef(record.name), await writeRecord(objects, record, tips, snapshot.configBlobs));
  }
  // The old record as parent keeps the tips reachable without our having fetched them.
  const oldOf = ({ name }: MetabranchRecord): ObjectId => present(snapshot.storedFor(name), name).id;
  await remote.fetchAlone(repository, amended.map(oldOf), "commits");
  for (const noted of amended)
    move(recordRef(noted.name), await writeRecord(objects, noted, [oldOf(noted)], snapshot.configBlobs));
  if (store) {
    const old = snapshot.refs.ids.get(STORE_REF);
    if (old) await remote.fetchHistory(repository, [old]);
    const parent = old && (await objects.peel(old));
    await repository.expectTreesOf(parent ? [parent] : []);
    move(STORE_REF, await writeStore(objects, store, parent));
  }
  if (orders) move(ORDERS_REF, await file(ORDERS_FILE, orders));
  if (index) move(INDEX_REF, await file(INDEX_FILE, index));
  return all;
}

/** The snapshot after a push of ours, or after the push that a dry run would have made. */
export function snapshotAfter(snapshot: Snapshot, change: RemoteChange, updates: readonly RefUpdate[]): Snapshot {
  const { record, amended = [], store, orders, pull } = change;
  const ids = new Map(snapshot.refs.ids);
  for (const { ref, to } of updates) {
    if (to) ids.set(ref, to);
    else ids.delete(ref);
  }
  const storedRecords = new Map(snapshot.storedRecords);
  for (const value of [...(record ? [record] : []), ...amended]) {
    const ref = recordRef(value.name);
    storedRecords.set(ref, { id: present(ids.get(ref), ref), state: "sound", value });
  }
  return snapshotOf({
    ...snapshot,
    refs: { ...snapshot.refs, ids },
    storedRecords,
    storedResolutions: store ? { state: "sound", value: store } : snapshot.storedResolutions,
    storedOrders: orders ? { state: "sound", value: orders } : snapshot.storedOrders,
    pulls: pull ? snapshot.pulls?.with(pull) : snapshot.pulls,
    evidence: pull ? withNewCommit(snapshot.evidence, pull.sha) : snapshot.evidence,
  });
}

/** A commit that we have just made has no checks yet. After a dry run, GitHub does not even know it. */
function withNewCommit(evidence: Evidence = NO_EVIDENCE, commit: ObjectId): Evidence {
  return { ...evidence, checks: new Map([...evidence.checks, [commit, []]]) };
}

/**
 * A change as several pushes, for a server that limits the refs of one. It is safe to stop after any of them: first
 * come the resolutions, then refs that only keep commits, and last a branch together with its record or the orders.
 */
export function inParts(updates: readonly RefUpdate[], mostRefs: number): (readonly RefUpdate[])[] {
  if (updates.length <= mostRefs) return [updates];
  const rank = ({ ref }: RefUpdate): number =>
    ref === STORE_REF ? 0 : ref.startsWith(HEADS) ? 2 : ref.startsWith(RECORDS) || ref === ORDERS_REF ? 3 : 1;
  const rest = updates.toSorted((a, b) => rank(a) - rank(b));
  const parts: RefUpdate[][] = [];
  while (rest.length > 0) parts.unshift(rest.splice(-mostRefs));
  return parts;
}
