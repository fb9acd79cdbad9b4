import { expect, test } from "vitest";
import { BUNDLE, projectFile } from "../world/process.ts";
import { lines, newWorld } from "../world/scenario.ts";

test("both benchmarks run on a tiny repository", async () => {
  const world = await newWorld();
  world.commit("left", { "app.txt": lines({ 1: "left" }) });
  world.commit("right", { "app.txt": lines({ 1: "right" }) });
  const resolved = world.commit("scratch", { "app.txt": lines({ 1: "both" }), "fix.txt": "needed together\n" });
  const merge = (tree: string, ...parents: string[]) =>
    world.git(
      ...["-c", "user.name=maintainer", "-c", "user.email=maintainer@example.com", "commit-tree", "-m", "Merge"],
      ...parents.flatMap((parent) => ["-p", parent]),
      world.tree(tree),
    );
  const integration = merge(resolved, merge("left", "main", "left"), "right");

  const bench = async (script: string, ...args: string[]) => {
    const { status, log } = await world.processes.start(process.execPath, ["--import", "tsx", script, ...args], {
      cwd: projectFile("."),
      env: { ...world.developerEnvironment(), METABRANCH_TEST_DIST: BUNDLE },
    });
    expect(status, log).toBe(0);
    return log.replace(/ +/g, " ");
  };
  const [speed, resolutions] = await Promise.all([
    bench("bench/speed/main.ts", "tiny", "--times", "1", "--latency", "1"),
    bench("bench/resolutions/main.ts", world.github.repository.path, integration),
  ]);

  expect(speed).toMatch(/\| base \| [\d.]+ \|.*\| 5 of 6 \| [\d.]+x \| [\d.]+ \| [\d.]+x \| agree \|/);
  expect(speed).toMatch(/\| idle \| \| [\d.]+ \|.*\| agree \|/);
  expect(resolutions).toContain("| 2 | 1 | 1 | 1 | 1 |");
  expect(resolutions).toContain("| metabranch | reverse | 2 of 2 | 0 |");
  expect(resolutions).toContain("| git rerere | reverse | 2 of 2 | 1 |");
  expect(resolutions).toContain("| merge loop | reverse | 1 of 2 | 2 |");
});
