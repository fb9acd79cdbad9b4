import { builtFor } from "../../engine/commits.ts";
import { Failure } from "../../failure.ts";
import { isAncestor, listCommits } from "../../git/history.ts";
import { isObjectId, type ObjectId } from "../../model/ids.ts";
import { counted } from "../../report/markdown.ts";
import type { Draft } from "../draft/draft.ts";
import { baseFromArgument, latestOfBase } from "../reading/base.ts";
import { screen } from "../reading/landed.ts";
import { isOwn } from "../reading/members.ts";
import { readMetabranch } from "../reading/metabranch.ts";
import { amendmentStep } from "../sharing/combining.ts";

/** Gives the draft the base that the user typed. `newest` takes the remote's branch where that is further on. */
export async function moveBase(draft: Draft, head: string, prefer: "as-typed" | "newest"): Promise<void> {
  const { workspace } = draft;
  const { remote } = draft.metabranch;
  const isOnlyOnRemote = !(await workspace.commitOf(head)) && (await workspace.commitOf(`${remote}/${head}`));
  const { name, sha } = await baseFromArgument(workspace, isOnlyOnRemote ? `${remote}/${head}` : head);
  if (name === undefined ? await holdsBuild(draft, sha) : await readMetabranch(workspace, name, sha)) {
    throw new Failure(
      "refused",
      `${head} is ${name === undefined ? "part of " : ""}a metabranch, which is not there to be built on.`,
      "Name the branch that the work is to land in. `metabranch rebase -i` needs no argument.",
    );
  }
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
export async function rebaseMembers(draft: Draft): Promise<void> {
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
