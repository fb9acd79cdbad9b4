import { describe, expect, test } from "vitest";
import type { Clone } from "../world/clone.ts";
import { lines, newWorld, stage, stagingConfig } from "../world/scenario.ts";
import { edit, mergeByHand, rivals, STORE, storeOf } from "../world/teaching.ts";

const BOTH = edit({ 2: "from both" });

async function integrate(clone: Clone, [first, second]: [string, string], files: Record<string, string>) {
  await clone.git("switch", "--detach", "main");
  await mergeByHand(clone, first, {});
  return mergeByHand(clone, second, files);
}

test("learn keeps to the clone until told to push; list, show and forget work on what it learned", async () => {
  const { world, b } = await rivals();
  const clone = await world.clone({ login: "maintainer" });
  const merge = await integrate(clone, ["a", "b"], { ...BOTH, "glue.txt": "glue\n" });

  expect((await clone.runCli(["learn", "main..HEAD"])).stdout).toContain("1 resolution and 1 fix-up from 2 merges");
  expect(world.refs(STORE)).toEqual({});
  const common = { members: ["b", "a"], taughtBy: "maintainer", commit: merge, shared: false };
  expect(JSON.parse((await clone.runCli(["resolutions", "--json"])).stdout).resolutions).toMatchObject([
    { kind: "text", paths: ["app.txt"], ...common },
    { kind: "fixup", paths: ["glue.txt"], ...common },
  ]);

  await clone.runCli(["resolutions", "push"]);
  expect(await clone.git("for-each-ref", "refs/metabranch/unshared")).toBe("");
  await world.build();
  expect(world.tree("staging")).toBe(await clone.git("rev-parse", "HEAD^{tree}"));

  const other = await world.clone();
  expect((await other.runCli(["resolutions", "show", "b"])).stdout).toMatch(/-from a.*\+from both.*\+glue/s);
  expect((await other.runCli(["resolutions", "forget", "app.txt"])).stdout).toBe("Forgot 1 resolution and 1 fix-up.\n");
  expect((await world.build()).member(b).state).toBe("conflict");
  expect(world.tree("staging")).toBe(world.tree("a"));
});

test("learn passes over a merge with markers, and refuses what is no range", async () => {
  const { world } = await rivals();
  const clone = await world.clone();
  await integrate(clone, ["a", "b"], {});

  expect((await clone.runCli(["learn", "main..HEAD", "--push"])).stderr).toContain("conflict markers in app.txt");
  expect(world.refs(STORE)).toEqual({});
  expect((await clone.runCli(["learn", "main..nowhere"])).status).toBe(2);
});

test("two people who push at once lose neither answer", { tags: "variant" }, async () => {
  const { world } = await rivals();
  stage(world, "c", edit({ 15: "from c" }));
  stage(world, "d", edit({ 15: "from d" }));
  const [slow, quick] = [await world.clone({ login: "maintainer" }), await world.clone()];
  await integrate(slow, ["a", "b"], BOTH);
  await integrate(quick, ["c", "d"], edit({ 15: "from c and d" }));
  const learn = (clone: Clone) => clone.runCli(["learn", "main..HEAD", "--push"]);
  const race = world.github.intercept({ when: "before", match: "push", run: () => learn(quick) });

  expect([(await learn(slow)).status, race.hits]).toEqual([0, 1]);
  expect(storeOf(world).resolutions.map(({ by }) => by)).toEqual(["author", "maintainer"]);
  await world.build();
  expect(world.read("staging", "app.txt")).toBe(lines({ 2: "from both", 15: "from c and d" }));
});

describe("git rerere", () => {
  const STYLES = ["merge", "diff3", "zdiff3"];
  /** The sides agree at the edges and in the middle, so each style cuts the conflict differently. */
  const side = (name: string) => lines({ 2: `same\n${name} 1\nmid 1\nmid 2\nmid 3\nmid 4\n${name} 2\nsame too` });
  const sides = (name: string) => Object.fromEntries(STYLES.map((style) => [style, side(`${name} ${style}`)]));

  async function rerereWorld() {
    const files = Object.fromEntries(STYLES.map((style) => [style, lines()]));
    const world = await newWorld({ config: stagingConfig("branches: [a, b]"), files });
    for (const branch of ["a", "b"]) world.commit(branch, sides(branch));
    return { world, clone: await world.clone() };
  }

  const mergeWithRerere = (clone: Clone, style: string, [ours, theirs]: [string, string]) =>
    clone.shell(`git checkout --quiet --force --detach origin/${ours}
      git -c rerere.enabled=true -c merge.conflictStyle=${style} merge origin/${theirs}`);

  test("teaches a build what it recorded under each conflict style", async () => {
    const { world, clone } = await rerereWorld();
    for (const style of STYLES) {
      await mergeWithRerere(clone, style, ["b", "a"]);
      clone.write({ [style]: side(`both ${style}`) });
      await clone.git("-c", "rerere.enabled=true", "rerere");
    }

    expect((await clone.runCli(["resolutions", "import", "--push"])).stdout).toContain("Imported 3 resolutions");
    expect((await world.build()).standings()).toEqual(["a included", "b resolved"]);
    for (const style of STYLES) expect(world.read("staging", style)).toBe(side(`both ${style}`));
  });

  test("replays an export under each conflict style, in both orders, and importing that adds nothing", async () => {
    const { world, clone } = await rerereWorld();
    await integrate(clone, ["a", "b"], sides("both"));
    await clone.runCli(["learn", "main..HEAD", "--push"]);
    const other = await world.clone();

    expect((await other.runCli(["resolutions", "export"])).stdout).toContain("Exported 3 resolutions");
    for (const style of STYLES) {
      for (const order of [["a", "b"] as const, ["b", "a"] as const]) {
        await mergeWithRerere(other, style, [...order]);
        expect(other.read(style), `${style}, on ${order[0]}`).toBe(side(`both ${style}`));
      }
    }
    expect((await other.runCli(["resolutions", "import"])).stdout).toContain("Imported 0 resolutions");
  });

  test("an export follows an answer that was taught again, and an import does not bring the old one back", {
    tags: "variant",
  }, async () => {
    const { world } = await rivals();
    const [teacher, other] = [await world.clone(), await world.clone()];
    for (const answer of ["first", "better"]) {
      await integrate(teacher, ["a", "b"], edit({ 2: answer }));
      await teacher.runCli(["learn", "main..HEAD", "--push"]);
      if (answer === "better") expect((await other.runCli(["resolutions", "import"])).stdout).toContain("Imported 0");
      await other.runCli(["resolutions", "export"]);
    }

    await other.git("rerere", "gc");
    await mergeWithRerere(other, "merge", ["a", "b"]);
    expect(other.read("app.txt")).toBe(lines({ 2: "better" }));
  });

  test("an import takes a new conflict, though it was resolved to the same text as a known one", {
    tags: "variant",
  }, async () => {
    const { world } = await rivals();
    world.commit("c", edit({ 2: "from c" }));
    const clone = await world.clone();
    await clone.git("config", "rerere.enabled", "true");

    for (const branch of ["b", "c"]) {
      await integrate(clone, ["a", branch], edit({ 2: "from a" }));
      expect((await clone.runCli(["resolutions", "import"])).stdout).toContain("Imported 1 resolution ");
    }
  });
});
