import { type Culprit, findCulprit } from "../build/bisect.ts";
import type { Build } from "../build/build.ts";
import { type Judgement, runCommand, type VerifyCommand } from "../build/command.ts";
import type { Outcome } from "../build/outcome.ts";
import { Failure } from "../failure.ts";
import { withCheckout } from "../git/checkout.ts";
import { digest, type ObjectId, shortId } from "../git/ids.ts";
import { basicCredential } from "../git/remote.ts";
import { commitOnBranch, type MemberStanding, type Standing } from "../report/standing.ts";
import { type Assembly, assemble, held } from "./assemble.ts";
import type { Connection } from "./connection.ts";
import { UNJUDGED } from "./problems.ts";
import type { MetabranchRecord } from "./record.ts";
import { calledBy, type Task } from "./task.ts";
import { isForVerdict, JUDGEMENTS_KEPT, type Verdict, type Verification } from "./verdict.ts";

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
  const { options } = connection;
  const record = task.isForced ? undefined : task.record;
  const unmoved = (record?.members ?? []).filter(({ key, sha }) =>
    calledBy(task).some((member) => member.key === key && member.sha === sha),
  );
  const suspects = unmoved.flatMap(({ key, outcome }): Culprit[] =>
    outcome.state === "broken" ? [{ key, outcome }] : [],
  );
  const leftOut = new Map([...refused, ...(await unverifiable(connection, task))]);
  // A job that cannot push never meets GitHub's refusal, and must judge the build that the other job can publish.
  for (const { key, outcome } of options.dryRun ? unmoved : [])
    if (outcome.reason === "workflow-file") leftOut.set(key, outcome);

  const command = digest(verify.command);
  const court = new Court(
    connection,
    verify,
    record?.verification?.command === command ? record.verification.judged : [],
  );
  const repository = await connection.deep();
  for (
    let assembly = await assemble(connection, task, leftOut, earlier);
    ;
    assembly = await assemble(connection, task, leftOut, assembly.build)
  ) {
    const { plan, build, carried } = assembly;
    const conclude = async (result: Standing["verified"], final = assembly): Promise<Judged> => {
      const tree = result && (await repository.objects.commit(carried.tip)).tree;
      return { ...final, verification: { command, result, tree, judged: court.judged() } };
    };
    if (assembly.hold || !assembly.tip) {
      // Nothing goes out, so nothing is run, and those that were broken are not told that they merely wait.
      const still = new Map([...leftOut, ...suspects.map(({ key, outcome }) => [key, outcome] as const)]);
      const again = suspects.length > 0 ? await assemble(connection, task, still, build) : assembly;
      return conclude(undefined, again.hold ? again : assembly);
    }
    if ((await court.judge(carried.tip)).passed) return conclude("passed");
    if (!(await court.judge(plan.base)).passed) return conclude("base-fails");
    if ((await court.judge(build.tip)).passed) return conclude("strays-fail");
    const { key, outcome } = await findCulprit(repository, plan, build, (commit) => court.judge(commit), suspects);
    // A log differs from run to run, and the same finding is not worth another edit of the comment.
    const known = suspects.find(
      (suspect) => suspect.key === key && digest(suspect.outcome.rivals) === digest(outcome.rivals),
    );
    leftOut.set(key, known?.outcome ?? outcome);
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
    const isIn = (member: MemberStanding): boolean => commitOnBranch(record, member) !== undefined;
    return (
      through(record.base?.ref) || record.members.filter(isIn).some(({ isFork, branch }) => isFork || through(branch))
    );
  };
  const forks = calledBy(task).filter(({ isFork, branch, outcome }) => !outcome && (isFork || holdsFork(branch)));
  const below = task.base.below.find(({ name }) => holdsFork(name));
  if (forks.length === 0 && !below) return [];
  if (connection.options.dryRun && !(await connection.remote.mayPush(await connection.deep()))) return [];
  if (!below) return forks.map(({ key }) => [key, { state: "excluded", reason: "fork-not-verified" }]);
  const message = `"${task.recipe.name}" is built on "${below.name}", which holds a fork's code, and this job can write.`;
  throw new Failure("refused", message, "Verify in a read-only job, and pass its `verdict` to the one that publishes.");
}

