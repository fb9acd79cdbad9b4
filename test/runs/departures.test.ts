import { describe, expect, test } from "vitest";
import type { Files } from "../world/commits.ts";
import { lines, newWorld, stage, stagingConfig, stagingWorld } from "../world/scenario.ts";
import { edit, mergeByHand, resolveAsTold, rivals } from "../world/teaching.ts";
import type { World } from "../world/world.ts";

function stackOn(world: World, base: string, branch: string, files: Files = { [`${branch}.txt`]: `${branch}\n` }) {
  return world.openPull(branch, { base, labels: ["staging"], files });
}

describe("when a stack's parent is rewritten", () => {
  test("its new head goes in with the others' own commits, and the command in the comment restacks", async () => {
    const world = await stagingWorld();
    const parent = stage(world, "parent", { ...edit({ 2: "draft" }), "secret.txt": "s\n" });
    const child = stackOn(world, "parent", "child");
    const grandchild = stackOn(world, "child", "grandchild");
    const old = parent.sha;
    await world.build();
    parent.push(edit({ 2: "reviewed" }), { from: "main" });

    const run = await world.build();
    expect(run.standings()).toEqual(["parent included", "child included", "grandchild included"]);
    expect(world.files("staging")).toEqual([".metabranch.yaml", "app.txt", "child.txt", "grandchild.txt"]);
    expect(world.read("staging", "app.txt")).toBe(lines({ 2: "reviewed" }));
    expect(run.member(child)).toMatchObject({
      leftBehind: [{ commit: old, count: 1, reason: "parent-rewritten", pr: parent.number }],
      restackOn: [parent.number],
    });
    expect(child.report()).toContain(`without the commit ${old.slice(0, 7)}`);
    expect(grandchild.report()).toContain("restack it");
    expect((await world.build()).traffic.writes).toEqual([]);

    const tree = world.tree("staging");
    const clone = await world.clone({ branch: "child" });
    expect((await clone.shell(child.pastes()[0] ?? "false")).status).toBe(0);
    expect((await world.build()).member(child)).not.toHaveProperty("leftBehind");
    expect([world.tree("staging"), child.report()]).toEqual([tree, expect.not.stringContaining("restack")]);
  });

  test("before any run has seen the stack, and a child that needs what was dropped takes the conflict", {
    tags: "variant",
  }, async () => {
    const world = await stagingWorld();
    const parent = stage(world, "parent", { "kept.txt": "k\n", "dropped.txt": "d\n" });
    const child = stackOn(world, "parent", "child", { "dropped.txt": "edited\n" });
    parent.push({ "kept.txt": "k\n" }, { from: "main" });

    expect((await world.build()).member(child)).toMatchObject({ state: "conflict", conflictsWith: ["#1"] });
    expect(child.report()).toContain("git rebase --onto");
    expect(world.tree("staging")).toBe(world.tree(parent.sha));
  });

  test("and is no member, the child is git's merge and its comment says what that brings", {
    tags: "variant",
  }, async () => {
    const world = await stagingWorld();
    const parent = world.openPull("parent", { files: { "old.txt": "o\n" } });
    const child = stackOn(world, "parent", "child");
    await world.build();
    parent.push({ "new.txt": "n\n" }, { from: "main" });

    expect((await world.build()).member(child)).toMatchObject({ restackOn: [1], bringsAlong: [1] });
    expect(world.tree("staging")).toBe(world.tree(child.sha));
    expect(child.report()).toContain("which #1 does not have. They are in `staging` with it");
  });

  test("and the child has merged the new head, the child's resolution stands", { tags: "variant" }, async () => {
    const world = await stagingWorld();
    const parent = stage(world, "parent", edit({ 2: "one", 10: "one" }));
    const child = stackOn(world, "parent", "child");
    parent.push(edit({ 2: "two", 10: "two" }), { from: "main" });
    await world.build();
    const clone = await world.clone({ branch: "child" });
    await mergeByHand(clone, "parent", edit({ 2: "two", 10: "one" }));
    await clone.git("push");

    expect((await world.build()).standings()).toEqual(["parent included", "child included"]);
    expect(world.tree("staging")).toBe(world.tree(child.sha));
  });

  test("and then squashed, the child still brings only its own commits", { tags: "variant" }, async () => {
    const world = await stagingWorld("branches: [child, parent]");
    const parent = world.openPull("parent", { files: { "old.txt": "o\n" } });
    const child = world.openPull("child", { base: "parent", files: { "child.txt": "c\n" } });
    await world.build();
    parent.push({ "new.txt": "n\n" }, { from: "main" });
    parent.squash();
    child.retarget("main");

    expect((await world.build()).member(child)).toMatchObject({ leftBehind: [{ reason: "parent-merged", pr: 1 }] });
    expect(world.files("staging")).toEqual([".metabranch.yaml", "app.txt", "child.txt", "new.txt"]);
  });
});

