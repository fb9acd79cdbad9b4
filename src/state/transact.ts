import type { Refusal } from "../git/refusal.ts";

export type Written<Seen> = { kind: "pushed"; snapshot: Seen } | { kind: "raced" } | Refusal;

/** A remote, as far as a transaction needs it. `Seen` is a snapshot of it. */
export interface Transactable<Seen, Change> {
  /** Pushes all of the change or nothing, leased on the snapshot. Gives the snapshot as it is with the change. */
  write(snapshot: Seen, change: Change): Promise<Written<Seen>>;
  read(earlier: Seen): Promise<Seen>;
}

/** What to do about a snapshot. */
export interface Decision<Seen, Change, Value> {
  /** Without one, nothing is pushed. */
  change?: Change | undefined;
  /** For the caller, once the change has gone out. */
  value?: Value | undefined;
  /** Set when deciding has itself read or written, and so holds a newer snapshot. */
  snapshot?: Seen | undefined;
  /** That newer snapshot has overtaken the decision, which has to be made again. */
  isOutdated?: boolean;
  /** What to do instead, should the server turn the change down. */
  ifRefused?(refusal: Refusal): Promise<Decision<Seen, Change, Value>> | Decision<Seen, Change, Value>;
  /** The same for an error on the way. */
  ifFailed?(error: unknown): Promise<Decision<Seen, Change, Value>>;
}

/** `outrun`: others wrote first every time. */
export type Transacted<Seen, Value> = { snapshot: Seen; value?: Value | undefined } & (
  | { kind: "pushed" | "unchanged" | "outrun" }
  | { kind: "refused"; refusal: Refusal }
);

const MOST_TRIES = 6;

/**
 * The one way to write to a remote. When someone else gets there first, the remote is read again and `decide` is asked
 * again, so a change is always made from the very state that it replaces. `attempt` counts from 1.
 */
export async function transact<Seen, Change, Value = never>(
  remote: Transactable<NoInfer<Seen>, Change>,
  seen: Seen,
  decide: (snapshot: Seen, attempt: number) => Promise<Decision<Seen, Change, Value>> | Decision<Seen, Change, Value>,
): Promise<Transacted<Seen, Value>> {
  let snapshot = seen;
  for (let attempt = 1; attempt <= MOST_TRIES; attempt++) {
    for (let decision = await decide(snapshot, attempt); ; ) {
      const { change, value } = decision;
      snapshot = decision.snapshot ?? snapshot;
      if (decision.isOutdated) break;
      if (change === undefined) return { kind: "unchanged", snapshot, value };
      const written = await remote
        .write(snapshot, change)
        .catch((error: unknown) => decision.ifFailed?.(error) ?? Promise.reject(error));
      if (!("kind" in written)) {
        decision = written;
        continue;
      }
      if (written.kind === "pushed") return { ...written, value };
      if (written.kind === "raced") {
        snapshot = await remote.read(snapshot);
        break;
      }
      if (!decision.ifRefused) return { kind: "refused", refusal: written, snapshot };
      decision = await decision.ifRefused(written);
    }
  }
  return { kind: "outrun", snapshot };
}
