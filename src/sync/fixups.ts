import type { Build } from "../build/build.ts";
import type { PlannedFixup } from "../build/fixups.ts";
import { namedPartners, partnerNamed } from "../build/lessons.ts";
import { type ObjectId, readable } from "../git/ids.ts";
import { changesBetween } from "../git/tree.ts";
import { findPull } from "../github/pulls.ts";
import type { FixupStanding } from "../report/standing.ts";
import { fixupsIn, type Partner } from "../resolutions/store.ts";
import type { Connection } from "./connection.ts";
import type { Called } from "./reading/membership.ts";
import type { Task } from "./task.ts";

const PATHS_KEPT = 20;

/** A fix-up for the engine, and what to say of it. */
export type TaskFixup = PlannedFixup & Pick<FixupStanding, "by" | "ref"> & { isMissing?: boolean };

/** The fix-ups that concern these members: the remembered ones, then those that the recipe or a ref names. */
export async function fixupsFor(connection: Connection, task: Task, members: readonly Called[]): Promise<TaskFixup[]> {
  const repository = await connection.deep();
  const wanted: (Omit<TaskFixup, "partners"> & { partners: readonly Partner[] })[] = [
    ...fixupsIn(task.snapshot.live.store),
  ];
  for (const { fixup, branch = "", pr, outcome } of members) {
    if (!fixup || outcome) continue;
    const sha =
      fixup.sha && (await repository.lacks([fixup.sha])).length === 0
        ? await repository.objects.peel(fixup.sha)
        : undefined;
    const commit = sha && (await repository.objects.commit(sha));
    const parent = commit?.parents[0];
    wanted.push({
      id: `${fixup.ref} ${sha ?? ""}`,
      ref: fixup.ref,
      by: commit?.author.name ?? "",
      isMissing: !commit || !parent,
      changes: commit && parent ? await changesBetween(repository, parent, commit.id) : [],
      partners: [{ branch, pr }, ...(commit ? namedPartners(commit).map(partnerNamed) : [])],
    });
  }

  const memberFor = ({ branch, pr }: Partner): Called | undefined =>
    members.find((member) => !member.outcome && (member.branch === branch || (pr !== undefined && member.pr === pr)));
  const fixups: TaskFixup[] = [];
  for (const fixup of wanted.filter(({ partners }) => partners.some(memberFor))) {
    const partners: PlannedFixup["partners"][number][] = [];
    for (const partner of fixup.partners) {
      const member = memberFor(partner);
      partners.push({ key: member?.key, sha: member ? member.sha : await lastCommitOf(connection, task, partner) });
    }
    fixups.push({ ...fixup, partners });
  }
  const commits = fixups.flatMap(({ partners }) => partners.flatMap(({ sha }) => sha ?? []));
  const gone = new Set(await connection.remote.fetchCommits(repository, commits, "no-wait"));
  return fixups.filter(({ partners }) => partners.every(({ sha }) => sha && !gone.has(sha)));
}

/** The commit by which to tell whether a partner that is no member has landed. */
async function lastCommitOf(
  { api }: Connection,
  { snapshot }: Task,
  { branch, pr, sha }: Partner,
): Promise<ObjectId | undefined> {
  const pull = pr === undefined || !api ? undefined : (snapshot.pulls?.get(pr) ?? (await findPull(api, pr)));
  return pull?.state === "merged" ? pull.sha : (sha ?? pull?.sha ?? snapshot.live.branch(branch));
}

export function fixupStandings(fixups: readonly TaskFixup[], build: Build): FixupStanding[] {
  return build.fixups.flatMap(({ id, state }): FixupStanding[] => {
    const fixup = fixups.find((candidate) => candidate.id === id);
    if (!fixup || (state === "redundant" && !fixup.isMissing)) return [];
    const { by, ref, changes, partners } = fixup;
    return [
      {
        id: ref ?? id,
        ref,
        by,
        state: state === "redundant" ? "missing" : state,
        paths: changes.slice(0, PATHS_KEPT).map(({ path }) => readable(path)),
        members: partners.flatMap(({ key }) => key ?? []),
      },
    ];
  });
}
