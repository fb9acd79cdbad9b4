import { setTimeout as sleep } from "node:timers/promises";
import { Failure } from "../failure.ts";
import type { ObjectId } from "../model/ids.ts";
import { askingFor, listener, type RemoteRefs, refsInListing, refsInPackets, withoutPackets } from "./listing.ts";
import { asLines, type ConfigEntry, type Git, type GitResult, isDiskFull, withoutNoise } from "./process.ts";
import { classifyRefusal, isDenied, type Refusal } from "./refusal.ts";
import type { Patience, Promisor, Repository } from "./repository.ts";
import { transfer } from "./transfer.ts";

export interface RemoteAddress {
  url: string;
  pushUrl?: string | undefined;
  /** The user's settings for reaching servers: proxies, certificates, credential helpers. */
  config: readonly ConfigEntry[];
  token?: string | undefined;
}

export interface RemoteOptions {
  /** How long a server may stay silent. */
  patienceMs: number;
  onProgress?: ((meter: string) => void) | undefined;
}

/** Moves a ref from exactly `from` to `to`; `undefined` stands for a ref that does not exist. */
export interface RefUpdate {
  ref: string;
  from: ObjectId | undefined;
  to: ObjectId | undefined;
}

export type PushOutcome = { kind: "pushed" } | { kind: "raced" } | Refusal;

const NAME = "origin";
const RETRY_DELAYS_MS = [500, 2000];
const NO_SUCH_OBJECT = /not our ref|unadvertised object|couldn't find remote ref/;

/** The value of the header that carries the token, for the caller to mask. */
export function basicCredential(token: string): string {
  return Buffer.from(`x-access-token:${token}`).toString("base64");
}

/** A git server. Everything is fetched by id, so what is built is exactly what was read. */
export class Remote implements Promisor {
  readonly config: readonly ConfigEntry[];
  private readonly access: readonly ConfigEntry[];
  private readonly git: Git;
  private readonly prefixes = ["refs/heads/", "refs/metabranch/", "refs/merge-fix/"];
  private listener: Promise<Git> | undefined;

  /** `git` runs the commands that need no repository. */
  constructor(
    git: Git,
    address: RemoteAddress,
    private readonly options: RemoteOptions,
  ) {
    this.access = [
      ...address.config,
      [`remote.${NAME}.url`, address.url],
      ...(address.pushUrl ? [[`remote.${NAME}.pushurl`, address.pushUrl] as const] : []),
      ["protocol.version", "2"],
      ["http.lowSpeedLimit", "1"],
      ["http.lowSpeedTime", String(Math.ceil((2 * options.patienceMs) / 1000))],
      ...authorization(address),
    ];
    this.config = [
      ...this.access,
      [`remote.${NAME}.promisor`, "true"],
      [`remote.${NAME}.partialCloneFilter`, "blob:none"],
    ];
    this.git = git.with({ config: this.access });
  }

  /** From now on, listings have the refs that start in these ways too. Returns whether any is new. */
  alsoList(prefixes: readonly string[]): boolean {
    const fresh = prefixes.filter((prefix) => !this.prefixes.some((known) => prefix.startsWith(known)));
    this.prefixes.push(...new Set(fresh));
    return fresh.length > 0;
  }

  async listRefs(): Promise<RemoteRefs> {
    this.listener ??= listener(this.git);
    const heard = await this.fetch(await this.listener, [], askingFor(this.prefixes));
    if (heard.status !== 0) throw unreachable("list the branches of", heard);
    const refs = refsInPackets(heard.stderr);
    if (refs) return refs;
    // A server that speaks only the old protocol cannot leave refs out anyway.
    const result = await this.withRetries(() => this.call(this.git, ["ls-remote", "--symref", NAME]));
    if (result.status !== 0) throw unreachable("list the branches of", result);
    return refsInListing(result.stdout.toString(), this.prefixes);
  }

