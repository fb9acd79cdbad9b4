import { Accounts, type User } from "./accounts.ts";
import type { Actions } from "./actions.ts";
import { Clock } from "./clock.ts";
import {
  type CheckResult,
  type CheckRun,
  type CommitComment,
  type CommitStatus,
  type Deployment,
  type DeploymentStatus,
  type Dispatch,
  type Issue,
  type IssueComment,
  isPull,
  type Pull,
  type Review,
  type ReviewState,
  type Ruleset,
  type WorkflowRun,
} from "./model.ts";
import { type Protection, PushRules } from "./push-rules.ts";
import { Repository } from "./repository.ts";

export interface ProjectOptions {
  /** Default: acme/shop. */
  fullName?: string;
  /** Default: main. */
  defaultBranch?: string;
  /** Default: true, so that a request which forgets its token fails. */
  private?: boolean;
  /** Default: true. */
  partialClone?: boolean;
  /** An existing repository whose branches and tags to serve. It is only read. */
  borrow?: string;
}

export interface IssueOptions {
  title?: string;
  body?: string | null;
  /** Default: author, or the fork's owner. */
  author?: string;
  labels?: readonly string[];
  /** Default: the next free one. */
  number?: number;
}

export interface PullOptions extends IssueOptions {
  base?: string;
  draft?: boolean;
}

export interface CheckOptions {
  /** The app's slug. Default: github-actions. */
  app?: string;
  /** The workflow run whose job this is. */
  runId?: number | string;
  /** Default: one for each workflow run, or without `runId` for each app. */
  suite?: number;
}

/** Everything that GitHub knows about one repository, and the changes that people make to it. */
export class Project {
  readonly id = 4242;
  readonly fullName: string;
  readonly owner: string;
  readonly defaultBranch: string;
  readonly private: boolean;
  partialClone: boolean;
  /** A setting of the repository, which binds the workflow's own token alone. A new repository has it off. */
  workflowsMayOpenPulls = true;

  /** Whether adding a label that is not in `labels` takes `issues: write`. */
  guardsNewLabels = false;
  /** Without it, a push starts no workflow. */
  actions: Actions | undefined;

  readonly clock = new Clock();
  readonly accounts = new Accounts();
  readonly repository: Repository;
  /** By branch name. */
  readonly protections = new Map<string, Protection>();
  readonly pushRules = new PushRules();
  /** The repository's labels, in lower case. Using one creates it. */
  readonly labels = new Set<string>();
  /** Pull requests too, which share the numbers. */
  readonly issues = new Map<number, Issue>();
  readonly comments = new Map<number, IssueComment>();
  readonly commitComments = new Map<number, CommitComment>();
  readonly statuses: CommitStatus[] = [];
  readonly checkRuns: CheckRun[] = [];
  readonly reviews: Review[] = [];
  readonly deployments: Deployment[] = [];
  readonly dispatches: Dispatch[] = [];
  readonly runs: WorkflowRun[] = [];
  readonly rulesets = new Map<number, Ruleset>();

  // Real comment ids no longer fit in 32 bits.
  #lastId = 5_000_000_000;
  #lastNumber = 0;

  constructor(
    path: string,
    readonly serverUrl: string,
    options: ProjectOptions,
  ) {
    this.fullName = options.fullName ?? "acme/shop";
    this.owner = this.fullName.slice(0, this.fullName.indexOf("/"));
    this.defaultBranch = options.defaultBranch ?? "main";
    this.private = options.private ?? true;
    this.partialClone = options.partialClone ?? true;
    this.repository = new Repository(path, this.defaultBranch);
    if (options.borrow) {
      this.repository.borrow(options.borrow);
      this.refresh();
    }
  }

  /** Laid out as on Enterprise Server, where the API shares the host. */
  get apiUrl(): string {
    return `${this.serverUrl}/api/v3`;
  }

  get repositoryUrl(): string {
    return `${this.apiUrl}/repos/${this.fullName}`;
  }

  get cloneUrl(): string {
    return `${this.serverUrl}/${this.fullName}.git`;
  }

  isNamed(fullName: string): boolean {
    return fullName.toLowerCase() === this.fullName.toLowerCase();
  }

  pulls(): Pull[] {
    return [...this.issues.values()].filter(isPull);
  }

  /** Brings pull requests in step with their branches. Call it after changing refs directly. */
  refresh(): void {
    this.repository.reload();
    for (const pull of this.pulls()) {
      if (pull.state === "open") this.#follow(pull);
    }
  }

