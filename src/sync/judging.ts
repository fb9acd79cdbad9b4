import { Failure } from "../failure.ts";
import type { Build } from "../model/build.ts";
import { digest } from "../model/ids.ts";
import { type Outcome, rivalKeys } from "../model/outcome.ts";
import { commitOnBranch, type MemberStatus, type Status } from "../model/status.ts";
import { isFinding, isForVerdict, isRefusal, type Verdict, type Verification } from "../model/verdict.ts";
import { type Culprit, findCulprit } from "../verify/bisect.ts";
import type { VerifyCommand } from "../verify/command.ts";
import { type Assembly, assemble, held } from "./assemble.ts";
import type { Connection } from "./connection.ts";
import { Court } from "./court.ts";
import { isReadOnlyJob } from "./job.ts";
import { UNJUDGED } from "./problems.ts";
import type { MetabranchRecord } from "./record.ts";
import { calledBy, type Task } from "./task.ts";

export interface Judged extends Assembly {
  verification?: Verification | undefined;
}

type LeftOut = ReadonlyMap<string, Outcome>;

/** Assembles a build that has been verified, by the command or by a verdict, if the run has either. */
export async function assembleJudged(
  connection: Connection,
  task: Task,
  refused: LeftOut,
  earlier?: Build,
): Promise<Judged> {
  const { verify, verdict } = connection.options;
  if (verdict) return byVerdict(connection, task, verdict, { refused, earlier });
  return verify
    ? byCommand(connection, task, verify, { refused, earlier })
    : assemble(connection, task, refused, earlier);
}

interface Start {
  refused: LeftOut;
  earlier: Build | undefined;
}

async function byCommand(
  connection: Connection,
  task: Task,
  verify: VerifyCommand,
  { refused, earlier }: Start,
): Promise<Judged> {
  const record = task.isForced ? undefined : task.record;
  const unmoved = (record?.members ?? []).filter(({ key, sha }) =>
    calledBy(task).some((member) => member.key === key && member.sha === sha),
  );
  const suspects = unmoved.filter(({ outcome }) => isFinding(outcome));
  // A job that cannot push never meets GitHub's refusal, and must judge the build that the other job can publish.
  const lastRefused = connection.options.dryRun ? unmoved.filter(({ outcome }) => isRefusal(outcome)) : [];
  const leftOut = new Map([
    ...refused,
    ...(await unverifiable(connection, task)),
    ...lastRefused.map(({ key, outcome }) => [key, outcome] as const),
  ]);

  const command = digest(verify.command);
  const court = new Court(
    connection,
    verify,
    record?.verification?.command === command ? record.verification.judged : [],
  );
  const { assembly, result, tree } = await withoutCulprits(connection, task, court, { leftOut, suspects, earlier });
  // The cause of a refusal may be gone, and the other job can find that out only with a build that it may publish.
  const retries: NonNullable<Verification["retries"]> = [];
  for (const { key } of result ? lastRefused : []) {
    const others = new Map([...leftOut].filter(([other]) => other !== key));
    const retry = await withoutCulprits(connection, task, court, {
      leftOut: others,
      suspects,
      earlier: assembly.build,
    });
    if (retry.result && retry.tree)
      retries.push({ key, result: retry.result, tree: retry.tree, ...judgedMembers(retry.assembly) });
  }
  const verification = {
    command,
    result,
    tree,
    judged: court.judged(),
    retries: retries.length > 0 ? retries : undefined,
  };
  return { ...assembly, verification };
}

interface Search {
  leftOut: LeftOut;
  /** What the last build found. */
  suspects: readonly Culprit[];
  earlier: Build | undefined;
}

/** Leaves members out until the build passes, or no member is to blame. */
async function withoutCulprits(
  connection: Connection,
  task: Task,
  court: Court,
  { suspects, earlier, ...search }: Search,
): Promise<{ assembly: Assembly } & Pick<Verification, "result" | "tree">> {
  const repository = await connection.deep();
  const leftOut = new Map(search.leftOut);
  for (
    let assembly = await assemble(connection, task, leftOut, earlier);
    ;
    assembly = await assemble(connection, task, leftOut, assembly.build)
  ) {
    const { plan, build, carried } = assembly;
    if (assembly.hold || !assembly.tip) {
      // Nothing goes out, so nothing is run, and those that were broken are not told that they merely wait.
      const still = new Map([...leftOut, ...suspects.map(({ key, outcome }) => [key, outcome] as const)]);
      const again = suspects.length > 0 ? await assemble(connection, task, still, build) : assembly;
      return { assembly: again.hold ? again : assembly };
    }
    const { tree } = await repository.objects.commit(carried.tip);
    const { passed, isUnfit } = await court.judge(carried.tip);
    if (passed) return { assembly, tree, result: "passed" };
    const ofBase = await court.judge(plan.base);
    // A base that fails excuses a member that fails too, but not one that nobody can check out.
    const isMembersUnfit = isUnfit && !ofBase.isUnfit && (await court.judge(build.tip)).isUnfit;
    if (!ofBase.passed && !isMembersUnfit) return { assembly, tree, result: "base-fails" };
    if ((await court.judge(build.tip)).passed) return { assembly, tree, result: "strays-fail" };
    const { key, outcome } = await findCulprit(repository, plan, build, (commit) => court.judge(commit), suspects);
    // A log differs from run to run, and the same finding is not worth another edit of the comment.
    const gist = (found: Outcome): string => digest([found.reason, rivalKeys(found)]);
    leftOut.set(
      key,
      suspects.find((suspect) => suspect.key === key && gist(suspect.outcome) === gist(outcome))?.outcome ?? outcome,
    );
  }
}

