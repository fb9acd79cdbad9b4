import assert from "node:assert/strict";
import { chmodSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Clone } from "../world/clone.ts";
import type { Files } from "../world/commits.ts";
import { newWorld } from "../world/scenario.ts";
import type { CliOptions } from "../world/terminal.ts";
import type { World, WorldOptions } from "../world/world.ts";

/** A developer at their clone. Commands are typed as one line, with double quotes around words that have spaces. */
export class Desk {
  static async in(world: World, login = "author"): Promise<Desk> {
    return new Desk(world, await world.clone({ login }));
  }

  /** A world with these branches off main, and a clone that has each as a local branch. */
  static async with(branches: Record<string, Files>, options: WorldOptions = {}): Promise<Desk> {
    const world = await newWorld(options);
    for (const [name, files] of Object.entries(branches)) world.commit(name, files, { message: `Start ${name}` });
    const desk = await Desk.in(world);
    await desk.sh(...Object.keys(branches).map((name) => `git branch -q ${name} origin/${name}`));
    return desk;
  }

  private constructor(
    readonly world: World,
    readonly clone: Clone,
  ) {}

  /** Runs metabranch with no terminal and no editor. Returns all that it printed, if it ends with that status. */
  async run(line: string, options: CliOptions = {}, status: number | null = 0): Promise<string> {
    const args = [...line.matchAll(/"(.*?)"|\S+/g)].map(([word, quoted]) => quoted ?? word);
    const run = await this.clone.runCli(args, { ...options, env: { GIT_EDITOR: "", ...options.env } });
    assert.equal(run.status, status, `metabranch ${line}:\n${run.log}`);
    return run.log;
  }

  stops(line: string, options: CliOptions = {}): Promise<string> {
    return this.run(line, options, 1);
  }

  async sh(...script: string[]): Promise<string> {
    const { status, stdout, log } = await this.clone.shell(script.join("\n"));
    assert.equal(status, 0, log);
    return stdout.trimEnd();
  }

  /** The subjects of a range, oldest first. */
  async log(range: string): Promise<string[]> {
    return (await this.clone.git("log", "--reverse", "--format=%s", range)).split("\n").filter(Boolean);
  }

  tree(): Promise<string> {
    return this.clone.git("rev-parse", "HEAD^{tree}");
  }

  /** Writes an executable shell script under `.git`, and returns its path. */
  script(name: string, body: string): string {
    this.clone.write({ [`.git/${name}`]: `#!/bin/sh\n${body}\n` });
    const path = join(this.clone.path, ".git", name);
    chmodSync(path, 0o755);
    return path;
  }

  /** An editor that applies a sed program, and leaves what it was shown in `.git/shown`. */
  editor(program: string): CliOptions {
    const shown = join(this.clone.path, ".git", "shown");
    writeFileSync(`${shown}.sed`, program);
    return {
      env: { GIT_EDITOR: this.script("editor", `cp "$1" "${shown}"; sed -f "${shown}.sed" "${shown}" > "$1"`) },
    };
  }

  /** Fetches, and makes local branches of these. */
  async track(...branches: string[]): Promise<void> {
    await this.clone.git("fetch", "--quiet", "origin", ...branches.map((branch) => `${branch}:${branch}`));
  }

  /** Runs a command that must succeed, with arguments that one line could not hold. */
  async runWith(...args: string[]) {
    const run = await this.clone.runCli(args);
    assert.equal(run.status, 0, run.log);
    return run;
  }

  id(revision: string): Promise<string> {
    return this.clone.git("rev-parse", revision);
  }

  /** For each branch, its subjects since the local `main`, oldest first. */
  subjects(...branches: string[]): Promise<string[]> {
    const log = (branch: string) => this.clone.git("log", "--reverse", "--format=%s", `main..${branch}`, "--");
    return Promise.all(branches.map(async (branch) => (await log(branch)).replaceAll("\n", " ")));
  }

  async filesOf(commit: string): Promise<string[]> {
    return (await this.clone.git("show", "--name-only", "--format=", commit, "--")).split("\n");
  }

  /** A staged version that is nowhere else, an unstaged one, and an untracked file. */
  async leaveChanges(): Promise<void> {
    this.clone.write({ "notes.txt": "staged\n" });
    await this.clone.git("add", "notes.txt");
    this.clone.write({ "notes.txt": "unstaged\n", "untracked.txt": "untracked\n" });
  }

  async expectChangesKept(): Promise<void> {
    assert.equal(
      await this.sh("git show :notes.txt; cat notes.txt untracked.txt; git ls-files untracked.txt"),
      "staged\nunstaged\nuntracked",
    );
  }

  /** Every file of the work tree, tracked or not, with a checksum. */
  files(): Promise<string> {
    return this.sh("find . -path ./.git -prune -o -type f -exec cksum {} + | sort");
  }

  /** All that `abort` must restore: the refs, HEAD, the index, and every file, tracked or not. */
  async state(): Promise<{ git: string; files: Record<string, string> }> {
    const git = await this.sh(
      "git for-each-ref | grep -v refs/metabranch/journals/",
      "git symbolic-ref HEAD",
      "git ls-files --stage",
      "git --no-optional-locks status",
    );
    const files = readdirSync(this.clone.path, { withFileTypes: true }).filter((entry) => entry.isFile());
    const read = (name: string) => [name, readFileSync(join(this.clone.path, name), "utf8")];
    return { git, files: Object.fromEntries(files.map(({ name }) => read(name))) };
  }
}

/** Two members that each add a file. */
export const APART = { a: { "a.txt": "a\n" }, b: { "b.txt": "b\n" } };