  #follow(pull: Pull): void {
    const tip = this.repository.tip(pull.head);
    if (tip === undefined) {
      this.setState(pull, "closed");
    } else if (tip !== pull.headSha) {
      this.update(pull, { headSha: tip, baseSha: this.repository.tip(pull.base) ?? pull.baseSha });
      this.repository.writeRef(`refs/pull/${pull.number}/head`, tip);
    }
  }

  /** The fields that everything made by a user starts with. */
  stamp(user: User) {
    const now = this.clock.timestamp();
    return { id: ++this.#lastId, user, createdAt: now, updatedAt: now };
  }

  update<T extends { updatedAt: string }>(item: T, changes: Partial<T>): void {
    Object.assign(item, changes, { updatedAt: this.clock.timestamp() });
  }

  openIssue(options: IssueOptions): Issue {
    const number = options.number ?? this.#lastNumber + 1;
    if (this.issues.has(number)) throw new Error(`The number ${number} is taken.`);
    this.#lastNumber = Math.max(this.#lastNumber, number);
    const issue: Issue = {
      ...this.stamp(this.accounts.user(options.author ?? "author")),
      number,
      title: options.title ?? "Untitled",
      body: options.body ?? null,
      state: "open",
      closedAt: null,
      locked: false,
      labels: [...(options.labels ?? [])],
    };
    for (const label of issue.labels) this.labels.add(label.toLowerCase());
    this.issues.set(number, issue);
    return issue;
  }

  /** `head` is a branch, or `owner:branch` in a fork. */
  openPull(head: string, options: PullOptions = {}): Pull {
    const base = options.base ?? this.defaultBranch;
    const headSha = this.repository.tip(head);
    const baseSha = this.repository.tip(base);
    if (!headSha || !baseSha) throw new Error(`There is no branch ${headSha ? base : head}.`);
    const author = options.author ?? forkOwner(head);
    const pull: Pull = {
      ...this.openIssue({ ...options, author, title: options.title ?? `Work on ${head}` }),
      head,
      headSha,
      base,
      baseSha,
      draft: options.draft ?? false,
      forkDeleted: false,
      merged: null,
    };
    this.issues.set(pull.number, pull);
    this.repository.writeRef(`refs/pull/${pull.number}/head`, headSha);
    return pull;
  }

  setState(issue: Issue, state: Issue["state"]): void {
    this.update(issue, { state, closedAt: state === "closed" ? this.clock.timestamp() : null });
    if (state === "open" && isPull(issue)) this.#follow(issue);
  }

  markMerged(pull: Pull, sha: string): void {
    pull.merged = { at: this.clock.timestamp(), sha };
    this.setState(pull, "closed");
  }

  retarget(pull: Pull, base: string): void {
    this.update(pull, { base, baseSha: this.repository.tip(base) ?? pull.baseSha });
  }

  addLabel(issue: Issue, label: string): void {
    this.labels.add(label.toLowerCase());
    if (issue.labels.some((name) => name.toLowerCase() === label.toLowerCase())) return;
    this.update(issue, { labels: [...issue.labels, label] });
  }

  /** Returns whether the label was there. */
  removeLabel(issue: Issue, label: string): boolean {
    const labels = issue.labels.filter((name) => name.toLowerCase() !== label.toLowerCase());
    if (labels.length === issue.labels.length) return false;
    this.update(issue, { labels });
    return true;
  }

  addComment(issue: Issue, user: User, body: string): IssueComment {
    const comment = { ...this.stamp(user), issue, body, reactions: [] };
    this.comments.set(comment.id, comment);
    this.update(issue, {});
    return comment;
  }

  commentsOn(issue: Issue): IssueComment[] {
    return [...this.comments.values()].filter((comment) => comment.issue === issue);
  }

  commentsOnCommit(sha: string): CommitComment[] {
    return [...this.commitComments.values()].filter((comment) => comment.sha === sha);
  }

  addCheckRun(sha: string, name: string, result: CheckResult, options: CheckOptions = {}): CheckRun {
    const { app = "github-actions", runId } = options;
    const stamp = this.stamp(this.accounts.user(`${app}[bot]`));
    const isOpen = result === "queued" || result === "in_progress";
    const page = `${this.serverUrl}/${this.fullName}`;
    const job = runId === undefined ? null : `${page}/actions/runs/${runId}/job/${stamp.id}`;
    const run: CheckRun = {
      ...stamp,
      sha,
      name,
      suite: options.suite ?? stamp.user.id + Number(runId ?? 0),
      status: isOpen ? result : "completed",
      conclusion: isOpen ? null : result,
      url: job ?? `${page}/runs/${stamp.id}`,
      detailsUrl: job,
    };
    this.checkRuns.push(run);
    return run;
  }

  addReview(pull: Pull, user: User, state: ReviewState): Review {
    const review = { ...this.stamp(user), pull, sha: pull.headSha, state };
    this.reviews.push(review);
    this.update(pull, {});
    return review;
  }

  dismiss(review: Review): void {
    this.update(review, { state: "DISMISSED" });
    this.update(review.pull, {});
  }

  /** Reports a deployment's state as a preview host does, creating the deployment if it is new. */
  deploy(report: {
    sha: string;
    state: DeploymentStatus["state"];
    url?: string;
    ref?: string;
    environment?: string;
  }): Deployment {
    const { sha, state, url = "", ref = sha, environment = "Preview" } = report;
    const host = this.accounts.user("preview-host[bot]");
    let deployment = this.deployments.find((d) => d.sha === sha && d.environment === environment);
    if (!deployment) {
      deployment = { ...this.stamp(host), sha, ref, environment, statuses: [] };
      this.deployments.push(deployment);
    }
    deployment.statuses.push({ ...this.stamp(host), state, url });
    return deployment;
  }
}

export function forkOwner(head: string): string | undefined {
  return head.includes(":") ? head.slice(0, head.indexOf(":")) : undefined;
}
