import { Octokit } from "@octokit/rest";
import { proxiedFetch } from "../src/github/proxy.ts";
import { send } from "../src/github/transport.ts";
import { Git } from "./git.ts";
import type { Settings } from "./settings.ts";

const MARK_FILE = ".metabranch-live";
export const RULESET_NAME = "metabranch live";
export const CLASSIC_BRANCH = "live/classic";
const OUR_REFS = /^refs\/(heads\/live\/|heads\/metabranch\/live$|metabranch\/)/;

/** A repository that is ours to write to. */
export interface Scratch {
  settings: Settings;
  folder: string;
  git: Git;
  api: Octokit;
  where: { owner: string; repo: string };
  defaultBranch: string;
  /** The tip of the default branch. */
  start: string;
}

/** Whether the server said that the token, the plan or its own version does not allow the request. */
export function isUnavailable(error: unknown): error is Error {
  return error instanceof Error && "status" in error && [403, 404, 410].includes(Number(error.status));
}

export async function ifAvailable<T>(request: Promise<T>): Promise<T | undefined> {
  return request.catch((error: unknown) => (isUnavailable(error) ? undefined : Promise.reject(error)));
}

function connect({ apiUrl, token }: Settings): Octokit {
  const transport = { apiUrl, patienceMs: 60_000, fetch: proxiedFetch(process.env) };
  const ignore = (): void => undefined;
  return new Octokit({
    auth: token,
    baseUrl: apiUrl,
    userAgent: "metabranch-live",
    request: { fetch: (url: string, init: { method: string }) => send(transport, url, init) },
    log: { debug: ignore, info: ignore, warn: ignore, error: ignore },
  });
}

/** Marks an empty repository as ours, or finds the mark. Any other repository is only read, and refused. */
export async function claim(settings: Settings, folder: string): Promise<Scratch> {
  const [owner = "", repo = ""] = settings.repository.split("/");
  const [api, git, where] = [connect(settings), new Git(folder, settings), { owner, repo }];
  const { id, default_branch: defaultBranch } = (await api.repos.get(where)).data;
  // With the id in it, the mark does not carry over to a fork or a copy.
  const mark = `Repository ${id} is scratch space for \`npm run live\` of metabranch, which may overwrite anything here.\n`;

  let start = git.fetch(defaultBranch, { onlyTip: true });
  const isEmpty = async (): Promise<boolean> =>
    git.refs().size === 0 && (await api.issues.listForRepo({ ...where, state: "all" })).data.length === 0;
  if (!start && (await isEmpty())) {
    start = git.commit(undefined, { [MARK_FILE]: mark });
    git.push({ [defaultBranch]: start }, { force: false });
  }
  if (!start || git.read(start, MARK_FILE) !== mark) {
    throw new Error("It is not empty, and this command did not set it up. Create a repository with no README for it.");
  }
  return { settings, folder, git, api, where, defaultBranch, start };
}

/** Lifts our rules. A token that may not do so could not have set them either. */
export async function liftRules({ api, where }: Scratch): Promise<void> {
  const rulesets = (await ifAvailable(api.repos.getRepoRulesets({ ...where, includes_parents: false })))?.data ?? [];
  for (const { id } of rulesets.filter(({ name }) => name === RULESET_NAME)) {
    await api.repos.deleteRepoRuleset({ ...where, ruleset_id: id });
  }
}

/** Removes what this run made, or an earlier one that was interrupted. */
export async function tidy(scratch: Scratch): Promise<void> {
  const { api, git, where } = scratch;
  const refs = [...git.refs().keys()].filter((ref) => OUR_REFS.test(ref));
  await liftRules(scratch);
  if (refs.includes(`refs/heads/${CLASSIC_BRANCH}`)) {
    await ifAvailable(api.repos.deleteBranchProtection({ ...where, branch: CLASSIC_BRANCH }));
  }
  for (const { number, head } of await api.paginate(api.pulls.list, { ...where, state: "open" })) {
    if (head.ref.startsWith("live/")) await api.pulls.update({ ...where, pull_number: number, state: "closed" });
  }
  const deletion = (some: string[]): Record<string, string> => Object.fromEntries(some.map((ref) => [ref, ""]));
  if (refs.length === 0 || git.tryPush(deletion(refs)).isAccepted) return;
  // The lowest limit that GitHub offers on the refs of a push is two.
  for (let at = 0; at < refs.length; at += 2) git.push(deletion(refs.slice(at, at + 2)));
}
