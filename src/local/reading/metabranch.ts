import { type BuildStep, builtFor, readBuildStep } from "../../engine/commits.ts";
import { misuse, refused } from "../../failure.ts";
import { branchOfRef, currentRef } from "../../git/clone/refs.ts";
import type { Workspace } from "../../git/clone/workspace.ts";
import type { Commit } from "../../git/commit.ts";
import { isAncestor, listCommits, mergeBases } from "../../git/history.ts";
import { BOT } from "../../model/identity.ts";
import type { ObjectId } from "../../model/ids.ts";
import { type MemberId, pullOfKey } from "../../model/member.ts";
import type { MemberEntry, Recipe } from "../../model/recipe.ts";
import { CONFIG_PATHS, parseConfig } from "../../recipe/config.ts";
import { DESCRIPTION_PATH, type Description, nameOfEntry, parseDescription } from "../../recipe/description.ts";
import { describeProblem } from "../../recipe/recipe.ts";
import { pastOf } from "./past.ts";

/** Nobody has more loose commits than this, and it bounds the search on a plain branch. */
const MOST_LOOSE = 500;

interface BuiltMember extends MemberId {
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
  autoResolve?: Recipe["autoResolve"];
  remote: string;
}

/** The commit of a member that the build holds. */
export function mergedCommitOf({ built }: Pick<LocalMetabranch, "built">, key: string): ObjectId | undefined {
  return built.find((member) => member.key === key)?.sha;
}

/** A branch's first-parent line, cut where the build ends. */
interface Line {
  top: Commit;
  loose: Commit[];
}

/** `undefined` for a plain branch. */
export async function readMetabranch(
  workspace: Workspace,
  name: string,
  tip: ObjectId,
): Promise<LocalMetabranch | undefined> {
  const [build, remote] = await Promise.all([findBuild(workspace, name, tip), workspace.remoteOf(name)]);
  const isIntact = build && stepOf(build.top, name)?.kind === "description";
  const recipe = isIntact ? undefined : await teamRecipe(workspace, name, remote);
  // The file at the tip counts, as it does for the Action, so an edit by hand is taken in by the next rebuild.
  const atTip = recipe ? undefined : await descriptionIn(workspace, tip, name);
  const line =
    build ?? (recipe && (await emptyBuild(workspace, recipe, tip))) ?? (atTip && (await amendedBuild(workspace, tip)));
  if (!line) return undefined;

  const { top, loose } = line;
  const common = { name, tip, buildTip: top.id, loose, remote, ...(await mergesUnder(workspace, name, top)) };
  let description = atTip;
  if (!recipe)
    description ??= isIntact ? await requireDescription(workspace, top.id, name) : await lastOwn(workspace, name);
  if (description) return { ...common, ...description, kind: "described", paths: [] };
  const base = recipe?.base ?? (await workspace.defaultBranch(remote)) ?? common.baseCommit;
  const listed = common.built.map((member) => listedFor(member, recipe));
  return { ...common, kind: "managed", base, listed, paths: recipe?.paths ?? [], autoResolve: recipe?.autoResolve };
}

function stepOf(commit: Commit, name: string): BuildStep | undefined {
  return builtFor(commit) === name ? readBuildStep(commit) : undefined;
}

/** Newest first. */
function firstParents({ repository }: Workspace, tip: ObjectId): Promise<Commit[]> {
  return listCommits(repository, { tips: [tip], firstParent: true, limit: MOST_LOOSE });
}

async function findBuild(workspace: Workspace, name: string, tip: ObjectId): Promise<Line | undefined> {
  const isTop = (commit: Commit): boolean => (stepOf(commit, name)?.kind ?? "stray") !== "stray";
  const newest = await workspace.objects.commit(tip);
  const commits = isTop(newest) ? [newest] : await firstParents(workspace, tip);
  const index = commits.findIndex(isTop);
  const top = commits[index];
  if (!top) return undefined;
  const loose = commits.slice(0, index).reverse();
  const step = stepOf(top, name);
  if (step?.kind !== "append") return { top, loose };
  // With `history: append` the fresh build is the second parent. It is just the base when there are no members.
  const fresh = await workspace.objects.commit(step.build);
  const inner = stepOf(fresh, name) && (await findBuild(workspace, name, fresh.id));
  return inner ? { top: inner.top, loose: [...inner.loose, ...loose] } : { top: fresh, loose };
}

/** With no members, the Action's branch is just its base. */
async function emptyBuild(workspace: Workspace, { name, base }: Recipe, tip: ObjectId): Promise<Line | undefined> {
  const { repository } = workspace;
  const remote = await workspace.remoteOf(name);
  const published = await workspace.commitOf(`refs/remotes/${remote}/${name}`);
  const [fork] = published ? await mergeBases(repository, tip, published) : [];
  const top = (await tipOnRemote(workspace, remote, base)) ?? (base && (await workspace.commitOf(base)));
  // A branch that the file names, but that was made by hand and not adopted yet, is plain.
  if (!fork || !top || !(await isAncestor(repository, fork, top))) return undefined;
  const loose = await listCommits(repository, { tips: [tip], not: [fork], firstParent: true });
  return { top: await repository.objects.commit(fork), loose: loose.reverse() };
}

