import { describe, expect, test } from "vitest";
import type { Outcome } from "../../src/model/outcome.ts";
import type { RunOptions } from "../../src/run/options.ts";
import { nextStep } from "../../src/run/planning/next-step.ts";
import { type MetabranchRecord, recordRef } from "../../src/state/record.ts";
import { stagingConfig } from "../world/scenario.ts";
import { id, OPTIONS, recordAfter, recordOf, type Situation, snapshotIn, staged } from "./situation.ts";

/** `rebuild`, `release`, or the outcome that is reported with nothing written, and its problem. */
function stepIn(situation: Situation, name = "staging", options: Partial<RunOptions> = {}): string {
  const step = nextStep(snapshotIn(situation), name, { ...OPTIONS, ...options });
  if (step.kind !== "report") return step.kind;
  const hold = step.report?.status.hold;
  return hold ? `${step.report?.outcome} ${hold.reason}: ${hold.message} ${hold.advice}` : `${step.report?.outcome}`;
}

test.each<[string, Situation, string[]]>([
  ["no file and no label", { config: "", pulls: [{ branch: "a" }] }, []],
  ["a label without the prefix", { config: "", pulls: [{ branch: "a", labels: ["qa"] }] }, []],
  ["a bare label", { config: "", pulls: [{ branch: "a", labels: ["metabranch:qa"] }] }, ["metabranch/qa"]],
  [
    "a label cannot aim a push at a real branch",
    { config: "", pulls: [{ branch: "a", labels: ["metabranch:main"] }] },
    ["metabranch/main"],
  ],
  [
    "an entry claims its default label",
    {
      config: "metabranches:\n  staging: {}\n",
      pulls: [{ branch: "a", labels: ["metabranch:staging", "metabranch:qa"] }],
    },
    ["metabranch/qa", "staging"],
  ],
  ["a base comes first", { config: "metabranches:\n  seen:\n    base: next\n  next: {}\n" }, ["next", "seen"]],
])("which metabranches there are: %s", (_case, situation, names) => {
  expect([...snapshotIn(situation).definitions.keys()]).toEqual(names);
});

describe("a mistake in the file", () => {
  test.each([
    ["a typo", "broken", "  broken:\n    on-conflcit: skip\n", /:5: .*on-conflict/s],
    ["an unknown base", "broken", "  broken:\n    base: mian\n", /:5: .*mian/s],
    ["a cycle", "broken", "  broken:\n    base: other\n  other:\n    base: broken\n", /:[4-7]: .*broken.*other/s],
    [
      "an option outside the list",
      "broken",
      "  broken:\n    branches: [{branch: a, options: [-sours]}]\n",
      /:5: .*-Xtheirs/s,
    ],
    ["the default branch as a target", "main", "  main: {}\n", /:4: .*default branch/s],
    ["a base as its own target", "develop", "  develop:\n    base: develop\n    adopt: true\n", /:[45]: .*develop/s],
  ])("%s is an error with its line, and the rest is built", (_mistake, name, entry, words) => {
    const situation = { config: `metabranches:\n  healthy:\n    label: staging\n${entry}`, branches: ["develop"] };

    expect(stepIn(situation, name)).toMatch(/^failed bad-recipe: \.metabranch\.yaml:\d+: /);
    expect(stepIn(situation, name)).toMatch(words);
    expect(stepIn(situation, "healthy")).toBe("rebuild");
  });

  test.each([
    ["broken YAML", "metabranches:\n  staging: [\n", /^undefined$/],
    ["a typo in the entry", "metabranches:\n  staging:\n    lable: staging\n", /^failed bad-recipe/],
    ["an empty list", "metabranches: {}\n", /^release$/],
  ])("is not taken for removing the entry: %s", (_case, config, step) => {
    expect(stepIn({ config, records: [recordOf("staging")] })).toMatch(step);
  });
});

