import assert from "node:assert/strict";
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Bridge } from "../github/bridge.ts";
import { GitHub } from "../github/github.ts";
import { forkOwner, type ProjectOptions, type PullOptions } from "../github/project.ts";
import { branchRef } from "../github/repository.ts";
import { Clone } from "./clone.ts";
import { type Files, lines, writeCommit } from "./commits.ts";
import { type Environment, gitDate, sealedEnvironment } from "./environment.ts";
import { type InProcess, Processes, type Running } from "./process.ts";
import { PullRequest } from "./pull-request.ts";
import type { Run } from "./result.ts";
import { type ActionOptions, type ActionRun, runAction } from "./runner.ts";
import { type CliOptions, runCli } from "./terminal.ts";

export interface WorldOptions extends ProjectOptions {
  /** The first commit. Default: `app.txt`, holding `lines()`. */
  files?: Files;
  /** The text of `.metabranch.yaml` in the first commit. */
  config?: string;
  /** Without it, every run is a process started from the bundle, and every git speaks HTTP itself. */
  inProcess?: InProcess;
}

export interface CommitOptions {
  message?: string;
  /** A login. Default: author. */
  author?: string;
  /**
   * The parent; null for none. Default: the branch's tip, or for a new branch the default
   * branch's. On an existing branch this makes a force-push.
   */
  from?: string | null;
}

/**
 * A project on the loopback GitHub and the people around it. Changes are made straight in the
 * served repository, a minute apart, so a scenario has the same commit ids every time.
 * A fork's branch is written `owner:branch`.
 */
export class World {
  readonly #root = realpathSync(mkdtempSync(join(tmpdir(), "metabranch-world-")));
  readonly #machines = new Map<string, { env: Environment; secret: string }>();

  static async create(options: WorldOptions = {}): Promise<World> {
    const github = await GitHub.start(options);
    const bridge = options.inProcess && (await Bridge.start(github));
    const world = new World(github, new Processes(options.inProcess, bridge));
    if (!options.borrow) {
      const files = {
        ...(options.files ?? { "app.txt": lines() }),
        ...(options.config !== undefined && { ".metabranch.yaml": options.config }),
      };
      world.commit(world.github.defaultBranch, files, { message: "Start", author: "maintainer" });
    }
    return world;
  }

  private constructor(
    readonly github: GitHub,
    readonly processes: Processes,
  ) {}

