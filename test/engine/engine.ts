import { join } from "node:path";
import { onTestFinished } from "vitest";
import { buildPlan } from "../../src/engine/build.ts";
import { learnFromHandMerges } from "../../src/engine/hand-merges.ts";
import { planOf } from "../../src/engine/planning/planner.ts";
import { Repository } from "../../src/git/repository.ts";
import { BOT } from "../../src/model/identity.ts";
import { objectId } from "../../src/model/ids.ts";
import { branchKey } from "../../src/model/member.ts";
import type { AutomaticRule } from "../../src/model/recipe.ts";
import { EMPTY_STORE } from "../../src/model/resolution.ts";
import { withLearned } from "../../src/resolutions/store.ts";
import type { Files } from "../world/commits.ts";
import { newWorld } from "../world/scenario.ts";
import type { World } from "../world/world.ts";

/** The engine in this process, working on a world's objects, with a store of its own. */
export class Engine {
  store = EMPTY_STORE;
  autoResolve: readonly AutomaticRule[] = [];

  private constructor(
    readonly world: World,
    readonly repository: Repository,
  ) {}

  static async start(files?: Files): Promise<Engine> {
    const world = await newWorld({ files });
    const repository = await Repository.create({
      parent: world.folder("engine"),
      env: { PATH: process.env.PATH },
      objectFormat: "sha1",
      objectsAt: join(world.github.repository.path, "objects"),
    });
    onTestFinished(() => repository.close());
    return new Engine(world, repository);
  }

  id(revision: string) {
    return objectId(this.world.sha(revision));
  }

  /** Learns from a merge of `branch` into the build of `onto`, whose result is that build with these files. */
  async teach(onto: readonly string[], branch: string, files: Files) {
    const { world, repository } = this;
    const mainline = (await this.build(...onto)).tip;
    const result = await repository.objects.commit(objectId(world.commit("result", files, { from: mainline })));
    const merge = { ...result, parents: [mainline, this.id(branch)], message: `Merge branch '${branch}'` };
    const commit = await repository.objects.commit(await repository.objects.writeCommit(merge));
    const [taught] = await learnFromHandMerges(repository, [{ commit, mainline }], {
      bases: [this.id("main")],
      known: [],
    });
    const resolutions = taught?.state === "learned" ? taught.resolutions : [];
    this.store = withLearned(this.store, { resolutions, lessons: [] });
    return { state: taught?.state, resolutions, tree: result.tree };
  }

  async build(...branches: string[]) {
    const { plan } = await planOf(this.repository, {
      name: "staging",
      base: this.id("main"),
      members: branches.map((branch) => ({ key: branchKey(branch), branch, sha: this.id(branch) })),
      paths: [],
      autoResolve: this.autoResolve,
      committer: BOT,
      store: this.store,
    });
    const { tip, steps } = await buildPlan(this.repository, plan);
    const outcomes = steps.map(({ outcome }) => outcome);
    const { tree } = await this.repository.objects.commit(tip);
    return { tip, tree, outcomes, states: outcomes.map(({ state }) => state) };
  }
}
