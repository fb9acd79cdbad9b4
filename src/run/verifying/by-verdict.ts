import type { ObjectStore } from "../../git/objects.ts";
import { digest } from "../../model/ids.ts";
import type { RecipeMember } from "../../model/plan.ts";
import { isForVerdict, type Verdict } from "../../model/verdict.ts";
import { OUTDATED_VERDICT } from "../../report/problems.ts";
import type { MetabranchRecord } from "../../state/record.ts";
import type { VerifyCommand } from "../../verify/command.ts";
import { type Built, held, type PlanAndBuild } from "../building/built.ts";
import type { MemberStatuses } from "../building/statuses.ts";
import type { RunContext } from "../options.ts";
import { membersOf, type PinnedRecipe } from "../planning/pinning.ts";
import type { Round } from "../round.ts";

export async function byVerdict(
  { server }: RunContext,
  pinned: PinnedRecipe,
  { verdict, planAndBuild }: { verdict: Verdict; planAndBuild: PlanAndBuild },
  { leftOut: refused, earlier }: Round,
): Promise<Built> {
  const found = verdict.metabranches.find(({ name }) => name === pinned.recipe.name);
  // A member that the server has refused gets one more try in each run, as it does where one job does it all.
  const judged = found?.retries?.find(({ key }) => !refused.has(key)) ?? found;
  const ours = await signedByUs((await server.deep()).objects, pinned, [
    ...(judged?.members ?? []),
    ...(judged?.leftOut ?? []),
  ]);
  const nameOf = ({ key, sha }: Pick<RecipeMember, "key" | "sha">): string => (ours.has(key) ? key : `${key} ${sha}`);
  const named = new Set(membersOf(pinned).map(nameOf));
  const stillMembers = (judged?.leftOut ?? []).filter((member) => named.has(nameOf(member)));
  const leftOut = new Map([...stillMembers.map(({ key, outcome }) => [key, outcome] as const), ...refused]);
  const built = await planAndBuild(leftOut, earlier);
  const { tree } = await (await server.deep()).objects.commit(built.carried.tip);
  const verifiedCommits = new Set(judged?.members.map(nameOf));
  const isVerified =
    judged?.result !== undefined &&
    judged.tree === tree &&
    (found?.base === pinned.base.sha || (pinned.signedBy !== undefined && pinned.base.below.length > 0)) &&
    (!pinned.isForced || found?.rebuiltFor === pinned.rebuildAsked) &&
    built.onBranch.every((member) => verifiedCommits.has(nameOf(member)));
  const verification = {
    command: verdict.command,
    judged: found?.judged ?? [],
    ...(isVerified ? { result: judged.result, tree } : {}),
  };
  return { ...(isVerified || built.hold || !built.tip ? built : held(built, OUTDATED_VERDICT)), verification };
}

/**
 * The keys of the members whose commit is ours: another metabranch, or what a command has just pushed. The job that
 * verifies has no signing key, so it has made those with other ids. The tree still binds them.
 */
async function signedByUs(
  objects: ObjectStore,
  pinned: PinnedRecipe,
  judged: VerifiedMembers["members"],
): Promise<Set<string>> {
  const keys = new Set<string>();
  for (const { key, branch = "", sha, outcome } of pinned.signedBy ? membersOf(pinned) : []) {
    const theirs = judged.find((member) => member.key === key)?.sha;
    if (!sha || outcome || !theirs || theirs === sha) continue;
    const unsigned = await objects.writeCommit(await objects.commit(sha), "private");
    if (unsigned === theirs || pinned.snapshot.isMetabranch(branch)) keys.add(key);
  }
  return keys;
}

/** The verdict on the records that a verifying run has come to. */
export function verdictOf(verify: VerifyCommand, records: readonly MetabranchRecord[]): Verdict {
  const metabranches = records.flatMap((record) => {
    const { name, base, verification, rebuiltFor } = record;
    if (!base || !verification) return [];
    const { result, tree, judged, retries } = verification;
    return [{ name, base: base.sha, rebuiltFor, ...verifiedMembers(record), result, tree, judged, retries }];
  });
  return { version: 1, command: digest(verify.command), metabranches };
}

type VerifiedMembers = Pick<Verdict["metabranches"][number], "members" | "leftOut">;

export function verifiedMembers({ members, onBranch }: MemberStatuses): VerifiedMembers {
  return {
    members: onBranch.map(({ key, sha }) => ({ key, sha })),
    leftOut: members.flatMap(({ key, sha, outcome }) => (sha && isForVerdict(outcome) ? [{ key, sha, outcome }] : [])),
  };
}
