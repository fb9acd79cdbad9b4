import { expect, test } from "vitest";
import { newWorld, stage, stagingWorld } from "../../world/scenario.ts";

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

test("a pull request can be added to a label's metabranch after its last member has left a stray behind", async () => {
  const world = await newWorld();
  const pull = world.openPull("search", { labels: ["metabranch:qa"], files: { "search.txt": "s\n" } });
  await world.build();
  const stray = world.commit("metabranch/qa", { "hotfix.txt": "h\n" });
  pull.unlabel("metabranch:qa");
  await world.build();
  expect(world.commitComments(stray)).toEqual([expect.stringContaining("`metabranch:qa`")]);

  pull.say("/metabranch add qa");
  await world.build();
  expect(world.merged("metabranch/qa")).toEqual([pull.sha]);
});
