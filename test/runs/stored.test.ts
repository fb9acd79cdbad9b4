import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { projectFile } from "../world/process.ts";
import { lines, newWorld, throughBundle } from "../world/scenario.ts";

// The file is `git fast-export` of a repository as version 1 of each format left it. Users have such repositories, so
// it is never made anew: a new format gets a new file.
test("what version 1 stored still counts: a freeze, a record, an answer, a fix-up, a stray and a description", async () => {
  throughBundle();
  const world = await newWorld();
  const input = readFileSync(projectFile("test/runs/stored/version-1.export"));
  world.github.repository.git(["fast-import", "--quiet", "--force"], { input });
  world.github.refresh();
  const [a] = ["a", "b"].map((branch) => world.openPull(branch, { labels: ["staging"] }));
  const tips = () => JSON.parse(world.read("refs/metabranch/records/staging", "record.json")).tips;
  const [frozenAt, earlierTips] = [world.sha("staging"), tips()];

  world.commit("main", { "later.txt": "later\n" });
  await world.build();
  expect(world.sha("staging")).toBe(frozenAt);
  expect(world.files("mine")).toEqual(expect.arrayContaining(["c.txt", "later.txt"]));

  a?.say("/metabranch thaw staging", "maintainer");
  await world.build();
  expect(world.read("staging", "app.txt")).toBe(lines({ 2: "from both", 15: "glue" }));
  expect(world.files("staging")).toEqual(expect.arrayContaining(["hotfix.txt", "later.txt"]));
  expect(earlierTips.length).toBeGreaterThan(1);
  expect(tips()).toEqual(expect.arrayContaining(earlierTips));
});
