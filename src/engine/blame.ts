import { mapConcurrently } from "../concurrency.ts";
import { isFile } from "../git/objects.ts";
import { blobsOf, changedLines, entriesAt, type LineChange, type LineRange } from "../git/tree.ts";
import { digest, type GitPath, type ObjectId } from "../model/ids.ts";
import type { OutcomeOf } from "../model/outcome.ts";
import type { Member } from "../model/plan.ts";
import type { Change } from "../model/tree.ts";
import { type Conflict, type Place, placesOf } from "../resolutions/conflict.ts";
import type { MemberMerger } from "./member-merger.ts";

/** Whom a member conflicts with. */
export type Cause = Pick<OutcomeOf<"conflict">, "reason" | "rivals">;

/** What blame needs to know of a conflict. `text` says only whether it has hunks. */
export type Clash = Pick<Conflict, "name" | "related" | "kind"> & { text: unknown };

export interface Case {
  member: Member;
  conflicts: readonly Clash[];
  /** The members that were in when `member` gave these conflicts. */
  earlier: readonly Member[];
}

export interface GroundedCause extends Cause {
  /** A digest of all that the cause depends on, but for the base and the resolutions. */
  grounds: string;
}

/** A case, with the earlier members that changed any of the conflicted files, and how. */
interface Narrowed extends Pick<Case, "member" | "conflicts"> {
  /** `paths` are the ones in which only changes to nearby lines count. Without them, the member is a suspect as it is. */
  involved: Array<{ other: Member; paths?: GitPath[] }>;
}

/** Git joins changes this close into one conflict. */
const NEARBY_LINES = 4;

/** Finds the real other side of a conflict by trial merges. */
export class Blame {
  private readonly alone = new Map<string, Promise<{ commit: ObjectId; places: Place[] }>>();
  private readonly lines = new Map<string, Promise<LineRange[] | undefined>>();

  constructor(private readonly members: MemberMerger) {}

  /** Looks into cases side by side. A cause that is `known` for the same grounds stands, and costs no blob and no merge. */
  async ofAll(cases: readonly Case[], known: ReadonlyMap<string, Cause>): Promise<GroundedCause[]> {
    // Members of a reused front were never merged in this run, so nothing of theirs may be here yet.
    const everyone = cases.flatMap(({ member, earlier }) => [member, ...earlier]);
    await this.members.survey.changesOfHeads([...new Set(everyone.map(({ sha }) => sha))]);
    const narrowed = await mapConcurrently(cases, async (found) => {
      const narrow = await this.narrow(found);
      return { ...narrow, grounds: groundsOf(narrow) };
    });
    const fresh = narrowed.filter(({ grounds }) => !known.has(grounds));
    if (fresh.length > 0) await this.expectConflictedFiles(fresh);
    const suspected = await mapConcurrently(fresh, async (found) => [found, await this.suspects(found)] as const);
    const merging = new Set(suspected.flatMap(([{ member }, suspects]) => [member, ...suspects]));
    if (merging.size > 0) await this.members.expect([...merging], this.members.scope.base);
    const suspects = new Map(suspected);
    return mapConcurrently(narrowed, async (found) => ({
      ...(known.get(found.grounds) ?? (await this.causeOf(found, suspects.get(found) ?? []))),
      grounds: found.grounds,
    }));
  }

  async of(member: Member, conflicts: readonly Clash[], earlier: readonly Member[]): Promise<Cause> {
    const found = await this.narrow({ member, conflicts, earlier });
    return this.causeOf(found, await this.suspects(found));
  }

  private async expectConflictedFiles(cases: readonly Narrowed[]): Promise<void> {
    const { survey, scope, merger } = this.members;
    const everyone = cases.flatMap(({ member, involved }) => [member, ...involved.map(({ other }) => other)]);
    const changes = await survey.changesOfHeads([...new Set(everyone.map(({ sha }) => sha))]);
    const conflicts = cases.flatMap((found) => found.conflicts);
    const paths = new Set(conflicts.flatMap(({ name, related }) => [name, ...related]));
    const contested = [...changes.values()].flat().filter(({ path }) => paths.has(path));
    const inBase = await entriesAt(merger.repository.objects, await merger.treeOf(scope.base), paths);
    const versions = contested.flatMap(({ before, after }) => [before, after]);
    await merger.repository.expect(blobsOf([...versions, ...inBase.values()]));
  }

