import { MemberMerger } from "../../engine/member-merger.ts";
import type { Workspace } from "../../git/clone/workspace.ts";
import type { Screening } from "../../model/build.ts";
import type { ObjectId } from "../../model/ids.ts";
import type { LocalMember } from "./members.ts";

/** What the engine finds of each member against a base: whether it has landed, whole or in part. */
export async function screen(
  { workspace, members, name }: { workspace: Workspace; name: string; members: readonly LocalMember[] },
  base: ObjectId,
): Promise<ReadonlyMap<ObjectId, Screening>> {
  const present = members.flatMap(({ key, branch, sha }) => (sha ? [{ key, branch, sha }] : []));
  const merger = await MemberMerger.prepare(workspace.repository, { name, base, members: present }, { pending: [] });
  return merger.screenings;
}

export async function hasLanded(
  workspace: Workspace,
  name: string,
  member: LocalMember,
  base: ObjectId,
): Promise<boolean> {
  const screenings = await screen({ workspace, name, members: [member] }, base);
  return !!member.sha && screenings.get(member.sha)?.outcome?.state === "landed";
}
