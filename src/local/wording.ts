import type { Workspace } from "../git/clone/workspace.ts";
import { type Commit, subjectOf } from "../git/commit.ts";
import type { Patch } from "../git/merge.ts";
import { changesBetweenTrees } from "../git/tree.ts";
import { readable, shortId } from "../model/ids.ts";
import type { Resolution } from "../model/resolution.ts";
import { series } from "../report/markdown.ts";
import { membersOfResolution } from "../resolutions/store.ts";

// Phrases that several commands put into their notes and warnings.

export function commitNames(commits: readonly Commit[]): string {
  const names = commits.map((commit) => `${shortId(commit.id)} "${subjectOf(commit)}"`);
  return series(names, 5);
}

/** The files that some changes touch. */
export async function fileNames({ repository }: Workspace, patches: readonly Patch[]): Promise<string> {
  const paths = new Set<string>();
  for (const { from, to } of patches)
    for (const { path } of await changesBetweenTrees(repository, from, to)) paths.add(readable(path));
  return series([...paths], 5);
}

/** A fix-up is a change that nothing else would show to be there, so the user hears of each one that they make. */
export function fixupNotes(learned: readonly Resolution[]): string[] {
  return learned.flatMap((resolution) => {
    if (resolution.kind !== "fixup") return [];
    const paths = resolution.changes.map(({ path }) => readable(path));
    const members = series(membersOfResolution(resolution));
    return `What you changed in ${series(paths, 5)} beyond the conflict is now the fix-up ${resolution.id}. It is applied only with ${members}, and \`metabranch push\` shares it.`;
  });
}
