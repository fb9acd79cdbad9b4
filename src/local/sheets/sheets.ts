import { misuse } from "../../failure.ts";
import { knownDefaultBranch } from "../../git/clone/config.ts";
import type { Workspace } from "../../git/clone/workspace.ts";
import { FILE_MODE } from "../../git/objects.ts";
import { isObjectId, type ObjectId, pathFromText } from "../../model/ids.ts";
import type { RecipeProblem } from "../../model/problem.ts";
import { didYouMean } from "../../recipe/patterns.ts";
import { describeProblem } from "../../recipe/recipe.ts";
import { type Instruction, type Located, parseSheet } from "../../recipe/sheet.ts";
import type { Script } from "../operation/script.ts";

// Sheets are kept exactly as git-reintegrate keeps them, so that either tool can work on the same clone.

const SHEETS = "refs/int/";
const FILE = pathFromText("instructions");
const MOST_PROBLEMS_SHOWN = 20;

export interface StoredSheet {
  name: string;
  ref: string;
  commit: ObjectId;
  content: Buffer;
}

export async function sheetNames(workspace: Workspace): Promise<string[]> {
  return [...(await workspace.refs(SHEETS)).keys()].map((ref) => ref.slice(SHEETS.length));
}

export async function findSheet(workspace: Workspace, name: string): Promise<StoredSheet | undefined> {
  const ref = SHEETS + name;
  const commit = (await workspace.refs(SHEETS)).get(ref);
  if (!commit) return undefined;
  const peeled = await workspace.objects.peel(commit);
  const content = peeled && (await workspace.fileIn(peeled, FILE));
  if (content) return { name, ref, commit, content };
  throw misuse(`${ref} holds no file "${FILE}".`, `Remove it with \`git update-ref -d ${ref}\`.`);
}

export async function requireSheet(workspace: Workspace, name: string): Promise<StoredSheet> {
  const sheet = await findSheet(workspace, name);
  if (sheet) return sheet;
  throw misuse(
    `${name} has no instruction sheet.`,
    `${didYouMean(name, await sheetNames(workspace))}\`metabranch sheet --list\` lists them; --create and --generate make one.`,
  );
}

/** Writes the sheet's next version, and returns the move that stores it. The same text needs none. */
export async function savingOf(
  workspace: Workspace,
  name: string,
  text: string,
  old: StoredSheet | undefined,
): Promise<Script["refs"]> {
  if (old?.content.equals(Buffer.from(text))) return [];
  const { objects } = workspace;
  const ref = SHEETS + name;
  const commit = {
    tree: await objects.writeTree(new Map([[FILE, { mode: FILE_MODE, id: await objects.writeBlob(text) }]])),
    parents: old ? [old.commit] : [],
    message: `${old ? "Update" : "Create"} integration branch ${ref}`,
    author: await workspace.signature("AUTHOR"),
  };
  return [{ ref, from: old?.commit, to: await workspace.writeUsersCommit(commit, false) }];
}

/** Names every problem at once, so that one round of editing can mend them all. */
export function requireNoProblems(problems: readonly RecipeProblem[], advice: string): void {
  if (problems.length === 0) return;
  const lines = problems.slice(0, MOST_PROBLEMS_SHOWN).map((problem) => `${describeProblem(problem)} ${problem.fix}`);
  if (problems.length > lines.length) lines.push(`There are ${problems.length - lines.length} more.`);
  throw misuse(lines.join("\n"), advice);
}

export function editingAdvice(name: string): string {
  return `Correct the sheet with \`metabranch sheet --edit ${name}\`.`;
}

export function instructionsOf({ name, ref, content }: StoredSheet): Located<Instruction>[] {
  const { instructions, problems } = parseSheet(content, ref);
  requireNoProblems(problems, editingAdvice(name));
  return instructions;
}

export async function prefixOf(workspace: Workspace, given: string | undefined): Promise<string> {
  return given ?? (await workspace.setting("integration.prefix")) ?? "";
}

/** A full ref or id can only be meant as it stands. */
export function prefixed(prefix: string, revision: string): string {
  return revision.startsWith("refs/") || isObjectId(revision) ? revision : prefix + revision;
}

/** What to build on when the user names nothing. */
export async function defaultBase(workspace: Workspace, prefix: string): Promise<string> {
  const known = await knownDefaultBranch(workspace.git);
  for (const name of [...(known ? [known] : []), "master", "main"]) {
    if (await workspace.commitOf(prefix + name)) return name;
  }
  return known ?? "master";
}
