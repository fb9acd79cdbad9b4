import { mergeBases } from "../../git/history.ts";
import type { Merger, Patch } from "../../git/merge.ts";
import { isFile, type ObjectStore } from "../../git/objects.ts";
import { entriesAt } from "../../git/tree.ts";
import type { GitPath, ObjectId } from "../../model/ids.ts";
import type { Stray } from "../../model/stray.ts";
import type { Change, TreeEntry } from "../../model/tree.ts";
import { type Conflict, readText } from "../../resolutions/conflict.ts";
import { replay } from "../replay.ts";
import { groundOf, type Surroundings, type Work, worksIn } from "./touches.ts";

export interface Members extends Surroundings {
  isIn(key: string): boolean;
  /** Whether a member is out of the build, for whatever reason, and could come back. */
  isAway(key: string): Promise<boolean>;
  /** Whether a member is in at an older commit than its head. */
  isBehind(key: string): boolean;
}

/** A stray's change, and the tree to which it did not apply. Without `conflicts`, it changed nothing there. */
export interface Attempt {
  patch: Patch;
  changes: readonly Change[];
  tree: ObjectId;
  conflicts: readonly Conflict[];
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
   * Whether the members' lines that it takes out are all there, as when another pull request has proposed them anew.
   * Its conflict is then with those, and waiting would leave them on the branch.
   */
  async findsItsLines(stray: Stray, { patch, conflicts, tree }: Attempt): Promise<boolean> {
    const { repository } = this.merger;
    const ground = groundOf(stray);
    const [fork] = ground && conflicts.length > 0 ? await mergeBases(repository, ground, this.members.base) : [];
    if (!fork) return false;
    const { objects } = repository;
    const countsIn = async (root: ObjectId, path: GitPath): Promise<Map<string, number>> =>
      countLines(objects, (await entriesAt(objects, root, [path])).get(path));
    for (const { name } of conflicts) {
      const [before, after] = [await countsIn(patch.from, name), await countsIn(patch.to, name)];
      const [ofBase, now] = [await countsIn(await this.merger.treeOf(fork), name), await countsIn(tree, name)];
      const removed = [...before].filter(([line, count]) => [after, ofBase].every((it) => (it.get(line) ?? 0) < count));
      if (removed.length === 0 || removed.some(([line, count]) => (now.get(line) ?? 0) < count)) return false;
    }
    return true;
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

async function countLines(objects: ObjectStore, entry: TreeEntry | undefined): Promise<Map<string, number>> {
  const counts = new Map<string, number>();
  for (const line of isFile(entry) ? (await readText(objects, entry.id)).split("\n") : [])
    counts.set(line, (counts.get(line) ?? 0) + 1);
  return counts;
}
