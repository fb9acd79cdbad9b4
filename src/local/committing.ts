import { Failure, present } from "../failure.ts";
import { subjectOf } from "../git/commit.ts";
import { type ObjectId, shortId } from "../model/ids.ts";
import { Draft, type DraftMember } from "./draft.ts";
import { requireBuilt } from "./editing.ts";
import type { Editor } from "./editor.ts";
import { keptCommits, noteKept } from "./keeping.ts";
import { currentMetabranch } from "./metabranch.ts";
import { perform } from "./operation/operation.ts";
import type { Performed } from "./operation/performance.ts";
import { type Position, readPosition } from "./operation/position.ts";
import type { PickStep } from "./operation/script.ts";
import { applyRoutes, KEPT_LOOSE, type Route, reconcile, treeAfterRouting } from "./routing.ts";
import { scriptOf } from "./scripting.ts";
import { gitCommit, type Selection } from "./staging.ts";

export interface CommitRequest {
  selection: Selection;
  /** For `git commit`. */
  options: readonly string[];
  /** The member that is to get it, or the name for a new one. */
  branch: string | undefined;
  /** The commit that `--fixup` or `--squash` names. The new one goes where that is. */
  follows: ObjectId | undefined;
  amend: Amend | undefined;
}

interface Amend {
  commit: ObjectId;
  /** Whether the options give a new message, or the old one is to be edited or taken as it is. */
  message: "given" | "edited" | "kept";
  resetsAuthor: boolean;
}

export type Committed = { performed: Performed; routes: Route[] } | "nothing" | "dry-run";

/** Runs `git commit`, with the user's hooks and editor, and then sends the commit home. */
export async function commitHome(
  before: Draft,
  start: Position,
  request: CommitRequest,
  editor: Editor | undefined,
): Promise<Committed> {
  const { workspace } = before;
  const { selection, amend } = request;
  const options = [...(amend ? await amendingOptions(before, amend) : []), ...request.options];
  if (!(await gitCommit(before, start, selection, options))) return "nothing";
  if (selection.dryRun) return "dry-run";

  const draft = await Draft.of(workspace, await currentMetabranch(workspace));
  const made = present(draft.loose.at(-1), "the new commit");
  const position = await readPosition(workspace);
  // A file that was untracked until this commit is not in `start`, and `undo` would delete it.
  const undoTo = { ...start, files: position.files };
  try {
    const routes = amend ? await foldInto(draft, made, amend.commit) : await route(draft, made, request, editor);
    const { tree } = await workspace.repository.objects.commit(draft.metabranch.tip);
    const script = await scriptOf(draft, "commit", { expected: amend ? tree : await treeAfterRouting(draft, routes) });
    return { performed: await perform(workspace, script, position, undoTo), routes };
  } catch (error) {
    if (!(error instanceof Failure) || error.advice.includes(KEPT_LOOSE)) throw error;
    const kept = `The commit was made, and is loose on ${draft.name} until \`metabranch rebase\` sends it home.`;
    throw new Failure(error.kind, error.message, `${error.advice}\n${kept}`, { cause: error });
  }
}

async function route(
  draft: Draft,
  made: PickStep,
  { branch, follows }: CommitRequest,
  editor: Editor | undefined,
): Promise<Route[]> {
  const to =
    branch === undefined ? follows && ownerOf(draft, follows) : (draft.member(branch) ?? draft.newMember(branch));
  if (to) {
    const routes = [{ commit: made.label, subject: subjectOf(made), to, by: "you" }];
    applyRoutes(draft, routes);
    return routes;
  }
  if ((await keptCommits(draft)).some(({ id }) => id === follows)) {
    await noteKept(draft, draft.metabranch.loose.slice(-1));
    return [{ commit: made.label, subject: subjectOf(made), to: "keep", by: "you" }];
  }
  // Someone else's loose commit, such as a hotfix on staging, is not sent anywhere merely because the user commits.
  const { email } = await draft.workspace.signature("AUTHOR");
  return reconcile(draft, editor, (step) => step !== made && step.author.email !== email);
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
async function amendingOptions(draft: Draft, { commit, message, resetsAuthor }: Amend): Promise<string[]> {
  const isLoose = draft.loose.some(({ label }) => label === commit);
  if (
    !isLoose &&
    !draft.members.some((member) => member.isWritable && draft.history(member).some(({ label }) => label === commit))
  )
    throw new Failure(
      "refused",
      `${shortId(commit)} is not a commit that can be amended here.`,
      "`metabranch status` shows the members' commits.",
    );
  await requireBuilt(draft, commit);
  const { author } = await draft.workspace.repository.objects.commit(commit);
  if (message !== "given")
    return [
      "--allow-empty",
      `--${message === "kept" ? "reuse" : "reedit"}-message=${commit}`,
      ...(resetsAuthor ? ["--reset-author"] : []),
    ];
  const sameAuthor = [`--author=${author.name} <${author.email}>`, `--date=@${author.time} ${author.zone}`];
  return ["--allow-empty", ...(resetsAuthor ? [] : sameAuthor)];
}

async function foldInto(draft: Draft, made: PickStep, commit: ObjectId): Promise<Route[]> {
  const isKept = (await keptCommits(draft)).some(({ id }) => id === commit);
  const { patches, message, author } = draft.take(made.label);
  const step = draft.edit(commit);
  const where = ownerOf(draft, commit)?.branch ?? draft.name;
  draft.notes.push(`Amended ${shortId(commit)} "${subjectOf(step)}" on ${where}`);
  Object.assign(step, { patches: [...step.patches, ...patches], message, author });
  if (isKept) await noteKept(draft, draft.metabranch.loose.slice(-1));
  return [];
}
