import { expect, test } from "vitest";
import { buildPlan } from "../../src/engine/build.ts";
import { CutHistory } from "../../src/git/horizon.ts";
import type { Build } from "../../src/model/build.ts";
import { BOT } from "../../src/model/identity.ts";
import { lines } from "../world/scenario.ts";
import { Engine } from "./engine.ts";

/** `members` gives each one's branch by its key. */
function build(engine: Engine, members: Record<string, string>, earlier?: Build): Promise<Build> {
  const plan = {
    name: "qa",
    base: engine.id("main"),
    members: Object.entries(members).map(([key, branch]) => ({ key, branch, sha: engine.id(branch) })),
    paths: [],
    autoResolve: [],
    committer: BOT,
    remembered: [],
    fixups: [],
  };
  return buildPlan(engine.repository, plan, { earlier });
}

test("what was decided of a commit as a pull request does not hold for it as a listed branch, nor the reverse", async () => {
  const engine = await Engine.start();
  const { world } = engine;
  world.commit("search", { "search.txt": "search\n" });
  world.commit("carrier", { "carrier.txt": "carrier\n" }, { from: (await engine.build("search")).tip });
  world.commit("reverted", { "reverted.txt": "reverted\n" });
  world.squash("main", "reverted");
  world.commit("main", { "reverted.txt": null });

  const before = await build(engine, { "pull:1": "carrier", "branch:reverted": "reverted" });
  expect(before.steps.map(({ outcome }) => outcome.state)).toEqual(["excluded", "landed"]);
  const after = await build(engine, { "branch:carrier": "carrier", "pull:2": "reverted" }, before);
  expect(after.steps.map(({ outcome }) => outcome.state)).toEqual(["included", "included"]);
});

test.each(["left", "right"])("a member with several merge bases is blamed for undoing %s", async (undone) => {
  const engine = await Engine.start({ "left.txt": lines(), "right.txt": lines() });
  const { world } = engine;
  for (const side of ["left", "right"]) world.commit(side, { [`${side}.txt`]: lines({ 2: side }) });
  world.setBranch("crossed", "left");
  world.merge("crossed", "right");
  world.commit("crossed", { [`${undone}.txt`]: lines() });
  world.merge("main", "right");
  world.merge("main", "left");
  world.commit("loser", { [`${undone}.txt`]: lines({ 2: "loser" }) });

  const { outcomes } = await engine.build("crossed", "loser");
  expect(outcomes[1]).toMatchObject({ reason: "conflicts-with-members", rivals: ["branch:crossed"] });
});

test("a cut that has failed its proof does not pass when asked again", async () => {
  const engine = await Engine.start();
  const { world, repository } = engine;
  for (const n of [1, 2]) world.commit("main", { "main.txt": `${n}\n` });
  world.commit("member", { "member.txt": "member\n" });
  const { time } = (await repository.objects.commit(engine.id("member"))).committer;
  const horizon = { floor: engine.id("main"), roots: [engine.id("main~1")], newest: time, vouched: [] };
  const cut = await CutHistory.begin(repository, horizon);
  expect([await cut.admit([engine.id("member")]), await cut.admit([engine.id("member")])]).toEqual([false, false]);
});
