import { handMergesAmong, learnLessons } from "../engine/hand-merges.ts";
import { Failure } from "../failure.ts";
import { listCommits } from "../git/history.ts";
import { withoutNoise } from "../git/process.ts";
import { isObjectId, type ObjectId, readable } from "../model/ids.ts";
import type { Partner } from "../model/member.ts";
import type { Resolution } from "../model/resolution.ts";
import { series } from "../report/markdown.ts";
import type { Lesson, Taught } from "../resolutions/learning.ts";
import { membersOfResolution } from "../resolutions/store.ts";
import { Memory } from "./memory.ts";
import type { Workspace } from "./workspace.ts";

/** Learns from the merges in a range of the clone's history, such as `main..staging`. */
export async function learnRange(workspace: Workspace, range: readonly string[]): Promise<Taught[]> {
  const { status, stdout, stderr } = await workspace.git.run(
    ["rev-parse", "--revs-only", "--end-of-options", ...range, "--"],
    { allow: "any" },
  );
  const revisions = stdout.toString().split("\n");
  const tips = revisions.filter(isObjectId);
  if (status !== 0 || tips.length === 0) {
    throw new Failure(
      "usage",
      `"${range.join(" ")}" is not a range of commits. ${withoutNoise(stderr)}`,
      "Give one such as main..staging.",
    );
  }
  const peeled = async (ids: ObjectId[]): Promise<ObjectId[]> =>
    (await Promise.all(ids.map((id) => workspace.repository.objects.peel(id)))).filter((id) => id !== undefined);
  const bases = await peeled(
    revisions.flatMap((line) => (line.startsWith("^") ? [line.slice(1)] : [])).filter(isObjectId),
  );
  const commits = await listCommits(workspace.repository, { tips: await peeled(tips), not: bases });
  const lessons = handMergesAmong(commits.reverse());
  return learnInto(workspace, lessons, { bases, known: await localBranches(workspace) });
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

/** A fix-up is a change that nothing else would show to be there, so the user hears of each one that they make. */
export function fixupNotes(learned: readonly Resolution[]): string[] {
  return learned.flatMap((resolution) => {
    if (resolution.kind !== "fixup") return [];
    const paths = series(
      resolution.changes.map(({ path }) => readable(path)),
      5,
    );
    const members = series(membersOfResolution(resolution));
    return `What you changed in ${paths} beyond the conflict is now the fix-up ${resolution.id}. It is applied only with ${members}, and \`metabranch push\` shares it.`;
  });
}

async function localBranches(workspace: Workspace): Promise<Partner[]> {
  const refs = await workspace.refs("refs/heads/", "refs/remotes/");
  return [...refs]
    .map(([ref, sha]) => ({ branch: ref.replace(/^refs\/(heads|remotes\/[^/]+)\//, ""), sha }))
    .filter(({ branch }) => branch !== "HEAD");
}
