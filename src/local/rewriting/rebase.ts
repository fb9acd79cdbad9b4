import { builtFor } from "../../engine/commits.ts";
import { misuse, refused } from "../../failure.ts";
import { updateSubmodules } from "../../git/clone/files.ts";
import { isAncestor, listCommits } from "../../git/history.ts";
import { isObjectId, type ObjectId } from "../../model/ids.ts";
import { counted } from "../../report/markdown.ts";
import { absorbHandMerges, type Routed, reconcile, treeAfterRouting } from "../committing/routing.ts";
import { Draft, openDraft } from "../draft/draft.ts";
import { isFromHead } from "../draft/latest.ts";
import { rebuild } from "../draft/scripting.ts";
import { requireReady } from "../operation/operation.ts";
import { baseFromArgument, latestOfBase } from "../reading/base.ts";
import { screen } from "../reading/landed.ts";
import { isOwn } from "../reading/members.ts";
import { currentMetabranch, readMetabranch } from "../reading/metabranch.ts";
import { amendmentStep } from "../sharing/combining.ts";
import { fetchAll } from "../sharing/fetching.ts";
import type { User } from "../user.ts";
import { editHistories } from "./todo.ts";

export interface RebaseFlags {
  recursive?: boolean;
  interactive?: boolean;
  autosquash?: boolean;
  autostash?: boolean;
}

/** Sends the loose commits home and rebuilds, perhaps on the new base `head`. */
export async function rebase(
  { workspace, editor }: User,
  head: string | undefined,
  flags: RebaseFlags,
): Promise<Routed> {
  const { draft, position } = await openDraft(workspace, flags);
  if (flags.interactive && !editor) throw misuse("-i needs a terminal.", "Run it in one, or set GIT_SEQUENCE_EDITOR.");
  // With git, `HEAD~3` says how far back the list is to go. Ours has all the members' commits anyway.
  const editsList = flags.interactive || flags.autosquash;
  if (head !== undefined && !(editsList && isFromHead(head))) await moveBase(draft, head, "as-typed");
  const routes = await reconcile(draft, editor);
  if (flags.recursive) await rebaseMembers(draft);
  if (editsList) {
    const autosquash = flags.autosquash ?? (await workspace.isOn("rebase.autoSquash"));
    const lists = !flags.interactive ? "none" : flags.recursive ? "each" : "one";
    await editHistories(draft, { lists, autosquash }, editor);
  }
  // What the user does in the list is meant to change the tree.
  const expected = flags.interactive ? undefined : await treeAfterRouting(draft, routes);
  return { ...(await rebuild(draft, "rebase", position, { expected })), routes };
}

/** Fetches, and moves the members onto the base's latest commit. Returns whether that got to its end. */
export async function update({ workspace, show }: User): Promise<boolean> {
  const position = await requireReady(workspace, "any");
  const metabranch = await currentMetabranch(workspace);
  await fetchAll(workspace, metabranch, "hoped");
  const draft = await Draft.of(workspace, metabranch);
  await moveBase(draft, metabranch.base, "newest");
  await absorbHandMerges(draft);
  await rebaseMembers(draft);
  const performed = await rebuild(draft, "update", position);
  show(performed);
  return performed.kind === "done" && updateSubmodules(workspace);
}

/** Gives the draft the base that the user typed. `newest` takes the remote's branch where that is further on. */
export async function moveBase(draft: Draft, head: string, prefer: "as-typed" | "newest"): Promise<void> {
  const { workspace } = draft;
  const { remote } = draft.metabranch;
  const isOnlyOnRemote = !(await workspace.commitOf(head)) && (await workspace.commitOf(`${remote}/${head}`));
  const { name, sha } = await baseFromArgument(workspace, isOnlyOnRemote ? `${remote}/${head}` : head);
  if (name === undefined ? await holdsBuild(draft, sha) : await readMetabranch(workspace, name, sha))
    throw refused(
      `${head} is ${name === undefined ? "part of " : ""}a metabranch, which is not there to be built on.`,
      "Name the branch that the work is to land in. `metabranch rebase -i` needs no argument.",
    );
  draft.base = name ?? draft.base;
  const latest = prefer === "newest" && name !== undefined && (await latestOfBase(workspace, { base: name, remote }));
  draft.baseCommit = latest && (await isAncestor(workspace.repository, sha, latest.sha)) ? latest.sha : sha;
  await warnIfBackwards(draft, head);
  await draft.loadMembers();
}

/** A local branch that nobody has pulled lately is the usual cause. */
async function warnIfBackwards(draft: Draft, head: string): Promise<void> {
  const { workspace, metabranch, base, baseCommit } = draft;
  const { repository } = workspace;
  if (await isAncestor(repository, metabranch.baseCommit, baseCommit)) return;
  const upstream = `${metabranch.remote}/${base}`;
  const tracked = await workspace.commitOf(`refs/remotes/${upstream}`);
  if (base !== metabranch.base || !tracked || tracked === baseCommit) return;
  if (!(await isAncestor(repository, metabranch.baseCommit, tracked))) return;
  const lost = await listCommits(repository, { tips: [metabranch.baseCommit], not: [baseCommit] });
  draft.warnings.push(
    `The base has gone back by ${counted(lost.length, "commit")}, because ${head} lacks what ${upstream} has. For the latest, run \`metabranch rebase ${upstream}\`.`,
  );
}

/** Catches `HEAD~2`, which is what git's own rebase would be given. */
async function holdsBuild({ workspace, baseCommit, name }: Draft, commit: ObjectId): Promise<boolean> {
  const above = await listCommits(workspace.repository, { tips: [commit], not: [baseCommit], firstParent: true });
  return above.some((other) => builtFor(other) === name);
}

/** Moves the local members onto the draft's base, as `git rebase` would. Stacks stay stacked, and work that has landed goes. */
async function rebaseMembers(draft: Draft): Promise<void> {
  const { repository } = draft.workspace;
  const { baseCommit } = draft;
  const screenings = await screen(draft, baseCommit);
  const isInBase = async (place: string): Promise<boolean> =>
    isObjectId(place) && (await isAncestor(repository, place, baseCommit));
  // A member that stands on a newer commit of the base is not taken back to an older one.
  const hasBase = async (place: string): Promise<boolean> =>
    isObjectId(place) && (await isAncestor(repository, baseCommit, place));
  for (const member of draft.members.filter(isOwn)) {
    const { tip, sha } = member;
    const history = draft.history(member);
    if (history.length === 0 && tip !== undefined && (await isInBase(tip))) member.tip = baseCommit;
    const screening = sha && screenings.get(sha);
    const landed = screening?.outcome?.state === "landed" ? sha : screening?.landing?.work;
    for (const step of draft.history({ tip: landed })) draft.take(step.label);
    for (const step of history) {
      const [first, ...merged] = step.parents;
      // A merge of the base has done its job.
      if (merged.length > 0 && (await Promise.all(merged.map(isInBase))).every(Boolean)) {
        const rest =
          step.original && (await amendmentStep(draft.workspace, await repository.objects.commit(step.original)));
        draft.take(step.label);
        if (rest) Object.assign(step, { patches: rest.patches, message: rest.message });
      }
      if (first !== undefined && !draft.picks.has(first) && !(await hasBase(first)))
        draft.edit(step.label).parents[0] = baseCommit;
    }
  }
}
