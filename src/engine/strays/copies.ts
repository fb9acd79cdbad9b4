import type { Commit } from "../../git/commit.ts";
import { listCommits, patchIds, type Range } from "../../git/history.ts";
import { unlessRejected } from "../../git/process.ts";
import type { Repository } from "../../git/repository.ts";
import type { Stray } from "../../model/stray.ts";
import { authorship } from "../commits.ts";
import { mergerFor } from "../merger.ts";
import { patchOf, replay } from "../replay.ts";

/** `git pull --rebase` in a stale clone copies the commits of earlier builds onto the branch, under new ids. */
export async function copiesAmong(repository: Repository, strays: readonly Stray[], builds: Range): Promise<Stray[]> {
  const plain = strays.filter(({ kind }) => kind === "commit");
  if (plain.length === 0) return [];
  const earlier = (await listCommits(repository, builds)).filter((commit) => commit.parents.length === 1);
  const pairs: { stray: Stray; commit: Commit; original: Commit }[] = [];
  for (const stray of plain) {
    const commit = await repository.objects.commit(stray.sha);
    if (commit.message.includes("(cherry picked from commit ")) continue;
    for (const original of earlier)
      if (authorship(original) === authorship(commit)) pairs.push({ stray, commit, original });
  }
  const paired = new Set(pairs.flatMap(({ commit, original }) => [commit.id, original.id]));
  const changes = await patchIds(repository, [...paired]);
  const copies = new Set<Stray>();
  for (const { stray, commit, original } of pairs) {
    const isSame = changes.get(commit.id) === changes.get(original.id);
    if (isSame || (await unlessRejected(isRebaseOf(repository, commit, original)))) copies.add(stray);
  }
  return [...copies];
}

/** Where the new build has a part of the original's change, the copy has only the rest. */
async function isRebaseOf(repository: Repository, commit: Commit, original: Commit): Promise<boolean> {
  const merger = mergerFor(repository, commit.id);
  const { from } = await patchOf(merger, commit);
  const replayed = await replay(merger, await patchOf(merger, original), from);
  return replayed.kind === "applied" && replayed.tree === commit.tree;
}
