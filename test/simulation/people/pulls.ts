import type { PullRequest } from "../../world/pull-request.ts";
import { cannotBeCheckedOut, failsVerify, hasFile, isUnfit } from "../content.ts";
import { above, ownCommits } from "../stacks.ts";
import { type Change, isFork, isOpen, type Metabranch, short, type Team } from "../team.ts";
import { disturb, forgetStack, isTiedToStray, pickBusy } from "./choosing.ts";
import { commitTexts, commitWork, inOneGo, type Made, WORK } from "./work.ts";

// What people do to one pull request.

const MOST_OPEN = 5;
const COMMON_NAME = "patch-1";

export function hasRoom(team: Team): boolean {
  return team.openPulls().length < MOST_OPEN;
}

export function propose(team: Team, branch: string, { commit, what }: Made, on?: PullRequest): string {
  const labels = team.metabranches.filter(() => team.random.chance(0.8)).map(({ label }) => label);
  team.world.setBranch(branch, commit);
  const pull = team.world.openPull(branch, { labels, base: on?.branch ?? "main" });
  team.welcome(pull, on);
  const stacked = on ? ` on #${on.number}` : "";
  return `open #${pull.number}${stacked} from ${branch} at ${what}, labelled [${labels.join(", ")}]`;
}

/** No open pull request comes from it or targets it. */
export function isSpare(team: Team, branch: string): boolean {
  return !team.openPulls().some(({ data }) => data.head === branch || data.base === branch);
}

export const open: Change = (team) => {
  const { features, random } = team;
  if (!hasRoom(team)) return undefined;
  const owner = features.has("forks") && random.chance(0.35) ? `${random.pick(["ann", "bob"])}:` : "";
  const isCommon = features.has("names") && random.chance(0.7) && isSpare(team, owner + COMMON_NAME);
  return propose(team, owner + (isCommon ? COMMON_NAME : team.word("topic")), commitWork(team, team.main));
};

/** A pull request is closed, and unrelated work comes from a branch of the same name, here or in a fork. */
export const reuseName: Change = (team) => {
  const { random } = team;
  const hasFixup = (pull: PullRequest): boolean => team.fixups.some(({ partners }) => partners.has(pull));
  const closing = random.chance(0.5) ? disturb(team, (it) => hasFixup(it) && above(team, it).length === 0) : undefined;
  const closed = closing && closePull(team, closing);
  const old = closing ?? random.pick(team.pulls.filter((pull) => !isOpen(pull)));
  const owner = team.features.has("forks") && random.chance(0.5) ? "eve:" : "";
  const branch = old && owner + old.branch.replace(/.*:/, "");
  if (!branch || !hasRoom(team) || !isSpare(team, branch)) return closed;
  return inOneGo(closed, propose(team, branch, commitWork(team, team.main)));
};

export const push: Change = (team) => pushTo(team, pickBusy(team, team.openPulls()));

export function pushTo(team: Team, pull: PullRequest | undefined): string | undefined {
  if (!pull) return undefined;
  const { commit, what } = commitWork(team, pull.sha);
  team.move(pull, commit);
  return `push ${what} to #${pull.number}`;
}

export const forcePush: Change = (team) => {
  const pull = disturb(team, (it) => !isTiedToStray(team, it));
  if (!pull) return undefined;
  const { commit, what } = commitWork(team, team.story(pull).on?.sha ?? team.main);
  team.move(pull, commit);
  return `force-push ${what} to #${pull.number}`;
};

export const label: Change = (team, metabranch) => {
  const pull = disturb(team, ({ data }) => !data.labels.includes(metabranch.label));
  pull?.label(metabranch.label);
  return pull && `label #${pull.number} ${metabranch.label}`;
};

export const unlabel: Change = (team, metabranch) => unlabelIf(team, metabranch, () => true);

