import { expect, test } from "vitest";
import { lines, stage, stagingWorld } from "../world/scenario.ts";
import type { World } from "../world/world.ts";

test("unmoved members keep their order; then come the moved; then the new, by number", async () => {
  const world = await stagingWorld();
  const early = world.openPull("early", { files: { "early.txt": "e\n" } });
  const [a, b, c] = [stage(world, "a"), stage(world, "b"), stage(world, "c")];
  await world.build();

  a.push({ "a.txt": "again\n" });
  const late = stage(world, "late");
  early.label("staging");
  await world.build();
  expect(world.merged("staging")).toEqual([b, c, a, early, late].map(({ sha }) => sha));

  world.commit("main", { "later.txt": "l\n" });
  await world.build();
  expect(world.merged("staging")).toEqual([b, c, a, early, late].map(({ sha }) => sha));
});

test("reusing the front of the last build gives the ids of a build from nothing", async () => {
  const fill = (world: World) => {
    const edit = (line: number) => stage(world, `line-${line}`, { "app.txt": lines({ [line]: "edited" }) });
    const pulls = [edit(2), edit(8), edit(14)] as const;
    const update = world.commit("spare", { "more.txt": "m\n" }, { from: "line-14" });
    return { pulls, moveLast: () => world.setBranch("line-14", update) };
  };

  const stepwise = await stagingWorld();
  const { pulls, moveLast } = fill(stepwise);
  pulls[2].unlabel("staging");
  await stepwise.build();
  const front = stepwise.sha("staging");
  pulls[2].label("staging");
  await stepwise.build();
  moveLast();
  await stepwise.build();
  expect(stepwise.sha("staging^")).toBe(front);

  const atOnce = await stagingWorld();
  fill(atOnce).moveLast();
  atOnce.github.clock.advance(86_400);
  await atOnce.build({ token: atOnce.github.token("app"), env: { TZ: "Asia/Tokyo", GIT_AUTHOR_NAME: "runner" } });
  expect(atOnce.sha("staging")).toBe(stepwise.sha("staging"));
});

test("a changed recipe is not answered from the last build", async () => {
  const world = await stagingWorld();
  stage(world, "a");
  await world.build();

  await world.build({ inputs: { committer: "Release Bot <release@example.com>" } });
  expect(world.git("log", "-1", "--format=%an <%ae>, %cn <%ce>", "staging")).toBe(
    "Release Bot <release@example.com>, Release Bot <release@example.com>",
  );
});