  private async causeOf({ member, conflicts }: Narrowed, suspects: readonly Member[]): Promise<Cause> {
    const names = new Set(conflicts.map((conflict) => conflict.name));
    const relevant = (places: readonly Place[]): string[] =>
      places.filter(({ name }) => names.has(name)).map(({ key }) => key);
    let withBase = relevant((await this.onBaseAlone(member)).places);
    // Only its own commits are merged, and they need the rewritten parent under them.
    const parent = suspects.findLast((suspect) => isRewrittenParent(suspect, member));
    if (parent) {
      const trial = await this.members.merge((await this.onBaseAlone(parent)).commit, member, [parent]);
      const places = relevant(trial.open.flatMap(placesOf));
      withBase = withBase.filter((place) => places.includes(place));
      if (places.length > withBase.length) return { reason: "conflicts-with-members", rivals: [parent.key] };
    }
    const ofBase = new Set(withBase);

    const rivals = new Map<Member, string[]>();
    const { survey } = this.members;
    const length = ({ sha }: Member): number => survey.reach(sha).inside.length;
    for (const suspect of suspects.filter((other) => other !== parent).sort((a, b) => length(a) - length(b))) {
      const trial = await this.members.merge((await this.onBaseAlone(suspect)).commit, member);
      // A member stacked on a rival reproduces the rival's conflict, and has none of its own.
      const inherited = [...rivals].flatMap(([{ sha }, places]) => (survey.contains(suspect.sha, sha) ? places : []));
      const places = relevant(trial.open.flatMap(placesOf)).filter(
        (place) => !ofBase.has(place) && !inherited.includes(place),
      );
      if (places.length > 0) rivals.set(suspect, places);
    }
    // Once its parent has moved on, the history no longer shows that a member is stacked.
    const placesByKey = new Map([...rivals].map(([{ key }, places]) => [key, places]));
    for (const [rival, places] of rivals) {
      if (places.every((place) => placesByKey.get(rival.stackedOn ?? "")?.includes(place))) rivals.delete(rival);
    }
    const keys = (members: Iterable<Member>): string[] => [...members].map(({ key }) => key).sort();
    if (withBase.length > 0) return { reason: "conflicts-with-base", rivals: keys(rivals.keys()) };
    if (rivals.size > 0) return { reason: "conflicts-with-members", rivals: keys(rivals.keys()) };
    return { reason: "conflicts-with-several", rivals: keys(suspects) };
  }

  /** Reads trees alone. */
  private async narrow({ member, conflicts, earlier }: Case): Promise<Narrowed> {
    const changes = await this.members.survey.changesOfHeads([member, ...earlier].map(({ sha }) => sha));
    const own = changes.get(member.sha) ?? [];
    const byPath = new Map(conflicts.flatMap((c) => [c.name, ...c.related].map((path) => [path, c] as const)));
    const ownPaths = new Set(own.map(({ path }) => path));
    // Under a rename or a folder in a file's way, the two sides know the place by different names.
    const renamed = conflicts.some(({ name, text }) => !text || !ownPaths.has(name)) || own.some(({ after }) => !after);
    const mayBeSamePlace = ({ path, after }: Change): boolean =>
      ownPaths.has(path) || (!after && conflicts.some(({ kind }) => kind === "rename")) || isUnder(path, byPath);

    const involved = earlier.flatMap((other): Narrowed["involved"] => {
      // What it has dropped is not among its changes.
      if (isRewrittenParent(other, member)) return [{ other }];
      const paths: GitPath[] = [];
      for (const change of changes.get(other.sha) ?? []) {
        const conflict = byPath.get(change.path);
        if (conflict ? !conflict.text : renamed && mayBeSamePlace(change)) return [{ other }];
        if (conflict) paths.push(change.path);
      }
      return paths.length > 0 ? [{ other, paths }] : [];
    });
    return { member, conflicts, involved };
  }

