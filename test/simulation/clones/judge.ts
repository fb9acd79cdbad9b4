import type { World } from "../../world/world.ts";
import type { Run } from "../run.ts";
import type { Pair } from "./pair.ts";
import { type Holdings, METABRANCH, membersIn, type Person } from "./person.ts";
import type { Ended } from "./terminal.ts";
import { WORD, wordsIn } from "./words.ts";

// The judge has plain git, the files and what the commands printed. It reads none of metabranch's own refs or files.

/** What is never a fit end for a command, whatever state it finds. */
const CRASH = /Unexpected error|This is a bug|^error: git \S+ failed|Run again/m;

function allOf({ branches, files, stashes }: Holdings): string[] {
  return [...branches.values(), files, ...stashes.values()].flatMap((words) => [...words]);
}

/** After anything that a person has done. `log` is what metabranch told them. */
export function checkStep(pair: Pair, person: Person, log: string): void {
  const { findings } = pair;
  const before = person.holdings;
  const after = person.look();
  person.holdings = after;
  findings.expect(!CRASH.test(log), "a command fell over", log);
  const stashed = [...after.stashes.keys()].some((entry) => !before.stashes.has(entry));
  findings.expect(!stashed || log.includes("stash") || log === KILLED, "a stash that nobody is told of", log);

  const leftBase = [...(before.branches.get(METABRANCH) ?? [])].filter(
    (text) => pair.ofMain.has(text) && !after.branches.get(METABRANCH)?.has(text),
  );
  const isSilent = person.errand?.command === "rebase main" && /^Updated/m.test(log) && !log.includes("origin/main");
  findings.expect(!(isSilent && leftBase.length > 0), "the base goes back in silence", log);

  if (person.errand?.movesWork) {
    // Undoing a commit gives back only the user's own work, whatever else has gone back with it.
    const isAsked = (text: string): boolean =>
      !log.includes("Undid `metabranch commit`") || pair.words.get(text)?.maker === person.name;
    // A member that had no local branch was worked on as the remote has it.
    const created = [...pair.remote].filter(([branch]) => !before.branches.has(branch) && after.branches.has(branch));
    for (const [branch, words] of log.includes("Undid `metabranch pull") ? [] : [...before.branches, ...created])
      pair.mark(
        [...words].filter((text) => !after.branches.get(branch)?.has(text) && isAsked(text)),
        "isMoved",
      );
  }
  checkNothingLost(pair);
}

export const KILLED = "(killed)";

function checkNothingLost(pair: Pair): void {
  const found = new Set([
    ...pair.people.flatMap(({ holdings }) => allOf(holdings)),
    ...[...pair.remote.values()].flatMap((words) => [...words]),
  ]);
  const lost = [...pair.words.values()].filter(({ text, isDropped }) => !isDropped && !found.has(text));
  const names = lost.map(({ text }) => text);
  pair.mark(names, "isDropped");
  pair.findings.expect(lost.length === 0, `a word is lost (${pair.doing})`, `${names.join(", ")} is nowhere.`);
}

/** Runs something that pushes. Every branch of the remote keeps its words, but for those that someone took off it. */
export async function checkPush<T>(pair: Pair, person: Person, push: () => Promise<T>): Promise<T> {
  const { world } = pair;
  const [before, old] = [pair.remote, world.sha(METABRANCH)];
  const result = await push();
  pair.lookAtRemote();
  for (const [branch, words] of before) {
    let gone = [...words].filter((text) => {
      const word = pair.words.get(text);
      // A member that is rebased onto an older base has lost no work.
      if (branch !== METABRANCH && pair.ofMain.has(text)) return false;
      return !pair.remote.get(branch)?.has(text) && !word?.isDropped && !word?.isMoved;
    });
    if (branch === METABRANCH && gone.length > 0) {
      const mayGo = wordsThatMayLeave(pair, person, old);
      gone = gone.filter((text) => !mayGo.includes(text));
    }
    const kind = `a push takes a word off ${branch === METABRANCH ? "the shared branch" : "a member"}`;
    pair.findings.expect(gone.length === 0, kind, `${branch} on the remote has lost ${gone.join(", ")}.`);
  }
  return result;
}