  /**
   * Fetches the history of commits, without trees. Returns those that the server does not have, by default after
   * giving it time to catch up.
   */
  async fetchCommits(
    repository: Repository,
    ids: Iterable<ObjectId>,
    patience: Patience = "wait",
  ): Promise<ObjectId[]> {
    const wanted = [...new Set(ids)];
    const needs = repository.cut?.needs() ?? [];
    const unavailable = await this.fetchHistory(repository, [...wanted, ...needs], patience);
    const fetched = wanted.filter((id) => !unavailable.includes(id));
    const heads = await commitsAmong(repository, fetched);
    if (needs.some((id) => unavailable.includes(id)) || (await repository.cut?.admit(heads)) === false)
      await repository.uncut();
    for (const head of heads) repository.heads.add(head);
    return unavailable.filter((id) => wanted.includes(id));
  }

  async fetchBelow(repository: Repository, roots: readonly ObjectId[]): Promise<void> {
    if (roots.length === 0) return;
    const git = repository.git.with({ env: { GIT_NO_REPLACE_OBJECTS: "1" } });
    const result = await this.fetch(git, ["--filter=tree:0", "--unshallow"], roots);
    if (result.status !== 0) throw unreachable("fetch from", result);
  }

  /** As `fetchCommits`, for commits that are never merged, such as those of our own state. */
  async fetchHistory(
    repository: Repository,
    ids: Iterable<ObjectId>,
    patience: Patience = "wait",
  ): Promise<ObjectId[]> {
    const unavailable: ObjectId[] = [];
    for (let wanted = await repository.lacks(ids); wanted.length > 0; ) {
      // The refs tell later fetches what is here already.
      const refspecs = wanted.map((id) => `${id}:refs/fetched/${id}`);
      const mayLag = patience === "wait" && unavailable.length === 0;
      const result = await this.fetch(repository.git, ["--filter=tree:0"], refspecs, mayLag);
      if (result.status === 0) break;
      // One unknown id fails the whole request, and the server names it.
      const named = NO_SUCH_OBJECT.test(result.stderr) ? wanted.filter((id) => result.stderr.includes(id)) : [];
      if (named.length === 0) throw unreachable("fetch from", result);
      unavailable.push(...named);
      wanted = wanted.filter((id) => !named.includes(id));
    }
    return unavailable;
  }

  /** Fetches trees with all their subtrees, and blobs. */
  async fetchContent(repository: Repository, ids: readonly ObjectId[]): Promise<void> {
    const result = await this.fetch(withoutNegotiation(repository), ["--filter=blob:none"], ids);
    if (result.status !== 0) throw unreachable("fetch from", result);
  }

  /** Fetches exactly these objects: a commit without its parents or tree, a tree without its entries. */
  async fetchAlone(
    repository: Repository,
    ids: Iterable<ObjectId>,
    kind: "commits" | "content" | "guesses",
  ): Promise<void> {
    const options = ["--filter=tree:0", ...(kind === "commits" ? ["--depth=1"] : [])];
    const missing = await repository.lacks(ids);
    if (missing.length === 0) return;
    const result = await this.fetch(withoutNegotiation(repository), options, missing, kind !== "guesses");
    if (result.status === 0) repository.assume(missing);
    else if (kind !== "guesses") throw unreachable("fetch from", result);
  }

  /** The server's refusal, if it clearly would take no push with these credentials. Nothing is written. */
  async denial(repository: Repository): Promise<Refusal | undefined> {
    const git = repository.offline.with({ config: this.access });
    const { status, stderr } = await this.call(git, ["push", "--dry-run", NAME, ":refs/metabranch/nothing"]);
    return status !== 0 && isDenied(stderr) ? { kind: "denied", text: withoutNoise(stderr) } : undefined;
  }

