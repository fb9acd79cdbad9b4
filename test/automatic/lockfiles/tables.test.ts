import { describe, expect, it } from "vitest";
import { meets } from "../../../src/resolutions/automatic/lockfiles/bundler/versions.ts";
import { isLockfile } from "../../../src/resolutions/automatic/lockfiles/formats.ts";
import { byEnglish } from "../../../src/resolutions/automatic/lockfiles/npm/lock.ts";
import { check, eachTree, merge, type Trees } from "./rule.ts";
import { json } from "./trees.ts";
import { type Universe, WRITERS, type Writer } from "./writers.ts";

function universe(shared = "1.1.0"): Universe {
  return new Map([
    ["base", { version: "1.0.0", needs: [] }],
    ["left", { version: "1.0.0", needs: ["shared"] }],
    ["right", { version: "1.0.0", needs: ["shared"] }],
    ["shared", { version: shared, needs: [] }],
  ]);
}

function bothAdd({ files }: Writer): Trees {
  const app = (...wanted: string[]) => files(universe(), ["base", ...wanted]);
  return { ancestor: app(), ours: app("left"), theirs: app("right"), merged: app("left", "right") };
}

function editing(trees: Trees, sides: readonly (keyof Trees)[], path: string, edit: (text: string) => string): Trees {
  return eachTree(trees, (files, side) =>
    sides.includes(side) ? { ...files, [path]: edit(files[path] ?? "") } : files,
  );
}

describe.each(Object.entries(WRITERS))("%s", (_, writer) => {
  const { path, files } = writer;
  const trees = bothAdd(writer);

  it("merges a lockfile in a folder by the manifests beside it", async () => {
    const moved = eachTree(trees, (tree) =>
      Object.fromEntries(Object.entries(tree).map(([file, text]) => [`web/${file}`, text])),
    );
    expect(await merge(`web/${path}`, moved)).toBe(trees.merged[path]);
  });

  it("merges one that both sides have added", async () => {
    expect(await merge(path, { ...trees, ancestor: {} })).toBe(trees.merged[path]);
  });

  it("leaves one version with two checksums", async () => {
    expect(
      await merge(
        path,
        editing(trees, ["theirs"], path, (text) =>
          text.replace(/[0-9a-f]{64}/g, (hash) => (trees.ancestor[path]?.includes(hash) ? hash : "0".repeat(64))),
        ),
      ),
    ).toBeUndefined();
  });

  it("leaves a manifest that asks for what no side has locked", async () => {
    expect(
      await merge(path, { ...trees, merged: files(universe("2.0.0"), ["base", "left", "right", "shared"]) }),
    ).toBeUndefined();
  });

  it("leaves a lockfile without a manifest, and raises no alarm over it", async () => {
    const bare = eachTree(trees, (tree) => ({ [path]: tree[path] ?? "" }));
    expect([await merge(path, bare), await check(path, bare)]).toEqual([undefined, { state: "sound" }]);
  });

  it("mends a merge that lacks an entry", async () => {
    expect(await check(path, trees, withoutShared(trees.merged[path]))).toEqual({
      state: "mended",
      text: trees.merged[path],
    });
  });

  it("raises no alarm over what was wrong on the sides", async () => {
    expect(await check(path, editing(trees, ["ours", "theirs", "merged"], path, withoutShared))).toEqual({
      state: "sound",
    });
  });

  it("leaves a file over the limit", async () => {
    expect(
      await merge(
        path,
        editing(trees, ["ours"], path, (text) => text + "\n".repeat(4 * 1024 * 1024)),
      ),
    ).toBeUndefined();
  });
});

