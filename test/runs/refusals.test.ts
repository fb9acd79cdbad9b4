import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { lines, newWorld, stage, stageRivals, stagingConfig, stagingWorld } from "../world/scenario.ts";

const WORKFLOW = ".github/workflows/ci.yml";

test("a refusal is told in the server's words, in the log and to every member, until it is over", async () => {
  const world = await stagingWorld();
  const [stays, moves] = [stage(world, "stays"), stage(world, "moves")];
  await world.build();
  const tip = world.sha("staging");
  const inputs = { committer: "Ada <ada@example.com>" };
  world.github.pushRules.privateAddresses.add("ada@example.com");
  moves.push({ "moves.txt": "again\n" });

  const run = await world.runAction({ inputs });
  expect([run.status, world.sha("staging")]).toEqual([1, tip]);
  expect(run.metabranch()).toMatchObject({ outcome: "failed", reason: "push-private-email" });
  for (const text of [run.annotated("error"), stays.report(), moves.report()])
    expect(text).toMatch(/GH007.*`committer`/s);
  expect(moves.report()).toContain("Waiting for `staging`");

  const before = world.refs();
  const again = await world.runAction({ inputs });
  expect([again.status, again.traffic.writes.length, world.refs()]).toEqual([1, 1, before]);

  world.github.pushRules.privateAddresses.clear();
  await world.build({ inputs });
  expect(world.merged("staging")).toEqual([stays.sha, moves.sha]);
  for (const pull of [stays, moves]) expect(pull.report()).toMatch(/^(?!.*GH007).*✅/s);
});

test("a workflow check that always times out leaves out the member with the workflow", {
  tags: "variant",
}, async () => {
  const world = await newWorld({ config: stagingConfig(), files: { [WORKFLOW]: lines() } });
  const [changes, plain] = [stage(world, "changes", { [WORKFLOW]: lines({ 2: "new" }) }), stage(world, "plain")];
  world.github.pushRules.workflowTimeouts = Number.POSITIVE_INFINITY;

  expect((await world.build()).member(changes)).toMatchObject({ state: "excluded", reason: "workflow-file" });
  expect(world.merged("staging")).toEqual([plain.sha]);
  expect(changes.report()).toMatch(/ci\.yml.*timing out.*`workflows` permission/s);

  world.github.pushRules.workflowTimeouts = 1;
  expect((await world.build()).member(changes).state).toBe("included");
});

test("a pull request is told when a branch is in the way of its label's", async () => {
  const world = await newWorld();
  world.setBranch("metabranch", "main");
  const pull = world.openPull("search", { labels: ["metabranch:qa"], files: { "search.txt": "s\n" } });

  expect((await world.runAction()).status).toBe(1);
  expect(pull.report()).toMatch(/Waiting for `metabranch\/qa`.*Rename or delete/s);

  pull.unlabel("metabranch:qa");
  await world.build();
  expect(pull.report()).toContain("No longer in");
});

test("with two refs a push, three metabranches are deployed once for each change", async () => {
  const entries = ["a", "b", "c"].map((name) => `  ${name}: { label: staging, dispatch: deploy.yml }\n`);
  const files = { ".github/workflows/deploy.yml": "on: workflow_dispatch\n" };
  const world = await newWorld({ config: `metabranches:\n${entries.join("")}`, files });
  world.github.pushRules.maxRefs = 2;
  const token = world.github.token("app");
  stage(world, "search");
  await world.build({ token });
  expect((await world.build({ token })).traffic.writes).toEqual([]);
  expect(world.github.dispatches.map(({ ref }) => ref)).toEqual(["a", "b", "c"]);

  // Keeping a hotfix takes a third ref.
  const hotfix = world.commit("a", { "hotfix.txt": "h\n" });
  world.commit("main", { "later.txt": "l\n" });
  await world.build({ token, inputs: { only: "a" } });
  expect(world.files("a")).toEqual(expect.arrayContaining(["hotfix.txt", "later.txt"]));
  expect(Object.values(world.refs("refs/metabranch/kept/"))).toEqual([hotfix]);
});

test("a note that is refused is a warning", { tags: "variant" }, async () => {
  const world = await stagingWorld();
  stage(world, "search");
  const forbid = () =>
    world.github.pushRules.privateAddresses.add("41898282+github-actions[bot]@users.noreply.github.com");
  world.github.intercept({ when: "after", match: "POST /issues/{issue_number}/comments", run: forbid });

  expect((await world.build()).annotated("warning")).toMatch(/the note of what was posted.*GH007/s);
});

test("a command that needs a new label says how to get one", async () => {
  const world = await newWorld();
  world.github.guardsNewLabels = true;
  const pull = world.openPull("search", { files: { "search.txt": "s\n" } });
  const command = pull.say("/metabranch add qa");

  await world.build();
  expect(pull.answerTo(command).reply).toMatch(/no label "metabranch:qa".*\/labels.*`issues: write`/s);
  expect(pull.answerTo(command).reply).not.toContain("pull-requests: write");
});

