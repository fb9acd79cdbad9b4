import { expect, test } from "vitest";
import { assertStaged, worldOf } from "../../world/overlap.ts";
import { stage } from "../../world/scenario.ts";

test.concurrent("three runs at once give one comment each, and none is red", async (context) => {
  const world = await worldOf(context);
  const pulls = [stage(world, "a"), stage(world, "b")];

  const runs = await Promise.all([world.build(), world.build(), world.build()]);
  expect(runs.map((run) => run.metabranch().outcome).sort()).toEqual(["created", "unchanged", "unchanged"]);
  assertStaged(world, pulls);
});

test.concurrent("a slow run does not bring back the base from before a member landed", async (context) => {
  const world = await worldOf(context);
  const [lands, stays] = [stage(world, "lands"), stage(world, "stays")];
  const overtake = () => {
    lands.squash();
    return world.build();
  };
  const race = world.github.intercept({ when: "before", match: "push", run: overtake });

  const slow = await world.build();
  expect([race.hits, slow.metabranch().outcome]).toEqual([1, "unchanged"]);
  expect(world.contains("staging", "main")).toBe(true);
  assertStaged(world, [stays]);
});

test.concurrent.for(["opened", "reopened"])(
  "a slow run tells a pull request that was %s since, and built by a run that was killed",
  async (how, context) => {
    const world = await worldOf(context);
    const pulls = [stage(world, "first"), ...(how === "reopened" ? [stage(world, "late")] : [])];
    pulls[1]?.close();
    const overtake = async () => {
      if (pulls[1]) pulls[1].reopen();
      else pulls.push(stage(world, "late"));
      world.github.intercept({ when: "after", match: "push", run: () => killed.kill() });
      const killed = world.runAction();
      await killed;
    };
    world.github.intercept({ when: "before", match: "POST /issues/{issue_number}/comments", run: overtake });

    await world.build();
    await world.build();
    assertStaged(world, pulls);
  },
);

test.concurrent("a branch that is deleted, then moved back, during a run is built as it should be", async (context) => {
  const world = await worldOf(context);
  const pull = stage(world, "a");
  await world.build();
  pull.push({ "a.txt": "again\n" });
  const moves = [() => world.deleteBranch("staging"), () => world.setBranch("staging", "main")];
  world.github.intercept({ when: "before", match: "push", times: 2, run: () => moves.shift()?.() });

  const run = await world.build();
  expect([moves, run.metabranch().sha]).toEqual([[], world.sha("staging")]);
  assertStaged(world, [pull]);
});

test.concurrent("runs that are each killed at their first write get there all the same", async (context) => {
  const world = await worldOf(context);
  const [moves, leaves] = [stage(world, "moves"), stage(world, "leaves")];
  await world.build();
  moves.push({ "moves.txt": "again\n" });
  leaves.unlabel("staging");
  const joins = stage(world, "joins");

  const killedAt: string[] = [];
  for (let status: number | null = null; status === null && killedAt.length < 10; ) {
    const kill = world.github.intercept({
      when: "after",
      match: ({ write }) => write,
      run: ({ name }) => killedAt.push(name) && running.kill(),
    });
    const running = world.runAction();
    ({ status } = await running);
    kill.remove();
  }
  expect(killedAt.map((name) => name.split(" ")[0]).sort()).toEqual(["PATCH", "PATCH", "POST", "push", "push"]);
  assertStaged(world, [moves, joins]);
  expect(leaves.report()).toContain("No longer in");
});
