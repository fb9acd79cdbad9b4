import { expect, test } from "vitest";
import { lines, stage, stageRivals, stagingWorld } from "../world/scenario.ts";
import { pushHandMerge } from "../world/teaching.ts";

/** `a` and `b` were resolved once, with a fix-up, beside a third member. Then `a` landed. */
async function afterLanding(how: "merge" | "squash" = "squash") {
  const world = await stagingWorld();
  const [a, b] = stageRivals(world);
  stage(world, "other");
  await world.build();
  await pushHandMerge(world, "b", { "app.txt": lines({ 2: "both" }), "fix.txt": "f\n" });
  await world.build();
  expect(b.report()).not.toContain("/metabranch update");
  a[how]();
  await world.build();
  return { world, b, head: b.sha };
}

test.each(["squash", "merge"] as const)(
  "after a %s, update takes the resolution home, and nothing else",
  async (how) => {
    const { world, b, head } = await afterLanding(how);
    expect(b.report()).toContain("/metabranch update");
    const tree = world.tree("staging");
    const command = b.say("/metabranch update");

    expect((await world.build()).member(b)).toMatchObject({ state: "included", sha: b.sha });
    expect(world.git("log", "-1", "--format=%P", "b")).toBe(`${head} ${world.sha("main")}`);
    expect(world.files("b")).toEqual([".metabranch.yaml", "app.txt", "fix.txt"]);
    expect([world.read("b", "app.txt"), world.tree("staging")]).toEqual([lines({ 2: "both" }), tree]);
    expect(b.answerTo(command)).toEqual({
      receipt: "rocket",
      reply: expect.stringMatching(/Pushed.*app\.txt.*fix\.txt/s),
    });
    expect(b.report()).not.toContain("/metabranch update");
  },
);

test("it pushes nothing while a conflict stays open, and the comment does not offer it", async () => {
  const { world, b } = await afterLanding();
  b.push({ "new.txt": "mine\n" });
  world.commit("main", { "new.txt": "theirs\n" });
  const [head, command] = [b.sha, b.say("/metabranch update")];

  await world.build();
  expect([b.sha, b.answerTo(command).reply]).toEqual([head, expect.stringContaining("`new.txt`")]);
  expect(b.report()).not.toContain("/metabranch update");
});

test("a push that gets there first is merged, not overwritten", { tags: "variant" }, async () => {
  const { world, b } = await afterLanding();
  b.say("/metabranch update");
  let late = "";
  world.github.intercept({
    when: "before",
    match: "push",
    run: () => {
      late = b.push({ "late.txt": "l\n" });
    },
  });

  await world.build();
  expect([world.sha("b^"), world.sha("b^2")]).toEqual([late, world.sha("main")]);
});

test("a refused push is never reported as made", { tags: "variant" }, async () => {
  const { world, b, head } = await afterLanding();
  world.github.protections.set("b", "locked");
  const command = b.say("/metabranch update");

  const run = await world.build();
  expect([b.sha, b.answerTo(command)]).toEqual([
    head,
    { receipt: "confused", reply: expect.stringContaining("locked") },
  ]);
  expect(run.requests.filter(({ body }) => body.includes("Pushed"))).toEqual([]);
});

test("a fork's branch is not touched, and a fix-up for a member that has not landed stays out", {
  tags: "variant",
}, async () => {
  const world = await stagingWorld();
  const [[, b], fork] = [stageRivals(world), stage(world, "outsider:typo")];
  await world.build();
  await pushHandMerge(world, "b", { "app.txt": lines({ 2: "both" }), "fix.txt": "f\n" });
  world.commit("main", { "later.txt": "l\n" });
  await world.build();
  const command = fork.say("/metabranch update");
  b.say("/metabranch update");

  await world.build();
  expect(fork.answerTo(command).receipt).toBe("confused");
  expect([world.files("b"), world.read("b", "app.txt")]).toEqual([
    [".metabranch.yaml", "app.txt", "later.txt"],
    lines({ 2: "b" }),
  ]);
});

test("a rule that drops a side is not taken home", { tags: "variant" }, async () => {
  const world = await stagingWorld("paths: { app.txt: ours }");
  const pull = stage(world, "search", { "app.txt": lines({ 2: "search" }) });
  world.commit("main", { "app.txt": lines({ 2: "main" }) });
  const [head, command] = [pull.sha, pull.say("/metabranch update")];

  await world.build();
  expect([pull.sha, pull.answerTo(command).receipt]).toEqual([head, "confused"]);
  expect(pull.report()).not.toContain("/metabranch update");
});

/** `a` and `b` merge cleanly, and need a fix-up together. Then `a` landed. */
async function withLastPartner(branch: string, ...keys: string[]) {
  const world = await stagingWorld(...keys);
  const [a, b] = [stage(world, "a"), stage(world, branch)];
  if (keys.length > 0) b.say(`/metabranch approve ${b.sha}`);
  await world.build();
  world.commit("staging", { "fix.txt": "f\n" }, { message: "Fix\n\nMetabranch-Fixup: #1, #2" });
  await world.build();
  expect(b.report()).toContain("fix.txt");
  expect(b.report()).not.toContain("before you merge");
  a.squash();
  return { world, b };
}

test.each(["behind main", "rebased on main"])(
  "a fix-up's last partner, %s, is warned and can update",
  async (where) => {
    const { world, b } = await withLastPartner("b");
    if (where === "rebased on main") b.push({ "b.txt": "b\n" }, { from: "main" });
    expect((await world.build()).member(b)).toMatchObject({ canUpdate: true });
    expect(b.report()).toMatch(/before you merge it.*landed in `main`.*`\/metabranch update`/);
    const parents = where === "behind main" ? `${b.sha} ${world.sha("main")}` : b.sha;

    b.say("/metabranch update");
    await world.build();
    expect([world.read("b", "fix.txt"), world.git("log", "-1", "--format=%P", "b")]).toEqual(["f\n", parents]);
    expect(b.report()).not.toContain("fix-up");

    const [head, again] = [b.sha, b.say("/metabranch update")];
    await world.build();
    expect([b.sha, b.answerTo(again).reply]).toEqual([head, "`b` has all of `main` already."]);
  },
);

test("a fork that is a fix-up's last partner is told to make the change itself", { tags: "variant" }, async () => {
  const { world, b } = await withLastPartner("outsider:b", "forks: approved");
  expect((await world.build()).member(b)).not.toHaveProperty("canUpdate");
  expect(b.report()).toMatch(/before you merge it.*Merge `main` into this branch.*`metabranch resolutions show \w+`/);
  expect(b.report()).not.toContain("/metabranch update");
});
