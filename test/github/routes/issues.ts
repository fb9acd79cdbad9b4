import { z } from "zod";
import type { Access } from "../accounts.ts";
import { ApiError, type Call, created, found, limitLength, ok, type Routes } from "../call.ts";
import { type Issue, isPull } from "../model.ts";
import { issuePayload, labelsPayload } from "../payloads.ts";

export const BODY_LIMIT = 65_536;

export const issueEdit = z.object({
  title: z.string().min(1).optional(),
  body: z.string().nullish(),
  state: z.enum(["open", "closed"]).optional(),
});

/** The `issues` permission reaches pull requests as well, but not the other way round. */
export function needOn(call: Call, access: Access, issue: Issue): void {
  if (isPull(issue)) call.need(access, "issues", "pull-requests");
  else call.need(access, "issues");
}

export function canSee(call: Call, issue: Issue): boolean {
  return call.may("read", "issues") || (isPull(issue) && call.may("read", "pull-requests"));
}

export function issueOf(call: Call, access: Access): Issue {
  const issue = found(call.project.issues.get(Number(call.param("issue_number"))));
  needOn(call, access, issue);
  return issue;
}

export function inState<T extends Issue>(call: Call, issues: readonly T[]): T[] {
  const state = call.query("state") ?? "open";
  return issues.filter((issue) => state === "all" || issue.state === state);
}

export function applyEdit(call: Call, issue: Issue, edit: z.infer<typeof issueEdit>): void {
  const { state, ...text } = edit;
  limitLength("Issue", "body", text.body ?? "", BODY_LIMIT);
  call.project.update(issue, text);
  if (state && state !== issue.state) call.project.setState(issue, state);
}

export const issueRoutes = {
  "GET /issues": (call) => {
    call.need("read", "issues", "pull-requests");
    const labels = call.query("labels")?.toLowerCase().split(",") ?? [];
    const issues = call
      .since(inState(call, [...call.project.issues.values()]))
      .filter((issue) => canSee(call, issue))
      .filter((issue) => (call.query("creator") ?? issue.user.login) === issue.user.login)
      .filter((issue) => labels.every((l) => issue.labels.some((name) => name.toLowerCase() === l)));
    return call.page(call.sorted(issues, "desc"), (issue) => issuePayload(call.project, issue));
  },

  "GET /issues/{issue_number}": (call) => ok(issuePayload(call.project, issueOf(call, "read"))),

  "POST /issues": (call) => {
    call.need("write", "issues");
    const fields = call.body(
      z.object({
        title: z.string().min(1),
        body: z.string().optional(),
        labels: z.array(z.string()).optional(),
      }),
    );
    limitLength("Issue", "body", fields.body ?? "", BODY_LIMIT);
    const issue = call.project.openIssue({ ...fields, author: call.user.login });
    return created(issuePayload(call.project, issue));
  },

  "PATCH /issues/{issue_number}": (call) => {
    const issue = issueOf(call, "write");
    applyEdit(call, issue, call.body(issueEdit));
    return ok(issuePayload(call.project, issue));
  },

  "POST /issues/{issue_number}/labels": (call) => {
    const issue = issueOf(call, "write");
    const { labels } = call.body(z.object({ labels: z.array(z.string().min(1)).min(1) }));
    for (const label of labels) limitLength("Label", "name", label, 50);
    const isNew = labels.some((label) => !call.project.labels.has(label.toLowerCase()));
    if (isNew && call.project.guardsNewLabels && !call.may("write", "issues")) {
      throw new ApiError(403, "You do not have permission to create labels on this repository.");
    }
    for (const label of labels) call.project.addLabel(issue, label);
    return ok(labelsPayload(call.project, issue));
  },

  "DELETE /issues/{issue_number}/labels/{name}": (call) => {
    const issue = issueOf(call, "write");
    if (!call.project.removeLabel(issue, call.param("name"))) {
      throw new ApiError(404, "Label does not exist");
    }
    return ok(labelsPayload(call.project, issue));
  },
} satisfies Routes;
