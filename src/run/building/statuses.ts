import { present } from "../../failure.ts";
import type { Build } from "../../model/build.ts";
import { readable } from "../../model/ids.ts";
import { dropsASide } from "../../model/outcome.ts";
import type { PlannedFixup } from "../../model/plan.ts";
import type { FixupStatus, MemberStatus, Status } from "../../model/status.ts";
import { membersBelow, membersOf } from "../planning/pinning.ts";
import type { PlannedBuild } from "../planning/plan.ts";

const PATHS_KEPT = 20;

export type MemberStatuses = Pick<Status, "members" | "onBranch">;

export function fixupStatuses(planned: PlannedBuild, build: Build): FixupStatus[] {
  return build.fixups.flatMap(({ id, state }): FixupStatus[] => {
    const fixup = planned.plan.fixups.find((candidate) => candidate.id === id);
    if (!fixup || (state === "redundant" && !fixup.isMissing)) return [];
    const { by = "", ref, changes, partners } = fixup;
    const paths = changes.slice(0, PATHS_KEPT).map(({ path }) => readable(path));
    const members = partners.flatMap(({ key }) => key ?? []);
    const lastPartner = state === "applied" ? lastPartnerOf(fixup, planned, build) : undefined;
    return [{ id: ref ?? id, ref, by, state: state === "redundant" ? "missing" : state, paths, members, lastPartner }];
  });
}

/** A fix-up is applied only when each partner is merged or has landed, so those that are not merged have landed. */
function lastPartnerOf(
  { partners, ref }: PlannedFixup,
  { members, pinned, plan }: PlannedBuild,
  { steps }: Build,
): FixupStatus["lastPartner"] {
  const [step, other] = steps.filter(({ key, merged }) => merged && partners.some((partner) => partner.key === key));
  // On another metabranch, a partner that is in the base may be no more than a member of that.
  if (!step || other || plan.below || partners.every(({ key }) => key === step.key)) return undefined;
  const { key, outcome, merged } = step;
  const { pr, isFork, options = [], shares = [] } = members.find((member) => member.key === key) ?? {};
  const pull = pr === undefined ? undefined : pinned.snapshot.pulls?.get(pr);
  const isAtHead = pull?.state === "open" && pull.base === pinned.base.ref && pull.sha === merged;
  // The command does without what is meant only for the metabranch: a named fix-up, `options`, `ours` and `theirs`.
  const uses = outcome.state === "resolved" ? outcome.answers : [];
  const isOneSided = options.length > 0 || uses.some(dropsASide);
  const merges = (step.canUpdate === true || !isOneSided) && !shares.some(({ isStale }) => isStale);
  return { key, canUpdate: ref === undefined && !isFork && isAtHead && merges };
}

/** Where each member stands after a build. */
export function statusesOf({ members: named, pinned }: PlannedBuild, build: Build): MemberStatuses {
  const steps = new Map(build.steps.map((step) => [step.key, step]));
  const byKey = new Map(named.map((member) => [member.key, member]));
  const inBase = new Set(membersBelow(pinned).map(({ sha }) => sha));
  const strays = new Set([...(pinned.record?.strays.map(({ sha }) => sha) ?? []), ...(pinned.record?.settled ?? [])]);
  // A member that got in only on a second try takes its place in the order from there.
  const merged = build.steps.map(({ key }) => present(byKey.get(key), key));
  const ordered = named.map((member) => (steps.has(member.key) ? present(merged.shift(), member.key) : member));

  const members: MemberStatus[] = [];
  const onBranch: Status["onBranch"] = [];
  for (const planned of ordered) {
    const { key, branch, pr, sha, at, options, stack, isFork, unapproved, unpushed, admission } = planned;
    const step = steps.get(key);
    let outcome = present(planned.outcome ?? step?.outcome, key);
    if (outcome.state === "landed" && sha && inBase.has(sha)) outcome = { state: "included", reason: "in-base" };
    if (outcome.state === "excluded" && outcome.own)
      outcome = { ...outcome, own: outcome.own.filter((id) => !strays.has(id)) };
    // What is known of a member's stack must outlast a time in which it is not looked at.
    const shares = membersOf(pinned).find((member) => member.key === key)?.outcome
      ? pinned.record?.members.find((member) => member.key === key)?.shares
      : planned.shares;
    const isPinned = at === undefined ? undefined : true;
    const pull = pr === undefined ? undefined : pinned.snapshot.pulls?.get(pr);
    const canUpdate = (step?.canUpdate && pull?.base === pinned.base.ref && pull.sha === sha) || undefined;
    members.push({
      key,
      branch,
      pr,
      sha,
      outcome,
      stack,
      shares,
      isFork,
      unapproved,
      unpushed,
      isPinned,
      admission,
      canUpdate,
    });
    const inside = outcome.reason === "in-base" ? sha : step?.merged;
    const departures = step?.merged && {
      options: options?.length ? options : undefined,
      leftBehind: step.leftBehind,
      answers: step.fallbackAnswers,
    };
    if (inside) onBranch.push({ key, branch, sha: inside, pr, ...departures });
  }
  return { members, onBranch };
}
