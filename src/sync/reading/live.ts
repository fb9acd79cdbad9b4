import { builtFor } from "../../engine/commits.ts";
import { present } from "../../failure.ts";
import { isFile, type ObjectStore } from "../../git/objects.ts";
import type { RefUpdate, RemoteRefs } from "../../git/remote.ts";
import { blobsOf } from "../../git/tree.ts";
import { type ObjectId, pathFromText, readable } from "../../model/ids.ts";
import type { FaultyRecipe, Recipe } from "../../model/recipe.ts";
import { EMPTY_STORE, type Store } from "../../model/resolution.ts";
import type { TreeEntry } from "../../model/tree.ts";
import { CONFIG_PATHS, type Config, parseConfig, unusable } from "../../recipe/config.ts";
import { DESCRIPTION_PATH } from "../../recipe/description.ts";
import { tooLarge } from "../../recipe/document.ts";
import { LABEL_BRANCH_PREFIX } from "../../recipe/labels.ts";
import { LIMITS } from "../../recipe/schema.ts";
import { parseStore, STORE_FILE, STORE_REF } from "../../state/resolutions.ts";
import type { Versioned } from "../../state/versioned.ts";
import type { Connection } from "../connection.ts";
import { type MetabranchRecord, parseRecord, RECORD_FILE, RECORDS, recordRef, type StoredRecord } from "../record.ts";
import { markedBranches, readDescribed } from "./described.ts";
import { fetchFiles } from "./files.ts";
import { NO_ORDERS, ORDERS_FILE, ORDERS_REF, type Orders, parseOrders } from "./orders.ts";
import { INDEX_FILE, INDEX_REF, type PullIndex, parseIndex } from "./pull-index.ts";

const HEADS = "refs/heads/";

/** What the git server held at one moment. */
export class Live {
  readonly refs: RemoteRefs;
  readonly config: Config;
  /** By ref. */
  readonly stored: ReadonlyMap<string, StoredRecord>;
  /** Branches that a bare label made, whose record is gone. */
  readonly orphans: readonly string[];

  readonly storedResolutions: Versioned<Store> | undefined;
  /** By name. */
  readonly described: ReadonlyMap<string, Recipe | FaultyRecipe | undefined>;
  readonly index: PullIndex | undefined;
  readonly configBlobs: readonly ObjectId[];
  readonly store: Store;
  readonly storedOrders: Versioned<Orders> | undefined;
  readonly orders: Orders;

  private sortedBranches: string[] | undefined;

  private constructor(
    parts: Pick<
      Live,
      | "refs"
      | "config"
      | "stored"
      | "orphans"
      | "storedResolutions"
      | "storedOrders"
      | "described"
      | "index"
      | "configBlobs"
    >,
  ) {
    this.index = parts.index;
    this.configBlobs = parts.configBlobs;
    this.described = parts.described;
    this.storedOrders = parts.storedOrders;
    this.orders = parts.storedOrders?.state === "sound" ? parts.storedOrders.value : NO_ORDERS;
    this.storedResolutions = parts.storedResolutions;
    this.store = parts.storedResolutions?.state === "sound" ? parts.storedResolutions.value : EMPTY_STORE;
    this.refs = parts.refs;
    this.config = parts.config;
    this.stored = parts.stored;
    this.orphans = parts.orphans;
  }

  /** Fetches only what has changed since `earlier`. */
  static async read(connection: Connection, refs: RemoteRefs, earlier?: Live): Promise<Live> {
    const { configPath } = connection.options;
    const defaultRef = HEADS + refs.defaultBranch;
    const configPaths = configPath === undefined ? CONFIG_PATHS : [configPath];
    const recordRefs = [...refs.ids].filter(([ref]) => ref.startsWith(RECORDS));
    const isUnchanged = (ref: string): boolean =>
      earlier !== undefined && earlier.refs.ids.get(ref) === refs.ids.get(ref);
    const keptConfig =
      earlier?.refs.defaultBranch === refs.defaultBranch && isUnchanged(defaultRef) ? earlier?.config : undefined;
    const marked = markedBranches(refs, () => branchNames(refs)).filter((name) => name !== refs.defaultBranch);
    const unknown = marked.filter((name) => !(isUnchanged(HEADS + name) && earlier?.described.has(name)));
    const files = [
      ...recordRefs.map(([ref]) => ({ ref, path: RECORD_FILE })),
      { ref: STORE_REF, path: STORE_FILE },
      { ref: ORDERS_REF, path: ORDERS_FILE },
      ...(earlier || !connection.api ? [] : [{ ref: INDEX_REF, path: INDEX_FILE }]),
    ].filter(({ ref }) => !isUnchanged(ref));
    const wanted = [
      ...files,
      ...unknown.map((name) => ({ ref: HEADS + name, path: pathFromText(DESCRIPTION_PATH) })),
      ...(keptConfig ? [] : configPaths).map((path) => ({ ref: defaultRef, path: pathFromText(path) })),
    ];
    const requests = wanted.flatMap(({ ref, path }) =>
      [refs.ids.get(ref)].flatMap((commit) => (commit ? [{ ref, commit, path }] : [])),
    );
    const entries = await fetchFiles(connection, requests);
    const found = requests.flatMap(({ ref, path }, index) =>
      [entries[index]].flatMap((entry) => (entry ? [{ ref, path: readable(path), entry }] : [])),
    );

    const { objects } = await connection.shallow();
    const state = async <T>(
      ref: string,
      known: T | undefined,
      parse: (content: Buffer | undefined) => T,
    ): Promise<T | undefined> => {
      if (isUnchanged(ref) || !refs.ids.has(ref)) return refs.ids.has(ref) ? known : undefined;
      const entry = found.find((file) => file.ref === ref)?.entry;
      return parse(isFile(entry) ? await objects.blob(entry.id) : undefined);
    };
    const stored = new Map<string, StoredRecord>();
    for (const [ref, id] of recordRefs) {
      stored.set(
        ref,
        present(await state(ref, earlier?.stored.get(ref), (content) => parseRecord(ref, id, content)), ref),
      );
    }
    const described = new Map(marked.map((name) => [name, earlier?.described.get(name)]));
    for (const name of unknown)
      described.set(name, await readDescribed(objects, name, found.find(({ ref }) => ref === HEADS + name)?.entry));
    return new Live({
      refs,
      described,
      index: earlier ? undefined : await state(INDEX_REF, undefined, parseIndex),
      configBlobs:
        keptConfig && earlier
          ? earlier.configBlobs
          : blobsOf(found.filter(({ ref }) => ref === defaultRef).map(({ entry }) => entry)),
      config:
        keptConfig ??
        (await readConfig(
          objects,
          found.filter(({ ref }) => ref === defaultRef),
          configPath,
        )),
      stored,
      storedResolutions: await state(STORE_REF, earlier?.storedResolutions, parseStore),
      storedOrders: await state(ORDERS_REF, earlier?.storedOrders, parseOrders),
      orphans: await findOrphans(connection, refs, stored),
    });
  }