test("a token that cannot push fails the run, and the members are told although nothing can be recorded", async () => {
  const world = await stagingWorld();
  const pull = stage(world, "search");
  const token = world.github.token("workflow", { grants: { contents: "read", "pull-requests": "write" } });

  const run = await world.runAction({ event: "schedule", token });
  expect([run.status, run.metabranch().reason, world.refs("refs/metabranch/")]).toEqual([1, "push-denied", {}]);
  for (const text of [run.annotated("error"), pull.report()]) expect(text).toMatch(/denied.*`contents: write`/s);
  expect((await world.runAction({ event: "schedule", token })).traffic.writes).toEqual([]);

  await world.build();
  expect(pull.report()).toMatch(/^(?!.*denied).*✅/s);

  // With nothing to build, a command that cannot be noted shows it.
  pull.say("/metabranch freeze staging");
  expect((await world.runAction({ event: "issue_comment", token })).annotated("error")).toContain("`contents: write`");
});

test("an empty token is green only in a run that is meant to have no secrets", async () => {
  const world = await stagingWorld();
  const [own, fork] = [stage(world, "own"), stage(world, "outsider:typo")];
  const dependabot = { ...own.event("synchronize"), env: { GITHUB_ACTOR: "dependabot[bot]" } };

  for (const event of [fork.event("synchronize"), dependabot]) {
    const run = await world.build({ ...event, inputs: { token: "", verdict: "" } });
    expect([run.requests, run.outputs.names, run.outputs.changed]).toEqual([[], "[]", "[]"]);
    expect(run.annotated("notice")).toContain("`token`");
  }
  expect((await world.runAction({ ...own.event("synchronize"), inputs: { token: "" } })).status).toBe(1);
});

test("a held metabranch warns in a run that it does not concern, with the same outputs", async () => {
  const world = await stagingWorld();
  world.commit("staging", { "by-hand.txt": "h\n" });
  const bystander = world.openPull("other", { files: { "other.txt": "o\n" } });

  const scheduled = await world.runAction({ event: "schedule" });
  const run = await world.build(bystander.event("synchronize"));
  expect([scheduled.status, run.metabranch().outcome]).toEqual([1, "held"]);
  expect(run.outputs).toEqual(scheduled.outputs);
  expect([run.annotated("error"), run.annotated("warning")]).toEqual(["", scheduled.annotated("error")]);
});

test("a member whose leaving is refused is told why, and its run fails, but not the base's next", async () => {
  const world = await stagingWorld();
  const [, leaves] = [stage(world, "stays"), stage(world, "leaves")];
  await world.build();
  world.github.protections.set("staging", "ruleset");
  leaves.unlabel("staging");

  expect((await world.runAction(leaves.event("unlabeled"))).status).toBe(1);
  expect(leaves.report()).toMatch(/Leaving.*GH013.*history: append/s);
  world.commit("main", { "later.txt": "l\n" });
  expect((await world.build({ event: "push", payload: { ref: "refs/heads/main" } })).annotated("warning")).toContain(
    "GH013",
  );
});

test("a hotfix whose workflow is refused is named", { tags: "variant" }, async () => {
  const world = await newWorld({ config: stagingConfig(), files: { [WORKFLOW]: lines() } });
  const pull = stage(world, "search");
  await world.build();
  const hotfix = world.commit("staging", { [WORKFLOW]: lines({ 2: "hotfix" }) });
  world.commit("main", { [WORKFLOW]: lines({ 15: "main" }) });

  await world.runAction();
  expect(pull.report()).toContain(`/metabranch drop ${hotfix.slice(0, 7)}`);
});

test.each(["metabranch-resolve/mine", "staging"])(
  "a resolution on %s that cannot be stored is not lost, and people are told",
  { tags: "variant" },
  async (branch) => {
    const world = await stagingWorld();
    const [, rival] = stageRivals(world);
    await world.build();
    const tree = world.tree(world.commit("scratch", { "app.txt": lines({ 2: "both" }) }, { from: "staging" }));
    const identity = ["-c", "user.name=a", "-c", "user.email=a@example.com"];
    const merge = world.git(
      ...identity,
      "commit-tree",
      tree,
      "-p",
      "staging",
      "-p",
      rival.sha,
      "-m",
      "Merge branch 'b'",
    );
    world.setBranch(branch, merge);
    const hook = join(world.github.repository.path, "hooks", "pre-receive");
    writeFileSync(hook, "#!/bin/sh\n! grep -q refs/metabranch/resolutions || { echo Not today; exit 1; }\n", {
      mode: 0o755,
    });
    const newcomer = stage(world, "newcomer");

    const run = await world.runAction();
    expect([run.status, run.annotated("error")]).toEqual([1, expect.stringContaining("Not today")]);
    if (branch === "staging")
      expect([world.sha("staging"), newcomer.report()]).toEqual([merge, expect.stringContaining("Not today")]);
    else
      expect([world.commitComments(merge).join(), newcomer.report()]).toEqual([
        expect.stringContaining("Not today"),
        expect.stringContaining("✅"),
      ]);

    rmSync(hook);
    expect((await world.build()).member(rival).state).toBe("resolved");
  },
);
