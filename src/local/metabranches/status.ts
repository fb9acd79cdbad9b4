import { branchOfRef, currentRef } from "../../git/clone/refs.ts";
import type { Workspace } from "../../git/clone/workspace.ts";
import { subjectOf } from "../../git/commit.ts";
import { countAhead, listCommits } from "../../git/history.ts";
import { changesOfCommit } from "../../git/tree.ts";
import { type ObjectId, readable } from "../../model/ids.ts";
import { nameOfEntry } from "../../recipe/description.ts";
import type { CommitView, MemberView, Overview } from "../../report/overview.ts";
import { Draft, type DraftMember } from "../draft/draft.ts";
import { type ShortIds, shortIdsOf } from "../draft/short-ids.ts";
import { openPaths } from "../operation/conflicts.ts";
import { readJournal } from "../operation/journal.ts";
import { latestOfBase } from "../reading/base.ts";
import { screen } from "../reading/landed.ts";
import { currentMetabranch, type LocalMetabranch, mergedCommitOf, readMetabranch } from "../reading/metabranch.ts";

export interface Unfinished {
  version: 1;
  /** `at` is null for a command that was interrupted. */
  stopped: { command: string; at: string | null; conflicts: string[] };
}

/** All that `metabranch status` shows. */
export async function statusOf(workspace: Workspace, withFiles: boolean): Promise<Overview | Unfinished> {
  const { operation } = await readJournal(workspace);
  if (!operation) return overviewOf(await Draft.of(workspace, await currentMetabranch(workspace)), withFiles);
  const { script, stop } = operation;
  const conflicts = await openPaths(workspace.git);
  return { version: 1, stopped: { command: script.title, at: stop?.what ?? null, conflicts } };
}

export interface Listing extends Pick<LocalMetabranch, "name" | "kind" | "base"> {
  sha: ObjectId;
  members: string[];
  isCurrent: boolean;
}

export async function listMetabranches(workspace: Workspace): Promise<Listing[]> {
  const current = await currentRef(workspace.git);
  const metabranches: Listing[] = [];
  for (const [ref, sha] of await workspace.refs("refs/heads/")) {
    const found = await readMetabranch(workspace, branchOfRef(ref), sha);
    if (!found) continue;
    const { name, kind, base, listed } = found;
    metabranches.push({ name, sha, kind, base, members: listed.map(nameOfEntry), isCurrent: ref === current });
  }
  return metabranches;
}

async function overviewOf(draft: Draft, withFiles: boolean): Promise<Overview> {
  const { workspace, metabranch } = draft;
  const { repository } = workspace;
  const ids = await shortIdsOf(draft);
  const latest = await latestOfBase(workspace, metabranch);
  const newest = latest?.sha ?? metabranch.baseCommit;
  const screenings = await screen(draft, newest);

  const stateOf = async ({ key, sha }: DraftMember): Promise<MemberView["state"]> => {
    if (!sha) return "missing";
    const merged = mergedCommitOf(metabranch, key);
    const { outcome } = screenings.get(sha) ?? {};
    if (outcome?.state !== "landed") return merged === sha ? "included" : "moved";
    if (merged || outcome.reason === "changes-in-base") return "landed";
    // A branch with no commits sits on the base's own line. One that was merged into the base lies beside it.
    const line = await listCommits(repository, { tips: [newest], not: [sha], firstParent: true });
    return (line.at(-1)?.parents[0] ?? sha) === sha ? "empty" : "landed";
  };
  const distance = async (local: ObjectId, remote: ObjectId): Promise<MemberView["remote"]> => ({
    ahead: await countAhead(repository, local, remote),
    behind: await countAhead(repository, remote, local),
  });
  const members: MemberView[] = [];
  for (const member of draft.members) {
    const { branch, sha, local, tracking } = member;
    const commits: CommitView[] = [];
    for (const { original } of draft.ownHistory(member).toReversed())
      if (original) commits.push(await commitView(draft, ids, original, withFiles));
    members.push({
      id: ids.of(member),
      branch,
      sha: sha ?? null,
      state: await stateOf(member),
      isLocal: local !== undefined,
      stackedOn: draft.below(member)[0]?.branch ?? null,
      remote: local && tracking ? await distance(local, tracking.sha) : null,
      commits,
    });
  }
  const loose: CommitView[] = [];
  for (const { id } of metabranch.loose.toReversed()) loose.push(await commitView(draft, ids, id, withFiles));
  const base = await workspace.objects.commit(metabranch.baseCommit);
  return {
    version: 1,
    name: metabranch.name,
    kind: metabranch.kind,
    sha: metabranch.tip,
    base: {
      ref: latest?.name ?? metabranch.base,
      sha: metabranch.baseCommit,
      subject: subjectOf(base),
      date: new Date(base.committer.time * 1000).toISOString().slice(0, 10),
      newCommits: latest ? await countAhead(repository, latest.sha, metabranch.baseCommit) : 0,
    },
    changes: ids.changes.map(({ path, status }) => ({ id: ids.of(path), status, path: readable(path) })),
    loose,
    members,
  };
}

async function commitView(draft: Draft, ids: ShortIds, sha: ObjectId, withFiles: boolean): Promise<CommitView> {
  const id = ids.ofCommit(sha);
  const files = withFiles ? await changesOfCommit(draft.workspace.repository, sha) : undefined;
  return {
    id,
    sha,
    subject: subjectOf(await draft.workspace.objects.commit(sha)),
    files: files?.map(({ path, before, after }, index) => ({
      id: `${id}:${index}`,
      status: !before ? "A" : after ? "M" : "D",
      path: readable(path),
    })),
  };
}