  async stop(): Promise<void> {
    await this.processes.stop();
    try {
      await this.github.stop();
    } finally {
      await this.processes.settled();
      rmSync(this.#root, { recursive: true, force: true, maxRetries: 3 });
    }
  }

  /** A new empty folder that goes away with the world. */
  folder(name: string): string {
    return mkdtempSync(join(this.#root, `${name}-`));
  }

  commit(branch: string, files: Files, options: CommitOptions = {}): string {
    const { from = this.tip(branch) ?? this.tip(this.github.defaultBranch) } = options;
    this.github.clock.advance(60);
    const { login, email } = this.github.accounts.user(options.author ?? "author");
    const sha = writeCommit(this.#objects, {
      parent: from ? this.sha(from) : undefined,
      identity: `${login} <${email}> ${gitDate(this.github.clock.scripted())}`,
      message: options.message ?? `Change ${Object.keys(files).join(", ")} on ${branch}`,
      files,
    });
    this.setBranch(branch, sha);
    return sha;
  }

  /** Commits `.metabranch.yaml` to the default branch. */
  configure(yaml: string): string {
    const options = { author: "maintainer", message: "Configure metabranch" };
    return this.commit(this.github.defaultBranch, { ".metabranch.yaml": yaml }, options);
  }

  /** Makes a merge commit on the branch. Throws on a conflict; resolve those in a clone. */
  merge(branch: string, other: string, author = "maintainer"): string {
    return this.#combine(branch, other, author, "Merge");
  }

  squash(branch: string, other: string, author = "maintainer"): string {
    return this.#combine(branch, other, author, "Squash");
  }

  #combine(branch: string, other: string, author: string, how: "Merge" | "Squash"): string {
    const [ours, theirs] = [this.sha(branch), this.sha(other)];
    const tree = this.git("merge-tree", "--write-tree", ours, theirs);
    const parents = how === "Merge" ? ["-p", ours, "-p", theirs] : ["-p", ours];
    this.github.clock.advance(60);
    const sha = this.github.repository
      .git(["commit-tree", tree, ...parents, "-m", `${how} ${other} into ${branch}`], {
        env: this.#identity(author),
      })
      .trim();
    this.setBranch(branch, sha);
    return sha;
  }

  setBranch(branch: string, revision: string): void {
    this.setRef(branchRef(branch), revision);
  }

  deleteBranch(branch: string): void {
    this.deleteRef(branchRef(branch));
  }

  setRef(ref: string, revision: string): void {
    this.github.repository.writeRef(ref, this.sha(revision));
    this.github.refresh();
  }

  deleteRef(ref: string): void {
    this.git("update-ref", "-d", ref);
    this.github.refresh();
  }

  /** With `files`, commits them to the branch first; a new branch starts from the base. */
  openPull(branch: string, options: PullOptions & { files?: Files } = {}): PullRequest {
    if (options.files) {
      this.commit(branch, options.files, {
        from: this.tip(branch) ?? options.base,
        author: options.author ?? forkOwner(branch),
      });
    }
    this.github.clock.advance(60);
    return new PullRequest(this, this.github.openPull(branch, options));
  }

  /** Runs git in the served repository, for reading. Returns the trimmed output. */
  git(...args: string[]): string {
    return this.github.repository.git(args).trimEnd();
  }

  /** Undefined when there is no such branch. */
  tip(branch: string): string | undefined {
    return this.github.repository.tip(branch);
  }

  sha(revision: string): string {
    if (/^[0-9a-f]{40}$/.test(revision)) return revision;
    const id = revision.startsWith("refs/") ? this.refs(revision)[revision] : this.tip(revision);
    return id ?? this.git("rev-parse", "--verify", "--end-of-options", revision);
  }

  tree(revision: string): string {
    const id = this.sha(revision);
    return this.#objects.isLooseCommit(id) ? this.#objects.treeOf(id) : this.git("rev-parse", `${id}^{tree}`);
  }

  files(revision: string): string[] {
    return [...this.#objects.files(this.tree(revision)).keys()];
  }

  read(revision: string, path: string): string {
    const file = this.#objects.files(this.tree(revision)).get(path);
    assert(file, `There is no ${path} in ${revision}.`);
    return this.#objects.read("blob", file.id).toString();
  }

  refs(...prefixes: string[]): Record<string, string> {
    return Object.fromEntries(this.github.repository.refs(...prefixes));
  }

  contains(revision: string, commit: string): boolean {
    return this.git("rev-list", "-1", this.sha(commit), `^${this.sha(revision)}`) === "";
  }

  /** What was merged along the first-parent line from the base to the tip, oldest first. */
  merged(branch: string, base = this.github.defaultBranch): string[] {
    const range = `${this.sha(base)}..${this.sha(branch)}`;
    const parents = this.git("log", "--first-parent", "--reverse", "--format=%P", range);
    return parents.split("\n").flatMap((line) => line.split(" ").slice(1));
  }

  /** The texts of the comments on a commit. */
  commitComments(sha: string): string[] {
    return this.github.commentsOnCommit(sha).map(({ body }) => body);
  }

  async clone(options: { branch?: string; login?: string } = {}): Promise<Clone> {
    const { branch = this.github.defaultBranch, login = "author" } = options;
    assert(this.tip(branch), `There is no branch ${branch} to clone.`);
    const clone = new Clone(this, this.folder("clone"), login);
    await clone.git("clone", "--quiet", "--template=", "-b", branch, this.github.cloneUrl, ".");
    return clone;
  }

  /** A developer's machine: git knows who they are and has their credentials. */
  developerEnvironment(login = "author"): Environment {
    return {
      ...this.#machine(login).env,
      ...this.#dates(),
      GIT_EDITOR: "true",
      GITHUB_SERVER_URL: this.github.serverUrl,
      GITHUB_API_URL: this.github.apiUrl,
    };
  }

  /** The header that git makes of those credentials. */
  authorization(login: string): string {
    return `Basic ${btoa(`${login}:${this.#machine(login).secret}`)}`;
  }

  #machine(login: string) {
    let machine = this.#machines.get(login);
    if (!machine) {
      const { secret, user } = this.github.accounts.issue("pat", { login, workflows: true });
      const gitconfig = [
        `[user]\nname = ${login}\nemail = ${user.email}`,
        `[credential "${this.github.serverUrl}"]`,
        `helper = "!f() { echo username=${login}; echo password=${secret}; }; f"`,
        "[core]\nfsync = none",
        "[init]\ndefaultBranch = main",
        "[maintenance]\nauto = false\n",
      ];
      machine = { env: sealedEnvironment(this.folder("home"), gitconfig.join("\n")), secret };
      this.#machines.set(login, machine);
    }
    return machine;
  }

  runAction(options: ActionOptions = {}): Running<ActionRun> {
    this.github.clock.advance(60);
    return runAction(this, options);
  }

  runCli(args: readonly string[], options: CliOptions = {}): Running<Run> {
    this.github.clock.advance(60);
    return runCli(this, args, options);
  }

  /** Runs the Action, and fails with its log unless it ends green. */
  async build(options: ActionOptions = {}): Promise<ActionRun> {
    const run = await this.runAction(options);
    assert.equal(run.status, 0, `The Action failed:\n${run.log}`);
    return run;
  }

  get #objects() {
    return this.github.repository.objects;
  }

  #dates(): Environment {
    const date = gitDate(this.github.clock.scripted());
    return { GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date };
  }

  #identity(login: string): Environment {
    const { email } = this.github.accounts.user(login);
    return {
      ...this.#dates(),
      GIT_AUTHOR_NAME: login,
      GIT_AUTHOR_EMAIL: email,
      GIT_COMMITTER_NAME: login,
      GIT_COMMITTER_EMAIL: email,
    };
  }
}
