import type { RemoteRefs } from "../../git/listing.ts";
import type { ObjectId } from "../../model/ids.ts";
import type { BadRecipe, Given, Recipe } from "../../model/recipe.ts";
import type { Evidence } from "../../model/requirements.ts";
import type { Store } from "../../model/resolution.ts";
import type { Config } from "../../recipe/config.ts";
import { HEADS } from "../../recipe/refs.ts";
import type { Orders } from "../orders.ts";
import type { PullIndex } from "../pull-index.ts";
import type { MetabranchRecord, StoredRecord } from "../record.ts";
import type { Versioned } from "../versioned.ts";
import type { Pulls } from "./pulls.ts";

/** Which definitions a run reads, and which metabranches it is for. */
export interface Selection {
  /** The file's path on the default branch, when it is not the usual one. */
  configPath?: string | undefined;
  given?: Given | undefined;
  only?: readonly string[] | undefined;
}

/** What was read from the server. Everything else in a snapshot follows from it. */
export interface Contents {
  readonly selection: Selection;
  readonly refs: RemoteRefs;
  readonly config: Config;
  readonly configBlobs: readonly ObjectId[];
  /** The branches that describe themselves, by name. */
  readonly described: ReadonlyMap<string, Recipe | BadRecipe | undefined>;
  /** By ref. */
  readonly storedRecords: ReadonlyMap<string, StoredRecord>;
  readonly storedResolutions: Versioned<Store> | undefined;
  readonly storedOrders: Versioned<Orders> | undefined;
  /** Branches that a bare label made, whose record is gone. */
  readonly orphans: readonly string[];
  /** Only in a run's first snapshot. */
  readonly index: PullIndex | undefined;
  /** Only on GitHub, with a token. */
  readonly pulls: Pulls | undefined;
  /** Checks and reviews, as far as this run has needed them. */
  readonly evidence?: Evidence | undefined;
}

export function recordsIn({ storedRecords }: Pick<Contents, "storedRecords">): MetabranchRecord[] {
  return [...storedRecords.values()].flatMap((stored) => (stored.state === "sound" ? [stored.value] : []));
}

/** In name order. */
export function branchesIn(refs: RemoteRefs): string[] {
  return [...refs.ids.keys()].flatMap((ref) => (ref.startsWith(HEADS) ? [ref.slice(HEADS.length)] : [])).sort();
}
