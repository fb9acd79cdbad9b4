/**
 * `usage`: the command line, inputs or file are wrong. `refused`: going on would be unsafe or is not allowed.
 * `unavailable`: git, GitHub or the machine did not do its part, and a later try may work.
 */
export type FailureKind = "usage" | "refused" | "unavailable";

/** The one error that users see: what failed and why, then what to do next. */
export class Failure extends Error {
  constructor(
    readonly kind: FailureKind,
    message: string,
    readonly advice: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** The failure for something that would be unsafe, or is not allowed. */
export function refused(message: string, advice: string, options?: ErrorOptions): Failure {
  return new Failure("refused", message, advice, options);
}

/** The failure for something that the user has typed or written wrongly. */
export function misuse(message: string, advice: string, options?: ErrorOptions): Failure {
  return new Failure("usage", message, advice, options);
}

/** The `code` of an error from the operating system, such as `ENOENT`. */
export function systemCode(error: unknown): string | undefined {
  return error instanceof Error && "syscall" in error && "code" in error ? String(error.code) : undefined;
}

export function asFailure(error: unknown): Failure {
  if (error instanceof Failure) return error;
  const detail = error instanceof Error ? error.message : String(error);
  const code = systemCode(error);
  if (code !== undefined) {
    const advice = code === "ENOSPC" ? "Free some disk space and run again." : "Check the path and its permissions.";
    return new Failure("unavailable", `The system refused an operation: ${detail}`, advice, { cause: error });
  }
  const trace = error instanceof Error ? (error.stack ?? detail) : detail;
  return new Failure("unavailable", `Unexpected error: ${trace}`, "This is a bug in metabranch. Please report it.", {
    cause: error,
  });
}

/** For a value that the code around it guarantees, where the type system cannot see that. */
export function present<T>(value: T | undefined | null, what: string): T {
  if (value === undefined || value === null) throw new Error(`${what} is missing`);
  return value;
}
