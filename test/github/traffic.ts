import type { Readable } from "node:stream";
import type { Token } from "./accounts.ts";

export interface LoggedRequest {
  readonly kind: "api" | "git";
  /**
   * For the API, the method and the documented path without `/repos/{owner}/{repo}`, such as
   * `GET /pulls` or `POST /issues/{issue_number}/comments`. For git, one of `advertise-fetch`,
   * `ls-refs`, `fetch`, `advertise-push` and `push`.
   */
  readonly name: string;
  readonly url: URL;
  readonly write: boolean;
  readonly token: Token | undefined;
  /** Empty for pushes, which are streamed. */
  readonly body: string;
  /** Unset while the request runs, and for good if it was reset or left hanging. */
  status?: number;
  bytesSent: number;
}

export interface Reply {
  status: number;
  headers?: Record<string, string>;
  body?: string | Buffer | Readable;
  isCut?: boolean;
}

/** A request that has been recognised but not yet carried out. */
export interface Exchange {
  request: LoggedRequest;
  perform(): Promise<Reply> | Reply;
}

/** `cut` sends half of the real answer and hangs up, so it is for `after` alone. */
export type Fault = { status: number; message?: string; headers?: Record<string, string> } | "reset" | "hang" | "cut";

export interface Interception {
  /** After a request, its effect has happened but the client has not heard of it. */
  when: "before" | "after";
  /** A request's `name`, or any test. */
  match: string | ((request: LoggedRequest) => boolean);
  /** Default: once. */
  times?: number;
  /** Runs while the client waits. */
  run?: (request: LoggedRequest) => unknown;
  /** What the client gets in place of the real answer. */
  fault?: Fault;
}

export interface Interceptor {
  /** How often it has fired. A race test should check that its race took place. */
  readonly hits: number;
  remove(): void;
}

export class Interceptors {
  readonly #active = new Set<Interception & { hits: number }>();

  get isEmpty(): boolean {
    return this.#active.size === 0;
  }

  add(interception: Interception): Interceptor {
    const entry = { ...interception, hits: 0, remove: () => void this.#active.delete(entry) };
    this.#active.add(entry);
    return entry;
  }

  /** Counts the hits at once, so that requests made by an interception do not set it off again. */
  claim(when: Interception["when"], request: LoggedRequest): Interception[] {
    const claimed = [...this.#active].filter(
      ({ when: moment, match, hits, times = 1 }) =>
        moment === when && hits < times && (typeof match === "string" ? match === request.name : match(request)),
    );
    for (const entry of claimed) entry.hits++;
    return claimed;
  }
}

export interface Traffic {
  apiCalls: number;
  gitRequests: number;
  /** The names of pushes and of API calls other than GET, refused ones included. */
  writes: string[];
  bytesSent: number;
}

export function tally(requests: readonly LoggedRequest[]): Traffic {
  return {
    apiCalls: requests.filter(({ kind }) => kind === "api").length,
    gitRequests: requests.filter(({ kind }) => kind === "git").length,
    writes: requests.filter(({ write }) => write).map(({ name }) => name),
    bytesSent: requests.reduce((sum, { bytesSent }) => sum + bytesSent, 0),
  };
}
