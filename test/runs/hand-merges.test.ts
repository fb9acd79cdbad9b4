import { describe, expect, test } from "vitest";
import { lines, newWorld, stage, stagingConfig, stagingWorld, told } from "../world/scenario.ts";
import { edit, mergeByHand, rivals } from "../world/teaching.ts";

describe("a commit on a member that comes with a hand merge, and is not pushed to the member", () => {
  async function mergedByHand(files: Record<string, string>, resolution?: Record<string, string>) {
    const world = await stagingWorld();
    const pull = stage(world, "search", edit({ 2: "search" }));
    stage(world, "other", edit({ 15: "other" }));
    await world.build();
    const clone = await world.clone({ branch: "search" });
    const commit = await clone.commit(files, "Fix the search");
    await clone.git("switch", "staging");
    await clone.tryGit("merge", "--no-edit", "search");
    if (resolution) await clone.commit(resolution, "Merge branch 'search' into staging");
    await clone.git("push", "origin", "staging");
    return { world, pull, clone, commit };
  }

  test("is carried until the member has it, whatever else is pushed there", async () => {
    const { world, pull, commit } = await mergedByHand({ "fix.txt": "f\n" });
    expect((await world.build()).metabranch().strays).toMatchObject([{ sha: commit, state: "carried" }]);
    expect(told(world, commit)).toMatch(/carried along.*hand merge of #1, whose branch does not have it/s);

    pull.push(edit({ 2: "rewritten" }), { from: "main" });
    await world.build();
    expect(world.files("staging")).toContain("fix.txt");

    pull.say(/`(\/metabranch route \w+)`/.exec(told(world, commit))?.[1] ?? "");
    expect((await world.build()).metabranch().strays).toEqual([]);
    expect([world.files(pull.sha), told(world, commit)]).toEqual([
      expect.arrayContaining(["fix.txt"]),
      expect.stringContaining("Its change is in #1"),
    ]);
  });

  test("keeps the merge's resolution where it meets another member", { tags: "variant" }, async () => {
    const { world } = await mergedByHand(edit({ 2: "search", 15: "fix" }), edit({ 2: "search", 15: "both" }));
    await world.build();
    expect(world.read("staging", "app.txt")).toBe(lines({ 2: "search", 15: "both" }));
  });

  test("is all that stays of a member that comes and goes during a freeze", { tags: "variant" }, async () => {
    const world = await stagingWorld();
    const other = stage(world, "other", edit({ 15: "other" }));
    await world.build();
    other.say("/metabranch freeze staging");
    const pull = stage(world, "search", edit({ 2: "search" }));
    const clone = await world.clone({ branch: "search" });
    const commit = await clone.commit({ "fix.txt": "f\n" }, "Fix the search");
    await clone.shell("git switch staging && git merge --no-edit search && git push");
    await world.build();
    pull.close();
    await world.build();
    pull.say("/metabranch thaw staging");

    expect((await world.build()).metabranch().strays).toMatchObject([{ sha: commit }]);
    expect(world.read("staging", "app.txt")).toBe(lines({ 15: "other" }));
  });

  test("gives way to its amended self", { tags: "variant" }, async () => {
    const { world, clone, commit } = await mergedByHand({ "fix.txt": "draft\n" });
    await world.build();
    await clone.shell("git switch search && echo final >fix.txt && git commit -a --amend --no-edit && git push");

    await world.build();
    expect([world.read("staging", "fix.txt"), told(world, commit)]).toEqual([
      "final\n",
      expect.stringContaining("is in #1"),
    ]);
  });
});

test("what is written into the conflict of a hand merge of the base, or of a stale pull, is not lost", {
  tags: "variant",
}, async () => {
  const world = await stagingWorld();
  const pull = stage(world, "search", edit({ 2: "one", 15: "search" }));
  await world.build();
  world.commit("main", edit({ 15: "main" }));
  const clone = await world.clone({ branch: "staging" });
  await clone.tryGit("merge", "origin/main");
  const merge = await clone.commit(edit({ 2: "one", 15: "both" }), "Merge main");
  await clone.git("push");
  expect((await world.build()).standings()).toEqual(["search resolved"]);
  expect(told(world, merge)).toContain("Learned");

  pull.push(edit({ 2: "two", 15: "search" }), { from: "main~1" });
  await world.build();
  await clone.tryGit("pull", "--no-rebase");
  clone.write(edit({ 2: "two, fixed", 15: "both" }));
  await clone.shell("git commit --all --no-edit && git push");
  await world.build();
  expect(world.read("staging", "app.txt")).toBe(lines({ 2: "two, fixed", 15: "both" }));
});

test("what a member had when it was merged by hand is not carried once it is rewritten", {
  tags: "variant",
}, async () => {
  const world = await stagingWorld();
  const pull = stage(world, "search");
  await world.build();
  const draft = pull.push({ "draft.txt": "d\n" });
  await (await world.clone({ branch: "staging" })).shell("git merge --no-edit origin/search && git push");
  pull.push({ "search.txt": "final\n" }, { from: "main" });

  expect((await world.build()).metabranch().strays).toEqual([]);
  expect(world.tree("staging")).toBe(world.tree(pull.sha));
  expect(told(world, draft)).toContain("replaced when #1 was rewritten");
});

test("a commit that comes with a branch for teaching, and with no member, is pointed to where it is kept", {
  tags: "variant",
}, async () => {
  const { world, b } = await rivals();
  await world.build();
  const clone = await world.clone({ branch: "b" });
  const commit = await clone.commit({ "extra.txt": "e\n" });
  await clone.git("switch", "staging");
  await clone.tryGit("merge", "b");
  await clone.commit(edit({ 2: "from both" }), "Merge branch 'b' into staging");
  await clone.git("push", "origin", "HEAD:refs/heads/metabranch-resolve/b");

  expect((await world.build()).member(b).state).toBe("resolved");
  const [, ref = ""] = /git fetch origin (\S+)/.exec(told(world, commit)) ?? [];
  expect(world.contains(ref.replaceAll("'", ""), commit)).toBe(true);
});

test("a hand merge of a pull request that is labelled but excluded is a stray like any other", {
  tags: "variant",
}, async () => {
  const world = await stagingWorld();
  world.commit("release", { "release.txt": "r\n" });
  world.openPull("backport", { base: "release", labels: ["staging"], files: { "fix.txt": "f\n" } });
  await world.build();
  const merge = world.merge("staging", "backport");
  stage(world, "search");

  expect((await world.build()).metabranch().strays).toMatchObject([{ sha: merge, state: "carried" }]);
  expect(world.files("staging")).toContain("fix.txt");
});

test("a hand merge ends the hold of a hotfix that conflicts with a new member", { tags: "variant" }, async () => {
  const world = await stagingWorld();
  await world.build();
  const hotfix = world.commit("staging", edit({ 15: "hotfix" }));
  stage(world, "search", edit({ 15: "search" }));
  expect((await world.runAction()).metabranch().outcome).toBe("held");
  const clone = await world.clone({ branch: "staging" });
  await mergeByHand(clone, "search", edit({ 15: "both" }));
  await clone.git("push");

  await world.build();
  expect([world.read("staging", "app.txt"), told(world, hotfix)]).toEqual([
    lines({ 15: "both" }),
    expect.stringContaining("a remembered resolution is used"),
  ]);
});

test.each([
  ["drops a file", { "a.txt": "a\n" }],
  ["changes a line", { "a.txt": "amended\n", "secret.txt": "s\n" }],
])(
  "a branch that was merged with a message of one's own, and then %s and is labelled, replaces that merge",
  { tags: "variant" },
  async (_, amended) => {
    const world = await stagingWorld();
    stage(world, "other", { "note.txt": "n\n" });
    await world.build();
    const pull = world.openPull("topic", { files: { "a.txt": "a\n", "secret.txt": "s\n" } });
    world.merge("staging", "topic");
    await world.build();
    pull.push(amended, { from: "main" });
    pull.label("staging");

    await world.build();
    expect(world.tree("staging")).toBe(world.tree(world.commit("expected", { ...amended, "note.txt": "n\n" })));
  },
);

test("a hand merge of a pull request that is stacked on a member is not taken for a merge of that member", {
  tags: "variant",
}, async () => {
  const world = await stagingWorld();
  stage(world, "parent");
  world.openPull("child", { base: "parent", files: { "child.txt": "c\n" } });
  await world.build();
  const merge = world.merge("staging", "child");

  expect((await world.build()).metabranch().strays).toMatchObject([{ sha: merge }]);
  expect(told(world, merge)).toContain("This merges a branch that is not a member");
});

test("a fork's commit that is merged by hand before its approval is named on both sides", {
  tags: "variant",
}, async () => {
  const world = await newWorld({ config: stagingConfig("forks: approved") });
  const fork = stage(world, "outsider:typo");
  fork.say(`/metabranch approve ${fork.sha}`);
  await world.build();
  fork.push({ "more.txt": "m\n" });
  world.merge("staging", fork.sha);

  await world.build();
  expect(fork.report()).toContain(`merged it by hand with ${fork.sha.slice(0, 7)} on top, so \`staging\` has that too`);
  expect(told(world, fork.sha)).toContain("#1, which is in at its last approved commit");
});

test("a member that is merged by hand, and loses its label before a run, leaves whole", {
  tags: "variant",
}, async () => {
  const world = await stagingWorld();
  const pull = stage(world, "search");
  await world.build();
  pull.push({ "more.txt": "m\n" });
  const merge = world.merge("staging", "search");
  pull.unlabel("staging");

  await world.build();
  expect(world.tree("staging")).toBe(world.tree("main"));
  expect(told(world, merge)).toContain("It merges a member");
});