describe("after a build", () => {
  const [a, b] = [staged("a"), staged("b")];
  const pulls = [a, b];
  const record = recordAfter({ pulls });
  const withOutcome = (outcome: Outcome): Partial<MetabranchRecord> => ({
    members: record.members.map((member) => ({ ...member, outcome })),
  });

  test.each<[string, Situation, Partial<RunOptions>?]>([
    ["nothing", {}],
    ["a title", { pulls: [a, { ...b, title: "Better" }] }],
    ["another label", { pulls: [a, { ...b, labels: ["staging", "bug"] }] }],
    ["another pull request", { pulls: [a, b, { branch: "c" }] }],
    ["a comment in the file", { config: `# Shared.\n${stagingConfig()}` }],
    ["another entry", { config: `${stagingConfig()}  demo:\n` }],
  ])("a run is idle when what has changed is %s", (_change, changed, options) => {
    expect(stepIn({ pulls, records: [record], ...changed }, "staging", options)).toBe("unchanged");
  });

  test.each<[string, Situation, Partial<RunOptions>?]>([
    ["a member's head", { pulls: [a, { ...b, sha: id("pushed") }] }],
    ["a member's label", { pulls: [a, { ...b, labels: [] }] }],
    ["a member's state", { pulls: [a, { ...b, state: "closed" }] }],
    ["a member's base", { pulls: [a, { ...b, base: "release" }] }],
    ["the base", { refs: { "refs/heads/main": id("later") } }],
    ["the branch itself", { refs: { "refs/heads/staging": id("hotfix") } }],
    ["a member's fix-up", { refs: { "refs/merge-fix/a": id("fix") } }],
    ["the entry", { config: stagingConfig("history: append") }],
    ["a freeze", { orders: { freezes: [{ name: "staging", by: "maintainer" }] } }],
    ["a wish to rebuild", { orders: { rebuilds: [{ name: "staging", comment: 1 }] } }],
    ["a dropped stray", { orders: { droppedStrays: [id("hotfix")] } }],
    ["the committer", {}, { committer: { name: "Release Bot", email: "release@example.com" } }],
    ["the verify command", {}, { verify: { command: "true", timeoutMs: 1000 } }],
  ])("a run builds when what has changed is %s", (_change, changed, options) => {
    expect(stepIn({ pulls, records: [record], ...changed }, "staging", options)).toBe("rebuild");
  });

  test.each<[Outcome, string]>([
    [{ state: "excluded", reason: "workflow-file" }, "rebuild"],
    [{ state: "excluded", reason: "push-refused" }, "rebuild"],
    [{ state: "missing", reason: "commit-unavailable" }, "rebuild"],
    [{ state: "excluded", reason: "unrelated-history" }, "unchanged"],
  ])("only what can change with no sign in the repository is tried again: %j", (outcome, step) => {
    expect(stepIn({ pulls, records: [{ ...record, ...withOutcome(outcome) }] })).toBe(step);
  });

  test("a pull request from the metabranch itself, which every build moves, calls for no other", () => {
    const before = recordAfter({ pulls: [a, staged("staging", { sha: id("earlier") })] });

    expect(stepIn({ pulls: [a, staged("staging")], records: [before] })).toBe("unchanged");
  });
});

const NEWER = { state: "newer", version: 2 } as const;
const LISTED_ONLY = "metabranches:\n  staging:\n    label: []\n    branches: [a]\n";

test.each<[string, Situation, Partial<RunOptions>, RegExp]>([
  [
    "a newer record",
    { contents: { storedRecords: new Map([[recordRef("staging"), { id: id("record"), ...NEWER }]]) } },
    {},
    /^failed newer-record.*Upgrade/,
  ],
  ["newer orders", { contents: { storedOrders: NEWER } }, {}, /^failed newer-record.*Upgrade/],
  ["labels without a token", { pulls: "unread" }, { github: "no-token" }, /^failed needs-github.*GITHUB_TOKEN/],
  ["the same in a dry run", { pulls: "unread" }, { github: "no-token", dryRun: true }, /^rebuild$/],
  ["listed branches without a token", { config: LISTED_ONLY, pulls: "unread" }, { github: "no-token" }, /^rebuild$/],
])("whether a run may touch the branch: %s", (_case, situation, options, step) => {
  expect(stepIn(situation, "staging", options)).toMatch(step);
});