/** Code that runs can reach any token in the job, so a fork's runs only where there is none that can write. */
async function unverifiable(connection: Connection, task: Task): Promise<[string, Outcome][]> {
  const { live } = task.snapshot;
  // A metabranch passes a fork's code on, as a member and as a base.
  const holdsFork = (name: string | undefined, above: readonly string[] = []): boolean => {
    const record = name === undefined || above.includes(name) ? undefined : live.record(name);
    if (!record) return false;
    const through = (other: string | undefined): boolean => holdsFork(other, [...above, record.name]);
    const isIn = (member: MemberStatus): boolean => commitOnBranch(record, member) !== undefined;
    return (
      through(record.base?.ref) || record.members.filter(isIn).some(({ isFork, branch }) => isFork || through(branch))
    );
  };
  const forks = calledBy(task).filter(({ isFork, branch, outcome }) => !outcome && (isFork || holdsFork(branch)));
  const below = task.base.below.find(({ name }) => holdsFork(name));
  if (forks.length === 0 && !below) return [];
  if (await isReadOnlyJob(connection)) return [];
  if (!below) return forks.map(({ key }) => [key, { state: "excluded", reason: "fork-not-verified" }]);
  const message = `"${task.recipe.name}" is built on "${below.name}", which holds a fork's code, and this job can write.`;
  throw new Failure("refused", message, "Verify in a read-only job, and pass its `verdict` to the one that publishes.");
}

async function byVerdict(
  connection: Connection,
  task: Task,
  verdict: Verdict,
  { refused, earlier }: Start,
): Promise<Judged> {
  const found = verdict.metabranches.find(({ name }) => name === task.recipe.name);
  // A member that the server has refused gets one more try in each run, as it does where one job does it all.
  const judged = found?.retries?.find(({ key }) => !refused.has(key)) ?? found;
  const called = new Set(calledBy(task).map(({ key, sha }) => `${key} ${sha}`));
  const stillCalled = (judged?.leftOut ?? []).filter(({ key, sha }) => called.has(`${key} ${sha}`));
  const assembly = await assemble(
    connection,
    task,
    new Map([...stillCalled.map(({ key, outcome }) => [key, outcome] as const), ...refused]),
    earlier,
  );
  const { tree } = await (await connection.deep()).objects.commit(assembly.carried.tip);
  const judgedCommits = new Set(judged?.members.map(({ key, sha }) => `${key} ${sha}`));
  const isJudged =
    judged?.result !== undefined &&
    judged.tree === tree &&
    found?.base === task.base.sha &&
    (!task.isForced || found.rebuiltFor === task.rebuildAsked) &&
    assembly.onBranch.every(({ key, sha }) => judgedCommits.has(`${key} ${sha}`));
  const verification = {
    command: verdict.command,
    judged: found?.judged ?? [],
    ...(isJudged ? { result: judged.result, tree } : {}),
  };
  return { ...(isJudged || assembly.hold || !assembly.tip ? assembly : held(assembly, UNJUDGED)), verification };
}

/** The verdict on the records that a verifying run has come to. */
export function verdictOf(verify: VerifyCommand, records: readonly MetabranchRecord[]): Verdict {
  const metabranches = records.flatMap((record) => {
    const { name, base, verification, rebuiltFor } = record;
    if (!base || !verification) return [];
    const { result, tree, judged, retries } = verification;
    return [{ name, base: base.sha, rebuiltFor, ...judgedMembers(record), result, tree, judged, retries }];
  });
  return { version: 1, command: digest(verify.command), metabranches };
}

function judgedMembers({
  members,
  onBranch,
}: Pick<Status, "members" | "onBranch">): Pick<Verdict["metabranches"][number], "members" | "leftOut"> {
  return {
    members: onBranch.map(({ key, sha }) => ({ key, sha })),
    leftOut: members.flatMap(({ key, sha, outcome }) => (sha && isForVerdict(outcome) ? [{ key, sha, outcome }] : [])),
  };
}