test("a parent that picks its child's commit and reverts it has not been rewritten", { tags: "variant" }, async () => {
  const world = await stagingWorld();
  stage(world, "parent");
  const child = stackOn(world, "parent", "child");
  child.push({ "more.txt": "m\n" });
  const clone = await world.clone({ branch: "parent" });
  await clone.shell("git cherry-pick origin/child~ && git revert --no-edit HEAD && git push");

  expect((await world.build()).member(child)).not.toHaveProperty("restackOn");
  expect(world.files("staging")).toContain("child.txt");
});

test("a squashed parent that is reverted and proposed again is not hidden by its child", {
  tags: "variant",
}, async () => {
  const world = await stagingWorld();
  const parent = stage(world, "parent");
  const child = stackOn(world, "parent", "child");
  await world.build();
  parent.squash();
  child.retarget("main");
  world.commit("main", { "parent.txt": null });
  await world.build();
  expect(world.files("staging")).not.toContain("parent.txt");

  world.openPull("parent", { labels: ["staging"] });
  expect((await world.build()).standings()).toEqual(["child included", "parent included"]);
  expect(world.files("staging")).toContain("parent.txt");
});

test("an open parent whose work was once squashed and reverted has not landed", { tags: "variant" }, async () => {
  const world = await stagingWorld();
  const parent = world.openPull("parent", { files: { "kept.txt": "k\n", "dropped.txt": "d\n" } });
  world.squash("main", "parent");
  world.commit("main", { "kept.txt": null, "dropped.txt": null });
  const child = stackOn(world, "parent", "child");
  await world.build();
  parent.push({ "kept.txt": "k\n" }, { from: "main~2" });

  expect((await world.build()).member(child)).not.toHaveProperty("leftBehind");
  expect(world.files("staging")).toContain("kept.txt");
});

test("the comment names every pull request that comes along, for as long as it does", async () => {
  const world = await stagingWorld();
  const develop = world.openPull("develop", { files: { "develop.txt": "d\n" } });
  const member = stackOn(world, "develop", "member");
  world.commit("borrowed", { "borrowed.txt": "b\n" });
  world.merge("member", "borrowed");
  expect((await world.build()).member(member).bringsAlong).toEqual([develop.number]);

  const borrowed = world.openPull("borrowed");
  await world.build();
  expect(member.report()).toContain(`It brings along commits of #1 and #${borrowed.number}`);

  develop.label("staging");
  borrowed.close();
  await world.build();
  expect(member.report()).not.toContain("along");
});

test("a member that is merged into the pull request below it is pointed there", async () => {
  const world = await stagingWorld();
  world.openPull("below", { files: { "below.txt": "b\n" } });
  const member = stackOn(world, "below", "member");
  await world.build();
  member.squash();

  await world.build();
  expect(member.report()).toContain("Merged into #1, so no longer a member of `staging`");
  expect(member.report()).toContain("did not put its work on `main`");
});

test("a fix-up stays with its pull request when the branch's name is used again", { tags: "variant" }, async () => {
  const world = await stagingWorld("forks: approved");
  stage(world, "api");
  const first = stage(world, "patch-1");
  const clone = await world.clone();
  await mergeByHand(clone, "api", {});
  await mergeByHand(clone, "patch-1", { ".github/glue.txt": "glue\n" }, "Metabranch-Fixup: api");
  await clone.git("push", "origin", "HEAD:refs/heads/metabranch-resolve/glue");
  await world.build();
  expect(world.files("staging")).toContain(".github/glue.txt");

  first.close();
  world.deleteBranch("patch-1");
  const fork = stage(world, "outsider:patch-1", { "typo.txt": "t\n" });
  fork.say(`/metabranch approve ${fork.sha}`);
  stage(world, "patch-1", { "other.txt": "o\n" });
  expect((await world.build()).standings()).toEqual(["api included", "patch-1 included", "patch-1 included"]);
  expect(world.files("staging")).not.toContain(".github/glue.txt");
  expect(first.report()).toContain("No longer in `staging`");
});

