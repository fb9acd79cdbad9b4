import { misuse } from "../../failure.ts";
import type { Workspace } from "../../git/clone/workspace.ts";
import type { Commit } from "../../git/commit.ts";
import { CommitGraph, listCommits } from "../../git/history.ts";
import type { ObjectId } from "../../model/ids.ts";
import { BRACKETS, type Delimiters } from "../../recipe/topics.ts";
import { baseFromArgument } from "../reading/base.ts";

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
  throw misuse(
    "With no delimiters, every subject's first word would be a topic.",
    "Set metabranch.tagPrefix or metabranch.tagSuffix with `git config`.",
  );
}

/** Reads `a..b`. An end that is left out is HEAD, as with git, and a lone `b` is `..b`. `end` is `b` as typed. */
export async function rangeFromArgument(workspace: Workspace, typed: string): Promise<TopicRange & { end: string }> {
  const [start, end, ...more] = typed.includes("..") ? typed.split("..") : ["", typed];
  if (more.length > 0 || typed.includes("..."))
    throw misuse(`"${typed}" is not a range of commits.`, "Write it as <base>..<branch>.");
  const commit = async (name: string | undefined): Promise<ObjectId> =>
    (await baseFromArgument(workspace, name || "HEAD")).sha;
  return { from: await commit(start), to: await commit(end), end: end || "HEAD" };
}

/** Where the current branch's work is to land: its upstream, or else the remote's default branch. */
export async function upstreamOf(workspace: Workspace): Promise<ObjectId | undefined> {
  return (await workspace.commitOf("@{upstream}")) ?? workspace.commitOf("refs/remotes/origin/HEAD");
}

/** Without merges, and each after its parents whatever their dates. */
export async function commitsIn({ repository }: Workspace, tip: ObjectId, not: readonly ObjectId[]): Promise<Commit[]> {
  const graph = new CommitGraph(await listCommits(repository, { tips: [tip], not }));
  return graph.reach(tip).inside.filter(({ parents }) => parents.length < 2);
}
