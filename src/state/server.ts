import { mkdtemp, rm } from "node:fs/promises";
import { join } from "node:path";
import { CutHistory, type KnownHorizon } from "../git/horizon.ts";
import type { RemoteRefs } from "../git/listing.ts";
import type { Environment } from "../git/process.ts";
import { type Refusal, refLimit } from "../git/refusal.ts";
import { type PushOutcome, type RefUpdate, Remote, type RemoteAddress } from "../git/remote.ts";
import { Repository, requireSupportedGit, sealedGit } from "../git/repository.ts";
import type { Signer } from "../git/signing.ts";
import { Api, type GitHubOptions } from "../github/api.ts";
import { findPull, type Pull } from "../github/pulls.ts";
import type { Progress } from "../model/report.ts";
import type { Store } from "../model/resolution.ts";
import { withLearned } from "../resolutions/store.ts";
import { inParts, type RemoteChange, snapshotAfter, updatesOf } from "./change.ts";
import { recallLogins } from "./logins.ts";
import { deepestHorizon } from "./record.ts";
import type { Selection } from "./snapshot/contents.ts";
import { type Origin, readContents, readFiles } from "./snapshot/reading.ts";
import { coveredRecords, otherRefsIn, type Snapshot, snapshotOf } from "./snapshot/snapshot.ts";
import type { Transactable, Written } from "./transact.ts";

const PATIENCE_SECONDS = { git: 120, api: 30 };

export interface ServerOptions extends Selection {
  remote: RemoteAddress;
  /** `absent`: the remote is not on GitHub. `no-token`: it is, but its pull requests cannot be read. */
  github: Omit<GitHubOptions, "patienceMs" | "onWait"> | "absent" | "no-token";
  /** Changes are made to the snapshot alone. */
  dryRun: boolean;
  /** For a dry run, resolutions that the remote does not have yet. Their blobs must be among `borrow`. */
  unshared?: Store | undefined;
  /** A token that cannot push is expected in the run of a fork or of Dependabot, and a mistake anywhere else. */
  whenReadOnly: "carry-on" | "fail";
  /** Signs every commit that is published. */
  signer?: Signer | undefined;
  env: Environment;
  tempFolder: string;
  /** Object folders on this machine that spare a download. */
  borrow: readonly string[];
  progress: Progress;
}

/** The remote as a run reaches it, with the throw-away repositories that hold what was fetched. */
export class Server implements Transactable<Snapshot, RemoteChange> {
  readonly remote: Remote;
  readonly api: Api | undefined;
  /** Where the history may be cut. The first snapshot tells, before any is fetched. */
  private horizon: KnownHorizon | undefined;
  /** Set once the server has said that it takes no push from this token. */
  denial: Refusal | undefined;
  private hasAsked = false;
  /** How many refs the server takes in one push. */
  private mostRefs = Number.POSITIVE_INFINITY;
  private readonly repositories = new Map<string, Promise<Repository>>();
  private objectFormat: "sha1" | "sha256" = "sha1";

  private constructor(
    private readonly options: ServerOptions,
    private readonly folder: string,
  ) {
    const { github, progress, env } = options;
    // Timers take whole milliseconds, and fire at once when given more than 24 days.
    const asked = Math.min(Number(env.METABRANCH_TIMEOUT), 24 * 3600);
    const patience = (usual: number): number => Math.ceil(1000 * (asked > 0 ? asked : usual));
    // Without the ceiling, git would take a repository around the temporary folder for ours.
    const git = sealedGit(folder, env).with({ env: { GIT_CEILING_DIRECTORIES: options.tempFolder } });
    this.remote = new Remote(git, options.remote, {
      patienceMs: patience(PATIENCE_SECONDS.git),
      onProgress: progress.detail,
    });
    this.api =
      typeof github === "string"
        ? undefined
        : new Api({ ...github, patienceMs: patience(PATIENCE_SECONDS.api), onWait: progress.step });
  }

  static async use<T>(options: ServerOptions, work: (server: Server) => Promise<T>): Promise<T> {
    await requireSupportedGit(sealedGit(options.tempFolder, options.env));
    const server = new Server(options, await mkdtemp(join(options.tempFolder, "metabranch-")));
    try {
      return await work(server);
    } finally {
      await server.close();
    }
  }

  /** The token has turned out unable to push, and in this run that is no mistake. */
  get isReadOnly(): boolean {
    return this.denial !== undefined && this.options.whenReadOnly === "carry-on";
  }

  /** Whether anything is pushed or posted. */
  get writes(): boolean {
    return !this.options.dryRun && !this.isReadOnly;
  }

  /** Asks the server, for work that must not begin unless it can be noted. A dry run can note anything. */
  async acceptsChanges(): Promise<boolean> {
    if (this.writes && !this.hasAsked) this.denial ??= await this.remote.denial(await this.shallow());
    this.hasAsked = true;
    return !this.denial;
  }

