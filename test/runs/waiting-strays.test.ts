import { describe, expect, test } from "vitest";
import type { PullRequest } from "../world/pull-request.ts";
import { lines, newWorld, stage, stagingConfig, stagingWorld, told } from "../world/scenario.ts";
import { edit } from "../world/teaching.ts";
import { VerifyCommand } from "../world/verify-command.ts";
import type { World } from "../world/world.ts";

const BUG = edit({ 2: "bug" });

/** A world in which `file` on `branch` has a member's bug, and how that member's work goes and comes back. */
interface Absence {
  world: World;
  branch?: string;
  file?: string;
  go(): unknown;
  come(): unknown;
}

function byLabel(world: World): Absence {
  const pull = stage(world, "risky", BUG);
  return { world, go: () => pull.unlabel("staging"), come: () => pull.label("staging") };
}

const withDemo = (entry: string): Promise<World> =>
  newWorld({ config: `${stagingConfig()}\n  demo:\n    label: demo\n    ${entry}\n` });

const ABSENCES: Record<string, () => Promise<Absence>> = {
  "whose file another member has renamed": async () => {
    const absence = byLabel(await stagingWorld());
    stage(absence.world, "rename", { "app.txt": null, "new.txt": lines() });
    return { ...absence, file: "new.txt" };
  },
  "of the metabranch that this one is built on": async () => ({
    ...byLabel(await withDemo("base: staging")),
    branch: "demo",
  }),
  "of a metabranch that is a member of this one": async () => {
    const absence = byLabel(await withDemo("branches: [staging]"));
    stage(absence.world, "other");
    return { ...absence, branch: "demo" };
  },
  "with whom another has a fix-up that wrote the line": async () => {
    const world = await stagingWorld();
    const pull = stage(world, "first");
    stage(world, "second");
    await world.build();
    world.commit("staging", BUG, { message: "Repair\n\nMetabranch-Fixup: #1, #2" });
    return { world, go: () => pull.unlabel("staging"), come: () => pull.label("staging") };
  },
  "that is in at an older commit": async () => {
    const world = await newWorld({ config: stagingConfig("forks: approved") });
    const fork = stage(world, "outsider:typo");
    const older = fork.sha;
    fork.push(BUG);
    const approve = (commit: string) => () => fork.say(`/metabranch approve ${commit}`);
    approve(fork.sha)();
    return { world, go: approve(older), come: approve(fork.sha) };
  },
};

const CASES = Object.entries(ABSENCES).flatMap(([member, arrange]) => [
  ["removes", member, arrange, lines()] as const,
  ["changes", member, arrange, lines({ 2: "safe" })] as const,
]);

