import { expect, test } from "vitest";
import { stage, stagingWorld } from "../world/scenario.ts";

test("a command given during a run is judged by the repository as its author saw it", async () => {
  const world = await stagingWorld();
  const pull = stage(world, "search");
  const late = world.github.intercept({
    when: "before",
    match: "GET /issues/comments",
    run: () => {
      pull.unlabel("staging");
      pull.say("/metabranch add staging");
    },
  });

  await world.build();
  expect([late.hits, pull.data.labels]).toEqual([1, ["staging"]]);
  expect(world.merged("staging")).toEqual([pull.sha]);
});
