import { isFile, TREE_MODE } from "../git/objects.ts";
import { entriesAt } from "../git/tree.ts";
import type { Build, Step } from "../model/build.ts";
import { digest, type GitPath, type ObjectId, pathFromBytes, readable } from "../model/ids.ts";
import type { Outcome } from "../model/outcome.ts";
import type { Member } from "../model/plan.ts";
import { isLockfile } from "../resolutions/automatic/lockfiles/formats.ts";
import type { MemberMerger } from "./member-merger.ts";
import type { StepRequest, StepResult } from "./step.ts";

// A member can stay out for weeks, while the tip below it changes with every run. Its conflict changes only with the
// files that it touches. So a step that ends in a conflict notes its footing, and stands for as long as that does.
// Nothing gets *into* a build this way: a file with the same three sides conflicts again, whatever else has happened.

export interface Footing {
  /** A digest of all that the member's conflict, its blame and its offers depend on. */
  id: string;
  /** The files that the member's commits change. */
  paths: ReadonlySet<string>;
}

/** The conflicts of an earlier build, for a build on any base. */
export class KeptConflicts {
  private readonly steps: readonly Step[];

  /** `setting` stands for what every merge depends on alike, but for the base. */
  constructor(
    private readonly setting: string,
    private readonly earlier: Build | undefined,
  ) {
    this.steps = [...(earlier?.steps ?? []), ...(earlier?.tries ?? [])].filter((step) => step.footing && step.grounds);
  }

  /** Whether nothing may have to be fetched for this member. */
  mayKeep({ key, sha }: Member): boolean {
    return this.earlier?.screenings[sha] !== undefined && this.steps.some((step) => step.key === key);
  }

  /** The earlier result on this footing, unless someone that it blames has gone. */
  find(footing: Footing | undefined, { onto, earlier }: StepRequest): StepResult | undefined {
    const step = footing && this.steps.find((candidate) => candidate.footing === footing.id);
    if (step?.outcome.state !== "conflict") return undefined;
    const { outcome, canUpdate, grounds } = step;
    if (!outcome.rivals.every((rival) => earlier.some(({ key }) => key === rival))) return undefined;
    const suggestion = outcome.suggestion && {
      ...outcome.suggestion,
      merge: { ...outcome.suggestion.merge, ours: onto },
    };
    return { outcome: { ...outcome, suggestion }, canUpdate, grounds, footing: step.footing, tip: onto };
  }

  /** `undefined` where more than the member's own files could bear on its merge. Reads no blob. */
  async footingOf(members: MemberMerger, { onto, member, earlier, fixups }: StepRequest): Promise<Footing | undefined> {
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
    const id = digest([this.setting, await merger.attributesFiles(), who, mergeBases, sides]);
    return { id, paths: new Set([...paths].map(readable)) };
  }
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
