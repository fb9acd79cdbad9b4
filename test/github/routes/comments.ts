import { z } from "zod";
import type { Access } from "../accounts.ts";
import { ApiError, type Call, created, found, invalid, limitLength, noContent, ok, type Routes } from "../call.ts";
import { type IssueComment, isPull, type Reaction } from "../model.ts";
import { commentPayload, type Payload, userPayload } from "../payloads.ts";
import { BODY_LIMIT, canSee, issueOf, needOn } from "./issues.ts";

const REACTIONS = ["+1", "-1", "laugh", "confused", "heart", "hooray", "rocket", "eyes"] as const;

export function commentBody(call: Call, resource: string): string {
  const { body } = call.body(z.object({ body: z.string() }));
  if (body.trim() === "") throw invalid(resource, "body", "Body cannot be blank");
  limitLength(resource, "Body", body, BODY_LIMIT);
  return body;
}

function commentOf(call: Call, access: Access): IssueComment {
  const comment = found(call.project.comments.get(Number(call.param("comment_id"))));
  needOn(call, access, comment.issue);
  return comment;
}

function reactionPayload(reaction: Reaction): Payload<"reaction", "id" | "node_id" | "content" | "created_at"> {
  const { id, content, createdAt, user } = reaction;
  return { id, node_id: `REA_${id}`, content, created_at: createdAt, user: userPayload(user) };
}

export const commentRoutes = {
  "GET /issues/comments": (call) => {
    call.need("read", "issues", "pull-requests");
    const comments = call.since([...call.project.comments.values()]).filter(({ issue }) => canSee(call, issue));
    // `direction` is ignored without `sort`.
    const ordered = call.query("sort") ? call.sorted(comments, "asc") : comments;
    return call.page(ordered, (comment) => commentPayload(call.project, comment));
  },

  "GET /issues/comments/{comment_id}": (call) => ok(commentPayload(call.project, commentOf(call, "read"))),

  "PATCH /issues/comments/{comment_id}": (call) => {
    const comment = commentOf(call, "write");
    call.project.update(comment, { body: commentBody(call, "IssueComment") });
    return ok(commentPayload(call.project, comment));
  },

  "DELETE /issues/comments/{comment_id}": (call) => {
    call.project.comments.delete(commentOf(call, "write").id);
    return noContent;
  },

  "GET /issues/comments/{comment_id}/reactions": (call) => {
    const reactions = commentOf(call, "read").reactions.filter(
      ({ content }) => (call.query("content") ?? content) === content,
    );
    return call.page(reactions, reactionPayload);
  },

  "POST /issues/comments/{comment_id}/reactions": (call) => {
    const { issue, reactions } = commentOf(call, "write");
    if (isPull(issue)) call.need("write", "pull-requests");
    const { content } = call.body(z.object({ content: z.enum(REACTIONS) }));
    const existing = reactions.find((r) => r.user === call.user && r.content === content);
    if (existing) return ok(reactionPayload(existing));
    const reaction = { ...call.project.stamp(call.user), content };
    reactions.push(reaction);
    return created(reactionPayload(reaction));
  },

  "DELETE /issues/comments/{comment_id}/reactions/{reaction_id}": (call) => {
    const { reactions } = commentOf(call, "write");
    const reaction = found(reactions.find(({ id }) => id === Number(call.param("reaction_id"))));
    reactions.splice(reactions.indexOf(reaction), 1);
    return noContent;
  },

  "GET /issues/{issue_number}/comments": (call) => {
    const comments = call.since(call.project.commentsOn(issueOf(call, "read")));
    return call.page(comments, (comment) => commentPayload(call.project, comment));
  },

  "POST /issues/{issue_number}/comments": (call) => {
    const issue = issueOf(call, "write");
    if (issue.locked) throw new ApiError(403, "Unable to create comment because issue is locked.");
    const comment = call.project.addComment(issue, call.user, commentBody(call, "IssueComment"));
    return created(commentPayload(call.project, comment));
  },
} satisfies Routes;
