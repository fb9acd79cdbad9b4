import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  WORKFLOWS,
  accessOf,
  isNobodys,
  mistakeIn,
  ourJobs,
  startsJob
} from "./chunk-engine.2.js";
import {
  DRAFT_ACTIONS,
  REVIEW_ACTIONS,
  asFilter,
  permissionsToVerify
} from "./chunk-engine.3.js";
import {
  series,
  shellWord
} from "./chunk-engine.7.js";
import {
  CONFIG_PATHS,
  branchRef,
  defaultLabel,
  describeProblem
} from "./chunk-engine.8.js";
import "./chunk-engine.9.js";
import "./chunk-picomatch.js";
import "./chunk-yaml.js";
import "./chunk-runtime.js";

// src/local/setup/sample-events.ts
var ACTIONS = ["labeled", "synchronize", "unlabeled", "closed", "reopened"];
function sampleEvents(needs, repository) {
  const { defaultBranch } = needs;
  const repo = { full_name: repository, default_branch: defaultBranch, fork: false };
  const event = (name, payload, ref = branchRef(defaultBranch)) => ({
    event_name: name,
    repository,
    repository_owner: repository.split("/")[0],
    ref,
    ref_name: ref.replace(/^refs\/\w+\//, ""),
    event: { repository: repo, ...payload }
  });
  const ofPull = (action, number, label) => {
    const labels = label === void 0 || action === "unlabeled" ? [] : [{ name: label }];
    const pull = { number, labels, head: { ref: "topic", repo }, base: { ref: defaultBranch, repo } };
    const payload = {
      action,
      number,
      pull_request: pull,
      label: action.endsWith("labeled") ? { name: label } : void 0
    };
    const names = ["pull_request", "pull_request_target"];
    return names.map((name) => ({ ...event(name, payload), head_ref: "topic", base_ref: defaultBranch }));
  };
  const push = (kind, pattern) => {
    const ref = `refs/${kind === "tags" ? kind : "heads"}/${exampleOf(pattern)}`;
    const fix = `Add ${asFilter(pattern)} to \`${kind}\` under \`push\`.`;
    return { when: `${pattern} is pushed`, fix, events: [event("push", { ref }, ref)] };
  };
  const letIn = (trigger) => `It needs the trigger \`${trigger}\`, and an \`if\` that lets this through.`;
  const command = { action: "created", issue: { pull_request: {} }, comment: { body: "/metabranch status" } };
  const requires = (requirement, samples) => needs.requirements.includes(requirement) ? samples : [];
  const head_branch = exampleOf(needs.checked?.[0] ?? "topic");
  const ofRequirements = [
    ...requires(
      "ready",
      DRAFT_ACTIONS.map((action) => ({
        when: "a member becomes a draft, or ceases to be one",
        fix: `Add ${series(DRAFT_ACTIONS)} to the \`types\` of \`pull_request\`.`,
        events: ofPull(action, 0, defaultLabel("qa"))
      }))
    ),
    ...requires(
      "approved",
      REVIEW_ACTIONS.map((action) => ({
        when: "a member is reviewed",
        fix: letIn("pull_request_review"),
        events: ofPull(action, 0, defaultLabel("qa")).map((one) => ({ ...one, event_name: "pull_request_review" }))
      }))
    ),
    ...requires("green", [
      ...needs.workflows.map((name) => ({
        when: `the workflow "${name}" has checked a member`,
        fix: "Name it under `workflow_run`. GitHub sends no `check_suite` for the jobs of a workflow.",
        events: [event("workflow_run", { action: "completed", workflow_run: { name, head_branch } })]
      })),
      {
        when: "another App has checked a member",
        fix: letIn("check_suite"),
        events: ["check_suite", "check_run"].map(
          (name) => event(name, { action: "completed", [name]: { head_branch } })
        )
      },
      {
        when: "a member gets a commit status",
        fix: letIn("status"),
        events: [event("status", { context: "ci", state: "success" })]
      }
    ])
  ];
  return [
    ...needs.branches.map((pattern) => push("branches", pattern)),
    ...needs.tags.map((tag) => push("tags", tag)),
    ...[...needs.labels, defaultLabel("qa")].flatMap(
      (label) => ACTIONS.map((action) => ({
        when: `a pull request with the label "${label}" changes`,
        fix: letIn(`pull_request: { types: [${ACTIONS.join(", ")}] }`),
        events: ofPull(action, 0, label)
      }))
    ),
    ...needs.pulls.map((number) => ({
      when: `#${number} is pushed to`,
      fix: letIn("pull_request"),
      events: ofPull("synchronize", number)
    })),
    ...needs.deletable.map((pattern) => ({
      when: `${pattern} is deleted`,
      fix: letIn("delete"),
      events: [event("delete", { ref: exampleOf(pattern), ref_type: "branch" })]
    })),
    ...needs.deployed.map((ref) => ({
      when: `${ref} has been deployed`,
      fix: letIn("deployment_status"),
      events: [
        event("deployment_status", {
          deployment: { ref, sha: "0".repeat(40) },
          deployment_status: { state: "success" }
        })
      ]
    })),
    ...ofRequirements,
    { when: "someone comments a command", fix: letIn("issue_comment"), events: [event("issue_comment", command)] },
    { when: "no event tells of a change", fix: "Add a `schedule`.", events: [event("schedule", {})] }
  ];
}
function exampleOf(pattern) {
  return pattern.replace(
    /\[[!^].*?\]|\[(.).*?\]|\*\*|[*?]/g,
    (part, first) => first ?? (part === "**" ? "x/y" : "x")
  );
}

// src/local/setup/workflow-check.ts
async function workflowProblems({ root, configPath, repository }, needs) {
  const isUsual = CONFIG_PATHS.some((path) => path === configPath);
  const { jobs: all, unreadable, checking } = await ourJobs(root);
  const ofSyntax = unreadable.map((where) => ({
    where,
    problem: "This cannot be read as a workflow.",
    fix: "Check its YAML, and that it has `on` and `jobs`."
  }));
  const jobs = all.filter(({ step }) => {
    const config = step.with?.config?.replace(/^\.?\//, "");
    return config ? config === configPath : isUsual;
  });
  const publishing = jobs.filter(({ step }) => !isDryRun(step) && !step.with?.["preview-url"]);
  const verifying = jobs.filter(({ step }) => step.with?.verify);
  const [first] = publishing;
  if (!first && ofSyntax.length > 0) return ofSyntax;
  if (!first) {
    const problem = `No workflow in ${WORKFLOWS} runs metabranch for this file.`;
    return isUsual ? [{ where: void 0, problem, fix: "Run `metabranch init`, unless another system builds it." }] : [];
  }
  const missed = sampleEvents(publishing.reduce(withInputs, { ...needs, workflows: checking }), repository).filter(
    ({ events }) => !events.some((event) => publishing.some(({ workflow, id }) => startsJob(workflow, id, event)))
  );
  const ofEvents = missed.map(({ when, fix }) => ({
    where: first.path,
    problem: `No job starts when ${when}.`,
    fix: `${fix} ${seeInit(verifying[0]?.step.with?.verify)}`
  }));
  const found = [
    ...ofSyntax,
    ...publishing.flatMap(filterProblems),
    ...jobs.flatMap(namingProblems),
    ...publishing.flatMap((job) => permissionProblems(job, needs.permissions)),
    ...verifying.filter(({ step }) => isDryRun(step)).flatMap((job) => permissionProblems(job, permissionsToVerify(needs))),
    ...ofEvents
  ];
  return [...new Map(found.map((one) => [describeProblem(one), one])).values()];
}
function isDryRun(step) {
  return step.with?.["dry-run"] === "true";
}
function seeInit(verify) {
  if (verify === void 0) return "`metabranch init --print` shows a workflow that fits the file.";
  const command = /[\n`]/.test(verify.trim()) ? "<your command>" : shellWord(verify.trim());
  return `\`metabranch init --print --verify ${command}\` shows two jobs that fit the file, without any steps of your own.`;
}
function withInputs(needs, { step }) {
  const given = (name) => (step.with?.[name] ?? "").split("\n").flatMap((line) => line.includes("{{") ? [] : line.trim() || []);
  return {
    ...needs,
    branches: [...needs.branches, ...given("branch"), ...given("base")],
    labels: [...needs.labels, ...given("label")]
  };
}
function filterProblems({ path: where, workflow, id }) {
  const byPaths = Object.entries(workflow.on).filter(([, filters]) => filters.paths ?? filters["paths-ignore"]);
  const mistake = mistakeIn(workflow.jobs[id]?.if);
  return [
    ...byPaths.map(([trigger]) => ({
      where,
      problem: `\`${trigger}\` is filtered by paths, and a change to any file can change a metabranch.`,
      fix: "Remove the filter, or such changes wait for the schedule."
    })),
    ...mistake ? [
      {
        where,
        problem: `The \`if\` of "${id}" is not an expression: ${mistake}.`,
        fix: "Text in it takes single quotes."
      }
    ] : []
  ];
}
function namingProblems({ path: where, workflow, id, step: { uses = "" }, isCall }) {
  const name = workflow.jobs[id]?.name ?? id;
  const problems = [];
  if (isNobodys(uses)) {
    const problem = `The Action is not published, and ${uses} is not ours. Whoever has that name would get the token.`;
    problems.push({ where, problem, fix: "Push a copy to a repository of your own, and name that under `uses`." });
  }
  if (!isCall && !/metabranch/i.test(name)) {
    const problem = `The job "${name}" would count as any required check of that name.`;
    problems.push({ where, problem, fix: "Give it a name with `metabranch` in it." });
  }
  return problems;
}
function permissionProblems({ path: where, workflow, id, step }, permissions) {
  if (!/^$|github\.token|secrets\.GITHUB_TOKEN/i.test(step.with?.token ?? "")) return [];
  return permissions.filter(({ scope, access }) => ![access, "write"].includes(accessOf(workflow, id, scope) ?? "")).map(({ scope, access, for: purpose }) => ({
    where,
    problem: `The job "${id}" does not ask for \`${scope}: ${access}\`, which is needed for ${purpose}.`,
    fix: "Add that to its `permissions`."
  }));
}
export {
  workflowProblems
};
