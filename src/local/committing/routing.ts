import { builtFor } from "../../engine/commits.ts";
import { handMergesAmong } from "../../engine/hand-merges.ts";
import { mergerFor } from "../../engine/merger.ts";
import { Owners } from "../../engine/owner.ts";
import { type Failure, present, refused } from "../../failure.ts";
import { type Commit, subjectOf } from "../../git/commit.ts";
import { listCommits } from "../../git/history.ts";
import { type ObjectId, shortId } from "../../model/ids.ts";
import { didYouMean } from "../../recipe/patterns.ts";
import { parseTag } from "../../recipe/topics.ts";
import { printable, series } from "../../report/markdown.ts";
import type { Draft, DraftMember } from "../draft/draft.ts";
import { ShortIds } from "../draft/short-ids.ts";
import type { Editor } from "../editor.ts";
import type { Performed } from "../operation/performance.ts";
import type { PickStep } from "../operation/script.ts";
import { mergedCommitOf } from "../reading/metabranch.ts";
import { learnInto } from "../resolutions/learning.ts";
import { fixupNotes } from "../wording.ts";
import { isKept, noteKept } from "./keeping.ts";

/** Where a loose commit went, and on what grounds. */
export interface Route {
  commit: string;
  subject: string;
  to: DraftMember | "drop" | "keep";
  by: string;
}

export type Routed = Performed & { routes: readonly Route[] };

/**
 * Sends the loose commits home, but for those that were marked to be kept or that `stays` picks. Where one has no clear
 * owner the user is asked, and nothing is guessed.
 */
export async function reconcile(
  draft: Draft,
  editor: Editor | undefined,
  stays: (step: PickStep) => boolean = () => false,
): Promise<Route[]> {
  const { workspace, metabranch } = draft;
  await absorbHandMerges(draft);
  // Nothing is left of a commit that changed only the metabranch's own file. The rebuild has taken that in.
  for (const { label, keepsEmpty, patches } of draft.loose)
    if (!keepsEmpty && patches.every(({ from, to }) => from === to)) draft.take(label);
  if (draft.loose.length === 0) return [];
  const candidates = draft.members.flatMap(({ key, branch, sha }) => {
    // The lines on the metabranch are those of the commit that was merged.
    const merged = mergedCommitOf(metabranch, key) ?? sha;
    return merged ? [{ branch, sha: merged }] : [];
  });
  const owners = await Owners.of(workspace.repository, metabranch.baseCommit, candidates);
  const guesses = new Map<PickStep, Route | undefined>();
  for (const step of draft.loose.filter((other) => !stays(other))) {
    const commit = await workspace.objects.commit(present(step.original, "a loose commit"));
    guesses.set(step, (await isKept(draft, commit.id)) ? routeOf(step, "keep") : undefined);
    const owner = guesses.get(step) ? undefined : await owners.ownerOf(commit);
    const member = owner && draft.member(owner.branch);
    if (!owner || !member?.isWritable) continue;
    await owners.assign(commit, owner.branch);
    guesses.set(step, routeOf(step, member, owner.by));
  }
  const sure = [...guesses.values()].filter((route) => route !== undefined);
  const routes = sure.length === guesses.size ? sure : await ask(draft, guesses, editor);
  await applyRoutes(draft, routes);
  return routes;
}

export function routeOf(step: PickStep, to: Route["to"], by = "you"): Route {
  return { commit: step.label, subject: subjectOf(step), to, by };
}

export async function applyRoutes(draft: Draft, routes: readonly Route[]): Promise<void> {
  const stays = ({ id }: Commit): boolean => routes.some(({ commit, to }) => commit === id && to === "keep");
  await noteKept(draft, draft.metabranch.loose.filter(stays));
  for (const { commit, to } of routes) {
    if (to === "keep") continue;
    const step = draft.take(commit);
    if (to === "drop") continue;
    const tag = parseTag(step.message);
    const isItsTag = tag && `/${to.branch}`.endsWith(`/${tag.topic}`);
    draft.append(to, isItsTag ? { ...step, message: tag.rest } : step);
  }
}

/** The tree that routing must leave as it is. */
export async function treeAfterRouting(draft: Draft, routes: readonly Route[]): Promise<ObjectId | undefined> {
  return routes.length === 0 || routes.some(({ to }) => to === "drop") ? undefined : draft.headTree();
}

