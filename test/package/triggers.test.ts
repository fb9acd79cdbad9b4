import { describe, expect, test } from "vitest";
import { needsOf } from "../../src/local/setup/needs.ts";
import { workflowFor } from "../../src/local/setup/workflow.ts";
import { workflowProblems } from "../../src/local/setup/workflow-check.ts";
import { parseConfig } from "../../src/recipe/config.ts";
import {
  checked,
  comment,
  deletion,
  deployment,
  jobsFor,
  MANUAL,
  type PullFacts,
  pull,
  push,
  SCHEDULE,
} from "./events.ts";
import { readProjectFile, scratchFolder } from "./project.ts";

const needsFor = (file: string) => {
  const config = parseConfig(Buffer.from(file), ".metabranch.yaml");
  expect([...config.problems, ...config.bad]).toEqual([]);
  return needsOf(config, "main");
};
const derived = (file: string, verify?: string) => workflowFor(needsFor(file), "acme/metabranch@main", verify);

/** The triggers of the first release's workflow, which people have pasted. */
const FIRST = `on:
  push: { branches: ["**"] }
  pull_request: { types: [opened, reopened, synchronize, edited, labeled, unlabeled, closed] }
  issue_comment: { types: [created] }
  delete:
  schedule: [{ cron: "23 * * * *" }]
  workflow_dispatch:
permissions: { contents: write, pull-requests: write }
jobs:
  build:
    if: github.event_name != 'issue_comment' || startsWith(github.event.comment.body, '/metabranch')
    steps: [{ uses: metabranch/metabranch@v1 }]
`;

const FILE = `dashboard: true
metabranches:
  staging: { label: ["It's ready", "\${{ x }}"], branches: [c++, "bump/**", "*-hot", "v?/x", "#7"], preview: deployment }
  "1.10": { base: release, dispatch: deploy.yml, status: true }
  old: { base: refs/tags/v1 }
`;

describe("the workflow that follows from a file", () => {
  const workflow = derived(FILE);
  const member = { labels: ["bug", "it's READY"] };

  test.each([
    ["a push to a member", [push("topic"), pull("synchronize", member)]],
    ["a push to one with a bare label", [push("topic"), pull("synchronize", { labels: ["bug", "Metabranch: qa"] })]],
    ["a push to one with an odd label", [pull("synchronize", { labels: [`\${{ x }}`] })]],
    ["a push to one that is listed by number", [push("topic"), pull("synchronize", { number: 7 })]],
    ["a push to a listed branch", [push("c++"), pull("synchronize", { head: "c++" })]],
    ["a push to a match of a glob", [push("bump/npm/zod"), pull("synchronize", { head: "bump/npm/zod" })]],
    ["a pull request for such a match", [pull("opened", { head: "fix-hot" })]],
    ["the removal of the last label", [pull("unlabeled", { label: "It's ready" })]],
    ["a label with no-break spaces", [pull("labeled", { label: "It's\u00a0ready", labels: ["It's\u00a0ready"] })]],
    ["a push to one with that label", [pull("synchronize", { labels: ["It's\u00a0ready"] })]],
    ["the removal of a default label", [pull("unlabeled", { label: "metabranch:1.10" })]],
    ["a member's closing", [pull("closed", member)]],
    ["a member's new base", [pull("edited", member)]],
    ...["main", "release", "staging", "1.10", "v2/x", "metabranch/qa", "metabranch-resolve/web/1/member"].map(
      (branch) => [`a push to ${branch}`, [push(branch)]] as const,
    ),
    ...["staging", "c++", "bump/a/b", "metabranch/qa"].map((ref) => [`deleting ${ref}`, [deletion(ref)]] as const),
    ["a command", [comment("/metabranch status")]],
    ["its deployment", [deployment("staging", "pending"), deployment("staging", "success")]],
    ["the schedule", [SCHEDULE]],
    ["a manual run", [MANUAL]],
  ] as const)("starts one job for %s", (_, events) => {
    expect(jobsFor(workflow, ...events)).toBe(1);
  });

  test("starts none in the life of another pull request", () => {
    const other = { labels: ["bug", "not it's ready"], label: "bug" };
    const actions = ["opened", "synchronize", "edited", "labeled", "unlabeled", "closed", "reopened"];
    const events = [
      push("topic"),
      push("c"),
      comment("Nice /metabranch"),
      deployment("topic", "success"),
      deletion("topic"),
    ];
    expect(jobsFor(workflow, ...events, ...actions.map((action) => pull(action, other)))).toBe(0);
  });

  test("gives up filtering where the condition would be too long for GitHub", () => {
    const long = derived(`metabranches: { a: { branches: [${Array.from({ length: 900 }, (_, n) => `topic-${n}`)}] } }`);
    expect(/if: >-(.*)runs-on/s.exec(long)?.[1]?.length).toBeLessThan(21_000);
    expect([jobsFor(long, deletion("topic-899")), jobsFor(long, comment("Nice"))]).toEqual([1, 0]);
  });
});

