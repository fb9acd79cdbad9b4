import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { lines, throughBundle } from "../world/scenario.ts";
import { Desk } from "./desk.ts";

/** `top` is stacked on `a`, `twin` is at the same commit as `a`, and `b` stands alone. */
async function stacked(...members: string[]) {
  const desk = await Desk.with({}, { files: { "app.txt": lines(), "notes.txt": "committed\n" } });
  const { world } = desk;
  const ids = {
    a1: world.commit("a", { "a.txt": lines({ 1: "a" }) }, { message: "a1" }),
    a2: world.commit("a", { "app.txt": lines({ 2: "a" }), "extra.txt": "extra\n" }, { message: "a2" }),
    t1: world.commit("top", { "top.txt": "top\n" }, { message: "t1", from: "a" }),
    b1: world.commit("b", { "b.txt": "b\n" }, { message: "b1" }),
  };
  world.setBranch("twin", "a");
  world.commit("fork", { "fork.txt": "fork\n" }, { message: "f1", from: ids.a1 });
  await desk.track(...members);
  await desk.runWith("checkout", "-b", "dev", ...members);
  return { desk, clone: desk.clone, ...ids };
}

test("commit -b takes only the named files, lifts the stack, and undo gives new files back", async () => {
  const { desk, clone } = await stacked("a", "twin", "top");
  await desk.leaveChanges();
  clone.write({ "new.txt": "new\n" });
  const before = await desk.state();

  await desk.runWith("commit", "-b", "a", "-m", "a3", "new.txt");
  expect(await desk.subjects("a", "twin", "top")).toEqual(["a1 a2 a3", "a1 a2", "a1 a2 a3 t1"]);
  expect(await desk.filesOf("a")).toEqual(["new.txt"]);
  await desk.expectChangesKept();
  await desk.runWith("undo");
  expect(await desk.state()).toEqual(before);

  const clash = await clone.runCli(["commit", "-b", "a/x", "-m", "all", "zz"]);
  expect(clash.stderr).toContain("cannot have a branch a/x beside a");
  expect(await desk.state()).toEqual(before);

  await desk.runWith("commit", "-b", "fresh", "-m", "all", "zz");
  expect(await desk.subjects("fresh")).toEqual(["all"]);
  expect(await desk.filesOf("fresh")).toEqual(["new.txt", "notes.txt", "untracked.txt"]);
  expect(await clone.git("status", "--short")).toBe("");
});

test("each form of fold moves changes and leaves the files as they are", async () => {
  const { desk, clone, a1 } = await stacked("a", "top", "b");
  await desk.leaveChanges();
  clone.write({ "a.txt": lines({ 1: "half" }) });
  await clone.git("add", "a.txt");
  clone.write({ "a.txt": lines({ 1: "whole" }), "new.txt": "new\n" });
  const files = await desk.files();

  await desk.runWith("fold", "a.txt", "new.txt", a1);
  expect(await clone.git("show", "top~2:a.txt")).toContain("whole");
  await desk.runWith("fold", `${await desk.id("a~1")}:1`, await desk.id("b"));
  expect(await desk.filesOf("b")).toEqual(["b.txt", "new.txt"]);
  await desk.runWith("fold", `${await desk.id("a")}:1`, "zz");
  expect(await desk.filesOf("a")).toEqual(["app.txt"]);
  await desk.runWith("fold", await desk.id("b"), "a");
  expect(await desk.subjects("a", "top", "b")).toEqual(["a1 a2 b1", "a1 a2 b1 t1", ""]);
  await desk.runWith("fold", await desk.id("a"), await desk.id("a~1"), await desk.id("a~2"));
  expect(await desk.subjects("a", "top")).toEqual(["a1", "a1 t1"]);
  const before = await desk.state();
  await desk.runWith("fold", await desk.id("top"), "zz");
  expect(await clone.git("status", "--short")).toContain("?? top.txt");

  expect(await desk.files()).toBe(files);
  await desk.expectChangesKept();
  await desk.runWith("undo");
  expect(await desk.state()).toEqual(before);
});

