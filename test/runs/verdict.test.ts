import { expect, test } from "vitest";
import { unpackVerdict } from "../../src/verify/packed-verdict.ts";
import { lines, newWorld, stage, stagingConfig } from "../world/scenario.ts";
import { VerifyCommand } from "../world/verify-command.ts";

/** A read-only job that verifies, and a writing one that publishes. */
async function twoJobs(...keys: string[]) {
  const world = await newWorld({ files: { "lib.defines": "total\n" }, config: stagingConfig(...keys) });
  const verify = new VerifyCommand(world);
  const judge = async (token = world.github.token("read-only")) => {
    const run = await world.build({ token, inputs: { "dry-run": true, verify: verify.text } });
    expect(run.traffic.writes).toEqual([]);
    return run.outputs.verdict ?? "";
  };
  const publish = (verdict: string) => world.build({ inputs: { verdict } });
  return { world, verify, judge, publish };
}

test("the writing job publishes what the read-only one judged, approved forks too, and runs nothing", async () => {
  const { world, verify, judge, publish } = await twoJobs("forks: approved");
  const [fork, broken] = [stage(world, "outsider:typo"), stage(world, "broken", { "x.calls": "totle\n" })];
  fork.say(`/metabranch approve ${fork.sha}`);

  const verdict = await judge();
  const judged = verify.takeRuns();
  await publish(verdict);
  expect(world.merged("staging")).toEqual([fork.sha]);
  expect(judged).toContain(world.tree("staging"));
  expect(broken.report()).toContain("undefined: totle");

  expect((await publish(await judge())).traffic.writes).toEqual([]);
  expect(verify.takeRuns()).toEqual([]);
});

test("a stale verdict publishes nothing and stays green, and the next pair of jobs catches up", async () => {
  const { world, verify, judge, publish } = await twoJobs();
  const pull = stage(world, "search");
  const verdict = await judge();
  await publish(verdict);
  const tip = world.sha("staging");

  pull.push({ "search.txt": "again\n" });
  const stale = await publish(verdict);
  expect(stale.metabranch()).toMatchObject({ outcome: "unchanged", reason: "unjudged", sha: tip });
  expect(pull.report()).toContain("not been verified yet");

  // A rebuild that is asked for between the two jobs has not been verified either.
  const before = await judge();
  pull.say("/metabranch rebuild staging");
  await publish(before);
  verify.takeRuns();
  await publish(await judge());
  expect(world.merged("staging")).toEqual([pull.sha]);
  expect(verify.takeRuns()).toEqual([world.tree("staging")]);
});

test("a member that the server refused returns when the cause has left", { tags: "variant" }, async () => {
  const { world, judge, publish } = await twoJobs();
  const workflow = (edits: Record<number, string>) => ({ ".github/workflows/ci.yml": lines(edits) });
  world.commit("main", workflow({}));
  const [first, second] = [
    stage(world, "first", workflow({ 2: "first" })),
    stage(world, "second", workflow({ 15: "second" })),
  ];
  await publish(await judge());
  expect((await publish(await judge())).member(second).reason).toBe("workflow-file");
  expect(world.merged("staging")).toEqual([first.sha]);

  first.unlabel("staging");
  expect((await publish(await judge())).standings()).toEqual(["second included"]);
  expect(world.merged("staging")).toEqual([second.sha]);
});

test("a member that cannot be checked out is excluded and told, and the others go out", async () => {
  const { world, judge, publish } = await twoJobs();
  const [unfit, sound] = [stage(world, "unfit", { ["n".repeat(300)]: "x\n" }), stage(world, "sound")];

  expect((await publish(await judge())).member(unfit)).toMatchObject({ state: "excluded", reason: "cannot-check-out" });
  expect(unfit.report()).toContain("File name too long");
  expect(world.merged("staging")).toEqual([sound.sha]);
});

test("a verdict can only leave members out, and an empty one fails", async () => {
  const { world, judge, publish } = await twoJobs("forks: approved");
  const [pull, fork] = [stage(world, "search"), stage(world, "outsider:typo")];
  // Plain JSON is what earlier releases wrote.
  const honest = unpackVerdict(await judge());
  const forged = (changes: object) =>
    JSON.stringify({ ...honest, metabranches: [{ ...honest?.metabranches[0], ...changes }] });
  const forkMember = { key: `pull:${fork.number}`, sha: fork.sha };
  const lettingIn = forged({ leftOut: [{ ...forkMember, outcome: { state: "included", reason: "merged" } }] });

  for (const verdict of ["", "{}", "packed-0123", lettingIn]) {
    const run = await world.runAction({ inputs: { verdict } });
    expect([run.status, run.traffic.writes]).toEqual([1, []]);
    expect(run.annotated("error")).toContain("`verdict`");
  }

  await publish(forged({ tree: world.tree(fork.sha), members: [forkMember] }));
  expect(world.tip("staging")).toBeUndefined();

  const outcome = { state: "broken", reason: "fails-together", rivals: ["@everyone"], log: "```\n@everyone" };
  await publish(forged({ tree: world.tree("main"), leftOut: [{ key: "pull:1", sha: pull.sha, outcome }] }));
  expect(world.sha("staging")).toBe(world.sha("main"));
  expect(pull.report().replace(/^````text\n.*?\n````$/ms, "")).not.toContain("@everyone");
});

test("a verifying job that could write leaves forks out, which holds up nobody else", { tags: "variant" }, async () => {
  const { world, judge, publish } = await twoJobs("forks: approved");
  const [own, fork] = [stage(world, "own"), stage(world, "outsider:typo")];
  fork.say(`/metabranch approve ${fork.sha}`);

  const run = await publish(await judge(world.github.token("workflow")));
  expect(run.member(fork).reason).toBe("fork-not-verified");
  expect(world.merged("staging")).toEqual([own.sha]);

  await publish(await judge());
  expect(world.merged("staging")).toEqual([own.sha, fork.sha]);
});

test("under green, a commit that a command makes waits for its checks in both jobs, with no warning", async () => {
  const { world, verify, publish } = await twoJobs("require: green");
  const pull = stage(world, "search");
  pull.check("test", "success");
  await world.build();
  const green = pull.sha;
  world.commit("main", { "later.txt": "l\n" });
  pull.say("/metabranch update");

  const first = await world.build({ inputs: { "dry-run": true, verify: verify.text } });
  const second = await publish(first.outputs.verdict ?? "");
  const waiting = { onBranch: green, waitsFor: { why: "pending", sha: pull.sha } };
  expect([first.annotations, second.annotations]).toEqual([[], []]);
  expect([first.member(pull), second.member(pull)]).toMatchObject([waiting, waiting]);
  expect(second.metabranch().outcome).toBe("updated");
});
