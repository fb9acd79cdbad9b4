import { z } from "zod";
import { ApiError, type Call, created, found, invalid, limitLength, noContent, ok, type Routes } from "../call.ts";
import { links, node } from "../filler.ts";
import type { CommitComment, CommitStatus } from "../model.ts";
import {
  commitCommentPayload,
  type Payload,
  repositoryPayload,
  stampPayload,
  type UserPayload,
  userPayload,
} from "../payloads.ts";
import type { Project } from "../project.ts";
import { signersFile } from "../push-rules.ts";
import { commentBody } from "./comments.ts";

type StatusPayload = Payload<
  "status",
  "id" | "avatar_url" | "state" | "context" | "description" | "target_url" | "created_at" | "updated_at",
  { creator: UserPayload }
>;

export function commitOf(call: Call, param: string): string {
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

function statusPayload(project: Project, status: CommitStatus): StatusPayload {
  return {
    ...node(project, `statuses/${status.sha}`),
    avatar_url: null,
    ...stampPayload(status),
    state: status.state,
    context: status.context,
    description: status.description,
    target_url: status.targetUrl,
    creator: userPayload(status.user),
  };
}

function commitPayload(project: Project, sha: string): object {
  const format = "--format=%an%x00%ae%x00%aI%x00%cn%x00%ce%x00%cI%x00%T%x00%P%x00%G?%x00%GS%x00%B";
  const signers = `gpg.ssh.allowedSignersFile=${signersFile(project)}`;
  const fields = project.repository.git(["-c", signers, "log", "-1", format, sha]).split("\0");
  const person = ([name, email = "", date]: string[]) => ({ name, email, date });
  const [author, committer] = [person(fields), person(fields.slice(3))];
  const [tree = "", parents = "", signature, signer, message = ""] = fields.slice(6);
  const account = (email: string) => {
    const user = project.accounts.findByEmail(email);
    return user ? userPayload(user) : null;
  };
  const verified = signature === "G" && signer === committer.email;
  const reason = verified ? "valid" : signature === "N" ? "unsigned" : signature === "B" ? "invalid" : "unknown_key";
  const pointer = (id: string) => ({ sha: id, url: node(project, `git/${id}`).url });
  return {
    ...node(project, `commits/${sha}`),
    ...links(`${project.repositoryUrl}/commits/${sha}`, "comments"),
    sha,
    html_url: `${project.serverUrl}/${project.fullName}/commit/${sha}`,
    author: account(author.email),
    committer: account(committer.email),
    parents: parents.split(" ").filter(Boolean).map(pointer),
    commit: {
      url: pointer(sha).url,
      author,
      committer,
      message: message.trimEnd(),
      tree: pointer(tree),
      comment_count: project.commentsOnCommit(sha).length,
      verification: { verified, reason, payload: null, signature: null, verified_at: null },
    },
  };
}

export const commitRoutes = {
  "GET /commits/{ref}": (call) => {
    call.need("read", "contents");
    return ok(commitPayload(call.project, commitOf(call, "ref")));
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

  "GET /commits/{ref}/status": (call) => {
    call.need("read", "statuses");
    const { project } = call;
    const sha = commitOf(call, "ref");
    const all = project.statuses.filter((status) => status.sha === sha);
    const latest = [...new Map(all.map((status) => [status.context.toLowerCase(), status])).values()];
    const hasFailed = latest.some(({ state }) => state === "error" || state === "failure");
    const hasPassed = latest.length > 0 && latest.every(({ state }) => state === "success");
    const page = call.page(latest, (status) => ({ ...statusPayload(project, status), creator: undefined }));
    const { url } = node(project, `commits/${sha}`);
    const json = {
      state: hasFailed ? "failure" : hasPassed ? "success" : "pending",
      statuses: page.json,
      sha,
      total_count: latest.length,
      repository: repositoryPayload(project),
      commit_url: url,
      url: `${url}/status`,
    };
    return { ...page, json };
  },

  "GET /commits/{ref}/statuses": (call) => {
    call.need("read", "statuses");
    const sha = commitOf(call, "ref");
    const statuses = call.project.statuses.filter((status) => status.sha === sha);
    return call.page(statuses.toReversed(), (status) => statusPayload(call.project, status));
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
    return created(statusPayload(call.project, status));
  },
} satisfies Routes;
