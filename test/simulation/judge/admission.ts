import type { PullRequest } from "../../world/pull-request.ts";
import { sectionOf } from "../reading.ts";
import { type Blindness, type Rules, STATUS } from "../requirements.ts";
import { type Metabranch, short, type Team } from "../team.ts";
import type { Claims, MemberClaims, MetabranchClaims } from "./claims.ts";

// Who meets `require`, and at which commit. That follows from where a member stood before, and so from which runs got
// through. So the judge keeps every standing that a run could have left, until the next check shows which it was.

const WAITS = ["not-ready", "not-approved", "not-green"];

/** The commit at which a member is let in, or else why it is not. */
type Standing = string;

const NO_MEMBER = "no member";

function isCommit(standing: Standing): boolean {
  return standing !== NO_MEMBER && !WAITS.includes(standing);
}

export function waits({ rules }: Metabranch, { reason }: MemberClaims): boolean {
  return rules.require.length > 0 && WAITS.includes(reason);
}

/** The commit that is merged, as of the last check. */
export function admittedCommit(team: Team, { standings }: Metabranch, pull: PullRequest): string {
  return [...(standings.get(pull) ?? [])].find(isCommit) ?? team.commitOf(pull);
}

/** It is in at its head, or has a conflict there, whichever runs have got through. */
export function isSurelyAdmitted(team: Team, metabranch: Metabranch, pull: PullRequest): boolean {
  if (metabranch.rules.require.length === 0) return true;
  const possible = [...(metabranch.standings.get(pull) ?? [NO_MEMBER]), next(team, metabranch, pull, pull.sha)];
  return possible.every((standing) => standing === pull.sha);
}

function byChecks({ evidence }: Team, rules: Rules, head: string, before: Standing, blindTo?: Blindness): Standing {
  if (!rules.require.includes("green")) return head;
  const colourOf = (commit: string): string =>
    blindTo && blindTo !== "reviews" ? "unknown" : evidence.colourOf(commit, rules);
  if (colourOf(head) === "green") return head;
  if (!isCommit(before)) return "not-green";
  // A cancelled check run does not count against a commit that has a successor. A status has no such state.
  const isOnlyCancelled = evidence
    .failures(before, rules)
    .every(({ name, result }) => result === "cancelled" && name !== STATUS);
  return colourOf(before) !== "red" || (before !== head && isOnlyCancelled) ? before : "not-green";
}

/** What a run makes of a member that stood at `before`. */
function next(team: Team, metabranch: Metabranch, pull: PullRequest, before: Standing, blindTo?: Blindness): Standing {
  const { rules } = metabranch;
  if (!team.calledInto(metabranch).includes(pull)) return NO_MEMBER;
  if (rules.require.includes("ready") && pull.data.draft) return "not-ready";
  const isApproved = blindTo === "reviews" ? isCommit(before) : team.evidence.isApproved(pull);
  const checked = byChecks(team, rules, pull.sha, before, blindTo);
  // It is out either way, and the reason that is known is the one to give.
  if (blindTo === "reviews" && before === "not-green" && checked === "not-green") return checked;
  return rules.require.includes("approved") && !isApproved ? "not-approved" : checked;
}

/** A run is at work, and may or may not get to publish what it sees. */
export function noteWhatRunSees(team: Team, blindTo: Blindness | undefined): void {
  const { lately } = team;
  for (const { sha } of team.openPulls()) lately.seenHeads.add(sha);
  for (const metabranch of team.metabranches.filter(({ rules }) => rules.require.length > 0)) {
    for (const pull of team.pulls) {
      const possible = metabranch.standings.get(pull) ?? new Set([NO_MEMBER]);
      metabranch.standings.set(pull, possible);
      // A slow run puts a pull request as it was together with checks as they are.
      const earlier = lately.hasSlowRun ? team.story(pull).heads.filter((it) => lately.seenHeads.has(it)) : [];
      for (const before of [...possible]) {
        possible.add(next(team, metabranch, pull, before, blindTo));
        for (const head of earlier) possible.add(byChecks(team, metabranch.rules, head, before, blindTo));
      }
    }
  }
}

