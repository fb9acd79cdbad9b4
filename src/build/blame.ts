import { mapConcurrently } from "../concurrency.ts";
import type { GitPath, ObjectId } from "../git/ids.ts";
import { mergeTexts } from "../git/merge.ts";
import { isFile } from "../git/objects.ts";
import { blobsOf, type Change, changedLines, entriesAt, type LineRange } from "../git/tree.ts";
import { type Conflict, type Place, placesOf } from "../resolutions/conflict.ts";
import type { OutcomeOf } from "./outcome.ts";
import type { Member } from "./plan.ts";
import type { Workbench } from "./workbench.ts";

export type Verdict = Pick<OutcomeOf<"conflict">, "reason" | "rivals">;

/** What blame needs to know of a conflict. `text` says only whether it has hunks. */
export type Clash = Pick<Conflict, "name" | "related" | "kind"> & { text: unknown };

export interface Case {
  member: Member;
  conflicts: readonly Clash[];
  /** The members that were in when `member` gave these conflicts. */
  earlier: readonly Member[];
}

/** Git joins changes this close into one conflict. */
const NEARBY_LINES = 4;

/** Finds the real other side of a conflict by trial merges. */
export class Blame {
  private readonly bench: Workbench;
  private readonly alone = new Map<string, Promise<{ commit: ObjectId; places: Place[] }>>();
  private readonly lines = new Map<string, Promise<LineRange[] | undefined>>();

  constructor(bench: Workbench) {
    this.bench = bench;
  }

  /** Judges cases side by side, after fetching for all of them at once. */
  async ofAll(cases: readonly Case[]): Promise<Verdict[]> {
    const { survey, plan, merger } = this.bench;
    const everyone = [...new Set(cases.flatMap(({ member, earlier }) => [member, ...earlier]))];
    // Members of a reused front were never merged in this run, so nothing of theirs may be here yet.
    const changes = await survey.changesOfHeads([...new Set(everyone.map(({ sha }) => sha))]);
    const paths = new Set(
      cases.flatMap(({ conflicts }) => conflicts.flatMap(({ name, related }) => [name, ...related])),
    );
    const contested = [...changes.values()].flat().filter(({ path }) => paths.has(path));
    const inBase = await entriesAt(merger.repository.objects, await merger.treeOf(plan.base), paths);
    await merger.repository.expect(
      blobsOf([...contested.flatMap(({ before, after }) => [before, after]), ...inBase.values()]),
    );
    const suspected = await mapConcurrently(cases, async (found) => ({
      ...found,
      suspects: await this.suspects(found),
    }));
    await this.bench.expect(
      [...new Set(suspected.flatMap(({ member, suspects }) => [member, ...suspects]))],
      plan.base,
    );
    return mapConcurrently(suspected, (found) => this.judge(found, found.suspects));
  }

  async of(member: Member, conflicts: readonly Clash[], earlier: readonly Member[]): Promise<Verdict> {
    const found = { member, conflicts, earlier };
    return this.judge(found, await this.suspects(found));
  }

  private async judge({ member, conflicts }: Case, suspects: readonly Member[]): Promise<Verdict> {
    const names = new Set(conflicts.map((conflict) => conflict.name));
    const relevant = (places: readonly Place[]): string[] =>
      places.filter(({ name }) => names.has(name)).map(({ key }) => key);
    const withBase = relevant((await this.onBaseAlone(member)).places);
    const ofBase = new Set(withBase);

    const rivals = new Map<Member, string[]>();
    const length = ({ sha }: Member): number => this.bench.survey.reach(sha).inside.length;
    for (const suspect of suspects.toSorted((a, b) => length(a) - length(b))) {
      const trial = await this.bench.merge((await this.onBaseAlone(suspect)).commit, member);
      // A member stacked on a rival reproduces the rival's conflict, and has none of its own.
      const inherited = [...rivals].flatMap(([rival, places]) => (this.contains(suspect, rival) ? places : []));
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

  /** The members that changed the place. Trying only these keeps blame linear when everyone edits one file. */
  private async suspects({ member, conflicts, earlier }: Case): Promise<Member[]> {
    const changes = await this.bench.survey.changesOfHeads([member, ...earlier].map(({ sha }) => sha));
    const own = changes.get(member.sha) ?? [];
    const byPath = new Map(conflicts.flatMap((c) => [c.name, ...c.related].map((path) => [path, c] as const)));
    const ownPaths = new Set(own.map(({ path }) => path));
    // Under a rename or a folder in a file's way, the two sides know the place by different names.
    const renamed = conflicts.some(({ name, text }) => !text || !ownPaths.has(name)) || own.some(({ after }) => !after);
    const mayBeSamePlace = ({ path, after }: Change): boolean =>
      ownPaths.has(path) || (!after && conflicts.some(({ kind }) => kind === "rename")) || isUnder(path, byPath);

    const suspects: Member[] = [];
    for (const other of earlier) {
      let suspect = false;
      for (const change of changes.get(other.sha) ?? []) {
        const conflict = byPath.get(change.path);
        if (conflict) suspect ||= !conflict.text || (await this.changeNearbyLines(member, other, change.path));
        else suspect ||= renamed && mayBeSamePlace(change);
      }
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
    return remembered(this.lines, `${member.sha}${path}`, async () => {
      const { merger, plan, survey } = this.bench;
      const { repository } = merger;
      const { objects } = repository;
      const { before, after } =
        (await survey.changesOfHeads([member.sha])).get(member.sha)?.find((change) => change.path === path) ?? {};
      const inBase = (await entriesAt(objects, await merger.treeOf(plan.base), [path])).get(path);
      if (!isFile(before) || !isFile(after) || !isFile(inBase)) return undefined;
      if (before.id === inBase.id) return changedLines(repository, inBase.id, after.id);
      const texts = {
        ancestor: await objects.blob(before.id),
        ours: await objects.blob(inBase.id),
        theirs: await objects.blob(after.id),
      };
      const onBase = await mergeTexts(repository, texts, "theirs");
      return onBase && changedLines(repository, inBase.id, await objects.writeBlob(onBase));
    });
  }

  private onBaseAlone(member: Member): Promise<{ commit: ObjectId; places: Place[] }> {
    return remembered(this.alone, `${member.key} ${member.sha}`, async () => {
      const { merger, plan, survey } = this.bench;
      if (survey.reach(member.sha).boundary.includes(plan.base)) return { commit: member.sha, places: [] };
      const { tree, open } = await this.bench.merge(plan.base, member);
      return { commit: await merger.synthetic(tree, [plan.base, member.sha]), places: open.flatMap(placesOf) };
    });
  }

  private contains(member: Member, other: Member): boolean {
    return this.bench.survey.reach(member.sha).inside.some((commit) => commit.id === other.sha);
  }
}

function isUnder(path: string, folders: ReadonlyMap<string, unknown>): boolean {
  const slash = path.lastIndexOf("/");
  return slash > 0 && (folders.has(path.slice(0, slash)) || isUnder(path.slice(0, slash), folders));
}

function remembered<Value>(cache: Map<string, Value>, key: string, compute: () => Value): Value {
  const value = cache.get(key) ?? compute();
  cache.set(key, value);
  return value;
}
