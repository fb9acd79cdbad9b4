import { describe, expect, test } from "vitest";
import { lines, newWorld, stage, stagingConfig, stagingWorld, throughBundle } from "../world/scenario.ts";
import { commandsIn } from "../world/teaching.ts";

const HOTFIX = lines({ 15: "hotfix" });

async function withHotfix(...keys: string[]) {
  const world = await stagingWorld(...keys);
  const pull = stage(world, "search");
  await world.build();
  const hotfix = world.commit("staging", { "app.txt": HOTFIX }, { author: "maintainer", message: "Stop the crash" });
  return { world, pull, hotfix };
}

describe("a hotfix pushed straight onto the branch", () => {
  test("is still there after members move, and its author is told once", async () => {
    const { world, pull, hotfix } = await withHotfix();

    for (const version of ["two\n", "three\n"]) {
      pull.push({ "search.txt": version });
      const run = await world.build();
      expect(run.metabranch().strays).toMatchObject([{ subject: "Stop the crash", state: "carried" }]);
      expect([world.read("staging", "app.txt"), world.read("staging", "search.txt")]).toEqual([HOTFIX, version]);
    }
    expect(world.git("log", "-1", "--format=%an: %s", "staging")).toBe("maintainer: Stop the crash");
    expect(world.commitComments(hotfix)).toEqual([expect.stringContaining("staging")]);
    expect(world.github.commitComments.size).toBe(1);
    expect(world.git("for-each-ref", "--contains", hotfix)).not.toBe("");
    expect((await world.build()).traffic.writes).toEqual([]);
  });

  test.each(["main", "search"])("is let go once its change reaches %s", { tags: "variant" }, async (branch) => {
    const { world } = await withHotfix();
    await world.build();
    world.commit(branch, { "app.txt": HOTFIX });

    expect((await world.build()).metabranch().strays).toEqual([]);
    world.commit(branch, { "app.txt": lines({ 15: "improved" }) });
    await world.build();
    expect(world.read("staging", "app.txt")).toBe(lines({ 15: "improved" }));
  });

  test("is dropped by git revert", async () => {
    const { world, pull } = await withHotfix();
    pull.push({ "search.txt": "two\n" });
    await world.build();
    const clone = await world.clone({ branch: "staging" });
    await clone.git("revert", "HEAD");
    await clone.git("push");
    pull.push({ "app.txt": lines({ 15: "search" }) });

    expect((await world.build()).metabranch().strays).toEqual([]);
    expect(world.tree("staging")).toBe(world.tree(pull.sha));
  });

  test("is replaced when its author amends it and force-pushes", { tags: "variant" }, async () => {
    const { world } = await withHotfix();
    await world.build();
    const clone = await world.clone({ branch: "staging" });
    clone.write({ "app.txt": lines({ 15: "amended" }) });
    await clone.shell("git commit --all --amend --no-edit && git push --force-with-lease");

    expect((await world.build()).metabranch().strays).toMatchObject([{ state: "carried" }]);
    expect(world.read("staging", "app.txt")).toBe(lines({ 15: "amended" }));
  });

  test("that undoes a member's line is still there after that member was out for a run", {
    tags: "variant",
  }, async () => {
    const world = await stagingWorld();
    const pull = stage(world, "risky", { "app.txt": lines({ 2: "feature", 15: "crash()" }) });
    await world.build();
    world.commit("staging", { "app.txt": lines({ 2: "feature" }) });
    world.commit("main", { "clash.txt": "main\n" });
    pull.push({ "clash.txt": "risky\n" });
    expect((await world.build()).standings()).toEqual(["risky conflict"]);

    pull.push({ "clash.txt": null });
    await world.build();
    expect(world.read("staging", "app.txt")).toBe(lines({ 2: "feature" }));
  });

  test("holds the branch when it stops applying, until that is over", async () => {
    const { world, pull, hotfix } = await withHotfix();
    pull.push({ "app.txt": lines({ 15: "search" }) });

    const run = await world.runAction();
    expect(run.status).toBe(1);
    expect(run.metabranch()).toMatchObject({ outcome: "held", strays: [{ sha: hotfix, state: "blocked" }] });
    expect(world.sha("staging")).toBe(hotfix);
    expect(run.annotated("error")).toContain(hotfix.slice(0, 7));
    expect(world.commitComments(hotfix)).toEqual([expect.stringContaining("git revert")]);

    pull.push({ "app.txt": lines({ 2: "search" }) });
    await world.build();
    expect(world.read("staging", "app.txt")).toBe(lines({ 2: "search", 15: "hotfix" }));
  });

  test("is kept by the commands in its comment once it stops applying", { tags: "variant" }, async () => {
    const { world, hotfix } = await withHotfix();
    world.commit("main", { "app.txt": lines({ 15: "main" }) });
    await world.runAction();

    const [, start, finish] = commandsIn(world.commitComments(hotfix)[0] ?? "");
    const clone = await world.clone({ login: "maintainer" });
    expect((await clone.shell(start ?? "")).log).toContain("CONFLICT");
    const both = clone.read("app.txt").replace(/^<{7}.*^>{7}[^\n]*/ms, "both");
    clone.write({ "app.txt": both });
    expect((await clone.shell(`git add --all\n${finish}`)).status).toBe(0);

    await world.build();
    expect(world.read("staging", "app.txt")).toBe(both);
  });

  test("holds the branch with strays: hold, and members learn that they wait", async () => {
    const { world, hotfix } = await withHotfix("strays: hold");
    const newcomer = stage(world, "newcomer");

    const run = await world.runAction();
    expect(run.status).toBe(1);
    expect(run.metabranch()).toMatchObject({ outcome: "held", sha: hotfix, strays: [{ sha: hotfix, state: "held" }] });
    expect(run.member(newcomer).reason).toBe("waiting");
    expect(run.member(newcomer).onBranch ?? null).toBeNull();
    expect(newcomer.report()).toMatch(/wait|held/i);
    expect(world.sha("staging")).toBe(hotfix);

    const again = await world.runAction();
    expect([again.status, again.traffic.writes]).toEqual([1, []]);
  });

  test("is carried under history: append too", { tags: "variant" }, async () => {
    const { world, pull, hotfix } = await withHotfix("history: append");
    world.github.protections.set("staging", "ruleset");

    for (const version of ["two\n", "three\n"]) {
      pull.push({ "search.txt": version });
      expect((await world.build()).metabranch().strays).toHaveLength(1);
      expect([world.read("staging", "app.txt"), world.read("staging", "search.txt")]).toEqual([HOTFIX, version]);
    }
    expect(world.contains("staging", hotfix)).toBe(true);
  });
});

