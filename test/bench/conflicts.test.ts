import { expect, test } from "vitest";
import { projectFile } from "../world/process.ts";
import { newWorld } from "../world/scenario.ts";

test("the benchmark of conflicts counts what is resolved, and shows what is unequal", async () => {
  const json = (...keys: string[]) => `{\n${keys.map((key) => `  "${key}": 1`).join(",\n")}\n}\n`;
  const world = await newWorld({ files: { "a.json": json("a"), "b.txt": "top\n", "c.txt": "old\n" } });
  const merge = (name: string, path: string, ours: string, theirs: string, result: string) => {
    const parents = [ours, theirs].map((text, side) => world.commit(`${name}-${side}`, { [path]: text }));
    const commit = world.git(
      ...["-c", "user.name=maintainer", "-c", "user.email=maintainer@example.com", "commit-tree", "-m", "Merge"],
      ...parents.flatMap((parent) => ["-p", parent]),
      world.tree(world.commit(`${name}-result`, { [path]: result })),
    );
    world.setBranch(name, commit);
  };
  merge("keys", "a.json", json("a", "b"), json("a", "c"), json("a", "b", "c"));
  merge("order", "b.txt", "top\nleft\n", "top\nright\n", "top\n  right\nleft\n");
  merge("choice", "b.txt", "top\nthis\n", "top\nthat\n", "top\nthis\n");
  merge("clash", "c.txt", "one\n", "two\n", "three\n");
  merge("clean", "c.txt", "same\n", "same\n", "same\n");

  const args = ["--import", "tsx", "bench/conflicts/main.ts", "--unequal", world.github.repository.path];
  const { status, log } = await world.processes.start(process.execPath, args, {
    cwd: projectFile("."),
    env: world.developerEnvironment(),
  });

  expect(status, log).toBe(0);
  const output = log.replace(/ +/g, " ");
  expect(output).toContain("| 5 | 4 |");
  expect(output).toContain("| the default three | 1 (25.0%) | 1 (100.0%) |");
  expect(output).toContain("| adjacent | 0 (0.0%) | 0 |");
  expect(output).toContain("| all five | 3 (75.0%) | 2 (66.7%) |");
  expect(output).toContain("| git merge-file --union | 4 (100.0%) | 1 (25.0%) |");
  expect(output).toMatch(/b\.txt \(additions\)\n@@.*\n top\n this\n-that\n/);
});
