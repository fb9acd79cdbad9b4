// The fields that GitHub's description requires of an answer and that nothing of ours reads.
import type { User } from "./accounts.ts";
import type { Project } from "./project.ts";

/** `links("u", "forks")` is `{ forks_url: "u/forks" }`. */
export function links(url: string, names: string): Record<string, string> {
  return Object.fromEntries(names.split(" ").map((name) => [`${name}_url`, `${url}/${name}`]));
}

function each<Value>(names: string, value: Value): Record<string, Value> {
  return Object.fromEntries(names.split(" ").map((name) => [name, value]));
}

/** What names a thing at `path` below the repository. */
export function node(project: Project, path: string): { node_id: string; url: string } {
  return { node_id: Buffer.from(path).toString("base64url"), url: `${project.repositoryUrl}/${path}` };
}

/** A user belongs to no project, so these addresses name a host that cannot exist. */
export function userFiller({ id, login }: User): object {
  const url = `https://github.invalid/users/${encodeURIComponent(login)}`;
  return {
    ...links(url, "avatar events followers following gists html organizations received_events repos starred"),
    ...links(url, "subscriptions"),
    url,
    node_id: `U_${id}`,
    gravatar_id: "",
    site_admin: false,
  };
}

const LONG_AGO = "2020-01-01T00:00:00Z";

export const PROFILE_FILLER = {
  ...each("bio blog company email hireable location name", null),
  ...each("followers following public_gists public_repos", 0),
  ...each("created_at updated_at", LONG_AGO),
};

export function appFiller(slug: string, owner: object): object {
  return {
    ...links(`https://github.invalid/apps/${encodeURIComponent(slug)}`, "external html"),
    ...each("created_at updated_at", LONG_AGO),
    node_id: `A_${slug}`,
    name: slug,
    owner,
    description: null,
    permissions: {},
    events: [],
  };
}

export function repositoryFiller(url: string): object {
  return {
    ...links(url, "archive assignees blobs branches collaborators comments commits compare contents contributors"),
    ...links(url, "deployments downloads events forks git git_commits git_refs git_tags hooks issue_comment"),
    ...links(url, "issue_events issues keys labels languages merges milestones notifications pulls releases ssh"),
    ...links(url, "stargazers statuses subscribers subscription svn tags teams trees"),
    ...each("description homepage language license mirror_url", null),
    ...each("forks forks_count open_issues open_issues_count size stargazers_count watchers watchers_count", 0),
    ...each("archived disabled has_discussions has_downloads has_pages has_projects has_wiki", false),
    ...each("created_at pushed_at updated_at", LONG_AGO),
    url,
    node_id: "R_1",
    has_issues: true,
  };
}

export function labelFiller(project: Project, name: string): object {
  return {
    ...node(project, `labels/${encodeURIComponent(name)}`),
    ...each("archived_at archived_by", null),
    id: [...project.labels].indexOf(name.toLowerCase()) + 1,
    description: "",
    default: false,
  };
}

export function issueFiller(project: Project, number: number): object {
  const own = node(project, `issues/${number}`);
  return {
    ...own,
    ...links(own.url, "comments events labels"),
    ...each("assignee milestone", null),
    repository_url: project.repositoryUrl,
    comments: 0,
  };
}

export function pullFiller(project: Project, number: number): object {
  const own = node(project, `pulls/${number}`);
  return {
    ...own,
    ...links(own.url, "comments commits diff issue patch review_comment review_comments statuses"),
    ...each("assignee auto_merge milestone", null),
    _links: each("comments commits html issue review_comment review_comments self statuses", { href: own.url }),
  };
}

export const FULL_PULL_FILLER = {
  ...each("additions changed_files comments commits deletions review_comments", 0),
  maintainer_can_modify: false,
  mergeable_state: "unknown",
  merged_by: null,
};