/** By default, of the default branch. */
async function tipOnRemote(workspace: Workspace, remote: string, branch?: string): Promise<ObjectId | undefined> {
  return workspace.commitOf(`refs/remotes/${remote}/${branch ?? (await workspace.defaultBranch(remote)) ?? "HEAD"}`);
}

/** `git commit --amend` on one of our commits: our author is still on it, but the seal no longer fits. */
export function isAmendedBuild(commit: Commit): boolean {
  return commit.author.email === BOT.email && builtFor(commit) === undefined;
}

/** What the user wrote when they amended one of our commits, unless they left its words as they were. */
export function amendedMessage(commit: Commit): string | undefined {
  const text = commit.message.replace(/^Metabranch(-\w+)?: .*\n?/gm, "");
  const own = text.replace(/^(Describe the metabranch \S+|Merge branch '.*' into \S+)\n/, "").trim();
  return isAmendedBuild(commit) && own !== "" ? `${own}\n` : undefined;
}

/** Where no member has commits yet, the description is the whole build, and amending it leaves no other trace. */
async function amendedBuild(workspace: Workspace, tip: ObjectId): Promise<Line | undefined> {
  const commits = await firstParents(workspace, tip);
  const count = commits.findIndex(isAmendedBuild) + 1;
  const top = commits[count];
  return count > 0 && top ? { top, loose: commits.slice(0, count).reverse() } : undefined;
}

async function mergesUnder(
  workspace: Workspace,
  name: string,
  top: Commit,
): Promise<Pick<LocalMetabranch, "built" | "baseCommit">> {
  const built: BuiltMember[] = [];
  let bottom = top;
  for (let step = stepOf(bottom, name); step && bottom.parents[0]; step = stepOf(bottom, name)) {
    // The base may itself have been moved forward to an earlier build.
    if (step.kind === "description" && bottom !== top) break;
    if (step.kind === "member") built.unshift(step);
    bottom = await workspace.objects.commit(bottom.parents[0]);
  }
  return { built, baseCommit: bottom.id };
}

function listedFor({ key, branch }: BuiltMember, recipe: Recipe | undefined): MemberEntry {
  const number = pullOfKey(key);
  const plain: MemberEntry = number === undefined ? { kind: "branch", name: branch } : { kind: "pull", number };
  return recipe?.listed.find((entry) => [nameOfEntry(plain), branch].includes(nameOfEntry(entry))) ?? plain;
}

/** The metabranch that is checked out. */
export async function currentMetabranch(workspace: Workspace): Promise<LocalMetabranch> {
  const [ref, tip] = await Promise.all([currentRef(workspace.git), workspace.commitOf("HEAD")]);
  const metabranch = ref && tip && (await readMetabranch(workspace, branchOfRef(ref), tip));
  if (metabranch) return metabranch;
  const problem = ref ? `You are on ${branchOfRef(ref)}, which is a plain branch.` : "HEAD is not on a branch.";
  const ways = [
    "To begin, combine some branches:  metabranch checkout -b <name> <branch>...",
    "To use a metabranch that exists:  metabranch checkout <name>",
    "To have GitHub build one for you: metabranch init",
  ];
  throw refused(problem, ways.join("\n"));
}

async function descriptionIn(workspace: Workspace, commit: ObjectId, name: string): Promise<Description | undefined> {
  const content = await workspace.fileIn(commit, DESCRIPTION_PATH);
  const description = content && parseDescription(content, name);
  return Array.isArray(description) ? undefined : description;
}

/** The description that `git reset --hard HEAD~` has taken off the branch, which is still a metabranch of its own. */
async function lastOwn(workspace: Workspace, name: string): Promise<Description | undefined> {
  for (const { commit } of (await pastOf(workspace, `refs/heads/${name}`)).slice(0, 5)) {
    const description = await descriptionIn(workspace, commit, name);
    if (description) return description;
  }
  return undefined;
}

async function requireDescription(workspace: Workspace, commit: ObjectId, name: string): Promise<Description> {
  const content = await workspace.fileIn(commit, DESCRIPTION_PATH);
  const description = content && parseDescription(content, name);
  if (description && !Array.isArray(description)) return description;
  const [problem] = description ?? [];
  throw misuse(
    problem ? describeProblem(problem) : `The file of ${name} describes another branch.`,
    problem?.fix ?? "Make the metabranch again.",
  );
}

/** The entry for a name in the default branch's file, as far as this clone has fetched it. */
async function teamRecipe(workspace: Workspace, name: string, remote: string): Promise<Recipe | undefined> {
  const head = await tipOnRemote(workspace, remote);
  for (const path of CONFIG_PATHS) {
    const content = head && (await workspace.fileIn(head, path));
    if (content) return parseConfig(content, path).recipes.find((recipe) => recipe.name === name);
  }
  return undefined;
}