test("a hand merge of a branch that is no member is a stray, whose author is pointed to the label", async () => {
  const world = await newWorld({ config: "metabranches:\n  staging:\n    label: ship-it\n" });
  const pull = world.openPull("search", { labels: ["ship-it"], files: { "search.txt": "s\n" } });
  await world.build();
  world.commit("outside", { "one.txt": "1\n" });
  world.commit("outside", { "two.txt": "2\n" });
  const merge = world.merge("staging", "outside");
  pull.push({ "search.txt": "again\n" });

  expect((await world.build()).metabranch().strays).toMatchObject([{ sha: merge, state: "carried" }]);
  expect(world.files("staging")).toEqual(expect.arrayContaining(["one.txt", "two.txt"]));
  expect(world.commitComments(merge)).toEqual([expect.stringContaining("ship-it")]);
});

test("a hand merge of a member that waits for its checks is told so", { tags: "variant" }, async () => {
  const world = await stagingWorld("require: green");
  stage(world, "inside").check("test", "success");
  const pull = stage(world, "search");
  await world.build();
  const merge = world.merge("staging", "search");

  await world.build();
  expect(world.commitComments(merge)).toEqual([expect.stringContaining(`#${pull.number}, which is a member`)]);

  pull.unlabel("staging");
  await world.build();
  expect(world.commitComments(merge)).toEqual([expect.stringContaining("a branch that is not a member")]);
});

test("a hand-merged branch can be amended and then labelled, as advised", { tags: "variant" }, async () => {
  const world = await stagingWorld();
  stage(world, "search");
  await world.build();
  world.commit("outside", { "app.txt": lines({ 5: "draft" }), "debug.txt": "d\n" });
  await (await world.clone({ branch: "staging" })).shell("git merge --no-edit origin/outside && git push");
  expect((await world.build()).metabranch().strays).toHaveLength(1);
  world.commit("outside", { "app.txt": lines({ 5: "final" }) }, { from: "main" });
  world.openPull("outside", { labels: ["staging"] });

  expect((await world.build()).metabranch().strays).toEqual([]);
  expect(world.read("staging", "app.txt")).toBe(lines({ 5: "final" }));
  expect(world.files("staging")).not.toContain("debug.txt");
});

test("a hand merge of a member is no stray, and leaves with it", async () => {
  const world = await stagingWorld();
  const pull = stage(world, "search");
  await world.build();
  pull.push({ "more.txt": "m\n" });
  world.merge("staging", "search");

  expect((await world.build()).metabranch().strays).toEqual([]);
  pull.unlabel("staging");
  await world.build();
  expect(world.tree("staging")).toBe(world.tree("main"));
});

