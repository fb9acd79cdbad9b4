import { builtFor, readBuildStep } from "../../engine/commits.ts";
import { type Failure, refused } from "../../failure.ts";
import { branchOfRef, setRef } from "../../git/clone/refs.ts";
import { pushLeased } from "../../git/clone/remote.ts";
import type { Workspace } from "../../git/clone/workspace.ts";
import type { Commit } from "../../git/commit.ts";
import { isAncestor, listCommits } from "../../git/history.ts";
import type { RefUpdate } from "../../git/remote.ts";
import type { Repository } from "../../git/repository.ts";
import { type ObjectId, shortId } from "../../model/ids.ts";
import { formatDescription } from "../../recipe/description.ts";
import { describedRef } from "../../recipe/refs.ts";
import { series } from "../../report/markdown.ts";
import { requireReady } from "../operation/operation.ts";
import { latestOfBase } from "../reading/base.ts";
import { hasLanded } from "../reading/landed.ts";
import { type LocalMember, membersOf } from "../reading/members.ts";
import { currentMetabranch, type LocalMetabranch } from "../reading/metabranch.ts";
import { wasOn } from "../reading/past.ts";
import { originOf } from "../reading/versions.ts";
import { shareResolutions } from "../resolutions/stores.ts";
import type { Remark } from "../user.ts";
import { commitNames } from "../wording.ts";
import { fetchAll } from "./fetching.ts";
import { type Sides, seenRef, sidesOf, versionsOf } from "./published.ts";
import { compareLoose, unseenOfMembers } from "./unseen.ts";

export interface Pushed {
  updates: RefUpdate[];
  resolutions: number;
  notes: Remark[];
  /** Where to open a pull request. */
  link?: string | undefined;
}

/** Pushes the metabranch that is checked out, and with `recursive` its members. */
export async function pushMetabranch(
  workspace: Workspace,
  flags: { recursive?: boolean; verify: boolean },
): Promise<Pushed> {
  await requireReady(workspace, "any");
  const metabranch = await currentMetabranch(workspace);
  const self = metabranch.kind === "described";
  if (!self && !flags.recursive)
    throw refused(
      `${metabranch.name} is built on the remote, from its members.`,
      "Push those with `metabranch push -r`.",
    );
  const what = { self, members: flags.recursive ? undefined : [], runsHooks: flags.verify };
  const { unpushed, ...pushed } = await push(workspace, metabranch, what);
  const note = (message: string, advice: string): unknown => pushed.notes.push({ message, advice });
  const have = `${series(unpushed)} ${unpushed.length > 1 ? "have" : "has"}`;
  if (unpushed.length > 0)
    note(
      `${have} commits that are pushed only as part of ${metabranch.name}.`,
      "`metabranch push -r` pushes the members too.",
    );
  if (!self && metabranch.loose.length > 0)
    note("Loose commits are not pushed.", "`metabranch rebase` sends them to their members.");
  return pushed;
}

/**
 * Pushes the metabranch, some members, or both: all at once, and never over work that this clone has not seen.
 * Without a list, every member goes. The `unpushed` ones have commits that the remote has only inside the metabranch.
 */
export async function push(
  workspace: Workspace,
  metabranch: LocalMetabranch,
  what: { self: boolean; members: readonly string[] | undefined; runsHooks: boolean },
): Promise<Pushed & { unpushed: string[] }> {
  const { name, remote, tip, buildTip } = metabranch;
  if (what.self && readBuildStep(await workspace.objects.commit(buildTip))?.kind !== "description")
    throw notPushed(`The commit that describes ${name} was amended or reset.`, "Run `metabranch rebase` first.");
  if (what.self) await requireNoMergedBuild(workspace.repository, metabranch);
  // A pull request is only ever read, and matters to a push only as a part of the metabranch.
  const listed = metabranch.listed.filter((entry) => !entry.remote && (what.self || entry.kind !== "pull"));
  await fetchAll(workspace, { ...metabranch, listed });
  const updates: RefUpdate[] = [];
  const unpushed: string[] = [];
  for (const member of await membersOf(workspace, metabranch)) {
    const { branch, local, tracking } = member;
    const status = await statusOnRemote(workspace, metabranch, member);
    if (status === "nothing-new") continue;
    if (what.members?.includes(branch) === false) unpushed.push(branch);
    else if (status === "ahead") updates.push({ ref: `refs/heads/${branch}`, from: tracking?.sha, to: local });
    else throw notPushed(`${remote}/${branch} has commits that you do not.`, "Run `metabranch pull -r` first.");
  }
  const theirs = await workspace.commitOf(`refs/remotes/${remote}/${name}`);
  if (what.self && theirs !== tip) {
    if (theirs && !(await isAncestor(workspace.repository, theirs, tip)))
      await requireNothingUnseen(workspace, await sidesOf(workspace, metabranch));
    updates.push({ ref: `refs/heads/${name}`, from: theirs, to: tip });
  }

  const notes = await notesOnLeaving(workspace, metabranch, updates);
  // First, so that a run which the push starts has the resolutions.
  const resolutions = await shareResolutions(workspace, remote);
  const forced = what.self ? [{ ref: describedRef(name), to: buildTip }] : [];
  const { isPushed } = await pushLeased(workspace.git, remote, { updates, forced, branches: what });
  if (!isPushed)
    throw refused(
      "The push was refused, for the reason above.",
      "No branch was moved. If someone else has pushed, run `metabranch pull` first.",
    );
  if (what.self) await setRef(workspace.git, seenRef(name), tip);
  return { updates, resolutions, unpushed, notes };
}