export function checkAdmissions(
  team: Team,
  metabranch: Metabranch,
  said: MetabranchClaims | undefined,
  blindTo: Blindness | undefined,
): string[] {
  const kinds: string[] = [];
  for (const [pull, possible] of metabranch.standings) {
    const claim = said?.members.find(({ pr }) => pr === pull.number);
    const standing = !claim ? NO_MEMBER : waits(metabranch, claim) ? claim.reason : String(claim.sha);
    const allowed = new Set([...possible].map((before) => next(team, metabranch, pull, before, blindTo)));
    const inWords = (it: Standing): string => (isCommit(it) ? `at ${short(it)}` : it);
    team.findings.insist(
      allowed.has(standing),
      blindTo ? "let in or left out on a guess" : "not as its requirements say",
      `${blindTo ? `With its ${blindTo} unreadable, ` : "By its requirements, "}#${pull.number} should be ` +
        `${[...allowed].map(inWords).join(" or ")} in ${metabranch.name}, and is ${inWords(standing)}.`,
    );
    if (possible.size > 1) team.lately.wavered.add(pull);
    if ([...possible].filter(isCommit).length > 1) team.lately.advanced.add(pull);
    metabranch.standings.set(pull, new Set([standing]));
    if (claim) checkAuthorIsTold(team, metabranch, pull, standing, blindTo);
    if (isCommit(standing) && standing !== pull.sha) kinds.push("members at their last green commit");
    if (claim && blindTo)
      kinds.push(`members ${isCommit(standing) ? "kept in" : "kept out"} while something is unreadable`);
  }
  return kinds;
}

function checkAuthorIsTold(
  { evidence, findings }: Team,
  { name, rules }: Metabranch,
  pull: PullRequest,
  standing: Standing,
  blindTo: Blindness | undefined,
): void {
  const { heading = "", text = "" } = sectionOf(pull, name) ?? {};
  const expect = (isTrue: boolean, fact: string): void =>
    findings.expect(
      isTrue,
      "not told what it waits for",
      `#${pull.number} ${fact}, but of ${name} its comment says: ${text}`,
    );
  const isBehind = isCommit(standing) && standing !== pull.sha;
  expect(heading.startsWith("Waiting to join") === !isCommit(standing), `is ${standing}`);
  expect(text.includes(`newer commit ${short(pull.sha)}`) === isBehind, `is at ${short(pull.sha)}`);
  if (standing === "not-ready") expect(text.includes("is a draft"), "is a draft");
  if (blindTo) return;
  if (standing === "not-approved") {
    const objectors = [...evidence.opinionsOn(pull)].filter(([login, it]) => !it.approves && login !== "visitor");
    const namesOne = objectors.some(([login]) => text.includes(`changes from \`${login}\``));
    expect(objectors.length > 0 ? namesOne : text.includes("waiting for an approval"), "is not approved");
  }
  if (standing === "not-green" || isBehind) {
    const failures = evidence.failures(pull.sha, rules);
    const linksOne = failures.some(
      (it) => text.includes(`failed the check \`${it.name}\``) && text.includes(`<${it.url}>`),
    );
    expect(failures.length > 0 ? linksOne : /waiting for (its checks|the check)/.test(text), "is not green");
  }
}

/** Returns how many labels are rightly on. */
export function checkConflictLabels(team: Team, claims: Claims): number {
  let count = 0;
  for (const label of new Set(team.metabranches.flatMap(({ rules }) => rules.conflictLabel ?? []))) {
    const names = team.metabranches.filter(({ rules }) => rules.conflictLabel === label).map(({ name }) => name);
    const members = claims.metabranches.filter(({ name }) => names.includes(name)).flatMap((it) => it.members);
    for (const { number, data } of team.pulls) {
      const isDue = members.some(({ pr, state }) => pr === number && state === "conflict");
      const message = `#${number} has ${isDue ? "a conflict, but not" : "no conflict, but has"} the label ${label}.`;
      team.findings.expect(data.labels.includes(label) === isDue, "the conflict label is false", message);
      if (isDue) count++;
    }
  }
  return count;
}
