import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  LABEL_BRANCH_PREFIX,
  LABEL_PREFIX,
  RESOLVE_PREFIX,
  asItLooks,
  baseBranch,
  labelKey,
  nameOfEntry
} from "./chunk-engine.8.js";
import {
  require_dist
} from "./chunk-yaml.js";
import {
  __toESM
} from "./chunk-runtime.js";

// src/local/setup/needs.ts
function permissionsToVerify({ requirements }) {
  const ofChecks = requirements.includes("green") ? ["checks", "statuses", "actions"] : [];
  return [
    { scope: "contents", access: "read", for: "fetching" },
    { scope: "pull-requests", access: "read", for: "reading labels" },
    ...ofChecks.map((scope) => ({ scope, access: "read", for: "`green`" }))
  ];
}
var TAGS = "refs/tags/";
function needsOf({ recipes, dashboard }, defaultBranch, workflows = []) {
  const green = recipes.filter(({ require: require2 }) => require2?.includes("green"));
  const isOpenEnded = green.some(
    ({ labels, listed: listed2 }) => labels.length > 0 || listed2.some(({ kind }) => kind === "pull")
  );
  const entries = recipes.flatMap((recipe) => recipe.listed);
  const listed = unique(entries.filter(({ kind }) => kind !== "pull").map(nameOfEntry));
  const bases = unique(recipes.flatMap((recipe) => baseBranch(recipe) ?? []));
  const deletable = unique([...recipes.map(({ name }) => name), ...listed, `${LABEL_BRANCH_PREFIX}**`]);
  const deployed = recipes.filter(({ preview }) => preview === "deployment").map(({ name }) => name);
  const permissions = [
    { scope: "contents", access: "write", for: "pushing" },
    { scope: "pull-requests", access: "write", for: "comments" },
    recipes.some(({ dispatch }) => dispatch) && { scope: "actions", access: "write", for: "`dispatch`" },
    recipes.some(({ status }) => status) && { scope: "statuses", access: "write", for: "`status`" },
    green.length > 0 && { scope: "statuses", access: "read", for: "`green`" },
    green.length > 0 && { scope: "checks", access: "read", for: "`green`" },
    green.length > 0 && { scope: "actions", access: "read", for: "`green`" },
    deployed.length > 0 && { scope: "deployments", access: "read", for: "`preview: deployment`" },
    dashboard && { scope: "issues", access: "write", for: "`dashboard`" },
    recipes.some(({ conflictLabel }) => conflictLabel) && {
      scope: "issues",
      access: "write",
      for: "creating the `conflict-label`"
    }
  ];
  return {
    defaultBranch,
    branches: unique([
      defaultBranch,
      ...bases.filter((base) => !base.startsWith(TAGS)),
      ...deletable,
      `${RESOLVE_PREFIX}**`
    ]),
    tags: bases.filter((base) => base.startsWith(TAGS)).map((base) => base.slice(TAGS.length)),
    listed,
    deletable,
    labels: unique(recipes.flatMap(({ labels }) => [...labels, ...labels.map(asItLooks)])).filter(
      (label) => !labelKey(label).startsWith(LABEL_PREFIX)
    ),
    pulls: unique(entries.flatMap((entry) => entry.kind === "pull" ? [entry.number] : [])),
    deployed,
    // Of two for one scope, the first allows more.
    permissions: permissions.flatMap((permission) => permission || []).filter(({ scope }, index, all) => all.findIndex((other) => other.scope === scope) === index),
    requirements: unique(recipes.flatMap(({ require: require2 = [] }) => require2)),
    workflows: green.length > 0 ? [...workflows] : [],
    checked: isOpenEnded ? void 0 : unique(green.flatMap((recipe) => recipe.listed.map(nameOfEntry)))
  };
}
function unique(items) {
  return [...new Set(items)];
}

// src/local/setup/workflow.ts
var import_yaml = __toESM(require_dist(), 1);
var UNNAMED_ACTION = "YOUR_ORG/metabranch@main";
var LONGEST_CONDITION = 2e4;
var DRAFT_ACTIONS = ["ready_for_review", "converted_to_draft"];
var REVIEW_ACTIONS = ["submitted", "dismissed"];
var HEAD_BRANCH = "github.event.pull_request.head.ref";
var IS_COMMAND = "startsWith(github.event.comment.body, '/metabranch')";
function workflowFor(needs, action, verify) {
  const { branches, tags, deployed, requirements } = needs;
  const forDrafts = requirements.includes("ready") ? `, ${DRAFT_ACTIONS.join(", ")}` : "";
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
${verify === void 0 ? oneJob(needs, action) : twoJobs(needs, action, verify)}`;
}
function oneJob(needs, action) {
  return `permissions: ${asMap(needs.permissions)}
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
      metabranch-${queueFor(needs)}
    steps:
      - uses: ${action}
`;
}
function twoJobs(needs, action, verify) {
  const input = (0, import_yaml.stringify)({ verify }, { lineWidth: 0 }).trimEnd().replaceAll("\n", "\n          ");
  return `jobs:
  metabranch-verify:
    if: >-
      ${conditionsFor(needs).join("\n      || ")}
    runs-on: ubuntu-latest
    permissions: ${asMap(permissionsToVerify(needs))}
    concurrency: >-
      metabranch-verify-${queueFor(needs)}
    outputs:
      verdict: \${{ steps.verify.outputs.verdict }}
    steps:
      - id: verify
        uses: ${action}
        with:
          dry-run: true
          ${input}
  metabranch-publish:
    needs: metabranch-verify
    # A held branch or a bad entry can fail the first job, and must not stop the other metabranches.
    if: \${{ !cancelled() && needs.metabranch-verify.outputs.verdict }}
    runs-on: ubuntu-latest
    permissions: ${asMap(needs.permissions)}
    concurrency: >-
      metabranch-${queueFor(needs)}
    steps:
      - uses: ${action}
        with:
          verdict: \${{ needs.metabranch-verify.outputs.verdict }}
`;
}
function asMap(permissions) {
  return `{ ${permissions.map(({ scope, access }) => `${scope}: ${access}`).join(", ")} }`;
}
function queueFor({ requirements }) {
  const orReview = requirements.includes("approved") ? " || github.event.review" : "";
  return `\${{ (github.event_name == 'pull_request' || github.event.action == 'labeled'${orReview})
      && github.event.pull_request.head.repo.full_name != github.repository
      && github.run_id || 'write' }}`;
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
    ...labels.flatMap(spellingsOf).flatMap((label) => [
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
function spellingsOf(label) {
  return [label, label.replaceAll(" ", "\xA0")];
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
  if (!/\$\{\{|\}\}|[\p{Cc}\u00a0\u2028\u2029]/u.test(text)) return quoted(text);
  const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `fromJSON(${quoted(JSON.stringify(text).replace(/[{}\p{Cc}\u00a0\u2028\u2029]/gu, escaped))})`;
}
function asFilter(pattern) {
  const filter = pattern.replace(/\?|\[.*?\]/g, "*").replace(/\*\*+\/?/g, "**").replace(/[+!]/g, "\\$&");
  return /^[a-z][\w./-]*$/i.test(filter) && (0, import_yaml.parse)(filter) === filter ? filter : JSON.stringify(filter);
}

export {
  permissionsToVerify,
  needsOf,
  UNNAMED_ACTION,
  DRAFT_ACTIONS,
  REVIEW_ACTIONS,
  workflowFor,
  asFilter
};
