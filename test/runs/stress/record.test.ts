import { expect, test } from "vitest";
import { stage, stagingWorld } from "../../world/scenario.ts";
import type { World } from "../../world/world.ts";

const RECORD = "refs/metabranch/records/staging";

function rewriteRecord(world: World, text: string): void {
  world.setRef(RECORD, world.commit("scratch", { "record.json": text }, { from: RECORD }));
  world.deleteBranch("scratch");
}

test("keeps old tips reachable", async () => {
  const world = await stagingWorld();
  const pull = stage(world, "search");
  const tips = [];
  for (const version of ["one", "two", "three"]) {
    pull.push({ "search.txt": `${version}\n` }, { from: "main" });
    await world.build();
    tips.push(world.sha("staging"));
  }

  expect(JSON.parse(world.read(RECORD, "record.json"))).toMatchObject({ version: 1 });
  expect(world.git("rev-list", "--glob=refs/metabranch").split("\n")).toEqual(expect.arrayContaining(tips));
});

test.each([
  ["missing", (world: World) => world.deleteRef(RECORD)],
  ["not JSON", (world: World) => rewriteRecord(world, '{"version": 1, "memb')],
  ["of the wrong shape", (world: World) => rewriteRecord(world, '{"version": 1, "members": 7}')],
])("when it is %s, the order and the comments are recovered", async (_state, damage) => {
  const world = await stagingWorld();
  const [a, b] = [stage(world, "a"), stage(world, "b")];
  await world.build();
  a.push({ "a.txt": "again\n" });
  await world.build();
  const [tip, reports] = [world.sha("staging"), [a.report(), b.report()]];

  damage(world);
  expect((await world.build()).metabranch()).toMatchObject({ outcome: "unchanged", sha: tip, strays: [] });
  expect([a.report(), b.report()]).toEqual(reports);
  expect(JSON.parse(world.read(RECORD, "record.json"))).toMatchObject({ version: 1 });
  expect((await world.build()).traffic.writes).toEqual([]);
});

test("without it, a stray is still carried and a member that left is still told", async () => {
  const world = await stagingWorld();
  const [, leaves] = [stage(world, "stays"), stage(world, "leaves")];
  await world.build();
  const whileIn = leaves.report();
  world.commit("staging", { "hotfix.txt": "h\n" });
  leaves.unlabel("staging");
  world.deleteRef(RECORD);

  await world.build();
  expect(world.files("staging")).toEqual([".metabranch.yaml", "app.txt", "hotfix.txt", "stays.txt"]);
  expect(leaves.report()).not.toBe(whileIn);
});

test("a newer version is refused, not overwritten", async () => {
  const world = await stagingWorld();
  const pull = stage(world, "search");
  await world.build();
  rewriteRecord(world, JSON.stringify({ ...JSON.parse(world.read(RECORD, "record.json")), version: 99 }));
  pull.push({ "search.txt": "again\n" });
  const before = world.refs();

  const run = await world.runAction();
  expect(run.status).toBe(1);
  expect(run.annotated("error")).toMatch(/newer/i);
  expect(world.refs()).toEqual(before);
});

test("a branch that was deleted by hand is built again", async () => {
  const world = await stagingWorld();
  stage(world, "search");
  await world.build();
  const tip = world.sha("staging");
  world.deleteBranch("staging");

  await world.build({ event: "delete", payload: { ref: "staging", ref_type: "branch" } });
  expect(world.tip("staging")).toBe(tip);
});
