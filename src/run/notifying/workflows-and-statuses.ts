import { dispatchWorkflow } from "../../github/deployments.ts";
import { type CommitStatus, setStatus } from "../../github/statuses.ts";
import { digest, type ObjectId } from "../../model/ids.ts";
import { commitStatusOf, leftStatus } from "../../report/commit-status.ts";
import type { MetabranchRecord } from "../../state/record.ts";
import type { Note } from "./notes.ts";
import type { CommentContext } from "./pull-comments.ts";

/** Starts the workflow that is owed for a change. A push with the workflow's own token starts none. */
export async function dispatchChange(
  { api, outbox }: CommentContext,
  { name, dispatchDue: due }: MetabranchRecord,
): Promise<Note[]> {
  if (!due) return [];
  const sent = await outbox.send("dispatches", () => dispatchWorkflow(api, due.workflow, name));
  return sent === "failed"
    ? []
    : [(record) => (record.dispatchDue?.tip === due.tip ? { ...record, dispatchDue: undefined } : record)];
}

/** Sets a commit status on each member whose status has changed. */
export async function setStatuses({ api, outbox }: CommentContext, record: MetabranchRecord): Promise<Note[]> {
  const members = record.setsStatuses ? record.members : [];
  const wanted = new Map(
    members.flatMap((member) => (member.sha ? [[member.sha, commitStatusOf(record, member)] as const] : [])),
  );
  const stillMembers = new Set(members.map(({ key }) => key));
  const posts = new Map(record.statusPosts.map((post) => [post.sha, post]));
  const send = async (sha: ObjectId, status: CommitStatus): Promise<boolean> =>
    (await outbox.send("statuses", () => setStatus(api, sha, status))) !== "failed";

  for (const [sha, post] of posts) {
    // A status cannot be removed, and a red one must not stay on the head of someone who has left.
    if (!wanted.has(sha) && (stillMembers.has(post.key) || (await send(sha, leftStatus(record.name)))))
      posts.delete(sha);
  }
  for (const { key, sha } of members) {
    const status = sha && wanted.get(sha);
    if (status && posts.get(sha)?.digest !== digest(status) && (await send(sha, status)))
      posts.set(sha, { key, sha, digest: digest(status) });
  }
  return [(current) => ({ ...current, statusPosts: [...posts.values()] })];
}