/** Takes the entry of `shared` out of a lockfile of any format, and leaves what needs it. */
function withoutShared(text = ""): string {
  return text
    .replace(/,\n {4}"node_modules\/shared": \{[^}]*\}/, "")
    .replace(/,\n {8}\{\n {12}"name": "test\/shared"[^}]*\}[^}]*\}/, "")
    .replace(/\n( {2}|")?shared@.*\n( +.*\n)*/g, "")
    .replace(/\n\[\[package\]\]\nname = "shared"[^[]*/, "")
    .replace(/^(shared v| {4}shared \().*\n/gm, "");
}

describe("two versions of a package in the range of the manifest", () => {
  const app = (version: string) => {
    const files = WRITERS.pnpm.files(universe(version), ["shared"]);
    const lock = files["pnpm-lock.yaml"]?.replace(/specifier: .*/, "specifier: ^1.0.0") ?? "";
    return { "package.json": '{ "dependencies": { "shared": "^1.0.0" } }', "pnpm-lock.yaml": lock };
  };
  it.each([
    ["both raise it", "1.2.0", "1.3.0", "1.3.0"],
    ["one lowers it", "1.0.0", "1.3.0", undefined],
  ])("%s", async (_, ours, theirs, expected) => {
    const trees = { ancestor: app("1.1.0"), ours: app(ours), theirs: app(theirs), merged: app("1.1.0") };
    expect(await merge("pnpm-lock.yaml", trees)).toBe(expected && app(expected)["pnpm-lock.yaml"]);
  });
});

it("drops what one side has removed, though the other has changed its flags and it is an optional peer", async () => {
  const app = (manifest: Record<string, Record<string, string>>, left?: { dev?: true }) => {
    const base = {
      version: "1.0.0",
      peerDependencies: { left: "*" },
      peerDependenciesMeta: { left: { optional: true } },
    };
    const packages = {
      "": manifest,
      "node_modules/base": base,
      "node_modules/left": left && { version: "1.0.0", ...left },
    };
    return { "package.json": json(manifest), "package-lock.json": json({ lockfileVersion: 3, packages }) };
  };
  const dependencies = { base: "1.0.0" };
  const ancestor = app({ dependencies: { ...dependencies, left: "1.0.0" } }, {});
  const ours = app({ dependencies, devDependencies: { left: "1.0.0" } }, { dev: true });
  const merged = app({ dependencies });
  expect(await merge("package-lock.json", { ancestor, ours, theirs: merged, merged })).toBe(
    merged["package-lock.json"],
  );
});

it("names the gem whose requirement a clean merge breaks", async () => {
  const { files, path } = WRITERS.bundler;
  const ours = files(universe("2.0.0"), ["shared"]);
  const theirs = files(universe(), ["left", "shared"]);
  const merged = { ...files(universe("2.0.0"), ["left", "shared"]) };
  merged[path] = merged[path]?.replace("      shared (= 2.0.0)", "      shared (= 1.1.0)") ?? "";
  expect(await check(path, { ancestor: {}, ours, theirs, merged })).toEqual({
    state: "unsound",
    problem: "left 1.0.0 needs shared = 1.1.0, but gets 2.0.0.",
  });
});

it("mends an entry that git has written twice", async () => {
  const trees = bothAdd(WRITERS.pnpm);
  const text = trees.merged["pnpm-lock.yaml"];
  expect(await check("pnpm-lock.yaml", trees, `${text}\n  shared@1.1.0: {}\n`)).toEqual({ state: "mended", text });
});

it("keeps what Yarn has locked for a package extension, and drops an orphan of the merge", async () => {
  const { files, path } = WRITERS["yarn 4"];
  const extension = '\n"zone@npm:1.0.0":\n  version: 1.0.0\n  resolution: "zone@npm:1.0.0"\n';
  const app = (...wanted: string[]) => files(universe(), ["base", ...wanted]);
  const plain = { ancestor: app("left", "right"), ours: app("left"), theirs: app("right"), merged: app() };
  const trees = editing(plain, ["ancestor", "ours", "theirs", "merged"], path, (text) => text + extension);
  expect(await merge(path, trees)).toBe(trees.merged[path]);
});

it.each([
  ["deep JSON", WRITERS.npm, "package-lock.json", `{"a":${"[".repeat(200_000)}${"]".repeat(200_000)}}`],
  ["deep TOML", WRITERS.cargo, "Cargo.toml", `a = ${"[".repeat(200_000)}${"]".repeat(200_000)}`],
  [
    "a prototype in TOML",
    WRITERS.cargo,
    "Cargo.toml",
    "[__proto__]\nspoiled = 1\n[constructor.prototype]\nspoiled = 1\n",
  ],
  [
    "a YAML alias bomb",
    WRITERS.pnpm,
    "pnpm-workspace.yaml",
    `a0: &a0 [x]\n${Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}, *a${n}]\n`).join("")}`,
  ],
])("leaves a conflict for %s", async (_, writer, file, text) => {
  expect(
    await merge(
      writer.path,
      editing(bothAdd(writer), ["theirs"], file, () => text),
    ),
  ).toBeUndefined();
  expect({}).not.toHaveProperty("spoiled");
});

it.each([
  ["1.9.0", "~> 1.2", true],
  ["2.0.0", "~> 1.2", false],
  ["1.3.0", "~> 1.2.0", false],
  ["2.0.0.rc1", ">= 2", false],
  ["7.1.3.4", ">= 6, < 8, != 7.1.3", true],
  ["1.0", "= 1.0.0", true],
])("RubyGems: %s in %s is %s", (version, requirements, expected) => {
  expect(meets(version, requirements)).toBe(expected);
});

it("sorts as npm does", () => {
  const names = ["a_b", "a-b", "a.b", "a/b", "ab", "aB", "Ab", "a1", "@a/b", "JSONStream", "json5", "k", "a"];
  expect(names.toSorted(byEnglish)).toEqual(names.toSorted(new Intl.Collator("en").compare));
});

it.each([
  ["web/package-lock.json", true],
  ["pnpm-lock.yaml", true],
  ["uv.lock", true],
  ["src/packages.lock.json", true],
  ["shrinkwrap.yaml", true],
  ["tools-lock.toml", true],
  ["package.json", false],
  ["block.json", false],
])("%s is a lockfile: %s", (path, expected) => {
  expect(isLockfile(path)).toBe(expected);
});
