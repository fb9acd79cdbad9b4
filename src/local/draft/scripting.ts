import { refused } from "../../failure.ts";
import { upstreamSettings } from "../../git/clone/config.ts";
import type { Position } from "../../git/clone/position.ts";
import { subjectOf } from "../../git/commit.ts";
import { changesBetween } from "../../git/tree.ts";
import { type ObjectId, pathFromText } from "../../model/ids.ts";
import { DEFAULT_RULES } from "../../model/recipe.ts";
import { DESCRIPTION_PATH, formatDescription } from "../../recipe/description.ts";
import { perform } from "../operation/operation.ts";
import type { Performed } from "../operation/performance.ts";
import type { MergeStep, PickStep, Script, ScriptStep } from "../operation/script.ts";
import { amendedMessage, mergedCommitOf } from "../reading/metabranch.ts";
import type { Draft, DraftMember } from "./draft.ts";
import { warnOfDiverged } from "./leaving.ts";

const BUILD = "build";
export const LEFTOVER = "leftover";

/** `expected` is the tree that the metabranch is to have, if the command knows it. */
type Trees = Pick<Script, "expected" | "baseline">;

/** How most commands end: the draft's script is carried out from where the user stands. */
export async function rebuild(draft: Draft, title: string, position: Position, trees?: Trees): Promise<Performed> {
  return perform(draft.workspace, await scriptOf(draft, title, trees), position);
}

/** Makes again whatever was changed, or stands on something that was. */
export async function scriptOf(draft: Draft, title: string, trees: Trees = {}): Promise<Script> {
  const { metabranch } = draft;
  await warnOfDiverged(draft);
  const steps: ScriptStep[] = [];
  const moved = new Map<string, string>();
  const placeOf = (place: string): string => moved.get(place) ?? place;
  const run = (step: PickStep, parents: string[]): void => {
    steps.push({ ...step, parents });
    moved.set(step.label, step.label);
    if (!draft.pauses.has(step.label)) return;
    moved.set(step.label, `edited ${step.label}`);
    const message = `Stopped at "${subjectOf(step)}". Amend it as you like.`;
    steps.push({ kind: "pause", label: placeOf(step.label), at: step.label, message });
  };
  for (const step of draft.allHistory()) {
    const isEdited = draft.changed.has(step.label) || draft.pauses.has(step.label);
    if (isEdited || step.parents.some((parent) => moved.has(parent))) run(step, step.parents.map(placeOf));
  }
  const moves = draft.members.flatMap((member) => moveOf(draft, member, moved));
  const refs = [...draft.refs.filter(({ ref }) => !moves.some((move) => move.ref === ref)), ...moves];
  steps.push(await mergeStep(draft, placeOf));
  let top = BUILD;
  for (const step of [...draft.loose, ...(trees.expected ? [await leftover(draft, trees.expected)] : [])]) {
    run(step, [top, ...step.parents.slice(1)]);
    top = placeOf(step.label);
  }
  const ref = `refs/heads/${draft.name}`;
  refs.push({ ref, from: draft.name === metabranch.name ? metabranch.tip : undefined, to: top });
  // The merges come to that tree only if no loose commit is left on top of them.
  const expected = draft.isFresh() && draft.loose.length === 0 ? trees.expected : undefined;
  const { settings } = draft;
  const { remote } = metabranch;
  return { title, steps, refs, expected, baseline: trees.baseline, settings, remote, ...remarksOf(draft, steps) };
}

/** What a script of a draft has to tell the audit, and the user. */
export function remarksOf(draft: Draft, steps: readonly ScriptStep[]): Pick<Script, "account" | "notes" | "warnings"> {
  const { name, metabranch, leftOut, notes } = draft;
  const written = steps.flatMap((step) =>
    step.kind === "pick" && step.patches.some(({ from, to }) => from !== to) ? step.message.trim() : [],
  );
  // `git commit --amend -m` on a metabranch rewords a commit of ours, which the rebuild throws away.
  const unused = metabranch.loose
    .flatMap((commit) => amendedMessage(commit)?.trim() ?? [])
    .filter((text) => !written.includes(text));
  const warnings = unused.map(
    (text) =>
      `\`git commit --amend\` reworded a commit of metabranch's own, which is now made anew. To reword your latest commit, run \`metabranch commit --amend\`. Your message was:\n${text}`,
  );
  const account = { ref: `refs/heads/${name}`, loose: metabranch.loose.map(({ id }) => id), leftOut: [...leftOut] };
  return { account, notes, warnings: [...draft.warnings, ...warnings] };
}

/** A change can come to nothing on its new branch, as when it deletes another member's file. It then stays loose. */
async function leftover(draft: Draft, expected: ObjectId): Promise<PickStep> {
  const { workspace, metabranch } = draft;
  const tree = await workspace.treeOf(metabranch.buildTip);
  const author = await workspace.signature("AUTHOR");
  // A commit that came to nothing is gone, so its words are kept here.
  const words = draft.appended.map(({ message }) => message.trim());
  const message = ["Changes that belong to no single member", ...words].join("\n\n");
  const step: PickStep = { kind: "pick", label: LEFTOVER, parents: [], patches: [], author, message, isOptional: true };
  // With members that have moved meanwhile, the tree cannot be the same, and only the new changes are looked for.
  if (!draft.isFresh()) return { ...step, patches: [await draft.withoutDescription({ from: tree, to: expected })] };
  const except = metabranch.kind === "described" ? [pathFromText(DESCRIPTION_PATH)] : [];
  return { ...step, reaches: { tree: expected, except } };
}

function moveOf(draft: Draft, member: DraftMember, moved: ReadonlyMap<string, string>): Script["refs"] {
  const { branch, tip, sha, local, tracking } = member;
  if (tip === undefined || (tip === sha && !moved.has(tip))) return [];
  if (!member.isWritable)
    throw refused(
      `This would change ${branch}, which is pinned, a pull request or a remote's branch.`,
      "Add it as a local branch instead.",
    );
  if (!local && tracking) draft.settings.push(...upstreamSettings(branch, draft.metabranch.remote));
  const took = member.took ?? (sha && sha !== local ? [sha] : undefined);
  return [{ ref: `refs/heads/${branch}`, from: local, to: moved.get(tip) ?? tip, took }];
}

async function mergeStep(draft: Draft, placeOf: (place: string) => string): Promise<MergeStep> {
  const { workspace, metabranch } = draft;
  const { repository } = workspace;
  const members: MergeStep["members"] = [];
  const fixups: MergeStep["fixups"] = [];
  for (const { key, branch, tip, listed: entry } of draft.members) {
    // Someone else's unpushed branch is in the build alone, and is not dropped for that.
    const commit = tip ?? mergedCommitOf(metabranch, key);
    if (commit === undefined) continue;
    members.push({ key, branch, commit: placeOf(commit), note: entry.note, options: entry.options });
    const id = entry.fixup ?? `refs/merge-fix/${branch}`;
    const fixup = await workspace.commitOf(id);
    const parent = fixup && (await repository.objects.commit(fixup)).parents[0];
    if (fixup && parent) fixups.push({ id, key, changes: await changesBetween(repository, parent, fixup) });
  }
  const { kind, paths, autoResolve = DEFAULT_RULES } = metabranch;
  const description = kind === "described" ? await repository.objects.writeBlob(formatDescription(draft)) : undefined;
  return {
    kind: "merge",
    label: BUILD,
    name: draft.name,
    onto: draft.baseCommit,
    members,
    paths,
    autoResolve,
    fixups,
    description,
  };
}
