import { describe, expect, test } from "vitest";
import type { PullRequest } from "../world/pull-request.ts";
import { lines, newWorld, stage, stagingConfig, stagingWorld } from "../world/scenario.ts";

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
