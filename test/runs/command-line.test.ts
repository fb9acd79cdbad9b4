import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { lines, newWorld, stage, stagingConfig, stagingWorld, throughBundle } from "../world/scenario.ts";

async function withBranches() {
  const world = await newWorld();
  world.commit("a", { "app.txt": lines({ 2: "a" }) });
  world.commit("b", { "b.txt": "b\n" });
  world.commit("clash", { "app.txt": lines({ 2: "clash" }) });
  return world;
}

describe("build", () => {
  test("shows the build, and writes nothing without --push", async () => {
    throughBundle();
    const world = await withBranches();
    const clone = await world.clone();

    const run = await clone.runCli(["build", "try", "a", "clash", "b"]);
    expect(run.status, run.log).toBe(0);
    for (const words of ["try", "clash", /conflict/i, "app.txt", "--push"]) expect(run.log).toMatch(words);
    expect(run.log).not.toContain("\x1b[");
    expect(run.traffic.writes).toEqual([]);
  });

  test("builds from the remote, and leaves the caller's clone alone", async () => {
    const world = await withBranches();
    const clone = await world.clone({ branch: "a" });
    await clone.commit({ "unpushed.txt": "u\n" });
    clone.write({ "staged.txt": "s\n" });
    await clone.git("add", "staged.txt");
    clone.write({ "app.txt": "unsaved\n", "untracked.txt": "u\n" });
    world.commit("b", { "newer.txt": "n\n" });
    const state = "git status --porcelain --branch; git diff HEAD; git branch -v; git stash list; cat .git/config";
    const before = await clone.shell(state);

    const run = await clone.runCli(["build", "try", "a", "b", "--push", "--json"]);
    expect(run.status, run.log).toBe(0);
    expect(run.metabranch()).toMatchObject({ name: "try", outcome: "created", sha: world.sha("try") });
    expect(world.files("try")).toEqual(["app.txt", "b.txt", "newer.txt"]);
    expect(await clone.shell(state)).toEqual(before);
  });

  test("takes a path as the remote and another base, outside any repository", async () => {
    const world = await withBranches();
    const remote = world.github.repository.path;

    const run = await world.runCli(["build", "try", "b", "--base", "a", "--remote", remote, "--push", "--json"]);
    world.github.refresh();
    expect(run.status, run.log).toBe(0);
    expect(world.merged("try", "a")).toEqual([world.sha("b")]);
    expect(run.requests).toEqual([]);
  });

  test("with a token does the Action's job, with the same commit", async () => {
    throughBundle();
    const world = await stagingWorld();
    const pull = stage(world, "search");
    const dry = await world.build({ inputs: { "dry-run": true } });
    const clone = await world.clone();

    const run = await clone.runCli(["build", "--push", "--json"], { token: world.github.token("pat") });
    expect(run.status, run.log).toBe(0);
    expect(run.metabranch()).toEqual(dry.metabranch());
    expect(world.sha("staging")).toBe(dry.metabranch().sha);
    expect(pull.report()).toContain("staging");
  });

  test("without a token refuses to push a recipe that uses labels", async () => {
    const world = await stagingWorld("branches: [{pr: 1}]");
    const pull = stage(world, "search");
    stage(world, "cart");
    const clone = await world.clone();

    expect((await clone.runCli(["build", "--json"])).member(pull)).toMatchObject({ reason: "needs-github" });
    const run = await clone.runCli(["build", "staging", "--push"]);
    expect(run.status, run.log).toBe(1);
    expect(run.log).toContain("GITHUB_TOKEN");
    expect(run.traffic.writes).toEqual([]);
  });

  test("exits with 1 when it would overwrite a hand-made branch", async () => {
    throughBundle();
    const world = await withBranches();
    const handMade = world.sha("b");
    const clone = await world.clone();

    const run = await clone.runCli(["build", "b", "a", "--push"]);
    expect(run.status, run.log).toBe(1);
    expect(run.log).toContain("adopt");
    expect(world.sha("b")).toBe(handMade);
  });

  test.each([
    ["an unknown option", ["build", "--psuh"], "--psuh"],
    ["an unknown command", ["biuld"], "biuld"],
    ["an unknown base", ["build", "try", "a", "--base", "mian", "--push"], "mian"],
    ["the default branch as the target", ["build", "main", "a", "--push"], "default branch"],
    ["an unknown metabranch", ["build", "nothing", "--push"], "nothing"],
  ])("exits with 2 on %s", async (_mistake, args, words) => {
    throughBundle();
    const world = await withBranches();

    const run = await (await world.clone()).runCli(args);
    expect(run.status, run.log).toBe(2);
    expect(run.stderr).toContain(words);
    expect(run.traffic.writes).toEqual([]);
  });

  test("exits with 2 on a typo in the file, and outside a repository", async () => {
    const world = await stagingWorld("histroy: append");

    const typo = await (await world.clone()).runCli(["build"]);
    expect(typo.status, typo.log).toBe(2);
    expect(typo.log).toMatch(/\.metabranch\.yaml:4.*history/s);
    const nowhere = await world.runCli(["build"]);
    expect(nowhere.status, nowhere.log).toBe(2);
    expect(nowhere.stderr).toContain("--remote");
  });
});

