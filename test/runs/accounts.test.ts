import { expect, test } from "vitest";
import { lines, stage, stagingWorld, told } from "../world/scenario.ts";
import { edit } from "../world/teaching.ts";

test("a hotfix outlasts a member that makes its change and takes it out again, and a force-push during a freeze", {
  tags: "variant",
}, async () => {
  const world = await stagingWorld();
  const pull = stage(world, "search");
  await world.build();
  const build = world.sha("staging");
  pull.say("/metabranch freeze staging");
  world.commit("staging", edit({ 15: "hotfix" }));
  await world.build();
  world.setBranch("staging", build);
  pull.push(edit({ 15: "hotfix" }));
  pull.push(edit({}));
  pull.say("/metabranch thaw staging");

  await world.build();
  expect(world.read("staging", "app.txt")).toBe(lines({ 15: "hotfix" }));
});

test("each commit that is not carried is told the one true reason", async () => {
  const world = await stagingWorld();
  const pull = stage(world, "search");
  await world.build();
  const [inBase, inMember, dropped, reverted] = ["a", "b", "c", "d"].map((name) =>
    world.commit("staging", { [name]: "x\n" }),
  );
  await world.build();
  const revert = world.commit("staging", { d: null }, { message: 'Revert "d"' });
  world.commit("main", { a: "x\n" });
  pull.push({ b: "x\n" });
  const merge = world.merge("staging", "search");
  pull.say(`/metabranch drop ${dropped}`);

  expect((await world.build()).metabranch().strays).toEqual([]);
  expect([inBase, inMember, dropped, reverted, merge].map((sha = "") => told(world, sha).split("\n").at(-1))).toEqual([
    `Its change has reached \`main\`, as ${world.sha("main").slice(0, 7)}.`,
    `Its change is in #1, as ${pull.sha.slice(0, 7)}, and comes and goes with that.`,
    `It was dropped with \`/metabranch drop\`. It is kept under \`refs/metabranch/kept/\`, and \`git fetch origin ${dropped}\` gets it back.`,
    `It was reverted by ${revert.slice(0, 7)}.`,
    expect.stringContaining("It merges a member"),
  ]);
  expect((await world.build()).traffic.writes).toEqual([]);
});

test("a hotfix goes on removing a member's file after both were squashed into the base, until the member is closed", {
  tags: "variant",
}, async () => {
  const world = await stagingWorld();
  const pull = stage(world, "search", { "search.txt": "s\n", "debug.txt": "d\n" });
  await world.build();
  const hotfix = world.commit("staging", { "debug.txt": null });
  await world.build();
  world.squash("main", "staging");

  expect((await world.build()).standings()).toEqual(["search included"]);
  expect(world.tree("staging")).toBe(world.tree("main"));
  pull.close();
  expect((await world.build()).metabranch().strays).toEqual([]);
  expect(told(world, hotfix)).toContain("Its change has reached `main`");
});

test("strays keep their ids and their comments when the record is lost", { tags: "variant" }, async () => {
  const world = await stagingWorld();
  const pull = stage(world, "search");
  await world.build();
  const hotfix = world.commit("staging", { "fix.txt": "f\n" });
  world.commit("side", { "side.txt": "s\n" });
  const merge = world.merge("staging", "side");
  stage(world, "other");
  await world.build();
  const tip = world.sha("staging");
  world.deleteRef("refs/metabranch/records/staging");

  expect((await world.build()).metabranch().strays).toMatchObject([{ sha: hotfix }, { sha: merge }]);
  expect(world.sha("staging")).toBe(tip);
  pull.say(`/metabranch drop ${hotfix}`);
  await world.build();
  expect(world.files("staging")).toEqual([".metabranch.yaml", "app.txt", "other.txt", "search.txt", "side.txt"]);
  expect(world.commitComments(hotfix)).toEqual([expect.stringContaining("It was dropped")]);
});

test("a hotfix that ends during a freeze is told that the branch has yet to move", { tags: "variant" }, async () => {
  const world = await stagingWorld();
  const pull = stage(world, "search");
  await world.build();
  const hotfix = world.commit("staging", { "fix.txt": "f\n" });
  pull.say("/metabranch freeze staging");
  await world.build();
  pull.say(`/metabranch route ${hotfix}`);
  await world.build();
  expect(told(world, hotfix)).toMatch(/is in #1.*Until its hold ends, `staging` stays as it is/s);

  pull.say("/metabranch thaw staging");
  await world.build();
  expect(told(world, hotfix)).toMatch(/is in #1.*goes with that\.$/s);
});

test("a labelled pull request that is merged into the metabranch is pointed to its stray", {
  tags: "variant",
}, async () => {
  const world = await stagingWorld();
  stage(world, "other");
  await world.build();
  const pull = world.openPull("fix", { base: "staging", labels: ["staging"], files: { "fix.txt": "f\n" } });
  await world.build();
  pull.squash();
  const commit = world.sha("staging");

  await world.build();
  expect(pull.report()).toContain("It counts as pushed straight onto `staging`");
  expect(told(world, commit)).toContain("carried along");
});

test.each([
  ["drop", "It was dropped"],
  ["route", "Its change is in #1"],
])("`%s` finds a hotfix that no run has seen", { tags: "variant" }, async (verb, account) => {
  const world = await stagingWorld();
  const pull = stage(world, "search");
  await world.build();
  const hotfix = world.commit("staging", { "fix.txt": "f\n" });
  pull.say(`/metabranch ${verb} ${hotfix.slice(0, 7)}`);

  expect((await world.build()).metabranch().strays).toEqual([]);
  expect(told(world, hotfix)).toContain(account);
  expect(world.tree("staging")).toBe(world.tree(pull.sha));
});
