import { mergerFor } from "../../engine/merger.ts";
import { amendmentOf, patchOf, replay } from "../../engine/replay.ts";
import type { Workspace } from "../../git/clone/workspace.ts";
import { type Commit, subjectOf } from "../../git/commit.ts";
import { isAncestor } from "../../git/history.ts";
import type { ObjectId } from "../../model/ids.ts";
import { type PickStep, pickOf } from "../operation/script.ts";
import type { Versions } from "../reading/versions.ts";

/** How the versions of a member become one: the wanted commits of the `others` go on top of the `trunk`. */
export interface Combination {
  trunk: ObjectId;
  others: ObjectId[];
}

/**
 * As with `git pull --rebase`, the user's commits go on top of the remote's. The exception is a branch that the user
 * has rewritten while the remote's only grew: git would have each commit conflict with its own original there.
 */
export async function combine(workspace: Workspace, versions: Versions): Promise<Combination | undefined> {
  const { local, tracking, built, published } = versions.heads;
  const upstream = upstreamOf(versions);
  const remote = [...new Set([upstream, tracking?.sha, published, built])].filter((id) => id !== undefined);
  const onTopOf = (trunk: ObjectId | undefined): Combination | undefined =>
    trunk && { trunk, others: [...remote, ...(local ? [local] : [])].filter((id) => id !== trunk) };
  if (!local || !upstream) return onTopOf(upstream ?? local ?? built);
  if (versions.beyond(local, upstream).some((commit) => versions.isWithdrawn(commit))) return onTopOf(upstream);

  const incoming = versions.beyond(upstream, local);
  const left = incoming.filter((commit) => versions.isLeft(commit));
  const hasNews = incoming.some((commit) => versions.isWanted(commit));
  const isBehind = await isAncestor(workspace.repository, local, upstream);
  if (!hasNews) return onTopOf(isBehind && incoming.length === 0 ? upstream : local);
  const isAsGit = isBehind || left.length === 0 || (await isMerelyRebased(workspace, versions, upstream, left));
  return onTopOf(isAsGit ? upstream : local);
}

/** The remote's branch, unless the remote's build has it and more, or has it rewritten: both come of a push without -r. */
function upstreamOf(versions: Versions): ObjectId | undefined {
  const { tracking, published } = versions.heads;
  if (!tracking || !published) return tracking?.sha ?? published;
  const ahead = versions.beyond(published, tracking.sha);
  const isAhead = ahead.length > 0 && ahead.some((commit) => versions.isWanted(commit));
  const isSuperseded = (commit: Commit): boolean => versions.isWithdrawn(commit) || versions.isLeft(commit);
  return isAhead && versions.beyond(tracking.sha, published).every(isSuperseded) ? published : tracking.sha;
}

/** Whether the local branch has every commit that it left once more, unchanged, and its new ones need no newer base. */
async function isMerelyRebased(
  { repository }: Workspace,
  versions: Versions,
  upstream: ObjectId,
  left: readonly Commit[],
): Promise<boolean> {
  const { local } = versions.heads;
  const isCopied = (commit: Commit): boolean =>
    commit.parents.length > 1 || versions.copyOf(commit, local, upstream)?.message === commit.message;
  if (!left.every(isCopied)) return false;
  const merger = mergerFor(repository, upstream);
  let tree = await merger.treeOf(upstream);
  for (const commit of versions.beyond(local, upstream)) {
    if (commit.parents.length > 1 || versions.copyOf(commit, upstream, local)) continue;
    const replayed = await replay(merger, await patchOf(merger, commit), tree);
    if (replayed.kind === "conflict") return false;
    if (replayed.kind === "applied") tree = replayed.tree;
  }
  return true;
}

/** A step of a combination, and the commit that it comes from. Its label and first parent are yet to be given. */
interface Replay {
  commit: Commit;
  step: PickStep;
}

/**
 * The steps that bring the wanted commits of `heads` onto something that has the commits `there`, and `trunk`'s history.
 * `dissolved` are the merges that need no step: their commits go in line, and they change nothing of their own.
 */
export async function replaysOf(
  workspace: Workspace,
  versions: Versions,
  { trunk, heads, there }: { trunk: ObjectId; heads: readonly ObjectId[]; there: ReadonlySet<Commit> },
): Promise<{ replays: Replay[]; dissolved: Commit[] }> {
  const { repository } = workspace;
  const replays: Replay[] = [];
  const dissolved: Commit[] = [];
  const placed = new Set(there);
  const handled = new Set(there);
  for (const head of heads) {
    const own = versions.own(head);
    // A commit has a copy only in another version: within one, the same change can be made twice.
    const copies = new Set([...placed].flatMap((commit) => (own.has(commit) ? [] : versions.changeOf(commit))));
    const isNeeded = (commit: Commit): boolean => versions.isWanted(commit) && !copies.has(versions.changeOf(commit));
    for (const commit of versions.graph.firstParents(head).filter((it) => !handled.has(it))) {
      const sides = commit.parents.slice(1).flatMap((side) => [...versions.own(side)]);
      const brought = [...new Set(sides)].filter((it) => !handled.has(it));
      const isNew = await Promise.all(
        commit.parents.slice(1).map(async (id) => !(await isAncestor(repository, id, trunk))),
      );
      // A merge stays one where its other side can stay as it is. Otherwise its commits go in line, as with git.
      const staysMerge =
        isNew.includes(true) &&
        [...brought, commit].every(isNeeded) &&
        sides.every((it) => brought.includes(it) || versions.own(trunk).has(it));
      for (const it of (staysMerge ? [commit] : [...brought, commit]).filter(isNeeded)) {
        const step =
          it.parents.length > 1 && !staysMerge
            ? await amendmentStep(workspace, it)
            : await pickOf(repository.objects, it);
        if (step) replays.push({ commit: it, step });
        else dissolved.push(it);
      }
      for (const it of [...brought, commit]) {
        handled.add(it);
        if (isNeeded(it)) placed.add(it);
      }
    }
  }
  return { replays, dissolved };
}

/** For a merge that is left out: what its author changed in it beyond resolving conflicts, if anything. */
export async function amendmentStep({ repository }: Workspace, merge: Commit): Promise<PickStep | undefined> {
  const patch = await amendmentOf(mergerFor(repository, merge.id), merge);
  if (patch.from === patch.to) return undefined;
  const step = await pickOf(repository.objects, merge);
  const message = `Changes made in "${subjectOf(merge)}"`;
  return { ...step, parents: step.parents.slice(0, 1), patches: [patch], message, keepsEmpty: false };
}
