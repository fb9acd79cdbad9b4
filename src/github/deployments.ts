import type { ObjectId } from "../model/ids.ts";
import type { Api } from "./api.ts";

export interface Deployment {
  state: "ready" | "pending" | "failed";
  url: string | undefined;
}

const MOST_DEPLOYMENTS = 5;

/** The latest deployments of a commit, newest first. Hosts name a ref as they please, so the commit is what counts. */
export async function deploymentsOf(api: Api, sha: ObjectId): Promise<Deployment[]> {
  const purpose = { to: "read the deployments", needs: "deployments: read" };
  const deployments = await api.call(purpose, (rest, where) =>
    rest.repos.listDeployments({ ...where, sha, per_page: MOST_DEPLOYMENTS }),
  );
  const found: Deployment[] = [];
  for (const { id } of deployments) {
    const statuses = await api.call(purpose, (rest, where) =>
      rest.repos.listDeploymentStatuses({ ...where, deployment_id: Number(id) }),
    );
    const latest = statuses.toSorted((a, b) => Number(b.id) - Number(a.id))[0];
    if (latest?.state === "inactive") continue;
    const hasFailed = latest?.state === "failure" || latest?.state === "error";
    const state = latest?.state === "success" ? "ready" : hasFailed ? "failed" : "pending";
    found.push({ state, url: latest?.environment_url || (state === "ready" && latest?.target_url) || undefined });
  }
  return found;
}

export async function dispatchWorkflow(api: Api, workflow: string, branch: string): Promise<void> {
  const purpose = { to: `start the workflow ${workflow}`, needs: "actions: write" };
  await api.call(purpose, (rest, where) =>
    rest.actions.createWorkflowDispatch({ ...where, workflow_id: workflow, ref: branch }),
  );
}
