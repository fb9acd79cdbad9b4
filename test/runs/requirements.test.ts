import { describe, expect, test } from "vitest";
import type { PullRequest } from "../world/pull-request.ts";
import { lines, newWorld, stage, stageRivals, stagingConfig, stagingWorld } from "../world/scenario.ts";

describe("green", () => {
  test("a member waits for its checks, and then stays at its last green commit", async () => {
    const world = await stagingWorld("require: green");
    const pull = stage(world, "search");
    const failed = pull.check("test", "failure");
    const first = await world.build();
    expect(first.member(pull)).toMatchObject({ state: "excluded", reason: "not-green", waitsFor: { name: "test" } });
    expect([first.annotations, pull.report()]).toEqual([[], expect.stringContaining(failed.url)]);

    pull.check("test", "success");
    await world.build();
    const [green, tip] = [pull.sha, world.sha("staging")];
    expect(world.merged("staging")).toEqual([green]);

    pull.push({ "search.txt": "again\n" });
    pull.setStatus("ci", "error");
    await world.build();
    expect(world.sha("staging")).toBe(tip);
    expect(pull.report()).toMatch(
      new RegExp(`✅.*${pull.sha.slice(0, 7)} has failed the check \`ci\`, so ${green.slice(0, 7)}`, "s"),
    );
    expect((await world.build()).traffic.writes).toEqual([]);

    pull.setStatus("ci", "success");
    await world.build();
    expect(world.merged("staging")).toEqual([pull.sha]);
  });

  test("nobody is let in or left out while checks cannot be read", async () => {
    const world = await stagingWorld("require: green");
    const inside = stage(world, "inside");
    inside.check("test", "success");
    await world.build();
    const [tip, newcomer] = [world.sha("staging"), stage(world, "newcomer")];
    inside.push({ "inside.txt": "again\n" });
    for (const pull of [inside, newcomer]) pull.check("test", "success");

    const run = await world.build({
      token: world.github.token("workflow", { grants: { contents: "write", "pull-requests": "write" } }),
    });
    expect([world.sha("staging"), run.annotated("warning")]).toEqual([tip, expect.stringContaining("checks: read")]);
    expect(newcomer.report()).toContain("could not be read");
  });

  test("a commit that turns red leaves when an event names it", { tags: "variant" }, async () => {
    const world = await stagingWorld("require: green");
    const pulls = [stage(world, "old"), stage(world, "new")];
    for (const pull of pulls) pull.check("test", "success");
    await world.build();
    const event = { event: "workflow_run", payload: { workflow_run: { head_sha: pulls[0]?.sha } } };

    pulls[0]?.check("test", "in_progress");
    expect((await world.build(event)).metabranch().outcome).toBe("unchanged");
    pulls[0]?.check("test", "failure");
    expect((await world.build()).standings()).toEqual(["old excluded", "new included"]);
    expect(pulls[0]?.report()).toContain("dropped out");
  });

  test("so does a last green commit, while a newer one waits", { tags: "variant" }, async () => {
    const world = await stagingWorld("require: green");
    const pull = stage(world, "search");
    const { sha } = pull;
    pull.check("test", "success");
    await world.build();
    pull.push({ "search.txt": "again\n" });
    const failed = pull.check("test", "failure", { sha });

    expect((await world.build({ event: "status", payload: { sha } })).member(pull).reason).toBe("not-green");
    expect(pull.report()).toMatch(new RegExp(`waiting for its checks.*${sha.slice(0, 7)} .* \`test\` failed`, "s"));
    expect(pull.report()).toContain(failed.url);
    expect((await world.build()).traffic.writes).toEqual([]);

    pull.push({ "search.txt": "once more\n" });
    await world.build();
    expect(pull.report()).not.toContain(failed.url);
  });

  test("but not for a check that the push has cancelled", { tags: "variant" }, async () => {
    const world = await stagingWorld("require: green");
    const pull = stage(world, "search");
    const { sha } = pull;
    pull.check("test", "success");
    await world.build();
    pull.push({ "search.txt": "again\n" });
    pull.check("test", "cancelled", { sha });

    await world.build({ event: "workflow_run", payload: { workflow_run: { head_sha: sha } } });
    expect(world.merged("staging")).toEqual([sha]);
    expect((await world.build()).traffic.writes).toEqual([]);
  });

  test.for(["a check run", "a status", "one of many checks"])(
    "a member leaves when %s turns red, although the event was dropped",
    { tags: "variant" },
    async (what) => {
      const world = await stagingWorld("require: green");
      const [old, recent] = [stage(world, "old"), stage(world, "recent")];
      const count = what === "one of many checks" ? 120 : 1;
      for (let n = 0; n < count; n++) old.check(`test ${n}`, "success");
      recent.check("test", "success");
      await world.build();
      recent.push({ "recent.txt": "again\n" });
      recent.check("test", "success");
      await world.build();
      if (what === "a status") old.setStatus("scan", "failure");
      else old.check("test 0", "failure");

      await world.build({ event: "schedule" });
      expect([world.merged("staging"), old.report()]).toEqual([[recent.sha], expect.stringContaining("dropped out")]);
    },
  );

  test("without GraphQL, the member that moved last is still read again", { tags: "variant" }, async () => {
    const world = await stagingWorld("require: green");
    const pull = stage(world, "search");
    pull.check("test", "success");
    await world.build();
    pull.check("test", "failure");
    const outage = world.github.intercept({ when: "before", match: "POST /graphql", fault: { status: 502 } });

    const run = await world.build();
    expect([outage.hits, run.member(pull).reason, run.annotations]).toEqual([1, "not-green", []]);
  });

  test("`on-conflict: previous` lets go of a commit that turns red", { tags: "variant" }, async () => {
    const world = await stagingWorld("require: green", "on-conflict: previous");
    const [first, second] = [stage(world, "first", { "app.txt": lines({ 2: "first" }) }), stage(world, "second")];
    for (const pull of [first, second]) pull.check("test", "success");
    await world.build();
    const kept = second.sha;
    second.push({ "app.txt": lines({ 2: "second" }) });
    second.check("test", "success");
    await world.build();
    expect(world.merged("staging")).toEqual([first.sha, kept]);

    second.check("test", "failure", { sha: kept });
    await world.build();
    expect([world.merged("staging"), second.report()]).toEqual([[first.sha], expect.stringContaining("dropped out")]);
    expect((await world.build()).traffic.writes).toEqual([]);
  });

  test("a later run of the same workflow is a new attempt, and another workflow's is not", {
    tags: "variant",
  }, async () => {
    const world = await stagingWorld("require: green");
    const { github } = world;
    const job = (pull: PullRequest, path: string, conclusion: "success" | "failure") => {
      const stamp = github.stamp(github.accounts.user("author"));
      github.runs.push({ ...stamp, path, ref: pull.branch, sha: pull.sha, job: "title", conclusion, isBilled: true });
      pull.check("title", conclusion, { runId: stamp.id });
    };
    const [same, other] = [stage(world, "same"), stage(world, "other")];
    for (const pull of [same, other]) job(pull, "title.yml", "failure");
    job(same, "title.yml", "success");
    job(other, "docs.yml", "success");

    const blind = await world.build();
    expect([world.merged("staging"), blind.annotated("warning")]).toEqual([
      [],
      expect.stringContaining("actions: read"),
    ]);
    const grants = { ...github.token("workflow").grants, actions: "read" } as const;
    await world.build({ token: github.token("workflow", { grants }) });
    expect(world.merged("staging")).toEqual([same.sha]);
  });

  test("nobody is left out on a guess when the record is lost as well", { tags: "variant" }, async () => {
    const world = await stagingWorld("require: green");
    const [still, moved, red] = [stage(world, "still"), stage(world, "moved"), stage(world, "red")];
    for (const pull of [still, moved, red]) pull.check("test", pull === red ? "failure" : "success");
    await world.build();
    const tip = world.sha("staging");
    moved.push({ "moved.txt": "again\n" });
    moved.check("test", "success");
    for (const ref of Object.keys(world.refs("refs/metabranch/"))) world.deleteRef(ref);

    const token = world.github.token("workflow", { grants: { contents: "write", "pull-requests": "write" } });
    for (let n = 0; n < 2; n++) {
      await world.build({ token });
      expect(world.sha("staging")).toBe(tip);
    }
    await world.build();
    expect(world.merged("staging")).toEqual([still.sha, moved.sha]);
  });

  test("a stacked member stays on its parent's last green commit", { tags: "variant" }, async () => {
    const world = await stagingWorld("require: green");
    const parent = stage(world, "parent");
    const child = world.openPull("child", { base: "parent", labels: ["staging"], files: { "child.txt": "c\n" } });
    for (const pull of [parent, child]) pull.check("test", "success");
    await world.build();
    const tip = world.sha("staging");
    world.commit("parent", { "parent.txt": "amended\n" }, { from: "main" });
    await world.build();
    expect(world.sha("staging")).toBe(tip);

    parent.check("test", "success");
    expect((await world.build()).standings()).toEqual(["parent included", "child included"]);
    expect(world.read("staging", "parent.txt")).toBe("amended\n");
  });

  test("a fork's commit must be both green and approved", { tags: "variant" }, async () => {
    const world = await stagingWorld("require: green", "forks: approved");
    const fork = stage(world, "outsider:typo");
    const merged = async () => {
      await world.build();
      return world.merged("staging");
    };
    stage(world, "own").check("test", "success");
    fork.check("test", "success");
    const own = await merged();
    expect(own).not.toContain(fork.sha);

    const first = fork.sha;
    fork.say(`/metabranch approve ${first}`);
    expect(await merged()).toEqual([...own, first]);

    fork.push({ "typo.txt": "unread\n" });
    fork.check("test", "success");
    expect(await merged()).not.toContain(fork.sha);

    const unread = fork.sha;
    fork.push({ "typo.txt": "read, and red\n" });
    fork.check("test", "failure");
    fork.say(`/metabranch approve ${fork.sha}`);
    const last = await merged();
    expect([last.includes(unread), last.includes(fork.sha)]).toEqual([false, false]);

    fork.check("test", "success");
    expect(await merged()).toEqual([...own, fork.sha]);
  });

  test("an idle run with 50 green and approved members makes at most five calls", { tags: "variant" }, async () => {
    const required = "require: [ready, green, approved]";
    const others = ["qa", "demo"].map((name) => `  ${name}:\n    label: ${name}\n    ${required}\n`);
    const world = await newWorld({ config: [stagingConfig(required), ...others].join("") });
    const pulls = Array.from({ length: 50 }, (_, n) =>
      world.openPull(`topic-${n}`, { labels: [["qa", "demo"][n] ?? "staging"], files: { [`${n}.txt`]: "1\n" } }),
    );
    for (const pull of pulls) {
      pull.check("test", "success");
      pull.check("metabranch", "cancelled");
      pull.review("maintainer", "APPROVED");
    }
    await world.build();
    expect(["staging", "qa", "demo"].flatMap((name) => world.merged(name))).toHaveLength(50);

    for (const discussed of [[], pulls.slice(0, 20)]) {
      for (const pull of discussed) pull.say("Looks right on the preview.");
      const { requests, traffic } = await world.build();
      expect(requests.filter(({ kind }) => kind !== "git").length).toBeLessThanOrEqual(5);
      expect(traffic.writes).toEqual([]);
    }
  });
});

