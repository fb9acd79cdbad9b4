import { setTimeout as sleep } from "node:timers/promises";
import { type HttpRequest, type HttpResponse, type ProxySettings, send } from "./http.ts";

export interface TransportOptions {
  /** How long one request may take. */
  patienceMs: number;
  proxy?: ProxySettings;
  onWait?: (message: string) => void;
}

type Fetch = (url: string, request: HttpRequest) => Promise<HttpResponse>;

const RETRY_DELAYS_MS = [500, 2000, 6000];
/** A later run makes up for whatever a longer rate limit cuts short, without holding a runner. */
const MOST_RATE_LIMIT_WAIT_MS = 3 * 60_000;
/** GitHub allows 80 content-creating requests a minute. */
const WRITES_PER_MINUTE = 75;

/**
 * The `fetch` under Octokit: bounded in time, within GitHub's rate limits, and retrying only what is safe to repeat.
 * Octokit's own plugins would repeat a POST, and wait three seconds between comments however few there are.
 */
export function createTransport(options: TransportOptions): Fetch {
  const writes: number[] = [];
  let waited = 0;

  const pace = async (): Promise<void> => {
    const turn = Math.max(Date.now(), (writes.at(-WRITES_PER_MINUTE) ?? 0) + 60_000);
    writes.push(turn);
    if (turn - Date.now() > 5000) options.onWait?.("Pausing to stay within GitHub's limit on writes");
    if (turn > Date.now()) await sleep(turn - Date.now());
  };

  return async (url, init) => {
    const repeatable = init.method !== "POST";
    if (init.method !== "GET") await pace();
    for (let failures = 0; ; ) {
      const delay = repeatable ? RETRY_DELAYS_MS[failures] : undefined;
      const response = await send(url, init, options.patienceMs, options.proxy).catch((error: unknown) => {
        if (delay === undefined) throw error;
      });
      const limited = response && (await rateLimitWait(response));
      if (limited !== undefined && waited + limited <= MOST_RATE_LIMIT_WAIT_MS) {
        waited += limited;
        options.onWait?.(`Waiting ${Math.ceil(limited / 1000)} s for GitHub's rate limit`);
        await sleep(limited);
      } else if (response && (response.status < 500 || delay === undefined)) return response;
      else {
        failures++;
        await sleep(delay);
      }
    }
  };
}

/** How long GitHub asks us to wait, if this response is a rate limit. */
async function rateLimitWait(response: HttpResponse): Promise<number | undefined> {
  const { status, headers } = response;
  if (status !== 403 && status !== 429) return undefined;
  const atLeastASecond = (ms: number): number => Math.max(ms || 0, 1000);
  if (headers.has("retry-after")) return atLeastASecond(Number(headers.get("retry-after")) * 1000);
  if (headers.get("x-ratelimit-remaining") === "0") {
    const now = Date.parse(headers.get("date") ?? "") || Date.now();
    if (/rate limit/i.test(await response.text())) {
      return atLeastASecond(Number(headers.get("x-ratelimit-reset")) * 1000 - now + 1000);
    }
  }
  return status === 429 || /secondary rate limit/i.test(await response.text()) ? 60_000 : undefined;
}
