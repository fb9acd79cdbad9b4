import { builtFor } from "../build/commits.ts";
import { type ObjectId, pathFromText } from "../git/ids.ts";
import { isFile, type ObjectStore, type TreeEntry } from "../git/objects.ts";
import type { RefUpdate, RemoteRefs } from "../git/remote.ts";
import type { Versioned } from "../git/state.ts";
import { CONFIG_PATHS, type Config, parseConfig, unusable } from "../recipe/config.ts";
import { tooLarge } from "../recipe/document.ts";
import { LABEL_BRANCH_PREFIX } from "../recipe/labels.ts";
import { LIMITS } from "../recipe/schema.ts";
import { EMPTY_STORE, parseStore, STORE_FILE, STORE_REF, type Store } from "../resolutions/store.ts";
import type { Connection } from "./connection.ts";
import { fetchFiles } from "./files.ts";
import { type MetabranchRecord, parseRecord, RECORD_FILE, RECORDS, recordRef, type StoredRecord } from "./record.ts";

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
  readonly store: Store;

  private constructor(parts: Pick<Live, "refs" | "config" | "stored" | "orphans" | "storedResolutions">) {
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
    const head = refs.defaultBranch === undefined ? undefined : refs.ids.get(HEADS + refs.defaultBranch);
    const keptConfig = earlier && head === earlier.branch(earlier.refs.defaultBranch) ? earlier.config : undefined;
    const paths = keptConfig || !head ? [] : configPath === undefined ? CONFIG_PATHS : [configPath];
    const recordIds = [...refs.ids].filter(([ref]) => ref.startsWith(RECORDS));
    const stored = new Map<string, StoredRecord>();
    for (const [ref, id] of recordIds) {
      const known = earlier?.stored.get(ref);
      if (known?.id === id) stored.set(ref, known);
    }
    const unread = recordIds.filter(([ref]) => !stored.has(ref));
    const storeId = refs.ids.get(STORE_REF);
    const newStore = storeId === earlier?.refs.ids.get(STORE_REF) ? undefined : storeId;
    const entries = await fetchFiles(connection, [
      ...unread.map(([, commit]) => ({ commit, path: RECORD_FILE })),
      ...(head ? paths.map((path) => ({ commit: head, path: pathFromText(path) })) : []),
      ...(newStore ? [{ commit: newStore, path: STORE_FILE }] : []),
    ]);

    const { objects } = await connection.shallow();
    const read = async (entry: TreeEntry | undefined): Promise<Buffer | undefined> =>
      isFile(entry) ? objects.blob(entry.id) : undefined;
    for (const [index, [ref, id]] of unread.entries())
      stored.set(ref, parseRecord(ref, id, await read(entries[index])));
    const storedResolutions = newStore ? parseStore(await read(entries.at(-1))) : storeId && earlier?.storedResolutions;
    const found = paths.flatMap((path, index) => {
      const entry = entries[unread.length + index];
      return entry ? [{ path, entry }] : [];
    });
    const config = keptConfig ?? (await readConfig(objects, found, configPath));
    return new Live({ refs, config, stored, storedResolutions, orphans: await findOrphans(connection, refs, stored) });
  }

  branch(name: string | undefined): ObjectId | undefined {
    return name === undefined ? undefined : this.refs.ids.get(HEADS + name);
  }

  /** In name order. */
  branchNames(): string[] {
    return branchNames(this.refs);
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
  after(updates: readonly RefUpdate[], records: readonly MetabranchRecord[], store?: Store): Live {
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
    return new Live({ ...this, refs: { ...this.refs, ids }, stored, storedResolutions });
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
