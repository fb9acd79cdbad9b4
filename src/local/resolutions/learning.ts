import { learnFromHandMerges } from "../../engine/hand-merges.ts";
import type { Workspace } from "../../git/clone/workspace.ts";
import type { ObjectId } from "../../model/ids.ts";
import type { MemberHead } from "../../model/member.ts";
import type { Resolution } from "../../model/resolution.ts";
import type { HandMerge, Learned } from "../../resolutions/learning.ts";
import { addUnshared } from "./stores.ts";

/** Where hand merges were made: on which bases, and among which members. */
type Setting = { bases: readonly ObjectId[]; known: readonly MemberHead[] };

/** Learns from hand merges, into the clone's unshared resolutions. */
export async function learnInto(
  workspace: Workspace,
  merges: readonly HandMerge[],
  setting: Setting,
): Promise<Learned[]> {
  const results = await learnFromHandMerges(workspace.repository, merges, setting);
  const learned = results.flatMap((result) => (result.state === "learned" ? [result.resolutions] : []));
  await addUnshared(workspace, learned);
  return results;
}

/** The same for a merge that the user has resolved, and not committed. With markers in it, those paths are `open`. */
export async function learnUncommitted(
  workspace: Workspace,
  { tree, onto, theirs, message }: { tree: ObjectId; onto: ObjectId; theirs: ObjectId; message: string },
  setting: Setting,
): Promise<Resolution[] | { open: string[] }> {
  const { objects } = workspace;
  const author = await workspace.signature("AUTHOR");
  const id = await objects.writeCommit({ tree, parents: [onto, theirs], author, committer: author, message });
  const [result] = await learnInto(workspace, [{ commit: await objects.commit(id), mainline: onto }], setting);
  return result?.state === "refused" ? { open: result.paths } : (result?.resolutions ?? []);
}
