import { describe, expect, test } from "vitest";
import { lines, newWorld, stage, stagingConfig, stagingWorld, throughBundle } from "../world/scenario.ts";
import {
  commandsIn,
  edit,
  finishAsTold,
  mergeByHand,
  resolveAsTold,
  rivals,
  startAsTold,
  storeOf,
} from "../world/teaching.ts";

const BOTH = edit({ 2: "from both" });

describe("the commands in the comment", () => {
  test("get the member in, though the branch was rebuilt meanwhile, and change nobody's branch", async () => {
    const { world, a, b } = await rivals();
    await world.build();
    const [comment, own] = [b.report(), world.refs("refs/heads/a", "refs/heads/b", "refs/heads/main")];
    const clone = await world.clone({ login: "maintainer" });
    await startAsTold(clone, comment);
    const c = stage(world, "c", edit({ 15: "from c" }));
    await world.build();
    await finishAsTold(clone, comment, BOTH);

    const run = await world.build();
    expect(run.member(b)).toMatchObject({
      state: "resolved",
      reason: "remembered",
      resolved: [{ path: "app.txt", from: "memory", taughtBy: "maintainer" }],
    });
    expect(b.report()).toMatch(/`app\.txt`: as maintainer resolved it/);
    expect(world.read("staging", "app.txt")).toBe(lines({ 2: "from both", 15: "from c" }));
    expect(world.merged("staging")).toEqual([a.sha, c.sha, b.sha]);
    expect(run.metabranch().strays).toEqual([]);
    expect(world.refs("refs/heads/")).toMatchObject(own);
    expect(world.refs("refs/heads/metabranch-resolve/")).toEqual({});
    expect(await clone.git("status", "--short", "--branch")).toBe("## main...origin/main");
    expect((await world.build()).traffic.writes).toEqual([]);
  });

  test("resolve a conflict with the base", async () => {
    throughBundle();
    const world = await stagingWorld();
    const stale = stage(world, "stale", edit({ 2: "stale" }));
    world.commit("main", edit({ 2: "main" }));
    await world.build();
    await resolveAsTold(world, stale.report(), BOTH);

    expect((await world.build()).standings()).toEqual(["stale resolved"]);
    expect(world.read("staging", "app.txt")).toBe(BOTH["app.txt"]);
  });

  test("work under history: append, for a member that is an ancestor of the tip", { tags: "variant" }, async () => {
    const { world, a, b } = await rivals("history: append");
    world.github.protections.set("staging", "ruleset");
    a.unlabel("staging");
    await world.build();
    world.configure(stagingConfig("history: append", "branches: [a]"));
    await world.build();
    expect(world.contains("staging", b.sha)).toBe(true);
    await resolveAsTold(world, b.report(), BOTH);

    expect((await world.build()).standings()).toEqual(["a included", "b resolved"]);
    expect(world.read("staging", "app.txt")).toBe(BOTH["app.txt"]);
  });

  test("end the hold of on-conflict: fail, before the branch even exists", { tags: "variant" }, async () => {
    const { world, b } = await rivals("on-conflict: fail");
    expect([(await world.runAction()).status, world.tip("staging")]).toEqual([1, undefined]);
    await resolveAsTold(world, b.report(), BOTH);

    expect((await world.build()).standings()).toEqual(["a included", "b resolved"]);
    expect(world.read("staging", "app.txt")).toBe(BOTH["app.txt"]);
  });

  test("work under on-conflict: previous, where the last good commit changed the lines next door", {
    tags: "variant",
  }, async () => {
    const world = await stagingWorld("on-conflict: previous");
    stage(world, "a", edit({ 4: "from a" }));
    const b = stage(world, "b", edit({ 2: "from b" }));
    await world.build();
    b.push(edit({ 2: "from b", 3: "more from b" }));
    await world.build();
    const resolved = edit({ 2: "from b", 3: "more from b", 4: "from a" });
    await resolveAsTold(world, b.report(), resolved);

    expect((await world.build()).member(b)).toMatchObject({ state: "resolved", onBranch: b.sha });
    expect(world.read("staging", "app.txt")).toBe(resolved["app.txt"]);
  });

  test("merge a pinned member's commit, not its branch", { tags: "variant" }, async () => {
    const { world, b } = await rivals();
    world.configure(stagingConfig(`branches: [a, {branch: b, at: "${b.sha}"}]`));
    b.push({ ...edit({ 2: "later" }), "later.txt": "l\n" });
    await world.build();
    await resolveAsTold(world, b.report(), BOTH);

    expect((await world.build()).standings()).toEqual(["a included", "b resolved"]);
    expect(world.read("staging", "app.txt")).toBe(BOTH["app.txt"]);
    expect(world.files("staging")).not.toContain("later.txt");
  });
});

