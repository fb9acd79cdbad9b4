import { z } from "zod";
import { ApiError, type Call, created, found, invalid, limitLength, noContent, ok, type Routes } from "../call.ts";
import type { CommitComment, CommitStatus, Schemas } from "../model.ts";
import { commitCommentPayload, type Payload, stampPayload, type UserPayload, userPayload } from "../payloads.ts";
import { commentBody } from "./comments.ts";

type CommitPayload = Payload<
  "commit",
  "sha" | "html_url",
  { author: UserPayload | null; commit: Pick<Schemas["commit"]["commit"], "author" | "message"> }
>;
type StatusPayload = Payload<
  "status",
  "id" | "state" | "context" | "description" | "target_url" | "created_at" | "updated_at",
  { creator: UserPayload }
>;

function commitOf(call: Call, param: string): string {
  const name = call.param(param);
  if (call.project.repository.objects.isLooseCommit(name)) return name;
  const answer = call.project.repository.git(["cat-file", "--batch-check"], {
    input: `${name}^{commit}\n`,
  });
  const sha = /^(\w+) commit /.exec(answer)?.[1];
  if (!sha) throw new ApiError(422, `No commit found for SHA: ${name}`);
  return sha;
}

function commentOf(call: Call): CommitComment {
  call.need("write", "contents");
  return found(call.project.commitComments.get(Number(call.param("comment_id"))));
}

function statusPayload(status: CommitStatus): StatusPayload {
  return {
    ...stampPayload(status),
    state: status.state,
    context: status.context,
    description: status.description,
    target_url: status.targetUrl,
    creator: userPayload(status.user),
  };
}

export const commitRoutes = {
  "GET /commits/{ref}": (call) => {
    call.need("read", "contents");
    const { repository, accounts, serverUrl, fullName } = call.project;
    const sha = commitOf(call, "ref");
    const [name, email = "", date, message = ""] = repository
      .git(["log", "-1", "--format=%an%x00%ae%x00%aI%x00%B", sha])
      .split("\0");
    const author = accounts.findByEmail(email);
    return ok({
      sha,
      html_url: `${serverUrl}/${fullName}/commit/${sha}`,
      author: author ? userPayload(author) : null,
      commit: { author: { name, email, date }, message: message.trimEnd() },
    } satisfies CommitPayload);
  },

  "GET /commits/{commit_sha}/comments": (call) => {
    call.need("read", "contents");
    const comments = call.project.commentsOnCommit(commitOf(call, "commit_sha"));
    return call.page(comments, (comment) => commitCommentPayload(call.project, comment));
  },

  "POST /commits/{commit_sha}/comments": (call) => {
    call.need("write", "contents");
    const comment = {
      ...call.project.stamp(call.user),
      sha: commitOf(call, "commit_sha"),
      body: commentBody(call, "CommitComment"),
    };
    call.project.commitComments.set(comment.id, comment);
    return created(commitCommentPayload(call.project, comment));
  },

  "PATCH /comments/{comment_id}": (call) => {
    const comment = commentOf(call);
    call.project.update(comment, { body: commentBody(call, "CommitComment") });
    return ok(commitCommentPayload(call.project, comment));
  },

  "DELETE /comments/{comment_id}": (call) => {
    call.project.commitComments.delete(commentOf(call).id);
    return noContent;
  },

  "GET /commits/{ref}/statuses": (call) => {
    call.need("read", "statuses");
    const sha = commitOf(call, "ref");
    const statuses = call.project.statuses.filter((status) => status.sha === sha);
    return call.page(statuses.toReversed(), statusPayload);
  },

  "POST /statuses/{sha}": (call) => {
    call.need("write", "statuses");
    const sha = commitOf(call, "sha");
    const { state, context, description, target_url } = call.body(
      z.object({
        state: z.enum(["error", "failure", "pending", "success"]),
        context: z.string().default("default"),
        description: z.string().nullable().default(null),
        target_url: z.string().nullable().default(null),
      }),
    );
    limitLength("Status", "description", description ?? "", 140);
    if (/[\u{10000}-\u{10ffff}]/u.test(description ?? "")) {
      throw invalid("Status", "description", "description doesn't accept 4-byte Unicode");
    }
    const earlier = call.project.statuses.filter(
      (status) => status.sha === sha && status.context.toLowerCase() === context.toLowerCase(),
    );
    if (earlier.length >= 1000) {
      throw invalid("Status", "context", "This SHA and context has reached the maximum number of statuses.");
    }
    const stamp = call.project.stamp(call.user);
    const status = { ...stamp, sha, state, context, description, targetUrl: target_url };
    call.project.statuses.push(status);
    return created(statusPayload(status));
  },
} satisfies Routes;
