import { subjectOf } from "../../git/commit.ts";
import { patchIds } from "../../git/history.ts";
import type { Merger } from "../../git/merge.ts";
import { changesBetweenTrees } from "../../git/tree.ts";
import type { Build } from "../../model/build.ts";
import type { GitPath, ObjectId } from "../../model/ids.ts";
import type { ConflictList } from "../../model/outcome.ts";
import type { Plan } from "../../model/plan.ts";
import { type Account, accountFor, type Fate, type Stray } from "../../model/stray.ts";
import { type Resolve, resolveWith } from "../../resolutions/resolvers.ts";
import { strayTrailer, writeBuildCommit } from "../commits.ts";
import { listConflicts } from "../conflict-list.ts";
import { expectReplay, replay } from "../replay.ts";
import { Arrivals } from "./arrival.ts";
import { type Attempt, Awaited, type Members } from "./awaited.ts";
import { patchOfStray, sidesOf } from "./patch.ts";
import { groundOf, membersTouched } from "./touches.ts";

export interface Carried {
  /** The build with the strays on top. Not to be published when one is `blocked`. */
  tip: ObjectId;
  /** Those that are on it or wait for a member, the blocked one and any after it included. */
  strays: Stray[];
  /** What has become of the others. */
  accounts: Account[];
  blocked?: { sha: ObjectId; conflicts: ConflictList };
}

/** Re-applies strays on top of a build. */
export async function carryStrays(
  merger: Merger,
  plan: Plan,
  build: Build,
  all: readonly Stray[],
  members: Members,
): Promise<Carried> {
  await expectReplay(merger, await merger.repository.objects.commitsOf(all.map(({ sha }) => sha)), build.tip);
  const carrier = new Carrier(merger, plan, build, members);
  const fates = await reverts(merger, all);
  for (const [stray, fate] of await carrier.arrivals.ofVeryCommits(all.filter((other) => !fates.has(other))))
    fates.set(stray, fate);

  const pending = all.filter((stray) => !fates.has(stray));
  const strays: Stray[] = [];
  let blocked: Carried["blocked"];
  for (let next = pending.shift(); next; next = pending.shift()) {
    const placed = await carrier.place(next, pending);
    if ("fate" in placed) {
      for (const ended of [next, ...pending.splice(0, placed.alsoEnds ?? 0)]) fates.set(ended, placed.fate);
    } else {
      blocked = placed.conflicts && { sha: next.sha, conflicts: placed.conflicts };
      strays.push(placed.stray, ...(blocked ? pending.splice(0) : []));
    }
  }
  return { tip: carrier.tip, strays, accounts: [...fates].map(([stray, fate]) => accountFor(stray, fate)), blocked };
}

/** A stray ends, perhaps with some of those that follow it, or it goes on: on the branch, waiting, or blocked. */
type Placed = { fate: Fate; alsoEnds?: number } | { stray: Stray; conflicts?: ConflictList };

/** Takes strays one by one, oldest first. */
class Carrier {
  readonly arrivals: Arrivals;
  /** The build with the strays so far on top. */
  tip: ObjectId;
  private readonly resolve: Resolve;
  private readonly awaited: Awaited;
  /** The members for which a stray that changes each path is waiting. What was made on top of it waits with it. */
  private readonly waitsAt = new Map<GitPath, string[]>();

  constructor(
    private readonly merger: Merger,
    private readonly plan: Plan,
    private readonly build: Build,
    private readonly members: Members,
  ) {
    this.resolve = resolveWith(merger, plan, "stray");
    this.arrivals = new Arrivals(merger, plan, build);
    this.awaited = new Awaited(merger, build.tip, members);
    this.tip = build.tip;
  }

