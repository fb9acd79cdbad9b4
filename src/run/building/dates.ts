import type { ObjectStore } from "../../git/objects.ts";
import type { MemberStatus, Status } from "../../model/status.ts";
import { LATELY_DAYS } from "../../report/dashboard.ts";
import type { PinnedRecipe } from "../planning/pinning.ts";

// When members came, moved and landed, for the dashboard. No build depends on any of it.

const MOST_LANDED = 50;

export async function withDates(
  objects: ObjectStore,
  { record }: PinnedRecipe,
  members: readonly MemberStatus[],
  now: number,
): Promise<MemberStatus[]> {
  const before = new Map(record?.members.map((member) => [member.key, member]));
  const dated: MemberStatus[] = [];
  for (const member of members) {
    const old = before.get(member.key);
    // A newcomer's commit may be old. After that, a push counts from when we see it, whatever date it claims.
    const isHere = !old && (member.outcome.state === "included" || member.outcome.state === "resolved");
    const written =
      isHere && member.sha ? Math.min(now, (await objects.commit(member.sha)).committer.time * 1000) : now;
    const movedAt = old && old.sha === member.sha ? old.movedAt : written;
    dated.push({ ...member, joinedAt: old?.joinedAt ?? now, movedAt });
  }
  return dated;
}

export function latelyLanded(
  { record, snapshot, base }: PinnedRecipe,
  members: readonly MemberStatus[],
  now: number,
): Status["landed"] {
  const current = new Map(members.map((member) => [member.key, member]));
  const fresh = (record?.members ?? []).flatMap(({ key, branch, pr, outcome }) => {
    const pull = pr === undefined ? undefined : snapshot.pulls?.get(pr);
    const hasLanded =
      outcome.state !== "landed" &&
      ((pull?.state === "merged" && pull.base === base.trunk) || current.get(key)?.outcome.state === "landed");
    return hasLanded ? [{ key, branch, pr, title: pull?.title.slice(0, 200), at: now }] : [];
  });
  const kept = (record?.landed ?? []).filter(
    ({ key, at }) => now - at < LATELY_DAYS * 24 * 3600 * 1000 && !fresh.some((member) => member.key === key),
  );
  return [...fresh, ...kept].slice(0, MOST_LANDED);
}
