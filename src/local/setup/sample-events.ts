import type { Requirement } from "../../model/requirements.ts";
import { defaultLabel } from "../../recipe/recipe.ts";
import { branchRef } from "../../recipe/refs.ts";
import { series } from "../../report/markdown.ts";
import type { Needs } from "./needs.ts";
import { asFilter, DRAFT_ACTIONS, REVIEW_ACTIONS } from "./workflow.ts";
import type { WorkflowEvent } from "./workflow-file.ts";

/** Something that has to start a job. */
export interface SampleEvent {
  /** Finishes "No job starts when …". */
  when: string;
  /** What to add to the workflow. */
  fix: string;
  /** Any one of them will do. */
  events: WorkflowEvent[];
}

const ACTIONS = ["labeled", "synchronize", "unlabeled", "closed", "reopened"];

/** One event of each kind that a file needs an answer to. `repository` is `owner/name`. */
export function sampleEvents(needs: Needs, repository: string): SampleEvent[] {
  const { defaultBranch } = needs;
  const repo = { full_name: repository, default_branch: defaultBranch, fork: false };
  const event = (name: string, payload: WorkflowEvent["event"], ref = branchRef(defaultBranch)): WorkflowEvent => ({
    event_name: name,
    repository,
    repository_owner: repository.split("/")[0],
    ref,
    ref_name: ref.replace(/^refs\/\w+\//, ""),
    event: { repository: repo, ...payload },
  });
  const ofPull = (action: string, number: number, label?: string): WorkflowEvent[] => {
    const labels = label === undefined || action === "unlabeled" ? [] : [{ name: label }];
    const pull = { number, labels, head: { ref: "topic", repo }, base: { ref: defaultBranch, repo } };
    const payload = {
      action,
      number,
      pull_request: pull,
      label: action.endsWith("labeled") ? { name: label } : undefined,
    };
    const names = ["pull_request", "pull_request_target"];
    return names.map((name) => ({ ...event(name, payload), head_ref: "topic", base_ref: defaultBranch }));
  };
  const push = (kind: "branches" | "tags", pattern: string): SampleEvent => {
    const ref = `refs/${kind === "tags" ? kind : "heads"}/${exampleOf(pattern)}`;
    const fix = `Add ${asFilter(pattern)} to \`${kind}\` under \`push\`.`;
    return { when: `${pattern} is pushed`, fix, events: [event("push", { ref }, ref)] };
  };
  const letIn = (trigger: string): string =>
    `It needs the trigger \`${trigger}\`, and an \`if\` that lets this through.`;
  const command = { action: "created", issue: { pull_request: {} }, comment: { body: "/metabranch status" } };

  const requires = (requirement: Requirement, samples: SampleEvent[]): SampleEvent[] =>
    needs.requirements.includes(requirement) ? samples : [];
  const head_branch = exampleOf(needs.checked?.[0] ?? "topic");
  const ofRequirements = [
    ...requires(
      "ready",
      DRAFT_ACTIONS.map((action) => ({
        when: "a member becomes a draft, or ceases to be one",
        fix: `Add ${series(DRAFT_ACTIONS)} to the \`types\` of \`pull_request\`.`,
        events: ofPull(action, 0, defaultLabel("qa")),
      })),
    ),
    ...requires(
      "approved",
      REVIEW_ACTIONS.map((action) => ({
        when: "a member is reviewed",
        fix: letIn("pull_request_review"),
        events: ofPull(action, 0, defaultLabel("qa")).map((one) => ({ ...one, event_name: "pull_request_review" })),
      })),
    ),
    ...requires("green", [
      ...needs.workflows.map((name) => ({
        when: `the workflow "${name}" has checked a member`,
        fix: "Name it under `workflow_run`. GitHub sends no `check_suite` for the jobs of a workflow.",
        events: [event("workflow_run", { action: "completed", workflow_run: { name, head_branch } })],
      })),
      {
        when: "another App has checked a member",
        fix: letIn("check_suite"),
        events: ["check_suite", "check_run"].map((name) =>
          event(name, { action: "completed", [name]: { head_branch } }),
        ),
      },
      {
        when: "a member gets a commit status",
        fix: letIn("status"),
        events: [event("status", { context: "ci", state: "success" })],
      },
    ]),
  ];

  return [
    ...needs.branches.map((pattern) => push("branches", pattern)),
    ...needs.tags.map((tag) => push("tags", tag)),
    ...[...needs.labels, defaultLabel("qa")].flatMap((label) =>
      ACTIONS.map((action) => ({
        when: `a pull request with the label "${label}" changes`,
        fix: letIn(`pull_request: { types: [${ACTIONS.join(", ")}] }`),
        events: ofPull(action, 0, label),
      })),
    ),
    ...needs.pulls.map((number) => ({
      when: `#${number} is pushed to`,
      fix: letIn("pull_request"),
      events: ofPull("synchronize", number),
    })),
    ...needs.deletable.map((pattern) => ({
      when: `${pattern} is deleted`,
      fix: letIn("delete"),
      events: [event("delete", { ref: exampleOf(pattern), ref_type: "branch" })],
    })),
    ...needs.deployed.map((ref) => ({
      when: `${ref} has been deployed`,
      fix: letIn("deployment_status"),
      events: [
        event("deployment_status", {
          deployment: { ref, sha: "0".repeat(40) },
          deployment_status: { state: "success" },
        }),
      ],
    })),
    ...ofRequirements,
    { when: "someone comments a command", fix: letIn("issue_comment"), events: [event("issue_comment", command)] },
    { when: "no event tells of a change", fix: "Add a `schedule`.", events: [event("schedule", {})] },
  ];
}

function exampleOf(pattern: string): string {
  return pattern.replace(
    /\[[!^].*?\]|\[(.).*?\]|\*\*|[*?]/g,
    (part, first?: string) => first ?? (part === "**" ? "x/y" : "x"),
  );
}
