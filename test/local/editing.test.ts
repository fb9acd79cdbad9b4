import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { lines } from "../world/scenario.ts";
import { Developer } from "./developer.ts";

/** `top` is stacked on `a`, `twin` is at the same commit as `a`, and `b` stands alone. */
async function stacked(...members: string[]) {
  const developer = await Developer.start({ "app.txt": lines(), "notes.txt": "committed\n" });
  const { world } = developer;
  const ids = {
    a1: world.commit("a", { "a.txt": lines({ 1: "a" }) }, { message: "a1" }),
    a2: world.commit("a", { "app.txt": lines({ 2: "a" }), "extra.txt": "extra\n" }, { message: "a2" }),
    t1: world.commit("top", { "top.txt": "top\n" }, { message: "t1", from: "a" }),
    b1: world.commit("b", { "b.txt": "b\n" }, { message: "b1" }),
  };
  world.setBranch("twin", "a");
  world.commit("fork", { "fork.txt": "fork\n" }, { message: "f1", from: ids.a1 });
  await developer.track(...members);
  await developer.run("checkout", "-b", "dev", ...members);
  return { developer, clone: developer.clone, ...ids };
}

test("commit -b takes only the named files, lifts the stack, and undo gives new files back", async () => {
  const { developer, clone } = await stacked("a", "twin", "top");
  await developer.leaveChanges();
  clone.write({ "new.txt": "new\n" });
  const before = await developer.state();

  await developer.run("commit", "-b", "a", "-m", "a3", "new.txt");
  expect(await developer.subjects("a", "twin", "top")).toEqual(["a1 a2 a3", "a1 a2", "a1 a2 a3 t1"]);
  expect(await developer.filesOf("a")).toEqual(["new.txt"]);
  await developer.expectChangesKept();
  await developer.run("undo");
  expect(await developer.state()).toBe(before);

  const clash = await clone.runCli(["commit", "-b", "a/x", "-m", "all", "zz"]);
  expect(clash.stderr).toContain("cannot have a branch a/x beside a");
  expect(await developer.state()).toBe(before);

  await developer.run("commit", "-b", "fresh", "-m", "all", "zz");
  expect(await developer.subjects("fresh")).toEqual(["all"]);
  expect(await developer.filesOf("fresh")).toEqual(["new.txt", "notes.txt", "untracked.txt"]);
  expect(await clone.git("status", "--short")).toBe("");
});

test("each form of fold moves changes and leaves the files as they are", async () => {
  const { developer, clone, a1 } = await stacked("a", "top", "b");
  await developer.leaveChanges();
  clone.write({ "a.txt": lines({ 1: "half" }) });
  await clone.git("add", "a.txt");
  clone.write({ "a.txt": lines({ 1: "whole" }), "new.txt": "new\n" });
  const files = await developer.files();

  await developer.run("fold", "a.txt", "new.txt", a1);
  expect(await clone.git("show", "top~2:a.txt")).toContain("whole");
  await developer.run("fold", `${await developer.id("a~1")}:1`, await developer.id("b"));
  expect(await developer.filesOf("b")).toEqual(["b.txt", "new.txt"]);
  await developer.run("fold", `${await developer.id("a")}:1`, "zz");
  expect(await developer.filesOf("a")).toEqual(["app.txt"]);
  await developer.run("fold", await developer.id("b"), "a");
  expect(await developer.subjects("a", "top", "b")).toEqual(["a1 a2 b1", "a1 a2 b1 t1", ""]);
  await developer.run("fold", await developer.id("a"), await developer.id("a~1"), await developer.id("a~2"));
  expect(await developer.subjects("a", "top")).toEqual(["a1", "a1 t1"]);
  const before = await developer.state();
  await developer.run("fold", await developer.id("top"), "zz");
  expect(await clone.git("status", "--short")).toContain("?? top.txt");

  expect(await developer.files()).toBe(files);
  await developer.expectChangesKept();
  await developer.run("undo");
  expect(await developer.state()).toBe(before);
});

