import { NOTES_FILE, type Place, SHARED_FILE, withTexts } from "../content.ts";
import { short, type Team } from "../team.ts";

/** Far enough apart that each is a conflict of its own. */
const CONTESTED_LINES = [3, 10, 17];
/** Starts the subject of every commit of a pull request. */
export const WORK = "Work on";

export interface Made {
  commit: string;
  /** For the list of steps. */
  what: string;
}

export function commitTexts(
  team: Team,
  parent: string,
  texts: Record<Place, string | undefined>,
  message: string,
): Made {
  const commit = team.commit(withTexts(team.objects, team.objects.treeOf(parent), texts), [parent], message);
  return { commit, what: `${short(commit)} (${describeTexts(texts)})` };
}

/** Describes several things that are done with no run in between. */
export function inOneGo(...steps: (string | false | undefined)[]): string {
  return steps.filter(Boolean).join("; ");
}

export function describeTexts(texts: Record<Place, string | undefined>): string {
  const places = Object.entries(texts).map(([place, text]) => `${text === undefined ? "-" : ""}${place.slice(0, 30)}`);
  return places.join(", ");
}

/** A new file, which shows in any tree that has the commit; often another, a note, and lines that others change too. */
export function newTexts(team: Team, word: string): Record<Place, string> {
  const { random } = team;
  const note = random.chance(0.6) ? team.freeNoteLines.shift() : undefined;
  const places = [
    `${word}.txt`,
    ...(random.chance(0.4) ? [`${word}-more.txt`] : []),
    ...(note ? [`${NOTES_FILE}:${note}`] : []),
    ...CONTESTED_LINES.filter(() => random.chance(team.friction)).map((line) => `${SHARED_FILE}:${line}`),
  ];
  return Object.fromEntries(places.map((place) => [place, textFor(word, place)]));
}

export function textFor(word: string, place: Place): string {
  return `${word} at ${place.replace(`${SHARED_FILE}:`, "").slice(0, 30)}.`;
}

export function commitWork(team: Team, parent: string): Made {
  const word = team.word("work");
  return commitTexts(team, parent, newTexts(team, word), `${WORK} ${word}`);
}

/** Copies commits as `git rebase` does, without those that change nothing there. Gives up at a merge or a conflict. */
export function rebased(team: Team, commits: readonly string[], onto: string): string | undefined {
  const { objects, merges } = team;
  let tip = onto;
  for (const commit of commits) {
    const { parents, message, author } = objects.commit(commit);
    const picked = parents.length === 1 && merges.pick(commit, objects.treeOf(tip));
    if (!picked || picked.conflicts.length > 0) return undefined;
    if (picked.tree !== objects.treeOf(tip)) tip = team.commit(picked.tree, [tip], message, author);
  }
  return tip === onto ? undefined : tip;
}
