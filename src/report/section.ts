import { shortId } from "../model/ids.ts";
import type { OutcomeOf } from "../model/outcome.ts";
import {
  commitOnBranch,
  type FixupStatus,
  type Former,
  isRefused,
  isWaiting,
  type MemberStatus,
  memberWithKey,
  rivalsOf,
  type Status,
} from "../model/status.ts";
import { describeConflicts } from "./conflict.ts";
import { describeCarriers, describeDepartures, howToRestack } from "./departures.ts";
import { exclusionAdvice, howToApprove, missingAdvice } from "./how-to-get-in.ts";
import { howToFixUp, howToResolve } from "./how-to-resolve.ts";
import { code, details, fenced, paragraphs, series } from "./markdown.ts";
import { describeRefusal } from "./problems.ts";
import {
  describeFixup,
  describeOutdated,
  describeResolutions,
  describeSuggestion,
  fixupsOf,
  offerToUpdate,
  WHAT_A_FIXUP_IS,
  warnOfLanding,
} from "./resolved.ts";
import { describeLastGreen, describeNewer, describeRule, unmetLink } from "./unmet.ts";
import {
  baseName,
  configName,
  conflictPhrase,
  explain,
  floorName,
  holdPhrase,
  ICONS,
  inMarkdown,
  inPlainText,
  mention,
  previewLine,
} from "./wording.ts";

/** What one metabranch has to say to one pull request. */
export interface Section {
  name: string;
  text: string;
  /** The pull request is no longer a member, which is worth an edit but not a new comment. */
  isFarewell: boolean;
}

/**
 * The text holds nothing that changes with other members, such as the tip or a line number, so that a push to one
 * member edits one comment. It takes at most about `room` characters.
 */
export function sectionFor(status: Status, pr: number, room: number): Section | undefined {
  const { name } = status;
  const member = status.members.find((candidate) => candidate.pr === pr);
  if (member) {
    const text = paragraphs(
      memberText(status, member, room),
      newerText(member),
      offerToUpdate(status, member),
      describeCarriers(status, member),
      refusalText(status),
    );
    return { name, text, isFarewell: false };
  }
  const former = status.former.find((candidate) => candidate.pr === pr);
  const isStuck = status.onBranch.some((other) => other.pr === pr);
  return (
    former && { name, text: paragraphs(farewell(status, former), isStuck && refusalText(status)), isFarewell: true }
  );
}

function heading(icon: string, text: string): string {
  return `### ${icon} ${text}`;
}

function memberText(status: Status, member: MemberStatus, room: number): string {
  const { outcome } = member;
  const name = code(status.name);
  const commit = member.sha ? shortId(member.sha) : "";
  const held = commitOnBranch(status, member);
  const reason = `This pull request ${explain(status, member, inMarkdown)}.`;
  if (isWaiting(status, member)) {
    return paragraphs(
      heading(ICONS.waiting, `Waiting for ${name}`),
      isRefused(status)
        ? `${commit} merges, but the server refuses the push to ${name}, as explained below. It goes in with the first push that is accepted.`
        : `${commit} merges, but ${name} is on hold: ${holdPhrase(status)}. It goes in by itself when the hold ends.`,
      held && `Until then ${name} has ${shortId(held)}.`,
    );
  }
  const inside = heading(ICONS.good, `In ${name} at ${commit}`);
  const outside = heading(ICONS.out, `Not in ${name}`);
  switch (outcome.state) {
    case "included":
      return paragraphs(inside, outcome.reason === "in-base" && reason, extras(status, member));
    case "resolved":
      return paragraphs(inside, extras(status, member), describeResolutions(outcome.answers));
    case "conflict":
      return conflictText(status, member, outcome, room);
    case "broken":
      return brokenText(status, member, outcome);
    case "landed":
      return paragraphs(
        heading(ICONS.done, `Landed, so ${name} has its changes too`),
        `${reason} ${name} is built on that, and does not need to merge it.`,
      );
    case "missing":
      return paragraphs(outside, reason, missingAdvice(status, outcome), stillThere(status, member));
    case "excluded":
      if (outcome.unmet) {
        return paragraphs(
          heading(ICONS.waiting, `Waiting to join ${name}`),
          reason + unmetLink(outcome.unmet),
          describeLastGreen(outcome.unmet, inMarkdown),
          describeRule(name, outcome.reason, status.require),
          stillThere(status, member),
        );
      }
      return paragraphs(outside, reason, exclusionAdvice(status, member, outcome), stillThere(status, member));
  }
}

