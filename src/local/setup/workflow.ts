import { parse, stringify } from "yaml";
import { LABEL_PREFIX } from "../../recipe/recipe.ts";
import { type Needs, type Permission, permissionsToVerify } from "./needs.ts";

/** GitHub allows no underscore in the name of an account that can publish, so nobody can put code under this one. */
export const UNNAMED_ACTION = "YOUR_ORG/metabranch@main";

/** GitHub refuses an expression of more than 21,000 characters. */
const LONGEST_CONDITION = 20_000;

export const DRAFT_ACTIONS = ["ready_for_review", "converted_to_draft"];
export const REVIEW_ACTIONS = ["submitted", "dismissed"];

const HEAD_BRANCH = "github.event.pull_request.head.ref";
const IS_COMMAND = "startsWith(github.event.comment.body, '/metabranch')";

/**
 * The workflow that `metabranch init` writes. `action` is the user's copy, as `owner/repository@ref`. With a `verify`
 * command it has two jobs.
 */
export function workflowFor(needs: Needs, action: string, verify?: string): string {
  const { branches, tags, deployed, requirements } = needs;
  const forDrafts = requirements.includes("ready") ? `, ${DRAFT_ACTIONS.join(", ")}` : "";
  const list = (patterns: readonly string[]): string => `[${[...new Set(patterns.map(asFilter))].join(", ")}]`;
  return `name: metabranch
on:
  push:
    branches: ${list(branches)}${tags.length > 0 ? `\n    tags: ${list(tags)}` : ""}
  pull_request:
    types: [opened, reopened, synchronize, edited, labeled, unlabeled, closed${forDrafts}]${requirementTriggers(needs)}
  issue_comment: { types: [created] }
  delete:${deployed.length > 0 ? "\n  deployment_status:" : ""}
  schedule: [{ cron: "23 */6 * * *" }]
  workflow_dispatch:
${verify === undefined ? oneJob(needs, action) : twoJobs(needs, action, verify)}`;
}

