import { Failure, misuse } from "../../failure.ts";
import { findInHistory } from "../../git/history.ts";
import type { ObjectId } from "../../model/ids.ts";
import type { RecipeMember } from "../../model/plan.ts";
import { buildRef } from "../../state/record.ts";
import type { RunContext } from "../options.ts";
import { kindredRecords, membersOf, type PinnedRecipe } from "./pinning.ts";
import { withUnpushed } from "./unpushed.ts";

/** Fetches the commits that a recipe names, and finds those that members are pinned to with `at`. */
export async function fetchPinned({ server, options }: RunContext, pinned: PinnedRecipe): Promise<PinnedRecipe> {
  const { base, membership, tip, recipe } = pinned;
  const repository = await server.deep();
  options.progress.step(`${recipe.name}: fetching commits`);
  const unavailable = new Set(await repository.fetchCommits(commitsNeededBy(pinned)));
  const lost = [base.sha, tip].find((id) => id && unavailable.has(id));
  if (lost) throw new Failure("unavailable", `The server lists ${lost} but cannot deliver it.`, "Run again.");
  if ((await repository.objects.peel(base.sha)) !== base.sha) {
    throw misuse(`The base "${base.ref}" is not a commit.`, "Name a branch, or a tag of a commit.");
  }

  const resolve = async (member: RecipeMember): Promise<RecipeMember> => {
    const { sha, at } = member;
    if (member.outcome || !sha) return member;
    if (unavailable.has(sha)) return { ...member, outcome: { state: "missing", reason: "commit-unavailable" } };
    if (at === undefined) return member;
    const pinned = await findInHistory(repository, at, sha);
    return pinned ? { ...member, sha: pinned } : { ...member, outcome: { state: "missing", reason: "pin-not-found" } };
  };
  const listed: RecipeMember[] = [];
  for (const member of membership.listed) listed.push(await resolve(member));
  const labelled = await Promise.all(membership.labelled.map(resolve));
  return withUnpushed(repository, { ...pinned, membership: { listed, labelled } });
}

export function commitsNeededBy(pinned: PinnedRecipe): ObjectId[] {
  const { base, tip, stored, record, recipe, snapshot } = pinned;
  const members = membersOf(pinned).filter((member) => !member.outcome);
  return [
    base.sha,
    base.below[0]?.base?.sha,
    snapshot.branch(base.trunk),
    tip,
    snapshot.refs.ids.get(buildRef(recipe.name)),
    ...members.flatMap(({ sha, fixup, parents = [] }) => [sha, fixup?.sha, ...parents.map(({ head }) => head)]),
    // The record's commit brings the earlier tips.
    ...(stored?.state === "sound" ? [stored.id, record?.published?.tip] : []),
    ...kindredRecords(pinned).map(({ name }) => snapshot.storedFor(name)?.id),
    ...[...(record?.published?.strays ?? []), ...(record?.strays ?? [])].map(({ sha }) => sha),
  ].filter((id) => id !== undefined);
}