test("a fold that conflicts is aborted without a trace, and one of an unbuilt commit is refused", async () => {
  const { developer, clone, b1 } = await stacked("a", "b");
  await developer.leaveChanges();
  clone.write({ "app.txt": lines({ 2: "mine" }), "new.txt": "new\n" });
  const before = await developer.state();
  expect((await clone.runCli(["fold", "app.txt", "new.txt", b1])).stderr).toContain("stopped at a conflict");
  await developer.run("abort");
  expect(await developer.state()).toBe(before);

  const unbuilt = developer.world.commit("a", { "extra.txt": null });
  await clone.git("fetch", "--quiet", "origin", "a:a");
  expect((await clone.runCli(["fold", unbuilt, "b"])).stderr).toContain("is not in dev yet");
});

test("drop deletes only what no other member has, and reword follows stacks and twins", async () => {
  const { developer, clone, a1 } = await stacked("a", "twin", "top", "fork");
  await developer.leaveChanges();
  await developer.run("reword", a1, "-m", "first");
  expect(await developer.subjects("twin", "top", "fork")).toEqual(["first a2", "first a2 t1", "first f1"]);
  await developer.run("drop", "fork");
  await developer.run("drop", "twin");
  await developer.run("reword", "a", "-m", "alpha");
  expect(await developer.subjects("alpha", "top")).toEqual(["first a2", "first a2 t1"]);
  expect(clone.read(".metabranch.yaml")).toContain("alpha");

  const before = await developer.state();
  await developer.run("drop", "alpha");
  expect(await developer.subjects("top")).toEqual(["t1"]);
  expect(existsSync(join(clone.path, "a.txt"))).toBe(false);
  expect(await clone.git("branch", "--format=%(refname:short)")).toBe("dev\nmain\ntop");
  await developer.expectChangesKept();
  await developer.run("undo");
  expect(await developer.state()).toBe(before);
});

test("weave, absorb and update keep what is uncommitted", async () => {
  const { developer, clone } = await stacked("a", "top");
  const last = await clone.commit({ "woven.txt": "one\n" }, "w1");
  await clone.commit({ "loose.txt": "loose\n" }, "loose");
  await developer.leaveChanges();
  await developer.run("weave", "woven", last);
  expect(await developer.subjects("woven")).toEqual(["w1"]);

  clone.write({ "woven.txt": "two\n", "app.txt": lines({ 2: "absorbed", 15: "stays" }) });
  expect((await developer.run("absorb")).stdout).toContain("app.txt:15 stays uncommitted");
  expect(await clone.git("show", "woven:woven.txt", "top~1:app.txt")).toBe(
    `two\n${lines({ 2: "absorbed" })}`.trimEnd(),
  );

  developer.world.commit("main", { "app.txt": lines({ 8: "upstream" }) }, { message: "up" });
  await developer.run("update");
  expect(await developer.subjects("top", "woven")).toEqual(["up a1 a2 t1", "up w1"]);
  expect(await clone.git("log", "-1", "--format=%s")).toBe("loose");
  expect(clone.read("app.txt")).toBe(lines({ 2: "absorbed", 8: "upstream", 15: "stays" }));
  await developer.expectChangesKept();
});

test("push sends one member, with a link for GitHub and to refs/for/ for Gerrit", async () => {
  const { developer, clone, a2 } = await stacked("a", "top");
  await developer.run("reword", a2, "-m", "better");
  clone.write({ ".git/hooks/commit-msg": "# From Gerrit\n" });
  const pushed = await developer.run("push", "top");
  expect(pushed.stdout).toContain("/compare/a...top?expand=1");
  expect(pushed.stderr).toContain("metabranch push a");
  expect([developer.world.sha("top"), developer.world.sha("a")]).toEqual([await developer.id("top"), a2]);

  const gerrit = developer.world.folder("gerrit");
  await clone.git("init", "--quiet", "--bare", gerrit);
  await clone.git("-C", gerrit, "config", "receive.advertisePushOptions", "true");
  await clone.git("remote", "set-url", "origin", gerrit);
  await developer.run("push", "a");
  expect(await clone.git("ls-remote", "origin")).toBe(`${await developer.id("a")}\trefs/for/main`);
});
