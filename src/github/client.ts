import { setTimeout as sleep } from "node:timers/promises";
import { retry } from "@octokit/plugin-retry";
import { throttling } from "@octokit/plugin-throttling";
import { Octokit } from "@octokit/rest";
import { send, type TransportOptions, type WholeResponse } from "./transport.ts";

export interface ClientOptions extends TransportOptions {
  token: string;
  onWait?: (message: string) => void;
}

/** A later run makes up for whatever a longer rate limit cuts short, without holding a runner. */
const MOST_RATE_LIMIT_SECONDS = 3 * 60;
/** GitHub allows 80 content-creating requests a minute. */
const WRITES_PER_MINUTE = 75;
const CLIENT_ERRORS = Array.from({ length: 100 }, (_, index) => 400 + index);

/**
 * In place of the throttling plugin's queues, which every client in a process shares, and which put a second between
 * writes and three between comments however few there are.
 */
const NO_QUEUES = Object.fromEntries(
  ["global", "write", "notifications"].map((queue) => [
    queue,
    { key: () => ({ schedule: <T>(_: unknown, job: (options: T) => unknown, options: T) => job(options) }) },
  ]),
);

/** An Octokit that stays within GitHub's rate limits, and repeats only what is safe to repeat. */
export function createClient(options: ClientOptions, onResponse: (response: WholeResponse) => void): Octokit {
  const ignore = (): void => undefined;
  let waited = 0;
  const mayWait = (seconds: number): boolean => {
    if (waited + seconds > MOST_RATE_LIMIT_SECONDS) return false;
    waited += seconds;
    options.onWait?.(`Waiting ${Math.ceil(seconds)} s for GitHub's rate limit`);
    return true;
  };
  const fetch = async (url: string, init: { method: string }): Promise<WholeResponse> => {
    const response = await send(options, url, init);
    onResponse(response);
    return withLocalReset(response);
  };
  const octokit = new (Octokit.plugin(throttling, retry))({
    auth: options.token,
    baseUrl: options.apiUrl.replace(/\/+$/, ""),
    userAgent: "metabranch",
    request: { fetch },
    log: { debug: ignore, info: ignore, warn: ignore, error: ignore },
    retry: { doNotRetry: CLIENT_ERRORS, retryAfterBaseValue: 500 },
    throttle: { ...NO_QUEUES, onRateLimit: mayWait, onSecondaryRateLimit: mayWait },
  });
  const awaitTurn = writeBudget(options);
  octokit.hook.before("request", async (request) => {
    // The plugins count tries in this object, which all requests would otherwise share.
    request.request = { ...request.request, ...(request.method === "POST" && { retries: 0 }) };
    if (request.method !== "GET") await awaitTurn();
  });
  return octokit;
}

function writeBudget({ onWait }: ClientOptions): () => Promise<void> {
  const writes: number[] = [];
  return async () => {
    const turn = Math.max(Date.now(), (writes.at(-WRITES_PER_MINUTE) ?? 0) + 60_000);
    writes.push(turn);
    if (turn - Date.now() > 5000) onWait?.("Pausing to stay within GitHub's limit on writes");
    if (turn > Date.now()) await sleep(turn - Date.now());
  };
}

/**
 * The throttling plugin reads the end of a limit by this machine's clock, and overlooks a `retry-after` or a 429 that
 * comes without GitHub's usual words. So each limit is restated as one that resets at a time on this machine.
 */
function withLocalReset(response: WholeResponse): WholeResponse {
  const { status, headers } = response;
  const isSpent = headers.get("x-ratelimit-remaining") === "0";
  if (status !== 429 && !(status === 403 && (isSpent || headers.has("retry-after")))) return response;
  const now = Date.parse(headers.get("date") ?? "") || Date.now();
  const untilReset = isSpent ? Number(headers.get("x-ratelimit-reset")) - now / 1000 : 60;
  const seconds = Math.max(Number(headers.get("retry-after") ?? untilReset) || 0, 1);
  headers.set("x-ratelimit-remaining", "0").set("x-ratelimit-reset", String(Date.now() / 1000 + seconds));
  return response;
}