/** A `git merge` of a member is learned from and then redone by the rebuild. That of another branch has no home. */
export async function absorbHandMerges(draft: Draft): Promise<void> {
  const { workspace, metabranch } = draft;
  const known = draft.members.flatMap(({ branch, sha }) => (sha ? [{ branch, sha }] : []));
  for (const commit of metabranch.loose) {
    if (commit.parents.length < 2 || !draft.loose.some(({ label }) => label === commit.id)) continue;
    const sides = commit.parents.slice(1);
    const not = [draft.baseCommit, ...known.map(({ sha }) => sha)];
    const foreign = await listCommits(workspace.repository, { tips: sides, not });
    if (foreign.length > 0) {
      const advice = foreign.some(builtFor)
        ? "Undo that merge with `git reset`, and use `metabranch pull`."
        : "Add that branch with `metabranch add`, or undo the merge with `git reset`.";
      throw refused(`${shortId(commit.id)} merges something that is not a member.`, advice);
    }
    // Nothing is learned from an octopus merge, so it goes only if it changes nothing of its own.
    if (sides.length > 1 && !(await isPlainOctopus(draft, commit)))
      throw refused(
        `The merge ${shortId(commit.id)} joins several branches, and has changes of its own.`,
        "Undo it with `git reset`, and commit those changes by themselves.",
      );
    const [result] = await learnInto(workspace, handMergesAmong([commit]), { bases: [metabranch.baseCommit], known });
    if (result?.state === "refused")
      throw refused(
        `The merge ${shortId(commit.id)} has conflict markers in ${series(result.paths, 3)}.`,
        "Take them out, and amend the merge.",
      );
    draft.notes.push(...fixupNotes(result?.resolutions ?? []));
    draft.take(commit.id);
  }
}

async function isPlainOctopus({ workspace, baseCommit }: Draft, { parents, tree }: Commit): Promise<boolean> {
  const merger = mergerFor(workspace.repository, baseCommit);
  let ours = present(parents[0], "a merge's first parent");
  for (const theirs of parents.slice(1)) {
    const merge = await merger.merge({ ours, theirs });
    if (!merge) return false;
    ours = await merger.synthetic(merge.tree, [ours, theirs]);
  }
  return (await merger.treeOf(ours)) === tree;
}

export const KEPT_LOOSE = "The commits are kept on";
const UNSURE = "?";

async function ask(draft: Draft, guesses: ReadonlyMap<PickStep, Route | undefined>, editor?: Editor): Promise<Route[]> {
  const names = draft.members.filter(({ isWritable }) => isWritable).map(({ branch }) => branch);
  const unsure = [...guesses].flatMap(([step, route]) => (route ? [] : [`${shortId(step.label)} ${subjectOf(step)}`]));
  const stop = (problem: string): Failure =>
    refused(
      problem,
      `${KEPT_LOOSE} ${draft.name}. Run \`metabranch rebase\` in a terminal, or \`metabranch fold <commit> <branch>\`.`,
    );
  if (!editor) throw stop(`It is not clear which member these belong to:\n${unsure.join("\n")}`);

  const plan = [
    ...[...guesses].map(([step, route]) => {
      const target = typeof route?.to === "object" ? route.to.branch : (route?.to ?? UNSURE);
      return `${target} ${step.label.slice(0, 10)} ${printable(subjectOf(step))}`;
    }),
    "",
    `# Replace each ${UNSURE} with the member that the commit belongs to:`,
    ...names.map((name) => `#   ${name}`),
    `# Or with "d" to drop the commit, or "keep" to leave it on ${draft.name}.`,
    `# If a line is removed or left with a ${UNSURE}, nothing is changed.`,
  ];
  const edited = (await editor.edit("metabranch-plan", plan, "plan")).map((entry) => entry.trim().split(/\s+/));
  const ids = new ShortIds(draft, []);
  return [...guesses.keys()].map((step): Route => {
    const [target = UNSURE] = edited.find(([, id = ""]) => id.length >= 4 && step.label.startsWith(id)) ?? [];
    if (target === UNSURE) throw stop(`The plan names no branch for ${shortId(step.label)}.`);
    const directive = target === "keep" ? target : /^d(rop)?$/.test(target) ? "drop" : undefined;
    const to = draft.member(target) ?? directive ?? ids.member(target);
    if (!to) throw stop(`The plan names "${target}", which is not a member. ${didYouMean(target, names)}`.trim());
    return routeOf(step, to);
  });
}
