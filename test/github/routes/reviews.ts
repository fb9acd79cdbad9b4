import { z } from "zod";
import { ok, type Routes } from "../call.ts";
import { node } from "../filler.ts";
import type { Review, Schemas } from "../model.ts";
import { associationOf, htmlUrl, type Payload, userPayload } from "../payloads.ts";
import type { Project } from "../project.ts";
import { pullOf } from "./pulls.ts";

function reviewPayload(
  project: Project,
  review: Review,
): Payload<"pull-request-review", Exclude<keyof Schemas["pull-request-review"], "user">> {
  const page = `${htmlUrl(project, review.pull)}#pullrequestreview-${review.id}`;
  const { url } = node(project, `pulls/${review.pull.number}`);
  return {
    id: review.id,
    node_id: `PRR_${review.id}`,
    user: userPayload(review.user),
    author_association: associationOf(review.user),
    state: review.state,
    body: "",
    commit_id: review.sha,
    submitted_at: review.createdAt,
    html_url: page,
    pull_request_url: url,
    _links: { html: { href: page }, pull_request: { href: url } },
  };
}

export const reviewRoutes = {
  "GET /pulls/{pull_number}/reviews": (call) => {
    call.need("read", "pull-requests");
    const pull = pullOf(call);
    const reviews = call.project.reviews.filter((review) => review.pull === pull);
    return call.page(reviews, (review) => reviewPayload(call.project, review));
  },

  // Only the review that a pull request's own author may give.
  "POST /pulls/{pull_number}/reviews": (call) => {
    call.need("write", "pull-requests");
    call.body(z.object({ event: z.literal("COMMENT"), body: z.string().min(1) }));
    return ok(reviewPayload(call.project, call.project.addReview(pullOf(call), call.user, "COMMENTED")));
  },
} satisfies Routes;