  /** All of the updates or none, each leased on its old value. */
  async push(repository: Repository, updates: readonly RefUpdate[]): Promise<PushOutcome> {
    const args = [
      ...["push", "--atomic", "--porcelain", "--progress", "--no-thin"],
      ...updates.map(({ ref, from }) => `--force-with-lease=${ref}:${from ?? ""}`),
      NAME,
      ...updates.map(({ ref, to }) => `${to ?? ""}:${ref}`),
    ];
    // Able to fetch, git would first download the tree of every old tip, only to learn that the server has it.
    // Those objects are needed only when the server does not advertise a member's commit.
    let git = repository.offline.with({ config: this.access });
    for (let attempt = 0; ; attempt++) {
      const result = await this.call(git, args);
      if (result.status === 0) return { kind: "pushed" };
      const text = withoutNoise(`${result.stderr}\n${result.stdout}`);
      if (isDenied(text)) return { kind: "denied", text };
      // The refs, not git's words, tell a lost race from a refusal, and from a push whose answer was lost.
      const { ids } = await this.listRefs();
      if (updates.every(({ ref, to }) => ids.get(ref) === to)) return { kind: "pushed" };
      if (updates.some(({ ref, from }) => ids.get(ref) !== from)) return { kind: "raced" };
      const isLast = attempt > RETRY_DELAYS_MS.length;
      const refusal = classifyRefusal(text, isLast);
      if (refusal) return refusal;
      if (isLast) throw unreachable("push to", { ...result, stderr: text });
      git = repository.git;
      await sleep(RETRY_DELAYS_MS[attempt - 1] ?? 0);
    }
  }

  private fetch(git: Git, options: readonly string[], refspecs: readonly string[], mayLag = true): Promise<GitResult> {
    const quietly = ["--progress", "--no-tags", "--no-write-fetch-head", "--no-recurse-submodules", "--no-auto-gc"];
    const args = ["fetch", ...quietly, ...options, "--stdin", NAME];
    return this.withRetries(() => this.call(git, args, asLines(refspecs)), mayLag);
  }

  private async call(git: Git, args: readonly string[], input?: string): Promise<GitResult> {
    const { patienceMs, onProgress } = this.options;
    const result = await transfer(git, args, { input, silenceMs: patienceMs, onProgress });
    return result.status === 0 ? result : { ...result, stderr: withoutPackets(result.stderr) };
  }

  private async withRetries(request: () => Promise<GitResult>, mayLag = true): Promise<GitResult> {
    let result = await request();
    for (const delay of RETRY_DELAYS_MS) {
      if (result.status === 0 || isDenied(result.stderr) || /not (found|appear to be)/.test(result.stderr)) break;
      if (!mayLag && NO_SUCH_OBJECT.test(result.stderr)) break;
      await sleep(delay);
      result = await request();
    }
    return result;
  }
}

/** Offering a commit would make the server assume that we have its trees too. */
function withoutNegotiation({ git }: Repository): Git {
  return git.with({ config: [["fetch.negotiationAlgorithm", "noop"]] });
}

/** A fix-up's ref may be a tag, or anything at all. */
async function commitsAmong({ objects }: Repository, ids: readonly ObjectId[]): Promise<ObjectId[]> {
  return (await Promise.all(ids.map((id) => objects.peel(id)))).filter((id) => id !== undefined);
}

function authorization({ url, token }: RemoteAddress): ConfigEntry[] {
  if (token === undefined || !/^https?:\/\//.test(url)) return [];
  const key = `http.${new URL(url).origin}/.extraheader`;
  // The empty value clears a header left by actions/checkout; GitHub refuses a request with two.
  return [
    [key, ""],
    [key, `Authorization: Basic ${basicCredential(token)}`],
    ["credential.helper", ""],
  ];
}

function unreachable(action: string, result: GitResult): Failure {
  const advice = isDiskFull(result.stderr)
    ? "Free some disk space and run again."
    : "Check the address, the network and that the token or your credentials give access; then run again.";
  return new Failure("unavailable", `Could not ${action} the remote: ${withoutNoise(result.stderr)}`, advice);
}