describe("init", () => {
  test("writes a workflow and a file that pass check and work as they are", async () => {
    throughBundle();
    const world = await newWorld({ defaultBranch: "trunk" });
    const clone = await world.clone();

    const run = await clone.runCli(["init"]);
    expect(run.status, run.log).toBe(0);
    const written = (await clone.git("ls-files", "--others")).split("\n");
    expect(written).toEqual([expect.stringMatching(/^\.github\/workflows\/metabranch\.ya?ml$/), ".metabranch.yaml"]);
    expect(clone.read(written[0] ?? "")).toMatch(/branches: \[trunk, staging,.*uses: acme\/metabranch@main/s);
    expect(await clone.runCli(["check"])).toMatchObject({ status: 0, stderr: "" });

    await clone.commit({}, "Set up metabranch");
    await clone.git("push");
    const pull = world.openPull("search", { labels: ["metabranch:staging"], files: { "search.txt": "s\n" } });
    await world.build();
    expect(world.merged("staging")).toEqual([pull.sha]);
  });

  test("--verify writes two jobs, and check then points to it", async () => {
    const clone = await (await newWorld({ config: stagingConfig("require: green") })).clone();
    expect((await clone.runCli(["init", "--verify", " "])).status).toBe(2);
    await clone.runCli(["init", "--verify", "npm ci && npm test"]);
    expect(clone.read(".github/workflows/metabranch.yml")).toContain("verify: npm ci && npm test");
    expect(await clone.runCli(["check"])).toMatchObject({ status: 0, stderr: "" });
    expect((await clone.runCli(["init", "--verify", "make"])).stdout).toContain("--verify has changed nothing");

    clone.write({ ".metabranch.yaml": stagingConfig("base: develop") });
    expect((await clone.runCli(["check"])).stderr).toContain("`metabranch init --print --verify 'npm ci && npm test'`");
  });

  test("overwrites nothing, and writes at the top of the clone", async () => {
    const world = await newWorld({ config: stagingConfig(), files: { "docs/a.txt": "a\n" } });
    const clone = await world.clone();

    const run = await clone.runCli(["init"], { cwd: join(clone.path, "docs") });
    expect(run.log).toContain(".metabranch.yaml");
    expect(clone.read(".metabranch.yaml")).toBe(stagingConfig());
    expect(existsSync(join(clone.path, "docs/.metabranch.yaml"))).toBe(false);
    expect(existsSync(join(clone.path, "docs/.github"))).toBe(false);

    clone.write({ ".metabranch.yaml": stagingConfig("base: develop") });
    const check = await clone.runCli(["check"], { cwd: join(clone.path, "docs") });
    expect(check).toMatchObject({ status: 0, stderr: expect.stringContaining("when develop is pushed") });
    const printed = await clone.runCli(["init", "--print", "--action", "tools/copy@v1"]);
    expect(printed.stdout).toMatch(/^name: .*\[main, develop, .*uses: tools\/copy@v1\n$/s);
    expect((await clone.runCli(["init", "--action", "a b"])).status).toBe(2);

    clone.write({ ".github/workflows/metabranch.yml": printed.stdout });
    expect((await clone.runCli(["init", "--print"])).stdout).toBe(printed.stdout);
    clone.write({ ".metabranch.yaml": stagingConfig("dispach: deploy.yml") });
    expect(await clone.runCli(["init", "--print"])).toMatchObject({ status: 2, stdout: "" });
  });
});

describe("check", () => {
  test.each([
    ["a typo", stagingConfig("on-conflcit: skip"), /\.metabranch\.yaml:4.*on-conflict/s],
    ["a cycle", "metabranches:\n  one:\n    base: two\n  two:\n    base: one\n", /\.metabranch\.yaml:\d.*one.*two/s],
  ])("reads the work tree's file, and exits with 2 on %s", async (_mistake, config, message) => {
    const world = await stagingWorld();
    const clone = await world.clone();
    clone.write({ ".metabranch.yaml": config });

    const run = await clone.runCli(["check"]);
    expect(run.status, run.log).toBe(2);
    expect(run.log).toMatch(message);
  });
});
