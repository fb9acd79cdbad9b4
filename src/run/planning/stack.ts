import type { Pull } from "../../github/pulls.ts";
import type { ObjectId } from "../../model/ids.ts";
import type { Parent, Stacking } from "../../model/stack.ts";
import { memberForPull } from "../../model/status.ts";
import { baseBranch } from "../../recipe/order.ts";
import type { Snapshot } from "../../state/snapshot/snapshot.ts";

/** Where a pull request stands in its stack. Once the one below is merged, GitHub retargets it, and only records know. */
export function stackingOf(pull: Pull, { name, trunk }: { name: string; trunk: string }, snapshot: Snapshot): Stacking {
  const { pulls } = snapshot;
  const chain = chainBelow(pull, trunk, snapshot);
  const recorded = snapshot.records().flatMap(({ members }) => members);
  // What a pull request below it has from a merged one, it has too.
  const own = recorded.filter(({ pr }) => [pull, ...chain].some(({ number }) => number === pr));
  const formerly = (number: number): ObjectId[] =>
    recorded.flatMap(({ pr, sha, shares = [] }) => [
      ...(pr === number && sha ? [sha] : []),
      ...shares.flatMap((share) => (share.pr === number ? [share.commit] : [])),
    ]);
  const parents = chain.map(({ number, sha }, index): Parent => {
    const { baseSha } = chain[index - 1] ?? pull;
    return { pr: number, head: sha, isMerged: false, formerly: [...formerly(number), ...(baseSha ? [baseSha] : [])] };
  });

  const merged = new Map<number, ObjectId>();
  for (const link of own.flatMap(({ stack, shares = [] }) => [...(stack ? [stack] : []), ...shares])) {
    const former = pulls?.get(link.pr);
    const head = link.merged ?? (former?.state === "merged" ? former.sha : undefined);
    if (head) merged.set(link.pr, head);
  }
  for (const [pr, head] of merged) {
    // One that was merged into the pull request below it has become an old state of that one.
    const into = parents[chain.findIndex(({ branch }) => branch === pulls?.get(pr)?.base)];
    if (into) into.formerly = [...into.formerly, head, ...formerly(pr)];
    else parents.push({ pr, head, isMerged: true, formerly: formerly(pr) });
  }

  const last = memberForPull(snapshot.record(name), pull.number)?.stack;
  const stack = chain[0]
    ? { pr: chain[0].number }
    : last && merged.has(last.pr)
      ? { pr: last.pr, merged: merged.get(last.pr) }
      : undefined;
  return { stack, parents: parents.length > 0 ? parents : undefined };
}

function chainBelow(pull: Pull, trunk: string, snapshot: Snapshot): Pull[] {
  const chain: Pull[] = [];
  for (let link: Pull | undefined = pull; link && link.base !== trunk; ) {
    const candidates: Pull[] = (snapshot.pulls?.from(link.base) ?? []).filter(
      (other) => other !== pull && !chain.includes(other),
    );
    link = candidates.find((other) => leadsTo(trunk, other, snapshot)) ?? candidates[0];
    if (link) chain.push(link);
  }
  // Every push of ours would move a metabranch, and call for another run.
  return chain.filter(({ branch }) => !snapshot.isMetabranch(branch));
}

/** Whether a pull request targets `trunk`, itself or through a stack of open pull requests. */
export function leadsTo(trunk: string, pull: Pull, snapshot: Snapshot): boolean {
  const { pulls } = snapshot;
  // A long-lived branch may have a pull request of its own, to merge it back. That makes no stack.
  const isLongLived = (branch: string): boolean =>
    snapshot.isMetabranch(branch) ||
    branch === snapshot.refs.defaultBranch ||
    snapshot.config.recipes.some((recipe) => baseBranch(recipe) === branch);
  const bases = new Set([pull.base]);
  for (const base of bases) {
    if (base === trunk) return true;
    for (const link of isLongLived(base) ? [] : (pulls?.from(base) ?? [])) bases.add(link.base);
  }
  return false;
}
