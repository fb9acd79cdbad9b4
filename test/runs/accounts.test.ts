import { describe, expect, test } from "vitest";
import { lines, newWorld, stage, stagingConfig, stagingWorld } from "../world/scenario.ts";
import { edit, mergeByHand, rivals } from "../world/teaching.ts";
import { VerifyCommand } from "../world/verify-command.ts";
import type { World } from "../world/world.ts";

const told = (world: World, sha: string): string => world.commitComments(sha).join("\n---\n");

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

describe("a hotfix of a member's line", () => {
  test("waits while the member is broken, and so does the commit on top of it", { tags: "variant" }, async () => {
    const world = await stagingWorld();
    const inputs = { verify: new VerifyCommand(world).text };
    const pull = stage(world, "risky", edit({ 2: "feature", 15: "crash()" }));
    await world.build({ inputs });
    const hotfix = world.commit("staging", { ...edit({ 2: "feature" }), "note.txt": "one\n" });
    world.commit("staging", { ...edit({ 2: "fixed feature" }), "note.txt": "two\n" });
    await world.build({ inputs });
    expect(pull.report()).toContain(`Its work is changed by ${hotfix.slice(0, 7)}`);

    pull.push({ "x.calls": "nothing\n" });
    const run = await world.build({ inputs });
    expect(run.standings()).toEqual(["risky broken"]);
    expect(run.metabranch().strays.at(-1)).toMatchObject({ waitsFor: ["#1"] });

    pull.push({ "x.calls": null });
    await world.build({ inputs });
    expect([world.read("staging", "app.txt"), world.read("staging", "note.txt")]).toEqual([
      lines({ 2: "fixed feature" }),
      "two\n",
    ]);
  });

  test("waits for its own member only, though another that changes the file waits too", {
    tags: "variant",
  }, async () => {
    const world = await stagingWorld();
    const pulls = [stage(world, "top", edit({ 2: "top" })), stage(world, "bottom", edit({ 15: "bottom" }))];
    await world.build();
    world.commit("staging", edit({ 2: "top, fixed", 15: "bottom" }));
    world.commit("staging", edit({ 2: "top, fixed", 15: "bottom, fixed" }));
    for (const pull of pulls) pull.unlabel("staging");
    expect((await world.build()).metabranch().strays).toMatchObject([{ waitsFor: ["#1"] }, { waitsFor: ["#2"] }]);

    pulls[1]?.label("staging");
    await world.build();
    expect(world.read("staging", "app.txt")).toBe(lines({ 15: "bottom, fixed" }));
  });

  test("waits while the member is unlabelled or closed, holds nobody up, and ends with its true reason", async () => {
    const world = await stagingWorld();
    const pull = stage(world, "risky", edit({ 15: "crash()" }));
    await world.build();
    const hotfix = world.commit("staging", edit({ 15: "safe()" }));
    pull.unlabel("staging");
    const other = stage(world, "other");
    await world.build();
    expect(world.tree("staging")).toBe(world.tree(other.sha));
    expect(told(world, hotfix)).toContain("Waiting for #1 to return to `staging`");

    pull.close();
    world.setBranch("staging", "main");
    await world.build();
    pull.reopen();
    pull.label("staging");
    await world.build();
    expect(world.read("staging", "app.txt")).toBe(lines({ 15: "safe()" }));

    world.squash("main", "staging");
    pull.close();
    await world.build();
    expect(told(world, hotfix)).toContain(`Its change has reached \`main\`, as ${world.sha("main").slice(0, 7)}.`);
  });
});

test("a hotfix outlasts a member that makes its change and takes it out again, and a force-push during a freeze", {
  tags: "variant",
}, async () => {
  const world = await stagingWorld();
  const pull = stage(world, "search");
  await world.build();
  const build = world.sha("staging");
  pull.say("/metabranch freeze staging");
  world.commit("staging", edit({ 15: "hotfix" }));
  await world.build();
  world.setBranch("staging", build);
  pull.push(edit({ 15: "hotfix" }));
  pull.push(edit({}));
  pull.say("/metabranch thaw staging");

  await world.build();
  expect(world.read("staging", "app.txt")).toBe(lines({ 15: "hotfix" }));
});

