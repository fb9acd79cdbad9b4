import type { Build } from "../engine/build.ts";
import type { PlannedFixup } from "../engine/fixups.ts";
import { namedPartners, partnerNamed } from "../engine/lessons.ts";
import { isAncestor } from "../git/history.ts";
import { changesBetween } from "../git/tree.ts";
import { findPull, type Pull } from "../github/pulls.ts";
import { type ObjectId, readable } from "../model/ids.ts";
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

  const fixups: TaskFixup[] = [];
  const mayBe = ({ branch, pr }: Partner): Called[] =>
    members.filter((member) => !member.outcome && (member.branch === branch || (pr !== undefined && member.pr === pr)));
  for (const fixup of wanted.filter(({ partners }) => partners.some((partner) => mayBe(partner).length > 0))) {
    const partners: PlannedFixup["partners"][number][] = [];
    for (const partner of fixup.partners) {
      const member = await memberFor(connection, task, partner, mayBe(partner));
      partners.push({ key: member?.key, sha: member ? member.sha : await lastCommitOf(connection, task, partner) });
    }
    if (partners.some(({ key }) => key !== undefined)) fixups.push({ ...fixup, partners });
  }
  const commits = fixups.flatMap(({ partners }) => partners.flatMap(({ sha }) => sha ?? []));
  const gone = new Set(await connection.remote.fetchCommits(repository, commits, "no-wait"));
  return fixups.filter(({ partners }) => partners.every(({ sha }) => sha && !gone.has(sha)));
}

/** A pull request is known by its number. A branch's name is reused, by forks above all, and needs more to go with it. */
async function memberFor(
  connection: Connection,
  task: Task,
  partner: Partner,
  namesakes: readonly Called[],
): Promise<Called | undefined> {
  const { pr, sha } = partner;
  const byNumber = pr === undefined ? undefined : namesakes.find((member) => member.pr === pr);
  if (byNumber || namesakes.length === 0) return byNumber;
  const pull = await pullOf(connection, task, partner);
  const repository = await connection.deep();
  const [commit] = await repository.has(sha ? [sha] : []);
  for (const member of namesakes) {
    const hasCommit = async (): Promise<boolean> =>
      commit !== undefined && member.sha !== undefined && isAncestor(repository, commit, member.sha);
    if (pr === undefined) {
      if (!member.isFork || (await hasCommit())) return member;
    } else if (!member.isFork && !pull?.isFork && pull?.state !== "merged") {
      // A listed branch outlives its pull request, and one that is proposed anew still has the very commit.
      if (member.pr === undefined || (await hasCommit())) return member;
    }
  }
  return undefined;
}

async function pullOf({ api }: Connection, { snapshot }: Task, { pr }: Partner): Promise<Pull | undefined> {
  return pr === undefined || !api ? undefined : (snapshot.pulls?.get(pr) ?? (await findPull(api, pr)));
}

/** The commit by which to tell whether a partner that is no member has landed. */
async function lastCommitOf(connection: Connection, task: Task, partner: Partner): Promise<ObjectId | undefined> {
  const pull = await pullOf(connection, task, partner);
  return pull?.state === "merged" ? pull.sha : (partner.sha ?? pull?.sha ?? task.snapshot.live.branch(partner.branch));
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
