import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { lines } from "../world/scenario.ts";
import { Desk } from "./desk.ts";

test("git am gives each member's tree back, for stacks and for members with merges", async () => {
  const desk = await Desk.with({});
  const { clone, world } = desk;
  world.commit("feature/a", { "logo.bin": Buffer.from([0, 1, 2]), run: { executable: "true\n" } }, { message: "a1" });
  world.commit("feature/a", {}, { message: "empty" });
  world.commit("top", { run: null }, { message: "t1", from: "feature/a" });
  world.commit("merged", { "app.txt": lines({ 2: "member" }), "m.txt": "one\n" }, { message: "m1" });
  world.commit("merged", { "m.txt": "two\n" }, { message: "m2" });
  world.commit("main", { "app.txt": lines({ 2: "base" }) });
  await desk.track("feature/a", "top", "merged");
  await clone.shell("git pull --quiet; git switch --quiet merged; git merge main");
  await clone.commit({ "app.txt": lines({ 2: "both" }), "amended.txt": "in the merge\n" }, "Merge main");
  await clone.git("config", "diff.noprefix", "true");
  await clone.git("config", "branch.top.description", "Why top exists.");
  await desk.runWith("checkout", "-b", "dev", "--base", "main", "feature/a", "top", "merged");

  const { stderr } = await desk.runWith("format-patch", "-v2", "--to", "list@example.com");
  expect(stderr).toContain("The series of top applies on top of feature/a.");
  expect(readdirSync(join(clone.path, "patches/top"))).toEqual(["v2-0000-cover-letter.patch", "v2-0001-t1.patch"]);
  expect(clone.read("patches/top/v2-0000-cover-letter.patch")).toMatch(/To: list@example.com.*Why top exists\./s);
  expect(clone.read("patches/merged/v2-0002-m2.patch")).toContain("-one\n+two\n");
  for (const branch of ["feature/a", "top", "merged"]) {
    const start = /^base-commit: (\w+)/m.exec(clone.read(`patches/${branch}/v2-0000-cover-letter.patch`))?.[1];
    const applied = await clone.shell(`git switch --detach ${start}; git am --empty=drop patches/${branch}/*`);
    expect(applied.status, applied.log).toBe(0);
    expect(await desk.id("HEAD^{tree}")).toBe(await desk.id(`${branch}^{tree}`));
  }

  await clone.git("switch", "--quiet", "dev");
  await desk.runWith("format-patch", "-o", "outgoing", "top");
  expect(readdirSync(join(clone.path, "outgoing"))).toEqual(["top"]);
});
