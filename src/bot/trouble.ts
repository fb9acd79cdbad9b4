import { asFailure, Failure, systemCode } from "../failure.ts";
import { isOutage } from "../git/process.ts";
import { ApiFailure } from "../github/api.ts";
import type { Outbox } from "../github/outbox.ts";
import { fenced, paragraphs } from "../report/markdown.ts";

/** Another run got in the way. */
export class Outrun extends Failure {
  constructor(message: string) {
    super("unavailable", message, "The next run goes on.");
  }
}

/** The machine has run short of something. */
const SHORTAGES = ["ENOSPC", "EDQUOT", "ENOMEM", "EMFILE", "ENFILE", "EAGAIN", "EIO"];

const LONGEST_REASON = 2000;

/** Whether an error is an outage that passes. Nothing else may leave a command, and those behind it, to the next run. */
export function isPassing(error: unknown): boolean {
  if (error instanceof ApiFailure || error instanceof Outrun) return error.kind === "unavailable";
  if (!(error instanceof Failure)) return SHORTAGES.includes(systemCode(error) ?? "");
  const { kind, message, cause } = error;
  if (kind !== "unavailable") return false;
  return isOutage(message) || isPassing(cause);
}

/** What is neither an outage nor a clear refusal may have been chance, such as a git that was killed. */
export async function withSecondTry<T>(work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (isPassing(error) || !(error instanceof Failure) || error.kind !== "unavailable") throw error;
    return work();
  }
}

/** The answer to a command that failed for good. A bug's stack trace goes to the run's log, not into the reply. */
export function didNotWork(outbox: Outbox, error: unknown): { refusal: string } {
  const { kind, message, advice } = asFailure(error);
  if (kind === "unavailable") outbox.warn({ reason: "command-failed", message, advice });
  const reason = message.replace(/\n +at .*/g, "").slice(0, LONGEST_REASON);
  return { refusal: paragraphs("That did not work:", fenced(`${reason}\n${advice}`)) };
}