test.each(CASES)(
  "a hotfix that %s a line waits for a member %s",
  { tags: "variant" },
  async (_verb, _member, arrange, fixed) => {
    const { world, branch = "staging", file = "app.txt", go, come } = await arrange();
    await world.build();
    const commit = world.commit(branch, { [file]: fixed });
    await world.build();
    go();

    expect((await world.build()).metabranch(branch).strays).toMatchObject([{ waitsFor: ["#1"] }]);
    expect(world.commitComments(commit).join()).toMatch(/Waiting for (work of )?#1 to return/);
    expect(world.read(branch, file)).toBe(lines());
    come();
    await world.build();
    expect(world.read(branch, file)).toBe(fixed);
  },
);

test("a hotfix goes on waiting when its branch's name is used for other work", { tags: "variant" }, async () => {
  const world = await newWorld({ config: stagingConfig("branches: [topic/*]") });
  const bug = world.commit("topic/x", BUG);
  await world.build();
  const hotfix = world.commit("staging", edit({ 2: "safe" }));
  world.deleteBranch("topic/x");
  await world.build();
  world.commit("topic/x", { "other.txt": "o\n" });

  await world.build();
  expect(world.tree("staging")).toBe(world.tree("topic/x"));
  expect(world.commitComments(hotfix).join()).toContain("Waiting for work of `topic/x` to return");
  world.setBranch("topic/x", bug);
  await world.build();
  expect(world.read("staging", "app.txt")).toBe(lines({ 2: "safe" }));
});

const RETURNS: [string, (world: World, pull: PullRequest) => unknown][] = [
  ["with something else in that line", (_, pull) => [pull.push(edit({ 2: "another bug" })), pull.label("staging")]],
  ["by being merged without that line", (_, pull) => [pull.push({ ...edit({}), "z.txt": "z\n" }), pull.squash()]],
];

test.each(RETURNS)("a hotfix waits no longer for work that returns %s", { tags: "variant" }, async (_, comeBack) => {
  const world = await stagingWorld();
  const pull = stage(world, "risky", BUG);
  await world.build();
  world.commit("staging", edit({ 2: "safe" }));
  pull.unlabel("staging");
  await world.build();
  comeBack(world, pull);

  expect((await world.runAction()).metabranch().strays).toMatchObject([{ state: "blocked" }]);
  expect(world.read("staging", "app.txt")).toBe(lines());
});

test.each([
  ["with the next line changed", { 2: "bug", 3: "next" }, true],
  ["indented", { 2: "  bug" }, true],
  ["at another place", { 15: "bug" }, false],
])("another pull request has a waiting hotfix's bad line, %s", { tags: "variant" }, async (_, edits, isWarned) => {
  const world = await stagingWorld();
  const pull = stage(world, "risky", BUG);
  await world.build();
  const hotfix = world.commit("staging", edit({ 2: "safe" }));
  pull.close();
  const anew = stage(world, "anew", edit(edits));

  expect((await world.build()).metabranch().strays).toMatchObject([{ waitsFor: ["#1"] }]);
  expect(anew.report().includes(`It is in without the hotfix ${hotfix.slice(0, 7)}`)).toBe(isWarned);
  expect(world.commitComments(hotfix).join().includes("has lines of #2 at a place")).toBe(isWarned);
});

test("a file that a waiting hotfix deletes does not return under another name", { tags: "variant" }, async () => {
  const world = await stagingWorld();
  const pull = stage(world, "risky", { "secret.txt": lines({ 1: "key" }), "a.txt": "a\n" });
  await world.build();
  world.commit("staging", { "secret.txt": null });
  pull.unlabel("staging");
  await world.build();
  pull.push({ "secret.txt": null, "moved.txt": lines({ 1: "key" }) });
  pull.label("staging");

  expect((await world.runAction()).metabranch().strays).toMatchObject([{ state: "blocked" }]);
  expect(world.files("staging")).not.toContain("moved.txt");
});

test("a hotfix in a folder that a member has moved waits for that member", { tags: "variant" }, async () => {
  const world = await stagingWorld();
  world.commit("main", { "old/x.txt": lines({ 1: "x" }) });
  const pull = stage(world, "move", { "old/x.txt": null, "new/x.txt": lines({ 1: "x" }) });
  await world.build();
  world.commit("staging", { "new/z.txt": "z\n" });
  pull.unlabel("staging");

  expect((await world.build()).metabranch().strays).toMatchObject([{ waitsFor: ["#1"] }]);
});

test("a member is told when its hotfix is off, waiting for another", { tags: "variant" }, async () => {
  const world = await stagingWorld();
  const [stays, leaves] = [stage(world, "stays", BUG), stage(world, "leaves", edit({ 15: "bug" }))];
  await world.build();
  const hotfix = world.commit("staging", edit({ 2: "safe", 15: "safe" }));
  leaves.unlabel("staging");

  await world.build();
  expect(stays.report()).toContain(`It is in without the hotfix ${hotfix.slice(0, 7)}`);
});

test("a hotfix is named to the pull request that proposes its line anew, and waits for that", {
  tags: "variant",
}, async () => {
  const world = await stagingWorld();
  const first = stage(world, "risky", BUG);
  await world.build();
  const hotfix = world.commit("staging", edit({ 2: "safe" }));
  first.squash();
  await world.build();
  world.commit("main", edit({}));
  const again = stage(world, "again", BUG);

  await world.build();
  expect(again.report()).toContain(`Its work is changed by ${hotfix.slice(0, 7)}`);
  again.unlabel("staging");
  expect((await world.build()).metabranch().strays).toMatchObject([{ waitsFor: ["#2"] }]);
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
