import { statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { formatTag, parseTag, withDependencies } from "../../src/recipe/topics.ts";
import { lines } from "../world/scenario.ts";
import { Desk } from "./desk.ts";

test("a tag is the first word, with text after it", () => {
  const tag = parseTag("[child:one::+two]  Subject\n\nBody\n");
  expect(tag).toEqual({
    topic: "child",
    dependencies: [
      { topic: "one", keepsTag: false },
      { topic: "two", keepsTag: true },
    ],
    rest: "Subject\n\nBody\n",
  });
  expect(tag && formatTag(tag)).toBe("[child:one:+two]");
  expect(parseTag("child:one: Subject", { open: "", close: ":" })?.dependencies).toHaveLength(1);
  const untagged = ["[t]text", "[t]", "[t]\n\nBody", "[] text", "[:t] text", "[two words] text", "A [t] text"];
  expect(untagged.filter((message) => parseTag(message))).toEqual([]);
});

test("dependencies add up, are transitive, and may form a cycle", () => {
  const tags = ["[a:b] x", "[b:+c] x", "[c:a] x", "[a:d] x", "[e:a] x"].flatMap((message) => parseTag(message) ?? []);
  expect(Object.fromEntries(withDependencies("a", tags))).toEqual({ a: false, b: false, c: true, d: false });
});

test("split names a missing dependency, gives the same ids again, and touches no file", async () => {
  const desk = await Desk.with({});
  const { clone } = desk;
  const one = await clone.commit({ "app.txt": lines({ 2: "p" }) }, "[p] one");
  await clone.commit({ "private.txt": "mine\n" }, "Untagged");
  await clone.commit({ "app.txt": lines({ 2: "q" }) }, "[q] two");
  const refused = await clone.runCli(["split"]);
  expect(refused.status).toBe(1);
  expect(refused.stderr).toContain(`It may depend on:\n    ${one.slice(0, 7)} [p] one\n  Name the dependency`);
  expect(await clone.git("branch", "--list", "p", "q")).toBe("");

  await clone.git("commit", "--quiet", "--amend", "--message", "[q:+p] two");
  await desk.leaveChanges();
  const before = await desk.state();
  const written = () => [".git/index", "app.txt"].map((path) => statSync(join(clone.path, path)).mtimeMs);
  const times = written();
  await desk.runWith("split");
  expect(written()).toEqual(times);
  expect(await clone.git("log", "--format=%s", "origin/main..q")).toBe("two\n[p] one");
  const people = (commit: string) => clone.git("log", "-1", "--format=%an %ad %cn %cd", commit);
  expect(await people("p")).toBe(await people(one));

  const tip = await desk.id("q");
  await desk.runWith("undo");
  expect(await desk.state()).toEqual(before);
  await desk.runWith("split", "q");
  expect(await desk.id("q")).toBe(tip);
  expect(await clone.git("branch", "--list", "p")).toBe("");
});

test("split overwrites only what it or git-branchstack left as it is", async () => {
  const desk = await Desk.with({});
  const { clone } = desk;
  await clone.git("config", "branchstack.subjectPrefixPrefix", "");
  await clone.git("config", "branchstack.subjectPrefixSuffix", "!");
  await clone.git("config", "metabranch.tagSuffix", ":");
  await clone.git("branch", "p");
  await clone.commit({ "p.txt": "one\n" }, "p: one");
  expect((await clone.runCli(["split"])).stderr).toContain("p was not made by a split");

  clone.write({ ".git/branchstack-cache": `p ${await desk.id("p")}\n` });
  await desk.runWith("split");
  await clone.commit({ "p.txt": "two\n" }, "p: two");
  await desk.runWith("split");
  const tip = await desk.id("p");
  expect(await clone.git("log", "--format=%s", "origin/main..p")).toBe("two\none");

  await clone.git("branch", "--force", "p", "p~1");
  expect((await clone.runCli(["split"])).stderr).toContain("p has changed since the last split");
  await clone.git("-c", "sequence.editor=echo break >>", "rebase", "--quiet", "--interactive", "origin/main");
  await desk.runWith("split", "--force");
  expect(await desk.id("p")).toBe(tip);
});

test("pick replaces the earlier round in its place, and stops and resumes", async () => {
  const desk = await Desk.with({});
  const { clone, world } = desk;
  await clone.git("switch", "--quiet", "--create", "work", "origin/main");
  await clone.commit({ "old.txt": "old\n" }, "[fix:base] old");
  await clone.commit({ "app.txt": lines({ 2: "mine" }) }, "mine");
  world.commit("main", { "upstream.txt": "new\n" });
  world.commit("fix", { "app.txt": lines({ 2: "theirs" }) }, { message: "one", author: "maintainer" });
  world.commit("fix", { "fix.txt": "fix\n" }, { message: "two" });
  await clone.git("fetch", "--quiet");
  await desk.leaveChanges();

  expect((await clone.runCli(["pick", "..origin/fix"])).stderr).toContain('mine" stopped at a conflict');
  clone.write({ "app.txt": lines({ 2: "both" }) });
  await desk.runWith("resume");
  expect(await desk.subjects("work")).toEqual(["[fix:base] one [fix] two mine"]);
  expect(await clone.git("log", "-1", "--format=%an", "work~2")).toBe("maintainer");
  expect(await clone.git("ls-tree", "--name-only", "work")).toBe("app.txt\nfix.txt");
  await desk.expectChangesKept();

  const before = await desk.state();
  expect((await desk.runWith("pick", "origin/fix")).stdout).toBe("Already up to date.\n");
  await desk.runWith("pick", "origin/fix..origin/fix");
  expect(await desk.state()).toEqual(before);
});
