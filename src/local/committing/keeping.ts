import { authorship } from "../../engine/commits.ts";
import type { Commit } from "../../git/commit.ts";
import { digest } from "../../model/ids.ts";
import type { Draft } from "../draft/draft.ts";
import { originOf } from "../reading/versions.ts";

// The loose commits that the user has told us to leave where they are. The note is a setting of the branch, so git
// renames and deletes it with the branch. Rebuilds change a commit's id, so it is known by its author and date.

function settingOf({ name }: Draft): string {
  return `branch.${name}.metabranchKeep`;
}

function markOf(name: string): string {
  return digest(name).slice(0, 12);
}

async function marksIn(draft: Draft): Promise<string[]> {
  return (await draft.workspace.setting(settingOf(draft)))?.split(" ") ?? [];
}

export async function isKept(draft: Draft, id: string | undefined): Promise<boolean> {
  const { loose } = draft.metabranch;
  const commit = loose.find((other) => other.id === id);
  if (!commit) return false;
  // A script can make several commits in one second, and then the subject has to fit too.
  const isAlone = loose.filter((other) => originOf(other) === originOf(commit)).length === 1;
  return (await marksIn(draft)).includes(markOf(isAlone ? originOf(commit) : authorship(commit)));
}

/** Notes them when the draft's script ends. Earlier marks stay, for commits that `undo` may bring back. */
export async function noteKept(draft: Draft, commits: readonly Commit[]): Promise<void> {
  if (commits.length === 0) return;
  const noted = await marksIn(draft);
  const marks = new Set([...noted, ...commits.flatMap((commit) => [originOf(commit), authorship(commit)].map(markOf))]);
  if (marks.size > noted.length) draft.settings.push([settingOf(draft), [...marks].join(" ")]);
}
