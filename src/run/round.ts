import type { Build } from "../model/build.ts";
import type { Culprit } from "../model/outcome.ts";
import type { Snapshot } from "../state/snapshot/snapshot.ts";
import type { Built } from "./building/built.ts";
import type { PinnedRecipe } from "./planning/pinning.ts";
import type { LeftOut } from "./planning/plan.ts";

/** From this attempt on, a build goes out although its inputs have moved again. Its lease still keeps it from undoing a newer one. */
const INSISTING_ATTEMPT = 4;

/** What one round of building and publishing hands to the next. */
export interface Round {
  /** The recipe as it was pinned before anything was fetched, to compare a newer snapshot with. */
  asked: PinnedRecipe;
  /** The newest snapshot that still asks for that. */
  snapshot: Snapshot;
  /** Whether a newer snapshot may still overtake the build. */
  mayYield: boolean;
  leftOut: LeftOut;
  earlier?: Build | undefined;
  /** The first build that the server refused. */
  refused?: Built | undefined;
}

export function firstRound(asked: PinnedRecipe, attempt: number): Round {
  return { asked, snapshot: asked.snapshot, mayYield: attempt < INSISTING_ATTEMPT, leftOut: new Map() };
}

export function roundWithout(round: Round, { key, outcome }: Culprit, { build }: Built): Round {
  return { ...round, leftOut: new Map([...round.leftOut, [key, outcome]]), earlier: build };
}
