import { isByCommitting, readReflog } from "../../git/clone/logs.ts";
import { type Commit, subjectOf } from "../../git/commit.ts";
import type { ObjectId } from "../../model/ids.ts";
import { isAmendedBuild } from "../reading/metabranch.ts";
import type { Draft } from "./draft.ts";

// On a metabranch, git's HEAD is a commit of ours. To the user it is the commit that they made last, wherever it went.

const FROM_HEAD = /^(?:HEAD|@)((?:~\d*|\^1?)*)$/;

/** The commit that `HEAD`, `HEAD~2` or `HEAD^` means. `undefined` for any other revision, and past the last commit. */
export async function fromLatest(draft: Draft, revision: string): Promise<ObjectId | undefined> {
  const suffix = FROM_HEAD.exec(revision)?.[1];
  if (suffix === undefined) return undefined;
  const steps = [...suffix.matchAll(/[~^](\d*)/g)].reduce((sum, [, count]) => sum + Number(count || 1), 0);
  let rest = await newestFirst(draft);
  let commit = rest[0];
  for (let step = 0; commit && step < steps; step++) {
    const { id, parents } = commit;
    rest = rest.filter((other) => other.id !== id);
    // Where a member's line ends, it goes on with the latest commit of another.
    commit = rest.find((other) => other.id === parents[0]) ?? rest[0];
  }
  return commit?.id;
}

export function isFromHead(revision: string): boolean {
  return FROM_HEAD.test(revision);
}

/** The user's commits before everyone else's. */
async function newestFirst({ workspace, metabranch, members, graph }: Draft): Promise<Commit[]> {
  const writable = members.flatMap(({ sha, isWritable }) => (sha && isWritable ? graph.reach(sha).inside : []));
  const loose = metabranch.loose.filter((commit, index) => index > 0 || !isAmendedBuild(commit));
  const commits = [...new Set([...writable, ...loose])];
  const { email } = await workspace.signature("AUTHOR");
  // Rebuilding changes ids and committers, and dates tie. The log of HEAD has the order in which they were made here.
  const made = (await readReflog(workspace.git, "HEAD", 500)).filter(isByCommitting);
  const ranked = commits.map((commit, position) => {
    const { author } = commit;
    const place = made.findIndex(
      ({ authorTime, reason }) => authorTime === author.time && reason.endsWith(subjectOf(commit)),
    );
    const time = made[place]?.committerTime ?? author.time;
    const isMine = place >= 0 || author.email === email;
    return { commit, position, time, place: place < 0 ? made.length : place, isMine };
  });
  ranked.sort(
    (a, b) => Number(b.isMine) - Number(a.isMine) || b.time - a.time || a.place - b.place || b.position - a.position,
  );
  return ranked.map(({ commit }) => commit);
}
