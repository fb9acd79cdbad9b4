import { expect, test } from "vitest";
import { newWorld, stage, stagingWorld } from "../../world/scenario.ts";

test("a conflict in thousands of files gets a report that fits", async () => {
  const world = await stagingWorld("status: true");
  const paths = Array.from({ length: 2000 }, (_, index) => `${"🚀".repeat(50)}/${"x".repeat(200)}${index}`);
  const everywhere = (side: string) =>
    Object.fromEntries(paths.map((path) => [path, `${side.repeat(300)}\n`.repeat(15)]));
  stage(world, "a", everywhere("a"));
  const second = stage(world, "b", everywhere("b"));

  const run = await world.build({ token: world.github.token("app") });
  expect(run.member(second)).toMatchObject({ state: "conflict", conflictsWith: ["#1"], conflictCount: 2000 });
  expect(second.report()).toMatch(/and 1,9\d\d more files.*git merge/s);
  expect(world.github.statuses.map(({ state }) => state).sort()).toEqual(["failure", "success"]);
  expect(run.annotations.map(({ message }) => message.length <= 4096)).toEqual([true]);
  expect(run.outputs.result?.length).toBeLessThan(500_000);
});

test("aliases that would fill the memory are refused within a small heap", async () => {
  const levels = Array.from(
    { length: 12 },
    (_, level) => `a${level + 1}: &a${level + 1} [${`*a${level},`.repeat(9)}]\n`,
  );
  const world = await newWorld({ files: { ".metabranch.yml": `a0: &a0 []\n${levels.join("")}` } });

  const run = await world.runAction({ env: { NODE_OPTIONS: "--max-old-space-size=64" } });
  expect([run.status, run.traffic.writes]).toEqual([1, []]);
  expect(run.annotated("error")).toMatch(/^\.metabranch\.yml:6: The file has more than 20,000 keys and values/);
});
