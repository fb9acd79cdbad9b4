import { type Call, found, ok, type Routes } from "../call.ts";
import { links, node } from "../filler.ts";
import type { WorkflowRun } from "../model.ts";
import { repositoryPayload, stampPayload } from "../payloads.ts";
import type { Project } from "../project.ts";

function runOf(call: Call): WorkflowRun {
  call.need("read", "actions");
  return found(call.project.runs.find(({ id }) => id === Number(call.param("run_id"))));
}

/** What a run and its only job have in common. */
function commonPayload(project: Project, run: WorkflowRun): object {
  const own = node(project, `actions/runs/${run.id}`);
  return {
    ...own,
    ...links(own.url, "html"),
    ...stampPayload(run),
    head_sha: run.sha,
    head_branch: run.ref.replace("refs/heads/", ""),
    status: run.conclusion ? "completed" : "in_progress",
    conclusion: run.conclusion,
  };
}

export const runRoutes = {
  "GET /actions/runs": (call) => {
    call.need("read", "actions");
    const { project } = call;
    const runs = project.runs.filter(({ sha }) => (call.query("head_sha") ?? sha) === sha);
    const page = call.page(runs.toReversed(), (run) => ({
      ...commonPayload(project, run),
      ...links(project.repositoryUrl, "artifacts cancel check_suite jobs logs rerun workflow"),
      event: "push",
      path: run.path,
      display_title: run.path,
      run_number: project.runs.indexOf(run) + 1,
      workflow_id: 1,
      head_commit: null,
      pull_requests: [],
      repository: repositoryPayload(project),
      head_repository: repositoryPayload(project),
    }));
    return { ...page, json: { total_count: runs.length, workflow_runs: page.json } };
  },

  "GET /actions/runs/{run_id}/jobs": (call) => {
    const run = runOf(call);
    const job = {
      ...commonPayload(call.project, run),
      ...links(call.project.repositoryUrl, "check_run run"),
      run_id: run.id,
      name: run.job,
      workflow_name: run.path,
      started_at: run.createdAt,
      completed_at: run.conclusion && run.updatedAt,
      labels: [],
      runner_id: null,
      runner_name: null,
      runner_group_id: null,
      runner_group_name: null,
    };
    return ok({ total_count: 1, jobs: [job] });
  },

  "GET /actions/runs/{run_id}/timing": (call) => {
    const isBilled = runOf(call).isBilled && call.project.private;
    return ok({ billable: { UBUNTU: { jobs: 1, total_ms: isBilled ? 60_000 : 0 } } });
  },
} satisfies Routes;
