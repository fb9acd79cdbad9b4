import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import type { Files } from "../world/commits.ts";
import { lines, newWorld, stagingConfig, throughBundle } from "../world/scenario.ts";
import { edit, rivals, STORE, storeOf } from "../world/teaching.ts";

const NO_EDITOR = { env: { GIT_EDITOR: "" } };

/** A shell command that puts one line in place of each conflict in the file that follows it. */
const replaceConflict = (line: string) =>
  `node -e 'const f = process.argv[1]; fs.writeFileSync(f, fs.readFileSync(f, "utf8").replace(/^<{7}.*?^>{7}.*?$/gms, "${line}"))'`;

async function listedRivals(a: Files, b: Files, files?: Files) {
  const world = await newWorld({ config: stagingConfig("branches: [a, b]"), files });
  world.commit("a", a);
  world.commit("b", b);
  const clone = await world.clone({ login: "maintainer" });
  return { world, clone, scratch: join(clone.path, ".git/metabranch/resolve") };
}

const textRivals = () => listedRivals(edit({ 2: "from a" }), edit({ 2: "from b" }));

test("opens the editor, shares the answer and leaves the clone alone; a second time it replaces the answer", async () => {
  const { world, b } = await rivals();
  const clone = await world.clone({ login: "maintainer" });
  clone.write({ "app.txt": "unfinished\n" });
  const token = world.github.token("workflow");

  const first = await clone.runCli(["resolve", "staging"], { token, env: { GIT_EDITOR: replaceConflict("both") } });
  expect([first.status, first.stdout]).toEqual([0, expect.stringContaining("Learned 1 resolution.")]);
  expect(await clone.git("status", "--short", "--branch")).toBe("## main...origin/main\n M app.txt");
  expect((await clone.git("worktree", "list")).split("\n")).toHaveLength(1);
  expect((await world.build()).member(b)).toMatchObject({ resolved: [{ taughtBy: "maintainer" }] });
  expect(world.read("staging", "app.txt")).toBe(lines({ 2: "both" }));

  await clone.runCli(["resolve", "staging", "#2"], { token, env: { GIT_EDITOR: replaceConflict("better") } });
  await world.build();
  expect(world.read("staging", "app.txt")).toBe(lines({ 2: "better" }));
  expect(storeOf(world).resolutions).toHaveLength(1);
});

test("--tool hands the conflict to a mergetool", async () => {
  throughBundle();
  const { world, clone } = await textRivals();
  await clone.git("config", "mergetool.theirs.cmd", 'cp "$REMOTE" "$MERGED"');
  await clone.git("config", "mergetool.theirs.trustExitCode", "true");

  expect((await clone.runCli(["resolve", "staging", "b", "--tool", "theirs"])).status).toBe(0);
  await world.build();
  expect(world.tree("staging")).toBe(world.tree("b"));
});

test("stops while markers are left, and --continue keeps to the --no-push that it began with", async () => {
  const { world, clone, scratch } = await textRivals();

  const stopped = await clone.runCli(["resolve", "staging", "--no-push"], NO_EDITOR);
  expect([stopped.status, stopped.stderr]).toEqual([1, expect.stringMatching(/app\.txt.*--continue/s)]);
  expect((await clone.runCli(["resolve", "staging"])).stderr).toContain("b is still being resolved");
  writeFileSync(join(scratch, "app.txt"), lines({ 2: "both" }));

  const done = await clone.runCli(["resolve", "--continue"]);
  expect([done.status, done.stdout]).toEqual([0, expect.stringContaining("Kept in this clone")]);
  expect(world.refs(STORE)).toEqual({});
  expect((await clone.runCli(["resolve", "staging"])).stdout).toContain("No member of staging has a conflict");
});

test("an editor that fails shares nothing, and --abort leaves nothing behind", async () => {
  const { world, clone, scratch } = await textRivals();
  const editor = `f() { ${replaceConflict("oops")} "$1"; return 1; }; f`;

  expect((await clone.runCli(["resolve", "staging"], { env: { GIT_EDITOR: editor } })).status).toBe(1);
  expect((await clone.runCli(["resolve", "--abort"])).status).toBe(0);
  expect([existsSync(scratch), world.refs(STORE)]).toEqual([false, {}]);
  expect(await clone.git("for-each-ref", "refs/metabranch/")).toBe("");
  expect((await clone.runCli(["resolve", "--continue"])).status).toBe(2);
});

test("conflicts without markers are not for the editor, and wait for git add or git rm", async () => {
  const { world, clone, scratch } = await listedRivals(
    { "deps.lock": "a\n", "logo.png": Buffer.from([0, 1]), "old.txt": null },
    { "deps.lock": "b\n", "logo.png": Buffer.from([0, 2]), "old.txt": "b\n" },
    { ".gitattributes": "*.lock -merge\n", "deps.lock": "0\n", "old.txt": "0\n" },
  );

  const stopped = await clone.runCli(["resolve", "staging"], { env: { GIT_EDITOR: "echo opened" } });
  expect([stopped.status, stopped.stdout]).toEqual([1, ""]);
  expect(stopped.stderr).toMatch(/deps\.lock\s+logo\.png\s+old\.txt/);
  await clone.git("-C", scratch, "checkout", "origin/b", "--", "deps.lock", "logo.png");
  await clone.git("-C", scratch, "rm", "old.txt");
  expect((await clone.runCli(["resolve", "--continue"])).stdout).toContain("Learned 3 resolutions.");

  await world.build();
  expect(world.git("diff", "--name-status", "b", "staging")).toBe("D\told.txt");
});

test("names the members that have a conflict when asked for another", async () => {
  const { clone } = await textRivals();

  const run = await clone.runCli(["resolve", "staging", "a"]);
  expect([run.status, run.stderr]).toEqual([2, expect.stringMatching(/"a" has no conflict.*conflicts: b/s)]);
});
