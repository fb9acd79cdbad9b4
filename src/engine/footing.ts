import { isFile, TREE_MODE } from "../git/objects.ts";
import { entriesAt } from "../git/tree.ts";
import { digest, type GitPath, type ObjectId, pathFromBytes, readable } from "../model/ids.ts";
import type { Outcome } from "../model/outcome.ts";
import { isLockfile } from "../resolutions/automatic/lockfiles/formats.ts";
import type { MemberMerger } from "./member-merger.ts";
import type { StepRequest } from "./step.ts";

export interface Footing {
  /** A digest of all that the member's conflict, its blame and its offers depend on. */
  id: string;
  /** The files that the member's commits change. */
  paths: ReadonlySet<string>;
}

/** `undefined` where more than the member's own files could bear on its merge. It reads no blob. */
export async function footingOf(
  setting: string,
  members: MemberMerger,
  { onto, member, earlier, fixups }: StepRequest,
): Promise<Footing | undefined> {
  const { survey, merger, scope, screenings } = members;
  const { sha, fallback, inherited = [], options = [], isFork } = member;
  const departs = inherited.length + options.length + fixups.length > 0 || screenings.get(sha)?.landing;
  if (departs || fallback || isFork || scope.below || survey.mayCross(sha)) return undefined;

  const { inside, boundary } = survey.reach(sha);
  const paths = new Set([...(await survey.changesOfCommits(inside)).values()].flat().map(({ path }) => path));
  // A lockfile is judged along with manifests elsewhere.
  if ([...paths].some(isLockfile)) return undefined;
  const modified = (await survey.changesOfHead(sha)).filter(({ before }) => before);
  const sides: unknown[] = [];
  for (const commit of [onto, scope.base]) {
    const entries = await entriesAt(merger.repository.objects, await merger.treeOf(commit), withFolders(paths));
    // Git would follow a file that has gone to its new name.
    if (!modified.every(({ path }) => isFile(entries.get(path)))) return undefined;
    sides.push([...entries].map(([path, entry]) => [path, entry?.mode === TREE_MODE || entry]));
  }
  const merged = new Set(earlier.flatMap((other) => survey.reach(other.sha).inside));
  const mergeBases: ObjectId[] = [...boundary, ...inside.filter((commit) => merged.has(commit)).map(({ id }) => id)];
  // A resolution is called outdated only while the members that it was learned for are there.
  const named = new Set(scope.remembered?.flatMap((resolution) => resolution.members));
  const partners = earlier.map(({ branch }) => branch).filter((branch) => named.has(branch));
  const who = [member.key, member.branch, member.pr, sha, partners.sort()];
  const id = digest([setting, await merger.attributesFiles(), who, mergeBases, sides]);
  return { id, paths: new Set([...paths].map(readable)) };
}

/** Whether the outcome is a conflict in the text of the member's own files, which is all that a footing vouches for. */
export function standsOn({ paths }: Footing, outcome: Outcome): boolean {
  if (outcome.state !== "conflict") return false;
  const { files, count } = outcome.conflicts;
  return files.length === count && files.every(({ kind, path }) => kind === "content" && paths.has(path));
}

/** Git moves a new file along with a folder that has gone. */
function withFolders(paths: Iterable<GitPath>): Set<GitPath> {
  const all = new Set(paths);
  for (const path of all) if (path.includes("/")) all.add(pathFromBytes(path.slice(0, path.lastIndexOf("/"))));
  return all;
}
