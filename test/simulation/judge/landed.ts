import { differences, textAt } from "../content.ts";
import type { Landing, Team } from "../team.ts";

// Whether the work up to a commit has reached main without the commit itself. No two changes have the same text, so
// main's history shows for each line whether it ever had that work, and what became of it.

/** What became of each line and file that the work changes. */
function fatesOf(team: Team, commit: string, landedAgain?: string): ("there" | "taken back" | "never")[] {
  const { objects, main, landings } = team;
  const line = objects.firstParents(main);
  const fork = line.findLastIndex((it) => objects.contains(commit, it));
  const trees = line.slice(fork).map((it) => objects.treeOf(it));
  const common = [...objects.ancestors(commit)].findLast((it) => objects.contains(main, it)) ?? main;
  return differences(objects, objects.treeOf(common), objects.treeOf(commit)).map(({ place, before, after }) => {
    const texts = trees.map((tree) => textAt(objects, tree, place));
    // A resolved conflict has both sides on its line.
    const has = texts.map(
      (text) => text === after || (after?.endsWith(".") === true && text?.includes(after) === true),
    );
    const last = has.lastIndexOf(true);
    // What the landing itself took out was undone by a later commit that came with it, as a true merge would have it.
    if (last < 0 || (landedAgain && line[fork + last + 1] === landedAgain)) return "never";
    const gap = has.lastIndexOf(false, last);
    // An improvement that is reverted brings the work back, and making it again is an improvement still.
    const isRestored = has.indexOf(true) < gap && !landings.some((it) => it.after === line[fork + gap + 1]);
    const earlier = isRestored ? [before] : [before, texts[gap]];
    const from = Math.max(last + 1, landedAgain ? line.indexOf(landedAgain) - fork : 0);
    return texts.slice(from).some((text) => earlier.includes(text)) ? "taken back" : "there";
  });
}

function landingsOf(team: Team, fits: (head: string) => boolean): Landing[] {
  return team.landings.filter(({ how, heads }) => how !== "cherry-pick" && [...heads.values()].some(fits));
}

/** It may be said to have landed. Later commits of the same landing may have replaced some of its lines. */
export function mayHaveLanded(team: Team, commit: string): boolean {
  // What was taken back before the last such landing has come again with it.
  const last = landingsOf(team, (head) => team.objects.contains(head, commit)).at(-1);
  const fates = fatesOf(team, commit, last?.after);
  return !fates.includes("taken back") && (!fates.includes("never") || last !== undefined);
}

/** All that it adds to a landed commit has reached main too, as by cherry-pick. That one may have landed without some lines. */
export function restHasLanded(team: Team, commit: string): boolean {
  const missing = (it: string): number => fatesOf(team, it).filter((fate) => fate !== "there").length;
  const below = team.objects.since(commit, team.main).filter((it) => it !== commit && mayHaveLanded(team, it));
  return below.some((it) => missing(it) === missing(commit));
}

/** All of it has been on main, whatever became of it there. */
export function hasOnceLanded(team: Team, commit: string): boolean {
  return mayHaveLanded(team, commit) || !fatesOf(team, commit).includes("never");
}

/** There is no room for doubt: this very commit landed in one of these ways, and all of it stayed or was improved. */
export function hasSurelyLanded(team: Team, commit: string, ways: readonly Landing["how"][]): boolean {
  const landings = landingsOf(team, (head) => head === commit);
  return landings.some(({ how }) => ways.includes(how)) && fatesOf(team, commit).every((fate) => fate === "there");
}
