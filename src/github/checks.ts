import type { Check } from "../model/requirements.ts";
import type { Api } from "./api.ts";

const CONCLUSIONS: Partial<Record<string, Check["state"]>> = {
  success: "passed",
  skipped: "skipped",
  neutral: "passed",
  cancelled: "cancelled",
  // Someone has to let it start, or start it again.
  action_required: "pending",
  stale: "pending",
};

const PAGE_SIZE = 100;

/** The check runs and statuses of a commit. One name can be there several times, from several suites. */
export async function checksOf(api: Api, ref: string): Promise<Check[]> {
  const runs = await allOf(async (page) => {
    const found = await api.call({ to: "read the members' checks", needs: "checks: read" }, (rest, where) =>
      rest.checks.listForRef({ ...where, ref, per_page: PAGE_SIZE, page }),
    );
    return { items: found.check_runs, total: found.total_count };
  });
  const statuses = await allOf(async (page) => {
    const found = await api.call({ to: "read the members' statuses", needs: "statuses: read" }, (rest, where) =>
      rest.repos.getCombinedStatusForRef({ ...where, ref, per_page: PAGE_SIZE, page }),
    );
    return { items: found.statuses, total: found.total_count };
  });
  return [
    ...runs.map(
      ({ id, name, app, status, conclusion, html_url, details_url, head_sha }): Check => ({
        name,
        source: app?.slug ?? "",
        id: Number(id),
        state: status === "completed" ? stateOfCheckRun(conclusion ?? "") : "pending",
        link: html_url ?? details_url ?? undefined,
        run: runOf(`${details_url} ${html_url}`),
        commit: head_sha,
      }),
    ),
    ...statuses.map(
      ({ id, context, state, target_url }): Check => ({
        name: context,
        source: "status",
        id: Number(id),
        state: stateOfStatus(state),
        link: target_url ?? undefined,
        run: undefined,
      }),
    ),
  ];
}

/** The checks, each job with the workflow that it belongs to. A check run does not say that itself. */
export async function withWorkflows(api: Api, sha: string, checks: readonly Check[]): Promise<Check[]> {
  const runs = await allOf(async (page) => {
    const found = await api.call({ to: "read the members' workflow runs", needs: "actions: read" }, (rest, where) =>
      rest.actions.listWorkflowRunsForRepo({ ...where, head_sha: sha, per_page: PAGE_SIZE, page }),
    );
    return { items: found.workflow_runs, total: found.total_count };
  });
  const workflows = new Map(runs.map(({ id, path, event }) => [Number(id), { path, event }]));
  return checks.map((check) => ({ ...check, workflow: workflows.get(check.run ?? 0) }));
}

export function stateOfCheckRun(conclusion: string): Check["state"] {
  return CONCLUSIONS[conclusion] ?? "failed";
}

export function stateOfStatus(state: string): Check["state"] {
  return state === "success" ? "passed" : state === "pending" || state === "expected" ? "pending" : "failed";
}

/** The workflow run that a job's address names. */
export function runOf(address: string): number | undefined {
  return Number(/\/actions\/runs\/(\d+)/.exec(address)?.[1]) || undefined;
}

/** These lists come inside an object, with their length. Octokit's paging knows only one of the shapes. */
async function allOf<Item>(read: (page: number) => Promise<{ items: Item[]; total: number }>): Promise<Item[]> {
  const all: Item[] = [];
  for (let page = 1; ; page++) {
    const { items, total } = await read(page);
    all.push(...items);
    if (items.length === 0 || all.length >= total) return all;
  }
}