/** Runs the command, once for each tree. */
class Court {
  private readonly connection: Connection;
  private readonly verify: VerifyCommand;
  private readonly byTree: Map<ObjectId, Judgement>;

  constructor(connection: Connection, verify: VerifyCommand, earlier: Verification["judged"]) {
    this.connection = connection;
    this.verify = verify;
    this.byTree = connection.judgements;
    for (const { tree, ...judgement } of earlier) if (!this.byTree.has(tree)) this.byTree.set(tree, judgement);
  }

  async judge(commit: ObjectId): Promise<Judgement> {
    const repository = await this.connection.deep();
    const { tree } = await repository.objects.commit(commit);
    const judgement = this.byTree.get(tree) ?? (await this.run(commit));
    this.byTree.delete(tree);
    this.byTree.set(tree, judgement);
    return judgement;
  }

  judged(): Verification["judged"] {
    const all = [...this.byTree].slice(-JUDGEMENTS_KEPT);
    const withLog = new Set(all.filter(([, { passed }]) => !passed).slice(-10));
    return all.map((entry) => ({
      tree: entry[0],
      passed: entry[1].passed,
      log: withLog.has(entry) ? entry[1].log : undefined,
    }));
  }

  private async run(commit: ObjectId): Promise<Judgement> {
    const { env, remote, progress } = this.connection.options;
    const secrets = remote.token ? [remote.token, basicCredential(remote.token)] : [];
    progress.step(`Verifying ${shortId(commit)}`);
    const judgement = await withCheckout(await this.connection.deep(), commit, (folder) =>
      runCommand(this.verify, folder, env, secrets),
    );
    progress.output(judgement.log ?? "Passed.");
    return judgement;
  }
}

async function byVerdict(
  connection: Connection,
  task: Task,
  verdict: Verdict,
  { refused, earlier }: Start,
): Promise<Judged> {
  const found = verdict.metabranches.find(({ name }) => name === task.recipe.name);
  const called = new Set(calledBy(task).map(({ key, sha }) => `${key} ${sha}`));
  const stillCalled = (found?.leftOut ?? []).filter(({ key, sha }) => called.has(`${key} ${sha}`));
  const assembly = await assemble(
    connection,
    task,
    new Map([...stillCalled.map(({ key, outcome }) => [key, outcome] as const), ...refused]),
    earlier,
  );
  const { tree } = await (await connection.deep()).objects.commit(assembly.carried.tip);
  const judgedCommits = new Set(found?.members.map(({ key, sha }) => `${key} ${sha}`));
  const isJudged =
    found?.result !== undefined &&
    found.tree === tree &&
    found.base === task.base.sha &&
    (!task.isForced || found.rebuiltFor === task.rebuildAsked) &&
    assembly.onBranch.every(({ key, sha }) => judgedCommits.has(`${key} ${sha}`));
  const verification = {
    command: verdict.command,
    judged: found?.judged ?? [],
    ...(isJudged ? { result: found.result, tree } : {}),
  };
  return { ...(isJudged || assembly.hold || !assembly.tip ? assembly : held(assembly, UNJUDGED)), verification };
}

/** The verdict on the records that a verifying run has come to. */
export function verdictOf(verify: VerifyCommand, records: readonly MetabranchRecord[]): Verdict {
  const metabranches = records.flatMap(({ name, base, members, onBranch, verification, rebuiltFor }) => {
    if (!base || !verification) return [];
    const { result, tree, judged } = verification;
    const leftOut = members.flatMap(({ key, sha, outcome }) =>
      sha && isForVerdict(outcome) ? [{ key, sha, outcome }] : [],
    );
    const merged = onBranch.map(({ key, sha }) => ({ key, sha }));
    return [{ name, base: base.sha, rebuiltFor, members: merged, leftOut, result, tree, judged }];
  });
  return { version: 1, command: digest(verify.command), metabranches };
}
