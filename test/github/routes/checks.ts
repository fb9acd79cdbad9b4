import { z } from "zod";
import type { User } from "../accounts.ts";
import { ApiError, created, type Routes } from "../call.ts";
import { appFiller, node } from "../filler.ts";
import type { CheckRun } from "../model.ts";
import { type Payload, userPayload } from "../payloads.ts";
import type { Project } from "../project.ts";
import { commitOf } from "./commits.ts";

type CheckRunPayload = Payload<
  "check-run",
  "id" | "head_sha" | "name" | "status" | "conclusion" | "html_url" | "details_url" | "started_at" | "completed_at",
  { check_suite: { id: number }; app: { id: number; slug: string } }
>;

function slugOf({ login }: User): string {
  return login.replace("[bot]", "");
}

function checkRunPayload(project: Project, run: CheckRun): CheckRunPayload {
  const own = node(project, `check-runs/${run.id}`);
  const slug = slugOf(run.user);
  const filler = {
    ...own,
    external_id: "",
    pull_requests: [],
    output: { title: null, summary: null, text: null, annotations_count: 0, annotations_url: `${own.url}/annotations` },
  };
  return {
    ...filler,
    id: run.id,
    head_sha: run.sha,
    name: run.name,
    status: run.status,
    conclusion: run.conclusion,
    html_url: run.url,
    details_url: run.detailsUrl,
    started_at: run.createdAt,
    completed_at: run.conclusion && run.updatedAt,
    check_suite: { id: run.suite },
    app: { ...appFiller(slug, userPayload(project.accounts.user(project.owner))), id: run.user.id, slug },
  };
}

export const checkRoutes = {
  "GET /commits/{ref}/check-runs": (call) => {
    call.need("read", "checks");
    const sha = commitOf(call, "ref");
    const all = call.project.checkRuns.filter((run) => run.sha === sha);
    const isLatest = (run: CheckRun) => run === all.findLast((it) => it.suite === run.suite && it.name === run.name);
    const runs = all
      .filter((run) => call.query("filter") === "all" || isLatest(run))
      .filter(({ name }) => (call.query("check_name") ?? name) === name)
      .filter(({ status }) => (call.query("status") ?? status) === status)
      .filter(({ user }) => Number(call.query("app_id") ?? user.id) === user.id);
    const page = call.page(runs.toReversed(), (run) => checkRunPayload(call.project, run));
    return { ...page, json: { total_count: runs.length, check_runs: page.json } };
  },

  "POST /check-runs": (call) => {
    call.need("write", "checks");
    if (call.user.type !== "Bot") throw new ApiError(403, "You must authenticate via a GitHub App.");
    const { name, head_sha, conclusion } = call.body(
      z.object({
        name: z.string(),
        head_sha: z.string(),
        conclusion: z.enum(["success", "failure", "neutral"]).optional(),
      }),
    );
    const run = call.project.addCheckRun(head_sha, name, conclusion ?? "queued", { app: slugOf(call.user) });
    return created(checkRunPayload(call.project, run));
  },
} satisfies Routes;
