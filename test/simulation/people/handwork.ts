import type { PullRequest } from "../../world/pull-request.ts";
import { differences, HOTFIX_FILE, resolveText, SHARED_FILE } from "../content.ts";
import { isSurelyAdmitted } from "../judge/admission.ts";
import { commandsIn, sectionOf } from "../reading.ts";
import { exclusionOf } from "../stacks.ts";
import { type Change, endStray, type Metabranch, type Stray, short, type Team } from "../team.ts";
import { command } from "./commands.ts";
import { fitsOnDisk, hasRoom, propose } from "./pulls.ts";
import { commitTexts, inOneGo, rebased, textFor, WORK } from "./work.ts";

// What people do to a metabranch itself, with plain git.

export const MOST_STRAYS = 3;

export function pushCommit(team: Team, metabranch: Metabranch, commit: string): string {
  team.world.setBranch(metabranch.name, commit);
  return notePush(team, metabranch);
}

function notePush(team: Team, { name, pastTips }: Metabranch): string {
  const tip = team.world.sha(name);
  team.pushed.push(tip);
  pastTips.push(tip);
  return tip;
}

export function commitStray(team: Team, onto: string, place?: string): Stray {
  const word = team.word("stray");
  const path = place ?? `${word}.txt`;
  const { commit } = commitTexts(team, onto, { [path]: word }, `Add ${word}`);
  return { path, commit, pushedAs: commit };
}

/** The members that are sure to be members still when a run next looks. */
export function steadyMembers(team: Team, metabranch: Metabranch): PullRequest[] {
  const isSteady = (pull: PullRequest): boolean =>
    !team.lately.wishes.has(pull) && !exclusionOf(team, metabranch, pull) && team.commitOf(pull) === pull.sha;
  // A hand merge of a commit that still waits for its requirements is a stray, like that of any other branch.
  const admitted = team.calledInto(metabranch).filter((pull) => isSurelyAdmitted(team, metabranch, pull));
  return admitted.filter((pull) => isSteady(pull) && fitsOnDisk(team, pull.sha));
}

export const pushStray: Change = (team, metabranch) => {
  const tip = team.world.tip(metabranch.name);
  if (!tip || metabranch.strays.length >= MOST_STRAYS) return undefined;
  const stray = commitStray(team, tip, team.random.chance(0.3) ? HOTFIX_FILE : undefined);
  metabranch.strays.push(stray);
  return `push stray ${short(pushCommit(team, metabranch, stray.commit))} (${stray.path}) onto ${metabranch.name}`;
};

export const mergeOutsider: Change = (team, metabranch) => {
  const tip = team.world.tip(metabranch.name);
  if (!tip || metabranch.strays.length >= MOST_STRAYS) return undefined;
  const stray = commitStray(team, team.main);
  const { tree, conflicts } = team.merges.merge(tip, stray.commit);
  if (conflicts.length > 0) return undefined;
  const message = `Merge branch '${team.word("outside")}' into ${metabranch.name}`;
  const merge = pushCommit(team, metabranch, team.commit(tree, [tip, stray.commit], message));
  metabranch.strays.push({ ...stray, pushedAs: merge });
  return `merge ${short(stray.commit)} (${stray.path}), which is no member, into ${metabranch.name} as ${short(merge)}`;
};

export function mergeSubject(pull: PullRequest, { name }: Metabranch): string {
  return `Merge remote-tracking branch 'origin/${pull.branch.replace(":", "/")}' into ${name}`;
}

export const mergeMember: Change = (team, metabranch) =>
  mergeByHand(team, metabranch, team.random.pick(steadyMembers(team, metabranch)));

/** A new pull request changes a line that a member has changed, and its author resolves that at once. */
export const openRival: Change = (team, metabranch) => {
  const { objects, main } = team;
  const tip = team.world.tip(metabranch.name);
  if (!tip || !hasRoom(team) || metabranch.settled?.usedAnswers || !objects.contains(tip, main)) return undefined;
  const taken = differences(objects, objects.treeOf(main), objects.treeOf(tip)).map(({ place }) => place);
  const place = team.random.pick(taken.filter((it) => it.startsWith(SHARED_FILE)));
  if (!place) return undefined;
  const word = team.word("work");
  const made = commitTexts(team, main, { [place]: textFor(word, place) }, `${WORK} ${word}`);
  const opened = propose(team, team.word("topic"), made);
  const rival = steadyMembers(team, metabranch).find(({ sha }) => sha === made.commit);
  return inOneGo(opened, mergeByHand(team, metabranch, rival));
};

function mergeByHand(team: Team, metabranch: Metabranch, pull: PullRequest | undefined): string | undefined {
  const { objects } = team;
  const tip = team.world.tip(metabranch.name);
  if (!tip || !pull || objects.contains(tip, pull.sha)) return undefined;
  const { tree, conflicts } = team.merges.merge(tip, pull.sha);
  if (conflicts.some((path) => path !== SHARED_FILE)) return undefined;
  const { text, answers } = resolveText(objects.text(tree, SHARED_FILE));
  for (const answer of answers) team.taught.add(answer);
  team.lately.reliedOn.add(pull);
  const merge = team.commit(
    objects.edit(tree, { [SHARED_FILE]: text }),
    [tip, pull.sha],
    mergeSubject(pull, metabranch),
  );
  metabranch.handMerges.push(pushCommit(team, metabranch, merge));
  return `merge #${pull.number} into ${metabranch.name} by hand as ${short(merge)} ${answers.join(" ")}`;
}

