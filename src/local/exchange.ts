import { Failure } from "../failure.ts";
import { isAncestor, patchId } from "../git/history.ts";
import { isObjectId, type ObjectId, shortId } from "../git/ids.ts";
import { withoutNoise } from "../git/process.ts";
import type { RefUpdate } from "../git/remote.ts";
import { type Description, formatDescription, nameOfListed } from "../recipe/description.ts";
import { describedRef, refComponent } from "../recipe/refs.ts";
import { Draft } from "./draft.ts";
import { fetchPulls, type LocalMember, membersOf } from "./members.ts";
import { Memory } from "./memory.ts";
import { type LocalMetabranch, readMetabranch } from "./metabranch.ts";
import { checkedOutElsewhere } from "./moves.ts";
import { rebaseOntoRemote } from "./rebasing.ts";
import type { Script } from "./script.ts";
import type { Workspace } from "./workspace.ts";

/** The remote's metabranch as this clone last took it in or sent it. A fetch moves the tracking ref, but not this. */
export function seenRef(name: string): string {
  return `refs/metabranch/seen/${refComponent(name)}`;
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

async function versionAt(workspace: Workspace, name: string, ref: string): Promise<LocalMetabranch | undefined> {
  const tip = await workspace.commitOf(ref);
  return tip && readMetabranch(workspace, name, tip);
}

/** Whether a commit was ever the branch's tip here, or part of one. If so, leaving it behind was the user's own doing. */
async function wasOnBranch({ git }: Workspace, branch: string, commit: ObjectId): Promise<boolean> {
  const past = await git.lines(["rev-list", "--walk-reflogs", "--max-count=200", `refs/heads/${branch}`, "--"], {
    allow: "any",
  });
  return (
    (await git.text(["rev-list", "--max-count=1", "--stdin"], {
      input: `${[commit, ...past.map((id) => `^${id}`)].join("\n")}\n`,
    })) === ""
  );
}

/** Brings each local member up to its remote branch, with its unpushed commits on top. */
export async function refreshMembers(draft: Draft): Promise<void> {
  const { workspace } = draft;
  const { repository } = workspace;
  for (const member of draft.members) {
    const { branch, local, tracking } = member;
    if (!local || !tracking || !member.isWritable || (await isAncestor(repository, tracking.sha, local))) continue;
    if (await wasOnBranch(workspace, branch, tracking.sha)) continue;
    // The tracking ref's log tells which of our commits were only ever the remote's, before it was rewritten.
    const fork = await workspace.git.text(["merge-base", "--fork-point", tracking.ref, local], { allow: "any" });
    await rebaseOntoRemote(draft, member, isObjectId(fork) ? fork : tracking.sha, tracking.sha);
  }
}

/** The script that follows the remote's metabranch, keeping the loose commits and routed work that it lacks. */
export async function followRemote(workspace: Workspace, mine: LocalMetabranch): Promise<Script> {
  const { repository } = workspace;
  const { name, remote } = mine;
  const theirs = await versionAt(workspace, name, `refs/remotes/${remote}/${name}`);
  if (!theirs)
    throw new Failure(
      "refused",
      `${remote} has no metabranch ${name}.`,
      "Send yours with `metabranch push`, or refresh its members with `metabranch pull -r`.",
    );
  const seen = await versionAt(workspace, name, seenRef(name));
  const description = mine.kind === "described" ? mergedDescription(seen ?? theirs, mine, theirs) : theirs;
  if (mine.kind === "described") await fetchPulls(workspace, remote, description.listed);
  const unsent = mine.loose.filter(
    ({ id }) => ![...theirs.loose, ...(seen?.loose ?? [])].some((other) => other.id === id),
  );
  const draft = await Draft.of(workspace, {
    ...theirs,
    base: description.base,
    listed: description.listed,
    tip: mine.tip,
    loose: [...theirs.loose, ...unsent],
  });

  let hasMore = formatDescription(description) !== formatDescription(theirs);
  const elsewhere = await checkedOutElsewhere(workspace);
  for (const member of draft.members) {
    const { branch, local, key } = member;
    const merged = theirs.built.find((built) => built.key === key)?.sha;
    const ref = `refs/heads/${branch}`;
    if (!local || local === merged || !member.isWritable) continue;
    if (merged && (await isAncestor(repository, local, merged))) {
      // Left behind, it would take the others' work out again with the next rebuild.
      if (!elsewhere.has(ref)) draft.refs.push({ ref, from: local, to: merged });
      member.sha = member.tip = merged;
    } else if (local !== member.tracking?.sha && mine.built.some((built) => built.sha === local)) hasMore = true;
  }
  const note = { ref: seenRef(name), from: await workspace.commitOf(seenRef(name)), to: theirs.tip };
  if (hasMore) {
    await refreshMembers(draft);
    draft.refs.splice(
      0,
      draft.refs.length,
      ...draft.refs.filter(({ ref, to }) =>
        draft.members.some(({ branch, tip }) => ref === `refs/heads/${branch}` && tip === to),
      ),
      note,
    );
    return draft.script("pull");
  }
  const own = draft.loose.slice(theirs.loose.length);
  const steps = own.map((step, index) => ({
    ...step,
    parents: [own[index - 1]?.label ?? theirs.tip, ...step.parents.slice(1)],
  }));
  return {
    title: "pull",
    steps,
    refs: [...draft.refs, note, { ref: `refs/heads/${name}`, from: mine.tip, to: steps.at(-1)?.label ?? theirs.tip }],
  };
}

/** Their description, with what was added and removed here since the two were last the same. */
function mergedDescription(common: Description, mine: Description, theirs: Description): Description {
  const names = ({ listed }: Description): string[] => listed.map(nameOfListed);
  const kept = theirs.listed.filter(
    (entry) => names(mine).includes(nameOfListed(entry)) || !names(common).includes(nameOfListed(entry)),
  );
  const added = mine.listed.filter((entry) => ![...names(common), ...names(theirs)].includes(nameOfListed(entry)));
  return { name: mine.name, base: mine.base === common.base ? theirs.base : mine.base, listed: [...kept, ...added] };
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
  const { name, remote, tip } = metabranch;
  await requireRemote(workspace, { remote, listed: [] });
  const updates: RefUpdate[] = [];
  const unpushed: string[] = [];
  for (const member of await membersOf(workspace, metabranch)) {
    const { branch, local, tracking } = member;
    if (
      !local ||
      (tracking &&
        (await isAncestor(workspace.repository, local, tracking.sha)) &&
        !(local !== tracking.sha && (await wasOnBranch(workspace, branch, tracking.sha))))
    )
      continue;
    if (!what.members(member)) unpushed.push(branch);
    else if (
      !tracking ||
      (await isAncestor(workspace.repository, tracking.sha, local)) ||
      (await wasOnBranch(workspace, branch, tracking.sha))
    ) {
      updates.push({ ref: `refs/heads/${branch}`, from: tracking?.sha, to: local });
    } else
      throw new Failure(
        "refused",
        `${remote}/${branch} has commits that you do not.`,
        "Run `metabranch pull -r` first. Nothing was pushed.",
      );
  }
  const theirs = await workspace.commitOf(`refs/remotes/${remote}/${name}`);
  if (what.self && theirs !== tip) {
    if (theirs) await requireNothingUnseen(workspace, metabranch, theirs);
    updates.push({ ref: `refs/heads/${name}`, from: theirs, to: tip });
  }

  // First, so that a run which the push starts has the answers.
  const resolutions = await new Memory(workspace).share(remote);
  const refspecs = [
    ...updates.map(({ ref }) => `${ref}:${ref}`),
    ...(what.self ? [`+${metabranch.buildTip}:${describedRef(name)}`] : []),
  ];
  if (refspecs.length > 0) {
    const leases = updates.map(({ ref, from }) => `--force-with-lease=${ref}:${from ?? ""}`);
    const { status, stderr } = await workspace.git.run(
      ["push", "--quiet", "--atomic", "--set-upstream", "--no-follow-tags", ...leases, "--", remote, ...refspecs],
      { allow: "any" },
    );
    if (status !== 0)
      throw new Failure(
        "refused",
        `The push was refused:\n${withoutNoise(stderr)}`,
        "No branch was moved. If someone else has pushed, run `metabranch pull` first.",
      );
  }
  if (what.self) await workspace.git.run(["update-ref", seenRef(name), tip]);
  return { updates, resolutions, unpushed };
}

/** A mere rebuild on the remote may be overwritten. Someone's commits, or their changes to the list of members, may not. */
async function requireNothingUnseen(workspace: Workspace, mine: LocalMetabranch, tip: ObjectId): Promise<void> {
  const { name, remote } = mine;
  const { repository } = workspace;
  if (await isAncestor(repository, tip, mine.tip)) return;
  const [theirs, seen] = [await readMetabranch(workspace, name, tip), await versionAt(workspace, name, seenRef(name))];
  const refuse = (problem: string, advice = "Run `metabranch pull` first."): Failure =>
    new Failure("refused", problem, `${advice} Nothing was pushed.`);
  if (theirs?.kind !== "described")
    throw refuse(`${remote} has a branch ${name} that is not this metabranch.`, "Make yours again under another name.");
  if (tip === seen?.tip) return;
  if (formatDescription(theirs) !== formatDescription(seen ?? mine))
    throw refuse(`The members of ${remote}/${name} have changed.`);
  const changes = (version: LocalMetabranch | undefined): Promise<string[]> =>
    Promise.all((version?.loose ?? []).map(({ id, parents }) => patchId(repository, parents[0] ?? id, id)));
  const known = [...(await changes(seen)), ...(await changes(mine))];
  const unseen = theirs.loose[(await changes(theirs)).findIndex((change) => !known.includes(change))];
  if (unseen) throw refuse(`${remote}/${name} has the commit ${shortId(unseen.id)}, which you do not.`);
  const elsewhere = await membersOf(workspace, theirs);
  for (const { key, branch, sha } of theirs.built) {
    const { local, tracking } = elsewhere.find((member) => member.key === key) ?? {};
    const holders = [local, tracking?.sha, mine.tip, seen?.tip].filter((id) => id !== undefined);
    const isOnlyThere =
      key.startsWith("branch:") &&
      !(await Promise.all(holders.map((holder) => isAncestor(repository, sha, holder)))).includes(true);
    if (isOnlyThere) throw refuse(`${remote}/${name} has commits of ${branch} that are on no branch.`);
  }
}
