import { resultOf } from "../../src/report/result.ts";
import type { RunResult } from "../../src/run/result.ts";
import { run } from "../../src/run/run.ts";
import type { Token, TokenKind } from "../github/accounts.ts";
import type { Interception, LoggedRequest } from "../github/traffic.ts";
import { sealedEnvironment } from "../world/environment.ts";
import type { World } from "../world/world.ts";
import { type Claims, claimsSchema } from "./judge/claims.ts";
import type { Blindness } from "./requirements.ts";

const REQUESTS = {
  write: ({ write }) => write,
  read: ({ kind, write }) => kind === "api" && !write,
  "push's handshake": ({ name }) => name === "advertise-push",
  label: ({ name, write }) => write && name.includes("/labels"),
  comment: ({ name }) => /^(POST|PATCH) \/issues\/.*(comments|\{comment_id\})$/.test(name),
} satisfies Record<string, (request: LoggedRequest) => boolean>;

/** A moment in a run, as the server sees it. A run may well end without coming to it. */
export interface Point {
  when: Interception["when"];
  request: keyof typeof REQUESTS;
  nth: number;
}

export interface Fate {
  pause?: Point;
  cut?: Point;
  blindTo?: Blindness | undefined;
  /** The commit whose checks its event is about. */
  hint?: string | undefined;
}

/** What a repository's workflow gives to every run. */
export interface Setup {
  tokenKind: TokenKind;
  verify: string | undefined;
}

/** One run. It moves only inside `proceed`, so that overlapping runs interleave the same way on every replay. */
export class Run {
  state: "paused" | "cut off" | "finished" = "paused";
  /** The `result` of a run that finished. */
  result: ReturnType<typeof resultOf> | undefined;
  /** The request at which it was last paused or cut off. */
  stoppedAt = "";
  /** The pull request that it was then commenting on, if any. */
  commentingOn: number | undefined;
  readonly #token: Token;
  #isDead = false;
  #running: Promise<void> | undefined;
  #onPause = (): void => {};
  #resume = (): void => {};

  constructor(
    private readonly world: World,
    private readonly setup: Setup,
    readonly fate: Fate,
  ) {
    this.#token = world.github.token(setup.tokenKind);
  }

  /** That, as the judge of labelled pull requests reads it. */
  get claims(): Claims | undefined {
    return this.result && claimsSchema.parse(this.result);
  }

  /** Starts or resumes the run, and returns when it pauses or ends. */
  proceed(): Promise<void> {
    this.world.github.clock.advance(60);
    const paused = new Promise<void>((resolve) => {
      this.#onPause = resolve;
    });
    this.#resume();
    this.#running ??= this.#run();
    return Promise.race([paused, this.#running]);
  }

  /** Ends a paused run, with no further effect. */
  async abandon(): Promise<void> {
    this.#isDead = true;
    await this.proceed();
  }

  writes(): string[] {
    return this.world.github.requests.flatMap(({ token, write, name }) => (token === this.#token && write ? name : []));
  }

  async #run(): Promise<void> {
    const interceptors = this.#interceptions().map((interception) => this.world.github.intercept(interception));
    try {
      const report = await this.#reconcile();
      if (!this.#isDead) this.result = resultOf(report);
    } catch (error) {
      if (!this.#isDead) throw error;
    } finally {
      for (const interceptor of interceptors) interceptor.remove();
      this.state = this.#isDead ? "cut off" : "finished";
    }
  }

  /**
   * Every write goes to the stand-in, which from the cut on refuses all that bears this run's token. So the server
   * is left as a killed process would leave it, however the code reacts. A refusal, unlike a reset, is not retried.
   */
  #interceptions(): Interception[] {
    const { pause, cut, blindTo } = this.fate;
    const fault = { status: 403 };
    const wait = (): Promise<void> =>
      new Promise((resolve) => {
        this.#resume = resolve;
        this.#onPause();
      });
    const die = (): void => {
      this.#isDead = true;
    };
    return [
      { when: "before", times: Infinity, match: ({ token }) => token === this.#token && this.#isDead, fault },
      {
        when: "before",
        times: Infinity,
        match: ({ token, name }) => token === this.#token && blindTo !== undefined && name.endsWith(`}/${blindTo}`),
        fault,
      },
      ...(pause ? [{ ...this.#at(pause), run: wait }] : []),
      ...(cut ? [{ ...this.#at(cut), run: die, fault }] : []),
    ];
  }

  #at({ when, request: kind, nth }: Point): Interception {
    let seen = 0;
    const match = (request: LoggedRequest): boolean => {
      if (request.token !== this.#token || this.#isDead || !REQUESTS[kind](request) || ++seen !== nth) return false;
      this.stoppedAt = `${when} ${request.name}`;
      const id = Number(/\/issues\/(?:comments\/)?(\d+)/.exec(request.url.pathname)?.[1]);
      this.commentingOn = this.world.github.comments.get(id)?.issue.number ?? id;
      return true;
    };
    return { when, match };
  }

  #reconcile(): Promise<RunResult> {
    const { apiUrl, serverUrl, cloneUrl, repository, owner, fullName } = this.world.github;
    const { secret } = this.#token;
    const command = this.setup.verify;
    const home = this.world.folder("runner");
    const ignore = (): void => {};
    const header = `Authorization: Basic ${btoa(`x-access-token:${secret}`)}`;
    return run({
      remote: { url: repository.path, pushUrl: cloneUrl, config: [["http.extraHeader", header]] },
      github: { apiUrl, serverUrl, owner, repo: fullName.slice(owner.length + 1), token: secret },
      dryRun: false,
      verify: command === undefined ? undefined : { command, timeoutMs: 600_000 },
      whenReadOnly: "carry-on",
      // A pause must not count as a server that hangs.
      env: { ...sealedEnvironment(home), METABRANCH_TIMEOUT: "600" },
      tempFolder: home,
      borrow: [],
      progress: { step: ignore, detail: ignore, output: ignore },
      hint: { sha: this.fate.hint },
      commands: { labelling: undefined },
    });
  }
}
