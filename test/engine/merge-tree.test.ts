import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Merger } from "../../src/git/merge.ts";
import { lines } from "../world/scenario.ts";
import { Engine } from "./engine.ts";

test("merge after merge in one process, each answer is its own", async () => {
  const engine = await Engine.start({ "1": lines(), module: { submodule: "1".repeat(40) } });
  const { world } = engine;
  const many = (text: string) => Object.fromEntries(Array.from({ length: 400 }, (_, n) => [`many/${n}`, text]));
  // Git adds advice of its own to a conflict in a submodule, and the name `1` looks like one of its counts.
  const sides = {
    module: { module: { submodule: "2".repeat(40) } },
    number: { "1": lines({ 5: "theirs" }) },
    clean: { "1": lines({ 15: "theirs" }) },
    many: many("theirs\n"),
    last: { last: "l\n" },
  };
  for (const [branch, files] of Object.entries(sides)) world.commit(branch, files);
  world.commit("main", { "1": lines({ 5: "ours" }), module: { submodule: "3".repeat(40) }, ...many("ours\n") });

  const merger = new Merger(engine.repository);
  const merges = await Promise.all(
    Object.keys(sides).map((branch) => merger.merge({ ours: engine.id("main"), theirs: engine.id(branch) })),
  );
  expect(merges.map((merge) => [merge?.unmerged.length, merge?.unmerged[0]?.path])).toEqual([
    [1, "module"],
    [1, "1"],
    [0, undefined],
    [400, "many/0"],
    [0, undefined],
  ]);
  expect(merges[4]?.tree).toBe(world.git("merge-tree", "--write-tree", "main", "last"));
});

test("a merge base whose tree cannot be read is not taken for an empty one", async () => {
  const engine = await Engine.start();
  const { world, repository } = engine;
  const fork = world.tree(world.commit("main", { gone: "g\n" }));
  world.commit("topic", { topic: "t\n" });
  world.commit("main", { gone: null });
  rmSync(join(repository.objectFolder, fork.slice(0, 2), fork.slice(2)));

  const merging = new Merger(repository).merge({ ours: engine.id("main"), theirs: engine.id("topic") });
  await expect(merging).rejects.toThrow(fork);
});
