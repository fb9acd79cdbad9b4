import { Failure, misuse, present, refused } from "../../failure.ts";
import { type CommitOptions, runCommit } from "../../git/clone/committing.ts";
import { moveFiles } from "../../git/clone/files.ts";
import { type Position, readPosition } from "../../git/clone/position.ts";
import { stageFiles, stageTracked } from "../../git/clone/staging.ts";
import { subjectOf } from "../../git/commit.ts";
import { changesBetweenTrees } from "../../git/tree.ts";
import { type ObjectId, pathFromText, shortId } from "../../model/ids.ts";
import { DESCRIPTION_PATH } from "../../recipe/description.ts";
import { Draft, type DraftMember, openDraft } from "../draft/draft.ts";
import { scriptOf } from "../draft/scripting.ts";
import { perform } from "../operation/operation.ts";
import type { PickStep } from "../operation/script.ts";
import { currentMetabranch } from "../reading/metabranch.ts";
import { requireBuilt } from "../rewriting/editing.ts";
import type { User } from "../user.ts";
import { isKept, noteKept } from "./keeping.ts";
import { type CommitFlags, type CommitRequest, needsEditor, requestOf } from "./request.ts";
import { applyRoutes, KEPT_LOOSE, type Route, type Routed, reconcile, routeOf, treeAfterRouting } from "./routing.ts";

/** Runs `git commit`, with the user's hooks and editor, and then sends the commit home. */
export async function commit(user: User, files: string[], flags: CommitFlags): Promise<Routed | "nothing" | "dry-run"> {
  const { workspace } = user;
  const { draft: before, position: start } = await openDraft(workspace, "any");
  const request = await requestOf(before, files, flags);
  if (needsEditor(flags) && !user.mayEditFiles)
    throw misuse(
      "There is no message, and no terminal to ask in.",
      flags.amend ? "Pass one with -m, or keep the old one with --no-edit." : "Pass one with -m.",
    );
  const { amended } = request;
  const options = amended ? await amendingOptions(before, amended, request.options, flags.edit) : request.options;
  if (!(await gitCommit(before, start, { ...flags, paths: request.paths }, options))) return "nothing";
  if (flags.dryRun) return "dry-run";

  const draft = await Draft.of(workspace, await currentMetabranch(workspace));
  const made = present(draft.loose.at(-1), "the new commit");
  const position = await readPosition(workspace);
  // A file that was untracked until this commit is not in `start`, and `undo` would delete it.
  const undoTo = { ...start, files: position.files };
  try {
    const routes = amended ? await foldInto(draft, made, amended) : await route(draft, made, request, user);
    const expected = await (amended ? draft.headTree() : treeAfterRouting(draft, routes));
    const script = await scriptOf(draft, "commit", { expected });
    return { ...(await perform(workspace, script, position, undoTo)), routes };
  } catch (error) {
    if (!(error instanceof Failure) || error.advice.includes(KEPT_LOOSE)) throw error;
    const kept = `The commit was made, and is loose on ${draft.name} until \`metabranch rebase\` sends it home.`;
    throw new Failure(error.kind, error.message, `${error.advice}\n${kept}`, { cause: error });
  }
}

/** Returns whether it succeeded. Where no commit was made, the index is as it was. */
async function gitCommit(
  { workspace, metabranch }: Draft,
  before: Position,
  { paths, all, include, patch }: CommitFlags & Pick<CommitRequest, "paths">,
  options: CommitOptions,
): Promise<boolean> {
  const { git, repository } = workspace;
  if (!patch) await stageFiles(git, paths);
  if (all) await stageTracked(git);
  const staged =
    paths.length > 0 ? await readPosition(workspace) : { ...before, index: before[all ? "files" : "index"] };
  const restore = (): Promise<void> => moveFiles(workspace, staged, { ...before, files: staged.files });
  const tree = await workspace.treeOf(before.commit);
  const changed = (await changesBetweenTrees(repository, tree, staged.index)).map(({ path }) => path);
  if (metabranch.kind === "described" && changed.includes(pathFromText(DESCRIPTION_PATH))) {
    await restore();
    throw refused(
      `On this branch ${DESCRIPTION_PATH} belongs to metabranch, and must reach no member.`,
      `Run \`git restore --staged --worktree ${DESCRIPTION_PATH}\`, and use \`metabranch add\` or \`remove\`.`,
    );
  }
  // As with git, naming files leaves whatever else is staged for a later commit.
  const named = new Set(paths);
  const only = changed.filter((path) => named.has(path));
  const isPartial = paths.length > 0 && !all && !include && only.length < changed.length;
  const isDone = await runCommit(workspace, options, patch ? { hunksOf: paths } : isPartial ? { only } : undefined);
  if (!isDone || options.dryRun) await restore();
  return isDone;
}

async function route(draft: Draft, made: PickStep, { branch, follows }: CommitRequest, user: User): Promise<Route[]> {
  const to =
    branch === undefined ? follows && ownerOf(draft, follows) : (draft.member(branch) ?? draft.newMember(branch));
  if (to || (await isKept(draft, follows))) {
    const routes = [routeOf(made, to ?? "keep")];
    await applyRoutes(draft, routes);
    return routes;
  }
  // Someone else's loose commit, such as a hotfix on staging, is not sent anywhere merely because the user commits.
  const { email } = await draft.workspace.signature("AUTHOR");
  return reconcile(draft, user.editor, (step) => step !== made && step.author.email !== email);
}

function ownerOf(draft: Draft, commit: ObjectId): DraftMember | undefined {
  return draft.members.find(
    (member) => member.isWritable && draft.ownHistory(member).some(({ label }) => label === commit),
  );
}

/**
 * Git would amend HEAD, which is ours. So it makes a new commit with the old one's message and author, which is then
 * folded into that. Hooks, the editor and every flag work as ever, and a kill in between loses nothing.
 */
async function amendingOptions(
  draft: Draft,
  commit: ObjectId,
  options: CommitOptions,
  edit: boolean | undefined,
): Promise<CommitOptions> {
  if (!draft.writableSteps().some(({ label }) => label === commit))
    throw refused(
      `${shortId(commit)} is not a commit that can be amended here.`,
      "`metabranch status` shows the members' commits.",
    );
  await requireBuilt(draft, commit);
  const amending = { ...options, allowEmpty: true };
  const hasSource = (options.reuseMessage ?? options.reeditMessage) !== undefined;
  if (!hasSource && options.file === undefined && !options.message?.length)
    return { ...amending, [edit === false ? "reuseMessage" : "reeditMessage"]: commit };
  if (hasSource) return amending;
  const { author } = await draft.workspace.objects.commit(commit);
  // Git takes --reset-author only with a commit to take the message from, and without one the user is the author.
  return options.resetAuthor ? { ...amending, resetAuthor: false } : { ...amending, author };
}

async function foldInto(draft: Draft, made: PickStep, commit: ObjectId): Promise<Route[]> {
  const { patches, message, author } = draft.take(made.label);
  const step = draft.edit(commit);
  const where = ownerOf(draft, commit)?.branch ?? draft.name;
  draft.notes.push(`Amended ${shortId(commit)} "${subjectOf(step)}" on ${where}`);
  Object.assign(step, { patches: [...step.patches, ...patches], message, author });
  if (await isKept(draft, commit)) await noteKept(draft, draft.metabranch.loose.slice(-1));
  return [];
}