  async place(found: Stray, later: readonly Stray[]): Promise<Placed> {
    const { merger, build, arrivals } = this;
    const patch = await patchOfStray(merger, found, build.tip);
    if (patch.from === patch.to)
      return {
        fate: (await arrivals.ofMergedBranch(found)) ?? { why: "redundant", isQuiet: found.kind === "amendment" },
      };
    const changes = await changesBetweenTrees(merger.repository, patch.from, patch.to);
    const tree = await merger.treeOf(this.tip);
    const replayed = await replay(merger, patch, tree, this.resolve);
    const stray = {
      ...found,
      touches: found.touches ?? (await membersTouched(merger, groundOf(found), changes, this.members)),
      waitsFor: undefined,
      meets: undefined,
      resolved: replayed.kind === "applied" ? replayed.resolved : undefined,
    };

    const conflicts = replayed.kind === "conflict" ? replayed.conflicts : [];
    const attempt = { patch, changes, tree, conflicts, isRedundant: replayed.kind === "redundant" };
    const away = await this.awaited.away(stray);
    const below = changes.flatMap(({ path }) => this.waitsAt.get(path) ?? []);
    // One that puts back what a waiting stray took out would apply, and bring a piece of the absent member in.
    if (replayed.kind === "applied" ? away.some((key) => below.includes(key)) : away.length > 0)
      return this.wait(stray, attempt, away);

    // A merge that has the build as its second parent would take the members off the first-parent line.
    const isUnmoved = stray.mainline === this.tip && stray.mainlineNumber === 1 && stray.kind !== "amendment";
    // Later changes to the same lines can hide that the stray's own change has arrived.
    const arrived = isUnmoved
      ? undefined
      : await arrivals.ofChanges([stray, ...(replayed.kind === "conflict" ? later : [])]);
    // But where it still applies, only the base has a say: a member may have made the change and taken it out again,
    // or bring back what the stray had removed.
    const touchesMerged = build.steps.some(({ key, merged }) => merged && stray.touches.includes(key));
    if (arrived && (replayed.kind !== "applied" || (arrived.fate.why === "in-base" && !touchesMerged)))
      return { fate: arrived.fate, alsoEnds: arrived.count - 1 };

    if (replayed.kind === "applied") {
      const touches = isUnmoved ? stray.touches : await this.touchedNow(stray, away, replayed.tree);
      // A stray that already sits on this very tip stays as it is, so nothing has to be force-pushed.
      this.tip = isUnmoved ? stray.sha : await this.copy(stray, replayed.tree);
      return { stray: { ...stray, touches } };
    }
    if (below.length > 0) return this.wait(stray, attempt, below);
    const isConflict = replayed.kind === "conflict";
    const fate = isConflict && ((await arrivals.ofRewrite(stray)) ?? (await arrivals.ofPromotion(stray)));
    if (fate) return { fate };
    const lacking = await this.awaited.lacking({ ...stray, waitsFor: found.waitsFor }, attempt);
    if (lacking.length > 0) return this.wait(stray, attempt, lacking);
    if (isConflict) return { stray, conflicts: listConflicts(replayed.conflicts) };
    // Where it is only an earlier stray that makes it redundant, that one may yet be dropped.
    const isNeeded =
      this.tip !== build.tip && (await replay(merger, patch, await merger.treeOf(build.tip))).kind === "applied";
    return isNeeded ? { stray } : { fate: { why: "redundant" } };
  }

  private async copy(stray: Stray, tree: ObjectId): Promise<ObjectId> {
    const { objects } = this.merger.repository;
    const commit = await objects.commit(stray.sha);
    return writeBuildCommit(objects, this.plan, {
      tree,
      parents: [this.tip, ...sidesOf(stray, commit)],
      author: commit.author,
      subject: subjectOf(commit) || "Carry a stray",
      body: `Pushed straight onto ${this.plan.name}, and carried over from there.`,
      trailers: [strayTrailer(stray.sha)],
    });
  }

  private async wait(stray: Stray, { changes, isRedundant }: Attempt, keys: readonly string[]): Promise<Placed> {
    const fate = await this.arrivals.ofPromotion(stray);
    if (fate) return { fate };
    const waitsFor = [...new Set(keys)];
    for (const { path } of changes) this.waitsAt.set(path, [...(this.waitsAt.get(path) ?? []), ...waitsFor]);
    // Its author must hear if the bad line is there meanwhile, as when another pull request has proposed it anew.
    const there = isRedundant ? [] : await membersTouched(this.merger, this.tip, changes, this.members);
    const meets = there.filter((key) => this.members.isIn(key) && !waitsFor.includes(key));
    return { stray: { ...stray, waitsFor, meets: meets.length > 0 ? meets : undefined } };
  }

  /** Where it applies, it may change members that came later. One of them may have taken over from those that are away. */
  private async touchedNow(stray: Stray, away: readonly string[], tree: ObjectId): Promise<string[]> {
    const { merger, tip } = this;
    const { touches = [] } = stray;
    const changes = await changesBetweenTrees(merger.repository, await merger.treeOf(tip), tree);
    const now = await membersTouched(merger, tip, changes, this.members);
    const others = now.filter((key) => !touches.includes(key));
    return others.length > 0 ? [...touches.filter((key) => !away.includes(key)), ...others] : touches;
  }
}

/** `git revert` is the plain way to drop a stray: the two cancel, even when neither would apply any more. */
async function reverts(merger: Merger, strays: readonly Stray[]): Promise<Map<Stray, Fate>> {
  const { repository } = merger;
  const change = async (from: ObjectId, to: ObjectId): Promise<string> => {
    const commit = await merger.synthetic(await merger.treeOf(to), [from]);
    return (await patchIds(repository, [commit])).get(commit) ?? "";
  };
  const fates = new Map<Stray, Fate>();
  for (const [index, stray] of strays.entries()) {
    const { message } = await repository.objects.commit(stray.sha);
    const isRevert = /^Revert |^This reverts commit /m.test(message);
    const undone = isRevert && stray.mainline ? await change(stray.sha, stray.mainline) : "";
    const before = undone === "" ? [] : strays.slice(0, index).reverse();
    const named = before.filter(({ sha }) => message.includes(sha));
    // A `git pull` differs from its first parent by the strays that it took in, and would pass for one of them.
    for (const earlier of [...named, ...before.filter(({ kind }) => kind !== "amendment")]) {
      if (fates.has(earlier) || !earlier.mainline || (await change(earlier.mainline, earlier.sha)) !== undone) continue;
      fates.set(earlier, { why: "reverted", commit: stray.sha }).set(stray, { why: "reverts", commit: earlier.sha });
      break;
    }
  }
  return fates;
}