/** Every member is told, since the branch stands still for all of them, and no run of theirs may be there to show it. */
function refusalText(status: Status): string | undefined {
  const { name, hold } = status;
  if (!hold || !isRefused(status)) return undefined;
  return `⚠️ **${code(name)} cannot be updated.** ${describeRefusal(hold)}`;
}

function newerText(member: MemberStatus): string | undefined {
  const [text, newer] = [describeNewer(member, inMarkdown), member.admission?.newer];
  return text && newer && `${ICONS.waiting} ${text}${unmetLink(newer)}`;
}

function stillThere(status: Status, member: MemberStatus): string | undefined {
  const held = commitOnBranch(status, member);
  return held && `${code(status.name)} is on hold, and has ${shortId(held)} until the hold ends.`;
}

/** What a member that is on the branch gets to know besides. */
function extras(status: Status, member: MemberStatus): string {
  const { unapproved } = member;
  return paragraphs(
    member.unpushed && `That commit was pushed only as part of ${code(status.name)}, and is not on this branch yet.`,
    previewLine(status),
    describeDepartures(status, member),
    fixupsText(status, member),
    howToRestack(status, member),
    unapproved &&
      `${ICONS.waiting} The newer commit ${shortId(unapproved)} stays out until it is approved. ${howToApprove(unapproved)}`,
  );
}

function brokenText(status: Status, member: MemberStatus, outcome: OutcomeOf<"broken">): string {
  const { fallback, log, reason } = outcome;
  const commit = shortId(member.sha ?? "");
  const rivals = (fallback?.conflictsWith ?? []).map((key) => mention(memberWithKey(status, key), inMarkdown));
  const advice = fallback
    ? `**To get in,** push a commit that does not have the conflict of ${commit}. To see that conflict and how to resolve it, have someone with write access comment \`/metabranch rebuild\`.`
    : reason === "fails-alone"
      ? "It is tried again with your next push, or when someone with write access comments `/metabranch rebuild`."
      : howToFixUp(status, member);
  return paragraphs(
    heading(ICONS.bad, `Not in ${code(status.name)}: ${explain(status, member, inMarkdown)}`),
    fallback &&
      `${commit} ${rivals.length > 0 ? `conflicts with ${series(rivals)}` : "has a conflict"}, so the last commit that fitted was tried in its place.`,
    `${fallback ? shortId(fallback.sha) : commit} merges, but the verify command then fails.`,
    log !== "" && details("The end of its log", fenced(log), log.split("\n").length <= 12),
    advice,
    howToRestack(status, member),
    stillThere(status, member),
  );
}

function fixupsText(status: Status, member: MemberStatus): string {
  const sentence = (fixup: FixupStatus): string =>
    `${fixup.state === "applied" ? "🩹" : "⚠️"} ${describeFixup(status, member, fixup, inMarkdown)}`;
  const fixups = fixupsOf(status, member).slice(0, 10);
  const texts = fixups.flatMap((fixup) => [sentence(fixup), warnOfLanding(status, member, fixup)]);
  return paragraphs(...texts, fixups.length > 0 && WHAT_A_FIXUP_IS);
}