test("approved takes a writer's approval, and no writer's standing objection", async () => {
  const world = await stagingWorld("require: approved");
  const pull = stage(world, "search");
  const reason = async () => (await world.build()).member(pull).waitsFor;

  pull.review("visitor", "APPROVED");
  expect(await reason()).toEqual({ why: "no-approval" });
  pull.review("visitor", "CHANGES_REQUESTED");
  pull.review("maintainer", "APPROVED");
  pull.review("maintainer", "COMMENTED");
  expect(await reason()).toBeUndefined();
  world.github.clock.advance(60);
  const objection = pull.review("author", "CHANGES_REQUESTED");
  expect(await reason()).toMatchObject({ why: "changes-requested", name: "author" });
  objection.dismiss();
  expect(await reason()).toBeUndefined();
});

test("a member that has turned red goes on saying so while reviews cannot be read", { tags: "variant" }, async () => {
  const world = await stagingWorld("require: [green, approved]");
  const pull = stage(world, "search");
  pull.review("maintainer", "APPROVED");
  pull.check("test", "success");
  await world.build();
  const match = "GET /pulls/{pull_number}/reviews";
  world.github.intercept({ when: "before", match, times: Infinity, fault: { status: 403 } });
  pull.check("test", "failure");

  expect((await world.build()).member(pull).reason).toBe("not-green");
  expect((await world.build()).traffic.writes).toEqual([]);
  pull.check("test", "success");
  expect((await world.build()).member(pull)).toMatchObject({ reason: "not-approved", waitsFor: { why: "unread" } });
  expect(pull.report()).toContain("takes only members that have passed their checks and are approved.");
});

