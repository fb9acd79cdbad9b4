import assert from "node:assert/strict";
import { Clone } from "../../test/world/clone.ts";
import type { World } from "../../test/world/world.ts";
import type { History } from "../history.ts";
import { mergedBy, mergeLoop } from "../merge-loop.ts";

export interface Rebuild {
  /** How many topics got in. */
  included: number;
  /** The files that are not as the maintainer left them. */
  differing: string[];
}

export const DIFFERING = ["diff-tree", "-r", "-z", "--name-only"];

export function pathsIn(listing: string): string[] {
  return listing.split("\0").filter(Boolean);
}

/** What git offers by itself, in a work tree: a plain merge loop, and the same loop with rerere. */
export class Rivals {
  static async create(world: World, history: History): Promise<Rivals> {
    const clone = new Clone(world, world.folder("rivals"), "maintainer");
    // Nothing is timed here, so the objects are shared instead of fetched.
    await clone.git("clone", "--quiet", "--shared", "--no-checkout", "--template=", world.github.repository.path, ".");
    await clone.git("config", "gc.auto", "0");
    return new Rivals(clone, history);
  }

  private constructor(
    private readonly clone: Clone,
    private readonly history: History,
  ) {}

  async rebuild(base: string, branches: readonly string[], { rerere }: { rerere: boolean }): Promise<Rebuild> {
    await this.#useRerere(rerere);
    const { status, stdout, log } = await this.clone.shell(mergeLoop(base, branches));
    assert.equal(status, 0, `The merge loop failed:\n${log}`);
    const differing = pathsIn(await this.clone.git(...DIFFERING, this.history.tip, "HEAD"));
    return { included: mergedBy(stdout).length, differing };
  }

  /** Redoes each merge and shows rerere the maintainer's result. Returns the files of each that conflicts. */
  async train(): Promise<string[][]> {
    const { clone } = this;
    await this.#useRerere(true);
    // Keeps a conflict that rerere has met before in the count.
    await clone.git("config", "rerere.autoUpdate", "false");
    const conflicts: string[][] = [];
    for (const { sha, onto, merged } of this.history.steps.filter((step) => step.merged.length === 1)) {
      await clone.git("checkout", "--quiet", "--force", "--detach", onto);
      if ((await clone.tryGit("merge", "--quiet", "--no-ff", "--no-commit", ...merged)).status === 0) continue;
      const stages = pathsIn(await clone.git("ls-files", "-z", "--unmerged"));
      if (stages.length === 0) continue;
      conflicts.push([...new Set(stages.map((stage) => stage.slice(stage.indexOf("\t") + 1)))]);
      await clone.git("read-tree", "--reset", "-u", sha);
      await clone.git("rerere");
    }
    await clone.git("reset", "--quiet", "--hard");
    return conflicts;
  }

  async #useRerere(on: boolean): Promise<void> {
    for (const key of ["rerere.enabled", "rerere.autoUpdate"]) await this.clone.git("config", key, String(on));
  }
}
