import type { ObjectId } from "../model/ids.ts";
import { type Api, type Purpose, unlessMissing } from "./api.ts";

export interface Comment {
  id: number;
  body: string;
  author: string;
  byBot: boolean;
  createdAt: number;
  updatedAt: number;
}

export interface IssueComment extends Comment {
  /** The pull request or issue that it is on. */
  number: number;
  onPull: boolean;
  hasReactions: boolean;
  /** GitHub shows its author as part of the project. That proves no access, and a private member does not show. */
  byInsider: boolean;
}

export interface RawComment {
  id: number | bigint;
  body?: string | undefined;
  user: { login: string; type: string } | null;
  created_at: string;
  updated_at: string;
}

/** A place where we keep one comment: a pull request's conversation, or a commit's. */
export interface Thread {
  list(): Promise<Comment[]>;
  create(body: string): Promise<Comment>;
  /** `undefined` when the comment has been deleted. */
  edit(id: number, body: string): Promise<Comment | undefined>;
  remove(id: number): Promise<void>;
}

export function pullThread(api: Api, number: number): Thread {
  const read: Purpose = { to: `read the comments on #${number}`, needs: "pull-requests: read" };
  const write: Purpose = { to: `comment on #${number}`, needs: "pull-requests: write" };
  return {
    list: () =>
      api.list(
        read,
        ({ rest, paginate }, page) => paginate.iterator(rest.issues.listComments, { ...page, issue_number: number }),
        toComment,
      ),
    create: (body) =>
      api
        .call(write, (rest, where) => rest.issues.createComment({ ...where, issue_number: number, body }))
        .then((raw) => asOurs(api, toComment(raw))),
    edit: (id, body) =>
      unlessMissing(
        api.call(write, (rest, where) => rest.issues.updateComment({ ...where, comment_id: id, body })).then(toComment),
      ),
    remove: (id) =>
      unlessMissing(api.call(write, (rest, where) => rest.issues.deleteComment({ ...where, comment_id: id }))),
  };
}

export function commitThread(api: Api, sha: ObjectId): Thread {
  const purpose: Purpose = { to: `comment on commit ${sha}`, needs: "contents: write" };
  return {
    list: () =>
      api.list(
        purpose,
        ({ rest, paginate }, page) => paginate.iterator(rest.repos.listCommentsForCommit, { ...page, commit_sha: sha }),
        toComment,
      ),
    create: (body) =>
      api
        .call(purpose, (rest, where) => rest.repos.createCommitComment({ ...where, commit_sha: sha, body }))
        .then((raw) => asOurs(api, toComment(raw))),
    edit: (id, body) =>
      unlessMissing(
        api
          .call(purpose, (rest, where) => rest.repos.updateCommitComment({ ...where, comment_id: id, body }))
          .then(toComment),
      ),
    remove: (id) =>
      unlessMissing(api.call(purpose, (rest, where) => rest.repos.deleteCommitComment({ ...where, comment_id: id }))),
  };
}

const MOST_RECENT_COMMENTS = 2000;

/** The repository's most recently written comments: one page, and further back to `since` if that is older. */
export function recentComments(api: Api, since = Number.POSITIVE_INFINITY): Promise<IssueComment[]> {
  return api.list(
    { to: "read the latest comments", needs: "pull-requests: read" },
    ({ rest, paginate }, page) =>
      paginate.iterator(rest.issues.listCommentsForRepo, { ...page, sort: "updated", direction: "desc" }),
    (raw) => ({
      ...toComment(raw),
      number: Number(raw.issue_url.split("/").at(-1)),
      onPull: /\/pull\/\d+#/.test(raw.html_url),
      hasReactions: raw.reactions?.total_count !== 0,
      byInsider: ["OWNER", "MEMBER", "COLLABORATOR"].includes(raw.author_association ?? ""),
    }),
    (comments) => comments.length >= MOST_RECENT_COMMENTS || (comments.at(-1)?.updatedAt ?? 0) < since,
  );
}

/** Learns the token's login from something that it has just created. */
export function asOurs(api: Api, created: Comment): Comment {
  api.logins.wroteAs(created.author);
  return created;
}

export function toComment(raw: RawComment): Comment {
  return {
    id: Number(raw.id),
    body: raw.body ?? "",
    author: raw.user?.login ?? "",
    byBot: raw.user?.type === "Bot",
    createdAt: Date.parse(raw.created_at),
    updatedAt: Date.parse(raw.updated_at),
  };
}
