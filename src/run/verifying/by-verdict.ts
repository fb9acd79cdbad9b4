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
  // The job that verifies has no signing key, so its build of another metabranch has other ids. The tree still binds it.
  const isOurs = (branch: string): boolean => pinned.signedBy !== undefined && pinned.snapshot.isMetabranch(branch);
  const ours = new Set(membersOf(pinned).flatMap(({ key, branch }) => (branch && isOurs(branch) ? [key] : [])));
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
    (found?.base === pinned.base.sha || isOurs(pinned.base.ref)) &&
    (!pinned.isForced || found?.rebuiltFor === pinned.rebuildAsked) &&
    built.onBranch.every((member) => verifiedCommits.has(nameOf(member)));
  const verification = {
    command: verdict.command,
    judged: found?.judged ?? [],
    ...(isVerified ? { result: judged.result, tree } : {}),
  };
  return { ...(isVerified || built.hold || !built.tip ? built : held(built, OUTDATED_VERDICT)), verification };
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
