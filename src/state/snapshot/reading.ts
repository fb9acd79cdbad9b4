import { both } from "../../concurrency.ts";
import { builtFor } from "../../engine/commits.ts";
import { present } from "../../failure.ts";
import type { RemoteRefs } from "../../git/listing.ts";
import { isFile, type ObjectStore } from "../../git/objects.ts";
import type { Remote } from "../../git/remote.ts";
import type { Repository } from "../../git/repository.ts";
import { blobsOf } from "../../git/tree.ts";
import type { Api } from "../../github/api.ts";
import { pathFromText, readable } from "../../model/ids.ts";
import type { BadRecipe, Recipe } from "../../model/recipe.ts";
import type { TreeEntry } from "../../model/tree.ts";
import { CONFIG_PATHS, type Config, parseConfig, unusable } from "../../recipe/config.ts";
import { DESCRIPTION_PATH, parseDescription, recipeOfDescription } from "../../recipe/description.ts";
import { tooLarge } from "../../recipe/document.ts";
import { LABEL_BRANCH_PREFIX } from "../../recipe/labels.ts";
import { DESCRIBED, describedRef, HEADS } from "../../recipe/refs.ts";
import { LIMITS } from "../../recipe/schema.ts";
import { ORDERS_FILE, ORDERS_REF, parseOrders } from "../orders.ts";
import { INDEX_FILE, INDEX_REF, parseIndex } from "../pull-index.ts";
import { parseRecord, RECORD_FILE, RECORDS, recordRef, type StoredRecord } from "../record.ts";
import { parseStore, STORE_FILE, STORE_REF } from "../resolutions.ts";
import { branchesIn, type Contents, recordsIn, type Selection } from "./contents.ts";
import { fetchFiles } from "./files.ts";
import { Pulls } from "./pulls.ts";

/** Where a snapshot is read from. The repository takes single commits and files, with no history. */
export interface Origin {
  remote: Remote;
  repository: Repository;
  api: Api | undefined;
  selection: Selection;
}

/** Reads the files and then the pull requests that go with `refs`. Fetches only what has changed since `earlier`. */
export async function readContents(origin: Origin, refs: RemoteRefs, earlier: Contents | undefined): Promise<Contents> {
  const { api, selection } = origin;
  const reading = readFiles(origin, refs, earlier);
  const listing = async (known: Api): Promise<Pulls> =>
    Pulls.read(known, earlier?.pulls, refs.ids.has(INDEX_REF) && !earlier ? (await reading).index : undefined);
  const [contents, open] = await both(reading, api && listing(api));
  const listed = [
    ...contents.config.recipes.flatMap((recipe) => recipe.listed),
    ...[...contents.described.values()].flatMap((recipe) => (recipe && "listed" in recipe ? recipe.listed : [])),
    ...(selection.given?.listed ?? []),
  ];
  const numbers = listed.flatMap((entry) => (entry.kind === "pull" ? [entry.number] : []));
  return { ...contents, pulls: api && (await open?.including(api, recordsIn(contents), numbers)) };
}

