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
