import { misuse, refused } from "../../failure.ts";
import { checkedOutElsewhere } from "../../git/clone/work-trees.ts";
import type { Workspace } from "../../git/clone/workspace.ts";
import { isAncestor } from "../../git/history.ts";
import type { ObjectId } from "../../model/ids.ts";
import type { MemberEntry } from "../../model/recipe.ts";
import { type Description, formatDescription, nameOfEntry } from "../../recipe/description.ts";
import { absorbHandMerges } from "../committing/routing.ts";
import { Draft } from "../draft/draft.ts";
import { warnOfBranchless } from "../draft/leaving.ts";
import { rebuild, remarksOf, scriptOf } from "../draft/scripting.ts";
import { perform, requireReady } from "../operation/operation.ts";
import type { Performed } from "../operation/performance.ts";
import { exactly, inLine, type Script } from "../operation/script.ts";
import { type LocalMember, membersOf } from "../reading/members.ts";
import { currentMetabranch, type LocalMetabranch, mergedCommitOf } from "../reading/metabranch.ts";
import { originOf, type Versions } from "../reading/versions.ts";
import { moveBase, type RebaseFlags } from "../rewriting/rebase.ts";
import type { User } from "../user.ts";
import { commitNames } from "../wording.ts";
import { type Compared, catchUp, compareMembers, warnOfWithdrawn } from "./catching-up.ts";
import { fetchAll, fetchPulls } from "./fetching.ts";
import { seenRef, sidesOf } from "./published.ts";
import { compareLoose, type LooseCommits, unseenOfMembers } from "./unseen.ts";

/** Follows the remote's metabranch, or brings each member up to what the remote has of it, perhaps on a new base. */
export async function pull({ workspace }: User, head: string | undefined, flags: RebaseFlags): Promise<Performed> {
  if (head !== undefined && !flags.recursive)
    throw misuse("A new base goes with -r.", `Run \`metabranch pull -r ${head}\`.`);
  const position = await requireReady(workspace, flags);
  const metabranch = await currentMetabranch(workspace);
  await fetchAll(workspace, metabranch);
  if (!flags.recursive) return perform(workspace, await followRemote(workspace, metabranch), position);
  const draft = await Draft.of(workspace, metabranch);
  if (head !== undefined) await moveBase(draft, head, "newest");
  await absorbHandMerges(draft);
  await catchUp(draft, await compareMembers(draft, await sidesOf(workspace, metabranch)));
  return rebuild(draft, "pull -r", position);
}

/** The script that follows the remote's metabranch, keeping the loose commits and routed work that it lacks. */
async function followRemote(workspace: Workspace, mine: LocalMetabranch): Promise<Script> {
  const { name, remote } = mine;
  const sides = await sidesOf(workspace, mine);
  const { theirs, seen } = sides;
  if (!theirs)
    throw refused(
      `${remote} has no metabranch ${name}.`,
      "Send yours with `metabranch push`, or refresh its members with `metabranch pull -r`.",
    );
  // Nothing is new there, and following it would only take back what has been done here since.
  if (seen?.tip === theirs.tip && !(await unseenOfMembers(workspace, sides, theirs)))
    return { title: "pull", steps: [], refs: [] };

  const isDescribed = mine.kind === "described";
  const description = isDescribed ? mergedDescription(seen, mine, theirs) : theirs;
  if (isDescribed) await fetchPulls(workspace, remote, description.listed);
  const loose = await compareLoose(workspace, sides);
  const wasRebased = seen && mine.baseCommit !== seen.baseCommit;
  const hasNewerBase = wasRebased && !(await isAncestor(workspace.repository, mine.baseCommit, theirs.baseCommit));
  const draft = await Draft.of(workspace, {
    ...theirs,
    base: description.base,
    baseCommit: hasNewerBase ? mine.baseCommit : theirs.baseCommit,
    listed: description.listed,
    tip: mine.tip,
    loose: [...loose.kept, ...loose.unsent],
  });
  draft.refs.push({ ref: seenRef(name), from: await workspace.commitOf(seenRef(name)), to: exactly(theirs.tip) });
  const compared = await compareMembers(draft, sides);
  warnOfWithdrawnLoose(draft, loose, compared);
  if (isDescribed) await tellOfFormerMembers(draft, mine, theirs);

  const isTheirs =
    !hasNewerBase &&
    formatDescription(description) === formatDescription(theirs) &&
    !(isDescribed && loose.kept.length < theirs.loose.length) &&
    ![...compared.values()].some((versions) => hasOwnWork(versions, isDescribed));
  if (isTheirs) return takeAsItIs(draft, theirs.tip, compared, loose);
  await catchUp(draft, compared);
  return scriptOf(draft, "pull");
}

