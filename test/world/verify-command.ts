import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { World } from "./world.ts";

/** Every function that a `.calls` file names must be in a `.defines` file, so two clean merges can fail together. */
const CHECK = `for name in $(cat *.calls 2>/dev/null); do
  cat *.defines | grep -qx "$name" || { echo "undefined: $name"; exit 1; }
done`;

/** A command for `verify` that notes each tree on which it is run. */
export class VerifyCommand {
  readonly text: string;
  readonly #file: string;

  constructor(world: World, check = CHECK) {
    this.#file = join(world.folder("verify"), "trees");
    this.text = `git rev-parse 'HEAD^{tree}' >>'${this.#file}'\n${check}`;
    writeFileSync(this.#file, "");
  }

  /** The trees that it has run on since this was last asked. */
  takeRuns(): string[] {
    const trees = readFileSync(this.#file, "utf8").split("\n").slice(0, -1);
    writeFileSync(this.#file, "");
    return trees;
  }
}
