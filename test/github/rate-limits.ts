import type { Token } from "./accounts.ts";
import { ApiError } from "./call.ts";
import type { Clock } from "./clock.ts";

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;

interface Usage {
  resetAt: number;
  used: number;
  creations: number[];
}

/** GitHub's primary and secondary limits, per identity. The figures can be changed at any time. */
export class RateLimits {
  workflowRequestsPerHour = 1000;
  requestsPerHour = 5000;
  anonymousRequestsPerHour = 60;
  creationsPerMinute = 80;
  creationsPerHour = 500;
  readonly #usage = new Map<string | undefined, Usage>();

  constructor(private readonly clock: Clock) {}

  /** Counts a request and returns its `x-ratelimit` headers. Throws when it is over a limit. */
  charge(token: Token | undefined, method: string): Record<string, string> {
    const now = this.clock.now().getTime();
    const usage = this.#usage.get(token?.user.login) ?? { resetAt: 0, used: 0, creations: [] };
    this.#usage.set(token?.user.login, usage);
    if (now >= usage.resetAt) Object.assign(usage, { resetAt: now + HOUR, used: 0 });

    const limit = this.#limit(token);
    const headers = {
      "x-ratelimit-limit": String(limit),
      "x-ratelimit-remaining": String(Math.max(0, limit - ++usage.used)),
      "x-ratelimit-reset": String(Math.ceil(usage.resetAt / 1000)),
      "x-ratelimit-resource": "core",
    };
    if (usage.used > limit) throw new ApiError(403, "API rate limit exceeded.", { headers });
    if (method !== "POST") return headers;

    usage.creations = usage.creations.filter((time) => time > now - HOUR);
    const lately = usage.creations.filter((time) => time > now - MINUTE);
    if (lately.length >= this.creationsPerMinute || usage.creations.length >= this.creationsPerHour) {
      throw new ApiError(403, "You have exceeded a secondary rate limit.", {
        headers: { ...headers, "retry-after": "60" },
      });
    }
    usage.creations.push(now);
    return headers;
  }

  #limit(token: Token | undefined): number {
    if (!token) return this.anonymousRequestsPerHour;
    const own = token.kind === "workflow" || token.kind === "read-only";
    return own ? this.workflowRequestsPerHour : this.requestsPerHour;
  }
}
