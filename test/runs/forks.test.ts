import { expect, test } from "vitest";
import { lines, newWorld, stage, stagingConfig, stagingWorld } from "../world/scenario.ts";
import { VerifyCommand } from "../world/verify-command.ts";

test("approve lets in exactly one commit, which stays in while a later push waits", async () => {
  const world = await stagingWorld("forks: approved");
  const fork = stage(world, "outsider:typo");
  const reviewed = fork.sha;
  const elsewhere = world.commit("other", { "other.txt": "new\n" });
  const refused = [
    fork.say(`/metabranch approve ${reviewed}`, "outsider"),
    ...[reviewed.slice(0, 12), elsewhere, "1".repeat(40), world.tree("main")].map((id) =>
      fork.say(`/metabranch approve ${id}`),
    ),
  ];
  expect((await world.build()).member(fork)).toMatchObject({ state: "excluded", reason: "fork-not-approved" });
  expect(refused.map((comment) => fork.answerTo(comment).reply)).toEqual(
    ["write access", "whole id", "not a commit of", "not a commit of", "not a commit of"].map((words) =>
      expect.stringContaining(words),
    ),
  );

  // The author pushes between the review and the run.
  const offered = () => /^\/metabranch approve \w+$/m.exec(fork.report())?.[0] ?? "";
  fork.say(offered());
  fork.push({ "typo.txt": "unreviewed\n" });
  await world.build();
  expect(world.merged("staging")).toEqual([reviewed]);
  expect(fork.report()).toMatch(new RegExp(`In .* at ${reviewed.slice(0, 7)}.*${fork.sha.slice(0, 7)} stays out`, "s"));

  fork.say(offered());
  await world.build();
  expect(world.merged("staging")).toEqual([fork.sha]);

  fork.say(`/metabranch approve ${reviewed}`);
  await world.build();
  expect(world.merged("staging")).toEqual([reviewed]);

  world.deleteRef("refs/metabranch/orders");
  await world.build();
  expect(world.merged("staging")).toEqual([]);
});

test("a label approves the commit in its event, and only from a person who can write", async () => {
  const world = await stagingWorld("forks: approved");
  const { accounts } = world.github;
  accounts.user("triager").role = "triage";
  accounts.user("labeller[bot]").role = "write";
  const fork = world.openPull("outsider:typo", { files: { "typo.txt": "fixed\n" } });
  const labelled = async (login: string, label = "staging", token = world.github.token("workflow")) =>
    (await world.build({ ...fork.labelAs(login, label), event: "pull_request_target", token })).member(fork).reason;

  expect(await labelled("triager")).toBe("fork-not-approved");
  expect(await labelled("labeller[bot]")).toBe("fork-not-approved");
  expect(await labelled("maintainer", "bug")).toBe("fork-not-approved");
  // Such an event follows `/metabranch add` under a personal token, and names whatever the head is by then.
  expect(await labelled("maintainer", "staging", world.github.token("pat"))).toBe("fork-not-approved");

  // The label's own run was replaced in the queue, so nobody knows which commit it was meant for.
  fork.labelAs("maintainer", "staging");
  expect((await world.build({ event: "schedule" })).member(fork).reason).toBe("fork-not-approved");
  expect(fork.report()).toContain(`/metabranch approve ${fork.sha}`);

  const [reviewed, event] = [fork.sha, fork.labelAs("maintainer", "staging")];
  fork.push({ "typo.txt": "unreviewed\n" });
  await world.build({ ...event, event: "pull_request_target" });
  expect(world.merged("staging")).toEqual([reviewed]);
});

test("changes under .github/ never get in, and an approval opens no metabranch that denies forks", async () => {
  const world = await newWorld({
    files: { "app.txt": lines(), ".github/CODEOWNERS": "* @maintainer\n" },
    config: `${stagingConfig("forks: approved")}  closed:\n    label: staging\n`,
  });
  const own = stage(world, "own", { "app.txt": lines({ 2: "own" }) });
  const clashing = stage(world, "outsider:clash", { "app.txt": lines({ 2: "fork" }), ".github/workflows/x.yml": "" });
  const forks = [
    clashing,
    stage(world, "outsider:adds", { ".github/actions/setup/action.yml": "runs:\n" }),
    stage(world, "outsider:moves", { ".github/CODEOWNERS": null, OWNERS: "* @maintainer\n" }),
  ];
  const harmless = stage(world, "outsider:typo");
  for (const fork of [...forks, harmless]) fork.say(`/metabranch approve ${fork.sha}`);
  const resolve = clashing.say("/metabranch resolve");

  const run = await world.build({ token: world.github.token("app", { workflows: true }) });
  for (const fork of forks) {
    expect(run.member(fork, "staging").reason).toBe("fork-changes-github");
    expect(fork.report()).toContain(".github/");
  }
  expect([world.merged("staging"), world.merged("closed")]).toEqual([[own.sha, harmless.sha], [own.sha]]);
  expect([clashing.answerTo(resolve).receipt, world.refs("refs/heads/metabranch-resolve")]).toEqual(["confused", {}]);
});

test("a job that cannot push runs a fork's code only if it may write nothing else either", async () => {
  const world = await stagingWorld("forks: approved");
  const jobs = {
    reads: "{ contents: read, pull-requests: read }",
    comments: "{ contents: read, pull-requests: write }",
  };
  const text = Object.entries(jobs).map(([id, permissions]) => `  ${id}:\n    permissions: ${permissions}\n`);
  const workflow = `\ufeffname: ${"long ".repeat(1000)}\r\non: push\npermissions: { id-token: write }\njobs:\n${text.join("")}  inherits:\n    runs-on: x\n`;
  const sha = world.commit("main", { ".github/workflows/metabranch.yml": workflow });
  const fork = stage(world, "outsider:typo");
  fork.say(`/metabranch approve ${fork.sha}`);
  const judge = (job: string) =>
    world.build({
      token: world.github.token("read-only"),
      inputs: { "dry-run": true, verify: new VerifyCommand(world, "true").text },
      env: {
        GITHUB_JOB: job,
        GITHUB_WORKFLOW_REF: "acme/shop/.github/workflows/metabranch.yml@refs/heads/main",
        GITHUB_WORKFLOW_SHA: sha,
      },
    });

  expect((await judge("reads")).member(fork).state).toBe("included");
  for (const [job, permission] of [
    ["comments", "pull-requests: write"],
    ["inherits", "id-token: write"],
  ] as const) {
    const run = await judge(job);
    expect([run.member(fork).reason, run.traffic.writes]).toEqual(["fork-not-verified", []]);
    expect(run.annotated("warning")).toContain(`it has ${permission}`);
  }
});
