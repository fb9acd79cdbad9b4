import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Failure } from "../../failure.ts";
import type { Commit } from "../../git/commit.ts";
import { CommitGraph, listCommits } from "../../git/history.ts";
import { isObjectId, type ObjectId } from "../../model/ids.ts";
import { BRACKETS, type Delimiters } from "../../recipe/topics.ts";
import { baseFromArgument } from "../members.ts";
import type { Workspace } from "../workspace.ts";

// Where `split` and `pick` look for tagged commits, and how they know them.

export interface TopicRange {
  from: ObjectId;
  to: ObjectId;
}

export async function delimitersOf(workspace: Workspace): Promise<Delimiters> {
  const setting = async (ours: string, theirs: string): Promise<string | undefined> =>
    ((await workspace.setting(`metabranch.${ours}`)) ?? (await workspace.setting(`branchstack.${theirs}`)))?.trim();
  const [open = BRACKETS.open, close = BRACKETS.close] = await Promise.all([
    setting("tagPrefix", "subjectPrefixPrefix"),
    setting("tagSuffix", "subjectPrefixSuffix"),
  ]);
  if (open + close !== "") return { open, close };
  throw new Failure(
    "usage",
    "With no delimiters, every subject's first word would be a topic.",
    "Set metabranch.tagPrefix or metabranch.tagSuffix with `git config`.",
  );
}

/** Reads `a..b`. An end that is left out is HEAD, as with git, and a lone `b` is `..b`. `end` is `b` as typed. */
export async function rangeFromArgument(workspace: Workspace, typed: string): Promise<TopicRange & { end: string }> {
  const [start, end, ...more] = typed.includes("..") ? typed.split("..") : ["", typed];
  if (more.length > 0 || typed.includes("..."))
    throw new Failure("usage", `"${typed}" is not a range of commits.`, "Write it as <base>..<branch>.");
  const commit = async (name: string | undefined): Promise<ObjectId> =>
    (await baseFromArgument(workspace, name || "HEAD")).sha;
  return { from: await commit(start), to: await commit(end), end: end || "HEAD" };
}

/** Where the current branch's work is to land: its upstream, or else the remote's default branch. */
export async function upstreamOf(workspace: Workspace): Promise<ObjectId | undefined> {
  return (await workspace.commitOf("@{upstream}")) ?? workspace.commitOf("refs/remotes/origin/HEAD");
}

/** The rebase that git is stopped in, if any. */
export function gitsRebase({ gitDir }: Workspace): { onto: ObjectId; branch: string | undefined } | undefined {
  const [onto, branch] = ["onto", "head-name"]
    .map((name) => join(gitDir, "rebase-merge", name))
    .map((file) => (existsSync(file) ? readFileSync(file, "utf8").trim() : undefined));
  return isObjectId(onto) ? { onto, branch } : undefined;
}

/** Without merges, and each after its parents whatever their dates. */
export async function commitsIn({ repository }: Workspace, tip: ObjectId, not: readonly ObjectId[]): Promise<Commit[]> {
  const graph = new CommitGraph(await listCommits(repository, { tips: [tip], not }));
  return graph.reach(tip).inside.filter(({ parents }) => parents.length < 2);
}
