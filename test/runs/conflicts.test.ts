import { describe, expect, test } from "vitest";
import { lines, newWorld, stage, stagingConfig, stagingWorld, throughBundle } from "../world/scenario.ts";

const edit = (edits: Record<number, string>) => ({ "app.txt": lines(edits) });

test("clean, conflicting, clean, conflicting: both clean ones are published, both conflicts reported", async () => {
  throughBundle();
  const world = await stagingWorld();
  const a = stage(world, "a", edit({ 2: "from a" }));
  const b = stage(world, "b", edit({ 2: "from b" }));
  const c = stage(world, "c", edit({ 15: "from c" }));
  const d = stage(world, "d", edit({ 15: "from d" }));

  const run = await world.build();
  expect(run.standings()).toEqual(["a included", "b conflict", "c included", "d conflict"]);
  expect(world.merged("staging")).toEqual([a.sha, c.sha]);
  expect(world.read("staging", "app.txt")).toBe(lines({ 2: "from a", 15: "from c" }));
  expect(run.member(b)).toMatchObject({ conflicts: [{ path: "app.txt", kind: "content" }], conflictsWith: ["#1"] });
  expect(run.member(d).conflictsWith).toEqual(["#3"]);
  expect(run.annotated("warning")).toMatch(/#2.*#4/s);
  for (const words of [/conflict/i, "#1", "app.txt", "from a", "from b", b.sha.slice(0, 7), "git merge"]) {
    expect(b.report()).toMatch(words);
  }
  expect(d.report()).toContain("from d");
  expect(a.report()).not.toMatch(/conflict/i);
});

test("a newly labelled member that conflicts is told, although the tip does not change", async () => {
  const world = await stagingWorld();
  stage(world, "first", edit({ 2: "first" }));
  await world.build();
  const tip = world.sha("staging");
  const late = stage(world, "late", edit({ 2: "late" }));

  const run = await world.build(late.event("labeled", { label: { name: "staging" } }));
  expect(run.metabranch()).toMatchObject({ outcome: "unchanged", sha: tip });
  expect(world.sha("staging")).toBe(tip);
  expect(late.report()).toMatch(/conflict/i);
});

test("a member comes back, in the same comment, once the other side leaves", async () => {
  const world = await stagingWorld();
  const [first, second] = [stage(world, "first", edit({ 2: "first" })), stage(world, "second", edit({ 2: "second" }))];
  await world.build();
  const ids = second.comments().map(({ id }) => id);
  first.close();

  expect((await world.build()).member(second).state).toBe("included");
  expect(second.report()).not.toMatch(/conflict/i);
  expect(second.comments().map(({ id }) => id)).toEqual(ids);
});

describe("blame", () => {
  test("names who edited the line, not who touched the file", async () => {
    const world = await stagingWorld();
    stage(world, "a", edit({ 2: "from a" }));
    stage(world, "b", edit({ 15: "from b" }));
    const c = stage(world, "c", edit({ 2: "from c" }));

    expect((await world.build()).member(c)).toMatchObject({ reason: "conflicts-with-members", conflictsWith: ["#1"] });
    expect(c.report()).toMatch(/#1\b/);
    expect(c.report()).not.toMatch(/#2\b/);
    expect(c.report()).not.toMatch(/update .*main/i);
  });

  test("names the base when it is the base, and advises an update from it", async () => {
    const world = await stagingWorld();
    stage(world, "bystander", edit({ 15: "bystander" }));
    const stale = stage(world, "stale", edit({ 2: "stale" }));
    world.commit("main", edit({ 2: "main" }));

    expect((await world.build()).member(stale)).toMatchObject({
      reason: "conflicts-with-base",
      conflictsWith: ["main"],
    });
    expect(stale.report()).toContain("update this branch from `main`");
    expect(stale.report()).not.toMatch(/#1\b/);
  });

  test("names every member that reproduces it, and a plain branch by its name", async () => {
    const world = await stagingWorld("branches: [listed]");
    world.commit("listed", edit({ 2: "listed" }));
    stage(world, "labelled", edit({ 15: "labelled" }));
    const both = stage(world, "both", edit({ 2: "both", 15: "both" }));

    expect((await world.build()).member(both).conflictsWith).toEqual(["listed", "#1"]);
  });

  test("names a stack's parent, not a child that is behind it", async () => {
    const world = await stagingWorld();
    const parent = stage(world, "parent", edit({ 2: "parent" }));
    world.openPull("child", { base: "parent", labels: ["staging"], files: { "child.txt": "c\n" } });
    parent.push({ "later.txt": "l\n" });
    const late = stage(world, "late", edit({ 2: "late" }));

    expect((await world.build()).member(late).conflictsWith).toEqual(["#1"]);
  });

  test("names a member of the metabranch below, and advises no merge of that into anyone's branch", async () => {
    const world = await newWorld({ config: `${stagingConfig()}  qa:\n    base: staging\n    label: qa\n` });
    stage(world, "below", edit({ 2: "below" }));
    const above = world.openPull("above", { labels: ["qa"], files: edit({ 2: "above" }) });

    expect((await world.build()).member(above, "qa").conflictsWith).toEqual(["#1"]);
    expect(above.report()).not.toMatch(/update this|git merge origin\/staging/);
  });

  test("says that it takes several when none does it alone", async () => {
    // Git sees that a folder was renamed only when all of its files have left it.
    const [one, two] = [lines({ 1: "one" }), lines().toUpperCase()];
    const world = await newWorld({
      config: stagingConfig("auto-resolve: []"),
      files: { "old/one.txt": one, "old/two.txt": two },
    });
    stage(world, "moves-one", { "old/one.txt": null, "new/one.txt": one });
    stage(world, "moves-two", { "old/two.txt": null, "new/two.txt": two });
    stage(world, "bystander");
    const adds = stage(world, "adds", { "old/three.txt": "three\n" });

    expect((await world.build()).member(adds)).toMatchObject({
      state: "conflict",
      reason: "conflicts-with-several",
      conflictsWith: ["#1", "#2"],
    });
  });

  test("reports conflicts that have no hunks", async () => {
    const world = await stagingWorld();
    stage(world, "first", { "app.txt": null, "logo.png": Buffer.from([0, 1]) });
    const second = stage(world, "second", { ...edit({ 2: "second" }), "logo.png": Buffer.from([0, 2]) });

    const { conflicts = [], conflictsWith } = (await world.build()).member(second);
    expect(conflicts.map(({ path }) => path)).toEqual(["app.txt", "logo.png"]);
    expect(conflicts[0]?.kind).toMatch(/delete/);
    expect(conflictsWith).toEqual(["#1"]);
    expect(second.report()).toContain("logo.png");
    expect(second.report()).not.toContain("\0");
  });
});

describe("when a member's push conflicts with an untouched member", () => {
  async function pushIntoConflict(...keys: string[]) {
    const world = await stagingWorld(...keys);
    const pusher = stage(world, "pusher", edit({ 2: "pusher" }));
    const untouched = stage(world, "untouched", edit({ 15: "untouched" }));
    await world.build();
    const before = { tip: world.sha("staging"), good: pusher.sha, report: untouched.report() };
    pusher.push(edit({ 2: "pusher", 15: "pusher" }));
    return { world, pusher, untouched, before };
  }

  test("the pusher is left out", async () => {
    const { world, pusher, untouched, before } = await pushIntoConflict();

    expect((await world.build()).member(pusher)).toMatchObject({ state: "conflict", conflictsWith: ["#2"] });
    expect(world.merged("staging")).toEqual([untouched.sha]);
    expect(untouched.report()).toBe(before.report);
    expect((await world.build()).traffic.writes).toEqual([]);
  });

  test("on-conflict: previous keeps its last good commit in, until it has a better one", async () => {
    const { world, pusher, before } = await pushIntoConflict("on-conflict: previous");

    const run = await world.build();
    expect(run.member(pusher)).toMatchObject({ state: "conflict", sha: pusher.sha, onBranch: before.good });
    expect(world.read("staging", "app.txt")).toBe(lines({ 2: "pusher", 15: "untouched" }));
    expect(pusher.report()).toContain(before.good.slice(0, 7));
    expect((await world.build()).traffic.writes).toEqual([]);

    world.commit("main", { "later.txt": "l\n" });
    expect((await world.build()).member(pusher).onBranch).toBe(before.good);

    pusher.push(edit({ 2: "mended" }));
    expect((await world.build()).member(pusher)).toMatchObject({ state: "included", onBranch: pusher.sha });
  });

  test("on-conflict: previous does not let someone else's push drive out the kept work", {
    tags: "variant",
  }, async () => {
    const { world, untouched } = await pushIntoConflict("on-conflict: previous");
    await world.build();
    untouched.push(edit({ 2: "untouched", 15: "untouched" }));

    expect((await world.build()).member(untouched)).toMatchObject({ state: "conflict", conflictsWith: ["#1"] });
    expect(world.read("staging", "app.txt")).toContain("line 1\npusher\n");
  });

  test("on-conflict: fail leaves the branch as it is, and fails until the conflict is gone", async () => {
    const { world, pusher, before } = await pushIntoConflict("on-conflict: fail");
    const newcomer = stage(world, "newcomer");

    const run = await world.runAction();
    expect(run.status).toBe(1);
    expect(run.metabranch()).toMatchObject({ outcome: expect.stringMatching(/held|failed/), sha: before.tip });
    expect(run.member(newcomer).reason).toBe("waiting");
    expect(world.sha("staging")).toBe(before.tip);
    expect(pusher.report()).toMatch(/conflict/i);
    expect((await world.runAction()).status).toBe(1);

    pusher.unlabel("staging");
    await world.build();
    expect(world.files("staging")).toContain("newcomer.txt");
  });
});
