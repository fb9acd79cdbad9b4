import assert from "node:assert/strict";
import type { CheckResult, CheckRun, IssueComment, Pull, ReviewState } from "../github/model.ts";
import { fullPullPayload, userPayload } from "../github/payloads.ts";
import type { CheckOptions } from "../github/project.ts";
import type { Files } from "./commits.ts";
import type { ActionOptions } from "./runner.ts";
import type { CommitOptions, World } from "./world.ts";

export const COMMENT_MARKER = "<!-- metabranch -->";

/** What people do to a pull request, and what they read on it. Nothing here starts a run. */
export class PullRequest {
  constructor(
    private readonly world: World,
    /** GitHub's own record, for the rare states: `locked`, `forkDeleted`. */
    readonly data: Pull,
  ) {}

  get number(): number {
    return this.data.number;
  }

  get branch(): string {
    return this.data.head;
  }

  get sha(): string {
    return this.data.headSha;
  }

  push(files: Files, options: CommitOptions = {}): string {
    return this.world.commit(this.branch, files, { author: this.data.user.login, ...options });
  }

  label(name: string): void {
    this.#later().addLabel(this.data, name);
  }

  unlabel(name: string): void {
    assert(this.#later().removeLabel(this.data, name), `#${this.number} has no label ${name}.`);
  }

  retarget(base: string): void {
    this.#later().retarget(this.data, base);
  }

  close(): void {
    this.#later().setState(this.data, "closed");
  }

  reopen(): void {
    this.#later().setState(this.data, "open");
  }

  setDraft(draft: boolean): void {
    this.#later().update(this.data, { draft });
  }

  /** A new attempt of that check, on the head unless `sha` names another commit. */
  check(name: string, result: CheckResult, options: CheckOptions & { sha?: string } = {}): CheckRun {
    return this.#later().addCheckRun(options.sha ?? this.sha, name, result, options);
  }

  setStatus(
    context: string,
    state: "error" | "failure" | "pending" | "success",
    { sha = this.sha, url }: { sha?: string; url?: string } = {},
  ): void {
    const github = this.#later();
    const stamp = github.stamp(github.accounts.user("ci[bot]"));
    github.statuses.push({ ...stamp, sha, state, context, description: null, targetUrl: url ?? null });
  }

  review(login: string, state: ReviewState): { dismiss(): void } {
    const github = this.#later();
    const review = github.addReview(this.data, github.accounts.user(login), state);
    return { dismiss: () => this.#later().dismiss(review) };
  }

  merge(): void {
    this.world.github.markMerged(this.data, this.world.merge(this.data.base, this.sha));
  }

  squash(): void {
    this.world.github.markMerged(this.data, this.world.squash(this.data.base, this.sha));
  }

  say(body: string, login = "author"): IssueComment {
    const github = this.#later();
    return github.addComment(this.data, github.accounts.user(login), body);
  }

  /** Everybody's comments, oldest first. */
  comments(): IssueComment[] {
    return this.world.github.commentsOn(this.data);
  }

  /** The text of metabranch's comment. Fails unless there is exactly one. */
  report(): string {
    const [only, ...others] = this.comments().filter(({ body }) => body.startsWith(COMMENT_MARKER));
    assert(only, `#${this.number} has no comment from metabranch.`);
    assert.equal(others.length, 0, `#${this.number} has several comments from metabranch.`);
    return only.body;
  }

  /** What a comment got: its reactions, and the text of the reply if there is one. */
  answerTo({ id, reactions }: IssueComment): { receipt: string; reply: string | undefined } {
    const marker = `<!-- metabranch reply to ${id} -->`;
    const [reply, ...others] = this.comments().filter(({ body }) => body.startsWith(marker));
    assert.equal(others.length, 0, `A comment on #${this.number} has several replies.`);
    return { receipt: reactions.map(({ content }) => content).join(), reply: reply?.body.slice(marker.length).trim() };
  }

  /** The blocks of shell commands that metabranch's comment offers to paste. */
  pastes(): string[] {
    return [...this.report().matchAll(/^```sh\n(.*?)\n```$/gms)].map(([, script = ""]) => script);
  }

  /** Adds a label as that user, and returns the event as of now. */
  labelAs(login: string, name: string): ActionOptions {
    this.label(name);
    return this.event("labeled", { label: { name }, sender: userPayload(this.world.github.accounts.user(login)) });
  }

  /** A `pull_request` event as of now, to pass to `runAction`. */
  event(action: string, more: Record<string, unknown> = {}): ActionOptions {
    const payload = {
      action,
      number: this.number,
      pull_request: fullPullPayload(this.world.github, this.data),
      sender: userPayload(this.data.user),
      ...more,
    };
    return { event: "pull_request", payload };
  }

  #later() {
    this.world.github.clock.advance(60);
    return this.world.github;
  }
}