test("members have landed once their metabranch is squashed into the base, resolutions and all", async () => {
  const { world, a, b } = await rivals();
  world.configure(`${stagingConfig()}  qa:\n    label: qa\n`);
  b.label("qa");
  await world.build();
  await resolveAsTold(world, b.report(), edit({ 2: "from both" }));
  await world.build();
  world.commit("main", edit({ 15: "meanwhile" }));
  world.squash("main", "staging");
  world.commit("main", edit({ 2: "improved", 15: "meanwhile" }));

  const run = await world.build();
  expect([run.standings("staging"), run.standings("qa")]).toEqual([["a landed", "b landed"], ["b landed"]]);
  expect(world.tree("staging")).toBe(world.tree("main"));

  a.push({ "more.txt": "m\n" });
  expect((await world.build()).member(a, "staging")).toMatchObject({
    state: "included",
    leftBehind: [{ reason: "landed" }],
  });
  expect(world.read("staging", "app.txt")).toBe(lines({ 2: "improved", 15: "meanwhile" }));
});

test("so has a metabranch's only member, whose conflict with the base was resolved there", {
  tags: "variant",
}, async () => {
  const world = await stagingWorld();
  const only = stage(world, "only", edit({ 2: "from only" }));
  world.commit("main", edit({ 2: "from main" }));
  await world.build();
  await resolveAsTold(world, only.report(), edit({ 2: "from both" }));
  await world.build();
  world.squash("main", "staging");

  expect((await world.build()).standings()).toEqual(["only landed"]);
});

test("work that a build left behind, and the base then took back, has not landed with that build", {
  tags: "variant",
}, async () => {
  const world = await stagingWorld();
  const parent = stage(world, "parent", { ...edit({ 2: "parent" }), "parent.txt": "p\n" });
  stackOn(world, "parent", "child");
  world.squash("main", "parent");
  world.commit("main", edit({ 2: "improved" }));
  await world.build();
  world.commit("main", { "parent.txt": null });
  world.commit("main", { "child.txt": "child\n" });

  expect((await world.build()).member(parent).state).toBe("conflict");
});

test.each([
  ["takes a file of the first squash back", { "first.txt": null }, "conflict"],
  ["takes a line of the first squash back", edit({ 15: "second" }), "conflict"],
  ["improves the first squash", edit({ 2: "better", 15: "second" }), "landed"],
])(
  "a branch is squashed, goes on and lands with staging, and the base %s",
  { tags: "variant" },
  async (_, files, state) => {
    const world = await stagingWorld();
    const pull = stage(world, "topic", { ...edit({ 2: "first" }), "first.txt": "f\n", NEWS: "first\n" });
    world.squash("main", "topic");
    world.commit("main", { NEWS: "reworded\n" });
    pull.push(edit({ 2: "first", 15: "second" }));
    await world.build();
    world.squash("main", "staging");
    world.commit("main", files);

    expect((await world.build()).member(pull).state).toBe(state);
  },
);

test("merge options, and the answers that a last good commit needs, are named too", async () => {
  const config = stagingConfig(
    "branches: [{branch: a, options: [-Xtheirs]}]",
    "on-conflict: previous",
    "paths: {NEWS: union}",
  );
  const world = await newWorld({ config });
  const a = world.openPull("a", { files: { ...edit({ 2: "a" }), NEWS: "a\n" } });
  const b = stage(world, "b", { NEWS: "b\n" });
  await world.build();
  b.push(edit({ 2: "b" }));

  const run = await world.build();
  expect([run.member(a).options, a.report()]).toEqual([
    ["-Xtheirs"],
    expect.stringContaining("merged with `-Xtheirs`"),
  ]);
  expect(run.member(b)).toMatchObject({ state: "conflict", resolved: [{ path: "NEWS", answer: "union" }] });
  expect(b.report()).toContain("`NEWS`: kept both sides");
});

