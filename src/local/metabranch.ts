import { builtFor, readBuildStep } from "../build/commits.ts";
import { pullOfKey } from "../build/plan.ts";
import { Failure } from "../failure.ts";
import { knownDefaultBranch } from "../git/clone.ts";
import type { Commit } from "../git/commit.ts";
import { listCommits, mergeBases } from "../git/history.ts";
import { type ObjectId, pathFromText } from "../git/ids.ts";
import { isFile } from "../git/objects.ts";
import { entriesAt } from "../git/tree.ts";
import { CONFIG_PATHS, parseConfig } from "../recipe/config.ts";
import { DESCRIPTION_PATH, type Description, parseDescription } from "../recipe/description.ts";
import { describeFault, type Listed, type Recipe } from "../recipe/recipe.ts";
import { branchOfRef } from "./moves.ts";
import type { Workspace } from "./workspace.ts";

/** Nobody has more loose commits than this, and it bounds the search on a plain branch. */
const MOST_LOOSE = 500;

export interface BuiltMember {
  key: string;
  branch: string;
  sha: ObjectId;
}

/** A metabranch in a clone, as its own commits describe it. */
export interface LocalMetabranch extends Description {
  /** `described` has its own file. `managed` is defined on the default branch or by labels, and the Action owns it. */
  kind: "described" | "managed";
  tip: ObjectId;
  /** The commit that it is built on. */
  baseCommit: ObjectId;
  built: BuiltMember[];
  /** The top of the build, under the loose commits. */
  buildTip: ObjectId;
  /** Commits made on the metabranch itself, oldest first. */
  loose: Commit[];
  paths: Recipe["paths"];
  remote: string;
}

/** `undefined` for a plain branch. */
export async function readMetabranch(
  workspace: Workspace,
  name: string,
  tip: ObjectId,
): Promise<LocalMetabranch | undefined> {
  const { repository } = workspace;
  const { objects } = repository;
  const loose: Commit[] = [];
  const stepOf = (commit: Commit): ReturnType<typeof readBuildStep> =>
    builtFor(commit) === name ? readBuildStep(commit) : undefined;
  let top: Commit | undefined;
  for (let from: ObjectId | undefined = tip; from; ) {
    const line: Commit[] = await listCommits(repository, { tips: [from], firstParent: true, limit: MOST_LOOSE });
    const index = line.findIndex((commit) => (stepOf(commit)?.kind ?? "stray") !== "stray");
    top = line[index];
    if (top) loose.unshift(...line.slice(0, index).reverse());
    const step = top && stepOf(top);
    from = step?.kind === "append" ? step.build : undefined;
    if (step?.kind === "append") top = await objects.commit(step.build);
    if (top && from && stepOf(top) === undefined) break;
  }
  const remote = await workspace.remoteOf(name);
  const recipe = top && stepOf(top)?.kind === "description" ? undefined : await teamRecipe(workspace, name, remote);
  if (!top && !recipe) return undefined;
  if (!top) {
    // With no members, the Action's branch is just its base.
    const published = await workspace.commitOf(`refs/remotes/${remote}/${name}`);
    const [fork] = published ? await mergeBases(repository, tip, published) : [];
    if (!fork || !(await isPartOfBase(workspace, fork, recipe?.base, remote))) return undefined;
    top = await objects.commit(fork);
    loose.unshift(...(await listCommits(repository, { tips: [tip], not: [fork], firstParent: true })).reverse());
  }

  const built: BuiltMember[] = [];
  let bottom = top;
  for (let step = stepOf(bottom); step && bottom.parents[0]; step = stepOf(bottom)) {
    // The base may itself have been moved forward to an earlier build.
    if (step.kind === "description" && bottom !== top) break;
    if (step.kind === "member") built.unshift(step);
    bottom = await objects.commit(bottom.parents[0]);
  }
  const common = { name, tip, baseCommit: bottom.id, built, buildTip: top.id, loose, remote };
  if (stepOf(top)?.kind === "description")
    return { ...common, ...(await descriptionIn(workspace, top, name)), kind: "described", paths: [] };

  const listed = built.map(({ key, branch }): Listed => {
    const number = pullOfKey(key);
    const entry = recipe?.listed.find((other) =>
      other.kind === "pull" ? other.number === number : other.kind === "branch" && other.name === branch,
    );
    return entry ?? (number === undefined ? { kind: "branch", name: branch } : { kind: "pull", number });
  });
  const base = recipe?.base ?? (await knownDefaultBranch(workspace.git)) ?? "HEAD";
  return { ...common, kind: "managed", base, listed, paths: recipe?.paths ?? [] };
}

/** The metabranch that is checked out. */
export async function currentMetabranch(workspace: Workspace): Promise<LocalMetabranch> {
  const [ref, tip] = await Promise.all([workspace.currentRef(), workspace.commitOf("HEAD")]);
  const metabranch = ref && tip && (await readMetabranch(workspace, branchOfRef(ref), tip));
  if (metabranch) return metabranch;
  const problem = ref
    ? `${branchOfRef(ref)} is a plain branch, and is never turned into a metabranch.`
    : "HEAD is not on a branch.";
  throw new Failure(
    "refused",
    problem,
    "Make one with `metabranch checkout -b <name> <branch>...`, or switch to one with `metabranch checkout <name>`.",
  );
}

async function fileIn(
  { repository: { objects } }: Workspace,
  commit: ObjectId,
  path: string,
): Promise<Buffer | undefined> {
  const [entry] = (await entriesAt(objects, (await objects.commit(commit)).tree, [pathFromText(path)])).values();
  return isFile(entry) ? objects.blob(entry.id) : undefined;
}

async function descriptionIn(workspace: Workspace, commit: Commit, name: string): Promise<Description> {
  const content = await fileIn(workspace, commit.id, DESCRIPTION_PATH);
  const description = content && parseDescription(content, name);
  if (description && !Array.isArray(description)) return description;
  const [fault] = description ?? [];
  throw new Failure(
    "usage",
    fault ? describeFault(fault) : `The file of ${name} describes another branch.`,
    fault?.fix ?? "Make the metabranch again.",
  );
}

/** The entry for a name in the default branch's file, as far as this clone has fetched it. */
async function teamRecipe(workspace: Workspace, name: string, remote: string): Promise<Recipe | undefined> {
  const head = await workspace.commitOf(`refs/remotes/${remote}/HEAD`);
  for (const path of CONFIG_PATHS) {
    const content = head && (await fileIn(workspace, head, path));
    if (content) return parseConfig(content, path).recipes.find((recipe) => recipe.name === name);
  }
  return undefined;
}

/** A branch that the file names, but that was made by hand and not adopted yet, is plain. */
async function isPartOfBase(
  workspace: Workspace,
  commit: ObjectId,
  base: string | undefined,
  remote: string,
): Promise<boolean> {
  const tip =
    (await workspace.commitOf(`refs/remotes/${remote}/${base ?? "HEAD"}`)) ??
    (base && (await workspace.commitOf(base)));
  return (
    Boolean(tip) &&
    (await listCommits(workspace.repository, { tips: [commit], not: tip ? [tip] : [], limit: 1 })).length === 0
  );
}