test.for(["answers", "fails"])(
  "a lost approval is noticed without its event, when GraphQL %s",
  { tags: "variant" },
  async (how) => {
    const world = await stagingWorld("require: approved");
    const [kept, dismissed, objected, buried] = [
      stage(world, "a"),
      stage(world, "b"),
      stage(world, "c"),
      stage(world, "d"),
    ];
    const approval = dismissed.review("maintainer", "APPROVED");
    for (const pull of [kept, objected, buried]) pull.review("maintainer", "APPROVED");
    await world.build();
    kept.review("visitor", "CHANGES_REQUESTED");
    approval.dismiss();
    for (const login of ["visitor", "approver[bot]"]) dismissed.review(login, "APPROVED");
    for (const pull of [objected, buried]) pull.review("author", "CHANGES_REQUESTED");
    for (let n = 0; n < 100; n++) buried.review("maintainer", "APPROVED");
    if (how === "fails") world.github.intercept({ when: "before", match: "POST /graphql", fault: { status: 502 } });

    expect([(await world.build()).annotations, world.merged("staging")]).toEqual([[], [kept.sha]]);
  },
);

test("ready leaves out drafts, and a glob's branches that have no open pull request", async () => {
  const world = await stagingWorld("require: ready", 'branches: ["bump/**", "!bump/react"]');
  const open = (name: string, draft = false) => world.openPull(`bump/${name}`, { draft, files: { [name]: "1\n" } });
  const [zod, draft, closed] = [open("zod"), open("draft", true), open("closed"), open("react")];
  closed.close();
  const command = zod.say("/metabranch remove staging");

  const run = await world.build();
  expect(run.standings()).toEqual(["bump/closed excluded", "bump/draft excluded", "bump/zod included"]);
  expect([run.member(draft).reason, draft.report()]).toEqual(["not-ready", expect.stringContaining("is a draft")]);
  const again = zod.say("/metabranch remove staging");
  draft.setDraft(false);
  expect((await world.build()).member(draft).state).toBe("included");
  for (const said of [command, again]) expect(zod.answerTo(said).reply).toContain('add `"!bump/zod"` to `branches`');
});

