import { expect, test } from "vitest";
import type { Check } from "../../src/model/requirements.ts";
import { parseConfig } from "../../src/recipe/config.ts";
import { labelKey } from "../../src/recipe/labels.ts";
import { hasFailed, mayBeRed, othersChecks, repeatedJobs, whyNotGreen } from "../../src/run/requiring/green.ts";
import { stagingConfig } from "../world/scenario.ts";

/** Each as `name:state`, oldest first, with `@source`, `#run` and `/workflow/event` where they matter. */
const checks = (text: string): Check[] =>
  text.split(", ").flatMap((one, id) => {
    const [, name, state, source = "github-actions", run, path, event = "push"] =
      /^(.+):(\w+)(?:@(\w+))?(?:#(\d+))?(?:\/(\w+))?(?:\/(\w+))?$/.exec(one) ?? [];
    const workflow = path === undefined ? undefined : { path, event };
    return name
      ? [{ name, source, id, state: state as Check["state"], link: undefined, run: Number(run) || undefined, workflow }]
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
  ["test:failed#1/ci, test:passed#2/ci", undefined, "green"],
  ["test:failed#1/ci, test:pending#2/ci", undefined, "pending"],
  ["test:failed#1/ci, test:passed#2/docs", undefined, "red test"],
  ["test:failed#1/ci/pull_request, test:passed#2/ci/push", undefined, "red test"],
  ["test:failed#1/ci, test:skipped#2/ci", undefined, "red test"],
  ["test:pending#1/ci, test:passed#2/ci", undefined, "pending"],
  ["test:cancelled#1/ci/push, test:passed#2/ci/pull_request", undefined, "green"],
  ["test:cancelled#1/ci, test:passed#2/docs", undefined, "red test"],
  ["test:cancelled#1, test:skipped#2", undefined, "red test"],
  ["test:skipped", ["test"], "green"],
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

test.each([
  ["test:passed#1, test:passed#2", 0, false],
  ["test:failed#1, test:passed#1, test:passed#2", 0, false],
  ["test:failed#1, test:passed#2", 1, false],
  ["test:failed#1, test:skipped#2", 0, true],
  ["test:passed#1, test:failed#2", 0, true],
])("%j has %i jobs whose workflow matters, and is worth reading again: %s", (all, count, isWorthIt) => {
  expect([repeatedJobs(checks(all)).length, mayBeRed(checks(all), undefined)]).toEqual([count, isWorthIt]);
});

test.each([
  ["test:cancelled, lint:passed", false],
  ["test:failed, test:cancelled", false],
  ["test:cancelled, lint:failed", true],
  ["test:failed#1/ci, test:cancelled#2/docs", true],
])("%j counts against a commit that stands in for a newer one: %s", (all, expected) => {
  expect(hasFailed(checks(all), undefined)).toBe(expected);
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

test.each([
  ['["!bump/react"]', 1],
  ['[topic, "!topic"]', 1],
  ['[bump/*, "!#12"]', 1],
  ['[bump/*, "!bump/react"]', 0],
])("the branches %s get %i warnings of an exception that leaves nothing out", (branches, count) => {
  expect(read(`branches: ${branches}`).warnings).toMatchObject(
    Array(count).fill({ where: "file:4", problem: expect.stringContaining("leaves nothing out") }),
  );
});

test("a conflict label cannot be the label of another metabranch", () => {
  const text = `${stagingConfig("conflict-label: QA")}  testing:\n    label: [demo, qa]\n`;
  expect(parseConfig(Buffer.from(text), "file")).toMatchObject({
    recipes: [{ name: "testing" }],
    bad: [{ name: "staging", problems: [{ problem: expect.stringContaining("cannot mark a conflict") }] }],
  });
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