  /** The members that changed the place. Trying only these keeps blame linear when everyone edits one file. */
  private async suspects({ member, involved }: Narrowed): Promise<Member[]> {
    const suspects: Member[] = [];
    for (const { other, paths } of involved) {
      let suspect = paths === undefined;
      for (const path of paths ?? []) suspect ||= await this.changeNearbyLines(member, other, path);
      if (suspect) suspects.push(other);
    }
    return suspects;
  }

  private async changeNearbyLines(a: Member, b: Member, path: GitPath): Promise<boolean> {
    const [ofA, ofB] = [await this.linesChanged(a, path), await this.linesChanged(b, path)];
    if (!ofA || !ofB) return true;
    return ofA.some((x) => ofB.some((y) => x.from <= y.to + NEARBY_LINES && y.from <= x.to + NEARBY_LINES));
  }

  /** In the line numbers of the base, which all members share. `undefined` where the file is not text on both. */
  private linesChanged(member: Member, path: GitPath): Promise<LineRange[] | undefined> {
    return cached(this.lines, `${member.sha}${path}`, async () => {
      const { merger, scope, survey } = this.members;
      const { repository } = merger;
      const { objects } = repository;
      const { before, after } = (await survey.changesOfHead(member.sha)).find((change) => change.path === path) ?? {};
      const inBase = (await entriesAt(objects, await merger.treeOf(scope.base), [path])).get(path);
      if (!isFile(before) || !isFile(after) || !isFile(inBase)) return undefined;
      const [own, ofBase] = [
        await changedLines(repository, before.id, after.id),
        await changedLines(repository, before.id, inBase.id),
      ];
      return own.map(({ from, to }) => ({ from: lineAfter(ofBase, from, "from"), to: lineAfter(ofBase, to, "to") }));
    });
  }

  private onBaseAlone(member: Member): Promise<{ commit: ObjectId; places: Place[] }> {
    return cached(this.alone, `${member.key} ${member.sha}`, async () => {
      const { merger, scope, survey } = this.members;
      if (survey.reach(member.sha).boundary.includes(scope.base)) return { commit: member.sha, places: [] };
      const { tree, open } = await this.members.merge(scope.base, member);
      return { commit: await merger.synthetic(tree, [scope.base, member.sha]), places: open.flatMap(placesOf) };
    });
  }
}

/** Where a line is after these changes. One that they touch is taken to be at that `edge` of what replaces it. */
function lineAfter(changes: readonly LineChange[], line: number, edge: keyof LineRange): number {
  const last = changes.findLast(({ from }) => from <= line);
  if (!last) return line;
  return line <= last.to ? last.replacement[edge] : line - last.to + last.replacement.to;
}

function isRewrittenParent({ sha }: Member, { inherited = [] }: Member): boolean {
  return inherited.some(({ reason, successor }) => reason === "parent-rewritten" && successor === sha);
}

function groundsOf({ member, conflicts, involved }: Narrowed): string {
  const members = [member, ...involved.map(({ other }) => other)];
  return digest([
    conflicts.map(({ name, related, kind, text }) => [name, related, kind, Boolean(text)]),
    members.map(({ key, sha, inherited, stackedOn, options }) => [key, sha, inherited, stackedOn, options]),
  ]);
}

function isUnder(path: string, folders: ReadonlyMap<string, unknown>): boolean {
  const slash = path.lastIndexOf("/");
  return slash > 0 && (folders.has(path.slice(0, slash)) || isUnder(path.slice(0, slash), folders));
}

function cached<Value>(cache: Map<string, Value>, key: string, compute: () => Value): Value {
  const value = cache.get(key) ?? compute();
  cache.set(key, value);
  return value;
}
