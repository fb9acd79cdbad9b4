import { expect, test } from "vitest";
import type { Check } from "../../src/model/requirements.ts";
import { parseConfig } from "../../src/recipe/config.ts";
import { labelKey } from "../../src/recipe/labels.ts";
import { othersChecks, whyNotGreen } from "../../src/run/requiring/green.ts";
import { stagingConfig } from "../world/scenario.ts";

/** Each as `name:state`, oldest first, with `@source` and `#run` where they matter. */
const checks = (text: string): Check[] =>
  text.split(", ").flatMap((one, id) => {
    const [, name, state, source = "github-actions", run] = /^(.+):(\w+)(?:@(\w+))?(?:#(\d+))?$/.exec(one) ?? [];
    return name
      ? [{ name, source, id, state: state as Check["state"], link: undefined, run: Number(run) || undefined }]
      : [];
  });

test.each<[string, string[] | undefined, string]>([
  ["", undefined, "pending"],
  ["test:passed, ci:passed@status", undefined, "green"],
  ["test:passed, lint:pending", undefined, "pending"],
  ["test:cancelled, lint:failed, docs:pending", undefined, "red lint"],
  ["test:failed, test:passed", undefined, "green"],
  ["test:failed#1, test:passed#2", undefined, "red test"],
  ["test:cancelled#1, test:passed#2", undefined, "green"],
  ["test:passed, test:pending", undefined, "pending"],
  ["test:failed@status, test:passed", undefined, "red test"],
  ["test:passed, lint:failed", ["Test"], "green"],
  ["test:passed", ["test", "lnit"], "pending lnit"],
  ["test (20):passed, test (24):failed, tests:failed", ["test"], "red test (24)"],
  ["ci / unit:passed, other:failed", ["ci*"], "green"],
  ["metabranch:failed, metabranch: qa:pending@status, metabranch-verify:pending, test:passed", undefined, "green"],
  ["metabranch:passed", undefined, "pending"],
  // Ours is called `build`, and is run 7.
  ["build:pending#7, build:cancelled#6, test:passed", undefined, "green"],
  ["build:passed#6", undefined, "pending"],
  ["build:failed#6, test:passed", undefined, "red build"],
  ["build:pending#8, test:passed", undefined, "pending"],
])("%j, narrowed to %j, is %s", (all, names, expected) => {
  const unmet = whyNotGreen(othersChecks(checks(all), { name: "build", run: 7 }), names);
  expect([unmet?.why ?? "green", unmet?.name].join(" ").trim()).toBe(expected);
});

const read = (...keys: string[]) => parseConfig(Buffer.from(stagingConfig(...keys)), "file");

test.each([
  [["require: [greem]"], /green/],
  [["checks: [test]"], /require: green/],
  [["require: green", "checks: []"], /remove it/],
  [["conflict-label: Staging"], /another label/],
  [["branches:", "  - !bump/react"], /quotes/],
  [["auto-resolve: [lockfile]"], /lockfiles/],
])("%j is refused", (keys, fix) => {
  const { problems, bad } = read(...keys);
  expect([...problems, ...bad.flatMap((entry) => entry.problems)]).toMatchObject([{ fix: expect.stringMatching(fix) }]);
});

test("a name with ! leaves matches out, unless it is given as a branch", () => {
  const [recipe] = read('branches: [bump/*, "!bump/react", { branch: "!odd" }]').recipes;
  expect(recipe).toMatchObject({ except: ["bump/react"], listed: [{ pattern: "bump/*" }, { name: "!odd" }] });
});

test("an empty label is the default, with a warning", () => {
  const { recipes, warnings } = parseConfig(Buffer.from("metabranches:\n  qa:\n    label:\n  other:\n"), "file");
  expect(recipes[0]?.labels).toEqual(["metabranch:qa"]);
  expect(warnings).toMatchObject([{ where: "file:3", fix: expect.stringContaining("label: []") }]);
});

test.each(["ready\u00a0for\u00a0QA", "ready\u202ffor qa\u200b", "\u00a0Ready for qa"])(
  "%j is the label it looks like",
  (label) => {
    expect(labelKey(label)).toBe("ready for qa");
  },
);
