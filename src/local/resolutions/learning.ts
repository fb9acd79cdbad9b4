import { handMergesAmong, learnLessons } from "../../engine/hand-merges.ts";
import { Failure } from "../../failure.ts";
import { allBranches, endsOfRange } from "../../git/clone/refs.ts";
import type { Workspace } from "../../git/clone/workspace.ts";
import { listCommits } from "../../git/history.ts";
import type { ObjectId } from "../../model/ids.ts";
import type { Partner } from "../../model/member.ts";
import type { Lesson, Taught } from "../../resolutions/learning.ts";
import { Memory } from "./stores.ts";

/** Learns from the merges in a range of the clone's history, such as `main..staging`. */
export async function learnRange(workspace: Workspace, range: readonly string[]): Promise<Taught[]> {
  const { tips, not, words } = await endsOfRange(workspace.git, range);
  if (tips.length === 0)
    throw new Failure(
      "usage",
      `"${range.join(" ")}" is not a range of commits. ${words}`,
      "Give one such as main..staging.",
    );
  const peeled = async (ids: ObjectId[]): Promise<ObjectId[]> =>
    (await Promise.all(ids.map((id) => workspace.repository.objects.peel(id)))).filter((id) => id !== undefined);
  const bases = await peeled(not);
  const commits = await listCommits(workspace.repository, { tips: await peeled(tips), not: bases });
  const lessons = handMergesAmong(commits.reverse());
  return learnInto(workspace, lessons, { bases, known: await allBranches(workspace.git) });
}

/** Learns lessons into the clone's unshared resolutions. */
export async function learnInto(
  workspace: Workspace,
  lessons: readonly Lesson[],
  room: { bases: readonly ObjectId[]; known: readonly Partner[] },
): Promise<Taught[]> {
  const all = await learnLessons(workspace.repository, lessons, room);
  await new Memory(workspace).teach(
    all.flatMap((taught) => (taught.state === "learned" ? [{ resolutions: taught.resolutions, lessons: [] }] : [])),
  );
  return all;
}
