import type { components } from "@octokit/openapi-types";
import type { User } from "./accounts.ts";

export type Schemas = components["schemas"];

interface Authored {
  readonly id: number;
  readonly user: User;
  readonly createdAt: string;
  updatedAt: string;
}

export interface Issue extends Authored {
  readonly number: number;
  title: string;
  body: string | null;
  state: "open" | "closed";
  closedAt: string | null;
  locked: boolean;
  labels: string[];
}

export interface Pull extends Issue {
  /** A branch, or `owner:branch` in a fork. */
  readonly head: string;
  headSha: string;
  base: string;
  baseSha: string;
  draft: boolean;
  /** Makes `head.repo` null. */
  forkDeleted: boolean;
  merged: { at: string; sha: string } | null;
}

export function isPull(issue: Issue): issue is Pull {
  return "head" in issue;
}

export interface Reaction extends Authored {
  readonly content: Schemas["reaction"]["content"];
}

export interface IssueComment extends Authored {
  readonly issue: Issue;
  body: string;
  readonly reactions: Reaction[];
}

export interface CommitComment extends Authored {
  readonly sha: string;
  body: string;
}

export interface CommitStatus extends Authored {
  readonly sha: string;
  readonly state: string;
  readonly context: string;
  readonly description: string | null;
  readonly targetUrl: string | null;
}

export type CheckResult = "queued" | "in_progress" | NonNullable<Schemas["check-run"]["conclusion"]>;

/** One attempt. Its user is the app's. */
export interface CheckRun extends Authored {
  readonly sha: string;
  readonly name: string;
  readonly suite: number;
  readonly status: Schemas["check-run"]["status"];
  readonly conclusion: Schemas["check-run"]["conclusion"];
  readonly url: string;
  readonly detailsUrl: string | null;
}

export type ReviewState = "APPROVED" | "CHANGES_REQUESTED" | "COMMENTED";

export interface Review extends Authored {
  readonly pull: Pull;
  readonly sha: string;
  state: ReviewState | "DISMISSED";
}

export interface DeploymentStatus extends Authored {
  readonly state: Schemas["deployment-status"]["state"];
  readonly url: string;
}

export interface Deployment extends Authored {
  readonly sha: string;
  readonly ref: string;
  readonly environment: string;
  readonly statuses: DeploymentStatus[];
}

export interface Dispatch {
  readonly workflow: string;
  readonly ref: string;
  readonly sha: string;
  readonly inputs: Record<string, unknown>;
}

/** A run has one job here. */
export interface WorkflowRun extends Authored {
  readonly path: string;
  readonly ref: string;
  readonly sha: string;
  readonly job: string;
  conclusion: Schemas["job"]["conclusion"];
  isBilled: boolean;
}

export interface Ruleset {
  readonly id: number;
  readonly name: string;
  readonly lift: () => void;
}
