import * as z from "zod";
import type { Api } from "./api.ts";
import { PER_QUERY, repositorySchema } from "./rollups.ts";

export interface Review {
  by: string;
  isApproval: boolean;
  link: string;
}

/** One review as it was given. Its author's account may have been deleted. */
interface Submitted {
  by: string | undefined;
  state: string;
  link: string;
}

const REVIEWS = `fragment reviews on PullRequest {
  reviews(last: 100, states: [APPROVED, CHANGES_REQUESTED, DISMISSED]) {
    totalCount
    nodes { state url authorCanPushToRepository author { __typename login } }
  }
}`;

const pullSchema = z.object({
  reviews: z.object({
    totalCount: z.number(),
    nodes: z.array(
      z.object({
        state: z.string(),
        url: z.string(),
        authorCanPushToRepository: z.boolean(),
        author: z.object({ __typename: z.string(), login: z.string() }).nullable(),
      }),
    ),
  }),
});

/** Each person's standing verdict. */
export async function standingReviews(api: Api, number: number): Promise<Review[]> {
  const all = await api.list(
    { to: "read the members' reviews", needs: "pull-requests: read" },
    ({ rest, paginate }, page) => paginate.iterator(rest.pulls.listReviews, { ...page, pull_number: number }),
    ({ user, state, html_url }) => ({ by: user?.login, state, link: html_url }),
  );
  return standingOf(all);
}

/** The same for many pull requests at once, of the people with write access. One that is not told in full is left out. */
export async function writersReviews(api: Api, numbers: readonly number[]): Promise<Map<number, Review[]>> {
  const found = new Map<number, Review[]>();
  for (let start = 0; start < numbers.length; start += PER_QUERY) {
    const some = numbers.slice(start, start + PER_QUERY);
    const purpose = { to: "look over the members' reviews", needs: "pull-requests: read" };
    const answer = repositorySchema.safeParse(await api.query(purpose, queryFor(some), {})).data?.repository;
    for (const number of some) {
      const reviews = pullSchema.safeParse(answer?.[`p${number}`]).data?.reviews;
      if (!reviews || reviews.totalCount > reviews.nodes.length) continue;
      // An App that may push is no collaborator, and so has no write access where that is asked by name.
      const ofWriters = reviews.nodes.filter((it) => it.authorCanPushToRepository && it.author?.__typename === "User");
      found.set(
        number,
        standingOf(ofWriters.map(({ author, state, url }) => ({ by: author?.login, state, link: url }))),
      );
    }
  }
  return found;
}

/** A comment leaves an earlier verdict as it is, and a dismissal ends it. */
function standingOf(all: readonly Submitted[]): Review[] {
  const standing = new Map<string, Review>();
  for (const { by, state, link } of all) {
    if (by && state === "DISMISSED") standing.delete(by);
    if (by && (state === "APPROVED" || state === "CHANGES_REQUESTED"))
      standing.set(by, { by, isApproval: state === "APPROVED", link });
  }
  return [...standing.values()];
}

function queryFor(numbers: readonly number[]): string {
  return `query ($owner: String!, $repo: String!) {
  repository(owner: $owner, name: $repo) {
    ${numbers.map((number) => `p${number}: pullRequest(number: ${number}) { ...reviews }`).join("\n    ")}
  }
}
${REVIEWS}`;
}