describe("someone with a stale clone", () => {
  async function staleClone() {
    const world = await stagingWorld();
    const removed = stage(world, "removed");
    stage(world, "stays");
    await world.build();
    const clone = await world.clone({ branch: "staging" });
    removed.unlabel("staging");
    await world.build();
    return { world, clone };
  }

  test("rebases, and so copies a commit of which its member has since dropped a part: that part stays out", {
    tags: "variant",
  }, async () => {
    const world = await stagingWorld();
    const member = stage(world, "member", { "stays.txt": "s\n", "dropped.txt": "d\n" });
    await world.build();
    const clone = await world.clone({ branch: "staging" });
    member.push({ "stays.txt": "s\n" }, { from: "main" });
    await world.build();
    await clone.shell("git fetch; git rebase --no-fork-point origin/staging; git push");
    expect(world.files("staging")).toContain("dropped.txt");

    await world.build();
    expect(world.files("staging")).toEqual([".metabranch.yaml", "app.txt", "stays.txt"]);
  });

  test.each([
    ["pulls", [["pull", "--no-rebase"]]],
    ["pulls with --rebase", [["pull", "--rebase"]]],
    ["rebases without a fork point", [["fetch"], ["rebase", "--no-fork-point", "origin/staging"]]],
  ])(
    "%s and pushes: their own commit stays, removed members do not come back",
    { tags: "variant" },
    async (_how, commands) => {
      const { world, clone } = await staleClone();
      await clone.commit({ "own.txt": "o\n" }, "Add my own work");
      for (const command of commands) await clone.git(...command);
      await clone.git("push");

      expect((await world.build()).metabranch().strays).toMatchObject([{ subject: "Add my own work" }]);
      expect(world.files("staging")).toEqual([".metabranch.yaml", "app.txt", "own.txt", "stays.txt"]);
    },
  );

  test.each([
    ["pulls and pushes", "git pull --no-rebase; git push"],
    ["force-pushes the old build", "git push --force"],
  ])("%s: the build is put back, with no strays", async (_how, script) => {
    const { world, clone } = await staleClone();
    const build = world.sha("staging");
    expect((await clone.shell(script)).status).toBe(0);
    expect(world.files("staging")).toContain("removed.txt");

    expect((await world.build()).metabranch().strays).toEqual([]);
    expect(world.sha("staging")).toBe(build);
  });
});

test("the revert of a stray is not taken for that of the pull which brought it", { tags: "variant" }, async () => {
  const world = await stagingWorld();
  stage(world, "search");
  await world.build();
  const clone = await world.clone({ branch: "staging" });
  const hotfix = world.commit("staging", { "hotfix.txt": "h\n" });
  await world.build();
  await clone.commit({ "mine.txt": "m\n" }, "Mine");
  await clone.git("pull", "--no-rebase", "--no-edit");
  await clone.git("revert", "--no-edit", hotfix);
  await clone.git("push");
  world.commit("main", { "later.txt": "l\n" });

  await world.build();
  expect(world.files("staging")).toContain("mine.txt");
  expect(world.files("staging")).not.toContain("hotfix.txt");
});

test("an edit that was made while resolving a stale pull is carried", async () => {
  const world = await stagingWorld();
  const pull = stage(world, "search", { "app.txt": lines({ 2: "one" }) });
  await world.build();
  const clone = await world.clone({ branch: "staging" });
  pull.push({ "app.txt": lines({ 2: "two" }) }, { from: "main" });
  await world.build();
  await clone.tryGit("pull", "--no-rebase");
  await clone.commit({ "app.txt": lines({ 2: "two", 15: "hotfix" }) }, "Merge and fix");
  await clone.git("push");
  world.commit("main", { "later.txt": "l\n" });

  await world.build();
  expect(world.read("staging", "app.txt")).toBe(lines({ 2: "two", 15: "hotfix" }));
});

describe("a branch that we did not build", () => {
  test("is taken over when it equals the base", async () => {
    throughBundle();
    const world = await stagingWorld();
    world.setBranch("staging", "main");
    const pull = stage(world, "search");

    await world.build();
    expect(world.merged("staging")).toEqual([pull.sha]);
  });

  test("is otherwise held until adopt: true, which keeps the old tip", async () => {
    const world = await stagingWorld();
    const handMade = world.commit("staging", { "by-hand.txt": "h\n" });
    const pull = stage(world, "search");

    for (const _run of ["first", "second"]) {
      const held = await world.runAction();
      expect([held.status, held.metabranch().outcome]).toEqual([1, "held"]);
      expect(held.annotated("error")).toContain("adopt: true");
      expect(world.sha("staging")).toBe(handMade);
    }

    world.configure(stagingConfig("adopt: true"));
    await world.build();
    expect(world.merged("staging")).toEqual([pull.sha]);
    expect(world.files("staging")).not.toContain("by-hand.txt");
    expect(Object.values(world.refs("refs/metabranch/kept"))).toEqual([handMade]);
  });

  test("is not ours for being a copy of another metabranch", { tags: "variant" }, async () => {
    const world = await stagingWorld();
    stage(world, "search");
    await world.build();
    const copy = world.sha("staging");
    world.setBranch("demo", copy);
    world.configure(`${stagingConfig()}  demo: {}\n`);

    expect((await world.runAction()).metabranch("demo").outcome).toBe("held");
    expect(world.sha("demo")).toBe(copy);
  });
});