/** Whether my build has something of a member that the remote's lacks, or is rid of something that it still has. */
function hasOwnWork(versions: Versions, isDescribed: boolean): boolean {
  const { tracking, built, published } = versions.heads;
  // What is on the remote's branch the Action has yet to build, or has left out and says why.
  const isForAction = !isDescribed || !published;
  const onBranch = versions.own(tracking?.sha);
  const isRid = versions
    .beyond(published, built)
    .some((commit) => (isForAction ? versions.isLeft(commit) && onBranch.has(commit) : !versions.isWanted(commit)));
  return isRid || versions.wantedBeyond(built, published).some((commit) => !(isForAction && onBranch.has(commit)));
}

/** Takes the remote's build, with my loose commits on top. A local member follows it where it has nothing more. */
async function takeAsItIs(draft: Draft, tip: ObjectId, compared: Compared, loose: LooseCommits): Promise<Script> {
  const { workspace } = draft;
  const elsewhere = await checkedOutElsewhere(workspace);
  const following = new Map([...compared].filter(([{ branch }]) => !elsewhere.has(`refs/heads/${branch}`)));
  for (const [member, versions] of following) {
    const { local, published } = versions.heads;
    const mine = versions.beyond(local, published);
    const follows =
      local &&
      published &&
      local !== published &&
      versions.beyond(published, local).every((commit) => versions.isWanted(commit)) &&
      (mine.length > 0
        ? mine.every((commit) => versions.isWithdrawn(commit) || versions.copyOf(commit, published, local))
        : await isAncestor(workspace.repository, local, published));
    if (!follows) following.delete(member);
    else draft.refs.push({ ref: `refs/heads/${member.branch}`, from: local, to: published });
    for (const commit of follows ? mine : []) draft.leftOut.add(commit.id);
  }
  warnOfWithdrawn(draft, compared, [...following.keys()]);
  const steps = inLine(tip, draft.loose.slice(loose.kept.length));
  const move = { ref: `refs/heads/${draft.name}`, from: draft.metabranch.tip, to: steps.at(-1)?.label ?? tip };
  return { title: "pull", steps, refs: [...draft.refs, move], ...remarksOf(draft, steps) };
}

/** Whichever side has removed a member, the other may have gone on working on it. */
async function tellOfFormerMembers(draft: Draft, mine: LocalMetabranch, theirs: LocalMetabranch): Promise<void> {
  const former = async (side: LocalMetabranch): Promise<LocalMember[]> =>
    (await membersOf(draft.workspace, side)).filter(({ key }) => !draft.members.some((member) => member.key === key));
  for (const { branch, local } of await former(mine))
    draft.notes.push(`${branch}: was removed on ${mine.remote}${local ? ", and your branch keeps its commits" : ""}`);
  for (const member of await former(theirs)) await warnOfBranchless(draft, member, mergedCommitOf(theirs, member.key));
}

function warnOfWithdrawnLoose(draft: Draft, { withdrawn, kept }: LooseCommits, compared: Compared): void {
  const elsewhere = [...kept, ...[...compared.values()].flatMap(({ graph }) => [...graph.commits.values()])];
  const gone = withdrawn.filter((commit) => !elsewhere.some((other) => originOf(other) === originOf(commit)));
  if (gone.length > 0)
    draft.warnings.push(
      `${draft.name} no longer has ${commitNames(gone)}, which the remote's has lost. \`git cherry-pick\` brings a commit back.`,
    );
}

/** Their description, with what was added, changed and removed here since the two were last the same. */
function mergedDescription(common: Description | undefined, mine: Description, theirs: Description): Description {
  const entriesOf = (version: Description | undefined): Map<string, MemberEntry> =>
    new Map(version?.listed.map((entry) => [nameOfEntry(entry), entry]));
  const [were, here, there] = [entriesOf(common), entriesOf(mine), entriesOf(theirs)];
  const kept = [...there].flatMap(([name, entry]) => {
    const old = were.get(name);
    if (old && !here.has(name)) return [];
    return old && JSON.stringify(old) === JSON.stringify(entry) ? (here.get(name) ?? []) : entry;
  });
  const added = mine.listed.filter((entry) => !were.has(nameOfEntry(entry)) && !there.has(nameOfEntry(entry)));
  return { name: mine.name, base: mine.base === common?.base ? theirs.base : mine.base, listed: [...kept, ...added] };
}
