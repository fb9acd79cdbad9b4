import assert from "node:assert/strict";
import type { PullRequest } from "../world/pull-request.ts";
import { WORK } from "./pulls.ts";
import { HOTFIX_FILE, type Metabranch, short, type Team } from "./team.ts";

// What the branches should be, by `git merge` and `git cherry-pick` in a work tree.

export function checkNothingIsLost({ world, pushed }: Team): void {
  const lost = pushed.length === 0 ? "" : world.git("rev-list", "--abbrev-commit", ...pushed, "--not", "--all");
  assert(lost === "", `No ref reaches these commits, which people pushed: ${lost.replaceAll("\n", " ")}`);
}

export function checkOnlyMovedForward({ world }: Team, { name, history, pastTips }: Metabranch): void {
  const last = pastTips.at(-1);
  if (history === "append" && last) assert(world.contains(name, last), `${name} no longer has ${short(last)}.`);
}

export function shouldBeHeld({ world, desk }: Team, { isFrozen, strays }: Metabranch): boolean {
  const hotfixes = strays.filter(({ path }) => path === HOTFIX_FILE).map(({ commit }) => commit);
  if (isFrozen || hotfixes.length === 0) return isFrozen;
  desk.goTo(world.sha("main"));
  return !hotfixes.every((commit) => desk.succeeds("cherry-pick", "--no-commit", commit));
}

/** Checks a branch that is not on hold, and returns the members that it has. */
export function checkBuild(team: Team, metabranch: Metabranch): PullRequest[] {
  const { world, desk } = team;
  const { name, strays } = metabranch;
  const [tip, base] = [world.tip(name), world.sha("main")];
  const called = team.calledInto(metabranch);
  if (metabranch.isBare && called.length + strays.length === 0) {
    assert(!tip, `${name} has neither members nor strays, and is still there.`);
    metabranch.settled = undefined;
    return [];
  }
  assert(tip, `There is no branch ${name}.`);
  const inside = membersOn(team, metabranch, tip);

  desk.goTo(base);
  let usedAnswers = false;
  for (const pull of inside) {
    const merged = merge(team, pull);
    assert(merged !== "conflict", `#${pull.number} is in ${name}, with a conflict that nobody has resolved.`);
    usedAnswers ||= merged === "resolved";
  }
  for (const pull of called.filter((member) => !inside.includes(member))) {
    assert(merge(team, pull) === "conflict", `#${pull.number} merges, but is not in ${name}.`);
    desk.git("reset", "--quiet", "--hard");
    assert(!hasTenure(team, metabranch, pull), `#${pull.number} did nothing, and was pushed out of ${name}.`);
  }
  for (const { commit } of strays) desk.git("cherry-pick", "--no-commit", commit);
  const difference = desk.git("diff", "--cached", "-R", tip);
  assert(difference === "", `${name} differs from what git merge gives:\n${difference}`);

  metabranch.settled = { tip, base, heads: new Map(inside.map((pull) => [pull, pull.sha])), usedAnswers };
  metabranch.isRewound = false;
  return inside;
}

/** The order is the one thing that is taken from the branch, since it depends on which runs got through. */
function membersOn(team: Team, metabranch: Metabranch, tip: string): PullRequest[] {
  const { world } = team;
  const { name } = metabranch;
  const isAppended =
    metabranch.history === "append" && world.git("log", "-1", "--format=%s", tip) === `Rebuild ${name}`;
  const build = isAppended ? world.sha(`${tip}^2`) : tip;
  assert(world.contains(build, "main"), `${name} is not built on the tip of main.`);
  const called = team.calledInto(metabranch);
  const inside = world.merged(build).flatMap((sha) => called.filter((pull) => pull.sha === sha));
  const rest = world.git("log", "--no-merges", "--format=%s", build, "--not", "main", ...inside.map(({ sha }) => sha));
  assert(!rest.includes(WORK), `${name} has work that is no member's:\n${rest}`);
  return inside;
}

/** A conflict is left in the work tree. */
function merge({ desk, taught }: Team, pull: PullRequest): "clean" | "resolved" | "conflict" {
  if (desk.succeeds("merge", "--quiet", "--no-ff", "--no-edit", pull.sha)) return "clean";
  if (!desk.resolve().every((answer) => taught.has(answer))) return "conflict";
  desk.git("commit", "--quiet", "--all", "--no-edit");
  return "resolved";
}

/** Whoever pushed or joined takes the conflict. Only the base, or a partner in an answer, can put another out. */
function hasTenure({ world, lately }: Team, { settled }: Metabranch, pull: PullRequest): boolean {
  if (!settled || settled.usedAnswers || settled.base !== world.sha("main")) return false;
  return settled.heads.get(pull) === pull.sha && !lately.touched.has(pull);
}
