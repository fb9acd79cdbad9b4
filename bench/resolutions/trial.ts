import assert from "node:assert/strict";
import { z } from "zod";
import type { ActionRun } from "../../test/world/runner.ts";
import type { World } from "../../test/world/world.ts";
import type { History } from "../history.ts";
import { DIFFERING, pathsIn, type Rebuild } from "./rivals.ts";

export const BASE = "base";
export const BRANCH = "integration";
const STORE = "refs/metabranch/resolutions";

const storeSchema = z.object({ resolutions: z.array(z.object({ kind: z.string() })) });

export interface OurRebuild extends Rebuild {
  run: ActionRun;
}

/** The shipped Action on a served history. */
export class Trial {
  constructor(
    private readonly world: World,
    private readonly history: History,
  ) {
    // The configuration goes on the default branch, where it would be a file that differs.
    world.setBranch(BASE, history.start);
  }

  adopt(branches: readonly string[]): Promise<OurRebuild> {
    this.world.setBranch(BRANCH, this.history.tip);
    return this.#build(branches, { adopt: true });
  }

  learned(): { resolutions: number; fixups: number } {
    if (!this.world.refs(STORE)[STORE]) return { resolutions: 0, fixups: 0 };
    const { resolutions } = storeSchema.parse(JSON.parse(this.world.read(STORE, "resolutions.json")));
    const fixups = resolutions.filter(({ kind }) => kind === "fixup").length;
    return { resolutions: resolutions.length - fixups, fixups };
  }

  /** Builds from the topics and the store alone. */
  async rebuild(branches: readonly string[]): Promise<OurRebuild> {
    const { world } = this;
    world.deleteBranch(BRANCH);
    for (const ref of Object.keys(world.refs("refs/metabranch"))) if (ref !== STORE) world.deleteRef(ref);
    const rebuild = await this.#build(branches, { adopt: false });
    // The server still has the maintainer's merges, and would hand them to anyone who knows their ids.
    const wanted = this.history.steps.find(({ sha }) =>
      rebuild.run.requests.some(({ body }) => body.includes(`want ${sha}`)),
    );
    assert(!wanted, `The rebuild fetched the maintainer's commit ${wanted?.sha}.`);
    return rebuild;
  }

  async #build(branches: readonly string[], { adopt }: { adopt: boolean }): Promise<OurRebuild> {
    const { world } = this;
    world.configure(JSON.stringify({ metabranches: { [BRANCH]: { base: BASE, adopt, branches } } }));
    const run = await world.build({ token: world.github.token("app", { workflows: true }) });
    const included = run.metabranch().members.filter(({ state }) => /^(included|resolved|landed)$/.test(state)).length;
    return { run, included, differing: pathsIn(world.git(...DIFFERING, this.history.tip, world.sha(BRANCH))) };
  }
}
