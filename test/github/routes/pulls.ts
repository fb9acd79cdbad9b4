import { z } from "zod";
import { ApiError, type Call, created, invalid, ok, type Routes } from "../call.ts";
import { isPull, type Pull } from "../model.ts";
import { fullPullPayload, pullPayload } from "../payloads.ts";
import { forkOwner } from "../project.ts";
import { applyEdit, inState, issueEdit } from "./issues.ts";

export function pullOf(call: Call): Pull {
  const issue = call.project.issues.get(Number(call.param("pull_number")));
  if (!issue || !isPull(issue)) throw new ApiError(404, "Not Found");
  return issue;
}

/** The API may name the repository's own branches with their owner too. */
function branchOf(call: Call, head: string): string {
  return forkOwner(head) === call.project.owner ? head.slice(head.indexOf(":") + 1) : head;
}

function requireBranch(call: Call, field: string, branch: string): string {
  const tip = call.project.repository.tip(branch);
  if (!tip) throw invalid("PullRequest", field, `${field} is invalid`);
  return tip;
}

export const pullRoutes = {
  "GET /pulls": (call) => {
    call.need("read", "pull-requests");
    const head = call.query("head");
    const pulls = inState(call, call.project.pulls())
      .filter((pull) => (call.query("base") ?? pull.base) === pull.base)
      // GitHub ignores a head filter that names no owner.
      .filter((pull) => !head?.includes(":") || branchOf(call, head) === pull.head);
    const direction = (call.query("sort") ?? "created") === "created" ? "desc" : "asc";
    return call.page(call.sorted(pulls, direction), (pull) => pullPayload(call.project, pull));
  },

  "GET /pulls/{pull_number}": (call) => {
    call.need("read", "pull-requests", "contents");
    return ok(fullPullPayload(call.project, pullOf(call)));
  },

  "POST /pulls": (call) => {
    call.need("write", "pull-requests");
    const { project } = call;
    if (call.token?.kind === "workflow" && !project.workflowsMayOpenPulls) {
      throw new ApiError(403, "GitHub Actions is not permitted to create or approve pull requests.");
    }
    const fields = call.body(
      z.object({
        title: z.string().min(1),
        head: z.string(),
        base: z.string(),
        body: z.string().optional(),
        draft: z.boolean().optional(),
      }),
    );
    const { base } = fields;
    const head = branchOf(call, fields.head);
    const range = `${requireBranch(call, "base", base)}..${requireBranch(call, "head", head)}`;
    if (project.pulls().some((p) => p.state === "open" && p.head === head && p.base === base)) {
      throw invalid("PullRequest", "head", `A pull request already exists for ${project.owner}:${head}.`);
    }
    if (project.repository.git(["rev-list", "-1", range]) === "") {
      throw invalid("PullRequest", "head", `No commits between ${base} and ${head}`);
    }
    const pull = project.openPull(head, { ...fields, author: call.user.login });
    return created(fullPullPayload(project, pull));
  },

  "PATCH /pulls/{pull_number}": (call) => {
    call.need("write", "pull-requests");
    const pull = pullOf(call);
    const { base, ...edit } = call.body(issueEdit.extend({ base: z.string().optional() }));
    if (base !== undefined) {
      requireBranch(call, "base", base);
      call.project.retarget(pull, base);
    }
    applyEdit(call, pull, edit);
    return ok(fullPullPayload(call.project, pull));
  },
} satisfies Routes;