test("a fold that conflicts is aborted without a trace, and one of an unbuilt commit is refused", async () => {
  const { desk, clone, b1 } = await stacked("a", "b");
  await desk.leaveChanges();
  clone.write({ "app.txt": lines({ 2: "mine" }), "new.txt": "new\n" });
  const before = await desk.state();
  expect((await clone.runCli(["fold", "app.txt", "new.txt", b1])).stderr).toContain("stopped at a conflict");
  await desk.runWith("abort");
  expect(await desk.state()).toEqual(before);

  const unbuilt = desk.world.commit("a", { "extra.txt": null });
  await clone.git("fetch", "--quiet", "origin", "a:a");
  expect((await clone.runCli(["fold", unbuilt, "b"])).stderr).toContain("is not in dev yet");
});

test("drop deletes only what no other member has, and reword follows stacks and twins", async () => {
  const { desk, clone, a1 } = await stacked("a", "twin", "top", "fork");
  await desk.leaveChanges();
  await desk.runWith("reword", a1, "-m", "first");
  expect(await desk.subjects("twin", "top", "fork")).toEqual(["first a2", "first a2 t1", "first f1"]);
  await desk.runWith("drop", "fork");
  await desk.runWith("drop", "twin");
  await desk.runWith("reword", "a", "-m", "alpha");
  expect(await desk.subjects("alpha", "top")).toEqual(["first a2", "first a2 t1"]);
  expect(clone.read(".metabranch.yaml")).toContain("alpha");

  const before = await desk.state();
  await desk.runWith("drop", "alpha");
  expect(await desk.subjects("top")).toEqual(["t1"]);
  expect(existsSync(join(clone.path, "a.txt"))).toBe(false);
  expect(await clone.git("branch", "--format=%(refname:short)")).toBe("dev\nmain\ntop");
  await desk.expectChangesKept();
  await desk.runWith("undo");
  expect(await desk.state()).toEqual(before);
});

test("weave, absorb and update keep what is uncommitted", async () => {
  const { desk, clone } = await stacked("a", "top");
  const last = await clone.commit({ "woven.txt": "one\n" }, "w1");
  await clone.commit({ "loose.txt": "loose\n" }, "loose");
  await desk.leaveChanges();
  await desk.runWith("weave", "woven", last);
  expect(await desk.subjects("woven")).toEqual(["w1"]);

  clone.write({ "woven.txt": "two\n", "app.txt": lines({ 2: "absorbed", 15: "stays" }) });
  expect((await desk.runWith("absorb")).stdout).toContain("app.txt:15 stays uncommitted");
  expect(await clone.git("show", "woven:woven.txt", "top~1:app.txt")).toBe(
    `two\n${lines({ 2: "absorbed" })}`.trimEnd(),
  );

  desk.world.commit("main", { "app.txt": lines({ 8: "upstream" }) }, { message: "up" });
  await desk.runWith("update");
  expect(await desk.subjects("top", "woven")).toEqual(["up a1 a2 t1", "up w1"]);
  expect(await clone.git("log", "-1", "--format=%s")).toBe("loose");
  expect(clone.read("app.txt")).toBe(lines({ 2: "absorbed", 8: "upstream", 15: "stays" }));
  await desk.expectChangesKept();
});

test("push sends one member, with a link for GitHub and to refs/for/ for Gerrit", async () => {
  throughBundle();
  const { desk, clone, a2 } = await stacked("a", "top");
  await desk.runWith("reword", a2, "-m", "better");
  clone.write({ ".git/hooks/commit-msg": "# From Gerrit\n" });
  const pushed = await desk.runWith("push", "top");
  expect(pushed.stdout).toContain("/compare/a...top?expand=1");
  expect(pushed.stderr).toContain("metabranch push a");
  expect([desk.world.sha("top"), desk.world.sha("a")]).toEqual([await desk.id("top"), a2]);

  const gerrit = desk.world.folder("gerrit");
  await clone.git("init", "--quiet", "--bare", gerrit);
  await clone.git("-C", gerrit, "config", "receive.advertisePushOptions", "true");
  await clone.git("remote", "set-url", "origin", gerrit);
  await desk.runWith("push", "a");
  expect(await clone.git("ls-remote", "origin")).toBe(`${await desk.id("a")}\trefs/for/main`);
});
