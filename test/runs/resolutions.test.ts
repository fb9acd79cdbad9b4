import { describe, expect, test } from "vitest";
import { lines, stage, stagingConfig } from "../world/scenario.ts";
import { edit, mergeByHand, resolveAsTold, rewriteStore, rivals, STORE, storeOf } from "../world/teaching.ts";
import type { World } from "../world/world.ts";

const BOTH = edit({ 2: "from both" });

/** Pushes a merge of two branches for the next run to learn, which spares a first build. */
async function teach(world: World, [first, second]: [string, string], files: Record<string, string>, login: string) {
  const clone = await world.clone({ login });
  await mergeByHand(clone, first, {});
  await mergeByHand(clone, second, files);
  await clone.git("push", "origin", `HEAD:refs/heads/metabranch-resolve/${second}`);
}

async function taught() {
  const scene = await rivals();
  await teach(scene.world, ["a", "b"], BOTH, "maintainer");
  expect((await scene.world.build()).standings()).toEqual(["a included", "b resolved"]);
  return scene;
}

test("an answer survives new commits, a rebase, a new base and swapped order, and serves every metabranch", async () => {
  const { world, a, b } = await taught();
  world.commit("main", edit({ 18: "main" }));
  world.configure(`${stagingConfig()}  qa:\n    branches: [b, a]\n`);
  a.push(edit({ 2: "from a", 6: "more from a" }));
  b.push(edit({ 2: "from b", 10: "more from b", 18: "main" }), { from: "main" });

  const run = await world.build();
  expect(run.standings("staging")).toEqual(["a included", "b resolved"]);
  expect(run.standings("qa")).toEqual(["b included", "a resolved"]);
  const expected = lines({ 2: "from both", 6: "more from a", 10: "more from b", 18: "main" });
  expect([world.read("staging", "app.txt"), world.read("qa", "app.txt")]).toEqual([expected, expected]);
});

test("when the conflicting lines change, the old answer no longer fits, and teaching again gets it in", async () => {
  const { world, b } = await taught();
  b.push(edit({ 2: "rewritten by b" }));

  expect((await world.build()).member(b)).toMatchObject({
    state: "conflict",
    outdated: [{ path: "app.txt", taughtBy: "maintainer" }],
  });
  expect(b.report()).toMatch(/by maintainer for `app\.txt` no longer fits/);
  expect(world.read("staging", "app.txt")).toBe(lines({ 2: "from a" }));

  await resolveAsTold(world, b.report(), edit({ 2: "anew" }), "author");
  expect((await world.build()).member(b)).toMatchObject({ resolved: [{ taughtBy: "author" }] });
  expect(world.read("staging", "app.txt")).toBe(lines({ 2: "anew" }));
});

test("teaching the same conflict again replaces the answer, and only the merges that used it are redone", {
  tags: "variant",
}, async () => {
  const { world } = await taught();
  const front = world.sha("staging^");
  await teach(world, ["b", "a"], edit({ 2: "better" }), "author");

  await world.build();
  expect(world.read("staging", "app.txt")).toBe(lines({ 2: "better" }));
  expect(world.sha("staging^")).toBe(front);
  expect(storeOf(world).resolutions).toMatchObject([{ by: "author" }]);
});

test("two runs that learn at once lose neither answer", { tags: "variant" }, async () => {
  const { world } = await rivals();
  stage(world, "c", edit({ 15: "from c" }));
  stage(world, "d", edit({ 15: "from d" }));
  await teach(world, ["a", "b"], BOTH, "maintainer");
  const race = world.github.intercept({
    when: "before",
    match: "push",
    run: async () => {
      await teach(world, ["c", "d"], edit({ 15: "from c and d" }), "author");
      await world.build();
    },
  });

  const run = await world.build();
  expect(race.hits).toBe(1);
  expect(run.standings()).toEqual(["a included", "b resolved", "c included", "d resolved"]);
  expect(world.read("staging", "app.txt")).toBe(lines({ 2: "from both", 15: "from c and d" }));
  expect(storeOf(world).resolutions.map(({ by }) => by)).toEqual(["maintainer", "author"]);
});

test("a dry run uses what was just taught, and writes nothing", async () => {
  const { world } = await rivals();
  await teach(world, ["a", "b"], BOTH, "maintainer");

  const run = await world.build({ inputs: { "dry-run": true } });
  expect([run.standings(), run.traffic.writes]).toEqual([["a included", "b resolved"], []]);
});

describe("the store", () => {
  function age(world: World, days: number): void {
    const store = storeOf(world);
    const resolutions = store.resolutions.map((old) => ({ ...old, usedAt: old.usedAt - days * 24 * 3600 }));
    rewriteStore(world, JSON.stringify({ ...store, resolutions }));
  }

  test("keeps an answer while it is in use and for 90 days after, then prunes it", async () => {
    const { world, a } = await taught();
    age(world, 200);
    a.unlabel("staging");
    await world.build();
    expect(world.read("staging", "app.txt")).toBe(lines({ 2: "from b" }));

    age(world, 89);
    await world.build();
    expect(storeOf(world).resolutions).toHaveLength(1);
    age(world, 2);
    await world.build();
    expect(storeOf(world).resolutions).toEqual([]);
  });

  test("blocks nobody when it is damaged, and can be taught again", { tags: "variant" }, async () => {
    const { world, b } = await taught();
    rewriteStore(world, '{"version": 1, "resol');
    const damaged = world.sha(STORE);

    const run = await world.build();
    expect(run.standings()).toEqual(["a included", "b conflict"]);
    expect(run.annotated("warning")).toContain(`${STORE} cannot be read`);
    const clone = await resolveAsTold(world, b.report(), BOTH);
    expect((await clone.runCli(["resolutions"])).stderr).toContain(`${STORE} cannot be read`);
    expect((await world.build()).member(b).state).toBe("resolved");
    expect(world.contains(STORE, damaged)).toBe(true);
  });

  test("is refused, not overwritten, when it is from a newer release", async () => {
    const { world } = await rivals();
    await teach(world, ["a", "b"], BOTH, "maintainer");
    rewriteStore(world, '{"version": 2}');
    const before = world.refs("refs/");

    const run = await world.runAction();
    expect([run.status, run.annotated("error")]).toEqual([1, expect.stringContaining("Upgrade metabranch")]);
    const clone = await world.clone();
    const learn = await clone.runCli(["learn", "main..origin/metabranch-resolve/b", "--push"]);
    expect([learn.status, learn.stderr]).toEqual([1, expect.stringContaining("Upgrade metabranch")]);
    expect(world.refs("refs/")).toEqual(before);
  });
});