export function unlabelIf(
  team: Team,
  metabranch: Metabranch,
  fits: (pull: PullRequest) => boolean,
): string | undefined {
  const pull = disturb(team, (it) => it.data.labels.includes(metabranch.label) && fits(it));
  pull?.unlabel(metabranch.label);
  if (pull) metabranch.seenBelow.delete(pull);
  return pull && `unlabel #${pull.number} ${metabranch.label}`;
}

function closePull(team: Team, pull: PullRequest): string {
  forgetStack(team, pull);
  pull.close();
  return `close #${pull.number}`;
}

export const close: Change = (team) => {
  const pull = disturb(team);
  return pull && closePull(team, pull);
};

export const reopen: Change = (team) => {
  const canReopen = (pull: PullRequest): boolean => {
    const { on, approved } = team.story(pull);
    const isSuperseded = team.pulls.some(({ branch, number }) => branch === pull.branch && number > pull.number);
    // Whether a closed fork's approval is still known depends on what else was approved meanwhile.
    return !isOpen(pull) && !pull.data.merged && !isSuperseded && !approved && (!on || isOpen(on));
  };
  const pull = team.random.pick(team.pulls.filter(canReopen));
  if (!pull || !hasRoom(team)) return undefined;
  pull.reopen();
  team.lately.touched.add(pull);
  return `reopen #${pull.number}`;
};

/** A member whose work a stray changes goes out, or comes back. */
export const leaveOrReturn: Change = (team, { label, strays, seenBelow }) => {
  const pull = disturb(team, (it) => strays.some(({ mends }) => mends === it));
  if (!pull) return undefined;
  const leaves = pull.data.labels.includes(label);
  if (leaves) pull.unlabel(label);
  else pull.label(label);
  seenBelow.delete(pull);
  return `${leaves ? "unlabel" : "label"} #${pull.number} ${label}`;
};

export function isBroken({ objects }: Team, commit: string): boolean {
  return hasFile(objects, objects.treeOf(commit), isUnfit);
}

export const breakPull: Change = (team) => {
  const fit = team.openPulls().filter((it) => !isBroken(team, it.sha) && !isFork(it));
  const pull = team.random.pick(fit.filter((it) => isTiedToStray(team, it))) ?? pickBusy(team, fit);
  if (!pull) return undefined;
  const word = team.word("work");
  const path = team.random.chance(0.15) ? word.padEnd(300, "x") : `${word}.bug`;
  const { commit, what } = commitTexts(team, pull.sha, { [path]: word }, `${WORK} ${word}`);
  team.move(pull, commit);
  return `push ${what} to #${pull.number}, which ${failsVerify(path) ? "fails verify" : "cannot be checked out"}`;
};

export const mendPull: Change = (team) => {
  const { objects } = team;
  const broken = team.openPulls().filter((it) => isBroken(team, it.sha) && !team.lately.touched.has(it));
  const pull = team.random.pick(broken);
  if (!pull) return undefined;
  const paths = [...objects.files(objects.treeOf(pull.sha)).keys()].filter(isUnfit);
  const texts = Object.fromEntries(paths.map((path) => [path, undefined]));
  const { commit, what } = commitTexts(team, pull.sha, texts, `${WORK} ${team.word("mend")}`);
  team.move(pull, commit);
  return `push ${what} to #${pull.number}`;
};

export function fitsOnDisk({ objects }: Team, commit: string): boolean {
  return !hasFile(objects, objects.treeOf(commit), cannotBeCheckedOut);
}

/** Reverts the last commit of a pull request, which goes on with other work. Returns the reverted commit too. */
export function takeOutLast(team: Team, pull: PullRequest): { taken: string; step: string } | undefined {
  const { objects } = team;
  const taken = pull.sha;
  const [parent, other] = objects.commit(taken).parents;
  if (!parent || other || !ownCommits(team, pull).includes(taken)) return undefined;
  const undone = team.commit(objects.treeOf(parent), [taken], `${WORK} ${team.word("undo")}`);
  const { commit, what } = commitWork(team, undone);
  team.move(pull, commit);
  return { taken, step: `push ${short(undone)} (undoes ${short(taken)}) and ${what} to #${pull.number}` };
}
