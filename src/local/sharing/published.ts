import { isByPush, isStartFrom } from "../../git/clone/logs.ts";
import type { Workspace } from "../../git/clone/workspace.ts";
import type { ObjectId } from "../../model/ids.ts";
import { describedRef, refComponent } from "../../recipe/refs.ts";
import { latestOfBase } from "../reading/base.ts";
import type { LocalMember } from "../reading/members.ts";
import { type LocalMetabranch, mergedCommitOf, readMetabranch } from "../reading/metabranch.ts";
import { isByPull, type Past, pastOf, pastOfRemote } from "../reading/past.ts";
import { type Publication, Versions } from "../reading/versions.ts";

/** The remote's metabranch as this clone last took it in or sent it. A fetch moves the tracking ref, but not this. */
export function seenRef(name: string): string {
  return `refs/metabranch/seen/${refComponent(name)}`;
}

/** A metabranch here and on the remote, as last fetched. */
export interface Sides {
  mine: LocalMetabranch;
  /** `undefined` when the remote has no metabranch of that name. */
  theirs: LocalMetabranch | undefined;
  /** The last version that the two had in common. */
  seen: LocalMetabranch | undefined;
  publication: Publication | undefined;
  /** Where the members' own commits end. */
  bases: ObjectId[];
}

export async function sidesOf(workspace: Workspace, mine: LocalMetabranch): Promise<Sides> {
  const { name, remote } = mine;
  const ref = `refs/remotes/${remote}/${name}`;
  const [tip, latest] = await Promise.all([workspace.commitOf(ref), latestOfBase(workspace, mine)]);
  const theirs = tip && (await readMetabranch(workspace, name, tip));
  const tracked = await workspace.commitOf(`refs/remotes/${remote}/${mine.base}`);
  const bases = [mine.baseCommit, theirs?.baseCommit, latest?.sha, tracked].filter((id) => id !== undefined);
  if (!theirs) return { mine, theirs, seen: undefined, publication: undefined, bases };
  const seen = await lastShared(workspace, name, remote);
  const publication = {
    tip: theirs.tip,
    past: [...(await pastOfRemote(workspace, ref)), ...(seen ? [seen.tip] : [])],
    sinceOwnPush: await pastOfRemote(workspace, ref, "own push"),
    pushed: await workspace.commitOf(describedRef(name)),
    isManaged: theirs.kind === "managed",
  };
  return { mine, theirs, seen, publication, bases };
}

/** Also where plain git fetched or pushed it. */
async function lastShared(workspace: Workspace, name: string, remote: string): Promise<LocalMetabranch | undefined> {
  const seen = await workspace.commitOf(seenRef(name));
  const ours = await pastOf(workspace, `refs/heads/${name}`);
  const theirs = await pastOf(workspace, `refs/remotes/${remote}/${name}`);
  // Builds have the same ids everywhere, so having once been at a commit is no proof of having taken it in.
  const last = ours.findIndex(({ commit, reason }) => commit === seen || isByPull(reason));
  const since = last < 0 ? ours : ours.slice(0, last);
  const wasOurs = (entry: Past): boolean =>
    entry.commit === seen ||
    isByPush(entry) ||
    since.some(({ commit, reason }) => commit === entry.commit && !reason.startsWith("metabranch "));
  // A clone starts its tracking refs without a log, so a branch that came from one has only its own words to go by.
  const tip =
    theirs.find(wasOurs)?.commit ?? seen ?? ours.find((entry) => isStartFrom(entry, `${remote}/${name}`))?.commit;
  return tip && readMetabranch(workspace, name, tip);
}

export function versionsOf(workspace: Workspace, sides: Sides, member: LocalMember): Promise<Versions> {
  const { mine, theirs, bases, publication } = sides;
  const { key, branch, local, tracking } = member;
  const [built, published] = [mergedCommitOf(mine, key), theirs && mergedCommitOf(theirs, key)];
  return Versions.of(workspace, { branch, local, tracking, built, published }, bases, publication);
}
