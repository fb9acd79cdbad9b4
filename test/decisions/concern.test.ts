import { expect, test } from "vitest";
import { readTrigger } from "../../src/action/event.ts";
import type { Workflow } from "../../src/action/runner.ts";
import type { Outcome } from "../../src/model/outcome.ts";
import type { RunOutcome } from "../../src/model/report.ts";
import { emptyStatus } from "../../src/model/status.ts";
import { failsRun, problemFailsRun } from "../../src/run/concern.ts";
import { id, MERGED } from "./situation.ts";

const repository = { default_branch: "main" };
const push = (branch: string) => ["push", { ref: `refs/heads/${branch}`, repository }] as const;
const pull = (number: number, from: string | null = "acme/shop") => ({
  pull_request: { number, head: { repo: from === null ? null : { full_name: from } } },
});
const triggerOf = (eventName: string, payload: object, actor = "author") =>
  readTrigger({ eventName, payload, actor, repo: { owner: "Acme", repo: "shop" } } as Workflow);

const EVENTS = {
  schedule: ["schedule", {}],
  manual: ["workflow_dispatch", {}],
  "push to it": push("staging"),
  "push to main": push("main"),
  "push elsewhere": push("other"),
  "push to the rival": push("rival"),
  member: ["pull_request", pull(1)],
  rival: ["pull_request_target", pull(2)],
  bystander: ["pull_request", pull(3)],
  comment: ["issue_comment", { issue: { number: 1 } }],
  deletion: ["delete", { ref: "staging" }],
} as const;
const ALWAYS = ["schedule", "manual", "push to it"];

const conflict: Outcome = {
  state: "conflict",
  reason: "conflicts-with-members",
  conflicts: { files: [], count: 1 },
  rivals: [],
  outdated: [],
};

test.each<[RunOutcome, string, string[]]>([
  ["unchanged", "frozen", []],
  ["held", "stray-conflict", ALWAYS],
  ["held", "not-adopted", ALWAYS],
  ["failed", "member-conflict", [...ALWAYS, "push to the rival", "rival"]],
  ["failed", "bad-recipe", [...ALWAYS, "push to main"]],
  ["failed", "push-protected", [...ALWAYS, "push to main", "push to the rival", "member", "rival"]],
  ["failed", "push-denied", Object.keys(EVENTS)],
])("a metabranch that is %s for %s fails the runs of %j", (outcome, reason, failing) => {
  const status = {
    ...emptyStatus("staging"),
    base: { ref: "main", sha: id("main") },
    members: [
      { key: "pull:1", pr: 1, branch: "member", outcome: MERGED },
      { key: "pull:2", pr: 2, branch: "rival", outcome: conflict },
      { key: "pull:9", pr: 9, outcome: MERGED },
    ],
    hold: { reason, message: "", advice: "" },
  };
  const failed = Object.entries(EVENTS).filter(([, [name, payload]]) =>
    failsRun({ outcome, sha: undefined, status }, triggerOf(name, payload)),
  );
  expect(failed.map(([name]) => name)).toEqual(failing);
});

test("a file that cannot be read fails the pushes to its branch, and no pull request", () => {
  const failed = Object.entries(EVENTS).filter(([, [name, payload]]) =>
    problemFailsRun({ reason: "bad-recipe", message: "", advice: "" }, triggerOf(name, payload)),
  );
  expect(failed.map(([name]) => name)).toEqual(["schedule", "manual", "push to main"]);
});

test.each([
  ["pull_request", pull(1, "outsider/shop"), "outsider", true],
  ["pull_request", pull(1, null), "outsider", true],
  ["pull_request_review", pull(1, "outsider/shop"), "maintainer", true],
  ["pull_request", pull(1), "dependabot[bot]", true],
  ["push", {}, "dependabot[bot]", true],
  ["pull_request", pull(1), "author", false],
  ["pull_request_target", pull(1, "outsider/shop"), "outsider", false],
  ["issue_comment", {}, "outsider", false],
  // A schedule's actor is whoever last changed the workflow.
  ["schedule", {}, "dependabot[bot]", false],
])("%s with %j by %s is read-only by design: %s", (name, payload, actor, isUnprivileged) => {
  expect(triggerOf(name, payload, actor).isUnprivileged).toBe(isUnprivileged);
});
