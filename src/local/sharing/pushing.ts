import { readBuildStep } from "../build/commits.ts";
import { Failure } from "../failure.ts";
import { isAncestor, patchId } from "../git/history.ts";
import { type ObjectId, shortId } from "../git/ids.ts";
import { withoutNoise } from "../git/process.ts";
import type { RefUpdate } from "../git/remote.ts";
import { formatDescription } from "../recipe/description.ts";
import { describedRef, refComponent } from "../recipe/refs.ts";
import { fetchPulls, type LocalMember, latestOfBase, membersOf } from "./members.ts";
import { Memory } from "./memory.ts";
import { type LocalMetabranch, readMetabranch } from "./metabranch.ts";
import { screen } from "./rebasing.ts";
import { type Past, pastOf, wasOn } from "./reflog.ts";
import type { Workspace } from "./workspace.ts";

/** The remote's metabranch as this clone last took it in or sent it. A fetch moves the tracking ref, but not this. */
export function seenRef(name: string): string {
  return `refs/metabranch/seen/${refComponent(name)}`;
}

/** The last version that this clone and the remote had in common, also where plain git fetched or pushed it. */
export async function lastShared(
  workspace: Workspace,
  { name, remote }: LocalMetabranch,
): Promise<LocalMetabranch | undefined> {
  const [seen, ours, theirs] = await Promise.all([
    workspace.commitOf(seenRef(name)),
    pastOf(workspace, `refs/heads/${name}`),
    pastOf(workspace, `refs/remotes/${remote}/${name}`),
  ]);
  const wasOurs = ({ commit }: Past): boolean => commit === seen || ours.some((past) => past.commit === commit);
  // A clone starts its tracking refs without a log, so a branch that came from one has only its own words to go by.
  const isFromThere = ({ reason }: Past): boolean =>
    reason.startsWith("clone: ") || (reason.startsWith("branch: ") && reason.endsWith(`${remote}/${name}`));
  const tip = theirs.find(wasOurs)?.commit ?? seen ?? ours.find(isFromThere)?.commit;
  return tip && readMetabranch(workspace, name, tip);
}

/** Fetches the remote's branches and the shared resolutions. Returns whether there is such a remote. */
export async function fetchAll(
  workspace: Workspace,
  { remote, listed }: Pick<LocalMetabranch, "remote" | "listed">,
): Promise<boolean> {
  if ((await workspace.setting(`remote.${remote}.url`)) === undefined) return false;
  for (const other of new Set([remote, ...listed.flatMap((entry) => entry.remote ?? [])])) {
    await workspace.git.run(["fetch", "--quiet", "--prune", "--no-prune-tags", "--", other]);
  }
  await new Memory(workspace).fetch(remote);
  await fetchPulls(workspace, remote, listed);
  return true;
}

export async function requireRemote(
  workspace: Workspace,
  metabranch: Pick<LocalMetabranch, "remote" | "listed">,
): Promise<void> {
  if (!(await fetchAll(workspace, metabranch)))
    throw new Failure("usage", `There is no remote called ${metabranch.remote}.`, "Add one with `git remote add`.");
}

export interface Pushed {
  updates: RefUpdate[];
  resolutions: number;
  /** Members with commits that the remote has only inside the metabranch. */
  unpushed: string[];
}

/** Pushes the metabranch, some members, or both: all at once, and never over work that this clone has not seen. */
export async function push(
  workspace: Workspace,
  metabranch: LocalMetabranch,
  what: { self: boolean; members: (member: LocalMember) => boolean },
): Promise<Pushed> {
  const { name, remote, tip, buildTip } = metabranch;
  if (what.self && readBuildStep(await workspace.repository.objects.commit(buildTip))?.kind !== "description")
    throw refusal(`The commit that describes ${name} was amended or reset.`, "Run `metabranch rebase` first.");
  await requireRemote(workspace, { remote, listed: [] });
  const updates: RefUpdate[] = [];
  const unpushed: string[] = [];
  for (const member of await membersOf(workspace, metabranch)) {
    const { branch, local, tracking } = member;
    const standing = await standingOf(workspace, metabranch, member);
    if (standing === "nothing-new") continue;
    if (!what.members(member)) unpushed.push(branch);
    else if (standing === "ahead") updates.push({ ref: `refs/heads/${branch}`, from: tracking?.sha, to: local });
    else throw refusal(`${remote}/${branch} has commits that you do not.`, "Run `metabranch pull -r` first.");
  }
  const theirs = await workspace.commitOf(`refs/remotes/${remote}/${name}`);
  if (what.self && theirs !== tip) {
    if (theirs) await requireNothingUnseen(workspace, metabranch, theirs);
    updates.push({ ref: `refs/heads/${name}`, from: theirs, to: tip });
  }

  // First, so that a run which the push starts has the answers.
  const resolutions = await new Memory(workspace).share(remote);
  await pushLeased(workspace, remote, updates, what.self ? [`+${buildTip}:${describedRef(name)}`] : []);
  if (what.self) await workspace.git.run(["update-ref", seenRef(name), tip]);
  return { updates, resolutions, unpushed };
}