  async readFirst(): Promise<Snapshot> {
    const snapshot = await this.read();
    this.horizon = deepestHorizon(coveredRecords(snapshot));
    return snapshot;
  }

  async read(earlier?: Snapshot): Promise<Snapshot> {
    const { dryRun, unshared } = this.options;
    // The refs come first. A push is leased on them, so it fails if any run has published since the members were read.
    const refs = await this.listRefs();
    const snapshot = snapshotOf(await readContents(await this.origin(), refs, earlier));
    // Only the recipes tell which tags and other refs are needed.
    if (this.remote.alsoList(otherRefsIn(snapshot))) return this.read(snapshot);
    if (this.api) recallLogins(this.api, snapshot);
    return dryRun && unshared
      ? snapshotAfter(snapshot, { store: withLearned(snapshot.store, unshared) }, [])
      : snapshot;
  }

  /** Reads again without the pull requests, which costs no call to the API. */
  async readRefs(earlier: Snapshot): Promise<Snapshot> {
    const refs = await this.listRefs();
    return snapshotOf(await readFiles(await this.origin(), refs, earlier));
  }

  /** A snapshot has only those closed pull requests that a recipe or a record names. */
  async findPull({ pulls }: Snapshot, number: number): Promise<Pull | undefined> {
    return pulls?.get(number) ?? (this.api && findPull(this.api, number));
  }

  /** For `transact` alone. */
  async write(snapshot: Snapshot, change: RemoteChange): Promise<Written<Snapshot>> {
    if (this.denial) return this.denial;
    const repository = await (change.amended ? this.shallow() : this.deep());
    const updates = await updatesOf(this.remote, repository, snapshot, change);
    if (this.writes) {
      if (change.step !== undefined) this.options.progress.step(change.step);
      const outcome = await this.push(repository, updates, change);
      if (outcome.kind === "denied") this.denial = outcome;
      if (outcome.kind !== "pushed") return outcome;
    }
    return { kind: "pushed", snapshot: snapshotAfter(snapshot, change, updates) };
  }

  /** In one push, unless the server limits how many refs that may have. */
  private async push(
    repository: Repository,
    updates: readonly RefUpdate[],
    change: RemoteChange,
    mostRefs = this.mostRefs,
  ): Promise<PushOutcome> {
    const parts = inParts(updates, mostRefs);
    for (const [index, part] of parts.entries()) {
      const outcome = await this.remote.push(repository, part);
      if (outcome.kind === "pushed") continue;
      if (outcome.kind === "raced" || outcome.kind === "denied") return outcome;
      // A branch never goes without its record. Notes can go one by one, and must: a lost one has a deployment repeated.
      this.mostRefs = Math.max(refLimit(outcome) ?? this.mostRefs, 2);
      const fewer = this.mostRefs >= part.length && change.amended ? 1 : this.mostRefs;
      return fewer < part.length ? this.push(repository, parts.slice(index).flat(), change, fewer) : outcome;
    }
    return { kind: "pushed" };
  }

  /** Holds single commits with no history: the file and the records. It is all that an idle run needs. */
  shallow(): Promise<Repository> {
    return this.repository("shallow");
  }

  /** Holds histories, for merging. A commit without its parents in here would hide merge bases. */
  deep(): Promise<Repository> {
    return this.repository("deep", this.horizon);
  }

  private async listRefs(): Promise<RemoteRefs> {
    const refs = await this.remote.listRefs();
    const [id = ""] = refs.ids.values();
    this.objectFormat = id.length === 64 ? "sha256" : "sha1";
    return refs;
  }

  private async origin(): Promise<Origin> {
    const { configPath, given, only } = this.options;
    const selection = { configPath, given, only };
    return { remote: this.remote, api: this.api, repository: await this.shallow(), selection };
  }

  private repository(purpose: string, horizon?: KnownHorizon): Promise<Repository> {
    const repository = this.repositories.get(purpose) ?? this.createRepository(horizon);
    this.repositories.set(purpose, repository);
    return repository;
  }

  private async createRepository(horizon: KnownHorizon | undefined): Promise<Repository> {
    const { folder, options, objectFormat, remote } = this;
    const { env, borrow, signer } = options;
    const created = await Repository.create({ parent: folder, env, borrow, objectFormat, signer, promisor: remote });
    created.cut = horizon && (await CutHistory.begin(created, horizon));
    return created;
  }

  private async close(): Promise<void> {
    await Promise.allSettled([...this.repositories.values()].map(async (repository) => (await repository).close()));
    // Windows removes nothing that a process has open, and a folder left behind must not hide what the run did.
    await rm(this.folder, { recursive: true, force: true, maxRetries: 3 }).catch(() => undefined);
  }
}
