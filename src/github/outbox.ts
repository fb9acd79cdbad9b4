import { asFailure, Failure } from "../failure.ts";
import type { Problem } from "../model/problem.ts";
import { hasProblem } from "./api.ts";

/** GitHub allows 500 content-creating requests an hour. What is left over, the next run posts. */
const MOST_WRITES = 450;
const MOST_OUTAGES = 2;

/** Sends what follows a push. None of it can fail the run: what is not sent is not noted, and is made up later. */
export class Outbox {
  readonly warnings: Problem[] = [];
  private readonly closed = new Set<string>();
  private writes = 0;
  private outages = 0;

  /**
   * Gives `"failed"` when the work should be tried again by a later run, and `"hopeless"` when it should not.
   * A missing permission closes its `channel`, so that it is reported once.
   */
  async send<T>(channel: string, work: () => Promise<T>): Promise<T | "failed" | "hopeless"> {
    if (this.closed.has(channel) || this.outages >= MOST_OUTAGES) return "failed";
    if (this.writes++ >= MOST_WRITES) {
      this.warn({
        reason: "rate-limited",
        message: "There is more to post than GitHub allows in an hour.",
        advice: "Later runs post the rest.",
      });
      return "failed";
    }
    try {
      return await work();
    } catch (error) {
      this.warnOf(error);
      if (hasProblem(error, "forbidden")) this.closed.add(channel);
      else if (hasProblem(error, "rate-limited")) this.outages = MOST_OUTAGES;
      else if (hasProblem(error, "locked", "not-found", "invalid")) return "hopeless";
      else if (error instanceof Failure && error.kind === "unavailable") this.outages++;
      return "failed";
    }
  }

  /** Whether the token lacks the permission for this channel. */
  isClosed(channel: string): boolean {
    return this.closed.has(channel);
  }

  warnOf(error: unknown): undefined {
    const { message, advice } = asFailure(error);
    this.warn({ reason: "not-posted", message, advice });
  }

  warn(problem: Problem): void {
    if (!this.warnings.some(({ message }) => message === problem.message)) this.warnings.push(problem);
  }
}
