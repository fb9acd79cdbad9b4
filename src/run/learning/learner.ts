import { learnFromHandMerges } from "../../engine/hand-merges.ts";
import type { RefUpdate } from "../../git/remote.ts";
import type { Repository } from "../../git/repository.ts";
import type { ObjectId } from "../../model/ids.ts";
import type { Store } from "../../model/resolution.ts";
import { RESOLVE_PREFIX } from "../../recipe/refs.ts";
import type { HandMerge, KnownHeads, Learned } from "../../resolutions/learning.ts";
import { withLearned } from "../../resolutions/store.ts";
import { keptRef } from "../../state/record.ts";
import type { Snapshot } from "../../state/snapshot/snapshot.ts";
import { staleWebBranches } from "../../state/web-branches.ts";

/** What has been learned from pushes since the last run. */
export interface LearnedFromPushes {
  store: Store;
  /** These keep the throw-away branches' commits, and remove the branches. */
  keeps: RefUpdate[];
  removals: RefUpdate[];
  /** Merges that still have conflict markers, whose authors are to be told. */
  refused: Extract<Learned, { state: "refused" }>[];
  /** Of each throw-away branch that has commits which resolve nothing and are on no other branch: the newest, and its ref. */
  unused: { commit: ObjectId; count: number; ref: string }[];
}

/** Collects what hand merges add to the store, and what is to be done about the branches that brought them. */
export class Learner {
  readonly found: LearnedFromPushes;

  constructor(
    readonly repository: Repository,
    readonly snapshot: Snapshot,
    readonly known: KnownHeads,
  ) {
    this.found = nothingLearned(snapshot);
  }

  async learn(
    handMerges: readonly HandMerge[],
    { bases, isAbsorbed, isCarried = true, isQuiet }: Circumstances,
  ): Promise<void> {
    const { repository, known, found } = this;
    const seen = new Set(found.store.lessons.map(({ commit }) => commit));
    const fresh = handMerges.filter(({ commit, finishedIn }) => !seen.has(finishedIn ?? commit.id));
    for (const learned of await learnFromHandMerges(repository, fresh, { bases, known })) {
      const commit = learned.handMerge.finishedIn ?? learned.handMerge.commit.id;
      if (learned.state === "refused") {
        found.store = withLearned(found.store, { resolutions: [], lessons: [{ commit, state: "refused" }] });
        if (!isQuiet) found.refused.push(learned);
        continue;
      }
      const state = (await isAbsorbed(learned.handMerge)) ? "absorbed" : "seen";
      // The merge of a branch that is no member stays on as a stray, which carries the rest of its change itself.
      const resolutions = learned.resolutions.filter(
        ({ kind }) => state === "absorbed" || !isCarried || kind !== "fixup",
      );
      found.store = withLearned(found.store, { resolutions, lessons: [{ commit, state }] });
    }
  }

  /** Keeps the tip of a throw-away branch reachable. */
  keep(tip: ObjectId): void {
    const { keeps } = this.found;
    const ref = keptRef(RESOLVE_PREFIX, tip);
    if (!isKept(this.snapshot, tip) && !keeps.some((update) => update.ref === ref))
      keeps.push({ ref, from: undefined, to: tip });
  }
}

interface Circumstances {
  bases: readonly ObjectId[];
  /** Whether the merge lives on in the store alone. */
  isAbsorbed(handMerge: HandMerge): Promise<boolean> | boolean;
  /** Whether one that does not will be carried as a stray. */
  isCarried?: boolean;
  /** Nobody is told of conflict markers. */
  isQuiet?: boolean;
}

export function nothingLearned(snapshot: Snapshot): LearnedFromPushes {
  return { store: snapshot.store, keeps: [], removals: staleWebBranches(snapshot), refused: [], unused: [] };
}

/** A throw-away branch that is kept already was learned, but a rule forbids deleting it. */
export function isKept({ refs }: Snapshot, tip: ObjectId): boolean {
  return refs.ids.has(keptRef(RESOLVE_PREFIX, tip));
}
