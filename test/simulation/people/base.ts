import type { PullRequest } from "../../world/pull-request.ts";
import { type Difference, differences, HOTFIX_FILE, NOTES_FILE, SHARED_FILE } from "../content.ts";
import { above, ownCommits } from "../stacks.ts";
import { type Change, endStray, isFork, type Landing, short, type Team } from "../team.ts";
import { disturb, isTiedToStray } from "./choosing.ts";
import { hasRoom, isBroken, isSpare, propose, takeOutLast } from "./pulls.ts";
import { retargetChildren } from "./stacking.ts";
import { commitTexts, commitWork, inOneGo, type Made, newTexts, rebased, textFor } from "./work.ts";

// What people do to main.

function commitToMain(team: Team, { commit, what }: Made): string {
  team.world.setBranch("main", commit);
  return `commit ${what} to main`;
}

function noteLanding(team: Team, how: Landing["how"], after: string, heads: Landing["heads"]): void {
  team.landings.push({ how, before: team.main, after, heads });
  team.world.setBranch("main", after);
}

export const commitToBase: Change = (team) => {
  const word = team.word("base");
  const texts = team.random.chance(0.25) ? { [HOTFIX_FILE]: word } : newTexts(team, word);
  return commitToMain(team, commitTexts(team, team.main, texts, `Add ${word}`));
};

function landOne(team: Team, fits: (pull: PullRequest) => boolean): string | undefined {
  const { objects, random, main } = team;
  const pull = disturb(team, (it) => it.data.base === "main" && !isBroken(team, it.sha) && fits(it));
  if (!pull) return undefined;
  const { tree, conflicts } = team.merges.merge(main, pull.sha);
  if (conflicts.length > 0 || tree === objects.treeOf(main)) return undefined;
  const how = random.weighted<Landing["how"]>([
    [13, "squash"],
    [2, "rebase"],
    [5, "merge"],
  ]);
  const commits = objects.since(pull.sha, main);
  const subjects = random.chance(0.5) ? commits.map((commit) => `\n\n* ${objects.commit(commit).message}`) : [];
  const message = `${pull.data.title} (#${pull.number})${subjects.join("")}`;
  const after =
    how === "rebase"
      ? rebased(team, commits, main)
      : team.commit(tree, how === "merge" ? [main, pull.sha] : [main], message);
  if (!after || objects.treeOf(after) !== tree) return undefined;
  noteLanding(team, how, after, new Map([[pull, pull.sha]]));
  team.world.github.markMerged(pull.data, after);
  retargetChildren(team, pull);
  if (random.chance(0.5)) team.world.deleteBranch(pull.branch);
  return `${how} #${pull.number} into main as ${short(after)}`;
}

export const land: Change = (team) => landOne(team, () => true);

export const landParent: Change = (team) => landOne(team, (pull) => above(team, pull).length > 0);

function pickToMain(team: Team, pull: PullRequest, commit: string): string | undefined {
  const after = isBroken(team, commit) ? undefined : rebased(team, [commit], team.main);
  if (!after) return undefined;
  noteLanding(team, "cherry-pick", after, new Map([[pull, commit]]));
  return `cherry-pick ${short(commit)} of #${pull.number} to main as ${short(after)}`;
}

export const cherryPick: Change = (team) => {
  const pull = disturb(team, (it) => !isTiedToStray(team, it));
  const own = pull ? ownCommits(team, pull) : [];
  const commit = team.random.chance(0.7) ? own[0] : team.random.pick(own);
  return pull && commit && pickToMain(team, pull, commit);
};

/** A change is taken out of its pull request, mostly because it goes to main by itself. */
export const takeOut: Change = (team) => {
  const pull = disturb(team, (it) => !isTiedToStray(team, it));
  const done = pull && takeOutLast(team, pull);
  return done && inOneGo(done.step, team.random.chance(0.7) && pickToMain(team, pull, done.taken));
};

/** Mostly the latest. */
function pickLanding(team: Team, fits: (landing: Landing) => boolean): Landing | undefined {
  const isFree = ({ heads }: Landing): boolean => ![...heads.keys()].some((pull) => isTiedToStray(team, pull));
  const landings = team.landings.filter((landing) => isFree(landing) && fits(landing));
  return team.random.chance(0.7) ? landings.at(-1) : team.random.pick(landings);
}

