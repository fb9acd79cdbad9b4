import { expect, test } from "vitest";
import { buildPlan } from "../../src/engine/build.ts";
import { BOT } from "../../src/model/identity.ts";
import { type Files, lines } from "../world/commits.ts";
import { Engine } from "./engine.ts";

const app = (edits: Record<number, string> = {}): Files => ({ "app.txt": lines(edits) });
const crlf = (edits: Record<number, string>): Files => ({ "app.txt": lines(edits).replaceAll("\n", "\r\n") });
const FEATURE = app({ 5: "feature" });
const INSERTED = { 5: "line 5\nfeature" };

interface Case {
  /** The branch's commits, which are squashed into main. */
  squashed: Files[];
  /** What main and the branch commit after that. */
  main: Files[];
  branch?: Files[];
  state: string;
  /** What the build has where it differs from main, and whether that takes leaving commits behind. */
  has?: Files;
  isCut?: boolean;
}

const CASES: Record<string, Case> = {
  "improved by main": { squashed: [FEATURE], main: [app({ 5: "improved" })], state: "landed" },
  "with the next line changed": { squashed: [FEATURE], main: [app({ 5: "feature", 6: "next" })], state: "landed" },
  "as a new file that main rewrites": { squashed: [{ new: "a\n" }], main: [{ new: "b\n" }], state: "landed" },
  "as a new line that main improves": {
    squashed: [app(INSERTED)],
    main: [app({ 5: "line 5\nimproved" })],
    state: "landed",
  },
  "reverted, landed again and improved": {
    squashed: [FEATURE],
    main: [app(), FEATURE, app({ 5: "improved" })],
    state: "landed",
  },
  reverted: { squashed: [FEATURE], main: [app()], state: "included", has: FEATURE },
  "reverted, and the next line changed": { squashed: [FEATURE], main: [app(), app({ 6: "next" })], state: "conflict" },
  "reverted, and the same line changed": { squashed: [FEATURE], main: [app(), app({ 5: "other" })], state: "conflict" },
  "reverted by the commit that changes the next line": {
    squashed: [FEATURE],
    main: [app({ 6: "next" })],
    state: "conflict",
  },
  "as a new line, removed by the commit that changes the next": {
    squashed: [app(INSERTED)],
    main: [app({ 6: "next" })],
    state: "conflict",
  },
  "as a word that main takes out after adding another": {
    squashed: [app({ 5: "line 5, pay" })],
    main: [app({ 5: "line 5, pay, more" }), app({ 5: "line 5, more" })],
    state: "conflict",
  },
  "as a word that stays while main adds another and takes that out": {
    squashed: [app({ 5: "line 5, pay" })],
    main: [app({ 5: "line 5, pay, more, most" }), app({ 5: "line 5, pay, most" })],
    state: "landed",
  },
  "as a sign that main changes back after adding a word": {
    squashed: [app({ 5: "line -5" })],
    main: [app({ 5: "long line -5" }), app({ 5: "long line 5" })],
    state: "conflict",
  },
  "as a word that main takes out while it edits the next line": {
    squashed: [app({ 5: "line 5, pay" })],
    main: [app({ 5: "line 5, pay, more" }), app({ 5: "line 5, more", 6: "next" })],
    state: "conflict",
  },
  "as a word that main takes out of another place": {
    squashed: [app({ 5: "await line 5" })],
    main: [app({ 5: "await line 5, more", 15: "await line 15" }), app({ 5: "await line 5, more" })],
    state: "landed",
  },
  "as a version that main raises further": {
    squashed: [app({ 5: "line 5.2" })],
    main: [app({ 5: "line 5.2.2" }), app({ 5: "line 5.2.3" }), app({ 5: "line 5.3" })],
    state: "landed",
  },
  "as two new lines, of which main deletes one after adding a third": {
    squashed: [app({ 5: "line 5\ncheck\nallow" })],
    main: [app({ 5: "line 5\ncheck\nallow\nlog" }), app({ 5: "line 5\ncheck\nlog" })],
    state: "conflict",
  },
  "and improved, while the old line turns up elsewhere": {
    squashed: [FEATURE],
    main: [app({ 5: "improved", 15: "line 5" })],
    state: "landed",
  },
  "and given other line ends": { squashed: [FEATURE], main: [crlf({ 5: "feature" })], state: "landed" },
  "given other line ends, and reverted": {
    squashed: [FEATURE],
    main: [crlf({ 5: "feature" }), crlf({})],
    state: "conflict",
  },
  "with its last commit reverted": {
    squashed: [app({ 5: "first" }), app({ 5: "second" })],
    main: [app({ 5: "first" })],
    state: "included",
    has: app({ 5: "second" }),
    isCut: true,
  },
  "with one of two neighbouring lines reverted": {
    squashed: [app({ 5: "a", 6: "b" })],
    main: [app({ 6: "b" })],
    state: "conflict",
  },
  "with one place reverted and another improved": {
    squashed: [app({ 5: "a", 15: "b" })],
    main: [app({ 15: "improved" })],
    state: "conflict",
  },
  "as a deletion that main undoes and edits": {
    squashed: [{ "app.txt": null }],
    main: [app({ 5: "back" })],
    state: "conflict",
  },
  "with one of two files deleted": {
    squashed: [{ a: "a\n", b: "b\n" }],
    main: [{ b: null }],
    branch: [{ fix: "f\n" }],
    state: "included",
    has: { b: "b\n", fix: "f\n" },
  },
  "with one of two files deleted and the other fixed": {
    squashed: [{ a: "a\n", b: "b\n" }],
    main: [{ b: null }],
    branch: [{ a: "fixed\n" }],
    state: "conflict",
  },
  "and then taken out of the branch": {
    squashed: [FEATURE],
    main: [],
    branch: [{ ...app(), other: "o\n" }],
    state: "included",
    has: { other: "o\n" },
  },
  "and partly taken out of the branch, while main improves the rest": {
    squashed: [app({ 5: "a", 15: "b" })],
    main: [app({ 5: "improved", 15: "b" })],
    branch: [app({ 5: "a" })],
    state: "included",
    has: app({ 5: "improved" }),
    isCut: true,
  },
  "and going on in the same line": {
    squashed: [FEATURE],
    main: [],
    branch: [app({ 5: "more" })],
    state: "included",
    has: app({ 5: "more" }),
    isCut: true,
  },
  "and going on while main improves it": {
    squashed: [FEATURE],
    main: [app({ 5: "improved" })],
    branch: [{ more: "m\n" }],
    state: "included",
    has: { more: "m\n" },
    isCut: true,
  },
};

