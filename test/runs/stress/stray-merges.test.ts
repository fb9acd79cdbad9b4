import { expect, test } from "vitest";
import { lines, stage, stagingWorld } from "../../world/scenario.ts";

test("a stale pull does not bring back a stray that was pushed while there were no members, and dropped", async () => {
  const world = await stagingWorld();
  await world.build();
  const dropped = world.commit("staging", { "dropped.txt": "d\n" });
  const clone = await world.clone({ branch: "staging" });
  const pull = stage(world, "search");
  await world.build();
  pull.say(`/metabranch drop ${dropped}`);
  await world.build();
  const own = await clone.commit({ "own.txt": "o\n" });
  await clone.shell("git pull --no-rebase && git push");

  expect((await world.build()).metabranch().strays).toMatchObject([{ sha: own }]);
  expect(world.files("staging")).toEqual([".metabranch.yaml", "app.txt", "own.txt", "search.txt"]);
});

test("a stale pull does not bring back a past member that was merged by hand into an empty build", async () => {
  const world = await stagingWorld();
  await world.build();
  const past = stage(world, "past");
  stage(world, "search");
  world.merge("staging", "past");
  const clone = await world.clone({ branch: "staging" });
  world.commit("main", { "later.txt": "l\n" });
  await world.build();
  past.unlabel("staging");
  await world.build();
  await clone.commit({ "own.txt": "o\n" });
  await clone.shell("git pull --no-rebase && git push");

  await world.build();
  expect(world.files("staging")).toEqual([".metabranch.yaml", "app.txt", "later.txt", "own.txt", "search.txt"]);
});

test("two strays on an empty build that git pull has joined are still two strays", async () => {
  const world = await stagingWorld();
  await world.build();
  const clone = await world.clone({ branch: "staging" });
  const first = world.commit("staging", { "first.txt": "1\n" });
  const second = await clone.commit({ "second.txt": "2\n" });
  await clone.shell("git pull --no-rebase && git push");

  expect((await world.build()).metabranch().strays).toMatchObject([{ sha: second }, { sha: first }]);
});

test("a stray that has merged the build into itself leaves the members on the first-parent line", async () => {
  const world = await stagingWorld();
  const pull = stage(world, "search");
  await world.build();
  const outside = world.commit("outside", { "outside.txt": "o\n" });
  world.setBranch("staging", world.merge("outside", "staging"));

  await world.build();
  expect(world.merged("staging")).toEqual([pull.sha, outside]);
});

test("a hand merge of a branch that is no member does not carry the base's commits that came with it", async () => {
  const world = await stagingWorld();
  stage(world, "search");
  await world.build();
  world.commit("main", { "app.txt": lines({ 2: "first", 15: "mistake" }) });
  world.commit("outside", { "outside.txt": "o\n" });
  world.merge("staging", "outside");
  world.commit("main", { "app.txt": lines({ 2: "second" }) });

  await world.build();
  expect(world.read("staging", "app.txt")).toBe(lines({ 2: "second" }));
  expect(world.files("staging")).toContain("outside.txt");
});