/** The same without any call to the API: the pull requests stay as `earlier` has them. */
export async function readFiles(origin: Origin, refs: RemoteRefs, earlier: Contents | undefined): Promise<Contents> {
  const { remote, repository, selection } = origin;
  const { objects } = repository;
  const { configPath } = selection;
  const defaultRef = HEADS + refs.defaultBranch;
  const configPaths = configPath === undefined ? CONFIG_PATHS : [configPath];
  const recordRefs = [...refs.ids].filter(([ref]) => ref.startsWith(RECORDS));
  const isUnchanged = (ref: string): boolean =>
    earlier !== undefined && earlier.refs.ids.get(ref) === refs.ids.get(ref);
  const keptConfig =
    earlier?.refs.defaultBranch === refs.defaultBranch && isUnchanged(defaultRef) ? earlier?.config : undefined;
  const marked = markedBranches(refs).filter((name) => name !== refs.defaultBranch);
  const unknown = marked.filter((name) => !(isUnchanged(HEADS + name) && earlier?.described.has(name)));
  const files = [
    ...recordRefs.map(([ref]) => ({ ref, path: RECORD_FILE })),
    { ref: STORE_REF, path: STORE_FILE },
    { ref: ORDERS_REF, path: ORDERS_FILE },
    ...(earlier || !origin.api ? [] : [{ ref: INDEX_REF, path: INDEX_FILE }]),
  ].filter(({ ref }) => !isUnchanged(ref));
  const wanted = [
    ...files,
    ...unknown.map((name) => ({ ref: HEADS + name, path: pathFromText(DESCRIPTION_PATH) })),
    ...(keptConfig ? [] : configPaths).map((path) => ({ ref: defaultRef, path: pathFromText(path) })),
  ];
  const requests = wanted.flatMap(({ ref, path }) =>
    [refs.ids.get(ref)].flatMap((commit) => (commit ? [{ ref, commit, path }] : [])),
  );
  const entries = await fetchFiles(remote, repository, requests);
  const found = requests.flatMap(({ ref, path }, index) =>
    [entries[index]].flatMap((entry) => (entry ? [{ ref, path: readable(path), entry }] : [])),
  );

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
    const record = await state(ref, earlier?.storedRecords.get(ref), (content) => parseRecord(ref, id, content));
    stored.set(ref, present(record, ref));
  }
  const described = new Map(marked.map((name) => [name, earlier?.described.get(name)]));
  for (const name of unknown)
    described.set(name, await readDescribed(objects, name, found.find(({ ref }) => ref === HEADS + name)?.entry));
  const configFiles = found.filter(({ ref }) => ref === defaultRef);
  return {
    selection,
    pulls: earlier?.pulls,
    evidence: earlier?.evidence,
    refs,
    described,
    index: earlier ? undefined : await state(INDEX_REF, undefined, parseIndex),
    configBlobs: keptConfig && earlier ? earlier.configBlobs : blobsOf(configFiles.map(({ entry }) => entry)),
    config: keptConfig ?? (await readConfig(objects, configFiles, configPath)),
    storedRecords: stored,
    storedResolutions: await state(STORE_REF, earlier?.storedResolutions, parseStore),
    storedOrders: await state(ORDERS_REF, earlier?.storedOrders, parseOrders),
    orphans: await findOrphans(origin, refs, stored),
  };
}

/** The branches that a marker says describe themselves. */
function markedBranches(refs: RemoteRefs): string[] {
  const { ids } = refs;
  if (![...ids.keys()].some((ref) => ref.startsWith(DESCRIBED))) return [];
  const marked = branchesIn(refs).filter((name) => ids.has(describedRef(name)));
  return marked.slice(0, LIMITS.metabranches);
}

/** `undefined` when the branch has no file, or one that describes another branch. */
async function readDescribed(
  objects: ObjectStore,
  name: string,
  entry: TreeEntry | undefined,
): Promise<Recipe | BadRecipe | undefined> {
  if (!isFile(entry)) return undefined;
  const isTooLarge = (await objects.size(entry.id)) > LIMITS.fileBytes;
  const description = isTooLarge ? [tooLarge(name)] : parseDescription(await objects.blob(entry.id), name);
  return Array.isArray(description)
    ? { name, labels: [], problems: description }
    : description && recipeOfDescription(description, entry.id);
}

async function readConfig(
  objects: ObjectStore,
  found: readonly { path: string; entry: TreeEntry }[],
  asked: string | undefined,
): Promise<Config> {
  const [file, second] = found;
  const unusableFor = (problem: string, fix: string): Config => unusable([{ where: undefined, problem, fix }]);
  if (!file && asked !== undefined) {
    return unusableFor(
      `There is no ${asked} on the default branch.`,
      "Correct the path, or merge the file: it is read from no other branch.",
    );
  }
  if (!file) return { recipes: [], bad: [], problems: [] };
  const { path, entry } = file;
  if (second) return unusableFor(`Both ${path} and ${second.path} exist.`, "Keep one of them.");
  if (!isFile(entry))
    return unusableFor(`${path} is a link or a folder.`, "Put the file itself there, or point `config` at it.");
  if ((await objects.size(entry.id)) > LIMITS.fileBytes) return unusable([tooLarge(path)]);
  return parseConfig(await objects.blob(entry.id), path);
}

async function findOrphans(
  { remote, repository }: Origin,
  refs: RemoteRefs,
  stored: Contents["storedRecords"],
): Promise<string[]> {
  const candidates = [...refs.ids]
    .filter(([ref]) => ref.startsWith(HEADS + LABEL_BRANCH_PREFIX))
    .map(([ref, id]) => ({ name: ref.slice(HEADS.length), id }))
    .filter(({ name }) => stored.get(recordRef(name))?.state !== "sound");
  const tips = candidates.map(({ id }) => id);
  await remote.fetchAlone(repository, tips, "commits");
  const commits = await repository.objects.commitsOf(tips);
  return candidates
    .filter(({ name }, index) => builtFor(present(commits[index], name)) === name)
    .map(({ name }) => name);
}
