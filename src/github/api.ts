import { STATUS_CODES } from "node:http";
import { Octokit } from "@octokit/rest";
import { Failure } from "../failure.ts";
import { OwnLogins } from "./logins.ts";
import { createTransport, type TransportOptions } from "./transport.ts";

export interface GitHubOptions extends TransportOptions {
  apiUrl: string;
  serverUrl: string;
  owner: string;
  repo: string;
  token: string;
}

export type ApiProblem = "forbidden" | "locked" | "not-found" | "invalid" | "rate-limited" | "unavailable";

export class ApiFailure extends Failure {
  readonly problem: ApiProblem;

  constructor(problem: ApiProblem, message: string, advice: string) {
    super(problem === "rate-limited" || problem === "unavailable" ? "unavailable" : "refused", message, advice);
    this.problem = problem;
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
interface Page<Item> {
  data: Item[];
  status: number;
  headers: { link?: string | undefined };
}

const PAGE_SIZE = 100;
/** A cache that ignores the page number would otherwise keep a list going for ever. */
const MOST_REPEATED = 10 * PAGE_SIZE;

/** One repository's REST API. Every error leaves here as an `ApiFailure`. */
export class Api {
  /** The repository's address on the web. */
  readonly webUrl: string;
  readonly logins = new OwnLogins();
  private clockOffset = 0;
  private readonly rest: Rest;
  private readonly where: Where;

  constructor(options: GitHubOptions) {
    const ignore = (): void => undefined;
    const transport = createTransport(options);
    const fetch: typeof transport = async (url, init) => {
      const response = await transport(url, init);
      this.clockOffset = Date.parse(response.headers.get("date") ?? "") - Date.now() || this.clockOffset;
      return response;
    };
    this.webUrl = `${options.serverUrl.replace(/\/+$/, "")}/${options.owner}/${options.repo}`;
    this.where = { owner: options.owner, repo: options.repo };
    this.rest = new Octokit({
      auth: options.token,
      baseUrl: options.apiUrl.replace(/\/+$/, ""),
      userAgent: "metabranch",
      request: { fetch },
      log: { debug: ignore, info: ignore, warn: ignore, error: ignore },
    }).rest;
  }

  /** The time by GitHub's clock, which is the one that dates comments. */
  now(): number {
    return Date.now() + this.clockOffset;
  }

  async call<Data>(
    purpose: Purpose,
    request: (rest: Rest, where: Where) => Promise<{ data: Data; status: number }>,
  ): Promise<Data> {
    const { data, status } = await explained(purpose, request(this.rest, this.where));
    if (status === 204 || (status < 300 && typeof data === "object" && data !== null)) return data;
    throw notGitHubsAnswer(purpose, status);
  }

  /**
   * Reads a list page by page, keeping only what `keep` makes of each item. A failed page fails the whole list.
   * `enough` may end it early.
   */
  async list<Item extends object, Kept>(
    purpose: Purpose,
    request: (rest: Rest, where: Where & { per_page: number; page: number }) => Promise<Page<Item>>,
    keep: (item: Item) => Kept,
    enough: (kept: readonly Kept[]) => boolean = () => false,
  ): Promise<Kept[]> {
    const kept: Kept[] = [];
    const seen = new Set<unknown>();
    const idOf = (item: Item): unknown => ("id" in item ? item.id : item);
    for (let page = 1; ; page++) {
      const { data, status, headers } = await explained(
        purpose,
        request(this.rest, { ...this.where, per_page: PAGE_SIZE, page }),
      );
      if (!Array.isArray(data)) throw notGitHubsAnswer(purpose, status);
      // What is added to the front between two requests pushes items onto the next page, where they show again.
      kept.push(...data.filter((item) => !seen.has(idOf(item))).map(keep));
      for (const item of data) seen.add(idOf(item));
      if (data.length === 0 || !headers.link?.includes('rel="next"') || enough(kept)) return kept;
      if (page * PAGE_SIZE > seen.size + MOST_REPEATED) {
        throw new ApiFailure("unavailable", `Could not ${purpose.to}: the pages repeat.`, ADVICE.unavailable);
      }
    }
  }
}

/** Such as the sign-in page of a proxy, or an answer that was cut off. */
function notGitHubsAnswer({ to }: Purpose, status: number): ApiFailure {
  return new ApiFailure(
    "unavailable",
    `Could not ${to}: the answer is not from GitHub's API (${status}).`,
    UNREACHABLE,
  );
}

const UNREACHABLE = "Run again. If it keeps failing, check the API's address, the proxy and the certificates.";

const ADVICE = {
  locked: "Unlock the conversation, and the next news is posted.",
  "not-found": "Check that it exists and that the token can see this repository.",
  invalid: "GitHub's message says what it objects to.",
  "rate-limited": "The first run after the limit has reset catches up.",
  unavailable: "Run again; the next run catches up.",
} as const;

async function explained<T>(purpose: Purpose, request: Promise<T>): Promise<T> {
  try {
    return await request;
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    if (!("response" in error && error.response && "status" in error)) {
      // Octokit calls this a 500, although no server has answered.
      const why = error.name === "AbortError" ? "no answer in time" : error.message.slice(0, 300) || "no connection";
      throw new ApiFailure("unavailable", `Could not ${purpose.to}: ${why}.`, UNREACHABLE);
    }
    const status = Number(error.status);
    const isPage = /^\s*<|^$/.test(error.message);
    const said = isPage ? (STATUS_CODES[status] ?? "") : error.message.replace(/ - https:\S+$/, "").slice(0, 300);
    const problem = problemOf(status, said);
    const grant = status === 401 ? "Check that the token is valid." : `Give the token \`${purpose.needs}\`.`;
    const advice = problem === "forbidden" ? grant : status === 407 ? UNREACHABLE : ADVICE[problem];
    throw new ApiFailure(problem, `Could not ${purpose.to}: ${said || "no answer"} (${status}).`, advice);
  }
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
