import type { Pull } from "../../github/pulls.ts";
import type { ObjectId } from "../../model/ids.ts";
import { EMPTY_STORE, type Store } from "../../model/resolution.ts";
import { baseBranch } from "../../recipe/order.ts";
import { branchRef } from "../../recipe/refs.ts";
import { NO_ORDERS, type Orders } from "../orders.ts";
import { type MetabranchRecord, recordRef, type StoredRecord } from "../record.ts";
import { branchesIn, type Contents, recordsIn } from "./contents.ts";
import { type Definition, definitionsIn } from "./definitions.ts";

/**
 * The remote at one moment: everything that decides what should be built. No event payload is part of it. It is never
 * changed; a push or another reading gives a new one.
 */
export interface Snapshot extends Contents {
  /** Damaged ones read as empty. */
  readonly store: Store;
  readonly orders: Orders;
  /** Every metabranch that the repository has, by name and in build order. */
  readonly definitions: ReadonlyMap<string, Definition>;
  branch(name: string | undefined): ObjectId | undefined;
  branchNames(): readonly string[];
  storedFor(name: string): StoredRecord | undefined;
  record(name: string): MetabranchRecord | undefined;
  records(): readonly MetabranchRecord[];
  isMetabranch(name: string): boolean;
  /** Whether this run answers for the metabranch of that name, be it defined still or not. */
  covers(name: string): boolean;
}

export function snapshotOf(contents: Contents): Snapshot {
  const { selection, refs, storedRecords, storedResolutions, storedOrders } = contents;
  const records = recordsIn(contents);
  const byName = new Map(records.map((record) => [record.name, record]));
  const definitions = definitionsIn(contents);
  let branches: string[] | undefined;
  return {
    ...contents,
    store: storedResolutions?.state === "sound" ? storedResolutions.value : EMPTY_STORE,
    orders: storedOrders?.state === "sound" ? storedOrders.value : NO_ORDERS,
    definitions,
    branch: (name) => (name === undefined ? undefined : refs.ids.get(branchRef(name))),
    branchNames: () => (branches ??= branchesIn(refs)),
    storedFor: (name) => storedRecords.get(recordRef(name)),
    record: (name) => byName.get(name),
    records: () => records,
    isMetabranch: (name) =>
      (definitions.get(name)?.kind ?? "removed") !== "removed" || byName.get(name)?.status === "active",
    covers: (name) => (selection.given?.name ?? name) === name && (selection.only?.includes(name) ?? true),
  };
}

/** The metabranches that this run is for, in build order. */
export function selectedIn({ definitions, covers }: Snapshot): Definition[] {
  return [...definitions.values()].filter(({ name }) => covers(name));
}

/** The records that this run answers for. */
export function coveredRecords({ records, covers }: Snapshot): MetabranchRecord[] {
  return records().filter(({ name }) => covers(name));
}

/** The snapshot with a pull request as we have just changed it. What our token changes starts no other run. */
export function withPull(snapshot: Snapshot, pull: Pull): Snapshot {
  return snapshotOf({ ...snapshot, pulls: snapshot.pulls?.with(pull) });
}

/** The refs, other than branches and our own, that a recipe's base or fix-ups may mean. */
export function otherRefsIn({ definitions, branch, isMetabranch }: Snapshot): string[] {
  const names = [...definitions.values()].flatMap((definition) =>
    definition.kind === "recipe"
      ? [baseBranch(definition.recipe), ...definition.recipe.listed.map(({ fixup }) => fixup)]
      : [],
  );
  return names.flatMap((name) => {
    if (name === undefined || branch(name) || isMetabranch(name)) return [];
    return [name.startsWith("refs/") ? name : `refs/tags/${name}`];
  });
}
