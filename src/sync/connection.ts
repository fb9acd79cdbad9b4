import { mkdtemp, rm } from "node:fs/promises";
import { join } from "node:path";
import { CutHistory, type KnownHorizon } from "../git/horizon.ts";
import { Remote, type RemoteRefs } from "../git/remote.ts";
import { Repository, requireSupportedGit, sealedGit } from "../git/repository.ts";
import { Api } from "../github/api.ts";
import type { ObjectId } from "../model/ids.ts";
import type { Judgement } from "../model/verdict.ts";
import type { SyncOptions } from "./options.ts";
import { Outbox } from "./telling/outbox.ts";

const PATIENCE_SECONDS = { git: 120, api: 30 };

/** One run's access to the remote, and its scratch space. */
export class Connection {
  readonly options: SyncOptions;
  readonly remote: Remote;
  readonly api: Api | undefined;
  /** What the verify command made of each tree so far. */
  readonly judgements = new Map<ObjectId, Judgement>();
  readonly outbox = new Outbox();
  /** Where the history may be cut, if that is known before any is fetched. */
  horizon: KnownHorizon | undefined;
  private readonly folder: string;
  private readonly repositories = new Map<string, Promise<Repository>>();
  private objectFormat: "sha1" | "sha256" = "sha1";

  private constructor(options: SyncOptions, folder: string) {
    const { github, progress, env } = options;
    // Timers take whole milliseconds, and fire at once when given more than 24 days.
    const asked = Math.min(Number(env.METABRANCH_TIMEOUT), 24 * 3600);
    const patience = (usual: number): number => Math.ceil(1000 * (asked > 0 ? asked : usual));
    this.options = options;
    this.folder = folder;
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

  static async use<T>(options: SyncOptions, work: (connection: Connection) => Promise<T>): Promise<T> {
    await requireSupportedGit(sealedGit(options.tempFolder, options.env));
    const connection = new Connection(options, await mkdtemp(join(options.tempFolder, "metabranch-")));
    try {
      return await work(connection);
    } finally {
      await connection.close();
    }
  }

  async listRefs(): Promise<RemoteRefs> {
    const refs = await this.remote.listRefs();
    const [id = ""] = refs.ids.values();
    this.objectFormat = id.length === 64 ? "sha256" : "sha1";
    return refs;
  }

  /** Holds single commits with no history: the file and the records. It is all that an idle run needs. */
  shallow(): Promise<Repository> {
    return this.repository("shallow");
  }

  /** Holds histories, for merging. A commit without its parents in here would hide merge bases. */
  deep(): Promise<Repository> {
    return this.repository("deep", this.horizon);
  }

  private repository(purpose: string, horizon?: KnownHorizon): Promise<Repository> {
    const { env, borrow } = this.options;
    const repository =
      this.repositories.get(purpose) ??
      Repository.create({
        parent: this.folder,
        env,
        borrow,
        objectFormat: this.objectFormat,
        promisor: this.remote,
      }).then(async (created) => {
        created.cut = horizon && (await CutHistory.begin(created, horizon));
        return created;
      });
    this.repositories.set(purpose, repository);
    return repository;
  }

  private async close(): Promise<void> {
    await Promise.allSettled([...this.repositories.values()].map(async (repository) => (await repository).close()));
    // Windows removes nothing that a process has open, and a folder left behind must not hide what the run did.
    await rm(this.folder, { recursive: true, force: true, maxRetries: 3 }).catch(() => undefined);
  }
}
