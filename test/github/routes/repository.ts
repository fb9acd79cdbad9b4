import { z } from "zod";
import { ApiError, found, noContent, ok, type Routes } from "../call.ts";
import { links, node, PROFILE_FILLER } from "../filler.ts";
import { type Payload, repositoryPayload, stampPayload, type UserPayload, userPayload } from "../payloads.ts";

type Created = { creator: UserPayload };

const PERMISSION_OF_ROLE = {
  admin: "admin",
  maintain: "write",
  write: "write",
  triage: "read",
  read: "read",
  none: "none",
};

export const repositoryRoutes = {
  "GET /": ({ project }) => ok({ ...repositoryPayload(project), network_count: 0, subscribers_count: 0 }),

  "GET /user": ({ user }) => {
    if (user.type === "Bot") throw new ApiError(403, "Resource not accessible by integration");
    return ok({ ...PROFILE_FILLER, ...userPayload(user) });
  },

  "GET /collaborators/{username}/permission": (call) => {
    const user = found(call.project.accounts.find(call.param("username")));
    const role = user.role ?? (call.project.private ? "none" : "read");
    return ok({
      permission: PERMISSION_OF_ROLE[role],
      role_name: role,
      user: { ...userPayload(user), role_name: role },
    });
  },

  "GET /deployments": (call) => {
    call.need("read", "deployments");
    const matching = call.project.deployments.filter((deployment) =>
      (["sha", "ref", "environment"] as const).every(
        (field) => (call.query(field) ?? deployment[field]) === deployment[field],
      ),
    );
    return call.page(
      matching.toReversed(),
      (
        deployment,
      ): Payload<"deployment", "id" | "sha" | "ref" | "environment" | "task" | "payload" | "description", Created> => ({
        ...node(call.project, `deployments/${deployment.id}`),
        ...links(call.project.repositoryUrl, "statuses repository"),
        ...stampPayload(deployment),
        payload: {},
        description: null,
        sha: deployment.sha,
        ref: deployment.ref,
        environment: deployment.environment,
        task: "deploy",
        creator: userPayload(deployment.user),
      }),
    );
  },

  "GET /deployments/{deployment_id}/statuses": (call) => {
    call.need("read", "deployments");
    const id = Number(call.param("deployment_id"));
    const { statuses, environment } = found(call.project.deployments.find((d) => d.id === id));
    return call.page(
      statuses.toReversed(),
      (
        status,
      ): Payload<
        "deployment-status",
        "id" | "state" | "environment" | "environment_url" | "target_url" | "description",
        Created
      > => ({
        ...node(call.project, `deployments/${id}/statuses/${status.id}`),
        ...links(call.project.repositoryUrl, "deployment repository"),
        ...stampPayload(status),
        description: "",
        state: status.state,
        environment,
        environment_url: status.url,
        target_url: "",
        creator: userPayload(status.user),
      }),
    );
  },

  "POST /actions/workflows/{workflow_id}/dispatches": (call) => {
    call.need("write", "actions");
    const { repository, defaultBranch, dispatches } = call.project;
    const workflow = call.param("workflow_id");
    const { ref, inputs = {} } = call.body(
      z.object({ ref: z.string(), inputs: z.record(z.string(), z.unknown()).optional() }),
    );
    const fileAt = (commit: string) =>
      repository.git(["cat-file", "--batch"], { input: `${commit}:.github/workflows/${workflow}\n` });

    if (!/^\w+ blob /.test(fileAt(`refs/heads/${defaultBranch}`))) throw new ApiError(404, "Not Found");
    const sha = repository.tip(ref.replace(/^refs\/heads\//, ""));
    if (!sha) throw new ApiError(422, `No ref found for: ${ref}`);
    if (!fileAt(sha).includes("workflow_dispatch")) {
      throw new ApiError(422, "Workflow does not have 'workflow_dispatch' trigger");
    }
    dispatches.push({ workflow, ref, sha, inputs });
    return noContent;
  },
} satisfies Routes;
