import type { Api } from "./api.ts";

export interface Review {
  by: string;
  isApproval: boolean;
  link: string;
}

/** Each person's standing verdict. A comment leaves an earlier one as it is, and a dismissal ends it. */
export async function standingReviews(api: Api, number: number): Promise<Review[]> {
  const all = await api.list(
    { to: "read the members' reviews", needs: "pull-requests: read" },
    ({ rest, paginate }, page) => paginate.iterator(rest.pulls.listReviews, { ...page, pull_number: number }),
    ({ user, state, html_url }) => ({ by: user?.login, state, link: html_url }),
  );
  const standing = new Map<string, Review>();
  for (const { by, state, link } of all) {
    if (by && state === "DISMISSED") standing.delete(by);
    if (by && (state === "APPROVED" || state === "CHANGES_REQUESTED"))
      standing.set(by, { by, isApproval: state === "APPROVED", link });
  }
  return [...standing.values()];
}
