import { type Api, type Purpose, unlessMissing } from "./api.ts";
import { asOurs, type Comment, type RawComment, toComment } from "./comments.ts";

const WRITE: Purpose = { to: "keep the dashboard issue", needs: "issues: write" };
const MOST_SEARCHED = 1000;

/** An issue as the comment that opens it, with its number for an id. */
function toIssue(raw: Omit<RawComment, "body"> & { number: number; body?: string | null }): Comment {
  return toComment({ ...raw, id: raw.number, body: raw.body ?? "" });
}

export async function findIssue(api: Api, number: number): Promise<Comment | undefined> {
  return unlessMissing(
    api.call(WRITE, (rest, where) => rest.issues.get({ ...where, issue_number: number })).then(toIssue),
  );
}

export async function recentIssues(api: Api): Promise<Comment[]> {
  const all = await api.list(
    WRITE,
    ({ rest, paginate }, page) =>
      paginate.iterator(rest.issues.listForRepo, { ...page, state: "open", sort: "updated", direction: "desc" }),
    (raw) => (raw.pull_request ? [] : [toIssue(raw)]),
    (pages) => pages.length >= MOST_SEARCHED,
  );
  return all.flat();
}

export function createIssue(api: Api, title: string, body: string): Promise<Comment> {
  return api
    .call(WRITE, (rest, where) => rest.issues.create({ ...where, title, body }))
    .then((raw) => asOurs(api, toIssue(raw)));
}

export async function updateIssue(api: Api, number: number, change: { body: string; state?: "closed" }): Promise<void> {
  await api.call(WRITE, (rest, where) => rest.issues.update({ ...where, issue_number: number, ...change }));
}
