import { expect, test, vi } from "vitest";
import { buildPlan } from "../../src/engine/build.ts";
import { StepMaker } from "../../src/engine/step.ts";
import type { Build } from "../../src/model/build.ts";
import { BOT } from "../../src/model/identity.ts";
import { lines } from "../world/scenario.ts";
import type { World } from "../world/world.ts";
import { Engine } from "./engine.ts";

interface Case {
  /** What happens after a build in which `loser` has conflicted with `rival`. */
  change(world: World): unknown;
  members?: string[];
  isKept: boolean;
}

const CASES: Record<string, Case> = {
  "main changes another file": { change: (world) => world.commit("main", { other: "o\n" }), isKept: true },
  "a bystander pushes": { change: (world) => world.commit("bystander", { more: "m\n" }), isKept: true },
  "a bystander leaves": { change: () => undefined, members: ["rival", "loser"], isKept: true },
  "the rival pushes to another file": { change: (world) => world.commit("rival", { more: "m\n" }), isKept: true },
  "the member pushes": { change: (world) => world.commit("loser", { more: "m\n" }), isKept: false },
  "the rival leaves": { change: () => undefined, members: ["bystander", "loser"], isKept: false },
  "the rival gives way": { change: (world) => world.commit("rival", { app: lines({ 15: "r" }) }), isKept: false },
  "another takes the rival's place with the same change": {
    change: (world) => world.commit("twin", { app: lines({ 5: "rival" }) }),
    members: ["bystander", "twin", "loser"],
    isKept: false,
  },
  "the rival lands": { change: (world) => world.merge("main", "rival"), isKept: false },
  "main changes the member's other file": {
    change: (world) => world.commit("main", { "docs/notes": lines({ 5: "main" }) }),
    isKept: false,
  },
  "main moves the folder that the member adds to": {
    change: (world) => world.commit("main", { "lib/one": null, "src/one": lines({ 1: "one" }) }),
    isKept: false,
  },
  "main has the file merged by union": {
    change: (world) => world.commit("main", { ".gitattributes": "app merge=union\n" }),
    isKept: false,
  },
};

test.each(Object.entries(CASES))("a conflict is as in a build from nothing when %s", async (_name, given) => {
  const engine = await Engine.start({ app: lines(), "docs/notes": lines(), "lib/one": lines({ 1: "one" }) });
  const { world, repository } = engine;
  world.commit("bystander", { bystander: "b\n" });
  world.commit("rival", { app: lines({ 5: "rival" }) });
  world.commit("loser", { app: lines({ 5: "loser" }), "docs/notes": lines({ 5: "loser" }), "lib/two": "2\n" });
  const build = (branches = ["bystander", "rival", "loser"], earlier?: Build): Promise<Build> => {
    const members = branches.map((branch) => ({ key: `branch:${branch}`, branch, sha: engine.id(branch) }));
    const settings = { paths: [], autoResolve: [], committer: BOT, remembered: [], fixups: [] };
    return buildPlan(repository, { name: "qa", base: engine.id("main"), members, ...settings }, { earlier });
  };
  const first = await build();
  expect(first.steps.at(-1)?.outcome).toMatchObject({ state: "conflict", rivals: ["branch:rival"] });

  given.change(world);
  const step = vi.spyOn(StepMaker.prototype, "step");
  const second = await build(given.members, first);
  const merged = step.mock.calls.map(([{ member }]) => member.branch);
  step.mockRestore();
  const anew = await build(given.members);
  expect(merged.includes("loser")).toBe(!given.isKept);
  expect([second.tip, second.steps.map(({ outcome }) => outcome)]).toEqual([
    anew.tip,
    anew.steps.map(({ outcome }) => outcome),
  ]);
});
