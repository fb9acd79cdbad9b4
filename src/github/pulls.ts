import { isObjectId, type ObjectId, objectId } from "../model/ids.ts";
import { type Api, ApiFailure, hasProblem, type Purpose, unlessMissing } from "./api.ts";
import { isBot } from "./logins.ts";

export interface Pull {
  number: number;
  state: "open" | "closed" | "merged";
  title: string;
  labels: string[];
  branch: string;
  sha: ObjectId;
  base: string;
  /** Where its base branch was when GitHub last compared the two. It outlasts a force-push to that branch. */
  baseSha?: ObjectId | undefined;
  isFork: boolean;
  /** Both are unknown in a list that an earlier release has stored. A bot is no `author`. */
  isDraft?: boolean | undefined;
  author?: string | undefined;
  updatedAt: number;
}

/** The part of GitHub's two pull request shapes that we read. */
interface RawPull {
  number: number;
  state: string;
  title: string;
  draft?: boolean;
  user: { login: string } | null;
  merged_at: string | null;
  updated_at: string;
  labels: { name: string }[];
  head: { ref: string; sha: string; repo: { id: number } | null };
  base: { ref: string; sha: string; repo: { id: number } };
}

const READ: Purpose = { to: "read the pull requests", needs: "pull-requests: read" };

export function openPulls(api: Api): Promise<Pull[]> {
  // Oldest first, so that a pull request opened meanwhile shifts no page.
  return api.list(
    READ,
    ({ rest, paginate }, page) =>
      paginate.iterator(rest.pulls.list, { ...page, state: "open", sort: "created", direction: "asc" }),
    toPull,
  );
}

/**
 * Pull requests in any state that changed at or after `since`. Usually one request, however many are open. The list
 * ends early once `isUseless` says so.
 */
export function pullsChangedSince(api: Api, since: number, isUseless = (): boolean => false): Promise<Pull[]> {
  return api.list(
    READ,
    ({ rest, paginate }, page) =>
      paginate.iterator(rest.pulls.list, { ...page, state: "all", sort: "updated", direction: "desc" }),
    toPull,
    (pulls) => isUseless() || (pulls.at(-1)?.updatedAt ?? 0) < since,
  );
}

export async function findPull(api: Api, number: number): Promise<Pull | undefined> {
  const raw = await unlessMissing(api.call(READ, (rest, where) => rest.pulls.get({ ...where, pull_number: number })));
  return raw && toPull(raw);
}

export interface NewPull {
  base: string;
  head: string;
  title: string;
  body: string;
}

const OPEN: Purpose = { to: "open a pull request", needs: "pull-requests: write" };

export async function createPull(api: Api, pull: NewPull): Promise<Pull> {
  return toPull(
    await api.call(OPEN, (rest, where) =>
      rest.pulls.create({ ...where, ...pull, title: pull.title.slice(0, 250).toWellFormed() }),
    ),
  );
}

export async function describePull(api: Api, number: number, body: string): Promise<void> {
  await api.call(OPEN, (rest, where) => rest.pulls.update({ ...where, pull_number: number, body }));
}

function labelling(number: number): Purpose {
  return { to: `change the labels of #${number}`, needs: "pull-requests: write" };
}

export async function addLabel(api: Api, number: number, label: string): Promise<void> {
  try {
    await api.call(labelling(number), (rest, where) =>
      rest.issues.addLabels({ ...where, issue_number: number, labels: [label] }),
    );
  } catch (error) {
    if (!hasProblem(error, "forbidden") || !/create labels/i.test(error.message)) throw error;
    const advice = `Create it once at ${api.webUrl}/labels, or give the workflow \`issues: write\`; then ask again.`;
    throw new ApiFailure("invalid", `There is no label "${label}" yet, and this token may not create one.`, advice);
  }
}

export async function removeLabel(api: Api, number: number, name: string): Promise<void> {
  // In an address these two mean "this folder" and "the one above", and the first would remove every label.
  if (name === "." || name === "..")
    throw new ApiFailure("invalid", `The label "${name}" cannot be removed through the API.`, "Remove it by hand.");
  await unlessMissing(
    api.call(labelling(number), (rest, where) => rest.issues.removeLabel({ ...where, issue_number: number, name })),
  );
}

function toPull(raw: RawPull): Pull {
  return {
    number: raw.number,
    state: raw.state === "open" ? "open" : raw.merged_at ? "merged" : "closed",
    title: raw.title,
    labels: raw.labels.map((label) => label.name),
    branch: raw.head.ref,
    sha: objectId(raw.head.sha),
    base: raw.base.ref,
    baseSha: isObjectId(raw.base.sha) ? raw.base.sha : undefined,
    // Not `head.repo.fork`, which is true for every branch of a repository that is itself a fork.
    isFork: raw.head.repo?.id !== raw.base.repo.id,
    isDraft: raw.draft === true,
    author: raw.user && !isBot(raw.user.login) ? raw.user.login : undefined,
    updatedAt: Date.parse(raw.updated_at),
  };
}