function refusal(problem: string, advice = "Run `metabranch pull` first."): Failure {
  return new Failure("refused", problem, `${advice} Nothing was pushed.`);
}

/** How a local member stands to its remote branch. One that the user has rewritten is ahead. */
async function standingOf(
  workspace: Workspace,
  metabranch: LocalMetabranch,
  member: LocalMember,
): Promise<"nothing-new" | "ahead" | "diverged"> {
  const { branch, local, tracking } = member;
  if (!local || local === tracking?.sha) return "nothing-new";
  if (!tracking) return (await isFinished(workspace, metabranch, member)) ? "nothing-new" : "ahead";
  if (await isAncestor(workspace.repository, tracking.sha, local)) return "ahead";
  if (await wasOn(workspace, `refs/heads/${branch}`, tracking.sha)) return "ahead";
  return (await isAncestor(workspace.repository, local, tracking.sha)) ? "nothing-new" : "diverged";
}

/** A branch that was deleted on the remote once it had landed must not come back with the next push. */
async function isFinished(workspace: Workspace, metabranch: LocalMetabranch, member: LocalMember): Promise<boolean> {
  const { branch, sha } = member;
  if ((await workspace.setting(`branch.${branch}.merge`)) !== `refs/heads/${branch}`) return false;
  const base = await latestOfBase(workspace, metabranch);
  if (!base || !sha) return false;
  const screenings = await screen({ workspace, name: metabranch.name, members: [member] }, base.sha);
  return screenings.get(sha)?.outcome?.state === "landed";
}

async function pushLeased(
  { git }: Workspace,
  remote: string,
  updates: readonly RefUpdate[],
  markers: readonly string[],
): Promise<void> {
  const refspecs = [...updates.map(({ ref }) => `${ref}:${ref}`), ...markers];
  if (refspecs.length === 0) return;
  const leases = updates.map(({ ref, from }) => `--force-with-lease=${ref}:${from ?? ""}`);
  const options = ["--quiet", "--atomic", "--set-upstream", "--no-follow-tags", ...leases];
  const { status, stdout, stderr } = await git.run(["push", ...options, "--", remote, ...refspecs], { allow: "any" });
  if (status === 0) return;
  // A pre-push hook may give its reasons on either stream.
  throw new Failure(
    "refused",
    `The push was refused:\n${withoutNoise(`${stdout}\n${stderr}`)}`,
    "No branch was moved. If someone else has pushed, run `metabranch pull` first.",
  );
}

/** A mere rebuild on the remote may be overwritten. Someone's commits, or their changes to the list of members, may not. */
async function requireNothingUnseen(workspace: Workspace, mine: LocalMetabranch, tip: ObjectId): Promise<void> {
  const { name, remote } = mine;
  const { repository } = workspace;
  if (await isAncestor(repository, tip, mine.tip)) return;
  const [theirs, seen] = [await readMetabranch(workspace, name, tip), await lastShared(workspace, mine)];
  if (theirs?.kind !== "described")
    throw refusal(`${remote} has a branch ${name} that is not this metabranch.`, "Make yours under another name.");
  if (tip === seen?.tip) return;
  if (formatDescription(theirs) !== formatDescription(seen ?? mine))
    throw refusal(`The members of ${remote}/${name} have changed.`);

  const changes = (version: LocalMetabranch | undefined): Promise<string[]> =>
    Promise.all((version?.loose ?? []).map(({ id, parents }) => patchId(repository, parents[0] ?? id, id)));
  const known = [...(await changes(seen)), ...(await changes(mine))];
  const unseen = theirs.loose[(await changes(theirs)).findIndex((change) => !known.includes(change))];
  if (unseen) throw refusal(`${remote}/${name} has the commit ${shortId(unseen.id)}, which you do not.`);

  const members = await membersOf(workspace, theirs);
  for (const { key, branch, sha } of theirs.built.filter((built) => built.key.startsWith("branch:"))) {
    const { local, tracking } = members.find((member) => member.key === key) ?? {};
    const holders = [local, tracking?.sha, mine.tip, seen?.tip].filter((id) => id !== undefined);
    const holds = await Promise.all(holders.map((holder) => isAncestor(repository, sha, holder)));
    if (!holds.includes(true)) throw refusal(`${remote}/${name} has commits of ${branch} that are on no branch.`);
  }
}
