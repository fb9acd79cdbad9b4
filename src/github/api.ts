import { STATUS_CODES } from "node:http";
import type { Octokit } from "@octokit/rest";
import { Failure } from "../failure.ts";
import type { ClientOptions } from "./client.ts";
import { OwnLogins } from "./logins.ts";

export interface GitHubOptions extends ClientOptions {
  serverUrl: string;
  owner: string;
  repo: string;
}

export type ApiProblem = "forbidden" | "locked" | "not-found" | "invalid" | "rate-limited" | "unavailable";

export class ApiFailure extends Failure {
  constructor(
    readonly problem: ApiProblem,
    message: string,
    advice: string,
  ) {
    super(problem === "rate-limited" || problem === "unavailable" ? "unavailable" : "refused", message, advice);
  }
}

export function hasProblem(error: unknown, ...problems: ApiProblem[]): error is ApiFailure {
  return error instanceof ApiFailure && problems.includes(error.problem);
}

/** Turns "not found" into a value. */
export async function unlessMissing<T>(request: Promise<T>): Promise<T | undefined> {
  try {
    return await request;
  } catch (error) {
    if (hasProblem(error, "not-found")) return undefined;
    throw error;
  }
}

/** What a request is for, in words that finish "Could not …", and the permission that it takes. */
export interface Purpose {
  to: string;
  needs: string;
}

type Rest = Octokit["rest"];
interface Where {
  owner: string;
  repo: string;
}

const PAGE_SIZE = 100;
/** A cache that ignores the page number would otherwise keep a list going for ever. */
const MOST_REPEATED = 10 * PAGE_SIZE;

/** One repository's API. Every error leaves here as an `ApiFailure`. */
export class Api {
  /** The repository's address on the web. */
  readonly webUrl: string;
  readonly logins = new OwnLogins();
  private clockOffset = 0;
  private client: Promise<Octokit> | undefined;
  private readonly where: Where;

  constructor(private readonly options: GitHubOptions) {
    this.webUrl = `${options.serverUrl.replace(/\/+$/, "")}/${options.owner}/${options.repo}`;
    this.where = { owner: options.owner, repo: options.repo };
  }

  /** The time by GitHub's clock, which is the one that dates comments. */
  now(): number {
    return Date.now() + this.clockOffset;
  }

  call<Data>(purpose: Purpose, request: (rest: Rest, where: Where) => Promise<{ data: Data }>): Promise<Data> {
    return this.use(purpose, async ({ rest }) => (await request(rest, this.where)).data);
  }

  /** A GraphQL query, which gets `$owner` and `$repo` besides its own variables. */
  query(purpose: Purpose, text: string, variables: Record<string, string>): Promise<unknown> {
    return this.use(purpose, async ({ graphql }) => {
      try {
        return await graphql(text, { ...variables, ...this.where });
      } catch (error) {
        // GraphQL objects inside an answer whose status is 200.
        if (!(error instanceof Error) || error instanceof ApiFailure) throw error;
        throw new ApiFailure("invalid", error.message.replace(/\s+/g, " ").slice(0, 300), ADVICE.invalid);
      }
    });
  }

  /**
   * Reads a list page by page, keeping only what `keep` makes of each item. A failed page fails the whole list.
   * `enough` may end it early.
   */
  list<Item extends object, Kept>(
    purpose: Purpose,
    pages: (client: Octokit, where: Where & { per_page: number }) => AsyncIterable<{ data: Item[]; status: number }>,
    keep: (item: Item) => Kept,
    enough: (kept: readonly Kept[]) => boolean = () => false,
  ): Promise<Kept[]> {
    return this.use(purpose, async (client) => {
      const kept: Kept[] = [];
      const seen = new Set<unknown>();
      const idOf = (item: Item): unknown => ("id" in item ? item.id : item);
      let count = 0;
      for await (const { data, status } of pages(client, { ...this.where, per_page: PAGE_SIZE })) {
        if (!Array.isArray(data)) throw notGitHubsAnswer(status);
        // What is added to the front between two requests pushes items onto the next page, where they show again.
        kept.push(...data.filter((item) => !seen.has(idOf(item))).map(keep));
        for (const item of data) seen.add(idOf(item));
        if (data.length === 0 || enough(kept)) break;
        if (++count * PAGE_SIZE > seen.size + MOST_REPEATED)
          throw new ApiFailure("unavailable", "the pages repeat", ADVICE.unavailable);
      }
      return kept;
    });
  }

