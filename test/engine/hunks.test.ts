import { describe, expect, test } from "vitest";
import { align } from "../../src/resolutions/alignment.ts";
import { withoutResolutions } from "../../src/resolutions/store.ts";
import { lines } from "../world/scenario.ts";
import { edit } from "../world/teaching.ts";
import { Engine } from "./engine.ts";

describe("a resolved file is split into an answer for each hunk", () => {
  const hunks = [
    { ours: "a1\n", theirs: "b1\n" },
    { ours: "a2\n", theirs: "b2\n" },
  ];
  const text = { merged: ["top\nover\n", "m1\nm2\nm3\n", "under\nend\n"], hunks, markerSize: 7 };
  const only = (answer: string) => ({ lead: "", trail: "", text: answer });

  test("an empty one too, and an edit elsewhere is left over", async () => {
    const { repository } = await Engine.start();
    const bare = "top\nover\nx\nm1\nm2\nm3\nunder\nend\n";
    const expected = { resolutions: [only("x\n"), only("")], bare };

    expect(await align(repository, text, bare)).toEqual(expected);
    expect(await align(repository, text, bare.replace("m2", "edited"))).toEqual(expected);
  });

  test("with the lines next to it, where those were edited along with it", async () => {
    const { repository } = await Engine.start();

    expect((await align(repository, text, "top\nx\nm1\nm2\nm3\ny\nend\n"))?.resolutions).toEqual([
      { lead: "over\n", trail: "", text: "x\n" },
      { lead: "", trail: "under\n", text: "y\n" },
    ]);
  });

  test("unless two hunks were resolved as one", async () => {
    const { repository } = await Engine.start();

    expect(await align(repository, text, "top\nover\nall in one\nunder\nend\n")).toBeUndefined();
  });
});

async function withBranches(branches: Record<string, Record<number, string>>): Promise<Engine> {
  const engine = await Engine.start();
  for (const [branch, edits] of Object.entries(branches)) engine.world.commit(branch, edit(edits));
  return engine;
}

async function built(engine: Engine, ...branches: string[]): Promise<string> {
  return engine.world.read((await engine.build(...branches)).tip, "app.txt");
}

test("hunks that were taught together serve apart, when a member leaves or the order changes", async () => {
  const engine = await withBranches({ a: { 2: "a" }, b: { 15: "b" }, c: { 2: "c", 15: "c" } });
  await engine.teach(["a", "b"], "c", edit({ 2: "ac", 15: "bc" }));

  expect(await built(engine, "a", "c")).toBe(lines({ 2: "ac", 15: "c" }));
  expect(await built(engine, "c", "b", "a")).toBe(lines({ 2: "ac", 15: "bc" }));
});

test("hunks that were taught apart serve together, and only an unanswered one is reported", async () => {
  const engine = await withBranches({ a: { 2: "a" }, b: { 15: "b" }, c: { 2: "c", 15: "c" } });
  await engine.teach(["a"], "c", edit({ 2: "ac", 15: "c" }));
  expect((await engine.build("a", "b", "c")).outcomes[2]).toMatchObject({
    conflicts: { files: [{ hunks: [{ ours: "b\n", theirs: "c\n" }] }] },
    rivals: ["branch:b"],
    outdated: [],
  });

  await engine.teach(["b"], "c", edit({ 2: "c", 15: "bc" }));
  expect(await built(engine, "a", "b", "c")).toBe(lines({ 2: "ac", 15: "bc" }));
});

test("teaching one hunk again overrules that hunk of an answer for several", async () => {
  const engine = await withBranches({ a: { 2: "a" }, b: { 15: "b" }, c: { 2: "c", 15: "c" } });
  await engine.teach(["a", "b"], "c", edit({ 2: "ac", 15: "bc" }));
  await engine.teach(["a"], "c", edit({ 2: "better", 15: "c" }));

  expect(await built(engine, "a", "b", "c")).toBe(lines({ 2: "better", 15: "bc" }));
});

test("an edit elsewhere in the file is a fix-up, and goes when that is forgotten", async () => {
  const engine = await withBranches({ a: { 2: "a" }, b: { 2: "b" } });
  const { resolutions } = await engine.teach(["a"], "b", edit({ 2: "ab", 15: "glue" }));
  expect(await built(engine, "b", "a")).toBe(lines({ 2: "ab", 15: "glue" }));

  engine.store = withoutResolutions(
    engine.store,
    resolutions.filter(({ kind }) => kind === "fixup").map(({ id }) => id),
  );
  expect(await built(engine, "a", "b")).toBe(lines({ 2: "ab" }));
});

test("a member gets a second try at the end, where the conflict that was taught arises", async () => {
  const engine = await withBranches({ a: { 2: "a" }, b: { 2: "b", 3: "b", 4: "b" }, c: { 4: "c" } });
  await engine.teach(["a", "c"], "b", edit({ 2: "ab", 3: "b", 4: "bc" }));

  expect((await engine.build("a", "b", "c")).states).toEqual(["included", "included", "resolved"]);
  expect(await built(engine, "a", "b", "c")).toBe(lines({ 2: "ab", 3: "b", 4: "bc" }));
});

test("the same two sides in another place of the file do not get the answer", async () => {
  const engine = await withBranches({ a: { 2: "x" }, b: { 2: "y" }, c: { 15: "x" }, d: { 15: "y" } });
  await engine.teach(["a"], "b", edit({ 2: "xy" }));

  expect((await engine.build("c", "d")).states).toEqual(["included", "conflict"]);
});

test("the same two sides in two places of a file keep an answer each", async () => {
  const engine = await withBranches({ a: { 2: "x" }, b: { 2: "y" }, c: { 15: "x" }, d: { 15: "y" } });
  await engine.teach(["a"], "b", edit({ 2: "above" }));
  await engine.teach(["c"], "d", edit({ 15: "below" }));

  expect(await built(engine, "a", "b", "c", "d")).toBe(lines({ 2: "above", 15: "below" }));
});

test("two files with the same conflict keep an answer each", async () => {
  const engine = await Engine.start({ one: "0\n", two: "0\n" });
  for (const branch of ["a", "b"]) engine.world.commit(branch, { one: `${branch}\n`, two: `${branch}\n` });
  await engine.teach(["a"], "b", { one: "1\n", two: "2\n" });
  engine.world.commit("c", { one: "b\n" });
  await engine.teach(["a"], "c", { one: "better\n" });

  const { tip } = await engine.build("a", "b");
  expect(["one", "two"].map((path) => engine.world.read(tip, path))).toEqual(["better\n", "2\n"]);
});

test.each([
  ["all markers", "<<<<<<< HEAD\na\n=======\nb\n>>>>>>> b"],
  ["the separator", "a\n=======\nb"],
  ["the ancestor's marker", "a\n||||||| base\nb"],
  ["a marker with CRLF", "a\nb\n>>>>>>>\r"],
])("a merge that still has %s is refused", async (_what, left) => {
  const engine = await withBranches({ a: { 2: "a" }, b: { 2: "b" } });

  expect((await engine.teach(["a"], "b", edit({ 2: left }))).state).toBe("refused");
});
