import { recoverBuild } from "../../engine/recovery.ts";
import { isAncestor } from "../../git/history.ts";
import type { Repository } from "../../git/repository.ts";
import type { ObjectId } from "../../model/ids.ts";
import type { RecipeMember } from "../../model/plan.ts";
import type { PinnedRecipe } from "./pinning.ts";

/**
 * `metabranch push` without -r sends members' commits that their branches on the remote do not have. Building from
 * those branches would take that work out again at once.
 */
export async function withUnpushed(repository: Repository, pinned: PinnedRecipe): Promise<PinnedRecipe> {
  const { recipe, tip, base, record, membership } = pinned;
  if (recipe.source.kind !== "self" || !tip || tip === record?.seen) return pinned;
  const pushed = await recoverBuild(repository, { name: recipe.name, tip, base: base.sha });
  const listed: RecipeMember[] = [];
  for (const member of membership.listed) {
    const sha = pushed?.members.find(({ key }) => key === member.key)?.sha;
    const over = member.unpushed ? member.unpushed.over : member.sha;
    const isNews = sha && sha !== record?.onBranch.find(({ key }) => key === member.key)?.sha;
    const mayStandIn =
      member.key.startsWith("branch:") &&
      member.at === undefined &&
      (!member.outcome || member.outcome.reason === "no-such-branch");
    const isAhead = isNews && mayStandIn && (!over || (await isNewer(repository, sha, over)));
    listed.push(isAhead ? { ...member, sha, unpushed: { over }, outcome: undefined } : member);
  }
  return { ...pinned, membership: { ...membership, listed } };
}

/** After a rebase neither contains the other, and the date is all there is to go by. */
async function isNewer(repository: Repository, commit: ObjectId, other: ObjectId): Promise<boolean> {
  if (await isAncestor(repository, commit, other)) return false;
  const [mine, theirs] = await repository.objects.commitsOf([commit, other]);
  return (await isAncestor(repository, other, commit)) || (mine?.committer.time ?? 0) > (theirs?.committer.time ?? 0);
}