function conflictText(status: Status, member: MemberStatus, outcome: OutcomeOf<"conflict">, room: number): string {
  const name = code(status.name);
  const held = commitOnBranch(status, member);
  const commit = member.sha ? shortId(member.sha) : "";
  const clash = conflictPhrase(status, member, inMarkdown);
  const rivals = rivalsOf(status, member);
  const others = [
    ...(outcome.reason === "conflicts-with-base" ? [floorName(status)] : []),
    ...rivals.map((rival) => mention(rival, inPlainText)),
  ];
  const sides = { ours: series(others, 3) || status.name, theirs: member.branch ?? "this pull request" };
  const offer = outcome.suggestion && describeSuggestion(outcome.suggestion);
  const suggestion = offer !== undefined && offer.length < room / 2 ? offer : undefined;
  const stands = held === undefined ? "Not in" : held === member.sha ? "About to drop out of" : "Latest commit not in";
  return paragraphs(
    heading(ICONS.bad, `${stands} ${name}: ${clash}`),
    held && (status.hold ? stillThere(status, member) : `${name} keeps ${shortId(held)}, the last commit that fitted.`),
    held && paragraphs(describeDepartures(status, member), fixupsText(status, member)),
    status.hold?.reason === "member-conflict" &&
      `Until this is resolved, ${name} is not updated for anyone (\`on-conflict: fail\`).`,
    outcome.reason === "conflicts-with-several" &&
      `No single member conflicts with it, but their changes together do.${rivals.length > 0 ? " The members named above changed the same place as it." : ""}`,
    describeOutdated(outcome.outdated),
    `Merging ${commit} stops here:`,
    describeConflicts(outcome.conflicts, sides, room - (isRefused(status) ? 6000 : 3000) - (suggestion?.length ?? 0)),
    suggestion,
    // With the parent's old commits in it, git would show other conflicts than these, or none.
    howToRestack(status, member) ?? howToResolve(status, member, outcome, suggestion ? "after-suggestion" : "first"),
  );
}

function farewell(status: Status, { pr, why, branch, sha, into }: Former): string {
  const name = code(status.name);
  if (why === "released") {
    return paragraphs(
      heading("➖", `${name} is no longer rebuilt`),
      "Its definition was removed. If the branch is still there, it stays as it is.",
    );
  }
  if (into?.branch === status.name) {
    return paragraphs(
      heading("➖", `Merged into ${name} itself, so no longer a member`),
      `That did not put its work on ${code(status.trunk ?? baseName(status))}. It counts as pushed straight onto ${name}, and the comment on the commit that merged it says what becomes of it.`,
    );
  }
  if (into) {
    const below = into.pr === undefined ? code(into.branch) : `#${into.pr}`;
    return paragraphs(
      heading("➖", `Merged into ${below}, so no longer a member of ${name}`),
      `That did not put its work on ${code(status.trunk ?? baseName(status))}. It is part of ${below} now, and is in ${name} only while ${below} is.`,
    );
  }
  if (why === "merged") return heading(ICONS.done, `Merged, so no longer a member of ${name}`);
  const because =
    why === "closed"
      ? "This pull request was closed."
      : `Its label was removed, or ${configName(status)} no longer lists it.`;
  const isIn = (member: MemberStatus): boolean => commitOnBranch(status, member) !== undefined;
  const isItsBranch = (member: MemberStatus): boolean => member.branch === branch && member.key.startsWith("branch:");
  const hasItsCommit = ({ commits = [] }: MemberStatus): boolean => commits.some((digits) => sha?.startsWith(digits));
  const carrier = status.members.find(
    (member) =>
      isIn(member) &&
      (member.stack?.pr === pr || member.along?.includes(pr) || hasItsCommit(member) || isItsBranch(member)),
  );
  if (carrier) {
    const how = isItsBranch(carrier)
      ? "its branch is a member in its own right"
      : `${mention(carrier, inMarkdown)} ${carrier.stack?.pr === pr ? "is stacked on it" : "has them too"}`;
    const stillIn = `${because} Its commits are still in, because ${how}.`;
    return paragraphs(heading("➖", `No longer a member of ${name}`), stillIn);
  }
  const isKept = status.onBranch.some((member) => member.pr === pr);
  if (!isKept) return paragraphs(heading("➖", `No longer in ${name}`), because);
  const kept = `${because} ${name} is on hold, and keeps it until the hold ends.`;
  return paragraphs(heading(ICONS.waiting, `Leaving ${name}`), kept);
}
