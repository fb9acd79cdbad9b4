import { recoverBuild } from "../../engine/recovery.ts";
import { isAncestor } from "../../git/history.ts";
import { isFile, type ObjectStore } from "../../git/objects.ts";
import type { RemoteRefs } from "../../git/remote.ts";
import type { Repository } from "../../git/repository.ts";
import type { ObjectId } from "../../model/ids.ts";
import type { RecipeMember } from "../../model/plan.ts";
import type { FaultyRecipe, Recipe } from "../../model/recipe.ts";
import type { TreeEntry } from "../../model/tree.ts";
import { parseDescription, recipeOfDescription } from "../../recipe/description.ts";
import { tooLarge } from "../../recipe/document.ts";
import { DESCRIBED, describedRef } from "../../recipe/refs.ts";
import { LIMITS } from "../../recipe/schema.ts";
import type { Task } from "../task.ts";

/** The branches that a marker says describe themselves. */
export function markedBranches({ ids }: RemoteRefs, branches: () => readonly string[]): string[] {
  const hasMarkers = [...ids.keys()].some((ref) => ref.startsWith(DESCRIBED));
  return hasMarkers
    ? branches()
        .filter((name) => ids.has(describedRef(name)))
        .slice(0, LIMITS.metabranches)
    : [];
}

/** `undefined` when the branch has no file, or one that describes another branch. */
export async function readDescribed(
  objects: ObjectStore,
  name: string,
  entry: TreeEntry | undefined,
): Promise<Recipe | FaultyRecipe | undefined> {
  if (!isFile(entry)) return undefined;
  const isTooLarge = (await objects.size(entry.id)) > LIMITS.fileBytes;
  const description = isTooLarge ? [tooLarge(name)] : parseDescription(await objects.blob(entry.id), name);
  return Array.isArray(description)
    ? { name, labels: [], faults: description }
    : description && recipeOfDescription(description, entry.id);
}

/** A commit that was pushed only as part of the metabranch stays in, until its own branch moves. */
export function withKnownUnpushed(member: RecipeMember, record: Task["record"]): RecipeMember {
  const { sha, unpushed } = record?.members.find(({ key }) => key === member.key) ?? {};
  const canStandIn = !member.outcome || member.outcome.reason === "no-such-branch";
  return unpushed && canStandIn && unpushed.over === member.sha
    ? { ...member, sha, unpushed, outcome: undefined }
    : member;
}

/**
 * `metabranch push` without -r sends members' commits that their branches on the remote do not have. Building from
 * those branches would take that work out again at once.
 */
export async function withUnpushed(repository: Repository, task: Task): Promise<Task> {
  const { recipe, tip, base, record, membership } = task;
  if (recipe.source.kind !== "self" || !tip || tip === record?.seen) return task;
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
  return { ...task, membership: { ...membership, listed } };
}

/** After a rebase neither contains the other, and the date is all there is to go by. */
async function isNewer(repository: Repository, commit: ObjectId, other: ObjectId): Promise<boolean> {
  if (await isAncestor(repository, commit, other)) return false;
  const [mine, theirs] = await repository.objects.commitsOf([commit, other]);
  return (await isAncestor(repository, other, commit)) || (mine?.committer.time ?? 0) > (theirs?.committer.time ?? 0);
}