function oneJob(needs: Needs, action: string): string {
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

/** The members' code can reach any token in its job, so the job that runs it can only read. */
function twoJobs(needs: Needs, action: string, verify: string): string {
  const input = stringify({ verify }, { lineWidth: 0 }).trimEnd().replaceAll("\n", "\n          ");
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

function asMap(permissions: readonly Permission[]): string {
  return `{ ${permissions.map(({ scope, access }) => `${scope}: ${access}`).join(", ")} }`;
}

/**
 * GitHub keeps one pending run per concurrency group and cancels the older one. That is harmless between runs that
 * can write, since each reconciles everything, but a read-only run must never take such a run's place. Nor may
 * the run for a label on a fork be cancelled: only its event knows which commit the label approves.
 */
function queueFor({ requirements }: Needs): string {
  const orReview = requirements.includes("approved") ? " || github.event.review" : "";
  return `\${{ (github.event_name == 'pull_request' || github.event.action == 'labeled'${orReview})
      && github.event.pull_request.head.repo.full_name != github.repository
      && github.run_id || 'write' }}`;
}

function requirementTriggers({ requirements, workflows }: Needs): string {
  // In a filter on names, these characters would repeat or match others.
  const names = workflows.map((name) => JSON.stringify(name.replace(/[*?+![\]\\]/g, "\\$&")));
  const ofActions = `workflow_run: { workflows: [${names.join(", ")}], types: [completed] }`;
  const lines = [
    ...(requirements.includes("approved") ? [`pull_request_review: { types: [${REVIEW_ACTIONS.join(", ")}] }`] : []),
    ...(requirements.includes("green")
      ? [
          "# GitHub sends no check_suite for the jobs of a workflow, so each workflow that checks members is named here.",
          names.length > 0 ? ofActions : `# ${ofActions.replace("[]", "[CI]")}`,
          "check_suite: { types: [completed] }",
          "status:",
        ]
      : []),
  ];
  return lines.map((line) => `\n  ${line}`).join("");
}

/** An event about checks does not say which labels its pull request has, so only its branch can rule it out. */
function checkConditions({ checked, defaultBranch }: Needs): string[] {
  const branch = "(github.event.workflow_run.head_branch || github.event.check_suite.head_branch)";
  const mayBeMember = checked?.map((pattern) => mayMatch(branch, pattern) ?? "true") ?? [
    `${branch} != ${literal(defaultBranch)}`,
    // A fork's branch may have the name of our default branch.
    "github.event.workflow_run.event == 'pull_request'",
  ];
  return [
    ...(mayBeMember.length > 0 ? [both("(github.event.workflow_run || github.event.check_suite)", mayBeMember)] : []),
    "github.event.context && github.event.state != 'pending' && !startsWith(github.event.context, 'metabranch: ')",
  ];
}

/** Any one of them starts the job. The first lets through the triggers that the user may add. */
function conditionsFor(needs: Needs): string[] {
  const { labels, pulls, listed, deletable, deployed, requirements } = needs;
  const isGreen = requirements.includes("green");
  const forListed = [
    "opened",
    "reopened",
    "closed",
    ...(requirements.includes("ready") ? DRAFT_ACTIONS : []),
    ...(requirements.includes("approved") ? REVIEW_ACTIONS : []),
  ];
  const filtered = [
    "pull_request",
    "comment",
    "ref_type",
    ...(deployed.length > 0 ? ["deployment"] : []),
    ...(isGreen ? ["workflow_run", "check_suite", "context"] : []),
  ];
  const isListed = listed.map((pattern) => mayMatch(HEAD_BRANCH, pattern) ?? HEAD_BRANCH);
  // Some hosts name the commit in place of the branch, and then a deployment may be anyone's.
  const isDeployed = [...deployed.map(literal), "github.event.deployment.sha"].map(
    (ref) => `github.event.deployment.ref == ${ref}`,
  );
  const conditions = [
    `!(${filtered.map((field) => `github.event.${field}`).join(" || ")})`,
    IS_COMMAND,
    `contains(join(github.event.pull_request.labels.*.name), '${LABEL_PREFIX}')`,
    `startsWith(github.event.label.name, '${LABEL_PREFIX}')`,
    ...labels
      .flatMap(spellingsOf)
      .flatMap((label) => [
        `contains(github.event.pull_request.labels.*.name, ${literal(label)})`,
        `github.event.label.name == ${literal(label)}`,
      ]),
    ...pulls.map((number) => `github.event.pull_request.number == ${number}`),
    // The push to a listed branch has a run of its own.
    ...(isListed.length > 0 ? [both(isAnyOf("github.event.action", forListed), isListed)] : []),
    ...deletable.map((pattern) => mayMatch("github.event.ref", pattern) ?? "github.event_name == 'delete'"),
    ...(deployed.length > 0
      ? [both(isAnyOf("github.event.deployment_status.state", ["success", "failure", "error"]), isDeployed)]
      : []),
    ...(isGreen ? checkConditions(needs) : []),
  ];
  const isTooLong = conditions.join("\n || ").length > LONGEST_CONDITION;
  return isTooLong ? ["!github.event.comment", IS_COMMAND] : [...new Set(conditions)];
}

/** A run takes any kind of space for any other. Expressions cannot replace text, so the usual pasted form is spelled out. */
function spellingsOf(label: string): string[] {
  return [label, label.replaceAll(" ", "\u00a0")];
}

function both(first: string, anyOf: readonly string[]): string {
  return `${first}\n      && (${anyOf.join(" || ")})`;
}

function isAnyOf(value: string, words: readonly string[]): string {
  return `contains(fromJSON('${JSON.stringify(words)}'), ${value})`;
}

/** Expressions know no globs, so this goes by the two ends of one. `undefined` when both are open. */
function mayMatch(value: string, pattern: string): string | undefined {
  const [start = "", ...rest] = pattern.split(/\*\*\/|[*?]|\[.*?\]/);
  const end = rest.at(-1);
  if (end === undefined) return `${value} == ${literal(start)}`;
  const ends = [start && `startsWith(${value}, ${literal(start)})`, end && `endsWith(${value}, ${literal(end)})`];
  return ends.filter(Boolean).join(" && ") || undefined;
}

/** Someone's text in an expression. GitHub would take `${{` for the start of another one, even inside quotes. */
function literal(text: string): string {
  const quoted = (content: string): string => `'${content.replaceAll("'", "''")}'`;
  if (!/\$\{\{|\}\}|[\p{Cc}\u00a0\u2028\u2029]/u.test(text)) return quoted(text);
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `fromJSON(${quoted(JSON.stringify(text).replace(/[{}\p{Cc}\u00a0\u2028\u2029]/gu, escaped))})`;
}

/** In GitHub's filters `?` and `+` repeat, and brackets hold less than ours. Matching too much costs only a job. */
export function asFilter(pattern: string): string {
  const filter = pattern
    .replace(/\?|\[.*?\]/g, "*")
    .replace(/\*\*+\/?/g, "**")
    .replace(/[+!]/g, "\\$&");
  return /^[a-z][\w./-]*$/i.test(filter) && parse(filter) === filter ? filter : JSON.stringify(filter);
}
