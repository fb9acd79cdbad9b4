// Events as GitHub sends them, from its own examples, with the few fields changed that a case is about.
import { createRequire } from "node:module";
import { parseWorkflow, startsJob, type WorkflowEvent } from "../../src/local/setup/workflow-file.ts";

type Payload = Record<string, unknown> & { action?: string };

const EXAMPLES: { name: string; examples: Payload[] }[] = createRequire(import.meta.url)("@octokit/webhooks-examples");

function example(name: string, fits: (payload: Payload) => boolean = () => true): Payload {
  const found = EXAMPLES.find((entry) => entry.name === name)?.examples.find(fits);
  if (!found) throw new Error(`GitHub has no such example of ${name}.`);
  return found;
}

const REPOSITORY = "acme/shop";

function event(name: string, payload: Payload, ref = "refs/heads/main"): WorkflowEvent {
  return { event_name: name, repository: REPOSITORY, ref, event: payload };
}

export function push(branch: string): WorkflowEvent {
  const ref = `refs/heads/${branch}`;
  return event("push", { ...example("push"), ref }, ref);
}

export interface PullFacts {
  number?: number;
  head?: string;
  labels?: string[];
  /** The one that was added or removed. */
  label?: string;
  from?: string;
}

export function pull(action: string, facts: PullFacts = {}): WorkflowEvent {
  const { number = 1, head = "topic", labels = [], label, from = REPOSITORY } = facts;
  // GitHub has no example of `edited`, which differs only in `changes`.
  const sample = example("pull_request", (payload) => payload.action === (action === "edited" ? "opened" : action));
  const own = sample.pull_request as Record<string, object>;
  const pull_request = {
    ...own,
    number,
    labels: labels.map((name) => ({ name })),
    head: { ...own.head, ref: head, repo: { full_name: from } },
  };
  const payload = { ...sample, action, number, pull_request, ...(label && { label: { name: label } }) };
  return { ...event("pull_request", payload, `refs/pull/${number}/merge`), head_ref: head, base_ref: "main" };
}

export function comment(body: string): WorkflowEvent {
  const sample = example("issue_comment", ({ action }) => action === "created");
  return event("issue_comment", { ...sample, comment: { ...(sample.comment as object), body } });
}

export function deletion(ref: string): WorkflowEvent {
  return event("delete", { ...example("delete"), ref, ref_type: "branch" });
}

export function deployment(ref: string, state: string): WorkflowEvent {
  const sample = example("deployment_status");
  return event("deployment_status", {
    ...sample,
    deployment: { ...(sample.deployment as object), ref },
    deployment_status: { ...(sample.deployment_status as object), state },
  });
}

export const SCHEDULE = event("schedule", {});
export const MANUAL = event("workflow_dispatch", example("workflow_dispatch"));

/** How many jobs of a workflow the events start. */
export function jobsFor(text: string, ...events: WorkflowEvent[]): number {
  const workflow = parseWorkflow(text);
  if (!workflow) throw new Error("This is no workflow.");
  return events.flatMap((one) => Object.keys(workflow.jobs).filter((id) => startsJob(workflow, id, one))).length;
}

export function checked(
  name: "workflow_run" | "check_suite",
  head_branch: string,
  workflow?: string,
  started = "push",
): WorkflowEvent {
  const sample = example(name, ({ action }) => action === "completed");
  return event(name, {
    ...sample,
    [name]: { ...(sample[name] as object), head_branch, name: workflow, event: started },
  });
}
