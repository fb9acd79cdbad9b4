import { rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import * as z from "zod";
import { present } from "../failure.ts";
import { isObjectId, type ObjectId, objectId, objectIdSchema } from "../model/ids.ts";
import { ancestorsOf, type Node, provenMergeBases } from "./ancestry.ts";
import { commonAncestor, rangeInput } from "./history.ts";
import { asLines } from "./process.ts";
import type { Cut, Repository } from "./repository.ts";

// Most of a big repository's history lies below every fork, and no merge reads it. A run that has seen that history
// writes down where it can be cut, and later runs fetch only what is above. `--shallow-since` would be simpler, but
// nothing says that it has not cut off a merge base. This cut comes with facts from which that can be proved.

export const horizonSchema = z.object({
  /** A commit that everything to be merged descends from. */
  floor: objectIdSchema,
  /** Where the history is cut. Each is an ancestor of the floor, and so is all that is left out. */
  roots: z.array(objectIdSchema),
  /** No ancestor of the floor has a later commit date. */
  newest: z.number(),
});
export type Horizon = z.infer<typeof horizonSchema>;

export interface KnownHorizon extends Horizon {
  /** Commits whose history, down to the roots, is known to hold no other ancestor of the floor. */
  vouched: readonly ObjectId[];
}

/** First-parent commits between the oldest fork and the floor, so that a new member seldom starts below it. */
const MARGIN = 100;
/** A cut that hides fewer commits is not worth having. */
const LEAST_HIDDEN = 1000;
/** Every request names every root. */
const MOST_ROOTS = 2000;

/** A history that ends at a horizon. */
export class CutHistory implements Cut {
  private readonly nodes = new Map<ObjectId, Node>();
  private readonly admitted: ObjectId[] = [];
  /** A failed proof is remembered, because fetching the rest of the history may fail and the run go on. */
  private isProven = true;

  private constructor(
    private readonly repository: Repository,
    readonly horizon: KnownHorizon,
  ) {}

  /** Makes an empty repository tell the server where to stop. */
  static async begin(repository: Repository, horizon: KnownHorizon): Promise<CutHistory> {
    await writeFile(join(repository.folder, "shallow"), asLines(horizon.roots));
    await repository.objects.reset(new Set(horizon.roots));
    return new CutHistory(repository, horizon);
  }

  /** What has to be fetched along with the first commits. */
  needs(): ObjectId[] {
    return this.admitted.length === 0 ? [this.horizon.floor, ...this.horizon.roots] : [];
  }

  /** Takes fetched commits in. Returns whether every question about their history has its true answer here. */
  async admit(heads: readonly ObjectId[]): Promise<boolean> {
    const { floor, newest, vouched } = this.horizon;
    const { offline } = this.repository;
    if (this.admitted.length === 0) await this.linkFloor();
    const fresh = heads.filter((head) => !this.nodes.has(head));
    if (fresh.length === 0) return this.isProven && heads.every((head) => this.nodes.get(head)?.isOnFloor);
    const absent = new Set(await this.repository.lacks(vouched));
    const list = (options: string[], tips: readonly ObjectId[], not: readonly ObjectId[]): Promise<string[]> =>
      offline.lines(["rev-list", ...options, "--stdin"], { input: rangeInput({ tips, not }) });
    const [graph, unvouched] = await Promise.all([
      list(["--parents", "--topo-order", "--reverse"], [...fresh, floor], this.admitted),
      list(["--timestamp"], fresh, [floor, ...this.admitted, ...vouched.filter((id) => !absent.has(id))]),
    ]);
    for (const line of graph) {
      const [id, ...parents] = line.split(" ").map(objectId);
      if (id) this.add(id, parents);
    }
    this.admitted.push(...fresh);
    // An older commit might be an ancestor of the floor, through commits that are not here.
    this.isProven &&= unvouched.every((line) => Number.parseInt(line, 10) > newest);
    return this.isProven && heads.every((head) => this.nodes.get(head)?.isOnFloor);
  }

  /** `undefined` when the missing history could make a difference. */
  async mergeBases(a: ObjectId, b: ObjectId): Promise<ObjectId[] | undefined> {
    return provenMergeBases([await this.node(a)], await this.node(b))?.map(({ id }) => id);
  }

  /** The commits that `tips` have and `not` have not. */
  async between(tips: readonly ObjectId[], not: readonly ObjectId[]): Promise<ObjectId[]> {
    const hidden = ancestorsOf(await this.nodesOf(not));
    return [...ancestorsOf(await this.nodesOf(tips), hidden)].map(({ id }) => id);
  }

  /** Whether the floor could be raised by a margin or more. Finding out how far takes git several walks. */
  async mayRise(base: ObjectId, heads: readonly ObjectId[]): Promise<boolean> {
    const tops = await this.nodesOf(heads);
    const line: Node[] = [];
    for (let node: Node | undefined = await this.node(base); node?.isOnFloor; node = node.parents[0]) line.push(node);
    const above = new Set(line.slice(0, -2 * MARGIN));
    // A node is added after its parents.
    for (const node of this.nodes.values()) if (node.parents.some((parent) => above.has(parent))) above.add(node);
    return tops.every((head) => above.has(head));
  }

  /** Lets git see the true parents again, once they have been fetched. */
  async end(): Promise<void> {
    await this.repository.offline.run(["update-ref", "-d", `refs/replace/${this.horizon.floor}`]);
    await rm(join(this.repository.folder, "shallow"), { force: true });
    await this.repository.objects.reset(new Set());
  }

  /** Tells git what the cut has hidden: that the roots are ancestors of the floor. It would take them for merge bases. */
  private async linkFloor(): Promise<void> {
    const { objects, offline } = this.repository;
    const floor = await objects.commit(this.horizon.floor);
    const parents = [...new Set([...floor.parents, ...this.horizon.roots])];
    const linked = await objects.writeCommit({ ...floor, parents }, "private");
    if (linked !== floor.id) await offline.run(["update-ref", `refs/replace/${floor.id}`, linked]);
  }

  private async nodesOf(ids: readonly ObjectId[]): Promise<Node[]> {
    const nodes: Node[] = [];
    for (const id of ids) nodes.push(await this.node(id));
    return nodes;
  }

  /** Commits that this run has written are added as they come up. */
  private async node(id: ObjectId): Promise<Node> {
    const known = this.nodes.get(id);
    if (known) return known;
    const { parents } = await this.repository.objects.commit(id);
    for (const parent of parents) await this.node(parent);
    return this.add(id, parents);
  }

  private add(id: ObjectId, parentIds: readonly ObjectId[]): Node {
    const parents = parentIds.map((parent) =>
      present(this.nodes.get(parent), "a parent that is listed before its child"),
    );
    const node = this.nodes.get(id) ?? {
      id,
      parents,
      position: this.nodes.size,
      isOnFloor: id === this.horizon.floor || parents.some((parent) => parent.isOnFloor),
      isCut: parents.length === 0 ? this.horizon.roots.includes(id) : parents.some((parent) => parent.isCut),
    };
    this.nodes.set(id, node);
    return node;
  }
}

/** Where the history of these commits can be cut next time. `current` is where it is cut now, if it is. */
export async function findHorizon(
  repository: Repository,
  heads: readonly ObjectId[],
  current: Horizon | undefined,
): Promise<Horizon | undefined> {
  const git = repository.offline;
  const fork = await oldestFork(repository, heads);
  const floor =
    fork && (await git.text(["rev-list", "--first-parent", `--skip=${MARGIN}`, "--max-count=1", fork, "--"]));
  if (!isObjectId(floor) || floor === current?.floor || current?.roots.includes(floor)) return current;
  // The floor may only rise: the old roots have to stay among its ancestors.
  if (current && (await git.run(["merge-base", "--is-ancestor", current.floor, floor], { allow: [1] })).status !== 0)
    return current;

  let [hidden, newest] = [0, current?.newest ?? 0];
  await git.eachLine(["rev-list", "--timestamp", floor, "--"], (line) => {
    hidden++;
    newest = Math.max(newest, Number.parseInt(line, 10));
  });
  if (!current && hidden < LEAST_HIDDEN) return undefined;
  const roots = new Set((await repository.objects.commit(floor)).parents);
  const onBoundary = (line: string): unknown => line.startsWith("-") && roots.add(objectId(line.slice(1)));
  await git.eachLine(["rev-list", "--boundary", "--stdin"], onBoundary, rangeInput({ tips: heads, not: [floor] }));
  roots.delete(floor);
  return roots.size > 0 && roots.size <= MOST_ROOTS ? { floor, roots: [...roots].sort(), newest } : current;
}

/** A commit that all the heads descend from. Git would walk the history once for each head, so we guess and check. */
async function oldestFork(repository: Repository, heads: readonly ObjectId[]): Promise<ObjectId | undefined> {
  const [first] = heads;
  const list = (options: string[], not: ObjectId): Promise<string[]> =>
    repository.offline.lines(["rev-list", ...options, "--stdin"], { input: rangeInput({ tips: heads, not: [not] }) });
  if (!first) return undefined;
  const forks = (await list(["--boundary", "--timestamp"], first)).filter((line) => line.includes(" -"));
  const guess = objectId(
    forks.sort((a, b) => Number.parseInt(a, 10) - Number.parseInt(b, 10))[0]?.split(" -")[1] ?? first,
  );
  const above = new Set(await list(["--ancestry-path"], guess));
  return commonAncestor(repository, [guess, ...heads.filter((head) => head !== guess && !above.has(head))]);
}