test.each(["parent", "staging"])(
  "a child that deletes its parent's file goes on doing so once %s is squashed",
  { tags: "variant" },
  async (what) => {
    const world = await stagingWorld();
    const parent = stage(world, "parent", { "kept.txt": "k\n", "tmp.txt": "t\n" });
    const child = stackOn(world, "parent", "child", { "tmp.txt": null });
    await world.build();
    if (what === "parent") {
      parent.squash();
      child.retarget("main");
    } else world.squash("main", "staging");

    expect((await world.build()).member(child).state).toBe("included");
    expect(world.files("staging")).toEqual([".metabranch.yaml", "app.txt", "kept.txt"]);
  },
);

test("a closed pull request is not told that it has left while another member has its commits", {
  tags: "variant",
}, async () => {
  const world = await stagingWorld();
  const parent = stage(world, "parent");
  const child = stackOn(world, "parent", "child");
  await world.build();
  parent.close();
  child.retarget("main");

  await world.build();
  expect(parent.report()).toContain("Its commits are still in, because #2 has them too.");
});

test("after a squash of staging, taking one member's lines back leaves the other landed", {
  tags: "variant",
}, async () => {
  const world = await stagingWorld();
  const kept = stage(world, "kept", { "app.txt": lines({ 15: "kept" }) });
  stage(world, "reverted", { "app.txt": lines({ 2: "reverted" }) });
  await world.build();
  world.squash("main", "staging");
  world.commit("main", { "app.txt": lines({ 15: "improved" }) });

  expect((await world.build()).member(kept).state).toBe("landed");
});

test("it leaves members landed whose conflict in the same file was resolved, too", { tags: "variant" }, async () => {
  const { world, b } = await rivals();
  stage(world, "reverted", edit({ 15: "reverted" }));
  await world.build();
  await resolveAsTold(world, b.report(), edit({ 2: "from both", 15: "reverted" }));
  await world.build();
  world.squash("main", "staging");
  world.commit("main", edit({ 2: "from both" }));

  expect((await world.build()).standings("staging").sort()).toEqual(["a landed", "b landed", "reverted included"]);
});

test("a member that a rule had overridden is not said to have all its changes in the base", {
  tags: "variant",
}, async () => {
  const world = await newWorld({ config: stagingConfig("paths: {app.txt: ours}") });
  stage(world, "a", edit({ 2: "a" }));
  const overridden = stage(world, "b", edit({ 2: "b" }));
  await world.build();
  world.squash("main", "staging");

  await world.build();
  expect(overridden.report()).toContain("reached `main` with a whole metabranch, as it was merged and resolved there");
});

test("a commit that moves from a parent into a pull request of its own stays in", { tags: "variant" }, async () => {
  const world = await stagingWorld();
  const parent = stage(world, "parent");
  const first = parent.sha;
  parent.push({ "second.txt": "s\n" });
  const child = stackOn(world, "parent", "child");
  await world.build();
  world.setBranch("middle", "parent");
  world.setBranch("parent", first);
  world.openPull("middle", { base: "parent" });
  child.retarget("middle");

  await world.build();
  expect(world.tree("staging")).toBe(world.tree(child.sha));
  expect(child.report()).toContain("brings along commits of #3");
  expect(child.report()).not.toContain("rebase");
});

test("a member that was merged into the one below is not pointed to a later user of that branch's name", {
  tags: "variant",
}, async () => {
  const world = await stagingWorld();
  const parent = stage(world, "parent");
  const child = stackOn(world, "parent", "child");
  await world.build();
  child.squash();
  parent.squash();
  world.deleteBranch("parent");
  stage(world, "parent", { "other.txt": "o\n" });

  await world.build();
  expect(child.report()).toContain("Merged into #1,");
});

test.each([
  ["Take it out\n\nThis reverts commit {id}.", "conflict"],
  ['Revert "Add a feature" (#9)', "conflict"],
  ['Revert "Add a feature flag"', "landed"],
])("a squash whose line the base replaces with the message %j", { tags: "variant" }, async (message, state) => {
  const world = await stagingWorld();
  const pull = stage(world, "topic", edit({ 2: "feature" }));
  const id = world.commit("main", edit({ 2: "feature" }), { message: "Add a feature (#1)" });
  world.commit("main", edit({ 2: "// see the incident" }), { message: message.replace("{id}", id) });

  expect((await world.build()).member(pull).state).toBe(state);
});
