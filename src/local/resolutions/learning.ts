import { handMergesAmong, learnFromHandMerges } from "../../engine/hand-merges.ts";
import { misuse } from "../../failure.ts";
import { allBranches, endsOfRange } from "../../git/clone/refs.ts";
import type { Workspace } from "../../git/clone/workspace.ts";
import { listCommits } from "../../git/history.ts";
import type { ObjectId } from "../../model/ids.ts";
import type { MemberHead } from "../../model/member.ts";
import type { Resolution } from "../../model/resolution.ts";
import type { HandMerge, Learned } from "../../resolutions/learning.ts";
import { CloneStores } from "./stores.ts";

/** Learns from the merges in a range of the clone's history, such as `main..staging`. */
export async function learnRange(workspace: Workspace, range: readonly string[]): Promise<Learned[]> {
  const { tips, not, words } = await endsOfRange(workspace.git, range);
  if (tips.length === 0)
    throw misuse(`"${range.join(" ")}" is not a range of commits. ${words}`, "Give one such as main..staging.");
  const peeled = async (ids: ObjectId[]): Promise<ObjectId[]> =>
    (await Promise.all(ids.map((id) => workspace.repository.objects.peel(id)))).filter((id) => id !== undefined);
  const bases = await peeled(not);
  const commits = await listCommits(workspace.repository, { tips: await peeled(tips), not: bases });
  return learnInto(workspace, handMergesAmong(commits.reverse()), { bases, known: await allBranches(workspace.git) });
}

/** Where hand merges were made: on which bases, and among which members. */
type Setting = { bases: readonly ObjectId[]; known: readonly MemberHead[] };

/** Learns from hand merges, into the clone's unshared resolutions. */
export async function learnInto(
  workspace: Workspace,
  merges: readonly HandMerge[],
  setting: Setting,
): Promise<Learned[]> {
  const results = await learnFromHandMerges(workspace.repository, merges, setting);
  await new CloneStores(workspace).add(
    results.flatMap((result) => (result.state === "learned" ? [result.resolutions] : [])),
  );
  return results;
}

/** The same for a merge that the user has resolved, and not committed. With markers in it, those paths are `open`. */
export async function learnUncommitted(
  workspace: Workspace,
  { tree, onto, theirs, message }: { tree: ObjectId; onto: ObjectId; theirs: ObjectId; message: string },
  setting: Setting,
): Promise<Resolution[] | { open: string[] }> {
  const { objects } = workspace.repository;
  const author = await workspace.signature("AUTHOR");
  const id = await objects.writeCommit({ tree, parents: [onto, theirs], author, committer: author, message });
  const [result] = await learnInto(workspace, [{ commit: await objects.commit(id), mainline: onto }], setting);
  return result?.state === "refused" ? { open: result.paths } : (result?.resolutions ?? []);
}