/** What pull requests brought with it. The files of strays and fix-ups are left alone. */
function workIn({ objects }: Team, { before, after }: Landing): Difference[] {
  const all = differences(objects, objects.treeOf(before), objects.treeOf(after));
  return all.filter(({ place }) => ["work-", NOTES_FILE, SHARED_FILE].some((start) => place.startsWith(start)));
}

function proposeAgainFrom(team: Team, { how, heads }: Landing): string | undefined {
  const [pull, head] = [...heads][0] ?? [];
  if (!pull || !head || (how !== "squash" && how !== "rebase")) return undefined;
  if (isFork(pull) || !hasRoom(team) || !isSpare(team, pull.branch)) return undefined;
  const isTaken = team.openPulls().some(({ sha }) => sha === head) || team.objects.contains(team.main, head);
  const made = isTaken || team.random.chance(0.6) ? commitWork(team, head) : { commit: head, what: short(head) };
  return `${propose(team, pull.branch, made)}, after #${pull.number}`;
}

/** A branch goes on after its squash, or is proposed again as it was. */
export const proposeAgain: Change = (team) => {
  const landing = pickLanding(team, ({ how }) => how === "squash" || how === "rebase");
  return landing && proposeAgainFrom(team, landing);
};

function editNear(team: Team, landing: Landing): string | undefined {
  const { random, objects } = team;
  const files = objects.files(objects.treeOf(team.main));
  const places = workIn(team, landing).map(({ place }) => place);
  const note = random.pick(places.filter((place) => place.startsWith(NOTES_FILE)));
  const next = note && random.chance(0.5) && `${NOTES_FILE}:${Number(note.split(":")[1]) + 1}`;
  const place = next || random.pick(places.filter((it) => it.includes(":") || files.has(it)));
  if (!place) return undefined;
  const word = team.word("base");
  return commitToMain(team, commitTexts(team, team.main, { [place]: textFor(word, place) }, `Improve ${word}`));
}

/** Main changes a line of work that has landed, or the next. */
export const improve: Change = (team) => {
  const landing = pickLanding(team, () => true);
  return landing && editNear(team, landing);
};

function revertWhole(team: Team, { before, after }: Landing): Made | undefined {
  const { objects, main } = team;
  const { tree, conflicts } = team.merges.replay(after, before, objects.treeOf(main));
  if (conflicts.length > 0 || tree === objects.treeOf(main)) return undefined;
  const [subject] = objects.commit(after).message.split("\n");
  const commit = team.commit(tree, [main], `Revert "${subject}"\n\nThis reverts commit ${after}.`);
  return { commit, what: `${short(commit)} (reverts ${short(after)})` };
}

function revertPart(team: Team, landing: Landing): Made | undefined {
  const { objects, main } = team;
  const changedSince = differences(objects, objects.treeOf(landing.after), objects.treeOf(main));
  const intact = workIn(team, landing).filter(({ place }) => !changedSince.some((it) => it.place === place));
  const part = team.random.pick(intact);
  return part && commitTexts(team, main, { [part.place]: part.before }, `Take back ${team.word("part")}`);
}

export const revert: Change = (team) => {
  const { random } = team;
  const landing = pickLanding(team, () => true);
  if (!landing) return undefined;
  const made =
    landing.how !== "promotion" && random.chance(0.55) ? revertWhole(team, landing) : revertPart(team, landing);
  if (!made) return undefined;
  return inOneGo(
    commitToMain(team, made),
    random.chance(0.6) && proposeAgainFrom(team, landing),
    random.chance(0.35) && editNear(team, landing),
  );
};

/** The build that was last checked is squashed into main as a whole, and its members stay open. */
export const promote: Change = (team, metabranch) => {
  const { name, settled, strays, ended, history } = metabranch;
  if (!settled || settled.heads.size === 0 || settled.tip !== team.world.tip(name)) return undefined;
  if (ended.length > 0 || strays.some(({ mends, copiedTo }) => mends ?? copiedTo)) return undefined;
  if (history === "append" && settled.base !== team.main) return undefined;
  if (!settled.usedAnswers && team.random.chance(0.85)) return undefined;
  const { tree, conflicts } = team.merges.merge(team.main, settled.tip);
  if (conflicts.length > 0 || tree === team.objects.treeOf(team.main)) return undefined;
  noteLanding(team, "promotion", team.commit(tree, [team.main], `Promote ${name}`), settled.heads);
  for (const stray of strays) endStray(metabranch, stray, "reached `main`");
  return `squash ${name} at ${short(settled.tip)} into main as ${short(team.main)}`;
};