  private async use<T>({ to, needs }: Purpose, work: (client: Octokit) => Promise<T>): Promise<T> {
    this.client ??= this.connect();
    try {
      return await work(await this.client);
    } catch (error) {
      if (!(error instanceof ApiFailure)) throw error;
      const advice = error.advice || `Give the token \`${needs}\`.`;
      throw new ApiFailure(error.problem, `Could not ${to}: ${error.message}.`, advice);
    }
  }

  private async connect(): Promise<Octokit> {
    // Most commands in a clone never ask GitHub, and should not wait for Octokit to load.
    const { createClient } = await import("./client.ts");
    const client = createClient(this.options, ({ headers }) => {
      this.clockOffset = Date.parse(headers.get("date") ?? "") - Date.now() || this.clockOffset;
    });
    // Checked here, below Octokit's paging, which takes an empty answer or a 409 for an empty list.
    client.hook.wrap("request", async (request, options) => {
      try {
        const response = await request(options);
        const { status, data } = response;
        if (status === 204 || (status < 300 && typeof data === "object" && data !== null)) return response;
        throw notGitHubsAnswer(status);
      } catch (error) {
        throw error instanceof Error && !(error instanceof ApiFailure) ? explained(error) : error;
      }
    });
    return client;
  }
}

/** Such as the sign-in page of a proxy, or an answer that was cut off. */
function notGitHubsAnswer(status: number): ApiFailure {
  return new ApiFailure("unavailable", `the answer is not from GitHub's API (${status})`, UNREACHABLE);
}

const UNREACHABLE = "Run again. If it keeps failing, check the API's address, the proxy and the certificates.";

const ADVICE = {
  locked: "Unlock the conversation, and the next news is posted.",
  "not-found": "Check that it exists and that the token can see this repository.",
  invalid: "GitHub's message says what it objects to.",
  "rate-limited": "The first run after the limit has reset catches up.",
  unavailable: "Run again; the next run catches up.",
} as const;

/** Why a request failed. `Api.use` adds what it was for, and where there is no advice, the permission that it takes. */
function explained(error: Error): ApiFailure {
  // Octokit calls this a 500, although no server has answered.
  if (!("response" in error && error.response && "status" in error))
    return new ApiFailure("unavailable", whyUnanswered(error), UNREACHABLE);
  const status = Number(error.status);
  const isPage = /^\s*<|^$/.test(error.message);
  const said = isPage ? (STATUS_CODES[status] ?? "") : error.message.replace(/ - https:\S+$/, "").slice(0, 300);
  const problem = problemOf(status, said);
  const grant = status === 401 ? "Check that the token is valid." : "";
  const advice = problem === "forbidden" ? grant : status === 407 ? UNREACHABLE : ADVICE[problem];
  return new ApiFailure(problem, `${said || "no answer"} (${status})`, advice);
}

/** `fetch` says only that it failed, and keeps the reason in a chain of causes. */
function whyUnanswered({ name, message, cause }: Error): string {
  if (cause instanceof Error) return whyUnanswered(cause);
  return name.endsWith("TimeoutError") ? "no answer in time" : message.slice(0, 300) || "no connection";
}

function problemOf(status: number, said: string): ApiProblem {
  // A 422 quotes names that people chose, so its words decide nothing.
  if (status === 429 || (status === 403 && /rate limit/i.test(said))) return "rate-limited";
  if (status === 403 && /\blocked\b/i.test(said)) return "locked";
  if (status === 407 || status === 408) return "unavailable";
  if (status === 401 || status === 403) return "forbidden";
  if (status === 404 || status === 410) return "not-found";
  return status < 500 ? "invalid" : "unavailable";
}
