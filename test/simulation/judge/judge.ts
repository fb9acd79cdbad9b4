import type { IssueComment } from "../../github/model.ts";
import type { Blindness } from "../requirements.ts";
import type { Metabranch, Team } from "../team.ts";
import { checkAdmissions, checkConflictLabels } from "./admission.ts";
import { checkBuild, checkNothingIsLost, checkOnlyMovedForward } from "./branches.ts";
import type { Claims, MetabranchClaims } from "./claims.ts";
import { checkCommentsAreTrue, checkOneCommentEach } from "./comments.ts";
import { noteStacksAsSeen } from "./departures.ts";
import { checkDropoutsAreTold, checkNoticesAreDue } from "./dropouts.ts";
import { isIn, type Member } from "./members.ts";
import { checkAuthorsKnow, shouldBeHeld } from "./strays.ts";

const MOST_REPLIES_TO_FLOOD = 10;

/** Counts a kind of outcome, and may add a line to the steps. */
type Note = (kind: string, step?: string) => void;

/** What holds of every run that finishes, however it was disturbed. */
export function checkRun({ findings }: Team, { metabranches, errors }: Claims): void {
  for (const { name, reason, message, members } of metabranches) {
    const audited = members.filter((member) => member.reason === "audit").map(({ pr }) => `#${pr} is out of ${name}.`);
    if (reason === "audit") audited.push(`${name} is held. ${message}`);
    findings.expect(audited.length === 0, "the audit stepped in", `The audit stepped in: ${audited.join(" ")}`);
  }
  const problems = [...metabranches.filter(({ outcome }) => outcome === "failed"), ...errors];
  const messages = problems.map(({ message }) => message).join("\n");
  findings.insist(problems.length === 0, "a run fails", `The run failed: ${messages}`);
}

/** What holds after an undisturbed run. `tips` are the metabranches' tips as that run found them. */
export function checkPromises(
  team: Team,
  claims: Claims,
  { tips, blindTo }: { tips: readonly (string | undefined)[]; blindTo: Blindness | undefined },
  note: Note,
): void {
  checkNothingIsLost(team);
  checkCommandsAreAnswered(team);
  checkOneCommentEach(team);
  for (const [index, metabranch] of team.metabranches.entries()) {
    const { name, pastTips } = metabranch;
    const tip = team.world.tip(name);
    const said = claims.metabranches.find((it) => it.name === name);
    checkOnlyMovedForward(team, metabranch);
    for (const kind of checkAdmissions(team, metabranch, said, blindTo)) note(kind);
    if (shouldBeHeld(team, metabranch)) {
      const message = `${name} should have been left as it was, and the run should say so.`;
      team.findings.insist(said?.reason && tip === tips[index], "not held", message);
      metabranch.settled = undefined;
      note("held branches", `${name} is on hold`);
      checkCommentsAreTrue(team, metabranch, undefined);
    } else checkUnheld(team, metabranch, said, note);
    checkNoticesAreDue(team, metabranch);
    if (tip && tip !== pastTips.at(-1)) pastTips.push(tip);
  }
  if (checkConflictLabels(team, claims) > 0) note("checks with a conflict label");
}

function checkUnheld(team: Team, metabranch: Metabranch, said: MetabranchClaims | undefined, note: Note): void {
  const { name, settled } = metabranch;
  const standings = (said?.members ?? []).map(({ pr, state, leftBehind }) => {
    const without = leftBehind.map(({ commit, reason }) => ` without ${commit.slice(0, 7)} (${reason})`);
    return `#${pr} ${state}${without.join("")}`;
  });
  note("builds", `${name} has [${standings.join(", ")}]`);
  team.findings.insist(!said?.reason, "held for no reason", `${name} is on hold for no reason: ${said?.message}`);
  const members = checkBuild(team, metabranch, said);
  checkCommentsAreTrue(team, metabranch, members);
  checkAuthorsKnow(team, metabranch);
  for (const kind of checkDropoutsAreTold(team, metabranch, settled, members)) note(kind);
  noteStacksAsSeen(team, metabranch);
  for (const kind of members.flatMap(kindsOf)) note(`members ${kind}`);
  for (const { waitsFor } of said?.strays ?? []) note(waitsFor.length > 0 ? "strays waiting" : "strays carried");
}

function kindsOf(member: Member): string[] {
  return [
    `${member.state} (${member.reason})`,
    ...member.leftBehind.map(({ reason }) => `with commits left behind (${reason})`),
    ...(isIn(member) && member.fixups.length > 0 ? ["with a fix-up"] : []),
    ...(member.bringsAlong.length > 0 ? ["that bring others along"] : []),
  ];
}

function checkCommandsAreAnswered({ lately, findings }: Team): void {
  for (const { body, reactions } of lately.commands)
    findings.expect(reactions.length > 0, "no receipt", `"${body}" got no receipt.`);
  for (const [pull, wish] of lately.wishes) {
    const isDone = wish === "contested" || pull.data.labels.includes(wish.label) === wish.wanted;
    findings.expect(isDone, "a command has no effect", `The command on #${pull.number} had no effect.`);
  }
}

/** `writes` are those of a run that had nothing to do but for the flood. */
export function checkFloodIsCheap({ findings }: Team, flood: readonly IssueComment[], writes: readonly string[]): void {
  const pushes = writes.filter((name) => name === "push").length;
  const replies = writes.filter((name) => name.endsWith("/comments")).length;
  const receipts = flood.filter(({ reactions }) => reactions.length > 0).length;
  findings.expect(
    pushes <= 1 && replies <= MOST_REPLIES_TO_FLOOD && receipts < flood.length,
    "a flood is costly",
    `A stranger's ${flood.length} commands cost ${pushes} pushes, ${replies} replies and ${receipts} receipts.`,
  );
}
