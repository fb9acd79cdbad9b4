import { describe, expect, test } from "vitest";
import { lines, newWorld, stage, stageRivals, stagingConfig, stagingWorld } from "../world/scenario.ts";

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
