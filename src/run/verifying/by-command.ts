import { basicCredential } from "../../git/remote.ts";
import type { Repository } from "../../git/repository.ts";
import type { Build, Step } from "../../model/build.ts";
import { digest } from "../../model/ids.ts";
import { type Culprit, type Outcome, rivalKeys } from "../../model/outcome.ts";
import { isFinding, isRefusal, type Verification } from "../../model/verdict.ts";
import { findCulprit, type VerdictOn } from "../../verify/bisect.ts";
import type { VerifyCommand } from "../../verify/command.ts";
import { Verifier } from "../../verify/verifier.ts";
import type { Built, PlanAndBuild } from "../building/built.ts";
import type { RunContext } from "../options.ts";
import { membersOf, type PinnedRecipe } from "../planning/pinning.ts";
import type { LeftOut } from "../planning/plan.ts";
import type { Round } from "../round.ts";
import { verifiedMembers } from "./by-verdict.ts";
import { unverifiable } from "./forks.ts";

export async function byCommand(
  context: RunContext,
  pinned: PinnedRecipe,
  { command: verify, planAndBuild }: { command: VerifyCommand; planAndBuild: PlanAndBuild },
  { leftOut: refused, earlier }: Round,
): Promise<Built> {
  const { server, options } = context;
  const record = pinned.isForced ? undefined : pinned.record;
  const unmoved = (record?.members ?? []).filter(({ key, sha }) =>
    membersOf(pinned).some((member) => member.key === key && member.sha === sha),
  );
  const suspects = unmoved.filter(({ outcome }) => isFinding(outcome));
  // A job that cannot push never meets GitHub's refusal, and must judge the build that the other job can publish.
  const lastRefused = options.dryRun ? unmoved.filter(({ outcome }) => isRefusal(outcome)) : [];
  const leftOut = new Map([
    ...refused,
    ...(await unverifiable(context, pinned)),
    ...lastRefused.map(({ key, outcome }) => [key, outcome] as const),
  ]);

  const command = digest(verify.command);
  const repository = await server.deep();
  const { env, remote, signer, progress } = options;
  const secrets = [
    ...(remote.token ? [remote.token, basicCredential(remote.token)] : []),
    ...(signer?.secrets() ?? []),
  ];
  const verifier = new Verifier(repository, { command: verify, env, secrets, progress }, context.verdicts);
  verifier.recall(record?.verification?.command === command ? record.verification.judged : []);
  const search = { repository, verifier, planAndBuild, suspects };
  const { built, result, tree } = await withoutCulprits(search, leftOut, earlier);
  // The cause of a refusal may be gone, and the other job can find that out only with a build that it may publish.
  const retries: NonNullable<Verification["retries"]> = [];
  for (const { key } of result ? lastRefused : []) {
    const others = new Map([...leftOut].filter(([other]) => other !== key));
    const retry = await withoutCulprits(search, others, built.build);
    if (retry.result && retry.tree)
      retries.push({ key, result: retry.result, tree: retry.tree, ...verifiedMembers(retry.built) });
  }
  const judged = verifier.toStore();
  return {
    ...built,
    verification: { command, result, tree, judged, retries: retries.length > 0 ? retries : undefined },
  };
}

interface Search {
  repository: Repository;
  verifier: Verifier;
  planAndBuild: PlanAndBuild;
  /** What the last build found. */
  suspects: readonly Culprit[];
}

/** Leaves members out until the build passes, or no member is to blame. */
async function withoutCulprits(
  { repository, verifier, planAndBuild, suspects }: Search,
  known: LeftOut,
  earlier: Build | undefined,
): Promise<{ built: Built } & Pick<Verification, "result" | "tree">> {
  const leftOut = new Map(known);
  const verdictOn: VerdictOn = (commit) => verifier.verdictOn(commit);
  for (let built = await planAndBuild(leftOut, earlier); ; built = await planAndBuild(leftOut, built.build)) {
    const { plan, build, carried } = built;
    if (built.hold || !built.tip) {
      // Nothing goes out, so nothing is run, and those that were broken are not told that they merely wait.
      const still = new Map([...leftOut, ...suspects.map(({ key, outcome }) => [key, outcome] as const)]);
      const again = suspects.length > 0 ? await planAndBuild(still, build) : built;
      return { built: again.hold ? again : built };
    }
    const { tree } = await repository.objects.commit(carried.tip);
    const { passed, isUnfit } = await verdictOn(carried.tip);
    if (passed) return { built, tree, result: "passed" };
    const ofBase = await verdictOn(plan.base);
    // A base that fails excuses a member that fails too, but not one that nobody can check out.
    const isMembersUnfit = isUnfit && !ofBase.isUnfit && (await verdictOn(build.tip)).isUnfit;
    if (!ofBase.passed && !isMembersUnfit) return { built, tree, result: "base-fails" };
    if ((await verdictOn(build.tip)).passed) return { built, tree, result: "strays-fail" };
    const { key, outcome } = await culpritOf(repository, built, verdictOn, suspects);
    // A log differs from run to run, and the same finding is not worth another edit of the comment.
    const gist = (found: Outcome): string =>
      digest([found.reason, rivalKeys(found), found.state === "broken" && found.fallback]);
    const same = suspects.find((suspect) => suspect.key === key && gist(suspect.outcome) === gist(outcome));
    leftOut.set(key, same?.outcome ?? outcome);
  }
}

/** A member that is in at its last good commit is judged at that commit, although its newest may merge in a smaller build. */
async function culpritOf(
  repository: Repository,
  { plan, build }: Built,
  verdictOn: VerdictOn,
  suspects: readonly Culprit[],
): Promise<Culprit> {
  const fallenBack = build.steps.filter(({ merged, outcome }) => merged && outcome.state === "conflict");
  const stepOf = (key: string): Step | undefined => fallenBack.find((step) => step.key === key);
  const members = plan.members.map((member) => {
    const sha = stepOf(member.key)?.merged;
    return sha ? { ...member, sha, fallback: undefined } : member;
  });
  const culprit = await findCulprit(repository, { ...plan, members }, build, verdictOn, suspects);
  const [{ key, outcome }, step] = [culprit, stepOf(culprit.key)];
  if (outcome.state !== "broken" || !step?.merged) return culprit;
  const fallback = { sha: step.merged, conflictsWith: rivalKeys(step.outcome).slice(0, 10) };
  return { key, outcome: { ...outcome, fallback } };
}
