import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { checkLockfile } from "../../../../src/resolutions/automatic/lockfiles/merge.ts";
import { type NpmRegistry, serveNpmPackages } from "../npm-registry.ts";
import { type Files, json, surroundings } from "../trees.ts";
import { NODE_MANAGERS, nodeManager } from "./node-managers.ts";
import { type Manager, trial } from "./trial.ts";

let registry: NpmRegistry;
beforeAll(async () => {
  registry = await serveNpmPackages({
    "aged@1.0.0": { dependencies: { middle: "^1.0.0" } },
    "@scope/button@1.0.0": { dependencies: { hooks: "^1.0.0" }, peerDependencies: { react: ">=17" } },
    "cards@1.0.0": { dependencies: { "@scope/button": "^1.0.0" } },
    "early@1.0.0": { dependencies: { leaf: "^1.0.0" } },
    "eager@1.0.0": { dependencies: { leaf: "^2.0.0" } },
    "filler@1.0.0": {},
    "hooks@1.0.0": { peerDependencies: { react: ">=17" } },
    "leaf@1.0.0": {},
    "leaf@1.1.0": {},
    "leaf@1.2.0": {},
    "leaf@2.0.0": {},
    "middle@1.0.0": { dependencies: { "middle-part": "^1.0.0" } },
    "middle-part@1.0.0": {},
    "padding@1.0.0": {},
    "react@17.0.0": {},
    "react@18.0.0": {},
    "react-dom@17.0.0": { peerDependencies: { react: "17.0.0" } },
    "react-dom@18.0.0": { peerDependencies: { react: "18.0.0" } },
    "stuffing@1.0.0": {},
    "tied@1.0.0": { peerDependencies: { react: "^17.0.0" } },
    "young@1.0.0": { dependencies: { middle: "^1.0.0" } },
    "youth@1.0.0": { dependencies: { leaf: "~1.1.0 || ^1.2.0" } },
  });
});
afterAll(() => registry.close());

type Ranges = Record<string, string | undefined>;

const BASE = {
  aged: "^1.0.0",
  filler: "^1.0.0",
  padding: "^1.0.0",
  react: "17.0.0",
  "react-dom": "17.0.0",
  stuffing: "^1.0.0",
};
const REACT_18 = { react: "18.0.0", "react-dom": "18.0.0" };

function app(ranges: Ranges, rest: Record<string, unknown> = {}): Files {
  return {
    "package.json": json({
      name: "app",
      version: "1.0.0",
      private: true,
      dependencies: { ...BASE, ...ranges },
      ...rest,
    }),
  };
}

