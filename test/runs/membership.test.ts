import { describe, expect, test } from "vitest";
import type { Files } from "../world/commits.ts";
import { lines, newWorld, stage, stagingConfig, stagingWorld } from "../world/scenario.ts";

test("members that were unlabelled, closed or merged leave on the next run of any kind", async () => {
  const world = await stagingWorld();
  const [unlabelled, closed, merged] = [stage(world, "a"), stage(world, "b"), stage(world, "c")];
  const stays = stage(world, "d");
  await world.build();
  const reports = new Map([unlabelled, closed, merged, stays].map((pull) => [pull, pull.report()]));

  unlabelled.unlabel("staging");
  closed.close();
  merged.merge();
  await world.build({ event: "schedule" });

  expect(world.merged("staging")).toEqual([stays.sha]);
  expect(world.files("staging")).toEqual([".metabranch.yaml", "app.txt", "c.txt", "d.txt"]);
  expect([...reports].filter(([pull, before]) => pull.report() === before).map(([pull]) => pull.branch)).toEqual(["d"]);
  expect(merged.report()).toMatch(/landed|merged/i);
  expect((await world.build()).traffic.writes).toEqual([]);
});

test("an event is only a hint: a stale one neither adds a member nor rolls one back", async () => {
  const world = await stagingWorld();
  const [moved, gone] = [stage(world, "moved"), stage(world, "gone")];
  const events = [moved.event("synchronize"), gone.event("labeled", { label: { name: "staging" } })];
  moved.push({ "more.txt": "m\n" });
  gone.unlabel("staging");

  for (const event of events) {
    await world.build(event);
    expect(world.merged("staging")).toEqual([moved.sha]);
  }
});

test("a member is found on any page of the list, and a draft counts", async () => {
  const world = await stagingWorld();
  const oldest = stage(world, "oldest");
  world.commit("noise", { "noise.txt": "n\n" });
  for (let i = 0; i < 205; i++) world.openPull("noise");
  const newest = world.openPull("newest", { labels: ["staging"], draft: true, files: { "new.txt": "n\n" } });

  await world.build();
  expect(world.merged("staging")).toEqual([oldest.sha, newest.sha]);
});

test("with its last member gone, a defined metabranch has the base's tree", async () => {
  const world = await stagingWorld();
  const pull = stage(world, "search");
  await world.build();
  pull.close();

  expect((await world.build()).metabranch().outcome).toBe("updated");
  expect(world.tree("staging")).toBe(world.tree("main"));
});

describe("landed", () => {
  test("a listed branch that was merged", async () => {
    const world = await stagingWorld("branches: [topic]");
    world.commit("topic", { "topic.txt": "t\n" });
    world.merge("main", "topic");

    expect((await world.build()).member("topic")).toMatchObject({ state: "landed", reason: "merged-into-base" });
  });

  test("a listed branch that was squashed, though the base then changed the same lines", async () => {
    const world = await stagingWorld("branches: [topic]");
    world.commit("topic", { "app.txt": lines({ 5: "draft" }) });
    world.commit("topic", { "app.txt": lines({ 5: "topic" }) });
    world.commit("main", { "unrelated.txt": "u\n" });
    world.squash("main", "topic");
    world.commit("main", { "app.txt": lines({ 5: "improved" }) });

    expect((await world.build()).member("topic")).toMatchObject({ state: "landed", reason: "changes-in-base" });
    expect(world.tree("staging")).toBe(world.tree("main"));
  });

  test("a listed branch that was rebased, though the base then changed the same lines", async () => {
    const world = await stagingWorld("branches: [topic]");
    const changes: Files[] = [{ "app.txt": lines({ 5: "topic" }) }, { "topic.txt": "t\n" }];
    for (const files of changes) world.commit("topic", files);
    for (const files of changes) world.commit("main", files);
    world.commit("main", { "app.txt": lines({ 5: "improved" }) });

    expect((await world.build()).member("topic")).toMatchObject({ state: "landed", reason: "changes-in-base" });
  });

  test("not a branch that has new work since its squash", async () => {
    const world = await stagingWorld("branches: [topic]");
    world.commit("topic", { "topic.txt": "t\n" });
    world.squash("main", "topic");
    world.commit("topic", { "more.txt": "m\n" });

    expect((await world.build()).member("topic").state).toBe("included");
    expect(world.files("staging")).toContain("more.txt");
  });
});