test("a hand merge pushed straight onto the branch is learned, and is no stray", async () => {
  const { world, b } = await rivals();
  await world.build();
  const clone = await world.clone({ branch: "staging", login: "maintainer" });
  await mergeByHand(clone, "b", BOTH);
  await clone.git("push");
  b.push({ "b.txt": "b\n" });

  const run = await world.build();
  expect([run.standings(), run.metabranch().strays]).toEqual([["a included", "b resolved"], []]);
  expect([world.read("staging", "app.txt"), world.read("staging", "b.txt")]).toEqual([BOTH["app.txt"], "b\n"]);
});

test("a hand merge with conflict markers is kept, not learned, and its author is told how to finish it", async () => {
  const { world, b } = await rivals();
  await world.build();
  const clone = await world.clone({ branch: "staging" });
  const merge = await mergeByHand(clone, "b", {});
  await clone.git("push");

  const run = await world.build();
  expect(run.member(b).state).toBe("conflict");
  expect(run.annotated("warning")).toMatch(/conflict markers in app\.txt/);
  expect(world.read("staging", "app.txt")).toBe(lines({ 2: "from a" }));
  expect(storeOf(world).resolutions).toEqual([]);
  expect(Object.values(world.refs("refs/metabranch/kept/"))).toContain(merge);
  expect(world.commitComments(merge)).toEqual([expect.stringContaining("still has conflict markers")]);

  const [comment = ""] = world.commitComments(merge);
  const other = await world.clone();
  expect((await other.shell(commandsIn(comment)[0] ?? "")).status).toBe(0);
  await finishAsTold(other, comment, BOTH);
  expect((await world.build()).member(b).state).toBe("resolved");
});

test("adoption learns the answers and the fix-ups of the hand-made branch", async () => {
  const world = await newWorld({ config: stagingConfig("adopt: true", "branches: [b, a]") });
  world.commit("a", edit({ 2: "from a" }));
  world.commit("b", edit({ 2: "from b" }));
  const clone = await world.clone({ login: "maintainer" });
  await mergeByHand(clone, "a", {});
  const byHand = await mergeByHand(clone, "b", { ...BOTH, "glue.txt": "glue\n" });
  await clone.git("push", "origin", "HEAD:refs/heads/staging");

  expect((await world.build()).standings()).toEqual(["b included", "a resolved"]);
  expect(world.tree("staging")).toBe(world.tree(byHand));
});

test("a hotfix under a teaching merge stays a stray, also when it follows a hand merge", {
  tags: "variant",
}, async () => {
  const { world, b } = await rivals();
  await world.build();
  world.commit("side", { "side.txt": "side\n" });
  world.merge("staging", "side");
  const hotfix = world.commit("staging", { "hotfix.txt": "hotfix\n" });
  await resolveAsTold(world, b.report(), edit({ 2: "from both" }));

  const run = await world.build();
  expect(run.member(b)).toMatchObject({ state: "resolved" });
  expect(run.metabranch().strays).toContainEqual(expect.objectContaining({ sha: hotfix }));
  expect(world.files("staging")).toEqual(expect.arrayContaining(["hotfix.txt", "side.txt"]));
  expect(storeOf(world).resolutions.map(({ kind }) => kind)).not.toContain("fixup");
});
