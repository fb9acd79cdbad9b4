import { learnLessons } from "../../engine/hand-merges.ts";
import type { RefUpdate } from "../../git/remote.ts";
import type { Repository } from "../../git/repository.ts";
import type { ObjectId } from "../../model/ids.ts";
import type { Store } from "../../model/resolution.ts";
import { TEACHING_PREFIX } from "../../recipe/refs.ts";
import type { KnownHeads, Lesson, Taught } from "../../resolutions/learning.ts";
import { withTaught } from "../../resolutions/store.ts";
import { keptRef } from "../../state/record.ts";
import type { Snapshot } from "../../state/snapshot/snapshot.ts";
import { staleWebBranches } from "../../state/web-branches.ts";

/** What has been learned from pushes since the last run. */
export interface LearnedFromPushes {
  store: Store;
  /** These keep the teaching branches' commits, and remove the branches. */
  keeps: RefUpdate[];
  removals: RefUpdate[];
  /** Merges that still have conflict markers, whose authors are to be told. */
  refused: Extract<Taught, { state: "refused" }>[];
  /** Of each teaching branch that has commits which teach nothing and are on no other branch: the newest, and its ref. */
  unused: { commit: ObjectId; count: number; ref: string }[];
}

/** Collects what hand merges add to the store, and what is to be done about the branches that brought them. */
export class Learner {
  readonly repository: Repository;
  readonly snapshot: Snapshot;
  readonly known: KnownHeads;
  readonly found: LearnedFromPushes;

  constructor(repository: Repository, snapshot: Snapshot, known: KnownHeads) {
    this.repository = repository;
    this.snapshot = snapshot;
    this.known = known;
    this.found = nothingLearned(snapshot);
  }

  async learn(
    lessons: readonly Lesson[],
    { bases, isAbsorbed, isCarried = true, isQuiet }: Circumstances,
  ): Promise<void> {
    const { repository, known, found } = this;
    const seen = new Set(found.store.lessons.map(({ commit }) => commit));
    const fresh = lessons.filter(({ commit, finishedIn }) => !seen.has(finishedIn ?? commit.id));
    for (const taught of await learnLessons(repository, fresh, { bases, known })) {
      const commit = taught.lesson.finishedIn ?? taught.lesson.commit.id;
      if (taught.state === "refused") {
        found.store = withTaught(found.store, { resolutions: [], lessons: [{ commit, state: "refused" }] });
        if (!isQuiet) found.refused.push(taught);
        continue;
      }
      const state = (await isAbsorbed(taught.lesson)) ? "absorbed" : "seen";
      // The merge of a branch that is no member stays on as a stray, which carries the rest of its change itself.
      const resolutions = taught.resolutions.filter(
        ({ kind }) => state === "absorbed" || !isCarried || kind !== "fixup",
      );
      found.store = withTaught(found.store, { resolutions, lessons: [{ commit, state }] });
    }
  }

  /** Keeps the tip of a throw-away branch reachable. */
  keep(tip: ObjectId): void {
    const { keeps } = this.found;
    const ref = keptRef(TEACHING_PREFIX, tip);
    if (!isKept(this.snapshot, tip) && !keeps.some((update) => update.ref === ref))
      keeps.push({ ref, from: undefined, to: tip });
  }
}

interface Circumstances {
  bases: readonly ObjectId[];
  /** Whether the merge lives on in the store alone. */
  isAbsorbed(lesson: Lesson): Promise<boolean> | boolean;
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
  return refs.ids.has(keptRef(TEACHING_PREFIX, tip));
}