describe("excluded", () => {
  test("a pull request for a release branch, until it is retargeted", async () => {
    const world = await stagingWorld();
    world.commit("release-1", { "release.txt": "r\n" });
    const pull = world.openPull("backport", { base: "release-1", labels: ["staging"], files: { "fix.txt": "f\n" } });

    expect((await world.build()).member(pull)).toMatchObject({ state: "excluded", reason: "other-base" });
    expect(pull.report()).toContain("release-1");
    expect(world.files("staging")).not.toContain("fix.txt");

    pull.retarget("main");
    expect((await world.build()).member(pull).state).toBe("included");
  });

  test("a pull request that has merged the metabranch, which is told how to undo that", async () => {
    const world = await stagingWorld();
    const [other, greedy] = [stage(world, "other"), stage(world, "greedy")];
    await world.build();
    world.merge("greedy", "staging", "author");
    greedy.push({ "more.txt": "m\n" });
    other.unlabel("staging");

    expect((await world.build()).member(greedy)).toMatchObject({ state: "excluded", reason: "contains-build" });
    expect(world.files("staging")).not.toContain("other.txt");
    expect(greedy.report()).toMatch(/git (rebase|reset|cherry-pick)/);
  });

  test("a branch with unrelated history", async () => {
    const world = await stagingWorld("branches: [pages]");
    world.commit("pages", { "index.html": "Hello\n" }, { from: null });
    const pull = stage(world, "search");

    expect((await world.build()).member("pages")).toMatchObject({ state: "excluded", reason: "unrelated-history" });
    expect(world.merged("staging")).toEqual([pull.sha]);
  });

  test("forks: labelled, listed, deleted, or named like a branch of ours", async () => {
    const world = await stagingWorld("branches: [{pr: 1}]");
    const listed = world.openPull("outsider:listed", { files: { "listed.txt": "l\n" } });
    const [namesake, deleted] = [stage(world, "outsider:search", { "theirs.txt": "t\n" }), stage(world, "former:old")];
    deleted.data.forkDeleted = true;
    const ours = stage(world, "search");

    const run = await world.build();
    for (const pull of [listed, namesake, deleted]) {
      expect(run.member(pull)).toMatchObject({ state: "excluded", reason: "fork" });
      expect(pull.report()).toMatch(/fork/i);
    }
    expect(world.merged("staging")).toEqual([ours.sha]);
  });
});

describe("stacks", () => {
  test("a member may reach the base through open pull requests, and only through those", async () => {
    const world = await stagingWorld();
    const bottom = world.openPull("bottom", { files: { "bottom.txt": "b\n" } });
    world.openPull("middle", { base: "bottom", files: { "middle.txt": "m\n" } });
    const top = world.openPull("top", { base: "middle", labels: ["staging"], files: { "top.txt": "t\n" } });

    expect((await world.build()).standings()).toEqual(["top included"]);
    expect(world.files("staging")).toEqual(expect.arrayContaining(["bottom.txt", "middle.txt", "top.txt"]));

    bottom.close();
    expect((await world.build()).member(top)).toMatchObject({ state: "excluded", reason: "other-base" });
  });

  test("a member whose parent was squashed brings only its own changes", async () => {
    const world = await stagingWorld();
    const parent = stage(world, "parent", { "app.txt": lines({ 5: "parent" }) });
    const child = world.openPull("child", { base: "parent", labels: ["staging"], files: { "child.txt": "c\n" } });
    await world.build();

    parent.squash();
    child.retarget("main");
    world.deleteBranch("parent");
    world.commit("main", { "app.txt": lines({ 5: "improved" }) });

    expect((await world.build()).member(child).state).toBe("included");
    expect(world.read("staging", "app.txt")).toBe(lines({ 5: "improved" }));
    expect(world.read("staging", "child.txt")).toBe("c\n");
  });
});

test("work that was squashed and reverted has not landed when it is proposed again", async () => {
  const world = await stagingWorld();
  stage(world, "search").squash();
  world.commit("main", { "search.txt": null }, { message: 'Revert "search"' });
  world.openPull("search", { labels: ["staging"] });

  expect((await world.build()).standings()).toEqual(["search included"]);
  expect(world.files("staging")).toContain("search.txt");
});

test("a stacked member stays in when its parent was squashed with a later fix", { tags: "variant" }, async () => {
  const world = await stagingWorld();
  const parent = stage(world, "parent", { "app.txt": lines({ 2: "draft" }) });
  const child = world.openPull("child", { base: "parent", labels: ["staging"], files: { "child.txt": "c\n" } });
  parent.push({ "app.txt": lines({ 2: "reviewed" }) });
  await world.build();
  parent.squash();
  child.retarget("main");

  expect((await world.build()).standings()).toEqual(["child included"]);
  expect(world.read("staging", "app.txt")).toBe(lines({ 2: "reviewed" }));
});

test("a member that has merged another metabranch does not bring its members along", { tags: "variant" }, async () => {
  const world = await newWorld({ config: `${stagingConfig()}  qa:\n    label: qa\n` });
  world.openPull("unready", { labels: ["qa"], files: { "unready.txt": "u\n" } });
  const pull = stage(world, "search");
  await world.build();
  world.merge("search", "qa");

  expect((await world.build()).member(pull, "staging")).toMatchObject({ state: "excluded", reason: "contains-build" });
  expect(world.files("staging")).not.toContain("unready.txt");
});
