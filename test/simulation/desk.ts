import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { World } from "../world/world.ts";

const HUNK = /^<{7} .*\n([\s\S]*?)^={7}\n([\s\S]*?)^>{7} .*\n/gm;

/** The file in which pull requests and the base meet. */
export const SHARED_FILE = "app.txt";

/** A clone with a work tree, for people and for the merge loop. It reads the server's objects, so it need not fetch. */
export class Desk {
  readonly #path: string;

  constructor(private readonly world: World) {
    this.#path = world.folder("desk");
    this.git("clone", "--quiet", "--shared", "--template=", world.github.repository.path, ".");
  }

  git(...args: string[]): string {
    const { status, stdout, stderr } = this.#run("git", args);
    assert.equal(status, 0, `git ${args.join(" ")} failed:\n${stdout}${stderr}`);
    return stdout.trimEnd();
  }

  succeeds(...args: string[]): boolean {
    return this.#run("git", args).status === 0;
  }

  /** Whether lines that are pasted into a shell all succeed. */
  paste(commands: string): boolean {
    return this.#run("sh", ["-ec", commands]).status === 0;
  }

  /** Also abandons a merge that is under way. */
  goTo(commit: string): void {
    this.git("checkout", "--quiet", "--force", "--detach", commit);
  }

  head(): string {
    return this.git("rev-parse", "HEAD");
  }

  commit(path: string, content: string, message: string): string {
    writeFileSync(join(this.#path, path), content);
    this.git("add", path);
    this.git("commit", "--quiet", "--message", message);
    return this.head();
  }

  /**
   * Resolves the shared file as everyone here does, by putting both sides on one line in alphabetical order.
   * Returns those lines, each of which names its conflict.
   */
  resolve(): string[] {
    const file = join(this.#path, SHARED_FILE);
    const answers: string[] = [];
    const resolved = readFileSync(file, "utf8").replace(HUNK, (_hunk, ours: string, theirs: string) => {
      const answer = `(${[ours.trim(), theirs.trim()].sort().join(" + ")})`;
      answers.push(answer);
      return `${answer}\n`;
    });
    writeFileSync(file, resolved);
    return answers;
  }

  #run(command: string, args: readonly string[]) {
    return spawnSync(command, args, { cwd: this.#path, env: this.world.developerEnvironment(), encoding: "utf8" });
  }
}