  branch(name: string | undefined): ObjectId | undefined {
    return name === undefined ? undefined : this.refs.ids.get(HEADS + name);
  }

  /** In name order. */
  branchNames(): readonly string[] {
    this.sortedBranches ??= branchNames(this.refs);
    return this.sortedBranches;
  }

  storedFor(name: string): StoredRecord | undefined {
    return this.stored.get(recordRef(name));
  }

  record(name: string): MetabranchRecord | undefined {
    const stored = this.storedFor(name);
    return stored?.state === "sound" ? stored.value : undefined;
  }

  records(): MetabranchRecord[] {
    return [...this.stored.values()].flatMap((stored) => (stored.state === "sound" ? [stored.value] : []));
  }

  /** The state after a push of ours, or after the push that a dry run would have made. */
  after(updates: readonly RefUpdate[], records: readonly MetabranchRecord[], store?: Store, orders?: Orders): Live {
    const ids = new Map(this.refs.ids);
    for (const { ref, to } of updates) {
      if (to) ids.set(ref, to);
      else ids.delete(ref);
    }
    const stored = new Map(this.stored);
    for (const record of records) {
      const id = ids.get(recordRef(record.name));
      if (id) stored.set(recordRef(record.name), { id, state: "sound", value: record });
    }
    const storedResolutions = store ? { state: "sound" as const, value: store } : this.storedResolutions;
    const storedOrders = orders ? { state: "sound" as const, value: orders } : this.storedOrders;
    return new Live({ ...this, refs: { ...this.refs, ids }, stored, storedResolutions, storedOrders });
  }
}

export function branchRef(name: string): string {
  return HEADS + name;
}

function branchNames(refs: RemoteRefs): string[] {
  return [...refs.ids.keys()].flatMap((ref) => (ref.startsWith(HEADS) ? [ref.slice(HEADS.length)] : [])).sort();
}

async function readConfig(
  objects: ObjectStore,
  found: readonly { path: string; entry: TreeEntry }[],
  asked: string | undefined,
): Promise<Config> {
  const [file, second] = found;
  const fault = (problem: string, fix: string): Config => unusable([{ where: undefined, problem, fix }]);
  if (!file && asked !== undefined) {
    return fault(
      `There is no ${asked} on the default branch.`,
      "Correct the path, or merge the file: it is read from no other branch.",
    );
  }
  if (!file) return { recipes: [], faulty: [], faults: [] };
  const { path, entry } = file;
  if (second) return fault(`Both ${path} and ${second.path} exist.`, "Keep one of them.");
  if (!isFile(entry))
    return fault(`${path} is a link or a folder.`, "Put the file itself there, or point `config` at it.");
  if ((await objects.size(entry.id)) > LIMITS.fileBytes) return unusable([tooLarge(path)]);
  return parseConfig(await objects.blob(entry.id), path);
}

async function findOrphans(connection: Connection, refs: RemoteRefs, stored: Live["stored"]): Promise<string[]> {
  const candidates = [...refs.ids]
    .filter(([ref]) => ref.startsWith(HEADS + LABEL_BRANCH_PREFIX))
    .map(([ref, id]) => ({ name: ref.slice(HEADS.length), id }))
    .filter(({ name }) => stored.get(recordRef(name))?.state !== "sound");
  const repository = await connection.shallow();
  const tips = candidates.map(({ id }) => id);
  await connection.remote.fetchAlone(repository, tips, "commits");
  const commits = await repository.objects.commitsOf(tips);
  return commits.flatMap((commit, index) =>
    builtFor(commit) === candidates[index]?.name ? (builtFor(commit) ?? []) : [],
  );
}
