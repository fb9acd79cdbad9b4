import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { type Finished, Processes } from "../../world/process.ts";
import type { Files } from "./trees.ts";

export function writeFiles(folder: string, files: Record<string, string | Buffer>): void {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

/** A temporary folder for package managers. Each project in it has a home of its own, and so an empty cache. */
export class Sandbox {
  readonly root = mkdtempSync(join(tmpdir(), "metabranch-packages-"));
  readonly #processes = new Processes();

  project(files: Files): string {
    const folder = join(mkdtempSync(join(this.root, "run-")), "app");
    writeFiles(folder, files);
    return folder;
  }

  /** Nothing of the user's environment but `PATH` reaches the command, so neither does a registry or a proxy. */
  run(
    folder: string,
    [command = "", ...args]: readonly string[],
    variables: Record<string, string> = {},
  ): Promise<Finished> {
    const home = join(dirname(folder), "home");
    mkdirSync(home, { recursive: true });
    const env = { PATH: process.env.PATH ?? "", HOME: home, TMPDIR: home, LANG: "C.UTF-8", ...variables };
    return this.#processes.start(command, args, { cwd: folder, env });
  }

  /** The file as the command leaves it. */
  async written(
    files: Files,
    path: string,
    command: readonly string[],
    variables?: Record<string, string>,
  ): Promise<string> {
    const folder = this.project(files);
    const { status, log } = await this.run(folder, command, variables);
    assert.equal(status, 0, log);
    return readFileSync(join(folder, path), "utf8");
  }

  archive(files: Files, prefix: string, format: "tgz" | "zip"): Buffer {
    const cwd = this.project(files);
    const env = { PATH: process.env.PATH, HOME: cwd, GIT_CONFIG_NOSYSTEM: "1" };
    const git = (...args: string[]): Buffer => execFileSync("git", args, { cwd, env });
    git("init", "--quiet", "--template=");
    git("add", ".");
    return git("archive", `--format=${format}`, `--prefix=${prefix}/`, git("write-tree").toString().trim());
  }

  async remove(): Promise<void> {
    await this.#processes.stop();
    rmSync(this.root, { recursive: true, force: true });
  }
}