test("each commit that is not carried is told the one true reason", async () => {
  const world = await stagingWorld();
  const pull = stage(world, "search");
  await world.build();
  const [inBase, inMember, dropped, reverted] = ["a", "b", "c", "d"].map((name) =>
    world.commit("staging", { [name]: "x\n" }),
  );
  await world.build();
  const revert = world.commit("staging", { d: null }, { message: 'Revert "d"' });
  world.commit("main", { a: "x\n" });
  pull.push({ b: "x\n" });
  const merge = world.merge("staging", "search");
  pull.say(`/metabranch drop ${dropped}`);

  expect((await world.build()).metabranch().strays).toEqual([]);
  expect([inBase, inMember, dropped, reverted, merge].map((sha = "") => told(world, sha).split("\n").at(-1))).toEqual([
    `Its change has reached \`main\`, as ${world.sha("main").slice(0, 7)}.`,
    `Its change is in #1, as ${pull.sha.slice(0, 7)}, and comes and goes with that.`,
    `It was dropped with \`/metabranch drop\`. It is kept under \`refs/metabranch/kept/\`, and \`git fetch origin ${dropped}\` gets it back.`,
    `It was reverted by ${revert.slice(0, 7)}.`,
    expect.stringContaining("It merges a member"),
  ]);
  expect((await world.build()).traffic.writes).toEqual([]);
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

test("a hotfix goes on removing a member's file after both were squashed into the base, until the member is closed", {
  tags: "variant",
}, async () => {
  const world = await stagingWorld();
  const pull = stage(world, "search", { "search.txt": "s\n", "debug.txt": "d\n" });
  await world.build();
  const hotfix = world.commit("staging", { "debug.txt": null });
  await world.build();
  world.squash("main", "staging");

  expect((await world.build()).standings()).toEqual(["search included"]);
  expect(world.tree("staging")).toBe(world.tree("main"));
  pull.close();
  expect((await world.build()).metabranch().strays).toEqual([]);
  expect(told(world, hotfix)).toContain("Its change has reached `main`");
});

test("a hotfix that undoes a whole member has not reached the base when all the others land", {
  tags: "variant",
}, async () => {
  const world = await stagingWorld();
  const [risky, other] = [stage(world, "risky", { "crash.txt": "c\n" }), stage(world, "other")];
  await world.build();
  world.commit("staging", { "crash.txt": null });
  await world.build();
  other.squash();
  risky.unlabel("staging");
  expect((await world.build()).metabranch().strays).toMatchObject([{ waitsFor: ["#1"] }]);

  risky.label("staging");
  await world.build();
  expect(world.tree("staging")).toBe(world.tree("main"));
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

test("a hotfix follows the work that it changes to the pull request that takes it over", {
  tags: "variant",
}, async () => {
  const world = await stagingWorld();
  const first = stage(world, "first", edit({ 15: "crash()" }));
  await world.build();
  const hotfix = world.commit("staging", edit({ 15: "safe()" }));
  first.close();
  const second = stage(world, "second", edit({ 15: "crash()" }));

  await world.build();
  expect(world.read("staging", "app.txt")).toBe(lines({ 15: "safe()" }));
  expect(second.report()).toContain(`Its work is changed by ${hotfix.slice(0, 7)}`);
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

test("strays keep their ids and their comments when the record is lost", { tags: "variant" }, async () => {
  const world = await stagingWorld();
  const pull = stage(world, "search");
  await world.build();
  const hotfix = world.commit("staging", { "fix.txt": "f\n" });
  world.commit("side", { "side.txt": "s\n" });
  const merge = world.merge("staging", "side");
  stage(world, "other");
  await world.build();
  const tip = world.sha("staging");
  world.deleteRef("refs/metabranch/records/staging");

  expect((await world.build()).metabranch().strays).toMatchObject([{ sha: hotfix }, { sha: merge }]);
  expect(world.sha("staging")).toBe(tip);
  pull.say(`/metabranch drop ${hotfix}`);
  await world.build();
  expect(world.files("staging")).toEqual([".metabranch.yaml", "app.txt", "other.txt", "search.txt", "side.txt"]);
  expect(world.commitComments(hotfix)).toEqual([expect.stringContaining("It was dropped")]);
});

test("a hotfix that ends during a freeze is told that the branch has yet to move", { tags: "variant" }, async () => {
  const world = await stagingWorld();
  const pull = stage(world, "search");
  await world.build();
  const hotfix = world.commit("staging", { "fix.txt": "f\n" });
  pull.say("/metabranch freeze staging");
  await world.build();
  pull.say(`/metabranch route ${hotfix}`);
  await world.build();
  expect(told(world, hotfix)).toMatch(/is in #1.*Until its hold ends, `staging` stays as it is/s);

  pull.say("/metabranch thaw staging");
  await world.build();
  expect(told(world, hotfix)).toMatch(/is in #1.*goes with that\.$/s);
});

test("a labelled pull request that is merged into the metabranch is pointed to its stray", {
  tags: "variant",
}, async () => {
  const world = await stagingWorld();
  stage(world, "other");
  await world.build();
  const pull = world.openPull("fix", { base: "staging", labels: ["staging"], files: { "fix.txt": "f\n" } });
  await world.build();
  pull.squash();
  const commit = world.sha("staging");

  await world.build();
  expect(pull.report()).toContain("It counts as pushed straight onto `staging`");
  expect(told(world, commit)).toContain("carried along");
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

test.each([
  ["drop", "It was dropped"],
  ["route", "Its change is in #1"],
])("`%s` finds a hotfix that no run has seen", { tags: "variant" }, async (verb, account) => {
  const world = await stagingWorld();
  const pull = stage(world, "search");
  await world.build();
  const hotfix = world.commit("staging", { "fix.txt": "f\n" });
  pull.say(`/metabranch ${verb} ${hotfix.slice(0, 7)}`);

  expect((await world.build()).metabranch().strays).toEqual([]);
  expect(told(world, hotfix)).toContain(account);
  expect(world.tree("staging")).toBe(world.tree(pull.sha));
});