describe("a member that drops out", () => {
  const created = (run: { requests: readonly { name: string }[] }) =>
    run.requests.filter(({ name }) => name === "POST /issues/{issue_number}/comments").length;

  test("gets one new comment when the base has moved, and none when it goes in and out again", async () => {
    const world = await stagingWorld();
    const pull = stage(world, "search", { "app.txt": lines({ 2: "search" }) });
    await world.build();
    const base = world.sha("main");
    const clash = world.commit("main", { "app.txt": lines({ 2: "main" }) });

    expect(created(await world.build())).toBe(1);
    expect([pull.comments().length, pull.report()]).toEqual([
      1,
      expect.stringMatching(/conflicts with `main`.*@author /s),
    ]);
    expect((await world.build()).traffic.writes).toEqual([]);
    for (const commit of [base, clash]) {
      world.setBranch("main", commit);
      expect(created(await world.build())).toBe(0);
    }
    expect(pull.report()).toContain("conflicts with `main`");
  });

  test("gets none for its author's own push", async () => {
    const world = await stagingWorld();
    stage(world, "first", { "app.txt": lines({ 2: "first" }) });
    const pull = stage(world, "second");
    await world.build();
    pull.push({ "app.txt": lines({ 2: "second" }) });

    expect([created(await world.build()), pull.report()]).toEqual([0, expect.stringContaining("conflicts with #1")]);
  });

  test.for(["its checks", "a thaw"])(
    "gets none for its author's push that waited for %s",
    { tags: "variant" },
    async (what) => {
      const world = await stagingWorld("require: green");
      const pull = stage(world, "search");
      pull.check("test", "success");
      world.commit("main", { "app.txt": lines({ 2: "main" }) });
      await world.build();
      const [report] = pull.comments();
      const pass = () => pull.check("test", "success");
      pull.push({ "app.txt": lines({ 2: "search" }) });
      if (what === "a thaw") {
        pass();
        pull.say("/metabranch freeze staging");
      }
      await world.build();
      if (what === "a thaw") pull.say("/metabranch thaw staging");
      else pass();
      await world.build();

      expect(pull.comments()[0]).toBe(report);
      expect(pull.report()).toContain("Not in `staging`: conflicts with `main`");
    },
  );

  test("is notified if its last green commit goes, while a push still waits", { tags: "variant" }, async () => {
    const world = await stagingWorld("require: green");
    const [clashing, red] = [stage(world, "clashing"), stage(world, "red")];
    for (const pull of [clashing, red]) pull.check("test", "success");
    await world.build();
    world.commit("main", { "clashing.txt": "main\n" });
    red.check("test", "failure");
    for (const pull of [clashing, red]) pull.push({ "more.txt": "more\n" });

    expect(created(await world.build())).toBe(2);
    for (const pull of [clashing, red]) expect(pull.report()).toContain("not because of a push");
    expect((await world.build()).traffic.writes).toEqual([]);
  });

  test("is notified once although a run breaks off between the new comment and the old", {
    tags: "variant",
  }, async () => {
    const world = await stagingWorld();
    const pull = stage(world, "search", { "app.txt": lines({ 2: "search" }) });
    await world.build();
    world.commit("main", { "app.txt": lines({ 2: "main" }) });
    const overtake = world.github.intercept({
      when: "after",
      match: "POST /issues/{issue_number}/comments",
      run: () => world.build(),
    });

    const before = world.github.requests.length;
    await world.build();
    expect([overtake.hits, created({ requests: world.github.requests.slice(before) })]).toEqual([1, 1]);
    expect(pull.comments()).toHaveLength(1);
  });
});

