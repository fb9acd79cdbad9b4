// Lockfiles that merge line by line and do not install, through whole runs, judged by `npm ci`.
import { expect, onTestFinished, test } from "vitest";
import { serveNpmPackages } from "../../automatic/lockfiles/npm-registry.ts";
import { json } from "../../automatic/lockfiles/trees.ts";
import { lines, newWorld, stage, stagingConfig } from "../../world/scenario.ts";
import { commandsIn, finishAsTold, pushHandMerge } from "../../world/teaching.ts";

/** They lie between the others in both files, so that git finds the changes far enough apart. */
const SPACERS = ["d", "e", "f", "n", "o", "p"].map((letter) => `${letter}-spacer@1.0.0`);
const needsShared = { dependencies: { shared: "^1.0.0" } };

async function shop(initial: string[], between: string[] = []) {
  const registry = await serveNpmPackages({
    ...Object.fromEntries(
      [...SPACERS, ...between, "core@1.0.0", "core@2.0.0", "shared@1.0.0", "ua@1.0.0"].map((id) => [id, {}]),
    ),
    "middle@1.0.0": needsShared,
    "ub@1.0.0": needsShared,
    "widget@1.0.0": { peerDependencies: { core: "^1.0.0" } },
    "widget@2.0.0": { peerDependencies: { core: "^2.0.0" } },
  });
  onTestFinished(() => registry.close());
  const project = async (...ids: string[]) => {
    const dependencies = Object.fromEntries([...SPACERS, ...between, ...ids].sort().map((id) => id.split("@")));
    const manifest = { "package.json": json({ name: "shop", version: "1.0.0", dependencies }) };
    return { ...manifest, "package-lock.json": await registry.lockfile(manifest) };
  };
  const world = await newWorld({
    config: stagingConfig(),
    files: { "app.txt": lines(), ...(await project(...initial)) },
  });
  const installs = async (branch: string) => {
    const files = ["package.json", "package-lock.json"].map((path) => [path, world.read(branch, path)]);
    return (await registry.install(Object.fromEntries(files))).status === 0;
  };
  return { world, registry, project, installs };
}

test.each([
  ["in part", []],
  ["in whole", ["t-spacer@1.0.0"]],
])("a lockfile that is remembered %s is mended when the base drops what it needs", async (_, between) => {
  const { world, project, installs } = await shop(["middle@1.0.0"], between);
  const a = stage(world, "a", { ...(await project("middle@1.0.0", "ua@1.0.0")), "app.txt": lines({ 2: "a" }) });
  const b = stage(world, "b", { ...(await project("middle@1.0.0", "ub@1.0.0")), "app.txt": lines({ 2: "b" }) });
  await world.build();
  expect(b.report()).toMatch(/Git stops at `package-lock.json` and `package.json` too/);
  await pushHandMerge(world, "b", {
    ...(await project("middle@1.0.0", "ua@1.0.0", "ub@1.0.0")),
    "app.txt": lines({ 2: "both" }),
  });
  await world.build();
  a.squash();
  world.commit("main", await project("ua@1.0.0"));

  const run = await world.build();
  expect(run.member(b).resolved ?? [], b.report()).toContainEqual({
    path: "package-lock.json",
    from: "automatic",
    rule: "lockfiles",
  });
  expect(await installs("staging")).toBe(true);
});

test("a peer that is newly unmet is a conflict, whose fix leaves with the other member", async () => {
  const { world, project, installs } = await shop(["core@1.0.0"]);
  const a = stage(world, "a", await project("core@2.0.0"));
  const b = stage(world, "b", await project("core@1.0.0", "widget@1.0.0"));
  expect((await world.build()).member(b)).toMatchObject({ conflicts: [{ kind: "lockfile" }], conflictsWith: ["#1"] });

  const clone = await world.clone();
  const stopped = await clone.runCli(["checkout", "-b", "mine", "a", "b"]);
  expect([stopped.status, stopped.log]).toEqual([1, expect.stringMatching(/would not install.*widget/)]);
  expect((await clone.runCli(["resume"])).status).toBe(1);
  await clone.runCli(["abort"]);

  await clone.shell(commandsIn(b.report())[0] ?? "");
  await finishAsTold(clone, b.report(), await project("core@2.0.0", "widget@2.0.0"));
  expect((await world.build()).standings()).toEqual(["a included", "b included"]);
  expect(await installs("staging")).toBe(true);

  a.unlabel("staging");
  await world.build();
  expect(world.tree("staging")).toBe(world.tree("b"));
});

test("members that each add a workspace both go in", async () => {
  const { world, registry } = await shop([]);
  const manifests = (...ids: string[]) => ({
    "package.json": json({ name: "shop", version: "1.0.0", workspaces: ["packages/*"] }),
    ...Object.fromEntries(
      ids.map((id) => [
        `packages/uses-${id}/package.json`,
        json({ name: `uses-${id}`, version: "1.0.0", dependencies: { [id]: "1.0.0" } }),
      ]),
    ),
  });
  const project = async (...ids: string[]) => ({
    ...manifests(...ids),
    "package-lock.json": await registry.lockfile(manifests(...ids)),
  });
  world.commit("main", await project("core"));
  stage(world, "a", await project("core", "ua"));
  const b = stage(world, "b", await project("core", "ub"));

  const run = await world.build();
  expect(run.member(b).resolved, b.report()).toEqual([
    { path: "package-lock.json", from: "automatic", rule: "lockfiles" },
  ]);
  const merged = { ...manifests("core", "ua", "ub"), "package-lock.json": world.read("staging", "package-lock.json") };
  expect((await registry.install(merged)).status).toBe(0);
});