describe("with requirements", () => {
  const file = (keys: string) =>
    `metabranches: { deps: { require: [ready, green, approved], branches: [bump/*], ${keys} } }`;
  const workflow = (keys: string) =>
    workflowFor({ ...needsFor(file(keys)), workflows: ["C++ CI"] }, "acme/metabranch@main");
  const review = (facts: PullFacts) => ({
    ...pull("opened", facts),
    event_name: "pull_request_review",
    event: { ...pull("opened", facts).event, action: "submitted" },
  });

  test.each([
    ["a member's review", review({ labels: ["metabranch:deps"] }), 1, 1],
    ["a listed branch's review", review({ head: "bump/zod" }), 1, 1],
    ["another review", review({}), 0, 0],
    ["a listed draft that is ready", pull("ready_for_review", { head: "bump/zod" }), 1, 1],
    ["the end of a listed branch's workflow", checked("workflow_run", "bump/zod", "C++ CI"), 1, 1],
    ["the end of another workflow", checked("workflow_run", "bump/zod", "Release"), 0, 0],
    ["the end of another branch's", checked("check_suite", "topic"), 1, 0],
    ["the end of the default branch's", checked("workflow_run", "main", "C++ CI"), 0, 0],
    [
      "the end of a fork's, from a branch of that name",
      checked("workflow_run", "main", "C++ CI", "pull_request"),
      1,
      0,
    ],
  ])("%s starts its jobs, with labels and without", (_, event, withLabels, without) => {
    expect([jobsFor(workflow(""), event), jobsFor(workflow("label: []"), event)]).toEqual([withLabels, without]);
  });

  test("check wants each workflow that tests members, and is content with what init writes", async () => {
    const warnings = async (text: string) => {
      const root = scratchFolder({
        ".github/workflows/metabranch.yml": text,
        ".github/workflows/ci.yml": "name: C++ CI\non: pull_request\njobs: {}",
      });
      const found = await workflowProblems(
        { root, configPath: ".metabranch.yaml", repository: "acme/shop" },
        needsFor(file("")),
      );
      return found.map(({ problem }) => problem).join();
    };
    expect(await warnings(workflow(""))).toBe("");
    expect(await warnings(derived(file("")))).toMatch(/^[^,]*"C\+\+ CI"[^,]*$/);
    expect(await warnings(derived(""))).toMatch(
      /statuses: read.*checks: read.*draft.*reviewed.*another App.*commit status/,
    );
  });
});

test("a month starts the jobs that the manual says, at most a quarter of the first workflow's", () => {
  const events = Array.from({ length: 200 }, (_, number) => {
    const labels = number % 5 === 0 ? ["metabranch:staging"] : [];
    const head = `topic-${number}`;
    const later = Array.from({ length: 5 }, () => [push(head), pull("synchronize", { number, head, labels })]);
    return [
      ...[push(head), pull("opened", { number, head })],
      ...labels.map((label) => pull("labeled", { number, head, labels, label })),
      ...later.flat(),
      ...[comment("Looks good"), pull("closed", { number, head, labels }), push("main"), deletion(head)],
    ];
  }).flat();
  const month = (workflow: string) => {
    const everyHours = Number(/cron: "\d+ \*(?:\/(\d+))? \* \* \*"/.exec(workflow)?.[1] ?? 1);
    return jobsFor(workflow, ...events) + Math.round(730 / everyHours) * jobsFor(workflow, SCHEDULE);
  };

  const [first, now] = [month(FIRST), month(derived("metabranches: { staging: }"))];
  expect(now).toBeLessThanOrEqual(first / 4);
  for (const jobs of [first, now])
    expect(readProjectFile("docs/workflows.md")).toContain(`${jobs.toLocaleString("en-US")} jobs`);
}, 60_000);

