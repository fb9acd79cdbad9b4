import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { World } from "../../world/world.ts";
import { resolveText, SHARED_FILE } from "../content.ts";

/** A clone with a work tree, for what people do with git itself. It reads the server's objects, so it need not fetch. */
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

  /** Resolves and stages a merge that has stopped. Gives no answers if anything but the shared file is in conflict. */
  resolve(): string[] {
    if (this.unmerged() !== SHARED_FILE) return [];
    const file = join(this.#path, SHARED_FILE);
    const { text, answers } = resolveText(readFileSync(file, "utf8"));
    writeFileSync(file, text);
    this.git("add", SHARED_FILE);
    return answers;
  }

  /** The paths that are in conflict, one a line. */
  unmerged(): string {
    return this.git("diff", "--name-only", "--diff-filter=U");
  }

  #run(command: string, args: readonly string[]) {
    return spawnSync(command, args, { cwd: this.#path, env: this.world.developerEnvironment(), encoding: "utf8" });
  }
}
