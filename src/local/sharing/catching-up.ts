import type { Commit } from "../../git/commit.ts";
import type { ObjectId } from "../../model/ids.ts";
import type { Draft, DraftMember } from "../draft/draft.ts";
import { originOf, type Versions } from "../reading/versions.ts";
import { commitNames } from "../wording.ts";
import { type Combination, combine, replaysOf } from "./combining.ts";
import { type Sides, versionsOf } from "./published.ts";

/** The members that commits can go to, each with its versions. */
export type Compared = ReadonlyMap<DraftMember, Versions>;

export async function compareMembers(draft: Draft, sides: Sides): Promise<Compared> {
  const compared = new Map<DraftMember, Versions>();
  for (const member of draft.members.filter(({ isWritable }) => isWritable))
    compared.set(member, await versionsOf(draft.workspace, sides, member));
  return compared;
}

/** Gives each member all the work that any version of it has. Stacks stay stacked. */
export async function catchUp(draft: Draft, compared: Compared): Promise<void> {
  const size = (versions: Versions): number => versions.own(versions.heads.local).size;
  const bottomUp = [...compared].sort(([, a], [, b]) => size(a) - size(b));
  const done: CaughtUp[] = [];
  for (const [member, versions] of bottomUp) {
    const combination = await combine(draft.workspace, versions);
    const own = [...versions.own(member.local)].map(({ id }) => id);
    const below = done.findLast(({ member: { local } }) => local && local !== member.local && own.includes(local));
    if (combination) done.push(await apply(draft, member, versions, combination, below));
  }
  warnOfWithdrawn(draft, compared);
}

interface CaughtUp {
  member: DraftMember;
  /** The commits of all its versions, and those of them that it still has under the same id. */
  commits: ReadonlySet<ObjectId>;
  intact: ReadonlySet<ObjectId>;
  /** Those of its local branch, for which it has given the audit its own account. */
  accounted: ReadonlySet<ObjectId>;
}

async function apply(
  draft: Draft,
  member: DraftMember,
  versions: Versions,
  { trunk, others }: Combination,
  below: CaughtUp | undefined,
): Promise<CaughtUp> {
  const { branch, local } = member;
  const isBelow = ({ id }: Commit): boolean => below?.commits.has(id) === true;
  const onTrunk = { trunk, heads: others, there: versions.own(trunk) };
  let { replays, dissolved } = await replaysOf(draft.workspace, versions, onTrunk);
  const isUnstacked =
    replays.some(({ commit }) => isBelow(commit)) ||
    [...versions.own(trunk)].some((commit) => isBelow(commit) && !below?.intact.has(commit.id));
  const foundation = isUnstacked ? below?.member.tip : undefined;
  if (foundation) {
    const there = new Set([...versions.graph.commits.values()].filter(isBelow));
    ({ replays, dissolved } = await replaysOf(draft.workspace, versions, { trunk, heads: [trunk, ...others], there }));
  }
  // Without a local branch, none is made merely to follow the remote.
  if (!local && replays.length === 0) member.sha = trunk;
  member.tip = foundation ?? trunk;
  for (const { commit, step } of replays) {
    const label = `${member.key} ${commit.id}`;
    draft.picks.set(label, { ...step, label, parents: [member.tip, ...step.parents.slice(1)] });
    draft.changed.add(label);
    member.tip = label;
  }
  member.took = [trunk, ...others].filter(
    (head) =>
      head !== local &&
      (head === member.tracking?.sha || versions.beyond(head, local).some((commit) => !versions.isWithdrawn(commit))),
  );
  if (member.tip === member.sha && local && local !== trunk)
    draft.refs.push({ ref: `refs/heads/${branch}`, from: local, to: trunk, took: member.took });
  // Put on the member below as it is now, this one gives up what it had of that member's other versions.
  const isOutdated = (commit: Commit): boolean => !!foundation && isBelow(commit) && !below?.accounted.has(commit.id);
  for (const commit of versions.own(local))
    if (isOutdated(commit) || dissolved.includes(commit) || isReplaced(versions, commit)) draft.leftOut.add(commit.id);
  const isRewritten = versions.beyond(versions.heads.tracking?.sha, local).some((it) => versions.isLeft(it));
  if (trunk === local && replays.length > 0 && isRewritten)
    draft.notes.push(`${branch}: you have rewritten it, so the remote's new commits went on top of yours`);
  const idsOf = (head: ObjectId | undefined): Set<ObjectId> => new Set([...versions.own(head)].map(({ id }) => id));
  const intact = foundation && below ? below.intact : idsOf(trunk);
  return { member, commits: new Set(versions.graph.commits.keys()), intact, accounted: idsOf(local) };
}

/** Whether a commit of the local branch is withdrawn, or another version has a copy of it. */
function isReplaced(versions: Versions, commit: Commit): boolean {
  const { local, tracking, published, built } = versions.heads;
  return (
    versions.isWithdrawn(commit) ||
    [tracking?.sha, published, built].some((head) => versions.copyOf(commit, head, local))
  );
}

/** `git pull --rebase` leaves such commits out too, but in silence. */
export function warnOfWithdrawn(draft: Draft, compared: Compared, moved = [...compared.keys()]): void {
  const wanted = new Set(
    [...compared.values()].flatMap((versions) =>
      [...versions.graph.commits.values()].filter((commit) => versions.isWanted(commit)).map(originOf),
    ),
  );
  for (const [{ branch, local }, versions] of [...compared].filter(([member]) => moved.includes(member))) {
    const { tracking, published } = versions.heads;
    for (const commit of [...versions.own(local)].filter((it) => !versions.isWithdrawn(it))) {
      const copy = versions.copyOf(commit, tracking?.sha, local) ?? versions.copyOf(commit, published, local);
      if (copy && versions.isWanted(copy) && copy.message !== commit.message)
        draft.warnings.push(
          `${branch} has ${commitNames([copy])} from the remote in place of your ${commitNames([commit])}, which makes the same change with another message.`,
        );
    }
    const gone = [...versions.own(local)].filter(
      (commit) => commit.parents.length === 1 && versions.isWithdrawn(commit) && !wanted.has(originOf(commit)),
    );
    if (gone.length > 0)
      draft.warnings.push(
        `${branch} no longer has ${commitNames(gone)}, which someone has taken off the remote. \`git cherry-pick\` brings a commit back.`,
      );
  }
}
