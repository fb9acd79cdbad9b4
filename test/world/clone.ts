import assert from "node:assert/strict";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Finished, Running } from "./process.ts";
import type { Run } from "./result.ts";
import type { CliOptions } from "./terminal.ts";
import type { World } from "./world.ts";

/** Text by path; null deletes the file. */
type TextFiles = Record<string, string | null>;

/** A developer's clone. It reaches GitHub over HTTP, so push rules apply to it. */
export class Clone {
  constructor(
    private readonly world: World,
    readonly path: string,
    readonly login: string,
  ) {}

  /** Returns the trimmed output, and fails the test if git fails. */
  async git(...args: string[]): Promise<string> {
    const { status, stdout, log } = await this.tryGit(...args);
    assert.equal(status, 0, `git ${args.join(" ")} failed:\n${log}`);
    return stdout.trimEnd();
  }

  tryGit(...args: string[]): Promise<Finished> {
    return this.#start("git", args);
  }

  /** Runs lines as if pasted into a shell, stopping at the first that fails. */
  shell(script: string): Promise<Finished> {
    return this.#start("sh", ["-ec", script]);
  }

  runCli(args: readonly string[], options: CliOptions = {}): Running<Run> {
    const env = { ...this.world.developerEnvironment(this.login), ...options.env };
    return this.world.runCli(args, { cwd: this.path, ...options, env });
  }

  read(path: string): string {
    return readFileSync(join(this.path, path), "utf8");
  }

  write(files: TextFiles): void {
    for (const [path, content] of Object.entries(files)) {
      const file = join(this.path, path);
      if (content === null) {
        rmSync(file);
      } else {
        mkdirSync(dirname(file), { recursive: true });
        writeFileSync(file, content);
      }
    }
  }

  /** Writes the files, commits everything and returns the commit's id. */
  async commit(files: TextFiles, message = `Change ${Object.keys(files).join(", ")}`) {
    this.write(files);
    await this.git("add", "--all");
    await this.git("commit", "--quiet", "--message", message);
    return this.git("rev-parse", "HEAD");
  }

  #start(command: string, args: readonly string[]): Promise<Finished> {
    this.world.github.clock.advance(1);
    const { processes } = this.world;
    const env = this.world.developerEnvironment(this.login);
    // Other commands would show the bridge's address in place of the remote's.
    const bridge = /^(clone|fetch|pull|push)$/.test(args[0] ?? "") ? processes.bridge : undefined;
    const diverted = bridge?.divert(env, this.world.authorization(this.login));
    return processes.start(command, args, { cwd: this.path, env: diverted ?? env });
  }
}
