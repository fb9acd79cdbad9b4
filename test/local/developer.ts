import { expect } from "vitest";
import type { Clone } from "../world/clone.ts";
import type { Files } from "../world/commits.ts";
import { newWorld } from "../world/scenario.ts";
import type { World } from "../world/world.ts";

/** A developer in the middle of their work, and ways to see that none of it is lost. */
export class Developer {
  private constructor(
    readonly world: World,
    readonly clone: Clone,
  ) {}

  static async start(files?: Files): Promise<Developer> {
    const world = await newWorld({ files });
    return new Developer(world, await world.clone());
  }

  /** Fetches, and makes local branches of these. */
  async track(...branches: string[]): Promise<void> {
    await this.clone.git("fetch", "--quiet", "origin", ...branches.map((branch) => `${branch}:${branch}`));
  }

  /** Runs a command that must succeed. */
  async run(...args: string[]) {
    const run = await this.clone.runCli(args);
    expect(run.status, run.log).toBe(0);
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
    expect(await this.#output("git show :notes.txt; cat notes.txt untracked.txt; git ls-files untracked.txt")).toBe(
      "staged\nunstaged\nuntracked\n",
    );
  }

  /** Every file of the work tree, tracked or not, with a checksum. */
  files(): Promise<string> {
    return this.#output("find . -path ./.git -prune -o -type f -exec cksum {} + | sort");
  }

  /** HEAD, the branches, the index and the files. */
  async state(): Promise<string> {
    return (
      (await this.#output("git symbolic-ref HEAD; git show-ref --heads; git ls-files --stage")) + (await this.files())
    );
  }

  async #output(script: string): Promise<string> {
    return (await this.clone.shell(script)).log;
  }
}
