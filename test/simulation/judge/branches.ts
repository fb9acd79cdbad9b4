import { differences, hasFile, isUnfit } from "../content.ts";
import { WORK } from "../people/work.ts";
import { type Metabranch, short, type Team } from "../team.ts";
import { admittedCommit } from "./admission.ts";
import type { MetabranchClaims } from "./claims.ts";
import { withFixups } from "./fixups.ts";
import { isIn, type Member, Remake } from "./members.ts";
import { withStrays } from "./strays.ts";

// What the branches should be: git's own merges and picks, and the departures that `result` names.

export function checkNothingIsLost({ world, objects, pushed, findings }: Team): void {
  if (pushed.length === 0) return;
  const tips = [...new Set(Object.values(world.refs()))];
  const lost = [...new Set(pushed.flatMap((commit) => objects.since(commit, ...tips)))].map(short);
  findings.expect(
    lost.length === 0,
    "a commit is lost",
    `No ref reaches these commits, which people pushed: ${lost.join(" ")}`,
  );
}

export function checkOnlyMovedForward(
  { world, objects, findings }: Team,
  { name, history, pastTips }: Metabranch,
): void {
  const last = pastTips.at(-1);
  if (history === "append" && last)
    findings.expect(objects.contains(world.sha(name), last), "rewritten", `${name} no longer has ${short(last)}.`);
}

/** Checks a branch that is not on hold, and returns its members. */
export function checkBuild(team: Team, metabranch: Metabranch, claims: MetabranchClaims | undefined): Member[] {
  const { objects, findings } = team;
  const { name } = metabranch;
  const tip = team.world.tip(name);
  const isNeeded = metabranch.strays.some(({ copiedTo }) => !copiedTo || tip);
  if (metabranch.isBare && team.calledInto(metabranch).length === 0 && !isNeeded) {
    findings.expect(!tip, "not deleted", `${name} has neither members nor strays, and is still there.`);
    metabranch.strays = [];
    metabranch.settled = undefined;
    return [];
  }
  if (!tip || !claims) throw findings.fatal("no branch", `There is no branch ${name}.`);

  const members = membersOf(team, metabranch, claims);
  const inside = members.filter(isIn);
  checkAncestry(team, metabranch, tip, inside);
  const { tip: merged, usedAnswers } = new Remake(team, metabranch, members);
  const build = withFixups(team, metabranch, members, objects.treeOf(merged));
  findings.expect(!hasFile(objects, build, isUnfit), "published unverified", `${name} does not pass verify.`);
  const wrong = differences(objects, withStrays(team, metabranch, claims, build), objects.treeOf(tip));
  const rows = wrong.map(({ place, before, after }) => `${place}: ${after ?? "nothing"}, not ${before ?? "nothing"}`);
  const message = `${name} differs from what git merge gives:\n${rows.join("\n")}`;
  findings.expect(wrong.length === 0, "the tree is not git's merge", message);

  const heads = new Map(inside.map(({ pull, commit }) => [pull, commit]));
  metabranch.settled = { tip, base: team.main, heads, usedAnswers };
  metabranch.isRewound = false;
  return members;
}

function membersOf(team: Team, metabranch: Metabranch, claims: MetabranchClaims): Member[] {
  const called = team.calledInto(metabranch);
  const members = claims.members.flatMap((claim) =>
    called
      .filter(({ number }) => number === claim.pr)
      .map((pull) => ({ ...claim, pull, commit: admittedCommit(team, metabranch, pull) })),
  );
  const isRight = [members.length, claims.members.length].every((count) => count === called.length);
  const message = `${metabranch.name} has the members [${claims.members.map(({ pr }) => pr).join(" ")}].`;
  team.findings.insist(isRight, "wrong members", message);
  return members;
}

/** The history says the same as `result`: main, then the members that are in, and nobody else's work. */
function checkAncestry(team: Team, metabranch: Metabranch, tip: string, inside: readonly Member[]): void {
  const { objects, findings, main } = team;
  const [{ name }, build] = [metabranch, team.buildAt(metabranch, tip)];
  findings.insist(objects.contains(build, main), "not on main", `${name} is not built on the tip of main.`);
  const commits = inside.map(({ commit }) => commit);
  const line = objects.firstParents(build).filter((commit) => !objects.contains(main, commit));
  const merged = line.flatMap((commit) => objects.commit(commit).parents.slice(1)).filter((it) => commits.includes(it));
  const order = `${name} merges [${merged.map(short).join(" ")}], not [${commits.map(short).join(" ")}].`;
  findings.expect(merged.join() === commits.join(), "the merges are not the members", order);
  const rest = objects.since(build, main, ...commits).filter((it) => objects.commit(it).message.startsWith(WORK));
  findings.expect(
    rest.length === 0,
    "work that is no member's",
    `${name} has work that is no member's: ${rest.map(short).join(" ")}`,
  );
}