/** Those of members that are removed, whichever side has their latest commits, and of a base that the Action moves again. */
function wordsThatMayLeave({ world, remote, traits }: Pair, person: Person, old: string): string[] {
  const members = [METABRANCH, ...person.members()];
  const removed = membersIn(world.read(old, ".metabranch.yaml")).filter((name) => !members.includes(name));
  const ofFormer = [...person.holdings.branches].flatMap(([name, words]) =>
    members.includes(name) || name === "main" ? [] : [...words],
  );
  const ofBase = traits.has("action") ? (remote.get("main") ?? []) : [];
  return [
    ...ofBase,
    ...ofFormer,
    ...wordsMerged(world, old, (subject) => removed.some((name) => subject.includes(`'${name}'`))),
  ];
}

function wordsMerged(world: World, tip: string, fits: (subject: string) => boolean): string[] {
  const merges = world.git("log", "--first-parent", "--merges", "--format=%P %s", tip).split("\n");
  const heads = merges.flatMap((line) => (fits(line) ? line.split(" ")[1] : []) ?? []);
  return heads.length > 0 ? wordsIn(world.git("grep", "-ohE", WORD, ...heads, "--")) : [];
}

/** The Action builds from the remote's branches, so a member's words may come and go. A loose commit's stay, or wait. */
export async function checkAction(pair: Pair, run: Run): Promise<void> {
  const [before, old] = [pair.remote.get(METABRANCH) ?? [], pair.world.sha(METABRANCH)];
  await run.proceed();
  const waiting =
    run.result?.metabranches[0]?.strays.flatMap(({ sha, waitsFor }) => (waitsFor?.length ? sha : [])) ?? [];
  pair.lookAtRemote();
  const gone = [...before].filter(
    (text) => !pair.remote.get(METABRANCH)?.has(text) && !pair.words.get(text)?.isDropped,
  );
  const ofMembers = gone.length > 0 ? wordsMerged(pair.world, old, () => true) : [];
  const inWaiting = waiting.length > 0 ? wordsIn(pair.world.git("show", "--format=", "-U0", ...waiting)) : [];
  const lost = gone.filter((text) => !ofMembers.includes(text) && !inWaiting.includes(text));
  pair.findings.expect(lost.length === 0, "the Action takes a loose commit off", `${lost.join(", ")} is gone.`);
  checkNothingLost(pair);
}

/** When a command has come to its end. */
export function checkEnd(pair: Pair, person: Person, { status }: Ended): void {
  const { findings } = pair;
  const { branches } = person.holdings;
  const { edits = [], command = "" } = person.errand ?? {};
  const taken = edits.filter(({ text }) => [...branches.values()].some((words) => words.has(text)));
  findings.expect(
    taken.length === 0,
    "an unstaged edit is committed",
    `${taken[0]?.text} was left unstaged at a stop.`,
  );
  for (const text of person.kept) {
    const [member] = [...branches].find(([name, words]) => name !== METABRANCH && words.has(text)) ?? [];
    // A kept commit that was undone is gone, and its change may be committed anew.
    if (member || !branches.get(METABRANCH)?.has(text)) person.kept.delete(text);
    const isSent = member && status === 0 && /^(commit -m|rebase$)/.test(command) && !command.includes(" -b ");
    findings.expect(!isSent, "a kept commit is sent to a member", `${text} is on ${member}.`);
  }
}

/** A pull has no reason to stop where nobody has changed the same line, or the content of a shared commit. */
export function checkStop({ findings, traits, reworked }: Pair, person: Person, log: string): void {
  const conflicted = person.lines("diff", "--name-only", "--diff-filter=U");
  if (!person.errand?.command.startsWith("pull")) {
    for (const file of conflicted) reworked.add(file);
    return;
  }
  const isCalm = !traits.has("conflicts") && !traits.has("rewrites") && !traits.has("members");
  if (!isCalm) return;
  // One person can still change their own line twice, on a member and on the metabranch.
  const sides = (file: string): string[][] =>
    [2, 3].map((stage) => wordsIn(person.tryGit("show", `:${stage}:${file}`).output));
  const hasParted = (file: string): boolean => {
    const [ours = [], theirs = []] = sides(file);
    const [isOursNew, isTheirsNew] = [
      ours.some((text) => !theirs.includes(text)),
      theirs.some((text) => !ours.includes(text)),
    ];
    return reworked.has(file) ? isOursNew || isTheirsNew : isOursNew && isTheirsNew;
  };
  findings.expect(conflicted.length > 0 && conflicted.every(hasParted), "a pull conflicts for no reason", log);
}
