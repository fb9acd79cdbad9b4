import type { Step } from "../model/build.ts";
import { type ObjectId, readable, shortId } from "../model/ids.ts";
import type { PlannedFixup } from "../model/plan.ts";
import { commitOnBranch, type MemberStatus, memberWithKey, type Status, type StrayStatus } from "../model/status.ts";
import { bullets, code, counted, firstFitting, paragraphs, series, shorten, table } from "./markdown.ts";
import { describeResolutions, WHAT_A_FIXUP_IS } from "./resolved.ts";
import { explain, holdPhrase, ICONS, inMarkdown, mention, moodOf, previewLine, stateOf, tally } from "./wording.ts";

/** GitHub refuses a body of more than 65,536 characters. */
const ROOM = 60_000;

const STRAY_STATES: Record<StrayStatus["state"], string> = {
  carried: "carried along",
  blocked: "no longer applies",
  held: "on the branch, which is on hold",
};

export function replyMarker(comment: number): string {
  return `<!-- metabranch reply to ${comment} -->`;
}

export function helpReply(commands: readonly { usage: string; does: string }[]): string {
  return paragraphs(
    "A metabranch is a throw-away branch, such as `staging`, that is rebuilt by merging its members: pull requests or branches. `<name>` is that branch's name.",
    "Write a command as the first line of a new comment. All but `status` and `help` need write access.",
    table(
      ["Command", "What it does"],
      commands.map(({ usage, does }) => [code(`/metabranch ${usage}`), does]),
    ),
  );
}

/** Every metabranch, and where this pull request stands in it. */
export function statusReply(statuses: readonly Status[], pr: number): string {
  if (statuses.length === 0) return "There is no metabranch just now.";
  const rows = statuses.slice(0, 50).map((status) => {
    const member = status.members.find((candidate) => candidate.pr === pr);
    const preview = member && commitOnBranch(status, member) && previewLine(status);
    const branch = [
      status.seen && shortId(status.seen),
      tally(status),
      status.hold && `on hold: ${holdPhrase(status)}`,
      preview,
    ];
    return [code(status.name), member ? standing(status, member) : "not a member", branch.filter(Boolean).join(" · ")];
  });
  const lines = table(["Metabranch", "This pull request", "The branch"], rows).split("\n");
  const hotfixes = firstFitting(statuses.flatMap(hotfixesOf), ROOM / 4);
  const shown = firstFitting(lines, ROOM - paragraphs(...hotfixes).length);
  const hidden = statuses.length - (shown.length - 2);
  return paragraphs(shown.join("\n"), hidden > 0 && `And ${counted(hidden, "more metabranch", "es")}.`, ...hotfixes);
}

function hotfixesOf(status: Status): string[] {
  const rows = status.strays.map((stray) => {
    const awaited = (stray.waitsFor ?? []).map((key) => mention(memberWithKey(status, key), inMarkdown));
    const state = awaited.length > 0 ? `waiting for ${series(awaited, 3)}` : STRAY_STATES[stray.state];
    return `${strayWithSubject(stray)}: ${state}`;
  });
  return rows.length === 0
    ? []
    : [paragraphs(`Hotfixes, pushed straight onto ${code(status.name)}:`, bullets(rows, 20))];
}

/** The id by which the commands know a stray, and the subject by which people do. */
export function strayWithSubject({ sha, subject }: StrayStatus): string {
  return `${shortId(sha)} (${code(shorten(subject, 72))})`;
}

function standing(status: Status, member: MemberStatus): string {
  const [state, why] = [stateOf(status, member), explain(status, member, inMarkdown)];
  // These two explanations have the state's word in them.
  const words = state === "conflict" || state === "resolved" ? [why] : [state, why];
  return `${ICONS[moodOf(status, member)]} ${words.filter(Boolean).join(": ")}`;
}

/** The description of the pull request that lands a build. */
export function landingBody(status: Status, by: string): string {
  const merged: string[] = [];
  const leftOut: string[] = [];
  for (const member of status.members.filter(({ outcome }) => outcome.state !== "landed")) {
    const commit = commitOnBranch(status, member);
    if (commit) merged.push(`- ${mention(member, inMarkdown)} at ${shortId(commit)}`);
    else leftOut.push(`- ${mention(member, inMarkdown)} ${explain(status, member, inMarkdown)}`);
  }
  const list = (all: readonly string[]): string => {
    const shown = firstFitting(all, ROOM / 2);
    return [...shown, ...(shown.length < all.length ? [`- and ${all.length - shown.length} more`] : [])].join("\n");
  };
  const gone = status.onBranch.filter(({ key }) => !status.members.some((member) => member.key === key));
  const strays = status.strays.filter(({ waitsFor }) => !waitsFor);
  const along = new Set(status.members.flatMap((member) => (commitOnBranch(status, member) && member.along) || []));
  const inside = [
    ...merged,
    ...gone.map((member) => `- ${mention(member, inMarkdown)} at ${shortId(member.sha)}, which is no longer a member`),
    ...[...along].map((pr) => `- #${pr}, whose commits come along with those`),
  ];
  return paragraphs(
    `A snapshot of ${code(status.name)}, so that its members land together. ${code(by)} asked for it. It does not follow later pushes.`,
    list(inside),
    strays.length > 0 && `It also has ${counted(strays.length, "commit")} pushed straight onto the branch.`,
    leftOut.length > 0 && paragraphs("Not part of it:", list(leftOut)),
    "Merge this pull request with a merge commit, and GitHub marks each member's pull request as merged.",
  );
}

/** GitHub does not tell a workflow's token from an App's, so the reader is left to know which it is. */
function pushedOnto(branch: string, commit: ObjectId, what: string): string {
  return paragraphs(
    `Pushed ${shortId(commit)}, ${what}, onto ${code(branch)}. Run \`git pull\` before you go on.`,
    "If the Action uses the workflow's own token, as it does by default, this push starts no checks. Push another commit to start them.",
  );
}

/** What `/metabranch route` has pushed. */
export function routeReply(branch: string, commit: ObjectId, stray: StrayStatus): string {
  return pushedOnto(branch, commit, `a copy of ${strayWithSubject(stray)}`);
}

/** What `/metabranch update` has pushed, with every way in which that is not git's own merge. */
export function updateReply(
  { branch, base }: { branch: string; base: string },
  { commit, isMerge }: { commit: ObjectId; isMerge: boolean },
  { outcome, leftBehind = [], fixups = [] }: Step,
  known: readonly PlannedFixup[],
): string {
  const applied = known.filter(({ id }) => fixups.some((fixup) => fixup.id === id && fixup.changed));
  return paragraphs(
    pushedOnto(branch, commit, isMerge ? `a merge of ${code(base)}` : `a repair for ${code(base)} as it is now`),
    outcome.state === "resolved" && describeResolutions(outcome.answers),
    ...applied.map(
      ({ id, changes }) =>
        `🩹 The fix-up ${code(id)} changes ${series(
          changes.map(({ path }) => code(readable(path))),
          5,
        )}.`,
    ),
    applied.length > 0 && WHAT_A_FIXUP_IS,
    ...leftBehind.map(
      (entry) => `✂️ The work up to ${shortId(entry.commit)} has reached ${code(base)}, and is taken as it is there.`,
    ),
  );
}