describe("check", () => {
  const warnings = async (workflow: string, file: string, name = "metabranch.yml") => {
    const root = scratchFolder({ [`.github/workflows/${name}`]: workflow, ".github/workflows/broken.yml": "on: [" });
    const found = await workflowProblems(
      { root, configPath: ".metabranch.yaml", repository: "acme/shop" },
      needsFor(file),
    );
    return found.map(({ problem }) => problem);
  };
  const plain = derived("");
  const green = "metabranches: { qa: { require: [green], status: true } }";

  test.each([
    ["what init writes", derived(FILE), FILE],
    ["the two jobs that init writes", derived(FILE, "make"), FILE],
    ["two jobs that read checks", derived(green, "make"), green],
    ["pull_request_target in its place", plain.replace("  pull_request:", "  pull_request_target:"), ""],
    ["a copy of another name", plain.replace("acme/metabranch@main", "acme/tools/merge@v1"), ""],
    ["a condition on what only a run knows", plain.replace("!(", "vars.ON && !("), ""],
    [
      "a call of a reusable workflow",
      plain.replace(/ {4}runs-on.*/s, "    uses: acme/ci/.github/workflows/metabranch.yml@v1\n"),
      "",
    ],
    ["a token of one's own", `${plain}        with: { token: "\${{ secrets.APP }}" }\n`, "dashboard: true"],
    ["Windows line ends and a byte-order mark", `\ufeff${plain.replaceAll("\n", "\r\n")}`, ""],
  ])("finds nothing in %s", async (_, workflow, file) => {
    expect(await warnings(workflow, file)).toEqual([]);
  });

  test.each([
    [plain, "metabranches: { qa: { label: ready } }", [/qa is pushed/, /label "ready"/, /qa is deleted/]],
    [
      plain,
      "metabranches: { metabranch/qa: { base: develop, branches: [hot/*, '#3'] } }",
      [/develop is/, /hot\/\* is pushed/, /#3/, /hot\/\* is deleted/],
    ],
    [
      plain,
      "metabranches: { metabranch/qa: { dispatch: d.yml, preview: deployment } }",
      [/actions: write/, /deployments: read/, /deployed/],
    ],
    [
      derived(green, "make").replace(", checks: read, statuses: read, actions: read }", " }"),
      green,
      ["checks", "statuses", "actions"].map((scope) => new RegExp(`"metabranch-verify".*${scope}: read`)),
    ],
    [plain.replace(" labeled,", ""), "", [/label "metabranch:qa"/]],
    [plain.replace(/ {2}schedule.*\n/, "").replace("[main,", "[master,"), "", [/main is pushed/, /no event/]],
    [plain.replace("branches: [", 'branches: ["**", "!main"] #'), "", [/main is pushed/]],
    [plain.replace(/permissions.*/, "permissions: read-all"), "", [/contents: write/, /pull-requests: write/]],
    [FIRST, "metabranches: { qa: { label: ready, branches: [hot/*] } }", [/not published/, /"build"/]],
    [plain.replace("  delete:\n", ""), "", [/is deleted/]],
    [plain.replace("    types:", "    paths: [docs/**]\n    types:"), "", [/filtered by paths/]],
    [plain.replace("'/metabranch'", '"/metabranch"'), "", [/not an expression/]],
    [`${plain}        with: { branch: demo, label: demo }\n`, "", [/demo is pushed/, /label "demo"/]],
    [plain.replace("jobs:", "jobs: ["), "", [/cannot be read/]],
    ["on: push\njobs: { test: { steps: [{ run: make }] } }", "", [/No workflow/]],
  ])("names what is missing, case %#", async (workflow, file, expected) => {
    expect(await warnings(workflow, file)).toEqual(expected.map((words) => expect.stringMatching(words)));
  });

  test("goes by the caller's triggers where the step is in a reusable workflow", async () => {
    const root = scratchFolder({
      ".github/workflows/caller.yml": plain.replace(/ {4}runs-on.*/s, "    uses: ./.github/workflows/called.yml\n"),
      ".github/workflows/called.yml":
        "on: workflow_call\njobs: { metabranch: { steps: [{ uses: acme/metabranch@v1 }] } }",
    });
    const place = { root, configPath: ".metabranch.yaml", repository: "acme/shop" };
    expect(await workflowProblems(place, needsFor(""))).toEqual([]);
    expect(await workflowProblems(place, needsFor("dashboard: true"))).toMatchObject([
      { where: ".github/workflows/caller.yml" },
    ]);
  });

  test("finds nothing in the manual's two jobs but the Action's name", async () => {
    const [, workflow = ""] = /```yaml\n(.*?)```/s.exec(readProjectFile("docs/verify.md")) ?? [];
    expect(await warnings(workflow, "")).toEqual([expect.stringContaining("not published")]);
    expect([jobsFor(workflow, pull("synchronize")), jobsFor(workflow, push("main"))]).toEqual([0, 2]);
  });
});
