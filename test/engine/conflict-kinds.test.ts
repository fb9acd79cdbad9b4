import { expect, test } from "vitest";
import type { Files } from "../world/commits.ts";
import { lines } from "../world/scenario.ts";
import { Engine } from "./engine.ts";

interface Case {
  kind: string;
  base: Files;
  a: Files;
  b: Files;
  /** What the resolution changes, seen from `a`. */
  result: Files;
}

const bytes = (text: string) => Buffer.from(text, "latin1");
const submodule = (digit: string) => ({ submodule: digit.repeat(40) });

function inOneFile(kind: string, content: (word: string) => Files[string], path = "f"): Case {
  const [base, a, b, result] = ["base", "a", "b", "both"].map((word) => ({ [path]: content(word) }));
  return { kind, base: { ...base }, a: { ...a }, b: { ...b }, result: { ...result } };
}

const CASES: Record<string, Case> = {
  CRLF: inOneFile("content", (word) => lines({ 2: word }).replaceAll("\n", "\r\n")),
  "bytes that are not UTF-8": inOneFile("content", (word) => bytes(lines({ 1: "\xff\xfe", 2: `caf\xe9 ${word}\x85` }))),
  "no newline at the end": inOneFile("content", (word) => lines() + word),
  "an odd path": inOneFile("content", (word) => lines({ 2: word }), 'é "x"/-*\n.txt'),
  "lines that look like markers": inOneFile("content", (word) =>
    lines({ 2: word, 8: "<<<<<<< x", 10: "=======", 12: ">>>>>>> y" }),
  ),
  "a separator inside the conflict": inOneFile("content", (word) =>
    word === "base" ? lines() : lines({ 2: word === "a" ? "a" : `${word}\n=======` }),
  ),
  "add/add": { ...inOneFile("add/add", (word) => `${word}\n`), base: {} },
  binary: inOneFile("binary", (word) => bytes(`\0${word}`)),
  symlink: inOneFile("binary", (word) => ({ symlink: word })),
  "modify/delete, deleted": {
    kind: "modify/delete",
    base: { f: "0\n" },
    a: { f: "a\n" },
    b: { f: null },
    result: { f: null },
  },
  "modify/delete, kept": {
    kind: "modify/delete",
    base: { f: "0\n" },
    a: { f: null },
    b: { f: "b\n" },
    result: { f: "kept\n" },
  },
  "rename/rename": {
    kind: "rename",
    base: { f: lines() },
    a: { f: null, g: lines() },
    b: { f: null, h: lines() },
    result: { g: null, h: lines() },
  },
  "rename/rename, with clashing edits": {
    kind: "rename",
    base: { f: lines() },
    a: { f: null, g: lines({ 2: "a" }) },
    b: { f: null, h: lines({ 2: "b" }) },
    result: { g: lines({ 2: "both" }) },
  },
  "a rename onto an added file, with clashing edits": {
    kind: "rename",
    base: { f: lines() },
    a: { f: null, g: lines({ 2: "a" }) },
    b: { f: lines({ 2: "b" }), g: "other\n" },
    result: { g: lines({ 2: "both" }) },
  },
  "rename/delete": {
    kind: "rename",
    base: { f: lines() },
    a: { f: null, g: lines() },
    b: { f: null },
    result: { g: null },
  },
  "edits across a rename": {
    kind: "content",
    base: { f: lines() },
    a: { f: null, g: lines({ 2: "a" }) },
    b: { f: lines({ 2: "b" }) },
    result: { g: lines({ 2: "both" }) },
  },
  "a file added to a renamed folder": {
    kind: "rename",
    base: { "old/f": lines() },
    a: { "old/f": null, "new/f": lines() },
    b: { "old/g": "g\n" },
    result: { "new/g": "g\n" },
  },
  mode: {
    kind: "mode",
    base: {},
    a: { f: "same\n" },
    b: { f: { executable: "same\n" } },
    result: { f: { executable: "same\n" } },
  },
  "mode and text": {
    kind: "add/add",
    base: {},
    a: { f: "a\n" },
    b: { f: { executable: "b\n" } },
    result: { f: { executable: "both\n" } },
  },
  "a file against a symlink": {
    kind: "mode",
    base: {},
    a: { f: "a\n" },
    b: { f: { symlink: "b" } },
    result: { f: { symlink: "b" } },
  },
  submodule: {
    kind: "submodule",
    base: { f: submodule("1") },
    a: { f: submodule("2") },
    b: { f: submodule("3") },
    result: { f: submodule("4") },
  },
  "a file against a folder, which stays": {
    kind: "file/directory",
    base: {},
    a: { f: "a\n" },
    b: { "f/g": "b\n" },
    result: { f: null, "f/g": "b\n" },
  },
  "a file against a folder, which goes": {
    kind: "file/directory",
    base: {},
    a: { f: "a\n" },
    b: { "f/g": "b\n" },
    result: {},
  },
};

test.each(Object.entries(CASES))(
  "%s: remembered exactly, in both orders and after new commits",
  async (_name, given) => {
    const engine = await Engine.start({ keep: "k\n", ...given.base });
    const { world } = engine;
    world.commit("a", given.a);
    world.commit("b", given.b);
    const [, open] = (await engine.build("a", "b")).outcomes;
    expect(open?.state === "conflict" && open.conflicts.files[0]?.kind).toBe(given.kind);

    const { tree } = await engine.teach(["a"], "b", given.result);
    for (const branch of ["a", "b"]) world.commit(branch, {});
    expect(await engine.build("a", "b")).toMatchObject({ tree, states: ["included", "resolved"] });
    expect(await engine.build("b", "a")).toMatchObject({ tree, states: ["included", "resolved"] });
  },
);

test.each(["binary", "modify/delete, deleted", "submodule"])("%s: not forced onto other sides", async (name) => {
  const given = CASES[name];
  const engine = await Engine.start({ keep: "k\n", ...given?.base });
  engine.world.commit("a", { ...given?.a });
  engine.world.commit("b", { ...given?.b });
  await engine.teach(["a"], "b", { ...given?.result });
  engine.world.commit("a", { f: name === "submodule" ? submodule("5") : bytes("\0changed") });

  const [, outcome] = (await engine.build("a", "b")).outcomes;
  expect(outcome).toMatchObject({ state: "conflict", outdated: [{ path: "f" }] });
});

test("markers that git left in a file of clashing renames are not learned", async () => {
  const engine = await Engine.start({ f: lines() });
  engine.world.commit("a", { f: null, g: lines({ 2: "a" }) });
  engine.world.commit("b", { f: null, h: lines({ 2: "b" }) });
  const asLeft = lines({ 2: "<<<<<<<< HEAD:g\na\n========\nb\n>>>>>>>> b:h" });

  expect((await engine.teach(["a"], "b", { g: asLeft })).state).toBe("refused");
});