export const resolveAsTold: Change = (team, metabranch) => {
  const { world, findings } = team;
  const told = team.calledInto(metabranch).flatMap((pull) => {
    const { heading = "", text = "" } = sectionOf(pull, metabranch.name) ?? {};
    const [start, finish] = commandsIn(text);
    return heading.includes("conflicts with") && start && finish ? [{ pull, start, finish }] : [];
  });
  const choice = team.random.pick(told);
  const heads = team.pulls.flatMap((pull) => team.story(pull).heads.slice(-2));
  if (!choice || !heads.every((head) => fitsOnDisk(team, head))) return undefined;
  const { pull, start, finish } = choice;
  const { desk } = team;
  desk.goTo(team.main);
  const answers = desk.paste(start) ? [] : desk.resolve();
  if (answers.length === 0) {
    const isExcused = team.lately.changes > 0 || desk.unmerged() !== "";
    findings.expect(
      isExcused,
      "commands miss the conflict",
      `The commands on #${pull.number} do not lead to its conflict.`,
    );
    return undefined;
  }
  findings.insist(desk.paste(finish), "commands fail", `The last commands on #${pull.number} fail.`);
  world.github.refresh();
  const merge = desk.git("rev-parse", "HEAD@{1}");
  team.pushed.push(merge);
  for (const answer of answers) team.taught.add(answer);
  return `resolve #${pull.number} on ${metabranch.name} as its comment says, in ${short(merge)} ${answers.join(" ")}`;
};

export const pullWhenStale: Change = (team, metabranch) => {
  const { world, random } = team;
  const tip = world.tip(metabranch.name);
  const old = random.pick(metabranch.pastTips.slice(-4).filter((past) => past !== tip));
  if (!tip || !old) return undefined;
  const { desk } = team;
  const stray = metabranch.strays.length < MOST_STRAYS && random.chance(0.6) ? commitStray(team, old) : undefined;
  if (!stray && team.objects.contains(tip, old)) return undefined;
  desk.goTo(stray?.commit ?? old);
  const rebases = random.chance(0.3);
  const message = `Merge branch '${metabranch.name}' of origin into ${metabranch.name}`;
  if (rebases ? !desk.succeeds("rebase", tip) : !desk.succeeds("merge", "-Xtheirs", "--message", message, tip)) {
    if (rebases) desk.git("rebase", "--abort");
    return undefined;
  }
  if (desk.head() === tip) return undefined;
  desk.git("push", "--quiet", "origin", `HEAD:refs/heads/${metabranch.name}`);
  world.github.refresh();
  const pushed = notePush(team, metabranch);
  if (stray) metabranch.strays.push({ ...stray, pushedAs: rebases ? pushed : stray.commit });
  const own = stray ? ` with stray ${short(stray.commit)} (${stray.path})` : "";
  return `pull${rebases ? " --rebase" : ""} ${metabranch.name} into a clone at ${short(old)}${own}, and push ${short(pushed)}`;
};

/** Only over a tip that a run has seen: what one person overwrites of another's before that, nobody can save. */
export const forceOldBuild: Change = (team, metabranch) => {
  const { name, settled, history, pastTips, isFrozen } = metabranch;
  const old = team.random.pick(pastTips.slice(-4).filter((past) => past !== settled?.tip));
  // A force-push is also the way to drop a stray that holds the branch up.
  const mayDrop = metabranch.strays.some(({ path }) => path === HOTFIX_FILE);
  if (!old || history === "append" || isFrozen || mayDrop || !settled || settled.tip !== team.world.tip(name))
    return undefined;
  team.world.setBranch(name, old);
  metabranch.isRewound = true;
  return `force-push the old tip ${short(old)} to ${name}`;
};

export const dropStray: Change = (team, metabranch) => {
  const { world, random } = team;
  const stray = random.pick(metabranch.strays.filter(({ copiedTo }) => !copiedTo));
  const advice = stray && world.commitComments(stray.pushedAs).find((body) => body.includes("drop it"));
  const words = /`\/metabranch (drop \w+)`/.exec(advice ?? "")?.[1];
  const pull = random.pick(team.pulls);
  if (!stray || !advice || !words || !pull || (stray.mends && random.chance(0.8))) return undefined;
  const reverts = random.chance(0.4);
  if (reverts) team.desk.goTo(team.main);
  if (reverts && !team.desk.paste(commandsIn(advice)[0] ?? "false")) return undefined;
  endStray(metabranch, stray, reverts ? "was reverted" : "was dropped");
  if (!reverts) return command(team, pull, words);
  world.github.refresh();
  return `revert stray ${short(stray.commit)} on ${metabranch.name} as its comment says, in ${short(notePush(team, metabranch))}`;
};

/** Those that add a file, and so apply to anything. */
export function plainStrays({ strays }: Metabranch): Stray[] {
  return strays.filter(({ path, mends, copiedTo }) => path !== HOTFIX_FILE && !mends && !copiedTo);
}

export const landStray: Change = (team, metabranch) => {
  const stray = team.random.pick(plainStrays(metabranch));
  const picked = stray && rebased(team, [stray.commit], team.main);
  if (!stray || !picked) return undefined;
  const commit = team.commit(team.objects.treeOf(picked), [team.main], `Keep ${stray.path}`);
  team.world.setBranch("main", commit);
  endStray(metabranch, stray, "reached `main`");
  return `commit ${short(commit)} (the change of stray ${short(stray.commit)}) to main`;
};
