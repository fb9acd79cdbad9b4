import { expect, test } from "vitest";
import { stage, stagingWorld } from "../world/scenario.ts";
import { APART, Desk } from "./desk.ts";

test("a push never overwrites unseen work, and pull -r keeps unpushed commits across a rewritten remote", async () => {
  const desk = await Desk.with(APART);
  const { world, clone } = desk;
  await desk.run("checkout -b test a b");
  await clone.commit({ "a.txt": "a\nmine\n" }, "Mine on a");
  await clone.commit({ "b.txt": "b\nmine\n" }, "Mine on b");
  await desk.run("rebase");
  world.commit("a", { "a.txt": "a\n", "again.txt": "again\n" }, { from: "main", message: "Rewritten" });
  const refs = world.refs();
  expect(await desk.stops("push -r")).toContain("origin/a has commits that you do not");

  // Commits that a pull brought and an undo took away are as unseen as before.
  await desk.run("pull -r");
  await desk.run("undo");
  await desk.stops("push -r");
  expect(world.refs()).toEqual(refs);
  await desk.run("pull -r");
  expect(await desk.log("main..a")).toEqual(["Rewritten", "Mine on a"]);

  // Someone gets in between the fetch and the push.
  const racer = await desk.sh("git commit-tree -p origin/b -m Racer origin/b^{tree}");
  desk.script("hooks/pre-push", `git push -q --no-verify origin ${racer}:refs/heads/b`);
  expect(await desk.stops("push -r")).toContain("No branch was moved");
  expect([world.tip("a"), world.tip("b"), world.tip("test")]).toEqual([refs["refs/heads/a"], racer, undefined]);
});

test("the Action keeps a pushed metabranch fresh, and pull follows it without losing anything", async () => {
  const desk = await Desk.with(APART);
  const { world, clone } = desk;
  const [a, b, c] = [world.openPull("a"), world.openPull("b"), world.openPull("c", { files: { "c.txt": "c\n" } })];
  await desk.run(`checkout -b test a b #${c.number}`);
  clone.write({ "a.txt": "a\nunpushed\n" });
  await desk.run("commit -a -m Unpushed");
  await desk.run("push");
  await world.build();
  expect(world.tree("test")).toBe(await desk.tree());
  expect([a.report(), c.report()]).toEqual([
    expect.stringContaining("not on this branch yet"),
    expect.stringContaining("`test`"),
  ]);
  expect((await world.build()).traffic.writes).toEqual([]);

  // A colleague who got it with plain git rebuilds it, and keeps the commit that is on no branch.
  const other = await Desk.in(world, "maintainer");
  await other.sh("git checkout -q test", "echo theirs >> b.txt");
  await other.run("commit -a -m Theirs");
  expect(other.clone.read("a.txt")).toBe("a\nunpushed\n");

  await clone.commit({ "loose.txt": "loose\n" }, "Loose");
  b.push({ "b2.txt": "b2\n" });
  await world.build();
  await desk.run("pull");
  expect(await desk.sh("git rev-parse HEAD~ b")).toBe(`${world.tip("test")}\n${b.sha}`);
  expect(await desk.sh("cat a.txt b2.txt loose.txt")).toBe("a\nunpushed\nb2\nloose");

  await desk.run(`remove ${c.number}`);
  await desk.run("push -r");
  await world.build();
  expect([a.report().includes("not on this branch yet"), world.tree("test")]).toEqual([false, await desk.tree()]);
  expect(await other.stops("push")).toContain("The members of origin/test have changed");
  await other.run("pull");
  expect(await other.sh("ls", "cat b.txt")).toBe("a.txt\napp.txt\nb.txt\nb2.txt\nloose.txt\nb\ntheirs");
  await other.run("push");
});

test("the Action carries a loose commit that a push has brought again on a new build", {
  tags: "variant",
}, async () => {
  const desk = await Desk.with(APART);
  const { world, clone } = desk;
  await desk.run("checkout -b test a");
  await clone.commit({ "loose.txt": "loose\n" }, "Loose");
  await desk.run("push");
  await world.build();
  await desk.run("add b");
  await desk.run("push");
  world.commit("main", { "base.txt": "base\n" });
  await world.build();
  expect(world.files("test")).toEqual([".metabranch.yaml", "a.txt", "app.txt", "b.txt", "base.txt", "loose.txt"]);
});

test("on the team's staging, a commit goes to its pull request, and a stray is routed by a comment", async () => {
  const world = await stagingWorld();
  const [a, b] = [stage(world, "a"), stage(world, "b")];
  await world.build();
  const desk = await Desk.in(world);
  await desk.sh("git remote set-head origin --delete");
  await desk.run("checkout staging");
  desk.clone.write({ "a.txt": "a\nfix\n" });
  await desk.run("commit -a -m Fix");
  await desk.run("push -r");
  expect(world.read("a", "a.txt")).toBe("a\nfix\n");
  await world.build();

  const stray = world.commit("staging", { "b.txt": "b\nhotfix\n" }, { author: "maintainer", message: "Hotfix" });
  await world.build();
  const command = `/metabranch route ${stray.slice(0, 7)}`;
  expect(world.commitComments(stray).join()).toContain(
    `belong to #${b.number}. To send it there, comment \`${command}\``,
  );
  const [wrong, right] = [a.say(command, "maintainer"), b.say(command, "maintainer")];
  const run = await world.build();
  expect([a.answerTo(wrong).reply, b.answerTo(right).receipt]).toEqual([
    expect.stringContaining("does not apply"),
    "rocket",
  ]);
  expect([world.git("log", "-1", "--format=%an %s", "b"), world.files("b"), run.metabranch().strays]).toEqual([
    "maintainer Hotfix",
    [".metabranch.yaml", "app.txt", "b.txt"],
    [],
  ]);
  expect((await world.build()).traffic.writes).toEqual([]);

  await desk.run("pull");
  expect(await desk.sh("git rev-parse HEAD")).toBe(world.tip("staging"));
  expect(JSON.parse(await desk.run("--json"))).toMatchObject({
    kind: "managed",
    base: { ref: "origin/main", newCommits: 0 },
    members: [{ state: "included" }, { state: "included" }],
  });
});