describe.each(NODE_MANAGERS)("%s", (name) => {
  let manager: Manager;
  beforeAll(() => {
    manager = nodeManager(name, registry);
  });
  const changing = (ours: Ranges, theirs: Ranges) =>
    trial(registry.sandbox, manager, {
      ancestor: app({}),
      ours: app(ours),
      theirs: app(theirs),
      merged: app({ ...ours, ...theirs }),
    });
  const isPnpm = name.startsWith("pnpm");

  it("writes what the package manager would when each side adds a package, one for development", async () => {
    const development = { devDependencies: { early: "^1.0.0" } };
    const merged = app({ youth: "^1.0.0" }, development);
    const trees = { ancestor: app({}), ours: app({}, development), theirs: app({ youth: "^1.0.0" }), merged };
    const result = await trial(registry.sandbox, manager, trees);
    expect(result.merged).toBe(await manager.lock({ ...merged, [manager.lockfile]: result.sides.ours }));
  });

  it("keeps both versions of a package that the sides have hoisted", async () => {
    const { merged } = await changing({ early: "^1.0.0" }, { eager: "^1.0.0" });
    expect(merged).toMatch(/leaf[-@](npm:)?1\.2\.0/);
    expect(merged).toMatch(/leaf[-@](npm:)?2\.0\.0/);
  });

  it("restores what one side dropped and the other needs, where git's clean merge does not install", async () => {
    const { isClean, byGit, checked, merged, install } = await changing({ aged: undefined }, { young: "^1.0.0" });
    expect(isClean).toBe(true);
    expect(await install(byGit)).toMatch(/middle/);
    expect(checked).toEqual({ state: "mended", text: merged });
    expect(merged).not.toContain("aged");
  });

  it("gives a new package the React that the other side has raised", async () => {
    const { merged } = await changing(REACT_18, { cards: "^1.0.0" });
    expect(merged).toContain("hooks");
    expect(merged).not.toContain("17.0.0");
  });

  // Those two formats say nothing of peers.
  if (name !== "npm 1" && name !== "yarn 1")
    it("leaves a conflict where the raised React does not suit a new package", async () => {
      const merged = {
        ancestor: app({}),
        ours: app(REACT_18),
        theirs: app({ tied: "^1.0.0" }),
        merged: app({ ...REACT_18, tied: "^1.0.0" }),
      };
      // Yarn only warns of an unmet peer, so git's merge of this is not thrown out.
      const lenient = {
        ...manager,
        install: (files: Files) =>
          manager
            .install(files)
            .then((fault) => (name === "yarn 4" && fault?.includes("gets react") ? undefined : fault)),
      };
      const result = await trial(registry.sandbox, name === "yarn 4" ? lenient : manager, merged);
      expect(result.merged).toBeUndefined();
      const { ours, theirs } = result.sides;
      const file = { path: manager.lockfile, ours, theirs, merged: result.byGit };
      if (!result.isClean) expect(await result.install(result.byGit)).toBeDefined();
      const { state } = await checkLockfile(file, surroundings(merged));
      expect(state).toBe(name === "yarn 4" ? "sound" : "unsound");
    });

  if (name === "npm 1") return;

  it("merges workspaces: one side adds one, and the other raises React and drops a package", async () => {
    const link = isPnpm || name === "yarn 4" ? "workspace:*" : "^1.0.0";
    const tree = (ranges: Ranges, added: boolean): Files => ({
      "package.json": json({
        name: "app",
        private: true,
        workspaces: ["packages/*"],
        dependencies: { react: "17.0.0", ...ranges },
      }),
      "pnpm-workspace.yaml": "packages:\n  - packages/*\n",
      "packages/core/package.json": json({
        name: "core",
        version: "1.0.0",
        dependencies: ranges.react ? { eager: "^1.0.0" } : { aged: "^1.0.0" },
      }),
      ...(added && {
        "packages/site/package.json": json({
          name: "site",
          version: "1.0.0",
          dependencies: { core: link, early: "^1.0.0", hooks: "^1.0.0", young: "^1.0.0" },
        }),
      }),
    });
    const raised = { react: "18.0.0" };
    const trees = {
      ancestor: tree({}, false),
      ours: tree(raised, false),
      theirs: tree({}, true),
      merged: tree(raised, true),
    };
    const { merged } = await trial(registry.sandbox, manager, trees);
    expect(merged).toContain("middle-part");
    expect(merged).not.toMatch(/aged|17\.0\.0/);
  });

  if (name === "npm 2" || name === "pnpm 6") return;

  it("holds the other side's new package to an override", async () => {
    const forced = { [name.startsWith("npm") ? "overrides" : "resolutions"]: { leaf: "1.1.0" } };
    const [early, both] = [{ early: "^1.0.0" }, { early: "^1.0.0", youth: "^1.0.0" }];
    const trees = {
      ancestor: app({}),
      ours: app(early, forced),
      theirs: app({ youth: "^1.0.0" }),
      merged: app(both, forced),
    };
    const { merged } = await trial(registry.sandbox, manager, trees);
    expect(merged).toContain("youth");
    expect(merged).not.toMatch(/leaf[-@](npm:)?1\.2\.0/);
  });

  it("takes the higher version where both sides add a package at different times", async () => {
    const [ours, both] = [{ leaf: "^1.0.0" }, { leaf: "^1.0.0", young: "^1.0.0" }];
    const trees = { ancestor: app({}), ours: app(ours), theirs: app(both), merged: app(both) };
    const { merged } = await trial(registry.sandbox, manager, trees, (side, files) => {
      if (side === "theirs") registry.hidden.add("leaf@1.2.0");
      return manager.lock(files).finally(() => registry.hidden.clear());
    });
    expect(merged).toMatch(/leaf[-@](npm:)?1\.2\.0/);
    expect(merged).not.toMatch(/leaf[-@](npm:)?1\.1\.0/);
  });

  if (name === "pnpm 9")
    it("follows a catalog that the other side has raised", async () => {
      const tree = (react: string, site: Ranges): Files => ({
        ...app({ react: "catalog:", "react-dom": undefined }),
        "pnpm-workspace.yaml": `packages:\n  - site\ncatalog:\n  react: ${react}\n  hooks: ^1.0.0\n`,
        "site/package.json": json({ name: "site", dependencies: site }),
      });
      const added = { react: "catalog:", hooks: "catalog:" };
      const trees = {
        ancestor: tree("17.0.0", {}),
        ours: tree("18.0.0", {}),
        theirs: tree("17.0.0", added),
        merged: tree("18.0.0", added),
      };
      const { merged, sides } = await trial(registry.sandbox, manager, trees);
      expect(merged).toBe(await manager.lock({ ...trees.merged, "pnpm-lock.yaml": sides.ours }));
    });
});