function notPushed(problem: string, advice = "Run `metabranch pull` first."): Failure {
  return refused(problem, `${advice} Nothing was pushed.`);
}

/** `git pull` merges the remote's build into mine. What came that way is in no member, and the next rebuild would lose it. */
async function requireNoMergedBuild(
  repository: Repository,
  { name, loose, baseCommit }: LocalMetabranch,
): Promise<void> {
  for (const { id, parents } of loose) {
    const [mainline = id, ...sides] = parents;
    const brought = await listCommits(repository, { tips: sides, not: [mainline, baseCommit] });
    if (brought.some((commit) => builtFor(commit) === name))
      throw notPushed(
        `${shortId(id)} merges another build of ${name}, as \`git pull\` does.`,
        "Undo that merge with `git reset`, and use `metabranch pull`.",
      );
  }
}

/** How a local member stands to its remote branch. One that the user has rewritten is ahead. */
async function statusOnRemote(
  workspace: Workspace,
  metabranch: LocalMetabranch,
  member: LocalMember,
): Promise<"nothing-new" | "ahead" | "diverged"> {
  const { branch, local, tracking } = member;
  if (!local || local === tracking?.sha) return "nothing-new";
  if (!tracking) return (await isFinished(workspace, metabranch, member)) ? "nothing-new" : "ahead";
  if (await wasOn(workspace, branch, local, tracking.sha)) return "ahead";
  if (await isAncestor(workspace.repository, local, tracking.sha)) return "nothing-new";
  // It may have followed a rewrite that someone else has pushed only as part of the metabranch.
  const versions = await versionsOf(workspace, await sidesOf(workspace, metabranch), member);
  return versions.beyond(tracking.sha, local).some((commit) => versions.isWanted(commit)) ? "diverged" : "ahead";
}

/** A branch that was deleted on the remote once it had landed must not come back with the next push. */
async function isFinished(workspace: Workspace, metabranch: LocalMetabranch, member: LocalMember): Promise<boolean> {
  const { branch } = member;
  if ((await workspace.setting(`branch.${branch}.merge`)) !== `refs/heads/${branch}`) return false;
  const base = await latestOfBase(workspace, metabranch);
  return !!base && hasLanded(workspace, metabranch.name, member, base.sha);
}

/** A push may take off the remote's metabranch only what the user has seen, and has chosen to leave out. */
async function requireNothingUnseen(workspace: Workspace, sides: Sides): Promise<void> {
  const { mine, theirs, seen, publication } = sides;
  const there = `${mine.remote}/${mine.name}`;
  if (theirs?.kind !== "described")
    throw notPushed(
      `${mine.remote} has a branch ${mine.name} that is not this metabranch.`,
      "Make yours under another name.",
    );
  if (![seen ?? mine, mine].some((known) => formatDescription(theirs) === formatDescription(known)))
    throw notPushed(`The members of ${there} have changed.`);
  const [loose] = (await compareLoose(workspace, sides)).unseen;
  if (loose) throw notPushed(`${there} has the commit ${shortId(loose.id)}, which you do not.`);
  const unseen = await unseenOfMembers(workspace, sides, theirs);
  if (unseen)
    throw notPushed(`${there} has commits of ${unseen.branch} that yours lacks: ${commitNames(unseen.commits)}.`);
  const range = { tips: [theirs.baseCommit], not: [mine.tip, ...(seen ? [seen.tip] : [])], limit: 1 };
  // A base that only the Action has moved may be overwritten, since it moves it again.
  if (publication?.pushed === theirs.buildTip && (await listCommits(workspace.repository, range)).length > 0)
    throw notPushed(`${there} stands on a newer ${theirs.base} than yours.`);
}

/** Names the commits that a push takes off the remote for good, as the user has asked by dropping them. */
async function notesOnLeaving(
  workspace: Workspace,
  metabranch: LocalMetabranch,
  updates: readonly RefUpdate[],
): Promise<Remark[]> {
  const { repository } = workspace;
  const { remote, baseCommit } = metabranch;
  const tipsOf = (side: "from" | "to"): ObjectId[] => updates.flatMap((update) => update[side] ?? []);
  if (tipsOf("from").length === 0) return [];
  const tracked = await workspace.refs(`refs/remotes/${remote}/`);
  for (const { ref } of updates) tracked.delete(`refs/remotes/${remote}/${branchOfRef(ref)}`);
  const leaving = await listCommits(repository, { tips: tipsOf("from"), not: [...tipsOf("to"), ...tracked.values()] });
  const isOwn = (commit: Commit): boolean =>
    commit.parents.length === 1 && readBuildStep(commit)?.kind !== "description";
  if (!leaving.some(isOwn)) return [];
  const staying = new Set((await listCommits(repository, { tips: tipsOf("to"), not: [baseCommit] })).map(originOf));
  const gone = leaving.filter((commit) => isOwn(commit) && !staying.has(originOf(commit)));
  return gone.length > 0
    ? [{ message: `No branch on ${remote} has ${commitNames(gone.reverse())} any more.`, advice: "" }]
    : [];
}
