import type { Merger, Patch } from "../../git/merge.ts";
import type { ObjectId } from "../../model/ids.ts";
import type { Stray } from "../../model/stray.ts";
import type { Change } from "../../model/tree.ts";
import { replay } from "../replay.ts";
import { groundOf, type Surroundings, type Work, worksIn } from "./touches.ts";

export interface Members extends Surroundings {
  /** Whether a member is out of the build, for whatever reason, and could come back. */
  isAway(key: string): Promise<boolean>;
  /** Whether a member is in at an older commit than its head. */
  isBehind(key: string): boolean;
}

/** Finds the members for which a stray has to wait. */
export class Awaited {
  private inBuild: Work[] | undefined;

  constructor(
    private readonly merger: Merger,
    private readonly build: ObjectId,
    private readonly members: Members,
  ) {}

  /** Those whose work it changes, and that are out. */
  async away({ touches = [] }: Stray): Promise<string[]> {
    const away: string[] = [];
    for (const key of touches) {
      if (!(await this.members.isAway(key))) continue;
      // A member may be a metabranch, and bring members of its own.
      this.inBuild ??= await worksIn(this.merger.repository, this.build, { ...this.members, known: [] });
      if (!this.inBuild.some((work) => work.key === key)) away.push(key);
    }
    return away;
  }

  /**
   * Those that are in, but without the work that it changes: at an older commit, or back after a wait with other work,
   * as when a branch's name is used again. `waited` are those for which such a return counts.
   */
  async lacking(
    stray: Stray,
    { patch, changes }: { patch: Patch; changes: readonly Change[] },
    { tree, waited }: { tree: ObjectId; waited: readonly string[] },
  ): Promise<string[]> {
    const { merger, members } = this;
    const keys = (stray.touches ?? []).filter((key) => members.isBehind(key) || waited.includes(key));
    const ground = keys.length > 0 ? groundOf(stray) : undefined;
    const lacking: string[] = [];
    for (const { key, pair } of ground ? await worksIn(merger.repository, ground, members) : []) {
      if (!keys.includes(key)) continue;
      const putBack = await merger.apply(
        { from: await merger.treeOf(pair[0]), to: await merger.treeOf(pair[1]) },
        tree,
      );
      if (putBack.unmerged.some(({ path }) => changes.some((change) => change.path === path))) continue;
      if ((await replay(merger, patch, putBack.tree)).kind === "applied") lacking.push(key);
    }
    return lacking;
  }
}
