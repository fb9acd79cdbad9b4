import { lstatSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { Failure } from "../failure.ts";
import { subjectOf } from "../git/commit.ts";
import { type GitPath, pathFromText, readable } from "../git/ids.ts";
import { changesBetweenTrees } from "../git/tree.ts";
import { Draft, type DraftMember } from "../local/draft.ts";
import { currentMetabranch } from "../local/metabranch.ts";
import { requireFreeNames } from "../local/operation/moves.ts";
import { perform } from "../local/operation/operation.ts";
import { moveFiles, type Position, readPosition } from "../local/operation/position.ts";
import { applyRoutes, type Route, reconcile, treeAfterRouting } from "../local/routing.ts";
import { scriptOf } from "../local/scripting.ts";
import { type ShortIds, shortIdsOf } from "../local/short-ids.ts";
import { DESCRIPTION_PATH } from "../recipe/description.ts";
import { checkedBranch } from "../sync/settings.ts";
import { requireOwnList } from "./branches.ts";
import { mayOpenEditor } from "./context.ts";
import { editorFor, onDraft, tell } from "./performing.ts";
import { EXIT, type ExitStatus } from "./terminal.ts";

export interface CommitFlags {
  branch?: string;
  message?: string[];
  file?: string;
  all?: boolean;
  signoff?: boolean;
  gpgSign?: boolean;
  verify: boolean;
}

/** Runs `git commit`, with the user's hooks and editor, and then sends the commit home. */
export function commit(files: readonly string[], flags: CommitFlags): Promise<ExitStatus> {
  return onDraft("any", async (before, start) => {
    const { workspace } = before;
    const ids = await shortIdsOf(before);
    const target = flags.branch === undefined ? undefined : await targetOf(before, ids, flags.branch);
    if (!flags.message && flags.file === undefined && !mayOpenEditor())
      throw new Failure("usage", "There is no message, and no terminal to ask in.", "Pass one with -m.");
    const paths = await pathsOf(ids, files);
    if (!(await commitStaged(before, start, paths, flags))) return EXIT.stopped;

    const draft = await Draft.of(workspace, await currentMetabranch(workspace));
    const made = draft.loose.at(-1);
    const to = target === undefined ? undefined : (draft.member(target) ?? draft.newMember(target));
    const routes: Route[] =
      to && made
        ? [{ commit: made.label, subject: subjectOf(made), to, by: "you" }]
        : await reconcile(draft, editorFor(workspace));
    if (to) applyRoutes(draft, routes);
    const position = await readPosition(workspace);
    // A file that was untracked until this commit is not in `start`, and `undo` would delete it.
    const undoTo = { ...start, files: position.files };
    try {
      const script = await scriptOf(draft, "commit", { expected: await treeAfterRouting(draft, routes) });
      return tell(await perform(workspace, script, position, undoTo), routes);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      const kept = `The commit was made, and is loose on ${draft.name} until \`metabranch rebase\` sends it home.`;
      throw new Failure(error.kind, error.message, `${error.advice}\n${kept}`, { cause: error });
    }
  });
}

/** Checked before anything is committed. A name that no branch has makes a new member. */
async function targetOf(draft: Draft, ids: ShortIds, typed: string): Promise<string> {
  const member: DraftMember | undefined = ids.member(typed);
  if (member && !member.isWritable)
    throw new Failure(
      "refused",
      `${member.branch} is pinned, a pull request or a remote's branch.`,
      "Commit to a local branch.",
    );
  return member?.branch ?? newBranchName(draft, typed);
}

export async function newBranchName(draft: Draft, typed: string): Promise<string> {
  const name = checkedBranch("The branch", typed);
  const taken = await draft.workspace.refs(`refs/heads/${name}`, `refs/remotes/${draft.metabranch.remote}/${name}`);
  if (taken.size > 0)
    throw new Failure(
      "refused",
      `The branch ${name} exists already, and is not what was meant here.`,
      `Choose another name, or make it a member with \`metabranch add ${name}\`.`,
    );
  await requireFreeNames(draft.workspace, [`refs/heads/${name}`]);
  requireOwnList(draft);
  return name;
}

/** The changed files that the arguments name. `zz` is all of them. */
export async function pathsOf(ids: ShortIds, typed: readonly string[]): Promise<GitPath[]> {
  const paths: GitPath[] = [];
  for (const argument of typed) {
    const target = await ids.find(argument, process.cwd());
    if (target.kind !== "file" && target.kind !== "work-tree")
      throw new Failure("usage", `${argument} is not a changed file.`, "`metabranch status` lists them.");
    const folder = target.kind === "file" && target.path !== "" ? `${target.path}/` : "";
    paths.push(...ids.changes.map(({ path }) => path).filter((path) => `${path}/`.startsWith(folder)));
  }
  return [...new Set(paths)];
}

/** Returns whether a commit was made. If not, the index is as it was. */
async function commitStaged(
  { workspace, metabranch }: Draft,
  before: Position,
  paths: readonly GitPath[],
  flags: CommitFlags,
): Promise<boolean> {
  const { git, repository } = workspace;
  await stage(workspace, paths);
  if (flags.all) await git.run(["add", "--update"]);
  const staged = await readPosition(workspace);
  const restore = async (): Promise<void> => moveFiles(workspace, staged, { ...staged, index: before.index });
  const changes = await changesBetweenTrees(
    repository,
    (await repository.objects.commit(before.commit)).tree,
    staged.index,
  );
  if (metabranch.kind === "described" && changes.some(({ path }) => path === pathFromText(DESCRIPTION_PATH))) {
    await restore();
    throw new Failure(
      "refused",
      `On this branch ${DESCRIPTION_PATH} belongs to metabranch, and must reach no member.`,
      `Run \`git restore --staged --worktree ${DESCRIPTION_PATH}\`, and use \`metabranch add\` or \`remove\`.`,
    );
  }
  // As with git, naming files leaves whatever else is staged for a later commit.
  const named = new Set(paths);
  const only = changes.filter(({ path }) => named.has(path)).map(({ path }) => `:(literal)${path}\0`);
  const list = join(await repository.scratch("commit"), "paths");
  await writeFile(list, only.join(""), "latin1");
  const isPartial = paths.length > 0 && !flags.all && only.length < changes.length;
  const options = [
    ...(isPartial ? ["--only", `--pathspec-from-file=${list}`, "--pathspec-file-nul"] : []),
    ...(flags.message ?? []).map((text) => `--message=${text}`),
    ...(flags.file === undefined ? [] : [`--file=${flags.file === "-" ? "-" : resolve(flags.file)}`]),
    ...(flags.signoff ? ["--signoff"] : []),
    ...(flags.gpgSign ? ["--gpg-sign"] : []),
    ...(flags.verify ? [] : ["--no-verify"]),
  ];
  if ((await git.interact(["commit", "--quiet", ...options])) === 0) return true;
  await restore();
  return false;
}

/** A deletion that is staged already is no longer a path that `git add` knows. */
export async function stage({ git, root }: Draft["workspace"], paths: readonly GitPath[]): Promise<void> {
  if (paths.length === 0) return;
  // Git refuses the path of a file that has become a folder. Adding what is in the folder replaces it.
  const folders = new Set(paths.flatMap((path) => [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index))));
  const isReplaced = (path: GitPath): boolean =>
    folders.has(path) && lstatSync(join(root, readable(path)), { throwIfNoEntry: false })?.isDirectory() === true;
  await git.run(["update-index", "--add", "--remove", "--replace", "-z", "--stdin"], {
    input: Buffer.from(
      paths
        .filter((path) => !isReplaced(path))
        .map((path) => `${path}\0`)
        .join(""),
      "latin1",
    ),
  });
}
