import assert from "node:assert/strict";
import { commandsIn, sectionOf } from "./comments.ts";
import { SHARED_FILE } from "./desk.ts";
import { command } from "./pulls.ts";
import { type Change, HOTFIX_FILE, type Metabranch, type Stray, short, type Team } from "./team.ts";

// What people do to a metabranch itself, with plain git.

const MOST_STRAYS = 3;

function pushHead(team: Team, metabranch: Metabranch): string {
  team.desk.git("push", "--quiet", "origin", `HEAD:refs/heads/${metabranch.name}`);
  return notePush(team, metabranch);
}

function notePush(team: Team, { name, pastTips }: Metabranch): string {
  team.world.github.refresh();
  const tip = team.world.sha(name);
  team.pushed.push(tip);
  pastTips.push(tip);
  return tip;
}

function commitStray(team: Team, onto: string, path?: string): Stray {
  const word = team.word("stray");
  const change = { path: path ?? `${word}.txt`, content: `${word}\n` };
  team.desk.goTo(onto);
  const commit = team.desk.commit(change.path, change.content, `Add ${word}`);
  return { ...change, commit, pushedAs: commit };
}

/** Resolves and stages a merge that has stopped. Gives no answers if anything but the shared file is in conflict. */
function resolve({ desk }: Team): string[] {
  if (desk.git("diff", "--name-only", "--diff-filter=U") !== SHARED_FILE) return [];
  const answers = desk.resolve();
  desk.git("add", SHARED_FILE);
  return answers;
}

export const pushStray: Change = (team, metabranch) => {
  const tip = team.world.tip(metabranch.name);
  if (!tip || metabranch.strays.length >= MOST_STRAYS) return undefined;
  const stray = commitStray(team, tip, team.random.chance(0.3) ? HOTFIX_FILE : undefined);
  metabranch.strays.push(stray);
  return `push stray ${short(pushHead(team, metabranch))} (${stray.path}) onto ${metabranch.name}`;
};

export const mergeOutsider: Change = (team, metabranch) => {
  const { world, desk } = team;
  const tip = world.tip(metabranch.name);
  if (!tip || metabranch.strays.length >= MOST_STRAYS) return undefined;
  const stray = commitStray(team, world.sha("main"));
  desk.goTo(tip);
  const message = `Merge branch '${team.word("outside")}' into ${metabranch.name}`;
  if (!desk.succeeds("merge", "--no-ff", "--message", message, stray.commit)) return undefined;
  const merge = pushHead(team, metabranch);
  metabranch.strays.push({ ...stray, pushedAs: merge });
  return `merge ${short(stray.commit)} (${stray.path}), which is no member, into ${metabranch.name} as ${short(merge)}`;
};

export const mergeMember: Change = (team, metabranch) => {
  const { world, desk, lately } = team;
  const tip = world.tip(metabranch.name);
  const pull = team.random.pick(team.calledInto(metabranch).filter((called) => !lately.wishes.has(called)));
  if (!tip || !pull || world.contains(tip, pull.sha)) return undefined;
  desk.goTo(tip);
  const message = `Merge remote-tracking branch 'origin/${pull.branch}' into ${metabranch.name}`;
  const isClean = desk.succeeds("merge", "--no-ff", "--message", message, pull.sha);
  const answers = isClean ? [] : resolve(team);
  if (!isClean && answers.length === 0) return undefined;
  if (!isClean) desk.git("commit", "--quiet", "--no-edit");
  for (const answer of answers) team.taught.add(answer);
  lately.handMerged.add(pull);
  const merge = pushHead(team, metabranch);
  return `merge #${pull.number} into ${metabranch.name} by hand as ${short(merge)} ${answers.join(" ")}`;
};

export const resolveAsTold: Change = (team, metabranch) => {
  const { world, desk } = team;
  const told = team.calledInto(metabranch).flatMap((pull) => {
    const [start, finish] = commandsIn(sectionOf(pull, metabranch.name)?.text ?? "");
    return start && finish ? [{ pull, start, finish }] : [];
  });
  const choice = team.random.pick(told);
  if (!choice) return undefined;
  desk.goTo(world.sha("main"));
  const answers = desk.paste(choice.start) ? [] : resolve(team);
  if (answers.length === 0) {
    assert(team.lately.changes > 0, `The commands on #${choice.pull.number} do not lead to its conflict.`);
    return undefined;
  }
  assert(desk.paste(choice.finish), `The last commands on #${choice.pull.number} fail.`);
  world.github.refresh();
  const merge = desk.git("rev-parse", "HEAD@{1}");
  team.pushed.push(merge);
  for (const answer of answers) team.taught.add(answer);
  return `resolve #${choice.pull.number} on ${metabranch.name} as its comment says, in ${short(merge)} ${answers.join(" ")}`;
};

export const pullWhenStale: Change = (team, metabranch) => {
  const { world, desk, random } = team;
  const tip = world.tip(metabranch.name);
  const old = random.pick(metabranch.pastTips.slice(-4).filter((past) => past !== tip));
  if (!tip || !old) return undefined;
  const stray = metabranch.strays.length < MOST_STRAYS && random.chance(0.6) ? commitStray(team, old) : undefined;
  if (!stray) desk.goTo(old);
  const rebases = random.chance(0.3);
  const message = `Merge branch '${metabranch.name}' of origin into ${metabranch.name}`;
  if (rebases ? !desk.succeeds("rebase", tip) : !desk.succeeds("merge", "-Xtheirs", "--message", message, tip)) {
    if (rebases) desk.git("rebase", "--abort");
    return undefined;
  }
  if (desk.head() === tip) return undefined;
  const pushed = pushHead(team, metabranch);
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
  const { world, desk, random } = team;
  const stray = random.pick(metabranch.strays);
  const advice = stray && world.commitComments(stray.pushedAs).find((body) => body.includes("drop it"));
  const words = /`\/metabranch (drop \w+)`/.exec(advice ?? "")?.[1];
  const pull = random.pick(team.pulls);
  if (!stray || !advice || !words || !pull) return undefined;
  const reverts = random.chance(0.4);
  if (reverts) desk.goTo(world.sha("main"));
  if (reverts && !desk.paste(commandsIn(advice)[0] ?? "false")) return undefined;
  metabranch.strays = metabranch.strays.filter((other) => other !== stray);
  return reverts
    ? `revert stray ${short(stray.commit)} on ${metabranch.name} as its comment says, in ${short(notePush(team, metabranch))}`
    : command(team, pull, words);
};

export const landStray: Change = (team, metabranch) => {
  const stray = team.random.pick(metabranch.strays.filter(({ path }) => path !== HOTFIX_FILE));
  if (!stray) return undefined;
  metabranch.strays = metabranch.strays.filter((other) => other !== stray);
  const commit = team.world.commit("main", { [stray.path]: stray.content });
  return `commit ${short(commit)} (the change of stray ${short(stray.commit)}) to main`;
};
