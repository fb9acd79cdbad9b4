import type { Merger, Patch } from "../../git/merge.ts";
import type { ObjectId } from "../../model/ids.ts";
import type { Stray } from "../../model/stray.ts";
import type { Change } from "../../model/tree.ts";
import type { Conflict } from "../../resolutions/conflict.ts";
import { replay } from "../replay.ts";
import { groundOf, type Surroundings, type Work, worksIn } from "./touches.ts";

export interface Members extends Surroundings {
  isIn(key: string): boolean;
  /** Whether a member is out of the build, for whatever reason, and could come back. */
  isAway(key: string): Promise<boolean>;
  /** Whether a member is in at an older commit than its head. */
  isBehind(key: string): boolean;
}

/** A stray's change, and how it fared on a tree. */
export interface Attempt {
  patch: Patch;
  changes: readonly Change[];
  tree: ObjectId;
  conflicts: readonly Conflict[];
  isRedundant: boolean;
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
   * as when a branch's name is used again.
   */
  async lacking(stray: Stray, { patch, changes, conflicts, tree }: Attempt): Promise<string[]> {
    const { merger, members } = this;
    // A conflict at another path is with the work itself, under a new name.
    if (conflicts.some(({ name }) => !changes.some(({ path }) => path === name))) return [];
    const isBack = (key: string): boolean =>
      conflicts.length > 0 && members.isIn(key) && stray.waitsFor?.includes(key) === true;
    const keys = (stray.touches ?? []).filter((key) => members.isBehind(key) || isBack(key));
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