test.each(Object.entries(CASES))("an open pull request that was squashed, %s", async (_name, expected) => {
  const engine = await Engine.start();
  const { world, repository } = engine;
  for (const files of expected.squashed) world.commit("topic", files);
  world.squash("main", "topic");
  for (const files of expected.main) world.commit("main", files);
  for (const files of expected.branch ?? []) world.commit("topic", files);

  const members = [{ key: "pull:1", branch: "topic", sha: engine.id("topic") }];
  const plan = {
    name: "qa",
    base: engine.id("main"),
    members,
    paths: [],
    autoResolve: [],
    committer: BOT,
    remembered: [],
    fixups: [],
  };
  const { tip, steps } = await buildPlan(repository, plan);
  expect(steps.map(({ outcome, leftBehind }) => [outcome.state, leftBehind !== undefined])).toEqual([
    [expected.state, expected.isCut ?? false],
  ]);
  expect(world.tree(tip)).toBe(world.tree(world.commit("expected", expected.has ?? {})));
});

test("work that main has too is not undone for a conflict that it has no part in", async () => {
  const engine = await Engine.start();
  const { world } = engine;
  world.commit("topic", FEATURE);
  world.squash("main", "topic");
  world.commit("topic", app({ 15: "topic" }));
  world.commit("rival", app({ 5: "feature", 15: "rival" }));
  await engine.teach(["rival"], "topic", app({ 5: "feature", 15: "both" }));

  const { tip, states } = await engine.build("rival", "topic");
  expect([states, world.read(tip, "app.txt")]).toEqual([["included", "resolved"], lines({ 5: "feature", 15: "both" })]);
});

test("a branch that is squashed twice is found both times, though it shares a file with others", async () => {
  const engine = await Engine.start();
  const { world } = engine;
  world.commit("topic", FEATURE);
  world.squash("main", "topic");
  world.commit("main", app({ 5: "feature", 15: "other" }));
  world.commit("topic", { second: "draft\n" });
  world.squash("main", "topic");
  world.commit("main", { second: "improved\n" });
  world.commit("topic", { third: "t\n" });

  const { tip, states } = await engine.build("topic");
  expect([states, world.read(tip, "second")]).toEqual([["included"], "improved\n"]);
});

test("where leaving landed commits behind only trades one conflict for another, git's own is reported", async () => {
  const engine = await Engine.start({ "app.txt": lines(), notes: lines() });
  const { world } = engine;
  world.commit("topic", { ...FEATURE, notes: lines({ 5: "note" }) });
  world.squash("main", "topic");
  world.commit("main", { notes: lines({ 5: "note", 6: "next" }) });
  world.commit("topic", { ...app({ 5: "more" }), notes: lines() });

  expect((await engine.build("topic")).outcomes).toMatchObject([{ conflicts: { files: [{ path: "app.txt" }] } }]);
});

test("a squash is recognised when a merge on the branch has taken a file out", async () => {
  const engine = await Engine.start();
  const { world, repository } = engine;
  world.commit("topic", { first: "f\n" });
  world.commit("side", { ...FEATURE, dropped: "d\n" });
  const merge = await repository.objects.commit(engine.id(world.merge("topic", "side")));
  const { tree } = await repository.objects.commit(engine.id(world.commit("topic", { dropped: null })));
  world.setBranch("topic", await repository.objects.writeCommit({ ...merge, tree }));
  world.squash("main", "topic");
  world.commit("main", app({ 5: "feature", 6: "next" }));
  expect((await engine.build("topic")).states).toEqual(["landed"]);

  world.commit("topic", { later: "l\n" });
  expect((await engine.build("topic")).states).toEqual(["included"]);
});

test("a branch that begins with a merge of two lines of main has no work that could have landed", async () => {
  const engine = await Engine.start();
  const { world, repository } = engine;
  const parents = ["left", "right"].map((name) => engine.id(world.commit(name, app({ 5: name }))));
  const both = await repository.objects.commit(engine.id(world.commit("both", app({ 5: "both" }))));
  for (const branch of ["main", "topic"])
    world.setBranch(branch, await repository.objects.writeCommit({ ...both, parents, message: `Merge in ${branch}` }));
  world.commit("main", { later: "l\n" });
  world.commit("topic", app({ 5: "more" }));

  expect(() => world.git("merge-tree", "--write-tree", "main", "topic")).toThrow();
  expect((await engine.build("topic")).states).toEqual(["conflict"]);
});
