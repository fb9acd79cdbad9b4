import type { User } from "./accounts.ts";
import {
  FULL_PULL_FILLER,
  issueFiller,
  labelFiller,
  node,
  pullFiller,
  repositoryFiller,
  userFiller,
} from "./filler.ts";
import {
  type CommitComment,
  type Issue,
  type IssueComment,
  isPull,
  type Pull,
  type Reaction,
  type Schemas,
} from "./model.ts";
import { forkOwner, type Project } from "./project.ts";

/** The fields of one of GitHub's schemas that carry meaning here. `filler.ts` has the others. */
export type Payload<
  Name extends keyof Schemas,
  Field extends keyof Schemas[Name],
  Nested = { user: UserPayload },
> = Pick<Schemas[Name], Field> & Nested;

export type UserPayload = Pick<Schemas["simple-user"], "id" | "login" | "type">;
type LabelPayload = Pick<Schemas["label"], "name" | "color">;
type RepositoryPayload = Payload<
  "repository",
  "id" | "name" | "full_name" | "private" | "fork" | "default_branch" | "html_url" | "clone_url",
  { owner: UserPayload }
>;
type Side = Pick<Schemas["pull-request-simple"]["head"], "label" | "ref" | "sha"> & {
  user: UserPayload;
  repo: RepositoryPayload | null;
};
type Dates = "created_at" | "updated_at";
type IssueFields = "id" | "number" | "state" | "title" | "body" | "locked" | "closed_at" | Dates;
type Labelled = { user: UserPayload; labels: LabelPayload[] };

export function userPayload(user: User): UserPayload {
  return { ...userFiller(user), id: user.id, login: user.login, type: user.type };
}

export function labelsPayload(project: Project, issue: Issue): LabelPayload[] {
  return issue.labels.map((name) => ({ ...labelFiller(project, name), name, color: "ededed" }));
}

export function stampPayload(item: { id: number; createdAt: string; updatedAt: string }) {
  return { id: item.id, created_at: item.createdAt, updated_at: item.updatedAt };
}

export function repositoryPayload(project: Project, owner = project.owner): RepositoryPayload {
  const user = project.accounts.user(owner);
  const name = project.fullName.slice(project.owner.length + 1);
  const fork = owner !== project.owner;
  return {
    ...repositoryFiller(`${project.apiUrl}/repos/${owner}/${name}`),
    id: fork ? project.id + user.id : project.id,
    name,
    full_name: `${owner}/${name}`,
    owner: userPayload(user),
    private: project.private,
    fork,
    default_branch: project.defaultBranch,
    html_url: `${project.serverUrl}/${owner}/${name}`,
    clone_url: `${project.serverUrl}/${owner}/${name}.git`,
  };
}

export function htmlUrl(project: Project, issue: Issue): string {
  const kind = isPull(issue) ? "pull" : "issues";
  return `${project.serverUrl}/${project.fullName}/${kind}/${issue.number}`;
}

export function associationOf(user: User): Schemas["author-association"] {
  return user.role && !user.isConcealed ? "COLLABORATOR" : "NONE";
}

function commonPayload(project: Project, issue: Issue) {
  return {
    ...stampPayload(issue),
    number: issue.number,
    state: issue.state,
    title: issue.title,
    body: issue.body,
    locked: issue.locked,
    closed_at: issue.closedAt,
    html_url: htmlUrl(project, issue),
    user: userPayload(issue.user),
    author_association: associationOf(issue.user),
    labels: labelsPayload(project, issue),
  };
}

export function issuePayload(
  project: Project,
  issue: Issue,
): Payload<"issue", IssueFields | "html_url" | "pull_request", Labelled> {
  const common = { ...issueFiller(project, issue.number), ...commonPayload(project, issue) };
  if (!isPull(issue)) return common;
  const { html_url } = common;
  return {
    ...common,
    pull_request: {
      url: `${project.apiUrl}/repos/${project.fullName}/pulls/${issue.number}`,
      html_url,
      diff_url: `${html_url}.diff`,
      patch_url: `${html_url}.patch`,
      merged_at: issue.merged?.at ?? null,
    },
  };
}

/** As listed. `merge_commit_sha` is always null, since newer API versions drop it and nothing may rely on it. */
export function pullPayload(
  project: Project,
  pull: Pull,
): Payload<
  "pull-request-simple",
  IssueFields | "html_url" | "draft" | "merged_at" | "merge_commit_sha",
  Labelled & { head: Side; base: Side }
> {
  const side = (branch: string, sha: string): Side => {
    const owner = forkOwner(branch) ?? project.owner;
    const ref = branch.slice(branch.indexOf(":") + 1);
    const gone = pull.forkDeleted && owner !== project.owner;
    return {
      label: `${owner}:${ref}`,
      ref,
      sha,
      user: userPayload(project.accounts.user(owner)),
      repo: gone ? null : repositoryPayload(project, owner),
    };
  };
  return {
    ...pullFiller(project, pull.number),
    ...commonPayload(project, pull),
    merge_commit_sha: null,
    draft: pull.draft,
    merged_at: pull.merged?.at ?? null,
    head: side(pull.head, pull.headSha),
    base: side(pull.base, pull.baseSha),
  };
}

export function fullPullPayload(
  project: Project,
  pull: Pull,
): ReturnType<typeof pullPayload> & Pick<Schemas["pull-request"], "merged" | "mergeable"> {
  return { ...FULL_PULL_FILLER, ...pullPayload(project, pull), merged: pull.merged !== null, mergeable: null };
}

export function commentPayload(
  project: Project,
  comment: IssueComment,
): Payload<"issue-comment", "id" | "body" | "html_url" | "issue_url" | "reactions" | "author_association" | Dates> {
  const count = (wanted: Reaction["content"]) => comment.reactions.filter(({ content }) => content === wanted).length;
  return {
    ...node(project, `issues/comments/${comment.id}`),
    ...stampPayload(comment),
    body: comment.body,
    user: userPayload(comment.user),
    author_association: associationOf(comment.user),
    html_url: `${htmlUrl(project, comment.issue)}#issuecomment-${comment.id}`,
    issue_url: `${project.apiUrl}/repos/${project.fullName}/issues/${comment.issue.number}`,
    reactions: {
      url: `${project.apiUrl}/repos/${project.fullName}/issues/comments/${comment.id}/reactions`,
      total_count: comment.reactions.length,
      "+1": count("+1"),
      "-1": count("-1"),
      laugh: count("laugh"),
      confused: count("confused"),
      heart: count("heart"),
      hooray: count("hooray"),
      rocket: count("rocket"),
      eyes: count("eyes"),
    },
  };
}

export function commitCommentPayload(
  project: Project,
  comment: CommitComment,
): Payload<
  "commit-comment",
  "id" | "body" | "html_url" | "commit_id" | "author_association" | "path" | "line" | "position" | Dates
> {
  const page = `${project.serverUrl}/${project.fullName}/commit/${comment.sha}`;
  return {
    ...stampPayload(comment),
    body: comment.body,
    user: userPayload(comment.user),
    ...node(project, `comments/${comment.id}`),
    author_association: associationOf(comment.user),
    path: null,
    line: null,
    position: null,
    commit_id: comment.sha,
    html_url: `${page}#commitcomment-${comment.id}`,
  };
}
