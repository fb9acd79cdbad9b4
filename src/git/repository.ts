import { mkdir, mkdtemp, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { allOf } from "../concurrency.ts";
import { Failure } from "../failure.ts";
import { isObjectId, type ObjectId } from "../model/ids.ts";
import { Batches } from "./batch.ts";
import { ObjectStore } from "./objects.ts";
import { asLines, type ConfigEntry, type Environment, Git } from "./process.ts";
import type { Signer } from "./signing.ts";

/** Whether to give a server that lacks a commit time to catch up. */
export type Patience = "wait" | "no-wait";

/** Where a partial clone gets the objects that it lacks. */
export interface Promisor {
  /** Lets git fetch an object by itself when we failed to foresee the need. */
  config: readonly ConfigEntry[];
  fetchContent(repository: Repository, ids: readonly ObjectId[]): Promise<void>;
  fetchCommits?(repository: Repository, ids: Iterable<ObjectId>, patience: Patience): Promise<ObjectId[]>;
  /** Fetches the commits below a cut. */
  fetchBelow?(repository: Repository, roots: readonly ObjectId[]): Promise<void>;
}

/** A history that ends at a horizon. `horizon.ts` has the one kind, and says what each part means. */
export interface Cut {
  readonly horizon: { floor: ObjectId; roots: ObjectId[]; newest: number };
  needs(): ObjectId[];
  admit(heads: readonly ObjectId[]): Promise<boolean>;
  mergeBases(a: ObjectId, b: ObjectId): Promise<ObjectId[] | undefined>;
  between(tips: readonly ObjectId[], not: readonly ObjectId[]): Promise<ObjectId[]>;
  mayRise(base: ObjectId, heads: readonly ObjectId[]): Promise<boolean>;
  end(): Promise<void>;
}

export interface RepositoryOptions {
  /** An existing folder that the caller removes afterwards. */
  parent: string;
  env: Environment;
  objectFormat: "sha1" | "sha256";
  /** Object folders of other repositories on this machine, to read from. */
  borrow?: readonly string[];
  /** Read and write the objects of another repository, instead of having our own. */
  objectsAt?: string;
  promisor?: Promisor | undefined;
  /** Stands in for `git`, with the same context. */
  wrap?: (git: Git) => Git;
  signer?: Signer | undefined;
}

/** What decides how git reaches a server. Every other `GIT_*` variable could redirect or alter our work. */
const TRANSPORT_VARIABLE = /^GIT_(SSH|SSL_|PROXY_|HTTP_|ASKPASS|EXEC_PATH|ALLOW_PROTOCOL|TERMINAL_PROMPT|TRACE2)/;

const SEALED_CONFIG: readonly ConfigEntry[] = [
  ["core.attributesFile", "/dev/null"],
  ["core.ignoreCase", "false"],
  ["core.longPaths", "true"],
  ["core.fsync", "none"],
  ["gc.auto", "0"],
  ["maintenance.auto", "false"],
];

/** A git that reads nobody's configuration, so no hook, filter or driver runs and every machine merges alike. */
export function sealedGit(cwd: string, env: Environment): Git {
  const kept = Object.entries(env).filter(([name]) => !/^GIT_/i.test(name) || TRANSPORT_VARIABLE.test(name));
  return new Git({
    cwd,
    env: {
      ...Object.fromEntries(kept),
      GIT_CONFIG_GLOBAL: "/dev/null",
      GIT_CONFIG_NOSYSTEM: "1",
      GIT_ATTR_NOSYSTEM: "1",
      LC_ALL: "C",
      // Git would otherwise write a long listing to us line by line.
      GIT_FLUSH: "0",
    },
    config: SEALED_CONFIG,
  });
}

export async function requireSupportedGit(git: Git): Promise<void> {
  const version = await git.text(["version"]);
  const [major = 0, minor = 0] = (/(\d+)\.(\d+)/.exec(version) ?? []).slice(1).map(Number);
  if (major < 2 || (major === 2 && minor < 39)) {
    throw new Failure("unavailable", `${version} cannot merge without a work tree.`, "Install git 2.39 or newer.");
  }
}

/** Our own throw-away bare repository. */
export class Repository {
  readonly objectFolder: string;
  readonly git: Git;
  /** The same git, unable to fetch: a missing object is simply missing. */
  readonly offline: Git;
  readonly objects: ObjectStore;
  readonly batches = new Batches();
  private readonly promisor: Promisor | undefined;
  /** The commits whose history has been asked for. */
  readonly heads = new Set<ObjectId>();
  /** Set while the history ends at a horizon. */
  cut: Cut | undefined;
  private uncutting: Promise<void> | undefined;
  private indexing: Promise<unknown> = Promise.resolve();
  private exclusive: Promise<unknown> = Promise.resolve();
  private indexedHeads = 0;
  private readonly known = new Set<ObjectId>();
  private readonly underWay = new Map<ObjectId, Promise<unknown>>();

  private constructor(
    readonly folder: string,
    options: RepositoryOptions,
  ) {
    this.objectFolder = options.objectsAt ?? join(folder, "objects");
    this.promisor = options.promisor;
    this.offline = sealedGit(folder, options.env).with({
      env: { GIT_DIR: folder, GIT_OBJECT_DIRECTORY: options.objectsAt },
      // Compressing took a third of a merge's time, for objects that are soon thrown away.
      config: options.objectsAt === undefined ? [["core.looseCompression", "0"]] : [],
    });
    this.git = (options.wrap?.(this.offline) ?? this.offline).with({ config: options.promisor?.config });
    this.objects = new ObjectStore(this.git, this.batches, folder, options.signer);
  }

  static async create(options: RepositoryOptions): Promise<Repository> {
    const repository = new Repository(await mkdtemp(join(options.parent, "git-")), options);
    await repository.offline
      .with({ env: { GIT_OBJECT_DIRECTORY: undefined } })
      .run(["init", "--quiet", "--bare", "--template=", `--object-format=${options.objectFormat}`]);
    await mkdir(join(repository.folder, "info"));
    await writeFile(join(repository.folder, "objects", "info", "alternates"), asLines(options.borrow ?? []));
    return repository;
  }

  /** Those of the ids that are not here. */
  async lacks(ids: Iterable<ObjectId>): Promise<ObjectId[]> {
    const asked = [...new Set(ids)].filter((id) => !this.known.has(id));
    for (const { id } of await this.typesOf(asked)) this.known.add(id);
    return asked.filter((id) => !this.known.has(id));
  }

  /** Those of the ids that are here, in their order. */
  async has(ids: readonly ObjectId[]): Promise<ObjectId[]> {
    const absent = new Set(await this.lacks(ids));
    return ids.filter((id) => !absent.has(id));
  }

  /** Fetches the history of commits where that is possible, and returns those that cannot be had. */
  fetchCommits(ids: Iterable<ObjectId>, patience: Patience = "wait"): Promise<ObjectId[]> {
    return this.promisor?.fetchCommits?.(this, ids, patience) ?? this.lacks(ids);
  }

  /** Those of the ids that are here, each with its type. */
  async typesOf(ids: readonly string[]): Promise<{ id: ObjectId; type: string | undefined }[]> {
    if (ids.length === 0) return [];
    const args = ["cat-file", "--batch-check=%(objectname) %(objecttype)"];
    const lines = await this.batches.ask({ git: this.offline, args }, async (send, reply) => {
      send(asLines(ids));
      const answers: string[] = [];
      while (answers.length < ids.length) answers.push(await reply.line());
      return answers;
    });
    return lines
      .map((line) => line.split(" "))
      .flatMap(([id, type]) => (isObjectId(id) && type !== "missing" ? { id, type } : []));
  }

  /** Gets trees or blobs in one request. Only speed depends on this: git would fetch them one by one. */
  async expect(ids: Iterable<ObjectId>): Promise<void> {
    if (!this.promisor) return;
    const missing = await this.lacks(ids);
    const unasked = missing.filter((id) => !this.known.has(id) && !this.underWay.has(id));
    if (unasked.length > 0) {
      const request = this.promisor
        .fetchContent(this, unasked)
        .then(() => this.assume(unasked))
        .finally(() => unasked.map((id) => this.underWay.delete(id)));
      for (const id of unasked) this.underWay.set(id, request);
    }
    await allOf([...new Set(missing.map((id) => this.underWay.get(id)))]);
  }

  /** Notes objects that have just been fetched. */
  assume(ids: readonly ObjectId[]): void {
    for (const id of ids) this.known.add(id);
  }

  async expectTreesOf(commits: Iterable<ObjectId>): Promise<void> {
    const read = await this.objects.commitsOf([...new Set(commits)]);
    await this.expect(read.map((commit) => commit.tree));
  }

  /** Gives up the cut, and fetches the rest of the history. */
  async uncut(): Promise<void> {
    const { cut } = this;
    if (!cut) return;
    this.uncutting ??= (async () => {
      await this.promisor?.fetchBelow?.(this, await this.has(cut.horizon.roots));
      await cut.end();
      this.cut = undefined;
    })();
    await this.uncutting;
  }

  /**
   * Writes a commit-graph of what has been fetched. Without one, a single commit with a wrong date makes git read the
   * whole history in search of each merge base. Git writes none for a cut history, which is short anyway.
   */
  indexHistory(): Promise<unknown> {
    if (this.cut || this.heads.size === this.indexedHeads) return this.indexing;
    this.indexedHeads = this.heads.size;
    const args = ["commit-graph", "write", "--split", "--no-progress", "--stdin-commits"];
    // Only speed depends on it, so it may fail.
    this.indexing = this.indexing
      .then(() => this.offline.run(args, { input: asLines(this.heads), allow: "any" }))
      .catch(() => undefined);
    return this.indexing;
  }

  /** For work that needs the repository's one index and HEAD to itself. */
  exclusively<T>(work: () => Promise<T>): Promise<T> {
    const result = this.exclusive.then(work);
    this.exclusive = result.catch(() => undefined);
    return result;
  }

  /** A new, empty folder that goes away with the repository. */
  scratch(purpose: string): Promise<string> {
    return mkdtemp(join(this.folder, `${purpose}-`));
  }

  async close(): Promise<void> {
    await Promise.all([this.indexing, this.batches.close()]);
  }
}
