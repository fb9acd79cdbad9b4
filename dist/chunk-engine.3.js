import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  LABEL_PREFIX
} from "./chunk-engine.9.js";
import {
  require_dist
} from "./chunk-yaml.js";
import {
  __toESM
} from "./chunk-runtime.js";

// src/local/setup/workflow.ts
var import_yaml = __toESM(require_dist(), 1);
var UNNAMED_ACTION = "YOUR_ORG/metabranch@main";
var LONGEST_CONDITION = 2e4;
var DRAFT_ACTIONS = ["ready_for_review", "converted_to_draft"];
var REVIEW_ACTIONS = ["submitted", "dismissed"];
var HEAD_BRANCH = "github.event.pull_request.head.ref";
var IS_COMMAND = "startsWith(github.event.comment.body, '/metabranch')";
function workflowFor(needs, action) {
  const { branches, tags, deployed, permissions, requirements } = needs;
  const forDrafts = requirements.includes("ready") ? `, ${DRAFT_ACTIONS.join(", ")}` : "";
  const orReview = requirements.includes("approved") ? " || github.event.review" : "";
  const list = (patterns) => `[${[...new Set(patterns.map(asFilter))].join(", ")}]`;
  return `name: metabranch
on:
  push:
    branches: ${list(branches)}${tags.length > 0 ? `
    tags: ${list(tags)}` : ""}
  pull_request:
    types: [opened, reopened, synchronize, edited, labeled, unlabeled, closed${forDrafts}]${requirementTriggers(needs)}
  issue_comment: { types: [created] }
  delete:${deployed.length > 0 ? "\n  deployment_status:" : ""}
  schedule: [{ cron: "23 */6 * * *" }]
  workflow_dispatch:
permissions: { ${permissions.map(({ scope, access }) => `${scope}: ${access}`).join(", ")} }
jobs:
  metabranch:
    # Other people's pull requests, comments and branches start no job.
    if: >-
      ${conditionsFor(needs).join("\n      || ")}
    runs-on: ubuntu-latest
    timeout-minutes: 15
    # One writer at a time. A fork's run stays out of that queue if it is read-only,
    # or if its label may be an approval, which no later run could make up for.
    concurrency: >-
      metabranch-\${{ (github.event_name == 'pull_request' || github.event.action == 'labeled'${orReview})
      && github.event.pull_request.head.repo.full_name != github.repository
      && github.run_id || 'write' }}
    steps:
      - uses: ${action}
`;
}
function requirementTriggers({ requirements, workflows }) {
  const names = workflows.map((name) => JSON.stringify(name.replace(/[*?+![\]\\]/g, "\\$&")));
  const ofActions = `workflow_run: { workflows: [${names.join(", ")}], types: [completed] }`;
  const lines = [
    ...requirements.includes("approved") ? [`pull_request_review: { types: [${REVIEW_ACTIONS.join(", ")}] }`] : [],
    ...requirements.includes("green") ? [
      "# GitHub sends no check_suite for the jobs of a workflow, so each workflow that checks members is named here.",
      names.length > 0 ? ofActions : `# ${ofActions.replace("[]", "[CI]")}`,
      "check_suite: { types: [completed] }",
      "status:"
    ] : []
  ];
  return lines.map((line) => `
  ${line}`).join("");
}
function checkConditions({ checked, defaultBranch }) {
  const branch = "(github.event.workflow_run.head_branch || github.event.check_suite.head_branch)";
  const mayBeMember = checked?.map((pattern) => mayMatch(branch, pattern) ?? "true") ?? [
    `${branch} != ${literal(defaultBranch)}`,
    // A fork's branch may have the name of our default branch.
    "github.event.workflow_run.event == 'pull_request'"
  ];
  return [
    ...mayBeMember.length > 0 ? [both("(github.event.workflow_run || github.event.check_suite)", mayBeMember)] : [],
    "github.event.context && github.event.state != 'pending' && !startsWith(github.event.context, 'metabranch: ')"
  ];
}
function conditionsFor(needs) {
  const { labels, pulls, listed, deletable, deployed, requirements } = needs;
  const isGreen = requirements.includes("green");
  const forListed = [
    "opened",
    "reopened",
    "closed",
    ...requirements.includes("ready") ? DRAFT_ACTIONS : [],
    ...requirements.includes("approved") ? REVIEW_ACTIONS : []
  ];
  const filtered = [
    "pull_request",
    "comment",
    "ref_type",
    ...deployed.length > 0 ? ["deployment"] : [],
    ...isGreen ? ["workflow_run", "check_suite", "context"] : []
  ];
  const isListed = listed.map((pattern) => mayMatch(HEAD_BRANCH, pattern) ?? HEAD_BRANCH);
  const isDeployed = [...deployed.map(literal), "github.event.deployment.sha"].map(
    (ref) => `github.event.deployment.ref == ${ref}`
  );
  const conditions = [
    `!(${filtered.map((field) => `github.event.${field}`).join(" || ")})`,
    IS_COMMAND,
    `contains(join(github.event.pull_request.labels.*.name), '${LABEL_PREFIX}')`,
    `startsWith(github.event.label.name, '${LABEL_PREFIX}')`,
    ...labels.flatMap((label) => [
      `contains(github.event.pull_request.labels.*.name, ${literal(label)})`,
      `github.event.label.name == ${literal(label)}`
    ]),
    ...pulls.map((number) => `github.event.pull_request.number == ${number}`),
    // The push to a listed branch has a run of its own.
    ...isListed.length > 0 ? [both(isAnyOf("github.event.action", forListed), isListed)] : [],
    ...deletable.map((pattern) => mayMatch("github.event.ref", pattern) ?? "github.event_name == 'delete'"),
    ...deployed.length > 0 ? [both(isAnyOf("github.event.deployment_status.state", ["success", "failure", "error"]), isDeployed)] : [],
    ...isGreen ? checkConditions(needs) : []
  ];
  const isTooLong = conditions.join("\n || ").length > LONGEST_CONDITION;
  return isTooLong ? ["!github.event.comment", IS_COMMAND] : [...new Set(conditions)];
}
function both(first, anyOf) {
  return `${first}
      && (${anyOf.join(" || ")})`;
}
function isAnyOf(value, words) {
  return `contains(fromJSON('${JSON.stringify(words)}'), ${value})`;
}
function mayMatch(value, pattern) {
  const [start = "", ...rest] = pattern.split(/\*\*\/|[*?]|\[.*?\]/);
  const end = rest.at(-1);
  if (end === void 0) return `${value} == ${literal(start)}`;
  const ends = [start && `startsWith(${value}, ${literal(start)})`, end && `endsWith(${value}, ${literal(end)})`];
  return ends.filter(Boolean).join(" && ") || void 0;
}
function literal(text) {
  const quoted = (content) => `'${content.replaceAll("'", "''")}'`;
  if (!/\$\{\{|\}\}|[\p{Cc}\u2028\u2029]/u.test(text)) return quoted(text);
  const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `fromJSON(${quoted(JSON.stringify(text).replace(/[{}\p{Cc}\u2028\u2029]/gu, escaped))})`;
}
function asFilter(pattern) {
  const filter = pattern.replace(/\?|\[.*?\]/g, "*").replace(/\*\*+\/?/g, "**").replace(/[+!]/g, "\\$&");
  return /^[a-z][\w./-]*$/i.test(filter) && (0, import_yaml.parse)(filter) === filter ? filter : JSON.stringify(filter);
}

export {
  UNNAMED_ACTION,
  DRAFT_ACTIONS,
  REVIEW_ACTIONS,
  workflowFor,
  asFilter
};
