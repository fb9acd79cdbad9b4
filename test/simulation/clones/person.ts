import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Environment } from "../../world/environment.ts";
import type { World } from "../../world/world.ts";
import { type Ended, typeCommand } from "./terminal.ts";
import { WORD, type Word, wordsByRevision, wordsIn } from "./words.ts";

export const METABRANCH = "test";

/** Where the words of a repository are. */
export interface Holdings {
  branches: Map<string, Set<string>>;
  files: Set<string>;
  stashes: Map<string, Set<string>>;
}

/** What a person has begun, and not finished or given up. */
export interface Errand {
  command: string;
  /** It takes commits off branches, because they asked for that. */
  movesWork: boolean;
  /** What they edited at its stops, and left unstaged. */
  edits: Word[];
}

/** Someone at their own clone, which reaches the remote by its path. */
export class Person {
  holdings: Holdings = { branches: new Map(), files: new Set(), stashes: new Map() };
  errand: Errand | undefined;
  /** How the last command ended. */
  isPaused = false;
  wasKilled = false;
  wasRefused = false;
  /** The words that they have told the plan to keep loose. */
  readonly kept = new Set<string>();
  /** The words that they amended into a commit at a pause, which `abort` and `undo` give up. */
  readonly amended: Word[] = [];
  readonly path: string;

  constructor(
    private readonly world: World,
    readonly name: "a" | "b",
    private readonly login: string,
  ) {
    this.path = world.folder(name);
    this.git("clone", "--quiet", "--template=", "-c", "core.fsync=none", world.github.repository.path, ".");
  }

  tryGit(...args: string[]): { isDone: boolean; output: string } {
    const { status, stdout, stderr } = spawnSync("git", args, { cwd: this.path, env: this.#environment() });
    return { isDone: status === 0, output: `${stdout}${status === 0 ? "" : stderr}`.trimEnd() };
  }

  git(...args: string[]): string {
    const { isDone, output } = this.tryGit(...args);
    assert(isDone, `git ${args.join(" ")} failed: ${output}`);
    return output;
  }

  lines(...args: string[]): string[] {
    return this.git(...args)
      .split("\n")
      .filter(Boolean);
  }

  /** `editor` is a sed program for whatever is opened. */
  type(args: string[], editor = "", killAt?: number): Promise<Ended> {
    const env = { ...this.#environment(), GIT_EDITOR: editor ? `sed -i.orig -e '${editor}'` : "true" };
    return typeCommand(this.path, env, args, killAt);
  }

  files(): string[] {
    return readdirSync(this.path).filter((name) => name !== ".git");
  }

  read(name: string): string | undefined {
    return existsSync(join(this.path, name)) ? readFileSync(join(this.path, name), "utf8") : undefined;
  }

  write(name: string, text: string): void {
    writeFileSync(join(this.path, name), text);
  }

  isDirty(): boolean {
    return this.git("status", "--porcelain") !== "";
  }

  /** The members, as the metabranch's own file lists them. */
  members(): string[] {
    return membersIn(this.git("show", `refs/heads/${METABRANCH}:.metabranch.yaml`));
  }

  look(): Holdings {
    const git = (...args: string[]): string => this.tryGit(...args).output;
    const stashes = this.read(".git/refs/stash") ? git("rev-list", "--walk-reflogs", "refs/stash").split("\n") : [];
    const found = wordsAt(git, stashes);
    const only = (isStash: boolean): Map<string, Set<string>> =>
      new Map([...found].filter(([revision]) => stashes.includes(revision) === isStash));
    const files = new Set(this.files().flatMap((name) => wordsIn(this.read(name) ?? "")));
    return { branches: only(false), stashes: only(true), files };
  }

  #environment(): Environment {
    this.world.github.clock.advance(2);
    return this.world.developerEnvironment(this.login);
  }
}

export function membersIn(description: string): string[] {
  return description.match(/(?<=^ {2}- )\S+/gm) ?? [];
}

/** The words at the tip of every branch, and at some other revisions. */
export function wordsAt(git: (...args: string[]) => string, others: string[] = []): Map<string, Set<string>> {
  const branches = git("for-each-ref", "--format=%(refname:lstrip=2)", "refs/heads").split("\n");
  const found = wordsByRevision(git("grep", "-oE", WORD, ...branches, ...others, "--"));
  return new Map([...branches, ...others].map((revision) => [revision, found.get(revision) ?? new Set()]));
}