test("conflict-label is on a member for as long as a conflict keeps it out, and nobody else's is touched", async () => {
  const world = await newWorld({ config: stagingConfig("conflict-label: needs-resolution") });
  const [a, b] = stageRivals(world);
  const other = world.openPull("other", { labels: ["staging", "needs-resolution"], files: { "o.txt": "o\n" } });
  const marked = () =>
    [a, b, other].filter(({ data }) => [...data.labels].includes("needs-resolution")).map(({ branch }) => branch);

  await world.build();
  expect(marked()).toEqual(["b", "other"]);
  expect((await world.build()).traffic.writes).toEqual([]);
  a.close();
  await world.build();
  expect(marked()).toEqual(["other"]);
  expect((await world.build()).traffic.writes).toEqual([]);
});

test("a conflict-label that arrives after its conflict has ended is taken off again", { tags: "variant" }, async () => {
  const world = await newWorld({ config: stagingConfig("conflict-label: needs-resolution") });
  const [a, b] = stageRivals(world);
  const overtake = world.github.intercept({
    when: "before",
    match: "POST /issues/{issue_number}/labels",
    run: () => {
      a.close();
      return world.build();
    },
  });
  await world.build();
  await world.build();

  expect([overtake.hits, b.data.labels]).toEqual([1, ["staging"]]);
  expect((await world.build()).traffic.writes).toEqual([]);
});
