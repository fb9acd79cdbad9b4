import { digest } from "../model/ids.ts";
import { isSameMember } from "../model/member.ts";
import type { Fixup, Provenance, RememberedResolution, Resolution, Store } from "../model/resolution.ts";

const DAY = 24 * 3600;
const UNUSED_DAYS = 90;
/** Uses are written down no more often than this, to spare a push of the store with every build. */
const USE_NOTED_DAYS = 7;
const HAND_MERGES_KEPT = 1000;

/** Names a resolution by what it does, whoever made it and when. */
export function named<Content extends object>(
  content: Content,
  { by, commit, taughtAt, usedAt }: Provenance,
): Content & Provenance & { id: string } {
  return { ...content, by, commit, taughtAt, usedAt, id: digest(content).slice(0, 10) };
}

/** A digest of all that a build can depend on. Dates of use are not part of it. */
export function contentOf(resolutions: readonly Resolution[]): string {
  return digest(resolutions.map(({ id, by }) => [id, by]));
}

export function rememberedIn(store: Store): RememberedResolution[] {
  return store.resolutions.filter((resolution) => resolution.kind !== "fixup");
}

export function fixupsIn(store: Store): Fixup[] {
  return store.resolutions.filter((resolution) => resolution.kind === "fixup");
}

/** Adds what was learned from a hand merge. It replaces what was learned for the same conflicts, and for the same files of a fix-up. */
export function withLearned(store: Store, learned: Pick<Store, "resolutions" | "lessons">): Store {
  const kept = store.resolutions
    .filter((old) => !learned.resolutions.some((fresh) => replaces(fresh, old)))
    .flatMap((old): Resolution[] => (old.kind === "fixup" ? remainderOf(old, learned.resolutions) : [old]));
  // Whoever merely repeats a resolution on the way to another is not its author.
  const added = learned.resolutions.map((fresh) => ({
    ...fresh,
    by: store.resolutions.find(({ id }) => id === fresh.id)?.by ?? fresh.by,
  }));
  const commits = new Set(learned.lessons.map(({ commit }) => commit));
  const lessons = [...store.lessons.filter(({ commit }) => !commits.has(commit)), ...learned.lessons];
  return { ...store, resolutions: [...kept, ...added], lessons: lessons.slice(-HAND_MERGES_KEPT) };
}

function replaces(fresh: Resolution, old: Resolution): boolean {
  if (fresh.id === old.id) return true;
  if (fresh.kind === "exact" && old.kind === "exact") return fresh.key === old.key;
  if (fresh.kind !== "text" || old.kind !== "text") return false;
  // The same two sides in another file, or between other members elsewhere in this one, can call for another resolution.
  if (fresh.path !== undefined && old.path !== undefined && fresh.path !== old.path) return false;
  const isSameMeeting = old.members.length > 0 && old.members.every((member) => fresh.members.includes(member));
  return fresh.forms.some((a) =>
    old.forms.some((b) => a.preimage === b.preimage || (isSameMeeting && a.conflictId === b.conflictId)),
  );
}

/** What is left of a merge's fix-up once the same members have been merged anew. Files that were not redone stay. */
function remainderOf(old: Fixup, learned: readonly Resolution[]): Fixup[] {
  const partners = membersOfResolution(old);
  const redone = learned.flatMap((fresh) => {
    const members = membersOfResolution(fresh);
    if (old.taughtWith === undefined || members.length === 0 || !members.every((member) => partners.includes(member)))
      return [];
    if (fresh.kind !== "fixup") return fresh.path ?? [];
    const isForSame = fresh.partners.every((partner) => old.partners.some((other) => isSameMember(partner, other)));
    return fresh.taughtWith !== undefined && members.length === partners.length && isForSame
      ? fresh.changes.map(({ path }) => path)
      : [];
  });
  const changes = old.changes.filter(({ path }) => !redone.includes(path));
  if (changes.length === old.changes.length) return [old];
  return changes.length === 0 ? [] : [{ ...old, changes, id: named({ kind: old.kind, changes, partners }, old).id }];
}

/** A fix-up goes with the last of the resolutions that were learned with it: it was part of that way of resolving. */
export function withoutResolutions(store: Store, ids: readonly string[]): Store {
  const gone = new Set(ids);
  const isOrphan = (resolution: Resolution): boolean =>
    resolution.kind === "fixup" &&
    resolution.taughtWith?.[0] !== undefined &&
    resolution.taughtWith.every((id) => gone.has(id));
  const resolutions = store.resolutions.filter((resolution) => !gone.has(resolution.id) && !isOrphan(resolution));
  return { ...store, resolutions };
}

export function membersOfResolution(resolution: Resolution): string[] {
  return resolution.kind === "fixup" ? resolution.partners.map(({ branch }) => branch) : resolution.members;
}

/** Returns the same store when there is nothing to note. */
export function withUse(store: Store, used: ReadonlySet<string>, now: number): Store {
  const isDue = ({ id, usedAt }: Resolution): boolean => used.has(id) && now - usedAt > USE_NOTED_DAYS * DAY;
  if (!store.resolutions.some(isDue)) return store;
  return { ...store, resolutions: store.resolutions.map((old) => (used.has(old.id) ? { ...old, usedAt: now } : old)) };
}

/** Returns the same store when there is nothing to prune. `inUse` are part of some branch right now. */
export function pruned(store: Store, inUse: ReadonlySet<string>, now: number): Store {
  const resolutions = store.resolutions.filter(({ id, usedAt }) => inUse.has(id) || now - usedAt <= UNUSED_DAYS * DAY);
  return resolutions.length === store.resolutions.length ? store : { ...store, resolutions };
}
