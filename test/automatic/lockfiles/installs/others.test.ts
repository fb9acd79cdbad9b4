import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { Sandbox } from "../sandbox.ts";
import { bundler, cargo, composer, type Ecosystem, go, type Needs, type Published } from "./other-managers.ts";
import { trial } from "./trial.ts";

// These need go, cargo, bundle and composer on the PATH, and fail without them. `.ci/run` installs what is missing.

const ONE = "1.0.0";
const PACKAGES: Published[] = [
  ...["filler", "leaf", "middle", "padding", "quilt", "stuffing"].map((name) => ({ name, version: ONE, needs: {} })),
  { name: "padding", version: "1.1.0", needs: {} },
  { name: "leaf", version: "2.0.0", needs: {} },
  { name: "aged", version: ONE, needs: { middle: ONE } },
  { name: "young", version: ONE, needs: { middle: ONE } },
  { name: "early", version: ONE, needs: { leaf: ONE } },
  { name: "eager", version: ONE, needs: { leaf: ONE } },
  { name: "zealous", version: ONE, needs: { leaf: "2.0.0" } },
  { name: "wary", version: ONE, needs: { padding: ONE } },
];
const BASE = { aged: ONE, filler: ONE, padding: ONE, quilt: ONE, stuffing: ONE };

const sandbox = new Sandbox();
afterAll(() => sandbox.remove());

describe.each(Object.entries({ go, cargo, bundler, composer }))("%s", (name, setUp) => {
  let manager: Ecosystem;
  beforeAll(async () => {
    manager = await setUp(sandbox, PACKAGES);
  });
  /** An empty version removes the package. */
  const app = (changes: Needs) =>
    manager.manifests(Object.fromEntries(Object.entries({ ...BASE, ...changes }).filter(([, version]) => version)));
  const changing = (ours: Needs, theirs: Needs, before: Needs = {}) =>
    trial(sandbox, manager, {
      ancestor: app(before),
      ours: app({ ...before, ...ours }),
      theirs: app({ ...before, ...theirs }),
      merged: app({ ...before, ...ours, ...theirs }),
    });

  it("writes what the package manager would when each side adds a package", async () => {
    const { merged } = await changing({ early: ONE }, { eager: ONE });
    expect(merged).toBe(await manager.lock(app({ early: ONE, eager: ONE })));
  });

  it("restores what one side dropped and the other needs, where git's merge does not install", async () => {
    const { isClean, byGit, checked, merged, install } = await changing({ aged: "" }, { young: ONE });
    expect(await install(byGit)).toBeDefined();
    expect(merged).toContain("middle");
    // Both sides change Composer's content-hash.
    expect(isClean).toBe(name !== "composer");
    if (isClean) expect(checked?.state).toBe("mended");
  });

  it("merges a raise with an addition beside it", async () => {
    expect((await changing({ padding: "1.1.0" }, { leaf: ONE })).merged).toContain("1.1.0");
  });

  // Go takes the higher version and Composer's `^` allows it. The pins of the other two do not.
  it("heeds what a new package asks of one that the other side has raised", async () => {
    const { merged } = await changing({ padding: "1.1.0", young: ONE }, { wary: ONE });
    expect(merged !== undefined).toBe(name === "go" || name === "composer");
  });

  if (name === "go") return;

  it("has two major versions only where the package manager allows that", async () => {
    const { merged, checked } = await changing({ early: ONE }, { zealous: ONE });
    if (name === "cargo") expect(merged).toContain('"leaf 2.0.0"');
    else expect([merged, checked?.state === "sound"]).toEqual([undefined, false]);
  });

  if (name !== "cargo") return;
  const withFeature = '{ version = "1", features = ["more"] }';

  it("keeps a dependency that one side's feature turns on", async () => {
    expect((await changing({ middle: withFeature }, { young: ONE })).merged).toMatch(/"middle"\n[^[]*\[\n "filler"/);
  });

  it("leaves a conflict where a dropped feature may have been all that kept a dependency", async () => {
    expect((await changing({ middle: "", aged: "" }, { young: ONE }, { middle: withFeature })).merged).toBeUndefined();
  });
});
