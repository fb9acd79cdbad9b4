import { authorship } from "../build/commits.ts";
import type { Commit } from "../git/commit.ts";
import { patchIds } from "../git/history.ts";
import { digest } from "../git/ids.ts";
import type { Draft } from "./draft.ts";

// The loose commits that the user has told us to leave where they are. The note is a setting of the branch, so git
// renames and deletes it with the branch. It names each commit twice, to outlast both a new message and a new change.

function settingOf({ name }: Draft): string {
  return `branch.${name}.metabranchKeep`;
}

async function marksOf({ workspace }: Draft, commits: readonly Commit[]): Promise<Map<Commit, string[]>> {
  const patches = await patchIds(
    workspace.repository,
    commits.map(({ id }) => id),
  );
  const marks = (commit: Commit): string[] =>
    [authorship(commit), [commit.author, patches.get(commit.id)]].map((name) => digest(name).slice(0, 12));
  return new Map(commits.map((commit) => [commit, marks(commit)]));
}

export async function keptCommits(draft: Draft): Promise<Commit[]> {
  const noted = (await draft.workspace.setting(settingOf(draft)))?.split(" ");
  const marks = noted ? await marksOf(draft, draft.metabranch.loose) : [];
  return [...marks].flatMap(([commit, own]) => (own.some((mark) => noted?.includes(mark)) ? [commit] : []));
}

/** Notes them when the draft's script ends. Earlier marks stay, for commits that `undo` may bring back. */
export async function noteKept(draft: Draft, commits: readonly Commit[]): Promise<void> {
  if (commits.length === 0) return;
  const noted = (await draft.workspace.setting(settingOf(draft)))?.split(" ") ?? [];
  const marks = new Set([...noted, ...[...(await marksOf(draft, commits)).values()].flat()]);
  if (marks.size > noted.length) draft.settings.push([settingOf(draft), [...marks].join(" ")]);
}
