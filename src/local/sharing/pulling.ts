import { Failure } from "../failure.ts";
import { isAncestor, listCommits } from "../git/history.ts";
import { isObjectId, type ObjectId } from "../git/ids.ts";
import { type Description, formatDescription, nameOfListed } from "../recipe/description.ts";
import { Draft, type DraftMember } from "./draft.ts";
import { lastShared, seenRef } from "./exchange.ts";
import { fetchPulls } from "./members.ts";
import { type LocalMetabranch, mergedCommitOf, readMetabranch } from "./metabranch.ts";
import { checkedOutElsewhere } from "./operation/moves.ts";
import type { Script } from "./operation/script.ts";
import { wasOn } from "./reflog.ts";
import { scriptOf } from "./scripting.ts";
import type { Workspace } from "./workspace.ts";

/** Brings each local member up to its remote branch, with its unpushed commits on top. */
export async function refreshMembers(draft: Draft): Promise<void> {
  for (const member of draft.members) if (member.tracking) await catchUp(draft, member, member.tracking.sha);
}

async function catchUp(draft: Draft, member: DraftMember, upstream: ObjectId): Promise<void> {
  const { workspace } = draft;
  const { repository } = workspace;
  const { branch, sha, local, tracking } = member;
  const ref = `refs/heads/${branch}`;
  if (!local || !sha || !member.isWritable || (await isAncestor(repository, upstream, local))) return;
  if (await wasOn(workspace, ref, upstream)) return;
  if (await isAncestor(repository, upstream, sha)) {
    // The build is further on than the local branch, and has these commits already.
    if (await isAncestor(repository, local, upstream)) draft.refs.push({ ref, from: local, to: upstream });
    return;
  }
  // The tracking ref's log tells which of our commits were only ever the remote's, before it was rewritten.
  const fork =
    tracking && (await workspace.git.text(["merge-base", "--fork-point", tracking.ref, local], { allow: "any" }));
  const not = [upstream, ...(isObjectId(fork) ? [fork] : [])];
  const commits = await listCommits(repository, { tips: [local], not, firstParent: true });
  const own = commits.reverse().filter(({ id }) => draft.picks.has(id));
  for (const { id, parents } of own) if (parents.length > 1) draft.take(id);
  if (own[0]) draft.edit(own[0].id).parents[0] = upstream;
  member.tip = own[0] ? local : upstream;
}

/** The script that follows the remote's metabranch, keeping the loose commits and routed work that it lacks. */
export async function followRemote(workspace: Workspace, mine: LocalMetabranch): Promise<Script> {
  const { name, remote } = mine;
  const tip = await workspace.commitOf(`refs/remotes/${remote}/${name}`);
  const theirs = tip && (await readMetabranch(workspace, name, tip));
  if (!theirs)
    throw new Failure(
      "refused",
      `${remote} has no metabranch ${name}.`,
      "Send yours with `metabranch push`, or refresh its members with `metabranch pull -r`.",
    );
  const seen = await lastShared(workspace, mine);
  // Nothing is new there, and following it would only take back what has been done here since.
  if (seen?.tip === theirs.tip) return { title: "pull", steps: [], refs: [] };

  const description = mine.kind === "described" ? mergedDescription(seen, mine, theirs) : theirs;
  if (mine.kind === "described") await fetchPulls(workspace, remote, description.listed);
  const sent = new Set([...theirs.loose, ...(seen?.loose ?? [])].map(({ id }) => id));
  const wasRebased = seen && mine.baseCommit !== seen.baseCommit;
  const hasNewerBase = wasRebased && !(await isAncestor(workspace.repository, mine.baseCommit, theirs.baseCommit));
  const draft = await Draft.of(workspace, {
    ...theirs,
    base: description.base,
    baseCommit: hasNewerBase ? mine.baseCommit : theirs.baseCommit,
    listed: description.listed,
    tip: mine.tip,
    loose: [...theirs.loose, ...mine.loose.filter(({ id }) => !sent.has(id))],
  });
  draft.refs.push({ ref: seenRef(name), from: await workspace.commitOf(seenRef(name)), to: theirs.tip });

  const hasRoutedWork = await followMembers(draft, mine);
  if (!hasRoutedWork && !hasNewerBase && formatDescription(description) === formatDescription(theirs))
    return onTopOf(draft, theirs);
  for (const member of draft.members) {
    const upstream = await newestOnRemote(draft, member);
    if (upstream) await catchUp(draft, member, upstream);
  }
  return scriptOf(draft, "pull");
}

/** Moves local members up to what the remote's build has. Returns whether my build has work of theirs that it lacks. */
async function followMembers(draft: Draft, mine: LocalMetabranch): Promise<boolean> {
  const { workspace, metabranch: theirs } = draft;
  const elsewhere = await checkedOutElsewhere(workspace);
  let hasMore = false;
  for (const member of draft.members) {
    const { local, tracking } = member;
    const [ref, merged] = [`refs/heads/${member.branch}`, mergedCommitOf(theirs, member.key)];
    if (!local || local === merged || !member.isWritable) continue;
    if (merged && (await isAncestor(workspace.repository, local, merged))) {
      if (!elsewhere.has(ref)) draft.refs.push({ ref, from: local, to: merged });
      member.sha = merged;
      member.tip = merged;
    } else if (local !== tracking?.sha && mine.built.some(({ sha }) => sha === local)) hasMore = true;
  }
  return hasMore;
}

/** After a push without -r, the remote's build has commits that the member's branch there has not. */
async function newestOnRemote({ workspace, metabranch }: Draft, member: DraftMember): Promise<ObjectId | undefined> {
  const [merged, tracked] = [mergedCommitOf(metabranch, member.key), member.tracking?.sha];
  if (!merged || !tracked) return merged ?? tracked;
  return (await isAncestor(workspace.repository, tracked, merged)) ? merged : tracked;
}

/** Takes the remote's build as it is, and replays my loose commits onto it. */
function onTopOf(draft: Draft, theirs: LocalMetabranch): Script {
  const own = draft.loose.slice(theirs.loose.length);
  const steps = own.map((step, index) => ({
    ...step,
    parents: [own[index - 1]?.label ?? theirs.tip, ...step.parents.slice(1)],
  }));
  const move = { ref: `refs/heads/${draft.name}`, from: draft.metabranch.tip, to: steps.at(-1)?.label ?? theirs.tip };
  return { title: "pull", steps, refs: [...draft.refs, move] };
}

/** Their description, with what was added and removed here since the two were last the same. */
function mergedDescription(common: Description | undefined, mine: Description, theirs: Description): Description {
  const namesIn = (version: Description | undefined): Set<string> => new Set(version?.listed.map(nameOfListed));
  const [were, here, there] = [namesIn(common), namesIn(mine), namesIn(theirs)];
  const kept = theirs.listed.filter((entry) => here.has(nameOfListed(entry)) || !were.has(nameOfListed(entry)));
  const added = mine.listed.filter((entry) => !were.has(nameOfListed(entry)) && !there.has(nameOfListed(entry)));
  return { name: mine.name, base: mine.base === common?.base ? theirs.base : mine.base, listed: [...kept, ...added] };
}
