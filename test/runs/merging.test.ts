import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { lines, newWorld, stage, stagingConfig, stagingWorld } from "../world/scenario.ts";

test("gives the tree of a plain git merge loop, renames and modes included", async () => {
  const world = await stagingWorld();
  const pulls = [
    stage(world, "rename", { "app.txt": null, "src/app.txt": lines({ 1: "moved" }) }),
    stage(world, "edit", { "app.txt": lines({ 10: "edited" }) }),
    stage(world, "modes", { "run.sh": { executable: "true\n" }, link: { symlink: "run.sh" } }),
  ];
  world.commit("main", { "app.txt": lines({ 20: "main" }) });
  await world.build();

  const clone = await world.clone();
  for (const { sha } of pulls) await clone.git("merge", "--no-ff", sha);
  expect(world.tree("staging")).toBe(await clone.git("rev-parse", "HEAD^{tree}"));
  expect(world.merged("staging")).toEqual(pulls.map(({ sha }) => sha));
});

test("merge messages notify nobody and skip no checks", async () => {
  const world = await stagingWorld();
  const title = "Thanks @maintainer, fixes #77 [skip ci]";
  world.openPull("search", { title, labels: ["staging"], files: { "search.txt": "s\n" } });
  await world.build();

  const message = world.git("log", "-1", "--format=%B", "staging");
  expect(message).toContain("search");
  expect(message).not.toMatch(/#\d|@maintainer|Thanks|skip ci|\/pull\/\d/);
});

test.each([
  [".gitattributes", "docs/NEWS merge=union\n"],
  ["docs/.gitattributes", "NEWS merge=union\n"],
])("merge=union in the base's %s lets two members append", async (path, attributes) => {
  const world = await newWorld({ config: stagingConfig(), files: { [path]: attributes, "docs/NEWS": "old\n" } });
  stage(world, "a", { "docs/NEWS": "old\na\n" });
  stage(world, "b", { "docs/NEWS": "old\nb\n" });

  expect((await world.build()).standings()).toEqual(["a included", "b included"]);
  expect(world.read("staging", "docs/NEWS")).toBe("old\na\nb\n");
});

test("a member's own attributes do not apply", async () => {
  const world = await stagingWorld();
  stage(world, "a", { ".gitattributes": "* merge=union\n", "app.txt": lines({ 2: "a" }) });
  stage(world, "b", { "app.txt": lines({ 2: "b" }) });

  expect((await world.build()).standings()).toEqual(["a included", "b conflict"]);
});

test("LFS pointers and submodules are merged as they are, and nothing is downloaded or run", async () => {
  const pointer = (digit: string) =>
    `version https://git-lfs.github.com/spec/v1\noid sha256:${digit.repeat(64)}\nsize 9\n`;
  const world = await stagingWorld("branches: [{branch: art, options: [-Xtheirs]}]");
  world.commit("main", {
    ".gitattributes": "*.psd filter=lfs diff=lfs merge=lfs -text\n",
    ".gitmodules": `[submodule "lib"]\n\tpath = lib\n\turl = ${world.github.serverUrl}/acme/lib.git\n`,
    "cover.psd": pointer("a"),
    lib: { submodule: "1".repeat(40) },
  });
  world.commit("art", { "cover.psd": pointer("b") });
  stage(world, "bump", { lib: { submodule: "2".repeat(40) } });
  const rival = stage(world, "rival", { lib: { submodule: "3".repeat(40) } });

  // Hosted runners have git-lfs set up for every repository.
  const machine = await world.clone();
  const trace = join(machine.path, "filter-ran");
  machine.write({ config: `[filter "lfs"]\nsmudge = touch ${trace}\nclean = touch ${trace}\nrequired = true\n` });
  const run = await world.build({ env: { GIT_CONFIG_GLOBAL: join(machine.path, "config") } });

  expect(run.standings()).toEqual(["art included", "bump included", "rival conflict"]);
  expect(run.member(rival).conflicts).toMatchObject([{ path: "lib" }]);
  expect(world.read("staging", "cover.psd")).toBe(pointer("b"));
  expect(world.git("rev-parse", "staging:lib")).toBe("2".repeat(40));
  expect(existsSync(trace)).toBe(false);
  expect(run.requests.filter(({ url }) => /lfs|acme\/lib/.test(url.pathname))).toEqual([]);
});

test("a merge option applies to its own member only", async () => {
  const world = await stagingWorld("branches: [a, {branch: b, options: [-Xtheirs]}, c]");
  world.commit("a", { "app.txt": lines({ 2: "a", 15: "a" }) });
  world.commit("b", { "app.txt": lines({ 2: "b" }) });
  world.commit("c", { "app.txt": lines({ 15: "c" }) });

  expect((await world.build()).standings()).toEqual(["a included", "b included", "c conflict"]);
  expect(world.read("staging", "app.txt")).toBe(lines({ 2: "b", 15: "a" }));
});

describe("paths", () => {
  test.each([
    ["union", "a\nb"],
    ["ours", "a"],
    ["theirs", "b"],
  ])("%s is a standing answer, and its use is reported", async (answer, line) => {
    const world = await stagingWorld(`paths: {app.txt: ${answer}}`);
    stage(world, "a", { "app.txt": lines({ 2: "a" }) });
    const b = stage(world, "b", { "app.txt": lines({ 2: "b" }) });

    expect((await world.build()).member(b)).toMatchObject({ state: "resolved", reason: "standing-answer" });
    expect(world.read("staging", "app.txt")).toBe(lines({ 2: line }));
    expect(b.report()).toContain("app.txt");
  });

  test("does not cover a conflict in another file", async () => {
    const world = await stagingWorld("paths: {NEWS: union}");
    const a = stage(world, "a", { NEWS: "a\n", "app.txt": lines({ 2: "a" }) });
    const b = stage(world, "b", { NEWS: "b\n", "app.txt": lines({ 2: "b" }) });

    expect((await world.build()).member(b)).toMatchObject({ state: "conflict", conflicts: [{ path: "app.txt" }] });
    expect(world.tree("staging")).toBe(world.tree(a.sha));
  });
});

test("a server without partial clone gives the same commit", async () => {
  const tips = [];
  for (const partialClone of [true, false]) {
    const world = await newWorld({ config: stagingConfig(), partialClone });
    stage(world, "a", { "app.txt": lines({ 2: "a" }) });
    stage(world, "b", { "app.txt": lines({ 15: "b" }) });
    await world.build();
    tips.push(world.sha("staging"));
  }
  expect(tips[1]).toBe(tips[0]);
});

test("a member with merge options is merged under the base's attributes, not an earlier member's", async () => {
  const config = stagingConfig("branches: [a, {branch: b, options: -Xpatience}, {branch: c, options: -Xpatience}]");
  const world = await newWorld({
    config,
    files: { "x/.gitattributes": "log merge=union\n", "x/log": "0\n", "y/log": "0\n" },
  });
  world.commit("a", { "x/log": "0\na\n", "y/log": "0\na\n", "y/.gitattributes": "log merge=union\n" });
  world.commit("b", { "x/log": "0\nb\n" });
  world.commit("c", { "y/log": "0\nc\n" });

  expect((await world.build()).standings()).toEqual(["a included", "b included", "c conflict"]);
});
